"""The compact style: the argument once, and for each theorem only what it needs."""

from __future__ import annotations

from certgen.emit.appendix.argument import initial_checks, is_routine
from certgen.emit.appendix.claim import stated
from certgen.emit.appendix.prose import Lead, Paragraph, Words, paragraph
from certgen.emit.appendix.symbols import Letters, equals, fits, operator_on
from certgen.emit.appendix.telescoping import whole_side
from certgen.explain.outline import Outline
from certgen.expr.rewriting import ZERO, plus
from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import Statement


def common_argument() -> Paragraph:
    letter = Letters(Statement(ZERO, ZERO))
    f, g, r = (letter(role, "n", "k") for role in "FGR")
    step = equals(node("mul", letter("L"), f), node("sub", letter("G", "n", plus("k", 1)), g))
    return paragraph(
        [Lead("The argument."), "Let ", letter("S", "n"), " be a sum with the summand ", f, "."],
        [" A proof below gives a rational function ", r, ", and a recurrence for the sum, whose"],
        [" left side is an operator ", letter("L"), ". With ", equals(g, node("mul", r, f))],
        [" we have ", step, ", as one sees on dividing by ", f, ". Summed over ", variable("k")],
        ", this gives the recurrence. The other side of the identity obeys it too, and its leading",
        " coefficient does not vanish. So the identity follows by induction from the values that",
        [" are listed. Where a proof has no recurrence, ", equals(letter("L"), number(1))],
        " and the sum telescopes.",
    )


def compact_proof(outline: Outline) -> list[Paragraph] | None:
    """None if the common argument is not the whole of the proof."""
    argument, induction = outline.argument, outline.argument.induction
    relations = induction.relations if induction else argument.antidifferences
    sides = {whole_side(relation, argument.claim) for relation in relations}
    is_plain = not (outline.splits or outline.rewritings or argument.cases or argument.reduced)
    if not is_plain or not relations or "" in sides or len(sides) < len(relations):
        return None
    if induction and (induction.remainder or not all(map(is_routine, induction.initial))):
        return None
    letter, words = Letters(argument.claim), list[Words]()
    for relation in relations:
        if relation.certificate is None or relation.boundary is None or relation.base:
            return None
        n = [induction.variable] if induction else []
        formulas = [equals(letter("R", *n, relation.index), relation.certificate)]
        if induction:
            image = operator_on(induction.coefficients, n[0], lambda place: letter("S", place))
            formulas.append(equals(image, relation.boundary))
        if not all(map(fits, formulas)):
            return None
        words += [f"On the {whole_side(relation, argument.claim)}, ", formulas[0]]
        words += [[" and ", formula] for formula in formulas[1:]] + [". "]
    if induction and induction.conditions:
        words += ["This holds for ", stated(induction.conditions), ". "]
    if induction and induction.initial:
        words += ["Check ", initial_checks(induction.initial), "."]
    return [paragraph(words)]
