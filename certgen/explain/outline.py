"""A checked proof in the terms that a person would use: cases, recurrences and initial values.

The cases, operators and initial values are read from the proof that the kernel accepted. Each
R(n,k) is then worked out for the summand as the user wrote it, from that operator.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from certgen.explain.means import is_hypergeometric, methods, rewritings
from certgen.explain.relations import (
    Relation,
    antidifferences,
    forward,
    relations,
    tidied,
    wz_certificate,
)
from certgen.expr.index import Index
from certgen.expr.readback import expr_of, inequality
from certgen.expr.rewriting import resolved, substituted
from certgen.expr.trees import node, number
from certgen.kernel.affine import facts_from, negation
from certgen.kernel.certificate import Theorem
from certgen.kernel.limits import Unsupported
from certgen.kernel.rules import Step
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import POSITIVE, Term, substitute, variable
from certgen.prover.region import Region
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric


@dataclass(frozen=True)
class InductionOutline:
    """left - right of the claim, as E, has sum_i coefficients[i]*E(variable + i) = 0."""

    variable: str
    coefficients: tuple[Expr, ...]
    conditions: tuple[Expr, ...]  # under which it does, and the last coefficient is not zero
    relations: tuple[Relation, ...]  # what the operator does to each sum that it removes
    wz_certificate: Expr | None  # for sum(F) = r: F/r has the WZ mate R*F/r
    remainder: Argument | None  # if the recurrence needs more than telescoping and algebra
    initial: tuple[Argument, ...]  # the places that the recurrence does not reach


@dataclass(frozen=True)
class Argument:
    """Why `claim` holds. Unless a field says otherwise, it is by telescoping and algebra.

    `assignments` say how it comes from the claim above it: ("n", 0), or ("n", 2*n + 1).
    """

    claim: Statement
    assignments: tuple[tuple[str, Expr], ...] = ()
    antidifferences: tuple[Relation, ...] = ()
    cases: tuple[Argument, ...] = ()
    induction: InductionOutline | None = None
    reindexed: bool = False  # two sums agree once the index of one is shifted or reversed
    reduced: Argument | None = None  # a plainer claim, from which this one follows
    methods: tuple[str, ...] = ()  # all that is said of steps that are not retold

    def walk(self) -> Iterator[Argument]:
        """This argument and all within it, in the order of the proof."""
        yield self
        inner = (self.reduced,) if self.reduced else self.cases
        if self.induction is not None:
            remainder = self.induction.remainder
            inner = (*([remainder] if remainder else []), *self.induction.initial)
        for argument in inner:
            yield from argument.walk()


@dataclass(frozen=True)
class Outline:
    argument: Argument
    rewritings: tuple[str, ...] = ()  # of real functions, before the argument starts
    splits: tuple[tuple[Expr, ...], ...] = ()  # the tests on parameters that each case assumes

    @property
    def inductions(self) -> list[InductionOutline]:
        return [a.induction for a in self.argument.walk() if a.induction is not None]


@dataclass(frozen=True)
class _Place:
    """The claim at some point of the proof, and the statement's conditions as they stand there."""

    left: Expr
    right: Expr
    guards: tuple[Term, ...] = ()
    assignments: tuple[tuple[str, Expr], ...] = ()


def outline(theorem: Theorem) -> Outline:
    statement = theorem.statement
    if is_hypergeometric(theorem):
        return Outline(_Reader(theorem).argument())
    argument = Argument(statement, methods=methods(theorem))
    if not theorem.cases:
        with suppress(Unsupported, Stuck, NotHypergeometric):
            argument = _WaryReader(theorem).argument()
    splits = tuple(case.meaning.case for case in theorem.cases if case.meaning.case)
    return Outline(argument, rewritings(statement), splits)


def _conditions(step: Step) -> list[Index]:
    return Region(step.goal.variables, step.goal.facts).walls


def _leaves(step: Step) -> Iterator[Step]:
    if step.rule == "split":
        for part in reversed(step.parts):
            yield from _leaves(part)
    elif step.rule != "absurd":
        yield step


