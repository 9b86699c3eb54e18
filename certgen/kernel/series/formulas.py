"""Expressions with series in them: building, substituting and rewriting, all to the letter."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce

from certgen.kernel.limits import require
from certgen.kernel.statement import (
    REAL_FUNCTIONS,
    Expr,
    argument_kinds,
    bound_index,
    variable_uses,
)

ANALYTIC = {**REAL_FUNCTIONS, "log": 1, "atan": 1, "zeta": 1}  # with their arity
INFINITY = Expr("outside", name="infinity")


def apply(op: str, *args: Expr | int | str) -> Expr:
    """A number or a name stands for its expression."""
    parts = tuple(map(as_formula, args))
    return Expr("outside", parts, op) if op in ANALYTIC else Expr(op, parts)


def as_formula(e: Expr | int | str) -> Expr:
    if isinstance(e, int):
        return Expr("num", value=e) if e >= 0 else apply("neg", -e)
    return Expr("var", name=e) if isinstance(e, str) else e


def joined(op: str, parts: Iterable[Expr]) -> Expr:
    """The sum or the product."""
    return reduce(lambda a, b: apply(op, a, b), list(parts) or [as_formula(int(op == "mul"))])


def horner(coefficients: Sequence[Expr], name: str) -> Expr:
    """The polynomial with these coefficients, of which the leading one is first."""
    return reduce(lambda p, c: apply("add", apply("mul", p, name), c), coefficients)


def series_of(body: Expr, index: str, lo: Expr | int = 0) -> Expr:
    return Expr("sum", (body, as_formula(lo), INFINITY), index)


def is_series(e: Expr) -> bool:
    return e.op == "sum" and e.args[2] == INFINITY


def regular(u: Expr) -> Expr:
    """The condition that u is none of 0, -1, -2, ..."""
    return apply("ne", apply("pochhammer", u, INFINITY), 0)


def regular_part(condition: Expr) -> Expr | None:
    """The u of `regular(u)`."""
    first = condition.args[0]
    return first.args[0] if first.args and condition == regular(first.args[0]) else None


def names_of(*parts: Expr) -> set[str]:
    return {name for e in parts for name, _ in variable_uses(e)}


def put(e: Expr, values: Mapping[str, Expr]) -> Expr:
    """With the values for its free variables. It is rejected if an index would capture one."""
    if e.op == "var":
        return values.get(e.name, e)
    inner, index = values, bound_index(e)
    if index:
        inner = {name: values[name] for name in names_of(e) - {index} if name in values}
        require(index not in names_of(*inner.values()), f"the index {index} captures a variable")
    kinds = argument_kinds(e) if index else "." * len(e.args)
    places = zip(e.args, kinds, strict=False)
    return replace(e, args=tuple([put(a, inner if k == "." else values) for a, k in places]))


def advanced(e: Expr, name: str, steps: int = 1) -> Expr:
    return put(e, {name: apply("add", name, steps)}) if steps else e


def operands(e: Expr) -> int:
    """How many of its first arguments are numbers that must have a value if it is to have one."""
    is_function = e.op == "outside" and e.name in ANALYTIC
    is_arithmetic = e.op in ("add", "sub", "mul", "div", "neg")
    return len(e.args) if is_function or is_arithmetic else int(e.op == "pow")


def surface(e: Expr) -> Iterator[Expr]:
    """The expression, its operands, theirs, and so on."""
    yield e
    for arg in e.args[: operands(e)]:
        yield from surface(arg)


def changed(e: Expr, change: Callable[[Expr], Expr | None]) -> Expr:
    """With the outermost parts of its surface replaced, where `change` has something for them."""
    if (new := change(e)) is not None:
        return new
    count = operands(e)
    return replace(e, args=(*[changed(arg, change) for arg in e.args[:count]], *e.args[count:]))


def unfolded(e: Expr) -> Expr | None:
    """What a sum over all integers, or a `hyper` with no end, abbreviates."""
    if e.op == "sumall":
        backward = put(e.args[0], {e.name: apply("neg", e.name)})
        return apply("add", series_of(e.args[0], e.name), series_of(backward, e.name, 1))
    if e.op == "outside" and e.name == "hyper":
        k = "k"
        while k in names_of(e):
            k += "_"
        above, below = ([apply("pochhammer", a, k) for a in row.args] for row in e.args[:2])
        top = joined("mul", [*above, apply("pow", e.args[2], k)])
        return series_of(apply("div", top, joined("mul", [*below, apply("factorial", k)])), k)
    return None
