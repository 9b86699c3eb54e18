"""A condition reaches the variables that its author meant, and no others."""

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
    assert status != "error" or "both bounds" in result.reason
