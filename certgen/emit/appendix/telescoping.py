"""The sentences that derive a recurrence, or sum a series outright, by telescoping."""

from __future__ import annotations

from collections.abc import Callable

from certgen.emit.appendix.claim import stated
from certgen.emit.appendix.prose import Words, displayed
from certgen.emit.appendix.symbols import Letters, equals, fits, operator_on
from certgen.explain.outline import InductionOutline
from certgen.explain.relations import Relation
from certgen.expr.rewriting import SUMS, has_sum, plus, resolved
from certgen.expr.trees import node, number, variable, walk
from certgen.kernel.statement import Expr, Statement, nodes

_ZERO = number(0)
_FEWER_SUMS = "up to terms with fewer sums, which count among the boundary terms"
_TOO_LONG = "too long to print here (the certificate named below holds this step)"


def summed_outright(relation: Relation, claim: Statement, letter: Letters) -> Words:
    """For a sum whose summand is a difference G(k+1) - G(k)."""
    k = relation.index
    f, g, r = (letter(role, k) for role in "FGR")
    difference = equals(f, node("sub", letter("G", plus(k, 1)), g))
    if relation.base is not None:
        return _summed_together(relation, difference, letter)
    side = whole_side(relation, claim)
    if side:
        words: list[Words] = ["Let ", f, f" be the summand on the {side}. "]
    else:
        words = [_source(relation, claim), _definition(resolved(relation.sum))]
        words += [". Let ", f, " be its summand. "]
    if relation.certificate is None:
        words += ["Summation by parts gives ", _nested_mate(relation, g)]
        words += [", for which ", difference, " ", _FEWER_SUMS]
    else:
        words += ["Put ", _mate(letter), ", where ", _given(r, relation.certificate)]
        words += [". Then ", difference, ", as one sees on dividing by ", f]
    words.append(". So the sum telescopes")
    if relation.boundary is not None and fits(relation.boundary):
        words += [", and its boundary terms add up to ", relation.boundary]
    return words


def _summed_together(relation: Relation, difference: Expr, letter: Letters) -> Words:
    assert relation.base is not None and relation.certificate is not None
    f, g, r = (letter(role, relation.index) for role in "FGR")
    return [
        "Take all the sums to the left side. Apart from a few terms at the ends of their ranges,",
        [" they form one sum, whose summand ", _given(f, relation.summand, "is "), ". Put "],
        [_given(g, node("mul", r, relation.base)), ", where ", _given(r, relation.certificate)],
        [". Then ", difference, ", so this sum telescopes"],
    ]


def whole_side(relation: Relation, claim: Statement) -> str:
    """Which side the relation's sum is, as it is written: "left", "right", or "" for neither."""
    sides = {"left": claim.left, "right": claim.right}
    whole = relation.sum
    same = (s for s, e in sides.items() if e.op == whole.op and e.name == whole.name)
    return next((side for side in same if _has_summand(sides[side], whole)), "")


def _has_summand(side: Expr, whole: Expr) -> bool:
    return side == whole or (side.op == "sumall" and side.args[0] == whole.args[0])


def _source(relation: Relation, claim: Statement) -> str:
    """Opens a sentence about a sum that is not simply one side of the claim."""
    parts = [part for side in (claim.left, claim.right) for part in walk(side)]
    if relation.sum in parts:
        return "Consider "
    if [part.op for part in parts if part.op in SUMS] == ["hyper"]:
        return "The series gives the sum "
    return "Rearranging the terms leads to the sum "


def _mate(letter: Letters, serial: int | None = None) -> Expr:
    f, g, r = (letter(role, serial=serial) for role in "FGR")
    return equals(g, node("mul", r, f))


def _nested_mate(relation: Relation, g: Expr) -> Words:
    if relation.mate is None or not fits(relation.mate):
        return ["a combination ", g, " of such sums"]
    return equals(g, relation.mate)


def _definition(e: Expr) -> Words:
    return e if fits(e) else f"a sum {_TOO_LONG}"


def _given(name: Expr, value: Expr, verb: str = "") -> Words:
    return [verb, equals(name, value)] if fits(value) else [name, f" is {_TOO_LONG}"]


