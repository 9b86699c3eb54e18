"""Writes a hypergeometric series, which stops at the earliest entry that ends it.

The kernel's `hyper` runs to the end that its first entry sets. That is the same sum if the first
entry does end it and no lower entry makes a term 0/0 on the way. Where one entry does not serve at
every point, an `if` chooses between them.
"""

from __future__ import annotations

from collections.abc import Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from math import lcm

from certgen.expr.known import Known
from certgen.expr.trees import affine, collected, free_names, from_affine, is_whole, node, number
from certgen.kernel.statement import Expr, as_sum
from certgen.syntax.cases import choice

MAX_ENDINGS = 4  # to choose between; the cases double with each
_COUNTING_LETTERS = frozenset("ijklmnN")
_ZERO = number(0)


@dataclass(frozen=True)
class _Ending:
    """Where the `tests` hold, the terms after number `last` are 0, and the series is `written`."""

    tests: tuple[Expr, ...]
    last: Expr
    written: Expr
    otherwise: Expr  # equal to it where it has a value; elsewhere the kernel finds no end

    def is_sure(self, known: Known) -> bool:
        return all(map(known.implies, self.tests))


def naturals_to_end(series: Expr, known: Known, reals: Set[str]) -> set[str]:
    """The further variables that have to be natural numbers for the series to end."""
    endings = _endings(series, known)
    sure = [ending for ending in endings if ending.is_sure(known)]
    if any(free_names(ending.last) for ending in sure):
        return set()
    options = []
    for entry in series.args[0].args:
        names, form = free_names(entry) - known.integers, affine(entry)
        falls = any(c < 0 for c in form.slopes.values()) if form else entry.op == "neg"
        if names and falls and not names & reals and (form or is_whole(entry)):
            wider = known.with_naturals(names)
            ends = any(e.is_sure(wider) and free_names(e.last) for e in _endings(series, wider))
            is_usual = names <= _COUNTING_LETTERS
            if (ends and (is_usual or not sure)) or (not endings and is_whole(entry)):
                options.append((not ends, not is_usual, len(names), sorted(names)))
    return set(min(options)[-1]) if options else set()


def terminating_series(series: Expr, known: Known, pinned: Set[str]) -> Expr | None:
    """None if no entry can end it, or too many may. An equation may make the `pinned` integers."""
    endings = sorted(
        _endings(series, known), key=lambda e: (not e.is_sure(known), not free_names(e.last))
    )
    lower = [b for b in series.args[1].args if _may_stop(b, known, known.integers | pinned)]
    for ending in endings:
        if ending.is_sure(known) and _meets_no_pole(ending, lower, known):
            return ending.written
    return _first_that_applies(endings, lower, known) if 0 < len(endings) <= MAX_ENDINGS else None


def _may_stop(entry: Expr, known: Known, integers: Set[str]) -> bool:
    """Whether the entry may be 0 or a negative integer."""
    if not free_names(entry) <= integers or known.implies(node("gt", entry, _ZERO)):
        return False
    return not known.excludes(_is_integer(entry))


def _is_integer(e: Expr) -> Expr:
    return node("eq", node("floor", e), e)


def _endings(series: Expr, known: Known) -> list[_Ending]:
    """One for each entry, but -m/c, (1-m)/c, ..., (c-1-m)/c make one: just one is an integer."""
    upper, endings = series.args[0].args, []
    forms, grouped = [affine(entry) for entry in upper], set()
    candidates = [i for i, entry in enumerate(upper) if _may_stop(entry, known, known.integers)]
    for i, form in enumerate(forms):
        c = lcm(*(slope.denominator for slope in form.slopes.values())) if form else 1
        if form and 1 < c <= len(upper) and (form * c).is_whole:
            group = [form + Fraction(j, c) for j in range(c)]
            places = {place for place in candidates if forms[place] in group}
            if all(member in forms for member in group) and len(places) > 1:
                m, series_from = from_affine(form * -c), _led_by(series, i)
                last, body = node("floor", node("div", m, number(c))), as_sum(series_from)
                total = Expr("sum", (*body.args[:2], last), body.name)
                endings.append(_Ending((node("ge", m, _ZERO),), last, total, series_from))
                grouped |= places
    for i in candidates:
        entry, led = upper[i], _led_by(series, i)
        last = entry.args[0] if entry.op == "neg" else collected(node("neg", entry))
        if i not in grouped and (forms[i] or entry.op == "neg" or is_whole(entry)):
            whole = () if is_whole(entry) else (_is_integer(last),)
            endings.append(_Ending((node("ge", last, _ZERO), *whole), last, led, led))
    return endings


def _led_by(series: Expr, position: int) -> Expr:
    upper = series.args[0].args
    entries = node("list", upper[position], *upper[:position], *upper[position + 1 :])
    return node("hyper", entries, *series.args[1:])


def _meets_no_pole(ending: _Ending, lower: Sequence[Expr], known: Known) -> bool:
    return all(
        known.given(node("le", b, _ZERO)).implies(node("le", ending.last, node("neg", b)))
        for b in lower
    )


def _first_that_applies(endings: Sequence[_Ending], lower: Sequence[Expr], known: Known) -> Expr:
    first, *rest = endings
    tests = [test for test in first.tests if not known.implies(test)]
    chosen = _earliest(first, rest, lower, known.given(*tests))
    if not tests or (not rest and chosen == first.otherwise):
        return chosen
    return choice(
        tests, chosen, _first_that_applies(rest, lower, known) if rest else first.otherwise
    )


def _earliest(best: _Ending, rest: Sequence[_Ending], lower: Sequence[Expr], known: Known) -> Expr:
    """`best` is known to end the series."""
    if not rest or _meets_no_pole(best, lower, known):
        return best.written
    rival, others = rest[0], rest[1:]
    tests = [t for t in (*rival.tests, node("lt", rival.last, best.last)) if not known.implies(t)]
    if known.given(*rival.tests).excludes(node("lt", rival.last, best.last)):
        return _earliest(best, others, lower, known)
    # Each branch knows the tests above it, so none is written that no point reaches.
    chosen = _earliest(rival, others, lower, known.given(*tests))
    for passed, test in reversed(list(enumerate(tests))):
        here = known.given(*tests[:passed])
        if not here.implies(test):
            chosen = choice([test], chosen, _earliest(best, others, lower, here.denying(test)))
    return chosen
