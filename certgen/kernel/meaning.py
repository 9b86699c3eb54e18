"""What a statement claims: one equation between terms, and the duties that give it a value.

The equation is proved with the parameters as indeterminates. At each natural point both sides are
then the same rational function, so they agree at all values of the parameters, in any field of
characteristic zero (in the reals, with a real function), at which no divisor of the statement is
zero. Those are the only hypotheses.

A real variable is such a parameter. So a test on parameters is never a term: each case of the tests
has a meaning of its own, in which they are decided, and an equation is solved and substituted.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from certgen.kernel.affine import NEGATION, IndexPoly, Unknown, index_add
from certgen.kernel.expansion import expanded, written
from certgen.kernel.goals import Goal
from certgen.kernel.limits import MAX_TESTS, Rejected, Unsupported, require
from certgen.kernel.reading import Duty, Scope
from certgen.kernel.reals import RealReading
from certgen.kernel.statement import DECLARATIONS, RELATIONS, Expr, Statement, variable_uses
from certgen.kernel.terms import ONE, ZERO, Term, compare, instantiate, leaf, make, variable

SIGNS = {"eq": {0}, "ne": {-1, 1}, "lt": {-1}, "le": {-1, 0}, "gt": {1}, "ge": {0, 1}}
Monic = tuple[tuple[Unknown, Fraction | int], ...]  # a polynomial whose last coefficient is 1


class Undecided(Unsupported):
    """Its one argument is the open test, since unpickling calls the class with its arguments."""

    def __str__(self) -> str:
        return f"the condition {self.args[0]} is on a parameter"


class Impossible(Rejected):
    """No values of the parameters meet the conditions and the tests of a case."""


class Meaning(RealReading):
    def __init__(self, statement: Statement, case: tuple[Expr, ...] | None = None) -> None:
        """`case` has the tests that are assumed. With None, no condition on parameters is used."""
        declared = [e.args[0] for e in statement.conditions if e.op in DECLARATIONS]
        require(all(e.op == "var" for e in declared), "only a variable can be declared")
        require(len(set(declared)) == len(declared), "a variable is declared twice")
        self.integers, self.parameters = statement.variables()
        self.signed, self.reals = statement.declared("integer"), statement.declared("real")
        self.naturals = tuple(name for name in self.integers if name not in self.signed)
        self.facts = tuple(compare(variable(name), "ge", 0) for name in self.naturals)
        self.case, self.sequences, self.duties, self.constants = case or (), [], [], {}
        self.needs_reals, self._units = False, {}
        self.solved: dict[str, Term] = {}
        self._signs: dict[Monic, set[int]] = {}
        names = {name: variable(name) for name in self.integers}
        names |= {name: leaf("param", name) for name in self.parameters}
        self._top = Scope(names, self.integers, captions=tuple(map(str, self.case)))
        if case is not None:
            self._assume(
                [e for e in (*statement.tests(), *case) if self._has_parameter(e, self._top)]
            )
        self._read(statement)
        if self._units:  # they are all known only now
            self._read(statement)
        self.parameters += tuple(self.constants)

    def _read(self, statement: Statement) -> None:
        self.duties, self.constants, self.sequences, scope = [], {}, [], self._top
        if any("pi" in term.params for term in self.solved.values()):
            self._stand_in("pi")
        self.unused: list[Expr] = []  # conditions on parameters, which the goal does not have
        for e in statement.tests():
            if self._has_parameter(e, scope):
                require(e.op in RELATIONS, f"{e} is not a condition on parameters")
                self.unused.append(e)
                for side in e.args:
                    self.value(side, scope)
            else:
                scope = scope.where(self.condition(e, scope))
        self.scope, self.conditions = scope, scope.guards
        self.left = self.value(statement.left, scope)
        self.right = self.value(statement.right, scope)
        self.goal = self._guarded(scope, self.left - self.right, ZERO)

    def duty_goal(self, duty: Duty) -> Goal:
        return self._guarded(duty.scope, duty.term, ZERO if duty.kind == "support" else None)

    def hypotheses(self) -> list[str]:
        assumed = [duty.text for duty in self.duties if duty.kind == "hypothesis" and duty.text]
        return list(dict.fromkeys([*map(str, self.unused), *assumed]))

    def _guarded(self, scope: Scope, term: Term, right: Term | None) -> Goal:
        for guard in reversed(scope.guards):
            term = make("if", guard, term, ONE if right is None else right)
        require(term.free <= set(scope.variables), "a variable is out of scope")
        return Goal(scope.variables, self.facts, term, right)

    def _test(self, e: Expr, scope: Scope) -> tuple[Monic, set[int], set[int]]:
        """A polynomial, the signs of it at which the test holds, and the signs that it can have."""
        require(e.op in RELATIONS, f"{e} is not a condition on parameters")
        if scope.within or any(name not in self._top.names for name, _ in variable_uses(e)):
            raise Unsupported(f"the condition {e} is on a parameter, and changes from term to term")
        p = expanded(self.value(e.args[0], scope) - self.value(e.args[1], scope), e)
        lead = Fraction(p[max(p)] if p else 1)
        monic = tuple(sorted(index_add({}, p, 1 / lead).items()))
        possible = self._signs.get(monic, {-1, 0, 1}) if any(p) else {len(p)}
        return monic, {sign if lead > 0 else -sign for sign in SIGNS[e.op]}, possible

    def _assume(self, tests: list[Expr]) -> None:
        self._signs = {}
        for e in tests:
            with suppress(Unsupported):  # a test may always be left unused
                monic, wanted, possible = self._test(e, self._top)
                self._signs[monic] = wanted & possible
                if not self._signs[monic]:
                    raise Impossible(f"the condition {e} cannot be met")
                if self._signs[monic] == {0} and self._solve(dict(monic)):
                    return self._assume(tests)
        return None

    def _solve(self, p: IndexPoly) -> bool:
        """Replaces a parameter by what p = 0 makes it, if one has a rational coefficient."""
        for x in reversed(self.parameters):
            if [names for names in p if x in names] == [(x,)]:
                solution = written(index_add({(x,): 1}, p, -1 / Fraction(p[x,])))
                at = {leaf("param", x): self.value(solution, self._top)}
                self.solved = {y: instantiate(self._top.names[y], at) for y in (*self.solved, x)}
                self._top = replace(self._top, names=self._top.names | self.solved)
                return True
        return False

    def branch(self, e: Expr, scope: Scope) -> Expr | None:
        if not self._has_parameter(e.args[0], scope):
            return None
        _, wanted, possible = self._test(e.args[0], scope)
        if possible & wanted and possible - wanted:
            raise Undecided(e.args[0])
        return e.args[1] if possible & wanted else e.args[2]


def cases(statement: Statement, case: tuple[Expr, ...] = ()) -> list[Meaning]:
    """The meanings of cases that together cover all values that the conditions admit."""
    try:
        return [Meaning(statement, case)]
    except Impossible:
        return []
    except Undecided as open_:
        test = open_.args[0]
    if len(case) >= MAX_TESTS:
        raise Unsupported(f"a case needs more than {MAX_TESTS} tests on parameters")
    denial = Expr(NEGATION[test.op], test.args)
    return cases(statement, (*case, test)) + cases(statement, (*case, denial))
