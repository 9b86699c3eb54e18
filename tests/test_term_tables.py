"""The readers of hypergeometric terms know each operation, and agree with the prover on q."""

import pytest

from certgen.algebra.rational import ring_of
from certgen.bounds import reading
from certgen.expr.base import base_parameter
from certgen.kernel.statement import ARGUMENTS, Expr
from certgen.summation import terms
from certgen.syntax.reader import parse_statement


@pytest.mark.parametrize("module", [terms, reading])
def test_each_operation_is_in_the_table(module):
    assert set(module.OPERATIONS) == {*ARGUMENTS, "list", "call", "outside"}


def test_an_unknown_operation_is_an_error():
    ring, e = ring_of(("n",)), Expr("neg", (Expr("zeta", (Expr("var", name="n"),)),))
    for read in (lambda: terms.term_of(e, ring), lambda: reading.Reader(ring, ()).terms(e)):
        with pytest.raises(ValueError, match="unknown operation 'zeta'"):
            read()


@pytest.mark.parametrize(
    ("text", "base"),
    [
        ("a^(n^2)/(1 - z^n)", "z"),
        ("z^(n^2)*a^(n^2)", "z"),
        ("(1 + a^n)*qbinomial(2*n, n, z)", "z"),
        ("(1 + a^n)/(1 - z^n)", "z"),
        ("a^n*z", None),
    ],
)
def test_the_search_and_the_prover_take_the_same_q(text, base):
    statement = parse_statement(f"{text} = 0")
    assert base_parameter(statement) == base
    assert {terms.ring_for([statement.left], ["n"], one).q for one in (True, False)} == {base}
