"""What Coq and Lean assert of a theorem: the identity, and the support of each unbounded sum."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass, replace

from certgen.kernel.certificate import Theorem
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Duty
from certgen.kernel.rules import Step
from certgen.kernel.statement import Expr, as_sum, bound_index
from certgen.kernel.terms import Term, compare, integer, variable

Relation = tuple[Term, str, Term]  # between values


@dataclass(frozen=True)
class Hypothesis:
    """For all integer `variables` that satisfy `guards`, `term` is not 0, in this `case`."""

    variables: tuple[str, ...]
    guards: tuple[Term, ...]
    term: Term
    case: tuple[Relation, ...] = ()


@dataclass(frozen=True)
class Claim:
    """left = right, or left = 0 without one, under the premises from `domain` to `unused`."""

    integers: tuple[str, ...]
    parameters: tuple[str, ...]
    domain: tuple[Term, ...]
    guards: tuple[Term, ...]
    hypotheses: tuple[Hypothesis, ...]
    unused: tuple[Relation, ...]  # those that the checker does not need
    left: Term
    right: Term | None
    index_names: tuple[str, ...]  # of the sums in left and right, from left to right
    proof: Step


def hypotheses(meaning: Meaning) -> list[Hypothesis]:
    """The divisors that hold a parameter, at one value of the natural variables."""
    assumed = [duty for duty in meaning.duties if duty.kind == "hypothesis"]
    return list(dict.fromkeys(hypothesis_of(duty, meaning) for duty in assumed))


def hypothesis_of(duty: Duty, meaning: Meaning) -> Hypothesis:
    guards = tuple(g for g in duty.scope.guards if g not in meaning.conditions)
    used = duty.term.free.union(*[guard.free for guard in guards]) - set(meaning.integers)
    variables = tuple(name for name in duty.scope.variables if name in used)
    return Hypothesis(variables, guards, duty.term)


def identity_claim(theorem: Theorem) -> Claim:
    statement, meaning = theorem.statement, theorem.meaning
    return Claim(
        integers=meaning.integers,
        parameters=meaning.parameters,
        domain=tuple(compare(integer(0), "le", variable(name)) for name in meaning.naturals),
        guards=meaning.conditions,
        hypotheses=tuple(hypotheses(meaning)),
        unused=relations(meaning.unused, meaning),
        left=meaning.left,
        right=meaning.right,
        index_names=(*index_names(statement.left), *index_names(statement.right)),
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


def relations(conditions: Iterable[Expr], meaning: Meaning) -> tuple[Relation, ...]:
    scratch = copy(meaning)  # reading a term can add to the duties
    scratch.sequences, scratch.constants = [], {}
    read, scope = scratch.value, scratch.scope
    return tuple((read(e.args[0], scope), e.op, read(e.args[1], scope)) for e in conditions)


def index_names(e: Expr) -> Iterator[str]:
    """Of its sums and products, from left to right."""
    if e.op in ("harmonic", "hyper"):
        e = as_sum(e)
    if name := bound_index(e):
        yield name
    for arg in e.args:
        yield from index_names(arg)
