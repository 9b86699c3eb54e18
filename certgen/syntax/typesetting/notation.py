"""Sets an expression in the notation of a paper: fractions, binomials, (a)_k, sums."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from certgen.expr.trees import is_call, node, number, variable, walk
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.typesetting.boxes import (
    COMMA,
    EMPTY,
    MINUS,
    THIN_SPACE,
    WIDE_SPACE,
    Box,
    fence,
    joined,
    row,
    scripts,
    unit,
)
from certgen.syntax.typesetting.names import HARMONIC, name_box

RELATION_SIGNS = {"eq": "=", "ne": "≠", "lt": "<", "le": "≤", "gt": ">", "ge": "≥"}
SEQUENCE = "sequence"  # an "outside" node of this name is args[0] applied to the other arguments
_NUMBER_SETS = {"natural": "ℕ", "integer": "ℤ", "real": "ℝ"}
_ONE = number(1)
_BANG = Box("mark", "!")
_SUMS = ("sum", "sumall")
_DISPLAYED = ("binomial", "qbinomial", "hyper", "if", *_SUMS)
_SIGNS = {"add": Box("operator", "+"), "sub": Box("operator", MINUS)}


@large_data()
def typeset(item: Expr | Statement) -> Box:
    """Pass what is shown together through `telling_apart` before it is printed."""
    if isinstance(item, Expr):
        return _set(item)
    equation = _set(node("eq", item.left, item.right))
    if not item.conditions:
        return equation
    conditions = joined([_set(condition) for condition in item.conditions], COMMA, THIN_SPACE)
    return row(equation, WIDE_SPACE, Box("text", "for "), conditions)


def _set(e: Expr, small: bool = False) -> Box:
    """`small` is for exponents and subscripts, where a fraction is written with a slash."""
    if e.op not in SETTERS:
        raise ValueError(f"no notation for the operation {e.op}")
    return SETTERS[e.op](e, small)


def _signed(e: Expr, small: bool) -> Box:
    negative, size = _without_sign(e)
    body = _product(size, small) if size.op in ("mul", "div") else _factor(size, small)
    return row(Box("mark", MINUS), body) if negative else body


def _relation(e: Expr, small: bool) -> Box:
    left, right = (_set(side, small) for side in e.args)
    return row(left, Box("relation", RELATION_SIGNS[e.op]), right)


def _parity(e: Expr, small: bool) -> Box:
    return row(_set(e.args[0], small), Box("text", f" is {e.op}"))


def _membership(e: Expr, small: bool) -> Box:
    return row(_set(e.args[0], small), Box("relation", "∈"), Box("mark", _NUMBER_SETS[e.op]))


def _without_sign(e: Expr) -> tuple[bool, Expr]:
    """Takes the minus sign off the first factor of `e`."""
    if e.op == "neg":
        return True, e.args[0]
    if e.op in ("mul", "div"):
        negative, first = _without_sign(e.args[0])
        if negative:
            return True, node(e.op, first, e.args[1])
    return False, e


def _terms(e: Expr, small: bool) -> Box:
    parts: list[Box] = []
    while e.op in _SIGNS:
        negative, size = _without_sign(e.args[1])
        bracketed = size.op in _SIGNS or _without_sign(size)[0]
        term = _set(size, small)
        parts.append(fence(term) if bracketed else term)
        parts.append(_SIGNS["sub" if negative != (e.op == "sub") else "add"])
        e = e.args[0]
    return row(_set(e, small), *reversed(parts))


def _factors(e: Expr) -> list[Expr]:
    return [*_factors(e.args[0]), *_factors(e.args[1])] if e.op == "mul" else [e]


def _is_displayed(e: Expr) -> bool:
    return e.op in _DISPLAYED or (e.op == "pow" and e.args[0].op in _DISPLAYED)


def _product(e: Expr, small: bool) -> Box:
    if e.op == "mul":
        return _side_by_side(_factors(e), small)
    top, bottom = e.args
    if small:
        simple = bottom.op in ("num", "var", "pow", "factorial")
        below = _set(bottom, small) if simple else fence(_set(bottom, small))
        return row(_side_by_side(_factors(top), small, closed=True), Box("mark", "/"), below)
    # Binomials and sums stand beside a fraction rather than on top of it.
    beside = [factor for factor in _factors(top) if _is_displayed(factor)]
    if not beside or any(map(_is_displayed, _factors(bottom))):
        return Box("fraction", parts=(_set(top), _set(bottom)))
    rest = [factor for factor in _factors(top) if not _is_displayed(factor)] or [_ONE]
    above = _side_by_side(rest, small) if len(rest) > 1 else _set(rest[0])
    return row(Box("fraction", parts=(above, _set(bottom))), _side_by_side(beside, small))


def _ends_in_sum(e: Expr) -> bool:
    if e.op == "div":
        return any(map(_ends_in_sum, _factors(e.args[0])))
    return e.op in (*_SUMS, "if") or (e.op == "outside" and e.name == "product")


def _side_by_side(factors: list[Expr], small: bool, closed: bool = False) -> Box:
    parts: list[Box] = []
    for position, factor in enumerate(factors):
        followed = closed or position + 1 < len(factors)
        box = _factor(factor, small)
        slashed = small and factor.op == "div" and followed
        if (followed and _ends_in_sum(factor)) or slashed:
            box = fence(_set(factor, small))
        if position:
            parts.append(_between(factors[position - 1], parts[-1], box))
        parts.append(box)
    return row(*parts)


def _first_leaf(box: Box) -> Box:
    starts_with_part = box.kind in ("row", "unit", "scripts") and box.parts
    return _first_leaf(box.parts[0]) if starts_with_part else box


def _between(factor: Expr, before: Box, after: Box) -> Box:
    first = _first_leaf(after)
    if first.kind == "number" or (factor.op == "num" and first.kind == "fraction"):
        return Box("operator", "⋅")
    if before.variable == HARMONIC and first.kind == "fence" and first.parts[0].kind != "stack":
        return Box("operator", "⋅")  # H_n(x + 1) would be Hermite's polynomial
    spaced = factor.op in ("factorial", "call", "outside", "harmonic", "pochhammer", "qpochhammer")
    if (
        spaced
        or after.parts[-1:] == (_BANG,)
        or {first.kind, _first_leaf(before).kind} & {"word", "function"}
    ):
        return THIN_SPACE
    return EMPTY


def _factor(e: Expr, small: bool) -> Box:
    box = _set(e, small)
    return fence(box) if e.op in _SIGNS or _without_sign(e)[0] else box


def _operand(e: Expr, small: bool) -> Box:
    """`e` as the base of a power or a factorial."""
    whole = e.op in ("num", "var", "binomial", "floor", "hyper", "call") or (
        e.op == "outside" and (not e.args or e.name == SEQUENCE)
    )
    return _set(e, small) if whole else fence(_set(e, small))


def _power(e: Expr, small: bool) -> Box:
    base, exponent = e.args[0], _set(e.args[1], small=True)
    if base.op in ("var", "pochhammer", "qpochhammer", "qbinomial", "harmonic"):
        box = _set(base, small)
        if box.kind != "scripts":
            return scripts(box, above=exponent)
        if box.parts[2] == EMPTY:
            return replace(box, parts=(*box.parts[:2], exponent))
        return scripts(fence(box), above=exponent)
    box = _set(base, small) if base.op == "factorial" else _operand(base, small)
    return scripts(box, above=exponent)


def _iterated(sign: str, index: str, body: Expr, ends: tuple[Expr, ...], small: bool) -> Box:
    below, above = name_box(index), EMPTY
    if not ends and body.op == "if" and _starts_range(body, index):
        below, body = _set(body.args[0], small=True), body.args[1]
    elif ends:
        below = row(below, Box("mark", "="), _set(ends[0], small=True))
        above = _set(ends[1], small=True)
    return row(Box("big", sign, (below, above)), _factor(body, small))


def _starts_range(choice: Expr, index: str) -> bool:
    """Whether this is if(k >= lo, F, 0), which a paper writes under the sum sign."""
    test, _, otherwise = choice.args
    if test.op != "ge" or otherwise != number(0):
        return False
    return test.args[0] == variable(index) and variable(index) not in walk(test.args[1])


def _cases(e: Expr) -> Box:
    lines = []
    while e.op == "if":
        condition, chosen, e = e.args
        lines.append(Box("row", parts=(_set(chosen), row(Box("text", "if "), _set(condition)))))
    lines.append(Box("row", parts=(_set(e), Box("text", "otherwise"))))
    return Box("cases", parts=tuple(lines))


def _shifted_factorial(e: Expr, _: bool) -> Box:
    *entries, length = (_set(arg, small=True) for arg in e.args)
    return scripts(fence(joined(entries, Box("mark", ";"))), length)


def _binomial(e: Expr, _: bool) -> Box:
    top, bottom, *base = (_set(arg, small=True) for arg in e.args)
    stack = Box("stack", parts=(top, bottom))
    return scripts(fence(stack, "[]"), *base) if base else fence(stack)


def _harmonic(e: Expr, _: bool) -> Box:
    return replace(scripts(Box("letter", "H"), _set(e.args[0], small=True)), variable=HARMONIC)


def _listed(items: tuple[Expr, ...], small: bool) -> Box:
    return joined([_set(item, small) for item in items], COMMA)


def _series(e: Expr) -> Box:
    upper, lower, z = e.args
    lines = [
        _listed(side.args, True) if side.args else Box("mark", MINUS) for side in (upper, lower)
    ]
    p, q = (Box("number", str(len(side.args))) for side in (upper, lower))
    inside = row(Box("stack", parts=tuple(lines)), Box("mark", ";"), _set(z))
    return unit(scripts(EMPTY, p), scripts(Box("letter", "F"), q), fence(inside))


def _outside(e: Expr, small: bool) -> Box:
    if e.name == SEQUENCE:
        return unit(_set(e.args[0]), fence(_listed(e.args[1:], small=True)))
    if not e.args:
        return Box("mark", "∞") if e.name == "infinity" else name_box(e.name)
    if e.name == "hyper":
        return _series(e)
    if is_call(e, "sqrt", 1):
        return Box("root", parts=(_set(e.args[0], small),))
    if e.name == "product":
        return _iterated("∏", e.args[1].name, e.args[0], e.args[2:], small)
    head = {"gamma": Box("letter", "Γ"), "zeta": Box("letter", "ζ")}.get(e.name)
    return unit(head or Box("function", e.name), fence(_listed(e.args, small)))


def _call(e: Expr, _: bool) -> Box:
    head = replace(name_box(e.name), variable="")
    if head.kind == "word":
        head = Box("function", e.name)
    return unit(head, fence(_listed(e.args, small=True)))


# For each operation of the kernel, with "list", "call" and "outside": how it is set, small or not.
SETTERS: dict[str, Callable[[Expr, bool], Box]] = {
    "num": lambda e, _: Box("number", f"{Decimal(e.value):f}"),  # str() refuses very long integers
    "var": lambda e, _: name_box(e.name),
    **dict.fromkeys(_SIGNS, _terms),
    **dict.fromkeys(("neg", "mul", "div"), _signed),
    "pow": _power,
    "factorial": lambda e, small: unit(_operand(e.args[0], small), _BANG),
    "floor": lambda e, small: fence(_set(e.args[0], small), "⌊⌋"),
    "harmonic": _harmonic,
    **dict.fromkeys(("binomial", "qbinomial"), _binomial),
    **dict.fromkeys(("pochhammer", "qpochhammer"), _shifted_factorial),
    "hyper": lambda e, _: _series(e),
    "sum": lambda e, small: _iterated("∑", e.name, e.args[0], e.args[1:], small),
    "sumall": lambda e, small: _iterated("∑", e.name, e.args[0], (), small),
    "if": lambda e, _: _cases(e),
    **dict.fromkeys(RELATION_SIGNS, _relation),
    **dict.fromkeys(("even", "odd"), _parity),
    **dict.fromkeys(_NUMBER_SETS, _membership),
    "list": lambda e, small: fence(_listed(e.args, small), "[]"),
    "call": _call,
    "outside": _outside,
}
