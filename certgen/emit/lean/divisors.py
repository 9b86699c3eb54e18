"""Tells Lean why each divisor of a statement is not zero.

`_divisors` lists them in the order of `divisors` in the library's Transfer/Divisors.lean.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import permutations, product

from certgen.emit.claims import Claim, Hypothesis
from certgen.emit.lean.reasons import Reasons
from certgen.emit.lean.table import Table, numbered, numbered_formals
from certgen.kernel.affine import facts_from, negation
from certgen.kernel.sequences import own_calls
from certgen.kernel.terms import (
    ONE,
    Recursion,
    Term,
    compare,
    instantiate,
    leaf,
    make,
    substitute,
    variable,
)


class Ungrounded(Exception):
    """A divisor is neither assumed to be non-zero, nor out of reach."""


@dataclass(frozen=True)
class _Place:
    known: tuple[Term, ...]
    indices: tuple[Term, ...] = ()  # of the enclosing sums, innermost first
    within: Recursion | None = None  # whose hypotheses are being found: its own calls add none

    def given(self, *conditions: Term) -> _Place:
        return _Place(self.known + conditions, self.indices, self.within)

    def bind(self) -> tuple[_Place, Term]:
        k = variable(f"index {len(self.indices)}")
        return _Place(self.known, (k, *self.indices), self.within), k


_Divisors = Iterator[tuple[_Place, Term]]


def universal_value(table: Table, remark: Hypothesis) -> int:
    names = [table.variable(name) for name in remark.variables]
    return table.row("Universal.mk", names, table.terms(remark.guards), table.term(remark.term))


def recursion_value(table: Table, f: Recursion) -> int:
    formals = numbered_formals(f)
    *first, step, back = table.terms([f.at(body, formals) for body in (*f.first, f.step, f.back)])
    assumed = [universal_value(table, hypothesis) for hypothesis in _hypotheses(f)]
    return table.row("Recursion.mk", first, step, back, len(_integers(formals)), assumed)


def grounds(table: Table, claim: Claim) -> list[int]:
    """A `Transfer.Ground` for each divisor of the claim."""
    facts = tuple(compare(fact.args[1], "ge", 0) for fact in claim.domain)
    term = claim.left if claim.right is None else claim.left - claim.right
    integers, naturals = [*map(variable, claim.integers)], {fact.args[0] for fact in facts}
    finder = _Grounds(table, integers, claim.hypotheses, [k for k in integers if k not in naturals])
    return [finder.of(*divisor) for divisor in _divisors(term, _Place(facts + claim.guards))]


def inner_grounds(table: Table, f: Recursion) -> list[int]:
    """Likewise for each divisor of each piece of the sequence, as in Transfer/Calls.lean."""
    formals, r = numbered_formals(f), len(f.first)
    m, *others = formals
    pieces = [(compare(m, "lt", 0), f.back, m), (compare(m, "ge", r), f.step, m - r)]
    pieces += [(compare(m, "eq", i), body, m) for i, body in enumerate(f.first)]
    finder = _Grounds(table, _integers(formals), _hypotheses(f), [m - r, *_integers(formals)])
    return [
        finder.of(*divisor)
        for condition, body, n in pieces
        for divisor in _divisors(f.at(body, (n, *others)), _Place((condition,)))
    ]


def _integers(arguments: Sequence[Term]) -> list[Term]:
    return [argument for argument in arguments if argument.sort == "I"]


@lru_cache(maxsize=64)
def _hypotheses(f: Recursion) -> tuple[Hypothesis, ...]:
    """The divisors of each clause, at every index and argument that a call may come to."""
    formals, r, j = numbered_formals(f), len(f.first), variable("step")
    m, count, calls = formals[0], len(_integers(formals)), [*own_calls(f.step), *own_calls(f.back)]
    arguments = [
        variable(f"changing {position}")
        if formal.sort == "I" and any(call[position] is not f.formals[position] for call in calls)
        else formal
        for position, formal in enumerate(formals)
    ]
    clauses: list[tuple[Term, tuple[Term, ...]]] = [(body, ()) for body in f.first]
    clauses.append((f.step, (compare(j, "ge", 0), compare(j + r, "le", m))))
    clauses.append((f.back, (compare(m, "le", j), compare(j, "lt", 0))))
    found = []
    for body, guards in clauses:
        for place, term in _divisors(f.at(body, (j, *arguments[1:])), _Place(guards, within=f)):
            if not facts_from(place.known).are_absurd():
                free = term.free.union(*[guard.free for guard in place.known])
                own = sorted(free - {formal.atom for formal in formals})
                at = {name: numbered("var", count + i) for i, name in enumerate(own)}
                names = tuple(value.atom for value in at.values())
                known = tuple(substitute(guard, at) for guard in place.known)
                found.append(Hypothesis(names, known, substitute(term, at)))
    return tuple(dict.fromkeys(found))


@dataclass(frozen=True)
class _Grounds:
    table: Table
    integers: Sequence[Term]
    hypotheses: Sequence[Hypothesis]
    candidates: Sequence[Term]  # for the variables of a hypothesis, with the indices of sums

    def of(self, place: _Place, divisor: Term) -> int:
        table, in_lean = self.table, {k: k for k in self.candidates}
        in_lean |= {k: leaf("bound", position) for position, k in enumerate(place.indices)}
        for position, values, guards in self._instances(divisor, [*in_lean], repeating=False):
            if set(guards) <= set(place.known):
                indices = table.terms([in_lean[value] for value in values])
                return table.row("Transfer.Ground.assumed", position, indices)
        flat = self._flattening(place)
        facts, reasons = tuple(substitute(c, flat) for c in place.known), Reasons(table)
        if facts_from(facts).are_absurd():
            return table.row("Transfer.Ground.unreached", reasons.refuting(facts))
        for position, values, guards in self._instances(divisor, [*in_lean], repeating=True):
            wanted = [substitute(guard, flat) for guard in guards]
            if all(guard in facts or facts_from(facts).imply(guard) for guard in wanted):
                indices = table.terms([in_lean[value] for value in values])
                why = [reasons.proving(facts, guard) for guard in wanted]
                return table.row("Transfer.Ground.implied", position, indices, why)
        raise Ungrounded

    def _instances(
        self, divisor: Term, candidates: list[Term], repeating: bool
    ) -> Iterator[tuple[int, tuple[Term, ...], list[Term]]]:
        """The position, the values and the guards of each hypothesis that is about the divisor."""
        for position, hypothesis in enumerate(self.hypotheses):
            if (hypothesis.term.op, hypothesis.term.params) != (divisor.op, divisor.params):
                continue
            count = len(hypothesis.variables)
            choices = (
                product(candidates, repeat=count) if repeating else permutations(candidates, count)
            )
            for values in choices:
                at = dict(zip(hypothesis.variables, values, strict=True))
                if substitute(hypothesis.term, at) is divisor:
                    yield position, values, [substitute(guard, at) for guard in hypothesis.guards]

    def _flattening(self, place: _Place) -> dict[str, Term]:
        """The variables get the numbers that `Transfer.flatten` gives them."""
        offsets = {k.atom: 2 * self.table.variable(k.atom) for k in self.integers}
        offsets |= {k.atom: 2 * position + 1 for position, k in enumerate(place.indices)}
        return {name: numbered("var", offset) for name, offset in offsets.items()}


def _divisors(term: Term, place: _Place, inverse: bool = False) -> _Divisors:
    """Those of the term, or of its reciprocal."""
    op, args = term.op, term.args
    if not term.params:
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
    if op == "qpoch" and args[1].params:
        yield place, args[1]
    for arg in args:
        if arg.sort == "V":
            yield from _divisors(arg, place)
    if op == "call" and args[0].atom != place.within:
        yield from _of_call(args[0].atom, args[1:], place)


def _of_call(f: Recursion, arguments: Sequence[Term], place: _Place) -> _Divisors:
    for hypothesis in _hypotheses(f):
        inner, at = place, dict(zip(numbered_formals(f), arguments, strict=True))
        for name in reversed(hypothesis.variables):
            inner, at[variable(name)] = inner.bind()
        guards = [instantiate(guard, at) for guard in hypothesis.guards]
        yield inner.given(*guards), instantiate(hypothesis.term, at)


def _of_base(q: Term, place: _Place) -> _Divisors:
    inner, j = place.bind()
    yield place, q
    yield inner.given(compare(j, "ge", 1)), ONE - make("pow", q, j)
    yield from _divisors(q, place)
