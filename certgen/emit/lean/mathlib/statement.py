"""The theorem `Identities.NAME`: the statement in Mathlib's words, from the core theorem at ℝ."""

from __future__ import annotations

from dataclasses import replace

from certgen.emit.claims import Hypothesis, Relation, hypotheses, identity_claim
from certgen.emit.lean import has_order
from certgen.emit.lean.cases import tests_of
from certgen.emit.lean.layout import (
    Declaration,
    call,
    for_all,
    relation,
    tactics,
    typed,
    variable_name,
)
from certgen.emit.lean.mathlib.indices import TypedPlace
from certgen.emit.lean.mathlib.terms import ALIKE, TermWriter, bridge, is_literal
from certgen.emit.lean.places import Places
from certgen.emit.lean.proposition import SYMBOLS
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.reading import Duty
from certgen.kernel.terms import ZERO, Term, compare, variable

BY_INDICES = "by certgen_index"


class StatementWriter:
    def __init__(self, theorem: Theorem) -> None:
        self.meaning, self.places = theorem.meaning, Places(theorem)
        self.top = TypedPlace(
            self.places.top, frozenset(self.meaning.naturals), self.meaning.parameters
        )
        self.supports = [duty for duty in self.meaning.duties if duty.kind == "support"]
        self.by_cases = bool(theorem.cases)
        is_stated = self.by_cases or has_order(theorem)
        self.real_conditions = identity_claim(theorem).unused if is_stated else ()
        tests = {mark: self._relation(test) for mark, test in tests_of(self.meaning).items()}
        self.top = replace(self.top, tests=tests)
        self.assumed: dict[str, str] = {}  # each hypothesis, with its label

    def theorem(self, name: str, core: str) -> Declaration:
        """`core` names the theorem about any field."""
        meaning, top = self.meaning, self.top
        writer = TermWriter(self.places, self._vanishing)
        left, right = writer.value(top, meaning.left), writer.value(top, meaning.right)
        self._assume_conditions()
        premises = [*(BY_INDICES for _ in meaning.conditions), *self._divisors()]
        premises += map(self._granted, self.real_conditions if self.by_cases else ())
        parameters = [variable_name(name) for name in meaning.parameters]
        arguments = ["(K := ℝ)", *map(top.name, meaning.integers), *parameters]
        instance = call(" ".join([core, *arguments]), *premises)
        proof = bridge("equal", self._conjunct(0), left.proof, right.proof)
        binders = [
            *typed(map(top.name, meaning.naturals), "ℕ"),
            *typed(map(top.name, meaning.signed), "ℤ"),
            *typed(parameters, "ℝ"),
            *[f"({label} : {claim})" for claim, label in self.assumed.items()],
        ]
        right_text = str(meaning.right.args[0]) if is_literal(meaning.right) else right.text
        steps = [f"have core := {instance}", f"exact {proof}"]
        return Declaration(name, tuple(binders), f"{left.text} = {right_text}", tactics(steps))

    def _assume_conditions(self) -> None:
        """Conditions on parameters are stated if cases need them, or if there is an inequality."""
        meaning = self.meaning
        for position, test in enumerate(meaning.conditions):
            earlier = Goal(meaning.integers, meaning.facts, ZERO, None)
            earlier = earlier.given(*meaning.conditions[:position])
            self._assume(replace(self.top, place=earlier).condition(test))
        for condition in self.real_conditions:
            self._assume(self._relation(condition))

    def _relation(self, condition: Relation) -> str:
        a, op, b = condition
        sides = [TermWriter(self.places).value(self.top, side).text for side in (a, b)]
        if is_literal(a) or is_literal(b):
            sides[is_literal(b)] = str((a, b)[is_literal(b)].args[0])
        return relation(op, sides)

    def _granted(self, condition: Relation) -> str:
        """The core's form of a condition on parameters, from the one that is assumed."""
        a, op, b = condition
        proofs = [TermWriter(self.places).value(self.top, side).proof for side in (a, b)]
        label = self._assume(self._relation(condition))
        if set(proofs) == {ALIKE}:
            return label
        return call(f"Certgen.Bridge.related (· {SYMBOLS[op]} ·)", label, *proofs)

    def _assume(self, claim: str) -> str:
        return self.assumed.setdefault(claim, f"h_{len(self.assumed) + 1}")

    def _conjunct(self, position: int) -> str:
        """The core theorem is the identity, and then the support of each sum over all integers."""
        return "core" + ".2" * position + (".1" if position < len(self.supports) else "")

    def _divisors(self) -> list[str]:
        """Assumes that each divisor is not 0, and proves the core's hypotheses from that."""
        wanted = hypotheses(self.meaning)
        proofs: dict[Hypothesis, str] = {}
        for duty in self.places.hypotheses:
            key = duty.term, tuple(self.places.guards(duty))
            hypothesis = next(one for one in wanted if (one.term, one.guards) == key)
            proofs.setdefault(hypothesis, self._divisor(duty, hypothesis.variables))
        return [proofs[hypothesis] for hypothesis in wanted]

    def _divisor(self, duty: Duty, used: tuple[str, ...]) -> str:
        """The core theorem binds only the `used` variables, and binds them all in ℤ."""
        whole, bound, name = self.places.of(duty), self.places.bound(duty), self.top.name
        naturals = [k for k in bound if whole.implies(compare(variable(k), "ge", 0))]
        known = [compare(variable(k), "ge", 0) for k in naturals]
        start = Goal(whole.variables, (*self.places.top.facts, *known), ZERO, None)
        context = replace(self.top, place=start, naturals=self.top.naturals | set(naturals))
        guards, stated = self.places.guards(duty), {}
        for guard in guards:
            if not context.place.implies(guard):
                stated[guard] = context.condition(guard)
            context = context.given(guard)
        value = TermWriter(self.places).value(context, duty.term)
        binders = [f"({name(k)} : {'ℕ' if k in naturals else 'ℤ'})" for k in bound]
        label = self._assume(for_all(binders, stated.values(), f"{value.text} ≠ 0"))
        at = [name(k) if k in used else "0" for k in bound]
        use = call(" ".join([label, *at]), *(BY_INDICES for _ in stated))
        proof = bridge("nonzero", use, value.proof)
        if not used and not guards:
            return proof
        steps = [" ".join(["intro", *map(name, used), *("_" for _ in guards)])]
        for k in (name(k) for k in naturals if k in used):
            steps.append(f"obtain ⟨{k}, rfl⟩ := {bridge('natural', k)}")
        return tactics([*steps, f"exact {proof}"])

    def _vanishing(self, context: TypedPlace, summand: Term) -> str:
        if not self.places.is_reached(context.place):
            return f"False.elim ({BY_INDICES})"
        duty, at = self.places.find(context.place, summand, "support")
        head = self._conjunct(1 + self.supports.index(duty))
        values = [context.argument(index, "ℤ") for index in at.values()]
        guards = duty.scope.guards[len(self.meaning.conditions) :]
        return call(" ".join([head, *values]), *(BY_INDICES for _ in guards))
