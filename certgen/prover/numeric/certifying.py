"""Chooses how each goal of a statement about numbers is proved."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from certgen.evaluation.support import with_supports
from certgen.kernel.goals import Goal
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Proof
from certgen.kernel.statement import Expr, Statement
from certgen.prover.context import Library
from certgen.prover.numeric.computing import Computer
from certgen.prover.numeric.generalising import by_generalising
from certgen.prover.numeric.writing_out import written_out
from certgen.prover.signals import Disproved
from certgen.prover.strategy import prove
from certgen.prover.writer import certificate_text
from certgen.runtime.errors import Stuck

SHORT = 300  # steps; a longer computation is made only if the search finds nothing shorter


def numeric_certificate(statement: Statement, name: str) -> tuple[str, tuple[str, ...]]:
    """For a true statement: a certificate, and a note on each part that it takes on trust.

    Raises Stuck past a limit.
    """
    library = Library((), None)
    try:
        written, replaced, meaning, duties = _with_duties(statement, library, every_sum=False)
    except (Stuck, Rejected):  # such as that k/2 is an integer, in sum(4^(k/2), k, 0, 5)
        written, replaced, meaning, duties = _with_duties(statement, library, every_sum=True)
    proof = _proof(meaning.goal, library)
    notes = (f"{e} was replaced by its exact value, which is not certified" for e in replaced)
    return certificate_text(name, written, library.lemmas, duties, proof), tuple(notes)


def _with_duties(
    statement: Statement, library: Library, every_sum: bool
) -> tuple[Statement, list[Expr], Meaning, list[Proof]]:
    """As `written_out`, with the meaning and the proofs that it has a value."""
    written, replaced = written_out(statement, every_sum)
    written = with_supports(written)
    meaning = Meaning(written)
    duties = [_proof(meaning.duty_goal(duty), library) for duty in meaning.duties]
    return written, replaced, meaning, duties


def _proof(goal: Goal, library: Library) -> Proof:
    ways: list[Callable[[], Proof]] = [
        partial(Computer(library, SHORT).prove, goal),
        partial(prove, goal, library.context(goal.variables, goal.facts)),
    ]
    if goal.right is not None and not goal.variables:
        ways += [partial(by_generalising, goal, library, parts) for parts in (1, 2)]
    for way in ways:
        with suppress(Stuck, Disproved, RecursionError):
            return way()
    return Computer(library).prove(goal)
