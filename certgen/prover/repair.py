"""Conditions that would exclude every small counterexample to a statement."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import permutations, product

from certgen.evaluation.evaluate import holds
from certgen.evaluation.witness import WitnessSearch
from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import Expr, Statement

GRID_SIDES = {1: 20, 2: 7, 3: 4}  # by the number of natural variables; 2 for more
STEPS = 30_000


def _at_least(name: str, least: int) -> Expr:
    return node("ge", variable(name), number(least))


def _candidates(naturals: tuple[str, ...], side: int) -> Iterator[tuple[Expr, ...]]:
    """The weakest first. Each leaves two layers of the grid to test it on."""
    for least in range(side):
        yield from ((_at_least(name, least),) for name in naturals)
    for relation in ("ge", "gt"):
        for pair in permutations(naturals, 2):
            yield (node(relation, *map(variable, pair)),)
    if len(naturals) > 1:
        yield tuple(_at_least(name, 1) for name in naturals)


def _narrowed(statement: Statement, added: tuple[Expr, ...]) -> Statement:
    raised = [e.args[0] for e in added if e.args[1].op == "num"]

    def is_superseded(e: Expr) -> bool:
        return e.op in ("ge", "gt") and e.args[0] in raised and e.args[1].op == "num"

    kept = [condition for condition in statement.conditions if not is_superseded(condition)]
    return replace(statement, conditions=(*kept, *added))


def likely_repairs(statement: Statement, witness: dict[str, int]) -> Iterator[Statement]:
    """Narrower statements that exclude the witness, and that evaluation does not refute."""
    search = WitnessSearch(statement)
    naturals = search.integers
    side = GRID_SIDES.get(len(naturals), 2)
    grid = (
        sorted(product(range(side + 1), repeat=len(naturals)), key=sum) if len(naturals) < 6 else []
    )

    @cache
    def fails(values: tuple[int, ...]) -> bool:
        return search.at(dict(zip(naturals, values, strict=True)), STEPS) is not None

    for added in _candidates(naturals, side):
        narrower = _narrowed(statement, added)
        plain = [e for e in narrower.tests() if not search.has_parameter(e)]

        def admits(values: tuple[int, ...], conditions: list[Expr] = plain) -> bool:
            return all(holds(e, dict(zip(naturals, values, strict=True))) for e in conditions)

        admitted = [values for values in grid if admits(values)]
        excludes_witness = not admits(tuple(witness[name] for name in naturals))
        if excludes_witness and len(admitted) > 1 and not any(map(fails, admitted)):
            yield narrower
