"""Inequalities between integers that are not linear, from products of what is known to be >= 0."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from itertools import combinations_with_replacement, islice, permutations

from certgen.goals.bridge import binomials, conditions, divisors, integers, unfolding
from certgen.goals.bridge.linear import is_about_integers
from certgen.goals.bridge.logic import chained, inside, left_of, rewritten, right_of, with_argument
from certgen.goals.bridge.polynomials import (
    ONE,
    degree,
    factors_of,
    positive_combination,
    scaled,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, by
from certgen.goals.tree import COMPARISONS, INT, NAT, Node, equal, literal, make, same
from certgen.kernel.affine import IndexPoly, index_add, index_mul

MAX_SMALL_CASES = 5
MAX_PRODUCTS = 150
MAX_SEARCHES = 120  # in one proof, so that a goal outside the method fails quickly
_SLACK: IndexPoly = {(): Fraction(99, 100)}  # an integer above -1 is not negative


def sign_of(p: IndexPoly, difference: Node, site: Site) -> tuple[bool, list[ProofTerm]]:
    """True if p >= 0, or else False if p <= 0, with the facts from which that follows linearly."""
    options = [(True, p), (False, scaled(p, -1))]
    for is_exact, q in options:
        if site.implies(_sign(q, site)):
            return is_exact, []
    if integers.is_plain(p, site):
        raise OpenTest(conditions.comparison("le", p, site))
    for is_exact, q in options:
        if proof := nonnegative(q, site):
            return is_exact, [proof]
    with suppress(Obstacle):
        if proof := binomials.nonnegative(p, site):
            return True, [proof]
    _split(p, [q for _, q in options], site)
    raise Obstacle(f"the subtraction {site.shown(difference)} may be truncated")


def deciding(plain: Node, test: Node, site: Site) -> list[ProofTerm]:
    """Facts from which the comparison `plain`, or its denial, follows linearly."""
    small, large = plain.args[::-1] if plain.op in ("gt", "ge") else plain.args
    gap = site.atoms.polynomial(large - small)
    if site.knowing(*(facts := list(_atom_facts(site.atoms.of(gap), site)))).implies(~plain):
        return facts
    below, above = index_add(gap, ONE, -1), index_add(scaled(gap, -1), ONE, -1)
    ways = {"eq": [[below], [above], [gap, scaled(gap, -1)]], "le": [[gap], [above]]}
    ways["lt"] = [[below], [scaled(gap, -1)]]
    for way in ways[plain.op.replace("g", "l")]:
        if all(proofs := [nonnegative(p, site) for p in way]):
            return list(filter(None, proofs))
    _split(gap, [way[0] for way in ways[plain.op.replace("g", "l")] if len(way) == 1], site)
    raise Obstacle(f"it is not known whether {site.shown(test)}")


def _sign(p: IndexPoly, site: Site) -> Node:
    return make("le", 0, site.atoms.tree(p, INT))


def _small_cases(p: IndexPoly, site: Site) -> Iterator[tuple[Node, int]]:
    """Each variable that has a least value and others, with that value."""
    for x in site.atoms.tree(p, INT).free.values():
        if x.op == "var" and x.type in (NAT, INT):
            least, most = site.bounds(x)
            if least is not None and least != most:
                yield integers.as_integer(x), least


def _split(p: IndexPoly, options: list[IndexPoly], site: Site) -> None:
    """Raises a test in whose cases one of the options, about the sign of p, may be >= 0."""
    for factor in factors_of(p)[1]:
        if integers.is_plain(factor, site):
            for q in (factor, scaled(factor, -1)):
                test = conditions.comparison("lt", q, site)
                if not (site.implies(test) or site.implies(~test)):
                    raise OpenTest(test)
    for x, least in _small_cases(p, site):
        far = site.knowing(site.local(make("le", least + MAX_SMALL_CASES, x)))
        if any(_by_products(q, far) for q in options):
            raise OpenTest(make("lt", least, x))


def nonnegative(p: IndexPoly, site: Site, depth: int = 2) -> ProofTerm | None:
    """Of the polynomial's own tree."""
    if proof := _by_products(p, site):
        return proof

    def within(inner: Site) -> ProofTerm:
        value = integers.whole(site.atoms.tree(p, INT), inner)
        if proof := nonnegative(site.atoms.polynomial(right_of(value)), inner, depth - 1):
            return inner.linear(_sign(p, site), value, proof)
        raise Obstacle("")

    for x, least in _small_cases(p, site) if depth else ():
        if _by_products(p, site.knowing(site.local(make("le", least + depth, x)))):
            with suppress(Obstacle, OpenTest):
                return site.by_cases(make("lt", least, x), within)
    return None


