"""The proof of a theorem in prose: its cases, its inductions and their initial values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from certgen.emit.appendix.claim import stated
from certgen.emit.appendix.prose import Lead, Paragraph, Words, displayed, listed, paragraph
from certgen.emit.appendix.symbols import Letters, equals, fits
from certgen.emit.appendix.telescoping import RecurrenceProse, summed_outright, whole_side
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.explain.outline import Argument, InductionOutline, Outline
from certgen.explain.relations import Relation
from certgen.expr.rewriting import has_sum, substituted, unused_name
from certgen.expr.trees import affine, free_names, node, number, variable, walk
from certgen.kernel.limits import Unsupported
from certgen.kernel.statement import Expr, Statement, nodes
from certgen.prover.eventually import simplify_eventually
from certgen.runtime.errors import Stuck
from certgen.syntax.typesetting.boxes import COMMA, Box, joined, row
from certgen.syntax.typesetting.notation import typeset

_MOST_PARAGRAPHS = 24
_MOST_LISTED = 12
_MOST_REMAINDER_LINES = 1.5
_EVALUATION_STEPS = 20_000


def proof(outline: Outline) -> list[Paragraph]:
    argument, splits = outline.argument, [[stated(tests), "; "] for tests in outline.splits]
    opening: list[Words] = [*_supports(argument.claim)]
    if splits:
        opening += ["The cases are: ", splits[:-1], splits[-1][0], ". "]
    if outline.rewritings:
        opening += ["To begin with, ", "; ".join(outline.rewritings), ". "]
    steps = _Writer(argument.claim).proof(argument, opening, "")
    written = [step for _, step in zip(range(_MOST_PARAGRAPHS + 1), steps, strict=False)]
    if len(written) > _MOST_PARAGRAPHS:
        written[-1] = paragraph("The remaining cases are in the certificate named below.")
    return written


def _supports(claim: Statement) -> Iterator[Words]:
    sums = [e for side in (claim.left, claim.right) for e in walk(side) if e.op == "sumall"]
    for index, (lo, hi) in dict.fromkeys((e.name, e.args[1:]) for e in sums if e.args[1:]):
        bounds = stated([node("le", lo, variable(index)), node("le", variable(index), hi)])
        yield [
            "The sum over ",
            variable(index),
            " is finite: its terms vanish unless ",
            bounds,
            ". ",
        ]


class _Writer:
    def __init__(self, statement: Statement) -> None:
        self._letters = Letters(statement)

    def proof(self, argument: Argument, opening: Words, within: str) -> Iterator[Paragraph]:
        """`within` numbers the case that this is, as "2.1." does."""
        if argument.induction is not None and argument.induction.variable:
            yield from self._induction(argument.induction, argument.claim, opening, within)
        elif cases := argument.induction.initial if argument.induction else argument.cases:
            yield from self._cases(cases, argument.claim, opening, within)
        elif argument.reduced is not None:
            because = "By telescoping, and leaving out a common factor, it is enough to prove "
            yield from self._auxiliary(argument.reduced, [opening, because], within)
        else:
            yield paragraph(opening, self._direct(argument))

    def _direct(self, argument: Argument) -> Words:
        claim, relations = argument.claim, _telescoping(argument)
        if argument.reindexed:
            return "A shift or reversal of the index turns one sum into the other, term by term."
        if relations:
            *others, last = (summed_outright(one, claim, self._letters) for one in relations)
            first = relations[0]
            if others or first.boundary is None or not whole_side(first, claim):
                ending = ". Comparing the terms that remain gives the identity."
            elif first.boundary in (claim.left, claim.right):
                ending = "."
            else:
                ending = ", which equals the other side."
            return [[[words, ". "] for words in others], last, ending]
        if len(argument.methods) < 2 and (value := _common_value(claim)) is not None:
            return ["Both sides equal ", value, "."]
        if argument.methods:
            return ["The certificate named below proves this by ", listed(argument.methods), "."]
        if has_sum(claim.left) or has_sum(claim.right):
            return (
                "Split off the terms at the ends of each range. What is left of the sums cancels"
                " or telescopes, as the certificate named below records, and the rest is algebra."
            )
        return (
            "Written as rational multiples of the same factorials and powers,"
            " the two sides have equal coefficients."
        )

    def _cases(
        self, cases: Sequence[Argument], claim: Statement, opening: Words, within: str
    ) -> Iterator[Paragraph]:
        routine = [case for case in cases if is_routine(case)]
        checks: Words = ["First check ", initial_checks(routine), ". "] if routine else []
        if len(routine) == len(cases):
            yield paragraph(opening, "It is enough to check ", initial_checks(routine), ".")
        elif len(cases) == 1:
            yield from self.proof(cases[0], [opening, _becomes(cases[0], claim)], within)
        else:
            yield paragraph(opening, "We distinguish cases. ", checks)
            yield from self._each(cases, claim, within)

    def _each(
        self, cases: Sequence[Argument], claim: Statement, within: str
    ) -> Iterator[Paragraph]:
        for serial, case in enumerate((case for case in cases if not is_routine(case)), 1):
            heading: Words = [Lead(f"Case {within}{serial}:"), stated(_place(case)), ". "]
            yield from self.proof(case, [heading, _becomes(case, claim)], f"{within}{serial}.")

    def _induction(
        self, induction: InductionOutline, claim: Statement, opening: Words, within: str
    ) -> Iterator[Paragraph]:
        yield paragraph(opening, RecurrenceProse(induction, claim, self._letters).words())
        routine = [case for case in induction.initial if is_routine(case)]
        others = [stated(_place(case)) for case in induction.initial if not is_routine(case)]
        n = variable(induction.variable)
        if any(e.op == "ne" for e in induction.conditions):
            words: list[Words] = ["Wherever its leading coefficient is not zero, the recurrence"]
            words += [" carries the identity to the next ", n, ". So by induction"]
        else:
            words = ["The leading coefficient of the recurrence does not vanish"]
            words += [" there" * bool(induction.conditions), ", so by induction on ", n]
        if routine:
            words += [" it remains to check ", initial_checks(routine)]
        if others:
            words.append(", and to treat " if routine else " it remains to treat ")
            words += others if len(others) == 1 else ["the cases below"]
        if not induction.initial:
            words.append(" the identity follows")
        yield paragraph(words, ".")
        yield from self._each(induction.initial, claim, within)
        if induction.remainder is not None:
            heading = Lead("The remaining identity.")
            because = "After this telescoping, the recurrence amounts to "
            yield from self._auxiliary(induction.remainder, [heading, because], within)

    def _auxiliary(self, rest: Argument, opening: Words, within: str) -> Iterator[Paragraph]:
        if fits(equals(rest.claim.left, rest.claim.right), _MOST_REMAINDER_LINES):
            yield from self.proof(rest, [opening, _equation(rest.claim), ". "], within)
        else:
            ending = "a long identity, which the certificate named below proves by induction."
            yield paragraph(opening, ending)


def _telescoping(argument: Argument) -> list[Relation]:
    """The antidifferences, less those of sums with a fixed number of terms."""
    return [
        relation
        for relation in argument.antidifferences
        if relation.sum.op != "sum" or any(map(free_names, relation.sum.args[1:]))
    ]


def is_routine(argument: Argument) -> bool:
    is_long = not {"telescoping", "induction"}.isdisjoint(argument.methods)
    inner = argument.induction or argument.cases or argument.reduced
    return not (is_long or inner or _telescoping(argument))


def _is_residue(name: str, value: Expr) -> bool:
    return name in free_names(value)


def _place(argument: Argument) -> list[Expr]:
    """What sets this case apart, as conditions."""
    place = []
    for name, value in argument.assignments:
        if not _is_residue(name, value):
            place.append(equals(variable(name), value))
        else:
            place.append(_residue_class(name, value, argument.claim))
    has_residue = any(_is_residue(*assignment) for assignment in argument.assignments)
    return place if has_residue else [*place, *argument.claim.conditions]


def _residue_class(name: str, value: Expr, claim: Statement) -> Expr:
    """`n is odd` for n -> 2n + 1, and `n = 3n' + 1` for n -> 3n + 1."""
    form = dict(affine(value) or {})
    if form.get(name) == 2 and len(form) == 2 and form[""] in (0, 1):
        return node("odd" if form[""] else "even", variable(name))
    taken = {e.name for part in (claim.left, claim.right, *claim.conditions) for e in walk(part)}
    primed = name + "_"
    while primed in taken:
        primed += "_"
    return equals(variable(name), substituted(value, {name: variable(primed)}))


def _becomes(case: Argument, parent: Statement) -> Words:
    residues: list[Words] = [
        [value, " in place of ", variable(name)]
        for name, value in case.assignments
        if _is_residue(name, value)
    ]
    if residues:
        conditions = [" for ", stated(case.claim.conditions)] if case.claim.conditions else []
        opening = ["With ", listed(residues), ", the identity reads "]
        return [opening, _equation(case.claim), conditions, ". "]
    if replace(case.claim, conditions=()) == replace(parent, conditions=()):
        return []
    return ["The identity reads ", _equation(case.claim), ". "]


def _equation(claim: Statement) -> Words:
    equation = equals(claim.left, claim.right)
    return displayed(equation) if fits(equation) else "one that is too long to print here"


def initial_checks(cases: Sequence[Argument]) -> Words:
    """`n = 0, where both sides equal 1`, for cases that need only a calculation."""
    if all(map(_is_point, cases)) and len({case.assignments[0][0] for case in cases}) == 1:
        return _points(sorted(cases, key=lambda case: case.assignments[0][1].value))
    if len(cases) > _MOST_LISTED:
        return f"{len(cases)} cases by direct calculation"
    clauses: list[Words] = []
    for case in cases:
        value = _common_value(case.claim)
        how: Words = [", where both sides equal ", value] if value else _calculation(case)
        if value and any(
            _is_residue(*pair) and pair[0] in free_names(value) for pair in case.assignments
        ):
            how = [_calculation(case), ", and both sides equal ", value]
        clauses.append([stated(_place(case)) or "the identity", how])
    return [[[clause, "; "] for clause in clauses[:-1]], "and " * (len(cases) > 1), clauses[-1]]


def _calculation(case: Argument) -> Words:
    """What there is to calculate, where the sides have no short common value."""
    residues = [(name, value) for name, value in case.assignments if _is_residue(name, value)]
    equation = equals(case.claim.left, case.claim.right)
    if not residues or not fits(equation, 2):
        return " by direct calculation"
    places: list[Words] = [[value, " in place of ", variable(name)] for name, value in residues]
    return [", where with ", listed(places), " it reads ", equation]


def _is_point(case: Argument) -> bool:
    is_single = len(case.assignments) == 1 and not case.claim.conditions
    return is_single and case.assignments[0][1].op == "num"


def _points(cases: Sequence[Argument]) -> Words:
    name = variable(cases[0].assignments[0][0])
    points = [case.assignments[0][1] for case in cases]
    if len(points) > _MOST_LISTED:
        between = stated([node("le", points[0], name), node("le", name, points[-1])])
        return [f"{len(points)} values of ", name, " with ", between, " by direct calculation"]
    places = row(typeset(name), Box("relation", "="), joined(list(map(typeset, points)), COMMA))
    values = [value for case in cases if (value := _common_value(case.claim)) is not None]
    if len(values) < len(cases):
        return [places, " by direct calculation"]
    if len(set(values)) == 1:
        return [places, ", where both sides equal ", values[0]]
    return [places, ", where both sides equal ", listed(values), " respectively"]


def _common_value(claim: Statement) -> Expr | None:
    """What the sides come to, if that is short."""
    naturals, parameters = claim.variables()
    try:
        if not naturals and not parameters:
            value = number(evaluate(claim.left, {}, _EVALUATION_STEPS))
        elif any(e.op in ("call", "outside") for e in nodes(claim.left, claim.right)):
            return None  # its normal form would be in the kernel's words
        else:
            closed = claim.left if has_sum(claim.right) else claim.right
            value = simplify_eventually(
                closed, unused_name("_unused", {*naturals, *parameters}), claim.conditions
            )[0]
    except (NoValue, OutOfReach, Stuck, Unsupported):
        return None
    is_plain = not has_sum(value) and all(part.op != "if" for part in walk(value))
    return value if is_plain and fits(value, 1) else None
