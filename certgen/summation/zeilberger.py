"""Zeilberger's algorithm: a recurrence for a (q-)hypergeometric summand, up to a difference."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from certgen.kernel.statement import Expr
from certgen.summation.telescope import Telescoper, telescope
from certgen.summation.terms import HypergeometricTerm, expr_of, ring_for, term_of
from certgen.syntax.inputs import Expression, Variable, as_expr, as_name

MAX_ORDER = 12


@dataclass(frozen=True)
class TelescopingRecurrence:
    """sum_i coefficients[i]*F(n+i,k) = G(n,k+1) - G(n,k), where G = certificate*F."""

    coefficients: tuple[Expr, ...]
    certificate: Expr

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1


def least_telescoper(
    term: HypergeometricTerm, variable: str, indices: Sequence[str], max_order: int = MAX_ORDER
) -> Telescoper | None:
    """The least telescoper for F(n), F(n+1), .... Its certificate multiplies term.core()."""
    core = term.core()
    ratios, step = {index: core.ratio(index) for index in indices}, None
    multipliers = [term.coefficient]
    while not (found := telescope(ratios, multipliers, indices)) and len(multipliers) <= max_order:
        step = step or core.ratio(variable)
        multipliers.append(multipliers[-1].shift(variable, 1) * step)
    return found


def zeilberger(
    summand: Expression, variable: Variable = "n", index: Variable = "k", max_order: int = MAX_ORDER
) -> TelescopingRecurrence | None:
    """The recurrence of least order, or None if there is none up to `max_order`.

    For r = 0, 1, ..., Gosper's algorithm is run on a_0*F(n,k) + ... + a_r*F(n+r,k), with the a_i
    as further unknowns, in which its equation is linear.

    This is an identity of rational functions, and not yet a fact about a sum: poles and boundary
    terms are not looked at. Raises NotHypergeometric.

    >>> found = zeilberger("binomial(n,k)^2")
    >>> print(*found.coefficients, sep=", ")
    -2*(2*n + 1), n + 1
    >>> print(found.certificate)
    k^2*(2*k - 3*n - 3)/(n - k + 1)^2
    """
    summand, variable, index = as_expr(summand), as_name(variable), as_name(index)
    term = term_of(summand, ring_for([summand], [variable, index]))
    if not term.coefficient:
        return TelescopingRecurrence((Expr("num", value=1),), Expr("num"))
    found = least_telescoper(term, variable, [index], max_order)
    if found is None:
        return None
    certificate = expr_of(found.certificate[0] / term.coefficient)
    return TelescopingRecurrence(tuple(map(expr_of, found.coefficients)), certificate)
