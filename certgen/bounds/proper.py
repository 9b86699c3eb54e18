"""A sum as outside(n) times the sum of a proper term P*H, with the papers' hypotheses checked."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from math import inf

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational
from certgen.bounds.factors import AtomList, Product, Special, State
from certgen.bounds.lines import (
    affine_part,
    as_step,
    has_index,
    is_q_power,
    line_of,
    past_roots,
    pole_line,
    settles,
    zero_line,
)
from certgen.bounds.reading import Reader
from certgen.bounds.refusal import DEFINED, FINITE_SUPPORT, NATURAL_BOUNDARIES, PROPER, Refused
from certgen.bounds.support import Cell, cells, last_meeting
from certgen.evaluation.support import with_supports
from certgen.expr.affine import Affine
from certgen.expr.rewriting import at_least
from certgen.kernel.statement import Expr, Statement
from certgen.runtime.errors import Stuck
from certgen.summation.atoms import Atoms, Gamma, Power, collected, shift_ratio


@dataclass(frozen=True)
class ProperSum:
    """H is the product of `gammas` and `powers`. The cells are those with n >= `start`."""

    indices: tuple[str, ...]
    polynomial: Rational
    gammas: tuple[tuple[Gamma, int], ...]
    powers: Atoms
    outside: Product
    start: int
    live: list[Cell]
    ghosts: list[tuple[Cell, str]]

    def power_ratio(self, name: str, amount: int = 1) -> Rational:
        ratio = shift_ratio(self.polynomial.ring, self.powers, name, amount)
        if ratio is None:
            raise Refused(PROPER, f"a power in the summand is not hypergeometric in {name}")
        return ratio

    def natural_from(self, order: int, poles: int) -> int:
        """The n from which a relation of this order can be summed, given that its certificate,
        as a multiple of H, has at most so many poles in an index."""
        ring, start = self.polynomial.ring, self.start
        band = poles + len(self.polynomial.factors) + 1
        n = ring.integers[0]
        reach = {**dict.fromkeys(ring.integers, band), n: order}
        for ghost, place in self.ghosts:
            last = max(last_meeting(cell, ghost, n, reach) for cell in self.live)
            if last == inf:
                raise Refused(NATURAL_BOUNDARIES, f"the summand's formula does not vanish {place}")
            start = int(max(start, last + 1))
        return start


@dataclass
class _Summand:
    """Nested sums as one. Each need of a value comes with the limits in force where it stands."""

    term: Product
    start: int
    indices: list[str] = field(default_factory=list)
    limits: dict[Affine, str] = field(default_factory=dict)
    specials: list[tuple[Special, list[Affine | None], list[Affine]]] = field(default_factory=list)
    divisors: list[tuple[Affine, str, list[Affine]]] = field(default_factory=list)


def proper_sum(term: Product, start: int, whole: bool = False) -> ProperSum:
    """`term` has one sum. With `whole`, a linear divisor becomes a quotient of factorials."""
    summand, outermost = _flattened(term, start), term.sums[0]
    ring, indices, term = term.rational.ring, tuple(summand.indices), summand.term
    moving = term.rational.part_with(*indices)
    steps = [(step, e) for f, e in moving.factors.items() if (step := as_step(ring, f))]
    roots = [(line, e) for step, e in steps if (line := pole_line(step))]
    states = _states(summand, [line for line, e in roots if e > 0])
    live = [cell for cell, state in states.items() if state is State.NONZERO]
    _require_finite_support(outermost, ring.integers[0], summand.start)
    formula = _formula(summand, live)
    poles = [(line, e) for a, e in formula if isinstance(a, Gamma) and (line := pole_line(a))]
    moving_poles = [(line, e) for line, e in poles if has_index(line, ring)]
    ghosts = [
        (cell, _place(summand, cell))
        for cell, state in states.items()
        if state is State.ZERO and _order(cell, roots, moving_poles) <= 0
    ]

    polynomial, divisors = _without_divisors(moving, whole)
    kept, moved = _gammas_in_n(term.atoms, ring.integers[0])
    powers, fixed = _powers_in_indices((*term.atoms, *formula), indices)
    gammas = tuple((a, e) for a, e in collected(formula + divisors + kept) if isinstance(a, Gamma))
    unit = polynomial / polynomial.part_with(*indices)
    outside = Product(term.rational / moving * unit, collected(moved + fixed))
    settled = [settles(line) for line, _ in poles if not has_index(line, ring)]
    start = max([summand.start, past_roots(outside.rational), *settled])
    return ProperSum(indices, polynomial / unit, gammas, powers, outside, start, live, ghosts)


def _order(cell: Cell, roots: list[tuple[Affine, int]], poles: list[tuple[Affine, int]]) -> int:
    """The formula's zeros less its poles. Forms in n alone are positive from the start on."""
    reached = [e for line, e in poles if not cell.positive(line)]
    return sum(e for line, e in roots if cell.zero(line)) - sum(reached)


