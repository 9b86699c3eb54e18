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


@pytest.mark.parametrize("words", ASSUMPTIONS[1:])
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
def test_the_end_of_a_sum_is_an_integer_of_any_sign_that_the_symbol_allows(words):
    t = symbol(words)
    result = certgen.prove(Eq(Sum(1, (k, 1, t)), Abs(t)))
    if words in ("integer", "real"):
        assert (result.status, result.witness, result.integers) == ("refuted", {"t": -1}, ("t",))
    else:
        assert result and result.naturals == ("t",)


@pytest.mark.parametrize(
    "sides",
    [
        lambda z: (Sum(k, (k, 0, z)), z * (z + 1) / 2),
        lambda z: (Sum(2**k, (k, 0, z)), 2 ** (z + 1) - 1),
        lambda z: (floor(z / 2) + floor((z + 1) / 2), z),
        lambda z: (Sum(1, (k, n, z)), z - n + 1),
    ],
)
def test_a_claim_about_an_integer_is_proved_for_the_negative_ones_too(sides):
    z = symbol("integer")
    equation = Eq(*sides(z), evaluate=False)
    result = certgen.prove(equation)
    assert result and result.integers == ("t",)
    for back in (equation, result.to_sympy()):
        assert [gap(back, {z: value, n: 1}) for value in range(-4, 4)] == [0] * 8


@pytest.mark.parametrize("words", ["real", "positive", "rational"])
def test_an_exponent_or_a_rounded_end_does_not_make_a_real_symbol_an_integer(words):
    t = symbol(words)
    for sides in (((-1) ** (2 * t), 1), (Sum((-1) ** k, (k, 1, 2 * t)), 0)):
        result = certgen.prove(Eq(*sides, evaluate=False))
        assert result.status == "unknown" and "integer=True" in result.reason
    assert certgen.prove(Eq(Sum(1, (k, 1, floor(t))), t)).status == "refuted"


@pytest.mark.parametrize("words", ["", "real"])
def test_an_inequality_is_a_hypothesis(words):
    t = symbol(words)
    result = certgen.prove(Implies((t >= 0) & (t <= 1), Eq(t**2, t)))
    assert result.status == "refuted" and 0 < result.witness["t"] < 1
    result = certgen.prove(Implies(t > -1, Eq(Sum(t**k, (k, 0, n)) * (t - 1), t ** (n + 1) - 1)))
    assert result and result.reals == ("t",) and result.hypotheses == ("t > -1",)


def test_conditions_on_an_integer():
    z = symbol("integer")
    assert certgen.prove(Implies(z >= n, Eq(Abs(z), z)))
    assert certgen.prove(Implies(z < 0, Eq(Abs(z), -z)))
    assert certgen.prove(Implies(z < 0, Eq(Sum(1, (k, 1, z)), 7))).witness == {"t": -1}


def test_an_answer_is_in_the_symbols_of_the_question():
    plain = Symbol("n")
    result = certgen.prove(Eq(Sum(binomial(plain, k), (k, 0, plain)), 2**plain))
    assert certgen.to_sympy(result.statement).subs(plain, 3).doit() is sympy.true
    assert certgen.to_sympy(result.wz_certificate).subs({plain: 3, k: 2}) == Rational(-1, 2)
    closed = certgen.closed_form(Sum(binomial(n, k), (k, 0, n))).closed_form
    assert certgen.to_sympy(closed).subs(n, 3) == 8


@pytest.mark.parametrize("lower", ["-n", "-m"])
def test_sympy_does_not_cancel_the_entry_that_ends_a_series(lower):
    left = certgen.prove(f"hyper([-n, 1], [{lower}], 1) = n + 1 for m = n, m >= 0").to_sympy()
    (equation,) = [part for part in left.atoms(Eq) if part.has(Sum, sympy.hyper)]
    point = dict.fromkeys(equation.free_symbols, 3)
    assert sympy.hyperexpand(equation.lhs.subs(point).doit()) == 4


def test_idx_and_a_delta_with_a_range():
    i, j = sympy.Idx("i"), sympy.Idx("j", (0, n))
    assert certgen.prove(Eq(Sum(i, (i, 0, n)), n * (n + 1) / 2))
    assert certgen.prove(Eq(Sum(1, j), n + 1))
    assert certgen.prove(Eq(Max(j, n), n, evaluate=False))
    delta = sympy.KroneckerDelta(k, n, (2, 5))
    result = certgen.prove(Eq(Sum(delta, (k, 0, n)), 1))
    assert (result.status, result.witness) == ("refuted", {"n": 0})
    assert certgen.prove(Implies((n >= 2) & (n <= 5), Eq(Sum(delta, (k, 0, n)), 1)))


def test_an_undefined_side_has_an_admitted_witness_and_is_saved_so(tmp_path):
    t = symbol("negative")
    (result,) = certgen.prove_all([Eq(t / (n - 1), 1 / (n - 1) * (t + n))], directory=tmp_path)
    assert result.status == "undefined" and result.witness["t"] < 0


def test_a_reversed_product_is_a_reciprocal():
    e = Product(2 * k + 1, (k, 4, n))
    closed = certgen.to_sympy(certgen.prove(Eq(e, 0, evaluate=False)).statement.left, [n])
    assert [closed.subs(n, a) for a in range(7)] == [e.subs(n, a).doit() for a in range(7)]
