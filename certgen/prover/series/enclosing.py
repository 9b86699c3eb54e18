"""The value of an expression with series at a rational point, between rigorous bounds."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from flint import arb, fmpq_poly

from certgen.algebra.rational import Rational, ring_of
from certgen.evaluation.evaluate import VALUES, Evaluator, Point, evaluate
from certgen.evaluation.fields import Fractional, NoValue, OutOfReach, Value
from certgen.evaluation.reals import Enclosure, Reals
from certgen.evaluation.sequences import Symbolic
from certgen.expr.rewriting import substituted
from certgen.expr.sequences import rewritten
from certgen.expr.trees import free_names, is_call, is_whole, node, number, walk
from certgen.kernel.series.formulas import is_series
from certgen.kernel.statement import Expr
from certgen.prover.series.tails import Tail
from certgen.prover.series.terms import summand, without_quotients
from certgen.summation.terms import NotHypergeometric, term_of

STEPS = 2_000_000
MAX_HEAD = 2_000  # terms that are evaluated one by one
MAX_PRODUCTS = 64
_K = "k"  # the point has been put in, so the name is free
_RING = ring_of((_K,))


class OutsideDomain(NoValue):
    """Unlike a zero divisor, this is not left out by a hypothesis."""


@dataclass
class _Term:
    """A hypergeometric term from the head's end on: its value there, and its ratio."""

    first: Value
    ratio: Rational


class SeriesEvaluator(Evaluator):
    """Also has log, atan, zeta and real powers. `values` are those that series are proved to have.

    A series that diverges is noted in `divergence`, and counts as 1, so that the other parts are
    still seen to have values.
    """

    def __init__(self, order: int, values: Mapping[Expr, Expr]) -> None:
        super().__init__(Reals(STEPS))
        self.order, self.values, self.divergence = order, values, ""

    def value(self, e: Expr, at: Point) -> Value:
        if is_series(e):
            try:
                return self._series(e, at)
            except (OutOfReach, NotHypergeometric):
                if e not in self.values:
                    raise OutOfReach(f"no bounds were found for {e}") from None
                return self.value(self.values[e], at)
        if e.op == "pow" and self.field.as_number(self.value(e.args[1], at)) is None:
            return self._real_power(e, at)
        if e.op == "outside" and e.name in ("log", "atan", "zeta") and len(e.args) == 1:
            return self._function(e, self.value(e.args[0], at))
        try:
            return super().value(e, at)
        except Fractional:
            if e.op != "pow":
                raise
            return self._real_power(e, at)

    def _real_power(self, e: Expr, at: Point) -> Value:
        base, exponent = (self.value(arg, at) for arg in e.args)
        if self.field.sign(base) <= 0:
            raise OutOfReach(f"{e} may be meant as a complex number")
        return Enclosure(lambda x, y: x**y, base, exponent)

    def _function(self, e: Expr, x: Value) -> Value:
        exact = self.field.as_number(x)
        if e.name == "log" and self.field.sign(x) <= 0:
            if exact != 0 and not free_names(e):
                raise OutOfReach(f"{e} may be meant as a complex number")
            raise OutsideDomain(f"{e} is the logarithm of a number that is not positive", e)
        if e.name == "zeta" and (exact is None or exact <= 1):
            raise OutOfReach(f"{e} is not the sum of a series")
        if (e.name, exact) in (("log", 1), ("atan", 0)):
            return 0
        return Enclosure(getattr(arb, e.name), x)

    def _series(self, e: Expr, at: Point) -> Value:
        if any(map(is_series, walk(e.args[0]))) or any(
            isinstance(v, Symbolic) for v in at.values()
        ):
            raise OutOfReach(f"{e} is nested")
        lo, field = self.integer(e.args[1], at), self.field
        plain = substituted(e, {name: number(v) for name, v in at.items()})
        term = summand(Expr("sum", (plain.args[0], number(lo), e.args[2]), plain.name), _K)
        head, tails = self._tails(rewritten(term, _folded))
        total = field.total(self._terms(e.args[0], e.name, range(lo, lo + head), at))
        reasons = [reason for _, tail in tails if (reason := tail.divergence())]
        if len(reasons) > 1:
            raise OutOfReach(f"the divergent parts of {e} may cancel")
        if reasons:
            self.divergence = self.divergence or f"{e} diverges: {reasons[0]}"
            return 1
        for first, tail in tails:
            ball = tail.total(self.order)
            total = field.add(total, field.multiply(first, Enclosure(lambda: ball)))  # noqa: B023
        return total

    def _tails(self, term: Expr) -> tuple[int, list[tuple[Value, Tail]]]:
        """The length of the head, and the first value and the ratio of each class after it."""
        head = _past_every_root(term)
        while head <= MAX_HEAD:
            with suppress(_Irregular):
                found = self._classes(term, head)
                return head, [(one.first, _tail(one.ratio.shift(_K, head))) for one in found]
            head *= 2
        raise OutOfReach("a series has too many irregular terms")

    def _confirm(self, product: Expr, term: _Term, head: int) -> None:
        """That the next values are those which the formal ratio gives."""
        field, value = self.field, term.first
        for k in (head, head + 1):
            value = field.multiply(value, _value_at(term.ratio, k))
            gap = field.add(self.value(product, {_K: k + 1}), -value)
            if not gap.ball.contains(0) if isinstance(gap, Enclosure) else gap:
                raise OutOfReach(f"{product} does not have its formal ratio")

    def _classes(self, term: Expr, head: int) -> list[_Term]:
        """The products in the term that are not 0, with similar ones added up.

        Past the head no argument changes its sign, so a product is 0 throughout or has its formal
        ratio. Its value is the evaluator's.
        """
        found: list[_Term] = []
        for product in _products(term):
            moving = term_of(_without_constants(product), _RING)
            ratio = moving.ratio(_K) if moving.coefficient else _RING.one
            new = _Term(self.value(product, {_K: head}), ratio)
            if _root_bound(ratio) > head:
                raise _Irregular
            self._confirm(product, new, head)
            if not new.first:
                continue
            for old in found:
                if _absorbs(old, new, head):
                    break
            else:
                found.append(new)
            found = [one for one in found if one.first]
        return found


