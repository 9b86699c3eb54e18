"""What it costs Lean's kernel to test a polynomial for zero, and which variables it should pack.

A packed variable is replaced by a power of two. That leaves the kernel fewer monomials to handle,
and gives GMP longer numbers.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import comb, log2, prod
from operator import add, mul

# Rough microseconds. The kernel keeps all that it computes, so its memory grows in proportion.
_WALK = 15  # for each node, to bound a degree or the coefficients
_MONOMIAL = 30  # to add or multiply two
_BIT = 0.002  # of a number
_MAX_PACKED_BITS = 1 << 26

_Bounds = tuple[tuple[int, ...], int, int]  # the degrees, the total degree and the monomials


@dataclass(frozen=True, eq=False)
class Size:
    """Upper bounds on an expression, once it is multiplied out in the atoms."""

    degrees: Mapping[int, int]  # in each variable
    degree: int  # in all of them together
    bits: float = 0  # of the sum of the coefficients' absolute values
    monomials: int = 1
    work: int = 0  # operations on monomials, with nothing packed
    nodes: int = 1
    operands: tuple[Size, ...] = ()
    multiplies: bool = False

    def __add__(self, other: Size) -> Size:
        low, high = sorted((self.bits, other.bits))
        bits, degree = high + log2(1 + 2 ** (low - high)), max(self.degree, other.degree)
        return self._joined(other, self._merged(other, max), degree, bits, multiplies=False)

    def __mul__(self, other: Size) -> Size:
        degrees, degree = self._merged(other, add), self.degree + other.degree
        return self._joined(other, degrees, degree, self.bits + other.bits, multiplies=True)

    def __pow__(self, n: int) -> Size:
        if self.monomials == 1 or n == 0:
            degrees = {v: d * n for v, d in self.degrees.items()}
            return Size(degrees, self.degree * n, self.bits * n)
        power = self
        for _ in range(n - 1):  # as Lean does it
            power *= self
        return power

    def _merged(self, other: Size, merge: Callable[[int, int], int]) -> dict[int, int]:
        degrees = dict(self.degrees)
        for v, d in other.degrees.items():
            degrees[v] = merge(degrees.get(v, 0), d)
        return degrees

    def _joined(
        self, other: Size, degrees: dict[int, int], degree: int, bits: float, multiplies: bool
    ) -> Size:
        a, b = self.monomials, other.monomials
        work = a * b if multiplies else a + b
        monomials = min(work, _room(list(degrees.values()), degree)) if work > 1 else 1
        work, nodes = work + self.work + other.work, self.nodes + other.nodes + 1
        return Size(degrees, degree, bits, monomials, work, nodes, (self, other), multiplies)


def number_size(value: int) -> Size:
    return Size({}, 0, log2(abs(value) or 1))


def packed_variables(size: Size) -> list[int]:
    """The quickest choice. The commonest variable comes first, so most numbers stay short."""
    if size.work * _MONOMIAL <= size.nodes * (_MONOMIAL + 4 * _WALK):
        return []
    nodes = _distinct_nodes(size)
    uses = Counter([v for node in nodes for v in node.degrees])
    order = [v for v, _ in uses.most_common() if size.degrees.get(v)]

    def bounds(node: Size) -> _Bounds:
        return tuple([node.degrees.get(v, 0) for v in order]), node.degree, node.monomials

    known = {node: bounds(node) for node in nodes}
    operations = Counter(
        [(n.multiplies, known[n.operands[0]], known[n.operands[1]]) for n in nodes if n.operands]
    )
    places = list(accumulate([size.degrees[v] + 1 for v in order], mul, initial=int(size.bits) + 1))

    def cost(count: int) -> float:
        walks = _WALK * (count + 3) if count else 0
        return sum([n * (walks + _cost(places[:count], *step)) for step, n in operations.items()])

    counts = [count for count, bits in enumerate(places) if bits <= _MAX_PACKED_BITS]
    return order[: min(counts, key=cost, default=0)]


def _distinct_nodes(size: Size) -> list[Size]:
    nodes, seen = [size], {size}
    for node in nodes:
        for operand in node.operands:
            if operand not in seen:
                seen.add(operand)
                nodes.append(operand)
    return nodes


def _cost(places: Sequence[int], multiplies: bool, a: _Bounds, b: _Bounds) -> float:
    """Of one operation. `places` has the first bit of each packed variable."""
    count = len(places)
    terms = [
        min(monomials, _room(degrees[count:], degree)) for degrees, degree, monomials in (a, b)
    ]
    bits = [sum(map(mul, places, degrees)) for degrees, _, _ in (a, b)]
    if multiplies:
        return prod(terms) * (_MONOMIAL * min(*terms, 2) + _BIT * sum(bits))
    return sum(terms) * (_MONOMIAL + _BIT * max(bits)) / 2


def _room(degrees: Sequence[int], degree: int) -> int:
    """How many monomials fit within these degrees."""
    present = [d + 1 for d in degrees if d]
    return min(prod(present), comb(degree + len(present), degree))
