"""Yen's bounds, against her worked examples and her formulas."""

from math import factorial, log10

import pytest

from certgen.algebra.images import degree
from certgen.algebra.rational import ring_of
from certgen.bounds import refusal
from certgen.bounds.api import estimate_of, with_variable
from certgen.bounds.estimate import logarithm
from certgen.bounds.refusal import Refused
from certgen.summation.terms import rational_of, term_of
from certgen.syntax.reader import parse_expression, parse_statement


def yen(text):
    return estimate_of(with_variable(parse_statement(text)), "yen")


@pytest.mark.parametrize("text", ["sum(binomial(n,k),k) = 2^n", "sum(binomial(n,k)/2^n,k,0,n) = 1"])
def test_her_first_example(text):
    found = yen(text)
    assert found.n1 == 4 * 3 * factorial(4) * (4 * 18) ** 4 < 10**11
    assert found.quantities["as_printed"] == 4 * 3 * factorial(4) * (4 * 3 * 27) ** 4
    assert found.quantities["main_theorem"].log10 == pytest.approx(3 * 4 * 4**6 * log10(6))


def test_her_second_example():
    found = yen("sum(binomial(n,k)^2,k) = binomial(2*n,n)")
    assert found.quantities.items() >= {"J": 2, "I": 3, "mu": 12, "nu": 13}.items()
    omega = 11 * factorial(12) // factorial(4) ** 3 * (1 * 1 * 2 * 3) ** 2
    assert found.n1.log10 == pytest.approx(log10(12 * 13 * factorial(13) * (13 * omega) ** 13))
    assert "5.8" in found.rests_on


def test_the_main_theorem_with_a_polynomial_part():
    found = yen("sum((k^2-9*k+4)*binomial(n,k),k) = 2^(n-2)*(n-1)*(n-16)").quantities
    x, y, z, d = 1, 2, 9, 3
    r = 2 * x * y
    bound = (3 * x * y) ** (3 * (d + 1) ** 2 * r**6) * (d**5 * z) ** ((d + 1) * r**3)
    assert [found[name] for name in "xyzd"] == [x, y, z, d]
    assert found["main_theorem"].log10 == found["theorem_5_8"].log10 == pytest.approx(log10(bound))


@pytest.mark.parametrize(
    ("polynomial", "above", "below", "xi"),
    [
        ("1", ["n"], ["k", "n-k"], "1"),
        ("k^2-9*k+4*n", ["n"], ["k", "n-k"], "(-5/3)"),
        ("1", ["n+k"], ["k", "k", "n-k"], "7"),
        ("1", ["2*n-k+3"], ["k", "n-k", "n-k+1"], "1"),
        ("k+2", ["n"], ["2*k", "2*n-2*k"], "1"),
    ],
)
def test_mu_nu_and_omega_bound_the_system_of_section_5_5(polynomial, above, below, xi):
    """The system is built here from her denominators, with no use of her estimates."""
    ring = ring_of(("n", "k"))
    factors = [f"*factorial({a})" for a in above] + [f"/factorial({u})" for u in below]
    summand = f"({polynomial})*{xi}^k{''.join(factors)}"
    found = yen(f"sum({summand},k,0,n) = 1").quantities
    term = term_of(parse_expression(summand), ring)
    p = rational_of(parse_expression(polynomial), ring)

    def denominator(j, i):
        result = ring.one
        for texts, sign in ((above, 1), (below, -1)):
            for form in (rational_of(parse_expression(text), ring) for text in texts):
                a, b = (max(sign * (form.shift(v, 1) - form).as_integer(), 0) for v in "nk")
                steps = range(a * j + b * i)
                result *= ring.product(form - t if sign > 0 else form + 1 + t for t in steps)
        return result

    order, span = found["J"], found["I"]
    common = p * denominator(order, span) * denominator(0, 1)
    of_r = p * denominator(order, span - 1)
    columns = [common * term.ratio("n", -j) for j in range(order + 1)]
    while len(columns) <= order + 1 or degree(columns[-1], 1) < found["nu"] - 2:
        r = ring.generator("k") ** (len(columns) - order - 1) / of_r
        columns.append(common * (r.shift("k", -1) * term.ratio("k", -1) - r))
    scale = ring.common_denominator(columns)
    assert not scale.factors
    polys = [(column * scale).numerator() for column in columns]
    assert max(poly.degrees()[0] for poly in polys) <= found["mu"]
    assert max(poly.degrees()[1] for poly in polys) < found["nu"]
    assert max(abs(c) for poly in polys for c in poly.coeffs()) <= found["omega"]


