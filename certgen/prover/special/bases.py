"""A number as the base of q-symbols. The search takes it for q, and the writer puts it back.

Its value matters in two places: a coefficient is 0 if q - number divides it, and a divisor must be
non-zero at the number.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from flint import fmpz

from certgen.algebra.rational import Factor, Rational, Ring
from certgen.kernel.algebra import Algebra
from certgen.kernel.terms import Term, cast, integer, leaf
from certgen.prover.forms import Form

MAX_BASE = 10**6


@dataclass(frozen=True)
class Base:
    value: int

    @property
    def name(self) -> str:
        return str(self.value)

    @property
    def term(self) -> Term:
        return leaf("param", self.name)

    @property
    def true_term(self) -> Term:
        """Not the plain literal, or a law that rewrites one to the other would go in a circle."""
        return cast(integer(1) * self.value)

    def in_powers(self, r: Rational) -> Rational:
        """With q for each factor of the constant that is the number."""
        q, e = r.ring.generator(self.name), 0
        for whole, sign in ((r.constant.numerator, 1), (r.constant.denominator, -1)):
            while whole and whole % self.value == 0:
                whole, e = whole // self.value, e + sign
        return r * q**e / Fraction(self.value) ** e

    def without_zeros(self, ring: Ring, form: Form) -> Form:
        zero = Factor(ring.gens[self.name] - self.value)
        return {monomial: r for monomial, r in form.items() if r.factors.get(zero, 0) <= 0}


def base_in(terms: Iterable[Term]) -> Base | None:
    """The least integer of which the first numeric base is a power."""
    pending = list(terms)
    seen = set(pending)
    while pending:
        term = pending.pop()
        pending += [arg for arg in term.args if arg not in seen]
        seen.update(term.args)
        if term.op in ("qpoch", "qbinom"):
            value, factors = Algebra({}).value(term.args[1 if term.op == "qpoch" else 2])
            if not factors and (base := base_of(value)):
                return base
    return None


def base_of(value: Fraction) -> Base | None:
    """None unless the number or its reciprocal is an integer above 1."""
    whole = value.numerator * value.denominator
    if not (1 < whole <= MAX_BASE and whole in value.as_integer_ratio()):
        return None
    roots = ((int(fmpz(whole).root(e)), e) for e in range(whole.bit_length(), 0, -1))
    return Base(next(root for root, e in roots if root**e == whole))
