"""Finite products of linear and q-linear factors, as `pochhammer` and `qpochhammer`.

Nothing is cancelled, so the closed form has no value just where a factor has none.
"""

from __future__ import annotations

from collections.abc import Set
from fractions import Fraction
from functools import reduce

from certgen.expr.affine import Affine
from certgen.expr.known import Known
from certgen.expr.trees import (
    affine,
    collected,
    free_names,
    from_affine,
    is_whole,
    node,
    number,
    variable,
    walk,
)
from certgen.kernel.statement import Expr

_ZERO, _ONE, _MINUS_ONE = number(0), number(1), number(-1)
_MAX_FACTOR_SIZE = 300  # nodes
_MAX_DEGREE = 24  # of a polynomial that is factored
_TOTAL = ("num", "var", "neg", "add", "sub", "mul", "floor")  # these always have a value


class _NoClosedForm(Exception):
    pass


def closed_product(e: Expr, may_vanish: Set[str], known: Known) -> Expr | None:
    """`product(F, j, lo, hi)`, which is 1 if hi < lo.

    It may divide by any other variable than those of `may_vanish`.
    """
    factor, index, lo, hi = e.args
    parts = list(walk(factor))
    # As divisors these two can make a term 0, which their powers would not.
    if len(parts) > _MAX_FACTOR_SIZE or any(p.op in ("factorial", "qpochhammer") for p in parts):
        return None
    product = _Product(index.name, lo, hi, may_vanish, known)
    try:
        closed = product.of(factor)
    except _NoClosedForm:
        return None
    # The test also keeps m a natural number where the ends are m and m + 1.
    hides_variable = free_names(lo) | free_names(hi) != free_names(product.length)
    if not known.never_reversed(lo, hi) or product.may_fail_when_empty or hides_variable:
        closed = node("if", node("ge", hi, lo), closed, _ONE)
    # An end such as n/2 has to be an integer, as it has in this sum of one term.
    fractions = [Expr("sum", (_ONE, end, end), index.name) for end in (lo, hi) if not is_whole(end)]
    return reduce(_times, [*fractions, closed])


