"""What Lean cannot state or check."""

from __future__ import annotations

from certgen.emit.claims import identity_claim, support_claims
from certgen.emit.lean.cases import Whole, stated
from certgen.emit.lean.divisors import Ungrounded, grounds, inner_grounds
from certgen.emit.lean.table import Table
from certgen.kernel.certificate import Theorem
from certgen.kernel.limits import Rejected, Unsupported

REAL_FUNCTIONS = "it needs a real function or constant, and Lean's core has none"


def out_of_reach(theorem: Theorem) -> str | None:
    if any(case.meaning.needs_reals for case in theorem.cases or (theorem,)):
        return REAL_FUNCTIONS
    try:
        theorem = stated(theorem)
    except (Rejected, Unsupported) as error:
        return f"Lean cannot state it whole: {error}"
    meaning, cases = theorem.meaning, theorem.cases or (theorem,)
    if meaning.needs_reals:
        return REAL_FUNCTIONS
    if isinstance(meaning, Whole) and not all(meaning.comes_to(case.meaning) for case in cases):
        return "a test or an equation on parameters changes a product, or a sum over all integers"
    if meaning.sequences and not all(map(_is_grounded, cases)):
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
