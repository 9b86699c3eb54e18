"""The points at which a statement is tried: those that its conditions admit, the simplest first."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import count, cycle, islice, product
from math import ceil, floor
from random import Random

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate, holds
from certgen.expr.inequalities import (
    Inequality,
    Interval,
    at_least_zero,
    eliminated,
    inequalities_of,
    interval_at,
    interval_of,
    is_contradictory,
)
from certgen.expr.trees import free_names, node, number, variable, walk
from certgen.kernel.affine import eliminate, facts_from, to_row
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr, Statement

Values = dict[str, Fraction]
Choice = Callable[[int, Interval], Fraction | None]  # for the parameter at this position

NO_POINT = "the conditions admit no point"
INTEGER_TRIES = 2_500
SIMPLE_TRIES = 100
FAR_REACHES = (20, 20, 40, 40, 80, 80, 80, 160, 160, 400)
_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19)
_DENOMINATORS = (101, 103, 107, 109, 113, 127, 131, 137, 139, 149)
_SIMPLE = [
    Fraction(text) for text in ["1/2", "-1/2", "-1", "0", "1", "3/2", "2", "-2", "1/3", "-5/3"]
]
_MAX_LITERALS = 6
_HAIR = Fraction(1, 1000)


def small_tuples(length: int) -> Iterator[tuple[int, ...]]:
    """All tuples of natural numbers, in order of their largest entry."""
    if not length:
        yield ()
        return
    for largest in count():
        shell = (t for t in product(range(largest + 1), repeat=length) if largest in t)
        yield from sorted(shell, key=sum)


def far_tuples(length: int, reaches: Iterable[int] = FAR_REACHES) -> list[tuple[int, ...]]:
    """A few tuples that miss the zeros of any plain polynomial."""
    random = Random(0)
    return [tuple(random.randrange(reach) for _ in range(length)) for reach in reaches]


def generic_values(names: Sequence[str], seed: int = 0) -> Values:
    """Fractions with unlike denominators, which miss the poles that a parameter can have."""
    random = Random(seed)
    primes = cycle(random.sample(_DENOMINATORS, len(_DENOMINATORS)))
    return {
        name: random.randrange(2, 9) + Fraction(random.randrange(1, p), p)
        for name, p in zip(names, primes, strict=False)
    }


class Points:
    """The points that the conditions of a statement admit."""

    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.integers, self.parameters = statement.variables()
        self.signed = statement.declared("integer")
        tests = statement.tests()
        self.on_parameters = [e for e in tests if free_names(e) & set(self.parameters)]
        self.on_integers = [e for e in tests if e not in self.on_parameters]

    @cached_property
    def _system(self) -> list[Inequality]:
        """What the linear conditions say of the integer variables."""
        rows = eliminated(inequalities_of(self.statement.tests()), self.parameters)
        natural = [at_least_zero(name) for name in self.integers if name not in self.signed]
        return [row.rounded() for row in rows] + natural

    @cached_property
    def _levels(self) -> list[list[Inequality]]:
        """For each integer variable, the inequalities between it and those before it."""
        levels = [self._system]
        for name in reversed(self.integers[1:]):
            levels.insert(0, [row.rounded() for row in eliminated(levels[0], [name])])
        return levels

    def are_plainly_none(self) -> bool:
        if not self.statement.conditions:
            return False
        return is_contradictory(self._levels[0]) or self._are_absurd_to_the_kernel()

    def _are_absurd_to_the_kernel(self) -> bool:
        """It knows parity and floors. That no product of naturals is negative is added here."""
        kinds = [
            node("integer" if n in self.signed else "natural", variable(n)) for n in self.integers
        ]
        try:
            meaning = Meaning(Statement(number(0), number(0), (*kinds, *self.on_integers)))
            rows = facts_from(meaning.facts + meaning.conditions).rows
            products = {u for terms, _ in rows for u, _ in terms if set(u) <= set(meaning.naturals)}
            return eliminate([*rows, *(to_row({unknown: 1}) for unknown in products)]) is None
        except Rejected:
            return False

    def admit(self, point: Mapping[str, int]) -> bool:
        """Whether these values of the integer variables meet the conditions on them."""
        if any(point[name] < 0 for name in self.integers if name not in self.signed):
            return False
        return all(holds(e, point) for e in self.on_integers)

    def plainly_admit(self, point: Mapping[str, int]) -> bool:
        """As `admit`, but False where a condition has no value that can be worked out."""
        try:
            return self.admit(point)
        except (NoValue, OutOfReach):
            return False

    def plainly_meet(self, point: Values) -> bool:
        """Whether the conditions on the parameters are seen to hold."""
        try:
            return all(holds(e, point) for e in self.on_parameters)
        except (NoValue, OutOfReach):
            return False

    def of_integers(self, offsets: Iterable[tuple[int, ...]]) -> Iterator[dict[str, int]]:
        """The points at these distances from the least values, as far as they are in range."""
        for steps in offsets:
            point: dict[str, int] = {}
            for name, level, step in zip(self.integers, self._levels, steps, strict=False):
                interval = interval_at(name, level, point)
                point[name] = _integer_in(interval, step)
                if point[name] not in interval:
                    break
            else:
                yield point

    def near_origin(self, tries: int = INTEGER_TRIES) -> Iterator[dict[str, int]]:
        return self.of_integers(islice(small_tuples(len(self.integers)), tries))

    def generic(self, at: Mapping[str, int]) -> Iterator[Values]:
        """Points that are as unremarkable as the conditions allow, with the integers as given.

        An equation fixes the last of its parameters, so each has its turn at being the last.
        """
        names = self.parameters
        turns = len(names) if any(e.op == "eq" for e in self.on_parameters) else 1
        for seed in range(2 * turns if names else 1):
            order = names[seed % turns :] + names[: seed % turns]
            bases = list(generic_values(order, seed).values())
            yield from self._completed(at, order, lambda i, within: _placed(bases[i], within))  # noqa: B023

    def plain(self, at: Mapping[str, int]) -> Iterator[Values]:
        """Points like the generic ones, in numbers that are easy to read."""
        for exponent in (1, -1) if self.parameters else ():
            values = [Fraction(p) ** exponent for p in islice(cycle(_PRIMES), len(self.parameters))]
            yield from self._completed(at, self.parameters, lambda i, s: _placed(values[i], s))  # noqa: B023

    def special(self, at: Mapping[str, int]) -> Iterator[Values]:
        """Points at which a test or a floor may change: 0, halves, ends and the literals."""
        sides = (self.statement.left, self.statement.right, *self.statement.conditions)
        literals = {e.value for side in sides for e in walk(side) if e.op == "num" and e.value > 2}
        marks = [*sorted(literals)[-_MAX_LITERALS:], *(v for v in at.values() if v > 2)]
        pool = _SIMPLE + [
            s * Fraction(2 * m + h, 2) for m in marks for h in (1, 0, -1) for s in (1, -1)
        ]
        # A floor that is right at the integers is most often wrong just beside one.
        whole = (1, 2, *sorted(literals)[-_MAX_LITERALS:])
        pool += [m + step for m in whole for step in (-_HAIR, _HAIR)]
        pool += _written_fractions(sides)[:_MAX_LITERALS]
        size = len(self.parameters)
        choices = [*islice(small_tuples(size), SIMPLE_TRIES if size > 1 else len(pool) + 8)]
        for steps in choices + (far_tuples(size, [len(pool)] * SIMPLE_TRIES) if size > 1 else []):
            yield from self._completed(at, self.parameters, lambda i, s: _among(pool, s, steps[i]))  # noqa: B023

    def _completed(
        self, at: Mapping[str, int], order: Sequence[str], choose: Choice
    ) -> Iterator[Values]:
        """The point with a value for each parameter in turn, if it meets their conditions."""
        point = {name: Fraction(at[name]) for name in self.integers}
        try:
            for position, name in enumerate(order):
                tests = [_at(e, point) for e in self.on_parameters]
                value = choose(position, interval_of(name, list(inequalities_of(tests))))
                if value is None:
                    return
                point[name] = value
        except (NoValue, OutOfReach):
            return
        if self.plainly_meet(point):
            yield {name: point[name] for name in (*self.integers, *self.parameters)}


def _written_fractions(parts: Iterable[Expr]) -> list[Fraction]:
    quotients = [e.args for part in parts for e in walk(part) if e.op == "div"]
    return [Fraction(a.value, b.value) for a, b in quotients if a.op == "num" and b.value]


def _at(condition: Expr, point: Values) -> Expr:
    """With the parts that the point fixes worked out, which may leave it linear."""

    def folded(e: Expr) -> Expr:
        if free_names(e) <= point.keys():
            with suppress(OutOfReach):  # pi
                return number(evaluate(e, point))
        is_arithmetic = e.op in ("add", "sub", "mul", "div", "neg")
        return replace(e, args=tuple(map(folded, e.args))) if is_arithmetic else e

    return replace(condition, args=tuple(map(folded, condition.args)))


def _integer_in(interval: Interval, step: int) -> int:
    if interval.low is not None:
        return ceil(interval.low) + step
    if interval.high is not None:
        return floor(interval.high) - step
    return -(step + 1) // 2 if step % 2 else step // 2


def _placed(value: Fraction, interval: Interval) -> Fraction:
    """The positive value, or one made from it that lies in the interval."""
    low, high = interval.low, interval.high
    if low is not None and high is not None:
        is_inside = low < value < high
        return value if is_inside else low + (high - low) * min(value, 1 / value)
    if low is not None:
        return value if value > low else low + value
    return value if high is None or value < high else high - value


def _among(pool: Sequence[Fraction], interval: Interval, position: int) -> Fraction | None:
    ends = [end for end in (interval.low, interval.high) if end is not None]
    nearby = [end + step for end in ends for step in (0, Fraction(1, 2), Fraction(-1, 2))]
    values = [*pool[: len(_SIMPLE)], *nearby, _placed(Fraction(2), interval), *pool[len(_SIMPLE) :]]
    inside = [value for value in dict.fromkeys(values) if value in interval]
    return inside[position] if position < len(inside) else None
