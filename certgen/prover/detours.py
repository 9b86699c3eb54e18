"""Changes to a goal that make induction needless, or give it a plainer recurrence.

They matter with several variables, where a leading coefficient can vanish along a curve.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import permutations

from certgen.algebra.rational import Rational
from certgen.expr.index import Index
from certgen.kernel.goals import Goal
from certgen.kernel.laws import summed
from certgen.kernel.terms import ONE, ZERO, Term, function, substitute
from certgen.prover.context import Context
from certgen.prover.forms import Form, form_term, monomial_of, rational_term, summand_term
from certgen.prover.reduction import kind, reduced, settle_signs
from certgen.prover.sequences.factors import is_product
from certgen.prover.signals import Residue, Split
from certgen.prover.summands import Summand, absorbed, full_ratio, open_summand
from certgen.runtime.errors import Stuck
from certgen.summation.telescope import telescope


@dataclass(frozen=True)
class Detour:
    """The goal E becomes scale*E - cofactor*vanishing, and `vanishing` = 0 is a goal as well."""

    scale: Term
    cofactor: Term
    vanishing: Term


@dataclass(frozen=True)
class Reindexing:
    """`lemma` has one more variable than the goal, the top of the range, which is `end` here."""

    cofactor: Term
    lemma: Goal
    end: Term


def _outer_sums(form: Form) -> Iterator[tuple[Term, Term]]:
    """Each sum that is a factor of a summand once, with the other factors."""
    for monomial, r in form.items():
        if monomial and monomial[-1][0].op == "sum" and monomial[-1][1] == 1:
            atom = monomial[-1][0]
            yield atom, summand_term(monomial[:-1], r)


def reindexing(context: Context, form: Form) -> Reindexing | None:
    """A shift or reversal of one sum's index that makes it like another sum."""
    wider, top = context.extended()
    for (atom, cofactor), (other, _) in permutations(_outer_sums(form), 2):
        f, (lo, hi, low, high) = atom.args[0], map(context.index, atom.args[1:] + other.args[1:])
        if (hi - lo - high + low).varying or kind(context, atom) == kind(context, other):
            continue
        shift, mirror = (lo - low).term, (lo + high).term
        shifted = function(top.atom, f(top + shift))
        mirrored = function(top.atom, f(mirror - top))
        for moved in (
            summed(shifted, lo.term - shift, top - shift),
            summed(mirrored, mirror - top, mirror - lo.term),
        ):
            if _becomes(context, substitute(moved, {top.atom: hi.term}), other):
                context.decide(hi - lo + 1)
                end = Index.named(top.atom)
                walls = (*context.walls, end - lo + 1, hi - end)
                facts = tuple(wall.nonnegative for wall in walls)
                lemma = Goal(wider.variables, facts, summed(f, lo.term, top) - moved, ZERO)
                return Reindexing(cofactor, lemma, hi.term)
    return None


def _becomes(context: Context, term: Term, atom: Term) -> bool:
    with suppress(Split, Residue, Stuck):
        sums = [found for found, _ in _outer_sums(reduced(context, term).form)]
        return [kind(context, found) for found in sums] == [kind(context, atom)]
    return False


def detours(context: Context, form: Form) -> Iterator[Detour]:
    closed = {m: r for m, r in form.items() if all(atom.op != "sum" for atom, _ in m)}
    settle_signs(context, closed)
    shared, _ = context.ring.common_part(list(form.values()))
    curves = {f: e for f, e in shared.factors.items() if e > 0 and f.poly.total_degree() > 1}
    if curves:
        common = Rational(context.ring, Fraction(1), curves)
        rest = form_term({monomial: r / common for monomial, r in form.items()})
        yield Detour(ONE, rational_term(common), rest)
    if products := _shared_products(form):
        inverse = [(atom, -e) for atom, e in products]
        rest = form_term({monomial_of([*monomial, *inverse]): r for monomial, r in form.items()})
        yield Detour(ONE, summand_term(products, context.ring.one), rest)
    for atom, cofactor in _outer_sums(form):
        with suppress(Stuck):
            if (detour := _unweighted(context, atom, cofactor)) is not None:
                yield detour


def _shared_products(form: Form) -> list[tuple[Term, int]]:
    first, *others = form
    return [pair for pair in first if is_product(pair[0]) and all(pair in m for m in others)]


def _unweighted(context: Context, atom: Term, cofactor: Term) -> Detour | None:
    """Writes the sum of p(k)*H(k) as a multiple of the sum of H(k), if it is one."""
    names = atom.args[0].free
    if not names:
        return None
    summand = open_summand(context, monomial_of([(atom, 1)]), context.ring.one, min(names))
    if len(summand.indices) != 1:
        return None
    inner, (k,) = summand.context, summand.indices
    atoms, r = absorbed(inner, summand.atoms, summand.coefficient)
    poles = r.part_with(k).below() ** -1
    weight = r / poles
    if not weight.involves(k):
        return None
    ratio = full_ratio(Summand(inner, poles, atoms), k)
    found = telescope({k: ratio}, (inner.ring.one, weight), (k,))
    if found is None or not found.coefficients[1]:
        return None
    a, b = map(rational_term, found.coefficients)
    both = b * atom + a * summed(function(k, summand_term(atoms, poles)), *atom.args[1:])
    return Detour(b, cofactor, both - reduced(context, both).term)
