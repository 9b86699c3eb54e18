"""Checked proofs as a Lean `Certificate`, with a hint wherever the kernel searched."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from certgen.emit.lean.algebra import algebra_hint
from certgen.emit.lean.reasons import Reasons
from certgen.emit.lean.table import Table, Value
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.nonzero import has_sign, laurent_monomials
from certgen.kernel.rules import Lemma, Step
from certgen.kernel.terms import Term, compare, fresh_name, integer, substitute


def certificate(table: Table, theorem: Theorem, steps: Sequence[Step]) -> Value:
    """The theorem's lemmas, and a proof for the goal of each step."""
    writer = _Writer(table)
    lemmas = [writer.lemma(lemma, step) for lemma, step in theorem.lemmas]
    return table.row("Certificate.mk", lemmas, [writer.proof([step]) for step in steps])


def goal_value(table: Table, goal: Goal) -> int:
    right = None if goal.right is None else table.term(goal.right)
    return table.row("Goal.mk", table.terms(goal.facts), table.term(goal.left), right)


class _Writer:
    def __init__(self, table: Table) -> None:
        self._table, self._reasons = table, Reasons(table)
        self._lemmas: list[Lemma] = []  # the last is the one being proved, if one is
        self._proved = 0
        self._rules: dict[str, Callable[[Step], int]] = {
            "same": lambda step: table.row("Rule.same"),
            "absurd": lambda step: table.row(
                "Rule.absurd", self._reasons.refuting(step.goal.facts)
            ),
            "split": lambda step: table.row("Rule.split", table.term(step.args[0])),
            "residue": self._residue,
            "substitute": self._substitute,
            "combine": self._combine,
            "lemma": self._instance,
            "algebra": self._algebra,
            "form": self._form,
            "sign": lambda step: table.row(
                "Rule.sign", self._sign(step.goal, step.goal.left, True)
            ),
            "monomial": self._monomial,
        }

    def lemma(self, lemma: Lemma, step: Step) -> int:
        self._lemmas.append(lemma)
        proof = self.proof([step])
        self._proved += 1
        measure = self._table.term(lemma.measure or integer(0))
        return self._table.row("Lemma.mk", goal_value(self._table, lemma.goal), measure, proof)

    def proof(self, steps: Sequence[Step]) -> int:
        proof = self._table.row("Proof.done")
        for step in reversed(steps):
            parts = [premise for law in step.laws for premise in law.parts]
            parts += reversed(step.parts) if step.rule == "residue" else step.parts
            rule = self._rules[step.rule](step)
            proof = self._table.row("Proof.step", rule, self.proof(parts), proof)
        return proof

    def _reason(self, goal: Goal, condition: Term) -> int:
        return self._reasons.proving(goal.facts, condition)

    def _fresh(self, goal: Goal) -> int:
        return self._table.variable(fresh_name(goal.variables))

    def _residue(self, step: Step) -> int:
        index, modulus = step.args
        fields = self._table.term(index), modulus.atom, self._fresh(step.goal)
        return self._table.row("Rule.residue", *fields)

    def _substitute(self, step: Step) -> int:
        (name, value), table = step.args, self._table
        reason = self._reason(step.goal, compare(name, "eq", value))
        return table.row("Rule.substitute", table.variable(name.atom), table.term(value), reason)

    def _combine(self, step: Step) -> int:
        scale, *rest = self._table.terms(step.args)
        return self._table.row("Rule.combine", scale, list(zip(rest[::2], rest[1::2], strict=True)))

    def _instance(self, step: Step) -> int:
        position, table, goal = step.args[0].atom, self._table, step.goal
        lemma = self._lemmas[position]
        at = dict(zip(lemma.goal.variables, step.args[1:], strict=True))
        values = [(table.variable(name), table.term(value)) for name, value in at.items()]
        reasons = [self._reason(goal, substitute(fact, at)) for fact in lemma.goal.facts]
        if position < self._proved or lemma.measure is None:
            return table.row("Rule.lemma", self._proved - 1 - position, values, reasons)
        smaller = substitute(lemma.measure, at)
        natural = self._reason(goal, compare(smaller, "ge", 0))
        less = self._reason(goal, compare(smaller, "lt", lemma.measure))
        return table.row("Rule.induction", values, reasons, natural, less)

    def _algebra(self, step: Step) -> int:
        uses = [self._use(law) for law in step.laws]
        target, *divisors = self._table.terms(step.args)
        hint = algebra_hint(self._table, step)
        return self._table.row("Rule.algebra", uses, target, divisors, hint)

    def _use(self, law: Step) -> int:
        assert law.equation is not None
        fields = self._table.terms(law.args)
        if any(premise.variables != law.goal.variables for premise in law.equation.premises):
            fields.append(self._fresh(law.goal))
        reasons = [self._reason(law.goal, condition) for condition in law.equation.conditions]
        return self._table.row("Use.mk", self._table.row(f"Law.{law.rule}", *fields), reasons)

    def _form(self, step: Step) -> int:
        goal, term = step.goal, step.goal.left
        reason = self._table.row("Reason.known")  # where the form has no condition, any will do
        if term.op in ("cast", "fac") or (term.op == "qpoch" and term.args[0] is term.args[1]):
            relation = "ne" if term.op == "cast" else "ge"
            reason = self._reason(goal, compare(term.args[-1], relation, 0))
        fresh = self._fresh(goal) if term.op in ("poch", "qpoch") else 0
        return self._table.row("Rule.form", fresh, reason)

    def _sign(self, goal: Goal, term: Term, strict: bool) -> int:
        first, last = term.args[0], term.args[-1]
        if term.op == "cast":
            reason = self._reason(goal, compare(first, "gt" if strict else "ge", 0))
            return self._table.row("Sign.cast", reason)
        if term.op in ("npow", "pow"):
            return self._table.row("Sign.power", self._sign(goal, first, strict))
        if term.op == "mul":
            name, strictness = "mul", (strict, strict)
        elif has_sign(goal, first, strict):
            name, strictness = "addLeft", (strict, False)
        else:
            name, strictness = "addRight", (False, strict)
        parts = self._sign(goal, first, strictness[0]), self._sign(goal, last, strictness[1])
        return self._table.row(f"Sign.{name}", *parts)

    def _monomial(self, step: Step) -> int:
        goal, zero = step.goal, integer(0)
        first, *others = [exponents for _, exponents in laurent_monomials(goal.left)]
        hints = []
        for other in others:
            gaps = {x: compare(first.get(x, zero), "ne", other.get(x, 0)) for x in first | other}
            name = next(x for x, gap in gaps.items() if goal.implies(gap))
            # Lean adds up the exponents of a parameter, starting from 0.
            a, b = (zero + powers[name] if name in powers else zero for powers in (first, other))
            hints.append((self._table.parameter(name), self._reason(goal, compare(a, "ne", b))))
        return self._table.row("Rule.monomial", hints)
