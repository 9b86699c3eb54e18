"""The certificate as it is printed, and the equation by which the kernel checks that text."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce

from certgen.algebra.display import RUN, expr_of, in_powers, product_expr, times
from certgen.algebra.rational import Rational
from certgen.discovery.question import Question, inequalities, merged
from certgen.discovery.relation import SumRelation
from certgen.evaluation.support import with_supports
from certgen.expr.rewriting import (
    ONE,
    SUMS,
    ZERO,
    at_least,
    has_remainder,
    has_sum,
    shifted,
    substituted,
    total,
)
from certgen.expr.trees import affine, node, number, variable, walk
from certgen.kernel.limits import Unsupported
from certgen.kernel.statement import Expr, Statement, as_sum
from certgen.prover.eventually import simplify_eventually, simplify_everywhere
from certgen.prover.settle import settle
from certgen.runtime.errors import Stuck
from certgen.summation.nests import NestedTerm, is_power_of_zero
from certgen.summation.terms import NotHypergeometric, rational_of, ring_for, terms_of


@dataclass(frozen=True)
class Difference:
    """G = certificate*F, for one index. It is also cleared/denominator."""

    index: str
    certificate: Expr
    cleared: Expr
    denominator: Expr


@dataclass(frozen=True)
class Differences:
    """The operator takes `summand` to the sum of G(index + 1) - G(index) over the `parts`."""

    summand: Expr
    parts: tuple[Difference, ...]

    @property
    def certificates(self) -> dict[str, Expr]:
        return {part.index: part.certificate for part in self.parts}


def differences_of(relation: SumRelation) -> Differences:
    found = relation.telescoping
    first, certificate = found.summands[0], found.certificates[0]
    if found.k_free and len(first.sums) > 1:
        summand = first.term.as_expr()
        pairs = zip(first.indices, certificate, strict=True)
        return Differences(summand, tuple(_multiple(k, r, summand) for k, r in pairs))
    if len(found.summands) == len(first.sums) == first.modulus == 1:
        summand = _as_written(relation.question.expr, first) or first.term.as_expr()
        return Differences(summand, (_multiple(first.indices[0], certificate[0], summand),))
    return _combined(found.summands, found.certificates, relation.name)


def _multiple(index: str, certificate: Rational, summand: Expr) -> Difference:
    # By powers of the index, a long factor is much quicker to shift, here and in the kernel.
    ring = certificate.ring
    long = {f: e for f, e in certificate.factors.items() if len(f.poly) > RUN and not ring.q}
    short = certificate / Rational(ring, Fraction(1), long)
    printed = product_expr(short, [(in_powers(f.poly, ring, index, 0), e) for f, e in long.items()])
    top, bottom = printed.args if printed.op == "div" else (printed, ONE)
    return Difference(index, printed, node("mul", top, summand), bottom)


def _as_written(e: Expr, summand: NestedTerm) -> Expr | None:
    """The user's own summand, with the factors outside the sum, if the expression is no more.

    Of a summand with cases, the certificate is for the one that is not zero.
    """
    if any(part.op == "if" or is_power_of_zero(part) for part in walk(e)):
        return None
    if e.op in SUMS:
        e = as_sum(e) if e.op in ("hyper", "harmonic") else e
        return e.args[0] if e.name == summand.indices[0] else None
    inside = [i for i, arg in enumerate(e.args) if has_sum(arg)]
    if e.op not in ("neg", "mul", "div") or len(inside) != 1:
        return None
    body = _as_written(e.args[inside[0]], summand)
    return body and replace(e, args=tuple(body if has_sum(arg) else arg for arg in e.args))


def _combined(
    summands: tuple[NestedTerm, ...], certificates: tuple[tuple[Rational, ...], ...], name: str
) -> Differences:
    """For inner sums and unlike terms, G is no rational multiple of F, and is written out."""
    index, bodies, terms = summands[0].indices[0], [], []
    for summand, certificate in zip(summands, certificates, strict=True):
        own, *inner = summand.indices
        renaming = {own: variable(index)}
        bodies.append(_guarded(substituted(summand.inner_sum(), renaming), summand, name))
        for t, r in enumerate(certificate):
            if r:
                inside = r.part_with(*inner)
                body = shifted(summand.inner_sum(inside.shift(own, -t)), own, t)
                body = _guarded(body, summand, name)
                terms.append((_renamed(r / inside, own, index), substituted(body, renaming)))
    ring, whole = summands[0].term.coefficient.ring, total(bodies)
    denominator = ring.common_denominator([ring.one, *(r for r, _ in terms)])
    printed = node("div", total(times(r, body) for r, body in terms), whole)
    if [body for _, body in terms] in ([], [whole]):
        printed = expr_of(ring.total(r for r, _ in terms))
    cleared = total(times(r * denominator, body) for r, body in terms)
    return Differences(whole, (Difference(index, printed, cleared, expr_of(denominator)),))


def _guarded(e: Expr, summand: NestedTerm, name: str) -> Expr:
    if summand.modulus == 1:
        return e
    return node("if", has_remainder(name, summand.modulus, summand.remainder), e, ZERO)


def _renamed(value: Rational, old: str, new: str) -> Rational:
    return rational_of(substituted(expr_of(value), {old: variable(new)}), value.ring)


def equation_of(relation: SumRelation, differences: Differences) -> Statement:
    """The telescoping equation times its denominators, which therefore holds at the poles too."""
    scales = [
        node("mul", part.denominator, shifted(part.denominator, part.index, 1))
        for part in differences.parts
    ]
    terms = []
    for i, part in enumerate(differences.parts):
        after = node("mul", part.denominator, shifted(part.cleared, part.index, 1))
        before = node("mul", shifted(part.denominator, part.index, 1), part.cleared)
        terms.append(_product([*scales[:i], *scales[i + 1 :], node("sub", after, before)]))
    return Statement(_product([*scales, relation.applied_to(differences.summand)]), total(terms))


def _product(factors: list[Expr]) -> Expr:
    return reduce(lambda a, b: node("mul", a, b), factors)


def checked_equation(
    relation: SumRelation, differences: Differences
) -> tuple[Statement, Expr] | None:
    """The equation once it is proved, on the terms of the sum or on all but those at its ends, and
    its remainder: what the boundary terms of the inner sums add to the differences.
    """
    equation, part = equation_of(relation, differences), differences.parts[0]
    for margin in (0, 2):
        claim = _inside_ranges(relation, equation, len(differences.parts), margin)
        if _is_proved(claim):
            return claim, ZERO
        is_single = len(differences.parts) == 1 and not has_sum(differences.summand)
        if is_single and not margin and (found := _with_seams(relation, equation, part)):
            return found
    if not has_sum(differences.summand):
        return None
    claim = _inside_ranges(relation, equation, 1, 0)
    with suppress(Stuck, Unsupported, NotHypergeometric):
        gap = node("sub", equation.left, equation.right)
        rest, start = simplify_eventually(gap, part.index, inequalities(claim.conditions))
        scale = node("mul", part.denominator, shifted(part.denominator, part.index, 1))
        ring = ring_for([rest, scale], claim.variables()[0], as_one_term=False)
        remainder = total(term.as_expr() for term in terms_of(node("div", rest, scale), ring))
        equation = replace(equation, right=total([equation.right, node("mul", scale, remainder)]))
        for margin in (0, 2 + start):
            if _is_proved(claim := _inside_ranges(relation, equation, 1, margin)):
                return claim, remainder
    return None


def _with_seams(
    relation: SumRelation, equation: Statement, part: Difference
) -> tuple[Statement, Expr] | None:
    """With a remainder where the summand leaves its ratio, as binomial(2*k - 1, k) does at 0."""
    conditions = inequalities(_inside_ranges(relation, equation, 1, 0).conditions)
    with suppress(Stuck, Unsupported):
        rest = simplify_everywhere(node("sub", equation.left, equation.right), conditions)
        mended = replace(equation, right=total([equation.right, rest]))
        claim = _inside_ranges(relation, mended, 1, 0)
        if rest != ZERO and _is_thin(Question(rest, conditions)) and _is_proved(claim):
            scale = node("mul", part.denominator, shifted(part.denominator, part.index, 1))
            return claim, rest if part.denominator == ONE else node("div", rest, scale)
    return None


def _is_thin(rest: Question) -> bool:
    """Whether it is 0 away from its planes. Any R at all would do with some remainder."""
    inside = [p for p in rest.test_points if all(abs(plane.at(p)) > 2 for plane in rest.planes)]
    return bool(inside) and all(rest.value(point) == 0 for point in inside)


def _inside_ranges(
    relation: SumRelation, equation: Statement, depth: int, margin: int
) -> Statement:
    """Each index counts from its lower end if that can be negative, as variables cannot."""
    question, order = relation.question, len(relation.coefficients) - 1
    conditions = [*relation.conditions, at_least(relation.name, relation.start)]
    offsets: dict[str, Expr] = {}
    for e in relation.telescoping.summands[0].sums[:depth]:
        k = variable(e.name)
        conditions.append(at_least(e.name, 0))
        lo = e.args[1] if e.op == "sum" else _lower_end(question)
        if any(c < 0 for c in (affine(lo) or {}).values()):
            offsets[e.name] = node("add", k, lo)
        for end in (shifted(e, relation.name, i) for i in (0, order) if e.op == "sum"):
            conditions.append(node("ge", k, total([end.args[1], number(margin)])))
            conditions.append(node("le", node("add", k, number(1 + margin)), end.args[2]))
    moved = [c if c.args[1:] == (ZERO,) else substituted(c, offsets) for c in conditions]
    left, right = (substituted(side, offsets) for side in (equation.left, equation.right))
    return Statement(left, right, merged(*moved))


def _lower_end(question: Question) -> Expr:
    bounded = with_supports(Statement(question.expr, ZERO, question.conditions)).left
    return next(part.args[1] for part in walk(bounded) if part.op == "sumall")


def _is_proved(claim: Statement) -> bool:
    """A claim counts only if its conditions admit a point."""
    is_tested = bool(Question(ZERO, claim.conditions).grid())
    return is_tested and settle(claim, "certificate", repair=False).status == "proved"
