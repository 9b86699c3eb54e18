"""A block as a vector: its shifts span a space of finite dimension over the rational functions."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import reduce
from typing import TYPE_CHECKING

from certgen.algebra.rational import Rational
from certgen.expr.readback import describe
from certgen.kernel.terms import Term
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    Monomial,
    form_product,
    form_total,
    monomial_of,
    sorted_summands,
    summand_term,
    total_term,
)
from certgen.prover.sequences.calls import Family, family_of
from certgen.prover.sequences.contiguity import in_terms_of, moved, origin
from certgen.prover.summands import Summand, absorbed, step_factor
from certgen.runtime.errors import Stuck
from certgen.summation.systems import System

if TYPE_CHECKING:
    from certgen.prover.sequences.moments import Moments

MAX_DIMENSION = 64
HYPERGEOMETRIC = ("fac", "poch", "qpoch", "pow")


class Space:
    """A vector is a form in calls and sums, and stands for that times the atoms `scalar`.

    All holds up to terms of a lower rank. Only the variables `moving` may be shifted.
    """

    def __init__(self, context: Context, monomials: list[Monomial], moving: set[str]) -> None:
        from certgen.prover.reduction import kind
        from certgen.prover.sequences.moments import Moments

        self.context, self.ring = context, context.ring
        self.scalar = tuple(pair for pair in monomials[0] if pair[0].op in HYPERGEOMETRIC)
        self._windows: dict[Family, tuple[Family, int]] = {}  # by origin: the anchor and its start
        self._images: dict[tuple[Monomial, str, int], Form] = {}
        alike: dict[Hashable, list[Term]] = {}
        for atom in dict.fromkeys(atom for monomial in monomials for atom, _ in monomial):
            if atom.op == "call":
                family, offset = family_of(context, atom)
                key = origin(context, family)[0]
                anchor, start = self._windows.get(key, (family, offset))
                self._windows[key] = anchor, min(start, offset)
            elif atom.op == "sum" and atom.free & moving:
                alike.setdefault(kind(context, atom), []).append(atom)
        self._sums: list[Moments] = [Moments(context, atoms, moving) for atoms in alike.values()]

    def vector(self, summands: Iterable[tuple[Monomial, Rational]]) -> Form:
        """Of summands that have the monomials which the space was made from."""
        parts = []
        for monomial, r in summands:
            scale = r * self._over_scalar(monomial)
            rest = tuple(pair for pair in monomial if pair[0].op not in HYPERGEOMETRIC)
            parts += [(m, scale * c) for m, c in self._moved(rest, "", 0).items()]
        return form_total(self.ring, parts)

    def term(self, vector: Form) -> Term:
        parts = [(monomial_of(self.scalar + m), c) for m, c in sorted_summands(vector)]
        return total_term([summand_term(*absorbed(self.context, *part)) for part in parts])

    def _over_scalar(self, monomial: Monomial) -> Rational:
        """The quotient of its hypergeometric atoms by `scalar`, whose lengths are near theirs."""
        factors, starts = [], dict[Hashable, int]()
        for atom, e in [*monomial, *((atom, -e) for atom, e in self.scalar)]:
            if atom.op in HYPERGEOMETRIC and atom.op != "pow":
                length = self.context.index(atom.args[-1])
                gap = starts.setdefault((atom.args[:-1], length.varying), length.constant)
                gap -= length.constant
                steps = range(min(gap, 0), max(gap, 0))
                power = e if gap < 0 else -e
                factors += [step_factor(self.context, atom, length + j) ** power for j in steps]
        return self.ring.product(factors)

    def _moved(self, monomial: Monomial, name: str, step: int) -> Form:
        factors: list[Form] = []
        for atom, e in monomial:
            image = self._moved_atom(atom, name, step)
            if e > 0:
                factors += [image] * e
            elif len(image) == 1:
                factors += [{((m[0][0], e),): c**e for m, c in image.items()}]
            else:
                raise Stuck(f"the divisor {describe(atom)} is not hypergeometric")
        return reduce(lambda a, b: form_product(self.ring, a, b), factors, {(): self.ring.one})

    def _moved_atom(self, atom: Term, name: str, step: int) -> Form:
        if atom.op == "call":
            family, offset = moved(self.context, atom, name, step)
            window = self._windows[origin(self.context, family)[0]]
            return in_terms_of(self.context, *window, family, offset)
        for moments in self._sums:
            if atom in moments.summands:
                return moments.moved(atom, name, step)
        if name in atom.free:
            raise Stuck(f"{describe(atom)} is not hypergeometric")
        return {((atom, 1),): self.ring.one}

    def image(self, monomial: Monomial, name: str, step: int) -> Form:
        """The basis vector with the variable moved by 1 or -1."""
        if (monomial, name, step) not in self._images:
            ratio = Summand(self.context, self.ring.one, self.scalar).ratio(name)
            ratio = ratio if step > 0 else ratio.shift(name, -1) ** -1
            image = self._moved(monomial, name, step)
            self._images[monomial, name, step] = {m: c * ratio for m, c in image.items()}
        return self._images[monomial, name, step]

    def shifted(self, vector: Form, name: str, step: int) -> Form:
        parts = [(self.image(m, name, step), c.shift(name, step)) for m, c in vector.items()]
        return form_total(self.ring, [(m, c * d) for image, c in parts for m, d in image.items()])

    def basis(self, vectors: Iterable[Form], name: str | None) -> list[Monomial]:
        """The monomials of the vectors, and of all their shifts in the variable."""
        found = list(dict.fromkeys(monomial for vector in vectors for monomial in vector))
        for monomial in found:
            for step in (1, -1) if name else ():
                found += [m for m in self.image(monomial, str(name), step) if m not in found]
            if len(found) > MAX_DIMENSION:
                raise Stuck(f"the sequences in one term make more than {MAX_DIMENSION} products")
        if not found:
            raise Stuck("a sum telescopes in a way that the proof cannot follow")
        return found

    def coordinates(self, vectors: Iterable[Form], basis: list[Monomial]) -> list[list[Rational]]:
        return [[vector.get(monomial, self.ring.zero) for monomial in basis] for vector in vectors]

    def system(self, sides: list[Form]) -> System:
        """Asks which combination of the vectors is a difference in the context's last variable."""
        k = self.context.variables[-1]
        basis = self.basis(sides, k)
        forward, backward = (
            self.coordinates([self.image(m, k, step) for m in basis], basis) for step in (1, -1)
        )
        return System(forward, backward, self.coordinates(sides, basis), k)
