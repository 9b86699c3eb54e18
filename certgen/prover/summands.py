"""A summand of a normal form as one hypergeometric term, with its inner sums opened."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from operator import mul

from certgen.algebra.rational import Factor, Rational
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.terms import Term, make
from certgen.prover.context import Context
from certgen.prover.forms import Monomial, in_ring, index_rational, monomial_of, q_exponent, q_power
from certgen.prover.sequences.contiguity import call_ratio
from certgen.runtime.errors import Stuck


@dataclass(frozen=True)
class Summand:
    """coefficient * atoms, summed over `indices` with the ranges of `sums`, outermost first.

    A sum whose summand does not depend on the moving variables stays among the atoms: a shift
    changes it only by terms with fewer sums, so it counts as a constant.
    """

    context: Context
    coefficient: Rational
    atoms: Monomial
    indices: tuple[str, ...] = ()
    sums: tuple[Term, ...] = ()

    def ratio(self, name: str) -> Rational:
        """Of the atoms alone, when the variable goes up by one."""
        ratios = [atom_ratio(self.context, atom, name) ** e for atom, e in self.atoms]
        return reduce(mul, ratios, self.context.ring.one)


def full_ratio(term: Summand, name: str) -> Rational:
    return term.ratio(name) * term.coefficient.shift(name, 1) / term.coefficient


def open_summand(context: Context, monomial: Monomial, r: Rational, moving: str) -> Summand:
    from certgen.prover.reduction import opened

    summand = Summand(context, r, monomial)
    while True:
        variables = {moving, *summand.indices}
        sums = [(a, e) for a, e in summand.atoms if a.op == "sum" and a.args[0].free & variables]
        if not sums:
            return summand
        (atom, exponent), *others = sums
        inner, form = opened(summand.context, atom)
        if others or exponent > 1 or len(form) != 1:
            raise Stuck(f"{describe(atom)} is multiplied by another definite sum")
        ((atoms, coefficient),) = form.items()
        summand = Summand(
            inner,
            in_ring(summand.coefficient, inner.ring) * coefficient,
            monomial_of([*summand.atoms, (atom, -1), *atoms]),
            (*summand.indices, inner.variables[-1]),
            (*summand.sums, atom),
        )


def _rational(context: Context, term: Term, atom: Term) -> Rational:
    from certgen.prover.simplifier import Simplifier

    form = Simplifier(context).value(term)
    if list(form) != [()]:
        raise Stuck(f"{describe(atom)} is not hypergeometric")
    return form[()]


def step_factor(context: Context, atom: Term, length: Index) -> Rational:
    """The basic atom of length + 1, over that of this length."""
    ring = context.ring
    if atom.op == "fac":
        return index_rational(ring, length + 1)
    start = _rational(context, atom.args[0], atom)
    if atom.op == "poch":
        return start + index_rational(ring, length)
    degree = q_exponent(ring, _rational(context, atom.args[1], atom)).constant
    return ring.one - start * q_power(ring, length * degree)


def atom_ratio(context: Context, atom: Term, name: str) -> Rational:
    ring = context.ring
    if name not in atom.free or atom.op == "sum":
        return ring.one
    if atom.op == "div":
        raise Stuck(f"the divisor {describe(atom.args[1])} is not hypergeometric")
    if atom.op == "call":
        return call_ratio(context, atom, name)
    length = context.index(atom.args[-1])
    change = length.shift(name, 1) - length
    if atom.op != "pow":
        slope = change.constant
        steps = [
            step_factor(context, atom, length + j) for j in range(min(slope, 0), max(slope, 0))
        ]
        return reduce(mul, steps, ring.one) ** (1 if slope > 0 else -1)
    base = atom.args[0]
    if name not in base.free and not change.varying:
        return _rational(context, base, atom) ** change.constant
    if base.op == "param" and base.atom == ring.q and change.is_affine:
        return q_power(ring, change)
    raise Stuck(f"{describe(atom)} is not hypergeometric")


def absorbed(context: Context, atoms: Monomial, r: Rational) -> tuple[Monomial, Rational]:
    """The same product, with poles of r taken into the atoms that they came from.

    1/(m! (m+1)) becomes 1/(m+1)!, which has a value at m = -1.
    """
    result = []
    for atom, e in atoms:
        while atom.op in ("fac", "poch", "qpoch"):
            length = context.index(atom.args[-1])
            direction = 1 if e < 0 else -1
            factor = step_factor(context, atom, length + min(direction, 0))
            if not any(
                r.factors.get(f, 0) < 0 < c for f, c in factor.factors.items() if _pole(f, r)
            ):
                break
            atom = make(atom.op, *atom.args[:-1], (length + direction).term)
            r = r * factor ** abs(e)
        result.append((atom, e))
    return tuple(result), r


def _pole(factor: Factor, r: Rational) -> bool:
    """Whether the factor can vanish: q and its powers cannot."""
    return len(factor.poly) > 1 or any(factor.degrees[: len(r.ring.integers)])
