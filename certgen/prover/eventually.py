"""Simplifies an expression for large values of a variable, without keeping the proof."""

from __future__ import annotations

from certgen.algebra.display import product_expr
from certgen.evaluation.support import with_supports
from certgen.expr.base import base_parameter
from certgen.expr.index import Index
from certgen.expr.readback import expr_of, inequality, with_plain_parameters
from certgen.expr.rewriting import substituted, total
from certgen.expr.trees import node, number, variable
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import Term, substitute
from certgen.prover.context import Context, Library
from certgen.prover.forms import Form, sorted_summands
from certgen.prover.reduction import reduced, settle_signs
from certgen.prover.region import irredundant
from certgen.prover.signals import Residue, Split
from certgen.runtime.errors import Stuck

MAX_CASES = 200


def form_expr(form: Form) -> Expr:
    return total(
        product_expr(r, [(expr_of(atom), e) for atom, e in monomial])
        for monomial, r in sorted_summands(form)
    )


def simplify_eventually(e: Expr, name: str, conditions: tuple[Expr, ...] = ()) -> tuple[Expr, int]:
    """(simpler, n0): like sums merged and telescoped, and equal to `e` for name >= n0.

    `conditions` are inequalities. Where other variables matter, the answer has an `if`.
    """
    return _simplified(e, name, (*conditions, node("ge", variable(name), number(0))))


def simplify_everywhere(e: Expr, conditions: tuple[Expr, ...]) -> Expr:
    """As `simplify_eventually`, with an `if` for small values too."""
    return _simplified(e, None, conditions)[0]


def _simplified(e: Expr, name: str | None, conditions: tuple[Expr, ...]) -> tuple[Expr, int]:
    statement, true_names = with_plain_parameters(
        with_supports(Statement(e, number(0), conditions))
    )
    meaning = Meaning(statement)
    library = Library(meaning.parameters, base_parameter(statement))
    context = library.context(meaning.integers, meaning.facts + meaning.conditions)
    simpler, start = _Simplification(name).within(context, meaning.left)
    return substituted(simpler, {new: variable(old) for new, old in true_names.items()}), start


class _Simplification:
    def __init__(self, name: str | None) -> None:
        self.name, self.cases = name, 0

    def within(self, context: Context, term: Term) -> tuple[Expr, int]:
        self.cases += 1
        if self.cases > MAX_CASES:
            raise Stuck("the expression has too many cases")
        for wall in context.walls:
            units = [name for name in wall.names if abs(wall.slope(name)) == 1]
            if units and context.implies(-wall):
                name = max(units, key=lambda unit: unit != self.name)
                value = Index.named(name) - wall * wall.slope(name)
                return self._replaced(context, term, name, value)
        try:
            form = reduced(context, term).form
            settle_signs(context, form)
        except Split as request:
            return self._split(context, term, request.index)
        except Residue as request:
            return self._by_residue(context, term, request.name, request.modulus)
        return form_expr(form), 0

    def _replaced(self, context: Context, term: Term, name: str, value: Index) -> tuple[Expr, int]:
        walls = irredundant([wall.replace(name, value) for wall in context.walls])
        inner = context.library.context(context.variables, tuple(w.nonnegative for w in walls))
        return self.within(inner, substitute(term, {name: value.term}))

    def _split(self, context: Context, term: Term, index: Index) -> tuple[Expr, int]:
        if self.name is not None and index.names == [self.name] and index.is_affine:
            large = index if index.slope(self.name) > 0 else -index - 1
            simpler, start = self.within(context.given(large.nonnegative), term)
            return simpler, max(start, -(large.constant // large.slope(self.name)))
        (yes, a), (no, b) = (
            self.within(context.given(side.nonnegative), term) for side in (index, -index - 1)
        )
        return (yes if yes == no else node("if", inequality(index), yes, no)), max(a, b)

    def _by_residue(self, context: Context, term: Term, name: str, size: int) -> tuple[Expr, int]:
        v, result, start = variable(name), None, 0
        quotient = node("floor", node("div", v, number(size)))
        for remainder in reversed(range(size)):
            case, least = self._replaced(context, term, name, Index.named(name) * size + remainder)
            start = max(start, (least - 1) * size + remainder + 1 if name == self.name else least)
            case = substituted(case, {name: quotient})
            whole = total([node("mul", number(size), quotient), number(remainder)])
            test = node("even", v) if size == 2 else node("eq", v, whole)
            result = case if result in (None, case) else node("if", test, case, result or case)
        return result or number(0), start
