"""Reads a certificate, which is JSON data and never code, and checks all of it."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from certgen.kernel.affine import NEGATION
from certgen.kernel.goals import Goal
from certgen.kernel.limits import (
    MAX_FILE_BYTES,
    MAX_NESTING,
    MAX_NUMBER_DIGITS,
    Rejected,
    large_data,
    require,
)
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Checker, Lemma, Proof, Step
from certgen.kernel.statement import ARGUMENTS, Expr, Statement, is_name
from certgen.kernel.terms import Term, leaf, make

FORMATS = (1, 2)  # the second adds declarations of variables
FIELDS = ("format", "name", "statement", "identity", "terms", "lemmas", "duties", "proof")


@dataclass(frozen=True)
class Theorem:
    """A statement whose certificate has been accepted, with the checked steps of each proof."""

    name: str
    statement: Statement
    meaning: Meaning
    lemmas: tuple[tuple[Lemma, Step], ...]
    duties: tuple[Step, ...]  # in the order of meaning.duties
    proof: Step


def least_format(statement: Statement) -> int:
    return 1 if statement.tests() == statement.conditions else 2


def _integer(digits: str) -> int:
    """Converting takes quadratic time, so the length is looked at first."""
    require(len(digits) < MAX_NUMBER_DIGITS, "a number is past the size limit")
    return int(digits)


def _list(data: Any, what: str, length: int | None = None) -> list[Any]:
    require(type(data) is list and length in (None, len(data)), f"malformed {what}")
    return list(data)


def _name(data: Any) -> str:
    require(type(data) is str and is_name(data), "malformed name of a variable or rule")
    return str(data)


def _read_expr(data: Any, depth: int = 0) -> Expr:
    require(depth <= MAX_NESTING, "the statement is nested past the limit")
    if type(data) is int:
        require(data >= 0, "a literal in a statement cannot be negative")
        return Expr("num", value=data)
    if type(data) is str:
        return Expr("var", name=_name(data))
    op, *rest = _list(data, "expression")
    name = _name(rest.pop(0)) if op in ("sum", "sumall") else ""
    args = tuple([_read_expr(arg, depth + 1) for arg in rest])
    if op != "list":
        require(args and len(args) == len(ARGUMENTS.get(op, "")), f"malformed {op!r}")
    lists = [arg.op == "list" for arg in args]
    require(lists == [True, True, False] if op == "hyper" else not any(lists), "misplaced list")
    return Expr(op, args, name)


class _Reader:
    """Holds the table of terms. An entry refers to earlier entries by their positions."""

    def __init__(self, table: Any, parameters: tuple[str, ...]) -> None:
        self.table: list[Term] = []
        for entry in _list(table, "table of terms"):
            op, *rest = _list(entry, "term")
            if op in ("int", "bound"):
                (value,) = rest
                require(type(value) is int and (op == "int" or value >= 0), "malformed number")
                self.table.append(leaf(op, value))
            elif op in ("var", "param"):
                (name,) = rest
                require(op == "var" or name in parameters, "unknown parameter")
                self.table.append(leaf(op, _name(name)))
            else:
                self.table.append(make(op, *self.terms(rest)))

    def term(self, position: Any) -> Term:
        require(type(position) is int and 0 <= position < len(self.table), "no such term")
        return self.table[int(position)]

    def terms(self, positions: Any) -> tuple[Term, ...]:
        return tuple([self.term(position) for position in _list(positions, "list of terms")])

    def proof(self, data: Any) -> Proof:
        rule, args, parts, laws = _list(data, "proof", 4)
        return Proof(_name(rule), self.terms(args), self.proofs(parts), self.proofs(laws))

    def proofs(self, data: Any) -> tuple[Proof, ...]:
        return tuple([self.proof(part) for part in _list(data, "list of proofs")])

    def lemma(self, data: Any) -> Lemma:
        variables, facts, left, right, measure, proof = _list(data, "lemma", 6)
        names = tuple(map(_name, _list(variables, "list of variables")))
        right, measure = (None if part is None else self.term(part) for part in (right, measure))
        goal = Goal(names, self.terms(facts), self.term(left), right)
        return Lemma(goal, measure, self.proof(proof))


def _unique_fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(pairs)) == len(pairs), "a field appears twice")
    return dict(pairs)


def _check(data: Any) -> Theorem:
    require(type(data) is dict, "a certificate is a JSON object")
    known = type(data.get("format")) is int and data["format"] in FORMATS
    require(known, f"this checker reads the formats up to {FORMATS[-1]}")
    require(set(data) == set(FIELDS), "a certificate has exactly the fields " + ", ".join(FIELDS))
    require(type(data["name"]) is str and data["name"].isprintable(), "malformed name")
    left, right, *conditions = map(_read_expr, _list(data["identity"], "identity"))
    statement = Statement(left, right, tuple(conditions))
    require(all(e.op in NEGATION for e in statement.tests()), "malformed condition")
    require(data["format"] >= least_format(statement), "format 1 has no declarations")
    require(str(statement) == data["statement"], "the statement is not the one that is proved")
    meaning = Meaning(statement)
    reader, checker = _Reader(data["terms"], meaning.parameters), Checker()
    lemmas = [reader.lemma(lemma) for lemma in _list(data["lemmas"], "list of lemmas")]
    checked = tuple([(lemma, checker.add_lemma(lemma)) for lemma in lemmas])
    proofs = reader.proofs(data["duties"])
    require(len(proofs) == len(meaning.duties), "each divisor and support needs one proof")
    duties = [
        checker.check(meaning.duty_goal(duty), proof)
        for duty, proof in zip(meaning.duties, proofs, strict=False)
    ]
    proof = checker.check(meaning.goal, reader.proof(data["proof"]))
    return Theorem(data["name"], statement, meaning, checked, tuple(duties), proof)


@large_data()
def check_certificate(text: str | bytes) -> Theorem:
    """The theorem that the certificate proves. Raises Rejected otherwise."""
    require(len(text) <= MAX_FILE_BYTES, "the certificate is past the size limit")
    try:
        return _check(json.loads(text, parse_int=_integer, object_pairs_hook=_unique_fields))
    except RecursionError:
        raise Rejected("the certificate is circular, or nested past the limit") from None
    except (ValueError, TypeError, KeyError, IndexError, OverflowError) as error:
        raise Rejected(f"malformed certificate: {error}") from None
