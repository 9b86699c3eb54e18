"""The Lean support library: its names, its proofs in the model, and its statements by value."""

import random
import re
from fractions import Fraction

import pytest
from lean_model.evaluation import Evaluator, NotEvaluable, opened
from lean_model.library import Environment, checked, mathlib, support
from lean_model.syntax import LeanError, tokens
from lean_model.terms import INT, NAT, REAL, apply, arrow, const

from certgen.emit.lean.layout import for_all
from certgen.emit.lean_replay import support_files
from certgen.emit.lean_replay.printer import Printer
from certgen.kernel.goals import Goal
from certgen.kernel.laws import LAWS
from certgen.kernel.terms import ZERO, cast, compare, function, integer, leaf, make, variable

SPECIAL_LAWS = ("congruence", "fac_literal")  # their lemmas take other arguments
FUNCTIONS = [lambda k: Fraction(k * k - 2, 3), lambda k: Fraction(2) ** k - k]
SAMPLES = {
    NAT: range(5),
    INT: range(-3, 5),
    REAL: [*map(Fraction, range(-2, 4)), Fraction(1, 2), Fraction(-7, 3)],
    arrow(INT, REAL): FUNCTIONS,
    arrow(NAT, REAL): FUNCTIONS,
    arrow(INT, INT): [lambda k: k * k - k, lambda k: k**3 + 2 * k],
    apply(const("Finset"), NAT): [set(), {1, 2}, {0, 1, 2, 3}],
    apply(const("Finset"), INT): [set(), {-1, 2}, {0, 1}],
}


@pytest.mark.parametrize("name", support().declared)
def test_the_model_accepts_the_proof(name):
    """This also fails on a tactic outside the model, and on a name that is not in mathlib.lean."""
    support().check_proof(name)


def test_every_listed_theorem_of_mathlib_is_used():
    words = {token.text for text in support_files().values() for token in tokens(text)}
    words |= {word.rpartition(".")[0] for word in words}
    listed = re.findall(r"^theorem (\S+)", mathlib().source, re.MULTILINE)
    assert len(listed) > 100
    assert [name for name in listed if name not in words] == []


@pytest.mark.parametrize(
    ("proof", "complaint"),
    [
        ("by simp", "a tactic of the model"),
        ("by native_decide", "a tactic of the model"),
        ("sorry", "unknown name sorry"),
        ("Nat.succ_le_of_lt h", "unknown name"),
        ("by ring", "ring fails"),  # `ring` does not cancel
        ("by linear_combination (2 : ℝ) * mul_inv_cancel₀ h", "ring fails"),
        ("by omega", "omega fails"),
        ("Certgen.Rewrite.keep x", "type mismatch"),
        ("by\n  exact mul_inv_cancel₀ h\n  ring", "no goal is left"),
        ("by rewrite [mul_inv_cancel₀ h]", "unsolved goal"),
        ("wrong x h", "refers to the declaration itself"),
    ],
)
def test_the_model_refuses(proof, complaint):
    start = "theorem wrong (x : ℝ) (h : x ≠ 0) : x * x⁻¹ = 1 := "
    checked(start + "by linear_combination mul_inv_cancel₀ h")
    with pytest.raises(LeanError, match=complaint):
        checked(start + proof)


@pytest.mark.parametrize(
    ("claim", "is_proved"),
    [
        ("a < b → a + 1 ≤ b", True),
        ("a % 2 = 1 → a = 2 * (a / 2) + 1", True),
        ("2 * a ≠ 2 * b + 1", True),
        ("a ≤ b → a < b", False),
        ("a / 2 + b / 2 = (a + b) / 2", False),
        ("a * b = b * a", False),  # true, but not to `omega`
    ],
)
def test_the_model_of_omega(claim, is_proved):
    proof = "fun _ => by omega" if "→" in claim else "by omega"
    environment = Environment(support()).read(f"theorem t (a b : ℤ) : {claim} := {proof}")
    if is_proved:
        environment.check_proof("t")
    else:
        with pytest.raises(LeanError, match="omega fails"):
            environment.check_proof("t")


def _argument(sort, position):
    n, x = variable(f"n{position}"), leaf("param", f"x{position}")
    summand = function("k", make("poch", x, variable("k")) + cast(n))
    return {"I": n, "V": x, "C": compare(n, "le", 3), "F": summand}[sort]


@pytest.mark.parametrize("name", [name for name in LAWS if name not in SPECIAL_LAWS])
def test_a_lemma_states_the_kernels_law(name):
    sorts, law = LAWS[name]
    args = [_argument(sort, position) for position, sort in enumerate(sorts)]
    if name in ("pow_literal", "pow_times"):
        args[-1] = integer(3)
    goal = Goal(tuple(f"n{i}" for i in range(len(sorts))), (), ZERO, ZERO)
    equation, printer = law(goal, *args), Printer([f"x{i}" for i in range(len(sorts))])
    premises = [printer.text(condition) for condition in equation.conditions] + [
        for_all(
            printer.integers(p.variables[len(sorts) :]),
            map(printer.text, p.facts),
            printer.claim(p),
        )
        for p in equation.premises
    ]
    binders = [*printer.reals(), *printer.integers(goal.variables)]
    binders += [f"(h{i} : {premise})" for i, premise in enumerate(premises)]
    proofs = ["(by omega)" for _ in equation.conditions]
    proofs += [f"h{i}" for i in range(len(proofs), len(premises))]
    claim = printer.claim(goal.equal(equation.left, equation.right))
    proof = " ".join([printer.applied(f"Law.{name}", *args), *proofs])
    checked(f"theorem Certgen.as_stated {' '.join(binders)} : {claim} := {proof}")


def _instances_that_hold(environment, name, tries):
    """Counts random instances that meet the premises, and fails if the conclusion is false."""
    variables, conclusion = opened(environment.types[name])
    premises = [x.type for x in variables if x.type not in SAMPLES]
    evaluator, generator, count = Evaluator(environment.definitions), random.Random(name), 0
    for _ in range(tries):
        values = {x: generator.choice(SAMPLES[x.type]) for x in variables if x.type in SAMPLES}
        for premise in premises:
            if premise.op == "=" and premise.args[1] in values:
                values[premise.args[1]] = evaluator.value(premise.args[2], values)
        if all(evaluator.value(premise, values) for premise in premises):
            assert evaluator.value(conclusion, values), (name, values)
            if (count := count + 1) == 20:
                break
    return count


def test_each_law_holds_by_value():
    laws = [name for name in support().declared if ".Law." in name and ".if_" not in name]
    assert len(laws) >= len(LAWS)
    for name in laws:
        assert _instances_that_hold(support(), name, 600) >= 5, name


def test_other_statements_hold_by_value_where_they_have_one():
    """Mathlib's too, which guards against a slip in mathlib.lean."""
    theorems = [*re.findall(r"^theorem (\S+)", mathlib().source, re.MULTILINE), *support().declared]
    tested = 0
    for name in theorems:
        try:
            tested += ".Law." not in name and _instances_that_hold(support(), name, 100) > 0
        except NotEvaluable:
            continue
    assert tested >= 150
