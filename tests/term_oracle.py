"""The meaning that kernel/terms.py gives to terms, evaluated by brute force."""

import operator
from fractions import Fraction
from itertools import product
from math import isqrt, prod

from certgen.kernel.terms import POSITIVE, SELF

PARAMETERS = {"x": Fraction(17, 7), "q": Fraction(5, 3)}


def inverse(x):
    return 1 / Fraction(x) if x else Fraction(0)


def running(factor, m):
    if m >= 0:
        return prod(map(factor, range(m)), start=Fraction(1))
    return inverse(prod(map(factor, range(m, 0))))


def power(z, e):
    return running(lambda _: z, e)


def poch(x, m):
    return running(lambda j: x + j, m)


def qpoch(x, q, m):
    return running(lambda j: 1 - x * power(q, j), m)


def sqrt(m):
    assert isqrt(max(m, 0)) ** 2 == max(m, 0), "only rational roots have an exact value here"
    return Fraction(isqrt(max(m, 0)))


def called(f, m, *others):
    n, clause = (m, f.back) if m < 0 else (m - len(f.first), f.step)
    point = {formal.atom: x for formal, x in zip(f.formals, (n, *others), strict=True)}
    return value(f.first[m] if 0 <= m < len(f.first) else clause, point | {SELF.atom: f})


MEANINGS = {
    "sqrt": sqrt,
    "call": called,
    **{op: getattr(operator, op) for op in ("add", "sub", "mul", "neg")},
    **{op: getattr(operator, op) for op in ("eq", "ne", "lt", "le", "gt", "ge")},
    "even": lambda a: a % 2 == 0,
    "odd": lambda a: a % 2 == 1,
    "div": lambda a, b: a * inverse(b),
    "floor": operator.floordiv,
    "if": lambda condition, a, b: a if condition else b,
    "cast": Fraction,
    "fac": lambda m: poch(1, m) if m >= 0 else Fraction(0),
    "npow": power,
    "pow": power,
    "poch": poch,
    "qpoch": qpoch,
    "binom": lambda x, m: poch(x - m + 1, m) / poch(1, m) if m >= 0 else Fraction(0),
    "qbinom": lambda n, m, q: qpoch(power(q, n - m + 1), q, m) * inverse(qpoch(q, q, m)),
    "sum": lambda f, lo, hi: sum(map(f, range(lo, hi + 1)), Fraction(0)),
}


def value(term, point, bound=()):
    if term.op in ("var", "param") or term is SELF:
        return point[term.atom] if term.atom in point else PARAMETERS[term.atom]
    if term.op in ("int", "sequence"):
        return term.atom
    if term.op == "npow" and term.args[0].op == "sqrt" and term.args[1].atom == 2:
        return Fraction(max(value(term.args[0].args[0], point, bound), 0))
    if term.op == "bound":
        return bound[term.atom]
    if term.op == "fun":
        return lambda k: value(term.args[0], point, (k, *bound))
    return MEANINGS[term.op](*(value(arg, point, bound) for arg in term.args))


def is_true(goal, reach=7):
    """Whether the goal holds wherever its variables are at most `reach` in size."""
    for values in product(range(-reach, reach + 1), repeat=len(goal.variables)):
        point = dict(zip(goal.variables, values, strict=True))
        if all(value(fact, point) for fact in goal.facts):
            left = value(goal.left, point)
            if goal.right is None or goal.right is POSITIVE:
                if left == 0 or (left < 0 and goal.right is POSITIVE):
                    return False
            elif left != value(goal.right, point):
                return False
    return True