class _Reader:
    shows_normal_forms = True

    def __init__(self, theorem: Theorem) -> None:
        self.theorem = theorem
        self.lemmas, self.signed = theorem.lemmas, theorem.meaning.signed
        self.names = {name: name for name in theorem.meaning.integers}  # even one such as _1

    def argument(self) -> Argument:
        statement = self.theorem.statement
        place = _Place(statement.left, statement.right, self.theorem.meaning.conditions)
        cases = self.cases(self.theorem.proof, place)
        whole = cases[0] if len(cases) == 1 and not cases[0].assignments else None
        return replace(whole, claim=statement) if whole else Argument(statement, cases=cases)

    def _stated(self, walls: list[Index]) -> tuple[Expr, ...]:
        """Less those that say only that a natural number is not negative."""
        natural = [Index.named(w.names[0]) for w in walls if w.names[0] not in self.signed]
        signed = [name for name in self.signed if any(name in w.names for w in walls)]
        kinds = [
            node("integer", Expr("var", name=n)) for n in signed if Index.named(n) not in walls
        ]
        return (*kinds, *(inequality(w, self.names) for w in walls if w not in natural))

    def cases(self, step: Step, place: _Place) -> tuple[Argument, ...]:
        known = facts_from(step.goal.facts)
        if step.rule == "absurd" or any(known.imply(negation(g)) for g in place.guards):
            return ()
        if step.rule in ("split", "residue"):
            parts = reversed(step.parts) if step.rule == "split" else step.parts
            return tuple(case for part in parts for case in self.cases(part, place))
        if step.rule == "substitute":
            return self._substituted(step, place)
        if step.rule == "algebra" and len(step.parts) == len(step.args):
            return self.cases(step.parts[-1], place)
        if step.rule == "combine":
            return self._detour(step, place)
        claim = Statement(place.left, place.right, self._stated(_conditions(step)))
        if step.rule == "lemma":
            lemma, proof = self.lemmas[step.args[0].atom]
            if lemma.measure is None:  # its normal form is proved on a wider region
                return (Argument(claim, place.assignments, reduced=self._whole(proof)),)
            return (Argument(claim, place.assignments, induction=self._induction(proof, claim)),)
        return (replace(self._direct(step, claim), assignments=place.assignments),)

    def _direct(self, step: Step, claim: Statement) -> Argument:
        return Argument(
            claim, antidifferences=antidifferences(claim) if step.goal.variables else ()
        )

    def _detour(self, step: Step, place: _Place) -> tuple[Argument, ...]:
        """Either a sum is replaced by one equal to it, or a common factor is left out."""
        _, vanishing, rest = step.parts
        claim = Statement(place.left, place.right, self._stated(_conditions(step)))
        has_new_variable = len(vanishing.args) - 1 > len(step.goal.variables)
        if vanishing.rule == "lemma" and has_new_variable and not self._inducts(rest):
            return (Argument(claim, place.assignments, reindexed=True),)
        main = rest if self._inducts(rest) else vanishing
        while main.rule == "algebra" and len(main.parts) == len(main.args):
            main = main.parts[-1]
        return (Argument(claim, place.assignments, reduced=self._whole(main)),)

    def _whole(self, step: Step) -> Argument:
        """The argument for a goal that has no counterpart in the statement."""
        place = _Place(tidied(expr_of(step.goal.left, self.names), step.goal.variables), number(0))
        cases = self.cases(step, place)
        claim = Statement(place.left, place.right, self._stated(_conditions(step)))
        return cases[0] if len(cases) == 1 else Argument(claim, cases=cases)

    def _substituted(self, step: Step, place: _Place) -> tuple[Argument, ...]:
        name, value, use = step.args[0].atom, step.args[1], step.parts[0]
        lemma, proof = self.lemmas[use.args[0].atom]
        renaming = zip(use.args[1:], lemma.goal.variables, strict=True)
        value = substitute(value, {old.atom: variable(new) for old, new in renaming})
        values = {name: expr_of(value, self.names)}
        left, right = (resolved(substituted(side, values)) for side in (place.left, place.right))
        guards = tuple(substitute(guard, {name: value}) for guard in place.guards)
        assignments = {n: substituted(e, values) for n, e in place.assignments}
        assignments.setdefault(name, values[name])
        return self.cases(proof, _Place(left, right, guards, tuple(assignments.items())))

    def _induction(self, proof: Step, claim: Statement) -> InductionOutline:
        leaves = list(_leaves(proof))
        steps = [leaf for leaf in leaves if leaf.rule == "combine"]
        place = _Place(claim.left, claim.right)
        initial = [c for leaf in leaves if leaf.rule != "combine" for c in self.cases(leaf, place)]
        if not steps:
            return InductionOutline("", (), (), (), None, None, tuple(initial))
        step = steps[-1]
        name, operator = _operator(step, self.names)
        coefficients, lowest = forward(operator, name, claim)
        walls = [set(_conditions(other)) for other in steps]
        shared = [wall.shift(name, -lowest) for wall in sorted(set.intersection(*walls))]
        conditions = self._stated(shared)
        if len(steps) > 1:
            conditions += (node("ne", coefficients[-1 if lowest else 0], number(0)),)
        region = self._stated([wall.shift(name, -lowest) for wall in _conditions(step)])
        found = relations(claim, name, coefficients, region)
        if not found and self.shows_normal_forms:
            normal = Statement(
                tidied(expr_of(proof.goal.left, self.names), proof.goal.variables), number(0)
            )
            found = relations(normal, name, coefficients, region)
        wz = wz_certificate(claim, name, coefficients, found)
        remainder = self._remainder(step)
        return InductionOutline(
            name, coefficients, conditions, found, wz, remainder, tuple(initial)
        )

    def _remainder(self, step: Step) -> Argument | None:
        """What is left of the recurrence once its sums have telescoped, if that needs induction."""
        rest = step.parts[-1]
        while rest.rule == "algebra" and len(rest.parts) == len(rest.args):
            rest = rest.parts[-1]
        return self._whole(rest) if self._inducts(rest) else None

    def _inducts(self, step: Step) -> bool:
        if step.goal.right in (None, POSITIVE):
            return False
        if step.rule == "lemma":
            lemma, proof = self.lemmas[step.args[0].atom]
            return lemma.measure is not None or self._inducts(proof)
        return any(map(self._inducts, step.parts))


