"""Decides a proposition that has no quantifier, or says on which test it hangs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

from certgen.goals.bridge import inequalities, integers, order
from certgen.goals.bridge.linear import is_about_integers, is_affine
from certgen.goals.bridge.logic import right_of
from certgen.goals.bridge.polynomials import scaled
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import Assume, ProofTerm, apply, assume, by
from certgen.goals.tree import CONNECTIVES, FIELD, INT, Node, equal, literal_value, make, same
from certgen.kernel.affine import NEGATION, IndexPoly, index_add
from certgen.kernel.limits import Rejected

Decision = tuple[bool, ProofTerm]  # with a proof of the test, or of its denial


def branch(node: Node, site: Site) -> ProofTerm:
    """That an `if` is one of its branches."""
    holds, proof = decide(node.args[0], site)
    return taken(node, holds, proof)


def taken(node: Node, holds: bool, proof: ProofTerm) -> ProofTerm:
    test, yes, no = node.args
    return by(f"{node.type}_{'then' if holds else 'else'}", proof, C=test, e1=yes, e2=no)


def decide(test: Node, site: Site) -> Decision:
    for proof in site.known:
        if same(proof.claim, test) or same(proof.claim, ~test):
            return same(proof.claim, test), proof
    if is_about_integers(test) and (decision := _by_linear(test, site)):
        return decision
    if test.op in CONNECTIVES:
        return compound(test, site, decide)
    if test.op == "forall":
        raise Obstacle(f"the condition {site.shown(test)} is outside the method")
    if test.args[0].type == FIELD:
        return order.compared(test, site)
    plain, facts = restated(test, site)
    if decision := _by_linear(test, site.knowing(*facts)):
        return decision
    gap = site.atoms.polynomial(plain.args[-1] - plain.args[0])
    if plain.op in ("even", "odd") or integers.is_plain(gap, site):
        if not all(map(integers.is_index, plain.args)):
            raise Obstacle(f"the condition {site.shown(test)} is outside the method")
        raise OpenTest(sharpened(plain, site))
    facts += inequalities.deciding(plain, test, site)
    decision = _by_linear(test, site.knowing(*facts))
    assert decision
    return decision


def _by_linear(test: Node, site: Site) -> Decision | None:
    with suppress(Rejected):  # of too many constraints
        for truth, claim in ((True, test), (False, ~test)):
            if site.implies(claim):
                return truth, site.linear(claim)
    return None


def compound(test: Node, site: Site, part: Callable[[Node, Site], Decision]) -> Decision:
    """`part` decides the arguments of the connective."""
    whole = site.local(test)
    if not test.args:
        return test.op == "true", by("true_intro") if test.op == "true" else assume(whole, whole)
    first_holds, first = part(test.args[0], site)
    if test.op == "not":
        return not first_holds, assume(whole, denied(whole, first)) if first_holds else first
    a, b = (site.local(arg) for arg in (test.args[0], test.args[1]))
    if test.op == "and" and not first_holds:
        return False, assume(whole, denied(first, by("and_left", whole)))
    if test.op == "or" and first_holds:
        return True, by("or_left", first, goal=test)
    if test.op == "implies" and not first_holds:
        return True, assume(a, by("absurd", denied(first, a), P=b.claim))
    holds, second = part(b.claim, site)
    if test.op == "and":
        if holds:
            return True, by("and_intro", first, second, goal=test)
        return False, assume(whole, denied(second, by("and_right", whole)))
    if holds:
        return True, by("or_right", second, goal=test) if test.op == "or" else assume(a, second)
    if test.op == "implies":
        return False, assume(whole, denied(second, apply(whole, first)))
    ways = assume(a, denied(first, a)), assume(b, denied(second, b))
    return False, assume(whole, by("or_elim", whole, *ways))


def denied(denial: ProofTerm, proof: ProofTerm) -> ProofTerm:
    """False, from not p and p."""
    return by("cut", proof, denial) if isinstance(denial, Assume) else apply(denial, proof)


def restated(test: Node, site: Site) -> tuple[Node, list[ProofTerm]]:
    """A test on integers in the kernel's terms, and facts by which it is linearly the same."""
    if test.op == "not":
        inner, facts = restated(test.args[0], site)
        return ~inner, facts
    for rest, residue in (test.args, test.args[::-1]) if test.op == "eq" else ():
        if rest.op == "mod" and rest.args[1].value == 2 and literal_value(residue) in (0, 1):
            proof = integers.whole(rest.args[0], site)
            return make("odd" if literal_value(residue) else "even", right_of(proof)), [proof]
    facts = [integers.whole(arg, site) for arg in test.args]
    return make(test.op, *map(right_of, facts)), facts


def sharpened(test: Node, site: Site) -> Node:
    """In the place of an equation, an inequality that denies it, if one side is the smaller."""
    for a, b in (test.args, test.args[::-1]) if test.op == "eq" else ():
        if site.implies(a <= b):
            return a < b
    return test


def comparison(op: str, p: IndexPoly, site: Site) -> Node:
    """0 `op` p, with no negative term on either side."""
    positive = {monomial: c for monomial, c in p.items() if c > 0}
    sides = scaled(index_add(p, positive, -1), -1), positive
    return make(op, *(site.atoms.tree(side, INT) for side in sides))


def is_zero(p: IndexPoly, site: Site) -> Node:
    return equal(*comparison("eq", p, site).args[::-1])


def positive(test: Node) -> Node:
    """A denial as the kernel has it, but for that of an equation."""
    if test.op != "not" or test.args[0].op == "eq":
        return test
    inner = positive(test.args[0])
    return inner.args[0] if inner.op == "not" else make(NEGATION[inner.op], *inner.args)


def plain_tests(site: Site) -> Iterator[Node]:
    """What is known of the integers, as single tests on polynomials. Each follows linearly."""
    for proof in site.known:
        test = inner = proof.claim
        while inner.op == "not":
            inner = inner.args[0]
        if is_about_integers(test) and inner.op not in CONNECTIVES:
            if all(map(is_affine, inner.args)):
                with suppress(OpenTest):
                    yield restated(test, site)[0]
            else:
                yield _in_integers(test)


def _in_integers(test: Node) -> Node:
    if test.op == "not":
        return ~_in_integers(test.args[0])
    return make(test.op, *map(integers.as_integer, test.args))