def _absorbs(old: _Term, new: _Term, head: int) -> bool:
    """Adds the new term to the old, if their quotient is a rational function."""
    rest, w = without_quotients(new.ratio / old.ratio, _K)
    if rest != _RING.one or isinstance(old.first, Enclosure) or isinstance(new.first, Enclosure):
        return False
    both = w * (Fraction(new.first) / old.first / _value_at(w, head)) + 1
    if both and (not _value_at(both, head) or _root_bound(both) > head):
        raise _Irregular
    old.first = old.first + new.first
    old.ratio = old.ratio * both.shift(_K, 1) / both if both else old.ratio
    return True


class _Irregular(Exception):
    """A term has a root past the head, which must be longer."""


def _folded(e: Expr) -> Expr:
    """A part with no k as its number, if it is rational."""
    if e.args and e.op in VALUES and not free_names(e):
        with suppress(NoValue, OutOfReach):
            return number(evaluate(e, {}))
    return e


def _is_rational(e: Expr) -> bool:
    if e.op == "pow":
        return not free_names(e.args[1]) and _is_rational(e.args[0])
    is_arithmetic = e.op in ("num", "var", "add", "sub", "mul", "div", "neg")
    return is_arithmetic and all(map(_is_rational, e.args))


def _products(e: Expr) -> list[Expr]:
    """The expression multiplied out, but for its rational functions."""
    if _is_rational(e) or _K not in free_names(e):
        return [e]
    if e.op in ("add", "sub", "neg"):
        parts = [_products(arg) for arg in e.args]
        last = parts[-1] if e.op == "add" else [node("neg", part) for part in parts[-1]]
        found = [part for earlier in parts[:-1] for part in earlier] + last
    elif e.op == "mul":
        found = [node("mul", a, b) for a in _products(e.args[0]) for b in _products(e.args[1])]
    elif e.op == "div" and len(_products(e.args[1])) == 1:
        found = [node("div", a, e.args[1]) for a in _products(e.args[0])]
    elif e.op == "pow" and not is_whole(e.args[1]) and any(p.op == "pow" for p in walk(e.args[0])):
        raise OutOfReach(f"{e} is a root of a power, which may hide a sign")
    elif e.op == "div" or (e.op == "pow" and len(_products(e.args[0])) > 1):
        raise OutOfReach(f"{e} is no product")
    else:
        found = [e]
    if len(found) > MAX_PRODUCTS:
        raise OutOfReach(f"{e} has too many terms")
    return found


def _without_constants(e: Expr) -> Expr:
    """A product with 1 for each irrational factor that is free of k, and gamma as a factorial."""
    if _K not in free_names(e) and not _is_rational(e):
        return number(1)
    if is_call(e, "gamma", 1):
        return node("factorial", node("sub", e.args[0], number(1)))
    is_product = e.op in ("mul", "div", "neg")
    if is_product or (e.op == "pow" and e.args[1].op == "num"):
        return Expr(e.op, tuple(map(_without_constants, e.args)))
    return e


def _past_every_root(term: Expr) -> int:
    """From here on no rational function in the term, nor a gap between two arguments, is 0."""
    return max([_root_bound(value) for value in _rational_parts(term) if value] + [0]) + 2


def _rational_parts(term: Expr) -> Iterator[Rational]:
    for e in walk(term):
        pairs = [node(op, *e.args) for op in ("add", "sub") if e.op in ("binomial", "pochhammer")]
        for part in (part for part in (e, *pairs) if free_names(part) == {_K}):
            with suppress(NotHypergeometric):
                yield term_of(part, _RING).coefficient


def _polynomial(poly: Any) -> Any:
    coefficients = {int(monomial[0]): c for monomial, c in poly.terms()}
    return fmpq_poly([coefficients.get(i, 0) for i in range(max(coefficients, default=0) + 1)])


def _root_bound(value: Rational) -> int:
    """A natural number from which on each factor has the sign of its leading coefficient."""
    bound = 0
    for poly in (_polynomial(factor.poly) for factor in value.factors):
        if poly.degree() == 1:
            bound = max(bound, int((-poly[0] / poly[1]).floor()) + 1)
        while any(c <= 0 for c in poly(fmpq_poly([bound, 1])).coeffs()):
            bound = 2 * bound + 1
    return bound


def _value_at(value: Rational, k: int) -> Fraction:
    return Fraction(int(value.numerator()(k)), int(value.denominator()(k)))


def _tail(ratio: Rational) -> Tail:
    if _root_bound(ratio):
        raise _Irregular
    return Tail(_polynomial(ratio.numerator()), _polynomial(ratio.denominator()))
