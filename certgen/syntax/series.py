"""Which entry ends a hypergeometric series."""

from __future__ import annotations

from collections.abc import Set

from certgen.expr.trees import affine, free_names, from_affine, node, number, outside, walk
from certgen.kernel.statement import Expr, as_sum
from certgen.syntax.cases import NO_VALUE


def terminating_series(
    upper: tuple[Expr, ...], lower: Expr, z: Expr, naturals: Set[str], indices: Set[str]
) -> Expr:
    """`hyper` with the entry that ends the series first; with no such entry, an outside node.

    `naturals` are the variables that the rest of the statement makes natural numbers.
    """
    ranks = [_termination_rank(entry, naturals | indices) for entry in upper]
    if max(ranks, default=0) < 2 and (last := _quadratic_end(upper)):
        body = as_sum(node("hyper", Expr("list", upper), lower, z))
        total = Expr("sum", (*body.args[:2], last), body.name)
        if free_names(last) & indices:  # where an index makes it negative, nothing ends the series
            return node("if", node("ge", last.args[0].args[0], number(0)), total, NO_VALUE)
        return total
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
