"""Conditions on integers go to `omega`, with the facts about products that it cannot find.

To `omega` each way of writing a product is another unknown, while the kernel multiplies out. So
every product is first shown equal to its expansion. A quotient that is always exact, such as
k*(k-1)/2, also needs a proof that it is.
"""

from __future__ import annotations

from fractions import Fraction

from certgen.emit.lean.layout import PRODUCT
from certgen.emit.lean.mathlib.indices import is_linear
from certgen.fill.lean.replay.expansion import (
    Expansion,
    collect,
    denominator,
    numerator,
    plus,
    replaced,
    scaled,
    times,
)
from certgen.fill.lean.replay.printer import Printer
from certgen.kernel.affine import is_integer_valued, negation
from certgen.kernel.goals import Goal
from certgen.kernel.terms import Term, fresh_name, integer, make, variable


def by_omega(printer: Printer, goal: Goal, condition: Term | None = None) -> str:
    """A proof of the condition from the goal's facts, or else of anything linear that follows."""
    if condition is not None and condition.op == "eq" and condition.args[0] is condition.args[1]:
        return "rfl"
    terms = goal.facts if condition is None else (*goal.facts, condition)
    if all(map(is_linear, terms)):
        return "by omega"
    hints = _Hints(printer, goal)
    for term in terms:
        if not is_linear(term):
            hints.expand_parts(term)
    return "by " + "".join(f"have {fact}; " for fact in hints.facts) + "omega"


class _Hints:
    def __init__(self, printer: Printer, goal: Goal) -> None:
        self.printer, self.goal = printer, goal
        self.facts: dict[str, None] = {}  # in order: the proof of one may need those before it

    def expand_parts(self, term: Term) -> list[Expansion]:
        parts = [self._expand(arg) for arg in term.args]
        if term.op in ("even", "odd"):
            self._quotient(parts[0], 2)
        return parts

    def _expand(self, term: Term) -> Expansion:
        parts = self.expand_parts(term)
        if term.op == "int":
            return collect([((), term.atom)])
        if term.op in ("add", "sub"):
            return plus(parts[0], parts[1], 1 if term.op == "add" else -1)
        if term.op == "neg":
            return scaled(parts[0], -1)
        if term.op == "mul":
            return self._product(term, *parts)
        if term.op == "floor":
            return self._quotient(parts[0], term.args[1].atom)
        if term.op == "if":
            for test, branch in ((term.args[0], 1), (negation(term.args[0]), 2)):
                if self.goal.implies(test):
                    return parts[branch]
        return _unknown(term)

    def _product(self, term: Term, a: Expansion, b: Expansion) -> Expansion:
        product, u, v = times(a, b), denominator(a), denominator(b)
        factors, expanded = (numerator(a), numerator(b)), numerator(scaled(product, u * v))
        if all(arg.free for arg in term.args) and expanded is not term:
            arguments = (*term.args, *factors, expanded)
            if u * v == 1:
                head = self.printer.applied("Index.product", *arguments)
                pairs = zip(term.args, factors, strict=True)
                sides = " ".join("rfl" if old is new else "(by omega)" for old, new in pairs)
                proof = f"{head} {sides} (by ring)"
            else:
                head = self.printer.applied("Index.scaled_product", *arguments)
                proof = f"{head} {u} {v} {u * v} (by omega) (by omega) (by ring) (by omega)"
            self.facts[f":= {proof}"] = None
        return product

    def _quotient(self, p: Expansion, divisor: int) -> Expansion:
        """The floor of p / divisor. It is exact where the kernel takes it to be."""
        varying = collect((monomial, c / divisor) for monomial, c in p.items() if monomial)
        if not is_integer_valued({tuple(map(repr, m)): c for m, c in varying.items()}):
            return _unknown(make("floor", numerator(p), integer(divisor * denominator(p))))
        self._show_integer(varying)
        return plus(varying, collect([((), p.get((), 0) // divisor)]))

    def _show_integer(self, p: Expansion) -> None:
        c = denominator(p)
        fractional = [monomial for monomial, d in p.items() if d.denominator > 1]
        if all(monomial in ((monomial[0],), (monomial[0],) * 2) for monomial in fractional):
            # What is left is a sum of halves such as k*(k+1)/2, which have a lemma of their own.
            for monomial in fractional:
                self.facts[":= " + self.printer.applied("Index.square", monomial[0])] = None
        else:
            claim = f"{self.printer.text(numerator(p), PRODUCT)} % {c} = 0"
            self.facts[f": {claim} := {self._divides(c, scaled(p, c))}"] = None

    def _divides(self, c: int, p: Expansion) -> str:
        """A proof that c divides each value of p, by induction on its unknowns."""
        printer, quotient = self.printer, scaled(p, Fraction(1, c))
        if denominator(quotient) == 1:
            return printer.applied("Index.multiple", integer(c), numerator(quotient)) + " (by ring)"
        unknown = next(m[0] for m, d in quotient.items() if m and d.denominator > 1)
        index = variable(fresh_name(tuple(numerator(p).free)))
        name, f = printer.name(index.atom), replaced(p, unknown, _unknown(index))
        following = replaced(f, index, collect([((index,), 1), ((), 1)]))
        head = f"Index.by_steps {c} (fun ({name} : ℤ) => {printer.text(numerator(f))})"
        base, step = (
            self._divides(c, replaced(f, index, {})),
            self._divides(c, plus(following, f, -1)),
        )
        return f"{printer.applied(head, unknown)} (by ring) ({base}) (fun {name} => {step})"


def _unknown(term: Term) -> Expansion:
    return collect([((term,), 1)])
