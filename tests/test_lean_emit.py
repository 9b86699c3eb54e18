"""The emitted Lean, judged from its text alone. Only the last test needs Lean."""

import re
import shutil
from fractions import Fraction
from functools import cache
from pathlib import Path

import oracle
import pytest
from corpus import TRUE_FILES, names, proved, small_points
from lean_model.evaluation import Evaluator, opened
from lean_model.library import Environment, checked, support
from lean_model.syntax import LeanError, Parser, without_comments
from lean_model.terms import NAT, REAL
from lean_project import EXAMPLES, ROOT, expected_files, present_files

from certgen.checkers.lean import audit_file, verify
from certgen.emit import lean_replay as lean
from certgen.emit.lean.layout import indented, variable_name
from certgen.emit.names import module_name
from certgen.fill.lean.statement import read_statement
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_entries, parse_statement

ENTRIES = parse_entries(Path(__file__).with_name("lean_cases.wz").read_text("utf-8"))
CASES = {entry.name: entry.statement for entry in ENTRIES}
CORNERS = [("corner", name) for name in CASES]
FORBIDDEN = re.compile(
    r"\b(sorry|admit|axiom|native_decide|unsafe|simp|field_simp|implemented_by)\b"
)


@cache
def theorem_of(file, name):
    if file != "corner":
        return proved(file, name)
    verdict = settle(CASES[name], name)
    assert verdict.status == "proved", verdict.reason
    return verdict.theorem


@cache
def text_of(file, name):
    return lean.theorem_file(theorem_of(file, name), name)


def final_theorem(text):
    return text[text.rindex("\ntheorem ") + 1 :]


@pytest.mark.parametrize(("file", "name"), EXAMPLES + CORNERS)
def test_the_model_accepts_every_step(file, name):
    """Each application is typed, and each `ring`, `linear_combination` and `omega` is redone."""
    environment = checked(text_of(file, name))
    assert lean.theorem_name(name) in environment.declared


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r"(linear_combination .*) \+ ", r"\1 - "),
        (r"(abbreviate \(.*) \+ ", r"\1 - "),
        (r"\(_ : 0 ≤ n\)", "(_ : -1 ≤ n)"),
        (r"= \(2 : ℝ\) \^ n", "= (3 : ℝ) ^ n"),
        (r"range \(n \+ 1\)", "range n"),
    ],
)
def test_the_model_refuses_a_damaged_proof(old, new):
    damaged, count = re.subn(old, new, text_of("classics", "binomial_row"))
    assert count
    with pytest.raises(LeanError):
        checked(damaged)


@pytest.mark.parametrize(("file", "name"), names(*TRUE_FILES) + CORNERS)
def test_the_theorem_says_what_the_user_said(file, name):
    """By Lean's meaning: the same points are admitted, and each side has the same value."""
    statement, text = theorem_of(file, name).statement, text_of(file, name)
    assert not FORBIDDEN.search(without_comments(text))
    environment = Environment(support()).read(final_theorem(text))
    ((_, declaration),) = Parser(final_theorem(text)).declarations()
    variables, claim = opened(environment.types[lean.theorem_name(name)])
    named = {binder.name: x for binder, x in zip(declaration.binders, variables, strict=True)}
    for sort, group in zip((NAT, REAL), statement.variables(), strict=True):
        assert {x for x in variables if x.type is sort} == {named[variable_name(v)] for v in group}
    evaluator, admitted = Evaluator(environment.definitions), 0
    for point in small_points(statement, 3 if len(statement.variables()[0]) < 2 else 2):
        values = {named[variable_name(v)]: value for v, value in point.items()}
        is_admitted = all(oracle.holds(condition, point) for condition in statement.conditions)
        assert is_admitted == all(
            evaluator.value(x.type, values) for x in variables if x not in values
        )
        admitted += is_admitted
        for side, written in zip((statement.left, statement.right), claim.args[1:], strict=True):
            assert not is_admitted or evaluator.value(written, values) == oracle.value(side, point)
    assert admitted


@pytest.mark.parametrize(("file", "name"), EXAMPLES)
def test_the_reader_of_fill_reads_the_statement_back(file, name):
    statement = theorem_of(file, name).statement
    read = read_statement(final_theorem(text_of(file, name)))
    for point in small_points(statement, 3):
        is_admitted = all(oracle.holds(condition, point) for condition in statement.conditions)
        assert is_admitted == all(oracle.holds(condition, point) for condition in read.conditions)
        if is_admitted:
            assert oracle.value(read.left, point) == oracle.value(statement.left, point)
            assert oracle.value(read.right, point) == oracle.value(statement.right, point)


