"""Lean statements are read with Lean's meaning. The expected readings are written out below."""

from fractions import Fraction
from functools import cache
from itertools import islice
from pathlib import Path

import oracle
import pytest

from certgen import fill_theorems
from certgen.fill.core.evaluate import TypedEvaluator
from certgen.fill.core.plan import plan_for
from certgen.fill.core.tree import Untranslatable
from certgen.fill.core.witness import small_points
from certgen.fill.lean.layout import without_comments
from certgen.fill.lean.reader import read_claim
from certgen.fill.lean.scan import find_theorems
from certgen.fill.lean.statement import read_statement

EXAMPLES = Path(__file__).parent.parent / "examples" / "fill"
SUBTRACTION, FLOOR, BY_ZERO = "truncated subtraction", "floor division", "division by zero"


@cache
def filled(file):
    return fill_theorems(EXAMPLES / file)


def outcome_of(text):
    (outcome,) = fill_theorems(
        f"import Mathlib\nopen Finset Nat\n{text} := by sorry\n", "lean"
    ).outcomes
    return outcome


@pytest.mark.parametrize(
    ("term", "value"),
    [
        # Casts land on the operands of a tree, and not inside an exponent or an argument.
        ("(n - 5 : ℤ)", -2),
        ("((n - 5 : ℕ) : ℤ)", 0),
        ("(↑(n - 5) : ℝ)", 0),
        ("(↑n - 5 : ℝ)", -2),
        ("(n - 5) * (1 : ℚ)", -2),
        ("n / 2 + x", 2),
        ("(n / 2 : ℕ) + x", Fraction(3, 2)),
        ("x ^ (n - 5)", 1),
        ("(n - 5) • x", 0),
        ("2 • (n - 5) + x", Fraction(-7, 2)),
        ("(-1) ^ n • n • x ^ 2", Fraction(-3, 4)),
        ("7 / 2 • n", 1),
        ("∑ k ∈ Finset.range n, k • x + 1", Fraction(5, 2)),
        ("∑ p ∈ Finset.range n ×ˢ Finset.Icc 1 2, (p.1 - p.2)", 1),
        ("∑ ⟨a, n⟩ ∈ Finset.Icc 1 2 ×ˢ Finset.range n, a ^ n", 10),
        ("x ^ (n - 5 : ℤ)", 4),
        ("x ^ (1 / 2)", 1),
        ("x ^ (-(n : ℤ))", 8),
        ("x ^ (n : ℝ)", Fraction(1, 8)),
        ("((n - 5).factorial : ℝ)", 1),
        ("(n.choose 2 / 2 : ℝ)", Fraction(3, 2)),
        ("x * (if n = 3 then n - 5 else 0)", 0),
        ("(if n = 3 then n - 5 else 0 : ℝ)", -2),
        ("x * (if n = 3 then 1 / 2 else 0)", Fraction(1, 4)),
        ("(min (n - 5) 1 : ℤ)", -2),
        ("|x - n| * |-x|", Fraction(5, 4)),
        ("(|n - 5| : ℤ)", 2),
        ("((fun m ↦ m - 5) : ℕ → ℤ) n", -2),
        # The body of a sum has a type of its own, unless one is expected of the sum itself.
        ("x + ∑ k ∈ range n, k / 2", Fraction(3, 2)),
        ("x + ∑ k ∈ range n, (k : ℝ) / 2", 2),
        ("(∑ k ∈ range n, k / 2 : ℝ)", Fraction(3, 2)),
        ("(∑ k ∈ range n, k / 2 + 0 : ℝ)", 1),
        ("x + ∑ k ∈ range n, (1 / 2) ^ k", Fraction(9, 4)),
        ("x + ∑ k ∈ range n, ↑k / 2", 2),
        ("∑ k ∈ Icc 1 3, ((k : ℤ) - 5)", -9),
        # A sum takes in products, and stops at a plus or a minus.
        ("∑ k ∈ range n, 2 * k + 1", 7),
        ("∑ k ∈ range n, (2 * k + 1)", 9),
        ("2 * ∑ k in range n, k * n - 1", 17),
        ("-∑ k ∈ range n, x ^ k / 7", Fraction(-1, 4)),
        ("∑ i ∈ range n, ∑ j ∈ Ioc i n, j", 14),
        ("∑ k ∈ Ico 5 n, k", 0),
        ("∑ k ∈ Ioo 0 n, k", 3),
        ("∑ k < n, k", 3),
        ("∑ (k : ℕ) ∈ .range n, if k % 2 == 0 then k else 7", 9),
        ("∑ (k : Fin n), (k : ℕ)", 3),
        ("∑ k ≤ n with k % 2 = 1, k", 4),
        ("Finset.sum (range n) fun k ↦ k ^ 2", 5),
        ("(Icc 1 n).sum id", 6),
        ("(range n).sum (· ^ 3)", 9),
        ("(range <| n + 1).sum n.choose", 8),
        ("∑ k : Fin n, n.choose (k + 1)", 7),
        ("∑ ⟨i, j⟩ ∈ antidiagonal n, i * j ^ 2", 6),
        ("∏ k ∈ Icc 1 n, (2 * k - 1)", 15),
        # Postfix operators bind tightest.
        ("2 * n !", 12),
        ("2 ^ n !", 64),
        ("Nat.choose 7 n !", 7),
        ("(↑n ! : ℝ)⁻¹", Fraction(1, 6)),
        ("-x ^ 2", Fraction(-1, 4)),
        ("2 ^ n ^ 2", 512),
        # Conventions.
        ("x / (n - 3)", 0),
        ("n % 0", 3),
        ("(-7 : ℤ) / 2", -4),
        ("(-7 : ℤ) / -2", 4),
        ("(-7 : ℤ) % -2", 1),
        ("Ring.choose (-x) 2", Fraction(3, 8)),
        ("n.ascFactorial 2 + n.descFactorial 4", 12),
        ("(ascPochhammer ℝ n).eval x", Fraction(15, 8)),
        ("⌊(n : ℝ) / 2⌋₊ + catalan n + Nat.centralBinom 2", 12),
    ],
)
def test_the_value_at_n_3_and_x_one_half(term, value):
    (theorem,) = find_theorems(f"theorem t (n : ℕ) (x : ℝ) : ({term}) = ({term}) := sorry")
    left = read_claim(theorem).conclusion.args[0]
    assert TypedEvaluator().value(left, {"n": Fraction(3), "x": Fraction(1, 2)}) == value


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        (
            "theorem t {n : ℕ} (h : 1 ≤ n) : ∑ k in Ico 1 (n + 1), n.choose (k - 1) = 2 ^ n - 1",
            "sum(binomial(n, k - 1), k, 1, n) = 2^n - 1 for 1 <= n",
        ),
        ("theorem t (n : ℕ) : 2 ^ (n - 1) = n", "if(n >= 1, 2^(n - 1), 2^0) = n"),
        (
            "theorem t : ∀ n > 0, ∀ k ∈ range n, (n - k)! = k",
            "factorial(n - k) = k for n > 0, k <= n - 1",
        ),
        ("theorem t (n : ℕ) (h : ¬ Even n) : (n : ℚ)⁻¹ = n / 2", "1/n = n/2 for odd(n)"),
        (
            "variable (m : ℕ) (h : 2 ≤ m)\ninclude h\nlemma t : (m - 2)! = 1",
            "factorial(m - 2) = 1 for 2 <= m",
        ),
        ("lemma t : ∑ k ∈ range n, x ^ k = (x : ℝ)", "sum(x^k, k, 0, n - 1) = x"),
        ("def choose (a b : ℕ) := a + b\nlemma t (n : ℕ) : choose n 2 = n", "n + 2 = n"),
        ("open Ring in\nlemma t (x : ℝ) : choose x 2 = x", "binomial(x, 2) = x"),
        ("lemma t (n' n₁ : ℕ) : let s := 2 ^ n'; s = n₁", "2^n_ = n1"),
    ],
)
def test_the_statement_in_the_language_of_identities(text, reading):
    assert str(read_statement(f"{text} := sorry")) == reading


