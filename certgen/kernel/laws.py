"""The table of laws: every equation about an atom or a sum that a proof may use.

A law takes the current goal and its own arguments, whose sorts `law` lists. An argument such as
`b` under the condition b = a + 1 lets a proof choose how an index is written.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import factorial

from certgen.kernel.affine import negation
from certgen.kernel.goals import Goal
from certgen.kernel.limits import MAX_DEGREE, require
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    ZERO,
    Recursion,
    Term,
    cast,
    compare,
    fresh_name,
    function,
    integer,
    make,
    number,
    variable,
)


@dataclass(frozen=True)
class Equation:
    """left = right, if the goal's facts imply `conditions` and `premises` are proved."""

    left: Term
    right: Term
    conditions: tuple[Term, ...] = ()
    premises: tuple[Goal, ...] = ()


Law = Callable[..., Equation]
LAWS: dict[str, tuple[str, Law]] = {}


def law(sorts: str) -> Callable[[Law], Law]:
    def register(statement: Law) -> Law:
        LAWS[statement.__name__] = (sorts, statement)
        return statement

    return register


def fac(m: Term) -> Term:
    return make("fac", m)


def power(z: Term, e: Term) -> Term:
    return make("pow", z, e)


def poch(x: Term, m: Term) -> Term:
    return make("poch", x, m)


def qpoch(x: Term, q: Term, m: Term) -> Term:
    return make("qpoch", x, q, m)


def summed(f: Term, lo: Term, hi: Term) -> Term:
    return make("sum", f, lo, hi)


def same(a: Term, b: Term | int) -> Term:
    return compare(a, "eq", b)


def _lambda(goal: Goal, body: Callable[[Term], Term]) -> Term:
    name = fresh_name(goal.variables)
    return function(name, body(variable(name)))


def _regular_base(goal: Goal, q: Term) -> tuple[Goal, Goal]:
    return goal.nonzero(q), goal.not_root_of_unity(q)


@law("VV")
def congruence(goal: Goal, x: Term, y: Term) -> Equation:
    """The same atom with equal arguments. Arguments that are identical need no proof."""
    atoms = ("cast", "fac", "pow", "binom", "poch", "qpoch", "qbinom", "sqrt", "call")
    require(x.op == y.op and x.op in atoms, "congruence needs two atoms of one kind")
    require(x.op != "call" or x.args[0] is y.args[0], "congruence needs calls of one sequence")
    pairs = [(a, b) for a, b in zip(x.args, y.args, strict=True) if a is not b]
    conditions = tuple(same(a, b) for a, b in pairs if a.sort == "I")
    return Equation(x, y, conditions, tuple(goal.equal(a, b) for a, b in pairs if a.sort == "V"))


@law("CVV")
def if_true(goal: Goal, condition: Term, x: Term, y: Term) -> Equation:
    return Equation(make("if", condition, x, y), x, (condition,))


@law("CVV")
def if_false(goal: Goal, condition: Term, x: Term, y: Term) -> Equation:
    return Equation(make("if", condition, x, y), y, (negation(condition),))


@law("I")
def fac_negative(goal: Goal, a: Term) -> Equation:
    return Equation(fac(a), ZERO, (compare(a, "lt", 0),))


@law("II")
def fac_literal(goal: Goal, a: Term, c: Term) -> Equation:
    require(c.op == "int" and 0 <= c.atom <= MAX_DEGREE, "fac_literal needs a small literal")
    return Equation(fac(a), number(factorial(c.atom)), (same(a, c),))


@law("II")
def fac_step(goal: Goal, a: Term, b: Term) -> Equation:
    """For b <= 0 both sides are 0. Its reciprocal, 1/a! = b/b!, is how a pole is absorbed."""
    return Equation(fac(a), fac(b) / cast(b), (same(b, a + 1),))


@law("VI")
def binom_negative(goal: Goal, x: Term, m: Term) -> Equation:
    return Equation(make("binom", x, m), ZERO, (compare(m, "lt", 0),))


@law("VIIII")
def binom_fac(goal: Goal, x: Term, m: Term, a: Term, b: Term, c: Term) -> Equation:
    conditions = (compare(a, "ge", 0), same(b, m), same(c, a - m))
    right = fac(a) / (fac(b) * fac(c))
    return Equation(make("binom", x, m), right, conditions, (goal.equal(x, cast(a)),))


@law("VI")
def binom_poch(goal: Goal, x: Term, m: Term) -> Equation:
    return Equation(make("binom", x, m), poch(x - cast(m) + 1, m) / fac(m))


@law("VI")
def poch_zero(goal: Goal, x: Term, m: Term) -> Equation:
    return Equation(poch(x, m), ONE, (same(m, 0),))


@law("VII")
def poch_succ(goal: Goal, x: Term, m: Term, b: Term) -> Equation:
    return Equation(poch(x, m), poch(x, b) * (x + cast(b)), (same(m, b + 1), compare(b, "ge", 0)))


@law("VII")
def poch_step(goal: Goal, x: Term, a: Term, b: Term) -> Equation:
    factor = x + cast(a)
    return Equation(poch(x, a), poch(x, b) / factor, (same(b, a + 1),), (goal.nonzero(factor),))


