"""Derives, from the user's hypotheses, that each divisor with a parameter is non-zero.

A divisor is factored. A factor is non-zero if it divides a difference that a hypothesis says is
non-zero, or if the linear hypotheses fix its sign.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import permutations

from certgen.expr.trees import node as expr
from certgen.fill.core.hypotheses import Setting, cited
from certgen.fill.core.naming import Variable
from certgen.fill.core.polynomials import (
    ZERO,
    as_expr,
    as_term,
    difference_of,
    names_in,
    polynomial,
    polynomial_of_term,
    substituted,
)
from certgen.fill.core.proofs import Assume, Cited, Proof, Reals, Rule, Tactic, rule
from certgen.fill.core.real_algebra import (
    Inequality,
    cofactor_of,
    contradictory,
    factors_of,
    products_for,
)
from certgen.fill.core.scope import Undecided, Vicinity
from certgen.fill.core.translate import Translator
from certgen.fill.core.tree import INT, NAT, REAL, Node, Untranslatable, unused_name
from certgen.kernel.affine import IndexPoly, facts_from, index_add
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Duty
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import Term, cast, compare, make, variable


class MayVanish(Untranslatable):
    """`roots` are values of single variables at which the divisor is 0."""

    def __init__(self, duty: Duty, roots: list[tuple[str, Fraction]]) -> None:
        super().__init__(f"{duty.text} is needed, and was not derived from the hypotheses")
        self.roots = roots


def _rows(known: tuple[Term, ...]) -> list[IndexPoly]:
    """Polynomials in the integer variables, without floors, that are known to be >= 0."""
    rows: list[IndexPoly] = [{**dict(terms), (): c} for terms, c in facts_from(known).rows]
    return [index_add({}, p) for p in rows if all(name.isidentifier() for name in names_in(p))]


def _quantified(node: Node) -> tuple[list[Node], list[Node], Node]:
    """The integer quantifiers at the head of a hypothesis, the guards after them, and the rest."""
    bound, guards = [], []
    while node.op == "forall" and node.form in (NAT, INT):
        bound.append(node)
        node = node.args[0]
    while node.op == "implies":
        guards.append(node.args[0])
        node = node.args[1]
    return bound, guards, node


def _at_instance(type_: str, name: str, value: Expr, proof: Proof) -> Rule:
    sign = (Tactic.INTEGERS,) if type_ == NAT else ()
    return Rule(f"{type_}_instance", (*sign, Assume((name,), 1, proof)), value)


class Divisors:
    def __init__(self, setting: Setting) -> None:
        self.scope, self.names, self.hypotheses = setting.scope, setting.names, setting.facts

    def proof(self, duty: Duty, indices: tuple[str, ...]) -> Proof:
        """That the duty's term is non-zero, for `indices` of sums that pass its guards."""
        for name in indices:
            self.names.index(name)
        known = (*map(as_term, self.scope.conditions), *duty.scope.guards)
        for node, source in self.hypotheses:
            if proof := self._as_stated(node, source, duty, known):
                return proof
        if duty.term.op not in ("poch", "binom"):
            return self._polynomial(duty, duty.term, known)
        (x, length), name = duty.term.args, unused_name("factor", set(self.names.variables))
        if not facts_from(known).imply(compare(length, "ge", 0)):
            raise MayVanish(duty, [])
        j, in_proof = variable(name), self.names.index(name)[1]
        factor = (x if duty.term.op == "poch" else x - cast(length) + 1) + cast(j)
        each = self._polynomial(
            duty, factor, (*known, compare(j, "ge", 0), compare(j, "lt", length))
        )
        return rule(f"nonzero_{duty.term.op}", Tactic.INTEGERS, Assume((in_proof,), 2, each))

    def _as_stated(
        self,
        node: Node,
        source: Cited,
        duty: Duty,
        known: tuple[Term, ...],
    ) -> Proof | None:
        """From a hypothesis about this very divisor, at some of the variables in scope."""
        bound, guards, body = _quantified(node)
        unequal = _as_unequal(body)
        if not unequal or unequal.args[0].type != REAL or (source.path and body is not node):
            return None
        outer = self.scope.given(*(expr("ge", as_expr(p), ZERO) for p in _rows(known)))
        for chosen in permutations(duty.scope.variables, len(bound)):
            pairs = list(zip(bound, chosen, strict=True))
            scope = replace(outer, names={**outer.names, **{v.name: name for v, name in pairs}})
            signs = [expr("ge", Expr("var", name=name), ZERO) for v, name in pairs if v.form == NAT]
            with suppress(Undecided, Untranslatable, Rejected, KeyError):
                if all(map(scope.implies, signs)) and all(map(scope.holds, guards)):
                    found = self._same_term(unequal, scope, duty)
                    if found is None:
                        continue
                    instances = tuple(self.names.fresh("instance_index") for _ in bound)
                    use = replace(source, instances=instances, guards=len(guards))
                    proof = rule(found[0], use, *found[1])
                    for (v, name), m in zip(pairs, instances, strict=True):
                        proof = _at_instance(v.form, m, Expr("var", name=name), proof)
                    return proof
        return None

    def _same_term(
        self, unequal: Node, scope: Vicinity, duty: Duty
    ) -> tuple[str, list[Proof]] | None:
        (a, left), (b, right) = (Translator(self.names).value(e, scope) for e in unequal.args)
        candidates = {"nonzero_sub": expr("sub", a, b), "nonzero_sub_swapped": expr("sub", b, a)}
        if b == ZERO:
            candidates = {"nonzero_same": a}
        for name, candidate in candidates.items():
            if Meaning(Statement(ZERO, ZERO)).value(candidate, duty.scope) is duty.term:
                return name, [left, right]
        return None

    def _polynomial(self, duty: Duty, term: Term, known: tuple[Term, ...]) -> Proof:
        p = polynomial_of_term(term)
        if not p:
            return self._fraction(duty, term, known)
        integers = _rows(known)
        constant, factors = factors_of(p)
        product, proof = as_expr({(): constant}), Tactic.NUMERAL
        whole: Proof = proof
        for factor in factors:
            nonzero = self._by_hypothesis(factor, integers) or self._by_sign(factor, integers)
            nonzero = nonzero or self._as_integer(factor)
            if nonzero is None:
                raise MayVanish(duty, _roots(factor))
            product, whole = (
                expr("mul", product, as_expr(factor)),
                rule("nonzero_mul", whole, nonzero),
            )
        return Rule("nonzero_as", (Tactic.CASTS, whole), real=product)

    def _fraction(self, duty: Duty, term: Term, known: tuple[Term, ...]) -> Proof:
        """For `a / b`, and for a sum or difference with such a term."""
        if term.op == "div":
            return rule("nonzero_div", *(self._polynomial(duty, part, known) for part in term.args))
        for side, part in enumerate(term.args if term.op in ("add", "sub") else ()):
            if part.op == "div" and polynomial_of_term(part) is None:
                (top, bottom), other = part.args, term.args[1 - side]
                cleared = make(term.op, *((other * bottom, top) if side else (top, other * bottom)))
                premises = (self._polynomial(duty, each, known) for each in (bottom, cleared))
                return rule(f"nonzero_{term.op}_{'right' if side else 'left'}", *premises)
        raise MayVanish(duty, [])

    def _as_integer(self, factor: IndexPoly) -> Proof | None:
        j = as_expr(factor)
        if self.names.is_linear_in_integers(factor) and self.scope.implies(expr("ne", j, ZERO)):
            return Rule("nonzero_integer", (Tactic.CASTS, Tactic.INTEGERS), j)
        return None

    def _difference(self, node: Node, scope: Vicinity) -> IndexPoly | None:
        """Solved parameters are replaced only where linear arithmetic can follow."""
        p = None if node.args[0].type in (NAT, INT) else difference_of(node, scope.names)
        if not p or max(map(len, p)) > 1:
            return p
        values = self.scope.values.items()
        solved = {
            name: polynomial(e, {}) for name, e in values if not self.names.is_integer((name,))
        }
        return substituted(p, solved)

    def _by_sign(self, factor: IndexPoly, integers: list[IndexPoly]) -> Proof | None:
        rows: list[Inequality] = [(p, False) for p in integers]
        used = list(self.scope.equations)
        for node, known in self.hypotheses:
            if node.op in ("lt", "le", "gt", "ge") and (p := self._difference(node, self.scope)):
                strict = node.op in ("lt", "gt")
                rows.append((index_add({}, p, 1 if node.op in ("gt", "ge") else -1), strict))
                used.append(cited(node, known))
        squares = [m[0] for m in factor if len(m) == 2 and m[0] == m[1]]
        rows += [({(name, name): 1}, False) for name in squares]
        bases = tuple(Expr("var", name=name) for name in squares)
        vanishing = [(factor, False), (index_add({}, factor, -1), False)]
        for products in ([], products_for(factor, rows)):
            if contradictory([*rows, *products, *vanishing]):
                return Reals(1, tuple(map(as_expr, integers)), tuple(used), bases, bool(products))
        return None

    def _by_hypothesis(self, factor: IndexPoly, integers: list[IndexPoly]) -> Proof | None:
        for node, known in self.hypotheses:
            if node.op == "forall":
                if proof := self._by_instance(node, known, factor, integers):
                    return proof
            elif unequal := _as_unequal(node):
                p = self._difference(unequal, self.scope)
                if p and (cofactor := cofactor_of(p, factor)):
                    name = f"{unequal.args[0].type}_nonzero_factor"
                    return Rule(
                        name, (known, Reals(1, (), self.scope.equations)), real=as_expr(cofactor)
                    )
        return None

    def _by_instance(
        self, node: Node, known: Cited, factor: IndexPoly, integers: list[IndexPoly]
    ) -> Proof | None:
        """From a hypothesis such as `∀ k ≤ n, x + k ≠ 0`."""
        (bound, guards, body), m = _quantified(node), self.names.fresh("instance_index")
        inner = Vicinity({**self.scope.names, node.name: m})
        unequal = _as_unequal(body)
        p = self._difference(unequal, inner) if unequal and len(bound) == 1 else None
        if not unequal or not p or known.path or [u for u in p if m in u] != [(m,)]:
            return None
        anchor = next((u for u in factor if u and u in p and not self.names.is_integer(u)), None)
        if anchor is None:
            return None
        scale = Fraction(p[anchor]) / factor[anchor]
        rest = index_add(substituted(p, {m: {}}), factor, -scale)
        j = index_add({}, rest, -1 / Fraction(p[m,]))
        if not self.names.is_linear_in_integers(j) or any(c.denominator != 1 for c in j.values()):
            return None
        gap = index_add({(m,): 1}, j, -1)
        equal = (as_expr(gap), as_expr(index_add({}, gap, -1)))
        inner = inner.given(*(expr("ge", e, ZERO) for e in (*map(as_expr, integers), *equal)))
        try:
            natural = node.form == INT or inner.implies(expr("ge", as_expr(j), ZERO))
            if not (natural and all(map(inner.holds, guards))):
                return None
        except (Undecided, Untranslatable):
            return None
        self.names.variables[m] = Variable(m, node.form)
        instance = Cited(known.name, (), (m,), len(guards))
        premises = (instance, Reals(1, equal, self.scope.equations))
        use = Rule(f"{unequal.args[0].type}_nonzero_factor", premises, real=as_expr({(): scale}))
        return _at_instance(node.form, m, as_expr(j), use)


def _as_unequal(node: Node) -> Node | None:
    if node.op == "not" and node.args[0].op == "eq":
        return node.args[0]
    return node if node.op == "ne" else None


def _roots(factor: IndexPoly) -> list[tuple[str, Fraction]]:
    """Where the factor vanishes when all its variables but one are 0."""
    linear = [(m[0], c) for m, c in factor.items() if len(m) == 1]
    return [(name, -Fraction(factor.get((), 0)) / c) for name, c in linear]
