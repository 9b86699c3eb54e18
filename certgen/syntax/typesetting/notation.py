"""Sets an expression in the notation of a paper: fractions, binomials, (a)_k, sums."""

from __future__ import annotations

import re
from decimal import Decimal

from certgen.expr.trees import node, number, variable, walk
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
from certgen.syntax.typesetting.letters import GREEK

RELATION_SIGNS = {"eq": "=", "ne": "≠", "lt": "<", "le": "≤", "gt": ">", "ge": "≥"}
SEQUENCE = "sequence"  # an "outside" node of this name is args[0] applied to the other arguments
_ONE = number(1)
_BANG = Box("mark", "!")
_SUMS = ("sum", "sumall")
_DISPLAYED = ("binomial", "qbinomial", "hyper", "if", *_SUMS)
_SIGNS = {"add": Box("operator", "+"), "sub": Box("operator", MINUS)}


@large_data()
def typeset(item: Expr | Statement) -> Box:
    if isinstance(item, Expr):
        return _set(item)
    equation = _set(node("eq", item.left, item.right))
    if not item.conditions:
        return equation
    conditions = joined([_set(condition) for condition in item.conditions], COMMA, THIN_SPACE)
    return row(equation, WIDE_SPACE, Box("text", "for "), conditions)


def name_box(name: str) -> Box:
    """A variable: `alpha` is α, `k1` and `k_1` have a subscript, and `k_` is k′."""
    stem = name.rstrip("_")
    if stem and stem != name:
        return scripts(name_box(stem), above=Box("mark", "′" * (len(name) - len(stem))))
    indexed = re.fullmatch(r"([^\W\d_]+)_?([0-9]+)", name)
    if indexed:
        return scripts(name_box(indexed.group(1)), Box("number", indexed.group(2)))
    letter = GREEK.get(name, name)
    return Box("letter" if len(letter) == 1 else "word", letter)


def _set(e: Expr, small: bool = False) -> Box:
    """`small` is for exponents and subscripts, where a fraction is written with a slash."""
    if e.op == "num":
        return Box("number", f"{Decimal(e.value):f}")  # str() refuses very long integers
    if e.op == "var":
        return name_box(e.name)
    if e.op in _SIGNS:
        return _terms(e, small)
    if e.op in ("neg", "mul", "div"):
        negative, size = _without_sign(e)
        body = _product(size, small) if size.op in ("mul", "div") else _factor(size, small)
        return row(Box("mark", MINUS), body) if negative else body
    if e.op in RELATION_SIGNS:
        left, right = (_set(side, small) for side in e.args)
        return row(left, Box("relation", RELATION_SIGNS[e.op]), right)
    if e.op in ("even", "odd"):
        return row(_set(e.args[0], small), Box("text", f" is {e.op}"))
    if e.op == "pow":
        return _power(e, small)
    if e.op in _SUMS:
        return _iterated("∑", e.name, e.args[0], e.args[1:] if e.op == "sum" else (), small)
    if e.op == "if":
        return _cases(e)
    if e.op == "outside":
        return _outside(e, small)
    return _function(e, small)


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
    spaced = factor.op in ("factorial", "outside", "harmonic", "pochhammer", "qpochhammer")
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
    whole = e.op in ("num", "var", "binomial", "floor", "hyper") or (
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
            return scripts(box.parts[0], box.parts[1], exponent)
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


def _function(e: Expr, small: bool) -> Box:
    if e.op == "hyper":
        return _series(e)
    if e.op == "list":
        return fence(_listed(e.args, small), "[]")
    first, last = e.args[0], e.args[-1]
    if e.op == "factorial":
        return unit(_operand(first, small), _BANG)
    if e.op == "floor":
        return fence(_set(first, small), "⌊⌋")
    if e.op == "harmonic":
        return scripts(Box("letter", "H"), _set(first, small=True))
    if e.op == "pochhammer":
        return scripts(fence(_set(first, small=True)), _set(last, small=True))
    if e.op == "qpochhammer":
        inside = joined([_set(arg, small=True) for arg in e.args[:2]], Box("mark", ";"))
        return scripts(fence(inside), _set(last, small=True))
    stack = Box("stack", parts=tuple(_set(arg, small=True) for arg in e.args[:2]))
    if e.op == "binomial":
        return fence(stack)
    return scripts(fence(stack, "[]"), _set(last, small=True))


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
    if e.name == "product":
        return _iterated("∏", e.args[1].name, e.args[0], e.args[2:], small)
    head = {"gamma": Box("letter", "Γ"), "zeta": Box("letter", "ζ")}.get(e.name)
    return unit(head or Box("function", e.name), fence(_listed(e.args, small)))
