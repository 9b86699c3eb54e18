"""What the variables of a statement stand for."""

from __future__ import annotations

from certgen.expr.trees import affine, walk
from certgen.kernel.statement import Expr, Statement, variable_uses


def _is_curved(exponent: Expr) -> bool:
    products = (e for e in walk(exponent) if e.op in ("mul", "pow", "binomial"))
    return any(affine(e) is None and any(variable_uses(e)) for e in products)


def base_parameter(statement: Statement) -> str | None:
    """The parameter that plays q: a q-atom's base, or else the x of 1/(1 - x^k) or x^(k^2)."""
    parameters = statement.variables()[1]
    parts = [e for side in (statement.left, statement.right) for e in walk(side)]
    bases = [e.args[1] for e in parts if e.op == "qpochhammer"]
    bases += [e.args[2] for e in parts if e.op == "qbinomial"]
    divisors = (d for e in parts if e.op == "div" for d in walk(e.args[1]))
    terms = (t for d in divisors if d.op in ("add", "sub") for t in walk(d))
    bases += [t.args[0] for t in terms if t.op == "pow" and any(variable_uses(t.args[1]))]
    bases += [e.args[0] for e in parts if e.op == "pow" and _is_curved(e.args[1])]
    return next((n for base in bases for n, _ in variable_uses(base) if n in parameters), None)
