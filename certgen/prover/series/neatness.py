"""A value as one would write it. This is formal: the result has yet to be proved."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from certgen.algebra.display import product_expr
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.expr.rewriting import ONE, total
from certgen.expr.sequences import rewritten
from certgen.expr.trees import collected, free_names, is_call, node, number
from certgen.kernel.series.formulas import apply
from certgen.kernel.statement import Expr
from certgen.prover.series.constants import in_plain_constants
from certgen.prover.series.setting import Setting
from certgen.prover.series.terms import Coefficients, factors_of, tidy
from certgen.summation.terms import HypergeometricTerm


def simplified(setting: Setting, e: Expr) -> Expr:
    e = in_plain_constants(setting, rewritten(e, _folded))
    e = rewritten(tidy(e, setting.integers), _folded)
    space = Coefficients([e], setting.integers)
    return total(_with_positive_factors(setting, space, term) for term in space.terms(e))


def _folded(e: Expr) -> Expr:
    if e.op in ("binomial", "pochhammer", "factorial", "harmonic", "pow"):
        e = replace(e, args=tuple(map(collected, e.args)))
        with suppress(NoValue, OutOfReach):
            if e.op != "pow" and not free_names(e):
                return number(evaluate(e, {}))
    if e.op == "binomial" and e.args[0] == e.args[1]:
        return ONE
    if e.op == "pochhammer" and e.args[0] == ONE:
        return node("factorial", e.args[1])
    if e.op == "pow" and is_call(e.args[0], "sqrt", 1) and e.args[1].value > 1:
        half, odd = divmod(e.args[1].value, 2)
        return node("mul", apply("pow", e.args[0].args[0], half), e.args[0] if odd else ONE)
    return e


def _with_positive_factors(setting: Setting, space: Coefficients, term: HypergeometricTerm) -> Expr:
    """With 1 - x for x - 1, where that is the one that is positive."""
    rest, turned = term.coefficient, []
    for factor, exponent in factors_of(rest):
        if free_names(e := space.expr(factor)) and setting.holds(apply("lt", e, 0)):
            turned.append((collected(space.expr(-factor)), exponent))
            rest /= (-factor) ** exponent
    return space.expr(product_expr(rest, [*turned, *((p.expr, e) for p, e in term.pieces)]))
