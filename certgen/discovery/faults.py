"""Why a sum has no value at a point: the part at fault, and the term that it is in."""

from __future__ import annotations

from certgen.evaluation.evaluate import NoValue, OutOfReach, Point, evaluate
from certgen.evaluation.fields import Fractional
from certgen.expr.trees import walk
from certgen.kernel.statement import Expr

MAX_MARGIN = 200
MAX_STEPS = 300_000


def fault_of(e: Expr, at: Point) -> str | None:
    """None if no fault is found. In sum(F, k), a pole counts also where a factor of F is 0.

    Raises Fractional, an OutOfReach, where only the kernel gives no value.
    """
    size = max(part.value for part in walk(e)) + sum(abs(int(value)) for value in at.values())
    try:
        evaluate(e, at, MAX_STEPS, min(2 * size + 2, MAX_MARGIN))
    except NoValue as fault:
        term = ", ".join(f"{name} = {k}" for name, k in fault.indices.items())
        return f"{fault} in the term {term}" if term else str(fault)
    except Fractional:
        raise
    except OutOfReach:
        pass
    return None
