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


@pytest.mark.parametrize(
    "text",
    [
        "sum(stirling1(n,k)*x^k, k, 0, n) = pochhammer(x,n) + binomial(n,30)",
        "sum(binomial(n,k)*k^(k-1)*(n-k)^(n-k), k, 1, n) = n^n + binomial(n,30) for n >= 1",
        "sum(binomial(n,k)*x*(x+k)^(k-1)*(y-k)^(n-k), k, 0, n) = (x+y)^n + binomial(n,30)",
        "sum(2^k/((2^k-1)*(2^(k+1)-1)), k, 1, n) = 1 - 1/(2^(n+1)-1) + binomial(n,30)",
    ],
)
def test_a_statement_that_fails_only_far_out_is_refuted(text):
    found = settled(text)
    assert found.status == "refuted"
    assert found.witness["n"] >= 30


def test_a_triangle_is_not_taken_for_zero_where_only_its_first_rows_are():
    late = "let t(0,k) = if(k = 0, 1, 0)\nlet t(n+1,k) = t(n,k) + binomial(n,20)*t(n,k-1)\n"
    assert settled(late + "t(n,1) = 0").status == "refuted"
