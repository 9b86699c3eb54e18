"""Abel's and Euler's sums as lemmas, for a goal that has numbers where they have variables.

No induction proves the sum of binomial(n, k)*k^(k-1)*(n-k)^(n-k), as it is too special. But its
summand is a combination of Abel's, over ranges near its own, and induction does prove those.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import permutations, product
from math import factorial

from flint import fmpq

from certgen.algebra.rational import Rational
from certgen.expr.index import Index
from certgen.kernel.goals import Goal
from certgen.kernel.laws import fac, power, summed
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.terms import MINUS_ONE, ONE, ZERO, Term, cast, function, substitute, variable
from certgen.prover import divisors
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    Monomial,
    form_term,
    in_ring,
    index_rational,
    monomial_of,
    offset_parts,
    product_term,
    rational_term,
    summand_term,
    table_term,
    total_term,
)
from certgen.prover.special.recursing import Cases
from certgen.prover.special.relations import Block, Column, special_blocks
from certgen.runtime.errors import Stuck

NEARBY = (0, 1, -1, 2)  # by how much an end of the range is moved inwards
EXCESSES = (0, -1, 1, -2, 2, -3, 3, 4)  # of the exponent in Euler's sum, over its length
N, K = Index.named("n"), Index.named("k")


@dataclass(frozen=True)
class _Offset:
    """A variable of a lemma: `free`, which has only parameters, and the integer `name`.

    An integer alone is at least 1, so that no base is zero.
    """

    name: str
    free: Term | None
    actual: Index

    @property
    def term(self) -> Term:
        whole = cast(variable(self.name))
        return whole if self.free is None else self.free + whole

    @property
    def walls(self) -> list[Index]:
        return [Index.named(self.name) - 1] * (self.free is None)


@dataclass(frozen=True)
class _Range:
    """k runs from `low` to `low` + n, and `count` goes with it from 0 to n, or from n to 0."""

    low: int
    length: Index
    direction: int

    @property
    def count(self) -> Index:
        return K - self.low if self.direction > 0 else N + self.low - K

    @property
    def weight(self) -> Term:
        return ONE / (fac(self.count.term) * fac((N - self.count).term))


@dataclass(frozen=True)
class _Known:
    range: _Range
    offsets: tuple[_Offset, ...]
    summand: Term
    total: Term
    shortest: int = 0

    @property
    def values(self) -> dict[str, Term]:
        return {"n": self.range.length.term} | {x.name: x.actual.term for x in self.offsets}

    @property
    def goal(self) -> Goal:
        ends = (Index((), self.range.low).term, (N + self.range.low).term)
        walls = [N - self.shortest, *(wall for x in self.offsets for wall in x.walls)]
        claim = summed(function("k", self.summand), *ends) - self.total
        return Goal(tuple(self.values), tuple(wall.nonnegative for wall in walls), claim, ZERO)


def _abel(span: _Range, x: _Offset, y: _Offset) -> _Known:
    count, rest = span.count, N - span.count
    first = x.term * power(x.term + cast(count.term), (count - 1).term)
    summand = span.weight * first * power(y.term + cast(rest.term), rest.term)
    total = power(x.term + y.term + cast(N.term), N.term) / fac(N.term)
    return _Known(span, (x, y), summand, total)


def _euler(span: _Range, x: _Offset, excess: int) -> _Known:
    """The n-th difference of x^(n + excess), by the series of exp(x*t)*((exp(t) - 1)/t)^n."""
    n, series = cast(N.term), [ONE]
    logarithmic = [ZERO, x.term + n / 2]
    for j in range(2, excess + 1):
        b = fmpq.bernoulli(j) / factorial(j)
        logarithmic.append(n * product_term(Fraction(int(b.p), int(b.q)), []))
    for e in range(1, excess + 1):
        series.append(total_term([logarithmic[j] * series[e - j] for j in range(1, e + 1)]) / e)
    exponent, sign = (N + excess).term, power(MINUS_ONE, (N - span.count).term)
    summand = span.weight * sign * power(x.term + cast(span.count.term), exponent)
    total = series[-1] * fac(exponent) / fac(N.term) if excess >= 0 else ZERO
    return _Known(span, (x,), summand, total, max(-excess, 0))


def _offset(block: Block, name: str, value: Rational) -> _Offset | None:
    if value.below() != value.ring.one:
        is_free = not value.part_with(*value.ring.integers).factors
        return _Offset(name, rational_term(value), Index()) if is_free else None
    if value.involves(block.k):
        return None
    parts = offset_parts(value.ring, value.numerator())
    if parts is None or not (parts[0] or block.context.implies(parts[1] - 1)):
        return None
    return _Offset(name, table_term(value.ring, parts[0]) if parts[0] else None, parts[1])


def _candidates(block: Block, monomial: Monomial) -> Iterator[_Known]:
    inner, k = block.inner, Index.named(block.k)
    lengths = [inner.index(atom.args[0]) for atom, e in monomial if atom.op == "fac" and e == -1]
    lows = [(k - m).constant for m in lengths if not (k - m).varying]
    highs = [m + k for m in lengths if m.slope(block.k) == -1]
    slopes = [(base, base.shift(block.k, 1) - base) for base in block.moving_bases(monomial)]
    rising = [b / slope for b, slope in slopes if not slope.part_with(*inner.variables).factors]
    for up, down, direction, low, high in product(NEARBY, NEARBY, (1, -1), lows, highs):
        span = _Range(low + up, high - down - low - up, direction)
        count = index_rational(inner.ring, k - low - up if direction > 0 else high - down - k)
        rest = index_rational(inner.ring, span.length) - count
        if len(rising) == 1 and (x := _offset(block, "i", rising[0] * direction - count)):
            yield from (_euler(span, x, e) for e in EXCESSES if {up, down} <= {0, 1})
        for a, b in permutations(rising, 2):
            x = _offset(block, "i", a * direction - count)
            if x and (y := _offset(block, "j", -b * direction - rest)):
                yield _abel(span, x, y)


def by_known_sums(context: Context, form: Form, case: Cases) -> Proof | None:
    """That the form is 0, by taking multiples of the lemmas from it. None if they do not fit."""
    for block in special_blocks(context, form):
        for monomial, r in block.parts if block.k else ():
            if found := _combination(block, monomial, r):
                return _combined(context, form_term(form), *found, case)
    return None


def _combination(
    block: Block, monomial: Monomial, r: Rational
) -> tuple[Term, list[tuple[Term, _Known]]] | None:
    """A scale, and multiples of lemmas whose summands cancel that multiple of the given one."""
    k, ring = block.k, block.context.ring
    candidates = list(_candidates(block, monomial))
    terms = [substitute(c.summand, {**c.values, "k": variable(k)}) for c in candidates]
    terms.append(summand_term(monomial, r))
    forms = block.forms(terms) if candidates else {}
    if {len(form) for form in forms.values()} != {1}:
        return None
    fixed = {t: [p for m in f for p in m if k not in p[0].free] for t, f in forms.items()}
    moving = {
        t: {tuple(p for p in m if p not in fixed[t]): c for m, c in f.items()}
        for t, f in forms.items()
    }
    weights = block.dependence([Column(((r.ring.one, t),)) for t in terms], moving)
    if weights is None:
        return None
    scale, multiples = rational_term(in_ring(weights.pop(len(candidates)), ring)), []
    for i, weight in weights.items():
        atoms = monomial_of([*fixed[terms[-1]], *((a, -e) for a, e in fixed[terms[i]])])
        multiples.append((summand_term(atoms, in_ring(weight, ring)), candidates[i]))
    return scale, multiples


def _combined(
    context: Context, term: Term, scale: Term, multiples: list[tuple[Term, _Known]], case: Cases
) -> Proof:
    args, proofs = [scale], [divisors.by_structure(context, scale)]
    if not all(context.decide(known.range.length - known.shortest) for _, known in multiples):
        raise Stuck("a sum is too short for Abel's or Euler's lemma")
    for weight, known in multiples:
        args += [weight, substitute(known.goal.left, known.values)]
        proofs.append(_instance(context, known, case))
    rest = by_combining(context.goal.equal(term, ZERO), *args)[-1].left
    return Proof("combine", tuple(args), (*proofs, case(context, rest).prove()))


def _instance(context: Context, known: _Known, case: Cases) -> Proof:
    goal, values = known.goal, tuple(known.values.values())
    with context.library.generalising():
        return context.library.use(goal, values, lambda inner, _: case(inner, goal.left).prove())
