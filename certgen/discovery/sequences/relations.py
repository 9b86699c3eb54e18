"""Candidates for the recurrence of a sum whose summand is not hypergeometric."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

from certgen.discovery.question import OBSTACLES, Question, Unanswered, inequalities
from certgen.discovery.relation import SumRelation, with_right_side
from certgen.discovery.spaces import Annihilation, in_ring
from certgen.discovery.telescoping import Coefficients, Telescoping, normalised
from certgen.discovery.values import exact_value
from certgen.evaluation.support import with_supports
from certgen.expr.rewriting import ZERO, at_least, shifted, substituted, whole_affine
from certgen.expr.trees import free_names, node
from certgen.kernel.limits import Unsupported
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Statement
from certgen.prover.forms import has_sums
from certgen.prover.operators import operators
from certgen.prover.reduction import reduced
from certgen.prover.settle import goal_prover
from certgen.prover.signals import Residue, Split
from certgen.summation.hyper import hyper
from certgen.summation.systems import linear_relation

MAX_SPLITS = 30
MAX_UNKNOWNS = 15  # of a guess
SPARE_VALUES = 4  # which a guess must explain besides
FIRST_VALUE = 3  # past the least, as the first values are often special


def relations_of(question: Question, name: str) -> Iterator[SumRelation]:
    """None of them is proved."""
    for search in (_by_chyzak, _guessed):
        with suppress(Unsupported, Residue, *OBSTACLES):
            telescoping = Telescoping(normalised(search(question, name)), (), ())
            if telescoping.operator == (-question.ring.one, question.ring.one):
                yield from _by_last_term(question, name)  # in the user's own words
            yield with_right_side(SumRelation(question, name, telescoping))
    yield from _by_last_term(question, name)


def space_with_sequences(question: Question, name: str) -> Annihilation | None:
    """If the sum seems to obey a homogeneous recurrence."""
    found = next(relations_of(question, name), None)
    if found is None or found.rhs != ZERO or len(found.coefficients) < 2:
        return None
    return Annihilation(
        name, found.telescoping.operator, hyper(found.telescoping.operator, name), (found,)
    )


def _by_chyzak(question: Question, name: str) -> Coefficients:
    """The operator that the prover would induct with, where all variables are large."""
    naturals = (at_least(v, 0) for v in question.naturals)
    conditions = (*inequalities(question.conditions), *naturals)
    statement = with_supports(Statement(question.expr, ZERO, conditions))
    meaning = Meaning(statement)
    library, _ = goal_prover(statement, meaning, name)
    context = library.context(meaning.integers, meaning.facts + meaning.conditions)
    for _ in range(MAX_SPLITS):
        try:
            if not has_sums(form := reduced(context, meaning.left).form):
                return (question.ring.one,)
            found = next(o for o in operators(context, form) if o.name == name)
        except Split as request:
            index = request.index
            slope = index.slope(name) or index.slope(index.names[0])
            context = context.given((index if slope > 0 else -index - 1).nonnegative)
            continue
        operator = [in_ring(c, question.ring) for c in found.coefficients]
        if found.direction > 0:
            return tuple(operator)
        return tuple(c.shift(name, len(operator) - 1) for c in reversed(operator))
    raise Unanswered("the sum has too many cases")


def _guessed(question: Question, name: str) -> Coefficients:
    """From exact values, for a summand such as a triangle, which has no recurrence in n alone."""
    if question.naturals != (name,):
        raise Unanswered("a recurrence is guessed only in a single variable")
    ring, start = question.ring, question.least[name] + FIRST_VALUE
    sizes = product(range(2, MAX_UNKNOWNS + 1), range(1, MAX_UNKNOWNS + 1))
    values = {}
    for width, height in sorted(s for s in sizes if s[0] * s[1] <= MAX_UNKNOWNS):
        places = range(start, start + width * height + SPARE_VALUES)
        for n in range(start, places.stop + width):
            if n not in values:
                if (value := exact_value(question, question.expr, {name: n})) is None:
                    raise Unanswered(f"the sum has no value at {name} = {n}")
                values[n] = value
        unknowns = list(product(range(width), range(height)))
        columns = [[values[n + i] * n**d for n in places] for i, d in unknowns]
        if all(map(any, columns)) and (weights := linear_relation(columns)):
            terms = [
                w * ring.generator(name) ** d for w, (_, d) in zip(weights, unknowns, strict=True)
            ]
            found = [ring.total(terms[i * height : (i + 1) * height]) for i in range(width)]
            if found[0] and found[-1]:
                return tuple(found)
    raise Unanswered("no recurrence fits the values")


def _by_last_term(question: Question, name: str) -> Iterator[SumRelation]:
    e, one = question.expr, question.ring.one
    if e.op != "sum" or name in (free_names(e.args[0]) - {e.name}) | free_names(e.args[1]):
        return
    if (end := whole_affine(e.args[2])) and end.slope(name) == 1:
        last = substituted(e.args[0], {e.name: shifted(e.args[2], name, 1)})
        relation = SumRelation(question, name, Telescoping((-one, one), (), ()), last)
        gap = whole_affine(node("sub", e.args[1], e.args[2]))
        yield replace(
            relation, start=max(question.least[name], int(gap.constant) - 1 if gap else 0)
        )
