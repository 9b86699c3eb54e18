"""Turns the kernel's checked steps into Lean terms, one lemma of the support library for each."""

from __future__ import annotations

from math import factorial

from certgen.emit.lean.layout import call, for_all, fun
from certgen.fill.lean.replay.abstraction import AlgebraLemmas
from certgen.fill.lean.replay.declarations import Declarations
from certgen.fill.lean.replay.generic import GenericParameters
from certgen.fill.lean.replay.omega import by_omega
from certgen.fill.lean.replay.printer import FUNCTIONS, Printer
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.nonzero import has_sign
from certgen.kernel.rules import Step
from certgen.kernel.terms import Term, compare, function, integer, make, substitute, variable


class Replay:
    """Facts about integers stay in the context without names, where `omega` finds them."""

    def __init__(self, theorem: Theorem) -> None:
        self.theorem = theorem
        self.printer = Printer(theorem.meaning.parameters)
        self.declarations = Declarations()
        self.algebra = AlgebraLemmas(self.declarations)
        self.generic = GenericParameters(theorem.meaning.parameters, self.algebra)
        self._lemmas: dict[int, str] = {}
        self._open: list[int] = []  # the lemmas whose proofs are being written

    def declare(self, step: Step, measure: Term | None = None) -> str:
        """The name of a lemma that takes the parameters, the goal's variables and its facts."""
        printer, goal = self.printer, step.goal
        integers, facts = printer.integers(goal.variables), list(map(printer.text, goal.facts))
        claim, proof = printer.claim(goal), self.proof(step)
        if measure is None:
            binders = [*self.generic.binders, *integers, *[f"(_ : {fact})" for fact in facts]]
            return self.declarations.add("lemma", binders, claim, proof)
        names = [printer.name(name) for name in goal.variables]
        motive = for_all(integers, [f"{printer.text(measure)} = m_0", *facts], claim)
        step_proof = fun(["m_0", "h_earlier", *names, "_", *["_" for _ in facts]], proof)
        arguments = [fun(["(m_0 : ℤ)"], motive), step_proof, printer.text(measure), *names, "rfl"]
        proof = call("Rule.induction_on_measure", *arguments)
        binders = [*self.generic.binders, *integers]
        return self.declarations.add("lemma", binders, for_all([], facts, claim), proof)

    def proof(self, step: Step) -> str:
        text: str = getattr(self, f"_by_{step.rule}")(step)
        return text

    def _omega(self, goal: Goal, condition: Term | None = None) -> str:
        return by_omega(self.printer, goal, condition)

    def _parts(self, step: Step) -> list[str]:
        """The proof of each goal that is left, as a function of its new variables and facts."""
        proofs = []
        for part in step.parts:
            names = map(self.printer.name, part.goal.variables[len(step.goal.variables) :])
            facts = ["_" for _ in part.goal.facts[len(step.goal.facts) :]]
            proofs.append(fun([*names, *facts], self.proof(part)))
        return proofs

    def _by_same(self, step: Step) -> str:
        return "rfl"

    def _by_absurd(self, step: Step) -> str:
        return call("Rule.absurdity", self._omega(step.goal))

    def _by_split(self, step: Step) -> str:
        return call(self.printer.applied("Rule.split_on", *step.args), *self._parts(step))

    def _by_residue(self, step: Step) -> str:
        index, modulus = step.args
        multiple = modulus * make("floor", index, modulus)
        proof = ""
        for remainder, case in reversed(list(enumerate(self._parts(step)))):
            head = self.printer.applied("Rule.residue", index, modulus, integer(remainder))
            here = call(head, "by omega", case)
            test = self.printer.applied("Rule.split_on", compare(index, "le", multiple + remainder))
            proof = call(test, fun("_", here), fun("_", proof)) if proof else here
        return proof

    def _by_substitute(self, step: Step) -> str:
        (name, value), goal = step.args, step.goal
        left = function(name.atom, goal.left)
        head = self.printer.applied("Rule.substitute", left, name, value)
        equation = call(head, self._omega(goal, compare(name, "eq", value)))
        return _via(goal, equation, *self._parts(step))

    def _by_combine(self, step: Step) -> str:
        nonzero, *vanishing, proof = self._parts(step)
        for position in reversed(range(len(vanishing))):
            pair = step.args[2 * position + 1 : 2 * position + 3]
            proof = call(self.printer.applied("Rule.combine", *pair), vanishing[position], proof)
        return call(self.printer.applied("Rule.scale", step.args[0]), nonzero, proof)

    def _by_lemma(self, step: Step) -> str:
        position, values, goal = step.args[0].atom, step.args[1:], step.goal
        lemma, checked = self.theorem.lemmas[position]
        at = dict(zip(lemma.goal.variables, values, strict=True))
        facts = [self._omega(goal, substitute(fact, at)) for fact in lemma.goal.facts]
        if position in self._open:
            assert lemma.measure is not None
            less = substitute(lemma.measure, at)
            bounds = compare(less, "ge", 0), compare(less, "lt", lemma.measure)
            measured = goal.given(compare(lemma.measure, "eq", variable("measure")))
            proofs = [self._omega(measured, bound) for bound in bounds]
            head = call(self.printer.applied("h_earlier", less), *proofs)
            return call(self.printer.applied(head, *values), "rfl", *facts)
        if position not in self._lemmas:
            self._open.append(position)
            self._lemmas[position] = self.declare(checked, lemma.measure)
            self._open.pop()
        head = " ".join([self._lemmas[position], *self.generic.arguments])
        return call(self.printer.applied(head, *values), *facts)

    def _by_algebra(self, step: Step) -> str:
        target, *divisors = step.args
        parts = self._parts(step)
        laws = {
            (law.equation.left, law.equation.right): self._law(law)
            for law in step.laws
            if law.equation is not None
        }
        nonzero = list(zip(divisors, parts, strict=False))
        equation = self.algebra.use(self.printer, (step.goal.left, target), laws, nonzero)
        return equation if len(parts) == len(divisors) else _via(step.goal, equation, parts[-1])

    def _law(self, law: Step) -> str:
        assert law.equation is not None
        conditions = [self._omega(law.goal, condition) for condition in law.equation.conditions]
        premises, args = self._parts(law), law.args
        if law.rule == "congruence":
            x, y = args
            proofs = [
                "rfl" if a is b else (conditions if a.sort == "I" else premises).pop(0)
                for a, b in zip(x.args, y.args, strict=True)
            ]
            head = self.printer.applied(f"Law.congruence_{FUNCTIONS[x.op]}", *x.args, *y.args)
            return call(head, *proofs)
        if law.rule == "fac_literal":
            args, premises = (*args, integer(factorial(args[1].atom))), ["by decide"]
        if law.rule in ("pow_literal", "pow_times", "fac_literal", "if_false"):
            # In Lean these conditions have a cast from ℕ or a negation, which `rfl` does not fit.
            conditions = ["by omega" if proof == "rfl" else proof for proof in conditions]
        return call(self.printer.applied(f"Law.{law.rule}", *args), *conditions, *premises)

    def _by_form(self, step: Step) -> str:
        term, goal = step.goal.left, step.goal
        if term.op == "param":
            return self.generic.parameter_nonzero(term)
        parts = self._parts(step)
        is_qfac = term.op == "qpoch" and term.args[0] is term.args[1]
        if is_qfac or term.op in ("cast", "fac"):
            name, m = "qfac" if is_qfac else FUNCTIONS[term.op], term.args[-1]
            condition = self._omega(goal, compare(m, "ne" if term.op == "cast" else "ge", 0))
            return call(self.printer.applied(f"Nonzero.of_{name}", m), condition, *parts)
        name = f"of_{FUNCTIONS[term.op]}" if term.op in FUNCTIONS else term.op
        return call(f"Nonzero.{name}", *parts)

    def _by_monomial(self, step: Step) -> str:
        return self.generic.polynomial_nonzero(self.printer, step.goal, *self._parts(step))

    def _by_sign(self, step: Step) -> str:
        return call("Nonzero.of_pos", self._sign(step.goal, step.goal.left, True))

    def _sign(self, goal: Goal, term: Term, strict: bool) -> str:
        args, suffix = term.args, "pos" if strict else "nonneg"
        if term.op == "cast":
            condition = self._omega(goal, compare(args[0], "gt" if strict else "ge", 0))
            return call(self.printer.applied(f"Sign.real_{suffix}", args[0]), condition)
        if term.op == "add" and strict:
            left = has_sign(goal, args[0], True)
            parts = self._sign(goal, args[0], left), self._sign(goal, args[1], not left)
            return call("Sign.left_pos" if left else "Sign.right_pos", *parts)
        name = {"add": "plus", "mul": "times", "npow": "npow", "pow": "power"}[term.op]
        values = [arg for arg in args if arg.sort == "V"]
        return call(f"Sign.{name}_{suffix}", *[self._sign(goal, arg, strict) for arg in values])


def _via(goal: Goal, equation: str, rest: str) -> str:
    return call("Rule.ne_via" if goal.right is None else "Rule.eq_via", equation, rest)
