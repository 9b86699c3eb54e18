"""A rational function as an expression, in factored form, the way a person would write it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from certgen.algebra.images import coefficients_in
from certgen.algebra.rational import FACTORING_LIMIT, Factor, Poly, Rational, Ring, q_power_name
from certgen.expr.rewriting import ONE, total, whole_affine
from certgen.expr.trees import from_affine, node, variable
from certgen.kernel.statement import Expr

RUN = 40  # a longer sum or product is bracketed in runs, so that its tree stays shallow

Monomial = tuple[int, ...]
Terms = list[tuple[Monomial, int]]
Powers = list[tuple[Expr, int]]


def expr_of(value: Rational) -> Expr:
    """Such as k/(2*(k - n - 1)), or q^(n - k)/(1 - q^(k + 1))."""
    return product_expr(value, [])


def product_expr(value: Rational, others: Sequence[tuple[Expr, int]]) -> Expr:
    """The value times these powers, as one fraction."""
    ring, constant = value.ring, value.constant
    if not constant:
        return Expr("num")
    monomial, sums = [0] * len(ring.names), []
    for factor, exponent in sorted(value.factors.items(), key=lambda item: _rank(item[0])):
        outside, sign, terms = _tidy(ring, factor)
        monomial = [have + more * exponent for have, more in zip(monomial, outside, strict=True)]
        constant *= sign ** (exponent % 2)
        if len(terms) > 1:
            sums.append((terms, exponent))
    if constant < 0 and (position := _sign_taker(ring, sums)) is not None:
        terms, exponent = sums[position]
        sums[position], constant = ([(m, -c) for m, c in terms], exponent), -constant

    powers = _monomial_powers(ring, tuple(monomial))
    powers += [(_sum_expr(ring, terms), exponent) for terms, exponent in sums] + list(others)
    top = _product(constant.numerator, [(base, e) for base, e in powers if e > 0])
    below = [(base, -e) for base, e in powers if e < 0]
    if below or constant.denominator > 1:
        return Expr("div", (top, _product(constant.denominator, below)))
    return top


def _rank(factor: Factor) -> tuple[int, int, list[int], int]:
    poly = factor.poly
    last = abs(int(poly.coefficient(len(poly) - 1)))
    return int(poly.total_degree()), len(poly), [-d for d in factor.degrees], last


def _q_positions(ring: Ring) -> list[int]:
    names = [ring.q, *map(q_power_name, ring.integers)] if ring.q else []
    return [ring.position[name] for name in names]


def _tidy(ring: Ring, factor: Factor) -> tuple[Monomial, int, Terms]:
    """(monomial, sign, terms) with the factor as their product, and the terms in reading order."""
    terms = [(tuple(map(int, m)), int(c)) for m, c in factor.poly.terms()]
    if len(terms) == 1:
        return terms[0][0], 1, terms
    outside, q_positions = (0,) * len(ring.names), _q_positions(ring)
    if not any(factor.degrees[i] for i in q_positions):
        return outside, 1, sorted(terms, key=lambda term: -sum(term[0]))
    terms.sort(key=lambda term: [term[0][i] for i in (*q_positions[1:], q_positions[0])])
    if len(terms) == 2:
        outside = tuple(e if i in q_positions else 0 for i, e in enumerate(terms[0][0]))
        terms = [(tuple(a - b for a, b in zip(m, outside, strict=True)), c) for m, c in terms]
    sign = 1 if terms[0][1] > 0 else -1
    return outside, sign, [(m, c * sign) for m, c in terms]


def _sign_taker(ring: Ring, sums: list[tuple[Terms, int]]) -> int | None:
    """A factor that reads as well negated, as n - k + 1 does. A divisor, by choice."""
    able = [
        i
        for i, (terms, exponent) in enumerate(sums)
        if exponent % 2 and 3 * sum(c < 0 and any(m) for m, c in terms) >= len(terms)
    ]
    return None if ring.q else min(able, key=lambda i: sums[i][1] > 0, default=None)


def _monomial_powers(ring: Ring, monomial: Monomial) -> Powers:
    """The powers of the variables, with q, q^n, q^k, ... joined into one."""
    q_positions = _q_positions(ring)
    powers = [
        (_variable_power(ring.names[i], abs(e)), 1 if e > 0 else -1)
        for i, e in enumerate(monomial)
        if e and i not in q_positions
    ]
    if ring.q:
        q, (constant, *slopes) = Expr("var", name=ring.q), [monomial[i] for i in q_positions]
        parts = [
            (c, [(Expr("var", name=v), 1)]) for v, c in zip(ring.integers, slopes, strict=True) if c
        ]
        if parts:
            exponent = _signed_sum([*parts, (constant, [])] if constant else parts)
            powers.append((Expr("pow", (q, exponent)), 1))
        elif constant:
            powers.append((q, constant))
    return powers


@lru_cache(maxsize=1024)
def _variable_power(name: str, exponent: int) -> Expr:
    """Shared, since a long polynomial repeats each power many times."""
    return _product(1, [(Expr("var", name=name), exponent)])


def _sum_expr(ring: Ring, terms: Terms) -> Expr:
    return _signed_sum([(c, _monomial_powers(ring, m)) for m, c in terms])


def _signed_sum(terms: list[tuple[int, Powers]]) -> Expr:
    """The sum of coefficient*powers, led by a positive term if there is one."""
    lead = next((i for i, (c, _) in enumerate(terms) if c > 0), 0)
    terms = [terms[lead], *terms[:lead], *terms[lead + 1 :]]
    runs = []
    for start in range(0, len(terms), RUN):
        total = _product(*terms[start])
        for c, powers in terms[start + 1 : start + RUN]:
            total = Expr("add" if c > 0 else "sub", (total, _product(abs(c), powers)))
        runs.append(total)
    return _joined("add", runs)


def _product(coefficient: int, powers: Powers) -> Expr:
    parts = [base if e == 1 else Expr("pow", (base, _number(e))) for base, e in powers]
    if abs(coefficient) != 1 or not parts:
        parts.insert(0, _number(coefficient))
    elif coefficient < 0:
        parts[0] = Expr("neg", (parts[0],))
    return _joined("mul", parts)


def _number(value: int) -> Expr:
    return Expr("num", value=value) if value >= 0 else Expr("neg", (Expr("num", value=-value),))


def _joined(op: str, parts: list[Expr]) -> Expr:
    while len(parts) > RUN:
        parts = [_joined(op, parts[start : start + RUN]) for start in range(0, len(parts), RUN)]
    total = parts[0]
    for part in parts[1:]:
        total = Expr(op, (total, part))
    return total


def times(coefficient: Rational, e: Expr) -> Expr:
    return product_expr(coefficient, [] if e == ONE else [(e, 1)])


def in_powers(poly: Poly, ring: Ring, name: str, limit: int | None = FACTORING_LIMIT) -> Expr:
    """The polynomial by falling powers of one variable. `limit` is as for Ring.factored."""
    x, entries = variable(name), coefficients_in(poly, ring.gens[name])
    terms = [
        product_expr(ring.factored(c, limit), [(x, i)] if i else []) for i, c in enumerate(entries)
    ]
    return total(reversed(terms))


def argument(value: Rational) -> Expr:
    """As it is written inside a function: 2*n - 2 rather than 2*(n - 1)."""
    e = expr_of(value)
    if e.op == "div" and not value.below().factors:
        return node("div", argument(value * value.below()), e.args[1])
    form = whole_affine(e) if e.op in ("mul", "neg") else None
    return e if form is None else from_affine(form)
