"""The Lean that `fill` writes: its names, and its shape in the model of Lean. None is compiled.

The model has no ℚ, no implicit casts and no `linarith`. So each statement is written out again
with its casts, and the steps by `linarith` are assumed; Coq checks those steps of the same bridge.
"""

import re
from functools import cache
from pathlib import Path

import pytest
from lean_model.library import Environment, mathlib, support
from lean_model.syntax import LeanError, tokens

from certgen.emit.lean_replay import inline_proof
from certgen.fill.core.plan import plan_for, readings
from certgen.fill.core.writing import bridge_library
from certgen.fill.lean import writer as lean_writer
from certgen.fill.lean.layout import without_comments
from certgen.fill.lean.library import DEFINITIONS, FUNCTIONS, SCALAR_EQUATIONS
from certgen.fill.lean.reader import read_claim
from certgen.fill.lean.scan import find_theorems
from certgen.fill.lean.types import SYMBOLS
from certgen.prover.settle import settle

HERE = Path(__file__).parent
LIBRARY = without_comments(bridge_library(".lean"))
DECLARATIONS = {
    text.split()[1]: text
    for text in re.findall(r"^(?:theorem|def) .*?(?=^\S)", LIBRARY, re.MULTILINE | re.DOTALL)
}
LISTED = set(re.sub("#.*", "", (HERE / "fill_mathlib.txt").read_text("utf-8")).split())
KEYWORDS = """theorem def by fun at Prop Type exact have intro obtain refine rewrite rw unfold
    induction with zero succ ih mpr by_cases omega ring linarith linear_combination"""
FOR_THE_MODEL = """
def Nat.succ (n : ℕ) : ℕ := n + 1
def Nat.floor (x : ℝ) : ℕ
def Int.floor (x : ℝ) : ℤ
def catalan (n : ℕ) : ℕ
def Finset.Iic (n : ℕ) : Finset ℕ
theorem assumed {P : Prop} : P
"""
EXAMPLES = find_theorems((HERE.parent / "examples/fill/Sums.lean").read_text("utf-8"))


def test_the_library_uses_only_listed_names():
    known = {*LISTED, *mathlib().types, *KEYWORDS.split(), *DECLARATIONS}
    known |= {name.removeprefix("Certgen.") for name in support().types}
    for name, text in DECLARATIONS.items():
        binders = re.findall(r"[({]([\w ]+) :|(?:have|fun|intro|by_cases|∑|∏|∀) ([\w ]+)", text)
        patterns = re.findall(r"obtain (.*) :=()", text)
        local = set(re.findall(r"\w+", " ".join(map(" ".join, binders + patterns))))
        words = {re.sub(r"\.mpr?$", "", t.text) for t in tokens(text) if t.text[0].isalpha()}
        assert words - known - local - {"ℚ"} == set(), name


def test_the_proofs_use_only_listed_names():
    written = {name for names in lean_writer.FOR_OMEGA.values() for name in names}
    written |= {*SCALAR_EQUATIONS, "Finset.sum_product"}
    written |= {*DEFINITIONS, *(f.equation for f in FUNCTIONS.values() if f.equation)}
    assert written <= LISTED | set(mathlib().types)


def test_no_lemma_hides_one_of_the_support_library():
    assert [name for name in DECLARATIONS if f"Certgen.{name}" in support().types] == []


@cache
def model():
    """The declarations that the model can state, and which of their proofs it cannot read."""
    environment = Environment(support()).read(FOR_THE_MODEL)
    for text in DECLARATIONS.values():
        for attempt in (text, text.partition(":=")[0]):
            try:
                if not set("ℚ∣") & set(attempt):
                    environment.read("namespace Certgen.Fill\n" + attempt)
                    break
            except (LeanError, KeyError):
                continue
    return environment


def test_the_model_accepts_each_proof_that_needs_only_its_lemmas():
    # It has these at one type only, and does not compute casts.
    beyond = ("Finset.mem_Ico", "mul_comm", "mul_pos", "pow_pos", "exact rfl")
    checked = 0
    for name, text in DECLARATIONS.items():
        words = {token.text.removesuffix(".mpr") for token in tokens(text)}
        plain = not words & LISTED and not any(word in text for word in beyond)
        if plain and f"Certgen.Fill.{name}" in model().declared:
            model().check_proof(f"Certgen.Fill.{name}")
            checked += 1
    assert checked >= 70


SIGNS = {
    "add": "+", "sub": "-", "mul": "*", "div": "/", "mod": "%", "pow": "^", "eq": "=", "ne": "≠",
    "lt": "<", "le": "≤", "and": "∧", "implies": "→",
}  # fmt: skip
CALLS = {
    "choose": "Nat.choose", "ring_choose": "Ring.choose", "factorial": "Nat.factorial",
    "catalan": "catalan",
}  # fmt: skip


