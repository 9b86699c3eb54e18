"""Finds the closed form that a goal leaves open."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from itertools import islice

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import calculation, closed_forms, recursions
from certgen.goals.bridge.logic import reflexive
from certgen.goals.bridge.site import GoalLedger, Obstacle, OpenTest, Site
from certgen.goals.evaluate import Exact, TreeEvaluator
from certgen.goals.formulas import trees_of
from certgen.goals.plans import proof_plan
from certgen.goals.points import PointSource, fits
from certgen.goals.proofs import ProofTerm
from certgen.goals.rules import offset_of
from certgen.goals.tree import (
    Assumption,
    Node,
    ProverGoal,
    conjuncts,
    equal,
    function,
    make,
    substituted,
)
from certgen.goals.witness import chosen_functions
from certgen.goals.wording import spelt

SAMPLES = 60
MAX_EXCEPTIONS = 3  # values of a variable that get a branch of their own


def answers_for(goal: ProverGoal) -> dict[str, Node]:
    """By the user's names. With them in their places, the goal has been proved."""
    answers = {}
    while open_ := [f for f in goal.functions if f.open]:
        question = next(filter(None, (_question(goal, f.name) for f in open_)), None)
        if question is None:
            name = spelt(open_[0].name, goal.spellings)
            raise Obstacle(f"no equation has `{name}` alone on one side, at variables")
        name, answer = question.call.name, question.answer()
        answers[spelt(name, goal.spellings)], goal = answer, _with_answer(goal, name, answer)
    return answers


def _with_answer(goal: ProverGoal, name: str, answer: Node) -> ProverGoal:
    values = {name: answer}
    hypotheses = [replace(h, tree=h.tree and substituted(h.tree, values)) for h in goal.hypotheses]
    return replace(
        goal,
        functions=tuple(f for f in goal.functions if f.name != name),
        hypotheses=tuple(hypotheses),
        conclusion=substituted(goal.conclusion, values),
    )


def _question(goal: ProverGoal, name: str) -> _Question | None:
    others = {f.name for f in goal.functions if f.open}
    for part in (part for part in conjuncts(goal.conclusion) if part.op == "eq"):
        for call, term in (part.args, part.args[::-1]):
            while call.op == "cast":
                call = call.args[0]
            patterns = [offset_of(arg) for arg in call.args]
            formals = [x for x, offset in filter(None, patterns) if x and offset >= 0]
            is_alone = call.name == name and not others & set(term.free)
            if is_alone and len(set(formals)) == len(call.args):
                functions = tuple(f for f in goal.functions if not f.open or f.name == name)
                own = replace(goal, conclusion=part, functions=functions)
                return _Question(own, call, term, tuple(formals))
    return None


@dataclass(frozen=True)
class _Question:
    """What is the `call`, which equals the `term`? Its arguments are the `formals` plus numbers."""

    goal: ProverGoal
    call: Node
    term: Node
    formals: tuple[Node, ...]

    def answer(self) -> Node:
        reason = "a closed form was found, but it cannot be written in the type of the answer"
        for body in self._candidates(MAX_EXCEPTIONS):
            pairs = zip(self.formals, map(offset_of, self.call.args), strict=True)
            shifts = {x.name: x - pattern[1] for x, pattern in pairs if pattern and pattern[1]}
            body = substituted(body, shifts)
            answer = reduce(lambda inner, x: function(x, inner), reversed(self.formals), body)
            try:
                proof_plan(GoalLedger(_with_answer(self.goal, self.call.name, answer)))
                return answer
            except (Obstacle, OutOfReach) as obstacle:
                reason = f"a closed form was found, but not its proof: {obstacle}"
        raise Obstacle(reason)

    def _plain(self, tree: Node) -> Node:
        """With the formulas that hypotheses give to functions."""
        rest = tuple(f for f in self.goal.functions if not f.open)
        return substituted(tree, chosen_functions(replace(self.goal, functions=rest)) or {})

    def _formulas(self) -> list[Node]:
        site, found = Site(GoalLedger(self.goal)), list[Node]()
        site = site.knowing(*map(site.local, (*self.goal.equations, *self.goal.premises)))

        def search(inner: Site) -> ProofTerm:
            formula, variables = closed_forms.closed_form(self.term, inner)
            found.extend(trees_of(formula, self.call.type, variables))
            return reflexive(self.term)

        term = self._plain(self.term)
        if all(use.op == "call" for use in term.free.values()):
            value = calculation.Calculation(site).exact(term)
            return [calculation.number(value, self.call.type)] * fits(value, self.call.type)
        try:
            recursions.with_sequences(self.term, site, search)
        except OpenTest as open_:
            raise Obstacle(f"the answer hangs on whether {site.shown(open_.test)}") from None
        return [tree for tree in found if all(x in self.formals for x in tree.free.values())]

    def _failures(self, body: Node) -> tuple[list[dict[str, Exact]], list[dict[str, Exact]]]:
        """The sample points at which the body is not the answer, and all of them."""
        term, premises = self._plain(self.term), list(map(self._plain, self.goal.premises))
        used = [x for x in self.goal.variables if x in self.formals or x.name in term.free]
        premises = [p for p in premises if set(p.free) <= {x.name for x in used}]
        points, failing = list(islice(PointSource(self.goal, used, premises).points(), SAMPLES)), []
        for at in points:
            with suppress(OutOfReach):
                evaluator = TreeEvaluator(self.goal)
                failing += [at] * (evaluator.value(term, at) != evaluator.value(body, at))
        return failing, points

    def _candidates(self, exceptions: int) -> Iterator[Node]:
        """Those that are right at the sample points as they stand come first."""
        trials = [(body, *self._failures(body)) for body in dict.fromkeys(self._formulas())]
        for body, failing, points in sorted(trials, key=lambda trial: len(trial[1])):
            for _ in range(exceptions):
                if failing and self.formals:
                    body, failing = self._with_exception(body, failing, points, exceptions - 1)
            if not failing:
                yield body

    def _with_exception(
        self, body: Node, failing: list[dict[str, Exact]], points: list[dict[str, Exact]], more: int
    ) -> tuple[Node, list[dict[str, Exact]]]:
        """A branch for the value of one variable that accounts best for the first failure."""

        def share(x: Node) -> Fraction:
            counts = [
                sum(at[x.name] == failing[0][x.name] for at in ps) for ps in (failing, points)
            ]
            return Fraction(*counts)

        x = max(self.formals, key=share)
        at = {x.name: calculation.number(failing[0][x.name], x.type)}
        kept = [Assumption(substituted(premise, at)) for premise in self.goal.premises]
        goal, rest = replace(self.goal, hypotheses=tuple(kept)), [y for y in self.formals if y != x]
        with suppress(Obstacle, StopIteration):
            inner = _Question(goal, self.call, substituted(self.term, at), tuple(rest))
            body = make("if", equal(x, at[x.name]), next(inner._candidates(more)), body)
            return body, [point for point in failing if point[x.name] != failing[0][x.name]]
        return body, failing
