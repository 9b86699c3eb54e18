"""Proves a proposition: takes it and the hypotheses apart, and splits into cases where it must."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce
from operator import mul

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import calculation, conditions, divisors, equations, order, values
from certgen.goals.bridge.linear import is_about_integers, is_affine
from certgen.goals.bridge.logic import (
    chained,
    inside,
    left_of,
    reflexive,
    reversed_,
    rewound,
    rewritten,
    right_of,
    with_variable,
)
from certgen.goals.bridge.polynomials import coefficients, degree, scaled
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.evaluate import TreeEvaluator
from certgen.goals.proofs import ProofTerm, assume, by
from certgen.goals.tree import (
    BINDERS,
    COMPARISONS,
    FALSE,
    FIELD,
    Node,
    equal,
    make,
    replaced,
    same,
    substituted,
    variable,
)

MAX_DEPTH = 10  # of cases within cases, each of which has its own certificate
MAX_SMALL_CASES = 5
SHORT_CALCULATION = 150


def proved(claim: Node, site: Site, depth: int = 0, in_turn: bool = False) -> ProofTerm:
    """With `in_turn`, a variable that has few values may be given each of them."""
    if claim.op == "forall":
        is_own = claim.name in site.ledger.own_names
        x = variable(claim.name, claim.over) if is_own else site.fresh(claim.name, claim.over)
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
    return None if is_equation and not _solution(site.local(test), site) else test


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
        if solution := _solution(fact, rest):
            return _eliminating(solution, claim, rest, depth)
        if simpler := _simpler(fact, rest):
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
        if _is_single_test(fact.claim) and set(fact.claim.free) & set(claim.free):
            conditions.restated(fact.claim, site)  # for the test that a truncation hangs on
    return _closing(claim, site)


def _is_single_test(claim: Node) -> bool:
    inner = claim.args[0] if claim.op == "not" else claim
    return inner.op in COMPARISONS and all(map(is_affine, inner.args))


def _closing(claim: Node, site: Site) -> ProofTerm:
    if claim.op == "eq" and site.atoms.are_equal(*claim.args):
        return site.ring(*claim.args)
    is_closed = all(use.op == "call" for use in claim.free.values())
    if is_closed and (proof := _calculated(claim, site, SHORT_CALCULATION)):
        return proof
    try:
        if claim.op == "eq":
            return equations.proved(claim.args[0], claim.args[1], site)
        holds, proof = conditions.decide(claim, site)
        if not holds:
            raise Obstacle(f"{site.shown(claim)} does not follow")
        return proof
    except Obstacle:
        if is_closed and (proof := _calculated(claim, site, calculation.MAX_STEPS)):
            return proof
        if site.ledger.is_ordered and (absurd := order.contradiction(site)):
            return by("absurd", absurd, P=claim)
        raise


def _calculated(claim: Node, site: Site, steps: int) -> ProofTerm | None:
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


def _solution(fact: ProofTerm, site: Site) -> ProofTerm | None:
    """That a variable is a term without it, if the fact says so or is linear in a parameter."""
    if fact.claim.op != "eq" or any(side.op == "call" for side in fact.claim.args):
        return None
    for equation in (fact, reversed_(fact)):
        if (x := left_of(equation)).op == "var" and x.name not in right_of(equation).free:
            return equation
    if left_of(fact).type != FIELD or any(p.op in (*BINDERS, "call") for p in fact.claim.walk()):
        return None
    with suppress(Obstacle, OpenTest):
        zero = _polynomial_zero(fact, site)
        p = site.atoms.polynomial(left_of(zero))
        for x in (atom for atom in reversed(site.atoms.of(p)) if atom.op == "var"):
            parts = coefficients(p, site.atoms.name(x))
            a = site.atoms.tree(scaled(parts[0], -1), FIELD)
            if len(parts) == 2 and degree(parts[1]) == 0 and x.name not in a.free:
                return divisors.solved_for(x, a, site.atoms.tree(parts[1], FIELD), zero, site)
    return None


def _polynomial_zero(fact: ProofTerm, site: Site) -> ProofTerm:
    """From an equation in the field, that a polynomial with whole coefficients is 0."""
    zero = order.difference_zero(fact, site)
    zero = chained(reversed_(values.value(left_of(zero), site)), zero)
    multipliers, cleared = divisors.cleared(left_of(zero), site, constants_only=True)
    product = inside(zero, lambda hole: reduce(mul, multipliers, hole))
    return chained(reversed_(cleared), product, site.ring(right_of(product), order.ZERO))


def _outer_branches(node: Node) -> Iterator[Node]:
    if node.op == "if":
        yield node
    elif node.op not in BINDERS:
        for arg in node.args:
            yield from _outer_branches(arg)


def _simpler(fact: ProofTerm, site: Site) -> list[ProofTerm] | None:
    """The fact without an `if` or a double denial, or as one about the integers that it casts."""
    claim = fact.claim
    for branch in _outer_branches(claim) if claim.op != "eq" or not _has_sum(claim) else ():
        with suppress(Obstacle):
            taken = conditions.branch(branch, site)
            return [rewritten(taken, partial(replaced, claim, branch), fact)]
    test = claim.args[0] if claim.op == "not" else claim
    if claim.op == test.op == "not":
        return [order.by_contradiction(test.args[0], fact, site)]
    if (claim.op, test.op) == ("not", "or"):
        a, b = map(site.local, test.args)
        ways = (a, by("or_left", a, goal=test)), (b, by("or_right", b, goal=test))
        return [assume(part, conditions.denied(fact, either)) for part, either in ways]
    if (
        not claim.free
        and claim != FALSE
        and (denial := _calculated(~claim, site, SHORT_CALCULATION))
    ):
        return [conditions.denied(denial, fact)]
    if test.op in COMPARISONS and is_about_integers(test) and not _has_sum(test):
        with suppress(Obstacle, OpenTest):
            plain, facts = conditions.restated(claim, site)
            if _is_single_test(plain) and not _is_single_test(claim):
                return [site.linear(plain, fact, *facts)]
    if test.op in COMPARISONS and test.args[0].type == FIELD and not _has_sum(test):
        with suppress(Obstacle, OpenTest):
            if test.free and (p := order.integer_gap(test, site)):
                return [_in_integers(fact, conditions.comparison(test.op, p, site), site)]
    return None


def _has_sum(claim: Node) -> bool:
    return any(part.op in (*BINDERS, "call") for part in claim.walk())


def _in_integers(fact: ProofTerm, plain: Node, site: Site) -> ProofTerm:
    """A comparison of cast integers, as `plain` or its denial, by ruling out the opposite."""
    is_denial = fact.claim.op == "not"
    test = fact.claim.args[0] if is_denial else fact.claim
    opposite = site.local(plain if is_denial else ~plain)
    holds, proof = order.compared(test, site.knowing(opposite))
    if holds != is_denial:
        raise Obstacle("")
    absurd = conditions.denied(fact, proof) if is_denial else conditions.denied(proof, fact)
    denial = assume(opposite, absurd)
    return denial if is_denial else order.by_contradiction(plain, denial, site)
