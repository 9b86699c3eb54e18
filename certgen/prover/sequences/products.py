"""The normal form of a product of definite sums: one in which like sums are independent."""

from __future__ import annotations

from collections.abc import Hashable

from certgen.expr.index import Index
from certgen.kernel.terms import ONE, Term
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    form_term,
    rational_term,
    replaced,
    total_term,
)
from certgen.prover.reduction import common_ranges
from certgen.prover.sequences.moments import Moments
from certgen.prover.simplifier import Rewrite, Simplifier
from certgen.prover.sums import distribute, narrow


def in_moments(context: Context, form: Form) -> Rewrite | None:
    """The step that writes dependent sums as moments, plus sums that telescope."""
    atoms = list(dict.fromkeys(a for monomial in form for a, _ in monomial if a.op == "sum"))
    groups: dict[tuple[Hashable, Index, Index], list[Term]] = {}
    for atom, key in common_ranges(context, atoms).items():
        groups.setdefault(key, []).append(atom)
    s, terms = Simplifier(context), {}
    for (_, lo, hi), alike in groups.items():
        narrowed = {atom: narrow(s, atom, lo, hi) for atom in alike}
        cores = list(dict.fromkeys(core for core, _ in narrowed.values()))
        written = _rewritten(s, cores, lo, hi) if len(cores) > 1 else {}
        for atom, (core, peeled) in narrowed.items():
            terms[atom] = total_term([written.get(core, core), *peeled])
    return s.rewrite(replaced(form, terms)) if s.equations else None


def _rewritten(s: Simplifier, sums: list[Term], lo: Index, hi: Index) -> dict[Term, Term]:
    moments = Moments(s.context, sums, set(s.context.variables))
    written = {}
    for atom in sums if moments.are_dependent(sums) else ():
        combination = moments.moved(atom, "", 0)
        if atom not in moments.basis:
            parts = [(rational_term(-c), m[0][0].args[0]) for m, c in combination.items()]
            telescoping = distribute(s, [(ONE, atom.args[0]), *parts], lo, hi)
            written[atom] = form_term(combination) + telescoping
    return written
