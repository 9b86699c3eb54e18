"""Sister Celine's k-free recurrences, and Yen's bounds on their orders."""

from fractions import Fraction
from itertools import product
from math import comb, prod

import oracle
import pytest

import certgen
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.summation.orders import order_bounds
from certgen.summation.terms import ring_for, term_of
from certgen.syntax.reader import parse_expression

JACOBI = "factorial(n+k+a+b)*x^k/(factorial(k)*factorial(n-k)*factorial(k+a))"
OTHERS = {"a": 2, "b": 1, "x": Fraction(5, 3), "q": Fraction(3, 2)}


def bounds(text, names="nk"):
    e = parse_expression(text)
    return order_bounds(term_of(e, ring_for([e], list(names))), names)


@pytest.mark.parametrize("m", range(1, 7))
def test_yens_example_of_powers(m):
    assert bounds(f"binomial(n,k)^{m}") == (m, (m - 1) * m + 1)


def test_yens_example_of_jacobi_polynomials():
    assert bounds(JACOBI) == (2, 1)


@pytest.mark.parametrize("text", ["binomial(n,k)/(n^2+k^2+1)", "qbinomial(n,k,q)"])
def test_no_bounds_for_a_term_that_is_not_proper(text):
    assert bounds(text) is None


def test_bounds_for_two_indices_leave_more_unknowns_than_equations():
    """For this term each beta is 1 but that of i, which is 2, and delta is 0."""
    j_star, first, second = bounds("binomial(n,i)*binomial(i,j)", "nij")
    unknowns = prod(order + 1 for order in (j_star, first, second))
    assert unknowns > comb(j_star + 2 * first + second + 2, 2)


@pytest.mark.parametrize(
    ("text", "indices"),
    [
        ("binomial(n,k)", "k"),
        ("k^2*binomial(n,k)", "k"),
        ("binomial(n,k)/(k+1)", "k"),
        ("binomial(n,k)^3", "k"),
        ("binomial(n,k)^2*binomial(n+k,k)^2", "k"),
        (JACOBI, "k"),
        ("q^(k^2)*qbinomial(n,k,q)", "k"),
        ("binomial(n,i)*binomial(i,j)^2", ["i", "j"]),
    ],
)
def test_the_recurrence_holds_and_keeps_within_the_bounds(text, indices):
    found, summand = certgen.celine(text, "n", indices), parse_expression(text)
    for place in product(range(7, 10), *[range(3, 5), range(2)][: len(indices)]):
        point = dict(zip(found.variables, place, strict=True))
        terms = [
            oracle.value(c, {"n": point["n"], **OTHERS})
            * oracle.value(
                summand, {v: point[v] + i for v, i in zip(point, s, strict=True)} | OTHERS
            )
            for s, c in found.coefficients.items()
        ]
        assert any(terms) and sum(terms) == 0
    for order, bound in zip(found.orders, found.bounds or found.orders, strict=True):
        assert order <= bound


def test_pascals_rule():
    assert str(certgen.celine("binomial(n,k)")) == "F(n + 1, k + 1) - F(n, k + 1) - F(n, k) = 0"


def test_bad_summands():
    with pytest.raises(NoAnswer, match="not hypergeometric in k"):
        certgen.celine("k^k")
    with pytest.raises(CertgenError, match="all different"):
        certgen.celine("binomial(n,k)", "k", "k")
