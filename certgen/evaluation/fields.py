"""The fields that the evaluator computes in, and the two ways in which it gives no value."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from math import comb, factorial, inf
from typing import Any

from certgen.kernel.statement import Expr

Number = Fraction | int
Value = Any  # a hashable element: it has +, *, unary minus, natural powers, and is false if 0
MAX_BITS = 4_000_000


class NoValue(ArithmeticError):
    """The expression has no value at the point. `part` is the divisor or function at fault.

    `indices` are the values there of the indices of the sums around it, outermost first.
    """

    def __init__(self, reason: str, part: Expr) -> None:
        super().__init__(reason)
        self.part = part
        self.indices: dict[str, int] = {}


class OutOfReach(Exception):
    """There may be a value, but it cannot be computed exactly, or not at a fair cost."""


class Fractional(OutOfReach):
    """A fraction stands as an exponent or a length, where the kernel takes only an integer."""


class Field(ABC):
    """A field that contains the rationals. The methods with a body are there to be made faster."""

    @abstractmethod
    def number(self, value: Number) -> Value: ...

    @abstractmethod
    def parameter(self, name: str) -> Value:
        """The value of a variable that the point leaves out."""

    @abstractmethod
    def as_number(self, value: Value) -> Number | None:
        """None if the value depends on a parameter."""

    def spend(self, steps: int) -> None:  # noqa: B027
        """Is told of work before it is done, and may refuse it with OutOfReach."""

    def sign(self, value: Value) -> int:
        number = self.as_number(value)
        if number is None:
            raise OutOfReach("a sign depends on a parameter")
        return (number > 0) - (number < 0)

    def irrational(self, function: str, *args: Value) -> Value:
        """The value of pi, sqrt, exp, gamma, sin or cos, at a point where it has one."""
        raise OutOfReach(f"{function} has no exact value")

    def add(self, a: Value, b: Value) -> Value:
        return a + b

    def multiply(self, a: Value, b: Value) -> Value:
        return a * b

    def inverse(self, value: Value) -> Value:
        return value**-1

    def power(self, value: Value, exponent: int) -> Value:
        return value**exponent

    def total(self, values: Iterable[Value]) -> Value:
        return reduce(self.add, values, self.number(0))

    def product(self, values: Iterable[Value]) -> Value:
        """Neighbours are multiplied first, so that the factors are of like length."""
        level = list(values) or [self.number(1)]
        while len(level) > 1:
            level = [*map(self.multiply, level[::2], level[1::2]), *level[len(level) // 2 * 2 :]]
        return level[0]

    def factorial(self, m: int) -> Value:
        return self.number(factorial(m))

    def binomial(self, n: int, m: int) -> Value:
        """For natural n and m."""
        return self.number(comb(n, m))


class Rationals(Field):
    """Python's own numbers, with a budget of `steps`, each of about a microsecond."""

    def __init__(self, steps: float = inf) -> None:
        self.steps = steps

    def number(self, value: Number) -> Number:
        return value

    def parameter(self, name: str) -> Number:
        raise OutOfReach(f"the value depends on the parameter {name}")

    def as_number(self, value: Number) -> Number | None:
        return value

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise OutOfReach("the value takes too long to compute")

    def _paid(self, result: Number) -> Number:
        """Reducing a fraction takes time quadratic in its length."""
        top, bottom = result.numerator.bit_length() >> 9, result.denominator.bit_length() >> 9
        if top or bottom:
            self._reserve(top << 9)
            self.spend(bottom**2 // 8)
        return result

    def _reserve(self, bits: int) -> None:
        if bits > MAX_BITS:
            raise OutOfReach(f"a number has more than {MAX_BITS:,} bits")
        self.spend(bits // 1000)

    def add(self, a: Number, b: Number) -> Number:
        return self._paid(a + b)

    def multiply(self, a: Number, b: Number) -> Number:
        return self._paid(a * b)

    def inverse(self, value: Number) -> Number:
        return Fraction(value.denominator, value.numerator)

    def power(self, value: Number, exponent: int) -> Number:
        self._reserve((max(abs(value.numerator), value.denominator).bit_length() - 1) * exponent)
        return self._paid(value**exponent)

    def factorial(self, m: int) -> int:
        self._reserve(m * m.bit_length())
        self.spend(m // 4)
        return factorial(m)

    def binomial(self, n: int, m: int) -> int:
        length = max(min(m, n - m), 0)
        self._reserve(length * n.bit_length())
        self.spend(length // 4 + (length // 64) ** 2)
        return comb(n, m)
