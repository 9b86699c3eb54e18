"""Finds the hypothesis, and the instance of it, by which a factor is not 0."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from certgen.goals.bridge import (
    conditions,
    divisors,
    sequences,
    values,
)
from certgen.goals.bridge.logic import (
    rewritten,
    right_of,
)
from certgen.goals.bridge.polynomials import (
    cofactor_of,
    factors_of,
    whole_roots,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, apply, assume, by
from certgen.goals.tree import (
    FIELD,
    INT,
    NAT,
    Node,
    cast,
    equal,
    make,
)
from certgen.kernel.affine import IndexPoly, index_add


def is_unequal(claim: Node) -> bool:
    return claim.op == "not" and claim.args[0].op == "eq" and claim.args[0].args[0].type == FIELD


def by_hypothesis(factor: IndexPoly, fact: ProofTerm, site: Site) -> ProofTerm | None:
    claim, found = fact.claim, None
    with suppress(Obstacle, OpenTest):
        if is_unequal(claim):
            return _by_unequal(factor, fact, site)
        if claim.op == "and":
            parts = (by(f"and_{side}", fact) for side in ("left", "right"))
        elif claim.op == "implies":
            holds, guard = conditions.decide(claim.args[0], site)
            parts = (apply(fact, guard) for _ in range(holds))
        elif claim.op == "forall" and claim.over != FIELD:
            parts = (apply(fact, value) for value in _instances(claim, factor, site))
        else:
            return None
        found = next(filter(None, (by_hypothesis(factor, part, site) for part in parts)), None)
    return found


def _by_unequal(factor: IndexPoly, fact: ProofTerm, site: Site) -> ProofTerm | None:
    whole = by("sub_nonzero", fact)
    whole = rewritten(values.value(divisors.term_of(whole), site), divisors.is_nonzero, whole)
    multipliers, polynomial = divisors.cleared(divisors.term_of(whole), site)
    for b in multipliers:
        whole = by("mul_nonzero", whole, divisors.nonzero(b, site))
    whole = rewritten(polynomial, divisors.is_nonzero, whole)
    p = site.atoms.polynomial(divisors.term_of(whole))
    for part in [factor, *(factors_of(p)[1] if p else ())]:
        x = site.atoms.tree(part, FIELD)
        is_product = x.op in ("poch", "binom", "call")
        if (part is factor or is_product) and (cofactor := cofactor_of(p, part)):
            rest = site.atoms.tree(cofactor, FIELD)
            own = divisors.dividing(
                x, divisors.times(rest), site.ring(x * rest, divisors.term_of(whole)), whole, site
            )
            if proof := own if part is factor else _by_factors(factor, own, site):
                return proof
    return None


def _by_factors(factor: IndexPoly, whole: ProofTerm, site: Site) -> ProofTerm | None:
    """From a product that is not 0."""
    x = divisors.term_of(whole)
    if x.op == "binom":
        quotient = by("binom_as_poch", goal=equal(x, x))
        return by_hypothesis(
            factor, _top(rewritten(quotient, divisors.is_nonzero, whole), site), site
        )
    if not (product := sequences.as_product(x, site)):
        return None
    k, whole = site.fresh("j", NAT), rewritten(product, divisors.is_nonzero, whole)
    each = site.supposing(k < right_of(product).args[1], lambda _, h: by("prod_factor", whole, h))
    general, local = assume(k, each), site.local(assume(k, each).claim)
    proof = by_hypothesis(factor, local, site)
    return proof and by("cut", general, assume(local, proof))


def _top(quotient: ProofTerm, site: Site) -> ProofTerm:
    a, b = divisors.term_of(quotient).args
    bottom = divisors.nonzero(b, site)
    product = by("mul_nonzero", quotient, bottom)
    return rewritten(by("div_cancel", bottom, x=a), divisors.is_nonzero, product)


def _instances(claim: Node, factor: IndexPoly, site: Site) -> Iterator[Node]:
    """The values of the quantifier's variable at which the hypothesis may be about the factor."""
    m, atoms = site.fresh("m", claim.over), site.atoms
    found = [atoms.polynomial(cast(x, INT)) for x in _integers_in(atoms.tree(factor, FIELD))]
    with suppress(Obstacle, OpenTest):
        for p in _patterns(claim.at(m), site):
            found[:0] = _solutions(p, factor, cast(m, INT), site)
    for value in dict.fromkeys(atoms.tree(p, INT) for p in found):
        if claim.over == INT:
            yield value
        elif site.implies(make("le", 0, value)):
            yield make("to_nat", value)


def _integers_in(x: Node) -> list[Node]:
    return [use for use in x.free.values() if use.op == "var" and use.type != FIELD]


def _patterns(body: Node, site: Site) -> Iterator[IndexPoly]:
    """The factors of what a hypothesis says is not 0."""
    if body.op == "implies":
        yield from _patterns(body.args[1], site.knowing(site.local(body.args[0])))
    elif body.op in ("and", "forall"):
        for part in body.args:
            yield from _patterns(part, site)
    elif is_unequal(body):
        left, right = body.args[0].args
        gap = right_of(values.value(left - right, site))
        if p := site.atoms.polynomial(gap, fractions=True):
            yield from factors_of(p)[1]


def _solutions(pattern: IndexPoly, factor: IndexPoly, m: Node, site: Site) -> list[IndexPoly]:
    """The integers m at which the pattern is a multiple of the factor, or has one of its atoms."""
    atoms, found = site.atoms, []
    for a in atoms.of(pattern):
        for b in (b for b in atoms.of(factor) if b.op == a.op != "cast"):
            for i, j in zip(a.args, b.args, strict=False):
                if i.type == j.type == INT:
                    found += whole_roots(atoms.polynomial(i - j), atoms.name(m))
    unknown = atoms.name(cast(m, FIELD))
    anchors = [u for u in pattern if u in factor and not atoms.over_integers({u: 1})]
    scales = [Fraction(pattern[u]) / factor[u] for u in anchors[:1]] or [Fraction(1), Fraction(-1)]
    for root in (
        r for scale in scales for r in whole_roots(index_add(pattern, factor, -scale), unknown)
    ):
        found += [atoms.polynomial(whole) for whole in [atoms.over_integers(root)] if whole]
    return found