class _Product:
    def __init__(self, index: str, lo: Expr, hi: Expr, may_vanish: Set[str], known: Known) -> None:
        self._index, self._lo, self._hi = index, lo, hi
        self._may_vanish, self._known = {*may_vanish, index}, known
        self.length = collected(node("add", node("sub", hi, lo), _ONE))
        self.may_fail_when_empty = False

    def of(self, e: Expr) -> Expr:
        if not self._varies(e):
            return node("pow", self._constant(e), self.length)
        if e.op == "neg":
            return _times(self.of(_MINUS_ONE), self.of(e.args[0]))
        if e.op in ("mul", "div"):
            a, b = (_ONE if arg == _ONE else self.of(arg) for arg in e.args)
            return _times(a, b) if e.op == "mul" else _over(a, b)
        if e.op == "pow" and _is_literal(e.args[1]):
            return node("pow", self.of(e.args[0]), e.args[1])
        if e.op == "pow":
            return self._of_power(e)
        top, bottom = self._fraction(e)
        return _over(self._of_sum(top), _ONE if bottom == _ONE else self.of(bottom))

    def _of_power(self, e: Expr) -> Expr:
        base = e.args[0]
        first, last = (self._exponent_at(e, end) for end in (self._lo, self._hi))
        twice = _times(self.length, collected(node("add", first, last)))
        total = node("div", twice, number(2))
        least = first if (affine(e.args[1]) or Affine()).slope(self._index) > 0 else last
        if not free_names(base) or self._known.never_reversed(_ONE, least):
            return node("pow", base, total)
        # A factor may divide by the base, though the exponents add up to a natural number.
        return node("div", node("pow", base, node("add", total, _ONE)), base)

    def _varies(self, e: Expr) -> bool:
        return self._index in free_names(e)

    def _constant(self, e: Expr) -> Expr:
        """Notes whether `e`, which an empty product never looks at, may lack a value."""
        self.may_fail_when_empty |= not self._has_value(e)
        return e

    def _has_value(self, e: Expr) -> bool:
        if e.op == "pow":
            form = affine(e.args[1])
            has_whole_exponent = form is not None and form.is_whole
            is_natural = e.args[1].op == "num" and self._has_value(e.args[0])
            return is_natural or (has_whole_exponent and self._is_unit(e.args[0]))
        if e.op == "div":
            return self._has_value(e.args[0]) and self._is_unit(e.args[1])
        return e.op in _TOTAL and all(map(self._has_value, e.args))

    def _is_unit(self, e: Expr) -> bool:
        """Whether `e` may divide: it is not 0, or the theorem will assume that of a parameter."""
        if e.op in ("num", "var"):
            return e.value != 0 if e.op == "num" else e.name not in self._may_vanish
        if e.op == "pow":
            return self._is_unit(e.args[0]) and not self._varies(e) and self._has_value(e)
        return e.op in ("neg", "mul", "div") and all(map(self._is_unit, e.args))

    def _fraction(self, e: Expr) -> tuple[Expr, Expr]:
        """`e` over the product of its divisors that have the index."""
        if e.op == "div" and self._varies(e.args[1]):
            top, bottom = self._fraction(e.args[0])
            return top, _times(bottom, e.args[1])
        if e.op not in ("add", "sub", "mul"):
            return e, _ONE
        (a, c), (b, d) = map(self._fraction, e.args)
        top = _times(a, b) if e.op == "mul" else node(e.op, _times(a, d), _times(b, c))
        if sum(1 for _ in walk(top)) > 10 * _MAX_FACTOR_SIZE:
            raise _NoClosedForm
        return top, _times(c, d)

    def _of_sum(self, e: Expr) -> Expr:
        powers = {p for p in walk(e) if p.op == "pow" and self._varies(p.args[1])}
        if len(powers) == 1:
            (power,) = powers
            return self._q_linear(power, *self._linear_in(power, e))
        try:
            slope, rest = self._linear_in(variable(self._index), e)
        except _NoClosedForm:
            return self._factored(e)
        return self._linear(slope, rest)

    def _linear_in(self, x: Expr, e: Expr) -> tuple[Expr, Expr]:
        """The a and b, free of the index, for which e = a*x + b."""
        if e == x:
            return _ONE, _ZERO
        if not self._varies(e):
            return _ZERO, self._constant(e)
        if e.op == "neg":
            return self._linear_in(x, node("sub", _ZERO, e.args[0]))
        if e.op not in ("add", "sub", "mul", "div"):
            raise _NoClosedForm
        (a, b), (c, d) = (self._linear_in(x, arg) for arg in e.args)
        if e.op in ("add", "sub"):
            return _plus(e.op, a, c), _plus(e.op, b, d)
        if e.op == "mul" and not self._varies(e.args[0]):
            a, b, d = c, d, b
        elif self._varies(e.args[1]):
            raise _NoClosedForm
        if e.op == "div":
            self._constant(node("div", _ONE, d))
        combine = _times if e.op == "mul" else _over
        return combine(a, d), _ZERO if b == _ZERO else combine(b, d)

    def _linear(self, slope: Expr, rest: Expr) -> Expr:
        if not self._is_unit(slope):
            raise _NoClosedForm
        start = self._lo
        if (constant := _number_of(slope)) and constant < 0:  # taken from the last factor back
            slope, start = number(-constant), node("neg", self._hi)
        first = _plus("add", _ZERO if rest == _ZERO else _over(rest, slope), start)
        rising = node("pochhammer", first, self.length)
        if first == _ONE:
            rising = node("factorial", self.length)
        return rising if slope == _ONE else _times(self.of(slope), rising)

    def _q_linear(self, power: Expr, scale: Expr, rest: Expr) -> Expr:
        q, exponent = power.args
        step = int((affine(exponent) or Affine()).slope(self._index))
        if q.op != "var" or not step or not self._is_unit(rest):
            raise _NoClosedForm
        first = _power(q, self._exponent_at(power, self._lo if step > 0 else self._hi))
        entry = _times(_over(_plus("sub", _ZERO, scale), rest), first)
        rising = node("qpochhammer", entry, _power(q, number(abs(step))), self.length)
        return rising if rest == _ONE else _times(self.of(rest), rising)

    def _exponent_at(self, power: Expr, end: Expr) -> Expr:
        form = affine(power.args[1])
        if not form or not form.is_whole or not self._is_unit(power.args[0]):
            raise _NoClosedForm
        slope = form.slope(self._index)
        rest = form - Affine({self._index: slope})
        return _plus("add", _times(number(slope), end), from_affine(rest))

    def _factored(self, e: Expr) -> Expr:
        """A polynomial in the index alone, such as j^2 - 1, by its rational roots."""
        from flint import fmpq, fmpq_poly

        def polynomial(e: Expr) -> fmpq_poly:
            if (c := _number_of(e)) is not None:
                return fmpq_poly([fmpq(c.numerator, c.denominator)])
            if e == variable(self._index):
                return fmpq_poly([0, 1])
            if e.op not in ("neg", "add", "sub", "mul", "pow"):
                raise _NoClosedForm
            a, b = polynomial(e.args[0]), e.args[-1]
            if e.op == "pow":
                if b.op != "num" or max(a.degree(), 1) * b.value > _MAX_DEGREE or a.degree() < 1:
                    raise _NoClosedForm
                return a**b.value
            if e.op == "neg":
                return -a
            other = polynomial(b)
            if a.degree() + other.degree() > _MAX_DEGREE:
                raise _NoClosedForm
            return a * other if e.op == "mul" else a + other if e.op == "add" else a - other

        content, factors = polynomial(e).factor()
        if not factors or any(factor.degree() != 1 for factor, _ in factors):
            raise _NoClosedForm
        parts = [] if content == 1 else [self.of(number(Fraction(str(content))))]
        for factor, count in factors:
            rest, slope = (number(Fraction(str(c))) for c in factor.coeffs())
            parts.append(_power(self._linear(slope, rest), number(count)))
        return reduce(_times, parts)


def _number_of(e: Expr) -> Fraction | None:
    form = affine(e)
    return form.constant if form and not form.slopes else None


def _is_literal(e: Expr) -> bool:
    return (e.args[0] if e.op == "neg" else e).op == "num"


def _plus(op: str, a: Expr, b: Expr) -> Expr:
    if a == _ZERO and op == "sub" and b != _ZERO:
        return b.args[0] if b.op == "neg" else collected(node("neg", b))
    return collected(a if b == _ZERO else b if a == _ZERO else node(op, a, b))


def _times(a: Expr, b: Expr) -> Expr:
    if a == _MINUS_ONE and b != _ONE:
        return node("neg", b)
    return a if b == _ONE else b if a == _ONE else node("mul", a, b)


def _over(a: Expr, b: Expr) -> Expr:
    if b == _MINUS_ONE:
        return _plus("sub", _ZERO, a)
    return a if b == _ONE else node("div", a, b)


def _power(base: Expr, exponent: Expr) -> Expr:
    return _ONE if exponent == _ZERO else base if exponent == _ONE else node("pow", base, exponent)
