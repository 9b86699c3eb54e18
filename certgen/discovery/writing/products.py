"""Which factorials, binomials and q-products account for the shift ratios of a term.

A term is such a product times powers and a rational function. The rational function contributes
to a ratio only pairs of factors that are shifts of one another, so the product has to account for
the classes of factors whose exponents do not add up to zero.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import islice, permutations
from math import gcd

from certgen.algebra.dispersion import shift_classes
from certgen.algebra.display import argument
from certgen.algebra.images import degree
from certgen.algebra.rational import Rational, q_power_name
from certgen.discovery.question import Point
from certgen.discovery.values import rational_at
from certgen.kernel.statement import Expr
from certgen.summation.terms import term_of

Ratios = Mapping[str, Rational]  # T(v+1)/T(v) for each natural variable v
MAX_ATOMS = 40
MAX_CHOICES = 12
MAX_CYCLOTOMIC_ORDER = 8


@dataclass(frozen=True)
class Call:
    """A function of the language with its arguments, to the power 1 or -1."""

    op: str
    args: tuple[Rational, ...]
    sign: int = 1

    def expr(self) -> Expr:
        return _expr(self.op, self.args)

    def ratio(self, name: str) -> Rational:
        return _ratio(self.op, self.args, name) ** self.sign


@lru_cache(maxsize=1024)
def _expr(op: str, args: tuple[Rational, ...]) -> Expr:
    return Expr(op, tuple(map(argument, args)))


@lru_cache(maxsize=1024)
def _ratio(op: str, args: tuple[Rational, ...], name: str) -> Rational:
    return term_of(_expr(op, args), args[0].ring).ratio(name)


def without(ratios: Ratios, atoms: Sequence[Call]) -> Ratios:
    return {v: r / r.ring.product(atom.ratio(v) for atom in atoms) for v, r in ratios.items()}


def rational_part(ratios: Ratios) -> tuple[Rational, Ratios]:
    """(f, rest): the ratios are those of f times `rest`, which has one factor of each class."""
    found = next(iter(ratios.values())).ring.one
    for name in ratios:
        part = found.ring.product(
            base.shift(name, offset).part_with(name) ** exponent
            for base, exponents in shift_classes(ratios[name], name).items()
            for end, exponent in exponents.items()
            for offset in range(min(exponents), end)
        )
        ratios = {v: r * part / part.shift(v, 1) for v, r in ratios.items()}
        found *= part
    return found, ratios


def products(ratios: Ratios, anchor: Point) -> Iterator[list[Call]]:
    """Products that leave only powers and a rational function. Lengths are >= 0 at `anchor`."""
    for atoms in islice(_accounts(ratios, anchor, MAX_ATOMS), MAX_CHOICES):
        yield from islice(_groupings(atoms), MAX_CHOICES)


def _unbalanced(ratios: Ratios) -> list[tuple[int, str, Rational, int]]:
    """(weight, variable, factor, net exponent) for each class that is left to account for."""
    return [
        (_weight(base, name), name, base, net)
        for name, ratio in ratios.items()
        for base, exponents in shift_classes(ratio, name).items()
        if (net := sum(exponents.values()))
    ]


def _weight(base: Rational, name: str) -> int:
    """High for the factors that Gauss's multiplication formula may remove, such as 3*n + 1."""
    if q_degree := degree(base, base.ring.position.get(q_power_name(name))):
        return 2 * q_degree + all(c > 0 for c in base.numerator().coeffs())
    return gcd(*[(base.shift(v, 1) - base).as_integer() or 0 for v in base.ring.integers])


