"""The kernel's reading of an index as a polynomial, with the equality by which Lean agrees.

To Lean a floor or an `if` is an opaque atom, and coefficients are integers. The kernel also takes
the branch that the facts imply, divides exactly where it can, and knows a floor by its value.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from math import lcm

from certgen.kernel.affine import (
    IndexPoly,
    facts_from,
    index_add,
    index_mul,
    is_integer_valued,
    negation,
)
from certgen.kernel.terms import Term, integer, make

Conditions = tuple[Term, ...]


class Hint:
    """A constructor in Certgen.Integers. Only those that a reason ends up using are written."""

    def __init__(self, constructor: str, *fields: Hint | Term | int) -> None:
        self.constructor, self.fields = constructor, fields
        # The conditions to be shown first, each with the facts from which it follows.
        self.needs: dict[Term, Conditions] = {}
        for field in fields:
            if isinstance(field, Hint):
                self.needs |= field.needs


TRIVIAL = Hint("Equality.trivial")


def combined(m: Term | int, e: Hint, n: Term | int = 0, f: Hint = TRIVIAL) -> Hint:
    """The equality m*e + n*f = 0."""
    if e is TRIVIAL and f is TRIVIAL:
        return TRIVIAL
    m, n = (c if isinstance(c, Term) else integer(c) for c in (m, n))
    return Hint("Equality.combine", m, e, n, f)


@dataclass(frozen=True)
class Normal:
    """`equality` says that scale*index - scale*poly = 0, and scale*poly has no fractions."""

    poly: IndexPoly
    scale: int = 1
    equality: Hint = TRIVIAL

    def plus(self, other: Normal, c: int) -> Normal:
        scale = lcm(self.scale, other.scale)
        m, n = scale // self.scale, c * scale // other.scale
        equality = combined(m, self.equality, n, other.equality)
        return Normal(index_add(self.poly, other.poly, c), scale, equality)


@dataclass(frozen=True)
class Inequality:
    """`bound` says that the index of `normal` is >= 0."""

    normal: Normal
    bound: Hint


class NormalForms:
    """Follows `Facts.polynomial` step for step, so that whatever the kernel shows, Lean can."""

    def __init__(self) -> None:
        self._atoms: dict[str, Term] = {}  # by the kernel's name for each unknown

    def of(self, index: Term, facts: Conditions, floors: list[Inequality]) -> Normal:
        if index.op == "int":
            return Normal({(): index.atom} if index.atom else {})
        if index.op == "var":
            return Normal(self._unknown(index.atom, index))
        if index.op == "if":
            return self._branch(index, facts, floors)
        a = self.of(index.args[0], facts, floors)
        if index.op == "neg":
            return Normal({}).plus(a, -1)
        if index.op == "floor":
            return self._floor(index.args[0], index.args[1].atom, a, floors)
        b = self.of(index.args[1], facts, floors)
        if index.op != "mul":
            return a.plus(b, 1 if index.op == "add" else -1)
        equality = TRIVIAL
        if a.equality is not TRIVIAL or b.equality is not TRIVIAL:
            first = self._written(a.poly, a.scale)
            equality = combined(index.args[1] * b.scale, a.equality, first, b.equality)
        return Normal(index_mul(a.poly, b.poly), a.scale * b.scale, equality)

    def _branch(self, index: Term, facts: Conditions, floors: list[Inequality]) -> Normal:
        test, yes, no = index.args
        for condition, branch, rule in ((test, yes, "ifTrue"), (negation(test), no, "ifFalse")):
            if facts_from(facts).imply(condition):
                taken, inner = (
                    Hint(f"Equality.{rule}", test, yes, no),
                    self.of(branch, facts, floors),
                )
                taken.needs[condition] = facts
                equality = combined(inner.scale, taken, 1, inner.equality)
                return Normal(inner.poly, inner.scale, equality)
        return Normal(self._unknown(repr(index), index))

    def _floor(self, top: Term, c: int, a: Normal, floors: list[Inequality]) -> Normal:
        constant = int(a.poly.get((), 0))
        varying: IndexPoly = {u: Fraction(d, c) for u, d in a.poly.items() if u}
        if is_integer_valued(varying):
            multiple = self._multiple(index_add({}, varying, a.scale * c))
            equality = Hint("Equality.exact", top, c, a.scale, multiple, constant, a.equality)
            return Normal(index_add(varying, {(): constant // c}), a.scale * c, equality)
        scale = lcm(*[d.denominator for d in a.poly.values()])
        written = self._written(a.poly, scale)
        name = f"floor({sorted(a.poly.items())}/{c})"
        unknown = self._unknown(name, make("floor", written, integer(scale * c)))
        equality = Hint("Equality.floor", top, c, scale, a.scale // scale, written, a.equality)
        whole = Normal(unknown, 1, TRIVIAL if written is top and scale == 1 else equality)
        remainder = a.plus(whole, -c)
        floors += [
            Inequality(remainder, Hint("Bound.remainder", top, c)),
            Inequality(Normal({(): c - 1}).plus(remainder, -1), Hint("Bound.shortfall", top, c)),
        ]
        return whole

    def _unknown(self, name: str, atom: Term) -> IndexPoly:
        self._atoms[name] = atom
        return {(name,): 1}

    def _written(self, poly: IndexPoly, scale: int) -> Term:
        """scale*poly as an index, in one way only."""
        summands = []
        for unknown, c in sorted(poly.items()):
            factors = [self._atoms[name] for name in unknown]
            if c * scale != 1 or not factors:
                factors.insert(0, integer(int(c * scale)))
            summands.append(reduce(Term.__mul__, factors))
        return reduce(Term.__add__, summands) if summands else integer(0)

    def _multiple(self, poly: IndexPoly) -> Hint:
        """The polynomial in falling factorials, where its fixed divisor shows in every term."""
        coefficients: dict[tuple[tuple[str, int], ...], int] = {}
        for unknown, c in poly.items():
            for falling, count in _in_falling_factorials(unknown):
                coefficients[falling] = coefficients.get(falling, 0) + int(c) * count
        total = Hint("Multiple.int", 0)
        for falling, coefficient in coefficients.items():
            product = Hint("Multiple.int", coefficient)
            for name, j in falling:
                factor = Hint("Multiple.falling", self._atoms[name], j)
                product = Hint("Multiple.mul", product, factor)
            total = Hint("Multiple.add", total, product)
        return total


def _in_falling_factorials(
    names: tuple[str, ...],
) -> Iterator[tuple[tuple[tuple[str, int], ...], int]]:
    """x^d is the sum over j of S(d, j) x (x - 1) ... (x - j + 1), with Stirling's numbers S."""
    if not names:
        yield (), 1
        return
    degree, stirling = names.count(names[0]), [1]
    for _ in range(degree):
        pairs = zip([*stirling, 0], [0, *stirling], strict=True)
        stirling = [j * same + lower for j, (same, lower) in enumerate(pairs)]
    for others, count in _in_falling_factorials(names[degree:]):
        for j in range(1, degree + 1):
            yield ((names[0], j), *others), count * stirling[j]
