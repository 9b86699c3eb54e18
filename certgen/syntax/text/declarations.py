"""Holds a statement to the sets that its entry names in words, such as `for all integers n`."""

from __future__ import annotations

from lark import Token

from certgen.expr.trees import affine, node
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.errors import Misread
from certgen.syntax.text.phrases import FIELDS, condition_runs, conditions_start
from certgen.syntax.text.tokens import span

_INTEGERS = ("integer", "integers", "Z")


def check_declarations(items: list[Token], statement: Statement) -> None:
    """Refuses a variable that is read as a natural number, though it is said to range wider."""
    start = conditions_start(items)
    if start is None:
        return
    naturals, parameters = map(set, statement.variables())
    for name, *rest in condition_runs(items[start:]):
        if name in naturals and len(rest) == 2 and rest[0] == "in" and rest[1] in FIELDS:
            message = f"{name} is said to be in {rest[1]}, but where it stands"
            raise Misread(f"{message} only natural numbers are covered", span(name)[0])
    names = [item for item in items[start:] if item.type == "NAME"]
    if ({item.value for item in names} - naturals - parameters).isdisjoint(_INTEGERS):
        return
    unbounded = naturals - _never_negative(statement.conditions)
    for name in names:
        if name.value in unbounded:
            message = f"negative values of {name} are not covered"
            advice = f"add {name} >= 0, and state the rest with -{name} for {name}"
            raise Misread(f"{message}: {advice}", span(name)[0])


def _never_negative(conditions: tuple[Expr, ...]) -> set[str]:
    """The integers that the conditions plainly keep from being negative."""
    pairs = [(c.args, c.op == "gt") for c in conditions if c.op in ("ge", "gt", "eq")]
    pairs += [(c.args[::-1], c.op == "lt") for c in conditions if c.op in ("le", "lt", "eq")]
    forms = [(form, strict) for sides, strict in pairs if (form := affine(node("sub", *sides)))]
    known: set[str] = set()
    for _ in forms:
        count = len(known)
        for form, strict in forms:
            larger = [name for name, c in form.items() if name and c > 0]
            is_known = all(name in known for name, c in form.items() if name and c < 0)
            if len(larger) == 1 and is_known:
                at_minus_one = form[""] - form[larger[0]]
                known.update(larger if at_minus_one < 0 or (strict and not at_minus_one) else ())
        if len(known) == count:
            break
    return known
