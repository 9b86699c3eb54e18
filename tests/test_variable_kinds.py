"""Which variables are natural, integer or real, and that no verdict rests on too few points."""

import json
import random
from fractions import Fraction
from itertools import product
from math import ceil

import pytest
import sympy
from coq_tools import compiled, in_one_file
from oracle import value

import certgen
from certgen.expr.inequalities import inequalities_of, interval_of, is_contradictory
from certgen.syntax.reader import parse_conditions

GEOMETRIC = "sum(x^k, k, 0, n) = (1 - x^(n+1))/(1 - x)"


@pytest.mark.parametrize(
    ("text", "reals"),
    [
        ("a = a for a in R", "a"), ("b = b for b > -1", "b"), ("r = r for 2*r <= 1", "r"),
        ("q = q for abs(q) < 1", "q"), ("q = q for q^2 < 1", "q"), ("a = a for |a| > 2", "a"),
        ("p = r for p > 0, r > 0, p + r = 1", "p r"), ("a = b for -1 < a < b", "a b"),
        ("a = n for -n <= a", "a"), ("floor(alpha + n) = 0", "alpha"),
        ("abs(t) = min(y, 0)", "t y"),
        ("gamma(a) = 1 for a > 0", "a"), ("sum(a^k, k, 0, oo) = 1", "a"),
        ("x = y for all real x, y", "x y"), ("x = n for x a positive real number, n >= 1", "x"),
        (r"x = 1, \quad x \in \mathbb{R}", "x"),
        ("gamma(r) = 1 for r >= 1", ""), ("floor(x/2) = max(x, y)", ""), ("floor(a) = a", ""),
        ("x^2 = x for 0 <= x <= 1, x in N", ""), ("k^2 = k for 0 <= k <= 1", ""),
        ("2^x = 1 + x for 0 <= x <= 1, x in N", ""),
        ("2^p = 1 for 0 <= p <= 1", ""), ("r = 1 for 2*r <= n, n <= 5", ""),
        ("r = 0 for r >= n - 2", ""),
    ],
)  # fmt: skip
def test_the_real_variables_and_that_the_printed_statement_says_so(text, reals):
    statement = certgen.parse_statement(text)
    assert sorted(statement.declared("real")) == reals.split()
    assert certgen.parse_statement(str(statement)) == statement


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("for x in [0,1]", "x in R, x >= 0, x <= 1"),
        ("for n >= 1, x in (2, oo)", "x in R, n >= 1, x > 2"),
        ("for all x, y in (0, n]", "x in R, y in R, x > 0, x <= n, y > 0, y <= n"),
        ("for n >= m, x in [0, 1)", "x in R, n >= m, x >= 0, x < 1"),
        (r"\quad x \in (-1, 1), n \in [2, 5]", "x in R, x > -1, x < 1, n >= 2, n <= 5"),
    ],
)
def test_an_interval_is_its_inequalities(typed, plain):
    assert str(certgen.parse_statement(f"x = n {typed}")) == f"x = n for {plain}"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("abs(n) = n for -2 < n", "negative values"), ("m^3 = |m|^3 for -n <= m <= n", "m in Z"),
        ("2^a = 1 for a >= -1", "negative values"), ("x = 1 for x = 1, x = 2", "no point"),
        ("x = 0 for 1/2 < x < 1/3", "no point"),
        ("n = 7 for 2*n = 2*m + 1, m >= 0, n >= 0", "no point"),
        ("n = 7 for even(n), odd(n)", "no point"), ("n = 7 for n^2 + 1 < 0", "no point"),
        ("x^2 = x for 0 < x < 2", "two readings"), ("[t >= 0] = 1", "two readings"),
        ("ceiling(x/2) = floor((x+1)/2)", "two readings"),
        ("floor(x/3 + 1/10) = floor(x/3)", "two readings"),
        ("[x = 1/7] = 0 for x >= 0", "two readings"),
        ("2^x = 1 + x for 0 <= x <= 1", "two readings"), ("t! = 1 for -1 < t < 2", "two readings"),
        ("sum(1, k, 1, x) = x for x in R", "said to be real"),
        ("abs(z) = z for z in C", "said to be complex"),
    ],
)  # fmt: skip
def test_errors(text, words):
    result = certgen.prove(text)
    assert result.status == "error" and words in result.reason


