"""Rewrites calls to basic ones: of a sequence of order r, only r neighbouring values are left."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.sequences import own_calls
from certgen.kernel.terms import SELF, Recursion, Term, integer
from certgen.prover.context import Context
from certgen.prover.forms import form_term
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.simplifier import Simplifier

MAX_UNFOLDING = 500  # steps


@dataclass(frozen=True)
class Family:
    """The calls that differ only by a constant in the index."""

    sequence: Recursion
    varying: Index
    others: tuple[Term, ...]

    @property
    def order(self) -> int:
        return len(self.sequence.first)

    def at(self, offset: int) -> Term:
        return self.sequence((self.varying + offset).term, *self.others)


def family_of(context: Context, call: Term) -> tuple[Family, int]:
    """The family of a basic call, and its offset there."""
    m = context.index(call.args[1])
    return Family(call.args[0].atom, m.without_constant, call.args[2:]), m.constant


@lru_cache(maxsize=256)
def is_triangle(f: Recursion) -> bool:
    """Whether the step changes another argument too."""
    return any(call[1:] != f.formals[1:] for call in own_calls(f.step))


def expand_call(s: Simplifier, atom: Term, inverted: bool) -> None:
    context, f = s.context, atom.args[0].atom
    m = context.index(atom.args[1])
    others = [
        context.index(a).term if a.sort == "I" else form_term(s.value(a)) for a in atom.args[2:]
    ]
    if (spelling := f(m.term, *others)) is not atom:
        s.respell(atom, spelling)
    elif SELF.atom not in f.back.params and not context.decide(m):
        s.apply("call_back", atom)
    elif m.varying:
        if is_triangle(f):
            s.entries[atom] = None
        else:
            family, offset = family_of(context, atom)
            s.offsets.setdefault(family, set()).add(offset)
    elif abs(m.constant) > MAX_UNFOLDING:
        raise Stuck(f"{describe(atom)} takes more than {MAX_UNFOLDING} steps")
    elif m.constant < 0:
        s.apply("call_back", atom)
    elif m.constant < len(f.first):
        s.apply("call_first", atom, m.term)
    else:
        s.apply("call_step", atom, integer(m.constant - len(f.first)))


def align_calls(s: Simplifier) -> None:
    """Takes steps towards index 0. A step may bring in calls of earlier sequences."""
    done: set[tuple[Family, int]] = set()
    while pending := [
        (family, offset)
        for family, offsets in s.offsets.items()
        for offset in range(min(offsets), max(offsets) - family.order + 1)
        if (family, offset) not in done
    ]:
        for family, offset in pending:
            if len(done) > MAX_UNFOLDING:
                raise Stuck(f"the calls of {family.sequence} are too many steps apart")
            done.add((family, offset))
            n = family.varying + offset
            if s.context.decide(n):
                s.expand(s.apply("call_step", family.at(offset + family.order), n.term))
            else:
                s.expand(s.apply("call_back", family.at(offset)))
