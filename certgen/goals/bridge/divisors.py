"""Derives from the hypotheses that a term in kernel form is not 0.

The term is cleared of fractions and factored. A factor is not 0 if it divides something that a
hypothesis says is not, or if it is an integer that is not, or if the inequalities fix its sign.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial, reduce
from operator import mul

from certgen.goals.bridge import (
    conditions,
    identities,
    inequalities,
    order,
    sequences,
    unequal,
    values,
)
from certgen.goals.bridge.logic import (
    chained,
    inside,
    reversed_,
    rewound,
    rewritten,
    right_of,
)
from certgen.goals.bridge.polynomials import (
    coefficients,
    cofactor_of,
    factors_of,
    integer_in,
    whole_roots,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, assume, by
from certgen.goals.tree import (
    FALSE,
    FIELD,
    INT,
    NAT,
    Node,
    equal,
    literal,
    literal_value,
    make,
    replaced,
)
from certgen.kernel.affine import IndexPoly, index_add

ZERO = literal(0, FIELD)


def is_nonzero(x: Node) -> Node:
    return ~equal(x, 0)


def term_of(nonzero: ProofTerm) -> Node:
    return nonzero.claim.args[0].args[0]


def nonzero(x: Node, site: Site) -> ProofTerm:
    if site.implies(FALSE):
        return by("absurd", site.linear(FALSE), P=is_nonzero(x))
    if x.op in ("mul", "div"):
        return by(f"{x.op}_nonzero", *(nonzero(arg, site) for arg in x.args))
    multipliers, polynomial = cleared(x, site)
    p = site.atoms.polynomial(right_of(polynomial))
    if not p:
        raise Obstacle(f"the divisor {site.shown(x)} is 0")
    constant, factors = factors_of(p)
    parts = [_integer(literal(int(constant), INT), site), *(_factor(f, site) for f in factors)]
    product = reduce(lambda a, b: by("mul_nonzero", a, b), parts)
    same = chained(polynomial, site.ring(right_of(polynomial), term_of(product)))
    return dividing(x, lambda hole: reduce(mul, multipliers, hole), same, product, site)


def nonzero_integer(term: Node, site: Site) -> ProofTerm:
    """That a natural or an integer is not 0, since its kernel form is not."""
    zero, in_field = site.local(equal(term, 0)), _as(values.value(term, site), site)
    same = chained(inside(zero, values.in_field), values.value(right_of(zero), site))
    return assume(zero, conditions.denied(in_field, same))


def dividing(
    x: Node, multiple: Callable[[Node], Node], same: ProofTerm, whole: ProofTerm, site: Site
) -> ProofTerm:
    """That x is not 0, since multiple(x) is the `same` as something that is not."""
    zero = site.local(equal(x, 0))
    steps = reversed_(same), inside(zero, multiple), site.ring(multiple(ZERO), ZERO)
    return assume(zero, conditions.denied(whole, chained(*steps)))


def cleared(x: Node, site: Site, constants_only: bool = False) -> tuple[list[Node], ProofTerm]:
    """Some divisors, and that x times each in turn is a polynomial with no quotient in it."""
    atoms, multipliers = site.atoms, list[Node]()
    proof = site.ring(x, atoms.tree(atoms.polynomial(x), FIELD))
    while True:
        p = atoms.polynomial(right_of(proof))
        quotients = [atom for atom in atoms.of(p) if atom.op == "div"]
        if constants_only:
            quotients = [u for u in quotients if set(atoms.polynomial(u.args[1])) == {()}]
        if not quotients:
            return multipliers, proof
        u = max(quotients, key=lambda atom: atom.size)
        (a, b), rest = u.args, coefficients(p, atoms.name(u))[0]
        slope = atoms.tree(cofactor_of(index_add(p, rest, -1), atoms.polynomial(u)) or {}, FIELD)
        result = atoms.tree(atoms.polynomial(atoms.tree(rest, FIELD) * b + slope * a), FIELD)
        expansion = site.ring(right_of(proof) * b, result + slope * (u * b - a))
        step = by("combination", by("div_cancel", nonzero(b, site), x=a), expansion)
        proof = chained(inside(proof, times(b)), step)
        multipliers.append(b)


def _integer(whole: Node, site: Site) -> ProofTerm:
    holds, proof = conditions.decide(equal(whole, 0), site)
    if holds:
        raise Obstacle(f"the divisor {site.shown(whole)} is 0")
    return rewritten(values.pushed(whole), is_nonzero, by("cast_nonzero", proof))


def _factor(factor: IndexPoly, site: Site, ends: int = 2) -> ProofTerm:
    x = site.atoms.tree(factor, FIELD)
    if whole := site.atoms.over_integers(factor):
        with suppress(Obstacle, OpenTest):
            proof = _integer(whole, site)
            return rewound(site.ring(x, term_of(proof)), is_nonzero, proof)
    for fact in site.known:
        if any(map(unequal.is_unequal, fact.claim.walk())):
            others = replace(site, known=tuple(p for p in site.known if p is not fact))
            if stated := unequal.by_hypothesis(factor, fact, others):
                return stated
    if special := _atom(x, site):
        return special
    zero = site.local(equal(x, 0))
    if site.ledger.is_ordered and (absurd := order.contradiction(site.knowing(zero))):
        return assume(zero, absurd)
    if ends and not site.is_at_end and (by_ends := _by_ends(factor, site, ends - 1)):
        return by_ends
    raise OpenTest(
        zero.claim, f"{site.shown(~zero.claim)} is needed, and was not derived from the hypotheses"
    )


def _by_ends(factor: IndexPoly, site: Site, ends: int) -> ProofTerm | None:
    """An end of an index's range may have a hypothesis of its own."""
    atoms, x = site.atoms, site.atoms.tree(factor, FIELD)
    for k in filter(None, map(integer_in, atoms.of(factor))):
        for row in inequalities.known_signs(site, [k]):
            for root in whole_roots(row, atoms.name(k)):
                end = equal(k, atoms.tree(root, INT))
                if site.implies(end) or site.implies(~end):
                    continue
                with suppress(Obstacle, OpenTest):
                    at_end, inner = site.local(end), site.local(~end)
                    moved = inside(at_end, partial(replaced, x, k))
                    moved = chained(moved, values.value(right_of(moved), site))
                    first = assume(at_end, _as(moved, replace(site, is_at_end=True)))
                    return by(
                        "by_cases", first, assume(inner, _factor(factor, site.knowing(inner), ends))
                    )
    return None


