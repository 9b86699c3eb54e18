"""What a proof has to show."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from certgen.kernel.affine import facts_from
from certgen.kernel.limits import Rejected
from certgen.kernel.terms import ONE, POSITIVE, Term, cast, compare, fresh_name, make, variable


@dataclass(frozen=True)
class Goal:
    """For all integer `variables` that satisfy `facts`: left = right, or left != 0 without one.

    If `right` is POSITIVE, the claim is left > 0.
    """

    variables: tuple[str, ...]
    facts: tuple[Term, ...]
    left: Term
    right: Term | None

    def equal(self, left: Term, right: Term | None) -> Goal:
        return Goal(self.variables, self.facts, left, right)

    def nonzero(self, term: Term) -> Goal:
        return self.equal(term, None)

    def positive(self, term: Term) -> Goal:
        return self.equal(term, POSITIVE)

    def given(self, *facts: Term) -> Goal:
        return Goal(self.variables, self.facts + facts, self.left, self.right)

    def for_all(self, make_goal: Callable[[Goal, Term], Goal]) -> Goal:
        """The goal that `make_goal` states about one more variable."""
        name = fresh_name(self.variables)
        wider = Goal((*self.variables, name), self.facts, self.left, self.right)
        return make_goal(wider, variable(name))

    def implies(self, condition: Term) -> bool:
        return facts_from(self.facts).imply(condition)

    def need(self, *conditions: Term) -> None:
        for condition in conditions:
            if not self.implies(condition):
                raise Rejected(f"the condition {condition!r} does not follow")

    def not_integer(self, y: Term) -> Goal:
        return self.for_all(lambda goal, j: goal.nonzero(y + cast(j)))

    def not_power(self, y: Term, q: Term) -> Goal:
        return self.for_all(lambda goal, j: goal.nonzero(ONE - y * make("pow", q, j)))

    def not_root_of_unity(self, q: Term) -> Goal:
        return self.for_all(
            lambda goal, j: goal.given(compare(j, "ge", 1)).nonzero(ONE - make("pow", q, j))
        )
