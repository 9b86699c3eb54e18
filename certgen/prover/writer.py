"""Writes proofs as the JSON that the kernel reads, leaving out lemmas that nothing uses."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from certgen.kernel.certificate import least_format
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Lemma, Proof
from certgen.kernel.statement import Definition, Expr, Statement
from certgen.kernel.terms import Recursion, Term, integer, leaf

FORMAT2_STEPS = {"positive", "factor", "pow_succ"}  # which a statement of format 1 may come to use


@dataclass(frozen=True)
class CaseProof:
    """`lemmas` are in the order that they were finished, so each uses only earlier ones.

    `true_terms` has the kernel's term for each parameter that only the search knew.
    """

    lemmas: Mapping[int, Lemma]
    duties: Sequence[Proof]
    proof: Proof
    sequences: Sequence[Recursion] = ()
    true_terms: Mapping[Term, Term] = field(default_factory=dict)


def true_parameters(true_names: Mapping[str, str]) -> dict[Term, Term]:
    return {leaf("param", name): leaf("param", true) for name, true in true_names.items()}


def expr_data(e: Expr) -> Any:
    if e.op in ("num", "var"):
        return e.name or e.value
    return [e.op, *([e.name] if e.name else []), *map(expr_data, e.args)]


def _definition_data(d: Definition) -> list[Any]:
    first, back = list(map(expr_data, d.first)), d.back and expr_data(d.back)
    return [d.name, d.variables, d.kinds, first, expr_data(d.step), back]


def _find_lemmas(proof: Proof, lemmas: Mapping[int, Lemma], used: set[int]) -> None:
    if proof.rule == "lemma" and proof.args[0].atom not in used:
        used.add(proof.args[0].atom)
        _find_lemmas(lemmas[proof.args[0].atom].proof, lemmas, used)
    for part in (*proof.parts, *proof.laws):
        _find_lemmas(part, lemmas, used)


class _Writer:
    def __init__(self, lemma_order: list[int], case: CaseProof) -> None:
        self.sequences, self.true_terms, self.format = case.sequences, case.true_terms, 1
        self.lemma_positions = {number: i for i, number in enumerate(lemma_order)}
        self.table: list[list[Any]] = []
        self.positions: dict[Term, int] = {}

    def term(self, term: Term) -> int:
        term = self.true_terms.get(term, term)
        if term not in self.positions:
            atom = self.sequences.index(term.atom) if term.op == "sequence" else term.atom
            entry = [term.op, *map(self.term, term.args)] if term.args else [term.op, atom]
            self.positions[term] = len(self.table)
            self.table.append(entry)
        return self.positions[term]

    def proof(self, proof: Proof) -> list[Any]:
        args = list(proof.args)
        if proof.rule in FORMAT2_STEPS:
            self.format = 2
        if proof.rule == "lemma":
            args[0] = integer(self.lemma_positions[args[0].atom])
        parts, laws = ([self.proof(p) for p in group] for group in (proof.parts, proof.laws))
        return [proof.rule, [self.term(arg) for arg in args], parts, laws]

    def lemma(self, lemma: Lemma) -> list[Any]:
        goal = lemma.goal
        facts = [self.term(fact) for fact in goal.facts]
        terms = [t and self.term(t) for t in (goal.left, goal.right, lemma.measure)]
        if lemma.values:
            self.format = 2
        values = [lemma.values] if lemma.values else []
        return [goal.variables, facts, *terms, self.proof(lemma.proof), *values]


def _case_data(case: CaseProof) -> tuple[int, dict[str, Any]]:
    """The least format of the proofs, and their fields."""
    used: set[int] = set()
    for root in (*case.duties, case.proof):
        _find_lemmas(root, case.lemmas, used)
    order = [number for number in case.lemmas if number in used]
    writer = _Writer(order, case)
    fields = {
        "terms": writer.table,
        "lemmas": [writer.lemma(case.lemmas[number]) for number in order],
        "duties": [writer.proof(duty) for duty in case.duties],
        "proof": writer.proof(case.proof),
    }
    return writer.format, fields


def cases_text(name: str, statement: Statement, cases: Sequence[CaseProof], split: bool) -> str:
    """With `split`, the proofs are of the kernel's `cases`, and otherwise of the one Meaning."""
    formats, (*earlier, last) = zip(*map(_case_data, cases), strict=True)
    least = 2 if split else max(least_format(statement), *formats)
    return with_statement(name, statement, least, {**({"cases": earlier} if split else {}), **last})


def with_statement(name: str, statement: Statement, format: int, proof: Mapping[str, Any]) -> str:
    """The certificate that has these fields after those of the statement."""
    sides = (statement.left, statement.right, *statement.conditions)
    definitions = list(map(_definition_data, statement.definitions()))
    fields = {
        "format": format,
        "name": name,
        "statement": str(statement),
        **({"definitions": definitions} if definitions else {}),
        "identity": [expr_data(e) for e in sides],
        **proof,
    }
    lines = [f'"{key}": {json.dumps(data, separators=(",", ":"))}' for key, data in fields.items()]
    return "{\n" + ",\n".join(lines) + "\n}\n"


def certificate_text(
    name: str,
    statement: Statement,
    lemmas: Mapping[int, Lemma],
    duties: Sequence[Proof],
    proof: Proof,
    true_names: Mapping[str, str] | None = None,
) -> str:
    sequences = Meaning(statement).sequences if least_format(statement) > 1 else ()
    case = CaseProof(lemmas, duties, proof, sequences, true_parameters(true_names or {}))
    return cases_text(name, statement, [case], split=False)
