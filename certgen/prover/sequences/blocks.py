"""Groups the summands of a normal form into blocks: those that shifts turn into one another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from functools import lru_cache

from certgen.kernel.terms import SELF, Term
from certgen.prover.context import Context
from certgen.prover.forms import Form, Monomial, sorted_summands
from certgen.prover.sequences.calls import family_of

Rank = tuple[int, int]  # how many sums, and how many calls


@lru_cache(maxsize=4096)
def calls_in(term: Term) -> frozenset[Term]:
    found = frozenset().union(*map(calls_in, term.args))
    return found | {term} if term.op == "call" else found


def has_calls(form: Form) -> bool:
    return any(calls_in(atom) for monomial in form for atom, _ in monomial)


def is_window(atom: Term, name: str) -> bool:
    """Whether it is a call of order above 1 that moves with the variable or a sum's index."""
    if atom.op != "call" or len(atom.args[0].atom.first) == 1:
        return False
    return name in atom.free or bool(atom.loose)


def has_windows(monomial: Monomial, name: str) -> bool:
    """Whether a shift of the variable makes other monomials of it."""
    moving = [atom for atom, _ in monomial if atom.op != "sum" or name in atom.args[0].free]
    return any(is_window(call, name) for atom in moving for call in calls_in(atom))


def blocks(context: Context, form: Form, name: str) -> list[Form]:
    """The summands that differ only in which calls of a window they have."""
    found: dict[Hashable, Form] = {}
    for monomial, r in sorted_summands(form):
        shape: Counter[Hashable] = Counter()
        for atom, e in monomial:
            shape[family_of(context, atom)[0] if is_window(atom, name) else atom] += e
        found.setdefault(frozenset(shape.items()), {})[monomial] = r
    return list(found.values())


@lru_cache(maxsize=4096)
def _rank(term: Term) -> Rank:
    """A call outranks the further term of its step."""
    if term.op == "call":
        if term.args[0] is SELF:
            return 0, 0
        sums, calls = _rank(term.args[0].atom.step)
        return sums, calls + 1
    if term.op == "npow":
        return rank(((term.args[0], term.args[1].atom),))
    if term.op in ("mul", "div", "sum", "fun"):
        sums, calls = rank(tuple((arg, 1) for arg in term.args))
        return sums + (term.op == "sum"), calls
    return max(map(_rank, term.args)) if term.op in ("add", "sub", "neg", "if") else (0, 0)


def rank(monomial: Monomial) -> Rank:
    """A shift changes a monomial only by others of its block, and by ones of a lower rank."""
    ranks = [(_rank(atom), max(e, 0)) for atom, e in monomial]
    return sum(r[0] * e for r, e in ranks), sum(r[1] * e for r, e in ranks)
