"""The first values that, with its recurrence, fix a sequence."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from certgen.discovery.answers import Recurrence
from certgen.discovery.question import OBSTACLES
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.support import has_series, with_supports
from certgen.expr.rewriting import ZERO, substituted
from certgen.expr.trees import free_names, number
from certgen.kernel.limits import Unsupported
from certgen.kernel.statement import Statement
from certgen.prover.eventually import simplify_everywhere
from certgen.prover.series.terms import Coefficients, first_regular
from certgen.prover.settle import settle
from certgen.results.result import Result
from certgen.runtime.errors import Stuck

MAX_VALUES = 60


def with_initial_values(found: Recurrence) -> Recurrence:
    """From `valid_from` to the last that a root of the leading coefficient leaves open.

    It is returned as it is if one of them has no short form, or is not proved.
    """
    n, lead = found.variable, found.coefficients[-1]
    assert found.proof.statement
    conditions = tuple(e for e in found.proof.statement.conditions if free_names(e) != {n})
    with suppress(*OBSTACLES, NoValue, OutOfReach, Unsupported):
        term = Coefficients([lead], [n]).term(lead)
        end = max(first_regular(n, term.coefficient), found.valid_from) + found.order
        proofs = []
        for at in range(found.valid_from, end if end - found.valid_from <= MAX_VALUES else 0):
            left, *tests = (substituted(e, {n: number(at)}) for e in (found.sum, *conditions))
            name = f"{found.proof.name}_at_{at}"
            proofs.append(_proved(Statement(left, ZERO, tuple(tests)), name))
        return replace(found, initial=tuple(proofs))
    return found


def _proved(asked: Statement, name: str) -> Result:
    if has_series(asked):
        from certgen.discovery.series import series_closed_form

        proof = series_closed_form(asked, name).proof
    else:
        if free_names(asked.left):
            value = simplify_everywhere(with_supports(asked).left, asked.tests())
        else:
            value = number(evaluate(asked.left, {}))
        if value is None:
            raise Stuck("a first value has no short form")
        proof = Result.from_verdict(settle(replace(asked, right=value), name, repair=False), name)
    if not proof:
        raise Stuck("a first value was not proved")
    return proof
