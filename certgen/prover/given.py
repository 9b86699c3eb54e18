"""Tests a WZ certificate that the user brings, and says why it fails if it does."""

from __future__ import annotations

from certgen.algebra.display import expr_of
from certgen.expr.rewriting import has_sum
from certgen.expr.trees import free_names, node, number
from certgen.kernel.statement import Expr, Statement
from certgen.runtime.errors import Stuck
from certgen.summation.nests import summands_of
from certgen.summation.terms import NotHypergeometric, rational_of, ring_for, term_of

RESIDUAL_LENGTH = 200


def check_given(statement: Statement, certificate: Expr) -> str:
    """The variable n in which F(n+1,k) - F(n,k) = G(n,k+1) - G(n,k) holds, with G = R*F.

    F is the summand over the closed form, or the summand alone if that is 0. Raises Stuck if the
    equation holds in no variable. Up to a term that telescopes by itself it has one solution, so
    an induction on that variable is the completion of this certificate.
    """
    naturals = statement.variables()[0]
    sides = sorted((statement.left, statement.right), key=has_sum)
    try:
        summands = summands_of(sides[1], naturals, naturals[0])[1] if naturals else []
        if has_sum(sides[0]) or [len(summand.sums) for summand in summands] != [1]:
            raise Stuck("a WZ certificate needs one sum on one side and a closed form on the other")
        summand, (k,) = summands[0].term.as_expr(), summands[0].indices
        f = summand if sides[0] == number(0) else node("div", summand, sides[0])
        strangers = free_names(certificate) - free_names(f) - {k, *naturals}
        if strangers:
            raise Stuck(f"the given certificate has the variable {min(strangers)}, which F lacks")
        ring = ring_for([f, certificate], [k, *naturals])
        term, r = term_of(f, ring), rational_of(certificate, ring)
        difference = r.shift(k, 1) * term.ratio(k) - r
    except NotHypergeometric as fault:
        raise Stuck(f"the given certificate cannot be used: {fault}") from None
    complaints = []
    for n in naturals:
        try:
            step = term.ratio(n) - 1
        except NotHypergeometric as fault:
            complaints.append(str(fault))
            continue
        if step == difference:
            return n
        residual = str(expr_of(step - difference))
        size = residual if len(residual) < RESIDUAL_LENGTH else "not zero"
        equation = f"F({n}+1,{k}) - F({n},{k}) = G({n},{k}+1) - G({n},{k})"
        hint = "; its negative is a WZ certificate" if step == -difference else ""
        complaints.append(f"{equation} fails for G = R*F: the difference over F is {size}{hint}")
    raise Stuck(f"the given certificate is not a WZ certificate, where F = {f}: {complaints[0]}")
