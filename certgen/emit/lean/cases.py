"""A theorem that is proved by cases on its parameters, stated whole.

A test on parameters is no term of the kernel's. Here it is a mark: a condition on an integer
variable that occurs nowhere else, and that is printed as the test.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from copy import copy
from dataclasses import replace

from certgen.emit.claims import Relation
from certgen.kernel.affine import NEGATION, negation
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.limits import Unsupported
from certgen.kernel.meaning import Meaning, Undecided
from certgen.kernel.reading import Duty, Scope
from certgen.kernel.statement import Expr
from certgen.kernel.terms import Term, compare, instantiate, leaf, make, variable

_YES, _NO = Expr("num", value=1), Expr("num")


class Whole(Meaning):
    """No test is decided and no equation is solved. Each hypothesis is assumed in its case."""

    def __init__(self, theorem: Theorem) -> None:
        self.marks: dict[Expr, Term] = {}
        self.tests: dict[Term, Relation] = {}  # by its mark, and its denial by the mark's
        super().__init__(theorem.statement)
        self.branching = list(self.marks)  # the tests of the statement's own `if`s
        duties = _of_kind(self, "support")
        for case in theorem.cases:
            duties += [
                replace(duty, scope=replace(duty.scope, guards=duty.scope.guards + marks))
                for marks in [self.marks_of(case.meaning)]
                for duty in _of_kind(case.meaning, "hypothesis")
            ]
        self.duties = duties

    def branch(self, e: Expr, scope: Scope) -> Expr | None:
        return None

    def condition(self, e: Expr, scope: Scope) -> Term:
        if not self._has_parameter(e, scope):
            return super().condition(e, scope)
        a, b = (self._without_duties(side, scope) for side in e.args)
        if scope.within or not a.free | b.free <= set(self.integers):
            raise Unsupported(f"the test {e} changes from term to term")
        mark = self.marks.setdefault(e, compare(variable(f"test {len(self.marks)}"), "eq", 0))
        self.tests |= {mark: (a, e.op, b), negation(mark): (a, NEGATION[e.op], b)}
        return mark

    def _guarded(self, scope: Scope, term: Term, right: Term | None) -> Goal:
        return Goal(scope.variables, self.facts, term, right)

    def marks_of(self, case: Meaning) -> tuple[Term, ...]:
        return tuple(self.condition(test, self.scope) for test in case.case)

    def decisions(self, case: Meaning) -> dict[Term, bool]:
        """Whether each test of an `if` holds, of those that the case settles."""
        found = {}
        for test in self.branching:
            with suppress(Undecided, Unsupported):
                taken = copy(case).branch(Expr("if", (test, _YES, _NO)), case.scope)
                found[self.marks[test]] = taken is _YES
        return found

    def comes_to(self, case: Meaning) -> bool:
        """Whether the statement is the case's, once its tests are decided and equations solved."""
        decided = self.decisions(case)
        solved = {leaf("param", name): value for name, value in case.solved.items()}
        mine = [(instantiate(_decide(t, decided), solved), at) for t, at in _claimed(self)]
        return mine == _claimed(case) and set(case.sequences) <= set(self.sequences)


def _of_kind(meaning: Meaning, kind: str) -> list[Duty]:
    return [duty for duty in meaning.duties if duty.kind == kind]


def _claimed(meaning: Meaning) -> list[tuple[Term, tuple[Term, ...]]]:
    supports = [(duty.term, duty.scope.guards) for duty in _of_kind(meaning, "support")]
    return [(meaning.left - meaning.right, meaning.conditions), *supports]


def _decide(term: Term, decided: Mapping[Term, bool]) -> Term:
    if term.op == "if" and term.args[0] in decided:
        return _decide(term.args[1 if decided[term.args[0]] else 2], decided)
    return make(term.op, *[_decide(arg, decided) for arg in term.args]) if term.args else term


def stated(theorem: Theorem) -> Theorem:
    """With the meaning that Lean states. Its cases then number the sequences as that does."""
    if not theorem.cases or isinstance(theorem.meaning, Whole):
        return theorem
    whole, cases = Whole(theorem), []
    for case in theorem.cases:
        cases.append(replace(case, meaning=copy(case.meaning)))
        if set(case.meaning.sequences) <= set(whole.sequences):
            cases[-1].meaning.sequences = whole.sequences
    no_proofs = (theorem.proof,) * len(whole.duties)  # only those of the cases are written
    return replace(theorem, meaning=whole, duties=no_proofs, cases=tuple(cases))


def tests_of(meaning: Meaning) -> Mapping[Term, Relation]:
    return meaning.tests if isinstance(meaning, Whole) else {}
