"""Rewrites casts, `if`, factorials, binomials and rising factorials to basic atoms.

The basic atoms are fac(m), and poch(y, m) for a y that is never an integer and has no integer part.

Each `expand_` function takes one step, by the first of these that fits: an atom that is plainly 0
becomes 0; one of constant length is multiplied out; one whose top is an integer becomes factorials,
by reflection if that top is negative; any other becomes poch(y, m) for such a y. `inverted` says
that the atom is a divisor there. A sign that the region does not settle raises Split.
"""

from __future__ import annotations

from fractions import Fraction
from math import floor
from typing import TYPE_CHECKING

from certgen.algebra.rational import Poly, Ring
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.laws import fac, poch
from certgen.kernel.limits import MAX_DEGREE
from certgen.kernel.terms import Term, cast, compare, integer, make
from certgen.prover import divisors
from certgen.prover.context import Context
from certgen.prover.forms import exponent_table, index_rational, is_factorial, rational_term
from certgen.prover.signals import Residue
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.simplifier import Simplifier

SHORT_PRODUCT = 8  # a binomial this short is a polynomial, which needs no split on its top
MAX_PRODUCT = 400


def as_polynomial(ring: Ring, term: Term) -> Poly | None:
    """The term as a FLINT polynomial, if it is made of +, -, * and literal powers alone."""
    if term.op == "int":
        return ring.context.constant(term.atom)
    if term.op in ("var", "param"):
        return ring.gens[term.atom]
    if term.op not in ("add", "sub", "mul", "neg", "npow", "cast"):
        return None
    a = as_polynomial(ring, term.args[0])
    if a is None or term.op == "cast":
        return a
    if term.op in ("neg", "npow"):
        return -a if term.op == "neg" else a ** term.args[1].atom
    b = as_polynomial(ring, term.args[1])
    if b is None:
        return None
    return a * b if term.op == "mul" else a + b if term.op == "add" else a - b


def plainly_zero(context: Context, atom: Term) -> bool:
    """Whether the atom is 0 for a reason that needs no split."""
    op, args, known = atom.op, atom.args, context.known
    if is_factorial(atom):
        return known.imply(compare(args[-1], "lt", 0))
    if op not in ("binom", "qbinom"):
        return False
    top = args[0] if op == "qbinom" else _as_index(args[0])
    if known.imply(compare(args[1], "lt", 0)):
        return True
    if top is None:
        return False
    return known.imply(compare(top, "ge", 0)) and known.imply(compare(top, "lt", args[1]))


def _as_index(term: Term) -> Term | None:
    if term.op == "cast":
        return term.args[0]
    if term.op not in ("add", "sub", "mul", "neg"):
        return None
    args = [index for arg in term.args if (index := _as_index(arg)) is not None]
    return make(term.op, *args) if len(args) == len(term.args) else None


def _is_polynomial(index: Term) -> bool:
    return index.op not in ("floor", "if") and all(map(_is_polynomial, index.args))


def expand_cast(s: Simplifier, atom: Term, inverted: bool) -> None:
    if _is_polynomial(atom.args[0]):
        return
    index = s.context.index(atom.args[0])
    if not _is_polynomial(index.term):
        unknown, c = next(pair for pair in index.varying if pair[1].denominator > 1)
        raise Residue(unknown[0], c.denominator)
    s.respell(atom, cast(index.term))


def expand_if(s: Simplifier, atom: Term, inverted: bool) -> None:
    s.apply("if_true" if s.context.holds(atom.args[0]) else "if_false", *atom.args)


def expand_factorial(s: Simplifier, atom: Term, inverted: bool) -> None:
    """A divisor's sign may stay open, since 1/m! obeys one law at every integer m."""
    m = s.context.index(atom.args[0])
    if s.context.implies(-m - 1) or not (inverted or s.context.decide(m)):
        s.apply("fac_negative", atom.args[0])
    elif not m.varying and m.constant <= MAX_DEGREE:
        s.apply("fac_literal", atom.args[0], m.term)
    elif not m.is_affine:
        raise Stuck(f"{describe(atom)} is not hypergeometric")
    elif m.term is not atom.args[0]:
        s.respell(atom, fac(m.term))
    else:
        s.shiftable(atom, m)


