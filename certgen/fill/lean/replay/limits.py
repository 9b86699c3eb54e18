"""From parameters in general position to all parameters at which the divisors are not 0.

The lemmas hold along a sequence of independent parameters that tends to the given ones. A term
built by following the statement's syntax shows that the statement passes to the limit.
"""

from __future__ import annotations

from certgen.emit.lean.layout import call, for_all, fun, variable_name
from certgen.emit.lean.places import Places
from certgen.fill.lean.replay.generic import monomials_of
from certgen.fill.lean.replay.omega import by_omega
from certgen.fill.lean.replay.printer import FUNCTIONS, Printer, parameters_in
from certgen.fill.lean.replay.replay import Replay
from certgen.kernel.affine import negation
from certgen.kernel.goals import Goal
from certgen.kernel.reading import Duty
from certgen.kernel.rules import Step
from certgen.kernel.terms import ONE, Term, compare, leaf, make, substitute, variable


class AllParameters:
    """Each lemma here starts with `binders`. The statement's hypotheses are `d_1`, `d_2`, ..."""

    def __init__(self, replay: Replay) -> None:
        self.replay, self.meaning = replay, replay.theorem.meaning
        self.places = Places(replay.theorem)
        self.printer = printer = Printer(self.meaning.parameters)
        self.variables = [*printer.reals(), *printer.integers(self.meaning.integers)]
        self.facts = [printer.text(fact) for fact in self.places.top.facts]
        self.hypotheses = [self.hypothesis(printer, duty) for duty in self.places.hypotheses]
        self.binders = [
            *self.variables,
            *[f"(_ : {fact})" for fact in self.facts],
            *[f"(d_{i} : {claim})" for i, claim in enumerate(self.hypotheses, 1)],
        ]
        self.claim = f"{printer.text(self.meaning.left)} = {printer.text(self.meaning.right)}"
        self._numbers = {x: i for i, x in enumerate(self.meaning.parameters, 1)}
        self._generic: dict[int, str] = {}

    def hypothesis(self, printer: Printer, duty: Duty) -> str:
        """The duty as a proposition."""
        binders = printer.integers(self.places.bound(duty))
        guards = map(printer.text, self.places.guards(duty))
        return for_all(binders, guards, f"{printer.text(duty.term)} ≠ 0")

    def identity(self) -> str:
        """The name of the lemma that the two sides are equal."""
        difference, step = self.meaning.left - self.meaning.right, self.replay.theorem.proof
        proof = self._vanishes(self.places.top, difference, step, self.meaning.conditions)
        proof = call("Rule.sides", proof)
        return self.replay.declarations.add("identity", self.binders, self.claim, proof)

    def _step(self, duty: Duty) -> Step:
        pairs = zip(self.meaning.duties, self.replay.theorem.duties, strict=True)
        return next(step for other, step in pairs if other is duty)

    def _along(self, index: str) -> list[str]:
        return [f"(u_{number} {index})" for number in self._numbers.values()]

    def _instance(
        self, place: Goal, step: Step, guards: tuple[Term, ...], at: dict[str, Term], index: str
    ) -> str:
        """What the step proves, without its guards, at `index` of the parameters' sequences."""
        if id(step) not in self._generic:
            self._generic[id(step)] = self.replay.declare(step)
        values = [*self._along(index), f"(g_{len(self._numbers)} {index})"] if self._numbers else []
        integers = [at.get(name, variable(name)) for name in step.goal.variables]
        head = self.printer.applied(" ".join([self._generic[id(step)], *values]), *integers)
        proof = call(head, *[by_omega(self.printer, place, fact) for fact in step.goal.facts])
        rule = "Rule.unguard_ne" if step.goal.right is None else "Rule.unguard_eq"
        for guard in guards:
            proof = call(rule, proof, by_omega(self.printer, place, substitute(guard, at)))
        return proof

    def _vanishes(self, place: Goal, term: Term, step: Step, guards: tuple[Term, ...]) -> str:
        proof = self._instance(place, step, guards, {}, "i_0")
        if not self._numbers:
            return proof
        along = self._along("i_0")
        aliases = {leaf("param", x): along[number - 1] for x, number in self._numbers.items()}
        sequence = fun(["(i_0 : ℕ)"], Printer(self.meaning.parameters, aliases).text(term))
        limit = self._near(place, term)
        proof = call("Near.vanish", sequence, self.printer.text(term), limit, fun(["i_0"], proof))
        for x, number in reversed(self._numbers.items()):
            family = fun(["(i_0 : ℕ)"], monomials_of(along[: number - 1]))
            independent = f"g_{number - 1}" if number > 1 else "Generic.start"
            rest = fun([f"u_{number}", f"near_{number}", f"g_{number}"], proof)
            proof = call("Generic.approach", family, independent, variable_name(x), rest)
        return proof

    def _near(self, place: Goal, term: Term, kind: str = "Near") -> str:
        """That the term follows the parameters. If the kind is "Steady", its inverse does too."""
        op, args = term.op, term.args
        if not parameters_in(term):
            return f"{kind}.const"
        if op == "if":
            yes = self._near(place.given(args[0]), args[1], kind)
            no = self._near(place.given(negation(args[0])), args[2], kind)
            return call(f"{kind}.of_if", fun("_", yes), fun("_", no))
        if op == "pow":
            signs = ("lt",) if kind == "Near" else ("lt", "gt")
            nonzero = [self._nonzero_if(place, args[1], sign, args[0]) for sign in signs]
            return call(f"{kind}.of_power", self._near(place, args[0]), *nonzero)
        if op == "div":
            # Of a divisor's own divisor the statement assumes the whole, not each factor.
            bottom = self._steady if kind == "Near" else self._steady_by_hypothesis
            return call(f"{kind}.div", self._near(place, args[0], kind), bottom(place, args[1]))
        if op in ("mul", "neg", "npow") or (op in ("add", "sub") and kind == "Near"):
            parts = [self._near(place, arg, kind) for arg in args if arg.sort == "V"]
            return call(f"{kind}.{op}", *parts)
        if kind == "Near":
            return self._near_atom(place, term)
        if op == "qpoch" and args[0] is args[1] and not self._is_assumed(place, term):
            return call(
                "Steady.of_qfac", self._near(place, args[0]), *self._regular(place, args[0])
            )
        return self._steady_by_hypothesis(place, term)

    def _steady(self, place: Goal, term: Term) -> str:
        return self._near(place, term, "Steady")

    def _steady_by_hypothesis(self, place: Goal, term: Term) -> str:
        if not parameters_in(term):
            return "Steady.const"
        return call("Steady.of_ne", self._near(place, term), self._nonzero(place, term))

    def _near_atom(self, place: Goal, term: Term) -> str:
        op, args = term.op, term.args
        if op == "param":
            return f"near_{self._numbers[term.atom]}"
        if op == "sum":
            inner, k = self.places.enter(place, term)
            inner = inner.given(compare(args[1], "le", k), compare(k, "le", args[2]))
            summand = self._near(inner, args[0](k))
            return call("Near.of_sum", fun([self.printer.name(k.atom), "_", "_"], summand))
        parts = [self._near(place, arg) for arg in args if arg.sort == "V"]
        if op == "qbinom":
            parts += self._regular(place, args[2])
        if op == "qpoch":
            parts.append(self._nonzero(place, args[1]))
        if op in ("poch", "qpoch"):
            parts.append(self._nonzero_if(place, args[-1], "lt", term))
        return call(f"Near.of_{FUNCTIONS[op]}", *parts)

    def _regular(self, place: Goal, q: Term) -> list[str]:
        """That q is not 0, and not a root of unity."""
        inner = place.not_root_of_unity(q)
        j = variable(inner.variables[-1])
        proof = self._nonzero(inner, ONE - make("pow", q, j))
        return [self._nonzero(place, q), fun([self.printer.name(j.atom), "_"], proof)]

    def _nonzero_if(self, place: Goal, index: Term, sign: str, term: Term) -> str:
        return fun("_", self._nonzero(place.given(compare(index, sign, 0)), term))

    def _is_assumed(self, place: Goal, term: Term) -> bool:
        try:
            self.places.find(place, term, "hypothesis")
        except LookupError:
            return False
        return True

    def _nonzero(self, place: Goal, term: Term) -> str:
        printer = self.printer
        if not self.places.is_reached(place):
            return call("Rule.absurdity", by_omega(printer, place))
        if term.op == "cast" and term.args[0].op == "int" and term.args[0].atom:
            return call(printer.applied("Nonzero.of_real", term.args[0]), "by omega")
        duty, at = self.places.find(place, term, "hypothesis", "divisor")
        if duty.kind == "divisor":
            return self._instance(place, self._step(duty), duty.scope.guards, at, "0")
        number = next(i for i, other in enumerate(self.places.hypotheses, 1) if other is duty)
        guards = [substitute(guard, at) for guard in self.places.guards(duty)]
        proofs = [by_omega(printer, place, guard) for guard in guards]
        return call(printer.applied(f"d_{number}", *at.values()), *proofs)
