"""What a proof about sequences or real functions rests on, as far as its rules alone show that.

Its lemmas speak of stand-ins, and of values that the user's terms do not have, so they are not
retold as steps.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from certgen.kernel.certificate import Theorem
from certgen.kernel.rules import Step
from certgen.kernel.statement import Expr, nodes
from certgen.kernel.terms import POSITIVE

_REWRITINGS = {
    "exp": "exp of a multiple is a power",
    "gamma": "gamma steps by its functional equation",
    "sin": "sin and cos are expanded by the addition formulas",
    "cos": "sin and cos are expanded by the addition formulas",
}


@dataclass(frozen=True)
class Means:
    cases: tuple[tuple[Expr, ...], ...]  # the tests on parameters that each case assumes
    rewritings: tuple[str, ...]  # of real functions, before the proof starts
    methods: tuple[str, ...]


def needs_summary(theorem: Theorem) -> bool:
    """Whether the proof is of a kind that `outline` cannot follow."""
    meaning = theorem.meaning
    is_plain = not (theorem.cases or meaning.sequences or meaning.needs_reals or meaning.solved)
    return not is_plain or any(step.rule == "pow_succ" for step in _steps(theorem, False))


def _steps(theorem: Theorem, with_duties: bool) -> Iterator[Step]:
    for case in theorem.cases or (theorem,):
        pending = [case.proof, *(step for _, step in case.lemmas), *case.duties * with_duties]
        seen: set[int] = set()
        while pending:
            if id(step := pending.pop()) not in seen:
                seen.add(id(step))
                yield step
                pending += (*step.parts, *step.laws)


def means(theorem: Theorem) -> Means:
    statement, cases = theorem.statement, theorem.cases or (theorem,)
    functions = [e.name for e in nodes(statement.left, statement.right) if e.op == "outside"]
    rewritings = dict.fromkeys(filter(None, map(_REWRITINGS.get, functions)))
    steps = list(_steps(theorem, True))
    rules = {step.rule for step in steps}
    stepped = {s.args[0].args[0].atom.name for s in steps if s.rule in ("call_step", "call_back")}
    names = [each.name for each in statement.definitions() if each.name in stepped]
    inductions = sum(lemma.measure is not None for case in cases for lemma, _ in case.lemmas)
    methods = {
        f"the recurrence{'s' * (len(names) > 1)} of {' and '.join(names)}": names,
        "splitting off a product's last factor": "product" in stepped,
        "the recurrence of the sines of multiples": "sine_ratio" in stepped - {*names},
        "telescoping": "sum_telescope" in rules,
        "induction" if inductions == 1 else f"{inductions} inductions": inductions,
        "positivity": any(step.goal.right is POSITIVE for step in steps),
        "the squares of the roots": "sqrt_square" in rules,
        "algebra": True,
    }
    tests = tuple(case.meaning.case for case in cases if case.meaning.case)
    return Means(tests, tuple(rewritings), tuple(text for text, used in methods.items() if used))
