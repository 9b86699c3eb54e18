"""Checked proofs as a Lean `Certificate`, with a hint wherever the kernel searched."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from certgen.emit.lean.algebra import algebra_hint
from certgen.emit.lean.divisors import recursion_value
from certgen.emit.lean.reasons import Reasons
from certgen.emit.lean.table import Table, Value
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.nonzero import has_sign, laurent_monomials
from certgen.kernel.rules import Lemma, Step
from certgen.kernel.terms import POSITIVE, Term, compare, fresh_name, integer, substitute

_CLAUSES = {"call_first": "first", "call_step": "step", "call_back": "back"}


def certificate(table: Table, theorem: Theorem, steps: Sequence[Step]) -> Value:
    """The theorem's lemmas, and a proof for the goal of each step."""
    writer = _Writer(table)
    lemmas = [writer.lemma(lemma, step) for lemma, step in theorem.lemmas]
    proofs = [writer.proof([step]) for step in steps]
    recursions = [recursion_value(table, f) for f in table.sequences]
    return table.row("Certificate.mk", lemmas, proofs, recursions)


def goal_value(table: Table, goal: Goal) -> int:
    if goal.right is None or goal.right is POSITIVE:
        aim = table.row("Aim.nonzero" if goal.right is None else "Aim.positive")
    else:
        aim = table.row("Aim.equal", table.term(goal.right))
    return table.row("Goal.mk", table.terms(goal.facts), table.term(goal.left), aim)


def _is_about_calls(law: Step) -> bool:
    return law.rule == "congruence" and law.args[0].op == "call"


def _paired(law: Step, sort: str) -> list[tuple[Term, Term]]:
    """The arguments of this sort, in the two calls of a congruence."""
    x, y = law.args
    return [(a, b) for a, b in zip(x.args, y.args, strict=True) if a.sort == sort]


def _premises(law: Step) -> Sequence[Step]:
    """Lean takes a law of calls for a rule, and asks that even identical values are equal."""
    if law.rule in _CLAUSES:
        return [law]
    if not _is_about_calls(law):
        return law.parts
    proved, same = iter(law.parts), Step("same", (), law.goal, ())
    return [same if a is b else next(proved) for a, b in _paired(law, "V")]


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
            "positive": lambda step: table.row("Rule.positive"),
            "factor": lambda step: table.row("Rule.factor", table.term(step.args[0])),
            **dict.fromkeys(_CLAUSES, self._unfold),
        }

    def lemma(self, lemma: Lemma, step: Step) -> int:
        self._lemmas.append(lemma)
        proof = self.proof([step])
        self._proved += 1
        measure = self._table.term(lemma.measure or integer(0))
        goal = goal_value(self._table, lemma.goal)
        return self._table.row("Lemma.mk", goal, measure, proof, step.generic)

    def proof(self, steps: Sequence[Step]) -> int:
        proof = self._table.row("Proof.done")
        for step in reversed(steps):
            parts = [premise for law in step.laws for premise in _premises(law)]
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
        at = dict(zip(lemma.goal.variables, step.args[1:], strict=False))
        put = zip(lemma.values, step.args[1 + len(at) :], strict=True)
        terms = [(table.parameter(name), table.term(value)) for name, value in put]
        values = [(table.variable(name), table.term(value)) for name, value in at.items()]
        reasons = [self._reason(goal, substitute(fact, at)) for fact in lemma.goal.facts]
        if position < self._proved or lemma.measure is None:
            return table.row("Rule.lemma", self._proved - 1 - position, values, reasons, terms)
        smaller = substitute(lemma.measure, at)
        natural = self._reason(goal, compare(smaller, "ge", 0))
        less = self._reason(goal, compare(smaller, "lt", lemma.measure))
        return table.row("Rule.induction", values, reasons, natural, less, terms)

    def _algebra(self, step: Step) -> int:
        uses = [self._use(law) for law in step.laws]
        target, *divisors = self._table.terms(step.args)
        hint = algebra_hint(self._table, step)
        return self._table.row("Rule.algebra", uses, target, divisors, hint)

    def _use(self, law: Step) -> int:
        assert law.equation is not None
        if law.rule in _CLAUSES:
            sides = self._table.terms([law.equation.left, law.equation.right])
            return self._table.row("Use.mk", self._table.row("Law.shown", *sides), [])
        if _is_about_calls(law):
            return self._same_call(law)
        fields = self._table.terms(law.args)
        if any(premise.variables != law.goal.variables for premise in law.equation.premises):
            fields.append(self._fresh(law.goal))
        reasons = [self._reason(law.goal, condition) for condition in law.equation.conditions]
        return self._table.row("Use.mk", self._table.row(f"Law.{law.rule}", *fields), reasons)

    def _same_call(self, law: Step) -> int:
        table, indices = self._table, _paired(law, "I")
        first, *others = map(table.terms, indices)
        values = [table.terms(pair) for pair in _paired(law, "V")]
        f = table.sequences.index(law.args[0].args[0].atom)
        reasons = [self._reason(law.goal, compare(a, "eq", b)) for a, b in indices]
        return table.row("Use.mk", table.row("Law.same_call", f, *first, others, values), reasons)

    def _unfold(self, law: Step) -> int:
        assert law.equation is not None
        (call, *at), conditions = law.args, list(law.equation.conditions)
        fields = self._table.terms(at)
        if law.rule == "call_first":
            fields = [at[0].atom]
            conditions.append(compare(at[0], "lt", len(call.args[0].atom.first)))
        clause = self._table.row(f"Clause.{_CLAUSES[law.rule]}", *fields)
        reasons = [self._reason(law.goal, condition) for condition in conditions]
        return self._table.row("Rule.unfold", clause, reasons)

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
