"""No answer of discovery hangs on one of two readings of its input."""

from fractions import Fraction

import pytest

import certgen
from certgen.evaluation.evaluate import evaluate
from certgen.runtime.errors import CertgenError

CUBES = "sum(binomial(n,k)^3*x^k,k,0,n)"


def test_a_formula_cannot_settle_that_a_letter_is_natural():
    with pytest.raises(CertgenError, match="two readings.*x in N"):
        certgen.closed_form("sum(binomial(x,k),k,0,n) for x < n")
    found = certgen.closed_form("sum(binomial(x,k),k,0,n) for x < n, x in N")
    assert str(found.closed_form) == "2^x"


@pytest.mark.parametrize("summand", ["binomial(x+k,k)", "1/pochhammer(x+k+1,3)", "k*x^k"])
def test_a_formula_holds_at_a_fraction_that_the_conditions_admit(summand):
    found = certgen.closed_form(f"sum({summand},k,0,n) for x >= 2")
    at = {"n": 4, "x": Fraction(5, 2)}
    assert evaluate(found.closed_form, at) == evaluate(found.sum, at)


@pytest.mark.parametrize(
    ("conditions", "status"),
    [("1 <= x <= 1", "unknown"), ("x^2 <= 0", "unknown"), ("0 <= x <= 1", "none")],
)
def test_none_needs_room_for_a_parameter(conditions, status):
    assert certgen.closed_form(f"{CUBES} for x in R, {conditions}").status == status


def test_none_does_not_hang_on_the_imaginary_unit():
    with pytest.raises(CertgenError, match="imaginary unit"):
        certgen.closed_form("sum(binomial(n,k)^2*I^(2*k),k)")
    assert certgen.closed_form("sum(binomial(n,k)*I^k,k)").status == "proved"
    assert certgen.closed_form("sum(binomial(i,k),k,0,n)").status == "none"


@pytest.mark.parametrize(
    ("function", "argument", "meaning"),
    [
        (certgen.gosper, "binomial(n,k)*I^(2*k)", "imaginary unit"),
        (certgen.gosper, "[k] q^k", "q-integer"),
        (certgen.zeilberger, "binomial(n,k)*[k]*q^k", "q-integer"),
        (certgen.celine, "binomial(n,k)*[k]*q^k", "q-integer"),
        (certgen.hyper_solutions, ["q*[n]", "-1"], "q-integer"),
    ],
)
def test_a_formal_answer_does_not_hang_on_a_doubt(function, argument, meaning):
    with pytest.raises(CertgenError, match=meaning):
        function(argument)


def test_an_index_called_i_is_no_doubt():
    assert certgen.gosper("2^i/i", "i") is None
