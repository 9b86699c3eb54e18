"""Divisors that are not hypergeometric. A form has 1/D as an atom, until it can be cleared."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, reduce
from operator import mul

from certgen.kernel.rules import Proof
from certgen.kernel.terms import MINUS_ONE, ZERO, Term
from certgen.prover.context import Context
from certgen.prover.forms import Form, raised, sorted_summands, summand_term, total_term
from certgen.prover.sequences.factors import is_homogeneous, is_product

UNLIKE = ("call", "sum", "fac", "binom", "poch", "qpoch", "qbinom", "pow")


@lru_cache(maxsize=4096)
def _may_be_opaque(term: Term, q: str | None) -> bool:
    if term.op == "pow" and term.args[0].params == {q}:
        return False
    return term.op in UNLIKE or any(_may_be_opaque(arg, q) for arg in term.args)


def is_opaque(context: Context, term: Term) -> bool:
    """Whether its reciprocal is an atom."""
    from certgen.prover.divisors import fix_signs
    from certgen.prover.simplifier import Simplifier

    if term.op not in ("add", "sub", "sum", "call") or not _may_be_opaque(term, context.ring.q):
        return False
    if is_product(term) and is_homogeneous(term):
        return False
    form = Simplifier(context).value(term)
    if len(form) > 1:
        fix_signs(form)
        return True
    atoms = [atom for monomial in form for atom, _ in monomial]
    return any(a.op == "div" or a is term or is_opaque(context, a) for a in atoms if _is_deep(a))


def _is_deep(atom: Term) -> bool:
    return atom.op in ("div", "sum", "call")


def _divides_by_unlike(term: Term, q: str | None) -> bool:
    if term.op == "div" and _may_be_opaque(term.args[1], q):
        return True
    return any(_divides_by_unlike(arg, q) for arg in term.args)


def _gathers_reciprocals(context: Context, atom: Term) -> bool:
    from certgen.prover.reduction import opened

    if is_product(atom):
        return _divides_by_unlike(atom.args[0].atom.step, context.ring.q)
    if atom.op != "sum":
        return False
    inner, form = opened(context, atom)
    return any(a.op == "div" or _gathers_reciprocals(inner, a) for m in form for a, _ in m)


def cleared(context: Context, form: Form, prove: Callable[[Term], Proof]) -> Proof | None:
    """A proof that the form is 0, from one of its numerator.

    None while a sum or product of reciprocals has a plain factor: induction should remove it first.
    """
    from certgen.prover.divisors import of_term

    summands, highest = sorted_summands(form), dict[Term, int]()
    for atom, e in (pair for monomial, _ in summands for pair in monomial if pair[0].op == "div"):
        highest[atom] = max(e, highest.get(atom, 0))
    if not highest:
        return None
    waiting = [m for m in form if any(_gathers_reciprocals(context, atom) for atom, _ in m)]
    if waiting and not any(atom in highest for monomial in waiting for atom, _ in monomial):
        return None
    evidence = {atom.args[1]: of_term(context, atom.args[1]) for atom in highest}
    parts = []
    for monomial, r in summands:
        lacking = [(atom.args[1], e - dict(monomial).get(atom, 0)) for atom, e in highest.items()]
        kept = [pair for pair in monomial if pair[0] not in highest]
        parts.append(reduce(mul, [raised(d, e) for d, e in lacking if e], summand_term(kept, r)))

    def by_form(term: Term) -> Proof:
        parts = (by_form(arg) for arg in term.args if arg.sort == "V")
        return evidence.get(term) or Proof("form", parts=tuple(parts))

    scale = reduce(mul, [raised(atom.args[1], e) for atom, e in highest.items()])
    numerator = total_term(parts)
    identity = Proof("algebra", (ZERO, *evidence), tuple(evidence.values()))
    proofs = (by_form(scale), prove(numerator), identity)
    return Proof("combine", (scale, MINUS_ONE, numerator), proofs)
