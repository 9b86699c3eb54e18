"""Normal forms: sums of rational functions times products of atoms, and their terms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache, reduce
from operator import add, mul

from certgen.algebra.rational import Factor, Poly, Rational, Ring, q_power_name
from certgen.expr.index import Index
from certgen.kernel.laws import power
from certgen.kernel.terms import MINUS_ONE, ONE, SELF, ZERO, Term, cast, integer, leaf, make, number

Monomial = tuple[tuple[Term, int], ...]  # atoms with their exponents, in `atom_order`
Form = dict[Monomial, Rational]
Exponents = tuple[int, ...]


@lru_cache(maxsize=4096)
def atom_order(atom: Term) -> tuple[int, int, str]:
    return weight(atom), atom.size, repr(atom) + _steps(atom)


@lru_cache(maxsize=4096)
def _steps(term: Term) -> str:
    """Tells products apart, which all have one name."""
    if term.op == "sequence" and term is not SELF:
        return repr(term.atom.step) + _steps(term.atom.step)
    return "".join(map(_steps, term.args))


@lru_cache(maxsize=4096)
def weight(term: Term) -> int:
    """How many sums are multiplied or nested in the term."""
    if term.op == "npow":
        return weight(term.args[0]) * int(term.args[1].atom)
    if term.op in ("mul", "div", "sum", "fun"):
        return sum(map(weight, term.args)) + (term.op == "sum")
    return 0


def is_sign(atom: Term) -> bool:
    return atom.op == "pow" and atom.args[0] is MINUS_ONE


def is_factorial(atom: Term) -> bool:
    """Whether it is m! or (q;q)_m, the atoms whose reciprocal is 0 for m < 0."""
    return atom.op == "fac" or (atom.op == "qpoch" and atom.args[0] is atom.args[1])


def is_definite(atom: Term) -> bool:
    """Whether it is a sum whose summand depends on more than its own index."""
    return atom.op == "sum" and bool(atom.args[0].free)


def has_sums(form: Form) -> bool:
    return any(atom.op == "sum" for monomial in form for atom, _ in monomial)


def monomial_of(powers: Iterable[tuple[Term, int]]) -> Monomial:
    total: dict[Term, int] = {}
    for atom, exponent in powers:
        total[atom] = total.get(atom, 0) + exponent
    reduced = [(atom, e % 2 if is_sign(atom) else e) for atom, e in total.items()]
    return tuple(sorted([pair for pair in reduced if pair[1]], key=lambda p: atom_order(p[0])))


def form_total(ring: Ring, parts: Iterable[tuple[Monomial, Rational]]) -> Form:
    alike: dict[Monomial, list[Rational]] = {}
    for monomial, coefficient in parts:
        alike.setdefault(monomial, []).append(coefficient)
    return {m: total for m, values in alike.items() if (total := ring.total(values))}


def form_product(ring: Ring, a: Form, b: Form) -> Form:
    pairs = ((m + n, c * d) for m, c in a.items() for n, d in b.items())
    return form_total(ring, ((monomial_of(m), c) for m, c in pairs))


def exponent_table(poly: Poly) -> dict[Exponents, int]:
    return {tuple(map(int, m)): int(c) for m, c in poly.terms()}


def index_of(ring: Ring, table: Mapping[Exponents, int]) -> Index:
    """The polynomial, which may mention only integer variables, as an index."""
    names = ring.integers
    return Index.of({
        tuple(sorted(name for name, e in zip(names, m, strict=False) for _ in range(e))): c
        for m, c in table.items()
    })  # fmt: skip


def index_rational(ring: Ring, index: Index) -> Rational:
    """An index with integer coefficients, as a rational function."""
    poly = ring.context.constant(index.constant)
    for unknown, c in index.varying:
        poly += reduce(mul, [ring.gens[name] for name in unknown]) * int(c)
    return ring.factored(poly)


def q_power(ring: Ring, exponent: Index) -> Rational:
    """q to an affine exponent."""
    assert ring.q is not None
    powers = [ring.generator(q_power_name(u[0])) ** int(c) for u, c in exponent.varying]
    return reduce(mul, powers, ring.generator(ring.q) ** exponent.constant)


def q_exponent(ring: Ring, r: Rational) -> Index:
    """The exponent of q in a rational function's monomial factors."""

    def exponent(name: str) -> int:
        return r.factors.get(Factor(ring.gens[name]), 0)

    slopes = [Index.named(name) * exponent(q_power_name(name)) for name in ring.integers]
    return sum(slopes, Index((), exponent(str(ring.q))))


