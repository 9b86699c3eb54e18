"""Counterexamples to a goal as the prover reads it, with their causes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import islice

from certgen.evaluation.fields import OutOfReach
from certgen.goals.evaluate import STEPS, Assignment, Exact, TreeEvaluator
from certgen.goals.points import MAX_COSTLY, PointSource, linked_to
from certgen.goals.poles import near_poles
from certgen.goals.rules import rule_of
from certgen.goals.tree import (
    COMPARISONS,
    FIELD,
    Node,
    ProverGoal,
    conjuncts,
    function,
    literal,
    substituted,
    variable,
)
from certgen.goals.wording import shown, spelt

MAX_CAUSES = 3
_TYPE_NAMES = {"lean": {"nat": "Nat", "int": "Int"}, "coq": {"nat": "nat", "int": "Z"}}


@dataclass(frozen=True)
class Falsification:
    point: dict[str, Exact]
    values: tuple[Fraction, Fraction] | None  # of the two sides, if the false part has them
    causes: tuple[str, ...]
    is_sampled: bool  # a quantifier among the hypotheses was tried only at some values
    message: str


def chosen_functions(goal: ProverGoal) -> dict[str, Node] | None:
    """For each function that no equations define: the formula that a hypothesis gives it, or 0.

    None if the conclusion has one with no formula.
    """
    chosen: dict[str, Node] = {}
    rules = [rule for tree in goal.premises for rule in map(rule_of, conjuncts(tree)) if rule]
    for f in (f for f in goal.functions if not f.equations):
        formulas = [rule for rule in rules if rule.call.name == f.name and rule.is_formula]
        if formulas and (body := formulas[0].result):
            formals = list(formulas[0].call.args)
        elif f.name in goal.conclusion.free and f.arguments:
            return None
        else:
            formals = [variable(f"v_{i}", type_) for i, type_ in enumerate(f.arguments)]
            body = literal(0, f.result)
        chosen[f.name] = reduce(lambda inner, x: function(x, inner), reversed(formals), body)
    for _ in range(len(chosen)):
        chosen = {name: substituted(value, chosen) for name, value in chosen.items()}
    return None if any(set(value.free) & set(chosen) for value in chosen.values()) else chosen


def falsifications(
    goal: ProverGoal, most: int, hints: Sequence[Assignment] = (), steps: int = STEPS
) -> Iterator[Falsification]:
    """Among the first `most` points that satisfy the readable hypotheses, and as many poles."""
    if (chosen := chosen_functions(goal)) is None:
        return
    conclusion, *premises = (substituted(e, chosen) for e in (goal.conclusion, *goal.premises))
    linked = linked_to(conclusion, premises)
    others = [premise for premise in premises if not set(premise.free) & set(linked)]
    if (rest := _any_point(goal, others)) is None:
        return
    own = [premise for premise in premises if premise not in others]
    source, costly = PointSource(goal, [x for x in goal.variables if x.name in linked], own), 0

    def points() -> Iterator[dict[str, Exact]]:
        yield from (plain := list(islice(source.points(hints), most)))
        poles = near_poles(goal, conclusion, plain[: most // 8])
        yield from islice(source.admitted(poles), most)

    for at in points():
        try:
            parts = (
                p for p in conjuncts(conclusion) if not TreeEvaluator(goal, steps).value(p, at)
            )
            if part := next(parts, None):
                yield _explained(goal, part, premises, at, rest, steps)
        except OutOfReach:
            if (costly := costly + 1) == MAX_COSTLY:
                return


def _any_point(goal: ProverGoal, premises: list[Node]) -> dict[str, Exact] | None:
    """Hypotheses that share no variable are met apart, as a search of all at once would be long."""
    if not premises:
        return {}
    linked = linked_to(premises[0], premises)
    others = [premise for premise in premises[1:] if not set(premise.free) & set(linked)]
    own = [premise for premise in premises if premise not in others]
    point = next(
        PointSource(goal, [x for x in goal.variables if x.name in linked], own).points(), None
    )
    rest = None if point is None else _any_point(goal, others)
    return None if point is None or rest is None else point | rest


def _explained(
    goal: ProverGoal,
    part: Node,
    premises: list[Node],
    own: Assignment,
    rest: Assignment,
    steps: int,
) -> Falsification:
    """The message leaves out the `rest` of the point, which has no bearing on the conclusion."""
    at = {**own, **rest}
    admitting, evaluator = TreeEvaluator(goal, steps), TreeEvaluator(goal, 3 * steps)
    for premise in premises:
        admitting.value(premise, at)
    evaluator.value(part, at)
    values = None
    if part.op in COMPARISONS:
        values = (
            Fraction(evaluator.value(part.args[0], at)),
            Fraction(evaluator.value(part.args[1], at)),
        )
    blamed = _causes(goal, part, at, evaluator)
    blamed = [e for e in blamed if e.op == "sub" or _uncast(e.args[-1]) not in blamed]
    causes = tuple(_cause(goal, e, *evaluator.departures[e]) for e in blamed)
    place = ", ".join(f"{spelt(x, goal.spellings)} = {_short(value)}" for x, value in own.items())
    message = f"false at {place}" if place else "false"
    message += f"{', where' if place else ', since'} {' and '.join(causes)}" if causes else ""
    if values:
        message += (
            f": the left side is {_short(values[0])} and the right side is {_short(values[1])}"
        )
    return Falsification(at, values, causes, admitting.is_sampled or evaluator.is_sampled, message)


def _uncast(node: Node) -> Node:
    return _uncast(node.args[0]) if node.op == "cast" else node


def _causes(goal: ProverGoal, part: Node, at: Assignment, evaluator: TreeEvaluator) -> list[Node]:
    """The fewest departures from a textbook's arithmetic without which this point would pass."""

    def passes(exact: list[Node]) -> bool | None:
        with suppress(ZeroDivisionError, OutOfReach):
            return bool(TreeEvaluator(goal, STEPS, exact).value(part, at))
        return None

    found = list(evaluator.departures)
    every = [e for e in part.walk() if e.op in ("sub", "div")] + found
    if passes(every) is False:
        return []
    for node in found:
        if passes([node]):
            return [node]
    return ([e for e in found if passes([e]) is None] if passes(found) is None else found)[
        :MAX_CAUSES
    ]


def _cause(goal: ProverGoal, node: Node, args: list[Exact], value: Exact) -> str:
    names = _TYPE_NAMES[goal.prover] | dict(goal.type_names)
    if node.op in ("div", "inv") and not args[1]:
        return f"the divisor {shown(node.args[-1], goal.spellings)} is 0"
    if node.type == FIELD:
        return f"{shown(node, goal.spellings)} has a zero divisor"
    text = shown(node, goal.spellings)
    worked = f"{_short(args[0])} {'-' if node.op == 'sub' else '/'} {_short(args[1])}"
    if node.op == "div" and worked != text:
        return f"{text} is {worked}, which is {_short(value)} in {names[node.type]}"
    return f"{text} is {_short(value)} in {names[node.type]}"


def _short(value: Exact) -> str:
    size = max(value.numerator.bit_length(), value.denominator.bit_length())
    return str(value) if size < 700 else f"a number of about {size * 3 // 10} digits"
