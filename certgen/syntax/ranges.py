"""Whether a range can be reversed, for the code that walks SymPy's trees."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set

from certgen.expr.known import Known
from certgen.expr.trees import free_names, node, number, variable
from certgen.kernel.statement import Expr

Range = tuple[str, Expr | None, Expr | None]  # an index and its ends, where it has them


def never_reversed(
    lo: Expr,
    hi: Expr,
    enclosing: Sequence[Range],
    least: Mapping[str, int] | None = None,
    signed: Set[str] = frozenset(),
) -> bool:
    """Whether hi >= lo - 1 is evident, if the variables but those in `signed` are natural numbers.

    `least` has the variables known to start above 0.
    """
    ends = [lo, hi, *(end for _, *pair in enclosing for end in pair if end is not None)]
    starts = [node("ge", variable(name), number(start)) for name, start in (least or {}).items()]
    known = Known.about(set().union(*map(free_names, ends)), signed).given(*starts)
    for index, first, last in enclosing:
        known = known.inside(index, first, last)
    return known.never_reversed(lo, hi)
