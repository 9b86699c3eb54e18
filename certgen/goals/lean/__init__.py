"""Writes a plan as the Lean term that proves, or refutes, a goal's plain statement."""

from __future__ import annotations

from typing import TYPE_CHECKING

from certgen.goals.lean.carriers import any_field, rationals
from certgen.goals.lean.proofs import has_carrier, has_order, over_fields
from certgen.goals.lean.rings import over_rings
from certgen.goals.lean.rows import Rows
from certgen.goals.lean.terms import Terms
from certgen.goals.proofs import Cite, Plan, steps
from certgen.goals.tree import same

if TYPE_CHECKING:
    from certgen.goals.tree import ProverGoal


def write(goal: ProverGoal, plan: Plan) -> str:
    """One closed term. It is about any field or ring, if the statement has a carrier at all."""
    rows, has_field = Rows(), has_carrier(plan.statement)
    is_refutation = same(plan.statement, goal.refutation())
    in_rings = goal.carrier != "field" and not is_refutation and has_carrier(goal.statement())
    is_general = has_field and not in_rings
    field = any_field(rows, is_general, is_general and _needs_order(plan))
    statement, proof = over_fields(rows, field, plan)
    if not is_general:
        exact = rationals(rows)
        proof = rows.apply(rows.hinted(statement, proof), exact.type, *exact.field)
        if in_rings:
            return rows.text(*over_rings(rows, goal, proof))
        statement = Terms(rows, exact).term(plan.statement)
    return rows.text(statement, proof)


def _needs_order(plan: Plan) -> bool:
    cited = {step.name for step in steps(plan.proof) if isinstance(step, Cite)}
    return has_order(plan.statement) or any(name.startswith("order_") for name in cited)
