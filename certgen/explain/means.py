"""What a proof about sequences or real functions rests on, as far as its rules alone show that."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from certgen.expr.trees import affine, free_names
from certgen.kernel.certificate import Theorem
from certgen.kernel.rules import Step
from certgen.kernel.statement import Statement, nodes
from certgen.kernel.terms import POSITIVE

_REWRITINGS = {
    "exp": "exp of a multiple is written as a power",
    "gamma": "gamma is shifted by its functional equation",
    **dict.fromkeys(("sin", "cos"), "sin and cos are expanded by the addition formulas"),
}


def is_hypergeometric(theorem: Theorem) -> bool:
    """Whether it needs no sequence, real function, case, numeric q or varying base of a power."""
    meaning = theorem.meaning
    if theorem.cases or meaning.sequences or meaning.needs_reals or meaning.solved:
        return False
    parts = list(nodes(theorem.statement.left, theorem.statement.right))
    q_bases = [e.args[1] for e in parts if e.op == "qpochhammer"]
    if not all(map(free_names, q_bases + [e.args[2] for e in parts if e.op == "qbinomial"])):
        return False
    powers = (e for e in parts if e.op == "pow")
    bases = [e.args[0] for e in powers if free_names(e.args[1])]
    return not any(
        (form := affine(e)) and form.slopes.keys() - {*meaning.parameters} for e in bases
    )


def rewritings(statement: Statement) -> tuple[str, ...]:
    """What the kernel does to its real functions, before the proof starts."""
    functions = [e.name for e in nodes(statement.left, statement.right) if e.op == "outside"]
    return tuple(dict.fromkeys(filter(None, map(_REWRITINGS.get, functions))))


def _within(theorem: Theorem, roots: Sequence[Step]) -> Iterator[Step]:
    """The steps below these, and those of the lemmas that they use."""
    pending, seen = list(roots), set[int]()
    while pending:
        if id(step := pending.pop()) not in seen:
            seen.add(id(step))
            yield step
            pending += (*step.parts, *step.laws)
            if step.rule == "lemma":
                pending.append(theorem.lemmas[step.args[0].atom][1])


def methods(theorem: Theorem, step: Step | None = None) -> tuple[str, ...]:
    """Those of one step, or else of the whole proof with its duties."""
    cases = (theorem,) if step else theorem.cases or (theorem,)
    used = [
        (case, part)
        for case in cases
        for part in _within(case, [step] if step else [case.proof, *case.duties])
    ]
    steps = [part for _, part in used]
    rules = {part.rule for part in steps}
    stepped = {s.args[0].args[0].atom.name for s in steps if s.rule in ("call_step", "call_back")}
    names = [each.name for each in theorem.statement.definitions() if each.name in stepped]
    lemmas = [case.lemmas[part.args[0].atom][0] for case, part in used if part.rule == "lemma"]
    found = {
        f"the recurrence{'s' * (len(names) > 1)} of {' and '.join(names)}": names,
        "the recurrence of a product": "product" in stepped,
        "the recurrence for sines of multiples": "sine_ratio" in stepped - {*names},
        "telescoping": "sum_telescope" in rules,
        "induction": any(lemma.measure is not None for lemma in lemmas),
        "positivity": any(part.goal.right is POSITIVE for part in steps),
        "squaring the roots": "sqrt_square" in rules,
        "algebra": True,
    }
    return tuple(text for text, is_used in found.items() if is_used)
