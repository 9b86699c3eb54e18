"""Reads a recurrence whose sequence is unknown, such as (n+1)*y(n+1) = 2*y(n)."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.expr.rewriting import ZERO, shifted, total, whole_affine
from certgen.expr.sequences import own_calls, rewritten
from certgen.expr.trees import free_names, node, walk
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, bound_index
from certgen.syntax.errors import ParseError
from certgen.syntax.functions import is_function
from certgen.syntax.reader import parse_statement
from certgen.syntax.recurrences import MAX_ORDER, coefficient_of, nonlinear_part

_NAME = r"(?<![^\W\d])([^\W\d]\w*)"
_SHIFT = r"\s*(?:\d+\s*\+\s*)?[^\W\d]\w*\s*(?:[-+]\s*\d+\s*)?"
_EXAMPLE = "as in (n+1)*y(n+1) = 2*y(n)"


def _unknown_in(text: str) -> str:
    """The one name that is only ever applied to a shifted variable."""
    called = set(re.findall(rf"{_NAME}\s*[(\[]{_SHIFT}[)\]]", text))
    bare = set(re.findall(rf"{_NAME}\b(?!\s*[(\[])", text))
    known = bare | set(re.findall(r"\blet\s+(\w+)", text))
    names = sorted(name for name in called - known if len(name) == 1 or not is_function(name))
    names = names or sorted(called - known)  # as in catalan(n+1) = ...
    if not names:
        raise ParseError(f"expected a recurrence in an unknown sequence, {_EXAMPLE}")
    if names[1:]:
        raise ParseError(
            f"expected one unknown sequence and found {' and '.join(names)}; write a product with *"
        )
    return str(names[0])


@large_data()
def parse_recurrence(text: str) -> tuple[list[Expr], str]:
    """The coefficients of y(n), y(n+1), ..., and the variable. Raises ParseError."""
    text = re.sub("#.*", "", text).rstrip().rstrip(".;")
    text = re.sub(r"(?<=[^\W\d])_(?:[{(]([^{}()]*)[})]|([^\W\d])\b)", r"(\1\2)", text)
    y = _unknown_in(text)
    ending = "" if "=" in text.splitlines()[-1] or text.count("=") > text.count("let") else " = 0"
    # Any definition makes the reader take y(...) for a call.
    statement = parse_statement(f"{text}{ending}\n  where {y}(0) = 0; {y}(n + 1) = {y}(n)")
    difference = rewritten(
        node("sub", statement.left, statement.right),
        lambda e: replace(e, definition=None) if e.op == "call" and e.name in (y, f"{y}_") else e,
    )
    calls = own_calls(difference)
    name, *others = sorted({name for e in calls for name in free_names(e)}) or [""]
    shifts = {}
    for e in calls:
        form = whole_affine(e.args[0])
        if others or form is None or form.slope(name) != 1:
            raise ParseError(f"expected one variable plus a whole number in {e}, {_EXAMPLE}")
        shifts[e] = int(form.constant)
    for condition in statement.conditions:
        if condition.op not in ("ge", "gt", "natural") or free_names(condition) != {name}:
            raise ParseError(f"a recurrence is solved for all large {name}; leave out {condition}")
    if not shifts or nonlinear_part(difference):
        raise ParseError(f"the recurrence is not linear in {y}")
    if any(bound_index(e) and own_calls(e) for e in walk(difference)):
        raise ParseError(f"a recurrence with {y} in a sum has no fixed order")
    first, last = min(shifts.values()), max(shifts.values())
    if last - first > MAX_ORDER:
        raise ParseError(f"the order is past the limit of {MAX_ORDER}")
    coefficients = [ZERO] * (last - first + 1)
    for e, shift in shifts.items():
        own, difference = coefficient_of(e, difference)
        coefficients[shift - first] = total([coefficients[shift - first], own])
    if difference != ZERO:
        raise ParseError(f"expected a homogeneous recurrence, with {y} in every term")
    return [shifted(c, name, -first) for c in coefficients], name
