"""Statements with no free variable: the verdict, the certified statement, and Coq's ruling."""

import random
from fractions import Fraction
from math import comb

import oracle
import pytest
from coq_tools import compiled, in_one_file, theorem_of
from syntax_trees import expression

import certgen
from certgen.emit import coq
from certgen.expr.rewriting import substituted
from certgen.expr.trees import node, number, outside, variable
from certgen.kernel.statement import Statement
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_statement

KEPT = [
    "sum(k, k, 1, 500000) = 125000250000",
    "sum(binomial(1000, k)^2, k, 0, 1000) = binomial(2000, 1000)",
    "sum((-1)^k*binomial(1000, k)^2, k, 0, 1000) = binomial(1000, 500)",
    "sum(binomial(999, k), k) = 2^999",
    f"sum(binomial(60, k)^3, k, 0, 60) = {sum(comb(60, k) ** 3 for k in range(61))}",
    f"sum(1/(k^3 - 10), k, 1, 20) = {sum(Fraction(1, k**3 - 10) for k in range(1, 21))}",
    "sum(1/harmonic(k), k, 1, 3) = 73/33",
    "qbinomial(5, 2, 2) + qbinomial(3, -1, -3) = 155",
    "qpochhammer(3, -1/2, -2)/qpochhammer(2/3, 2/3, 1) + 1/qpochhammer(2, 2, -1) = -3/77",
    "pochhammer(1/2, -2)*binomial(-1/2, 2) + 1/factorial(-1) = 1/2",
]
WRITTEN_OUT = {
    "product(k^2+1, k, 1, 3) = 100": "(1^2 + 1)*(2^2 + 1)*(3^2 + 1) = 100",
    "product(k!, k, 2, 3) = 12": "factorial(2)*factorial(3) = 12",
    "mod(sum(k,k,1,3), 4) = 2": "sum(k, k, 1, 3) - 4*floor((1 + 2 + 3)/4) = 2",
    "2^sum(k,k,1,3) = sum(1, k, 1, 4^harmonic(1)*16)": "2^(1 + 2 + 3) = sum(1, k, 1, 4*16)",
    "if(harmonic(2) < 2, 1, 1/0) = 1": "if(1 + 1/2 < 2, 1, 1/0) = 1",
    "sum(mod(7, k), k, 2, 3) = 2": "7 - 2*floor(7/2) + (7 - 3*floor(7/3)) = 2",
    "sum(qbinomial(2, 1, k), k, 2, 3) = 7": "qbinomial(2, 1, 2) + qbinomial(2, 1, 3) = 7",
    "sum(4^(k/2), k, 0, 1) = 3": "4^0 + 2 = 3",
}


@pytest.mark.parametrize("text", [*KEPT, *WRITTEN_OUT], ids=lambda text: text[:40])
def test_the_certified_statement_is_as_near_as_the_kernel_allows(text):
    assert str(theorem_of(text).statement) == WRITTEN_OUT.get(text, text)


def test_coq_accepts_them():
    files = [coq.theorem_file(theorem_of(text), "Numeric") for text in [*KEPT, *WRITTEN_OUT]]
    assert compiled(in_one_file(files)).result == "accepted"


def test_random_statements_get_the_oracles_verdict():
    rng, seen = random.Random(1), []
    for _ in range(150):
        values = {name: number(rng.randrange(-2, 5)) for name in "nmk"}
        values |= {name: number(Fraction(rng.choice((-5, 2, 7)), 3)) for name in "xq"}
        a, b = expression(rng, 3), expression(rng, 2)
        wrapped = [
            a,
            node("floor", a),
            outside("abs", a),
            outside("mod", a, number(7)),
            node("if", node("lt", a, b), a, b),
            outside("product", a, variable("k"), number(1), number(3)),
        ]
        e = substituted(rng.choice(wrapped), values)
        try:
            value = oracle.value(e, {})
        except oracle.Irrational:
            continue
        except oracle.Undefined:
            assert settle(Statement(e, number(0)), "n").status in ("undefined", "unknown"), str(e)
            continue
        verdicts = [settle(Statement(e, number(value + error)), "n") for error in (0, 1)]
        assert [verdict.status for verdict in verdicts] == ["proved", "refuted"], str(e)
        assert oracle.outcome(verdicts[0].theorem.statement, {}) == "true"
        seen.append(e)
    assert len(seen) > 90


def test_a_value_that_the_kernel_does_not_check_is_named():
    result = certgen.prove("floor(harmonic(200)) = 5")
    assert result and result.notes[0].startswith("harmonic(200) was replaced by its exact value")


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        ("sum(k, k, 1, 200000) = 3", "refuted", "differ"),
        ("product(1/(k^2 - 2*k^3 + 12), k, 1, 3) = 1", "undefined", "is 0"),
        ("product(1 + floor(1/(k + 1)), k, 1, 3000) = 1", "unknown", "limit of 2,000 terms"),
        ("floor(1/sum(binomial(900, k)^3, k, 0, 900)) = 0", "proved", ""),
        (
            f"sum(binomial(900, k)^3, k) = {sum(comb(900, k) ** 3 for k in range(901))}",
            "unknown",
            "bit operations",
        ),
        ("sum(1/k, k, 1, 10^9) = 21", "unknown", "terms"),
    ],
    ids=lambda text: text[:40],
)
def test_other_verdicts(text, status, words):
    verdict = settle(parse_statement(text), "n")
    assert verdict.status == status and words in verdict.reason
