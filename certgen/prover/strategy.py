"""Proves a goal: simplifies it, splits it where a step asks to, and inducts on what is left.

A *wall* is an index w with w >= 0 throughout the goal's region. The region is a *strip* if some
wall is bounded above too, and can then be proved *line by line*: for w = 0, 1, ... in turn, each
with one variable fewer. A strip is *thin* if it has at most THIN + 1 lines. A region is *far* if a
wall keeps it more than FAR from the origin. A step that needs a sign or a remainder raises Split
or Residue, and to *grant* that request is to split the goal so, and go on in each case.
"""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from math import gcd

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.terms import ONE, POSITIVE, ZERO, Term, compare, integer, substitute, variable
from certgen.prover import divisors, roots
from certgen.prover.context import Context
from certgen.prover.detours import Detour, Reindexing, detours, reindexing
from certgen.prover.forms import Form, has_sums
from certgen.prover.induction import Induction
from certgen.prover.operators import Operator, operators
from certgen.prover.reduction import Chain, chain_from, settle_signs
from certgen.prover.region import THIN, irredundant
from certgen.prover.sequences.blocks import calls_in, has_calls, rank
from certgen.prover.sequences.naming import with_named_product
from certgen.prover.signals import Disproved, Overlong, Residue, Split
from certgen.prover.special import signs
from certgen.prover.special.classical import by_known_sums
from certgen.prover.special.reciprocals import cleared
from certgen.prover.special.recursing import by_relation, generalised
from certgen.prover.special.triangles import without_blanks
from certgen.prover.sums import LONG_RANGE
from certgen.runtime.errors import Stuck

WIDEST_STRIP = 400  # a strip this narrow is taken line by line when nothing else works
MAX_NESTED_INDUCTIONS = 12
MAX_ATTEMPTS = 4  # operators tried for one goal
MAX_MODULUS = 60
SUSPECT_POINTS = 40
FAR = 24  # an induction that would start further out than this is tried from nearer by
NEARER_STARTS = (0, 4, FAR)


def prove(goal: Goal, context: Context) -> Proof:
    """For a goal E = 0 or E != 0. Raises Stuck or Disproved."""
    case, failures = _Case(context, goal.left, goal.right, 0), []
    if goal.right is not ZERO or rank(((goal.left, 1),))[0] < 2:
        return case.prove()
    preferred = bool(calls_in(goal.left))
    for by_moments in (preferred, not preferred):
        try:
            with context.library.treating_sums(by_moments):
                return case.prove()
        except Stuck as failure:
            failures.append(failure)
    raise failures[0]


def line_by_line(context: Context, term: Term, right: Term, wall: Index) -> Proof:
    return _Case(context, term, right, 0).line_by_line(wall)


