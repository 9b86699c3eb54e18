"""Real numbers, exact while they are rational and otherwise between rigorous bounds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from flint import arb, ctx, fmpq

from certgen.evaluation.fields import Number, OutOfReach, Rationals, Value

PRECISION = 512  # bits
SHOWN_DIGITS = 12


def _ball(value: Enclosure | Number) -> Any:
    if isinstance(value, Enclosure):
        return value.ball
    return arb(fmpq(value.numerator, value.denominator))


class Enclosure:
    """A real number that lies in an arb ball. Whether it is 0 may be out of reach."""

    def __init__(self, operation: Callable[..., Any], *operands: Enclosure | Number) -> None:
        with ctx.workprec(PRECISION):
            self.ball = operation(*map(_ball, operands))
        if not self.ball.is_finite():
            raise OutOfReach("a real number has no finite bounds")

    def sign(self) -> int:
        if self.ball.contains(0):
            raise OutOfReach("a real number cannot be told from 0")
        return 1 if self.ball > 0 else -1

    def __bool__(self) -> bool:
        return bool(self.sign())

    def __neg__(self) -> Enclosure:
        return Enclosure(lambda a: -a, self)

    def _key(self) -> tuple[Any, ...]:
        return (*self.ball.mid().man_exp(), *self.ball.rad().man_exp())

    def __eq__(self, other: object) -> bool:
        """The same bounds, from which the same bounds follow."""
        return isinstance(other, Enclosure) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())


@dataclass(frozen=True)
class Approximation:
    """The value of a side that is not known to be rational. Its last digit is within one unit."""

    digits: str

    def __str__(self) -> str:
        return f"about {self.digits}"


Shown = Fraction | Approximation


def shown_apart(left: Value, right: Value) -> tuple[Shown, Shown]:
    """Two values that differ, with enough digits to see that."""
    digits = SHOWN_DIGITS
    with ctx.workprec(PRECISION):
        while digits < PRECISION // 4 and _rounded(left, digits) == _rounded(right, digits):
            digits *= 2
        a, b = (
            Approximation(_rounded(v, digits)) if isinstance(v, Enclosure) else Fraction(v)
            for v in (left, right)
        )
    return a, b


def agreeing_digits(left: Value, right: Value) -> int:
    """How many leading digits the two values are known to share."""
    with ctx.workprec(PRECISION):
        a, b = _ball(left), _ball(right)
        error = (
            abs(a - b).upper() / max(abs(a).lower(), abs(b).lower())
            if a != 0 != b
            else abs(a - b).upper()
        )
        return (
            int((-error.log() / arb(10).log()).lower().floor().unique_fmpz())
            if 0 < error < 1
            else 0
        )


def _rounded(value: Value, digits: int) -> str:
    ball = _ball(value)
    return "0" if ball.contains(0) else str(ball.str(digits, radius=False))


class Reals(Rationals):
    """Its values are Python's numbers and enclosures."""

    def _bounded(self, operation: Callable[..., Any], *operands: Value) -> Enclosure:
        self.spend(2)
        return Enclosure(operation, *operands)

    def as_number(self, value: Value) -> Number | None:
        return None if isinstance(value, Enclosure) else value

    def sign(self, value: Value) -> int:
        return value.sign() if isinstance(value, Enclosure) else super().sign(value)

    def add(self, a: Value, b: Value) -> Value:
        if isinstance(a, Enclosure) or isinstance(b, Enclosure):
            return self._bounded(lambda x, y: x + y, a, b)
        return super().add(a, b)

    def multiply(self, a: Value, b: Value) -> Value:
        if isinstance(a, Enclosure) or isinstance(b, Enclosure):
            return 0 if 0 in (a, b) else self._bounded(lambda x, y: x * y, a, b)
        return super().multiply(a, b)

    def inverse(self, value: Value) -> Value:
        if isinstance(value, Enclosure):
            return self._bounded(lambda x: 1 / x, value)
        return super().inverse(value)

    def power(self, value: Value, exponent: int) -> Value:
        if not isinstance(value, Enclosure):
            return super().power(value, exponent)
        # By products, since arb's own power has no bounds for a ball around 0.
        result: Value = 1
        for bit in bin(exponent)[2:]:
            result = self.multiply(self.multiply(result, result), value if bit == "1" else 1)
        return result

    def irrational(self, function: str, *args: Value) -> Enclosure:
        self.spend(30)
        return Enclosure(getattr(arb, function), *args)
