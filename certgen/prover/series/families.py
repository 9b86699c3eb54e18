"""Families of series that obey a recurrence of order 1 under every shift of their parameters.

Some have a closed form, which one shift shows. Along a shift of the others the boundary terms make
a faster series, whose term is a known quotient of gamma functions. So both can be matched with a
given term, parameter by parameter and modulo 1. The match is made in integers, at one generic
point.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, partial
from itertools import combinations, islice, product
from math import lcm, prod
from operator import mul

from flint import fmpq_poly, fmpz_poly

from certgen.algebra.rational import Rational
from certgen.evaluation.points import generic_values
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ONE, ZERO, substituted
from certgen.expr.trees import affine, from_affine, variable
from certgen.kernel.series.formulas import apply, joined, regular
from certgen.kernel.statement import Expr
from certgen.prover.series.reduction import Candidate, Share
from certgen.prover.series.setting import Setting
from certgen.prover.series.shifting import Evaluation, Shift
from certgen.prover.series.table import formula
from certgen.prover.series.terms import Coefficients, Ratio, offsets, without_quotients
from certgen.runtime.errors import Stuck
from certgen.summation.terms import HypergeometricTerm, NotHypergeometric

Values = tuple[Affine, ...]
MAX_MOVE = 6  # in all, from one member of a family to a contiguous one
MEMBERS = 4  # of each class modulo 1, that are tried
MAX_GRID = 8_000
_SCALE = 2**6 * 3**3 * 5 * 7


def _forms(text: str) -> Values:
    return tuple(affine(formula(word)) or Affine() for word in text.split())


@dataclass(frozen=True, eq=False)
class Family:
    """The sum of z^k*(tops)_k/(bottoms)_k, times 1 + 2*k/a if it is `poised`.

    It converges if `margin` is positive. `gains` and `losses` are the gamma functions above and
    below in the term of the faster series. The `alike` last parameters can be permuted.
    """

    names: str
    z: int | None  # None if it is free
    tops: Values
    bottoms: Values
    margin: str
    alike: int
    poised: bool = False
    gains: Values = ()
    losses: Values = ()
    doubled: bool = False  # the bottoms have the length 2*k

    def term(self, z: Expr, values: Mapping[str, Affine], k: str) -> Expr:
        def rising(forms: Values, length: Expr) -> list[Expr]:
            return [apply("pochhammer", from_affine(_at(f, values)), length) for f in forms]

        above = rising(self.tops, variable(k)) + [apply("pow", z, k)] * (z != ONE)
        below = rising(self.bottoms, apply("mul", 2, k) if self.doubled else variable(k))
        if self.poised:
            above.append(from_affine(values["a"] + Affine({k: 2})))
            below.append(from_affine(values["a"]))
        return apply("div", joined("mul", above), joined("mul", below))


def _at(form: Affine, values: Mapping[str, Affine]) -> Affine:
    return sum(
        (values[name] * c for name, c in form.slopes.items()), Affine(constant=form.constant)
    )


def _poised(others: str, z: int, margin: str, *, weight: bool, closed: bool) -> Family:
    tops, bottoms = _forms(" ".join(others)), _forms(" ".join(f"1+a-{x}" for x in others))
    if closed:
        tops, bottoms = (*_forms("a"), *tops), (*_forms("1"), *bottoms)
        return Family("a" + others, z, tops, bottoms, margin, len(others), weight)
    pairs = _forms(" ".join(f"1+a-{x}-{y}" for x, y in combinations(others, 2)))
    losses = bottoms + _forms(margin) * (z == 1)
    return Family("a" + others, z, tops, bottoms, margin, len(others), True, tops + pairs, losses)


CLOSED = (
    Family("cab", 1, _forms("a b"), _forms("1 c"), "c-a-b", 2),  # Gauss
    _poised("b", -1, "1-2*b", weight=False, closed=True),  # Kummer
    _poised("bc", 1, "2+a-2*b-2*c", weight=False, closed=True),  # Dixon
    _poised("bc", -1, "2+a-2*b-2*c", weight=True, closed=True),  # Dougall, in the limit
    _poised("bcd", 1, "1+a-b-c-d", weight=True, closed=True),  # Dougall
)
SOURCES = (
    Family("ac", None, _forms("a"), _forms("c"), "c-a", 0, False, _forms("a c-a"), _forms("c")),
    _poised("bcde", 1, "1+2*a-b-c-d-e", weight=True, closed=False),
    _poised("bcd", -1, "2+3*a-2*b-2*c-2*d", weight=True, closed=False),
    Family(
        "cdab", 1, _forms("a b"), _forms("c d"), "c+d-a-b-1", 2, False,
        _forms("a b c-a c-b d-a d-b"), _forms("c d c+d-a-b-1"),
    ),
    Family(
        "cab", 4, _forms("a b"), _forms("c"), "c-a-b-1/2", 2, False,
        _forms("c-2*a c-2*b"), _forms("c c-a-b-1/2"), doubled=True,
    ),
)  # fmt: skip


@cache
def _shifts(family: Family) -> list[tuple[int, ...]]:
    """The small ones, the smallest first, up to symmetry."""
    size = len(family.names)
    if family.doubled:
        return [tuple(int(name == "c") for name in family.names)]
    every = product(range(5), repeat=size)
    tail = slice(size - family.alike, size)
    found = [s for s in every if any(s) and sorted(s[tail]) == list(s[tail])]
    return sorted((s for s in found if _slopes(family, family.bottoms, s) >= [0]), key=sum)


def _slopes(family: Family, forms: Values, shift: Sequence[int]) -> list[int]:
    return sorted(sum(map(mul, _row(family.names, form), shift)) for form in forms)


@cache
def _row(names: str, form: Affine) -> list[int]:
    return [int(form.slope(name)) for name in names]


@cache
def _speed(family: Family, shift: tuple[int, ...]) -> Fraction:
    """The size of the faster series' rate."""
    above, below = (
        prod((Fraction(abs(m)) ** m for m in _slopes(family, forms, shift) if m), start=Fraction(1))
        for forms in (family.gains, family.losses)
    )
    return above / below / (2 if family.doubled else 1)


