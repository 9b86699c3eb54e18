"""The exact value of an expression at a point, in any field.

Where kernel/meaning.py gives an expression a value, this is that value. Where it gives none, there
are three outcomes: NoValue if the mathematics has none either, as for 1/0; the value, if it is
plain, as that of 4^(1/2) is; and otherwise OutOfReach, as for 2^(1/2) or a series with no end.
Only the field `Reals` has values for pi, sqrt(2) and their like.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from math import floor

from certgen.evaluation.fields import (
    Field,
    Fractional,
    NoValue,
    Number,
    OutOfReach,
    Rationals,
    Value,
)
from certgen.evaluation.reals import Reals
from certgen.evaluation.sequences import Lacking, Sequences, Symbolic
from certgen.evaluation.support import constant_support
from certgen.expr.kinds import is_only_compared
from certgen.expr.sequences import rewritten
from certgen.expr.trees import affine, free_names, is_call, node, number, variable
from certgen.kernel.limits import MAX_DEGREE
from certgen.kernel.statement import REAL_FUNCTIONS, Expr, argument_kinds, as_sum

__all__ = ["MAX_STEPS", "Evaluator", "NoValue", "OutOfReach", "Point", "evaluate", "holds"]

Point = Mapping[str, Number]
MAX_STEPS = 3_000_000
_HALF = Fraction(1, 2)
# The rational ones, by the multiple of pi/6.
_COSINES: dict[Number, Number] = {
    0: 1,
    2: _HALF,
    3: 0,
    4: -_HALF,
    6: -1,
    8: -_HALF,
    9: 0,
    10: _HALF,
}


class ExcludedBase(OutOfReach):
    """The point is one that the hypotheses on a base q leave out."""


def evaluate(e: Expr, point: Point, steps: int = MAX_STEPS, margin: int = 0) -> Fraction:
    """A sum over all integers is evaluated on its support and `margin` terms beyond."""
    return Fraction(Evaluator(Rationals(steps), margin).value(e, point))


def holds(condition: Expr, point: Point) -> bool:
    return Evaluator(Reals(MAX_STEPS)).holds(condition, point)


class Evaluator:
    """Raises NoValue or OutOfReach. The variables that a point leaves out are the field's."""

    def __init__(self, field: Field, margin: int = 0) -> None:
        self.field, self.margin = field, margin
        self._numeric = self if isinstance(field, Rationals) else Evaluator(Rationals(), margin)
        self._sequences = Sequences(field, self.value)

    def value(self, e: Expr, at: Point) -> Value:
        if e.op == "num":
            return self.field.number(e.value)
        self.field.spend(e.op != "var")
        return VALUES[e.op](self, e, at)

    def holds(self, e: Expr, at: Point) -> bool:
        return CONDITIONS[e.op](self, e, at)

    def number(self, e: Expr, at: Point) -> Number:
        """The value of an expression that has no parameter."""
        value = self._numeric.field.as_number(self._numeric.value(e, at))
        if value is None:
            raise OutOfReach(f"{e} is not known to be rational")
        return value

    def sign(self, e: Expr, at: Point) -> int:
        return self._numeric.field.sign(self._numeric.value(e, at))

    def integer(self, e: Expr, at: Point) -> int:
        """For a place where nothing else makes sense: the end of a range, or a parity test."""
        value = self.number(e, at)
        if value.denominator != 1:
            raise NoValue(f"{e} is {value}, where an integer must stand", e)
        return int(value)

    def length(self, e: Expr, position: int, at: Point) -> int:
        """An argument that counts factors. The gamma function extends `e` to fractions."""
        value = self.number(e.args[position], at)
        if value.denominator != 1:
            raise Fractional(f"{e} is not computed where {e.args[position]} is a fraction")
        return int(value)

    def reciprocal(self, e: Expr, at: Point) -> Value:
        """1/e, which is 0 if a factor of e is the factorial of a negative integer."""
        op, args, field = e.op, e.args, self.field
        if op == "neg":
            return -self.reciprocal(args[0], at)
        if op == "mul":
            return field.multiply(self.reciprocal(args[0], at), self.reciprocal(args[1], at))
        if op == "div":
            top = self.reciprocal(args[0], at)
            return field.multiply(top, _nonzero(self.value(args[1], at), args[1]))
        if op == "if":
            return self.reciprocal(self.branch(e, at), at)
        if op == "pow" and _is_small_literal(args[1]):
            return field.power(self.reciprocal(args[0], at), args[1].value)
        if op == "pow" and args[1].op == "neg" and _is_small_literal(args[1].args[0]):
            return field.power(_nonzero(self.value(args[0], at), args[0]), args[1].args[0].value)
        if op == "qpochhammer" and args[0] == args[1] and self.length(e, 2, at) < 0:
            self._base(e, 1, at)
            return field.number(0)
        if op == "factorial" and self.length(e, 0, at) < 0:
            return field.number(0)
        if is_call(e, "gamma", 1) and _is_pole(field.as_number(self.value(args[0], at))):
            raise OutOfReach(f"{e} divides at a pole")
        return field.inverse(_nonzero(self.value(e, at), args[0] if op == "pow" else e))

    def branch(self, e: Expr, at: Point) -> Expr:
        chosen = e.args[1 if self.holds(e.args[0], at) else 2]
        if chosen.op == "div" and chosen.args == (number(1), number(0)):
            raise NoValue("none of the cases applies", chosen.args[1])
        return chosen

    def span(self, e: Expr, at: Point) -> range:
        """The indices of a sum or product. For a sum over all integers they hold its support."""
        if len(e.args) > 1:
            return range(self.integer(e.args[-2], at), self.integer(e.args[-1], at) + 1)
        support = constant_support(e, {n: v for n, v in at.items() if not isinstance(v, Symbolic)})
        if support is None or any(self._is_beyond(e, at, support[1] + j) for j in (1, 2)):
            raise OutOfReach(f"{e} is not known to have finitely many terms")
        return range(support[0] - self.margin, support[1] + self.margin + 1)

    def _is_beyond(self, e: Expr, at: Point, k: int) -> bool:
        """A support takes lengths for integers, but 1/factorial(n - k/2) is not 0 for odd k."""
        with suppress(NoValue):
            return bool(self.value(e.args[0], {**at, e.name: k}))
        return False

    def total(self, e: Expr, at: Point) -> Value:
        return self.field.total(self._terms(e.args[0], e.name, self.span(e, at), at))

    def _terms(self, body: Expr, index: str, span: range, at: Point) -> Iterator[Value]:
        self.field.spend(max(span.stop - span.start, 0))
        for k in span:
            try:
                yield self.value(body, {**at, index: k})
            except NoValue as fault:
                fault.indices = {index: k, **fault.indices}
                raise

    def _variable(self, e: Expr, at: Point) -> Value:
        value: Value = at.get(e.name)
        if value is None:
            return self.field.parameter(e.name)
        if type(value) is Lacking:
            raise value.value
        return value.value if type(value) is Symbolic else self.field.number(value)

    def _call(self, e: Expr, at: Point) -> Value:
        args: list[Value] = []
        for position, kind in enumerate(argument_kinds(e)):
            if e.definition and is_only_compared(e.definition, position):
                args.append(self.number(e.args[position], at))
            elif kind == "i" or not position:
                args.append(self.length(e, position, at))
            else:
                args.append(self._argument(e, e.args[position], at))
        value = self._sequences.value(e, tuple(args))
        for arg, passed in zip(e.args, args, strict=True):
            if isinstance(passed, Lacking) and arg.op != "var":
                raise OutOfReach(f"{e} does not use {arg}, which has no value")
        return value

    def _argument(self, call: Expr, e: Expr, at: Point) -> Value:
        """A real function may be a constant out of a clause, and then fails only if it is used."""
        try:
            value = self.value(e, at)
        except NoValue as fault:
            if e.op == "var" or (call.definition and e.name in REAL_FUNCTIONS):
                return Lacking(fault)
            raise
        plain = self.field.as_number(value)
        return Symbolic(value) if plain is None else plain

    def _power(self, e: Expr, at: Point) -> Value:
        (base, exponent), field = e.args, self.field
        if exponent.op == "neg" and _is_small_literal(exponent.args[0]):
            return field.power(self.reciprocal(base, at), exponent.args[0].value)
        x, m = self.value(base, at), self.number(exponent, at)
        if m < 0:
            x = field.inverse(_nonzero(x, base))
        if m.denominator != 1:
            x = field.number(_root(field.as_number(x), m, e))
        return field.power(x, abs(m.numerator))

    def _factorial(self, e: Expr, at: Point) -> Value:
        m = self.length(e, 0, at)
        if m < 0:
            raise NoValue(f"{e} is the factorial of {m}", e)
        return self.field.factorial(m)

    def _binomial(self, e: Expr, at: Point) -> Value:
        field, x, m = self.field, self.value(e.args[0], at), self.length(e, 1, at)
        if m < 0:
            return field.number(0)
        top = field.as_number(x)
        if top is None or top.denominator != 1:
            falling = self._run(lambda j: field.add(x, field.number(-j)), m, e)
            return field.multiply(falling, field.inverse(field.factorial(m)))
        if top >= 0:
            return field.binomial(int(top), m)
        reflected = field.binomial(m - int(top) - 1, m)
        return -reflected if m % 2 else reflected

    def _pochhammer(self, e: Expr, at: Point) -> Value:
        field, x = self.field, self.value(e.args[0], at)
        return self._run(lambda j: field.add(x, field.number(j)), self.length(e, 1, at), e)

    def _qpochhammer(self, e: Expr, at: Point) -> Value:
        x, q, m = self.value(e.args[0], at), self._base(e, 1, at), self.length(e, 2, at)
        return self._run(lambda j: self._q_factor(x, q, j), m, e)

    def _qbinomial(self, e: Expr, at: Point) -> Value:
        field, q = self.field, self._base(e, 2, at)
        n, m, one = self.length(e, 0, at), self.length(e, 1, at), field.number(1)
        m = min(m, n - m) if n >= 0 else m
        if m < 0:
            return field.number(0)
        if field.as_number(q) == 1:
            return self._binomial(node("binomial", number(n), number(m)), at)
        if field.as_number(q) == -1:  # the q-analogue of Lucas's theorem
            halved = node("binomial", number(n // 2), number(m // 2))
            return self._binomial(halved, at) if m % 2 <= n % 2 else field.number(0)
        above = self._run(lambda j: self._q_factor(one, q, n - j), m, e)
        below = self._run(lambda j: self._q_factor(one, q, j + 1), m, e)
        return field.multiply(above, field.inverse(below))

    def _base(self, e: Expr, position: int, at: Point) -> Value:
        """A theorem assumes that a base with a variable is not 0 or a root of unity."""
        base = e.args[position]
        q = self.value(base, at)
        if not q or (self.field.as_number(q) in (1, -1) and free_names(base)):
            raise ExcludedBase(f"the base {base} of {e} is 0 or a root of unity")
        return q

    def _q_factor(self, x: Value, q: Value, j: int) -> Value:
        """1 - x*q^j."""
        field = self.field
        shift = field.power(q if j >= 0 else field.inverse(q), abs(j))
        return field.add(field.number(1), -field.multiply(x, shift))

    def _run(self, factor: Callable[[int], Value], length: int, e: Expr) -> Value:
        """factor(0)*...*factor(length - 1), or 1/(factor(-1)*...*factor(length)) if length < 0."""
        self.field.spend(2 * abs(length))
        product = self.field.product(map(factor, range(min(length, 0), max(length, 0))))
        if length < 0 and not product:
            raise NoValue(f"{e} has a zero divisor", e)
        return product if length >= 0 else self.field.inverse(product)

    def _hyper(self, e: Expr, at: Point) -> Value:
        """The kernel's series, which its first entry ends."""
        upper = [self.field.as_number(self.value(entry, at)) for entry in e.args[0].args]
        ends = [-a if a is not None and a <= 0 and a.denominator == 1 else None for a in upper]
        if ends[0] is None:
            raise OutOfReach(f"{e} is not ended by its first entry")
        try:
            return self.total(as_sum(e), at)
        except NoValue as fault:
            k = next(iter(fault.indices.values()), 0)
            if any(end is not None and end < k for end in ends):
                raise OutOfReach(f"{e} is ended by another entry than its first") from None
            raise

    def _outside(self, e: Expr, at: Point) -> Value:
        if is_call(e, "product", 4):
            return self.field.product(self._terms(e.args[0], e.args[1].name, self.span(e, at), at))
        if is_call(e, "abs", 1):
            return self.field.number(abs(Fraction(self.number(e.args[0], at))))
        if is_call(e, "mod", 2) and (modulus := self.number(e.args[1], at)) > 0:
            return self.field.number(Fraction(self.number(e.args[0], at)) % modulus)
        if REAL_FUNCTIONS.get(e.name) == len(e.args):
            return self._real(e, at)
        raise OutOfReach(f"{e} has no exact value")

    def _real(self, e: Expr, at: Point) -> Value:
        field, args = self.field, [self.value(arg, at) for arg in e.args]
        x = field.as_number(args[0]) if args else None
        if e.name == "sqrt" and field.sign(args[0]) < 0:
            if not free_names(e):
                raise OutOfReach(f"{e} may be meant as a complex number")
            raise NoValue(f"{e} is the root of a negative number", e)
        if e.name == "gamma" and _is_pole(x):
            raise NoValue(f"{e} has a pole at {x}", e)
        if e.name == "gamma" and x is not None and x.denominator == 1:
            return field.factorial(int(x) - 1)
        if e.name == "sqrt":
            with suppress(Fractional):
                return field.number(_root(x, Fraction(1, 2), node("pow", e.args[0], e)))
        if x == 0:
            return field.number(int(e.name != "sin"))
        if e.name in ("sin", "cos") and (turn := self._multiple_of_pi(e.args[0], at)) is not None:
            sixths = (6 * turn - 3 * (e.name == "sin")) % 12
            if sixths in _COSINES:
                return field.number(_COSINES[sixths])
        return field.irrational(e.name, *args)

    def _multiple_of_pi(self, e: Expr, at: Point) -> Number | None:
        """e/pi, if that is plainly rational. Only so is sin(n*pi) known to be 0."""
        form = affine(rewritten(e, lambda part: self._folded(part, at)))
        return form.slope("pi") if form and not form.constant else None

    def _folded(self, e: Expr, at: Point) -> Expr:
        if e.op == "var" and isinstance(at.get(e.name), int | Fraction):
            return number(at[e.name])
        return variable("pi") if is_call(e, "pi", 0) else node("list") if e.op == "var" else e


def _is_pole(x: Number | None) -> bool:
    return x is not None and x <= 0 and x.denominator == 1


def _nonzero(value: Value, divisor: Expr) -> Value:
    if not value:
        raise NoValue(f"the divisor {divisor} is 0", divisor)
    return value


def _is_small_literal(exponent: Expr) -> bool:
    """Only such a power is a product of factors, each of which may be a factorial that divides."""
    return exponent.op == "num" and 1 <= exponent.value <= MAX_DEGREE


def _root(x: Number | None, exponent: Number, e: Expr) -> Number:
    """The root of x that a fractional exponent asks for, if it is rational."""
    from flint import fmpz

    degree = exponent.denominator
    if x is not None and x < 0 and degree % 2 == 0 and not free_names(e.args[0]):
        raise NoValue(f"{e.args[1]} is {exponent}, where an integer must stand", e.args[1])
    if x is not None and x >= 0 and degree <= MAX_DEGREE:
        root = Fraction(*(int(fmpz(part).root(degree)) for part in (x.numerator, x.denominator)))
        if root**degree == x:
            return root
    raise Fractional(f"{e} is not computed where {e.args[1]} is a fraction")


Operation = Callable[[Evaluator, Expr, Point], Value]
Test = Callable[[Evaluator, Expr, Point], bool]


def _ordering(compare: Callable[[Number, Number], bool]) -> Test:
    return lambda s, e, at: compare(s.sign(node("sub", *e.args), at), 0)


def _difference(s: Evaluator, e: Expr, at: Point) -> Value:
    return s.field.add(s.value(e.args[0], at), -s.value(e.args[1], at))


def _is_integer(s: Evaluator, e: Expr, at: Point) -> bool:
    return s.number(e.args[0], at).denominator == 1


# Between them, these two have the keys of the kernel's ARGUMENTS, "call" and "outside".
VALUES: dict[str, Operation] = {
    "num": Evaluator.value,
    "var": Evaluator._variable,
    "neg": lambda s, e, at: -s.value(e.args[0], at),
    "add": lambda s, e, at: s.field.add(s.value(e.args[0], at), s.value(e.args[1], at)),
    "sub": _difference,
    "mul": lambda s, e, at: s.field.multiply(s.value(e.args[0], at), s.value(e.args[1], at)),
    "div": lambda s, e, at: s.field.multiply(s.value(e.args[0], at), s.reciprocal(e.args[1], at)),
    "pow": Evaluator._power,
    "floor": lambda s, e, at: s.field.number(floor(s.number(e.args[0], at))),
    "if": lambda s, e, at: s.value(s.branch(e, at), at),
    "factorial": Evaluator._factorial,
    "binomial": Evaluator._binomial,
    "pochhammer": Evaluator._pochhammer,
    "qpochhammer": Evaluator._qpochhammer,
    "qbinomial": Evaluator._qbinomial,
    "harmonic": lambda s, e, at: s.total(as_sum(node("harmonic", number(s.length(e, 0, at)))), at),
    "hyper": Evaluator._hyper,
    "sum": lambda s, e, at: s.total(e, at),
    "sumall": lambda s, e, at: s.total(e, at),
    "call": Evaluator._call,
    "outside": Evaluator._outside,
}
CONDITIONS: dict[str, Test] = {
    "eq": lambda s, e, at: not _difference(s, e, at),
    "ne": lambda s, e, at: bool(_difference(s, e, at)),
    **{op: _ordering(getattr(operator, op)) for op in ("lt", "le", "gt", "ge")},
    "even": lambda s, e, at: s.integer(e.args[0], at) % 2 == 0,
    "odd": lambda s, e, at: s.integer(e.args[0], at) % 2 == 1,
    "natural": lambda s, e, at: _is_integer(s, e, at) and s.number(e.args[0], at) >= 0,
    "integer": _is_integer,
    "real": lambda s, e, at: True,
}
