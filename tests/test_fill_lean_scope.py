"""A Lean name, definition or section variable means what it does where it was declared."""

import pytest

from certgen import fill_theorems
from certgen.fill.lean.scan import find_theorems

ALTERNATING = "theorem t : ∑ k ∈ range (n + 1), (-1 : ℤ) ^ k * n.choose k = 0"
PREDECESSOR = "n - 1 + 1 = n"
OLD = "namespace Old\ndef S (n : ℕ) := 2 * n\nend Old\n"
NEW, IS_NEW = "def S (n : ℕ) := n\n", "theorem t (n : ℕ) : S n = n"
FACTORIAL = "theorem t (n : ℕ) : (n + 1)! = (n + 1) * n !"


def check(text, expected):
    """`expected` is a status, or else a part of the reason for `unknown`."""
    source = f"import Mathlib\nopen Finset Nat\n{text} := by sorry\n"
    (outcome,) = fill_theorems(source, "lean").outcomes
    if expected in ("proved", "refuted"):
        assert outcome.status == expected, outcome.reason
    else:
        assert outcome.status == "unknown"
        assert expected in outcome.reason


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("let m := n / 2; (m : ℝ) * 2 = n", "refuted"),
        ("let m : ℝ := n / 2; m * 2 = n", "proved"),
        ("let m := n - 1; (m : ℤ) = ((n - 1 : ℕ) : ℤ)", "proved"),
        ("let f := fun k : ℕ => k / 2; (f n : ℝ) * 2 = n", "refuted"),
        ("((fun k : ℕ => k / 2) n : ℝ) * 2 = n", "refuted"),
        ("let f := fun k => (k : ℝ) / 2; f (n - 1) * 2 = n - 1", "proved"),
        ("let f := fun k => 2 * k + 1; ∑ k ∈ range n, f k = n ^ 2", "proved"),
        ("let c := 7 / 2; ∑ _k ∈ range c, (1 : ℝ) = c", "proved"),
        ("let p := n + n = 2 * n; p", "proved"),
        ("((· / 2) n : ℝ) * 2 = n", "is not certain"),
    ],
)
def test_a_let_or_fun_has_its_type_where_it_stands(statement, expected):
    check(f"theorem t (n : ℕ) : {statement}", expected)


@pytest.mark.parametrize(
    ("definition", "expected"),
    [
        ("def half (x) := (x : ℝ) / 2", "proved"),
        ("def half := fun x => (x : ℝ) / 2", "proved"),
        ("def half (x) := x / 2", "refuted"),
        ("def half (x) : ℝ := x / 2", "each parameter needs a type"),
    ],
)
def test_an_untyped_parameter_has_the_type_that_the_body_gives_it(definition, expected):
    check(f"{definition}\ntheorem t (n : ℕ) : (2 : ℝ) * half (n - 1) = n - 1", expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("∀ n, S n = ∑ k ∈ range n, 1 / ((k + 1) * (k + 2))", "refuted"),
        ("∀ n, S n = ∑ k ∈ range n, (1 : ℝ) / ((k + 1) * (k + 2))", "proved"),
        ("∀ n : ℕ, S n = n / (n + 1)", "proved"),
        ("S = fun n : ℕ => (n : ℝ) / (n + 1)", "proved"),
        ("S = fun n => ∑ k ∈ range n, 1 / ((k + 1) * (k + 2))", "another type"),
        ("∀ n, S n = (n : ℂ) / (n + 1)", "another type"),
        ("∀ n : ℕ+, S n = n / (n + 1)", "only for `n : ℕ+`"),
        ("∀ n : Fin 3, S n = n / (n + 1)", "only for `n : Fin 3`"),
    ],
)
def test_a_hypothesis_that_defines_a_function(formula, expected):
    check(f"theorem t (S : ℕ → ℝ) (hS : {formula}) (n : ℕ) : S n = n / (n + 1)", expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(f : ℝ → ℝ) (h : ∀ n : ℕ, f n = 2 * n) (x : ℝ) : f x = 2 * x", "only for `n : ℕ`"),
        ("(S : ℝ) (h : S = ∑ k ∈ range 3, k / 2) : 2 * S = 3", "refuted"),
        ("(x y : ℝ) (hy : y = x + 1) (hx : x = 1) : y = 2", "proved"),
        ("(x : ℝ) : let y := x + 1; x = 1 → y = 2", "proved"),
        ("(x : ℝ) : ∀ x : ℕ, x = 1 / 2 → 2 * x = 1", "refuted"),
        ("(q : ℚ) (h : q = Real.sqrt 2) : 1 = 2", "could not be read"),
        ("(n : ℕ+) : ∑ _k ∈ Iic n, (1 : ℝ) = n + 1", "known only in ℕ"),
        ("(n : ℕ+) : ∑ _k < n, (1 : ℝ) = n", "known only in ℕ"),
        ("(n : ℕ+) : ∑ _k ∈ Iic (n : ℕ), (1 : ℝ) = n + 1", "proved"),
    ],
)
def test_a_variable_keeps_its_type(text, expected):
    check(f"theorem t {text}", expected)


