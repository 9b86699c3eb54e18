"""Inequalities between terms, on the whole of a region.

A term is a quotient of polynomials in its atoms. A hint writes a multiple of a polynomial, or of
its square, as a sum of products of the facts and of squares. The hint is only checked.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from math import isqrt, lcm
from typing import Any

from certgen.kernel.affine import IndexPoly, facts_from, index_add, index_mul
from certgen.kernel.limits import require
from certgen.kernel.terms import Term, cast, compare, integer, variable

Guards = tuple[Term, ...]  # conditions on integers
ROOT_SCALE = 1000  # the root of an integer is known to one part in this many
MAX_SIGN_POWER = 64


@dataclass(frozen=True)
class Bound:
    """polynomial > 0 if `strict`, else polynomial >= 0."""

    polynomial: IndexPoly
    strict: bool


# From a polynomial, the relation that it must have to 0 and the facts, to [c, e, parts]:
# c*polynomial^e is the sum over the parts [d, positions, names] of d*(those facts)*(those names)^2.
Hints = Callable[[IndexPoly, str, list[Bound]], Any]


class Signs:
    def __init__(self, hints: Hints) -> None:
        self.hints = hints
        self.bounds: list[Bound] = []
        self.regular: list[IndexPoly] = []  # none of them is 0, -1, -2, ...
        self.vanish_with: dict[Term, list[Term]] = {}  # each is 0 only if one of its list is
        self.unknowns: dict[str, Term] = {}
        self._names: dict[Term, str] = {}

    def assume(self, term: Term, relation: str, guards: Guards) -> None:
        p = self._numerator(term, guards)
        require(p or relation != "ne", "a hypothesis says that 0 is not 0")
        self.bounds += self._bounds(p, relation)

    def show(self, term: Term, relation: str, guards: Guards) -> None:
        """That the term is "gt", "ge" or "ne" 0."""
        op, args = term.op, term.args
        if relation != "ne":
            self._by_hint(self._numerator(term, guards), relation, guards)
        elif term in self.vanish_with or op in ("mul", "div", "neg", "npow", "pow"):
            for part in self.vanish_with.get(term, [arg for arg in args if arg.sort == "V"]):
                self.show(part, "ne", guards)
        elif op in ("fac", "sqrt", "poch", "binom"):
            length = compare(args[-1], "gt" if op == "sqrt" else "ge", 0)
            require(facts_from(guards).imply(length), f"{length!r} does not follow")
            if len(args) == 2:
                j, inner = self.every(guards)
                factor = args[0] + cast(j) if op == "poch" else args[0] - cast(j)
                self.show(factor, "ne", (*inner, compare(j, "lt", args[1])))
        elif not (op == "param" and term.atom.startswith("gamma(")):
            p = self.quotient(term, guards)[0]
            if not self._misses_zero(p, guards):
                self._by_hint(p, "ne", guards)

    def every(self, guards: Guards) -> tuple[Term, Guards]:
        """A new natural number. No statement has such a name."""
        j = variable(f"j'{len(guards)}")
        return j, (*guards, compare(j, "ge", 0))

    def quotient(self, term: Term, guards: Guards) -> tuple[IndexPoly, IndexPoly]:
        """Its numerator, and its denominator, which is not 0 and is 1 if it is a number."""
        op, one = term.op, dict[tuple[str, ...], Fraction | int]({(): 1})
        if op == "int":
            return ({(): term.atom} if term.atom else {}), one
        if op not in ("cast", "neg", "add", "sub", "mul", "div", "npow"):
            return {(self._unknown(term),): 1}, one
        a, b = self.quotient(term.args[0], guards)
        if op in ("cast", "neg"):
            return index_add({}, a, 1 if op == "cast" else -1), b
        if op == "npow":
            require((n := term.args[1].atom) <= MAX_SIGN_POWER, "a power is past the limit")
            return reduce(index_mul, [a] * n, one), reduce(index_mul, [b] * n, one)
        c, d = self.quotient(term.args[1], guards)
        if op == "div":
            self.show(term.args[1], "ne", guards)
            c, d = (index_add({}, d, 1 / Fraction(c[()])), one) if list(c) == [()] else (d, c)
        if op in ("mul", "div"):
            return index_mul(a, c), index_mul(b, d)
        if b != d:
            a, c, b = index_mul(a, d), index_mul(c, b), index_mul(b, d)
        return index_add(a, c, 1 if op == "add" else -1), b

    def as_index(self, p: IndexPoly) -> Term | None:
        """The polynomial as a term, if its coefficients and its unknowns are integers."""
        total = integer(0)
        for names, c in p.items():
            factors = [self.unknowns[name] for name in names]
            if c.denominator != 1 or any(factor.sort != "I" for factor in factors):
                return None
            total += reduce(Term.__mul__, factors, integer(int(c)))
        return total

    def _numerator(self, term: Term, guards: Guards) -> IndexPoly:
        """A polynomial with the sign of the term."""
        return index_mul(*self.quotient(term, guards))

    def _unknown(self, term: Term) -> str:
        if term in self._names:
            return self._names[term]
        name = self._names[term] = f"u{len(self._names)}"
        self.unknowns[name] = term
        if term.op == "param" and term.atom == "pi":
            self.bounds += [Bound({(name,): 1, (): -3}, True), Bound({(name,): -1, (): 4}, False)]
        elif term.op == "sqrt" and list(square := self.quotient(term.args[0], ())[0]) == [()]:
            low = isqrt(max(int(square[()]), 0) * ROOT_SCALE**2)
            self.bounds.append(Bound(index_add({(name,): ROOT_SCALE}, {(): -low}), False))
            self.bounds.append(Bound({(name,): -ROOT_SCALE, (): low + 1}, True))
        return name

    def _bounds(self, p: IndexPoly, relation: str) -> list[Bound]:
        if relation == "ne":
            return [Bound(index_mul(p, p), True)]
        sides = {"gt": [1], "ge": [1], "lt": [-1], "le": [-1], "eq": [1, -1]}[relation]
        return [Bound(index_add({}, p, side), relation in ("gt", "lt")) for side in sides]

    def _misses_zero(self, p: IndexPoly, guards: Guards) -> bool:
        """By facts about integers: it is one that is not 0, or a regular number plus one >= 0."""
        whole = self.as_index(index_add({}, p, lcm(*[c.denominator for c in p.values()])))
        if whole is not None and facts_from(guards).imply(compare(whole, "ne", 0)):
            return True
        for u in self.regular:
            for names in u.keys() & p.keys() - {()}:
                m = self.as_index(index_add(index_add({}, p, u[names] / Fraction(p[names])), u, -1))
                if m is not None and facts_from(guards).imply(compare(m, "ge", 0)):
                    return True
        return False

    def _by_hint(self, p: IndexPoly, relation: str, guards: Guards) -> None:
        if not p.keys() - {()} and (p.get((), 0) > 0 or (not p and relation == "ge")):
            return
        local = []
        for guard in (guard for guard in guards if guard.op not in ("even", "odd")):
            gap = self._numerator(guard.args[0] - guard.args[1], guards)
            step = {"gt": ("ge", -1), "lt": ("le", 1)}.get(guard.op, (guard.op, 0))
            local += self._bounds(index_add(gap, {(): step[1]}), step[0])
        facts = self.bounds + local
        scale, exponent, parts = self.hints(p, relation, facts)
        require(type(scale) is int and scale and exponent in (1, 2), "malformed hint")
        require(relation == "ne" or (scale > 0 and exponent == 1), "the hint shows no sign")
        rest = index_add({}, index_mul(p, p) if exponent == 2 else p, scale)
        is_strict = False
        for c, positions, names in parts:
            require(type(c) is int and c > 0 and set(names) <= set(self.unknowns), "malformed hint")
            square: IndexPoly = {tuple(sorted([*names, *names])): c}
            product = reduce(index_mul, [facts[i].polynomial for i in positions], square)
            rest = index_add(rest, product, -1)
            is_strict |= not names and all(facts[i].strict for i in positions)
        require(not rest and (is_strict or relation == "ge"), "a hint does not show its inequality")
