"""Relations between calls whose other arguments differ by 1, such as L(n, a + 1) and L(n, a).

One is guessed from the first values, and proved when it is first used. It is sought only for an
argument that moves with a variable: otherwise the two calls are just two sequences.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from certgen.algebra.rational import Rational
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.terms import ZERO, Recursion, Term, integer, substitute, variable
from certgen.prover.context import Context, Library
from certgen.prover.forms import (
    Form,
    exponent_table,
    form_total,
    generator_term,
    horner,
    rational_term,
    total_term,
)
from certgen.prover.sequences.calls import Family, family_of, is_triangle
from certgen.prover.sequences.steps import FAR_OUT, in_window, slope
from certgen.prover.signals import Residue, Split
from certgen.runtime.errors import Stuck
from certgen.summation.systems import linear_relation

MAX_DEGREE = 4  # of a relation's coefficients, in the index
SPARE_VALUES = 3


@dataclass(frozen=True)
class Contiguity:
    """The sum of coefficients[i]*calls[i] is 0. The first call is the neighbour of the second.

    Its variables are the index, and then the integer part of each argument that has one.
    """

    variables: tuple[str, ...]
    coefficients: tuple[Term, ...]
    calls: tuple[Term, ...]

    @property
    def term(self) -> Term:
        return total_term([c * call for c, call in zip(self.coefficients, self.calls, strict=True)])


def _value(context: Context, term: Term) -> Rational:
    from certgen.prover.simplifier import Simplifier

    form = Simplifier(context).value(term)
    if set(form) - {()}:
        raise Stuck(f"{describe(term)} is not rational")
    return form.get((), context.ring.zero)


def _parts(context: Context, family: Family) -> dict[int, tuple[Term | None, Index]]:
    """Each argument that has a variable, as a rest and an integer part; {} if one has none."""
    from certgen.prover.atoms import integer_part
    from certgen.prover.simplifier import Simplifier

    def part(a: Term) -> tuple[Term | None, Index]:
        if a.sort == "I":
            return None, context.index(a)
        return integer_part(Simplifier(context), a, family.at(0))[:2]

    with suppress(Stuck, Residue):
        return {i: part(a) for i, a in enumerate(family.others) if a.free}
    return {}


def _places(
    f: Recursion, others: tuple[Term, ...], position: int, direction: int
) -> list[tuple[int, tuple[Term, ...]]]:
    """The offset and the other arguments of each call in a relation."""
    changed = (*others[:position], others[position] + direction, *others[position + 1 :])
    return [(0, changed), *((j, others) for j in range(len(f.first)))]


def _fitted(
    context: Context, f: Recursion, places: list[tuple[int, tuple[Term, ...]]]
) -> list[Rational] | None:
    """Polynomials in the context's first variable, of the least degree that fits."""
    index = context.ring.generator(context.variables[0])
    for size in range(1, MAX_DEGREE + 2):
        points = range(size * len(places) + SPARE_VALUES)
        values = [[_value(context, f(integer(n + j), *a)) for n in points] for j, a in places]
        columns = [[v * n**d for n, v in enumerate(row)] for d in range(size) for row in values]
        if (found := linear_relation(columns)) is not None:
            rows = [found[i :: len(places)] for i in range(len(places))]
            return [context.ring.total(x * index**d for d, x in enumerate(row)) for row in rows]
    return None


def _guess(
    library: Library,
    family: Family,
    rests: dict[int, Term | None],
    position: int,
    direction: int,
) -> Contiguity | None:
    """The fit is made with each rest + i as just i, which spares the values a variable."""
    f, names = family.sequence, ("_0", *(f"_{i + 1}" for i in rests))
    context = library.context(names, tuple((Index.named(x) - FAR_OUT).nonnegative for x in names))
    bases = [generator_term(context.ring, i) for i in range(len(context.ring.names))]
    plain, actual = list(family.others), list(family.others)
    for place, (i, rest) in enumerate(rests.items(), 1):
        plain[i] = actual[i] = variable(names[place]) if plain[i].sort == "I" else bases[place]
        if rest is not None:
            actual[i] = bases[place] = rest + bases[place]
    found = _fitted(context, f, _places(f, tuple(plain), position, direction))
    if found is None or not found[0]:
        return None
    terms = [horner(exponent_table(c.numerator()), bases) if c else ZERO for c in found]
    places = _places(f, tuple(actual), position, direction)
    return Contiguity(
        names, (*terms,), tuple(f((Index.named("_0") + j).term, *a) for j, a in places)
    )


