"""What is evident about the range of a sum, without a proof."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import lcm

from certgen.expr.trees import Affine, affine, free_names, node, number, outside, variable
from certgen.kernel.statement import Expr, Statement

Range = tuple[str, Expr | None, Expr | None]  # an index and its ends, where it has them


def never_reversed(
    lo: Expr, hi: Expr, enclosing: Sequence[Range], least: Mapping[str, int] | None = None
) -> bool:
    """Whether hi >= lo - 1 is evident. `least` has the variables known to start above 0."""
    length = _bound(node("sub", hi, lo), below=True)
    for index, first, last in reversed(enclosing):
        if length is None or index not in length:
            continue
        coefficient = length.pop(index)
        end = first if coefficient > 0 else last
        value = _bound(end, below=coefficient > 0) if end else None
        length = None if value is None else _combined(length, value, coefficient)
    if length is None or any(value < 0 for name, value in length.items() if name):
        return False
    start = {**(least or {}), "": 1}
    return sum(value * start.get(name, 0) for name, value in length.items()) > -2


def _combined(a: Affine, b: Affine, factor: Fraction | int) -> Affine:
    total = {name: a.get(name, Fraction(0)) + factor * b.get(name, 0) for name in a | b}
    return {name: value for name, value in total.items() if value or not name}


def _bound(e: Expr, below: bool) -> Affine | None:
    """An affine lower or upper bound of `e`, which may add and subtract floors."""
    if e.op in ("add", "sub"):
        a, b = _bound(e.args[0], below), _bound(e.args[1], below == (e.op == "add"))
        return None if a is None or b is None else _combined(a, b, 1 if e.op == "add" else -1)
    if e.op != "floor":
        return affine(e)
    inner = affine(e.args[0])
    if inner is None or not below:
        return inner
    step = Fraction(1, lcm(*(value.denominator for value in inner.values())))
    return _combined(inner, {"": 1 - step}, -1)


def with_finite_tails(statement: Statement) -> Statement:
    """Reads a sum up to infinity as a sum over all integers, if a factor plainly ends it.

    The meaning is the same, and the proof still has to show that the support is finite.
    """
    if "infinity" not in str(statement):
        return statement
    naturals = {*statement.variables()[0], ""}
    left, right = (_finite_tails(side, naturals) for side in (statement.left, statement.right))
    return replace(statement, left=left, right=right)


def _finite_tails(e: Expr, integers: set[str]) -> Expr:
    if e.op not in ("sum", "sumall"):
        return replace(e, args=tuple(_finite_tails(arg, integers) for arg in e.args))
    body = _finite_tails(e.args[0], integers | {e.name})
    if e.args[2:] == (outside("infinity"),) and e.name not in free_names(e.args[1]):
        for form in map(affine, _nonnegative_in_support(body, integers - {e.name})):
            if form and form.get(e.name, 0) < 0:
                begun = node("ge", variable(e.name), e.args[1])
                return Expr("sumall", (node("if", begun, body, number(0)),), e.name)
    return replace(e, args=(body, *e.args[1:]))


def _nonnegative_in_support(e: Expr, integers: set[str], divides: bool = False) -> Iterator[Expr]:
    """Expressions that make the product `e` vanish when they are negative."""
    if e.op in ("mul", "div", "neg") or (e.op == "pow" and e.args[1].op == "num"):
        for position, arg in enumerate(e.args):
            inverted = e.op == "div" and position == 1
            yield from _nonnegative_in_support(arg, integers, divides != inverted)
    elif e.op == "if" and e.args[2] == number(0) and not divides:
        yield from _nonnegative_in_support(e.args[1], integers)
    elif e.op == "factorial" and divides:
        yield e.args[0]
    elif e.op in ("binomial", "qbinomial") and not divides:
        yield e.args[1]
        top = affine(e.args[0])
        if top and set(top) <= integers and all(v >= 0 == v % 1 for v in top.values()):
            yield node("sub", *e.args[:2])