def _accounts(ratios: Ratios, anchor: Point, room: int) -> Iterator[list[Call]]:
    left = _unbalanced(ratios)
    if not left:
        yield []
        return
    _, name, base, net = max(left, key=lambda entry: entry[0])
    is_basic = degree(base, base.ring.position.get(q_power_name(name))) > 0
    options = _q_risings(base, name) if is_basic else _risings(base, name)
    # The first option is the plain one; the others must leave less to account for than there was.
    for plain, option in reversed([(i == 0, option) for i, option in enumerate(options)]):
        atom = _oriented(option, anchor)
        own = sum(shift_classes(atom.ratio(name), name).get(base, {}).values())
        if not own or net % own or abs(net // own) > room:
            continue
        atoms = [Call(atom.op, atom.args, atom.sign * (1 if net * own > 0 else -1))] * abs(
            net // own
        )
        rest = without(ratios, atoms)
        if plain or _burden(_unbalanced(rest)) < _burden(left):
            yield from (atoms + more for more in _accounts(rest, anchor, room - len(atoms)))


def _burden(left: list[tuple[int, str, Rational, int]]) -> int:
    return sum(weight * abs(net) for weight, _, _, net in left)


def _risings(base: Rational, name: str) -> list[Call]:
    """The rising factorials whose ratio has this factor, if it is linear in the naturals."""
    ring = base.ring
    slopes = {v: base.shift(v, 1) - base for v in ring.integers}
    unit = ring.shared_part(slopes.values())
    whole = {v: (slope / unit).as_integer() for v, slope in slopes.items()}
    if None in whole.values() or any(map(unit.involves, ring.integers)):
        return []
    length = ring.total(ring.generator(v) * (slope or 0) for v, slope in whole.items())
    start = base / unit - length
    scales = dict.fromkeys([1, start.constant.denominator])
    return [_rising(start * scale, length * scale) for scale in scales]


def _rising(start: Rational, length: Rational) -> Call:
    if start.as_integer() is not None:
        return Call("factorial", (length,))
    if not start.factors:
        start = start.ring.constant(start.constant % 1)
    return Call("pochhammer", (start, length))


def _q_risings(base: Rational, name: str) -> list[Call]:
    """The q-products whose ratio has a factor 1 - a*q^(...) that `base` divides."""
    ring, q = base.ring, base.ring.generator(str(base.ring.q))
    place = ring.position[q_power_name(name)]
    terms = sorted(base.numerator().terms(), key=lambda term: term[0][place])
    low, high = (ring.factored(ring.context.from_dict(dict([term]))) for term in terms[:2])
    (factor,), step = base.factors, high / low
    powers = (step**m * sign for m in range(1, MAX_CYCLOTOMIC_ORDER + 1) for sign in (1, -1))
    multiples = [power for power in powers if factor in (ring.one - power).factors]
    options = []
    for power in multiples[:2]:
        slopes = {v: degree(power, ring.position[q_power_name(v)]) for v in ring.integers}
        start = power / ring.product(
            ring.generator(q_power_name(v)) ** s for v, s in slopes.items()
        )
        shared, exponent = gcd(*slopes.values()), degree(start, ring.position[str(ring.q)])
        for size in (size for size in range(shared, 0, -1) if shared % size == 0):
            length = ring.total(ring.generator(v) * (s // size) for v, s in slopes.items())
            least = int(not (start / q**exponent).factors)
            moved = start * q ** ((exponent - least) % size + least - exponent)
            options.append(Call("qpochhammer", (moved, q**size, length)))
    return options


def _oriented(atom: Call, anchor: Point) -> Call:
    length = rational_at(atom.args[-1], anchor)
    return reflected(atom) if length and length.constant < 0 else atom


def reflected(atom: Call) -> Call:
    """The atom that moves in the same way, powers aside, with its length negated."""
    *others, length = atom.args
    if atom.op == "pochhammer":
        return Call(atom.op, (-others[0] + 1, -length), -atom.sign)
    if atom.op == "qpochhammer" and others[0] != others[1]:
        others[0] = others[1] / others[0]
    return Call(atom.op, (*others, -length), -atom.sign)


def _groupings(atoms: list[Call]) -> Iterator[list[Call]]:
    """The product with some of its atoms joined, starting from the ways that join the most."""
    seen: set[frozenset[tuple[Call, int]]] = set()

    def regrouped(current: list[Call]) -> Iterator[list[Call]]:
        key = frozenset((atom, current.count(atom)) for atom in current)
        if key not in seen:
            seen.add(key)
            for used, joined in _joins(list(dict.fromkeys(current))):
                rest = list(current)
                if all(used.count(atom) <= rest.count(atom) for atom in used):
                    for atom in used:
                        rest.remove(atom)
                    yield from regrouped([*rest, joined])
            yield current

    yield atoms
    yield from regrouped(atoms)


def _joins(atoms: list[Call]) -> Iterator[tuple[list[Call], Call]]:
    factorials = [
        a
        for a in atoms
        if a.op == "factorial" or (a.op == "qpochhammer" and a.args[0] == a.args[1])
    ]
    for top, bottom in permutations(factorials, 2):
        other = Call(bottom.op, (*bottom.args[:-1], top.args[-1] - bottom.args[-1]), bottom.sign)
        if top.sign != bottom.sign and top.args[:-1] == bottom.args[:-1] and other in factorials:
            op = "binomial" if top.op == "factorial" else "qbinomial"
            args = (top.args[-1], bottom.args[-1], *top.args[1:-1])
            yield [top, bottom, other], Call(op, args, top.sign)

    risings = [(a, view) for a in atoms if a.op == "pochhammer" for view in (a, reflected(a))]
    quotients = [([a], view) for a, view in risings]
    for (a, top), (b, bottom) in permutations(risings, 2):
        (x, high), (y, low) = top.args, bottom.args
        if top.sign != bottom.sign and high != low and (x - y).as_integer() is not None:
            quotients.append(([a, b], Call("pochhammer", (x + low, high - low), top.sign)))
    for used, quotient in quotients:
        start, length = quotient.args
        if (divisor := Call("factorial", (length,), -quotient.sign)) in factorials:
            upper = -start if is_negative(start) else start + length - 1
            yield [*used, divisor], Call("binomial", (upper, length), quotient.sign)
    yield from ((used, quotient) for used, quotient in quotients if len(used) > 1)


def is_negative(value: Rational) -> bool:
    """Whether each of its parameters, of which there is at least one, has a minus sign."""
    ring, poly = value.ring, value.numerator()
    slopes = [poly.derivative(ring.position[x]) for x in ring.parameters if value.involves(x)]
    return bool(slopes) and all(c < 0 for slope in slopes for c in slope.coeffs())


def neighbours(atom: Call) -> Iterator[Call]:
    """The atoms that differ from this one by a small rational factor, or by powers."""
    op, args = atom.op, atom.args
    found: list[tuple[Rational, ...]] = []
    for step in (1, -1):
        if op in ("binomial", "qbinomial"):
            top, bottom, *base = args
            moves = ((step, 0), (0, step), (step, step), (2 * step, step))
            found += [(top + i, bottom + j, *base) for i, j in moves]
            continue
        found.append((*args[:-1], args[-1] + step))
        if op != "factorial":
            start = args[0] + step if op == "pochhammer" else args[0] * args[1] ** step
            found += [(start, *args[1:]), (start, *args[1:-1], args[-1] - step)]
    if op in ("binomial", "qbinomial"):
        if not any(map(args[0].involves, args[0].ring.parameters)):
            found.append((args[0], args[0] - args[1], *args[2:]))
        if op == "binomial":
            found.append((args[1] - args[0] - 1, args[1]))
    yield from (Call(op, new, atom.sign) for new in found)


def runs(value: Rational) -> Iterator[Call]:
    """A binomial with a constant bottom for each long run of factors, n*(n - 1)*(n - 2)*..."""
    ring = value.ring
    linear = [
        Rational(ring, Fraction(1), {factor: 1})
        for factor, exponent in value.factors.items()
        if exponent > 0 and factor.poly.total_degree() == 1
    ]
    for top in (top for top in linear if top + 1 not in linear):
        length = 1
        while top - length in linear:
            length += 1
        if length > 3:
            yield Call("binomial", (top, ring.constant(length)))
