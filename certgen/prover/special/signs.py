"""Shows that a term with sequences, sums or unlike powers is positive, and so is not zero.

Its normal form should be a sum of positive products. A call is positive by induction along its
step, and any other term by growing from a wall of the region.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from certgen.algebra.rational import Factor, Rational
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.goals import Goal
from certgen.kernel.nonzero import has_sign
from certgen.kernel.rules import Proof
from certgen.kernel.terms import POSITIVE, Term, cast, integer, substitute, variable
from certgen.prover import positivity
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    Monomial,
    exponent_table,
    factor_term,
    form_term,
    index_of,
    is_sign,
    product_term,
    rational_term,
    sorted_factors,
    sorted_summands,
)
from certgen.prover.region import THIN
from certgen.prover.signals import Point, Residue, Split
from certgen.runtime.errors import Stuck

FORM, SIGN = Proof("form"), Proof("sign")
SAMPLES = 8
NEAR = 60  # a term is evaluated only this near the origin
LATEST_START = 6  # of the indices from which a term may keep its sign
MAX_GROWTHS = 3  # differences of differences
STRIDES = ((1, 1), (1, 3), (2, 2))  # how far back a term is compared, and from how far in

Positive = tuple[Term, Proof]
Known = Mapping[Term, Proof]


def _unproved(term: Term) -> Stuck:
    return Stuck(f"{describe(term)} could not be shown to be non-zero")


def _sign_at(context: Context, term: Term, point: Point) -> int:
    from certgen.prover.simplifier import Simplifier

    there = substitute(term, {name: integer(value) for name, value in point.items()})
    form = Simplifier(context.library.context((), ())).value(there)
    if set(form) - {()} or any(r.factors for r in form.values()):
        raise _unproved(term)
    return (1 if form[()].constant > 0 else -1) if form else 0


def _sign(context: Context, term: Term) -> int:
    """As a few points have it. A wall where it differs is split off."""
    points = [p for p in context.points(SAMPLES) if all(abs(x) <= NEAR for x in p.values())]
    signs = [_sign_at(context, term, p) for p in points]
    if len(set(signs)) <= 1 and all(signs):
        return signs[0] if signs else 1
    for wall in context.walls:
        inside = {s for s, p in zip(signs, points, strict=True) if wall.at(p) >= LATEST_START // 2}
        if inside in ({1}, {-1}) and wall.constant > -LATEST_START:
            context.decide(wall - 1)
    raise _unproved(term)


def _proved(context: Context, term: Term) -> Proof:
    from certgen.prover.strategy import prove

    return context.remembered(
        ("positive", term), lambda: prove(context.goal.positive(term), context)
    )


def nonzero(context: Context, term: Term) -> Proof:
    if _sign(context, term) > 0:
        return Proof("positive", parts=(_proved(context, term),))
    opposite = -term
    proof = Proof("positive", parts=(_proved(context, opposite),))
    return Proof("algebra", (-opposite,), (Proof("form", parts=(proof,)),))


def positive(context: Context, term: Term) -> Proof:
    """Asks for the splits that it needs."""
    if has_sign(context.goal, term, True):
        return SIGN
    if proof := _by_parts(context, term, {}):
        return proof
    if not term.free or _sign(context, term) < 0:
        raise _unproved(term)
    return _by_growth(context, term)


def _form(context: Context, term: Term) -> Form:
    from certgen.prover.reduction import reduced

    return reduced(context, term).form


def _by_parts(context: Context, term: Term, known: Known) -> Proof | None:
    from certgen.prover.reduction import reduced

    chain = reduced(context, term)
    parts = [_summand(context, m, r, known) for m, r in sorted_summands(chain.form)]
    found = [part for part in parts if part is not None]
    if not found or len(found) < len(parts):
        return None
    total, proof = found[0]
    for summand, evidence in found[1:]:
        total, proof = total + summand, Proof("form", parts=(proof, evidence))
    return chain.then(POSITIVE, Proof("algebra", (total,), (proof,)))


def _summand(context: Context, monomial: Monomial, r: Rational, known: Known) -> Positive | None:
    """The summand as a product of positive terms, unless it is negative."""
    constant, powers, proofs = r.constant, [], {}
    for factor, e in sorted_factors(r):
        scale, (term, proofs[term]) = _factor(context, factor)
        constant *= scale**e
        powers.append((term, e))
    for atom, _ in monomial:
        if is_sign(atom):
            raise Residue(min(atom.free), 2)
    if constant < 0:
        return None
    proofs |= {atom: known.get(atom) or _atom(context, atom) for atom, _ in monomial}

    def by_form(term: Term) -> Proof:
        if term in proofs or term.op == "cast":
            return proofs.get(term, SIGN)
        return Proof("form", parts=tuple(by_form(arg) for arg in term.args if arg.sort == "V"))

    product = product_term(constant, [*powers, *monomial])
    return product, by_form(product)


def _factor(context: Context, factor: Factor) -> tuple[Fraction, Positive]:
    """The factor as a number times a positive term."""
    ring, table = context.ring, exponent_table(factor.poly)
    term = factor_term(ring, factor)
    if any(factor.degrees[len(ring.integers) :]):
        raise _unproved(term)
    if (index := index_of(ring, table)).is_affine:
        if context.decide_zero(index):
            raise _unproved(term)
        sign = 1 if context.decide(index) else -1
        return Fraction(sign), (cast((index * sign).term), SIGN)
    target, proof = positivity.nonzero_polynomial(context, table, term)
    if proof.parts:
        return Fraction(1, target.args[1].args[0].atom), (target.args[0], SIGN)
    if proof != SIGN:
        raise _unproved(term)
    return Fraction(1), (target, SIGN)


def _atom(context: Context, atom: Term) -> Proof:
    if atom.op == "fac" and context.decide(context.index(atom.args[0])):
        return FORM
    if atom.op in ("pow", "div"):
        parts = [_proved(context, arg) for arg in atom.args if arg.sort == "V"]
        return Proof("form", parts=tuple(parts))
    if atom.op == "call" and not any(other.free for other in atom.args[2:]):
        return _call(context, atom)
    if atom.op == "sum" and _sign(context, atom) > 0:
        return _by_growth(context, atom)
    raise _unproved(atom)


def _call(context: Context, call: Term) -> Proof:
    f, m, others = call.args[0].atom, context.index(call.args[1]), call.args[2:]
    j, order = Index.named("n"), len(f.first)
    general = f(j.term, *others)
    signs = [_sign_at(context, general, {"n": i}) for i in range(LATEST_START + order)]
    start = next((i for i in range(LATEST_START) if set(signs[i:]) == {1}), None)
    if start is None or not context.decide(m - start):
        raise _unproved(call)

    def within(inner: Context, number: int) -> Proof:
        if inner.narrowest(NEAR) is not None:
            return _proved(inner, general)
        try:
            inner.decide(j - start - order)
            earlier = [(j - i - 1).term for i in range(order)]
            known = {f(i, *others): Proof("lemma", (integer(number), i)) for i in earlier}
            step = f.at(f.step, (earlier[-1], *others))
            if (proof := _by_parts(inner, step, known)) is None:
                raise _unproved(call)
        except Split as request:
            return inner.split(request.index, partial(within, number=number))
        except Residue:
            raise _unproved(call) from None
        return Proof("algebra", (step,), (proof,), (Proof("call_step", (general, earlier[-1])),))

    goal = Goal(("n",), ((j - start).nonnegative,), general, POSITIVE)
    try:
        return context.library.use(goal, (call.args[1],), within, j.term)
    except Stuck:
        if order != 2:
            raise
    rising = _Rising(general, start + 2)
    if not context.decide(m - rising.start):
        raise _unproved(call)
    number = context.library.use(rising.goal, (), rising.within, rising.measure).args[0].atom
    return rising.entry(number, call.args[1])


@dataclass(frozen=True)
class _Rising:
    """For a step that subtracts: f(n) > 0 and f(n) - f(n - 1) > 0 together, from `start` on.

    They are the cases s = 0 and s = 1 of one lemma.
    """

    call: Term
    start: int

    def _at(self, n: Term) -> Term:
        return substitute(self.call, {"n": n})

    def _claim(self, n: Term, s: Term) -> Term:
        return self._at(n) - cast(s) * self._at(n - 1)

    @property
    def goal(self) -> Goal:
        n, s = Index.named("n"), Index.named("s")
        facts = tuple(wall.nonnegative for wall in (n - self.start, s, -s + 1))
        return Goal(("n", "s"), facts, self._claim(n.term, s.term), POSITIVE)

    @property
    def measure(self) -> Term:
        return integer(2) * variable("n") + 1 - variable("s")

    def entry(self, number: int, n: Term) -> Proof:
        """That the call at n is positive."""
        lemma = Proof("lemma", (integer(number), n, integer(0)))
        return Proof("algebra", (self._claim(n, integer(0)),), (lemma,))

    def within(self, context: Context, number: int) -> Proof:
        n, s = variable("n"), variable("s")
        if context.implies(-Index.named("n") + NEAR):
            return _proved(context, self.goal.left)
        try:
            context.decide(Index.named("n") - self.start - 1)
            is_rise = context.decide(Index.named("s") - 1)
            proof = self._rise(context, number) if is_rise else self._value(number)
        except Split as request:
            return context.split(request.index, partial(self.within, number=number))
        except Residue:
            raise _unproved(self._at(n)) from None
        return Proof("substitute", (s, integer(int(is_rise))), (proof,))

    def _value(self, number: int) -> Proof:
        n, one = variable("n"), integer(1)
        both = (Proof("lemma", (integer(number), n, one)), self.entry(number, n - 1))
        target = self._claim(n, one) + self._at(n - 1)
        return Proof("algebra", (target,), (Proof("form", parts=both),))

    def _rise(self, context: Context, number: int) -> Proof:
        from certgen.prover.simplifier import Simplifier

        n, one = variable("n"), integer(1)
        rise, earlier = self._claim(n, one), self._claim(n - 1, one)
        weight = _form(context, rise + self._at(n - 2)).get(((self._at(n - 2), 1),))
        rate = rational_term(-(weight or context.ring.zero) + 1)
        lemma = Proof("lemma", (integer(number), n - 1, one))
        target, proof = rate * earlier, Proof("form", parts=(_proved(context, rate), lemma))
        if rest := _form(context, rise - target):
            last = self._at(n - 1)
            gain = _by_parts(context, form_term(rest), {last: self.entry(number, n - 1)})
            if gain is None:
                raise _unproved(self.call)
            target, proof = target + form_term(rest), Proof("form", parts=(proof, gain))
        return Simplifier(context).equal(rise, target, proof)


def _by_growth(context: Context, term: Term) -> Proof:
    library = context.library
    if library.growths >= MAX_GROWTHS:
        raise _unproved(term)
    facts = tuple(wall.nonnegative for wall in context.walls)
    goal = Goal(context.variables, facts, term, POSITIVE)
    values = tuple(map(variable, context.variables))
    ways = [(w, n) for w in context.walls for n in w.names if n in term.free]
    library.growths += 1
    try:
        for stride, depth in STRIDES:
            for wall, name in sorted(ways, key=lambda way: way[0].slope(way[1]) < 0):
                back = -stride if wall.slope(name) > 0 else stride
                for rate in _rates(context, term, name, back):
                    growth = _Growth(term, context.walls, name, back, depth, rate)
                    with suppress(Stuck):
                        return library.use(goal, values, growth.within, wall.term)
    finally:
        library.growths -= 1
    raise _unproved(term)


def _rates(context: Context, term: Term, name: str, back: int) -> list[Fraction]:
    """Those at which the negative geometric parts grow, as each then drops out; and 1."""
    from certgen.prover.summands import Summand

    rates = []
    for monomial, r in sorted_summands(_form(context, term)):
        with suppress(Stuck):
            ratio = Summand(context, r, monomial).ratio(name) ** -back
            rates += [ratio.constant] * (r.constant < 0 < ratio.constant and not ratio.factors)
    return sorted({*rates, Fraction(1)}, reverse=True)


@dataclass(frozen=True)
class _Growth:
    """The term is `rate` times what it was with `name` moved by `back`, and something positive."""

    term: Term
    walls: list[Index]
    name: str
    back: int
    depth: int
    rate: Fraction

    def within(self, context: Context, number: int) -> Proof:
        from certgen.prover.strategy import line_by_line

        if context.known.are_absurd():
            return Proof("absurd")
        name, reach = self.name, self.depth * (1 if self.back > 0 else -1)
        if (strip := context.narrowest(THIN)) is not None:
            return line_by_line(context, self.term, POSITIVE, strip)
        moved = (Index.named(name) + self.back).term
        rate = product_term(self.rate, [])
        before = rate * substitute(self.term, {name: moved})
        try:
            for wall in self.walls:
                if not context.decide(wall.shift(name, reach)):
                    return line_by_line(context, self.term, POSITIVE, wall)
            gain = self.term - before
            _form(context, gain)
        except Split as request:
            return context.split(request.index, partial(self.within, number=number))
        except Residue:
            raise _unproved(self.term) from None
        values = [moved if n == name else variable(n) for n in context.variables]
        earlier = (_proved(context, rate), Proof("lemma", (integer(number), *values)))
        both = (Proof("form", parts=earlier), _proved(context, gain))
        return Proof("algebra", (before + gain,), (Proof("form", parts=both),))