def relation(context: Context, family: Family, position: int, direction: int) -> Contiguity | None:
    library, rests = context.library, {i: part[0] for i, part in _parts(context, family).items()}
    if library.is_relating or position not in rests or is_triangle(family.sequence):
        return None

    def guess() -> Contiguity | None:
        with suppress(Stuck, Split, Residue):
            return _guess(library, family, rests, position, direction)
        return None

    fixed = [(i in rests, rests.get(i, other)) for i, other in enumerate(family.others)]
    key = ("relation", family.sequence, *fixed, position, direction)
    return library.context((), ()).remembered(key, guess)


def arguments(context: Context, family: Family, offset: int) -> list[Index]:
    """The values of a relation's variables, if this is its second call."""
    return [family.varying + offset, *(index for _, index in _parts(context, family).values())]


def coefficients(context: Context, found: Contiguity, values: list[Index]) -> list[Rational]:
    at = {name: value.term for name, value in zip(found.variables, values, strict=True)}
    c = [_value(context, substitute(term, at)) for term in found.coefficients]
    if not c[0]:
        raise Stuck(f"the relation for {describe(substitute(found.calls[0], at))} is void there")
    return c


def neighbour(context: Context, family: Family, steps: dict[int, int]) -> Family:
    """With the argument at each position moved by so many steps."""
    others = list(family.others)
    for i, step in steps.items():
        if others[i].sort == "I":
            others[i] = (context.index(others[i]) + step).term
        else:
            others[i] = rational_term(_value(context, others[i] + step))
    return replace(family, others=tuple(others))


def origin(context: Context, family: Family) -> tuple[Family, dict[int, int]]:
    """One family for all that relations join, and this one's steps from it at each position."""

    def find() -> tuple[Family, dict[int, int]]:
        parts = _parts(context, family).items()
        steps = {i: a.constant for i, (_, a) in parts if relation(context, family, i, 1)}
        return neighbour(context, family, {i: -step for i, step in steps.items()}), steps

    return context.remembered(("origin", family, context.library.is_relating), find)


def moved(context: Context, call: Term, name: str, step: int) -> tuple[Family, int]:
    """The family and offset of the call after the variable has moved."""
    family, offset = family_of(context, call)
    if not step:
        return family, offset
    parts, movable = _parts(context, family), origin(context, family)[1]
    steps = {i: parts[i][1].slope(name) * step for i in movable if parts[i][1].is_affine}
    return neighbour(context, family, steps), offset + step * slope(family, name, set(steps))


def in_terms_of(context: Context, anchor: Family, start: int, family: Family, offset: int) -> Form:
    """A call, as a combination of the anchor's calls from `start` on."""
    if family == anchor:
        return in_window(context, family, start, offset)

    def combination() -> Form:
        here, there = origin(context, family)[1], origin(context, anchor)[1]
        position = next(i for i in here if here[i] != there[i])
        direction = 1 if here[position] > there[position] else -1
        nearer = neighbour(context, family, {position: -direction})
        if (found := relation(context, nearer, position, direction)) is None:
            raise Stuck(f"no relation takes {describe(family.at(offset))} a step back")
        lead, *others = coefficients(context, found, arguments(context, nearer, offset))
        forms = [
            in_terms_of(context, anchor, start, nearer, offset + j) for j in range(len(others))
        ]
        pairs = zip(others, forms, strict=True)
        return form_total(
            context.ring, [(m, -c * d / lead) for c, f in pairs for m, d in f.items()]
        )

    return context.remembered(("related", anchor, start, family, offset), combination)


def call_ratio(context: Context, call: Term, name: str) -> Rational:
    """For a sequence of order 1, which is a hypergeometric term."""
    family, offset = family_of(context, call)
    form = in_terms_of(context, family, offset, *moved(context, call, name, 1))
    if family.order > 1 or not form:
        raise Stuck(f"{describe(call)} is not hypergeometric")
    return form[((call, 1),)]
