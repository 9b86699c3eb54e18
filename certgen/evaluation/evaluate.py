"""The exact value of an expression at a point, as the language defines it."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import comb, factorial, floor

from certgen.evaluation.support import constant_support
from certgen.kernel.statement import Expr, as_sum, variable_uses

Number = Fraction | int
Point = Mapping[str, Number]
MAX_STEPS = 3_000_000
MAX_BITS = 2_000_000
MAX_LENGTH = 50_000
COMPARISONS = {op: getattr(operator, op) for op in ("eq", "ne", "lt", "le", "gt", "ge")}


class NoValue(ArithmeticError):
    """The expression has no value at the point. `part` is the divisor or function at fault."""

    def __init__(self, reason: str, part: Expr) -> None:
        super().__init__(reason)
        self.part = part


class OutOfReach(Exception):
    """The value cannot be computed exactly, or not at a fair cost."""


def evaluate(e: Expr, point: Point, steps: int = MAX_STEPS, margin: int = 0) -> Fraction:
    """A sum over all integers is evaluated on its support and `margin` terms beyond."""
    return Fraction(_Evaluator(steps, margin).value(e, point))


def holds(condition: Expr, point: Point) -> bool:
    return _Evaluator(MAX_STEPS).holds(condition, point)


class _Evaluator:
    def __init__(self, steps: int, margin: int = 0) -> None:
        self.steps, self.margin = steps, margin

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0 or steps > MAX_LENGTH:
            raise OutOfReach("the value takes too long to compute")

    def paid(self, result: Number) -> Number:
        """Reducing a fraction takes time quadratic in its length."""
        self.spend((result.denominator.bit_length() >> 9) ** 2 // 8)
        return result

    def holds(self, e: Expr, at: Point) -> bool:
        if e.op in ("even", "odd"):
            return self.integer(e.args[0], at) % 2 == (e.op == "odd")
        return bool(COMPARISONS[e.op](self.value(e.args[0], at), self.value(e.args[1], at)))

    def integer(self, e: Expr, at: Point) -> int:
        value = self.value(e, at)
        if value.denominator != 1:
            raise NoValue(f"{e} is {value}, where an integer must stand", e)
        return int(value)

    def value(self, e: Expr, at: Point) -> Number:
        op, args = e.op, e.args
        if op in ("num", "var"):
            return at[e.name] if op == "var" else e.value
        self.spend(1)
        if op in ("add", "sub", "mul"):
            return self.paid(
                getattr(operator, op)(self.value(args[0], at), self.value(args[1], at))
            )
        if op == "neg":
            return -self.value(args[0], at)
        if op == "div":
            return self.value(args[0], at) * self.reciprocal(args[1], at)
        if op == "if":
            return self.value(args[1 if self.holds(args[0], at) else 2], at)
        if op == "floor":
            return floor(self.value(args[0], at))
        if op == "pow":
            return self.power(args[0], self.integer(args[1], at), at)
        if op == "hyper" and self.value(args[0].args[0], at) > 0:
            raise OutOfReach(f"{e} does not terminate")
        if op in ("hyper", "harmonic"):
            return self.value(as_sum(e), at)
        if op in ("sum", "sumall"):
            return self.total(e, at)
        if op == "outside":
            raise OutOfReach(f"{e} has no exact value")
        return self.product(e, at)

    def reciprocal(self, e: Expr, at: Point) -> Number:
        """1/e, which is 0 if a factor of e is the factorial of a negative integer."""
        op, args = e.op, e.args
        if op == "mul":
            return self.reciprocal(args[0], at) * self.reciprocal(args[1], at)
        if op == "neg":
            return -self.reciprocal(args[0], at)
        if op == "div":
            bottom = self.value(args[1], at)
            self.invert(bottom, args[1])
            return self.reciprocal(args[0], at) * bottom
        if op == "if":
            return self.reciprocal(args[1 if self.holds(args[0], at) else 2], at)
        if op == "pow" and (exponent := self.integer(args[1], at)) > 0:
            return self.power(args[0], -exponent, at)
        is_factorial = op == "factorial" or (op == "qpochhammer" and args[0] == args[1])
        if is_factorial and self.integer(args[-1], at) < 0:
            return 0
        return self.invert(self.value(e, at), e)

    def invert(self, value: Number, e: Expr) -> Number:
        if not value:
            raise NoValue(f"the divisor {e} is 0", e)
        return Fraction(value.denominator, value.numerator)

    def power(self, base: Expr, exponent: int, at: Point) -> Number:
        value = self.value(base, at) if exponent >= 0 else self.reciprocal(base, at)
        bits = max(abs(value.numerator), value.denominator).bit_length() - 1
        if bits * abs(exponent) > MAX_BITS:
            raise OutOfReach(f"a power of {base} is too large to compute")
        self.spend(bits * abs(exponent) // 1000)
        return self.paid(value ** abs(exponent))

    def total(self, e: Expr, at: Point) -> Number:
        if len(e.args) == 3:
            lo, hi = (self.integer(end, at) for end in e.args[1:])
        else:
            free = {name: at[name] for name, _ in variable_uses(e)}
            support = constant_support(e, free)
            if support is None:
                raise OutOfReach(f"{e} is not known to have finitely many terms")
            lo, hi = support[0] - self.margin, support[1] + self.margin
        self.spend(max(hi - lo, 0))
        total: Number = 0
        for k in range(lo, hi + 1):
            total = self.paid(total + self.value(e.args[0], {**at, e.name: k}))
        return total

    def multiply(self, factors: Iterable[Number], length: int, e: Expr) -> Number:
        """The product for a positive length, and its reciprocal for a negative one."""
        result: Number = 1
        for factor in factors:
            result *= factor
            self.spend(
                2 + result.denominator.bit_length() // 100 + result.numerator.bit_length() // 500
            )
        if length < 0 and not result:
            raise NoValue(f"{e} has a zero divisor", e)
        return result if length >= 0 else 1 / Fraction(result)

    def product(self, e: Expr, at: Point) -> Number:
        op, args = e.op, e.args
        x = self.value(args[0], at)
        m = self.integer(args[1 if op == "qbinomial" else -1], at)
        steps = range(min(m, 0), max(m, 0))
        if op == "factorial":
            if m < 0:
                raise NoValue(f"{e} is the factorial of {m}", e)
            self.spend(m // 4)
            return factorial(m)
        if op in ("binomial", "qbinomial") and m < 0:
            return 0
        if op == "binomial" and x.denominator == 1:
            self.spend(min(m, abs(int(x) - m)) // 4)
            return comb(int(x), m) if x >= 0 else (1 - m % 2 * 2) * comb(m - int(x) - 1, m)
        if op == "binomial":
            return self.multiply((Fraction(x - j) / (j + 1) for j in steps), m, e)
        if op == "pochhammer":
            return self.multiply((x + j for j in steps), m, e)
        base = args[2 if op == "qbinomial" else 1]
        q = Fraction(self.value(base, at))
        if q in (0, 1, -1):
            raise OutOfReach(f"the base {base} of {e} is 0 or a root of unity")
        if op == "qpochhammer":
            return self.multiply((1 - x * q**j for j in steps), m, e)
        top = self.integer(args[0], at)
        self.spend(abs(top))
        return self.multiply(((1 - q ** (top - j)) / (1 - q ** (j + 1)) for j in steps), m, e)