@pytest.mark.parametrize(
    "text",
    [
        "x^2 = x for x in R, x > 1000", "max(x, 100) = 100 for x > -1",
        "floor(x) = 0 for 0 <= x <= 1",
        "abs(x*y) = x*y for x in R, y in R, x < 0", "max(n, 0) = n for all integers n",
        "a*b = a for a + b = 1", "a = 0 for a*b = 0", "if(x = 1, 5, 0) = 0",
        "n = 0 for n >= 10^6", "0^((m - 1000)^2 + n) = 0", "0^(max(m^2 - 5000, 0)) = 1",
    ],
)  # fmt: skip
def test_a_witness_meets_the_conditions_and_parts_the_sides(text):
    result = certgen.prove(text)
    assert result.status == "refuted"
    statement, at = result.statement, result.witness
    assert value(statement.left, at) != value(statement.right, at)
    assert all(value(certgen.parse_expression(f"[{e}]"), at) for e in statement.tests())


@pytest.mark.parametrize(
    ("text", "status"),
    [
        (f"{GEOMETRIC} for x = 2", "proved"), (f"{GEOMETRIC} for x^2 = 4", "proved"),
        (f"{GEOMETRIC} for x + y = 1", "proved"), (f"{GEOMETRIC} for 0 <= x <= 1", "proved"),
        (f"{GEOMETRIC} for x != 1, n >= 100000", "proved"), ("a/a = 1 for a*b = 0", "proved"),
        ("n = n for mod(n, 7) = 5", "proved"), ("n = n for n^2 > 10^9", "proved"),
        (f"{GEOMETRIC} for 2*x = y + 1, y = 1", "undefined"),
        (f"{GEOMETRIC} for x in R, 1 <= x <= 1", "undefined"),
        ("x/x = 1 for x in R, 0 <= x <= n", "undefined"),
        ("(2*x - n)/(2*x - n) = 1 for x = 1000, n >= 0", "undefined"),
        ("pochhammer(x,n)/pochhammer(x,n) = 1 for x in R, -100 <= x <= -100", "undefined"),
        ("(x + n)/(x + n) = 1 for (x + 100)^2 = 0, n >= 0", "unknown"),
        ("(x - n)/(x - n) = 1 for x^2 = 4, n >= 0", "proved"),
        ("qpochhammer(a,q,n)/qpochhammer(a,q,n) = 1 for a*q^50 = 1", "undefined"),
        ("qpochhammer(a,q,n)/qpochhammer(a,q,n) = 1 for a*q = 1", "undefined"),
        ("x = x for x^2 = 2", "unknown"), ("x = x for x in R, x^2 < 0", "unknown"),
    ],
)  # fmt: skip
def test_nothing_is_proved_for_want_of_a_point(text, status):
    assert certgen.prove(text).status == status


@pytest.mark.parametrize("name", ["x", "a", "n"])
def test_the_ceiling_of_a_real_quotient(name):
    left = certgen.parse_statement(f"ceiling({name}/3) = 0 for {name} in R").left
    for at in (Fraction(i, 2) for i in range(-7, 8)):
        assert value(left, {name: at}) == ceil(at / 3)


@pytest.mark.parametrize(
    "text",
    [
        "sum((-1)^k*binomial(z+1,k), k) = 0 for z in Z",
        "sum((-1)^k*binomial(z+1,k), k) = 0 for all integers z",
        "hyper([-z-1], [], 1) = 0 for z in Z",
    ],
)
def test_an_integer_is_not_made_natural_to_end_a_series(text):
    result = certgen.prove(text)
    assert (result.status, result.witness) == ("refuted", {"z": -1})