class Matcher:
    """Finds the members of the families that are similar to one term."""

    def __init__(
        self,
        setting: Setting,
        space: Coefficients,
        term: HypergeometricTerm,
        k: str,
        evaluate: Evaluation,
    ) -> None:
        self.setting, self.space, self.k, self.evaluate = setting, space, k, evaluate
        self.n = setting.with_index(k).fresh("n")
        core = without_quotients(term.ratio(k), k)[0]
        self.shape, found = Ratio.of(core, k), offsets(core, k)
        self.is_fit = found is not None and not self.shape.excess
        self.written = offsets(term.core().ratio(k), k) or Counter()
        poles = offsets(term.coefficient.below(), k) or Counter()
        self.seen = list(dict.fromkeys([*self.written, *poles, *(found or ())]))
        self.point = generic_values(sorted({name for a in self.seen for name in a.slopes}))
        self.unit = _SCALE * lcm(*(a.at(self.point).denominator for a in self.seen))
        self.wanted = _cancelled((self._scaled(a) % self.unit, e) for a, e in (found or {}).items())

    def _scaled(self, a: Affine) -> int:
        return int(a.at(self.point) * self.unit)

    def closed(self) -> Iterator[Candidate]:
        pool = self._distinct([*self.seen, *_forms("1 1/2")])
        for family in CLOSED if self.is_fit else ():
            if self.shape.rate != self.space.ring.constant(family.z or 0):
                continue
            factors = [(f, 1, 1) for f in family.tops] + [(f, 1, -1) for f in family.bottoms]
            z = self.space.expr(self.shape.rate)
            members = [
                values
                for base in self._matches(family, pool, factors, family.alike)
                for values in self._members(family, base, ())
            ]
            for values in sorted(members, key=partial(self._distance, family)):
                shares = partial(self._closed_shares, family, z, values)
                yield Candidate(family.term(z, values, self.k), shares)

    def _distance(self, family: Family, values: Mapping[str, Affine]) -> int:
        rest = Counter(self.written)
        rest.subtract(_at(form, values) for form in family.tops)
        rest.update(_at(form, values) for form in family.bottoms)
        return sum(map(abs, rest.values()))

    def _closed_shares(self, family: Family, z: Expr, values: Mapping[str, Affine]) -> list[Share]:
        failure = Stuck("no shift of the parameters leaves the series a multiple of itself")
        for step in _shifts(family):
            keeps_factorial = not any(step[1:])
            shift = self._shifted(family, z, values, step) if keeps_factorial else None
            if shift and shift.accelerated == ZERO:
                return [(ONE, shift.closed_value(self.evaluate), 1)]
        raise failure

    def accelerated(self) -> Iterator[Candidate]:
        for pool in self._pools() if self.is_fit and self.wanted else ():
            for family in SOURCES:
                for step in _shifts(family) if len(pool) ** len(family.names) <= MAX_GRID else ():
                    for z in self._arguments(family, step):
                        yield from self._along(family, self.space.expr(z), pool, step)

    def _arguments(self, family: Family, step: tuple[int, ...]) -> list[Rational]:
        """The values of z at which this shift may give the term's rate."""
        rate, ring = self.shape.rate, self.space.ring
        if family.z is not None:
            fits = not rate.factors and _speed(family, step) == abs(rate.constant) < 1
            return [ring.constant(family.z)] * fits
        a, c = step
        if step == (0, 1) and rate - 1:  # Euler's transformation
            is_inside = self.setting.holds(apply("le", self.space.expr(rate * 2), 1))
            return [rate / (rate - 1)] * is_inside
        if rate.factors or not 0 < a < c:
            return []
        w, z = rate.constant / _speed(family, step), fmpz_poly([0, 1])
        roots = fmpq_poly(z**c * w.denominator - (z - 1) ** (c - a) * w.numerator).roots()
        return [ring.constant(Fraction(int(x.p), int(x.q))) for x, _ in roots if -1 <= x < 1]

    def _along(
        self, family: Family, z: Expr, pool: list[Affine], step: tuple[int, ...]
    ) -> Iterator[Candidate]:
        signed = [(f, 1) for f in family.gains] + [(f, -1) for f in family.losses]
        factors = [(f, _slopes(family, (f,), step)[0], e) for f, e in signed]
        moving = tuple(f for f, slope, _ in factors if slope > 0)
        alike = sum(x == step[-1] for x in step[len(step) - family.alike :])
        for base in self._matches(family, pool, factors, alike):
            for values in islice(self._members(family, base, moving), MEMBERS if self.point else 1):
                shift = self._shifted(family, z, values, step)
                if shift and shift.accelerated != ZERO:
                    term = substituted(shift.accelerated, {self.n: variable(self.k)})
                    yield Candidate(term, partial(self._accelerated_shares, shift))

    def _accelerated_shares(self, shift: Shift) -> list[Share]:
        return [(ONE, shift.accelerated_value(self.evaluate), 1)]

    def _shifted(
        self, family: Family, z: Expr, values: Mapping[str, Affine], step: Sequence[int]
    ) -> Shift | None:
        moved = {
            x: values[x] + Affine({self.n: m}) for x, m in zip(family.names, step, strict=True)
        }
        with suppress(NotHypergeometric):  # a pole at k = 0
            return Shift.of(self.setting, family.term(z, moved, self.k), self.n, self.k)
        return None

    def _pools(self) -> Iterator[list[Affine]]:
        """Values for the parameters, from the fewest on."""
        denominator = 2 * lcm(*(a.constant.denominator for a in self.seen))
        if self.point:
            scaled = [a * Fraction(m, 2) for a in self.seen if a.slopes for m in (2, -1, 1)]
            halves = [a + Fraction(j, 2) for a in (Affine(constant=1), *scaled) for j in (0, -1)]
            yield self._distinct(halves)
        for d in (d for d in (2, 4, 3, 6) if denominator % d == 0 and not self.point):
            yield [Affine(constant=Fraction(j, d)) for j in range(d, 0, -1)]

    def _distinct(self, values: Sequence[Affine]) -> list[Affine]:
        """One of each class modulo 1. A number is taken from (0, 1]."""
        plain = [a if a.slopes else Affine(constant=1 - (-a.constant) % 1) for a in values]
        return list({self._scaled(a) % self.unit: a for a in reversed(plain)}.values())[::-1]

    def _matches(
        self,
        family: Family,
        pool: Sequence[Affine],
        factors: Sequence[tuple[Affine, int, int]],
        alike: int,
    ) -> Iterator[Values]:
        """Where the gamma(form + slope*k)^exponent have the term's ratio, modulo 1."""
        unit, size = self.unit, len(family.names)
        numbers = [self._scaled(a) for a in pool]
        rows = [
            (_row(family.names, f), int(f.constant * unit), slope, e)
            for f, slope, e in factors
            if slope
        ]
        for chosen in product(range(len(pool)), repeat=size):
            if sorted(chosen[size - alike :]) != list(chosen[size - alike :]):
                continue
            found = []
            for row, constant, m, e in rows:
                u = constant + sum(c * numbers[i] for c, i in zip(row, chosen, strict=True))
                found += [((u + j * unit) // m % unit, e if m > 0 else -e) for j in range(abs(m))]
            if _cancelled(found) == self.wanted:
                yield tuple(pool[i] for i in chosen)

    def _members(
        self, family: Family, base: Values, positive: Values
    ) -> Iterator[dict[str, Affine]]:
        """The nearest few, contiguous to `base`, whose series has terms and converges."""
        margin = _forms(family.margin)
        needed = (
            *margin,
            *positive,
            *family.bottoms * bool(positive),
            *_forms("a") * family.poised,
        )
        count = 0
        for move in _moves(len(base), bool(self.point)):
            values = {x: a + j for x, a, j in zip(family.names, base, move, strict=True)}
            tests = [apply("gt", from_affine(_at(f, values)), 0) for f in needed]
            tests += [regular(from_affine(_at(f, values))) for f in family.bottoms]
            numbers = [a for f in needed if not (a := _at(f, values)).slopes]
            if all(a.constant > 0 for a in numbers) and all(map(self.setting.holds, tests)):
                yield values
                if (count := count + 1) == MEMBERS:
                    return


@cache
def _moves(size: int, is_signed: bool) -> list[tuple[int, ...]]:
    most = 2 if is_signed else MAX_MOVE
    every = product(range(-most * is_signed, most + 1), repeat=size)
    moves = [move for move in every if sum(map(abs, move)) <= most]
    return sorted(moves, key=lambda move: sum(map(abs, move)))


def _cancelled(factors: Iterable[tuple[int, int]]) -> dict[int, int]:
    exponents: dict[int, int] = {}
    for value, exponent in factors:
        exponents[value] = exponents.get(value, 0) + exponent
    return {value: exponent for value, exponent in exponents.items() if exponent}
