"""What an operator does to the sums of a claim, stated for the summands as they were written."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from certgen.algebra.display import expr_of, times
from certgen.algebra.rational import Rational, Ring
from certgen.evaluation.support import with_supports
from certgen.expr.rewriting import has_sum, shifted, substituted, total
from certgen.expr.trees import affine, node, number, variable, walk
from certgen.kernel.limits import Unsupported
from certgen.kernel.statement import Expr, Statement
from certgen.prover.eventually import simplify_everywhere
from certgen.runtime.errors import Stuck
from certgen.summation.gosper import gosper_certificate
from certgen.summation.nests import NestedTerm, summands_of
from certgen.summation.telescope import telescope
from certgen.summation.terms import NotHypergeometric, rational_of, ring_for, term_of, terms_of

POLYNOMIAL = ("num", "var", "add", "sub", "neg", "mul", "pow")


@dataclass(frozen=True)
class Relation:
    """For the sum S(n) of F(n,k): sum_i a_i*F(n+i,k) = G(n,k+1) - G(n,k), with G = R*F.

    Summed over k it gives sum_i a_i*S(n+i) = `boundary`. For an antidifference the operator is 1.
    """

    sum: Expr
    index: str
    summand: Expr
    certificate: Expr | None  # R; None for a nested sum, whose G is itself made of sums
    boundary: Expr | None  # None if it has no short form
    # Several sums can telescope together. Then `sum` adds them up with their signs, `summand` adds
    # up their summands, their ranges differ by a few terms, and G = R*base.
    base: Expr | None = None
    mate: Expr | None = None  # G for a nested sum; its equation holds up to terms with fewer sums


def forward(
    operator: Mapping[int, Expr], name: str, claim: Statement
) -> tuple[tuple[Expr, ...], int]:
    """The operator with shifts 0, 1, ... and a positive last sign, and the lowest shift it had."""
    # The claim tells which parameter is q, where the operator has it only in a power.
    ring, lowest = ring_for([*operator.values(), claim.left, claim.right], [name]), min(operator)
    values = [
        rational_of(operator.get(shift, number(0)), ring).shift(name, -lowest)
        for shift in range(lowest, max(operator) + 1)
    ]
    sign = 1 if values[-1].constant > 0 else -1
    return tuple(expr_of(value * sign) for value in values), lowest


def tidied(e: Expr, integers: tuple[str, ...]) -> Expr:
    """A normal form with its polynomials as a person would write them, and not nested."""
    if e.op == "sum":
        return replace(e, args=(tidied(e.args[0], (*integers, e.name)), *e.args[1:]))
    if e.op in ("add", "sub") and affine(e) is None:
        with suppress(NotHypergeometric):
            if all(part.op in POLYNOMIAL for part in walk(e)):
                return expr_of(rational_of(e, ring_for([e], integers)))
    return replace(e, args=tuple(tidied(arg, integers) for arg in e.args))


def _sums(claim: Statement, name: str) -> Iterator[NestedTerm]:
    """The sums on either side, each with the factors outside it taken in."""
    for side in (claim.left, claim.right):
        try:
            summands = summands_of(side, claim.variables()[0], name)[1] if has_sum(side) else []
        except NotHypergeometric:
            continue
        yield from (summand for summand in summands if summand.sums)


def _as_sum(summand: NestedTerm) -> Expr:
    outer = summand.sums[0]
    return replace(outer, args=(summand.inner_sum(), *outer.args[1:]))


def _coefficients(coefficients: tuple[Expr, ...], ring: Ring) -> list[Rational] | None:
    """None if the sum lacks one of the operator's variables."""
    names = {part.name for c in coefficients for part in walk(c) if part.op == "var"}
    return [rational_of(c, ring) for c in coefficients] if names <= set(ring.names) else None