def _flattened(term: Product, start: int) -> _Summand:
    ring, summand = term.rational.ring, _Summand(term, start)
    while summand.term.sums:
        outer = summand.term
        e = outer.sums[0]
        if len(outer.sums) > 1 or e.name in summand.indices:
            raise Refused(PROPER, f"{e} cannot be joined with the sum around it")
        reader = Reader(ring, ring.integers[1:], summand.start)
        if e.op == "sum":
            summand.limits |= {_limit(reader, e, 1): f"for {e.name} < {e.args[1]}"}
            summand.limits |= {_limit(reader, e, 2): f"for {e.name} > {e.args[2]}"}
        body, guard = reader.unguarded(e.args[0])
        summand.limits |= guard
        terms = reader.terms(body)
        if len(terms) != 1 or set(reader.sums) != set(terms[0].sums):
            fault = "is not a single product" if terms else "is zero for all large n"
            raise Refused(PROPER, f"{body} {fault}")
        limits = list(summand.limits)
        summand.specials += [(special, special.lines(), limits) for special in reader.specials]
        for factor in reader.divisors:
            if line := zero_line(ring, factor):
                text = str(expr_of(Rational(ring, Fraction(1), {factor: 1})))
                summand.divisors.append((line, text, limits))
        summand.term = Product(outer.rational, outer.atoms, outer.specials) * terms[0]
        summand.start = reader.start
        summand.indices.append(e.name)
    return summand


def _limit(reader: Reader, e: Expr, which: int) -> Affine:
    """The form that is positive on the inner side of the sum's lower (1) or upper (2) end."""
    end, scale = _as_floor(reader, e.args[which])
    index = reader.ring.generator(e.name) * scale
    line = line_of(index + scale - end if which == 1 else end - index + 1)
    if line is None or end.involves(e.name) or reader.specials or reader.divisors:
        raise Refused(PROPER, f"the end {e.args[which]} of the range is not linear")
    return line


def _as_floor(reader: Reader, e: Expr) -> tuple[Rational, int]:
    """(a, c) such that e = floor(a/c)."""
    if e.op == "floor":
        value = reader.rational(e.args[0])
        return value * value.constant.denominator, value.constant.denominator
    if e.op == "neg":
        top, scale = _as_floor(reader, e.args[0])
        return -top + scale - 1, scale
    if e.op in ("add", "sub"):
        second = e.args[1] if e.op == "add" else Expr("neg", e.args[1:])
        (a, c), (b, d) = _as_floor(reader, e.args[0]), _as_floor(reader, second)
        if 1 in (c, d):
            return a * d + b * c, c * d
    value = reader.rational(e)
    if affine_part(value) is not None and line_of(value) is None:
        raise Refused(PROPER, f"{e} is not always an integer")
    return value, 1


