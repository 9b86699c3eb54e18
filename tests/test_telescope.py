"""Each telescoping equation that is found must hold when its terms are evaluated exactly."""

import random

import pytest
from summation_cases import assert_holds, at, grid, ordinary_summand, q_summand

from certgen import gosper, zeilberger
from certgen.algebra.display import expr_of
from certgen.algebra.rational import FACTORING_LIMIT, ring_of
from certgen.summation.telescope import telescope
from certgen.summation.terms import rational_of, ring_for, term_of
from certgen.summation.zeilberger import least_telescoper
from certgen.syntax.reader import parse_expression

RING = ring_of(("n", "k", "j"), ("a",))


def rationals(*texts):
    return [rational_of(parse_expression(text), RING) for text in texts]


def assert_telescopes(text, found):
    summand = parse_expression(text)

    def difference(n, k):
        left = sum(at(c, n=n) * at(summand, n=n + i, k=k) for i, c in enumerate(found.coefficients))
        g = [at(found.certificate, n=n, k=j) * at(summand, n=n, k=j) for j in (k, k + 1)]
        return left - (g[1] - g[0])

    assert at(found.coefficients[-1], n=101) != 0
    assert_holds(difference, grid())


def assert_antidifference(summand, g):
    assert g is not None
    assert_holds(lambda n, k: at(g, n=n, k=k + 1) - at(g, n=n, k=k) - at(summand, n=n, k=k), grid())


@pytest.mark.parametrize("make", [ordinary_summand, q_summand])
@pytest.mark.parametrize("seed", range(40))
def test_random_summand_has_a_true_telescoper(make, seed):
    text = make(random.Random(seed))
    assert_telescopes(text, zeilberger(text))


@pytest.mark.parametrize("make", [ordinary_summand, q_summand])
@pytest.mark.parametrize("seed", range(40))
def test_gosper_finds_a_planted_difference(make, seed):
    rng = random.Random(seed)
    g = make(rng) + rng.choice(["", "/(k+7)", "*(k^3-n)", "/(k^2+1)"])
    summand = f"{g.replace('k', '(k+1)')} - {g}"
    assert_antidifference(summand, gosper(summand))


@pytest.mark.parametrize(
    "summand",
    [
        "1", "0", "k^5", "1/(k*(k+30))", "2^k + k*3^k", "k*q^k", "1 + q^k", "k^2/q^k + k*q^k - q^k",
        "q^k/((1-q^k)*(1-q^(k+2)))", "harmonic(n)*k", "binomial(2*k,k)/4^k", "n^k*k",
    ],
)  # fmt: skip
def test_gosper_sums(summand):
    assert_antidifference(summand, gosper(summand))


@pytest.mark.parametrize(
    "summand", ["1/k", "factorial(k)", "binomial(n,k)", "2^k/k", "1/(1-q^k)", "q^(k^2)", "k + 1/k"]
)
def test_gosper_refuses(summand):
    assert gosper(summand) is None


@pytest.mark.parametrize("degree", range(2, 8))
def test_solution_of_the_degree_at_which_leading_terms_cancel(degree):
    g = f"(k^{degree}+2)*factorial(k)^2/(pochhammer(a,k)*pochhammer(7-a,k))"
    summand = f"{g.replace('k', '(k+1)')} - {g}"
    assert_antidifference(summand, gosper(summand))


def test_certificate_has_least_degree():
    assert str(gosper("2*k + 1")) == "k^2"


@pytest.mark.parametrize("power", range(1, 9))
def test_powers_of_a_binomial_have_the_known_order(power):
    text = f"binomial(n,k)^{power}"
    found = zeilberger(text)
    assert found.order == (power + 1) // 2
    assert_telescopes(text, found)


def test_apery_recurrence():
    found = zeilberger("binomial(n,k)^2*binomial(n+k,k)^2")
    expected = ["(n + 1)^3", "-(2*n + 3)*(17*n^2 + 51*n + 39)", "(n + 2)^3"]
    assert list(map(str, found.coefficients)) == expected


def test_wz_certificate_of_the_row_sum():
    found = zeilberger("binomial(n,k)/2^n")
    assert [*map(str, found.coefficients), str(found.certificate)] == [
        "-1",
        "1",
        "k/(2*(k - n - 1))",
    ]


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("pochhammer(-n,k)*pochhammer(n+a,k)*pochhammer(b,k)*pochhammer(b+x,k)"
         "/(factorial(k)*pochhammer(x,k)*pochhammer(2*b,k)*pochhammer(a+1,k))", 2),
        ("qpochhammer(q^(-n),q,k)*qpochhammer(a,q,k)*qpochhammer(b,q,k)*q^k"
         "/(qpochhammer(q,q,k)*qpochhammer(x,q,k)*qpochhammer(a*b*q^(1-n)/x,q,k))", 1),
        ("(-1)^k*q^(k*(3*k-1)/2)/(qpochhammer(q,q,n+k)*qpochhammer(q,q,n-k))", 3),
    ],
)  # fmt: skip
def test_summands_with_parameters(text, order):
    found = zeilberger(text)
    assert found.order <= order
    assert_telescopes(text, found)


