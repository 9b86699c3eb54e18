"""Small operations on expressions that the readers and printers share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction

from certgen.expr.affine import Affine, Number
from certgen.kernel.statement import Expr, variable_uses

_WHOLE = ("num", "var", "neg", "add", "sub", "mul")


def node(op: str, *args: Expr) -> Expr:
    return Expr(op, args)


def variable(name: str) -> Expr:
    return Expr("var", name=name)


def outside(name: str, *args: Expr) -> Expr:
    return Expr("outside", args, name)


def is_call(e: Expr, function: str, arity: int) -> bool:
    return e.op == "outside" and e.name == function and len(e.args) == arity


def number(value: int | Fraction) -> Expr:
    top = Expr("num", value=abs(value.numerator))
    top = node("neg", top) if value < 0 else top
    return top if value.denominator == 1 else node("div", top, number(value.denominator))


def walk(e: Expr) -> Iterator[Expr]:
    """Every node of `e`, parents first."""
    pending = [e]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(current.args))


def free_names(e: Expr) -> set[str]:
    return {name for name, _ in variable_uses(e)}


def affine(e: Expr, values: Mapping[str, Affine] | None = None) -> Affine | None:
    """`e` as an affine form, if it is one. With `values`, each variable has to be given one."""
    if e.op == "num":
        return Affine(constant=e.value)
    if e.op == "var":
        return Affine.named(e.name) if values is None else values.get(e.name)
    if e.op not in ("neg", "add", "sub", "mul", "div"):
        return None
    a = affine(e.args[0], values)
    if a is None or e.op == "neg":
        return a and -a
    b = affine(e.args[1], values)
    if b is None or e.op in ("add", "sub"):
        return b and (a + b if e.op == "add" else a - b)
    if e.op == "mul" and not a.slopes:
        a, b = b, a
    if b.slopes or (e.op == "div" and not b.constant):
        return None
    return a * (1 / b.constant if e.op == "div" else b.constant)


def from_affine(form: Mapping[str, Number]) -> Expr:
    total: Expr | None = None
    for name in sorted(form, key=lambda name: (form[name] < 0, not name)):
        size = abs(Fraction(form[name]))
        if not size:
            continue
        term = number(size)
        if name:
            term = variable(name) if size == 1 else node("mul", term, variable(name))
        if total is None:
            total = node("neg", term) if form[name] < 0 else term
        else:
            total = node("sub" if form[name] < 0 else "add", total, term)
    return number(0) if total is None else total


def collected(e: Expr) -> Expr:
    """`e` with its like terms collected, if it is affine."""
    form = affine(e)
    return e if form is None else from_affine(form)


def is_whole(e: Expr) -> bool:
    """Whether `e` is an integer wherever its variables are."""
    if e.op == "pow":
        return e.args[1].op == "num" and is_whole(e.args[0])
    if e.op == "if":
        return all(map(is_whole, e.args[1:]))
    return e.op == "floor" or (e.op in _WHOLE and all(map(is_whole, e.args)))