def _by_products(p: IndexPoly, site: Site) -> ProofTerm | None:
    claim = _sign(p, site)
    if site.implies(claim):
        return site.linear(claim)
    if integers.is_plain(p, site):
        return None
    site = site.knowing(*_atom_facts(site.atoms.of(p), site))
    site = site.knowing(*filter(None, (_least_of(monomial, site) for monomial in p)))
    if site.implies(claim):
        return site.linear(claim)
    site.ledger.searches += 1
    if site.ledger.searches > MAX_SEARCHES:
        return None
    rows = known_signs(site, site.atoms.of(p))
    most = degree(p) + any(
        atom.op == "pow" and bool(atom.args[0].free) for atom in site.atoms.of(p)
    )
    sizes = range(1, min(most, 4) + 1)
    groups = (group for size in sizes for group in combinations_with_replacement(rows, size))
    chosen = list(islice((g for g in groups if sum(map(degree, g)) <= most + 1), MAX_PRODUCTS))
    parts = [reduce(index_mul, group) for group in chosen]
    used = positive_combination(index_add(p, _SLACK), [*parts, ONE])
    if used is None:
        return None
    return site.linear(claim, *(product(chosen[j], site) for j in used if j < len(chosen)))


def product(factors: tuple[IndexPoly, ...], site: Site) -> ProofTerm:
    signs = [site.linear(_sign(p, site)) for p in factors]
    proof = reduce(lambda a, b: by("mul_nonneg", a, b), signs)
    expanded = site.ring(right_of(proof), site.atoms.tree(reduce(index_mul, factors), INT))
    return rewritten(expanded, with_argument(proof.claim, 1), proof)


def _least_of(monomial: tuple[str, ...], site: Site) -> ProofTerm | None:
    """That a product of atoms is >= 1, or failing that >= 0."""
    atoms: list[IndexPoly] = [{(name,): 1} for name in monomial]
    if len(atoms) < 2 or not all(site.implies(_sign(atom, site)) for atom in atoms):
        return None
    if not all(site.implies(_sign(index_add(atom, ONE, -1), site)) for atom in atoms):
        return product(tuple(atoms), site)
    total = atoms[0]
    for atom in atoms[1:]:
        step = product((index_add(total, ONE, -1), index_add(atom, ONE, -1)), site)
        total = index_mul(total, atom)
        site = site.knowing(site.linear(_sign(index_add(total, ONE, -1), site), step))
    return site.known[-1]


