"""Building and rewriting the expressions of the statements that discovery proposes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count
from math import floor, lcm

from certgen.expr.affine import Affine
from certgen.expr.trees import affine, free_names, from_affine, node, number, variable, walk
from certgen.kernel.statement import Expr, argument_kinds, bound_index

ZERO, ONE = number(0), number(1)
SUMS = ("sum", "sumall", "hyper", "harmonic")
PERIODIC = ("floor", "even", "odd", "binomial", "pochhammer")


def has_sum(e: Expr) -> bool:
    return any(part.op in SUMS for part in walk(e))


def has_harmonic_numbers(e: Expr) -> bool:
    return any(part.op == "harmonic" for part in walk(e))


def unused_name(stem: str, taken: set[str]) -> str:
    names = (f"{stem}{serial or ''}" for serial in count())
    return next(name for name in names if name not in taken)


def substituted(e: Expr, values: Mapping[str, Expr]) -> Expr:
    """`e` with its free variables replaced, and each affine part that changes collected."""
    if e.op == "var":
        return values.get(e.name, e)
    if name := bound_index(e):
        inner = {other: value for other, value in values.items() if other != name}
        incoming = set().union(*map(free_names, inner.values()))
        if name in incoming:
            inner[name] = variable(unused_name(name, incoming | free_names(e.args[0])))
            name = inner[name].name
        kinds = zip(e.args, argument_kinds(e), strict=False)
        parts = tuple([substituted(arg, inner if kind == "." else values) for arg, kind in kinds])
        return Expr(e.op, parts, e.name if e.op == "outside" else name)
    args = tuple([substituted(arg, values) for arg in e.args])
    if all(new is old for new, old in zip(args, e.args, strict=True)):
        return e
    result = replace(e, args=args)
    form = whole_affine(result)
    return result if form is None else from_affine(form)


def shifted(e: Expr, name: str, amount: int) -> Expr:
    return substituted(e, {name: plus(name, amount)}) if amount else e


def plus(name: str, amount: int, slope: int = 1) -> Expr:
    return from_affine(Affine({name: slope}, amount))


def whole_affine(e: Expr) -> Affine | None:
    form = affine(e)
    return form if form and form.is_whole else None


def total(parts: Iterable[Expr]) -> Expr:
    """The sum, with `a + -b` written `a - b`, and without zeros."""
    result = None
    for part in parts:
        if part == ZERO:
            continue
        if result is None:
            result = part
        elif (positive := without_minus(part)) is not None:
            result = node("sub", result, positive)
        else:
            result = node("add", result, part)
    return result or ZERO


def without_minus(e: Expr) -> Expr | None:
    """-e, if `e` is a product that starts with a minus sign."""
    if e.op == "neg":
        return e.args[0]
    first = without_minus(e.args[0]) if e.op in ("mul", "div") else None
    return first and node(e.op, first, e.args[1])


def period(e: Expr, name: str) -> int:
    """The modulus for `name` that resolves its floors and parity tests, and pochhammer(n/2, k)."""
    moduli = [1]
    for part in walk(e):
        places = part.args if part.op == "list" else part.args[:1] if part.op in PERIODIC else ()
        for form in filter(None, map(affine, places)):
            scale = 2 if part.op in ("even", "odd") else 1
            moduli.append((form.slope(name) / scale).denominator)
    return lcm(*moduli)


def resolved(e: Expr) -> Expr:
    """`e` without the floors and parity tests whose outcome is plain, as in floor((2*n + 1)/2)."""
    e = replace(e, args=tuple([resolved(arg) for arg in e.args]))
    if e.op == "floor" and (form := _varying_whole(e.args[0], 1)):
        return from_affine(Affine(form.slopes, floor(form.constant)))
    test = e.args[0] if e.op == "if" else e
    if e.op == "if" and test.op in ("even", "odd") and (form := _varying_whole(test.args[0], 2)):
        return e.args[1 if form.constant % 2 == (test.op == "odd") else 2]
    return e


def _varying_whole(e: Expr, modulus: int) -> Affine | None:
    form = affine(e)
    return form if form and all(c % modulus == 0 for c in form.slopes.values()) else None


def at_residue(e: Expr, name: str, modulus: int, remainder: int) -> Expr:
    """`e` with modulus*name + remainder for `name`."""
    return resolved(substituted(e, {name: plus(name, remainder, modulus)}))


def at_least(name: str, bound: int) -> Expr:
    return node("ge", variable(name), number(bound))


def has_remainder(name: str, modulus: int, remainder: int) -> Expr:
    """The condition that `name` leaves this remainder."""
    n = variable(name)
    if modulus == 2:
        return node("odd" if remainder else "even", n)
    multiple = node("mul", number(modulus), node("floor", node("div", n, number(modulus))))
    return node("eq", n, total([multiple, number(remainder)]))
