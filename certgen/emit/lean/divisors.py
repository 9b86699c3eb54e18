"""Tells Lean why each divisor of a statement is not zero.

`_divisors` lists them in the order of `divisors` in the library's Transfer/Divisors.lean.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations

from certgen.emit.claims import Claim
from certgen.emit.lean.reasons import Reasons
from certgen.emit.lean.table import Table
from certgen.kernel.affine import negation
from certgen.kernel.terms import ONE, Term, compare, leaf, make, substitute, variable


@dataclass(frozen=True)
class _Place:
    known: tuple[Term, ...]
    indices: tuple[Term, ...] = ()  # of the enclosing sums, innermost first

    def given(self, *conditions: Term) -> _Place:
        return _Place(self.known + conditions, self.indices)

    def bind(self) -> tuple[_Place, Term]:
        k = variable(f"index {len(self.indices)}")
        return _Place(self.known, (k, *self.indices)), k


_Divisors = Iterator[tuple[_Place, Term]]


def grounds(table: Table, claim: Claim) -> list[int]:
    """A `Transfer.Ground` for each divisor of the claim."""
    facts = tuple(compare(fact.args[1], "ge", 0) for fact in claim.domain)
    term = claim.left if claim.right is None else claim.left - claim.right
    divisors = _divisors(term, _Place(facts + claim.guards))
    return [_ground(table, claim, place, divisor) for place, divisor in divisors]


def _ground(table: Table, claim: Claim, place: _Place, divisor: Term) -> int:
    naturals = {fact.args[1] for fact in claim.domain}
    in_lean = {k: k for k in map(variable, claim.integers) if k not in naturals}
    in_lean |= {k: leaf("bound", position) for position, k in enumerate(place.indices)}
    for position, hypothesis in enumerate(claim.hypotheses):
        if hypothesis.term.size != divisor.size:
            continue
        for values in permutations(in_lean, len(hypothesis.variables)):
            at = dict(zip(hypothesis.variables, values, strict=True))
            guards = (substitute(guard, at) for guard in hypothesis.guards)
            if substitute(hypothesis.term, at) is divisor and set(guards) <= set(place.known):
                indices = table.terms([in_lean[value] for value in values])
                return table.row("Transfer.Ground.assumed", position, indices)
    return _unreached(table, claim, place)


def _unreached(table: Table, claim: Claim, place: _Place) -> int:
    """The variables get the numbers that `Transfer.flatten` gives them."""
    offsets = {name: 2 * table.variable(name) for name in claim.integers}
    offsets |= {k.atom: 2 * position + 1 for position, k in enumerate(place.indices)}
    count = max(offsets.values(), default=0) + 1
    slots = [f"slot {offset} of {count}" for offset in range(count)]
    start, *_ = map(table.variable, slots)
    flat = {name: variable(slots[offset]) for name, offset in offsets.items()}
    facts = tuple(substitute(condition, flat) for condition in place.known)
    return table.row("Transfer.Ground.unreached", start, Reasons(table).refuting(facts))


def _has_parameter(term: Term) -> bool:
    return term.op == "param" or any(_has_parameter(arg) for arg in term.args if arg.sort in "VF")


def _divisors(term: Term, place: _Place, inverse: bool = False) -> _Divisors:
    """Those of the term, or of its reciprocal."""
    op, args = term.op, term.args
    if not _has_parameter(term):
        return
    if op in ("mul", "div"):
        yield from _divisors(args[0], place, inverse)
        yield from _divisors(args[1], place, inverse != (op == "div"))
    elif op in ("neg", "npow"):
        yield from _divisors(args[0], place, inverse)
    elif op == "pow":
        yield place.given(compare(args[1], "gt" if inverse else "lt", 0)), args[0]
        yield from _divisors(args[0], place)
    elif op == "if":
        yield from _divisors(args[1], place.given(args[0]), inverse)
        yield from _divisors(args[2], place.given(negation(args[0])), inverse)
    elif op == "qpoch" and inverse and args[0] is args[1]:
        yield from _of_base(args[1], place)
    else:
        if inverse:
            yield place, term
        yield from _within(term, place)


def _within(term: Term, place: _Place) -> _Divisors:
    op, args = term.op, term.args
    if op == "qbinom":
        yield from _of_base(args[2], place)
        return
    if op == "sum":
        inner, k = place.bind()
        in_range = inner.given(compare(args[1], "le", k), compare(k, "le", args[2]))
        yield from _divisors(args[0](k), in_range)
    if op in ("poch", "qpoch"):
        yield place.given(compare(args[-1], "lt", 0)), term
    if op == "qpoch" and _has_parameter(args[1]):
        yield place, args[1]
    for arg in args:
        if arg.sort == "V":
            yield from _divisors(arg, place)


def _of_base(q: Term, place: _Place) -> _Divisors:
    inner, j = place.bind()
    yield place, q
    yield inner.given(compare(j, "ge", 1)), ONE - make("pow", q, j)
    yield from _divisors(q, place)
