"""What is known about the integers at a place in a statement, and the affine terms read there."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from certgen.expr.trees import node as expr
from certgen.expr.trees import number
from certgen.fill.core.polynomials import ONE, ZERO, as_term, collected, floor_of, polynomial
from certgen.fill.core.proofs import Cited
from certgen.fill.core.tree import COMPARISONS, INT, NAT, Node, Untranslatable
from certgen.kernel.affine import NEGATION, Facts, IndexPoly, eliminate, facts_from, index_add
from certgen.kernel.statement import Expr

AFFINE = ("num", "var", "cast", "add", "sub", "neg", "succ", "pred", "min", "max", "to_nat", "abs")


class Undecided(Exception):
    """What a term means depends on `condition`. The nearest value around it splits into cases."""

    def __init__(self, condition: Expr) -> None:
        self.condition = condition


def negated(condition: Expr) -> Expr:
    return Expr(NEGATION[condition.op], condition.args)


def _gaps(comparison: Expr) -> tuple[IndexPoly, IndexPoly]:
    gap = polynomial(Expr("sub", comparison.args), {})
    return gap, index_add({}, gap, -1)


def _is_numeral(node: Node) -> bool:
    return node.op == "num" or (node.op in ("neg", "cast") and _is_numeral(node.args[0]))


def is_affine(node: Node) -> bool:
    """Whether `lia` and `omega` understand all of the term."""
    if node.type not in (NAT, INT) or node.form in ("fixpoint", "natural_floor", "absolute"):
        return False
    if node.op == "mul" and not any(map(_is_numeral, node.args)):
        return False
    if node.op in ("div", "mod"):
        return node.args[1].op == "num" and node.args[1].value > 0 and is_affine(node.args[0])
    return node.op in (*AFFINE, "mul") and all(map(is_affine, node.args))


@dataclass(frozen=True)
class Vicinity:
    names: Mapping[str, str]  # the kernel's name for each of the user's variables
    conditions: tuple[Expr, ...] = ()
    values: Mapping[str, Expr] = field(default_factory=dict)  # what replaces a kernel variable
    equations: tuple[tuple[str, Cited], ...] = ()  # from which those of the parameters follow

    @property
    def facts(self) -> Facts:
        return facts_from(tuple(map(as_term, self.conditions)))

    def given(self, *conditions: Expr) -> Vicinity:
        return replace(self, conditions=(*self.conditions, *conditions))

    def implies(self, condition: Expr) -> bool:
        if condition in self.conditions or self.facts.imply(as_term(condition)):
            return True
        gaps = (gap for known in self.conditions if known.op == "ne" for gap in _gaps(known))
        return condition.op == "ne" and _gaps(condition)[0] in gaps

    def variable(self, name: str) -> Expr:
        """What the user's variable is for the kernel."""
        return self.values.get(self.names[name]) or Expr("var", name=self.names[name])

    def sharpened(self, condition: Expr) -> Expr:
        """An equation or its denial as an inequality, if one side is known to be the smaller."""
        if condition.op in ("eq", "ne"):
            for known, equal in (("ge", "le"), ("le", "ge")):
                if self.implies(Expr(known, condition.args)):
                    return Expr(equal if condition.op == "eq" else NEGATION[equal], condition.args)
        return condition

    def decide(self, condition: Expr) -> bool:
        for test in (condition, self.sharpened(condition)):
            if self.implies(test) or self.implies(negated(test)):
                return self.implies(test)
        raise Undecided(test)

    def bounds(self, name: str) -> tuple[int | None, int | None]:
        rows = eliminate(self.facts.rows, (name,)) or []
        lower = [-constant for terms, constant in rows if terms == (((name,), 1),)]
        upper = [constant for terms, constant in rows if terms == (((name,), -1),)]
        return max(lower, default=None), min(upper, default=None)

    def affine(self, node: Node) -> Expr:
        """The value of a term for which `is_affine` holds."""
        if node.op == "num":
            return number(node.value)
        if node.op == "var":
            return self.variable(node.name)
        a, *rest = map(self.affine, node.args)
        b = rest[0] if rest else ONE
        if node.op == "cast":
            return a
        if node.op in ("min", "max"):
            return a if self.decide(expr("le", a, b)) == (node.op == "min") else b
        if node.op in ("to_nat", "abs") and self.decide(expr("ge", a, ZERO)):
            return a
        if node.op in ("abs", "neg"):
            return collected(expr("neg", a))
        if node.op == "to_nat":
            return ZERO
        if node.op in ("div", "mod"):
            quotient = number(a.value // b.value) if a.op == "num" else floor_of(a, b.value)
            return (
                quotient
                if node.op == "div"
                else collected(expr("sub", a, expr("mul", b, quotient)))
            )
        op = {"succ": "add", "pred": "sub"}.get(node.op, node.op)
        if op == "sub" and node.type == NAT and not self.decide(expr("ge", a, b)):
            return ZERO
        return collected(expr(op, a, b))

    def condition(self, node: Node) -> Expr:
        """A comparison or a parity test of affine terms, or the denial of one."""
        if node.op == "not":
            return negated(self.condition(node.args[0]))
        if node.op not in (*COMPARISONS, "even", "odd") or not all(map(is_affine, node.args)):
            raise Untranslatable(f"the condition `{node.text}` is not linear in integer variables")
        if node.op in ("eq", "ne"):
            rest, residue = node.args
            by_two = rest.op == "mod" and rest.args[1].value == 2
            if by_two and residue.op == "num" and residue.value < 2:
                odd = (residue.value == 1) == (node.op == "eq")
                return expr("odd" if odd else "even", self.affine(rest.args[0]))
        return Expr(node.op, tuple(map(self.affine, node.args)))

    def holds(self, node: Node) -> bool:
        if node.op in ("and", "or"):
            return (all if node.op == "and" else any)(map(self.holds, node.args))
        if node.op == "not":
            return not self.holds(node.args[0])
        return self.decide(self.condition(node))
