"""Takes an expression apart into hypergeometric terms, each under its own nest of sums."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import lcm

from certgen.algebra.rational import Rational, Ring
from certgen.expr.rewriting import (
    ONE,
    ZERO,
    at_residue,
    has_sum,
    period,
    substituted,
    total,
    unused_name,
)
from certgen.expr.trees import affine, free_names, from_affine, node, number, variable, walk
from certgen.kernel.statement import Expr, as_sum
from certgen.summation.terms import HypergeometricTerm, ring_for, terms_of

MAX_EXPANDED_POWER = 8


@dataclass(frozen=True)
class NestedTerm:
    """`sums` has the nodes that bind the indices, the outermost first. It may be empty.

    The term counts only where the main variable leaves `remainder` modulo `modulus`.
    """

    term: HypergeometricTerm
    sums: tuple[Expr, ...]
    modulus: int = 1
    remainder: int = 0

    @property
    def indices(self) -> tuple[str, ...]:
        return tuple(e.name for e in self.sums)

    def inner_sum(self, weight: Rational | None = None) -> Expr:
        """The term, times the weight, summed over all but the outermost index."""
        body = (self.term if weight is None else self.term * weight).as_expr()
        for e in reversed(self.sums[1:]):
            body = replace(e, args=(body, *e.args[1:]))
        return body


def summands_of(e: Expr, naturals: tuple[str, ...], name: str) -> tuple[Ring, list[NestedTerm]]:
    """The parts, the most deeply nested first. Factors free of `name` and the indices stay whole.

    Both branches of an `if` count as parts, as a recurrence has to hold for each.
    """
    taken = free_names(e) | set(naturals)
    e = _prepared(e, taken)
    indices = [part.name for part in walk(e) if part.op in ("sum", "sumall")]
    ring = ring_for([e], [name, *indices, *naturals], as_one_term=False)
    found = [part for term in terms_of(e, ring) for part in _opened(term, (), name)]
    return ring, sorted(found, key=lambda summand: -len(summand.sums))


def summands_by_residue(
    e: Expr, naturals: tuple[str, ...], name: str
) -> tuple[Ring, list[NestedTerm]]:
    """As `summands_of`, with each floor that moves with `name` resolved for each remainder."""
    ring, summands = summands_of(e, naturals, name)
    parts = (part for s in summands if s.sums for part in walk(s.term.as_expr()))
    modulus = lcm(*(period(part, name) for part in parts if part.op == "floor"))
    if modulus == 1:
        return ring, summands
    return ring, [
        NestedTerm(term, summand.sums, modulus, r)
        for summand in summands
        for r in range(modulus)
        for term in terms_of(_without_floors(summand.term.as_expr(), name, modulus, r), ring)
    ]


def _without_floors(e: Expr, name: str, modulus: int, remainder: int) -> Expr:
    e = replace(e, args=tuple(_without_floors(arg, name, modulus, remainder) for arg in e.args))
    form = affine(e.args[0]) if e.op == "floor" else None
    if form is None or any(c * (modulus if v == name else 1) % 1 for v, c in form.items() if v):
        return e
    excess = (form.slope(name) * remainder + form.constant) % 1
    return node("div", from_affine((form - excess) * modulus), number(modulus))


def _prepared(e: Expr, taken: set[str]) -> Expr:
    """An equal expression in which each sum has an index of its own, free of floors and parity."""
    if e.op in ("hyper", "harmonic"):
        e = as_sum(e)
    if is_power_of_zero(e):
        e = node("if", node("eq", e.args[1], ZERO), ONE, ZERO)
    if e.op == "pow" and 2 <= e.args[1].value <= MAX_EXPANDED_POWER and _is_compound(e.args[0]):
        lower = e.args[1].value - 1
        e = node(
            "mul", e.args[0], e.args[0] if lower == 1 else node("pow", e.args[0], number(lower))
        )
    if e.op in ("sum", "sumall"):
        if (modulus := _floor_period(e)) > 1:
            return total(_prepared(_section(e, modulus, r), taken) for r in range(modulus))
        name = unused_name(e.name, taken)
        taken.add(name)
        body = e.args[0] if name == e.name else substituted(e.args[0], {e.name: variable(name)})
        e = Expr(e.op, (body, *e.args[1:]), name)
    if e.op == "if" and e.args[0].op in ("even", "odd"):
        test, yes, no = e.args
        sign = node("pow", number(-1), test.args[0])
        swing = node("sub", yes, no) if test.op == "even" else node("sub", no, yes)
        e = node("div", node("add", node("add", yes, no), node("mul", sign, swing)), number(2))
    return replace(e, args=tuple([_prepared(arg, taken) for arg in e.args]))


def is_power_of_zero(e: Expr) -> bool:
    return e.op == "pow" and affine(e.args[0]) == affine(ZERO) and bool(free_names(e.args[1]))


def _is_compound(e: Expr) -> bool:
    """Whether it may be more than one term, so that a power of it has to be multiplied out."""
    special = (p for p in walk(e) if p.op not in ("num", "var", "add", "sub", "neg", "mul", "div"))
    is_rational = all(p.op == "pow" and p.args[1].op == "num" for p in special)
    return has_sum(e) or (e.op in ("add", "sub") and not is_rational)


def _floor_period(e: Expr) -> int:
    """The modulus for the index that resolves the summand's floors, if that is all it takes."""
    modulus = period(e.args[0], e.name)
    return modulus if period(at_residue(e.args[0], e.name, modulus, 0), e.name) == 1 else 1


def _section(e: Expr, modulus: int, remainder: int) -> Expr:
    """The terms of the sum whose index has this remainder."""
    ends = [
        node("floor", node("div", node("add", end, number(offset - remainder)), number(modulus)))
        for end, offset in zip(e.args[1:], (modulus - 1, 0), strict=False)
    ]
    return replace(e, args=(at_residue(e.args[0], e.name, modulus, remainder), *ends))


def _opened(term: HypergeometricTerm, sums: tuple[Expr, ...], name: str) -> list[NestedTerm]:
    moving = {name, *(e.name for e in sums)}
    whole = [
        piece
        for piece, exponent in term.pieces
        if piece.atoms is None and exponent == 1 and piece.expr.op in ("sum", "sumall", "if")
    ]
    piece = next((p for p in whole if free_names(p.expr) & moving), None)
    if piece is None:
        return [NestedTerm(term, sums)]
    e, ring = piece.expr, term.coefficient.ring
    rest = term / HypergeometricTerm(ring.one, ((piece, 1),))
    bodies, sums = (e.args[1:], sums) if e.op == "if" else (e.args[:1], (*sums, e))
    inner = [part for body in bodies for part in terms_of(body, ring)]
    return [summand for part in inner for summand in _opened(rest * part, sums, name)]
