"""What Lean cannot state or check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from certgen.kernel.certificate import Theorem
from certgen.kernel.rules import Step
from certgen.kernel.terms import POSITIVE

REAL_FUNCTIONS = "it needs a real function or constant, and Lean's core has none"


def out_of_reach(theorem: Theorem) -> str | None:
    cases = theorem.cases or (theorem,)
    if any(case.meaning.needs_reals for case in cases):
        return REAL_FUNCTIONS
    if theorem.cases or theorem.meaning.case or theorem.meaning.solved:
        return "the checker in Lean does not take cases or equations on parameters"
    if theorem.meaning.sequences:
        return "the checker in Lean does not take sequences"
    steps = _steps([theorem.proof, *theorem.duties, *[step for _, step in theorem.lemmas]])
    if any(lemma.values for lemma, _ in theorem.lemmas) or any(
        step.rule in ("pow_succ", "factor", "sqrt_square") or step.goal.right is POSITIVE
        for step in steps
    ):
        return "the proof uses a rule that the checker in Lean does not have"
    return None


def _steps(steps: Iterable[Step]) -> Iterator[Step]:
    waiting = list(steps)
    while waiting:
        yield (step := waiting.pop())
        waiting += step.parts + step.laws
