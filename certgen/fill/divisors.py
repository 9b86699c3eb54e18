"""Derives, from the user's hypotheses, that each divisor with a parameter is non-zero.

A divisor is factored. A factor is non-zero if it divides a difference that a hypothesis says is
non-zero, or if the linear hypotheses fix its sign.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx

from certgen.fill.polynomials import (
    ZERO,
    as_expr,
    as_term,
    combined,
    expr,
    names_in,
    polynomial_of,
    polynomial_of_term,
    substituted,
)
from certgen.fill.proofs import Assume, Known, Proof, Reals, Rule, Tactic, rule
from certgen.fill.scope import Scope, Undecided
from certgen.fill.translate import Names, Variable
from certgen.fill.tree import INT, NAT, Claim, Node, Untranslatable
from certgen.kernel.affine import IndexPoly, facts_from, index_add
from certgen.kernel.meaning import Duty
from certgen.kernel.statement import Expr

Inequality = tuple[IndexPoly, bool]  # the polynomial is > 0 if the flag is set, and else >= 0
MAX_INEQUALITIES = 2_000


class MayVanish(Untranslatable):
    """`roots` are values of single variables at which the divisor is 0."""

    def __init__(self, duty: Duty, roots: list[tuple[str, Fraction]]) -> None:
        super().__init__(f"{duty.text} is needed, and was not derived from the hypotheses")
        self.roots = roots


def _to_flint(*polynomials: IndexPoly) -> tuple[list[str], list[Any]]:
    names = sorted({name for p in polynomials for name in names_in(p)}) or ["x"]
    ring = fmpq_mpoly_ctx.get([f"x{i}" for i in range(len(names))], "lex")
    tables = (
        {tuple(map(m.count, names)): fmpq(c.numerator, c.denominator) for m, c in p.items()}
        for p in polynomials
    )
    return names, [ring.from_dict(table) for table in tables]


def _from_flint(names: list[str], p: Any) -> IndexPoly:
    return {
        tuple(n for n, d in zip(names, degrees, strict=True) for _ in range(d)): Fraction(str(c))
        for degrees, c in p.to_dict().items()
    }


def _factors(p: IndexPoly) -> tuple[Fraction, list[IndexPoly]]:
    names, (whole,) = _to_flint(p)
    constant, factors = whole.factor()
    return Fraction(str(constant)), [_from_flint(names, f) for f, e in factors for _ in range(e)]


def _cofactor(multiple: IndexPoly, factor: IndexPoly) -> IndexPoly | None:
    names, (top, bottom) = _to_flint(multiple, factor)
    quotient, remainder = divmod(top, bottom)
    return None if remainder else _from_flint(names, quotient)


def _contradictory(rows: list[Inequality]) -> bool:
    """Fourier-Motzkin elimination over the reals, with each monomial as an unknown."""
    while unknown := next((monomial for p, _ in rows for monomial in p if monomial), None):
        lower = [row for row in rows if row[0].get(unknown, 0) > 0]
        upper = [row for row in rows if row[0].get(unknown, 0) < 0]
        if len(rows) + len(lower) * len(upper) > MAX_INEQUALITIES:
            return False
        rows = [row for row in rows if unknown not in row[0]] + [
            (index_add(a, b, Fraction(a[unknown]) / -b[unknown]), a_strict or b_strict)
            for a, a_strict in lower
            for b, b_strict in upper
        ]
    return any(p.get((), 0) < 0 or (strict and not p) for p, strict in rows)


def _parts(node: Node, known: Known) -> Iterator[tuple[Node, Known]]:
    if node.op == "and":
        for side, part in enumerate(node.args, 1):
            yield from _parts(part, Known(known.name, (*known.path, side)))
    else:
        yield node, known


class Divisors:
    def __init__(self, claim: Claim, scope: Scope, names: Names) -> None:
        self.scope, self.names = scope, names
        self.hypotheses = [
            part
            for h in claim.hypotheses
            if h.proposition and h.name and h.usable
            for part in _parts(h.proposition, Known(h.name))
        ]

    def proof(self, duty: Duty, indices: tuple[str, ...]) -> Proof:
        """That the duty's term is non-zero, for `indices` of sums that pass its guards."""
        p = polynomial_of_term(duty.term)
        if not p:
            raise MayVanish(duty, [])
        for name in indices:
            self.names.index(name)
        known = (*map(as_term, self.scope.conditions), *duty.scope.guards)
        rows: list[IndexPoly] = [{**dict(terms), (): c} for terms, c in facts_from(known).rows]
        integers = [index_add({}, r) for r in rows if all(n.isidentifier() for n in names_in(r))]
        constant, factors = _factors(p)
        product, proof = as_expr({(): constant}), Tactic.NUMERAL
        whole: Proof = proof
        for factor in factors:
            nonzero = self._by_hypothesis(factor, integers) or self._by_sign(factor, integers)
            if nonzero is None:
                raise MayVanish(duty, _roots(factor))
            product, whole = (
                expr("mul", product, as_expr(factor)),
                rule("nonzero_mul", whole, nonzero),
            )
        return Rule("nonzero_as", (Tactic.CASTS, whole), real=product)

    def _difference(self, node: Node, scope: Scope) -> IndexPoly | None:
        if node.args[0].type in (NAT, INT):
            return None
        return combined("sub", [polynomial_of(side, scope.names) for side in node.args])

    def _by_sign(self, factor: IndexPoly, integers: list[IndexPoly]) -> Proof | None:
        rows: list[Inequality] = [(p, False) for p in integers]
        used = []
        for node, known in self.hypotheses:
            if node.op in ("lt", "le", "gt", "ge") and (p := self._difference(node, self.scope)):
                strict = node.op in ("lt", "gt")
                rows.append((index_add({}, p, 1 if node.op in ("gt", "ge") else -1), strict))
                used.append((f"{node.args[0].type}_{'lt' if strict else 'le'}", known))
        squares = [m[0] for m in factor if len(m) == 2 and m[0] == m[1]]
        rows += [({(name, name): 1}, False) for name in squares]
        if not _contradictory([*rows, (factor, False), (index_add({}, factor, -1), False)]):
            return None
        bases = tuple(Expr("var", name=name) for name in squares)
        return Reals(1, tuple(map(as_expr, integers)), tuple(used), bases)

    def _by_hypothesis(self, factor: IndexPoly, integers: list[IndexPoly]) -> Proof | None:
        for node, known in self.hypotheses:
            if node.op == "forall":
                if proof := self._by_instance(node, known, factor, integers):
                    return proof
            elif unequal := _as_unequal(node):
                p = self._difference(unequal, self.scope)
                if p and (cofactor := _cofactor(p, factor)):
                    name = f"{unequal.args[0].type}_nonzero_factor"
                    return Rule(name, (known, Reals(1, ())), real=as_expr(cofactor))
        return None

    def _by_instance(
        self, node: Node, known: Known, factor: IndexPoly, integers: list[IndexPoly]
    ) -> Proof | None:
        """From a hypothesis such as `∀ k ≤ n, x + k ≠ 0`."""
        body, guards, m = node.args[0], list[Node](), self.names.fresh("m_instance")
        while body.op == "implies":
            guards, body = [*guards, body.args[0]], body.args[1]
        inner = Scope({**self.scope.names, node.name: m})
        unequal = _as_unequal(body)
        p = self._difference(unequal, inner) if unequal and node.form in (NAT, INT) else None
        if not unequal or not p or known.path or [u for u in p if m in u] != [(m,)]:
            return None
        anchor = next((u for u in factor if u and u in p and not self._is_integer(u)), None)
        if anchor is None:
            return None
        scale = Fraction(p[anchor]) / factor[anchor]
        rest = index_add(substituted(p, {m: {}}), factor, -scale)
        j = index_add({}, rest, -1 / Fraction(p[m,]))
        if not all(self._is_integer(u) and len(u) < 2 and c.denominator == 1 for u, c in j.items()):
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
        premises = (Known(known.name, (), m, len(guards)), Reals(1, equal))
        name = f"{unequal.args[0].type}_nonzero_factor"
        use = Assume((m,), 1, Rule(name, premises, real=as_expr({(): scale})))
        sign = (Tactic.INTEGERS,) if node.form == NAT else ()
        return Rule(f"{node.form}_instance", (*sign, use), as_expr(j))

    def _is_integer(self, monomial: tuple[str, ...]) -> bool:
        return all(self.names.variables[name].type in (NAT, INT) for name in monomial)


def _as_unequal(node: Node) -> Node | None:
    if node.op == "not" and node.args[0].op == "eq":
        return node.args[0]
    return node if node.op == "ne" else None


def _roots(factor: IndexPoly) -> list[tuple[str, Fraction]]:
    """Where the factor vanishes when all its variables but one are 0."""
    linear = [(m[0], c) for m, c in factor.items() if len(m) == 1]
    return [(name, -Fraction(factor.get((), 0)) / c) for name, c in linear]
