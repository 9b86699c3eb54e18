"""Creative telescoping: which combination of given multiples of a term is a difference?"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, tee

from certgen.algebra.dispersion import TooLarge, gosper_form
from certgen.algebra.rational import Rational
from certgen.summation.equation import DifferenceEquation
from certgen.summation.solutions import parametrised_solution

MAX_ORDER = 12

Ratios = tuple[tuple[str, Rational], ...]  # (index, ratio), outermost first


@dataclass(frozen=True)
class Telescoper:
    """sum_i coefficients[i]*multipliers[i]*H = g(k+1) - g(k).

    With one index, g = certificate[0]*H. With several, g(k) = sum_t certificate[t]*T(k+t), where T
    is the sum of H over the inner indices, and the equation holds up to terms that telescope there.
    Only if T and its shifts cannot express the multipliers' sums does the certificate involve the
    inner indices too; it then stands inside the inner sums.
    """

    coefficients: tuple[Rational, ...]
    certificate: tuple[Rational, ...]


def telescope(
    ratios: Mapping[str, Rational],
    multipliers: Sequence[Rational],
    indices: Sequence[str],
    is_strict: bool = False,
) -> Telescoper | None:
    """The telescoper whose last non-zero coefficient comes earliest, or None.

    H is the (q-)hypergeometric term with H(v+1)/H(v) = ratios[v]; `indices` has the outermost
    first. The coefficients are coprime polynomials free of the indices, the last one positive.
    If `is_strict`, None rules one out, and a problem past the size limits raises TooLarge.
    """
    try:
        return _remembered(tuple((v, ratios[v]) for v in indices), tuple(multipliers))
    except TooLarge:
        if is_strict:
            raise
        return None


def order_limit(indices: Sequence[str]) -> int:
    """Half as high for a nested sum, where each order costs a search in the inner sum."""
    return MAX_ORDER // 2 if len(indices) > 1 else MAX_ORDER


def shifts(
    multiplier: Rational, name: str, ratio: Callable[[], Rational], step: int = 1
) -> Iterator[Rational]:
    """The shifts of multiplier*H by 0, step, ..., each over H. `ratio` gives H(name + step)/H.

    It is not called for the first, since H need not be hypergeometric in `name` for order 0.
    """
    yield multiplier
    quotient = ratio()
    while True:
        yield (multiplier := multiplier.shift(name, step) * quotient)


def telescopers(
    ratios: Mapping[str, Rational],
    multipliers: Iterable[Rational],
    least: int = 0,
    limit: int | None = None,
    is_strict: bool = False,
) -> Iterator[Telescoper | None]:
    """What `telescope` finds at each order from `least` to the limit. The keys are the indices."""
    indices, taken = list(ratios), []
    limit = order_limit(indices) if limit is None else max(limit, 0)
    for value in islice(multipliers, limit + 1):
        taken.append(value)
        if len(taken) > least:
            yield telescope(ratios, taken, indices, is_strict)


@lru_cache(maxsize=256)  # the branches of a proof ask the same questions
def _remembered(ratios: Ratios, multipliers: tuple[Rational, ...]) -> Telescoper | None:
    return _telescope(tuple((v, ratio.irreducible()) for v, ratio in ratios), multipliers)


def _telescope(ratios: Ratios, multipliers: Sequence[Rational]) -> Telescoper | None:
    if not multipliers:
        return None
    multipliers = [value * value.below() / value.below().irreducible() for value in multipliers]
    if len(ratios) == 1:
        return _one_index(*ratios[0], multipliers)
    for weight in _weights(ratios, multipliers):
        coordinates = _coordinates(ratios, weight, multipliers)
        found = _outer_index(ratios, weight, coordinates) if coordinates else None
        if found:
            padding = (weight.ring.zero,) * (len(multipliers) - len(coordinates))
            return Telescoper(found.coefficients + padding, found.certificate)
        if len(coordinates) == len(multipliers):
            break
    return None


def _one_index(index: str, ratio: Rational, multipliers: Sequence[Rational]) -> Telescoper | None:
    """Gosper's algorithm with parameters. The multipliers' numerators stay on the right side."""
    denominator = ratio.ring.common_denominator(multipliers).part_with(index)
    a, b, c = gosper_form(ratio * denominator / denominator.shift(index, 1), index)
    b, cleared = b.shift(index, -1), denominator * c
    solution = DifferenceEquation(
        [-b, a], [value * cleared for value in multipliers], index
    ).first_solution()
    if solution is None:
        return None
    coefficients, y = solution
    return Telescoper(tuple(coefficients), ((b * y / cleared).cancelled(),))


def _weights(ratios: Ratios, multipliers: Sequence[Rational]) -> Iterator[Rational]:
    """Candidates for a w such that the shifts of U, the inner sum of w*H, express all the sums."""
    ring, inner = multipliers[0].ring, [index for index, _ in ratios[1:]]
    parts = list(dict.fromkeys([ring.one, *(value.part_with(*inner) for value in multipliers)]))
    yield from parts
    if len(parts) > 1:  # a generic combination generates whatever its parts do
        k = ring.generator(ratios[0][0])
        yield ring.total(part * k**i for i, part in enumerate(parts))


@lru_cache(maxsize=64)
def _inner_recurrence(
    ratios: Ratios, weight: Rational
) -> tuple[tuple[Rational, ...], tuple[Rational, ...]] | None:
    """The least p with sum_t p[t]*U(k+t) = 0, and the multipliers of all its terms but the last."""
    index, ratio = ratios[0]
    moved, again = tee(shifts(weight, index, lambda: ratio))
    found = next(filter(None, telescopers(dict(ratios[1:]), moved, is_strict=True)), None)
    if found is None:
        return None
    return (found.coefficients, tuple(islice(again, len(found.coefficients) - 1)))


def _coordinates(
    ratios: Ratios, weight: Rational, multipliers: Sequence[Rational]
) -> list[list[Rational]]:
    """Each multiplier's inner sum in terms of U(k), U(k+1), ..., up to the first that has none."""
    recurrence, rows = _inner_recurrence(ratios, weight), []
    for value in multipliers if recurrence else ():
        inside = value.part_with(*(index for index, _ in ratios[1:])) if value else weight
        row = _in_basis(ratios, weight, inside)
        if row is None:
            break
        rows.append([entry * value / inside for entry in row])
    return rows


