"""Sequences whose step changes another argument too, such as Stirling's numbers.

Their calls are stepped down to the lowest row. Where a triangle is zero is guessed from its first
rows, and proved by induction.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.terms import ONE, ZERO, Recursion, Term, integer, make, variable
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    form_term,
    is_factorial,
    monomial_of,
    sorted_summands,
    summand_term,
)
from certgen.prover.region import THIN, Region, irredundant
from certgen.prover.sequences.blocks import calls_in
from certgen.prover.sequences.calls import MAX_UNFOLDING, is_triangle
from certgen.prover.signals import Disproved, Residue, Split
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.simplifier import Simplifier

ROWS = 5  # looked at for a guess
COLUMNS = range(-ROWS - 1, 2 * ROWS + 2)
THIN_SUPPORT = 7
ROW, COLUMN = Index.named("n"), Index.named("k")


def is_entry(atom: Term) -> bool:
    return atom.op == "call" and is_triangle(atom.args[0].atom)


def patch_of(context: Context, entry: Term) -> Hashable:
    """Equal for the entries that are a constant number of rows and columns apart."""
    return entry.args[0], *[context.index(a).varying for a in entry.args[1:] if a.sort == "I"]


def align_entries(s: Simplifier) -> None:
    context = s.context
    while True:
        rows = {entry: context.index(entry.args[1]) for entry in s.entries}
        lowest: dict[Hashable, Index] = {}
        for entry, row in rows.items():
            patch = patch_of(context, entry)
            lowest[patch] = min(row, lowest.get(patch, row))
        earlier = {entry: row - len(entry.args[0].atom.first) for entry, row in rows.items()}
        pending = [
            entry
            for entry in rows
            if entry not in s.equations and earlier[entry] >= lowest[patch_of(context, entry)]
        ]
        if not pending:
            return
        for entry in pending:
            if len(rows) > MAX_UNFOLDING or not context.decide(earlier[entry]):
                raise Stuck(f"{describe(entry)} cannot be taken back to an earlier row")
            s.expand(s.apply("call_step", entry, earlier[entry].term))


@dataclass(frozen=True)
class Blank:
    """The entries with `wall` >= 0 are zero, from row `start` on. Lemma `number` says so."""

    wall: Index
    start: int
    number: Term

    def walls(self, context: Context, entry: Term) -> tuple[Index, Index]:
        row, column = (context.index(a) for a in entry.args[1:] if a.sort == "I")
        wall = row * self.wall.slope("n") + column * self.wall.slope("k") + self.wall.constant
        return wall, row - self.start

    def proof(self, entry: Term) -> Proof:
        return Proof("lemma", (self.number, *[a for a in entry.args[1:] if a.sort == "I"]))


def _blanks(context: Context, entry: Term) -> list[Blank]:
    f, others = entry.args[0].atom, entry.args[2:]
    values = [other for other in others if other.sort == "V"]
    if len(others) != len(values) + 1 or any(value.free for value in values):
        return []
    general = f(ROW.term, *[a if a.sort == "V" else COLUMN.term for a in others])
    known = context.library.blanks
    if general not in known:
        known[general] = []  # the proofs may use those that are found before them
        with suppress(Stuck):
            for wall, start in _guesses(context.library.context((), ()), f, general):
                with suppress(Stuck, Disproved, Residue):
                    known[general].append(_proved_blank(context, general, wall, start))
    return known[general]


def _guesses(context: Context, f: Recursion, general: Term) -> Iterator[tuple[Index, int]]:
    from certgen.prover.simplifier import Simplifier

    def entry(n: int, k: int) -> Term:
        return f(integer(n), *[a if a.sort == "V" else integer(k) for a in general.args[2:]])

    s = Simplifier(context)
    rows = [[k for k in COLUMNS if s.form(entry(n, k))] for n in range(ROWS)]
    for side in (1, -1):
        ends = {n: max(side * k for k in row) for n, row in enumerate(rows) if row}
        if (
            not {ROWS - 1, ROWS - 3} <= set(ends)
            or ends[ROWS - 1] * side in COLUMNS[:: len(COLUMNS) - 1]
        ):
            continue
        rise, found = ends[ROWS - 1] - ends[ROWS - 3], set()
        for start in range(min(len(f.first) + 1, ROWS)):
            reach = max(2 * end - rise * n for n, end in ends.items() if n >= start)
            (wall,) = irredundant([COLUMN * (2 * side) - ROW * rise - reach - 1])
            if wall not in found:
                found.add(wall)
                yield wall, start


def _proved_blank(context: Context, general: Term, wall: Index, start: int) -> Blank:
    from certgen.prover.reduction import reduced
    from certgen.prover.strategy import line_by_line, prove

    f = general.args[0].atom
    earlier = ROW - len(f.first)
    step = f.at(f.step, (earlier.term, *general.args[2:]))

    def within(inner: Context, number: int) -> Proof:
        try:
            if not inner.decide(earlier - start):
                return line_by_line(inner, general, ZERO, ROW - start)
            chain, blank = reduced(inner, step), Blank(wall, start, integer(number))
            entries = [a for m in chain.form for a, _ in m if a.args[:1] == general.args[:1]]
            zeros = {a: blank.proof(a) for a in entries if inner.decide(blank.walls(inner, a)[0])}
        except Split as request:
            return inner.split(request.index, partial(within, number=number))
        if len(zeros) < len(set(entries)) and inner.narrowest(THIN) is None:
            raise Stuck(f"{describe(general)} is not zero where it seems to be")
        rest = _without(inner, chain.form, zeros, lambda t: prove(inner.goal.equal(t, ZERO), inner))
        law = Proof("call_step", (general, earlier.term))
        return Proof("algebra", (step,), (chain.then(ZERO, rest),), (law,))

    goal = Goal(("n", "k"), ((ROW - start).nonnegative, wall.nonnegative), general, ZERO)
    return Blank(wall, start, context.library.use(goal, (), within, ROW.term).args[0])


def _without(
    context: Context, form: Form, zeros: dict[Term, Proof], prove: Callable[[Term], Proof]
) -> Proof:
    """That the form is 0, as some atoms are, and so is the rest."""
    args, proofs = [ONE], [Proof("sign")]
    for monomial, r in sorted_summands(form):
        if zero := next((atom for atom, e in monomial if e > 0 and atom in zeros), None):
            args += [-summand_term(monomial_of([*monomial, (zero, -1)]), r), zero]
            proofs.append(zeros[zero])
    rest = by_combining(context.goal.equal(form_term(form), ZERO), *args)[-1].left
    return Proof("combine", tuple(args), (*proofs, prove(rest)))


def blank_at(context: Context, atom: Term) -> Blank | None:
    """Asks for the first rows to be split off, if only they are in the way."""
    for blank in _blanks(context, atom) if is_entry(atom) else ():
        wall, row = blank.walls(context, atom)
        if context.implies(wall) and context.decide(row):
            return blank
    return None


def without_blanks(context: Context, form: Form, prove: Callable[[Term], Proof]) -> Proof | None:
    """If an entry or a sum of entries in the form is 0: a proof from one of what is left."""
    atoms = dict.fromkeys(atom for monomial in form for atom, e in monomial if e > 0)
    zeros = {atom: proof for atom in atoms if (proof := _vanishing(context, atom))}
    return _without(context, form, zeros, prove) if zeros else None


def has_entries(term: Term) -> bool:
    return any(map(is_entry, calls_in(term)))


def _vanishing(context: Context, atom: Term) -> Proof | None:
    from certgen.prover.reduction import opened
    from certgen.prover.strategy import prove

    if atom.op != "sum" or not has_entries(atom):
        blank = blank_at(context, atom)
        return blank.proof(atom) if blank else None
    (inner, form), (f, *ends) = opened(context, atom), atom.args
    try:
        if not all(any(e > 0 and _vanishing(inner, a) for a, e in monomial) for monomial in form):
            return None
    except Split as request:
        if inner.variables[-1] in request.index.names:
            return None
        raise
    termwise = prove(inner.goal.equal(f(variable(inner.variables[-1])), ZERO), inner)
    laws = (
        Proof("sum_ext", (*atom.args, make("fun", ZERO), *ends), (termwise,)),
        Proof("sum_zero", tuple(ends)),
    )
    return Proof("algebra", (ZERO,), (), laws)


def edges(context: Context, atoms: list[Term]) -> list[Index]:
    """Indices that are >= 0 where the entries are not plainly zero."""
    blanks = [(blank, a) for a in atoms if is_entry(a) for blank in _blanks(context, a)]
    return [-blank.walls(context, atom)[0] - 1 for blank, atom in blanks if not blank.start]


def expose_thin_support(context: Context, form: Form) -> None:
    """Asks for cuts around a summand whose entries are non-zero only on a strip."""
    for monomial in form:
        atoms = [atom for atom, _ in monomial]
        if not any(map(is_entry, atoms)) or any(blank_at(context, atom) for atom in atoms):
            continue
        lengths = [context.index(atom.args[-1]) for atom in atoms if is_factorial(atom)]
        doubtful = [i for i in edges(context, atoms) + lengths if not context.implies(i)]
        support = Region(context.variables, (*context.facts, *(i.nonnegative for i in doubtful)))
        for index in doubtful:
            if index.slope(context.variables[-1]) and support.implies(-index + THIN_SUPPORT):
                context.decide(index)