@law("VII")
def poch_fac(goal: Goal, x: Term, m: Term, a: Term) -> Equation:
    right = fac(a + m - 1) / fac(a - 1)
    return Equation(poch(x, m), right, (compare(a, "ge", 1),), (goal.equal(x, cast(a)),))


@law("VIVI")
def poch_split(goal: Goal, x: Term, m: Term, y: Term, a: Term) -> Equation:
    premises = (goal.equal(x, y + cast(a)), goal.not_integer(y))
    return Equation(poch(x, m), poch(y, a + m) / poch(y, a), (), premises)


@law("VI")
def poch_reflect(goal: Goal, x: Term, m: Term) -> Equation:
    return Equation(poch(x, m), power(MINUS_ONE, m) / poch(ONE - x, -m))


@law("VII")
def pow_literal(goal: Goal, z: Term, e: Term, c: Term) -> Equation:
    return Equation(power(z, e), make("npow", z, c), (same(e, c),))


@law("VII")
def pow_succ(goal: Goal, z: Term, e: Term, b: Term) -> Equation:
    return Equation(power(z, e), power(z, b) * z, (same(e, b + 1), compare(b, "ge", 0)))


@law("VIII")
def pow_add(goal: Goal, z: Term, e: Term, a: Term, b: Term) -> Equation:
    return Equation(power(z, e), power(z, a) * power(z, b), (same(e, a + b),), (goal.nonzero(z),))


@law("VII")
def pow_neg(goal: Goal, z: Term, e: Term, a: Term) -> Equation:
    return Equation(power(z, e), ONE / power(z, a), (same(e, -a),))


@law("VIII")
def pow_times(goal: Goal, z: Term, e: Term, a: Term, c: Term) -> Equation:
    return Equation(power(z, e), make("npow", power(z, a), c), (same(e, c * a),))


@law("VIVV")
def pow_mul(goal: Goal, z: Term, e: Term, x: Term, y: Term) -> Equation:
    return Equation(power(z, e), power(x, e) * power(y, e), (), (goal.equal(z, x * y),))


@law("VIVI")
def pow_pow(goal: Goal, z: Term, e: Term, x: Term, a: Term) -> Equation:
    return Equation(power(z, e), power(x, a * e), (), (goal.equal(z, power(x, a)),))


@law("VI")
def one_pow(goal: Goal, z: Term, e: Term) -> Equation:
    return Equation(power(z, e), ONE, (), (goal.equal(z, ONE),))


@law("VI")
def zero_pow(goal: Goal, z: Term, e: Term) -> Equation:
    return Equation(power(z, e), ZERO, (compare(e, "ne", 0),), (goal.equal(z, ZERO),))


@law("VI")
def qfac_negative(goal: Goal, q: Term, a: Term) -> Equation:
    return Equation(qpoch(q, q, a), ZERO, (compare(a, "lt", 0),), (goal.nonzero(q),))


@law("VII")
def qfac_step(goal: Goal, q: Term, a: Term, b: Term) -> Equation:
    right = qpoch(q, q, b) / (ONE - power(q, b))
    return Equation(qpoch(q, q, a), right, (same(b, a + 1),), _regular_base(goal, q))


@law("IIV")
def qbinom_fac(goal: Goal, n: Term, m: Term, q: Term) -> Equation:
    right = qpoch(q, q, n) / (qpoch(q, q, m) * qpoch(q, q, n - m))
    return Equation(make("qbinom", n, m, q), right, (compare(n, "ge", 0),), _regular_base(goal, q))


@law("IIV")
def qbinom_poch(goal: Goal, n: Term, m: Term, q: Term) -> Equation:
    return Equation(make("qbinom", n, m, q), qpoch(power(q, n - m + 1), q, m) / qpoch(q, q, m))


@law("VVI")
def qpoch_zero(goal: Goal, x: Term, q: Term, m: Term) -> Equation:
    return Equation(qpoch(x, q, m), ONE, (same(m, 0),))


@law("VVII")
def qpoch_succ(goal: Goal, x: Term, q: Term, m: Term, b: Term) -> Equation:
    right = qpoch(x, q, b) * (ONE - x * power(q, b))
    return Equation(qpoch(x, q, m), right, (same(m, b + 1), compare(b, "ge", 0)))


@law("VVII")
def qpoch_step(goal: Goal, x: Term, q: Term, a: Term, b: Term) -> Equation:
    factor = ONE - x * power(q, a)
    right = qpoch(x, q, b) / factor
    return Equation(qpoch(x, q, a), right, (same(b, a + 1),), (goal.nonzero(factor),))


@law("VVII")
def qpoch_fac(goal: Goal, x: Term, q: Term, m: Term, a: Term) -> Equation:
    right = qpoch(q, q, a + m - 1) / qpoch(q, q, a - 1)
    premises = (goal.equal(x, power(q, a)), *_regular_base(goal, q))
    return Equation(qpoch(x, q, m), right, (compare(a, "ge", 1),), premises)


