"""Small operations on expressions that the readers and printers share."""

from __future__ import annotations

from collections.abc import Iterator, Set
from fractions import Fraction

from certgen.kernel.statement import Expr, as_sum, variable_uses

Affine = dict[str, Fraction]  # the coefficient of each variable; the constant's key is ""
_WHOLE = ("num", "var", "neg", "add", "sub", "mul")


def node(op: str, *args: Expr) -> Expr:
    return Expr(op, args)


def variable(name: str) -> Expr:
    return Expr("var", name=name)


def outside(name: str, *args: Expr) -> Expr:
    return Expr("outside", args, name)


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


def terminating_series(upper: tuple[Expr, ...], lower: Expr, z: Expr, integers: Set[str]) -> Expr:
    """`hyper` with the entry that ends the series first; with no such entry, an outside node.

    `integers` are the variables that the rest of the statement makes integers.
    """
    ranks = [_termination_rank(entry, integers) for entry in upper]
    if max(ranks, default=0) < 2 and (last := _quadratic_end(upper)):
        body = as_sum(node("hyper", Expr("list", upper), lower, z))
        return Expr("sum", (*body.args[:2], last), body.name)
    if not any(ranks):
        return outside("hyper", Expr("list", upper), lower, z)
    best = ranks.index(max(ranks))
    return node("hyper", node("list", upper[best], *upper[:best], *upper[best + 1 :]), lower, z)


def _quadratic_end(upper: tuple[Expr, ...]) -> Expr | None:
    """floor(m/2), if there are entries -m/2 and (1-m)/2: one or the other ends the series."""
    forms = [form for entry in upper if (form := affine(node("mul", number(-2), entry)))]
    for form in forms:
        is_natural = len(form) > 1 and all(value >= 0 == value % 1 for value in form.values())
        if is_natural and form | {"": form[""] - 1} in forms:
            return node("floor", node("div", from_affine(form), number(2)))
    return None


def _termination_rank(entry: Expr, integers: Set[str]) -> int:
    """2 for -n or -3, and for m-n in known integers; 1 for 1-a, which may end it; else 0."""
    form = affine(entry)
    if form is None:
        in_integers = all(part.name in integers for part in walk(entry) if part.op == "var")
        rounds = any(part.op == "floor" for part in walk(entry))
        return 2 if entry.op == "neg" and (in_integers or rounds) else 0
    falls = any(value < 0 for value in form.values())
    in_integers = all(name in integers for name in form if name)
    if any(value.denominator != 1 for value in form.values()):
        return int(falls and in_integers and len(form) > 1)  # -n/2 ends it for even n
    if all(value <= 0 for value in form.values()):
        return 2
    return int(any(value < 0 for name, value in form.items() if name)) * (1 + in_integers)
