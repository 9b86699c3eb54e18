"""Shift ratios and printed forms agree with exact evaluation."""

import random

import pytest
from summation_cases import assert_holds, at, grid, ordinary_summand, q_summand

from certgen.algebra.display import expr_of
from certgen.kernel.limits import MAX_NESTING
from certgen.summation.terms import NotHypergeometric, rational_of, ring_for, term_of, terms_of
from certgen.syntax.reader import parse_expression


def read(text, reader=term_of):
    e = parse_expression(text)
    return reader(e, ring_for([e], ["n", "k"]))


def assert_ratios(text):
    term = read(text)
    assert_holds(lambda n, k: at(term.as_expr(), n=n, k=k) - at(text, n=n, k=k), grid())
    for name, amount in (("k", 1), ("n", 1), ("k", -1), ("n", 2)):
        ratio = parse_expression(str(expr_of(term.ratio(name, amount))))

        def difference(ratio=ratio, name=name, amount=amount, **point):
            moved = point | {name: point[name] + amount}
            return at(text, **moved) - at(ratio, **point) * at(text, **point)

        assert_holds(difference, grid(ns=(9, 12)))


@pytest.mark.parametrize("make", [ordinary_summand, q_summand])
@pytest.mark.parametrize("seed", range(25))
def test_random_ratios(make, seed):
    assert_ratios(make(random.Random(seed)))


@pytest.mark.parametrize(
    "text",
    [
        "binomial(n,k) - 3*binomial(n+1,k-1) + binomial(n-1,k)/k", "4^k + k*2^(2*k+1)",
        "pochhammer(-n/2,k)*pochhammer((1-n)/2,k)", "binomial(-1,k)*binomial(-3,n)",
        "binomial(k,3)*pochhammer(n,-2)", "(-1)^(k*(k+1) + n)", "(x^2)^k*(1-x)^(n-k)",
        "factorial(k)*(2^n + 2^(n+1))", "qbinomial(n,k,q) + q^k*qbinomial(n-1,k,q)",
        "qpochhammer(a,1/q,k)*qpochhammer(0,q,n)", "qbinomial(n,k,q^2)*(q^n)^k*q^binomial(k,2)",
        "(a*q)^k*qpochhammer(q^(-n),q,k)", "pochhammer(1/a,n+k)", "(-1)^k + (-1)^(k+1)*k^2*7",
    ],
)  # fmt: skip
def test_ratios(text):
    assert_ratios(text)


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("binomial(n,k)*harmonic(k)", "harmonic(k)"),
        ("2^k*k^k", "k^k"),
        ("k/(2^k + 1)", "2^k + 1"),
        ("factorial(k)*factorial(k^2)", "factorial(k^2)"),
        ("2^(k^2)", "2^(k^2)"),
        ("(-1)^(k*(k-1)/2)", "(-1)^(k*(k - 1)/2)"),
        ("binomial(n,floor(k/2))", "binomial(n, floor(k/2))"),
        ("qpochhammer(q^k,q^2,n)", "qpochhammer(q^k, q^2, n)"),
        ("qbinomial(n,k,q)*q^(k^3)", "q^(k^3)"),
    ],
)
def test_the_part_at_fault_is_named(text, part):
    with pytest.raises(NotHypergeometric) as raised:
        read(text).ratio("k")
    assert str(raised.value) == f"{part} is not hypergeometric in k"


def test_only_the_moving_part_matters():
    term = read("harmonic(n)*n^k")
    assert str(expr_of(term.ratio("k"))) == "n"
    with pytest.raises(NotHypergeometric, match="in n"):
        term.ratio("n")


@pytest.mark.parametrize("text", ["1/(k-k)", "(2*k)^10000", "factorial(k)"])
def test_not_a_rational_function(text):
    with pytest.raises(NotHypergeometric):
        read(text, rational_of)


def test_dissimilar_terms_stay_apart():
    terms = read("(2^k + k)*(1 + 2^k) - 4^k + factorial(k+1) - k*factorial(k)", terms_of)
    assert len(terms) == 3
    assert sum(at(term.as_expr(), k=5) for term in terms) == 37 * 33 - 4**5 + 120


@pytest.mark.parametrize(
    "text",
    ["0", "-3/4", "k/(2*(k - n - 1))", "-k^2*(n + 1)", "(1 - q^k)/(1 - a*q^(n - k + 1))", "1/k^2"],
)
def test_written_as_a_person_would(text):
    assert str(expr_of(read(text, rational_of))) == text


def test_a_huge_polynomial_gives_a_shallow_tree():
    def depth(e):
        return 1 + max(map(depth, e.args), default=0)

    text = "(n - k + a + 2)^25 + 1"
    e = expr_of(read(text, rational_of))
    assert depth(e) < MAX_NESTING / 2
    assert at(e, n=3, k=7) == at(text, n=3, k=7)
