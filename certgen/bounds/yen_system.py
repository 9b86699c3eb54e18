"""How large the linear system behind Yen's bound can be (thesis, 1993, sections 5.5 and 6.2).

Her mu_4, mu_5, ... are products over the linear factors of the polynomials L_j, R_1 and R_2. The
factors are derived here in one way for any number of indices. A factorial U! below the line shifts
as (-U - 1)! above it does, so each factorial is one linear form A, and each factor is some A - t.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import comb, factorial, prod

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Poly, Rational
from certgen.bounds.factors import Product
from certgen.bounds.lines import in_ring, line_of, slopes_of
from certgen.bounds.proper import ProperSum
from certgen.bounds.refusal import NO_PARAMETERS, PROPER, Refused
from certgen.expr.affine import Affine
from certgen.kernel.statement import Expr
from certgen.summation.atoms import Gamma, Power
from certgen.summation.orders import order_bounds
from certgen.summation.terms import HypergeometricTerm, WrittenFactor

Run = tuple[Affine, int, int]  # the factors A - t for first <= t < end


@dataclass(frozen=True)
class FactorialTerm:
    """(5.1) or (6.1), times `outside`."""

    names: tuple[str, ...]  # n, and then the indices
    monomials: dict[tuple[int, ...], int]  # of P
    above: list[Affine]
    below: list[Affine]
    xi_height: int
    orders: tuple[int, ...]  # J, then an I for each index
    outside: Product

    def slopes(self, form: Affine) -> list[int]:
        return [int(form.slope(name)) for name in self.names]

    def depth(self, form: Affine, shifts: tuple[int, ...]) -> int:
        """How far the form can fall as the variables go back by at most these amounts."""
        return _dot((max(slope, 0) for slope in self.slopes(form)), shifts)

    def degrees(self) -> list[int]:
        return [max(column) for column in zip(*self.monomials, strict=True)]

    def height(self) -> int:
        return max(map(abs, self.monomials.values()))


@dataclass(frozen=True)
class SystemSize:
    mu: int  # the degree in n of an entry
    nu: int  # the number of rows
    omega: int  # the height of an entry, also after columns have been added


def factorial_term(summand: ProperSum) -> FactorialTerm:
    ring, polynomial = summand.polynomial.ring, summand.polynomial
    names = (ring.integers[0], *summand.indices)
    if ring.q:
        raise Refused(PROPER, "the theorems are not for q-series")
    values = [polynomial, *(gamma.argument for gamma, _ in summand.gammas)]
    if used := [name for name in ring.parameters if any(v.involves(name) for v in values)]:
        raise Refused(NO_PARAMETERS, f"{', '.join(used)} may only be raised to a power")
    factorials, quarters = _factorials(summand)
    ratios = [summand.power_ratio(name) / _power_of_four(quarters, name) for name in names]
    atoms = tuple((Gamma(in_ring(line + 1, ring)), e) for line, e in factorials.items())
    orders = order_bounds(
        HypergeometricTerm(polynomial, ((WrittenFactor(Expr("num"), atoms), 1),)), names
    )
    assert orders is not None
    places = [ring.position[name] for name in names]
    n_part = Power(_power_of_four(quarters, names[0]), -ring.generator(names[0]))
    return FactorialTerm(
        names,
        {tuple(int(m[i]) for i in places): int(c) for m, c in polynomial.numerator().terms()},
        [form for form, e in factorials.items() for _ in range(e)],
        [form for form, e in factorials.items() for _ in range(-e)],
        prod(max(norm(xi.numerator()), norm(xi.denominator())) for xi in ratios[1:]),
        tuple(max(order, 1) for order in orders),
        summand.outside * Product(ring.one, ((n_part, 1),)),
    )


def norm(poly: Poly) -> int:
    """The sum of the coefficients' absolute values."""
    return int(sum(map(abs, poly.coeffs())))


