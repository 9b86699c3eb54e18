"""Integer points at which a part of a statement is zero or changes sign, however far out."""

from __future__ import annotations

import operator
from collections.abc import Iterator, Mapping
from itertools import islice

from flint import fmpq, fmpq_poly

from certgen.evaluation.points import Points
from certgen.expr.rewriting import substituted
from certgen.expr.trees import node, number, variable, walk
from certgen.kernel.statement import RELATIONS, Expr

CORNER_POINTS = 6  # from each, one variable at a time moves to a root
MAX_DEGREE = 12


def near_roots(points: Points) -> Iterator[dict[str, int]]:
    """The points beside the real roots of the statement's polynomials, in each variable."""
    statement = points.statement
    parts = [e for side in (statement.left, statement.right) for e in walk(side)]
    parts += [e for step in _steps(parts, points.integers) for e in walk(step)]
    gaps = {node("sub", *e.args) if e.op in RELATIONS else e for e in parts}
    found: dict[tuple[int, ...], dict[str, int]] = {}
    for start in islice(points.near_origin(), CORNER_POINTS):
        for name in points.integers:
            polynomials = (_polynomial(e, name, start) for e in gaps if e.op in ("add", "sub"))
            for poly in polynomials:
                for root in _rounded_roots(poly) if poly is not None else ():
                    for step in (-1, 0, 1):
                        point = {**start, name: root + step}
                        found.setdefault(tuple(point.values()), point)
    return (found[key] for key in sorted(found, key=lambda key: (sum(map(abs, key)), key)))


def _steps(parts: list[Expr], integers: tuple[str, ...]) -> Iterator[Expr]:
    """The last step to each call, and to the index that each variable is, as that may end a sum."""
    for e in dict.fromkeys(e for e in parts if e.definition):
        if f := e.definition:
            for index in (e.args[0], *map(variable, integers)):
                n = node("sub", index, number(len(f.first)))
                yield substituted(f.step, dict(zip(f.variables, (n, *e.args[1:]), strict=True)))


def _rounded_roots(poly: fmpq_poly) -> list[int]:
    roots = [root.real.mid() for root, _ in poly.complex_roots() if root.imag.is_zero()]
    return [int((root + 0.5).floor().mid().unique_fmpz()) for root in roots]


def _polynomial(e: Expr, name: str, at: Mapping[str, int]) -> fmpq_poly | None:
    """`e` as a polynomial of low degree in one variable, with the others at the point."""
    if e.op == "var" and e.name == name:
        return fmpq_poly([0, 1])
    if e.op == "num" or (e.op == "var" and e.name in at):
        return fmpq_poly([at[e.name] if e.name else e.value])
    if e.op not in ("add", "sub", "mul", "neg", "div", "pow"):
        return None
    args = [_polynomial(arg, name, at) for arg in e.args]
    a, b = args[0], args[-1]
    if a is None or b is None or (e.op in ("div", "pow") and b.degree() > 0):
        return None
    if e.op == "div":
        return a / b[0] if b[0] else None
    if e.op == "pow":
        return a ** int(b[0]) if b[0] in map(fmpq, range(MAX_DEGREE)) and a.degree() < 3 else None
    result: fmpq_poly = getattr(operator, e.op)(*args)
    return result if result.degree() <= MAX_DEGREE else None