def test_every_true_example_is_proved():
    outcomes = filled("Sums.lean").outcomes
    assert [(o.name, o.reason) for o in outcomes if o.status != "proved"] == []
    assert len(outcomes) == 39
    assert "sorry" not in without_comments(filled("Sums.lean").text)
    assert fill_theorems(filled("Sums.lean").content, "lean").content == filled("Sums.lean").content


def test_a_variable_that_a_hypothesis_fixes_is_not_generalised():
    assert outcome_of("theorem t (m : ℕ) (h : m = 9) : m * (m + 1) = 90").status == "proved"


@pytest.mark.parametrize(
    "text",
    [
        "(n : ℕ) (p q : ℚ) (h : p + q = 1) : ∑ k ≤ n, n.choose k * p ^ k * q ^ (n - k) = 1",
        "(n : ℕ) (x : ℝ) (h : |x| < 1) : ∑ k < n, x ^ k = (1 - x ^ n) / (1 - x)",
        "(n : ℕ) (x : ℝ) (h : x ∈ Set.Ioo 0 1) : ∑ k < n, x ^ k = (1 - x ^ n) / (1 - x)",
        "(n : ℕ) (h : (n : ℝ) ≠ 0) : (∑ k < n, (2 * k + 1 : ℝ)) / n = n",
        "(n : ℕ) [NeZero n] : ∑ k ≤ n, (-1 : ℤ) ^ k * n.choose k = 0",
        "(a b : ℤ) (h : a ≤ b) : 2 * ∑ k ∈ Icc a b, k = (a + b) * (b - a + 1)",
        "(n : ℕ) : ∑ k ≤ n, n.choose (2 * k + 1) = 2 ^ n / 2",
        "(n : ℕ) : ∑ k ∈ (univ : Finset (Fin (n + 1))), n.choose k = Nat.pow 2 n",
        "(n : ℕ) : ∑ k ∈ range (n + 1), n.choose k • (2 : ℝ) ^ k = 3 ^ n",
        "(n : ℕ) : ∑ k ∈ range (n + 2), (-1) ^ k • ((n + 1).choose k : ℚ) = 0",
        "(n : ℕ) : ∑ p ∈ range n ×ˢ range n, p.1 * p.2 = (∑ i ∈ range n, i) ^ 2",
    ],
)
def test_other_hypotheses_and_ranges(text):
    assert outcome_of(f"theorem t {text}").status == "proved"