def _relation(
    summand: NestedTerm, name: str, coefficients: tuple[Expr, ...], region: tuple[Expr, ...]
) -> Relation | None:
    term, index = summand.term, summand.indices[0]
    try:
        operator = _coefficients(coefficients, term.coefficient.ring)
        if operator is None:
            return None
        ratios = {k: term.core().ratio(k) for k in summand.indices}
        multiplier = term.under(operator, name) * term.coefficient
    except NotHypergeometric:
        return None
    found = telescope(ratios, [multiplier], summand.indices)
    if found is None:
        return None
    whole, (scale,) = _as_sum(summand), found.coefficients
    parts = [part / scale for part in found.certificate]
    relation = Relation(
        whole, index, summand.inner_sum(), None, _boundary(whole, name, operator, region)
    )
    if len(summand.sums) == 1:
        return replace(relation, certificate=expr_of(parts[0] / term.coefficient))
    return replace(relation, mate=_mate(replace(summand, term=term.core()), parts))


def _mate(core: NestedTerm, parts: list[Rational]) -> Expr:
    """The sum of parts[t] times the inner sum at k + t, with inner indices kept inside it."""
    k, *inner = core.indices
    weights = {t: part.part_with(*inner) for t, part in enumerate(parts) if part}
    return total(
        times(parts[t] / weight, shifted(core.inner_sum(weight.shift(k, -t)), k, t))
        for t, weight in weights.items()
    )


def _boundary(
    whole: Expr, name: str, operator: list[Rational], region: tuple[Expr, ...]
) -> Expr | None:
    """The operator applied to the sum, if one expression gives that on all of the region."""
    try:
        bounded = with_supports(Statement(whole, number(0), region)).left
        image = total(times(c, shifted(bounded, name, i)) for i, c in enumerate(operator) if c)
        return simplify_everywhere(image, region)
    except (Stuck, Unsupported):
        return None


def relations(
    claim: Statement, name: str, coefficients: tuple[Expr, ...], region: tuple[Expr, ...]
) -> tuple[Relation, ...]:
    found = (_relation(summand, name, coefficients, region) for summand in _sums(claim, name))
    return tuple(filter(None, found))


def antidifferences(claim: Statement) -> tuple[Relation, ...]:
    """The sums that telescope as they stand, alone or together."""
    naturals = claim.variables()[0]
    if not naturals:
        return ()
    alone = relations(claim, naturals[0], (number(1),), claim.conditions)
    try:
        return alone or _together(claim, naturals)
    except NotHypergeometric:
        return ()


def _together(claim: Statement, naturals: tuple[str, ...]) -> tuple[Relation, ...]:
    difference = node("sub", claim.left, claim.right)
    parts = [s for s in summands_of(difference, naturals, naturals[0])[1] if len(s.sums) == 1]
    if len(parts) < 2:
        return ()
    k = parts[0].indices[0]
    renamed = [substituted(s.term.as_expr(), {s.indices[0]: variable(k)}) for s in parts]
    summand = total(renamed)
    ring = ring_for([summand], [k, *naturals])
    terms, base = terms_of(summand, ring), term_of(renamed[0], ring).core()
    certificate = gosper_certificate(terms[0], k) if len(terms) == 1 else None
    quotient = None if certificate is None else (terms[0] * certificate / base).as_rational()
    if quotient is None:
        return ()
    sums = total(
        replace(s.sums[0], args=(f, *s.sums[0].args[1:]), name=k)
        for s, f in zip(parts, renamed, strict=True)
    )
    return (Relation(sums, k, summand, expr_of(quotient), None, base.as_expr()),)


def wz_certificate(
    claim: Statement, name: str, coefficients: tuple[Expr, ...], found: tuple[Relation, ...]
) -> Expr | None:
    """If a0*F(n) + a1*F(n+1) telescopes and the same operator removes r, F/r has -R/a0."""
    closed = [side for side in (claim.left, claim.right) if not has_sum(side)]
    if len(coefficients) != 2 or len(found) != 1 or not closed or found[0].certificate is None:
        return None
    quotient = node("div", found[0].certificate, node("neg", coefficients[0]))
    ring = ring_for([found[0].summand, closed[0], *coefficients], [name, found[0].index])
    try:
        operator = [rational_of(c, ring) for c in coefficients]
        if term_of(closed[0], ring).under(operator, name):
            return None
    except NotHypergeometric:
        return None
    return expr_of(rational_of(quotient, ring))
