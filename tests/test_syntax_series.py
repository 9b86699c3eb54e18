"""Where a series stops, and the terms of a sum that are 0 though a formula for them is 0/0."""

import random
from fractions import Fraction
from itertools import permutations, product

import oracle
import pytest
import sympy

import certgen
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.syntax.reader import parse_statement

UPPER = [
    "-n", "1-n", "-m", "-2", "-1", "m-n", "-2*n", "n+1", "x", "1/2", "-n/2", "(1-n)/2", "(2-n)/2",
    "(3-n)/2", "-n/3", "(1-n)/3", "(2-n)/3", "0",
]  # fmt: skip
LOWER = ["-n", "-2", "1-m", "-n-m", "x", "3/2", "2", "m-n", "-n/2", "1/2-n"]


def attempt(compute, *args):
    try:
        return compute(*args)
    except (OutOfReach, oracle.Irrational):
        return "endless"
    except (NoValue, oracle.Undefined):
        return None


def test_a_series_has_the_value_of_its_terms_up_to_the_earliest_end():
    rng, ended = random.Random(1), 0
    groups = [UPPER[10:12], UPPER[11:13], UPPER[14:17]]
    for _ in range(150):
        upper = rng.sample(UPPER, rng.randrange(1, 4)) + rng.choice([[], [], rng.choice(groups)])
        upper, lower = rng.sample(upper, min(len(upper), 4)), rng.sample(LOWER, rng.randrange(3))
        text = f"hyper([{', '.join(upper)}], [{', '.join(lower)}], 3)"
        written = parse_statement(f"{text} = 0 for n >= 0, m >= 0").left
        for n, m in product(range(6), range(3)):
            at = {"n": Fraction(n), "m": Fraction(m), "x": Fraction(7, 3)}
            a, b = ([Fraction(eval(entry, dict(at))) for entry in row] for row in (upper, lower))
            expected = attempt(oracle.series, a, b, 3, a)
            assert attempt(evaluate, written, at) == expected, (text, str(written), n, m)
            ended += isinstance(expected, Fraction)
    assert ended > 1000


@pytest.mark.parametrize(
    ("upper", "rest"),
    [
        (["-n", "-1"], "[-2], 1) = 1 - n/2"),
        (["-n", "-2"], "[-3], 1) = 1 - 2*n/3 + n*(n - 1)/6 for n >= 0"),
        (["1-n", "-n"], "[2], 1) = catalan(n)"),
        (["(1-n)/2", "(2-n)/2"], "[3/2], 1) = 2^(n-1)/n for n >= 1"),
        (["-a", "-n"], "[c], 1) = pochhammer(c + a, n)/pochhammer(c, n)"),
        (["-n", "-m"], "[-n-m], 1) = 1/binomial(n + m, n)"),
        (["-n", "-m"], "[-m], 1) = if(n = 0, 1, (-1)^m*binomial(n - 1, m)) for m, n >= 0"),
        (["-n/2", "1"], "[1], -1) = 2^(n/2) for even(n)"),
    ],
)
def test_a_series_is_proved_in_any_order_of_its_entries(upper, rest):
    for order in permutations(upper):
        result = certgen.prove(f"hyper([{', '.join(order)}], {rest}")
        assert result.status == "proved", (order, result.reason)
        assert "a" not in result.statement.variables()[0]


@pytest.mark.parametrize(
    "text",
    [
        "hyper([(1-n)/2, (2-n)/2], [3/2], 1/4) = if(n = 0, 7, ((3/2)^n - (1/2)^n)/n) for n <= 3",
        "hyper([-n/2, 1], [1], 3/4) = 1/2^n",
        "hyper([1-n], [], 1/2) = 2^(1-n) for n <= 3",
    ],
)
def test_a_series_with_no_end_at_some_point_is_unknown(text):
    assert certgen.prove(text).status == "unknown"


@pytest.mark.parametrize(
    "text",
    [
        "sum((-1)^k*binomial(n+k,2*k)*catalan(k), k) = 0 for n >= 1",
        "sum((-1)^k*binomial(n+k,2*k)*catalan(k), k, -n, n) = 0 for n >= 1",
        "sum(binomial(n,2*k)*2^(n-2*k)*catalan(k), k) = catalan(n+1)",
        "sum(catalan(k)*catalan(n-k), k) = catalan(n+1)",
        "sum((-1)^k*binomial(n,k)*catalan(n-k)*binomial(0,k), k) = catalan(n)",
        "sum(pochhammer(-n,k)*x^k/k!, k, 0, oo) = (1-x)^n",
        "sum(qpochhammer(q^-n,q,k)*z^k/qpochhammer(q,q,k), k) = qpochhammer(z/q^n,q,n)",
    ],
)
def test_terms_outside_the_support_are_zero(text):
    assert certgen.prove(text).status == "proved"


@pytest.mark.parametrize(
    "text",
    [
        "FactorialPower[x,-1] == 1/(x+1)",
        "falling(n,-2) = 1/((n+1)*(n+2))",
        r"x^{\underline{n}} = x^{\underline{n-1}} (x-n+1)",
        "CatalanNumber[-1] == -1",
    ],
)
def test_an_abbreviation_keeps_its_value_below_zero(text):
    assert certgen.prove(text).status == "proved"


def test_sympys_catalan_number_has_a_value_outside_a_sum_too():
    assert certgen.prove(sympy.Eq(2 * sympy.catalan(-1, evaluate=False), -1, evaluate=False))


def test_sympy_keeps_its_own_catalan_number_at_minus_one():
    k = sympy.Symbol("k", integer=True)
    total = sympy.Sum(sympy.catalan(k), (k, -3, 2))
    assert certgen.prove(sympy.Eq(total, total.doit(), evaluate=False)).status == "proved"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("sum(binomial(n, k - z), k) = 2^n for z in Z, n >= 0", "proved"),
        ("sum(binomial(z, k), k, 0, oo) = 2^z for z in Z", "undefined"),
        ("hyper([-z], [], 2) = (-1)^z for z in Z", "unknown"),
        ("product(2, j, 1, z) = 2^z for z in Z", "refuted"),
    ],
)
def test_an_integer_variable_may_be_negative(text, status):
    assert certgen.prove(text).status == status


def test_a_generalised_harmonic_number_at_a_fraction_is_not_undefined():
    step = "harmonic(n/2 + 1, 2) = harmonic(n/2, 2) + 4/(n + 2)^2"
    assert certgen.prove(step).status == "unknown"
    assert certgen.prove(f"{step} for even(n)").status == "proved"
    assert certgen.prove("harmonic(n/2, 2) = n").witness == {"n": 2}
