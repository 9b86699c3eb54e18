"""A condition reaches the variables that its author meant, and no others."""

import re

import pytest

import certgen


@pytest.mark.parametrize(
    "conditions",
    [
        "x real, n >= 1",
        "x is a real number and n > 0",
        "positive integers n and real x",
        "all real x and integers n >= 1",
        "all x and all n >= 1",
        "natural n and any x",
        "odd n, real x",
    ],
)
def test_a_condition_on_n_does_not_narrow_x(conditions):
    result = certgen.prove(f"abs(x)*2^n = x*2^n for {conditions}")
    assert result.status == "refuted" and result.witness["x"] < 0


def test_a_set_does_not_reach_past_a_quantifier():
    assert (
        certgen.prove("floor(x)*n = x*n for all positive integers n and all x").status == "refuted"
    )


@pytest.mark.parametrize("conditions", ["all x and n >= 1", "all x, y, n >= 1", "real a, n > 0"])
def test_a_condition_of_unclear_reach_is_refused(conditions):
    with pytest.raises(certgen.ParseError, match="may or may not"):
        certgen.parse_statement(f"a*x*y*n = 1 for {conditions}")


@pytest.mark.parametrize(
    "conditions", ["m, n >= 1", "all m, n >= 1", "integers m, n >= 1", "positive integers m and n"]
)
def test_a_condition_on_a_list_is_shared(conditions):
    assert str(certgen.parse_statement(f"m*n = 1 for {conditions}")).endswith("m >= 1, n >= 1")


@pytest.mark.parametrize(
    ("status", "text"),
    [
        ("error", "binomial(m,6) + binomial(n,6) = 0 for 0 <= m, n <= 5"),
        ("error", "m*n/(m*n) = 1 for 1 <= m, n <= 5"),
        ("error", "p*q = 0 for 0 < p, q < 1"),
        ("error", "p*q^2 = p*q for 0 <= p, q <= 1"),
        ("refuted", "m + n = 0 for 0 <= m, n <= 5"),
        ("refuted", "binomial(m,6) + binomial(n,6) = 0 for m >= 0, n <= 5"),
        ("proved", "sum(m,k,1,n) = m*n for 0 <= m, n <= 5"),
    ],
)
def test_no_verdict_hangs_on_whether_two_letters_share_their_bounds(status, text):
    result = certgen.prove(text)
    assert result.status == status
    assert status != "error" or re.search("both bounds|two readings", result.reason)


@pytest.mark.parametrize(
    ("conditions", "message"),
    [
        ("all n >= j, k", "`n >= k` or `all k`"),
        ("all 1 <= j, k", "`1 <= k` or `all k`"),
        ("all j, k <= min(n, 2*n+m+1)", "may or may not"),
        ("all n >= 3 and odd", "`odd` by itself"),
        ("all x >= 1 and real", "`real` by itself"),
        ("all n <= 5, integer", "`integer` by itself"),
        ("j > k, both odd", "`both` is not read"),
        ("all real x, negative", "`negative` by itself"),
    ],
)
def test_no_part_of_a_quantified_condition_is_dropped(conditions, message):
    with pytest.raises(certgen.ParseError, match=message):
        certgen.parse_statement(f"j*k*n*x = 1 for {conditions}")


@pytest.mark.parametrize("conditions", ["all n >= j and x", "all n >= j and all k"])
def test_a_variable_may_be_named_after_a_comparison(conditions):
    assert str(certgen.parse_statement(f"j*k*n*x = 1 for {conditions}")).endswith("for n >= j")


@pytest.mark.parametrize(
    ("status", "text"),
    [
        ("error", "i*j*k/(i*j*k) = 1 for 1 <= i, j, k <= n"),
        ("error", "(n-k)!/(n-k)! = 1 for n >= j, k >= 0"),
        ("error", "(k-m)!/(k-m)! = 1 for m <= j, k <= n"),
        ("error", "m*n/(m*n) = 1 for positive integers m > n"),
        ("error", "(-1)^(m+n) = 1 for odd m, n >= 1"),
        ("error", "m*n/(m*n) = 1 for positive integers m, n <= 5"),
        ("error", "(n-k)!/(n-k)! = 1 for all n >= 2, k"),
        ("undefined", "(n-k)!/(n-k)! = 1 for j <= n, k >= 0"),
        ("refuted", "n = k for n >= j, k >= 0"),
        ("refuted", "m = n for positive integers m > n"),
        ("proved", "(n-j)!/(n-j)! = 1 for n >= j, k >= 0"),
        ("proved", "m/m + n = 1 + n for positive integers m > n"),
    ],
)
def test_no_failure_hangs_on_how_far_a_condition_reaches(status, text):
    result = certgen.prove(text)
    assert result.status == status
    assert status != "error" or "hangs on that" in result.reason


