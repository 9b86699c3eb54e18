"""What a method returns, and numbers too large to write down."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import log10


@dataclass(frozen=True)
class Astronomical:
    """A number known by its logarithm."""

    log10: float


Number = int | Astronomical
Quantity = Number | str | list[int]


@dataclass(frozen=True)
class Estimate:
    """`rests_on` names the argument; the `quantities` go by the names that it gives them."""

    n1: Number
    rests_on: str
    quantities: dict[str, Quantity] = field(default_factory=dict)


def logarithm(number: Number) -> float:
    return number.log10 if isinstance(number, Astronomical) else log10(max(number, 1))


def largest(*numbers: Number) -> Number:
    exact = [number for number in numbers if isinstance(number, int)]
    return max(exact) if len(exact) == len(numbers) else max(numbers, key=logarithm)
