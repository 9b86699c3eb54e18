"""Divisors that are not hypergeometric, numbers as q, triangles and Abel's sums."""

import oracle
import pytest
from corpus import names, proved, small_points, statements

from certgen.prover.settle import settle
from certgen.syntax.reader import parse_entries

FILES = ("divisors", "triangles")


def settled(text):
    (entry,) = parse_entries(text)
    return settle(entry.statement, "entry", repair=False)


@pytest.mark.parametrize(("file", "name"), names(*FILES))
def test_a_true_identity_is_proved(file, name):
    statement = statements(file)[name]
    outcomes = {oracle.outcome(statement, point) for point in small_points(statement, 3)}
    assert outcomes - {"excluded"} == {"true"}
    assert str(proved(file, name).statement) == str(statement)


@pytest.mark.parametrize(
    "divisor", ["2^n - 2^40", "fibonacci(n) - 102334155", "3^n - 2^n*(3/2)^40"]
)
def test_a_divisor_that_is_zero_far_out_is_not_taken_for_positive(divisor):
    assert settled(f"({divisor})/({divisor}) = 1").status in ("undefined", "unknown")


def test_a_numeric_base_is_used_at_its_value():
    assert settled("qbinomial(n,1,2) = 2^n - 1").status == "proved"
    assert settled("qbinomial(n,1,3) = 3^n - 1").status == "refuted"
