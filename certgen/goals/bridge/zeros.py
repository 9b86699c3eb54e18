"""Where a divisor is 0. There the provers' quotient is 0, and the kernel has none."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import conditions, identities, integers, quotients, values
from certgen.goals.bridge.logic import chained, inside, reversed_, right_of, with_argument
from certgen.goals.bridge.polynomials import cofactor_of, denominator, factors_of
from certgen.goals.bridge.site import Site
from certgen.goals.evaluate import TreeEvaluator
from certgen.goals.proofs import ProofTerm
from certgen.goals.tree import FIELD, INT, Node, cast, equal, literal, literal_value, make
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
        is_linear = whole and integers.is_plain(site.atoms.polynomial(whole), site)
        for tests in () if is_linear else _zero_tests(factor, site):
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
    """Each list of tests that together make the factor 0."""
    atom = site.atoms.tree(factor, FIELD)
    if atom.op == "isum":
        yield [atom.args[2] < atom.args[1]]
    if atom.op not in ("binom", "poch", "zpow", "fac", "call"):
        yield from _zeros_at_first(atom, site)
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


def _zeros_at_first(x: Node, site: Site) -> Iterator[list[Node]]:
    """A guess from values: a term such as 2^k - 1 is 0 only where an integer is least."""
    if any(use.type == FIELD for use in x.free.values()):
        return
    for k in x.free.values():
        if (least := site.bounds(k)[0]) is None:
            continue
        first = cast(k, INT) <= least
        with suppress(OutOfReach):
            points = quotients.samples(x, site.knowing(site.local(first)))
            if points and not any(TreeEvaluator(site.ledger.goal).value(x, at) for at in points):
                yield [first]
