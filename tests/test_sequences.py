"""The search on statements with defined sequences."""

from dataclasses import replace
from fractions import Fraction

import oracle
import pytest
from corpus import names, proved, small_points, statements

from certgen.algebra.rational import ring_of
from certgen.expr.trees import node
from certgen.prover.settle import settle
from certgen.summation.systems import System, linear_relation
from certgen.syntax.reader import parse_expression, parse_statement


def settled(text):
    return settle(parse_statement(text), "identity", repair=False)


@pytest.mark.parametrize(("file", "name"), names("sequences", "sequence_tables"))
def test_a_true_identity_is_proved(file, name):
    statement = statements(file)[name]
    outcomes = {oracle.outcome(statement, point) for point in small_points(statement, 3)}
    assert outcomes <= {"true", "excluded", "irrational"}
    assert str(proved(file, name).statement) == str(statement)


@pytest.mark.parametrize("name", statements("sequences"))
def test_a_copy_that_is_wrong_from_seven_on_is_refuted(name):
    statement = statements("sequences")[name]
    wrong = replace(
        statement, right=node("add", statement.right, parse_expression("binomial(n,7)"))
    )
    found = settle(wrong, name, repair=False)
    assert found.status == "refuted", found.reason
    assert found.witness["n"] >= 7
    assert oracle.outcome(wrong, found.witness) in ("false", "irrational")


@pytest.mark.parametrize(
    "text",
    [
        "f(n) = n where f(0) = 0; f(n + 1) = f(n) + if(n = 89, 2, 1)",
        "f(n) = fibonacci(n) where f(0) = 0; f(1) = 1; f(n+2) = f(n+1) + f(n) + if(n < 88, 0, n)",
        "sum(fibonacci(k)^2, k, 0, n) = fibonacci(n)*fibonacci(n + 1) + if(n = 90, 1, 0)",
    ],
)
def test_a_sequence_that_strays_late_is_caught_there(text):
    found = settled(text)
    assert (found.status, found.witness) == ("refuted", {"n": 90})


def test_a_lone_call_can_be_zero():
    assert (
        settled("f(n) = 0 where f(0) = 0; f(1) = 0; f(n + 2) = f(n + 1) + f(n)").status == "proved"
    )


@pytest.mark.parametrize(
    "text",
    [
        "fibonacci(100) = 354224848179261915075",
        "fibonacci(-30) = -832040",
        "stirling2(20, 5) = 749206090500",
        "legendre(4, x) = (35*x^4 - 30*x^2 + 3)/8",
        "fibonacci(n + 100) = fibonacci(100)*fibonacci(n + 1) + fibonacci(99)*fibonacci(n)",
    ],
)
def test_calls_are_unfolded(text):
    assert settled(text).status == "proved"


def test_a_product_of_sums_falls_back_on_moments():
    legendre = "sum(binomial({0},j)*binomial({0}+j,j)*(({1}-1)/2)^j, j, 0, {0})".format
    left = f"(x-y)*sum((2*k+1)*{legendre('k', 'x')}*{legendre('k', 'y')}, k, 0, n)"
    first, second = (f"{legendre('n+1', a)}*{legendre('n', b)}" for a, b in ("xy", "yx"))
    assert settled(f"{left} = (n+1)*({first} - {second})").status == "proved"


def test_a_call_with_no_relation_is_named():
    found = settled("chebyshevt(m, chebyshevt(n, x)) = chebyshevt(m*n, x)")
    assert found.status == "unknown"
    assert "m*n" in found.reason


def test_a_system_has_its_rational_solution():
    """With the basis F(k), F(k+1), the side is the difference of F(k)/(k + n)."""
    ring = ring_of(("n", "k"))
    zero, one, pole = ring.zero, ring.one, ring.generator("k") + ring.generator("n")
    forward, backward = [[zero, one], [one, one]], [[-one, one], [one, zero]]
    assert not System(forward, backward, [[pole**-1, zero]], "k").has_solution
    system = System(forward, backward, [[-(pole**-1), (pole + 1) ** -1]], "k")
    assert system.solution() == ([one], [pole**-1, zero])


def test_a_linear_relation_is_the_earliest():
    ring = ring_of(("n",))
    n, one = ring.generator("n"), ring.one
    vectors = [[one, n], [n, one], [(n + 1) * Fraction(1, 2), (n + 1) * Fraction(1, 2)], [n, n]]
    assert linear_relation(vectors[:2]) is None
    assert linear_relation(vectors) == [one, one, one * -2, ring.zero]
