"""What Lean cannot state or check."""

from __future__ import annotations

from certgen.emit.claims import identity_claim, support_claims
from certgen.emit.lean.divisors import Ungrounded, grounds, inner_grounds
from certgen.emit.lean.table import Table
from certgen.kernel.certificate import Theorem

REAL_FUNCTIONS = "it needs a real function or constant, and Lean's core has none"


def out_of_reach(theorem: Theorem) -> str | None:
    cases = theorem.cases or (theorem,)
    if any(case.meaning.needs_reals for case in cases):
        return REAL_FUNCTIONS
    if theorem.cases or theorem.meaning.case or theorem.meaning.solved:
        return "the checker in Lean does not take cases or equations on parameters"
    if theorem.meaning.sequences and not _is_grounded(theorem):
        return "the checker in Lean cannot show that each divisor in a sequence's steps is not 0"
    return None


def _is_grounded(theorem: Theorem) -> bool:
    """It is not where a call has a parameter, yet a step divides by an argument that has none."""
    table = Table(theorem.meaning)
    try:
        for claim in (identity_claim(theorem), *support_claims(theorem)):
            grounds(table, claim)
        for f in table.sequences:
            inner_grounds(table, f)
    except Ungrounded:
        return False
    return True
