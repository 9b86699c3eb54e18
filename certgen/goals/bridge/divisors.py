"""Derives from the hypotheses that a term in kernel form is not 0.

The term is cleared of fractions and factored. A factor is not 0 if it divides something that a
hypothesis says is not, or if it is an integer that is not, or if the inequalities fix its sign.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce
from operator import mul

from certgen.goals.bridge import conditions, identities, inequalities, order, sequences, values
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
    denominator,
    factors_of,
    integer_in,
    scaled,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, apply, assume, by
from certgen.goals.tree import (
    FALSE,
    FIELD,
    INT,
    NAT,
    Node,
    cast,
    equal,
    literal,
    literal_value,
    make,
    replaced,
)
from certgen.kernel.affine import IndexPoly, index_add

ZERO = literal(0, FIELD)


def _is_nonzero(x: Node) -> Node:
    return ~equal(x, 0)


def _term(nonzero: ProofTerm) -> Node:
    return nonzero.claim.args[0].args[0]


def nonzero(x: Node, site: Site) -> ProofTerm:
    if site.implies(FALSE):
        return by("absurd", site.linear(FALSE), P=_is_nonzero(x))
    if x.op in ("mul", "div"):
        return by(f"{x.op}_nonzero", *(nonzero(arg, site) for arg in x.args))
    multipliers, polynomial = cleared(x, site)
    p = site.atoms.polynomial(right_of(polynomial))
    if not p:
        raise Obstacle(f"the divisor {site.shown(x)} is 0")
    constant, factors = factors_of(p)
    parts = [_integer(literal(int(constant), INT), site), *(_factor(f, site) for f in factors)]
    product = reduce(lambda a, b: by("mul_nonzero", a, b), parts)
    same = chained(polynomial, site.ring(right_of(polynomial), _term(product)))
    return _dividing(x, lambda hole: reduce(mul, multipliers, hole), same, product, site)


def nonzero_integer(term: Node, site: Site) -> ProofTerm:
    """That a natural or an integer is not 0, since its kernel form is not."""
    zero, in_field = site.local(equal(term, 0)), _as(values.value(term, site), site)
    same = chained(inside(zero, values.in_field), values.value(right_of(zero), site))
    return assume(zero, conditions.denied(in_field, same))


def _dividing(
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
        proof = chained(inside(proof, _times(b)), step)
        multipliers.append(b)


def _integer(whole: Node, site: Site) -> ProofTerm:
    holds, proof = conditions.decide(equal(whole, 0), site)
    if holds:
        raise Obstacle(f"the divisor {site.shown(whole)} is 0")
    return rewritten(values.pushed(whole), _is_nonzero, by("cast_nonzero", proof))


def _factor(factor: IndexPoly, site: Site, ends: int = 2) -> ProofTerm:
    x = site.atoms.tree(factor, FIELD)
    if whole := site.atoms.over_integers(factor):
        with suppress(Obstacle, OpenTest):
            proof = _integer(whole, site)
            return rewound(site.ring(x, _term(proof)), _is_nonzero, proof)
    for fact in site.known:
        if any(map(_is_unequal, fact.claim.walk())):
            others = replace(site, known=tuple(p for p in site.known if p is not fact))
            if stated := _by_hypothesis(factor, fact, others):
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
            for root in _root(row, atoms.name(k)):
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
    return rewound(product, _is_nonzero, by("prod_nonzero", assume(k, each)))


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
    return rewound(equation, _is_nonzero, nonzero(right_of(equation), site))


def _is_unequal(claim: Node) -> bool:
    return claim.op == "not" and claim.args[0].op == "eq" and claim.args[0].args[0].type == FIELD


def _by_hypothesis(factor: IndexPoly, fact: ProofTerm, site: Site) -> ProofTerm | None:
    claim, found = fact.claim, None
    with suppress(Obstacle, OpenTest):
        if _is_unequal(claim):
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
        found = next(filter(None, (_by_hypothesis(factor, part, site) for part in parts)), None)
    return found


def _by_unequal(factor: IndexPoly, fact: ProofTerm, site: Site) -> ProofTerm | None:
    whole = by("sub_nonzero", fact)
    whole = rewritten(values.value(_term(whole), site), _is_nonzero, whole)
    multipliers, polynomial = cleared(_term(whole), site)
    for b in multipliers:
        whole = by("mul_nonzero", whole, nonzero(b, site))
    whole = rewritten(polynomial, _is_nonzero, whole)
    p = site.atoms.polynomial(_term(whole))
    for part in [factor, *(factors_of(p)[1] if p else ())]:
        x = site.atoms.tree(part, FIELD)
        is_product = x.op in ("poch", "binom", "call")
        if (part is factor or is_product) and (cofactor := cofactor_of(p, part)):
            rest = site.atoms.tree(cofactor, FIELD)
            own = _dividing(x, _times(rest), site.ring(x * rest, _term(whole)), whole, site)
            if proof := own if part is factor else _by_factors(factor, own, site):
                return proof
    return None


def _by_factors(factor: IndexPoly, whole: ProofTerm, site: Site) -> ProofTerm | None:
    """From a product that is not 0."""
    x = _term(whole)
    if x.op == "binom":
        quotient = by("binom_as_poch", goal=equal(x, x))
        return _by_hypothesis(factor, _top(rewritten(quotient, _is_nonzero, whole), site), site)
    if not (product := sequences.as_product(x, site)):
        return None
    k, whole = site.fresh("j", NAT), rewritten(product, _is_nonzero, whole)
    each = site.supposing(k < right_of(product).args[1], lambda _, h: by("prod_factor", whole, h))
    general, local = assume(k, each), site.local(assume(k, each).claim)
    proof = _by_hypothesis(factor, local, site)
    return proof and by("cut", general, assume(local, proof))


def _top(quotient: ProofTerm, site: Site) -> ProofTerm:
    a, b = _term(quotient).args
    bottom = nonzero(b, site)
    product = by("mul_nonzero", quotient, bottom)
    return rewritten(by("div_cancel", bottom, x=a), _is_nonzero, product)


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
    elif _is_unequal(body):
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
                    found += _root(atoms.polynomial(i - j), atoms.name(m))
    unknown = atoms.name(cast(m, FIELD))
    anchors = [u for u in pattern if u in factor and not atoms.over_integers({u: 1})]
    scales = [Fraction(pattern[u]) / factor[u] for u in anchors[:1]] or [Fraction(1), Fraction(-1)]
    for root in (r for scale in scales for r in _root(index_add(pattern, factor, -scale), unknown)):
        found += [atoms.polynomial(whole) for whole in [atoms.over_integers(root)] if whole]
    return found


def _root(p: IndexPoly, name: str) -> list[IndexPoly]:
    parts = coefficients(p, name)
    root = cofactor_of(scaled(parts[0], -1), parts[1]) if len(parts) == 2 else None
    return [root] if root is not None and denominator(root) == 1 else []


def _times(factor: Node) -> Callable[[Node], Node]:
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
