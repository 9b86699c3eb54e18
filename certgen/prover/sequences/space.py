"""A block as a vector: its shifts span a space of finite dimension over the rational functions."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce

from certgen.algebra.rational import Rational
from certgen.expr.readback import describe
from certgen.kernel.terms import Term
from certgen.prover.context import Context
from certgen.prover.forms import Form, Monomial, form_product, form_total
from certgen.prover.sequences.calls import Family, family_of
from certgen.prover.sequences.steps import in_window, slope
from certgen.prover.summands import Summand, step_factor
from certgen.runtime.errors import Stuck

MAX_DIMENSION = 64
HYPERGEOMETRIC = ("fac", "poch", "qpoch", "pow")


class Space:
    """A vector is a form in calls and sums, and stands for that times the atoms `scalar`.

    The sums count as constants, since a shift changes them only by terms with fewer sums.
    """

    def __init__(self, context: Context, summands: list[tuple[Monomial, Rational]]) -> None:
        self.context, self.ring = context, context.ring
        self.scalar = tuple(pair for pair in summands[0][0] if pair[0].op in HYPERGEOMETRIC)
        self._starts: dict[Family, int] = {}
        for atom, _ in (pair for monomial, _ in summands for pair in monomial):
            if atom.op == "call":
                family, offset = family_of(context, atom)
                self._starts[family] = min(offset, self._starts.get(family, offset))
        self._images: dict[tuple[Monomial, str, int], Form] = {}
        parts = []
        for monomial, r in summands:
            scale = r * self._over_scalar(monomial)
            rest = tuple(pair for pair in monomial if pair[0].op not in HYPERGEOMETRIC)
            parts += [(m, scale * c) for m, c in self._moved(rest, "", 0).items()]
        self.vector = form_total(self.ring, parts)

    def _over_scalar(self, monomial: Monomial) -> Rational:
        """The quotient of its hypergeometric atoms by `scalar`, whose lengths are near theirs."""
        factors, starts = [], dict[object, int]()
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
            family, offset = family_of(self.context, atom)
            offset += step and step * slope(family, name)
            return in_window(self.context, family, self._starts[family], offset)
        if name in (atom.args[0] if atom.op == "sum" else atom).free:
            raise Stuck(f"{describe(atom)} is not hypergeometric, and stands beside a sequence")
        return {((atom, 1),): self.ring.one}

    def image(self, monomial: Monomial, name: str, step: int) -> Form:
        """The basis vector with the variable moved by 1 or -1."""
        if (monomial, name, step) not in self._images:
            ratio = Summand(self.context, self.ring.one, self.scalar).ratio(name)
            ratio = ratio if step > 0 else ratio.shift(name, -1) ** -1
            moved = self._moved(monomial, name, step)
            self._images[monomial, name, step] = {m: c * ratio for m, c in moved.items()}
        return self._images[monomial, name, step]

    def shifted(self, vector: Form, name: str, step: int) -> Form:
        moved = [(self.image(m, name, step), c.shift(name, step)) for m, c in vector.items()]
        return form_total(self.ring, [(m, c * d) for image, c in moved for m, d in image.items()])

    def basis(self, vectors: Iterable[Form], name: str | None) -> list[Monomial]:
        """The monomials of the vectors, and of all their shifts in the variable."""
        found = list(dict.fromkeys(monomial for vector in vectors for monomial in vector))
        for monomial in found:
            found += [m for m in self.image(monomial, name, 1) if m not in found] if name else []
            if len(found) > MAX_DIMENSION:
                raise Stuck(f"the sequences in one term make more than {MAX_DIMENSION} products")
        return found

    def coordinates(self, vector: Form, basis: list[Monomial]) -> list[Rational]:
        return [vector.get(monomial, self.ring.zero) for monomial in basis]