def generator_term(ring: Ring, position: int) -> Term:
    name = ring.names[position]
    if name in ring.integers:
        return cast(leaf("var", name))
    if name in ring.parameters:
        return leaf("param", name)
    exponent = ring.integers[position - len(ring.integers) - len(ring.parameters)]
    return power(leaf("param", str(ring.q)), leaf("var", exponent))


def raised(term: Term, exponent: int) -> Term:
    return term if exponent == 1 else make("npow", term, integer(exponent))


def horner(table: Mapping[Exponents, int], bases: list[Term], position: int = 0) -> Term:
    """Nested form keeps the term as short as the polynomial, and cheap to shift."""
    if position == len(bases):
        return number(sum(table.values()))
    by_degree: dict[int, dict[Exponents, int]] = {}
    for m, c in table.items():
        by_degree.setdefault(m[position], {})[m] = c
    degrees = sorted(by_degree, reverse=True)
    total = ZERO
    for degree, lower in zip(degrees, [*degrees[1:], 0], strict=True):
        coefficient = horner(by_degree[degree], bases, position + 1)
        total = coefficient if total is ZERO else total + coefficient
        if degree > lower:
            step = raised(bases[position], degree - lower)
            total = step if total is ONE else total * step
    return total


def table_term(ring: Ring, table: Mapping[Exponents, int]) -> Term:
    return horner(table, [generator_term(ring, i) for i in range(len(ring.names))])


def offset_parts(ring: Ring, poly: Poly) -> tuple[dict[Exponents, int], Index] | None:
    """The polynomial as (one in the parameters, with no constant) + (an index), if it is one."""
    count, last = len(ring.integers), len(ring.integers) + len(ring.parameters)
    table = exponent_table(poly)
    free = {m: c for m, c in table.items() if any(m[count:])}
    if any(any(m[:count]) or any(m[last:]) for m in free):
        return None
    return free, index_of(ring, {m: c for m, c in table.items() if m not in free})


@lru_cache(maxsize=4096)
def factor_term(ring: Ring, factor: Factor) -> Term:
    parts = offset_parts(ring, factor.poly) if len(factor.poly) <= 12 else None
    if parts is None or not parts[1].is_affine:
        return table_term(ring, exponent_table(factor.poly))
    free, index = parts
    if not free:
        return cast(index.term)
    return table_term(ring, free) + cast(index.term) if index != Index() else table_term(ring, free)


def sorted_factors(r: Rational) -> list[tuple[Factor, int]]:
    def order(item: tuple[Factor, int]) -> tuple[int, Exponents, str]:
        poly = item[0].poly
        return len(poly), item[0].degrees, str(poly) if len(poly) < 50 else ""

    return sorted(r.factors.items(), key=order)


def product_term(constant: Fraction, powers: list[tuple[Term, int]]) -> Term:
    top = [number(constant.numerator)] * (constant.numerator != 1)
    bottom = [number(constant.denominator)] * (constant.denominator != 1)
    for term, exponent in powers:
        (top if exponent > 0 else bottom).append(raised(term, abs(exponent)))
    numerator = reduce(mul, top or [ONE])
    return numerator / reduce(mul, bottom) if bottom else numerator


def summand_term(monomial: Iterable[tuple[Term, int]], r: Rational) -> Term:
    powers = [(factor_term(r.ring, factor), e) for factor, e in sorted_factors(r)]
    return product_term(r.constant, [*powers, *monomial])


def rational_term(r: Rational) -> Term:
    return summand_term((), r)


def sorted_summands(form: Form) -> list[tuple[Monomial, Rational]]:
    return sorted(form.items(), key=lambda item: [(atom_order(a), e) for a, e in item[0]])


def total_term(terms: list[Term]) -> Term:
    return reduce(add, terms) if terms else ZERO


def form_term(form: Form) -> Term:
    return total_term([summand_term(m, r) for m, r in sorted_summands(form)])


def replaced(form: Form, terms: Mapping[Term, Term]) -> Term:
    """The form as a term, with other terms for some atoms."""
    parts = [([(terms.get(a, a), e) for a, e in m], r) for m, r in sorted_summands(form)]
    return total_term([summand_term(*part) for part in parts])


def in_ring(r: Rational, ring: Ring) -> Rational:
    """The same function in a ring with more integer variables at the end, or fewer unused ones."""
    if r.ring is ring:
        return r
    gens = [ring.gens.get(name, ring.context.constant(0)) for name in r.ring.names]
    factors = {Factor(f.poly.compose(*gens, ctx=ring.context)): e for f, e in r.factors.items()}
    return Rational(ring, r.constant, factors)