@law("VVIVI")
def qpoch_split(goal: Goal, x: Term, q: Term, m: Term, y: Term, a: Term) -> Equation:
    premises = (goal.equal(x, y * power(q, a)), goal.nonzero(q), goal.not_power(y, q))
    return Equation(qpoch(x, q, m), qpoch(y, q, a + m) / qpoch(y, q, a), (), premises)


@law("VVI")
def qpoch_reflect(goal: Goal, x: Term, q: Term, m: Term) -> Equation:
    triangle = make("floor", m * (m - 1), integer(2))
    right = power(-x, m) * power(q, triangle) / qpoch(q / x, q, -m)
    return Equation(qpoch(x, q, m), right, (), (goal.nonzero(x), goal.nonzero(q)))


@law("I")
def sqrt_square(goal: Goal, m: Term) -> Equation:
    return Equation(make("npow", make("sqrt", m), integer(2)), cast(m), (compare(m, "ge", 0),))


def _called(call: Term) -> tuple[Recursion, Term, tuple[Term, ...]]:
    require(call.op == "call", "only a call can be unfolded")
    return call.args[0].atom, call.args[1], call.args[2:]


@law("VI")
def call_first(goal: Goal, call: Term, i: Term) -> Equation:
    f, m, others = _called(call)
    require(i.op == "int" and 0 <= i.atom < len(f.first), "there is no such first value")
    return Equation(call, f.at(f.first[i.atom], (i, *others)), (same(m, i),))


@law("VI")
def call_step(goal: Goal, call: Term, n: Term) -> Equation:
    f, m, others = _called(call)
    conditions = (same(m, n + len(f.first)), compare(n, "ge", 0))
    return Equation(call, f.at(f.step, (n, *others)), conditions)


@law("V")
def call_back(goal: Goal, call: Term) -> Equation:
    f, m, others = _called(call)
    return Equation(call, f.at(f.back, (m, *others)), (compare(m, "lt", 0),))


@law("FII")
def sum_empty(goal: Goal, f: Term, lo: Term, hi: Term) -> Equation:
    return Equation(summed(f, lo, hi), ZERO, (compare(hi, "lt", lo),))


@law("FIII")
def sum_first(goal: Goal, f: Term, lo: Term, hi: Term, after: Term) -> Equation:
    conditions = (compare(lo, "le", hi), same(after, lo + 1))
    return Equation(summed(f, lo, hi), f(lo) + summed(f, after, hi), conditions)


@law("FIII")
def sum_last(goal: Goal, f: Term, lo: Term, hi: Term, before: Term) -> Equation:
    conditions = (compare(lo, "le", hi), same(hi, before + 1))
    return Equation(summed(f, lo, hi), summed(f, lo, before) + f(hi), conditions)


@law("FIIII")
def sum_split(goal: Goal, f: Term, lo: Term, hi: Term, end: Term, start: Term) -> Equation:
    conditions = (compare(lo, "le", start), compare(end, "le", hi), same(start, end + 1))
    return Equation(summed(f, lo, hi), summed(f, lo, end) + summed(f, start, hi), conditions)


@law("FIIFII")
def sum_ext(goal: Goal, f: Term, lo: Term, hi: Term, g: Term, low: Term, high: Term) -> Equation:
    termwise = goal.for_all(
        lambda inner, k: inner.given(compare(low, "le", k), compare(k, "le", high)).equal(
            f(k), g(k)
        )
    )
    conditions = (same(lo, low), same(hi, high))
    return Equation(summed(f, lo, hi), summed(g, low, high), conditions, (termwise,))


@law("II")
def sum_zero(goal: Goal, lo: Term, hi: Term) -> Equation:
    return Equation(summed(make("fun", ZERO), lo, hi), ZERO)


@law("FFII")
def sum_add(goal: Goal, f: Term, g: Term, lo: Term, hi: Term) -> Equation:
    both = make("fun", f.args[0] + g.args[0])
    return Equation(summed(both, lo, hi), summed(f, lo, hi) + summed(g, lo, hi))


@law("VFII")
def sum_scale(goal: Goal, c: Term, f: Term, lo: Term, hi: Term) -> Equation:
    return Equation(summed(make("fun", c * f.args[0]), lo, hi), c * summed(f, lo, hi))


@law("FIIF")
def sum_telescope(goal: Goal, f: Term, lo: Term, hi: Term, g: Term) -> Equation:
    """True for every g. Where g is not an antidifference of f, the last sum keeps the error."""
    error = _lambda(goal, lambda k: f(k) - (g(k + 1) - g(k)))
    right = g(hi + 1) - g(lo) + summed(error, lo, hi)
    return Equation(summed(f, lo, hi), right, (compare(lo, "le", hi + 1),))


@law("FIIIII")
def sum_blocks(goal: Goal, f: Term, lo: Term, hi: Term, c: Term, a: Term, b: Term) -> Equation:
    """Groups the terms c at a time, which splits the index by its residue."""
    blocks = _lambda(goal, lambda j: summed(f, c * j, c * j + c - 1))
    conditions = (compare(c, "ge", 1), same(lo, c * a), same(hi, c * b + c - 1))
    return Equation(summed(f, lo, hi), summed(blocks, a, b), conditions)
