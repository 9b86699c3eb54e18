"""What Coq and Lean assert of a theorem: the identity, and the support of each unbounded sum."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from certgen.kernel.certificate import Theorem
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Step
from certgen.kernel.statement import Expr, Statement, as_sum
from certgen.kernel.terms import Term, compare, integer, variable


@dataclass(frozen=True)
class Hypothesis:
    """For all integer `variables` that satisfy `guards`, `term` is not 0."""

    variables: tuple[str, ...]
    guards: tuple[Term, ...]
    term: Term


@dataclass(frozen=True)
class Claim:
    """left = right, or left = 0 without one, under the premises from `domain` to `unused`."""

    integers: tuple[str, ...]
    parameters: tuple[str, ...]
    domain: tuple[Term, ...]
    guards: tuple[Term, ...]
    hypotheses: tuple[Hypothesis, ...]
    unused: tuple[tuple[Term, str, Term], ...]  # relations between values that no proof needs
    left: Term
    right: Term | None
    index_names: tuple[str, ...]  # of the sums in left and right, from left to right
    proof: Step


def hypotheses(meaning: Meaning) -> list[Hypothesis]:
    """The divisors that hold a parameter, at one value of the natural variables."""
    found = []
    for duty in meaning.duties:
        if duty.kind == "hypothesis":
            guards = tuple(g for g in duty.scope.guards if g not in meaning.conditions)
            used = duty.term.free.union(*[guard.free for guard in guards]) - set(meaning.integers)
            variables = tuple(name for name in duty.scope.variables if name in used)
            found.append(Hypothesis(variables, guards, duty.term))
    return list(dict.fromkeys(found))


def identity_claim(theorem: Theorem) -> Claim:
    statement, meaning = theorem.statement, theorem.meaning
    return Claim(
        integers=meaning.integers,
        parameters=meaning.parameters,
        domain=tuple(compare(integer(0), "le", variable(name)) for name in meaning.naturals),
        guards=meaning.conditions,
        hypotheses=tuple(hypotheses(meaning)),
        unused=tuple(_parameter_conditions(statement, meaning)),
        left=meaning.left,
        right=meaning.right,
        index_names=(*_index_names(statement.left), *_index_names(statement.right)),
        proof=theorem.proof,
    )


def support_claims(theorem: Theorem) -> list[Claim]:
    """The summand of a sum over all integers is 0 outside the bounds that the identity shows."""
    identity = identity_claim(theorem)
    return [
        replace(
            identity,
            integers=duty.scope.variables,
            guards=duty.scope.guards,
            left=duty.term,
            right=None,
            index_names=(),
            proof=proof,
        )
        for duty, proof in zip(theorem.meaning.duties, theorem.duties, strict=True)
        if duty.kind == "support"
    ]


def _parameter_conditions(
    statement: Statement, meaning: Meaning
) -> Iterator[tuple[Term, str, Term]]:
    for condition in meaning.unused:
        scratch = Meaning(statement)  # reading a term can add to the duties
        left, right = (scratch.value(side, scratch.scope) for side in condition.args)
        yield left, condition.op, right


def _index_names(e: Expr) -> Iterator[str]:
    if e.op in ("harmonic", "hyper"):
        e = as_sum(e)
    if e.op in ("sum", "sumall"):
        yield e.name
    for arg in e.args:
        yield from _index_names(arg)
