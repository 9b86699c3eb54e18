"""An expression as a sum of terms, exact for all n from some point on.

Whatever depends on n alone is decided as for large n, and `start` moves past the last exception:
a pole, a factorial of a negative number, the other branch of an `if`. Whatever depends on a
summation index is kept as written, and noted, for the analysis of the support.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product
from math import ceil, floor, lcm
from operator import eq, ge, gt, le, lt, ne

from certgen.algebra.rational import Factor, Rational, Ring
from certgen.bounds.factors import Product, Special, State, merged
from certgen.bounds.lines import (
    affine_part,
    has_index,
    is_eventually_positive,
    line_of,
    past_roots,
    q_exponent,
    settles,
    slopes_of,
)
from certgen.bounds.refusal import DEFINED, PROPER, Periodic, Refused
from certgen.expr.affine import Affine
from certgen.expr.base import BASE_POSITIONS
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import ARGUMENTS, DECLARATIONS, Expr, as_sum
from certgen.summation.atoms import Power, rational_product
from certgen.summation.functions import GAMMA_FORMS, gamma_form, multiplied_out
from certgen.summation.terms import rational_of

COMPARISONS = {"eq": eq, "ne": ne, "lt": lt, "le": le, "gt": gt, "ge": ge}
LONGEST_PRODUCT = 64  # factors of a binomial or a power that are multiplied out


@dataclass
class Reader:
    ring: Ring
    indices: tuple[str, ...]
    start: int = 0
    # All that was met, since a factor needs a value even if it cancels or is multiplied by zero.
    specials: list[Special] = field(default_factory=list)
    divisors: list[Factor] = field(default_factory=list)
    sums: list[Expr] = field(default_factory=list)

    def terms(self, e: Expr, depth: int = 0) -> list[Product]:
        """The terms of `e`, or of 1/e if it stands under an odd number of divisions."""
        if e.op not in OPERATIONS:
            raise ValueError(f"unknown operation {e.op!r}")
        return OPERATIONS[e.op](self, e, depth)

    def rational(self, e: Expr) -> Rational:
        terms = self.terms(e) or [Product(self.ring.zero)]
        value = terms[0].over_atoms_of(Product(self.ring.one))
        if len(terms) > 1 or value is None:
            raise Refused(PROPER, f"{e} is not a rational function")
        return value

    def holds(self, condition: Expr) -> bool:
        """Whether a condition on n holds for large n."""
        if condition.op in ("even", "odd"):
            slope, constant = self._in_n(condition.args[0], condition)
            if slope % 2 or constant % 1:
                raise _periodic(f"{condition} changes with n", (slope / 2).denominator)
            return (constant % 2 == 0) == (condition.op == "even")
        slope, constant = self._in_n(Expr("sub", condition.args), condition)
        compare = COMPARISONS[condition.op]
        outcome = bool(compare(slope or constant, 0))
        if slope:
            crossing = -constant / slope
            last_differs = compare(0, 0) != outcome
            self.start = max(self.start, floor(crossing) + 1 if last_differs else ceil(crossing))
        return outcome

    def unguarded(self, e: Expr) -> tuple[Expr, dict[Affine, str]]:
        """F, from if(a >= b, F, 0), with the form that is positive where the guard holds.

        A sum to infinity is read as a sum over all integers with such a guard.
        """
        if e.op == "if" and e.args[0].op in ("ge", "le") and e.args[2] == Expr("num"):
            test = e.args[0]
            larger, smaller = test.args if test.op == "ge" else test.args[::-1]
            line = line_of(self.rational(Expr("sub", (larger, smaller))) + 1)
            if line and has_index(line, self.ring) and not (self.divisors or self.specials):
                return e.args[1], {line: f"for {Expr(NEGATION[test.op], test.args)}"}
        return e, {}

    def moves(self, value: Rational) -> bool:
        return any(map(value.involves, self.indices))

    def _in_n(self, e: Expr, whole: Expr) -> tuple[Fraction, Fraction]:
        value = self.rational(e)
        form = affine_part(value)
        if form is None or form[1].factors or self.moves(value):
            raise Refused(PROPER, f"{whole} is not decided by a linear form in n")
        return form[0].slope(self.ring.integers[0]), form[1].constant

    def _negated(self, e: Expr, depth: int) -> list[Product]:
        return _times(self.terms(e.args[0], depth), [Product(-self.ring.one)])

    def _multiplied(self, e: Expr, depth: int) -> list[Product]:
        return _times(self.terms(e.args[0], depth), self.terms(e.args[1], depth + (e.op == "div")))

    def _chosen(self, e: Expr, depth: int) -> list[Product]:
        return self.terms(e.args[1 if self.holds(e.args[0]) else 2], depth)

    def _raised(self, e: Expr, depth: int) -> list[Product]:
        count = _literal(e.args[1])
        if not 0 < abs(count) <= LONGEST_PRODUCT:
            return self._placed(e, [self._power(e)], depth)
        result = base = self.terms(e.args[0], depth + (count < 0))
        for _ in range(abs(count) - 1):
            result = _times(result, base)
        return result

    def _leaf(self, e: Expr, depth: int) -> list[Product]:
        return self._placed(e, [Product(rational_of(e, self.ring))], depth)

    def _added(self, e: Expr, depth: int) -> list[Product]:
        second = e.args[1] if e.op == "add" else Expr("neg", e.args[1:])
        return self._placed(e, self.terms(e.args[0]) + self.terms(second), depth)

    def _summed(self, e: Expr, depth: int) -> list[Product]:
        self.sums.append(spelled := e if e.op.startswith("sum") else as_sum(e))
        if e.op == "hyper":
            self._terminates(e)
        return self._placed(e, [Product(self.ring.one, sums=(spelled,))], depth)

    def _floor(self, e: Expr, depth: int) -> list[Product]:
        slope, constant = self._in_n(e.args[0], e)
        if slope % 1:
            raise _periodic(f"{e} is not linear", slope.denominator)
        value = self.ring.generator(self.ring.integers[0]) * slope + floor(constant)
        return self._placed(e, [Product(value)], depth)

    def _function(self, e: Expr, depth: int) -> list[Product]:
        last = e.args[-1]
        if (
            e.op in ("binomial", "pochhammer")
            and last.op == "num"
            and last.value <= LONGEST_PRODUCT
        ):
            value = multiplied_out(e.op, self.rational(e.args[0]), last.value)
            return self._placed(e, [Product(value or self.ring.zero)], depth)
        places = zip(e.args, ARGUMENTS[e.op], strict=True)
        args = [self._length(arg) if kind == "i" else self.rational(arg) for arg, kind in places]
        if e.op in BASE_POSITIONS and (q_exponent(args[BASE_POSITIONS[e.op]]) or 0) < 1:
            raise Refused(PROPER, f"the base of {e} is not a positive power of the parameter q")
        if (form := gamma_form(e, args)) is None:
            raise Refused(PROPER, f"{e} starts from zero")
        return self._special_terms(Special(form.top, form.bottom, form.lower, expr=e, depth=depth))

    def _refused(self, e: Expr, _: int) -> list[Product]:
        raise Refused(PROPER, f"{e} is outside the method")

    def _placed(self, e: Expr, terms: list[Product], depth: int) -> list[Product]:
        """For an `e` whose factors, if it is a divisor, are not looked at one by one."""
        terms = merged(terms)
        return [self._divisor(e, terms, depth)] if depth else terms

    def _terminates(self, series: Expr) -> None:
        if not self.holds(Expr("le", (series.args[0].args[0], Expr("num")))):
            raise Refused(DEFINED, f"{series} does not terminate")

    def _divisor(self, e: Expr, terms: list[Product], depth: int) -> Product:
        if not terms:
            raise Refused(DEFINED, f"the divisor {e} is zero for all large n")
        if len(terms) > 1 or terms[0].specials or terms[0].sums:
            raise Refused(PROPER, f"the divisor {e} is not a product")
        (term,) = terms
        moving = term.rational.part_with(*self.indices)
        self.divisors += moving.factors
        self.start = max(self.start, past_roots(term.rational / moving))
        return term.inverse() if depth % 2 else term

    def _power(self, e: Expr) -> Product:
        ring, base, exponent = self.ring, self.rational(e.args[0]), self.rational(e.args[1])
        if not exponent:
            return Product(ring.one)
        if (
            not base
            and not self.moves(exponent)
            and self.holds(Expr("gt", (e.args[1], Expr("num"))))
        ):
            return Product(ring.zero)
        if not base or any(map(base.involves, ring.integers)):
            raise Refused(PROPER, f"the base of {e} is not a non-zero constant")
        self._require_integer(exponent, e.args[1])
        atoms = ((Power(base, exponent), 1),)
        value = rational_product(ring, atoms)
        return Product(ring.one, atoms) if value is None else Product(value)

    def _require_integer(self, value: Rational, e: Expr) -> None:
        """A polynomial of degree d is an integer everywhere if it is on the grid 0..d."""
        ring, poly, scale = self.ring, value.numerator(), value.constant.denominator
        count = len(ring.integers)
        if value.below().factors or any(degree > 0 for degree in poly.degrees()[count:]):
            raise Refused(PROPER, f"{e} is not a polynomial in the integer variables")
        others = [0] * (len(ring.names) - count)
        grid = product(*(range(max(int(d), 0) + 1) for d in poly.degrees()[:count]))
        if scale > 1 and any(poly(*point, *others) % scale for point in grid):
            raise _periodic(f"{e} is not always an integer", scale)

    def _length(self, e: Expr) -> Rational:
        value = self.rational(e)
        self._require_integer(value, e)
        if line_of(value) is None:
            raise Refused(PROPER, f"{e} is not linear")
        return value

    def _special_terms(self, special: Special) -> list[Product]:
        gammas = [gamma for gamma in (special.top, special.bottom, special.lower) if gamma]
        if any(slopes_of(gamma) is None for gamma in gammas):
            form = affine_part(special.top.argument)
            period = lcm(*(slope.denominator for slope in form[0].values())) if form else 1
            raise _periodic(f"{special.expr} does not move by whole steps", period)
        if any(self.moves(gamma.argument) for gamma in gammas):
            self.specials.append(special)
            return [Product(self.ring.one, specials=(special,))]
        lines = special.lines()
        self.start = max([self.start, *(settles(line) for line in lines if line)])
        state = special.state(lines, is_eventually_positive)
        if state is State.UNDEFINED:
            role = "its reciprocal" if special.depth else "it"
            raise Refused(DEFINED, f"{special.expr} occurs, and {role} has no value for large n")
        reflected = lines[0] is not None and not is_eventually_positive(lines[0])
        return (
            [] if state is State.ZERO else [Product(self.ring.one, special.signed_atoms(reflected))]
        )


OPERATIONS: dict[str, Callable[[Reader, Expr, int], list[Product]]] = {
    "num": Reader._leaf,
    "var": Reader._leaf,
    "neg": Reader._negated,
    "add": Reader._added,
    "sub": Reader._added,
    "mul": Reader._multiplied,
    "div": Reader._multiplied,
    "pow": Reader._raised,
    "if": Reader._chosen,
    "floor": Reader._floor,
    **dict.fromkeys(GAMMA_FORMS, Reader._function),
    **dict.fromkeys(("sum", "sumall", "hyper", "harmonic"), Reader._summed),
    **dict.fromkeys((*NEGATION, *DECLARATIONS, "list", "call", "outside"), Reader._refused),
}


def _times(left: list[Product], right: list[Product]) -> list[Product]:
    return merged(a * b for a in left for b in right)


def _literal(e: Expr) -> int:
    return -_literal(e.args[0]) if e.op == "neg" else e.value


def _periodic(detail: str, period: int) -> Refused:
    refusal = Periodic(PROPER, detail)
    refusal.period = period
    return refusal if period > 1 else Refused(PROPER, detail)
