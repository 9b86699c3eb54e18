"""Which parameter plays q. The search and the prover must agree on it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from certgen.expr.trees import affine, free_names, walk
from certgen.kernel.statement import Expr, Statement, variable_uses

BASE_POSITIONS = {"qpochhammer": 1, "qbinomial": 2}


def base_among(
    exprs: Iterable[Expr], parameters: Collection[str], as_one_term: bool = False
) -> str | None:
    """A q-product's base, or else the x of 1/(1 - x^k) or of x^(k^2).

    With `as_one_term`, failing those, the x of 1 + x^k, which is otherwise two terms.
    """
    parts = [part for e in exprs for part in walk(e)]
    bases = [e.args[BASE_POSITIONS[e.op]] for e in parts if e.op in BASE_POSITIONS]
    bases += _added_bases(d for e in parts if e.op == "div" for d in walk(e.args[1]))
    bases += [e.args[0] for e in parts if e.op == "pow" and _is_curved(e.args[1])]
    if as_one_term:
        bases += (base for base in _added_bases(parts) if base.op == "var")
    return next((n for base in bases for n, _ in variable_uses(base) if n in parameters), None)


def base_parameter(statement: Statement) -> str | None:
    return base_among((statement.left, statement.right), statement.variables()[1])


def _added_bases(parts: Iterable[Expr]) -> Iterator[Expr]:
    """Those of the powers with a variable exponent inside a sum or a difference."""
    inside = (term for e in parts if e.op in ("add", "sub") for term in walk(e))
    return (e.args[0] for e in inside if e.op == "pow" and free_names(e.args[1]))


def _is_curved(exponent: Expr) -> bool:
    products = (e for e in walk(exponent) if e.op in ("mul", "pow", "binomial"))
    return any(affine(e) is None and free_names(e) for e in products)
