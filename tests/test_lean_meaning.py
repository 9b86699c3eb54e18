"""The Lean statement means what the input meant: Lean evaluates it, and agrees with the oracle."""

import json
import random
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

import oracle
import pytest
from corpus import GENERIC, TRUE_FILES, names, proved
from lean_tools import lean_output

from certgen.emit.claims import identity_claim
from certgen.emit.lean import certified
from certgen.emit.lean.certified import PREAMBLE, certified_file, proposition
from certgen.emit.lean.divisors import grounds
from certgen.kernel.statement import RELATIONS, Expr
from certgen.kernel.terms import compare, variable
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_entries, parse_expression

HERE = Path(__file__).parent


def entries(file):
    return {
        entry.name: entry.statement for entry in parse_entries((HERE / file).read_text("utf-8"))
    }


HARD_TO_STATE = entries("lean_statements.wz")
CORNERS = {
    name: statement
    for name, statement in (entries("lean_cases.wz") | HARD_TO_STATE).items()
    if not statement.declared("real")  # a field has no order
}
CASES = [*names(*TRUE_FILES), *[("corner", name) for name in CORNERS]]
POLES = [Fraction(value) for value in (-2, -1, 0, 1, 2, "1/2")]
WINDOW = range(-12, 13)  # as in lean_evaluation.lean
OPERATORS = {symbol: op for op, symbol in RELATIONS.items()}


@cache
def theorem(file, name):
    return settle(CORNERS[name], name).theorem if file == "corner" else proved(file, name)


@cache
def points(case):
    """Some that miss every pole, and for each parameter some that are likely to hit one."""
    meaning, choices = theorem(*case).meaning, random.Random(str(case))
    generic = dict(zip(meaning.parameters, GENERIC, strict=False))
    changes = [{}] * 12 + [{name: pole} for name in meaning.parameters for pole in POLES * 2]
    found = [
        {name: choices.randrange(-4 * (name in meaning.signed), 5) for name in meaning.integers}
        | generic
        | change
        for change in changes
    ]
    return list({str(point): point for point in found}.values())


def evaluated_by_lean(tasks):
    """For each proposition and each of its points: premises, both sides, further conclusions."""
    lines = [(HERE / "lean_evaluation.lean").read_text("utf-8"), PREAMBLE]
    for text, where in tasks:
        listed = "\n".join(" ".join(map(str, point.values())) for point in where)
        lines.append(f"#eval tabulate (evaluator% {text}) {json.dumps(listed)}")
    output = lean_output("\n".join(lines)).splitlines()
    assert [line for line in output if not line.startswith("[[")] == []
    return [json.loads(line) for line in output]


@pytest.fixture(scope="module")
def tables():
    tasks = [(proposition(theorem(*case)), points(case)) for case in CASES]
    return dict(zip(CASES, evaluated_by_lean(tasks), strict=True))


def condition(text):
    parity = re.fullmatch(r"(even|odd)\((.*)\)", text)
    if parity:
        return Expr(parity[1], (parse_expression(parity[2]),))
    left, symbol, right = split(text, f" ({'|'.join(OPERATORS)}) ")
    return Expr(OPERATORS[symbol], (parse_expression(left), parse_expression(right)))


def split(text, pattern):
    """Like re.split, outside brackets only."""
    parts, start = [], 0
    for match in re.finditer(pattern, text):
        if text.count("(", 0, match.start()) == text.count(")", 0, match.start()):
            parts += [text[start : match.start()], *match.groups()]
            start = match.end()
    return [*parts, text[start:]]


@cache
def reported(text):
    """A hypothesis of the report, as its guards and its conclusion."""
    claim, _, guards = text.replace(" has no zero divisor", " != 0").partition(" for ")
    listed = [guard for guard in split(guards, ", ") if guard and "every integer" not in guard]
    return [*map(condition, listed), condition(claim)]


