"""Puts a hypothesis in a form that the rest of the bridge can use."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial, reduce
from operator import mul

from certgen.goals.bridge import (
    conditions,
    divisors,
    order,
    proving,
    values,
)
from certgen.goals.bridge.linear import is_about_integers, is_affine
from certgen.goals.bridge.logic import (
    chained,
    inside,
    left_of,
    reversed_,
    rewritten,
    right_of,
)
from certgen.goals.bridge.polynomials import coefficients, degree, scaled
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, assume, by
from certgen.goals.tree import (
    BINDERS,
    COMPARISONS,
    FALSE,
    FIELD,
    Node,
    replaced,
)


def solution(fact: ProofTerm, site: Site) -> ProofTerm | None:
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


def is_plain(claim: Node) -> bool:
    """Whether using the hypothesis splits no case, and puts no awkward term in an index."""
    if claim.op == "or" or (claim.op != "forall" and any(_outer_branches(claim))):
        return False
    names_a_term = claim.op == "eq" and any(side.op == "var" for side in claim.args)
    return not names_a_term or claim.args[0].type == FIELD or all(map(is_affine, claim.args))


def _outer_branches(node: Node) -> Iterator[Node]:
    if node.op == "if":
        yield node
    elif node.op not in BINDERS:
        for arg in node.args:
            yield from _outer_branches(arg)


def simpler(fact: ProofTerm, site: Site) -> list[ProofTerm] | None:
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
        and (denial := proving.calculated(~claim, site, proving.SHORT_CALCULATION))
    ):
        return [conditions.denied(denial, fact)]
    if test.op in COMPARISONS and is_about_integers(test) and not _has_sum(test):
        with suppress(Obstacle, OpenTest):
            plain, facts = conditions.restated(claim, site)
            if proving.is_single_test(plain) and not proving.is_single_test(claim):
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
