"""Sequences, products and real functions in the commands other than `prove`."""

import pytest

import certgen


@pytest.mark.parametrize("method", ["sharp", "dhb", "yen"])
@pytest.mark.parametrize(
    ("identity", "words"),
    [
        ("sum(binomial(n-k,k), k, 0, n) = fibonacci(n+1)", "fibonacci(n + 1) is a sequence"),
        (
            "product(j^2+1, j, 0, n) = product(j^2+1, j, 1, n)",
            "product(j^2 + 1, j, 0, n) is a product",
        ),
        ("sum(pi*k, k, 1, n) = pi*n*(n+1)/2", "pi is a real function or constant"),
    ],
)
def test_bound_names_what_it_does_not_cover(identity, words, method):
    found = certgen.bound(identity, method)
    assert (found.status, found.hypothesis) == ("unknown", "hypergeometric terms alone")
    assert words in found.reason


def test_a_factor_that_is_secretly_zero_rules_nothing_out():
    with pytest.raises(certgen.NoAnswer, match=r"fibonacci\(0\)"):
        certgen.gosper("fibonacci(0)*factorial(k)")


@pytest.mark.parametrize("function", [certgen.gosper, certgen.zeilberger, certgen.celine])
@pytest.mark.parametrize("summand", ["fibonacci(k)", "sin(k*x)", "product(j^2 + 1, j, 0, k)"])
def test_the_classical_algorithms_name_the_factor(function, summand):
    with pytest.raises((certgen.NotHypergeometric, certgen.NoAnswer)) as refusal:
        function(summand)
    assert summand in str(refusal.value)
