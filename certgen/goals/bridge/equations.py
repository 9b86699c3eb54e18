"""Proves an equation between numbers."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import conditions, identities, quotients, recursions, values
from certgen.goals.bridge.linear import is_affine
from certgen.goals.bridge.logic import chained, inside, reversed_, right_of
from certgen.goals.bridge.site import Obstacle, Site
from certgen.goals.evaluate import TreeEvaluator
from certgen.goals.proofs import ProofTerm, by
from certgen.goals.tree import FIELD, INT, NAT, Node, cast, equal, literal, make


def proved(left: Node, right: Node, site: Site) -> ProofTerm:
    return recursions.with_sequences(equal(left, right), site, lambda s: _proved(left, right, s))


def kernel_forms(left: Node, right: Node, site: Site, is_main: bool) -> tuple[ProofTerm, ProofTerm]:
    x, y = values.value(left, site), values.value(right, site)
    if is_main and site.ledger.statement is None:
        site.ledger.statement = next(identities.posings(right_of(x), right_of(y), site)).statement
    return x, y


def exactly(left: Node, right: Node, site: Site, is_main: bool = False) -> ProofTerm:
    """By the kernel forms of the sides as they stand."""
    x, y = kernel_forms(left, right, site, is_main)
    return by(f"{left.type}_equal", x, y, identities.certified(right_of(x), right_of(y), site))


def _proved(left: Node, right: Node, site: Site) -> ProofTerm:
    """An outermost subtraction or division need not be shown exact: it can go to the other side."""
    ways: list[Callable[[], ProofTerm]] = [lambda: exactly(left, right, site, is_main=True)]
    if _rounds(right):
        ways.append(lambda: _moved(left, right, site))
    elif _rounds(left):
        ways.append(lambda: reversed_(_moved(right, left, site)))
    if any(side.op == "div" and not _is_polynomial(side) for side in (left, right)):
        ways.reverse()
    failures = []
    for way in ways:
        try:
            return way()
        except identities.Unproved:
            raise
        except Obstacle as failure:
            failures.append(failure)
    raise next((failure for failure in failures if failure.point is None), failures[0])


def _is_polynomial(quotient: Node) -> bool:
    plain = ("var", "num", "cast", "add", "sub", "mul", "neg", "div")
    parts = (p.op in plain or (p.op == "pow" and p.args[1].op == "num") for p in quotient.walk())
    return quotient.args[1].op == "num" and all(parts)


def _is_truncated(side: Node) -> bool:
    if side.type != NAT or is_affine(side):
        return False
    return side.op == "sub" or (side.op == "mul" and any(map(_has_difference, side.args)))


def _has_difference(factor: Node) -> bool:
    return factor.op == "sub" or (factor.op == "mul" and any(map(_has_difference, factor.args)))


def _rounds(side: Node) -> bool:
    return _is_truncated(side) or (side.op == "div" and side.type != FIELD)


def _as_difference(side: Node, site: Site) -> ProofTerm:
    """That a product of naturals with a difference among its factors is a difference."""
    if side.op == "sub":
        return site.ring(side, side)
    c, factor = side.args
    if not _has_difference(factor) or (is_affine(factor) and _has_difference(c)):
        c, factor = factor, c
    inner = inside(_as_difference(factor, site), lambda hole: c * hole)
    a, b = right_of(inner).args[1].args
    return chained(site.ring(side, c * factor), inner, by("mul_truncated", c=c, a=a, b=b))


def _moved(other: Node, side: Node, site: Site) -> ProofTerm:
    if side.op != "div":
        difference = _as_difference(side, site)
        a, b = right_of(difference).args
        if not _is_truncated(other):
            return site.linear(equal(other, side), difference, _proved(other + b, a, site))
        second = _as_difference(other, site)
        c, d = right_of(second).args
        return site.linear(equal(other, side), difference, second, _proved(c + b, a + d, site))
    a, b = side.args
    i, j = cast(a, INT), cast(b, INT)
    if other.op == "div":
        c, d = other.args
        signs = [_shown(make("lt", 0, cast(e, INT)), site) for e in (d, b)]
        crossed = _proved(c * b, a * d, site)
        crossed = site.linear(equal(cast(c, INT) * j, i * cast(d, INT)), crossed, *_casts(crossed))
        both = by("div_cross", *signs, crossed)
        return site.linear(equal(other, side), both, *_casts(equal(other, side)))
    q, rest = cast(other, INT), _remainder(side, site)
    product = _proved(b * other + rest if rest else b * other, a, site)
    facts = [product, *_casts(equal(b * other, side))]
    if rest:
        facts += [_shown(rest < b, site), _shown(make("le", 0, rest), site)]
        bounds = site.linear(j * q <= i, *facts), site.linear(i < j * q + j, *facts)
        quotient = by("div_between", *bounds)
    else:
        quotient = by("div_exact", _shown(~equal(j, 0), site), site.linear(equal(i, j * q), *facts))
    return site.linear(equal(other, side), quotient, *facts)


def _casts(equation: Node | ProofTerm) -> list[ProofTerm]:
    """The casts to the integers of the sides, which are products or quotients."""
    sides = (equation if isinstance(equation, Node) else equation.claim).args
    return [by(f"cast_{e.op}", a=e.args[0], b=e.args[1]) for e in sides if e.type == NAT]


def _shown(claim: Node, site: Site) -> ProofTerm:
    def within(inner: Site) -> ProofTerm:
        return _shown(claim, inner)

    for test in (part.args[0] for part in claim.walk() if part.op == "if"):
        if not (site.implies(test) or site.implies(~test)):
            return site.by_cases(test, within)
    holds, proof = conditions.decide(claim, site)
    if not holds:
        raise Obstacle(f"{site.shown(claim)} is needed, and is false")
    return proof


def _remainder(quotient: Node, site: Site) -> Node | None:
    """A guess at one that is not 0: a numeral, or one of two by the parity of a variable."""
    remainder, points = make("mod", *quotient.args), quotients.samples(quotient, site)
    with suppress(OutOfReach):
        found = [TreeEvaluator(site.ledger.goal).value(remainder, at) for at in points]
        if len(set(found)) == 1:
            return literal(found[0], quotient.type) if found[0] else None
        for x in (x for x in quotient.free.values() if x.op == "var" and x.type != FIELD):
            pairs = sorted({(at[x.name] % 2, r) for at, r in zip(points, found, strict=True)})
            if [parity for parity, _ in pairs] == [0, 1]:
                return make("if", equal(x % 2, 0), *(literal(r, quotient.type) for _, r in pairs))
    return None
