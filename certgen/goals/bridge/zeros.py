"""Where a divisor is 0. There the provers' quotient is 0, and the kernel has none."""

from __future__ import annotations

from collections.abc import Iterator

from certgen.goals.bridge import conditions, identities, integers, values
from certgen.goals.bridge.logic import chained, inside, reversed_, right_of, with_argument
from certgen.goals.bridge.polynomials import cofactor_of, denominator, factors_of
from certgen.goals.bridge.site import Site
from certgen.goals.proofs import ProofTerm
from certgen.goals.tree import FIELD, INT, Node, equal, literal, literal_value, make
from certgen.kernel.affine import IndexPoly

ZERO = literal(0, FIELD)


def vanishing(x: Node, site: Site) -> ProofTerm | None:
    """That the term, in kernel form, is 0. With None it is not plainly so anywhere here."""
    if x.op in ("mul", "neg") or (x.op == "pow" and not site.atoms.polynomial(ZERO ** x.args[1])):
        for position, arg in enumerate(x.args[: 2 if x.op == "mul" else 1]):
            if zero := vanishing(arg, site):
                step = inside(zero, with_argument(x, position))
                return chained(step, site.ring(right_of(step), ZERO))
        return None
    if x.op == "div":
        return _certified(x, site) if vanishing(x.args[0], site) else None
    p = site.atoms.polynomial(x, fractions=True)
    if not p:
        return _certified(x, site)
    for atom in site.atoms.of(p):
        if atom.op == "if":
            conditions.decide(atom.args[0], site)
    for factor in factors_of(p)[1]:
        if (whole := site.atoms.over_integers(factor)) and (zero := _integer_zero(whole, site)):
            return _multiple(x, factor, zero, site)
        for tests in _zero_tests(factor, site):
            if all(conditions.decide(test, site)[0] for test in tests):
                return _certified(x, site)
    return None


def _certified(x: Node, site: Site) -> ProofTerm:
    return identities.certified(x, ZERO, site)


def _integer_zero(whole: Node, site: Site) -> ProofTerm | None:
    p = site.atoms.polynomial(whole)
    if not integers.is_plain(p, site):
        return None
    holds, proof = conditions.decide(conditions.is_zero(p, site), site)
    return site.linear(equal(whole, 0), proof) if holds else None


def _multiple(x: Node, factor: IndexPoly, zero: ProofTerm, site: Site) -> ProofTerm:
    cofactor = cofactor_of(site.atoms.polynomial(x), factor)
    if cofactor is None:
        return _certified(x, site)
    rest, pushed = site.atoms.tree(cofactor, FIELD), values.pushed(zero.claim.args[0])
    cast_zero = chained(reversed_(pushed), inside(zero, values.in_field))
    product = inside(cast_zero, lambda hole: hole * rest)
    return chained(site.ring(x, right_of(pushed) * rest), product, site.ring(ZERO * rest, ZERO))


def _as_index(x: Node, site: Site) -> Node | None:
    p = site.atoms.polynomial(x, fractions=True)
    whole = site.atoms.over_integers(p) if denominator(p) == 1 else None
    return whole if whole and integers.is_plain(site.atoms.polynomial(whole), site) else None


def _zero_tests(factor: IndexPoly, site: Site) -> Iterator[list[Node]]:
    """For a factor that is one atom: each list of tests that together make it 0."""
    atom = site.atoms.tree(factor, FIELD)
    if atom.op == "isum":
        lo, hi = atom.args[1:]
        yield [hi < lo]
        if lo.op == "num" and not site.atoms.polynomial(atom.at(lo), fractions=True):
            yield [hi <= lo]
    if atom.op == "call" and literal_value(site.ledger.sequences[atom.name].first[0]) == 0:
        yield [equal(atom.args[0], 0)]
    if atom.op == "binom":
        yield [atom.args[1] < 0]
    if atom.op in ("binom", "poch", "zpow") and (x := _as_index(atom.args[0], site)):
        m, zero = atom.args[1], literal(0, INT)
        if atom.op == "zpow":
            yield [equal(x, 0), make("lt", zero, m)]
        else:
            yield [zero <= x, x < m] if atom.op == "binom" else [x <= zero, zero < x + m]
