"""Writes proofs as the JSON that the kernel reads, leaving out lemmas that nothing uses."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

from certgen.kernel.certificate import least_format
from certgen.kernel.rules import Lemma, Proof
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import Term, integer


def _expr_data(e: Expr) -> Any:
    if e.op in ("num", "var"):
        return e.name or e.value
    return [e.op, *([e.name] if e.name else []), *map(_expr_data, e.args)]


def _find_lemmas(proof: Proof, lemmas: Mapping[int, Lemma], used: set[int]) -> None:
    if proof.rule == "lemma" and proof.args[0].atom not in used:
        used.add(proof.args[0].atom)
        _find_lemmas(lemmas[proof.args[0].atom].proof, lemmas, used)
    for part in (*proof.parts, *proof.laws):
        _find_lemmas(part, lemmas, used)


class _Writer:
    def __init__(self, lemma_order: list[int], true_names: Mapping[str, str]) -> None:
        self.true_names = true_names
        self.lemma_positions = {number: i for i, number in enumerate(lemma_order)}
        self.table: list[list[Any]] = []
        self.positions: dict[Term, int] = {}

    def term(self, term: Term) -> int:
        if term not in self.positions:
            atom = self.true_names.get(term.atom, term.atom) if term.op == "param" else term.atom
            entry = [term.op, *map(self.term, term.args)] if term.args else [term.op, atom]
            self.positions[term] = len(self.table)
            self.table.append(entry)
        return self.positions[term]

    def proof(self, proof: Proof) -> list[Any]:
        args = list(proof.args)
        if proof.rule == "lemma":
            args[0] = integer(self.lemma_positions[args[0].atom])
        parts, laws = ([self.proof(p) for p in group] for group in (proof.parts, proof.laws))
        return [proof.rule, [self.term(arg) for arg in args], parts, laws]

    def lemma(self, lemma: Lemma) -> list[Any]:
        goal = lemma.goal
        facts = [self.term(fact) for fact in goal.facts]
        terms = [t and self.term(t) for t in (goal.left, goal.right, lemma.measure)]
        return [goal.variables, facts, *terms, self.proof(lemma.proof)]


def certificate_text(
    name: str,
    statement: Statement,
    lemmas: Mapping[int, Lemma],
    duties: Sequence[Proof],
    proof: Proof,
    true_names: Mapping[str, str] | None = None,
) -> str:
    """`lemmas` are in the order that they were finished, so each uses only earlier ones.

    `true_names` has the statement's name for each parameter that the search knew by another.
    """
    used: set[int] = set()
    for root in (*duties, proof):
        _find_lemmas(root, lemmas, used)
    order = [number for number in lemmas if number in used]
    writer = _Writer(order, true_names or {})
    sides = (statement.left, statement.right, *statement.conditions)
    fields = {
        "format": least_format(statement),
        "name": name,
        "statement": str(statement),
        "identity": [_expr_data(e) for e in sides],
        "terms": writer.table,
        "lemmas": [writer.lemma(lemmas[number]) for number in order],
        "duties": [writer.proof(duty) for duty in duties],
        "proof": writer.proof(proof),
    }
    lines = [f'"{key}": {json.dumps(data, separators=(",", ":"))}' for key, data in fields.items()]
    return "{\n" + ",\n".join(lines) + "\n}\n"
