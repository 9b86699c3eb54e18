"""Rewrites q-atoms to basic ones: qpoch(y, b, m), where the base b is a power of q, and y is
either b or has no power of b left to take out.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from certgen.algebra.rational import Rational
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.laws import power, qpoch
from certgen.kernel.rules import Proof
from certgen.kernel.terms import Term, integer, make
from certgen.prover import divisors
from certgen.prover.atoms import MAX_PRODUCT
from certgen.prover.forms import q_exponent, q_power, rational_term, sorted_factors
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.simplifier import Simplifier


def _q_part(s: Simplifier, atom: Term, term: Term) -> tuple[Rational, Index]:
    """The term as y * q^e, where y has no integer variable."""
    form = s.value(term)
    if s.ring.q is not None and list(form) == [()]:
        r = s.context.library.base.in_powers(form[()]) if s.context.library.base else form[()]
        e = q_exponent(s.ring, r)
        y = r / q_power(s.ring, e)
        if not y.part_with(*s.ring.integers).factors:
            return y, e
    raise Stuck(f"{describe(atom)} is not q-hypergeometric in a parameter q")


def _base(s: Simplifier, atom: Term, term: Term) -> tuple[Term, int]:
    y, e = _q_part(s, atom, term)
    if y != s.ring.one or e.varying or not e.constant:
        raise Stuck(f"the base of {describe(atom)} is not a power of {s.ring.q}")
    return rational_term(q_power(s.ring, e)), e.constant


def _regular(s: Simplifier, base: Term) -> tuple[Proof, Proof]:
    return divisors.by_structure(s.context, base), divisors.not_root_of_unity(s.context, base)


def expand_qbinomial(s: Simplifier, atom: Term, inverted: bool) -> None:
    top, lower, given = atom.args
    base, _ = _base(s, atom, given)
    if given is not base:
        s.respell(atom, make("qbinom", top, lower, base))
    elif s.context.implies(-s.context.index(lower) - 1):
        s.apply("qbinom_poch", *atom.args)
    elif s.context.decide(s.context.index(top)):
        s.apply("qbinom_fac", *atom.args, by=_regular(s, base))
    else:
        s.context.decide(s.context.index(lower))
        s.apply("qbinom_poch", *atom.args)


def expand_qpochhammer(s: Simplifier, atom: Term, inverted: bool) -> None:
    context, (x, given, length) = s.context, atom.args
    m = context.index(length)
    if not m.varying and 0 <= m.constant <= MAX_PRODUCT:
        if m.constant:
            s.apply("qpoch_succ", *atom.args, integer(m.constant - 1))
        else:
            s.apply("qpoch_zero", *atom.args)
        return
    if not m.is_affine or abs(m.constant) > MAX_PRODUCT:
        raise Stuck(f"{describe(atom)} is not q-hypergeometric, or is too long")
    base, degree = _base(s, atom, given)
    y, e = _q_part(s, atom, x)
    a = context.floor(e, abs(degree)) * (degree // abs(degree))
    remainder = (e - a * degree).constant
    start = rational_term(y * q_power(s.ring, Index((), remainder)))
    is_factorial = y == s.ring.one and not remainder
    if given is not base:
        s.respell(atom, qpoch(x, base, length))
    elif is_factorial and x is base:
        _expand_factorial(s, atom, m, inverted)
    elif is_factorial and a == Index((), 1):
        s.respell(atom, qpoch(base, base, m.term))
    elif is_factorial and context.decide(a - 1):
        by = (s.equal(x, power(base, a.term)), *_regular(s, base))
        s.apply("qpoch_fac", *atom.args, a.term, by=by)
    elif is_factorial or _orientation(y) < 0:
        _reflect(s, atom)
    elif a != Index():
        apart = divisors.not_power(context, start, base)
        by = (s.equal(x, start * power(base, a.term)), divisors.by_structure(context, base), apart)
        s.apply("qpoch_split", *atom.args, start, a.term, by=by)
    elif atom is not qpoch(start, base, m.term):
        s.respell(atom, qpoch(start, base, m.term))
    elif not m.varying:
        step_up(s, atom, m)
    elif _orientation(y) == 0 and m.varying[0][1] < 0:
        _reflect(s, atom)
    else:
        s.shiftable(atom, m)


def _orientation(y: Rational) -> int:
    """Opposite for y and 1/y, so that one of the two is basic. It is 0 for 1 and -1."""
    if y.factors:
        return sorted_factors(y)[0][1]
    return abs(y.constant.numerator) - y.constant.denominator


def _reflect(s: Simplifier, atom: Term) -> None:
    by = tuple(divisors.of_term(s.context, term) for term in atom.args[:2])
    s.apply("qpoch_reflect", *atom.args, by=by)


def _expand_factorial(s: Simplifier, atom: Term, m: Index, inverted: bool) -> None:
    _, base, length = atom.args
    if s.context.implies(-m - 1) or not (inverted or s.context.decide(m)):
        s.apply("qfac_negative", base, length, by=(divisors.by_structure(s.context, base),))
    elif length is not m.term:
        s.respell(atom, qpoch(base, base, m.term))
    else:
        s.shiftable(atom, m)


def step_up(s: Simplifier, atom: Term, length: Index) -> Term:
    """Rewrites the basic atom of this length to the next one. Gives the factor between them.

    No rule shows that 1 - x*2^k is not zero, so with such a factor it goes the other way.
    """
    y, base, _ = atom.args
    a, b = length.term, (length + 1).term
    if s.context.library.base and y.params - base.params and s.context.decide(length):
        return s.apply("qpoch_succ", y, base, b, a).args[1]
    if y is base:
        return s.apply("qfac_step", base, a, b, by=_regular(s, base)).args[1]
    by = (divisors.not_power(s.context, y, base, a),)
    return s.apply("qpoch_step", y, base, a, b, by=by).args[1]
