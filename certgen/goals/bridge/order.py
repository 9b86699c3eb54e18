"""Comparisons in the field, by sums and products of the inequalities that are known."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from itertools import combinations
from math import lcm, prod

from certgen.goals.bridge import conditions, divisors, inequalities, values, zeros
from certgen.goals.bridge.logic import (
    between,
    chained,
    inside,
    left_of,
    reflexive,
    reversed_,
    rewritten,
    right_of,
    with_argument,
)
from certgen.goals.bridge.polynomials import (
    ONE,
    degree,
    integer_in,
    positive_combination,
    scaled,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, apply, assume, by
from certgen.goals.tree import FIELD, INT, Node, cast, equal, literal, make
from certgen.kernel.affine import IndexPoly, index_add, index_mul

ZERO = literal(0, FIELD)
_STRICT: IndexPoly = {("strict",): 1}  # an extra unknown, so that some strict part must be used


def compared(test: Node, site: Site) -> conditions.Decision:
    left, right = (values.value(side, site) for side in test.args)
    gap = right_of(left) - right_of(right)
    if test.op == "eq":
        if zero := zeros.vanishing(gap, site):
            return True, between(test, left, right, by("sub_zero_equal", zero))
        same = site.local(equal(*gap.args))
        apart = conditions.denied(divisors.nonzero(gap, site), difference_zero(same, site))
        return False, between(~test, left, right, assume(same, apart))
    for truth in (False, True):
        supposed = site.local(~test if truth else test)
        if absurdity := contradiction(site.knowing(supposed)):
            denial = assume(supposed, absurdity)
            return truth, by_contradiction(test, denial, site) if truth else denial
    if (p := integer_gap(test, site)) is not None:
        plain = conditions.comparison(test.op, p, site)
        if degree(p) == 1 and not (site.implies(plain) or site.implies(~plain)):
            raise OpenTest(plain)
    raise OpenTest(test, f"the condition {site.shown(test)} changes from term to term")


def by_contradiction(test: Node, denial: ProofTerm, site: Site) -> ProofTerm:
    """The test, from the denial of its denial."""
    yes, no = site.local(test), site.local(~test)
    absurd = by("absurd", conditions.denied(denial, no), P=test)
    return by("by_cases", assume(yes, yes), assume(no, absurd))


def difference_zero(equation: ProofTerm, site: Site) -> ProofTerm:
    """From a = b, a - b = 0."""
    b = right_of(equation)
    return chained(inside(equation, lambda hole: hole - b), site.ring(b - b, ZERO))


def integer_gap(test: Node, site: Site) -> IndexPoly | None:
    """A positive multiple of the right side less the left, if that is a polynomial in integers."""
    left, right = (right_of(values.value(side, site)) for side in test.args)
    p = site.atoms.polynomial(right - left, fractions=True)
    whole = site.atoms.over_integers(scaled(p, lcm(*(c.denominator for c in p.values()))))
    return site.atoms.polynomial(whole) if whole else None


def _normal(sign: ProofTerm, site: Site) -> ProofTerm:
    """From 0 < x or 0 <= x, the same of a polynomial with no fraction among its coefficients."""
    kernel_form = values.value(right_of(sign), site)
    sign = rewritten(kernel_form, with_argument(sign.claim, 1), sign)
    multipliers, cleared = divisors.cleared(right_of(sign), site, constants_only=True)
    factor = int(prod(site.atoms.polynomial(m)[()] for m in multipliers))
    sign = _times(sign, _constant(abs(factor), site))
    own = left_of(cleared) if factor > 0 else -left_of(cleared)
    cleared = cleared if factor > 0 else inside(cleared, lambda hole: -hole)
    same = chained(site.ring(right_of(sign), own), cleared)
    return rewritten(same, with_argument(sign.claim, 1), sign)


def _constant(c: int, site: Site) -> ProofTerm:
    return by("order_cast_positive", site.computed(make("lt", 0, literal(c, INT))))


def _weak(sign: ProofTerm) -> ProofTerm:
    return by("order_weaken", sign) if sign.claim.op == "lt" else sign


def _times(a: ProofTerm, b: ProofTerm) -> ProofTerm:
    if a.claim.op == b.claim.op == "lt":
        return by("order_mul_positive", a, b)
    return by("order_mul", _weak(a), _weak(b))


def _signs(site: Site) -> Iterator[ProofTerm]:
    """The known comparisons in the field, each as the sign of a difference."""
    for proof in site.known:
        test = proof.claim.args[0] if proof.claim.op == "not" else proof.claim
        if test.op in ("lt", "le") and test.args[0].type == FIELD:
            proof = by(f"order_not_{test.op}", proof) if proof.claim.op == "not" else proof
            yield by(f"order_{proof.claim.op}", proof)
        elif proof.claim.op == "eq" and test.args[0].type == FIELD and test.size < 40:
            zero = by("order_cast", site.computed(make("le", 0, literal(0, INT))))
            for equation in (proof, reversed_(proof)):
                gap = reversed_(difference_zero(equation, site))
                yield rewritten(gap, with_argument(zero.claim, 1), zero)


def _powers(signs: list[ProofTerm], site: Site) -> list[Node]:
    atoms = (a for sign in signs for a in site.atoms.of(site.atoms.polynomial(right_of(sign))))
    return [atom for atom in dict.fromkeys(atoms) if atom.op == "zpow"]


def _power_signs(power: Node, site: Site) -> Iterator[ProofTerm]:
    """How a power of a positive number stands to 0 and to 1."""
    (x, i), one = power.args, literal(1, FIELD)
    plain = [
        p for p in site.known if all(part.op not in ("zpow", "forall") for part in p.claim.walk())
    ]
    inner = replace(site, known=tuple(plain))

    def shown(test: Node) -> ProofTerm | None:
        with suppress(Obstacle, OpenTest):
            holds, proof = conditions.decide(test, inner)
            return proof if holds else None
        return None

    if not (site.implies(make("le", 0, i)) and (positive := shown(x > ZERO))):
        return
    n = make("to_nat", i - 1)
    facts = [by("order_pow", positive, n=make("to_nat", i))]
    if site.implies(make("lt", 0, i)) and (below := shown(x < one)):
        facts.append(by("order_pow_below", positive, below, n=n))
    elif site.implies(make("lt", 0, i)) and (above := shown(one < x)):
        facts.append(by("order_pow_above", above, n=n))
    for fact in facts:
        side = int(fact.claim.args[1] != one)
        exponent = site.linear(equal(cast(fact.claim.args[side].args[1], INT), i))
        same = by("field_pow", reflexive(x), exponent)
        yield by("order_lt", rewritten(same, with_argument(fact.claim, side), fact))


def contradiction(site: Site) -> ProofTerm | None:
    signs = []
    for sign in _signs(site):
        with suppress(Obstacle, OpenTest):
            signs.append(_normal(sign, site))
    signs += [sign for x in _powers(signs, site) for sign in _power_signs(x, site)]
    polynomials = [site.atoms.polynomial(right_of(sign)) for sign in signs]
    atoms = list(dict.fromkeys(atom for p in polynomials for atom in site.atoms.of(p)))
    for p in inequalities.known_signs(site, list(filter(None, map(integer_in, atoms)))):
        with suppress(Obstacle):
            sign = by("order_cast", site.linear(make("le", 0, site.atoms.tree(p, INT))))
            signs.append(_normal(sign, site))
    signs.append(_constant(1, site))
    groups: list[tuple[ProofTerm, ...]] = [(sign,) for sign in signs]
    pairs = list(combinations(signs[:-1], 2))
    # A square needs the order to be total, which not every prover's is, so it comes last.
    squares = [(by("order_square", x=x),) for x in [*atoms, *map(right_of, signs[:-1])]]
    for tried in (groups, [*groups, *pairs], [*groups, *pairs, *squares]):
        if proof := _cancelling(tried, site):
            return proof
    return None


def _cancelling(groups: list[tuple[ProofTerm, ...]], site: Site) -> ProofTerm | None:
    parts = []
    for group in groups:
        p = reduce(index_mul, [site.atoms.polynomial(right_of(sign)) for sign in group], ONE)
        parts.append(index_add(p, _STRICT, all(sign.claim.op == "lt" for sign in group)))
    if (used := positive_combination(_STRICT, parts)) is None:
        return None
    scale = lcm(*(c.denominator for c in used.values()))
    terms = [reduce(_times, groups[j], _constant(int(c * scale), site)) for j, c in used.items()]
    first, *rest = sorted(terms, key=lambda term: term.claim.op != "lt")
    total = reduce(lambda a, b: by("order_add_positive", a, _weak(b)), rest, first)
    absurd = rewritten(site.ring(right_of(total), ZERO), with_argument(total.claim, 1), total)
    return apply(by("order_irreflexive", x=ZERO), absurd)