@pytest.mark.parametrize(
    ("definition", "status"),
    [
        ("def f : ℕ → ℕ\n  | 0 => 0\n  | k + 1 => f k + 2 * k + 1", "proved"),
        ("def f (m : Nat) : Nat := match m with | .zero => 0 | succ m => 2*m + 1 + f m", "proved"),
        ("def f : ℕ → ℕ | 0 => 0 | k + 1 => f k + 2 * (k - 1) + 3", "refuted"),
        ("def f : ℕ → ℕ | 0 => 0 | k + 1 => f k + 2 * k + 2 - 1", "unknown"),
        ("def f : ℕ → ℕ | 0 => 0 | k + 1 => f k + f k + 1", "unknown"),
    ],
)
def test_a_recursive_definition_that_adds_up_terms(definition, status):
    assert outcome_of(f"{definition}\ntheorem t (n : ℕ) : f n = n ^ 2").status == status


def test_every_pitfall_is_refuted_with_its_cause():
    outcomes = filled("Pitfalls.lean").outcomes
    found = {o.name: (dict(o.witness), o.values, o.causes[0].split(":")[0]) for o in outcomes}
    assert found == {
        "second_moment": ({"n": 1}, (1, 2), SUBTRACTION),
        "integrated_row": ({"n": 5}, (1 + 2 + 3 + 2 + 1 + 0, 63 // 6), FLOOR),
        "late_cast": ({"n": 1}, (0, Fraction(1, 2)), FLOOR),
        "early_division": ({"n": 1}, (1, 0), FLOOR),
        "doubled": ({"n": 0}, (0, 2), SUBTRACTION),
        "pascal": ({"n": 0, "k": 0}, (1, 2), SUBTRACTION),
        "centred": ({"n": 1}, (1, 0), SUBTRACTION),
        "halves": ({"n": 1}, (1, 2), FLOOR),
        "geometric": ({"x": 1, "n": 1}, (1, 0), BY_ZERO),
        "telescoped": ({"n": 0}, (0, 1), BY_ZERO),
        "real_exponent": ({"n": 0}, (2, 1), SUBTRACTION),
        "cast_outside": ({"n": 0}, (0, -1), SUBTRACTION),
        "vandermonde_long": ({"m": 1, "n": 0, "r": 0}, (2, 1), SUBTRACTION),
        "factorial_quotients": ({"n": 1}, (0, 1), FLOOR),
        "quadratic": ({"n": 0}, (2, 0), SUBTRACTION),
    }
    assert filled("Pitfalls.lean").content == (EXAMPLES / "Pitfalls.lean").read_bytes()


@pytest.mark.parametrize("file", ["Sums.lean", "Pitfalls.lean"])
def test_each_side_and_its_translation_have_the_same_values(file):
    compared = 0
    for theorem in find_theorems((EXAMPLES / file).read_text("utf-8")):
        claim = read_claim(theorem)
        equation = claim.equations[0]
        try:
            plan = plan_for(claim, equation, set(), rounded=False)
        except Untranslatable:
            continue
        for point in islice(small_points(claim), 8):
            if all(TypedEvaluator().holds(h.proposition, point) for h in claim.hypotheses):
                at = {name: point.get(v.name, 0) for name, v in plan.names.variables.items()}
                sides = (plan.statement.left, plan.statement.right)
                expected = [TypedEvaluator().value(side, point) for side in equation.args]
                assert [oracle.value(side, at) for side in sides] == expected, theorem.name
                compared += 1
    assert compared > 60


@pytest.mark.parametrize(
    ("text", "witness"),
    [
        (
            "(n : ℕ) : ∑ k ∈ range (n + 1), k * (120 - k) * 6 = n * (n + 1) * (359 - 2 * n)",
            {"n": 121},
        ),
        (
            "(x : ℝ) (n : ℕ) : (∑ k < n, x ^ k) * (7 * x - 3) / (7 * x - 3) = ∑ k < n, x ^ k",
            {"x": Fraction(3, 7), "n": 1},
        ),
        ("(n : ℕ) (h : 500 ≤ n) : n / 2 * 2 = n", {"n": 501}),
        ("(n : ℤ) : n / 2 + n / 2 ≤ n * n - 1", {"n": 0}),
    ],
)
def test_a_witness_away_from_the_origin_or_outside_the_method(text, witness):
    outcome = outcome_of(f"theorem t {text}")
    assert (outcome.status, outcome.witness) == ("refuted", witness)


@pytest.mark.parametrize(
    ("text", "status", "reason"),
    [
        ("(n : ℕ) : ∑ k ∈ range (n + 1), (-1) ^ k * n.choose k = 0", "error", "no negation"),
        ("(n : ℕ) : (2 : ℕ) ^ (n - 1 : ℤ) = 0", "error", "no power with exponent in ℤ"),
        ("(n : ℕ) : n! = n", "unknown", "a factorial is written `n !`"),
        ("(n : ℕ) : ∑ k : Fin n, k = 0", "unknown", "computed in Fin"),
        ("(x : ℝ) : ∑' k : ℕ, x ^ k = 1", "unknown", "unknown notation at `∑'"),
        ("(x : ℝ) : x • x = x ^ 2", "unknown", "`•` is not known for ℝ on ℝ"),
        ("(n : ℕ) : (-1) • n = n", "unknown", "`•` is not known for ℤ on ℕ"),
        ("(n : ℕ) : ∏ p ∈ range n ×ˢ range n, 1 = 1", "unknown", "not a range or an interval"),
        ("(z : ℂ) : z * 2 = z + z", "unknown", "over ℂ"),
        ("(n : ℕ) : ∑ k ∈ range n, fib k + 1 = fib (n + 1)", "unknown", "`fib k` is outside"),
        ("(n : ℕ) : |n - 1| = 0", "error", "no absolute value"),
        # These would be false without a hypothesis that cannot be used, so they are not refuted.
        ("(n : ℕ) (h : n.Prime) : n - 1 + 1 = n", "unknown", "`n.Prime` could not be read"),
        ("(n : ℕ) [Fact (0 < n)] : n - 1 + 1 = n", "unknown", "`[Fact (0 < n)]` could not be read"),
        ("(n : ℕ) (h : 1 < 2 ^ n) : n - 1 + 1 = n", "unknown", "without the hypotheses"),
        ("(x : ℝ) (h : ∀ k : ℕ, x ^ k ≠ 0) : x / x = 1", "unknown", "x != 0 is needed"),
    ],
)
def test_what_is_not_settled_has_its_reason(text, status, reason):
    outcome = outcome_of(f"theorem t {text}")
    assert outcome.status == status
    assert reason in outcome.reason


def test_the_scanner_finds_only_theorems_with_a_sorry():
    text = """/- theorem commented : 1 = 1 := sorry /- nested -/ sorry -/
-- theorem commented_too : 1 = 1 := sorry
def quoted := "theorem quoted : 1 = 1 := sorry"
theorem done : 1 = 1 := rfl -- was: sorry
def unfinished : ℕ := sorry
namespace A.B
section
@[simp] protected theorem inner : '"' = '"' := by
  open Nat in
  admit
end
lemma _root_.outer : 1 = 1 := (sorry)
end A.B
example : 1 = 1 := by exact sorry
#exit
theorem never : 1 = 1 := sorry"""
    found = [(theorem.name, theorem.line) for theorem in find_theorems(text)]
    assert found == [("A.B.inner", 8), ("outer", 12), ("example_14", 14)]
