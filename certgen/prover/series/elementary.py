"""The instances of the table's series that may be similar to a given term."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from math import lcm

from flint import fmpz

from certgen.algebra.rational import Rational
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ONE, substituted
from certgen.expr.trees import variable
from certgen.kernel.series.formulas import apply
from certgen.kernel.series.passages import Premise
from certgen.kernel.statement import Expr
from certgen.prover.series.reduction import Candidate
from certgen.prover.series.setting import Setting
from certgen.prover.series.table import formula
from certgen.prover.series.terms import Coefficients, Ratio, offsets, summand, without_quotients
from certgen.summation.terms import HypergeometricTerm

MAX_GROUP = 4
MAX_RAISE = 6  # of a binomial's exponent, to make its series converge at the edge
# Where the root w of x is irrational, these terms are still rational: each with its series.
_SECTIONS = {
    "x^k/(2*k + 1)": [("1/(2*w)", "log", "w", 2), ("-1/(2*w)", "log", "-w", 2)],
    "(-x)^k/(2*k + 1)": [("1/w", "atan", "w", 1)],
    "x^k/factorial(2*k)": [("1/2", "exp", "w", 2), ("1/2", "exp", "-w", 2)],
    "(-x)^k/factorial(2*k)": [("1", "cos", "w", 1)],
    "x^k/factorial(2*k + 1)": [("1/(2*w)", "exp", "w", 2), ("-1/(2*w)", "exp", "-w", 2)],
    "(-x)^k/factorial(2*k + 1)": [("1/w", "sin", "w", 1)],
}


def table_candidates(
    setting: Setting, space: Coefficients, term: HypergeometricTerm, k: str
) -> list[Candidate]:
    core = without_quotients(term.ratio(k), k)[0]
    shape, found = Ratio.of(core, k), offsets(core, k)
    if found is None:
        return []
    z, tops = shape.rate, [a for a, e in (offsets(term.core().ratio(k), k) or {}).items() if e > 0]
    if not found:
        poles = offsets(
            (term.coefficient * without_quotients(term.core().ratio(k), k)[1]).below(), k
        )
        orders = max((poles or {}).values(), default=0)
        size = lcm(*(a.constant.denominator for a in poles or ()))
        instances, square = _logarithmic(setting, space, z, size, orders), z
    elif shape.excess < 0:
        instances, square = _exponential(setting, space, z, -shape.excess), z * 4
    else:
        exponents = [-a for a in (*tops, *(+found)) if len(found) == 2 and _is_among(a, +found)]
        instances, square = _binomial(setting, space, z, exponents[:1]), space.ring.zero
    candidates = [_grouped(value, k, size) for value, size in instances if setting.admits(value)]
    return candidates + list(_sections(setting, space, square, k))


def _is_among(a: Affine, others: dict[Affine, int]) -> bool:
    return any(not (a - b).slopes and (a - b).is_whole for b in others)


def _grouped(value: Premise, k: str, size: int) -> Candidate:
    return Candidate(summand(value.sides()[0], k, size), lambda: [(ONE, value, size)])


def _logarithmic(
    setting: Setting, space: Coefficients, z: Rational, size: int, orders: int
) -> Iterator[tuple[Premise, int]]:
    for m in sorted({1, size} & set(range(MAX_GROUP * 2 + 1))):
        for x in _roots(z, m):
            yield setting.known("log", x=space.expr(x)), m
        for x in _roots(z * (-1) ** (m // 2), m)[:1] if m % 2 == 0 else ():
            yield setting.known("atan", x=space.expr(x)), m // 2
        for order in range(2, orders + 1) if z == space.ring.one else ():
            yield setting.known("zeta", m=order), m


def _exponential(
    setting: Setting, space: Coefficients, z: Rational, m: int
) -> Iterator[tuple[Premise, int]]:
    for x in _roots(z * m**m, m) if m <= MAX_GROUP else ():
        yield setting.known("exp", x=space.expr(x)), m
    for x in _roots(z * m**m * (-1) ** (m // 2), m)[:1] if m in (2, 4) else ():
        for name in ("sin", "cos"):
            yield setting.known(name, x=space.expr(x)), m // 2


def _binomial(
    setting: Setting, space: Coefficients, z: Rational, exponents: list[Affine]
) -> Iterator[tuple[Premise, int]]:
    for a in exponents:
        values = [space.expr(space.of_affine(a + i)) for i in range(MAX_RAISE)]
        options = [setting.known("binomial", a=values[0], x=space.expr(-z))]
        options += [setting.known("binomial_edge", a=e, x=space.expr(-z)) for e in values]
        if first := next(filter(setting.admits, options), None):
            yield first, 1


def _sections(
    setting: Setting, space: Coefficients, square: Rational, k: str
) -> Iterator[Candidate]:
    for x in (square, -square) if square and not (_roots(square, 2) or _roots(-square, 2)) else ():
        at = {"x": space.expr(x), "w": apply("sqrt", space.expr(x)), "k": variable(k)}
        if not setting.holds(apply("gt", at["x"], 0)):
            continue
        for text, rows in _SECTIONS.items():
            shares = [
                (_at(c, at), setting.known(name, x=_at(w, at)), size) for c, name, w, size in rows
            ]
            if all(setting.admits(value) for _, value, _ in shares):
                yield Candidate(_at(text, at), shares.copy)


def _at(text: str, values: dict[str, Expr]) -> Expr:
    return substituted(formula(text), values)


def _roots(value: Rational, m: int) -> list[Rational]:
    """The rational functions whose m-th power it is."""
    c = value.constant
    size = Fraction(*(int(fmpz(abs(part)).root(m)) for part in (c.numerator, c.denominator)))
    if any(exponent % m for exponent in value.factors.values()):
        return []
    factors = {factor: exponent // m for factor, exponent in value.factors.items()}
    return [Rational(value.ring, x, factors) for x in (size, -size) if x**m == c]