@pytest.mark.parametrize(
    ("commands", "expected"),
    [
        ("[NeZero n]", "proved"),
        ("[hn : NeZero n]", "proved"),
        ("[NeZero n] (m : ℕ) [Fact (n < m)]", "proved"),
        ("(m : ℕ) [Fact (m < n)]", "refuted"),
        ("[Fact n.Prime]", "`[Fact n.Prime]` could not be read"),
        ("[Fact (0 < n)]", "could not be read"),
        ("[n.AtLeastTwo]", "could not be read"),
        ("[NeZero n]\nomit [NeZero n] in", "refuted"),
        ("[hn : NeZero n]\nomit hn", "refuted"),
        ("[NeZero n]\nomit [NeZero _] in", "could not be read"),
        ("[NeZero n]\nomit [NeZero n] in\nlemma u : n = n := rfl", "proved"),
        ("[NeZero n]\nomit [NeZero n] in\nmy_option a in", "refuted"),
        ("[NeZero n]\nvariable (n : ℕ)", "refuted"),
        ("(h : n = n)\ninclude h\nvariable (h : 1 ≤ n)", "could not be read"),
        ("(k : 1 ≤ n)", "could not be read"),
        ("[Mul ℤ]", "redefines arithmetic"),
    ],
)
def test_the_instances_and_hypotheses_of_a_section(commands, expected):
    check(f"variable (n : ℕ) {commands}\n{ALTERNATING}", expected)