class _WaryReader(_Reader):
    """For proofs about sequences and real functions, whose lemmas may speak of stand-ins, or of
    values that the user's terms do not have. It retells only cases and plain inductions.
    """

    shows_normal_forms = False

    def cases(self, step: Step, place: _Place) -> tuple[Argument, ...]:
        if step.rule == "combine" or (step.rule == "lemma" and not self._is_plain_induction(step)):
            claim = Statement(place.left, place.right, self._stated(_conditions(step)))
            return (Argument(claim, place.assignments, methods=methods(self.theorem, step)),)
        return super().cases(step, place)

    def _direct(self, step: Step, claim: Statement) -> Argument:
        used = methods(self.theorem, step)
        is_telescoped = "telescoping" in used and "induction" not in used
        return replace(
            super()._direct(step, claim) if is_telescoped else Argument(claim), methods=used
        )

    def _remainder(self, step: Step) -> Argument | None:
        return None

    def _is_plain_induction(self, use: Step) -> bool:
        """Whether the lemma is the goal itself, and each step has only shifts of one variable."""
        lemma, proof = self.lemmas[use.args[0].atom]
        names = tuple(map(variable, use.goal.variables))
        is_same = (lemma.goal.variables, lemma.goal.left) == (use.goal.variables, use.goal.left)
        if lemma.measure is None or not is_same or use.args[1:] != names:
            return False
        steps = [leaf for leaf in _leaves(proof) if leaf.rule == "combine"]
        if len({step.args for step in steps}) != 1:
            return False
        step, region = steps[0], Region(use.goal.variables, ())
        if any(
            part.rule != "lemma" or part.args[0] is not use.args[0] for part in step.parts[1:-1]
        ):
            return False
        moves = [
            (old, region.index(new) - region.index(old))
            for part in step.parts[1:-1]
            for old, new in zip(names, part.args[1:], strict=True)
            if old is not new
        ]
        coefficients = (step.args[0], *step.args[1::2])
        return (
            len({old for old, _ in moves}) == 1
            and len({move for _, move in moves if not move.varying}) == len(coefficients) - 1
            and not any(c.params & self.theorem.meaning.constants.keys() for c in coefficients)
            and not self._inducts(step.parts[-1])
        )


def _operator(step: Step, names: dict[str, str]) -> tuple[str, dict[int, Expr]]:
    """The induction variable, and the coefficient of each of its shifts."""
    region, name = Region(step.goal.variables, ()), ""
    operator = {0: expr_of(step.args[0], names)}
    for coefficient, use in zip(step.args[1::2], step.parts[1:-1], strict=True):
        for old, new in zip(step.goal.variables, use.args[1:], strict=True):
            if shift := region.index(new).constant:
                name, operator[shift] = old, expr_of(coefficient, names)
    return name, operator
