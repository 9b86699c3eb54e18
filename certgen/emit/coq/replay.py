"""Writes checked proofs as the data of Support/Syntax.v, which Coq checks again by computation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import chain
from typing import Self

from certgen.emit.claims import Claim, Hypothesis
from certgen.emit.coq.layout import (
    APPLICATION,
    ATOM,
    INFIX,
    LOOSEST,
    POWER,
    RELATION,
    RELATIONS,
    SUM,
)
from certgen.emit.coq.needs import needs, needs_numbers
from certgen.emit.coq.sharing import SCOPES, Definition, Graph, Node
from certgen.kernel.algebra import arithmetic
from certgen.kernel.certificate import Theorem
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Step
from certgen.kernel.terms import POSITIVE, SELF, ZERO, Recursion, Term, integer

LONGEST_BINARY = 10**9
_KINDS = {"I": "index", "V": "term", "F": "term", "C": "condition"}
_CONSTRUCTORS = {
    "cast": "Cast", "pow": "Pow", "fac": "Fac", "binom": "Binom", "poch": "Poch",
    "qpoch": "QPoch", "qbinom": "QBinom", "if": "If", "sum": "Sum", "npow": "NPow",
    "floor": "Floor", "sqrt": "Sqrt",
}  # fmt: skip
RELATION_NAMES = {
    "eq": "Equals", "ne": "Differs", "lt": "Less", "le": "AtMost", "gt": "Greater",
    "ge": "AtLeast", "even": "Even", "odd": "Odd",
}  # fmt: skip


def certificate_data(theorem: Theorem, claims: Sequence[Claim]) -> tuple[list[Definition], str]:
    """Definitions, and the list of items that uses them."""
    sequences = theorem.meaning.sequences
    writer = Writer("", (), [], sequences).about(theorem, claims)
    items = writer.items(theorem, claims)
    if sequences:
        writer.graph.define(replace(writer.recursions(), kind="list recursion"), "recursions")
    for name, item in items.items():
        writer.graph.define(item, name)
    return writer.graph.definitions, writer.graph.text(writer.listed("item", items.values()))


def laws_used(step: Step) -> list[Step]:
    """The laws that an algebra step reaches, each after those that its right side reaches."""
    by_left = {law.equation.left: (law, law.equation.right) for law in step.laws if law.equation}
    seen: set[Term] = set()
    ordered = []

    def visit(term: Term) -> None:
        if term in seen:
            return
        seen.add(term)
        if term in by_left:
            visit(by_left[term][1])
            ordered.append(by_left[term][0])
        elif (inner := arithmetic(term)) is not term:
            visit(inner)
        elif term.op in INFIX or term.op in ("neg", "npow"):
            for arg in term.args[: 1 if term.op == "npow" else 2]:
                visit(arg)

    for root in (step.goal.left, *step.args) if by_left else ():
        visit(root)
    return ordered


def _subproofs(step: Step, laws: Iterable[Step]) -> Iterator[Step]:
    return chain(*[law.parts for law in laws], step.parts)


def _divisors_used(theorem: Theorem) -> list[Step]:
    """The proofs that divisors with no parameter are not 0, if the needs of a call have any."""
    meaning = theorem.meaning
    if not meaning.sequences or not needs_numbers([meaning.left, meaning.right]):
        return []
    proofs = zip(meaning.duties, theorem.duties, strict=True)
    return [proof for duty, proof in proofs if duty.kind == "divisor" and duty.term is not ZERO]


def _lemmas_used(theorem: Theorem, proofs: Iterable[Step]) -> list[int]:
    """Some lemmas serve only the duties, such as non-zero divisors, that Coq has no need of."""
    used: set[int] = set()
    pending = list(proofs)
    while pending:
        step = pending.pop()
        pending += _subproofs(step, laws_used(step))
        if step.rule == "lemma" and (position := step.args[0].atom) not in used:
            used.add(position)
            pending.append(theorem.lemmas[position][1])
    return sorted(used)


class Writer:
    """Makes the node of each term, goal and proof.

    `prefix` qualifies each constructor. `lemmas` are the positions that are kept, and `values` are
    those that each lemma takes.
    """

    def __init__(
        self,
        prefix: str,
        parameters: tuple[str, ...],
        lemmas: list[int],
        sequences: Sequence[Recursion] = (),
        values: Sequence[tuple[str, ...]] = (),
    ) -> None:
        self.prefix, self.parameters, self.values = prefix, parameters, values
        self.sequences = {f: position for position, f in enumerate(sequences)}
        self.positions = {old: new for new, old in enumerate(lemmas)}
        self.graph = Graph("cg_" if prefix else "")
        self._terms: dict[tuple[Term, tuple[str, ...], tuple[str, ...]], Node] = {}

    def about(self, theorem: Theorem, claims: Sequence[Claim]) -> Self:
        """A writer of this theorem's items, with the same graph and sequences."""
        inner = copy(self)
        inner.values, inner._terms = [lemma.values for lemma, _ in theorem.lemmas], {}
        inner.parameters = tuple(dict.fromkeys(chain(theorem.meaning.parameters, *inner.values)))
        used = _lemmas_used(theorem, [*_divisors_used(theorem), *[c.proof for c in claims]])
        inner.positions = {old: new for new, old in enumerate(used)}
        return inner

    def items(self, theorem: Theorem, claims: Sequence[Claim]) -> dict[str, Node]:
        with_values = [theorem.lemmas[i][1] for i in self.positions if self.values[i]]
        general, items = _lemmas_used(theorem, with_values), {}
        for old, new in self.positions.items():
            lemma, step = theorem.lemmas[old]
            kind = "General" if lemma.values or old in general else "Helper"
            items[f"lemma{new}"] = self.helper(kind, lemma.measure, step)
        for position, step in enumerate(_divisors_used(theorem)):
            items[f"divisor{position}"] = self.helper("Divisor", None, step)
        return items | {f"result{i}": self.result(claim) for i, claim in enumerate(claims)}

    def recursions(self) -> Node:
        return self.listed("recursion", map(self.recursion, self.sequences), "\n")

    def literal(self, value: int, type_: str = "nat") -> Node:
        return self.graph.node("", str(value), ATOM)

    def number(self, kind: str, value: int) -> Node:
        literal = self.graph.node(kind, str(value), SUM if value < 0 else ATOM)
        is_long = kind == "term" and abs(value) > LONGEST_BINARY
        return self.apply(kind, "long", literal) if is_long else literal

    def operator(self, kind: str, op: str, args: list[Node]) -> Node:
        if op in INFIX:
            symbol, own = INFIX[op]
            return self.graph.node(
                kind, f"{{}} {symbol} {{}}", own, (args[0], own), (args[1], own - 1)
            )
        if op in RELATIONS:
            template = f"{{}} {RELATIONS[op]} {{}}"
            return self.graph.node(kind, template, RELATION, (args[0], SUM), (args[1], SUM))
        template = "- ({})" if args[0].template.isdigit() else "- {}"  # "- 1" is one literal
        return self.graph.node(kind, template, SUM, (args[0], POWER))

    def assignment(self, parameter: Node, value: Node) -> Node:
        return self.graph.node("", "({}%nat, ({})%term)", ATOM, (parameter, ATOM), (value, LOOSEST))

    def optional(self, term: Node | None) -> Node:
        if term is None:
            return self.graph.node("", "Datatypes.None", ATOM)
        return self.graph.node("", "(Datatypes.Some ({})%term)", ATOM, (term, LOOSEST))

    def apply(self, kind: str, name: str, *args: Node, gap: str = " ") -> Node:
        """The last argument follows `gap`."""
        template = self.prefix + name + " {}" * (len(args) - 1) + (gap + "{}" if args else "")
        level = APPLICATION if args else ATOM
        return self.graph.node(kind, template, level, *[(arg, ATOM) for arg in args])

    def listed(self, kind: str, nodes: Iterable[Node], gap: str = " ") -> Node:
        parts = [(node, LOOSEST) for node in nodes]
        slots = ["{}" if n.kind not in SCOPES else f"({{}})%{n.kind}" for n, _ in parts]
        return self.graph.node("", "[" + f";{gap}".join(slots) + "]", ATOM, *parts)

    def term(self, term: Term, free: tuple[str, ...], bound: tuple[str, ...] = ()) -> Node:
        """`bound` names the enclosing binders, innermost first; a sum's own has no name."""
        key = (term, free, bound) if term.free else (term, (), ())
        if key not in self._terms:
            self._terms[key] = self._term(term, free, bound)
        return self._terms[key]

    def _term(self, term: Term, free: tuple[str, ...], bound: tuple[str, ...]) -> Node:
        op, kind = term.op, _KINDS[term.sort]
        if op == "int" or (op == "cast" and term.args[0].op == "int"):
            return self.number(kind, (term if op == "int" else term.args[0]).atom)
        if op in ("var", "bound"):
            if op == "var" and term.atom not in bound:
                place = self.apply("", "Free", self.literal(free.index(term.atom)))
            else:
                depth = term.atom if op == "bound" else bound.index(term.atom)
                place = self.apply("", "Bound", self.literal(depth))
            return self.apply(kind, "Var", place)
        if op == "param":
            return self.apply(kind, "Param", self.literal(self.parameters.index(term.atom)))
        if op == "call":
            head, m, *others = term.args
            lists = [[self.term(a, free, bound) for a in others if a.sort == sort] for sort in "IV"]
            f, index = self.literal(self.sequences[head.atom]), self.term(m, free, bound)
            return self.apply(kind, "Call", f, index, *map(self.listed, ("index", "term"), lists))
        if op == "fun":
            return self.term(term.args[0], free, ("", *bound) if bound else ())
        if op == "if" and term.sort == "I":
            test, *branches = term.args
            relation, *sides = self._test(test, free, bound)
            branch_nodes = [self.term(branch, free, bound) for branch in branches]
            return self.apply(kind, "IIf", relation, *sides, *branch_nodes)
        if op in ("even", "odd"):
            return self.apply(kind, "Test", *self._test(term, free, bound))
        args = [self.term(arg, free, bound) for arg in term.args]
        if op in INFIX or op in RELATIONS or op == "neg":
            return self.operator(kind, op, args)
        if op in ("npow", "floor"):
            args[1] = self.literal(term.args[1].atom, "N" if op == "npow" else "positive")
        return self.apply(kind, _CONSTRUCTORS[op], *args)

    def _test(self, test: Term, free: tuple[str, ...], bound: tuple[str, ...]) -> list[Node]:
        sides = [self.term(side, free, bound) for side in (*test.args, integer(0))[:2]]
        return [self.apply("", RELATION_NAMES[test.op]), *sides]

    def terms(self, kind: str, terms: Iterable[Term], free: tuple[str, ...]) -> Node:
        return self.listed(kind, (self.term(term, free) for term in terms))

    def proof(self, step: Step) -> Node:
        laws = laws_used(step)
        parts = self.listed("proof", map(self.proof, _subproofs(step, laws)), "\n")
        gap = "\n" if parts.parts else " "
        return self.apply("proof", "By", self._rule(step, laws), parts, gap=gap)

    def _rule(self, step: Step, laws: list[Step]) -> Node:
        free = step.goal.variables
        args = [self.term(arg, free) for arg in step.args]
        if step.rule == "algebra":
            args = [
                self.listed("Law.law", map(self._law, laws)),
                args[0],
                self.listed("term", args[1:]),
            ]
        elif step.rule == "combine":
            args = [args[0], self.listed("term", args[1:])]
        elif step.rule == "lemma":
            return self._lemma(step.args[0].atom, args[1:])
        elif step.rule == "residue":
            args[1] = self.literal(step.args[1].atom, "positive")
        elif step.rule == "substitute":
            args = [self.literal(free.index(step.args[0].atom)), args[1]]
        return self.apply("Rule.rule", f"Rule.{step.rule}", *args)

    def _lemma(self, position: int, args: list[Node]) -> Node:
        names = self.values[position]
        count, kept = len(args) - len(names), self.literal(self.positions[position], "N")
        if not names:
            return self.apply("Rule.rule", "Rule.lemma", kept, self.listed("index", args))
        places = [self.literal(self.parameters.index(x)) for x in names]
        values = map(self.assignment, places, args[count:])
        lists = self.listed("index", args[:count]), self.listed("assignment", values)
        return self.apply("Rule.rule", "Rule.lemma_at", kept, *lists)

    def recursion(self, f: Recursion) -> Node:
        """In its clauses, the variables and the parameters are its formals."""
        inner = copy(self)
        inner.parameters = tuple(x.atom for x in f.formals if x.sort == "V")
        inner.sequences, inner._terms = self.sequences | {SELF.atom: self.sequences[f]}, {}
        free = tuple(x.atom for x in f.formals if x.sort == "I")
        needed = self.listed("formula", (inner._hypothesis(need, free) for need in needs(f)))
        clauses = (
            inner.terms("term", f.first, free),
            inner.term(f.step, free),
            inner.term(f.back, free),
        )
        return self.apply("", "Recursion", self.literal(len(free)), needed, *clauses)

    def _law(self, law: Step) -> Node:
        args = [self.term(arg, law.goal.variables) for arg in law.args]
        return self.apply("Law.law", f"Law.{law.rule}", *args)

    def helper(self, kind: str, measure: Term | None, step: Step) -> Node:
        goal = self.goal(step.goal, measure or integer(0))
        return self.apply("item", kind, goal, self.proof(step), gap="\n")

    def goal(self, goal: Goal, measure: Term) -> Node:
        free = goal.variables
        left = self.term(goal.left, free)
        if goal.right is None or goal.right is POSITIVE:
            claim = self.apply("", "NonZero" if goal.right is None else "Positive", left)
        else:
            claim = self.apply("", "Equal", left, self.term(goal.right, free))
        facts = self.terms("condition", reversed(goal.facts), free)
        return self.apply(
            "", "Goal", self.literal(len(free)), facts, self.term(measure, free), claim
        )

    def result(self, claim: Claim) -> Node:
        free = claim.integers
        right = self.optional(None if claim.right is None else self.term(claim.right, free))
        statement = self.apply(
            "",
            "Statement",
            self.literal(len(free)),
            self.terms("condition", claim.domain, free),
            self.terms("condition", claim.guards, free),
            self.listed("formula", (self._hypothesis(h, free) for h in claim.hypotheses)),
            self.term(claim.left, free),
            right,
        )
        return self.apply("item", "Result", statement, self.proof(claim.proof), gap="\n")

    def _hypothesis(self, hypothesis: Hypothesis, free: tuple[str, ...]) -> Node:
        bound = hypothesis.variables[::-1]
        formula = self.apply("", "NonZero", self.term(hypothesis.term, free, bound))
        for guard in reversed(hypothesis.guards):
            formula = self.apply("", "Given", self.term(guard, free, bound), formula)
        for _ in bound:
            formula = self.apply("", "ForAll", formula)
        return formula
