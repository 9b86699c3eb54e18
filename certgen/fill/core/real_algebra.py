"""Factors of polynomials over the rationals, and linear inequalities over the reals."""

from __future__ import annotations

from fractions import Fraction
from itertools import combinations
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx

from certgen.fill.core.polynomials import names_in, substituted
from certgen.kernel.affine import IndexPoly, index_add, index_mul

Inequality = tuple[IndexPoly, bool]  # the polynomial is > 0 if the flag is set, and else >= 0
MAX_INEQUALITIES = 2_000


def _to_flint(*polynomials: IndexPoly) -> tuple[list[str], list[Any]]:
    names = sorted({name for p in polynomials for name in names_in(p)}) or ["x"]
    ring = fmpq_mpoly_ctx.get([f"x{i}" for i in range(len(names))], "lex")
    tables = (
        {tuple(map(m.count, names)): fmpq(c.numerator, c.denominator) for m, c in p.items()}
        for p in polynomials
    )
    return names, [ring.from_dict(table) for table in tables]


def _from_flint(names: list[str], p: Any) -> IndexPoly:
    return {
        tuple(n for n, d in zip(names, degrees, strict=True) for _ in range(d)): Fraction(str(c))
        for degrees, c in p.to_dict().items()
    }


def factors_of(p: IndexPoly) -> tuple[Fraction, list[IndexPoly]]:
    names, (whole,) = _to_flint(p)
    constant, factors = whole.factor()
    return Fraction(str(constant)), [_from_flint(names, f) for f, e in factors for _ in range(e)]


def cofactor_of(multiple: IndexPoly, factor: IndexPoly) -> IndexPoly | None:
    names, (top, bottom) = _to_flint(multiple, factor)
    quotient, remainder = divmod(top, bottom)
    return None if remainder else _from_flint(names, quotient)


def solved(equations: list[IndexPoly], unknowns: list[str]) -> dict[str, IndexPoly]:
    """Solves each polynomial = 0 for the last of the `unknowns` that it has to degree 1 only."""
    solution: dict[str, IndexPoly] = {}
    for equation in equations:
        p = substituted(equation, solution)
        for name in reversed(unknowns):
            if [monomial for monomial in p if name in monomial] == [(name,)]:
                value = {name: index_add({(name,): 1}, p, -1 / Fraction(p[name,]))}
                solution = {n: substituted(q, value) for n, q in solution.items()} | value
                break
    return solution


def products_for(p: IndexPoly, rows: list[Inequality]) -> list[Inequality]:
    """Where `p` is 0: its square, and the products of two rows whose nonlinear terms it has."""
    pairs = ((index_mul(a, b), s and t) for (a, s), (b, t) in combinations(rows, 2))
    square = [(index_add({}, index_mul(p, p), sign), False) for sign in (1, -1)]
    return square + [row for row in pairs if all(len(m) < 2 or m in p for m in row[0])]


def contradictory(rows: list[Inequality]) -> bool:
    """Fourier-Motzkin elimination over the reals, with each monomial as an unknown."""
    while unknown := next((monomial for p, _ in rows for monomial in p if monomial), None):
        lower = [row for row in rows if row[0].get(unknown, 0) > 0]
        upper = [row for row in rows if row[0].get(unknown, 0) < 0]
        if len(rows) + len(lower) * len(upper) > MAX_INEQUALITIES:
            return False
        rows = [row for row in rows if unknown not in row[0]] + [
            (index_add(a, b, Fraction(a[unknown]) / -b[unknown]), a_strict or b_strict)
            for a, a_strict in lower
            for b, b_strict in upper
        ]
    return any(p.get((), 0) < 0 or (strict and not p) for p, strict in rows)