@lru_cache(maxsize=256)
def _in_basis(ratios: Ratios, weight: Rational, value: Rational) -> tuple[Rational, ...] | None:
    recurrence = _inner_recurrence(ratios, weight)
    assert recurrence
    basis, ring = recurrence[1], value.ring
    if value == weight:
        return tuple(ring.zero if t else ring.one for t in range(len(basis)))
    found = _telescope(ratios[1:], [*basis, value])
    if found is None or not found.coefficients[-1]:
        return None
    *others, last = found.coefficients
    return tuple((-c / last.irreducible()).cancelled() for c in others)


def _outer_index(
    ratios: Ratios, weight: Rational, coordinates: list[list[Rational]]
) -> Telescoper | None:
    """Solve g(k+1) - g(k) = sum_t f[t]*U(k+t) for g = sum_t y[t]*U(k+t), with f[t] linear in c.

    With r the order of p, comparing coefficients gives y[t](k) = y[t-1](k+1) - p[t]*w - f[t] for a
    rational w that solves the adjoint equation: sum_t (p[t]*w + f[t])(k + r - t) = 0.
    """
    recurrence = _inner_recurrence(ratios, weight)
    assert recurrence
    p, index, ring = recurrence[0], ratios[0][0], weight.ring
    order = len(p) - 1
    adjoint = [p[order - j].shift(index, j) for j in range(order + 1)]
    sides = [
        -ring.total(f.shift(index, order - t) for t, f in enumerate(row)) for row in coordinates
    ]
    solution = parametrised_solution(adjoint, sides, index)
    if solution is None:
        return None
    (c, w), y, certificate = solution, ring.zero, []
    for t in range(order):
        f = [-factor * row[t] for factor, row in zip(c, coordinates, strict=True)]
        if t < order - 1:
            y = ring.total([y.shift(index, 1), -p[t] * w, *f])
        else:
            y = (p[order] * w).shift(index, -1)
        certificate.append(y * weight.shift(index, t))
    return Telescoper(tuple(c), tuple(certificate) or (ring.zero,))
