"""Sequences in SymPy: its own functions where it has them, and for the others a new one."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from typing import Any

import sympy

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.expr.sequences import call
from certgen.expr.trees import collected, node, number, outside
from certgen.kernel.statement import Definition, Expr
from certgen.syntax.errors import Misread
from certgen.syntax.lets import built_in
from certgen.syntax.library import LIBRARY


@cache
def function_of(definition: Definition) -> Any:
    name = definition.name
    if name in LIBRARY and built_in(name).definition == definition:
        own = sympy.assoc_laguerre if name == "laguerre" else getattr(sympy, name, None)
        if own is not None:  # unasked, it would refuse a negative index, or rewrite P(n, 0)
            return lambda m, *rest: own(m, *rest, evaluate=bool(m.is_Integer and m >= 0))

    def at_numbers(_: type, *args: Any) -> Any:
        if not all(arg.is_Rational for arg in args):
            return None
        try:
            value = evaluate(call(definition, *(number(Fraction(a.p, a.q)) for a in args)), {})
        except (NoValue, OutOfReach):
            return None
        return sympy.Rational(value.numerator, value.denominator)

    members = {"definition": definition, "eval": classmethod(at_numbers)}
    return type(name, (sympy.Function,), members)


def sympy_call(name: str, args: list[Expr], is_natural: bool) -> Expr:
    """What SymPy means by a function that is built in here. `is_natural` is of its index."""
    sequence, (m, *rest) = built_in(name), args
    is_plain_laguerre = name == "laguerre" and len(args) == 2
    if len(args) + is_plain_laguerre != len(sequence.parameters):
        raise Misread(f"SymPy's {name} with {len(args)} arguments is outside the language")
    mirrored = collected(node("sub", number(-1), m))
    forward = sequence.at([m, *[number(0)] * is_plain_laguerre, *rest])
    if is_natural or not (name == "legendre" or is_plain_laguerre):
        return forward
    if is_plain_laguerre:
        reflection = sequence.at([mirrored, number(0), node("neg", *rest)])
        backward = node("mul", outside("exp", *rest), reflection)
    else:
        backward = sequence.at([mirrored, *rest])
    return node("if", node("ge", m, number(0)), forward, backward)
