"""Small operations on expressions that the readers and printers share."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from certgen.kernel.statement import Expr, variable_uses

Affine = dict[str, Fraction]  # the coefficient of each variable; the constant's key is ""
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


def affine(e: Expr) -> Affine | None:
    """`e` as a sum of multiples of variables and a constant, if it is one."""
    if e.op in ("num", "var"):
        return {"": Fraction(e.value)} if e.op == "num" else {"": Fraction(0), e.name: Fraction(1)}
    if e.op not in ("neg", "add", "sub", "mul", "div"):
        return None
    a = affine(e.args[0])
    b = {"": Fraction(-1)} if e.op == "neg" else affine(e.args[1])
    if a is None or b is None:
        return None
    if e.op in ("add", "sub"):
        sign = 1 if e.op == "add" else -1
        total = {name: a.get(name, Fraction(0)) + sign * b.get(name, 0) for name in a | b}
        return {name: value for name, value in total.items() if value or not name}
    if e.op == "mul" and len(a) == 1:
        a, b = b, a
    if len(b) > 1 or (e.op == "div" and not b[""]):
        return None
    factor = 1 / b[""] if e.op == "div" else b[""]
    return {name: value * factor for name, value in a.items() if factor or not name}


def from_affine(form: Affine) -> Expr:
    total: Expr | None = None
    for name in sorted(form, key=lambda name: (form[name] < 0, not name)):
        size = abs(form[name])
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