def _atom(x: Node, site: Site) -> ProofTerm | None:
    if x.op == "zpow":
        return by("zpow_nonzero", nonzero(x.args[0], site), i=x.args[1])
    if x.op == "fac":
        return by("fac_nonzero", site.linear(make("le", 0, x.args[0])))
    if x.op == "if":
        return _as(conditions.branch(x, site), site)
    if x.op == "binom":
        return _as(by("binom_as_poch", goal=equal(x, x)), site)
    if not (product := sequences.as_product(x, site)):
        return _by_kernel(x, site)
    k, factors = site.fresh("j", NAT), right_of(product)
    each = site.supposing(k < factors.args[1], lambda s, _: _as(values.value(factors.at(k), s), s))
    return rewound(product, is_nonzero, by("prod_nonzero", assume(k, each)))


def _by_kernel(x: Node, site: Site) -> ProofTerm | None:
    """A call with no parameter is not 0 if the kernel finds that it can be divided by."""
    if x.op != "call" or any(use.op == "var" and use.type == FIELD for use in x.free.values()):
        return None
    one, zero = literal(1, FIELD), site.local(equal(x, 0))
    same = chained(
        reversed_(identities.certified(x / x, one, site)), by("field_div_zero", zero, t=x)
    )
    return assume(zero, conditions.denied(nonzero(one, site), same))


def _as(equation: ProofTerm, site: Site) -> ProofTerm:
    return rewound(equation, is_nonzero, nonzero(right_of(equation), site))


def times(factor: Node) -> Callable[[Node], Node]:
    return lambda hole: hole * factor


def solved_for(x: Node, a: Node, b: Node, equation: ProofTerm, site: Site) -> ProofTerm:
    """That x is a / b, from an equation whose left side less its right is x * b - a."""
    gap, one = equation.claim.args[0] - equation.claim.args[1], literal(1, FIELD)
    if literal_value(b) in (1, -1):
        value = a if literal_value(b) == 1 else site.atoms.tree(site.atoms.polynomial(-a), FIELD)
        return by("combination", equation, site.ring(x, value + b * gap))
    bottom, u, v = nonzero(b, site), a / b, one / b
    expansion = u + v * gap + -v * (u * b - a) + (u - x) * (v * b - one)
    proof = site.ring(x, expansion)
    for known in (by("div_cancel", bottom, x=one), by("div_cancel", bottom, x=a), equation):
        proof = by("combination", known, proof)
    return proof