class RecurrenceProse:
    """The step of an induction: why the difference of the two sides obeys a recurrence."""

    def __init__(self, induction: InductionOutline, claim: Statement, letter: Letters) -> None:
        self._induction, self._claim, self._letter = induction, claim, letter
        self._n = induction.variable
        self._relations = induction.relations
        self._written_out = operator_on(induction.coefficients, self._n, self._sequence("u"))
        # A short recurrence for one sum is written out each time; otherwise it gets a name.
        self._is_named = len(self._relations) > 1 or not fits(self._written_out, 0.7)

    def words(self) -> Words:
        several = len(self._relations) > 1
        return [
            self._operator() if self._is_named else [],
            [self._sum(r, i if several else None) for i, r in enumerate(self._relations, 1)],
            self._conclusion(),
        ]

    def _sequence(self, role: str, *rest: str, serial: int | None = None) -> Callable[[Expr], Expr]:
        return lambda place: self._letter(role, place, *rest, serial=serial)

    def _applied(self, term: Callable[[Expr], Expr]) -> Expr:
        if self._is_named:
            return node("mul", self._letter("L"), term(variable(self._n)))
        return operator_on(self._induction.coefficients, self._n, term)

    def _operator(self) -> Words:
        u, coefficients = self._sequence("u"), self._induction.coefficients
        opening: Words = [
            "For a function ",
            self._letter("u"),
            " of ",
            variable(self._n),
            ", write ",
        ]
        if fits(self._written_out, 3):
            return [opening, displayed(equals(self._applied(u), self._written_out)), ". "]
        names = [self._letter("p", self._n, serial=i) for i in range(len(coefficients))]
        definition = displayed(equals(self._applied(u), operator_on(names, self._n, u)))
        if not all(map(fits, coefficients)):
            return [opening, definition, f", where the coefficients are {_TOO_LONG}. "]
        values = [displayed(equals(*pair)) for pair in zip(names, coefficients, strict=True)]
        return [opening, definition, ", where ", [[v, ","] for v in values[:-1]], values[-1], ". "]

    def _sum(self, relation: Relation, serial: int | None) -> Words:
        n, k = self._n, relation.index
        s = self._letter("S", n, serial=serial)
        f, g, r = (self._letter(role, n, k, serial=serial) for role in "FGR")
        side = whole_side(relation, self._claim)
        if side:
            words: list[Words] = [
                "Let ",
                s,
                f" be the sum on the {side}, and ",
                f,
                " its summand. ",
            ]
        else:
            words = [_source(relation, self._claim), _given(s, resolved(relation.sum))]
            words += [". Let ", f, " be its summand. "]
        image = self._applied(self._sequence("F", k, serial=serial))
        difference = node("sub", self._letter("G", n, plus(k, 1), serial=serial), g)
        if relation.certificate == _ZERO:
            words += ["Then ", equals(image, _ZERO), ", so only the ends of the range count, and "]
            return [words, self._summed(relation, serial)]
        if relation.certificate is None:
            words += ["Creative telescoping of the inner sum gives ", _nested_mate(relation, g)]
            words += [", for which ", displayed(equals(image, difference)), " ", _FEWER_SUMS, ". "]
        else:
            words += ["Put ", _mate(self._letter, serial), ", where "]
            words += [_given(r, relation.certificate), ". Then "]
            words += [
                displayed(equals(image, difference)),
                ", as one sees on dividing by ",
                f,
                ". ",
            ]
        words += ["Summed over ", variable(k), ", the right side telescopes"]
        if relation.boundary == _ZERO:
            words.append(" and the boundary terms add up to zero, so ")
        else:
            words.append(". With the boundary terms this gives ")
        return [words, self._summed(relation, serial)]

    def _summed(self, relation: Relation, serial: int | None) -> Words:
        image = self._applied(self._sequence("S", serial=serial))
        if relation.boundary is None or not fits(relation.boundary):
            return ["a formula for ", image, f", which is {_TOO_LONG}. "]
        equation = equals(image, relation.boundary)
        where = self._range() if self._is_one_sum_against_closed_form() else []
        return [equation if self._is_named else displayed(equation), where, ". "]

    def _range(self) -> Words:
        bounds = [e for e in self._induction.conditions if e.op != "ne"]
        return [" for ", stated(bounds)] if bounds else []

    def _is_one_sum_against_closed_form(self) -> bool:
        sides = (self._claim.left, self._claim.right)
        with_sums = [side for side in sides if has_sum(side)]
        is_single = len(self._relations) == len(with_sums) == 1 and not self._induction.remainder
        return is_single and with_sums[0].op in ("sum", "sumall", "hyper")

    def _conclusion(self) -> Words:
        d = self._sequence("D")
        difference: Words = ["the difference ", d(variable(self._n)), " of the two sides "]
        recurrence = equals(self._applied(d), _ZERO)
        satisfies: Words = ["satisfies ", recurrence if self._is_named else displayed(recurrence)]
        if self._induction.remainder is not None:
            below = ", by the identity below. "
            return ["It follows that ", difference, satisfies, self._range(), below]
        if self._is_one_sum_against_closed_form():
            other = "right" if has_sum(self._claim.left) else "left"
            same = f"The {other} side of the identity satisfies the same recurrence. "
            return [same, self._wz_pair()]
        sides = {whole_side(relation, self._claim) for relation in self._relations}
        boundaries = {relation.boundary for relation in self._relations}
        if sides == {"left", "right"} and len(boundaries) == 1 and None not in boundaries:
            return ["So the two sides satisfy the same recurrence", self._range(), ". "]
        if self._relations:
            opening = "Comparing the remaining terms, we find that "
        elif has_sum(self._claim.left) or has_sum(self._claim.right):
            opening = "The certificate named below shows by telescoping that "
        elif any(e.op in ("call", "outside") for e in nodes(self._claim.left, self._claim.right)):
            opening = "From the recurrence of each term, "
        else:
            opening = "From the quotient of consecutive values of each term, "
        return [opening, difference, satisfies, self._range(), ". "]

    def _wz_pair(self) -> Words:
        certificate = self._induction.wz_certificate
        if certificate is None or not fits(certificate, 0.6):
            return []
        return ["In the terms of Wilf and Zeilberger, the certificate is ", certificate, ". "]