def test_no_recurrence_within_the_order():
    assert zeilberger("binomial(n,k)^5", max_order=2) is None
    assert zeilberger("1/(n^2+k^2)", max_order=4) is None


def test_earliest_solution_and_zero_multipliers():
    (one,) = rationals("1")
    found = telescope({"k": one}, rationals("1/k", "0", "k"), ["k"])
    assert found.coefficients == tuple(rationals("0", "1", "0"))
    found = telescope({"k": one}, rationals("1/k", "1/k^2", "a/(n*(k+1))", "k"), ["k"])
    assert found.coefficients == tuple(rationals("-a", "0", "n", "0"))
    assert telescope({"k": one}, rationals("1/k", "1/k^2"), ["k"]) is None


def test_numerator_too_long_to_factor():
    k, top = rationals("k", "(k+n+a+j+1)^13")
    g = (top + 1) / (k + 2)
    assert max(len(factor.poly) for factor in g.factors) > FACTORING_LIMIT
    found = telescope({"k": RING.constant(2)}, [g.shift("k", 1) * 2 - g], ["k"])
    assert not found.certificate[0] / found.coefficients[0] - g


def test_factors_with_large_coefficients():
    product, *factors = rationals("n^2 + 3*10^30*n*k + 2*10^60*k^2", "n + 10^30*k", "n + 2*10^30*k")
    assert product == RING.product(factors)


def test_factors_absurdly_far_apart():
    assert telescope({"k": RING.one}, rationals("1/(k*(k+10^9))"), ["k"]) is None


def nested_telescoper(text, indices):
    summand = parse_expression(text)
    term = term_of(summand, ring_for([summand], ["n", *indices]))
    assert term.coefficient == term.coefficient.ring.one
    return least_telescoper(term, "n", indices)


@pytest.mark.parametrize(
    ("text", "indices", "order"),
    [
        ("binomial(n,k)*binomial(k,j)*x^j", "kj", 1),
        ("binomial(n,k)*binomial(n+k,k)*binomial(k,j)^3", "kj", 2),
        ("binomial(n,k)*binomial(k,j)^5", "kj", 6),
        ("binomial(k+j,k)*binomial(n-k,j)*binomial(n-j,n-k-j)", "kj", 2),
        ("binomial(n,k)^2*binomial(n,j)^2*binomial(k+j,n)^2", "kj", 2),
        ("qbinomial(n,k,q)*qbinomial(k,j,q)*q^(k^2+j^2)", "kj", 3),
        ("binomial(n,k)*binomial(k,j)*binomial(j,i)", "kji", 1),
        ("binomial(n,k)^2*binomial(k,j)^2*binomial(j,i)^2", "kji", 2),
        ("binomial(n,k)*binomial(k,j)*binomial(j,i)^3", "kji", 3),
    ],
)
def test_nested_sums(text, indices, order):
    """The inner sums have natural bounds here, so nothing is left of what telescopes in them."""
    found = nested_telescoper(text, indices)
    assert len(found.coefficients) - 1 <= order
    inner = f"sum({text}, i, 0, j)" if "i" in indices else text
    inner = parse_expression(f"sum({inner}, j, 0, n)")
    coefficients, certificate = (
        list(map(expr_of, r)) for r in (found.coefficients, found.certificate)
    )

    def g(n, k):
        return sum(at(r, n=n, k=k) * at(inner, n=n, k=k + t) for t, r in enumerate(certificate))

    def difference(n, k):
        left = sum(at(c, n=n) * at(inner, n=n + i, k=k) for i, c in enumerate(coefficients))
        return left - g(n, k + 1) + g(n, k)

    assert any(found.coefficients)
    assert_holds(difference, grid((11, 12), (1, 2, 4)))


def test_inner_sum_that_telescopes():
    ratios = dict(zip("kj", rationals("1/(k+1)", "2"), strict=True))
    found = telescope(ratios, rationals("j", "1"), "kj")
    assert (found.coefficients, found.certificate) == (tuple(rationals("1", "0")), (RING.zero,))


def test_multiplier_that_the_inner_sum_does_not_generate():
    ratios = dict(zip("kj", rationals("1", "1"), strict=True))
    found = telescope(ratios, rationals("(2*k+1)/j"), "kj")
    (g,) = found.certificate
    assert [g.shift("k", 1) - g] == rationals("(2*k+1)/j")
    assert telescope(ratios, rationals("1/(j*k)"), "kj") is None
