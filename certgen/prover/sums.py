"""Rewrites a sum to basic ones: one summand, free of constant factors, that does not telescope.

The summand is simplified over the whole range. When that needs a split on the index, the range is
cut there; this is how poles, sign changes and `if` inside a sum are all dealt with.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from certgen.algebra.rational import Rational
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.laws import summed
from certgen.kernel.terms import ONE, Term, function, integer, make
from certgen.prover.antidifference import antidifference
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    form_term,
    is_definite,
    is_factorial,
    summand_term,
    total_term,
)
from certgen.prover.region import Region
from certgen.prover.sequences.blocks import blocks
from certgen.prover.signals import Residue, Split
from certgen.prover.special import triangles
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.simplifier import Simplifier

SHORT_RANGE = 8  # written out at once
LONG_RANGE = 400  # written out if it does not telescope
MAX_TELESCOPES = 200


def expand_sum(s: Simplifier, atom: Term, inverted: bool) -> None:
    from certgen.prover.reduction import reduced

    context, (f, *ends) = s.context, atom.args
    lo, hi = (context.index(end) for end in ends)
    if not (lo.is_affine and hi.is_affine):
        raise Stuck(f"the range of {describe(atom)} is not affine")
    if context.implies(lo - hi - 1):
        s.apply("sum_empty", *atom.args)
        return
    if context.implies(lo - hi + SHORT_RANGE - 1):
        _peel_first(s, atom, lo, hi)
        return
    inner, k = context.inside(lo, hi)
    try:
        chain = reduced(inner, f(k))
        _expose_thin_support(inner, chain.form)
        triangles.expose_thin_support(inner, chain.form)
        g = antidifference(inner, chain.form)
    except Split as split:
        if k.atom not in split.index.names:
            raise
        _cut(s, atom, lo, hi, split.index, k.atom)
        return
    except Residue as residue:
        if residue.name != k.atom:
            raise
        if residue.modulus > LONG_RANGE:
            raise Stuck(f"{describe(atom)} needs {residue.modulus} cases for its index") from None
        if context.implies(lo - hi + residue.modulus - 1):  # one group, which would ask again
            _peel_first(s, atom, lo, hi)
        else:
            _group(s, atom, lo, hi, residue.modulus)
        return
    except Stuck:
        if not context.implies(lo - hi + LONG_RANGE):
            raise
        _peel_first(s, atom, lo, hi)
        return
    if g is not None:
        context.decide(hi - lo + 1)
        s.telescoped += 1
        if s.telescoped > MAX_TELESCOPES:
            raise Stuck(f"{describe(atom)} does not telescope as it should")
        s.apply("sum_telescope", *atom.args, function(k.atom, g))
    elif chain.form and not (hi - lo).varying and (hi - lo).constant < LONG_RANGE:
        _peel_first(s, atom, lo, hi)
    else:
        parts = _separated(inner, chain.form, k.atom)
        body = total_term([term if c is ONE else c * term for c, term in parts])
        new = function(k.atom, body)
        if summed(new, lo.term, hi.term) is not atom:
            s.apply("sum_ext", *atom.args, new, lo.term, hi.term, by=(chain.proof_of(body),))
        distribute(s, [(c, function(k.atom, term)) for c, term in parts], lo, hi)


def _expose_thin_support(context: Context, form: Form) -> None:
    """Asks for cuts around a summand that is non-zero only on a strip, as 1/(k! (2-k)!) is.

    Recurrences make no headway on it, as the strip lies just where their certificates have poles.
    """
    k = context.variables[-1]
    for monomial in form:
        lengths = [context.index(atom.args[-1]) for atom, _ in monomial if is_factorial(atom)]
        doubtful = [length for length in lengths if not context.implies(length)]
        support = Region(context.variables, (*context.facts, *(m.nonnegative for m in doubtful)))
        for length in doubtful:
            thin = support.implies(-length + SHORT_RANGE - 1)
            if thin and length.slope(k):
                context.decide(length)


def _separated(context: Context, form: Form, k: str) -> list[tuple[Term, Term]]:
    """Each block as (the factor that is free of k, the rest).

    One definite sum stays inside another, so that their product is treated as a double sum.
    """
    parts = []
    for block in blocks(context, form, k):
        constants = [r / r.part_with(k) for r in block.values()]
        scale = constants[0] if len(block) == 1 else context.ring.shared_part(constants)
        outside = [pair for pair in next(iter(block)) if k not in pair[0].free]
        if not context.library.by_moments and _without(block, outside, scale).free - {k}:
            outside = [pair for pair in outside if not is_definite(pair[0])]
        parts.append((summand_term(outside, scale), _without(block, outside, scale)))
    return parts


def _without(block: Form, atoms: list[tuple[Term, int]], scale: Rational) -> Term:
    return form_term({tuple(p for p in m if p not in atoms): r / scale for m, r in block.items()})


def distribute(s: Simplifier, parts: list[tuple[Term, Term]], lo: Index, hi: Index) -> Term:
    """Rewrites the sum of c1*f1 + c2*f2 + ... to c1*sum(f1) + c2*sum(f2) + ..., and gives it."""
    ends = (lo.term, hi.term)
    total: Term | None = None
    for c, f in parts:
        scaled = f if c is ONE else make("fun", c * f.args[0])
        if c is not ONE:
            s.apply("sum_scale", c, f, *ends)
        if total is not None:
            s.apply("sum_add", total, scaled, *ends)
        total = scaled if total is None else make("fun", total.args[0] + scaled.args[0])
    if total is None:
        return s.apply("sum_zero", *ends)
    return summed(total, *ends)


def _need_nonempty(context: Context, atom: Term, lo: Index, hi: Index) -> None:
    if not context.decide(hi - lo):
        raise Stuck(f"the range of {describe(atom)} cannot be shortened")


def _peel_first(s: Simplifier, atom: Term, lo: Index, hi: Index) -> Term:
    _need_nonempty(s.context, atom, lo, hi)
    return s.apply("sum_first", *atom.args, (lo + 1).term)


def _peel_last(s: Simplifier, atom: Term, lo: Index, hi: Index) -> Term:
    _need_nonempty(s.context, atom, lo, hi)
    return s.apply("sum_last", *atom.args, (hi - 1).term)


def narrow(s: Simplifier, atom: Term, low: Index, high: Index) -> tuple[Term, list[Term]]:
    """Peels a sum down to low..high. Gives that sum and the terms that came off."""
    lo, hi = (s.context.index(end) for end in atom.args[1:])
    peeled = []
    while lo != low:
        term, atom = _peel_first(s, atom, lo, hi).args
        lo += 1
        peeled.append(term)
    while hi != high:
        atom, term = _peel_last(s, atom, lo, hi).args
        hi -= 1
        peeled.append(term)
    return atom, peeled


def _cut(s: Simplifier, atom: Term, lo: Index, hi: Index, wall: Index, k: str) -> None:
    """Cuts the range where `wall` changes sign."""
    if not wall.is_affine:
        raise Stuck(f"a sign in {describe(atom)} depends on a product of variables")
    slope = wall.slope(k)
    rest = wall - Index.named(k) * slope
    end = s.context.floor(rest if slope < 0 else -rest - 1, abs(slope))
    if not (s.context.decide(end - lo + 1) and s.context.decide(hi - end)) or end in (lo - 1, hi):
        raise Stuck(f"the range of {describe(atom)} cannot be cut")
    s.apply("sum_split", *atom.args, end.term, (end + 1).term)


def _group(s: Simplifier, atom: Term, lo: Index, hi: Index, size: int) -> None:
    """Groups the terms by the index's residue, once the range is made of whole groups."""
    first, last = s.context.floor(lo, size), s.context.floor(hi, size)
    if first * size != lo:
        _peel_first(s, atom, lo, hi)
    elif last * size + size - 1 != hi:
        _peel_last(s, atom, lo, hi)
    else:
        s.apply("sum_blocks", *atom.args, integer(size), first.term, last.term)
