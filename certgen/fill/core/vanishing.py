"""Finds where a divisor in the integer variables is 0, so that the quotient is 0 too."""

from __future__ import annotations

from certgen.expr.trees import node as expr
from certgen.fill.core.indices import index, is_linear
from certgen.fill.core.naming import Names
from certgen.fill.core.polynomials import ZERO, as_expr, polynomial_of, substituted
from certgen.fill.core.proofs import Proof, Rule, Tactic, rule
from certgen.fill.core.real_algebra import cofactor_of, factors_of
from certgen.fill.core.scope import Vicinity, is_affine
from certgen.fill.core.tree import INT, NAT, Node
from certgen.kernel.affine import IndexPoly


def zero(node: Node, scope: Vicinity, names: Names) -> Proof | None:
    """A proof that a divisor is 0 here, or None if it has no affine factor that can vanish."""
    prefix = f"{node.type}_zero"
    if node.op == "cast" and not is_affine(node):
        inner = zero(node.args[0], scope, names)
        return rule(f"{node.type}_of_{node.args[0].type}", inner) if inner else None
    if node.op == "mul" and not is_affine(node):
        for side, factor in zip(("left", "right"), node.args, strict=True):
            if inner := zero(factor, scope, names):
                return rule(f"{prefix}_{side}", inner)
        return None
    if node.op == "pow" and node.args[1].type == NAT and is_affine(node.args[1]):
        inner = zero(node.args[0], scope, names)
        if inner and scope.decide(expr("gt", scope.affine(node.args[1]), ZERO)):
            return rule(f"{prefix}_pow", inner, Tactic.INTEGERS)
        return None
    if node.form == "choose" and all(map(is_affine, node.args)):
        inside = scope.decide(expr("ge", *map(scope.affine, node.args)))
        return None if inside else rule("nat_zero_choose", Tactic.INTEGERS)
    if not is_linear(node):
        return _by_factoring(node, scope, names)
    e, proof = index(node, scope)
    if scope.decide(expr("ne", e, ZERO)):
        return None
    return Rule(f"{node.type}_vanishes", (proof, Tactic.INTEGERS), e)


def _by_factoring(node: Node, scope: Vicinity, names: Names) -> Proof | None:
    """For a divisor such as `k ^ 2 + k`."""
    variables = [part for part in node.walk() if part.op == "var"]
    in_integers = all(part.type in (NAT, INT) and part.form != "entry" for part in variables)
    p = polynomial_of(node, scope.names) if in_integers else None
    if not p:
        return None
    # Casts can be pushed only as far as the variables that the divisor itself has.
    own: dict[str, IndexPoly] = {
        scope.names[v.name]: {(names.as_written(scope.names[v.name], v.type),): 1}
        for v in variables
    }
    for factor in factors_of(p)[1]:
        if max(map(len, factor)) == 1 and not scope.decide(expr("ne", as_expr(factor), ZERO)):
            j, rest = (as_expr(substituted(q, own)) for q in (factor, cofactor_of(p, factor) or {}))
            return Rule("zero_factor", (Tactic.CASTS, Tactic.INTEGERS), j, rest)
    return None