def granted(conditions, point):
    """Whether the last condition holds wherever the others do, for all values of the indices."""
    try:
        first = oracle.holds(conditions[0], point)
    except KeyError as missing:
        return all(granted(conditions, {**point, missing.args[0]: k}) for k in WINDOW)
    except (oracle.Undefined, ZeroDivisionError):
        return False
    return first if len(conditions) == 1 else not first or granted(conditions[1:], point)


@pytest.mark.parametrize("case", CASES, ids=":".join)
def test_both_sides_have_the_values_that_the_input_has(tables, case):
    statement, compared = theorem(*case).statement, 0
    for point, (premises, left, right, more) in zip(points(case), tables[case], strict=True):
        if all(premises):
            assert Fraction(left) == oracle.value(statement.left, point), point
            assert Fraction(right) == oracle.value(statement.right, point), point
            assert all(more), point
            compared += 1
    assert compared


@pytest.mark.parametrize("case", CASES, ids=":".join)
def test_the_premises_are_the_conditions_and_the_reported_hypotheses(tables, case):
    found = theorem(*case)
    stated = [[e] for e in found.statement.conditions if e not in found.meaning.unused]
    stated += map(reported, found.meaning.hypotheses())
    for point, (premises, *_) in zip(points(case), tables[case], strict=True):
        assert len(premises) <= len(stated)
        assert all(premises) == all(granted(premise, point) for premise in stated), point


def test_the_points_reach_the_poles(tables):
    assuming = [case for case in CASES if theorem(*case).meaning.hypotheses()]
    missed = {case[1] for case in assuming if all(all(row[0]) for row in tables[case])}
    assert missed == {"qfloor", "qtri", "qcube"}  # these assume q != 0 for exponents never < 0


def test_a_sum_over_all_integers_claims_its_support():
    """With one term too few inside the bounds, the claim about what lies above them fails."""
    text = proposition(theorem("corner", "all_both"))
    short = text.replace("k > n", "k ≥ n")
    whole, cut = evaluated_by_lean([(text, [{"n": 3}]), (short, [{"n": 3}])])
    assert whole == [[[], "8", "8", [True, True]]]
    assert cut == [[[], "8", "8", [True, False]]]


@pytest.mark.parametrize("name", HARD_TO_STATE)
def test_lean_accepts_a_theorem_that_is_hard_to_state(name):
    text = certified_file(theorem("corner", name), name)
    used = lean_output(f"{text}#print axioms Certified.{name}")
    assert used.split("axioms: ")[-1].strip() == "[propext, Classical.choice, Quot.sound]", used
    assert "error" not in used


def narrowed(hypothesis):
    return replace(hypothesis, guards=(*hypothesis.guards, compare(variable("n"), "ge", 1)))


@pytest.mark.parametrize(
    ("name", "weaken"),
    [
        ("sibling_sums", lambda hypotheses: ()),
        ("sibling_sums", lambda hypotheses: tuple(map(narrowed, hypotheses))),
        ("over_qfac", lambda hypotheses: hypotheses[:1]),
        ("product_base", lambda hypotheses: tuple(map(narrowed, hypotheses))),
    ],
)
def test_lean_rejects_a_theorem_that_assumes_too_little(monkeypatch, name, weaken):
    found = theorem("corner", name)
    honest = identity_claim(found)
    forged = replace(honest, hypotheses=weaken(honest.hypotheses))
    monkeypatch.setattr(certified, "identity_claim", lambda _: forged)
    monkeypatch.setattr(certified, "grounds", lambda table, _: grounds(table, honest))
    assert "the checker rejects" in lean_output(certified_file(found, name))


@pytest.mark.parametrize(
    ("true", "false"),
    [("= 2 ^", "= 3 ^"), ("k > n", "k ≥ n"), ("(n : Nat)", "(n : Int)")],
)
def test_lean_rejects_a_statement_that_is_not_that_of_the_data(true, false):
    comments, _, code = certified_file(theorem("corner", "all_poles"), "a").partition("theorem C")
    assert true in code
    assert "ype mismatch" in lean_output(f"{comments}theorem C{code.replace(true, false)}")
