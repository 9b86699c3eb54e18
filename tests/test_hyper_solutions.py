"""Hyper, against recurrences that are built from known solutions."""

import random
from fractions import Fraction

import oracle
import pytest

import certgen
from certgen.algebra.rational import ring_of
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.summation.hyper import hyper
from certgen.syntax.reader import parse_expression

PLAIN, BASIC = ring_of(("n",), ("x",)), ring_of(("n",), ("q", "x"), "q")


def annihilator(ratios):
    """Applies S - r on the left for each term in turn, with r the ratio of what is left of it."""
    ring = ratios[0].ring
    operator = [ring.one]
    for ratio in ratios:
        steps = [ratio.shift("n", i) for i in range(len(operator))]
        left = ring.total(c * ring.product(steps[:i]) for i, c in enumerate(operator))
        step = ratio * left.shift("n", 1) / left
        moved = [ring.zero, *(c.shift("n", 1) for c in operator)]
        operator = [a - step * b for a, b in zip(moved, [*operator, ring.zero], strict=True)]
    return operator


def random_ratio(chance, ring, scale):
    x = ring.generator("x")
    if ring.q:
        power, q = ring.generator("^n"), ring.generator("q")
        pool = [power * q**j * a - 1 for j in (0, 1, 3) for a in (ring.one, x)] + [power]
    else:
        n = ring.generator("n")
        pool = [n + 1, n + 4, n - 2, n * 2 + 1, n * 2 + 5, n + x, n * n + 1, n * n + n * 2 + 2]
    factors = [chance.choice(pool) ** chance.choice((1, -1)) for _ in range(chance.randrange(4))]
    return ring.product(factors) * scale


@pytest.mark.parametrize("ring", [PLAIN, BASIC], ids=["ordinary", "q"])
@pytest.mark.parametrize("seed", range(20))
def test_planted_solutions_are_found(ring, seed):
    chance = random.Random(seed)
    scales = chance.sample((1, -1, 2, Fraction(1, 3)), 3 if seed % 5 == 0 else 2)
    planted = [random_ratio(chance, ring, scale) for scale in scales]
    found = hyper(annihilator(planted), "n").ratios
    assert len(found) == len(planted)
    assert set(found) == set(planted)


def texts(exprs):
    return sorted(map(str, exprs))


def test_petkovseks_example():
    found = certgen.hyper_solutions(["2*n*(n+1)", "-(n^2+3*n-2)", "n-1"])
    assert texts(found.terms) == ["2^n", "factorial(n)"]
    assert texts(found.ratios) == ["2", "n + 1"]
    assert found.exhaustive


@pytest.mark.parametrize(
    ("coefficients", "count"),
    [
        (["-1", "3", "-3", "1"], 3),
        (["x*y", "-(x+y)", "1"], 2),
        (["q", "-(1+q)", "1"], 2),
        (["-(1-q^(n+1))", "1"], 1),
        (["n+1", "-(2*n+3)", "n+2"], 1),
        (["0", "-(4*n+6)", "n+2", "0"], 1),
        (["(n+1)*(n+2)", "0", "-1"], 2),
        (["n"], 0),
    ],
)
def test_each_term_solves_the_recurrence(coefficients, count):
    found = certgen.hyper_solutions(coefficients)
    assert len(found.terms) == count
    parameters = {"x": Fraction(7, 3), "y": Fraction(-2, 5), "q": Fraction(3, 2)}
    for term in found.terms:
        for n in range(3, 8):
            values = [oracle.value(term, {"n": n + i, **parameters}) for i in range(4)]
            weights = [
                oracle.value(parse_expression(c), {"n": n, **parameters}) for c in coefficients
            ]
            assert all(values)
            assert sum(w * v for w, v in zip(weights, values, strict=False)) == 0


def test_fibonacci_needs_an_algebraic_constant():
    found = certgen.hyper_solutions(["1", "1", "-1"])
    assert (found.ratios, texts(found.algebraic)) == ((), ["z^2 - z - 1"])


def test_aperys_recurrence_has_no_solution_over_any_field():
    found = certgen.hyper_solutions(["(n+1)^3", "-(2*n+3)*(17*n^2+51*n+39)", "(n+2)^3"])
    assert (found.ratios, found.algebraic, found.exhaustive) == ((), (), True)


def test_a_factor_that_splits_is_not_ruled_out():
    """The solutions are Gamma(n + i) and Gamma(n - i)."""
    found = certgen.hyper_solutions(["n^2+1", "-(2*n+1)", "1"])
    assert (found.ratios, found.exhaustive) == ((), False)


def test_a_term_with_no_shorter_form_is_a_product():
    found = certgen.hyper_solutions(["n^2+1", "-1"])
    assert texts([*found.ratios, *found.terms]) == ["n^2 + 1", "product(j^2 + 1, j, 0, n - 1)"]


def test_a_huge_polynomial_solution_leaves_the_question_open():
    """The sum of binomial(n,k)*binomial(1500,k)*2^k solves it, and is a polynomial in n."""
    with pytest.raises(NoAnswer, match="degree 1500"):
        certgen.hyper_solutions(["-(n+1)", "-3001", "n+2"])


@pytest.mark.parametrize(
    ("coefficients", "message"),
    [
        ([], "not zero"),
        (["0", "0"], "not zero"),
        ("n", "list"),
        (["factorial(n)", "1"], "not a rational function"),
        (["n*q^n", "1", "1"], "both n and"),
    ],
)
def test_bad_recurrences(coefficients, message):
    with pytest.raises(CertgenError, match=message):
        certgen.hyper_solutions(coefficients)
