"""Rewrites a power to basic ones: an irreducible base to a product of binomial(variable, j)."""

from __future__ import annotations

from functools import reduce
from operator import mul
from typing import TYPE_CHECKING

from flint import fmpz

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.laws import power
from certgen.kernel.limits import MAX_DEGREE
from certgen.kernel.terms import MINUS_ONE, ONE, ZERO, Term, integer, number
from certgen.prover import divisors
from certgen.prover.forms import Form, factor_term, sorted_factors
from certgen.prover.signals import Residue
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.simplifier import Simplifier

FACTORING_BITS = 100
UNIT = Index((), 1)


def expand_power(s: Simplifier, atom: Term, inverted: bool) -> None:
    z, exponent = atom.args
    e = s.context.index(exponent)
    if max(abs(int(c)) for _, c in [*e.varying, ((), e.constant)]) > MAX_DEGREE:
        raise Stuck(f"the exponent of {describe(atom)} is past the limit of {MAX_DEGREE}")
    if not e.varying:
        if e.constant >= 0:
            s.apply("pow_literal", z, exponent, e.term)
        else:
            s.apply("pow_neg", z, exponent, (-e).term)
        return
    form = s.value(z)
    if not form:
        if s.context.decide_zero(e):
            s.apply("pow_literal", z, exponent, integer(0))
        else:
            s.apply("zero_pow", z, exponent, by=(s.equal(z, ZERO),))
        return
    bases = _irreducible_bases(s, atom, form)
    if not bases:
        s.apply("one_pow", z, exponent, by=(s.equal(z, ONE),))
    elif len(bases) > 1:
        x, *rest = [base if c == UNIT else power(base, c.term) for base, c in bases]
        y = reduce(mul, rest)
        s.apply("pow_mul", z, exponent, x, y, by=(s.equal(z, x * y),))
    elif bases[0][1] != UNIT:
        base, c = bases[0]
        s.apply("pow_pow", z, exponent, base, c.term, by=(s.equal(z, power(base, c.term)),))
    elif bases[0][0] is not z:
        s.respell(atom, power(bases[0][0], e.term))
    else:
        _split_exponent(s, atom, e)


def _irreducible_bases(s: Simplifier, atom: Term, form: Form) -> list[tuple[Term, Index]]:
    if len(form) > 1:
        raise Stuck(f"{describe(atom)} is not hypergeometric")
    ((monomial, r),) = form.items()
    r = s.context.library.base.in_powers(r) if s.context.library.base else r
    powers = [(MINUS_ONE, 1)] if r.constant < 0 else []
    for whole, sign in ((abs(r.constant.numerator), 1), (r.constant.denominator, -1)):
        primes = fmpz(whole).factor() if whole.bit_length() < FACTORING_BITS else [(whole, 1)]
        powers += [(number(int(p)), sign * int(e)) for p, e in sorted(primes)]
    powers += [(factor_term(s.ring, factor), e) for factor, e in sorted_factors(r)]
    exponents: dict[Term, Index] = {}
    for base, e in [*powers, *monomial]:
        base, c = (
            (base.args[0], s.context.index(base.args[1])) if base.op == "pow" else (base, UNIT)
        )
        exponents[base] = exponents.get(base, Index()) + c * e
    return list(exponents.items())


def _split_exponent(s: Simplifier, atom: Term, e: Index) -> None:
    z, exponent = atom.args
    evidence = divisors.by_structure(s.context, z)
    (basis, c), *others = e.in_binomial_basis()
    if others:
        first = basis * c
        s.apply("pow_add", z, exponent, first.term, (e - first).term, by=(evidence,))
    elif c < 0:
        s.apply("pow_neg", z, exponent, (-e).term)
    elif z is MINUS_ONE and not basis.is_affine and c % 2:
        raise Residue(min(basis.names, key=s.context.variables.index), 2)
    elif c > 1:
        s.apply("pow_times", z, exponent, basis.term, integer(c))
        if z is MINUS_ONE and not basis.is_affine:
            s.leave(power(z, basis.term))
    elif exponent is not basis.term:
        s.respell(atom, power(z, basis.term))
