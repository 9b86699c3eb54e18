"""Sums at the edge of the method, and the domains of their formulas, against brute force."""

from itertools import product

import oracle
import pytest

import certgen


def points(names, side):
    return (dict(zip(names, at, strict=True)) for at in product(range(side), repeat=len(names)))


def value_or_none(e, point):
    try:
        return oracle.value(e, point)
    except oracle.Undefined:
        return None


def assert_widest(text, side):
    """The conditions admit just the points with a value, and there the formula has that value."""
    found = certgen.closed_form(text)
    assert found, found.reason
    asked = certgen.parse_statement(
        text.replace(" for ", " = 0 for ") if " for " in text else f"{text} = 0"
    )
    theorem, compared = found.proof.statement, 0
    assert "sum" not in str(found.closed_form)
    for point in points(found.proof.naturals, side):
        if all(oracle.holds(condition, point) for condition in asked.conditions):
            value = value_or_none(asked.left, point)
            assert all(oracle.holds(e, point) for e in theorem.conditions) == (value is not None), (
                point
            )
            if value is not None:
                assert oracle.value(theorem.right, point) == value, point
                compared += 1
    assert compared
    return found


@pytest.mark.parametrize(
    "text",
    [
        "sum(k - 5, k, a, b)",
        "sum((k - 7)*(k - 12), k, a, 2*b)",
        "sum(k^3*binomial(k, n), k, 0, m)",
        "sum(m^k, k, 0, n) for m >= 2",
        "sum(k*(m - 2)^k, k, 0, n) for m >= 0",
        "sum(binomial(n, k)*m^k*(m + 1)^(n - k), k, 0, n) for m >= 0",
        "sum(k*a^k/factorial(k + a), k, 0, m)",
        "sum(k*factorial(k)*binomial(n, k)/n^k, k, 1, n)",
        "sum(binomial(n, k)*0^k, k, 0, n)",
        "sum(binomial(n, k)*(2^k + 0^(n - k)), k, 0, n)",
        "sum((-1)^k*binomial(n, k)*binomial(k, j)^2, k, 0, n)",
        "sum((-1)^k*binomial(n, k)*binomial(2*k, j), k, 0, n)",
        "sum(binomial(n, k)*binomial(m, k), k, 0, n) for m = n + 3, m >= 0",
    ],
)
def test_a_formula_for_every_point(text):
    assert_widest(text, 17)


def test_three_variables():
    assert_widest("sum((a*n - k*(a + n))*C(n, k)*C(a, k), k, 0, m) for n >= 0, a >= 0", 7)


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("sum(k, k, 0, n)/binomial(2*n, m)", "m <= 2*n"),
        ("sum(k, k, 0, n)/binomial(5*n + 1, 2*m)", "2*m <= 5*n + 1"),
        ("sum(k, k, 0, n)*factorial(m - 7*n - 20)", "m >= 7*n + 20"),
        ("sum(k, k, 0, n)/(2*n - m) for m >= 0", "m != 2*n"),
        ("sum(binomial(n, k)/binomial(m, k), k, 0, n) for m >= 0", "n <= m"),
        ("sum(k, k, 0, n)/binomial(n - 3, m)", "if(n > 2, if(n < m + 3, 0, 1), 1) = 1"),
    ],
)
def test_the_widest_domain(text, condition):
    assert assert_widest(text, 30).to_json()["conditions"][-1] == condition


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sum(k, k, 1, 500000)", str(sum(range(500001)))),
        ("sum(1/(k*(k + 1)), k, 1, 10^9)", "1000000000/1000000001"),
        ("sum(k, k, 1, 500000*n)", "250000*n*(500000*n + 1)"),
        ("sum(x^k, k, 0, n) for x = 1", "n + 1"),
        ("sum(binomial(n, k)^2*x^k, k, 0, n) for x = y, 2*y = 2", "binomial(2*n, n)"),
        ("sum(binomial(n, k)*x^k, k, 0, n) for x = 0", "1"),
    ],
)
def test_long_ranges_and_equations(text, expected):
    assert str(certgen.closed_form(text).closed_form) == expected


@pytest.mark.parametrize(
    "text",
    [
        "sum(k - 5, k, a, b)",
        "sum(k^2*binomial(k, n), k, 0, m)",
        "sum(m^k, k, 0, n) for m >= 2",
        "sum(k*a^k/factorial(k + a), k, 0, m)",
        "sum(binomial(n, k)*0^k, k, 0, n)",
        "sum(binomial(n, k), k, 0, n)/binomial(n, floor(n/2))",
        "sum(binomial(n, k)*floor(n/3), k, 0, n)",
        "sum(binomial(n, k)*binomial(floor(n/2), k), k, 0, n)",
    ],
)
def test_recurrences(text):
    found = certgen.recurrence(text)
    assert found.valid_from == 0 and found.certificate_equation
    n = found.variable
    for point in points(found.proof.naturals, 15):
        if all(oracle.holds(condition, point) for condition in found.proof.statement.conditions):
            left = sum(
                oracle.value(c, point) * oracle.value(found.sum, {**point, n: point[n] + i})
                for i, c in enumerate(found.coefficients)
            )
            assert left == oracle.value(found.rhs, point), point


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sum(k/(n-1), k, 1, n) where n >= 2", "n*(n + 1)/(2*(n - 1)) for n >= 2"),
        (r"f(n) = \sum_k k \binom{n}{k}", "n*2^(n - 1)"),
        ("sum(binomial(n,k)*3^k, k, 0, oo) for n >= 0", "4^n"),
        ("sum(binomial(x,k), k) for x in N", "2^x for x in N"),
        ("sum(x^k, k, 0, n) for 0 < x < 1", "(x^(n + 1) - 1)/(x - 1) for x in R, 0 < x, x < 1"),
        ("sum(x^k, k, 0, n) for 0 <= x <= 1", "for x in R, 0 <= x, x <= 1, x - 1 != 0"),
        ("sum(k, k, m, n) for n >= m + 300", "for n >= m + 300"),
    ],
)
def test_conditions_are_kept(text, expected):
    assert str(certgen.closed_form(text).proof.statement).endswith(expected)
    assert certgen.recurrence(text).proof


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("sum(k, k, 1, n) for all integers n", "n ranges over all the integers"),
        ("sum(binomial(x, k), k) for x in Z", "infinite series"),
        ("sum(binomial(x, k), k) for x in R", "infinite series"),
        ("sum(k, k, 0, n)*floor(x) for x in R", "x is real"),
    ],
)
def test_a_domain_is_never_dropped(text, reason):
    found = certgen.closed_form(text)
    assert found.status == "unknown" and reason in found.reason
    with pytest.raises(certgen.NoAnswer, match=reason):
        certgen.recurrence(text)


def test_a_certificate_holds_at_a_term_that_breaks_the_ratio():
    found = certgen.recurrence("sum(binomial(n,k)*binomial(-k,-k), k, 0, n)")
    for point in ({"n": n, "k": k} for n in range(1, 6) for k in range(n)):
        f, after = found.summand, {**point, "k": point["k"] + 1}
        left = sum(
            oracle.value(c, point) * oracle.value(f, {**point, "n": point["n"] + i})
            for i, c in enumerate(found.coefficients)
        )
        g = [oracle.value(found.certificate, at) * oracle.value(f, at) for at in (point, after)]
        assert left == g[1] - g[0] + oracle.value(found.remainder, point), point


def test_a_value_that_is_not_computed_is_not_a_missing_one():
    assert certgen.closed_form("sum((k-1/2)!/((-1/2)!*k!), k, 0, n)").status == "unknown"
