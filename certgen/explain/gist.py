"""The gist of a checked proof, as labelled lines: recurrences, certificates and initial values."""

from __future__ import annotations

from collections.abc import Iterator

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.explain.outline import Argument, InductionOutline, Outline
from certgen.explain.relations import Relation
from certgen.expr.rewriting import plus, total
from certgen.expr.trees import node, number, outside, variable, walk
from certgen.kernel.statement import Expr, Statement

Rows = Iterator[tuple[str, str]]

_EVALUATION_STEPS = 2_000  # an initial value that takes more is named, but not worked out


def gist(outline: Outline) -> Rows:
    if outline.splits:
        yield "cases", "; ".join(", ".join(map(str, tests)) for tests in outline.splits)
    if outline.rewritings:
        yield "rewriting", "; ".join(outline.rewritings)
    yield from _rows(outline.argument)


def _rows(argument: Argument) -> Rows:
    for case in argument.cases:
        if case.induction or case.antidifferences or case.cases or case.reduced:
            yield "case", _place(case)
            yield from ((f"  {label}", text) for label, text in _rows(case))
        else:
            yield "case", _direct(case)
    for relation in argument.antidifferences:
        yield "telescoping", f"{relation.summand} = {_difference(relation)}"
        if relation.certificate is not None:
            yield f"R({relation.index})", str(relation.certificate)
        elif relation.mate is not None:
            yield f"G({relation.index})", str(relation.mate)
    if argument.induction is not None:
        yield from _induction_rows(argument.induction, argument.claim)
    elif argument.reduced is not None:
        yield "reduces to", str(argument.reduced.claim)
        yield from _rows(argument.reduced)
    elif argument.reindexed:
        yield "method", "a shift or reversal of the index makes the sums agree"
    elif not (argument.cases or argument.antidifferences):
        yield "method", ", ".join(argument.methods) or "algebra; no recurrence is needed"


def _difference(relation: Relation) -> str:
    k = relation.index
    if relation.certificate is None:
        return f"G({k} + 1) - G({k}), up to terms with fewer sums"
    return f"G({k} + 1) - G({k}), with G = R*{relation.base or 'summand'}"


def _induction_rows(induction: InductionOutline, claim: Statement) -> Rows:
    n = induction.variable
    if induction.coefficients:
        used = {part.name for side in (claim.left, claim.right) for part in walk(side)}
        letter = next((c for c in "STUVW" if c not in used), "S_")
        image = _applied(induction.coefficients, letter, n)
        where = " for " + ", ".join(map(str, induction.conditions)) if induction.conditions else ""
        yield "recurrence", f"{image} = 0{where}, where {letter} is left side - right side"
        for relation in induction.relations:
            yield "sum", str(relation.sum)
            if relation.certificate is not None:
                yield f"  R({n},{relation.index})", str(relation.certificate)
            if relation.boundary not in (None, number(0)):
                yield "  boundary terms", str(relation.boundary)
    if induction.wz_certificate is not None:
        yield "WZ certificate", str(induction.wz_certificate)
    if induction.remainder is not None:
        yield "remainder", f"{induction.remainder.claim}, {_method(induction.remainder)}"
    yield "initial values", "; ".join(map(_direct, induction.initial)) or "none are needed"


def _applied(coefficients: tuple[Expr, ...], letter: str, name: str) -> Expr:
    """The operator applied to `letter`(`name`), highest shift first."""
    terms = []
    for shift, coefficient in reversed(list(enumerate(coefficients))):
        term = outside(letter, plus(name, shift))
        if coefficient in (number(1), number(-1)):
            terms.append(term if coefficient == number(1) else node("neg", term))
        elif coefficient != number(0):
            terms.append(node("mul", coefficient, term))
    return total(terms)


def _place(argument: Argument) -> str:
    """`n -> 2*n + 1` stands for a residue class, and `n = 0` for one value."""
    parts = [
        f"{name} {'->' if variable(name) in walk(value) else '='} {value}"
        for name, value in argument.assignments
    ]
    return ", ".join([*parts, *map(str, argument.claim.conditions)]) or "all values"


def _direct(argument: Argument) -> str:
    """A place, with the value of both sides there if that is a number."""
    if not any(argument.claim.variables()):
        try:
            value = evaluate(argument.claim.left, {}, _EVALUATION_STEPS)
            return f"{_place(argument)} (both sides are {value})"
        except (NoValue, OutOfReach):
            pass
    return f"{_place(argument)} ({_method(argument)})"


def _method(argument: Argument) -> str:
    names = [part.induction.variable for part in argument.walk() if part.induction]
    if any(names):
        return "by induction on " + ", then ".join(dict.fromkeys(filter(None, names)))
    if argument.methods:
        return "by " + ", ".join(argument.methods)
    if argument.reindexed:
        return "by a change of index"
    telescopes = any(part.antidifferences for part in argument.walk())
    return "by telescoping" if telescopes else "by algebra"
