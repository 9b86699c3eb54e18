"""A bound must reach the first failure of a false identity, however late that comes."""

import random
from fractions import Fraction
from math import log10

import oracle
import pytest
from bound_tools import random_sum
from corpus import statements

import certgen
from certgen.algebra.display import expr_of
from certgen.bounds.api import METHODS, estimate_of
from certgen.bounds.claim import read_claim
from certgen.bounds.estimate import logarithm
from certgen.bounds.refusal import Refused
from certgen.bounds.sharp import recurrence_of
from certgen.summation.terms import ring_for
from certgen.syntax.reader import parse_statement

ROW = "sum(binomial(n,k),k,0,n)"
Q_ROW = "sum(qbinomial(n,k,q)*q^(k*(k-1)/2),k,0,n) = qpochhammer(-1,q,n)"
Q_ROOTS = "*".join(f"(q^n-q^{j})" for j in range(12))
PARAMETERS = {"q": Fraction(2, 3), "x": Fraction(5, 7), "y": Fraction(11, 13)}

# The identity, its first failure, and the methods that must give a bound for it.
LATE = [
    (f"{ROW} = 2^n*(1 + binomial(n,30))", 30, METHODS),
    (f"{ROW} = 2^n + binomial(0,n-75)", 75, METHODS),
    (f"{ROW} = 2^n + binomial(n,70)", 70, ["sharp"]),
    (f"{ROW} = if(n < 40, 2^n, 0)", 40, METHODS),
    (f"{ROW} = if(n = 41, 0, 2^n)", 41, METHODS),
    (f"{ROW} = 2^n*(n-90)/(n-90)", 90, METHODS),
    (f"{ROW} = 2^n*(1 + floor(n/4))", 4, ["sharp"]),
    (f"{ROW} = 2^n + 1/factorial(n-33)/factorial(36-n)", 33, METHODS),
    (f"{ROW} = 2^n + if(odd(n), binomial(n,24), 0) for n >= 3", 25, ["sharp"]),
    (f"binomial(n,25)*{ROW} = 0", 25, METHODS),
    (f"binomial(n,70)*{ROW} = 0", 70, METHODS),
    ("sum(binomial(n,k)*binomial(k,66),k,0,n) = 0", 66, METHODS),
    ("sum(binomial(n,k)*(1 + binomial(k,9)),k,0,n) = 2^n", 9, METHODS),
    ("sum((-1)^k*binomial(n,k)*(1 + binomial(k,9)),k,0,n) = 0 for n >= 1", 9, METHODS),
    ("sum(binomial(n,k)*(n-50)/(n-50),k,0,n) = 2^n", 50, METHODS),
    ("sum(binomial(n,k)*(n+k-45)/(n+k-45),k,0,n) = 2^n", 23, ["dhb", "yen"]),
    ("sum(binomial(n,k)*binomial(n-60,0*k),k,0,n) = if(n < 60, 2^n, 0)", 60, METHODS),
    ("sum(binomial(n,k),k,0,35) = 2^n", 36, ["sharp"]),
    ("sum(binomial(n,k),k,n-28,n) = 2^n", 29, ["sharp"]),
    ("sum(binomial(30,k),k,n-20,30) = 2^30", 21, ["sharp"]),
    ("sum(binomial(2,k),k,0,n) = 4 + binomial(n,20) for n >= 2", 20, METHODS),
    (f"{Q_ROW}*(1 + {Q_ROOTS})", 12, ["sharp", "dhb"]),
    (f"{Q_ROW}*(1 - q^(n-17))/(1 - q^(n-17))", 17, ["sharp", "dhb"]),
    ("sum(qbinomial(n,k,q)*qbinomial(k,14,q)*q^(k*(k-1)/2),k,0,n) = 0", 14, ["sharp", "dhb"]),
]


def first_failure(statement, last):
    for n in range(last + 1):
        point = {**PARAMETERS, "n": n}
        try:
            if not all(oracle.holds(condition, point) for condition in statement.conditions):
                continue
            if oracle.value(statement.left, point) != oracle.value(statement.right, point):
                return n
        except oracle.Undefined:
            return n
    return None


def bounds_of(statement):
    found = {}
    for method in METHODS:
        try:
            found[method] = estimate_of(statement, method).n1
        except Refused as refusal:
            assert refusal.hypothesis in str(refusal)
    return found


def reaches(n1, n):
    return n1 >= n if isinstance(n1, int) else logarithm(n1) > log10(n + 1)


@pytest.mark.parametrize(("text", "failure", "methods"), LATE)
def test_late_failures_are_reached(text, failure, methods):
    statement = parse_statement(text)
    assert first_failure(statement, failure) == failure
    found = bounds_of(statement)
    assert set(found) >= set(methods)
    assert all(reaches(n1, failure) for n1 in found.values()), found


@pytest.mark.parametrize("name", [*statements("false"), *statements("undefined")])
def test_the_false_examples_are_refused_or_reached(name):
    statement = (statements("false") | statements("undefined"))[name]
    for method, n1 in bounds_of(statement).items():
        assert reaches(n1, first_failure(statement, 120)), method


def test_sharp_bounds_of_the_papers_examples_and_of_a_late_root():
    classics = statements("classics")
    assert estimate_of(classics["binomial_row"], "sharp").n1 == 0
    assert estimate_of(classics["row_of_squares"], "sharp").n1 == 0
    late = estimate_of(classics["late_root"], "sharp")
    assert (late.n1, late.quantities["roots"]) == (17, [1, 16])


def test_the_sharp_recurrence_annihilates_the_difference_of_random_sides():
    rng, accepted = random.Random(5), 0
    rights = ["0", "2^n", "binomial(2*n-4,n-2)/(n-3)", "binomial(5-n,n) + n", "harmonic(n)"]
    for _ in range(14):
        statement = parse_statement(f"{random_sum(rng)} = {rng.choice(rights)} for n >= 0")
        try:
            claim = read_claim(statement, ring_for([statement.left, statement.right], ["n"]))
            coefficients, start, _ = recurrence_of(claim)
        except Refused:
            continue
        accepted += 1
        for n in range(start, start + 3):
            weights = [oracle.value(expr_of(c), {"n": n}) for c in coefficients]
            points = [{"n": n + i} for i in range(len(weights))]
            gaps = [
                oracle.value(statement.left, p) - oracle.value(statement.right, p) for p in points
            ]
            assert weights[-1] and not sum(map(Fraction.__mul__, weights, gaps)), (statement, n)
    assert accepted >= 6


@pytest.mark.parametrize(
    ("divisor", "status", "witness"),
    [("(k+1)^2 + n", "undefined", 0), ("n*k + 1", "undefined", 1), ("k^2 + 1", "verified", None)],
)
def test_a_pole_outside_the_support_is_not_verified(divisor, status, witness):
    text = f"sum(binomial(n,k)*({divisor})/({divisor}), k) = 2^n"
    found = certgen.bound(text, verify=True, jobs=1)
    assert (found.status, found.witness) == (status, witness)


def test_the_conclusion_is_held_to_the_conditions():
    found = certgen.bound("sum(binomial(n,k), k, 0, 5) = 2^n for n <= 5", verify=True, jobs=1)
    assert "for all n >= 0, where the conditions hold" in found.report()
    assert "rests on the values alone" in found.reason
