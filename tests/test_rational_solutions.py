"""Solutions that were planted in a recurrence are found again."""

import random

import pytest
from summation_cases import assert_holds, at, grid

from certgen.algebra.display import expr_of
from certgen.algebra.rational import ring_of
from certgen.summation.solutions import (
    parametrised_solution,
    polynomial_solutions,
)
from certgen.summation.terms import rational_of
from certgen.syntax.reader import parse_expression

ORDINARY, BASIC = ring_of(("n", "k"), ("a",)), ring_of(("n", "k"), ("a", "q"), "q")
FACTORS = {
    ORDINARY: ["k", "k+3", "k+a", "k+a+2", "2*k+1", "k^2+n", "n-k", "n-k+2", "5"],
    BASIC: ["q^k", "1-q^k", "1-q^(k+2)", "1+a*q^k", "a-q^(2*k)", "1-q^(n-k)", "q", "a"],
}


def random_rational(rng, ring, exponents):
    text = "*".join(f"({f})^({rng.choice(exponents)})" for f in rng.sample(FACTORS[ring], 2))
    return rational_of(parse_expression(text), ring)


def annihilator(u, v):
    """The operator of order 2 whose solutions are spanned by u and v."""

    def minor(i, j):
        return u.shift("k", i) * v.shift("k", j) - u.shift("k", j) * v.shift("k", i)

    return [minor(1, 2), minor(2, 0), minor(0, 1)]


def assert_solves(operator, y, weighted_sides=()):
    def difference(n, k):
        left = sum(
            at(expr_of(p), n=n, k=k) * at(expr_of(y), n=n, k=k + j) for j, p in enumerate(operator)
        )
        return left - sum(at(expr_of(c), n=n) * at(expr_of(s), n=n, k=k) for c, s in weighted_sides)

    assert_holds(difference, grid(ns=(11,), ks=(2, 3, 4)))


@pytest.mark.parametrize("ring", [ORDINARY, BASIC], ids=["ordinary", "q"])
@pytest.mark.parametrize("seed", range(10))
def test_homogeneous_basis(ring, seed):
    rng = random.Random(seed)
    operator = [ring.zero]
    while not any(operator):
        operator = annihilator(*(random_rational(rng, ring, (1, 2)) for _ in range(2)))
    basis = polynomial_solutions(operator, "k")
    assert len(basis) == 2
    assert (basis[0] / basis[1]).involves("k")
    for y in basis:
        assert_solves(operator, y)


@pytest.mark.parametrize("ring", [ORDINARY, BASIC], ids=["ordinary", "q"])
@pytest.mark.parametrize("seed", range(15))
def test_planted_right_side(ring, seed):
    rng = random.Random(seed)
    operator = [random_rational(rng, ring, (0, 1)) for _ in range(rng.randint(1, 4))]
    operator = [ring.zero] * rng.randint(0, 1) + operator + [ring.zero] * rng.randint(0, 1)
    y, other = (random_rational(rng, ring, (-1, 1)) for _ in range(2))
    planted = ring.total(p * y.shift("k", j) for j, p in enumerate(operator))
    sides = [other, planted - other * ring.generator("a")]
    c, found = parametrised_solution(operator, sides, "k")
    assert any(c)
    assert not any(value.involves("k") or value.below() != ring.one for value in c)
    assert_solves(operator, found, list(zip(c, sides, strict=True)))


def test_no_solution():
    k, one = ORDINARY.generator("k"), ORDINARY.one
    assert polynomial_solutions([one, one, -one], "k") == []
    assert polynomial_solutions([-k, k + 1], "k") == []
    assert parametrised_solution([-one, one], [k**-1], "k") is None