@pytest.mark.parametrize(
    ("file", "name", "expected"),
    [
        (
            "classics",
            "binomial_row",
            "∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) = (2 : ℝ) ^ n",
        ),
        ("classics", "even_entries", "(n : ℕ) (h_1 : 1 ≤ n) :"),
        ("classics", "even_entries", "= (2 : ℝ) ^ (n - 1) :="),
        ("classics", "weighted_row", "(2 : ℝ) ^ ((n : ℤ) - 1)"),  # n - 1 would be 0 at n = 0
        ("classics", "row_of_squares", "∑ᶠ (k : ℤ), Certgen.binom (n : ℝ) k ^ 2"),
        ("parameters", "binomial_theorem", "(n : ℕ) (x y : ℝ) :"),  # no hypothesis
        ("parameters", "geometric", "(h_1 : 1 - x ≠ 0)"),
        ("parameters", "vandermonde", "Ring.choose x k * Ring.choose y (n - k)"),
        ("corner", "ico", "∑ k ∈ Finset.Ico m n,"),
        ("corner", "neg_range", "∑ k ∈ Finset.Icc (-(n : ℤ)) (n : ℤ),"),
        ("corner", "hostile", "(v_fun : ℕ) (α S : ℝ)"),
    ],
)
def test_vocabulary(file, name, expected):
    assert expected in final_theorem(text_of(file, name))


def test_a_hypothesis_excludes_just_the_poles():
    text = final_theorem(text_of("parameters", "beta_integral"))
    environment = Environment(support()).read(text)
    (n, x, *hypotheses), _ = opened(environment.types["Identities.beta_integral"])
    evaluator = Evaluator(environment.definitions)
    excluded = [
        value
        for value in range(-6, 3)
        if not all(evaluator.value(h.type, {n: 3, x: Fraction(value)}) for h in hypotheses)
    ]
    assert excluded == [-3, -2, -1, 0]


@pytest.mark.parametrize(
    "name", ["binomial_row", "chu_vandermonde", "q_hockey_stick", "reed_dawson"]
)
def test_an_inline_proof_stands_inside_another(name):
    theorem = proved(next(file for file, other in EXAMPLES if other == name), name)
    tactic = indented(lean.inline_proof(theorem, "key").rstrip())
    checked(f"theorem mine (n : ℕ) (h : 2 ≤ n) : 1 ≤ n := by\n{tactic}\n  omega\n")


@pytest.mark.parametrize("name", ["a -/ b /- c", "end", "Finset", "x\\input{y} -- z", "α β"])
def test_a_hostile_name_stays_text(name):
    module = module_name(name)
    text = lean.theorem_file(settle(parse_statement("sum(1, k, 1, n) = n"), name).theorem, module)
    assert text.startswith(f"-- {name}: ")
    assert lean.theorem_name(module) in checked(text).declared


def test_variable_names_stay_apart():
    hostile = ["a", "a_", "a__", "_1", "k_1", "v_a_", "λ", "_3bb_", "fun", "é", "ℕ", "real", "h_1"]
    written = [variable_name(name) for name in hostile]
    assert len(set(written)) == len(hostile)
    assert all(re.fullmatch(r"a|k_1|v_[A-Za-z0-9_]+", name) for name in written)


def test_the_audit_states_the_theorem():
    audit = audit_file(proved("parameters", "geometric"), "geometric")
    checked(text_of("parameters", "geometric") + audit[: audit.index("#print")])
    with pytest.raises(LeanError, match="type mismatch"):
        checked(
            text_of("parameters", "geometric")
            + audit[: audit.index("#print")].replace("1 -", "2 -")
        )


def test_lean_out_is_current():
    expected, present = expected_files(), present_files()
    stale = [path for path in expected | present if expected.get(path) != present.get(path)]
    assert stale == [], "run: python tests/lean_project.py"


@pytest.mark.skipif(shutil.which("lake") is None, reason="no lake: the Lean has not been compiled")
def test_lake_accepts_lean_out():
    outcomes = verify(ROOT, {name: proved(file, name) for file, name in EXAMPLES})
    assert {
        name: outcome for name, outcome in outcomes.items() if outcome.result != "accepted"
    } == {}
