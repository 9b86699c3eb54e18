"""The certificates and sequences of a plan, as data for the verified checker, with no notation."""

from __future__ import annotations

from collections.abc import Iterable

from certgen.emit.claims import identity_claim
from certgen.emit.coq.layout import APPLICATION, ATOM, RELATIONS
from certgen.emit.coq.replay import RELATION_NAMES, Writer
from certgen.emit.coq.sharing import Node as Datum
from certgen.goals.coq import words
from certgen.goals.coq.deciders import COMPUTED
from certgen.goals.coq.terms import K, TreePrinter, identifier
from certgen.goals.coq.words import DATA, OWN, PLAIN, SYNTAX, applied, bound
from certgen.goals.proofs import Fact, KernelSequence, Plan
from certgen.goals.tree import FIELD, INT, Node, variable

_PROOFS = PLAIN + "Proofs."
_RECURSIONS, _SOLVABLE = OWN + "_recursions", OWN + "_solvable"
_NUMERALS = {"nat": words.natural, "N": words.binary_natural, "positive": words.positive}
_TYPES = {"I": INT, "V": FIELD}


class _BareWriter(Writer):
    def _bare(self, text: str, *parts: Datum) -> Datum:
        return self.graph.node("", text, ATOM, *[(part, ATOM) for part in parts])

    def literal(self, value: int, type_: str = "nat") -> Datum:
        return self._bare(_NUMERALS[type_](value))

    def number(self, kind: str, value: int) -> Datum:
        text = f"{SYNTAX}{'Int' if kind == 'index' else 'number'} {words.integer(value)}"
        return self.graph.node(kind, text, APPLICATION)

    def operator(self, kind: str, op: str, args: list[Datum]) -> Datum:
        if op in RELATIONS:
            return self.apply(kind, "Test", self.apply("", RELATION_NAMES[op]), *args)
        return self.apply(kind, "I" * (kind == "index") + op.title(), *args)

    def assignment(self, parameter: Datum, value: Datum) -> Datum:
        pair = applied(DATA + "pair", words.NAT_TYPE, SYNTAX + "term", "{}", "{}")
        return self._bare(pair, parameter, value)

    def optional(self, term: Datum | None) -> Datum:
        if term is None:
            return self._bare(applied(DATA + "None", SYNTAX + "term"))
        return self._bare(applied(DATA + "Some", SYNTAX + "term", "{}"), term)

    def listed(self, kind: str, nodes: Iterable[Datum], gap: str = " ") -> Datum:
        parts, pair = list(nodes), applied(DATA + "prod", words.NAT_TYPE, SYNTAX + "term")
        type_ = pair if kind == "assignment" else SYNTAX + kind
        return self._bare(words.listed(type_, ["{}"] * len(parts)), *parts)


class Certificates:
    """All are checked against one list of recursions, whose solution is the plan's sequences."""

    def __init__(self, plan: Plan, printer: TreePrinter) -> None:
        self._printer, self._sequences = printer, plan.sequences
        self._writer = _BareWriter(SYNTAX, (), [], [f.recursion for f in plan.sequences])
        self._recursions = self._writer.recursions()
        self._items: dict[str, Datum] = {}
        for fact in plan.facts:
            if fact.theorem:
                claims = [identity_claim(fact.theorem)]
                items = self._writer.about(fact.theorem, claims).items(fact.theorem, claims)
                self._items[fact.name] = self._writer.listed("item", items.values())

    def definitions(self) -> list[tuple[str, str]]:
        """Names with their values, each after those that it uses."""
        graph = self._writer.graph
        texts = [(_RECURSIONS, graph.text(self._recursions, ATOM))]
        texts += [(_items_of(name), graph.text(items, ATOM)) for name, items in self._items.items()]
        shared = [(part.name, f"({part.text})") for part in graph.definitions]
        if not self._sequences:
            return [*shared, *texts]
        solvable = _SOLVABLE, f"({COMPUTED} : {applied(_PROOFS + 'solvable', _RECURSIONS)})"
        functions = [(identifier(f.name), self._function(f)) for f in self._sequences]
        return [*shared, *texts, solvable, *functions]

    def _function(self, f: KernelSequence) -> str:
        formals = f.recursion.formals
        n, *others = (variable(f"_{i}", _TYPES[x.sort]) for i, x in enumerate(formals))
        arguments = self._position(f), self._printer.term(n), *self._lists(others)
        value = applied("Certgen.Support.FieldChecker.solution", K, _RECURSIONS, *arguments)
        return bound("fun", self._printer.binders([n, *others]), value)

    def _position(self, f: KernelSequence) -> str:
        return words.natural(self._sequences.index(f))

    def _lists(self, variables: list[Node]) -> list[str]:
        printer = self._printer
        return [
            words.listed(
                printer.type(type_), [printer.term(x) for x in variables if x.type == type_]
            )
            for type_ in (INT, FIELD)
        ]

    def identity(self, fact: Fact, variables: list[Node]) -> str:
        """What remains of the fact's statement, after its `variables`."""
        data = _RECURSIONS, _items_of(fact.name)
        return applied(_PROOFS + "by_certificate", K, *data, *self._lists(variables), COMPUTED)

    def clause(self, fact: Fact, variables: list[Node]) -> str:
        assert fact.sequence
        head = K, _RECURSIONS, _SOLVABLE, self._position(fact.sequence)
        if fact.clause < len(fact.sequence.recursion.first):
            place = words.natural(fact.clause)
            return applied(_PROOFS + "by_first_clause", *head, *self._lists(variables), place)
        n, *others = variables
        return applied(_PROOFS + "by_step", *head, *self._lists(others), self._printer.term(n))


def _items_of(fact: str) -> str:
    return f"{OWN}_items_{fact}"
