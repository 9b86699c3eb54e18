"""Places in a statement, and which of the kernel's duties applies at each."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from itertools import product

from certgen.emit.lean.sequences import sequence_names
from certgen.kernel.affine import facts_from
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.reading import Duty, Scope
from certgen.kernel.statement import Expr, as_sum
from certgen.kernel.terms import ZERO, Term, fresh_name, integer, substitute, variable


class Places:
    """A place is a Goal, of which only the variables and the facts matter."""

    def __init__(self, theorem: Theorem) -> None:
        self.meaning = meaning = theorem.meaning
        self.sequences = sequence_names(theorem)
        self.top = Goal(meaning.integers, meaning.facts + meaning.conditions, ZERO, ZERO)
        self.hypotheses = [duty for duty in meaning.duties if duty.kind == "hypothesis"]
        # For each sum, its index's name and whether it was written over all integers.
        self._sums: dict[Term, list[tuple[str, bool]]] = {}
        self._reader = copy(meaning)
        self._reader.duties = []
        for side in (theorem.statement.left, theorem.statement.right):
            self._find_sums(side, meaning.scope)

    def _find_sums(self, e: Expr, scope: Scope) -> None:
        e = as_sum(e) if e.op in ("hyper", "harmonic") else e
        if e.op in ("sum", "sumall"):
            inner, k = scope.bind(e.name)
            term = self._reader.value(e, scope)
            self._sums.setdefault(term, []).append((k.atom, e.op == "sumall"))
            self._find_sums(e.args[0], inner)
        elif (e.op, e.name) != ("outside", "product"):  # whose factor is in a definition
            for arg in e.args:
                self._find_sums(arg, scope)

    def enter(self, place: Goal, total: Term) -> tuple[Goal, Term]:
        """The place inside a sum, with its index. Nothing is said yet about the range."""
        name = self._sums[total][0][0] if total in self._sums else ""
        name = name if name and name not in place.variables else fresh_name(place.variables)
        return Goal((*place.variables, name), place.facts, ZERO, ZERO), variable(name)

    def is_over_all(self, total: Term) -> bool:
        """Each call moves on to the next occurrence of this sum in the statement."""
        occurrences = self._sums.get(total, [("", False)])
        occurrences.append(occurrences.pop(0))
        return occurrences[-1][1]

    def bound(self, duty: Duty) -> tuple[str, ...]:
        return duty.scope.variables[len(self.meaning.integers) :]

    def guards(self, duty: Duty) -> list[Term]:
        """Those beyond the statement's own conditions."""
        return [guard for guard in duty.scope.guards if guard not in self.meaning.conditions]

    def of(self, duty: Duty) -> Goal:
        facts = (*self.top.facts, *self.guards(duty))
        return Goal(duty.scope.variables, facts, ZERO, ZERO)

    def is_reached(self, place: Goal) -> bool:
        return not facts_from(place.facts).are_absurd()

    def find(self, place: Goal, term: Term, *kinds: str) -> tuple[Duty, dict[str, Term]]:
        """A duty about the term, and values of its bound variables that meet its guards here."""
        for duty in self.meaning.duties:
            if duty.kind in kinds and (duty.term.op, duty.term.size) == (term.op, term.size):
                for at in self._assignments(place, duty):
                    guards = (substitute(guard, at) for guard in duty.scope.guards)
                    if substitute(duty.term, at) is term and all(
                        guard in place.facts or place.implies(guard) for guard in guards
                    ):
                        return duty, at
        raise LookupError(f"no duty of the statement is about {term!r}")

    def _assignments(self, place: Goal, duty: Duty) -> Iterator[dict[str, Term]]:
        names, here = self.bound(duty), place.variables[len(self.meaning.integers) :]
        choices = [
            [*map(variable, sorted(here, key=name.__ne__)), integer(0)] for name in names
        ]  # the variable of the same name comes first
        for values in product(*choices):
            yield dict(zip(names, values, strict=True))
