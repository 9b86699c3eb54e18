"""Sums as sequences: all sums of one kind are combinations of a few, up to terms of a lower rank.

Those few are moments, sum(j^t*H). Shifts of one sum would do, but can be dependent along a curve.
"""

from __future__ import annotations

from collections.abc import Iterator

from certgen.algebra.rational import Rational
from certgen.kernel.laws import summed
from certgen.kernel.terms import Term, function
from certgen.prover.context import Context
from certgen.prover.forms import Form, in_ring, sorted_summands
from certgen.prover.reduction import opened
from certgen.prover.sequences.space import Space

MAX_MOMENT = 8


class Moments:
    """`summands` has the vector that each sum adds up, for the `atoms` and for the basis."""

    def __init__(self, context: Context, atoms: list[Term], moving: set[str]) -> None:
        self.ring, self.ends = context.ring, atoms[0].args[1:]
        inner, forms = opened(context, atoms[0])[0], [opened(context, a)[1] for a in atoms]
        self.index = j = inner.variables[-1]
        self.space = Space(inner, [m for form in forms for m in form], moving | {j})
        vectors = [self.space.vector(sorted_summands(form)) for form in forms]
        self.summands = dict(zip(atoms, vectors, strict=True))
        self.basis: list[Term] = []
        self._candidates = self._moments(vectors)
        self._images: dict[tuple[Term, str, int], Form] = {}

    def _moments(self, vectors: list[Form]) -> Iterator[Form]:
        ring, j = self.space.ring, self.index
        poles = ring.common_denominator(c.part_with(j) for v in vectors for c in v.values())
        for degree in range(MAX_MOMENT):
            for monomial in self.space.basis(vectors, j):
                yield {monomial: ring.generator(j) ** degree / poles}

    def are_dependent(self, atoms: list[Term]) -> bool:
        return self.space.system([self.summands[atom] for atom in atoms]).has_solution

    def moved(self, atom: Term, name: str, step: int) -> Form:
        """The sum with the variable moved by -1, 0 or 1, in terms of the basis."""
        if (atom, name, step) not in self._images:
            vector = self.summands[atom]
            vector = self.space.shifted(vector, name, step) if step else vector
            pairs = zip(self._coordinates(vector), self.basis, strict=True)
            self._images[atom, name, step] = {((b, 1),): c for c, b in pairs if c}
        return self._images[atom, name, step]

    def _coordinates(self, vector: Form) -> list[Rational]:
        """The basis grows until it spans the sum."""
        space, basis = self.space, [self.summands[atom] for atom in self.basis]
        while not (system := space.system([*basis, vector])).has_solution:
            fresh = (v for v in self._candidates if not space.system([*basis, v]).has_solution)
            basis.append(next(fresh, vector))
            self.basis.append(summed(function(self.index, space.term(basis[-1])), *self.ends))
            self.summands[self.basis[-1]] = basis[-1]
        *weights, scale = system.solution()[0]
        return [in_ring(-weight / scale, self.ring) for weight in weights]
