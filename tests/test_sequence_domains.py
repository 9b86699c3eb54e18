"""A value that a statement does not need does not make it undefined."""

import pytest

import certgen

GAMMA_STEP = "let f(0) = 1; f(n+1) = gamma(x)*f(n)\n"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("sum(binomial(n,k)*subfactorial(k), k) = factorial(n)", "proved"),
        ("sum(binomial(n,k)*subfactorial(n-k), k) = factorial(n)", "proved"),
        ("sum(binomial(n,k)*subfactorial(k), k) = factorial(n) + 1", "refuted"),
        ("sum(binomial(1,k)*legendre(k,x), k) = 1 + x", "proved"),
        ("let f(0) = 1; f(n+1) = (n+2)*f(n)\nsum(binomial(2,k)*f(k), k) = 11", "proved"),
        ("sum(binomial(n,k)*subfactorial(k-1), k) = 1", "error"),
        ("sum(binomial(n,k)*subfactorial(k), k, -1, n) = factorial(n)", "undefined"),
        (GAMMA_STEP + "f(0) = 1 for x = 0", "proved"),
        (GAMMA_STEP + "f(1) = 1 for x = 0", "undefined"),
        (GAMMA_STEP + "f(n) = 1 for x = 0, 0 <= n <= 0", "unknown"),
        ("let f(0) = gamma(x); f(1) = 1; f(n+2) = f(n+1)\nf(2) = 1 for x = 0", "unknown"),
        ("let f(0) = 0; f(n+1) = f(n) + sum(sqrt(x), j, 1, n)\nf(1) = 0 for x = -1", "unknown"),
        ("let f(0) = 0; f(n+1) = f(n) + sum(sqrt(x), j, 1, n)\nf(2) = 0 for x = -1", "undefined"),
    ],
)
def test_only_values_that_are_needed_must_exist(text, status):
    assert certgen.prove(text).status == status
