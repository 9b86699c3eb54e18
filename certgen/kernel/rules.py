"""The rules of proof. Each takes a goal to the goals that are left to show."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from certgen.kernel.affine import facts_from, negation
from certgen.kernel.algebra import Algebra
from certgen.kernel.goals import Goal
from certgen.kernel.laws import LAWS, Equation
from certgen.kernel.limits import MAX_MODULUS, Rejected, require
from certgen.kernel.nonzero import by_form, by_monomial, by_sign
from certgen.kernel.terms import (
    POSITIVE,
    ZERO,
    Term,
    compare,
    instantiate,
    leaf,
    substitute,
    variable,
)

# For each rule: the sorts of its arguments, the right sides that its goal may have, and the rule.
NONZERO_RULES: dict[str, tuple[str, tuple[Term | None, ...], Callable[..., list[Goal]]]] = {
    "form": ("", (None, POSITIVE), by_form),
    "sign": ("", (None, POSITIVE), by_sign),
    "monomial": ("", (None,), by_monomial),
    "positive": ("", (None,), lambda goal: [goal.positive(goal.left)]),
    "factor": ("V", (None,), lambda goal, c: [goal.nonzero(goal.left * c)]),
}


@dataclass(frozen=True)
class Proof:
    """A rule with a proof for each goal it leaves, or a law with a proof for each premise."""

    rule: str
    args: tuple[Term, ...] = ()
    parts: tuple[Proof, ...] = ()
    laws: tuple[Proof, ...] = ()  # of the rule "algebra"


@dataclass(frozen=True)
class Lemma:
    """With a `measure`, the proof may use the lemma itself where the measure is less and >= 0.

    A use may put any terms for the parameters `values`, so its proof must not be generic.
    """

    goal: Goal
    measure: Term | None
    proof: Proof
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    """A checked Proof with its goal, for the writers to replay. A law also has its equation."""

    rule: str
    args: tuple[Term, ...]
    goal: Goal
    parts: tuple[Step, ...]
    laws: tuple[Step, ...] = ()
    equation: Equation | None = None
    generic: bool = False  # it rests on the parameters being indeterminates


def _check_arguments(goal: Goal, proof: Proof, sorts: str) -> None:
    require("".join(arg.sort for arg in proof.args) == sorts, f"{proof.rule}: wrong arguments")
    for arg in proof.args:
        require(not arg.loose and arg.free <= set(goal.variables), "a variable is out of scope")


class Checker:
    """Checks lemmas in order, and then the proofs that use them."""

    def __init__(self) -> None:
        self.proved: list[Lemma] = []
        self.generic: set[int] = set()  # the positions of the lemmas with generic proofs
        self.current: Lemma | None = None

    def add_lemma(self, lemma: Lemma) -> Step:
        goal = lemma.goal
        require(len(set(goal.variables)) == len(goal.variables), "a lemma repeats a variable")
        require(len(set(lemma.values)) == len(lemma.values), "a lemma repeats a value")
        sides = (
            (goal.left,)
            if goal.right is None or goal.right is POSITIVE
            else (goal.left, goal.right)
        )
        measure = () if lemma.measure is None else (lemma.measure,)
        sorts = "C" * len(goal.facts) + "V" * len(sides) + "I" * len(measure)
        _check_arguments(goal, Proof("lemma", goal.facts + sides + measure), sorts)
        self.current = lemma
        step = self.check(goal, lemma.proof)
        self.current = None
        if step.generic:
            require(not lemma.values, "a lemma that takes values has a generic proof")
            self.generic.add(len(self.proved))
        self.proved.append(lemma)
        return step

    def check(self, goal: Goal, proof: Proof) -> Step:
        require(proof.rule == "algebra" or not proof.laws, "only the algebra rule takes laws")
        laws = tuple([self._check_law(goal, use) for use in proof.laws])
        parts = self._check_parts(self._apply(goal, proof, laws), proof)
        generic = (
            any(step.generic for step in parts + laws)
            or proof.rule == "monomial"
            or (proof.rule == "form" and goal.left.op == "param")
            or (proof.rule == "lemma" and proof.args[0].atom in self.generic)
        )
        return Step(proof.rule, proof.args, goal, parts, laws, generic=generic)

    def _check_parts(self, goals: list[Goal], proof: Proof) -> tuple[Step, ...]:
        require(len(goals) == len(proof.parts), f"{proof.rule} leaves {len(goals)} goals to prove")
        return tuple([self.check(g, part) for g, part in zip(goals, proof.parts, strict=False)])

    def _check_law(self, goal: Goal, use: Proof) -> Step:
        require(use.rule in LAWS and not use.laws, f"there is no law {use.rule!r}")
        sorts, statement = LAWS[use.rule]
        _check_arguments(goal, use, sorts)
        equation = statement(goal, *use.args)
        goal.need(*equation.conditions)
        parts = self._check_parts(list(equation.premises), use)
        return Step(use.rule, use.args, goal, parts, (), equation, any(p.generic for p in parts))

    def _apply(self, goal: Goal, proof: Proof, laws: tuple[Step, ...]) -> list[Goal]:
        count = len(proof.args)
        if proof.rule in NONZERO_RULES:
            sorts, claims, rule = NONZERO_RULES[proof.rule]
            _check_arguments(goal, proof, sorts)
            require(goal.right in claims, f"{proof.rule} proves only that a term is non-zero")
            return rule(goal, *proof.args)
        if proof.rule == "algebra":
            _check_arguments(goal, proof, "V" * max(count, 1))
            return by_algebra(goal, laws, *proof.args)
        rules: dict[str, tuple[str, Callable[..., list[Goal]]]] = {
            "same": ("", by_sameness),
            "absurd": ("", by_absurdity),
            "split": ("C", by_splitting),
            "residue": ("II", by_residue),
            "substitute": ("II", by_substitution),
            "combine": ("V" + "VV" * (count // 2), by_combining),
            "lemma": ("I" + "".join(arg.sort for arg in proof.args[1:]), self._by_lemma),
        }
        require(proof.rule in rules, f"there is no rule {proof.rule!r}")
        sorts, rule = rules[proof.rule]
        _check_arguments(goal, proof, sorts)
        return rule(goal, *proof.args)

    def _by_lemma(self, goal: Goal, position: Term, *values: Term) -> list[Goal]:
        """The goal is an instance of an earlier lemma, or of the induction hypothesis."""
        require(position.op == "int" and 0 <= position.atom <= len(self.proved), "no such lemma")
        measure = None
        if position.atom < len(self.proved):
            lemma = self.proved[position.atom]
        elif self.current is not None and self.current.measure is not None:
            lemma, measure = self.current, self.current.measure
        else:
            raise Rejected("a lemma without a measure cannot use itself")
        claim = lemma.goal
        formals = [*map(variable, claim.variables), *[leaf("param", x) for x in lemma.values]]
        fits = [value.sort for value in values] == [formal.sort for formal in formals]
        require(fits, "a lemma needs a value for each variable")
        at = dict(zip(formals, values, strict=False))
        if measure is not None:
            smaller = instantiate(measure, at)
            goal.need(compare(smaller, "ge", 0), compare(smaller, "lt", measure))
        goal.need(*[instantiate(fact, at) for fact in claim.facts])
        right = None if claim.right is None else instantiate(claim.right, at)
        matches = goal.left is instantiate(claim.left, at) and goal.right is right
        require(matches, "the goal is not an instance of the lemma")
        return []


def by_sameness(goal: Goal) -> list[Goal]:
    require(goal.left is goal.right, "the sides are not identical")
    return []


def by_absurdity(goal: Goal) -> list[Goal]:
    require(facts_from(goal.facts).are_absurd(), "a case that can occur has no proof")
    return []


def by_splitting(goal: Goal, condition: Term) -> list[Goal]:
    return [goal.given(condition), goal.given(negation(condition))]


def by_residue(goal: Goal, index: Term, modulus: Term) -> list[Goal]:
    """One case index = modulus*m + r for each remainder r, with a new variable m."""
    require(modulus.op == "int" and 1 <= modulus.atom <= MAX_MODULUS, "modulus out of range")

    def case(remainder: int) -> Goal:
        return goal.for_all(lambda g, m: g.given(compare(index, "eq", modulus * m + remainder)))

    return [case(remainder) for remainder in range(modulus.atom)]


def by_substitution(goal: Goal, name: Term, value: Term) -> list[Goal]:
    """Replaces a variable on the left by an index equal to it."""
    require(name.op == "var", "only a variable can be substituted")
    goal.need(compare(name, "eq", value))
    return [goal.equal(substitute(goal.left, {name.atom: value}), goal.right)]


def by_combining(goal: Goal, scale: Term, *pairs: Term) -> list[Goal]:
    """E = 0 follows from scale != 0, each t = 0, and scale*E + c1*t1 + c2*t2 + ... = 0."""
    require(goal.right is ZERO, "combine needs a goal of the form E = 0")
    total = scale * goal.left
    for coefficient, term in zip(pairs[::2], pairs[1::2], strict=True):
        total = total + coefficient * term
    vanishing = [goal.equal(term, ZERO) for term in pairs[1::2]]
    return [goal.nonzero(scale), *vanishing, goal.equal(total, ZERO)]


def by_algebra(goal: Goal, laws: tuple[Step, ...], target: Term, *divisors: Term) -> list[Goal]:
    """Replaces the left side by `target`, equal to it by the laws if the divisors are non-zero."""
    equations = {law.equation.left: law.equation.right for law in laws if law.equation}
    require(len(equations) == len(laws), "two laws rewrite the same term")
    algebra = Algebra(equations)
    for divisor in divisors:
        algebra.assume_nonzero(divisor)
    require(algebra.equal(goal.left, target), "a polynomial identity does not hold")
    rest = [] if target is goal.right else [goal.equal(target, goal.right)]
    return [goal.nonzero(divisor) for divisor in divisors] + rest
