"""Finds g with f(k) = g(k+1) - g(k), up to terms with fewer sums, for a summand in normal form."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from certgen.kernel.laws import summed
from certgen.kernel.terms import Term, function, substitute, variable
from certgen.prover.context import Context
from certgen.prover.forms import Form, Monomial, rational_term, summand_term, total_term
from certgen.prover.signals import Stuck
from certgen.prover.summands import Summand, absorbed, open_summand
from certgen.summation.rational import Rational
from certgen.summation.telescope import Telescoper, telescope


@lru_cache(maxsize=256)
def cached_telescope(
    ratios: tuple[Rational, ...], multipliers: tuple[Rational, ...], indices: tuple[str, ...]
) -> Telescoper | None:
    """The branches of a split ask the same questions."""
    return telescope(dict(zip(indices, ratios, strict=True)), multipliers, indices)


def generators(summand: Summand, inner: tuple[str, ...]) -> Iterator[tuple[Summand, Rational]]:
    """Ways to write the summand as a term H times a rational function.

    With inner sums the answer is in terms of the sum of H. That has the simplest recurrences, and
    so the fewest poles, when H has no polynomial factor.
    """
    context, varying = summand.context, summand.coefficient.part_with(*inner)
    atoms, rest = absorbed(context, summand.atoms, varying) if inner else (summand.atoms, varying)
    poles = Rational(rest.ring, rest.constant**0, {f: e for f, e in rest.factors.items() if e < 0})
    scale = summand.coefficient / varying * rest
    yield Summand(context, poles.part_with(*inner), atoms), scale / poles.part_with(*inner)
    if inner:
        yield Summand(context, varying, summand.atoms), summand.coefficient / varying


def full_ratio(term: Summand, name: str) -> Rational:
    return term.ratio(name) * term.coefficient.shift(name, 1) / term.coefficient


def antidifference(context: Context, form: Form) -> Term | None:
    """For the context's last variable. None if there is none of the summand's own kind."""
    ((monomial, r),) = form.items()
    return context.remembered(("gosper", monomial, r), lambda: _find(context, monomial, r))


def _find(context: Context, monomial: Monomial, r: Rational) -> Term | None:
    k = context.variables[-1]
    try:
        summand = open_summand(context, monomial, r, k)
        indices = (k, *summand.indices)
        for base, multiplier in generators(summand, summand.indices):
            ratios = tuple(full_ratio(base, name) for name in indices)
            found = cached_telescope(ratios, (multiplier,), indices)
            if found is not None:
                certificate = [part / found.coefficients[0] for part in found.certificate]
                return _term(summand, base, certificate, k)
    except Stuck:
        pass
    return None


def _term(summand: Summand, base: Summand, certificate: list[Rational], k: str) -> Term:
    if not summand.indices:
        return summand_term(*absorbed(summand.context, base.atoms, certificate[0]))
    term = summand_term(base.atoms, base.coefficient)
    for name, atom in reversed(list(zip(summand.indices, summand.sums, strict=True))):
        term = summed(function(name, term), *atom.args[1:])
    return total_term([
        rational_term(c) * (substitute(term, {k: variable(k) + t}) if t else term)
        for t, c in enumerate(certificate)
        if c
    ])  # fmt: skip
