"""Each law, and the two decision procedures, against brute-force evaluation."""

from functools import partial, reduce
from itertools import product
from math import prod
from operator import mul
from random import Random

import pytest
from term_oracle import is_true, value

from certgen.kernel.affine import Facts
from certgen.kernel.algebra import Algebra
from certgen.kernel.goals import Goal
from certgen.kernel.laws import LAWS, fac, power
from certgen.kernel.limits import Rejected
from certgen.kernel.polynomials import FIELD_BITS, FIELD_MASK
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    SELF,
    ZERO,
    Recursion,
    Term,
    cast,
    function,
    integer,
    leaf,
    make,
    number,
    variable,
)

X, Q = leaf("param", "x"), leaf("param", "q")
N, M = variable("n"), variable("m")
ANYWHERE = Goal((), (), ZERO, ZERO)
INDICES = [integer(i) for i in range(-3, 5)]
POOLS = {
    "I": INDICES,
    "V": [*map(number, (-2, -1, 0, 1, 2, 4)), ONE / 2, X, X + 1, X * Q, Q, Q * Q, ONE / Q],
    "C": [make(op, a, b) for op in ("le", "eq", "gt") for a, b in product(INDICES[3:5], repeat=2)],
    "F": [function("n", body) for body in (ONE, cast(N), X / cast(N), fac(N), cast(N * N))],
}
ATOMS = [fac(integer(2)), fac(integer(1) + 1), fac(integer(3)), power(X, integer(2))]
ATOMS += [power(X * 1, integer(1) + 1), power(Q, integer(2))]
ATOMS += [make("sqrt", m) for m in (integer(4), integer(2) + 2, integer(1))]


def own(*args):
    return make("call", SELF, *args)


# The second has arguments that change, a divisor that can be 0, and a step back that is no inverse.
PELL = Recursion("f", (N,), (ZERO, ONE), own(N + 1) * 2 + own(N), own(N + 2) - own(N + 1) * 2)
TRIANGLE = Recursion(
    "f",
    (N, M, X),
    (cast(M) + X,),
    own(N, M - 1, X * X) / (X + cast(N)) + make("sum", function("m", own(N, M, X + 1)), M, M + 1),
    own(N + 1, M + N, X) * X,
)
CALLS = [PELL(m) for m in [*INDICES, integer(1) + 1]]
CALLS += [TRIANGLE(m, integer(k), x) for m in INDICES for k, x in ((2, MINUS_ONE), (-1, X + Q))]
ATOMS += CALLS[5:12]

# (conditions, premises). A released certificate has one proof for each premise, so these are fixed.
REQUIREMENTS = {
    "if_true": (1, 0), "if_false": (1, 0), "fac_negative": (1, 0),
    "fac_literal": (1, 0), "fac_step": (1, 0), "binom_negative": (1, 0), "binom_fac": (3, 1),
    "binom_poch": (0, 0), "poch_zero": (1, 0), "poch_succ": (2, 0), "poch_step": (1, 1),
    "poch_fac": (1, 1), "poch_split": (0, 2), "poch_reflect": (0, 0), "pow_literal": (1, 0),
    "pow_add": (1, 1), "pow_neg": (1, 0), "pow_times": (1, 0), "pow_mul": (0, 1),
    "pow_pow": (0, 1), "one_pow": (0, 1), "zero_pow": (1, 1), "qfac_negative": (1, 1),
    "qfac_step": (1, 2), "qbinom_fac": (1, 2), "qbinom_poch": (0, 0), "qpoch_zero": (1, 0),
    "qpoch_succ": (2, 0), "qpoch_step": (1, 1), "qpoch_fac": (1, 3), "qpoch_split": (0, 3),
    "qpoch_reflect": (0, 2), "sum_empty": (1, 0), "sum_first": (2, 0), "sum_last": (2, 0),
    "sum_split": (3, 0), "sum_ext": (2, 1), "sum_zero": (0, 0), "sum_add": (0, 0),
    "sum_scale": (0, 0), "sum_telescope": (1, 0), "sum_blocks": (3, 0), "pow_succ": (2, 0),
    "sqrt_square": (1, 0), "call_first": (1, 0), "call_step": (2, 0), "call_back": (1, 0),
}  # fmt: skip


def unmet(statement, args):
    """How many of the instance's requirements are false, and its equation."""
    try:
        equation = statement(ANYWHERE, *args)
    except Rejected:
        return 99, None
    failures = sum(not value(condition, {}) for condition in equation.conditions)
    return failures + sum(not is_true(premise) for premise in equation.premises), equation


