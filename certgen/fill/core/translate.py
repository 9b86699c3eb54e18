"""Translates a term to the kernel's language, and proves that its cast to the reals is that term.

The kernel's rendering of the result has the same shape, node for node, so each step is one
congruence lemma of the bridge library, named for the type and the construct.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from certgen.expr.trees import node as expr
from certgen.expr.trees import number
from certgen.fill.core.indices import compared, divides, index, is_index, is_linear, positive
from certgen.fill.core.naming import Names
from certgen.fill.core.polynomials import ONE, ZERO, as_expr, polynomial_of, substituted
from certgen.fill.core.proofs import Assume, Proof, Reals, Recursion, Rule, Sum, Tactic, rule
from certgen.fill.core.scope import Undecided, Vicinity, is_affine, negated
from certgen.fill.core.tree import COMPLEX, INT, NAT, Node, Untranslatable, as_integer
from certgen.fill.core.vanishing import zero
from certgen.kernel.affine import index_add
from certgen.kernel.limits import MAX_DEGREE
from certgen.kernel.statement import ARGUMENTS, Expr

MAX_CASES = 60
PRODUCT_FORMS = ("series", "nat_range", "nat_Icc")
Translation = tuple[Expr, Proof]


class Translator:
    def __init__(self, names: Names) -> None:
        self.names = names
        self._cases = 0

    def value(self, node: Node, scope: Vicinity) -> Translation:
        try:
            return self._value(node, scope)
        except Undecided as undecided:
            test = undecided.condition
        self._cases += 1
        if self._cases > MAX_CASES:
            raise Untranslatable(f"the statement splits into more than {MAX_CASES} cases")
        (a, yes), (b, no) = (self.value(node, scope.given(c)) for c in (test, negated(test)))
        return expr("if", test, a, b), rule("in_cases", Assume((), 1, yes), Assume((), 1, no))

    def _congruence(self, op: str, name: str, node: Node, scope: Vicinity) -> tuple[Expr, Rule]:
        """For a construct of the kernel's, each argument as an index or a value as it needs."""
        kinds = ARGUMENTS[op]
        translated = [
            index(arg, scope) if kind == "i" else self.value(arg, scope)
            for arg, kind in zip(node.args, kinds, strict=False)
        ]
        args, premises = zip(*translated, strict=True)
        return Expr(op, args), Rule(f"{node.type}_{name}", premises)

    def _value(self, node: Node, scope: Vicinity) -> Translation:
        op, type_ = node.op, node.type
        if type_ == COMPLEX:
            raise Untranslatable("the statement is over ℂ, and proofs are written over the reals")
        if type_ in (NAT, INT) and (
            is_affine(node) or (op in ("div", "floor", "to_nat") and is_index(node))
        ):
            e, proof = index(node, scope)
            if e.op in ("num", "var", "floor"):
                return e, rule(f"{type_}_leaf", proof)
            return e, Rule(f"{type_}_via", (proof, Tactic.CASTS), e)
        if op == "var":
            is_solved = scope.names[node.name] in scope.values
            reason = Reals(0, (), scope.equations) if is_solved else Tactic.SAME
            return scope.variable(node.name), reason
        if op in ("num", "decimal") or (op == "neg" and node.args[0].op == "num"):
            parts = tuple(number(arg.value) for arg in node.args)
            e = Expr("div" if op == "decimal" else op, parts, value=node.value)
            return e, Tactic.NUMERAL
        if op == "cast":
            e, proof = self.value(node.args[0], scope)
            return e, rule(f"{type_}_of_{node.args[0].type}", proof)
        if op == "if":
            truth = scope.holds(node.args[0])
            e, proof = self.value(node.args[1 if truth else 2], scope)
            return e, rule(f"{type_}_{'then' if truth else 'else'}", Tactic.INTEGERS, proof)
        if node.form == "fixpoint":
            return self._fixpoint(node, scope)
        if op == "sub" and type_ == NAT:
            exact, order = compared(node, scope)
            if not exact:
                return ZERO, rule("nat_sub_zero", order)
            e, proof = self._congruence(op, op, node, scope)
            return e, replace(proof, premises=(*proof.premises, order))
        if op in ("add", "sub", "mul", "neg"):
            return self._congruence(op, op, node, scope)
        if op in ("div", "inv"):
            return self._quotient(node, scope)
        if op == "pow":
            return self._power(node, scope)
        if op == "sum":
            e, first, last, summand = self._sum(node, scope)
            return e, Sum(type_, node.form, first, last, summand)
        return self._function(node, scope)

    def _function(self, node: Node, scope: Vicinity) -> Translation:
        op = node.op
        if op in ("binomial", "factorial", "pochhammer", "qpochhammer", "qbinomial"):
            e, proof = self._congruence(op, node.form, node, scope)
            own = (Tactic.DEFINITION,) if node.form.startswith("own_") else ()
            return e, replace(proof, premises=(*own, *proof.premises))
        if op == "succ":
            e, value = self.value(node.args[0], scope)
            return expr("add", e, ONE), rule(f"{node.type}_succ", value)
        if op == "own":
            e, value = self.value(node.args[0], scope)
            return e, rule(f"{node.type}_{node.form}", Tactic.DEFINITION, value)
        if op == "abs":
            return self._absolute(node, scope)
        if op == "falling":
            e, proof = self._congruence("binomial", node.form, node, scope)
            return expr("mul", e, expr("factorial", e.args[1])), proof
        if op == "catalan":
            m, lower = index(node.args[0], scope)
            x, value = self.value(node.args[0], scope)
            middle = expr("binomial", expr("mul", number(2), x), m)
            return expr("div", middle, expr("add", x, ONE)), rule("nat_catalan", value, lower)
        if op == "coq_binomial":
            return self._coq_binomial(node, scope)
        if op == "prod":
            return self._product(node, scope)
        if op == "finsum":
            name = self.names.for_kernel(node.name, scope)
            inner = replace(scope, names={**scope.names, node.name: name})
            body, summand = self.value(node.args[0], inner)
            return Expr("sumall", (body,), name), rule("over_all", summand)
        raise Untranslatable(f"`{node.text}` is outside the method")

    def _absolute(self, node: Node, scope: Vicinity) -> Translation:
        if node.type != node.args[0].type or not is_linear(node.args[0]):
            raise Untranslatable(f"`{node.text}` is not the size of a linear term")
        (j, at), (e, value) = index(node.args[0], scope), self.value(node.args[0], scope)
        if scope.decide(expr("ge", j, ZERO)):
            return e, Rule(f"{node.type}_abs", (at, Tactic.INTEGERS, value), j)
        return expr("neg", e), Rule(f"{node.type}_abs_negative", (at, Tactic.INTEGERS, value), j)

    def _coq_binomial(self, node: Node, scope: Vicinity) -> Translation:
        """`C n p` is n!/p! for p > n."""
        exact, order = compared(replace(node, op="sub", type=NAT), scope)
        (n, top), (p, bottom) = (index(arg, scope) for arg in node.args)
        if exact:
            x, value = self.value(node.args[0], scope)
            return expr("binomial", x, p), rule("real_C", value, bottom, order)
        quotient = expr("div", expr("factorial", n), expr("factorial", p))
        return quotient, rule("real_C_above", top, bottom, order)

    def _quotient(self, node: Node, scope: Vicinity) -> Translation:
        if node.type == NAT and (exact := divides(node.args[1], node.args[0], scope)):
            e, quotient = self._congruence("div", "div", node, scope)
            return e, replace(quotient, premises=(*quotient.premises, exact))
        if node.type in (NAT, INT):
            raise Untranslatable(f"the division `{node.text}` rounds down, and may not be exact")
        if vanishes := zero(node.args[-1], scope, self.names):
            return ZERO, rule(f"{node.type}_{node.op}_zero", vanishes)
        if node.op == "div":
            return self._congruence("div", "div", node, scope)
        e, proof = self.value(node.args[0], scope)
        return expr("div", ONE, e), rule(f"{node.type}_inv", proof)

    def _power(self, node: Node, scope: Vicinity) -> Translation:
        (m, exponent), kind = index(node.args[1], scope), node.args[1].type
        base, proof = self.value(node.args[0], scope)
        premises, size = [proof, exponent], m.args[0] if m.op == "neg" else m
        if kind == node.type == INT:
            if not is_affine(node.args[1]):
                raise Untranslatable(f"the exponent of `{node.text}` may be negative")
            if not scope.decide(expr("ge", m, ZERO)):
                return ZERO, rule("int_pow_negative", Tactic.INTEGERS)
            premises.append(Tactic.INTEGERS)
        if size.op != "num" or not 1 <= size.value <= MAX_DEGREE:
            name = {NAT: "pow", INT: "zpow"}.get(kind, "rpow")
            return expr("pow", base, m), Rule(f"{node.type}_{name}", tuple(premises))
        # The kernel reads a literal exponent as a repeated product.
        if not is_affine(node.args[1]):
            raise Untranslatable(f"the exponent of `{node.text}` is not a natural or an integer")
        e, name = expr("pow", base, size), "npow" if kind == NAT else "npow_int"
        if size is not m:
            e, name = expr("div", ONE, e), "npow_negative"
        return e, rule(f"{node.type}_{name}", proof, Tactic.INTEGERS)

    def _product(self, node: Node, scope: Vicinity) -> Translation:
        """The product of c*(x + k) over `length` values of k from 0 is c^length * (x)_length."""
        body, first, last = node.args
        factor = polynomial_of(body, {**scope.names, node.name: " index"})
        steps = [monomial for monomial in factor or () if " index" in monomial]
        if not factor or steps != [(" index",)] or first.op != "num" and first.args[0].op != "num":
            raise Untranslatable(f"the factors of `{node.text}` are not in arithmetic progression")
        if any(self.names.is_index(scope.names[name]) for name in body.free_names() - {node.name}):
            raise Untranslatable(f"the factors of `{node.text}` depend on the index of a sum")
        slope, start = Fraction(factor[" index",]), scope.affine(first).value
        x = as_expr(index_add({}, substituted(factor, {" index": {(): start}}), 1 / slope))
        length, count = index(as_integer(Node("sub", INT, (last, first), text=last.text), 1), scope)
        if not scope.decide(expr("ge", length, ZERO)) or node.form not in PRODUCT_FORMS:
            raise Untranslatable(f"the range of `{node.text}` is outside the method")
        each = Assume((self.names.fresh("factor_index"),), 0, Tactic.CASTS)
        proof = rule(f"{node.type}_prod_{node.form}", count, Tactic.INTEGERS, each)
        e = expr("pochhammer", x, length)
        if slope == 1:
            return e, rule("without_unit_power", proof)
        if length.op == "num":
            raise Untranslatable(f"the range of `{node.text}` is outside the method")
        return expr("mul", expr("pow", as_expr({(): slope}), length), e), proof

    def _sum(self, node: Node, scope: Vicinity) -> tuple[Expr, Proof, Proof, Assume]:
        if node.form == "nat_antidiagonal" and not is_affine(node.args[2]):
            raise Untranslatable(f"the range of `{node.text}` is not linear")
        (lo, first), (hi, last) = (index(end, scope) for end in node.args[1:])
        name = self.names.for_kernel(node.name, scope)
        k = Expr("var", name=name)
        hidden = {f"{node.name} {name}": scope.names[node.name]} if node.name in scope.names else {}
        inner = replace(scope, names={**scope.names, **hidden, node.name: name})
        ends = zip((expr("ge", k, lo), expr("le", k, hi)), node.args[1:], strict=True)
        inner = inner.given(*(bound for bound, end in ends if is_affine(end)))
        in_proof = self.names.index(name)
        body, proof = self.value(node.args[0], inner)
        return Expr("sum", (body, lo, hi), name), first, last, Assume(in_proof, 3, proof)

    def _fixpoint(self, node: Node, scope: Vicinity) -> Translation:
        base, start = self.value(node.args[0], scope)
        total, first, last, summand = self._sum(node.args[1], scope)
        return expr("add", base, total), Recursion(
            node.type, node.name, start, first, last, summand
        )

    def rounded(self, node: Node, scope: Vicinity) -> Translation:
        """A real number of which the natural or integer `node` is the floor (0, if it is negative).

        Two sides are equal if these are, so the outermost divisions and subtractions of a side
        need not be shown exact.
        """
        sign = None
        if node.type == INT and node.op == "div":
            with suppress(Undecided):
                sign = positive(node.args[1], scope)
        if not is_affine(node) and (sign or (node.type == NAT and node.op in ("div", "sub"))):
            a, top = self.rounded(node.args[0], scope)
            b, bottom = self.value(node.args[1], scope)
            premises = (top, bottom, sign) if sign else (top, bottom)
            return expr(node.op, a, b), Rule(f"{node.type}_floor_{node.op}", premises)
        if node.type == NAT and _is_clamped(node):
            e, proof = self._clamped(node, scope)
            return e, rule("nat_floor_clamp", proof)
        e, proof = self.value(node, scope)
        return e, rule(f"{node.type}_floor_exact", proof)

    def _clamped(self, node: Node, scope: Vicinity) -> Translation:
        """A real number that is the natural `node`, or else negative where `node` is 0."""
        if not _is_clamped(node):
            e, proof = self.value(node, scope)
            return e, rule("nat_clamp_exact", proof)
        on_right = node.op == "mul" and not _is_clamped(node.args[0])
        walks = (self.value, self._clamped) if on_right else (self._clamped, self.value)
        (a, left), (b, right) = (
            walk(arg, scope) for walk, arg in zip(walks, node.args, strict=True)
        )
        name = "sub" if node.op == "sub" else "mul_right" if on_right else "mul_left"
        return expr(node.op, a, b), rule(f"nat_clamp_{name}", left, right)


def _is_clamped(node: Node) -> bool:
    return node.op == "sub" or (node.op == "mul" and any(map(_is_clamped, node.args)))
