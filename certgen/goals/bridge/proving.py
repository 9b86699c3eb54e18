"""Proves a proposition: takes it and the hypotheses apart, and splits into cases where it must."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import (
    calculation,
    conditions,
    equations,
    order,
    premises,
)
from certgen.goals.bridge.linear import is_about_integers, is_affine
from certgen.goals.bridge.logic import (
    reflexive,
    rewound,
    rewritten,
    with_variable,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.evaluate import TreeEvaluator
from certgen.goals.proofs import ProofTerm, assume, by
from certgen.goals.tree import (
    COMPARISONS,
    FALSE,
    FIELD,
    Node,
    equal,
    make,
    same,
    substituted,
    variable,
)

MAX_DEPTH = 10  # of cases within cases, each of which has its own certificate
MAX_SMALL_CASES = 5
SHORT_CALCULATION = 150


def goal_proof(claim: Node, site: Site) -> ProofTerm:
    """A proof in hand has hypotheses that its goal does not need, so the awkward ones come last."""
    if claim.op == "forall" and claim.name in site.ledger.own_names:
        return assume(variable(claim.name, claim.over), goal_proof(claim.args[0], site))
    if claim.op == "implies":
        return site.supposing(claim.args[0], lambda inner, _: goal_proof(claim.args[1], inner))
    plain = tuple(fact for fact in site.known if premises.is_plain(fact.claim))
    if len(plain) < len(site.known):
        with suppress(Obstacle):
            return proved(claim, replace(site, known=plain))
        site.ledger.statement = None
    return proved(claim, site)


def proved(claim: Node, site: Site, depth: int = 0, in_turn: bool = False) -> ProofTerm:
    """With `in_turn`, a variable that has few values may be given each of them."""
    if claim.op == "forall":
        x = site.fresh(claim.name, claim.over)
        return assume(x, proved(claim.at(x), site, depth, in_turn))
    if claim.op == "implies":
        return site.supposing(claim.args[0], lambda s, _: proved(claim.args[1], s, depth, in_turn))
    if claim.op == "and":
        return by("and_intro", *(proved(part, site, depth, in_turn) for part in claim.args))
    if claim.op == "eq" and same(*claim.args):
        return reflexive(claim.args[0])
    if site.implies(FALSE):
        return by("absurd", site.linear(FALSE), P=claim)
    try:
        return _prepared(claim, site, depth)
    except OpenTest as open_:
        obstacle = Obstacle(open_.reason or f"it is not known whether {site.shown(open_.test)}")
        test, is_plain = _usable(open_.test, claim, site), not open_.reason
    except Obstacle as failure:
        obstacle, is_plain = failure, False
        test = _small_case(claim, site, failure.point) if failure.point is not None else None
    test = test or (_next_value(claim, site) if in_turn else None)
    if test is None or depth >= MAX_DEPTH:
        raise obstacle
    try:
        return site.by_cases(test, lambda s: proved(claim, s, depth + (not in_turn), in_turn))
    except Obstacle as failure:
        raise (failure if is_plain else obstacle) from None


def _usable(test: Node, claim: Node, site: Site) -> Node | None:
    """The test, if it can be split on here, and that would teach something."""
    names = {name for tree in (claim, *(p.claim for p in site.known)) for name in tree.free}
    if set(test.free) - names or any(same(p.claim, c) for p in site.known for c in (test, ~test)):
        return None
    is_equation = (test.op, test.args[0].type) == ("eq", FIELD)
    return None if is_equation and not premises.solution(site.local(test), site) else test


def _ranges(claim: Node, site: Site) -> Iterator[tuple[Node, int, int | None]]:
    """Each integer variable that has a least value and others, with its bounds."""
    for x in (x for x in claim.free.values() if x.op == "var" and x.type != FIELD):
        least, most = site.bounds(x)
        if least is not None and least != most:
            yield x, least, most


def _next_value(claim: Node, site: Site) -> Node | None:
    bounded = (make("lt", least, x) for x, least, most in _ranges(claim, site) if most is not None)
    return next(bounded, None)


def _small_case(claim: Node, site: Site, point: Mapping[str, Fraction]) -> Node | None:
    """Splits off a least value, at or just below a point where only the method fails."""
    with suppress(OutOfReach, KeyError):
        at = {name: int(v) if v.denominator == 1 else v for name, v in point.items()}
        evaluator, facts = TreeEvaluator(site.ledger.goal), [p.claim for p in site.known]
        if not evaluator.value(claim, at):
            about = [fact for fact in facts if set(fact.free) & set(at)]
            about = [fact for fact in about if all(x.type != FIELD for x in fact.free.values())]
            others = {name: 0 for fact in about for name in fact.free}
            if all(evaluator.value(fact, others | at) for fact in about):
                return None
    options = [
        (point[x.name] - least, make("lt", least, x))
        for x, least, _ in _ranges(claim, site)
        if point.get(x.name, MAX_SMALL_CASES) < MAX_SMALL_CASES
    ]
    return min(options, key=lambda option: option[0])[1] if options else None


def _prepared(claim: Node, site: Site, depth: int) -> ProofTerm:
    """Puts the hypotheses in the forms that the bridge can use, one at a time."""
    if is_about_integers(claim) and site.implies(claim):
        return site.linear(claim)
    for fact in site.known:
        rest = replace(site, known=tuple(other for other in site.known if other is not fact))
        if solution := premises.solution(fact, rest):
            return _eliminating(solution, claim, rest, depth)
        if simpler := premises.simpler(fact, rest):
            return proved(claim, rest.knowing(*simpler), depth)
        if fact.claim.op == "or" and depth < MAX_DEPTH:
            ways = (
                rest.supposing(c, lambda s, _: proved(claim, s, depth + 1)) for c in fact.claim.args
            )
            return by("or_elim", fact, *ways)
    for x in (x for x in claim.free.values() if x.op == "var" and x.type != FIELD):
        least, most = site.bounds(x)
        if least is not None and least == most and site.implies(equal(x, least)):
            return _eliminating(site.linear(equal(x, least)), claim, site, depth)
    for fact in site.known:
        if is_single_test(fact.claim) and set(fact.claim.free) & set(claim.free):
            conditions.restated(fact.claim, site)  # for the test that a truncation hangs on
    return _closing(claim, site)


def is_single_test(claim: Node) -> bool:
    inner = claim.args[0] if claim.op == "not" else claim
    return inner.op in COMPARISONS and all(map(is_affine, inner.args))


def _closing(claim: Node, site: Site) -> ProofTerm:
    if claim.op == "eq" and site.atoms.are_equal(*claim.args):
        return site.ring(*claim.args)
    is_closed = all(use.op == "call" for use in claim.free.values())
    if is_closed and (proof := calculated(claim, site, SHORT_CALCULATION)):
        return proof
    try:
        if claim.op == "eq":
            return equations.proved(claim.args[0], claim.args[1], site)
        holds, proof = conditions.decide(claim, site)
        if not holds:
            raise Obstacle(f"{site.shown(claim)} does not follow")
        return proof
    except Obstacle:
        if is_closed and (proof := calculated(claim, site, calculation.MAX_STEPS)):
            return proof
        if site.ledger.is_ordered and (absurd := order.contradiction(site)):
            return by("absurd", absurd, P=claim)
        raise


def calculated(claim: Node, site: Site, steps: int) -> ProofTerm | None:
    with suppress(OutOfReach, Obstacle, OpenTest):
        working = calculation.Calculation(site, steps)
        holds, proof = working.decide(claim)
        return working.closed(proof) if holds else None
    return None


def _eliminating(solution: ProofTerm, claim: Node, site: Site, depth: int) -> ProofTerm:
    """Puts what a variable equals in its place, in the claim and in all that is known."""
    x, value = solution.claim.args
    if not value.free:
        with suppress(OutOfReach):
            site.ledger.hints.append({x.name: Fraction(calculation.exact(value, site))})
    known = [
        rewritten(solution, with_variable(p.claim, x), p) if x.name in p.claim.free else p
        for p in site.known
    ]
    proof = proved(substituted(claim, {x.name: value}), replace(site, known=tuple(known)), depth)
    return rewound(solution, with_variable(claim, x), proof)