def valid_instances(name, random):
    """A random walk over the arguments that never moves away from meeting the requirements."""
    sorts, statement = LAWS[name]
    pools = [ATOMS if name == "congruence" else POOLS[sort] for sort in sorts]
    if name.startswith("call_"):
        pools[0] = CALLS
    for _ in range(25):
        args, distance = [random.choice(pool) for pool in pools], 99
        for _ in range(12 * len(pools)):
            position = random.randrange(len(pools))
            moved = [*args[:position], random.choice(pools[position]), *args[position + 1 :]]
            failures, equation = unmet(statement, moved)
            if failures <= distance:
                args, distance = moved, failures
            if not failures:
                yield equation


@pytest.mark.parametrize("name", LAWS)
def test_law_is_true_wherever_its_requirements_hold(name):
    equations = set(valid_instances(name, Random(name)))
    assert len(equations) >= 3
    for equation in equations:
        assert value(equation.left, {}) == value(equation.right, {}), equation
        if name != "congruence":
            assert (len(equation.conditions), len(equation.premises)) == REQUIREMENTS[name]


def random_index(random, depth):
    if not depth:
        return random.choice([N, M, N, M, *INDICES])
    a, b = (random_index(random, random.randrange(depth)) for _ in range(2))
    shapes = [a + b, a - b, -a, a * random.randint(2, 3), a * b, a * (a + 1)]
    shapes += [make("floor", random.choice(shapes), integer(random.randint(1, 4)))] * 3
    return random.choice([*shapes, make("if", random_condition(random, 0), a, b)])


def random_condition(random, depth):
    op = random.choice(["eq", "ne", "lt", "le", "gt", "ge", "even", "odd"])
    return make(op, *(random_index(random, depth) for _ in range(1 if op in "even odd" else 2)))


def test_what_facts_imply_is_true():
    random, implied = Random(1), 0
    points = [{"n": n, "m": m} for n, m in product(range(-6, 7), repeat=2)]
    for _ in range(1200):
        given = tuple(random_condition(random, random.randrange(3)) for _ in range(2))
        facts = Facts(given)
        admitted = [p for p in points if all(value(fact, p) for fact in given)]
        assert not (facts.are_absurd() and admitted), given
        for _ in range(4):
            wanted = random_condition(random, random.randrange(3))
            if admitted and facts.imply(wanted):
                implied += 1
                assert all(value(wanted, p) for p in admitted), (given, wanted)
    assert implied > 200


def random_value(random, depth):
    leaves = [X, cast(N), cast(N - M), fac(N), power(MINUS_ONE, N), ZERO, ONE, number(-2)]
    if not depth:
        return random.choice(leaves)
    a, b = (random_value(random, random.randrange(depth)) for _ in range(2))
    return random.choice([a + b, a - b, a * b, a / b, -a, make("npow", a, integer(2))])


def test_what_algebra_equates_is_equal_even_where_divisors_vanish():
    random, answers = Random(2), []
    points = [{"n": n, "m": m} for n, m in product(range(-2, 3), repeat=2)]
    for _ in range(1500):
        a, b, c = (random_value(random, 2) for _ in range(3))
        pairs = [(a * b / b, a), (a / b + c, (a + c * b) / b), (a / (b / c), a * c / b)]
        pairs += [((a + b) * c, c * a + b * c), (a * a, ONE), (a / (b + c), a / b + a / c)]
        left, right = random.choice(pairs)
        algebra, divisors = Algebra({}), random.choice([[], [b], [c], [b * c]])
        for divisor in divisors:
            algebra.assume_nonzero(divisor)
        answers.append(algebra.equal(left, right))
        for point in points if answers[-1] else ():
            if all(value(divisor, point) for divisor in divisors):
                assert value(left, point) == value(right, point), (left, right, divisors, point)
    assert 0.3 < sum(answers) / len(answers) < 0.9


def test_algebra_multiplies_out_sums_of_products_that_share_factors():
    random, sign = Random(3), power(MINUS_ONE, N)
    pool = [X, sign, X + ONE, X - cast(N), cast(N + M) + sign, X * X + cast(M) + ONE, fac(M) - X]
    points = [{"n": n, "m": m} for n, m in [(2, 3), (5, 1), (7, 4)]]
    for _ in range(150):
        products = [random.choices(pool, k=random.randrange(6)) for _ in range(random.randrange(9))]
        scales = [number(random.randrange(-3, 4)) for _ in products]
        total = sum(map(partial(reduce, mul), products, scales), ZERO)
        algebra = Algebra({})
        c, powers = algebra.value(total)
        atoms = {f: term for term, f in algebra.numbers.items() if isinstance(term, Term)}
        for point in points:
            values = [value(atoms[f], point) for f in algebra.atoms]
            found = [at(algebra.factors[f][0], values) ** e for f, e in powers.items()]
            assert c * prod(found) == value(total, point)


def at(polynomial, values):
    return sum(
        c * prod(v ** (monomial >> FIELD_BITS * i & FIELD_MASK) for i, v in enumerate(values))
        for monomial, c in polynomial.items()
    )
