"""The values of a parameter at which a divisor is 0. A false goal may fail nowhere else."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

from certgen.evaluation.fields import OutOfReach
from certgen.goals.evaluate import Assignment, Exact, TreeEvaluator
from certgen.goals.tree import FIELD, Node, ProverGoal

_PROBES = (Fraction(101, 7), Fraction(108, 7))  # one apart, and unlikely to be special


class _Recorder(TreeEvaluator):
    """Lists the value of each factor of each divisor, and of each equation that is tested."""

    def __init__(self, goal: ProverGoal) -> None:
        super().__init__(goal)
        self.factors: list[Exact] = []

    def value(self, node: Node, at: Assignment) -> Any:
        if node.type == FIELD and node.op in ("div", "inv", "zpow"):
            self._record(node.args[node.op == "div"], at)
        elif node.op == "if" and (test := node.args[0]).op == "eq" and test.args[0].type == FIELD:
            self._record(test.args[0] - test.args[1], at)
        return super().value(node, at)

    def _record(self, node: Node, at: Assignment) -> None:
        if node.op in ("mul", "div", "neg", "pow"):
            for factor in node.args[: 1 + (node.op == "mul")]:
                self._record(factor, at)
        elif node.op == "prod":
            for k in range(super().value(node.args[1], at)):
                self._record(node.args[0], {**at, node.name: k})
        elif node.op in ("binom", "poch"):
            x, m = (TreeEvaluator.value(self, arg, at) for arg in node.args)
            self.numbers.spend(abs(m))
            self.factors += [x + j if node.op == "poch" else x - j for j in range(m)]
        else:
            self.factors.append(super().value(node, at))


def near_poles(
    goal: ProverGoal, claim: Node, points: Sequence[Assignment]
) -> Iterator[dict[str, Exact]]:
    """Each point with one parameter moved to a root of a factor that is linear in it."""
    parameters = [x.name for x in goal.variables if x.type == FIELD and x.name in claim.free]
    for at, name in ((at, name) for at in points for name in parameters):
        with suppress(OutOfReach):
            first, second = _Recorder(goal), _Recorder(goal)
            for recorder, probe in zip((first, second), _PROBES, strict=True):
                recorder.value(claim, {**at, name: probe})
            pairs = zip(first.factors, second.factors, strict=False)
            for root in dict.fromkeys(_PROBES[0] - a / Fraction(b - a) for a, b in pairs if a != b):
                yield {**at, name: root}
