"""Sequences, products and real functions in the commands other than `prove`."""

from fractions import Fraction

import oracle
import pytest
from corpus import small_points

import certgen


@pytest.mark.parametrize("method", ["sharp", "dhb", "yen"])
@pytest.mark.parametrize(
    ("identity", "words"),
    [
        ("sum(binomial(n-k,k), k, 0, n) = fibonacci(n+1)", "fibonacci(n + 1) is a sequence"),
        (
            "product(j^2+1, j, 0, n) = product(j^2+1, j, 1, n)",
            "product(j^2 + 1, j, 0, n) is a product",
        ),
        ("sum(pi*k, k, 1, n) = pi*n*(n+1)/2", "pi is a real function or constant"),
    ],
)
def test_bound_names_what_it_does_not_cover(identity, words, method):
    found = certgen.bound(identity, method)
    assert (found.status, found.hypothesis) == ("unknown", "hypergeometric terms alone")
    assert words in found.reason


def test_a_factor_that_is_secretly_zero_rules_nothing_out():
    with pytest.raises(certgen.NoAnswer, match=r"fibonacci\(0\)"):
        certgen.gosper("fibonacci(0)*factorial(k)")


@pytest.mark.parametrize("function", [certgen.gosper, certgen.zeilberger, certgen.celine])
@pytest.mark.parametrize("summand", ["fibonacci(k)", "sin(k*x)", "product(j^2 + 1, j, 0, k)"])
def test_the_classical_algorithms_name_the_factor(function, summand):
    with pytest.raises((certgen.NotHypergeometric, certgen.NoAnswer)) as refusal:
        function(summand)
    assert summand in str(refusal.value)


INVOLUTIONS = "let a(0) = 1; a(1) = 1; a(n+2) = a(n+1) + (n+1)*a(n)\n"
IN_SEQUENCES = {
    "sum(binomial(n-k,k), k, 0, n)": "fibonacci(n + 1)",
    "sum(binomial(n,2*k+1)*2^k, k, 0, n)": "pell(n)",
    "sum(k*binomial(n-k,k), k, 0, n)": "(2*n*fibonacci(n + 1) - (n + 1)*fibonacci(n))/5",
    "sum(binomial(n,k)*binomial(n+k,k), k, 0, n)": "legendre(n, 3)",
    "sum(binomial(n,k)*(-x)^k/factorial(k), k, 0, n)": "laguerre(n, 0, x)",
    "sum((-1)^k/factorial(k), k, 0, n)": "subfactorial(n)/factorial(n)",
    INVOLUTIONS + "sum(factorial(n)/(factorial(k)*factorial(n-2*k)*2^k), k, 0, n)": "a(n)",
    "sum(binomial(n,k)*2^k*fibonacci(k), k, 0, n)": "fibonacci(3*n)",
}


def assert_true(statement):
    outcomes = {oracle.outcome(statement, point) for point in small_points(statement, 6)}
    assert outcomes - {"excluded"} == {"true"}


@pytest.mark.parametrize(("text", "formula"), IN_SEQUENCES.items())
def test_a_formula_in_sequences_still_rules_out_a_hypergeometric_one(text, formula):
    found = certgen.closed_form(text)
    assert (found.status, str(found.closed_form)) == ("proved", formula)
    assert "not a linear combination of hypergeometric terms" in found.to_json()["reason"]
    assert "no hypergeometric closed form" in str(found)
    assert_true(found.proof.statement)


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("sum(binomial(n,k)*subfactorial(k), k, 0, n)", "factorial(n)"),
        ("sum(stirling1(n,k)*x^k, k, 0, n)", "pochhammer(x, n)"),
        ("sum(laguerre(k,a,x), k, 0, n)", "laguerre(n, a + 1, x)"),
        ("sum(binomial(n,k)*fibonacci(m+k), k, 0, n)", "fibonacci(2*n + m)"),
        ("sum(sqrt(2)^k*binomial(n,k), k, 0, n)", "(sqrt(2) + 1)^n"),
    ],
)
def test_sums_of_sequences_with_nothing_ruled_out(text, formula):
    found = certgen.closed_form(text)
    assert (str(found.closed_form), found.reason) == (formula, "")


def test_constants_are_not_taken_for_independent():
    found = certgen.closed_form("sum((sqrt(2)^2 - 2)*binomial(n,k)^3, k, 0, n)")
    assert found.status in ("proved", "unknown")


def test_a_sequence_that_strays_late_is_not_taken_for_the_sum():
    stray = "let a(0) = 1; a(1) = 1; a(n+2) = a(n+1) + a(n) + if(n = 90, 1, 0)\n"
    found = certgen.closed_form(stray + "sum(binomial(n-k,k), k, 0, n)")
    assert str(found.closed_form) == "fibonacci(n + 1)"


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("sum(fibonacci(k)^2, k, 0, n)", 0),
        ("sum(binomial(n,k)*fibonacci(k)^2, k, 0, n)", 2),
        ("sum(legendre(k,x)*legendre(n-k,x), k, 0, n)", 2),
        ("sum(stirling1(n,k), k, 0, n)", 1),
        ("sum(1/fibonacci(k), k, 1, n)", 1),
        ("sum(product(j^2+1, j, 0, k), k, 0, n)", 1),
    ],
)
def test_the_reported_recurrence_holds(text, order):
    found, e = certgen.recurrence(text).to_json(), certgen.parse_expression(text)
    assert (found["order"], found["certificate"]) == (order, None)
    for n in range(found["valid_from"], 8):
        at = {"n": n, "x": Fraction(7, 3)}
        *coefficients, rhs = (
            oracle.value(certgen.parse_expression(c), at)
            for c in (*found["coefficients"], found["rhs"])
        )
        assert (
            sum(c * oracle.value(e, at | {"n": n + i}) for i, c in enumerate(coefficients)) == rhs
        )


def test_a_recurrence_with_cosines():
    found = certgen.recurrence("sum(binomial(n,k)*cos(2*k*x), k, 0, n)")
    assert list(map(str, found.coefficients)) == ["2*(cos(2*x) + 1)", "-2*(cos(2*x) + 1)", "1"]
