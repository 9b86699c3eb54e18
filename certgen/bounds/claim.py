"""An identity in one natural variable, as a sum of terms that is claimed to vanish."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from certgen.algebra.rational import Poly, Rational, Ring, q_power_name, ring_of
from certgen.bounds.estimate import Estimate
from certgen.bounds.factors import Product
from certgen.bounds.lines import natural_roots
from certgen.bounds.reading import Reader
from certgen.bounds.refusal import (
    FINITE_SUPPORT,
    HYPERGEOMETRIC,
    ONE_VARIABLE,
    PROPER,
    SHAPE,
    Periodic,
    Refused,
)
from certgen.kernel.statement import Expr, Statement, as_sum, variable_uses
from certgen.summation.terms import ring_for


@dataclass(frozen=True)
class VanishingSum:
    """For n >= start the conditions hold, and left - right is the sum of `terms`.

    If `finite`, the conditions fail for all n >= start instead.
    """

    ring: Ring
    start: int
    terms: list[Product]
    sums: list[Expr]
    finite: bool = False

    def without_theorem(self) -> Estimate:
        """The bound for a finite claim."""
        return Estimate(self.start - 1, "the conditions, which admit no larger value")

    def summed_terms(self) -> list[Product]:
        """The terms with a sum, if they have the shape that the papers treat."""
        summed = [term for term in self.terms if term.sums]
        if not self.sums:
            raise Refused(SHAPE, "the identity has no sum")
        if Counter(term.sums for term in summed) != Counter((e,) for e in set(self.sums)):
            raise Refused(SHAPE, "each sum must be multiplied by one hypergeometric term")
        return summed

    def closed_form(self) -> Product | None:
        """The term without a sum. None stands for 0."""
        rest = [term for term in self.terms if not term.sums]
        if len(rest) > 1:
            raise Refused(HYPERGEOMETRIC, f"the closed form is a sum of {len(rest)} unlike terms")
        return rest[0] if rest else None


def parts_of(e: Expr) -> Iterator[Expr]:
    """The expression and all that is in it, with `hyper` and `harmonic` spelled out as sums."""
    e = as_sum(e) if e.op in ("hyper", "harmonic") else e
    yield e
    for arg in e.args:
        yield from parts_of(arg)


def variable_of(statement: Statement) -> str:
    naturals, _ = statement.variables()
    if len(naturals) != 1:
        found = ", ".join(naturals) or "none"
        raise Refused(ONE_VARIABLE, f"the identity has {found}")
    return naturals[0]


def conditions_on_n(statement: Statement) -> list[Expr]:
    """The conditions, less those that only keep a parameter away from a value."""
    n, kept = variable_of(statement), []
    for condition in statement.conditions:
        if all(name == n for name, _ in variable_uses(condition)):
            kept.append(condition)
        elif condition.op != "ne" or n in dict(variable_uses(condition)):
            raise Refused(SHAPE, f"the condition {condition} constrains a parameter")
    return kept


def first_value(statement: Statement) -> int:
    """n0: the least n that the lower bounds among the conditions admit."""
    n0 = 0
    for condition in conditions_on_n(statement):
        reader = Reader(ring_of((variable_of(statement),)), ())
        try:
            if condition.op in ("lt", "le", "gt", "ge") and reader.holds(condition):
                n0 = max(n0, reader.start)
        except Periodic:
            continue
    return n0


def ring_with_indices(statement: Statement) -> Ring:
    """n, then the summation indices. There is a q only if a q-product has it for its base."""
    n, parameters = variable_of(statement), statement.variables()[1]
    sides = (statement.left, statement.right)
    parts = [part for side in sides for part in parts_of(side)]
    indices = tuple(dict.fromkeys(part.name for part in parts if part.op in ("sum", "sumall")))
    if taken := sorted(set(indices) & {n, *parameters}):
        raise Refused(SHAPE, f"{taken[0]} is both a summation index and a free variable")
    has_base = any(part.op in ("qpochhammer", "qbinomial") for part in parts)
    return ring_of((n, *indices), parameters, ring_for(sides).q if has_base else None)


def read_claim(statement: Statement, ring: Ring) -> VanishingSum:
    for part in (*parts_of(statement.left), *parts_of(statement.right)):
        if part.op == "outside" and part.name == "infinity":
            raise Refused(FINITE_SUPPORT, "write sum(F, k) if only finitely many terms are not 0")
    reader = Reader(ring, ())
    if not all(reader.holds(condition) for condition in conditions_on_n(statement)):
        return VanishingSum(ring, reader.start, [], [], finite=True)
    try:
        terms = reader.terms(Expr("sub", (statement.left, statement.right)))
    except Refused as refusal:
        if refusal.hypothesis == PROPER:  # the summands are read later, so this is not of them
            refusal.hypothesis = HYPERGEOMETRIC
        raise
    return VanishingSum(ring, reader.start, terms, reader.sums)


def shift_polynomials(f: Product, order: int) -> tuple[Rational, list[Poly]]:
    """(g, p), with f(n + i) = f(n)*g(n)*p[i](n) for i up to the order, and the p[i] coprime."""
    ring = f.rational.ring
    ratios = [ratio for i in range(order + 1) if (ratio := f.ratio(ring.integers[0], i))]
    if len(ratios) <= order:
        raise Refused(HYPERGEOMETRIC, "the ratio of its consecutive values is not rational")
    return ring.common_part(ratios)


def right_side_reach(f: Product, order: int, degree: int, start: int) -> tuple[int, int]:
    """(d_f, m): f obeys a recurrence of this order and degree for all n >= start if it does at
    each n up to m.

    The recurrence applied to f is f(n)*g(n) times a polynomial with at most degree + d_f roots.
    Where f*g is zero nothing is learnt about that polynomial, so such n are not counted.
    """
    ring = f.rational.ring
    n = ring.integers[0]
    shared, polynomials = shift_polynomials(f, order)
    if ring.q and any(poly.degrees()[0] for poly in polynomials):
        raise Refused(HYPERGEOMETRIC, f"its ratio is not a rational function of {ring.q}^{n}")
    position = ring.position[q_power_name(n) if ring.q else n]
    d_f = max(int(poly.degrees()[position]) for poly in polynomials)
    last = start + degree + d_f
    for root in sorted(natural_roots(f.rational * shared)):
        last += start <= root <= last
    return d_f, last