@pytest.mark.parametrize(
    "conditions", ["real a > 0, b > 0", "b >= 1 and a >= 1 are real", "b > 0, a real number"]
)
def test_a_letter_that_may_be_real_is_not_taken_for_natural(conditions):
    with pytest.raises(certgen.ParseError, match="whether b is real"):
        certgen.parse_statement(f"floor(b) = b for {conditions}")


@pytest.mark.parametrize(
    "text",
    ["a^b = 1 for real a > 0, b > 0", "a*n = 1 for real a > 0, n > 0", "a*b = 1 for a real, b > 0"],
)
def test_real_does_not_reach_a_count_or_go_past_its_subject(text):
    assert list(certgen.parse_statement(text).declared("real")) == ["a"]


@pytest.mark.parametrize(
    "conditions",
    ["all a > 0, R", "all a, Z", "R, a > 0", "all a > 0; ℝ", r"all a, \mathbb{Z}", "all a, ZZ"],
)
def test_a_set_by_itself_is_not_taken_for_a_variable(conditions):
    with pytest.raises(certgen.ParseError, match="by itself"):
        certgen.parse_statement(f"floor(a) = a for {conditions}")


def test_a_variable_may_have_the_letter_of_a_set():
    assert str(certgen.parse_statement("n*N = 1 for all n, N")) == "n*N = 1"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (r"x = y + \\ \quad z, n \ge 1", "x = y + z for n >= 1"),
        (r"x = y \quad n \ge 1 \quad m, j \ge 1", "x = y for n >= 1, m >= 1, j >= 1"),
        (r"x = \sum_{k=1}^n k \\ \quad \times k, n > 0", "x = sum(k*k,k,1,n) for n > 0"),
        (r"x = y \quad m, n \ge 1", "x = y for m >= 1, n >= 1"),
        (r"x = y \qquad j, m, n \in \mathbb{N}", "x = y for j, m, n in N"),
        (r"x = y \quad m, n \text{ odd}", "x = y for odd(m), odd(n)"),
        (r"x = y \quad x, y \text{ real}", "x = y for x in R, y in R"),
        (r"x = \sum_{k=1}^n k \quad m, n \ge 1", "x = sum(k,k,1,n) for m >= 1, n >= 1"),
        (r"x = \sum_{k=1}^n k \\ &\quad \cdot 2^k, n \ge 1", "x = sum(k*2^k,k,1,n) for n >= 1"),
        (r"x = \sum_{k=1}^n k \quad 2^k \text{ for } n \ge 1", "x = sum(k*2^k,k,1,n) for n >= 1"),
    ],
)
def test_a_wide_space_parts_the_conditions_and_no_factor(typed, meant):
    assert certgen.parse_statement(typed) == certgen.parse_statement(meant)


@pytest.mark.parametrize(
    "text",
    [
        "x = y    m, n >= 1",
        r"x = y \; x, y \ne 0",
        r"$x = y$ $m, n \ge 1$",
        r"x = y \quad |x|, |y| < 1",
        r"x = y \quad m,\quad n \ge 1",
        r"x = y \quad m-1, n \ge 1",
        r"x = \sum_{k=1}^n k \; m, n \ge 1",
    ],
)
def test_the_first_letter_of_a_list_is_not_taken_for_a_factor(text):
    with pytest.raises(certgen.ParseError, match="may be a factor"):
        certgen.parse_statement(text)


@pytest.mark.parametrize("conditions", [r"(n \ge 1)", r"n \ge 1"])
def test_conditions_may_follow_a_sum_after_a_wide_space(conditions):
    found = certgen.closed_form(rf"\sum_{{k=1}}^n k \quad {conditions}")
    assert str(found).startswith("proved: sum(k, k, 1, n) = n*(n + 1)/2 for n >= 1")