@pytest.mark.parametrize(
    ("start", "expected"),
    [("example", "proved"), ("theorem t", "refuted"), ("example (n : ℕ)", "could not be read")],
)
def test_an_example_has_every_hypothesis_of_its_section(start, expected):
    check(f"variable (n : ℕ) (hn : 1 ≤ n)\n{start} : {PREDECESSOR}", expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{OLD}namespace New\nopen Old\n{NEW}{IS_NEW}", "proved"),
        (f"{OLD}{NEW}open Old hiding S\n{IS_NEW}", "proved"),
        (f"{OLD}{NEW}open scoped Old\n{IS_NEW}", "proved"),
        (f"{OLD}{NEW}open Old (T)\n{IS_NEW}", "proved"),
        (f"{OLD}{NEW}open Old\n{IS_NEW}", "may be `_root_.S` or `Old.S`"),
        (f"{OLD}open Old (S)\n{IS_NEW}", "refuted"),
        (f"{OLD}open Old renaming S → T\ntheorem t (n : ℕ) : T n = 2 * n", "proved"),
        (f"{OLD}{NEW}theorem Old.t (n : ℕ) : S n = n", "refuted"),
        (f"{OLD}{NEW}def Old.T (n : ℕ) := S n\ntheorem t (n : ℕ) : Old.T n = n", "refuted"),
        (f"{OLD}{NEW}namespace Old.A\nend A\n{IS_NEW}", "refuted"),
        (f"{OLD}{NEW}namespace A\nexport Old (S)\n{IS_NEW}", "`A.S` cannot be unfolded"),
        (f"namespace A\n{OLD}open Old\n{IS_NEW}", "refuted"),
        (f"{NEW}namespace A\nprotected def S (n : ℕ) := 2 * n\n{IS_NEW}", "proved"),
        (
            f"{NEW}namespace A\ndef S (n : ℕ) : ℕ := if n = 0 then 1 else S (n - 1) + 1\n{IS_NEW}",
            "`A.S` cannot be unfolded",
        ),
        (f"def c := 1\nvariable (c : ℕ)\ndef S (n : ℕ) := c * n\n{IS_NEW}", "section variable"),
        ("def choose (a b : ℕ) := a\ntheorem t (n : ℕ) : choose n 0 = n", "or `Nat.choose`"),
        ("def choose (a b : ℕ) := a\ntheorem t (n : ℕ) : n.choose 0 = 1", "proved"),
    ],
)
def test_a_name_is_resolved_as_in_lean(text, expected):
    check(text, expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f'local notation:10000 n "!" => Nat.doubleFactorial n\n{FACTORIAL}', "`!` is a notation"),
        (f'section\npostfix:max "!" => Nat.succ\nend\n{FACTORIAL}', "`!` is a notation"),
        (f'section\nlocal postfix:max "!" => Nat.succ\nend\n{FACTORIAL}', "proved"),
        (f'local notation:10000 n "!" => Nat.factorial n\n{FACTORIAL}', "proved"),
        (f'notation "C(" n "," k ")" => Nat.choose n k\n{FACTORIAL}', "proved"),
        (f'postfix:max "!" => Nat.succ\ndef S (n : ℕ) := n !\n{IS_NEW}', "`!` is a notation"),
        (f'local notation "ℕ" => ℤ\ntheorem t (n : ℕ) : {PREDECESSOR}', "`ℕ` is a notation"),
        (f"namespace A\nabbrev Nat := ℤ\ntheorem t (n : Nat) : {PREDECESSOR}", "`Nat` is defined"),
        (f"section\ninstance : Mul ℕ := ⟨max⟩\nend\n{FACTORIAL}", "may redefine arithmetic"),
        (
            "namespace A\ndef range (n : ℕ) := Icc 0 n\ntheorem t (n : ℕ) : ∑ _k ∈ range n, 1 = n",
            "this file's own",
        ),
        ("theorem t (Iio : ℕ → Finset ℕ) (n : ℕ) : ∑ _k ∈ Iio n, 1 = n", "this file's own"),
    ],
)
def test_what_the_file_defines_is_not_taken_for_mathlibs(text, expected):
    check(text, expected)


@pytest.mark.parametrize(
    ("rest", "replaced"),
    [
        ("by omega\n\n@[simp,\n  grind =] theorem u : 1 = 1 := by sorry", {"u": "sorry"}),
        ("by omega\n@[simp [a],\n  b]\ntheorem u : 1 = 1 := by sorry", {"u": "sorry"}),
        ("by omega\n\nmy_command foo := sorry", {}),
        ("by omega theorem u : 1 = 1 := sorry", {}),
        ("by\nsorry\n\nunseal Nat.gcd in\ntheorem u : 1 = 1 := rfl", {"t": "sorry"}),
        ("by\nsorry\n\nmy_command a in\ntheorem u : 1 = 1 := rfl", {"t": "sorry"}),
        ("by sorry\n  my_command a", {"t": "sorry"}),
        ("by\n  simp; sorry\n  open Nat in\ntheorem u : 1 = 1 := rfl", {"t": "simp; sorry"}),
        ("by\nintro\nsorry", {"t": "intro\nsorry"}),
        ("by\n  have : 1 =\nn := rfl\n  sorry\nmy_command", {"t": "have : 1 =\nn := rfl\n  sorry"}),
    ],
)
def test_a_proof_does_not_take_in_the_next_command(rest, replaced):
    text = f"theorem t (n : ℕ) : n + n = 2 * n := {rest}\n"
    found = find_theorems(text)
    assert {theorem.name: text[theorem.start : theorem.end] for theorem in found} == replaced
    assert not any(theorem.context.obstacle for theorem in found)


@pytest.mark.parametrize(
    "rest",
    [
        "by\nomega\nmy_command := sorry",
        "by\n  simp\n  sorry\n  my_command a in\ntheorem u : 1 = 1 := rfl",
        "aux n\nwhere aux (n : ℕ) : n + n = 2 * n := sorry",
    ],
)
def test_a_proof_whose_end_is_not_certain_is_left_alone(rest):
    text = f"theorem t (n : ℕ) : n + n = 2 * n := {rest}\n"
    filled = fill_theorems(text, "lean")
    assert ([outcome.status for outcome in filled.outcomes], filled.text) == (["unknown"], text)
