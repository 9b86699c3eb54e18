"""The proofs of a plan's closed facts, and the sequences that they are about."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import TYPE_CHECKING

from certgen.emit.lean.certified import part_count, theorem_data
from certgen.goals.lean.rows import Binder
from certgen.goals.tree import FIELD, INT, NAT, Node, literal_value, variable

if TYPE_CHECKING:
    from certgen.goals.lean.terms import Terms
    from certgen.goals.proofs import Fact, Plan

_PLAIN = "Certgen.Plain"
_POLYNOMIAL = "Lean.Grind.CommRing.Expr"


def opened(statement: Node) -> tuple[list[Node], Node]:
    """The variables of the leading quantifiers, and what follows them."""
    variables = []
    while statement.op == "forall":
        variables.append(variable(statement.name, statement.over))
        statement = statement.args[0]
    return variables, statement


class Facts:
    """All the certificates of a plan list the same sequences, and so speak of one solution."""

    def __init__(self, terms: Terms, plan: Plan) -> None:
        self._terms, self._rows, self._carrier = terms, terms.rows, terms.carrier
        self._sequences = [sequence.recursion for sequence in plan.sequences]
        self._solution = self._rows.variable(("sequences",))
        self._solves = self._rows.variable(("solves",))
        self._certificates = {f.name: self._certificate(f) for f in plan.facts if f.theorem}
        for number, sequence in enumerate(plan.sequences):
            terms.defined[sequence.name] = self._sequence(number)
        self._facts = {fact.name: fact for fact in plan.facts}

    def proof(self, name: str) -> int:
        fact = self._facts[name]
        claim = self._terms.term(fact.statement)
        if fact.method in ("linear", "compute"):
            return self._rows.hinted(claim, self._rows.add(fact.method, claim))
        variables, body = opened(fact.statement)
        proof = {
            "ring": lambda: self._ring(*body.args),
            "numeral": lambda: self._numeral(body.args[0].value),
            "certificate": lambda: self._certified(fact, variables),
            "clause": lambda: self._clause(fact, variables),
        }[fact.method]()
        return self._rows.hinted(claim, self._rows.function(self._binders(variables), proof))

    def around(self, claim: int, proof: int) -> int:
        """Gives the sequences to a proof that knows only their equations."""
        if not self._certificates:
            return proof
        theorem, accepted = next(iter(self._certificates.values()))
        rows, binders = self._rows, self._sequence_binders()
        arguments = (theorem, accepted, claim, rows.function(binders, proof))
        return self._lemma("with_sequences", self._carrier.field[:1], *arguments)

    def _sequence_binders(self) -> list[Binder]:
        rows, carrier = self._rows, self._carrier
        one = rows.constant("Certgen.Sequence", carrier.type, universal=carrier.universal)
        about = (carrier.type, carrier.field[0], self._solution, self._recursions())
        solves = rows.constant("Certgen.Solves", *about, universal=carrier.universal)
        return [
            Binder(self._solution, rows.arrow(self._terms.type(NAT), one)),
            Binder(self._solves, solves),
        ]

    def _recursions(self) -> int:
        theorem, _ = next(iter(self._certificates.values()))
        certificate = self._rows.constant("Certgen.Theorem.certificate", theorem)
        return self._rows.constant("Certgen.Certificate.recursions", certificate)

    def _lemma(self, name: str, instances: tuple[int, ...], *arguments: int) -> int:
        carrier = self._carrier
        return self._rows.constant(
            f"{_PLAIN}.{name}", carrier.type, *instances, *arguments, universal=carrier.universal
        )

    def _binders(self, variables: list[Node]) -> list[Binder]:
        return [self._terms.binder(x.name, x.type) for x in variables]

    def _by_type(self, variables: list[Node]) -> list[int]:
        """The list of the integers, and that of the values."""
        terms = self._terms
        return [
            self._rows.listed(
                terms.type(type_),
                [terms.term(x) for x in variables if x.type == type_],
                terms.is_universal(type_),
            )
            for type_ in (INT, FIELD)
        ]

    def _certificate(self, fact: Fact) -> tuple[int, int]:
        assert fact.theorem
        meaning = copy(fact.theorem.meaning)
        meaning.sequences = self._sequences
        data = theorem_data(replace(fact.theorem, meaning=meaning))
        theorem = self._rows.theorem(data)
        return theorem, self._rows.add("accepted", theorem, part_count(data))

    def _certified(self, fact: Fact, variables: list[Node]) -> int:
        known = (*self._certificates[fact.name], self._solution, self._solves)
        return self._lemma("says", self._carrier.field, *known, *self._by_type(variables))

    def _sequence(self, number: int) -> int:
        sorts = [formal.sort for formal in self._sequences[number].formals]
        formals = [variable(f"a{i}", INT if s == "I" else FIELD) for i, s in enumerate(sorts)]
        arguments = (self._terms.term(formals[0]), *self._by_type(formals[1:]))
        call = self._rows.apply(self._solution, self._rows.natural(number), *arguments)
        return self._rows.function(self._binders(formals), call)

    def _clause(self, fact: Fact, variables: list[Node]) -> int:
        assert fact.sequence
        rows, recursion = self._rows, fact.sequence.recursion
        number = rows.natural(self._sequences.index(recursion))
        known = (self._recursions(), self._solution, self._solves, number, rows.computed())
        if fact.clause < len(recursion.first):
            name, at = "first_clause", [rows.natural(fact.clause), rows.computed()]
        else:
            name, at, variables = "step_clause", [self._terms.term(variables[0])], variables[1:]
        return self._lemma(name, self._carrier.field[:1], *known, *self._by_type(variables), *at)

    def _numeral(self, value: int) -> int:
        return self._lemma("Words.numeral", (self._carrier.ring,), self._rows.natural(value))

    def _ring(self, left: Node, right: Node) -> int:
        """The operations on naturals compute to those on the integers that they are."""
        rows, terms, atoms = self._rows, self._terms, dict[Node, int]()
        sides = [self._polynomial(side, atoms) for side in (left, right)]
        values = [*map(terms.term, atoms)]
        if left.type == FIELD:
            listed = rows.listed(self._carrier.type, values, self._carrier.universal)
            ring = (self._carrier.ring,)
            return self._lemma("Words.polynomials", ring, listed, *sides, rows.computed())
        if left.type == NAT:
            values = [rows.constant("Int.ofNat", value) for value in values]
        ring_ = (terms.type(INT), rows.word("int_ring"), rows.listed(terms.type(INT), values))
        proof = rows.constant(f"{_PLAIN}.Words.polynomials", *ring_, *sides, rows.computed())
        if left.type == INT:
            return proof
        return rows.constant("Int.ofNat.inj", terms.term(left), terms.term(right), proof)

    def _polynomial(self, node: Node, atoms: dict[Node, int]) -> int:
        rows, op = self._rows, node.op
        if op in ("add", "sub", "mul", "neg") and (op, node.type) != ("sub", NAT):
            parts = [self._polynomial(arg, atoms) for arg in node.args]
        elif op == "pow" and node.args[1].op == "num":
            parts = [self._polynomial(node.args[0], atoms), rows.natural(node.args[1].value)]
        elif op == "num":
            parts = [rows.constant("Int.ofNat", rows.natural(node.value))]
        elif op == "cast" and literal_value(node) is not None:
            op, parts = f"{node.args[0].type}Cast", [self._terms.term(node.args[0])]
        else:
            op, parts = "var", [rows.natural(atoms.setdefault(node, len(atoms)))]
        return rows.constant(f"{_POLYNOMIAL}.{op}", *parts)
