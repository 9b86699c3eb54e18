"""Reads the certificate of a statement with series, which is a list of steps, and checks each."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from certgen.kernel.certificate import (
    PROOF_FIELDS,
    Theorem,
    check_case,
    check_finite,
    checked_json,
    json_list,
    read_expr,
    read_name,
    read_statement,
)
from certgen.kernel.expansion import expanded, written
from certgen.kernel.limits import Unsupported, require
from certgen.kernel.meaning import Meaning
from certgen.kernel.series.domain import Advice, Domain
from certgen.kernel.series.formulas import (
    ANALYTIC,
    apply,
    changed,
    is_series,
    names_of,
    put,
    regular,
    regular_part,
    surface,
    unfolded,
)
from certgen.kernel.series.passages import (
    Conclusion,
    Part,
    Premise,
    by_contraction,
    by_domination,
    by_euler,
    by_induction,
    by_ratio,
    by_table,
    by_telescoping,
    finite_part,
)
from certgen.kernel.statement import Definition, Expr, Statement, nodes

SERIES_FUNCTIONS = {**ANALYTIC, "infinity": 0, "hyper": 3}
SERIES_FIELDS = {"format", "name", "statement", "identity", "steps"}
# The fields of each rule: an expression (e), a name (n), a truth value (b), a premise (p), a
# multiple of one (m) or a part of a sum (s). Each star makes a list of that.
PASSAGES: dict[str, tuple[Callable[..., Any], str]] = {
    "table": (by_table, "left:e right:e"),
    "algebra": (finite_part, "left:e right:e multiples:*m rewrites:*p"),
    "induction": (
        by_induction,
        "left:e right:e index:n start:e coefficients:*e recurrence:p bases:*p",
    ),
    "telescoping": (by_telescoping, "index:n parts:*s antidifference:e difference:p limits:*p"),
    "ratio": (
        by_ratio,
        "index:n weight:e term:e rate:e above:*e below:*e ratio:p bounded:*p edge:b summed:b",
    ),
    "contraction": (by_contraction, "index:n term:e coefficients:*e sizes:*e recurrence:p"),
    "euler": (by_euler, "index:n above:*e below:*e"),
    "domination": (
        by_domination,
        "index:n series:e limit:e above:**e below:**e decay:e convergence:p equations:*p",
    ),
}


@dataclass(frozen=True)
class Passage:
    """A checked step. That of "algebra" has its finite theorem, and what was hidden from that."""

    rule: str
    conditions: tuple[Expr, ...]
    fields: dict[str, Any]
    conclusion: Conclusion
    finite: Theorem | None = None
    hidden: dict[Expr, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SeriesTheorem:
    """A statement about real numbers, which is the conclusion of the last step."""

    name: str
    statement: Statement
    steps: tuple[Passage, ...]

    def assumed(self) -> list[Expr]:
        """Beyond its conditions: that certain of its own divisors are not 0."""
        given = stated_conditions(self.statement)
        return [e for e in self.steps[-1].conclusion.conditions if e not in given]

    def hypotheses(self) -> list[str]:
        reals = set(self.statement.variables()[1])
        tests = [e for e in self.statement.tests() if names_of(e) & reals] + self.assumed()
        j = "j"
        while j in names_of(*tests):
            j += "_"
        spelled = (e if (u := regular_part(e)) is None else apply("add", u, j) for e in tests)
        return [f"{e} != 0 for {j} >= 0" if e.op == "add" else str(e) for e in spelled]


def check_passage(
    rule: str,
    conditions: tuple[Expr, ...],
    fields: dict[str, Any],
    advice: Advice,
    finite_proof: Callable[[Statement], Any],
) -> Passage:
    domain = Domain(conditions, advice)
    outcome = PASSAGES[rule][0](domain, **fields)
    if rule != "algebra":
        return Passage(rule, conditions, fields, outcome)
    proof = finite_proof(outcome)
    require(type(proof) is dict and set(proof) == set(PROOF_FIELDS), "malformed proof")
    theorem = check_case("", outcome, Meaning(outcome), proof)
    domain.discharge([duty for duty in theorem.meaning.duties if duty.kind == "hypothesis"])
    conclusion = Conclusion(fields["left"], fields["right"], conditions)
    return Passage(rule, conditions, fields, conclusion, theorem, domain.hidden)


class _PassageReader:
    def __init__(self, definitions: dict[str, Definition]) -> None:
        self.definitions, self.steps = definitions, list[Passage]()

    def read(self, data: Any, kind: str) -> Any:
        if kind[0] == "*":
            return tuple([self.read(item, kind[1:]) for item in json_list(data, "step")])
        if kind == "e":
            e = read_expr(data, self.definitions, SERIES_FUNCTIONS)
            require(all(part.definition for part in nodes(e) if part.op == "call"), "unknown call")
            return e
        if kind == "p":
            position, values = data
            require(type(position) is int and 0 <= position < len(self.steps), "no such step")
            given = {read_name(name): self.read(e, "e") for name, e in dict(values).items()}
            return Premise(position, self.steps[position].conclusion, given)
        if kind == "m":
            return self.read(data[0], "e"), self.read(data[1], "p")
        if kind == "s":
            c, series, group, head, premise = data
            require(type(group) is int and type(head) is int, "malformed part")
            convergence = None if premise is None else self.read(premise, "p")
            return Part(self.read(c, "e"), self.read(series, "e"), group, head, convergence)
        require(kind == "n" or type(data) is bool, "malformed step")
        return read_name(data) if kind == "n" else data

    def add(self, data: Any) -> None:
        kinds = dict(entry.split(":") for entry in PASSAGES[data["rule"]][1].split())
        fields = {name: self.read(data[name], kind) for name, kind in kinds.items()}
        hints, hidden = json_list(data["hints"], "hints"), set(self.read(data["hidden"], "*e"))
        advice = Advice(lambda *_: hints.pop(0), hidden.__contains__)
        conditions = self.read(data["conditions"], "*e")
        step = check_passage(data["rule"], conditions, fields, advice, lambda _: data["proof"])
        self.steps.append(step)


def stated_conditions(statement: Statement) -> tuple[Expr, ...]:
    """Its conditions, with every variable declared. The parameters are real."""
    integers, parameters = statement.variables()
    signed = statement.declared("integer")
    kinds = [apply("integer" if name in signed else "natural", name) for name in integers]
    return (*kinds, *[apply("real", name) for name in parameters], *statement.tests())


def own_hypotheses(e: Expr) -> Iterator[Expr]:
    """Conditions that hold wherever the expression has a value."""
    for part in surface(e):
        if part.op == "outside" and part.name == "gamma":
            yield regular(part.args[0])
        yield from (apply("ne", divisor, 0) for divisor in _divisors(part))
        inner = surface(part.args[0]) if is_series(part) else ()
        for divisor in (divisor for piece in inner for divisor in _divisors(piece)):
            k, is_rising = part.name, divisor.op == "pochhammer"
            if k not in names_of(divisor):
                yield apply("ne", divisor, 0)
            elif (
                is_rising and k not in names_of(divisor.args[0]) and _slope(divisor.args[1], k) > 0
            ):
                yield regular(divisor.args[0])
            elif slope := _slope(divisor, k):
                first = apply("div", put(divisor, {k: part.args[1]}), slope)
                with suppress(Unsupported):
                    first = written(expanded(Meaning(Statement(first, first)).left, first))
                yield regular(first)


def _divisors(e: Expr) -> Iterator[Expr]:
    pending = [e.args[1]] if e.op == "div" else []
    while pending:
        factor = pending.pop()
        is_power = factor.op == "pow" and factor.args[1].op == "num" and factor.args[1].value > 0
        if factor.op in ("mul", "neg") or is_power:
            pending += factor.args[: 1 if is_power else 2]
        else:
            yield factor


def _slope(e: Expr, k: str) -> int:
    """The c of c*k + d, where k stands once and c is a literal. Otherwise 0."""
    moving = [i for i, arg in enumerate(e.args) if k in names_of(arg)]
    if len(moving) != 1:
        return int(e.op == "var" and e.name == k)
    sign = -1 if e.op == "neg" or (e.op == "sub" and moving == [1]) else 1
    scale = e.args[1 - moving[0]].value if e.op == "mul" else int(e.op in ("add", "sub", "neg"))
    return sign * scale * _slope(e.args[moving[0]], k)


def _check_series(data: Any) -> SeriesTheorem:
    require(set(data) - {"definitions"} == SERIES_FIELDS, "a field is missing or unknown")
    statement, definitions = read_statement(data, SERIES_FUNCTIONS)
    require(not definitions.keys() & SERIES_FUNCTIONS.keys(), "a function is defined anew")
    kinds = tuple(e for e in statement.conditions if e not in statement.tests())
    Meaning(Statement(Expr("num"), Expr("num"), kinds))  # it rejects a malformed declaration
    reader = _PassageReader(definitions)
    for step in json_list(data["steps"], "list of steps"):
        reader.add(step)
    theorem, last = SeriesTheorem(data["name"], statement, tuple(reader.steps)), reader.steps[-1]
    left, right = changed(statement.left, unfolded), changed(statement.right, unfolded)
    is_same = last.conclusion == Conclusion(left, right, last.conclusion.conditions)
    require(is_same, "the last step is not the statement")
    reals, own = set(statement.variables()[1]), set(own_hypotheses(apply("sub", left, right)))
    is_own = all(e in own and names_of(e) & reals for e in theorem.assumed())
    require(is_own, "the last step assumes more than the statement")
    return theorem


AnyTheorem = Theorem | SeriesTheorem


def check_any(text: str | bytes) -> AnyTheorem:
    """The theorem that the certificate proves, with series or without. Raises Rejected."""
    return checked_json(text, lambda d: _check_series(d) if "steps" in d else check_finite(d))