def test_the_bound_passes_a_root_that_comes_from_xi():
    """The sum is (1 + xi)^(n-1) (n xi - 1 - xi), so any recurrence must allow for n = 1 + 1/xi."""
    assert logarithm(yen("sum((k-1)*binomial(n,k),k) = 0").n1) < 60
    assert logarithm(yen("sum((k-1)*binomial(n,k)/(10^60)^k,k) = 0").n1) > 60


def test_half_integers_become_factorials():
    halves = yen("sum((-1)^k*binomial(n,k)*pochhammer(1/2,k)/factorial(k),k,0,n) = 1")
    whole = yen("sum((-1/4)^k*binomial(n,k)*binomial(2*k,k),k,0,n) = 1")
    assert (halves.n1, halves.quantities) == (whole.n1, whole.quantities)


def test_two_sums_depend_on_the_coefficients_of_both():
    def digits(c):
        right = f"sum((k+{c})*binomial(n,k)^2*2^k,k)"
        found = yen(f"sum(binomial(n,k)*binomial(n+k,k),k) = {right}")
        assert "5.9" in found.rests_on
        return found.n1.log10, found.quantities["theorem_5_9"].log10

    (ours, printed), (ours_larger, printed_larger) = digits(1), digits(10**9)
    assert ours < ours_larger and printed == printed_larger


def test_a_double_sum_has_a_row_for_each_monomial():
    found = yen("sum(sum(binomial(n,i)*binomial(i,j),j,0,i),i,0,n) = 3^n")
    assert "6.1" in found.rests_on
    assert (found.quantities["J"], found.quantities["I"]) == (3, [3, 3])
    assert found.quantities["nu"] == 12 * 13 // 2  # of degree at most 2 + 3 + 3 + 3 in i and j


@pytest.mark.parametrize(
    ("text", "hypothesis"),
    [
        ("sum(binomial(n,k)*pochhammer(1/3,k),k,0,n) = 1", refusal.PROPER),
        ("sum(binomial(n,k)/(n^2+k^2+1),k) = 1", refusal.PROPER),
        ("sum(qbinomial(n,k,q),k) = 1", refusal.PROPER),
        ("sum(binomial(x,k)*binomial(n,k),k) = binomial(x+n,n)", refusal.NO_PARAMETERS),
        ("sum(1/(factorial(k)*factorial(n+k)),k) = 1", refusal.FINITE_SUPPORT),
        ("sum(sum(binomial(n,i)/factorial(j),j),i) = 1", refusal.FINITE_SUPPORT),
        ("sum(binomial(n,k)/(k+1),k,0,n) = (2^(n+1)-1)/(n+1)", refusal.NATURAL_BOUNDARIES),
        ("sum(sum(binomial(n,j),j,0,k),k,0,n) = (n+2)*2^(n-1)", refusal.NATURAL_BOUNDARIES),
        ("sum(binomial(n,k),k) + 1 = sum(binomial(n,k)^2,k)", refusal.SHAPE),
    ],
)
def test_refusals_name_the_hypothesis(text, hypothesis):
    with pytest.raises(Refused) as caught:
        yen(text)
    assert caught.value.hypothesis == hypothesis
