"""Terms as polynomials in their other parts, the atoms, and the algebra of those."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from functools import reduce
from math import lcm
from operator import mul
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx

from certgen.goals.tree import FIELD, INT, NAT, Node, literal, literal_value, same
from certgen.kernel.affine import IndexPoly, index_add, index_mul
from certgen.kernel.limits import Rejected

MAX_POWER = 24
ONE: IndexPoly = {(): 1}


def is_ring_step(node: Node) -> bool:
    if node.op == "pow":
        return node.args[1].op == "num" and node.args[1].value <= MAX_POWER
    return node.op in ("add", "mul", "neg") or (node.op == "sub" and node.type != NAT)


def integer_in(atom: Node) -> Node | None:
    """The integer of which an atom in the field is the cast."""
    return atom.args[0] if (atom.op, atom.type) == ("cast", FIELD) else None


def names_in(p: IndexPoly) -> list[str]:
    return sorted({name for monomial in p for name in monomial})


def degree(p: IndexPoly) -> int:
    return max(map(len, p), default=0)


def scaled(p: IndexPoly, c: Fraction | int) -> IndexPoly:
    return index_add({}, p, c)


def denominator(p: IndexPoly) -> int:
    return lcm(*(c.denominator for c in p.values()))


def raised(p: IndexPoly, exponent: int) -> IndexPoly:
    return reduce(index_mul, [p] * exponent, ONE)


def coefficients(p: IndexPoly, name: str) -> list[IndexPoly]:
    """Of the powers of one atom, from 0 up."""
    found: list[IndexPoly] = [{} for _ in range(1 + max((m.count(name) for m in p), default=0))]
    for monomial, c in p.items():
        found[monomial.count(name)][tuple(x for x in monomial if x != name)] = c
    return found


class Atoms:
    """Names the atoms in the order in which they are met, so that a polynomial has one tree."""

    def __init__(self) -> None:
        self._names: dict[Node, str] = {}
        self._nodes: dict[str, Node] = {}

    def __getitem__(self, name: str) -> Node:
        return self._nodes[name]

    def name(self, atom: Node) -> str:
        if atom not in self._names:
            alike = (name for name, known in self._nodes.items() if same(known, atom))
            self._names[atom] = name = next(alike, f"{len(self._nodes):04}")
            self._nodes.setdefault(name, atom)
        return self._names[atom]

    def of(self, p: IndexPoly) -> list[Node]:
        return [self[name] for name in names_in(p)]

    def polynomial(self, node: Node, fractions: bool = False) -> IndexPoly:
        """With `fractions`, a quotient by a constant is no atom."""
        if (value := literal_value(node)) is not None:
            return scaled(ONE, value)
        if fractions and (node.op, node.type) == ("div", FIELD):
            a, b = (self.polynomial(arg, fractions) for arg in node.args)
            if set(b) == {()}:
                return scaled(a, 1 / Fraction(b[()]))
        if not is_ring_step(node):
            return {(self.name(node),): 1}
        a = self.polynomial(node.args[0], fractions)
        if node.op in ("neg", "pow"):
            return scaled(a, -1) if node.op == "neg" else raised(a, node.args[1].value)
        b = self.polynomial(node.args[1], fractions)
        return index_mul(a, b) if node.op == "mul" else index_add(a, b, 1 - 2 * (node.op == "sub"))

    def are_equal(self, a: Node, b: Node) -> bool:
        """As polynomials. False too if one is past the size limit."""
        with suppress(Rejected):
            return self.polynomial(a) == self.polynomial(b)
        return False

    def tree(self, p: IndexPoly, type_: str) -> Node:
        """For whole coefficients. Positive terms come first, and otherwise the constant last."""
        total, has_positive = None, any(c > 0 for monomial, c in p.items() if monomial)
        for monomial in sorted(p, key=lambda m: (has_positive and not m, p[m] < 0, -len(m), m)):
            assert p[monomial].denominator == 1
            size, sign = literal(abs(int(p[monomial])), type_), p[monomial] > 0
            term = reduce(mul, [self[name] for name in monomial] or [size])
            term = size * term if monomial and abs(p[monomial]) != 1 else term
            if total is None:
                total = term if sign else -term
            else:
                total = total + term if sign else total - term
        return total or literal(0, type_)

    def over_integers(self, p: IndexPoly) -> Node | None:
        """A tree in the integers, for a polynomial whose atoms are all casts of integers."""
        inner = {name: integer_in(self[name]) for name in names_in(p)}
        names = {name: self.name(atom) for name, atom in inner.items() if atom}
        if len(names) < len(inner):
            return None
        return self.tree({tuple(sorted(names[x] for x in m)): c for m, c in p.items()}, INT)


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


def factors_of(p: IndexPoly) -> tuple[Fraction, list[IndexPoly]]:
    """The factors have whole, coprime coefficients."""
    names, (whole,) = _to_flint(p)
    constant, factors = whole.factor()
    return Fraction(str(constant)), [_from_flint(names, f) for f, e in factors for _ in range(e)]


def cofactor_of(multiple: IndexPoly, factor: IndexPoly) -> IndexPoly | None:
    names, (top, bottom) = _to_flint(multiple, factor)
    quotient, remainder = divmod(top, bottom)
    return None if remainder else _from_flint(names, quotient)


def whole_roots(p: IndexPoly, name: str) -> list[IndexPoly]:
    """In one atom, if p is linear in it and the root is a polynomial with whole coefficients."""
    parts = coefficients(p, name)
    root = cofactor_of(scaled(parts[0], -1), parts[1]) if len(parts) == 2 else None
    return [root] if root is not None and denominator(root) == 1 else []


def positive_combination(target: IndexPoly, parts: list[IndexPoly]) -> dict[int, Fraction] | None:
    """Positive multipliers of some of the parts, by their positions, that add up to the target.

    It is the first phase of the simplex method, with Bland's rule.
    """
    monomials = list(dict.fromkeys(m for p in (target, *parts) for m in p))
    rows = []
    for m in monomials:
        sign = -1 if target.get(m, 0) < 0 else 1
        rows.append({j: Fraction(sign * p[m]) for j, p in enumerate([*parts, target]) if m in p})
    last = len(parts)
    basis = [last + 1 + i for i in range(len(rows))]
    while True:
        gains: dict[int, Fraction] = {}
        for row in (row for row, j in zip(rows, basis, strict=True) if j > last):
            for j, c in row.items():
                gains[j] = gains.get(j, Fraction(0)) + c
        if not gains.pop(last, 0):
            return {j: row[last] for row, j in zip(rows, basis, strict=True) if last in row}
        entering = min((j for j, gain in gains.items() if gain > 0), default=None)
        if entering is None:
            return None
        leaving = min(
            (row.get(last, 0) / row[entering], basis[i], i)
            for i, row in enumerate(rows)
            if row.get(entering, 0) > 0
        )[2]
        pivot = {j: c / rows[leaving][entering] for j, c in rows[leaving].items()}
        for i, row in enumerate(rows):
            if c := row.get(entering, Fraction(0)):
                changed = row | {j: row.get(j, 0) - c * d for j, d in pivot.items()}
                rows[i] = {j: d for j, d in changed.items() if d}
        rows[leaving], basis[leaving] = pivot, entering