def _factorials(summand: ProperSum) -> tuple[dict[Affine, int], Rational]:
    """Factorials of integer forms, and the x such that their product is 4^x times the gammas'.

    Up to a constant, Gamma(x + 1/2) is (2x)!/(x! 4^x).
    """
    exponents: dict[Affine, int] = {}
    quarters = summand.polynomial.ring.zero
    for gamma, e in summand.gammas:
        if not any(slopes_of(gamma) or ()):
            continue
        if line := line_of(gamma.argument):
            parts = [(line - 1, e)]
        elif (x := line_of(gamma.argument - Fraction(1, 2))) is not None:
            parts = [(x * 2, e), (x, -e)]
            quarters += gamma.argument * e
        else:
            raise Refused(PROPER, f"({expr_of(gamma.argument - 1)})! is not of an integer")
        for form, exponent in parts:
            exponents[form] = exponents.get(form, 0) + exponent
    return exponents, quarters


def _power_of_four(exponent: Rational, name: str) -> Rational:
    return exponent.ring.constant(4) ** int((exponent.shift(name, 1) - exponent).constant)


def system_size(term: FactorialTerm, as_printed: bool = False) -> SystemSize:
    """With `as_printed`, a product of e factors gets Lemma 5.3's 3^e for its largest coefficient,
    rather than the multinomial coefficient that the lemma's proof and her examples have."""
    forms = term.above + [-form - 1 for form in term.below]
    order, r, (n_degree, *k_degrees) = term.orders[0], len(term.orders) - 1, term.degrees()
    delta = max(sum(monomial[1:]) for monomial in term.monomials)
    betas = [_growth(list(map(term.slopes, forms)), i) for i in range(r + 1)]
    shared = [(form, 0, max(0, *term.slopes(form)[1:])) for form in forms]

    def measure(firsts: Iterable[int]) -> tuple[int, int]:
        runs = [(f, t, term.depth(f, term.orders)) for f, t in zip(forms, firsts, strict=True)]
        return _degree_and_height(term, runs + shared, as_printed)

    shifted = (1 + order) ** n_degree * term.height() * prod(d + 1 for d in (n_degree, *k_degrees))
    sides = [measure(j * term.slopes(form)[0] for form in forms) for j in range(order + 1)]
    sizes = [(degree + n_degree, height * shifted) for degree, height in sides]
    columns = order + 1
    for i in range(1, r + 1):
        spans = (order, *[0] * (i - 1), term.orders[i] - 1, *term.orders[i + 1 :])
        unknowns = delta + _dot(betas, spans)
        columns += comb(unknowns + r, r)
        here = measure(term.depth(form, spans) for form in forms)
        behind = measure(term.depth(form, spans) + term.slopes(form)[i] for form in forms)
        sizes.append((max(here[0], behind[0]), here[1] + 2**unknowns * behind[1]))
    k_degree = delta + sum(end for _, _, end in shared) + _dot(betas, term.orders)
    mu, height = map(max, zip(*sizes, strict=True))
    return SystemSize(max(mu, 1), comb(k_degree + r, r), (columns - 1) * height * term.xi_height)


def _dot(a: Iterable[int], b: Iterable[int]) -> int:
    return sum(x * y for x, y in zip(a, b, strict=True))


def _growth(rows: list[list[int]], position: int) -> int:
    """What one more shift of a variable adds to the degree in the indices."""
    slopes = [row[position] for row in rows if any(row[1:])]
    return max(sum(s for s in slopes if s > 0), -sum(s for s in slopes if s < 0))


def _degree_and_height(term: FactorialTerm, runs: list[Run], as_printed: bool) -> tuple[int, int]:
    """The degree in n of the product, and a bound on its height (Lemmas 5.3 and 6.3)."""
    count, parts = sum(end - first for _, first, end in runs), len(term.names) + 1
    if as_printed:
        height = parts**count
    else:
        height = factorial(count) // prod(factorial((count + i) // parts) for i in range(parts))
    for form, first, end in runs:
        steepest = max(map(abs, term.slopes(form)))
        height *= prod(max(steepest, abs(int(form.constant) - t)) for t in range(first, end))
    return sum(end - first for form, first, end in runs if term.slopes(form)[0]), height
