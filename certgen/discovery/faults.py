"""Why a sum has no value at a point: the part at fault, and the term that it is in."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.support import constant_support
from certgen.expr.rewriting import has_sum
from certgen.expr.trees import free_names, walk
from certgen.kernel.statement import Expr, as_sum

Values = Mapping[str, Fraction | int]
MAX_MARGIN = 200
MAX_STEPS = 300_000


def fault_of(e: Expr, at: Values) -> str | None:
    """None if no fault is found. In sum(F, k), a pole counts also where a factor of F is 0."""
    size = max(part.value for part in walk(e)) + sum(abs(int(value)) for value in at.values())
    margin = min(2 * size + 2, MAX_MARGIN)
    fault = _fault(e, at, margin)
    if fault is None:
        return None
    term = ", ".join(f"{name} = {k}" for name, k in _indices(e, at, margin, fault.part).items())
    return f"{fault} in the term {term}" if term else str(fault)


def _fault(e: Expr, at: Values, margin: int) -> NoValue | None:
    try:
        evaluate(e, at, MAX_STEPS, margin)
    except NoValue as fault:
        return fault
    except OutOfReach:
        pass
    return None


def _indices(e: Expr, at: Values, margin: int, part: Expr) -> dict[str, int]:
    """The values of the indices around `part` at which it first has no value."""

    def fails(inner: Expr, point: Values) -> bool:
        fault = _fault(inner, point, margin)
        return fault is not None and fault.part == part

    e = as_sum(e) if e.op == "hyper" else e
    if e.op not in ("sum", "sumall"):
        inner = next((arg for arg in e.args if has_sum(arg) and fails(arg, at)), None)
        return _indices(inner, at, margin, part) if inner else {}
    if any(_fault(end, at, margin) for end in e.args[1:]):
        return {}
    for k in _span(e, at, margin):
        if fails(e.args[0], point := {**at, e.name: k}):
            return {e.name: k, **_indices(e.args[0], point, margin, part)}
    return {}


def _span(e: Expr, at: Values, margin: int) -> range:
    if e.op == "sum":
        return range(int(evaluate(e.args[1], at)), int(evaluate(e.args[2], at)) + 1)
    support = constant_support(e, {name: at[name] for name in free_names(e)})
    return range(support[0] - margin, support[1] + margin + 1) if support else range(0)