def known_signs(site: Site, atoms: list[Node]) -> list[IndexPoly]:
    """Polynomials that are >= 0 by linear arithmetic, and that bear on the atoms."""
    rows = []
    for test in conditions.plain_tests(site):
        test = conditions.positive(test)
        if test.op in COMPARISONS:
            gap = site.atoms.polynomial(test.args[1] - test.args[0])
            gap = scaled(gap, -1) if test.op in ("gt", "ge") else gap
            rows += [index_add(gap, ONE, -(test.op in ("lt", "gt")))]
            rows += [scaled(gap, -1)] * (test.op == "eq")
    names = {name for atom in atoms for name in atom.free}
    rows = [p for p in rows if any(names & set(atom.free) for atom in site.atoms.of(p))]
    for atom in dict.fromkeys([*atoms, *(atom for p in rows for atom in site.atoms.of(p))]):
        own, (least, most) = site.atoms.polynomial(atom), site.bounds(atom)
        rows += [index_add(own, ONE, -least)] if least is not None else []
        rows += [index_add(scaled(ONE, most), own, -1)] if most is not None else []
        if atom.op == "div" and atom.args[1].op == "num":
            rest = site.atoms.polynomial(atom.args[0] - atom.args[1] * atom)
            rows += [rest, index_add({(): atom.args[1].value - 1}, rest, -1)]
    distinct = {tuple(sorted(p.items())): p for p in rows if degree(p)}
    return [p for p in distinct.values() if site.implies(_sign(p, site))]


def _at_most(a: Node, b: Node, site: Site) -> ProofTerm | None:
    if not is_about_integers(a <= b):
        return None
    with suppress(Obstacle, OpenTest):
        holds, proof = conditions.decide(a <= b, site)
        return proof if holds else None
    return None


def _atom_facts(atoms: list[Node], site: Site) -> Iterator[ProofTerm]:
    terms = [atom.args[0] if atom.op == "cast" else atom for atom in atoms]
    for term in terms:
        if term.op == "factorial":
            yield by("one_le_factorial", n=term.args[0])
        elif term.op == "choose" and (inside_row := _at_most(term.args[1], term.args[0], site)):
            yield by("one_le_choose", inside_row)
        elif term.op == "pow":
            yield from _power_facts(term, site)
        elif term.op in ("prod", "call"):
            with suppress(Obstacle, OpenTest):
                yield divisors.nonzero_integer(term, site)
            with suppress(Obstacle, OpenTest):
                yield from [unfolding.unfolded(term, site)] if term.op == "call" else []
    for a, b in permutations(terms, 2):
        if a.op == b.op and a.op in ("factorial", "pow"):
            if not (order := _at_most(a.args[-1], b.args[-1], site)):
                continue
            if a.op == "factorial":
                yield by("factorial_le", order)
            else:
                yield from _two_powers(a, b, order, site)


def _power_facts(power: Node, site: Site) -> Iterator[ProofTerm]:
    (base, n), one = power.args, literal(1, NAT)
    if positive := _at_most(literal(1, INT), base, site):
        yield by("one_le_pow", positive, n=n)
        if some := _at_most(one, n, site):
            first = by("pow_le_pow", positive, site.linear(base <= base), some)
            yield rewritten(site.ring(base**one, base), with_argument(first.claim, 0), first)
        if large := _at_most(literal(2, INT), base, site):
            yield by("lt_pow", large, n=n)
    elif sign := _at_most(literal(0, INT), base, site):
        natural = by("cast_pow", a=make("to_nat", base), n=n)
        same_base = site.linear(equal(right_of(natural).args[0], base), sign)
        yield chained(natural, inside(same_base, lambda hole: hole**n))
    else:
        with suppress(Obstacle, OpenTest):
            yield divisors.nonzero_integer(power, site)


def _two_powers(a: Node, b: Node, order: ProofTerm, site: Site) -> Iterator[ProofTerm]:
    (base, m), (other, n) = a.args, b.args
    for gap in range(MAX_SMALL_CASES) if same(base, other) else ():
        if site.implies(equal(n, m + gap)):
            split = by("pow_add", i=base, m=m, n=literal(gap, NAT))
            expanded = site.atoms.tree(site.atoms.polynomial(right_of(split)), INT)
            exponent = inside(site.linear(equal(n, left_of(split).args[1])), lambda e: base**e)
            yield chained(exponent, split, site.ring(right_of(split), expanded))
            return
    positive, bases = _at_most(literal(1, INT), base, site), _at_most(base, other, site)
    if positive and bases:
        yield by("pow_le_pow", positive, bases, order)