def explicit(node):
    """The term with all of its types and casts written out."""
    args, own = [explicit(arg) for arg in node.args], SYMBOLS[node.type]
    if node.op in ("num", "var"):
        return node.name or f"({node.value} : {own})"
    if node.op in ("sum", "prod"):
        form, ends = node.form[4:], [explicit(written_end(end, node)) for end in node.args[1:]]
        domain = " ".join(ends if form in ("Icc", "Ico") else ends[1:])
        return (
            f"({'∑' if node.op == 'sum' else '∏'} {node.name} ∈ Finset.{form} {domain}, {args[0]})"
        )
    if node.op in SIGNS:
        return f"({args[0]} {SIGNS[node.op]} {args[1]})"
    forms = {
        "cast": "({0} : " + own + ")", "neg": "(-{0})", "succ": "({0} + 1)", "gt": "({1} < {0})",
        "ge": "({1} ≤ {0})", "even": "({0} % 2 = 0)", "odd": "({0} % 2 = 1)",
        "if": "(if {0} then {1} else {2})", "forall": f"(∀ {node.name} : ℕ, {{0}})",
    }  # fmt: skip
    if node.op in forms:
        return forms[node.op].format(*args)
    return f"({CALLS[node.form]} {' '.join(args)})"


def written_end(end, total):
    if end.op == "sub" and total.form[4:] in ("range", "Ico"):
        end = end.args[0]
    return end.args[0] if end.op == "cast" and total.form.startswith("nat") else end


def bridge_in_model(theorem):
    claim = read_claim(theorem)
    equation = claim.equations[0]
    plan = plan_for(claim, equation, set(claim.introduced), readings(equation)[0])
    have = inline_proof(settle(plan.statement, "t").theorem, "identity")
    binders = [f"({name} : {SYMBOLS[type_]})" for name, type_ in claim.variables.items()]
    binders += [f"({h.name} : {explicit(h.proposition)})" for h in claim.hypotheses]
    binders.append(f"({have[len('have ') : have.index(':= by')]})")
    proof = lean_writer.bridge(plan, None).replace("\n", "\n  ")
    proof = re.sub(r"\(try (.*?)\)", r"\1", proof)
    proof = re.sub(r"(nonzero_mul\s+)\(by norm_num \[.*?\]\)", r"\1assumed", proof)
    proof = re.sub(r"\(by linarith \[.*?\]\)|push_cast \S+ at [^<]*<;> n?linarith", "@@", proof)
    proof = re.sub(r"(;\s+)@@", r"\1exact assumed", proof).replace("@@", "assumed")
    proof = re.sub(r"by norm_num (\[.*?\])", r"by push_cast \1 <;> ring", proof)
    return f"theorem t {' '.join(binders)} :\n    {explicit(equation)} := by\n  {proof}\n"


class Trying(Environment):
    """The bridge only tries `push_cast`."""

    def do_push_cast(self, context, claim, lemmas):
        try:
            return super().do_push_cast(context, claim, lemmas)
        except LeanError:
            return [(context, claim)]


def accepted(text):
    Trying(model()).read(text).check_proof("t")


# These need ℚ, divisibility, or a set that the model does not have.
BEYOND_THE_MODEL = """partial_fractions geometric_small vandermonde harmonic_sum by_factorials
    catalan_by_division positive_naturals"""


@pytest.mark.parametrize(
    "theorem",
    [theorem for theorem in EXAMPLES if theorem.name not in BEYOND_THE_MODEL.split()],
    ids=lambda theorem: theorem.name,
)
def test_the_model_accepts_the_bridge(theorem):
    accepted(bridge_in_model(theorem))


@pytest.mark.parametrize(
    "text",
    [
        "(a b : ℤ) (h : a ≤ b) : 2 * ∑ k ∈ Finset.Icc a b, k = (a + b) * (b - a + 1)",
        "(n : ℕ) (h : (0 : ℝ) < n) : (∑ k ∈ Finset.range n, (2 * k + 1 : ℝ)) / n = n",
        "(n : ℕ) (h : (n : ℝ) ≠ 0) : (∑ k ∈ Finset.range n, (2 * k + 1 : ℝ)) / n = n",
        "(n : ℕ) : ∑ k ∈ Finset.range (n + 1), 1 / (k ^ 2 + k : ℝ) = n / (n + 1)",
        "(p q : ℝ) (h : p + q = 1) : p ^ 2 - q ^ 2 = p - q",
        "(x : ℝ) (h : x ≠ 0) (g : x ≠ 1) : 1 / (1 - 1 / x) = x / (x - 1)",
    ],
)
def test_the_model_accepts_what_hypotheses_give(text):
    accepted(bridge_in_model(find_theorems(f"theorem t {text} := sorry")[0]))


def test_the_model_refuses_a_bridge_to_another_statement():
    with pytest.raises(LeanError, match="omega fails"):
        accepted(bridge_in_model(EXAMPLES[0]).replace("(2 : ℕ) ^", "(3 : ℕ) ^"))
