"""A verdict on SymPy input holds over what its symbols assume, by SymPy's own evaluation."""

import pytest
import sympy
from sympy import Abs, Eq, Implies, Max, Mod, Product, Rational, Sum, Symbol, binomial, floor

import certgen

n = Symbol("n", integer=True, nonnegative=True)
k = Symbol("k", integer=True)
ASSUMPTIONS = [
    "", "integer", "integer nonnegative", "integer positive", "integer negative", "even", "odd",
    "integer nonzero", "real", "positive", "nonnegative", "negative", "nonzero", "rational",
    "complex", "irrational", "imaginary", "prime",
]  # fmt: skip
SAMPLES = [*(Rational(twice, 2) for twice in range(-6, 9)), sympy.sqrt(2), sympy.I]
# Each is true of the natural numbers, and false of some others.
ORDERED = [
    lambda t: (Sum(Max(t, 0), (k, 1, n)), n * t),
    lambda t: (floor(t / 2) + floor((t + 1) / 2), t),
    lambda t: (Abs(t) * 2**t, t * 2**t),
    lambda t: (Mod(t, 2) ** 2, Mod(t, 2)),
    lambda t: (sympy.Piecewise((1, t > -1), (0, True)), 1),
]


def symbol(words):
    return Symbol("t", **dict.fromkeys(words.split(), True))


def allows(t, value):
    return all(getattr(value, f"is_{fact}") == truth for fact, truth in t.assumptions0.items())


def gap(equation, point):
    return (equation.lhs.subs(point) - equation.rhs.subs(point)).doit()


@pytest.mark.parametrize("words", ASSUMPTIONS)
def test_what_is_proved_holds_at_every_value_that_the_symbol_may_have(words):
    t = symbol(words)
    for sides in ORDERED if words != "imaginary" else ():
        equation = Eq(*sides(t), evaluate=False)
        result = certgen.prove(equation)
        assert result or words not in ("integer nonnegative", "integer positive")
        for value in SAMPLES if result else ():
            assert not allows(t, value) or gap(equation, {t: value, n: 2}) == 0


@pytest.mark.parametrize("words", ASSUMPTIONS)
def test_a_witness_meets_the_assumptions(words):
    t = symbol(words)
    equation = Eq(Sum(binomial(n, k) * t**k, (k, 0, n)), (1 + t) ** n + t, evaluate=False)
    result = certgen.prove(equation)
    others = {"irrational": "unknown", "imaginary": "unknown", "prime": "error"}
    assert result.status == others.get(words, "refuted")
    if result.witness:
        point = {n: Rational(result.witness["n"]), t: Rational(result.witness["t"])}
        assert allows(t, point[t])
        assert gap(equation, point) == result.values[0] - result.values[1] != 0


@pytest.mark.parametrize("words", ["", "integer", "real", "positive", "nonnegative"])
def test_the_end_of_a_sum_is_a_natural_number_and_the_result_says_so(words):
    t = symbol(words)
    result = certgen.prove(Eq(Sum(binomial(t, k), (k, 0, t)), 2**t))
    assert result and "t is read as a natural number" in str(result)


@pytest.mark.parametrize("words", ["real", "positive", "rational"])
def test_an_exponent_or_a_rounded_end_does_not_make_a_real_symbol_an_integer(words):
    t = symbol(words)
    for sides in (
        ((-1) ** (2 * t), 1),
        (Sum(1, (k, 1, floor(t))), t),
        (Sum((-1) ** k, (k, 1, 2 * t)), 0),
    ):
        result = certgen.prove(Eq(*sides, evaluate=False))
        assert result.status == "unknown" and "integer=True" in result.reason


@pytest.mark.parametrize("words", ["", "real"])
def test_an_inequality_does_not_make_a_parameter_natural(words):
    t = symbol(words)
    result = certgen.prove(Implies((t >= 0) & (t <= 1), Eq(t**2, t)))
    assert result.status == "refuted" and 0 < result.witness["t"] < 1
    result = certgen.prove(Implies(t > 1, Eq(Sum(t**k, (k, 0, n)) * (t - 1), t ** (n + 1) - 1)))
    assert result and result.parameters == ("t",)


def test_conditions_on_an_integer():
    z = symbol("integer")
    result = certgen.prove(Implies(z >= n, Eq(Abs(z), z)))
    assert result and not result.notes
    assert certgen.prove(Implies(z < 0, Eq(Sum(1, (k, 1, z)), 7))).status == "unknown"


def test_an_undefined_side_has_an_admitted_witness_and_is_saved_so(tmp_path):
    t = symbol("negative")
    (result,) = certgen.prove_all([Eq(t / (n - 1), 1 / (n - 1) * (t + n))], directory=tmp_path)
    assert result.status == "undefined" and result.witness["t"] < 0


def test_a_reversed_product_is_a_reciprocal():
    e = Product(2 * k + 1, (k, 4, n))
    closed = certgen.to_sympy(certgen.prove(Eq(e, 0, evaluate=False)).statement.left, [n])
    assert [closed.subs(n, a) for a in range(7)] == [e.subs(n, a).doit() for a in range(7)]