@pytest.mark.parametrize("kind", ["integer", "real", "positive", "complex"])
def test_nor_is_a_symbol_with_assumptions(kind):
    z, k = sympy.Symbol("z", **{kind: True}), sympy.Symbol("k", integer=True)
    row = sympy.Sum((-1) ** k * sympy.binomial(z + 1, k), (k, -sympy.oo, sympy.oo))
    for series in (row, sympy.hyper([-z - 1], [], 1)):
        status = certgen.prove(sympy.Eq(series, 0, evaluate=False)).status
        assert status == ("refuted" if kind == "integer" else "unknown")


@pytest.mark.parametrize("text", ["ϵ = ε", "ϑ - θ = 0", "ϕ = φ", "ℓ = l", "𝐱 = x"])
def test_two_shapes_of_a_letter_are_not_one_variable(text):
    assert "second shape" in certgen.prove(text).reason


@pytest.mark.parametrize("text", ["ϕ + ϕ = 2*ϕ", "𝑛 = n", "N = N for N in ℕ"])
def test_one_shape_of_a_letter_is_read(text):
    assert certgen.prove(text)


def test_an_index_that_starts_at_a_fraction():
    assert certgen.prove("Sum[k, {k, 1/2, n}] == n^2/2")
    assert certgen.prove("Sum[1, {k, n/2, n}] == Floor[n/2] + 1")
    assert certgen.prove("Sum[k, {k, n/2, n}] == 3*n*(n+2)/8 for even(n)")
    k, half = sympy.Symbol("k"), sympy.Rational(1, 2)
    assert certgen.prove(sympy.Eq(sympy.Sum(k, (k, half, 3 * half)), 2)).status == "error"


def test_theorems_about_integers_and_reals_state_them_and_coq_agrees():
    texts = [
        "abs(n)^2 = n^2 for n in Z",
        "sum(2^k, k, m, n) = 2^(n+1) - 2^m for m in Z, n in Z, m <= n + 1",
        "sum(binomial(n,k)*p^k*(1-p)^(n-k), k, 0, n) = 1 for 0 < p < 1",
        "sum(binomial(n,k)*_1^k*_2, k, 0, n) = _2*(1 + _1)^n",
    ]
    results = [certgen.prove(text) for text in texts]
    assert [json.loads(result.certificate)["format"] for result in results] == [2, 2, 2, 1]
    assert [result.notes for result in results] == [()] * 4
    assert results[2].to_json()["reals"] == results[2].to_json()["parameters"] == ["p"]
    files = [result.to_coq() for result in results]
    assert "0 <= n" not in files[0] and "0 < p ->" in files[2]
    assert compiled(in_one_file(files)).result == "accepted"
    assert "\\ge" not in results[0].to_latex().partition("every integer")[2].partition(",")[0]


@pytest.mark.parametrize(
    "change", [("natural", "integer", "N", "Z"), ("natural", "real", "N", "R")]
)
def test_a_certificate_for_natural_numbers_does_not_pass_for_more(change):
    old, new, old_set, new_set = change
    text = certgen.prove("abs(x) = x for x in N").certificate
    assert certgen.check(text)
    assert not certgen.check(text.replace(old, new).replace(f"in {old_set}", f"in {new_set}"))
    assert not certgen.check(text.replace('"format": 2', '"format": 1'))


def test_intervals_agree_with_a_grid():
    rng, grid = random.Random(0), [Fraction(i, 2) for i in range(-16, 17)]
    for _ in range(40):
        texts = [
            " ".join(map(rng.choice, (["x", "y", "x + y", "x - y"], ["<", "<=", ">", ">="], "012")))
            for _ in range(3)
        ]
        system = list(inequalities_of(parse_conditions(", ".join(texts))))
        codes = [compile(text, "", "eval") for text in texts]
        pairs = product(grid[8:-8], [y + d for y in grid for d in (0, Fraction(1, 4))])
        solved = {x for x, y in pairs if all(eval(code, {"x": x, "y": y}) for code in codes)}
        interval = interval_of("x", system)
        expected = set() if is_contradictory(system) else {x for x in grid[8:-8] if x in interval}
        assert solved == expected, texts
