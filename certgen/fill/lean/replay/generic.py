"""The kernel's rule `monomial`, for parameters whose monomials are linearly independent."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce

from certgen.emit.lean.layout import bracketed, call, typed, variable_name
from certgen.fill.lean.replay.abstraction import AlgebraLemmas
from certgen.fill.lean.replay.omega import by_omega
from certgen.fill.lean.replay.printer import Printer
from certgen.kernel.goals import Goal
from certgen.kernel.nonzero import laurent_monomials
from certgen.kernel.terms import ONE, ZERO, Term, cast, compare, integer, leaf, make, variable

Monomials = list[tuple[Term, dict[str, Term]]]
INDEPENDENT = "h_generic"


def monomials_of(values: Iterable[str]) -> str:
    """The family of all Laurent monomials in the values, each given as an argument's text."""
    return reduce(lambda family, x: f"extend {bracketed(family)} {x}", values, "unit")


class GenericParameters:
    """What every lemma about parameters assumes, and the lemmas that use the assumption."""

    def __init__(self, parameters: Sequence[str], algebra: AlgebraLemmas) -> None:
        self.parameters, self.algebra = parameters, algebra
        names = [variable_name(x) for x in parameters]
        assumption = f"({INDEPENDENT} : Independent ({monomials_of(names)}))"
        self.binders = [*typed(names, "ℝ"), assumption] if names else []
        self.arguments = [*names, INDEPENDENT] if names else []
        self._names: dict[object, str] = {}

    def parameter_nonzero(self, x: Term) -> str:
        lemma = self._lemma(x, [(ONE, {x.atom: integer(1)})], [], {})
        return call(lemma, "Nonzero.of_real 1 (by omega)")

    def polynomial_nonzero(self, printer: Printer, goal: Goal, coefficient: str) -> str:
        """`coefficient` proves that the first coefficient is not 0."""
        (_, first), *others = laurent_monomials(goal.left)
        places, gaps = [], []
        for _, other in others:
            x = next(x for x in first | other if goal.implies(_gap(first, other, x)))
            places.append(x)
            gaps.append(by_omega(printer, goal, _gap(first, other, x)))
        indices: dict[Term, Term] = {}
        shape = _with_variables(goal.left, indices)
        lemma = self._lemma(shape, laurent_monomials(shape), places, indices)
        return call(printer.applied(lemma, *indices.values()), *gaps, coefficient)

    def _lemma(
        self, term: Term, monomials: Monomials, places: list[str], indices: Iterable[Term]
    ) -> str:
        """`places` names, for each later monomial, a parameter in which the first one differs."""
        key = term, tuple(places)
        if key not in self._names:
            printer = Printer(self.parameters, {index: index.atom for index in indices})
            (c, first), *others = monomials
            binders = [*self.binders, *typed([index.atom for index in indices], "ℤ")]
            for position, ((_, other), x) in enumerate(zip(others, places, strict=True), 1):
                binders.append(f"(g_{position} : {printer.text(_gap(first, other, x))})")
            binders.append(f"(h_first : {printer.text(c)} ≠ 0)")
            proof = self._proof(printer, term, monomials, places)
            claim = f"{printer.text(term)} ≠ 0"
            self._names[key] = self.algebra.declarations.add("nonzero", binders, claim, proof)
        return " ".join([self._names[key], *self.arguments])

    def _proof(self, printer: Printer, term: Term, monomials: Monomials, places: list[str]) -> str:
        laws: dict[tuple[Term, Term], str] = {}
        heads, total = [], ZERO
        for c, exponents in reversed(monomials):
            product, vector = ONE, "()"
            for name in self.parameters:
                x, e = leaf("param", name), exponents.get(name, integer(0))
                product, vector = (
                    product * make("pow", x, e),
                    f"({vector}, ({printer.text(e)} : ℤ))",
                )
                if e.op == "int":
                    law = printer.applied("Law.pow_literal", x, e, e)
                    laws[make("pow", x, e), make("npow", x, e)] = call(law, "by omega")
            total = c * product + total
            heads.append(f"{printer.applied('', c.args[0])} {vector}")
        first, rest = monomials[0][1], "Generic.nil"
        for head, position in zip(heads, range(len(places), 0, -1), strict=False):
            place, other = places[position - 1], monomials[position][1]
            gap = _gap(other, first, place)
            differs = call(printer.applied("Generic.last_ne", *gap.args), "by omega")
            for _ in self.parameters[self.parameters.index(place) + 1 :]:
                differs = call("Generic.first_ne", differs)
            rest = call(f"Generic.cons{head}", differs, rest)
        nonzero = call(f"Generic.nonzero {INDEPENDENT}{heads[-1]}", "h_first", rest)
        return call("Rule.ne_via", self.algebra.use(printer, (term, total), laws), nonzero)


def _gap(a: dict[str, Term], b: dict[str, Term], x: str) -> Term:
    return compare(a.get(x, integer(0)), "ne", b.get(x, 0))


def _with_variables(term: Term, indices: dict[Term, Term]) -> Term:
    """The polynomial with a new variable for each coefficient and each integer exponent."""
    if term.op in ("cast", "pow"):
        new = variable(f"i_{len(indices) + 1}")
        indices[new] = term.args[-1]
        return cast(new) if term.op == "cast" else make("pow", term.args[0], new)
    if term.op == "npow":
        return term
    return make(term.op, *[_with_variables(arg, indices) for arg in term.args])
