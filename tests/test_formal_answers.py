"""The algorithms on their own: an answer holds wherever its terms have values, or is refused."""

import random
from contextlib import suppress
from itertools import product

import pytest
import sympy
from summation_cases import assert_holds, at

import certgen
from certgen import NoAnswer

PLANE = [{"n": n, "k": k} for n, k in product(range(7), range(-9, 12))]


def seamed_summand(rng):
    """Its factors have cancelling or coinciding arguments, so that about half the answers fail."""
    c, d = rng.randint(-3, 3), rng.randint(0, 2)
    factors = [
        f"binomial(k+({c}),k+({c}))", f"binomial({c}-k,{c}-k)", f"binomial(2*k-{d},k)",
        f"binomial(n-k+{d},n-k)", f"binomial(2*n-{d},n)", f"binomial(k-n+({c}),k-n+({c}))",
        f"binomial(n+k,k+{d})", f"pochhammer({c},k)/factorial(k+{d})", f"pochhammer(-k,k+({c}))",
    ]  # fmt: skip
    return rng.choice(factors)


def check_gosper(text):
    if (g := certgen.gosper(text)) is not None:
        assert_holds(
            lambda n, k: at(g, n=n, k=k + 1) - at(g, n=n, k=k) - at(text, n=n, k=k), PLANE, 0
        )


def check_zeilberger(text):
    found, f = certgen.zeilberger(text), certgen.parse_expression(text)

    def difference(n, k):
        left = sum(at(c, n=n) * at(f, n=n + i, k=k) for i, c in enumerate(found.coefficients))
        g = [at(found.certificate, n=n, k=j) * at(f, n=n, k=j) for j in (k, k + 1)]
        return left - g[1] + g[0]

    assert_holds(difference, PLANE)


def check_celine(text):
    terms, f = certgen.celine(text).coefficients.items(), certgen.parse_expression(text)
    assert_holds(
        lambda n, k: sum(at(c, n=n) * at(f, n=n + j, k=k + i) for (j, i), c in terms), PLANE
    )


@pytest.mark.parametrize(
    ("check", "factor"),
    [(check_gosper, "2^k"), (check_zeilberger, "binomial(n,k)"), (check_celine, "binomial(n,k)")],
)
def test_an_answer_that_is_given_holds_everywhere(check, factor):
    rng, given = random.Random(1), 0
    for _ in range(25):
        with suppress(NoAnswer):
            check(f"{factor}*{seamed_summand(rng)}")
            given += 1
    assert 5 <= given < 25


@pytest.mark.parametrize(
    ("function", "text", "place"),
    [
        (certgen.gosper, "binomial(k-1,k-1)", "k = 0"),
        (certgen.gosper, "binomial(k-700,k-700)", "k = 699"),
        (certgen.gosper, "qbinomial(k-1,k-1,q)*q^k", "k = 0"),
        (certgen.zeilberger, "binomial(n,k)*binomial(-k,-k)", "n = 1, k = 0"),
        (certgen.zeilberger, "binomial(n,k)*binomial(40-k,40-k)", "k = 40"),
        (certgen.celine, "binomial(n,k)*binomial(-k,-k)", "k = 0"),
    ],
)
def test_a_refusal_names_the_point(function, text, place):
    with pytest.raises(NoAnswer, match=f"fails at .*{place},"):
        function(text)


def test_a_solution_is_spelled_so_that_it_holds_from_zero():
    for coefficients in (
        ["-2*(2*n-1)", "n"],
        ["-(n-3)", "n+1"],
        ["-1", "n-2"],
        ["-2*(2*n+1)", "n+1"],
    ):
        (term,) = certgen.hyper_solutions(coefficients).terms
        assert_holds(
            lambda n: sum(at(c, n=n) * at(term, n=n + i) for i, c in enumerate(coefficients)),  # noqa: B023
            [{"n": n} for n in range(9)],
        )


def test_none_is_never_for_want_of_room_or_time():
    with pytest.raises(NoAnswer):
        certgen.gosper("1/(k*(k+10^9))")
    for function in (certgen.gosper, certgen.zeilberger):
        with pytest.raises(NoAnswer, match="out of time"):
            function("binomial(n,k)^30*k^200", timeout=1e-3)
    with pytest.raises(certgen.NotHypergeometric, match="k\\^k"):
        certgen.gosper("k^k")


def test_answers_are_in_the_callers_symbols():
    n, k = sympy.symbols("n k", integer=True, nonnegative=True)
    row = sympy.binomial(n, k)
    found = certgen.zeilberger(row**2, n, k)
    values = [
        (certgen.gosper(n * k, k), 3),
        (found.coefficients[1], 4),
        (found.certificate, sympy.Integer(-8)),
        (certgen.celine(row**2, n, k).coefficients[2, 2], 5),
        (certgen.hyper_solutions([-n - 1, 1], n).terms[0], 6),
        (certgen.closed_form(sympy.Sum(row, (k, 0, n))).closed_form, 8),
        (certgen.recurrence(sympy.Sum(row**2, (k, 0, n)), n).coefficients[1], 4),
    ]
    for answer, value in values:
        assert certgen.to_sympy(answer).subs(n, 3).subs(k, 2) == value


def test_assumptions_are_part_of_the_question():
    k, z = sympy.Symbol("k", integer=True, nonnegative=True), sympy.Symbol("z", integer=True)
    term = certgen.to_sympy(certgen.parse_expression("binomial(2*k+1,k+1)*(3*k+4)/(k+2)"), [k])
    assert certgen.gosper(term, k) is not None
    found = certgen.closed_form(sympy.Sum(k, (k, 1, z)))
    assert found.status == "unknown" and "z ranges over all the integers" in found.reason
