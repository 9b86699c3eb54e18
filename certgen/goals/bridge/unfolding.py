"""Applies the equations of a function to one of its calls."""

from __future__ import annotations

from dataclasses import replace

from certgen.goals.bridge import conditions, divisors, values
from certgen.goals.bridge.logic import (
    chained,
    congruent,
    inside,
    left_of,
    reflexive,
    reversed_,
    right_of,
)
from certgen.goals.bridge.polynomials import coefficients, scaled
from certgen.goals.bridge.site import Obstacle, Site
from certgen.goals.proofs import ProofTerm, apply, by
from certgen.goals.rules import CallRule, offset_of, rule_of
from certgen.goals.tree import (
    FIELD,
    NAT,
    Node,
    conjuncts,
    equal,
    literal,
    make,
    same,
    substituted,
)


def rules_of(name: str, site: Site) -> list[tuple[CallRule, ProofTerm]]:
    """Its own equations if it has any, and otherwise the hypotheses that serve as such."""
    own = [e for f in site.ledger.goal.functions if f.name == name for e in f.equations]
    own = [part for equation in own for part in conjuncts(equation)]
    facts = [p for p in site.known if (p.claim in own if own else name in p.claim.free)]
    found = [(rule_of(proof.claim), proof) for proof in facts]
    return [(rule, proof) for rule, proof in found if rule and rule.call.name == name]


def _instance(call: Node, rule: CallRule, proof: ProofTerm, site: Site) -> ProofTerm | None:
    """The rule's equation at the call's arguments, if it applies to them."""
    at = {}
    for (x, offset), arg in zip(rule.patterns, call.args, strict=True):
        if not x or offset:
            holds, fit = conditions.decide(make("le" if x else "eq", offset, arg), site)
            if not holds:
                return None
            site = site.knowing(fit)
        if x:
            at[x.name] = _less(arg, offset)
    while proof.claim.op != "eq":
        if proof.claim.op == "forall":
            position = len(rule.variables) - _quantifiers(proof.claim)
            proof = apply(proof, at[rule.variables[position].name])
        else:
            holds, guard = conditions.decide(proof.claim.args[0], site)
            if not holds:
                return None
            proof = apply(proof, guard)
    stated = substituted(rule.call, at)
    pairs = zip(call.args, stated.args, strict=True)
    same_call = congruent(call, *(site.linear(equal(a, b)) for a, b in pairs))
    if rule.result is None:
        return by("and_intro", same_call, proof)
    return chained(same_call, proof if same(left_of(proof), stated) else reversed_(proof))


def _less(arg: Node, offset: int) -> Node:
    """As one would write it, so that the same call looks the same."""
    x, c = offset_of(arg) or (arg, 0)
    if not offset or c < offset or any(part.op == "sub" for part in arg.walk()):
        return arg - offset if offset else arg
    return literal(c - offset, NAT) if x is None else x + (c - offset) if c > offset else x


def _quantifiers(claim: Node) -> int:
    return 0 if claim.op == "eq" else (claim.op == "forall") + _quantifiers(claim.args[-1])


def applicable(call: Node, site: Site) -> ProofTerm:
    """The call's value, or else its place in an equation and that equation."""
    for rule, proof in rules_of(call.name, site):
        if instance := _instance(call, rule, proof, site):
            return instance
    raise Obstacle(f"no equation gives the value of {site.shown(call)}")


def unfolded(call: Node, site: Site) -> ProofTerm:
    if (proof := applicable(call, site)).claim.op != "eq":
        raise Obstacle(f"the equation for {site.shown(call)} is not solved for it")
    return proof


def step_value(call: Node, site: Site) -> ProofTerm:
    proof = applicable(call, site)
    if proof.claim.op == "eq":
        return chained(inside(proof, values.in_field), values.value(right_of(proof), site))
    place, equation = by("and_left", proof), by("and_right", proof)
    return chained(inside(place, values.in_field), _solved(right_of(place), equation, site))


def _solved(call: Node, equation: ProofTerm, site: Site) -> ProofTerm:
    """The value of a call, from an equation that is linear in it."""
    unknown, earlier = values.in_field(call), site.calls[call.name]

    def translated(node: Node, inner: Site) -> ProofTerm:
        return reflexive(unknown) if same(node, call) else earlier(node, inner)

    inner = replace(site, calls={**site.calls, call.name: translated})
    left, right = (values.value(side, inner) for side in equation.claim.args)
    known = chained(reversed_(left), inside(equation, values.in_field), right)
    gap = site.atoms.polynomial(right_of(left) - right_of(right))
    parts = coefficients(gap, site.atoms.name(unknown))
    if len(parts) != 2 or any(call.name in site.atoms.tree(p, FIELD).free for p in parts):
        raise Obstacle(f"the equation for {site.shown(call)} is not linear in it")
    a, b = site.atoms.tree(scaled(parts[0], -1), FIELD), site.atoms.tree(parts[1], FIELD)
    return divisors.solved_for(unknown, a, b, known, site)