class _Case:
    def __init__(self, context: Context, term: Term, right: Term | None, inductions: int) -> None:
        self.context, self.term, self.right, self.inductions = context, term, right, inductions

    def within(self, context: Context) -> Proof:
        return _Case(context, self.term, self.right, self.inductions).prove()

    def _instead(self, term: Term) -> Proof:
        return _Case(self.context, term, self.right, self.inductions).prove()

    def prove(self) -> Proof:
        self.context.library.on_goal()
        if self.term is self.right:
            return Proof("same")
        if self.context.known.are_absurd():
            return Proof("absurd")
        if (wall := self.context.narrowest(THIN)) is not None and not self._is_far():
            return self.line_by_line(wall)
        try:
            return self._simplify(chain_from(self.context, self.term))
        except Stuck:
            if (wall := self.context.narrowest(WIDEST_STRIP)) is None:
                raise
            return self.line_by_line(wall)

    def line_by_line(self, wall: Index) -> Proof:
        """Proves the goal on each line wall = 0, 1, ... of a strip."""
        context = self.context
        if context.known.are_absurd():
            return Proof("absurd")
        lo, hi = context.bounds(wall)
        assert lo is not None and hi is not None
        if lo < hi:

            def half(inner: Context) -> Proof:
                return _Case(inner, self.term, self.right, self.inductions).line_by_line(wall)

            return context.split(wall - (lo + hi + 1) // 2, half)
        line = wall - lo
        name = min(reversed(line.names), key=lambda n: abs(line.slope(n)))
        slope = line.slope(name)
        if abs(slope) == 1:
            return self._substitute(name, Index.named(name) - line * slope, None)
        other = next(n for n in line.names if line.slope(n) % slope)
        return self._by_residue(other, abs(slope) // gcd(slope, line.slope(other)))

    def _substitute(self, name: str, value: Index, new: str | None) -> Proof:
        """Goes on in a lemma where `name` is gone, or stands for the variable `new`."""
        context = self.context
        inside = value if new is None else value.replace(new, Index.named(name))
        variables = tuple(n for n in context.variables if n != (new or name))
        walls = irredundant([wall.replace(name, inside) for wall in self._own_walls(new)])
        lemma_value = value.term if new is None else substitute(value.term, {new: variable(name)})
        term = substitute(self.term, {name: lemma_value})
        goal = Goal(variables, tuple(wall.nonnegative for wall in walls), term, self.right)
        values = tuple(variable(new or n) if n == name else variable(n) for n in variables)
        inductions = self.inductions if new else 0
        try:
            proof = context.library.use(
                goal, values, lambda inner, _: _Case(inner, term, self.right, inductions).prove()
            )
        except (Disproved, Overlong) as failure:
            failure.points = [{**point, name: inside.at(point)} for point in failure.points]
            raise
        return Proof("substitute", (variable(name), value.term), (proof,))

    def _own_walls(self, new: str | None) -> list[Index]:
        context = self.context
        if new is not None:
            context = context.library.context(context.variables[:-1], context.facts[:-1])
        return context.walls

    def _by_residue(self, name: str, modulus: int) -> Proof:
        if modulus > MAX_MODULUS:
            raise Stuck(f"the proof needs {modulus} cases for the remainder of {name}")
        wider, m = self.context.extended()
        cases = []
        for remainder in range(modulus):
            inner = wider.given(compare(variable(name), "eq", integer(modulus) * m + remainder))
            value = Index.named(m.atom) * modulus + remainder
            case = _Case(inner, self.term, self.right, self.inductions)
            cases.append(case._substitute(name, value, m.atom))
        return Proof("residue", (variable(name), integer(modulus)), tuple(cases))

    def _simplify(self, chain: Chain) -> Proof:
        try:
            if self.right is None:
                return divisors.of_term(self.context, self.term)
            if self.right is POSITIVE:
                return signs.positive(self.context, self.term)
            form = chain.run().form
            if proof := without_blanks(self.context, form, self._instead):
                return chain.then(ZERO, proof)
            if proof := cleared(self.context, form, self._instead):
                return chain.then(ZERO, proof)
            settle_signs(self.context, form)
            several = len(self.context.variables) > 1
            change = reindexing(self.context, form) if several else None
        except (Split, Residue) as request:
            return self.grant(chain, request)
        rest = _Case(self.context, chain.term, ZERO, self.inductions)
        if proof := roots.without_zeros(self.context, chain.term, form, self._instead):
            return chain.then(ZERO, proof)
        if change is not None:
            return chain.then(ZERO, rest._reindex(change))
        return chain.then(ZERO, rest._induct(form)) if form else chain.then(ZERO)

    def grant(self, chain: Chain, request: Split | Residue) -> Proof:
        """Splits after the steps that the chain has made."""
        rest = _Case(self.context, chain.term, self.right, self.inductions)
        if isinstance(request, Split):
            return chain.then(self.right, self.context.split(request.index, rest.within))
        return chain.then(self.right, rest._by_residue(request.name, request.modulus))

    def _induct(self, form: Form) -> Proof:
        context = self.context
        if not context.variables and has_sums(form):
            raise Overlong(f"a sum that does not telescope has more than {LONG_RANGE} terms")
        if has_sums(form) and self._is_far():
            for start in NEARER_STARTS:
                with suppress(Stuck, Disproved):
                    return self._widened(start)
        if (wall := context.narrowest(THIN)) is not None:
            return self.line_by_line(wall)
        if not context.variables or (len(form) == 1 and not (has_sums(form) or has_calls(form))):
            if (wall := context.narrowest(WIDEST_STRIP)) is not None:
                return self.line_by_line(wall)
            raise Disproved(context.points(SUSPECT_POINTS))
        if self.inductions >= MAX_NESTED_INDUCTIONS:
            raise Stuck("the proof needs too many nested inductions")
        if (general := with_named_product(context, form)) is not None:
            return self._generalise(*general)
        failures: list[Stuck] = []
        try:
            for operator in operators(context, form):
                try:
                    return self._induct_with(operator)
                except Stuck as failure:
                    failures.append(failure)
                if len(failures) >= (MAX_ATTEMPTS if self.inductions < 2 else 1):
                    break
        except Residue as request:  # of a step that goes by the remainder of its index
            if request.name in context.variables:
                return self._by_residue(request.name, request.modulus)
            failures.append(Stuck("a sequence in a sum has a step that goes by remainders"))
        except Stuck as failure:
            failures.append(failure)
        try:
            if (change := reindexing(context, form)) is not None:
                return self._reindex(change)
            for detour in detours(context, form):
                return self._take(detour)
        except (Split, Residue) as request:
            return self.grant(Chain(context, self.term), request)
        except Stuck:
            pass
        try:
            if proof := self._by_relation(form):
                return proof
        except (Split, Residue) as request:
            return self.grant(Chain(context, self.term), request)
        raise failures[0]

    def _by_relation(self, form: Form) -> Proof | None:
        """For triangles and powers such as k^n, which have no recurrence in one variable."""
        context, library = self.context, self.context.library
        case = partial(_Case, right=ZERO, inductions=self.inductions + 1)
        if proof := by_relation(context, form, case, 2 if self.inductions < 2 else 1):
            return proof
        if library.is_general:
            return None
        if proof := by_known_sums(context, form, case):
            return proof
        if (goal := generalised(context, form)) is None:
            return None
        zeros = {name: integer(0) for name in goal.variables[len(context.variables) :]}
        values = (*map(variable, context.variables), *zeros.values())
        try:
            with library.generalising():
                proof = library.use(goal, values, lambda inner, _: case(inner, goal.left).prove())
        except Disproved:
            return None
        return self._combine(Detour(ONE, ONE, substitute(goal.left, zeros)), proof)

    def _is_far(self) -> bool:
        is_outermost = self.right is not None and not self.inductions
        return is_outermost and any(wall.constant < -FAR for wall in self.context.walls)

    def _widened(self, start: int) -> Proof:
        """Proves more than is asked: at n = 1000 a sum is too long to be an initial value."""
        context = self.context
        near = [w.without_constant - start if w.constant < -FAR else w for w in context.walls]
        facts = tuple(wall.nonnegative for wall in irredundant(near))
        return context.library.use(
            Goal(context.variables, facts, self.term, ZERO),
            tuple(map(variable, context.variables)),
            lambda inner, _: _Case(inner, self.term, ZERO, 1).prove(),
        )

    def _induct_with(self, operator: Operator) -> Proof:
        context = self.context
        facts = tuple(wall.nonnegative for wall in context.walls)
        goal = Goal(context.variables, facts, self.term, ZERO)
        return self._by_induction(goal, operator, tuple(map(variable, context.variables)))

    def _by_induction(self, goal: Goal, operator: Operator, values: tuple[Term, ...]) -> Proof:
        library = self.context.library
        walls = library.context(goal.variables, goal.facts).walls
        measure = next(w for w in walls if w.slope(operator.name) * operator.direction < 0)

        def prove_lemma(inner: Context, number: int) -> Proof:
            case = partial(_Case, right=ZERO, inductions=self.inductions + 1)
            return Induction(goal, walls, operator, number, case).within(inner)

        return library.use(goal, values, prove_lemma, measure.term)

    def _reindex(self, change: Reindexing) -> Proof:
        """The two sums gain the same term when the range grows by one."""
        top, one = change.lemma.variables[-1], self.context.ring.one
        values = (*map(variable, self.context.variables), change.end)
        proof = self._by_induction(change.lemma, Operator(top, -1, (one, -one)), values)
        vanishing = substitute(change.lemma.left, {top: change.end})
        return self._combine(Detour(ONE, change.cofactor, vanishing), proof)

    def _generalise(self, goal: Goal, value: Term) -> Proof:
        """The goal has one more variable, of either sign, which is `value` here."""
        name = goal.variables[-1]

        def by_signs(inner: Context, _: int) -> Proof:
            case = _Case(inner, goal.left, ZERO, self.inductions)
            return inner.split(Index.named(name), case.within)

        try:
            values = (*map(variable, self.context.variables), value)
            proof = self.context.library.use(goal, values, by_signs)
        except Disproved:
            raise Stuck(f"the goal does not hold with any integer for {describe(value)}") from None
        return self._combine(Detour(ONE, ONE, substitute(goal.left, {name: value})), proof)

    def _take(self, detour: Detour) -> Proof:
        try:
            proof = _Case(self.context, detour.vanishing, ZERO, self.inductions + 1).prove()
        except Disproved:
            raise Stuck("the goal holds only by a factor that is zero") from None
        return self._combine(detour, proof)

    def _combine(self, detour: Detour, proof: Proof) -> Proof:
        args = (detour.scale, -detour.cofactor, detour.vanishing)
        left = by_combining(self.context.goal.equal(self.term, ZERO), *args)[-1].left
        scale = divisors.by_structure(self.context, detour.scale)
        rest = _Case(self.context, left, ZERO, self.inductions + 1).prove()
        return Proof("combine", args, (scale, proof, rest))