def _states(summand: _Summand, zeros: list[Affine]) -> dict[Cell, State]:
    """What each cell adds to the sum. Moves the start past the points that have no value."""
    n = summand.term.rational.ring.integers[0]
    on_lines = zeros + [line for line, _, _ in summand.divisors]
    cuts = [line for _, lines, _ in summand.specials for line in lines if line]
    cuts += [*summand.limits, *on_lines, *(line + 1 for line in on_lines)]
    states = {}
    for cell in cells(cuts, n, summand.start):
        zero = not all(map(cell.positive, summand.limits)) or any(map(cell.zero, zeros))
        faults = [
            f"the divisor {text} is zero"
            for line, text, limits in summand.divisors
            if cell.zero(line) and all(map(cell.positive, limits))
        ]
        for special, lines, limits in summand.specials:
            state = special.state(lines, cell.positive)
            zero |= state is State.ZERO and special in summand.term.specials
            if state is State.UNDEFINED and all(map(cell.positive, limits)):
                fault = "cannot be divided by" if special.depth else "has no value"
                faults.append(f"{special.expr} {fault}")
        if faults:
            _exclude(summand, cell, DEFINED, f"{faults[0]} within the range, for ever larger n")
        else:
            states[cell] = State.ZERO if zero else State.NONZERO
    return states


def _exclude(summand: _Summand, cell: Cell, hypothesis: str, detail: str) -> None:
    if cell.last == inf:
        raise Refused(hypothesis, detail)
    summand.start = max(summand.start, int(cell.last) + 1)


def _require_finite_support(total: Expr, n: str, start: int) -> None:
    try:
        with_supports(Statement(total, total, (at_least(n, start),)))
    except Stuck as obstacle:
        raise Refused(FINITE_SUPPORT, str(obstacle)) from None


def _formula(summand: _Summand, live: list[Cell]) -> AtomList:
    """The specials as gamma functions that have no pole in any live cell."""
    lasting = next((cell for cell in live if cell.last == inf), None)
    if lasting is None:
        raise Refused(PROPER, "the summand is zero for all large n")
    atoms: AtomList = []
    for special in summand.term.specials:
        top = pole_line(special.top)
        atoms += special.signed_atoms(reflected=top is not None and not lasting.positive(top))
        for cell in live:
            if top is not None and cell.positive(top) != lasting.positive(top):
                detail = f"{special.expr} is not one quotient of factorials throughout the range"
                _exclude(summand, cell, PROPER, detail)
    return atoms


def _without_divisors(value: Rational, whole: bool) -> tuple[Rational, AtomList]:
    """A polynomial and gamma functions with this product, as 1/x = Gamma(x)/Gamma(x + 1)."""
    atoms: AtomList = []
    for factor, exponent in list(value.factors.items()):
        if exponent < 0 and not is_q_power(value.ring, factor):
            step = as_step(value.ring, factor, whole)
            assert step is not None  # it was a divisor, and those are linear
            following = step.argument + 1 if step.base is None else step.argument * step.base
            atoms += [(Gamma(following, step.base), exponent), (step, -exponent)]
            value *= step.growth(1) ** -exponent
    return value, atoms


def _gammas_in_n(atoms: Atoms, n: str) -> tuple[AtomList, AtomList]:
    """Those that stay in the sum, and those that go outside.

    Factorials stay, as n! does in a binomial, unless they come with divisors, as they do when an
    identity has been divided by its right side.
    """
    gammas: AtomList = [(atom, e) for atom, e in atoms if isinstance(atom, Gamma)]
    divides = any(e < 0 and atom.shift(n, 1) != atom for atom, e in gammas)
    return ([], gammas) if divides else (gammas, [])


def _powers_in_indices(atoms: Atoms, indices: tuple[str, ...]) -> tuple[Atoms, AtomList]:
    """Each power as one that is 1 where the indices are 0, and one that is free of them."""
    moving: AtomList = []
    fixed: AtomList = []
    for atom, e in atoms:
        if isinstance(atom, Power):
            ring, scale = atom.base.ring, atom.exponent.constant.denominator
            at_zero = atom.exponent.numerator().subs({ring.position[k]: 0 for k in indices})
            exponent = ring.factored(at_zero) / scale
            fixed.append((Power(atom.base, exponent), e))
            moving.append((Power(atom.base, atom.exponent - exponent), e))
    return collected(moving), fixed


def _place(summand: _Summand, cell: Cell) -> str:
    beyond = (text for line, text in summand.limits.items() if not cell.positive(line))
    return next(beyond, "next to the support, where a binomial has a negative top")
