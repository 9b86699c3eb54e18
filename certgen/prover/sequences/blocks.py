"""Groups the summands of a normal form into blocks: those that shifts turn into one another."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache

from certgen.kernel.terms import SELF, Term
from certgen.prover.context import Context
from certgen.prover.forms import Form, Monomial, is_definite, sorted_summands

Rank = tuple[int, int]  # how many sums, and how many calls


@lru_cache(maxsize=4096)
def calls_in(term: Term) -> frozenset[Term]:
    found = frozenset().union(*map(calls_in, term.args))
    return found | {term} if term.op == "call" else found


def has_calls(form: Form) -> bool:
    return any(calls_in(atom) for monomial in form for atom, _ in monomial)


def _has_window(term: Term, name: str) -> bool:
    """Whether a call of order above 1 moves with the variable, or with a sum's index."""
    calls = [call for call in calls_in(term) if len(call.args[0].atom.first) > 1]
    return any(name in call.free or call.loose for call in calls)


def multiplies_sums(monomial: Monomial) -> bool:
    return sum(e for atom, e in monomial if is_definite(atom)) > 1


def needs_space(context: Context, monomial: Monomial, name: str) -> bool:
    """Whether its shifts are taken as vectors, and not as multiples of a hypergeometric term."""
    moving = [(a, e) for a, e in monomial if name in (a.args[0] if a.op == "sum" else a).free]
    if context.library.by_moments and rank(tuple(moving))[0] > 1:
        return True
    return any(_has_window(atom, name) for atom, _ in moving)


def blocks(context: Context, form: Form, k: str) -> list[Form]:
    """The summands that have the same atoms free of k, and like ones that are not."""
    from certgen.prover.reduction import shape

    found: dict[Hashable, Form] = {}
    for monomial, r in sorted_summands(form):
        key: Hashable = monomial
        if needs_space(context, monomial, k):
            key = (
                tuple(pair for pair in monomial if k not in pair[0].free),
                shape(context, monomial),
            )
        found.setdefault(key, {})[monomial] = r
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
