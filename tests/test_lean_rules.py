"""Rules of the kernel in forms that the prover seldom or never uses, replayed in the Lean model."""

import random
from dataclasses import replace
from functools import reduce
from operator import add, mul

import pytest
from corpus import proved
from lean_model.library import checked

from certgen.emit.lean_replay.replay import Replay
from certgen.kernel.algebra import Algebra
from certgen.kernel.goals import Goal
from certgen.kernel.laws import fac, power
from certgen.kernel.polynomials import FIELD_BITS, FIELD_MASK
from certgen.kernel.rules import Checker, Proof
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    ZERO,
    cast,
    compare,
    integer,
    leaf,
    make,
    number,
    variable,
)

n, k = variable("n"), variable("k")
x, y = leaf("param", "x"), leaf("param", "y")
FORM = Proof("form")


def new_replay():
    """For a theorem with the parameters x and y, and without its lemmas."""
    return Replay(replace(proved("parameters", "binomial_theorem"), lemmas=()), share=False)


def check_declarations(declarations):
    checked("namespace Certgen\n" + "\n".join(lemma.text("theorem") for lemma in declarations))


def random_term(generator, depth, leaves):
    if depth == 0 or generator.random() < 0.15:
        return generator.choice(leaves)
    op = generator.choice(["add", "sub", "mul", "mul", "div", "div", "neg", "npow"])
    first = random_term(generator, depth - 1, leaves)
    if op in ("neg", "npow"):
        return -first if op == "neg" else make(op, first, integer(generator.randrange(3)))
    return make(op, first, random_term(generator, depth - 1, leaves))


def normal_form(algebra, term):
    """The kernel's value of the term, as a term."""

    def factor(position):
        polynomial = algebra.factors[position][0]
        if len(polynomial) > 1:
            return reduce(add, [number(c) * monomial(m) for m, c in polynomial.items()])
        key = next(key for key, found in algebra.numbers.items() if found == position)
        return ONE / factor(key[1]) if isinstance(key, tuple) else key

    def monomial(packed):
        exponents = [packed >> FIELD_BITS * i & FIELD_MASK for i in range(len(algebra.atoms))]
        return product(dict(zip(algebra.atoms, exponents, strict=True)))

    def product(powers):
        raised = [(make("npow", factor(f), integer(abs(e))), e) for f, e in powers.items() if e]
        return reduce(mul, [part if e > 0 else ONE / part for part, e in raised], ONE)

    c, powers = algebra.value(term)
    return number(c.numerator) / number(c.denominator) * product(powers)


def kernel_algebra(equations, divisors):
    algebra = Algebra(equations)
    for divisor in divisors:
        algebra.assume_nonzero(divisor)
    return algebra


@pytest.mark.parametrize("seed", range(8))
def test_random_algebra(seed):
    """With signs, zeros, rewritten casts, and inverses that may and may not cancel."""
    generator, replay, count = random.Random(seed), new_replay(), 0
    plain = [x, y, cast(n), cast(n + 1), ONE, number(2), ZERO, power(MINUS_ONE, n), fac(n)]
    keys = [fac(k), cast(k), power(MINUS_ONE, k)]
    leaves = [*plain, *keys, cast(k * 2 - n), cast(-(n * k))]
    for _ in range(15):
        equations = {key: random_term(generator, 2, plain) for key in generator.sample(keys, 2)}
        divisors = [random_term(generator, generator.randrange(3), leaves) for _ in range(3)]
        left = random_term(generator, 3, leaves + divisors * 3)
        right = normal_form(kernel_algebra(equations, divisors), left)
        if kernel_algebra(equations, divisors).equal(left, right):
            laws = dict.fromkeys(equations.items(), "_")
            replay.algebra.use(replay.printer, (left, right), laws, [(d, "_") for d in divisors])
            count += 1
    assert count >= 10
    check_declarations(replay.declarations.all)


def by_residues(index, modulus):
    return Proof("residue", (index, integer(modulus)), (FORM,) * modulus)


@pytest.mark.parametrize(
    ("term", "proof"),
    [
        (cast(n + 1), by_residues(n + k, 1)),
        (cast(n + 1), by_residues(n, 5)),
        (cast(n * k - k * n + 1), FORM),
        (cast(make("floor", n * (n + 1), integer(2)) * 2 - n * n + 1), FORM),
        (cast(make("if", compare(n, "ge", 0), n, k) * k - n * k + 1), FORM),
        (cast(make("floor", n * 2 + 1, integer(2)) * k - k * n + 1), FORM),
        (make("npow", cast(n), integer(2)) * power(cast(n), k) + cast(n + 1), Proof("sign")),
        (power(number(2), k) * make("npow", cast(n + 1), integer(3)) + cast(n), Proof("sign")),
        (
            -power(x, k) / y,
            Proof("form", (), (Proof("form", (), (Proof("form", (), (FORM,)),)), FORM)),
        ),
        (
            ONE * power(y, n + 1) * power(x, k) + cast(k) * power(x, k),
            Proof("monomial", (), (FORM,)),
        ),
    ],
)
def test_ways_to_show_that_a_term_is_not_zero(term, proof):
    step = Checker().check(Goal(("n", "k"), (compare(n, "ge", 0),), term, None), proof)
    replay = new_replay()
    replay.declare(step)
    check_declarations(replay.declarations.all)
