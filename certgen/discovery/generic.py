"""The formula that a sum has at all but its special points, or the grounds on which it has none."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from math import lcm

from certgen.discovery.fitting import anchors, basis_of, collected, combination, table
from certgen.discovery.harmonic import harmonic_terms
from certgen.discovery.question import OBSTACLES, Point, Question, Unanswered
from certgen.discovery.sequences.relations import space_with_sequences
from certgen.discovery.spaces import Annihilation, NeedsResidues, homogeneous_space, space_of
from certgen.discovery.writing.assembly import collected_in, interlaced, written
from certgen.discovery.writing.spelling import AnchoredTerm
from certgen.evaluation.evaluate import OutOfReach
from certgen.expr.rewriting import (
    ONE,
    ZERO,
    at_residue,
    has_harmonic_numbers,
    period,
    substituted,
    unused_name,
)
from certgen.expr.sequences import beyond_terms
from certgen.expr.trees import variable
from certgen.kernel.statement import Expr
from certgen.summation.terms import NotHypergeometric

MAX_MODULUS = 12


@dataclass(frozen=True)
class Formula:
    """An expression that agrees with the sum around the anchor. It is not proved."""

    expr: Expr
    anchor: Point


class RuledOut(Exception):
    """No combination of the space's solutions is the sum, provided that its relations hold.

    With a `modulus` above 1, the space is that of the sum at modulus*n + remainder.
    """

    def __init__(self, space: Annihilation, modulus: int = 1, remainder: int = 0) -> None:
        super().__init__()
        self.space, self.modulus, self.remainder = space, modulus, remainder


def generic_formula(question: Question, harmonic: bool = False, modulus: int = 1) -> Formula:
    """With `harmonic`, harmonic numbers may occur. `modulus` counts the splits made so far."""
    question.require_few_terms()
    for name in question.naturals:
        if (size := lcm(*[period(e, name) for e in question.conditions])) > 1:
            return _by_residues(question, name, size, harmonic, modulus)
    try:
        spaces = [_space(question, name) for name in question.naturals]
    except NeedsResidues as need:
        return _by_residues(question, need.name, need.modulus, harmonic, modulus)
    except (Unanswered, NotHypergeometric):
        periods = {name: period(question.expr, name) for name in question.naturals}
        name = max(periods, key=periods.__getitem__)
        if periods[name] == 1:
            raise
        return _by_residues(question, name, periods[name], harmonic, modulus)
    formula, is_decided = _fitted(question, spaces)
    if formula is None and harmonic and len(spaces) == 1:
        formula = _with_harmonic_numbers(question, spaces[0])
    if formula is None and harmonic:
        formula = _from_boundary_terms(question, spaces)
    if formula is not None:
        return formula
    for space in spaces if modulus == 1 else ():
        for size in space.moduli():
            try:
                return _by_residues(question, space.name, size, harmonic, modulus)
            except OutOfReach:  # there may be a formula, so none is ruled out
                raise
            except (RuledOut, *OBSTACLES):
                continue
    for space in spaces if is_decided else ():
        if space.relations and (len(spaces) == 1 or not space.solutions.ratios):
            raise RuledOut(space)
    raise Unanswered("no combination of the hypergeometric solutions that were found fits the sum")


def _space(question: Question, name: str) -> Annihilation:
    try:
        return space_of(question, name)
    except Unanswered:
        if len(question.naturals) == 1 or period(question.expr, name) > 1:
            raise
        return homogeneous_space(question, name)
    except NotHypergeometric:
        is_covered = len(question.naturals) == 1 and beyond_terms(question.expr)
        if is_covered and (space := space_with_sequences(question, name)):
            return space
        raise


def _fitted(question: Question, spaces: Sequence[Annihilation]) -> tuple[Formula | None, bool]:
    """The formula if there is one, and whether the values could be compared at all."""
    basis, is_decided = basis_of(spaces), False
    size = len(spaces[0].operator) if len(spaces) == 1 else len(basis) + 1
    for anchor in anchors(question, spaces):
        rows = table(question, basis, anchor, size)
        factors = None if rows is None else combination(rows)
        is_decided |= rows is not None
        if factors is not None:
            terms = [
                AnchoredTerm(c, ratios, anchor)
                for c, ratios in zip(factors, basis, strict=True)
                if c
            ]
            expr = written(question, [(term, None) for term in collected(terms)])
            return Formula(expr, anchor), True
    return None, is_decided


def _with_harmonic_numbers(question: Question, space: Annihilation) -> Formula | None:
    found = harmonic_terms(question, space)
    if found is None:
        return None
    plain = collected([term for term, numbers in found if numbers is None])
    terms = [(term, numbers) for term, numbers in found if numbers] + [(t, None) for t in plain]
    return Formula(written(question, terms), found[0][0].anchor)


def _from_boundary_terms(question: Question, spaces: Sequence[Annihilation]) -> Formula | None:
    for first in (space.relations[0] for space in spaces if space.relations):
        if first.coefficients == (ONE,) and has_harmonic_numbers(question.expr):
            with suppress(RuledOut, *OBSTACLES):
                return harmonic_polynomial(question.with_expr(first.rhs))
    return None


def harmonic_polynomial(question: Question) -> Formula:
    """For an expression whose sums come to harmonic numbers. Those then count as parameters."""
    symbols: dict[Expr, Expr] = {}

    def symbolic(e: Expr) -> Expr:
        if e.op == "harmonic":
            taken = {*question.ring.names, *(symbol.name for symbol in symbols.values())}
            return symbols.setdefault(e, variable(unused_name("harmonic_", taken)))
        if e.op == "sum" and Question(e).naturals:
            return symbolic(generic_formula(Question(e), True).expr)
        return replace(e, args=tuple(map(symbolic, e.args)))

    plain = question.with_expr(symbolic(question.expr))
    found, numbers = generic_formula(plain), {symbol.name: e for e, symbol in symbols.items()}
    expr = collected_in(found.expr, plain.ring, next(iter(numbers), ""))
    return Formula(substituted(expr, numbers), found.anchor)


def _by_residues(question: Question, name: str, size: int, harmonic: bool, modulus: int) -> Formula:
    if size * modulus > MAX_MODULUS:
        raise Unanswered(f"the sum has more than {MAX_MODULUS} cases by the remainder of {name}")
    sections, found = {}, []
    for r in range(size):
        conditions = tuple(at_residue(e, name, size, r) for e in question.conditions)
        section = Question(question.expr, conditions).with_expr(
            at_residue(question.expr, name, size, r)
        )
        if _has_right_parity(section):
            try:
                formula = generic_formula(section, harmonic, size * modulus)
            except RuledOut as grounds:
                if grounds.modulus > 1 or grounds.space.name != name:
                    raise Unanswered("no formula was found for one residue class") from None
                raise RuledOut(grounds.space, size, r) from None
            sections[r] = formula.expr
            found.append({**formula.anchor, name: size * formula.anchor[name] + r})
    if not sections:
        raise Unanswered("the conditions admit no point")
    anchor = max(found, key=lambda point: point[name])
    return Formula(interlaced(question.ring, name, size, sections), anchor)


def _has_right_parity(section: Question) -> bool:
    tests = tuple(e for e in section.conditions if e.op in ("even", "odd"))
    return bool(Question(ZERO, tests).grid())
