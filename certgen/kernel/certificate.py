"""Reads a certificate, which is JSON data and never code, and checks all of it."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, TypeVar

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
from certgen.kernel.meaning import Meaning, cases
from certgen.kernel.rules import Checker, Lemma, Proof, Step
from certgen.kernel.statement import (
    ARGUMENTS,
    DECLARATIONS,
    REAL_FUNCTIONS,
    Definition,
    Expr,
    Statement,
    is_name,
    nodes,
)
from certgen.kernel.terms import POSITIVE, Term, leaf, make

FORMATS = (1, 2)
PROOF_FIELDS = ("terms", "lemmas", "duties", "proof")
FIELDS = ("format", "name", "statement", "identity", *PROOF_FIELDS)
OPTIONAL_FIELDS = {"definitions", "cases"}  # of format 2
Checked = TypeVar("Checked")


@dataclass(frozen=True)
class Theorem:
    """A statement whose certificate has been accepted, with the checked steps of each proof."""

    name: str
    statement: Statement
    meaning: Meaning
    lemmas: tuple[tuple[Lemma, Step], ...]
    duties: tuple[Step, ...]  # in the order of meaning.duties
    proof: Step
    cases: tuple[Theorem, ...] = ()  # if it is proved by cases: all, of which this is the last

    def hypotheses(self) -> list[str]:
        texts = [text for case in self.cases or (self,) for text in case.meaning.hypotheses()]
        return list(dict.fromkeys(texts))


def least_format(statement: Statement) -> int:
    parts = nodes(statement.left, statement.right, *statement.conditions)
    return 2 if any(e.op in ("call", "outside", *DECLARATIONS) for e in parts) else 1


def _integer(digits: str) -> int:
    """Converting takes quadratic time, so the length is looked at first."""
    require(len(digits) < MAX_NUMBER_DIGITS, "a number is past the size limit")
    return int(digits)


def json_list(data: Any, what: str, length: int | None = None) -> list[Any]:
    require(type(data) is list and length in (None, len(data)), f"malformed {what}")
    return list(data)


def read_name(data: Any) -> str:
    require(type(data) is str and is_name(data), "malformed name of a variable or rule")
    return str(data)


def read_expr(
    data: Any, known: dict[str, Definition], arity: dict[str, int] = REAL_FUNCTIONS, depth: int = 0
) -> Expr:
    require(depth <= MAX_NESTING, "the statement is nested past the limit")
    if type(data) is int:
        require(data >= 0, "a literal in a statement cannot be negative")
        return Expr("num", value=data)
    if type(data) is str:
        return Expr("var", name=read_name(data))
    op, *rest = json_list(data, "expression")
    name = rest.pop(0) if op in ("sum", "sumall", "call", "outside") else ""
    args = tuple([read_expr(arg, known, arity, depth + 1) for arg in rest])
    if op in ("sum", "sumall", "call"):
        read_name(name)
    if op == "outside":
        is_product = name == "product" and len(args) == 4 and args[1].op == "var"
        require(is_product or arity.get(name) == len(args), "unknown function")
    elif op == "call":
        require(name not in known or len(args) == len(known[name].kinds), "malformed call")
    elif op != "list":
        require(args and len(args) == len(ARGUMENTS.get(op, "")), f"malformed {op!r}")
    lists = [arg.op == "list" for arg in args]
    is_hyper = (name if op == "outside" else op) == "hyper"
    require(lists == [True, True, False] if is_hyper else not any(lists), "misplaced list")
    return Expr(op, args, name, definition=known.get(name) if op == "call" else None)


def _read_definitions(data: Any) -> dict[str, Definition]:
    known: dict[str, Definition] = {}
    for entry in json_list(data, "list of definitions"):
        name, variables, kinds, first, step, back = json_list(entry, "definition", 6)
        require(read_name(name) not in known, "a name is defined twice")
        require(type(kinds) is str, "malformed definition")
        names = tuple(map(read_name, json_list(variables, "list of variables")))
        values = tuple([read_expr(e, known) for e in json_list(first, "list of first values")])
        step, back = read_expr(step, known), None if back is None else read_expr(back, known)
        known[name] = Definition(name, names, kinds, values, step, back)
    return known


class _Reader:
    """Holds the table of terms. An entry refers to earlier entries by their positions."""

    def __init__(self, table: Any, meaning: Meaning, parameters: tuple[str, ...]) -> None:
        self.table: list[Term] = []
        for entry in json_list(table, "table of terms"):
            op, *rest = json_list(entry, "term")
            if op in ("int", "bound", "sequence"):
                (value,) = rest
                require(type(value) is int and (op == "int" or value >= 0), "malformed number")
                self.table.append(leaf(op, meaning.sequences[value] if op == "sequence" else value))
            elif op in ("var", "param"):
                (name,) = rest
                require(op == "var" or name in parameters, "unknown parameter")
                self.table.append(leaf(op, name if op == "param" else read_name(name)))
            else:
                self.table.append(POSITIVE if op == "positive" else make(op, *self.terms(rest)))

    def term(self, position: Any) -> Term:
        require(type(position) is int and 0 <= position < len(self.table), "no such term")
        return self.table[int(position)]

    def terms(self, positions: Any) -> tuple[Term, ...]:
        return tuple([self.term(position) for position in json_list(positions, "list of terms")])

    def proof(self, data: Any) -> Proof:
        rule, args, parts, laws = json_list(data, "proof", 4)
        return Proof(read_name(rule), self.terms(args), self.proofs(parts), self.proofs(laws))

    def proofs(self, data: Any) -> tuple[Proof, ...]:
        return tuple([self.proof(part) for part in json_list(data, "list of proofs")])

    def lemma(self, data: Any) -> Lemma:
        variables, facts, left, right, measure, proof = data[:6]
        names = tuple(map(read_name, json_list(variables, "list of variables")))
        right, measure = (None if part is None else self.term(part) for part in (right, measure))
        goal = Goal(names, self.terms(facts), self.term(left), right)
        return Lemma(goal, measure, self.proof(proof), _values(data))


def _values(lemma: Any) -> tuple[str, ...]:
    require(len(json_list(lemma, "lemma")) in (6, 7), "malformed lemma")
    return tuple([read_name(x) for names in lemma[6:] for x in json_list(names, "list of values")])


def _unique_fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(pairs)) == len(pairs), "a field appears twice")
    return dict(pairs)


def read_statement(data: Any, arity: dict[str, int]) -> tuple[Statement, dict[str, Definition]]:
    require(type(data["name"]) is str and data["name"].isprintable(), "malformed name")
    defined = _read_definitions(data.get("definitions", []))
    trees = json_list(data["identity"], "identity")
    left, right, *conditions = (read_expr(e, defined, arity) for e in trees)
    statement = Statement(left, right, tuple(conditions))
    require(all(e.op in NEGATION for e in statement.tests()), "malformed condition")
    require(data["format"] >= least_format(statement), "format 1 has no declarations or calls")
    require(str(statement) == data["statement"], "the statement is not the one that is proved")
    return statement, defined


def check_finite(data: Any) -> Theorem:
    fields = set(data) - (OPTIONAL_FIELDS if data["format"] > 1 else set())
    require(fields == set(FIELDS), "a certificate has exactly the fields " + ", ".join(FIELDS))
    statement, _ = read_statement(data, REAL_FUNCTIONS)
    if "cases" not in data:
        return check_case(data["name"], statement, Meaning(statement), data)
    meanings, earlier = cases(statement), json_list(data["cases"], "list of cases")
    require(len(meanings) == len(earlier) + 1, "each case needs one proof")
    require(all(type(c) is dict and set(c) == set(PROOF_FIELDS) for c in earlier), "malformed case")
    parts = zip(meanings, [*earlier, data], strict=False)
    theorems = tuple([check_case(data["name"], statement, *part) for part in parts])
    return replace(theorems[-1], cases=theorems)


def check_case(name: str, statement: Statement, meaning: Meaning, data: Any) -> Theorem:
    listed = json_list(data["lemmas"], "list of lemmas")
    parameters = (*meaning.parameters, *[x for lemma in listed for x in _values(lemma)])
    reader, checker = _Reader(data["terms"], meaning, parameters), Checker()
    lemmas = [reader.lemma(lemma) for lemma in listed]
    checked = tuple([(lemma, checker.add_lemma(lemma)) for lemma in lemmas])
    proofs = reader.proofs(data["duties"])
    require(len(proofs) == len(meaning.duties), "each divisor and support needs one proof")
    duties = [
        checker.check(meaning.duty_goal(duty), proof)
        for duty, proof in zip(meaning.duties, proofs, strict=False)
    ]
    proof = checker.check(meaning.goal, reader.proof(data["proof"]))
    return Theorem(name, statement, meaning, checked, tuple(duties), proof)


def checked_json(text: str | bytes, check: Callable[[Any], Checked]) -> Checked:
    require(len(text) <= MAX_FILE_BYTES, "the certificate is past the size limit")
    try:
        with large_data():
            data = json.loads(text, parse_int=_integer, object_pairs_hook=_unique_fields)
            require(type(data) is dict, "a certificate is a JSON object")
            known = type(data.get("format")) is int and data["format"] in FORMATS
            require(known, f"this checker reads the formats up to {FORMATS[-1]}")
            return check(data)
    except RecursionError:
        raise Rejected("the certificate is circular, or nested past the limit") from None
    except (ValueError, TypeError, KeyError, IndexError, OverflowError) as error:
        raise Rejected(f"malformed certificate: {error}") from None


def check_certificate(text: str | bytes) -> Theorem:
    """The theorem that a certificate with no series proves. Raises Rejected otherwise."""
    return checked_json(text, check_finite)
