"""Finds g with f(k) = g(k+1) - g(k), up to terms with fewer sums, for a summand in normal form."""

from __future__ import annotations

from collections.abc import Iterator

from certgen.algebra.rational import Rational
from certgen.kernel.laws import summed
from certgen.kernel.terms import Term, function, substitute, variable
from certgen.prover.context import Context
from certgen.prover.forms import Form, rational_term, summand_term, total_term
from certgen.prover.sequences.blocks import blocks, needs_space
from certgen.prover.sequences.telescoping import block_antidifference
from certgen.prover.summands import Summand, absorbed, full_ratio, open_summand
from certgen.runtime.errors import Stuck
from certgen.summation.telescope import telescope

MAX_MOMENT = 8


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


def antidifference(context: Context, form: Form) -> Term | None:
    """For the context's last variable. None if there is none of the summand's own kind."""
    if len(blocks(context, form, context.variables[-1])) != 1:
        return None
    return context.remembered(("gosper", *form.items()), lambda: _find(context, form))


def _find(context: Context, form: Form) -> Term | None:
    k, (monomial, r) = context.variables[-1], next(iter(form.items()))
    try:
        if needs_space(context, monomial, k):
            return block_antidifference(context, form)
        summand = open_summand(context, monomial, r, k)
        indices = (k, *summand.indices)
        for base, multiplier in generators(summand, summand.indices):
            ratios = {name: full_ratio(base, name) for name in indices}
            found = telescope(ratios, (multiplier,), indices)
            if found is not None:
                certificate = [part / found.coefficients[0] for part in found.certificate]
                return _term(summand, base, certificate, k)
    except Stuck:
        pass
    return None


def _term(summand: Summand, base: Summand, certificate: list[Rational], k: str) -> Term:
    if not summand.indices:
        return summand_term(*absorbed(summand.context, base.atoms, certificate[0]))
    if any(_has_curved_pole(c) for c in certificate):
        moment = _in_moments(summand, base, certificate, k)
        if moment is not None:
            return _nested(summand, summand_term(base.atoms, base.coefficient * moment))
    parts = []
    for t, c in enumerate(certificate):
        inside = c.part_with(*summand.indices)
        term = _nested(summand, summand_term(base.atoms, base.coefficient * inside.shift(k, -t)))
        moved = substitute(term, {k: variable(k) + t}) if t else term
        parts += [rational_term(c / inside) * moved] if c else []
    return total_term(parts)


def _nested(summand: Summand, term: Term) -> Term:
    for name, atom in reversed(list(zip(summand.indices, summand.sums, strict=True))):
        term = summed(function(name, term), *atom.args[1:])
    return term


def _has_curved_pole(r: Rational) -> bool:
    count = len(r.ring.integers)
    poles = [f for f, e in r.factors.items() if e < 0 and not any(f.degrees[count:])]
    return any(f.poly.total_degree() > 1 for f in poles)


def _in_moments(
    summand: Summand, base: Summand, certificate: list[Rational], k: str
) -> Rational | None:
    """A polynomial p in the inner index j, with sum(p*H) = sum_t certificate[t]*sum(H)(k+t).

    The shifts of an inner sum can be dependent along a curve, and then the certificate has a pole
    there that is only apparent. The moments sum(j^t*H) degenerate only along lines.
    """
    ring, ratio = base.coefficient.ring, full_ratio(base, k)
    wanted, shifted = ring.zero, ring.one
    for t, c in enumerate(certificate):
        wanted, shifted = wanted + c * shifted, shifted * ratio.shift(k, t)
    ratios = {name: full_ratio(base, name) for name in summand.indices}
    moments: list[Rational] = []
    for degree in range(MAX_MOMENT):
        moments.append(ring.generator(summand.indices[0]) ** degree)
        found = telescope(ratios, (*moments, wanted), summand.indices)
        if found is not None and found.coefficients[-1]:
            *weights, scale = found.coefficients
            return -ring.total(w * m for w, m in zip(weights, moments, strict=True)) / scale
        if found is not None:
            moments.pop()
    return None