def integer_part(s: Simplifier, x: Term, atom: Term) -> tuple[Term | None, Index, int]:
    """An atom's argument as y + a: (y or None for 0, the index a, y's sign or 0 for a number)."""
    ring, form = s.ring, s.value(x)
    r = form.get((), ring.zero)
    slopes = {name: r.shift(name, 1) - r for name in ring.integers if r.involves(name)}
    if set(form) - {()} or any(slope.factors for slope in slopes.values()):
        raise Stuck(f"{describe(atom)} is not hypergeometric")
    for name, slope in slopes.items():
        if slope.constant.denominator > 1:
            raise Residue(name, slope.constant.denominator)
    a = Index.of({(name,): slope.constant for name, slope in slopes.items()})
    start = r - index_rational(ring, a)
    top, bottom = exponent_table(start.numerator()), exponent_table(start.denominator())
    constant = Fraction(top.get(max(bottom), 0), bottom[max(bottom)])
    y, varying = start - floor(constant), (start - constant).constant
    return (rational_term(y) if y else None), a + floor(constant), (varying > 0) - (varying < 0)


def expand_binomial(s: Simplifier, atom: Term, inverted: bool) -> None:
    context, (x, lower) = s.context, atom.args
    m = context.index(lower)
    if context.implies(-m - 1):
        s.apply("binom_negative", x, lower)
        return
    is_short = not m.varying and m.constant <= SHORT_PRODUCT
    if not is_short or not x.free:
        y, a, _ = integer_part(s, x, atom) if not is_short or _as_index(x) else (x, Index(), 0)
        if y is None and context.decide(a):
            by = (s.equal(x, cast(a.term)),)
            s.apply("binom_fac", x, lower, a.term, m.term, (a - m).term, by=by)
            return
        if y is None and not context.decide(m):
            raise Stuck(f"{describe(atom)} cannot be simplified")
    s.apply("binom_poch", x, lower)


def expand_pochhammer(s: Simplifier, atom: Term, inverted: bool) -> None:
    context, (x, length) = s.context, atom.args
    m = context.index(length)
    if not m.varying and 0 <= m.constant <= SHORT_PRODUCT:
        _multiply_out(s, atom, m)
        return
    y, a, sign = integer_part(s, x, atom)
    if y is None:
        if context.decide(a - 1):
            s.apply("poch_fac", x, length, a.term, by=(s.equal(x, cast(a.term)),))
        else:
            s.apply("poch_reflect", x, length)
    elif not (m.varying or a.varying) and 0 <= m.constant <= MAX_PRODUCT:
        _multiply_out(s, atom, m)
    elif sign < 0:
        s.apply("poch_reflect", x, length)
    elif a != Index():
        by = (s.equal(x, y + cast(a.term)), divisors.not_integer(context, y))
        s.apply("poch_split", x, length, y, a.term, by=by)
    elif not m.is_affine or (not m.varying and abs(m.constant) > MAX_PRODUCT):
        raise Stuck(f"{describe(atom)} is not hypergeometric, or is too long")
    elif atom is not poch(y, m.term):
        s.respell(atom, poch(y, m.term))
    elif not m.varying:
        step_up(s, atom, m)
    elif sign == 0 and m.varying[0][1] < 0:
        s.apply("poch_reflect", x, length)
    else:
        s.shiftable(atom, m)


def _multiply_out(s: Simplifier, atom: Term, m: Index) -> None:
    if m.constant:
        s.apply("poch_succ", *atom.args, integer(m.constant - 1))
    else:
        s.apply("poch_zero", *atom.args)


def step_up(s: Simplifier, atom: Term, length: Index) -> Term:
    """Rewrites the basic atom of this length to the next one. Gives the factor between them."""
    if atom.op == "fac":
        return s.apply("fac_step", length.term, (length + 1).term).args[1]
    y = atom.args[0]
    by = (divisors.not_integer(s.context, y, length.term),)
    return s.apply("poch_step", y, length.term, (length + 1).term, by=by).args[1]
