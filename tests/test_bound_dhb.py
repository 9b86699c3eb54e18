"""The bounds of Guo, Hou and Sun, from the identity as typed."""

import random
from fractions import Fraction

import pytest
from bound_tools import basic_solution, polynomial_rows, random_sum
from test_bound_determinants import EXAMPLE_10, EXAMPLE_11

from certgen.bounds import refusal
from certgen.bounds.api import estimate_of
from certgen.bounds.claim import read_claim, ring_with_indices
from certgen.bounds.dhb import sizes
from certgen.bounds.proper import proper_sum
from certgen.bounds.refusal import Refused
from certgen.bounds.system import telescoping_system
from certgen.evaluation.evaluate import evaluate
from certgen.syntax.reader import parse_statement

JACOBI = "qbinomial(2*n,n+k,q)*q^(k*(k-1)/2)*z^k"
PENTAGONAL = "(-1)^k*qpochhammer(q,q,n)*q^(k*(3*k-1)/2)/(qpochhammer(q,q,n+k)*qpochhammer(q,q,n-k))"
PARAMETERS = {"q": Fraction(2, 3), "z": Fraction(5, 7)}


def dhb(text):
    found = estimate_of(parse_statement(text), "dhb")
    return {"n1": found.n1, **found.quantities}


def system_of(text):
    statement = parse_statement(text)
    claim = read_claim(statement, ring_with_indices(statement))
    summand = proper_sum(claim.summed_terms()[0], claim.start)
    return statement, summand, telescoping_system(summand)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sum(binomial(n,k),k) = 2^n", (0, 3, 4)),
        ("2^n = sum(binomial(n,j),j,0,n)", (0, 3, 4)),
        ("sum(binomial(n,k)/2^n,k) = 1", (0, 3, 4)),
        ("sum(factorial(n)/(factorial(k)*factorial(n-k)),k)/2^n = 1", (0, 3, 4)),
        ("sum(binomial(n,k)^2,k) = binomial(2*n,n)", (6, 12089, 12091)),
        ("sum(binomial(m,k)*binomial(m,m-k),k,0,m) = binomial(2*m,m)", (6, 12089, 12091)),
        ("sum(binomial(n,k)^2/binomial(2*n,n),k,0,n) = 1", (6, 12089, 12091)),
        ("sum(k*binomial(n,k),k) = n*2^(n-1)", (1, 11, 12)),
    ],
)
def test_the_papers_examples(text, expected):
    found = dhb(text)
    assert (found["d"], found["h"], found["n1"]) == expected


@pytest.mark.parametrize(
    ("summand", "printed"), [("binomial(n,k)", EXAMPLE_10), ("binomial(n,k)^2", EXAMPLE_11)]
)
def test_the_system_is_the_printed_one_up_to_the_signs_and_order_of_rows(summand, printed):
    def canonical(rows):
        signs = [1 if next(filter(None, row)).leading_coefficient() > 0 else -1 for row in rows]
        return sorted([str(p * s) for p in row] for row, s in zip(rows, signs, strict=True))

    rows = system_of(f"sum({summand},k,0,n) = 0")[2].rows
    assert canonical(rows) == canonical(polynomial_rows(printed))


@pytest.mark.parametrize("ends", ["", ",-n,n"])
@pytest.mark.parametrize(
    ("summand", "right", "expected"),
    [
        (
            JACOBI,
            "qpochhammer(-q/z,q,n)*qpochhammer(-z,q,n)",
            {"n_a": 5, "d": 6, "d_f": 2, "n1": 9},
        ),
        (
            "q^(k^2)*qbinomial(n,k,q)^2",
            "qbinomial(2*n,n,q)",
            {"n_a": 23, "d": 13, "d_f": 6, "n1": 25},
        ),
        (PENTAGONAL, "1", {"n1": 42}),
    ],
)
def test_the_papers_q_examples(summand, ends, right, expected):
    assert dhb(f"sum({summand},k{ends}) = {right}").items() >= expected.items()


@pytest.mark.parametrize(
    ("text", "hypothesis", "detail"),
    [
        ("sum(binomial(n,k)/(k^2+1),k,0,n) = 1", refusal.PROPER, "k^2 + 1"),
        ("sum(binomial(n,k)*k^n,k,0,n) = 1", refusal.PROPER, "k^n"),
        ("sum(binomial(n,k)*2^(k^2),k,0,n) = 1", refusal.PROPER, "not hypergeometric"),
        ("sum(binomial(n,k^2),k,0,n) = 1", refusal.PROPER, "k^2 is not linear"),
        ("sum(binomial(n-k,k),k,0,2*n) = 1", refusal.PROPER, "one quotient of factorials"),
        ("sum(k*qbinomial(n,k,q),k,0,n) = 1", refusal.PROPER, "mixes"),
        ("sum(binomial(n+k,k)/2^k,k) = 2^(n+1)", refusal.FINITE_SUPPORT, "is an infinite series"),
        ("sum(binomial(2*n+1,k),k,0,n) = 4^n", refusal.NATURAL_BOUNDARIES, "k > n"),
        ("sum(binomial(n,k)/(k+1),k,0,n) = 2^n/(n+1)", refusal.NATURAL_BOUNDARIES, "k < 0"),
        ("sum(binomial(n,k),k,0,400) = 2^n", refusal.NATURAL_BOUNDARIES, "k > 400"),
        ("sum(binomial(n,k)*(k-3)/(k-3),k,0,n) = 2^n", refusal.DEFINED, "k - 3"),
        ("sum(binomial(n,k)+0*factorial(9-k),k,0,n) = 2^n", refusal.DEFINED, "factorial(9 - k)"),
        ("sum(binomial(n,k),k) = 2^n + 0*factorial(50-n)", refusal.DEFINED, "factorial(50 - n)"),
        ("sum(binomial(n,k),k) = 2^n + binomial(n,120)", refusal.HYPERGEOMETRIC, "unlike"),
        ("sum(binomial(n,k)*x^k,k) = (1+x)^n", refusal.NO_PARAMETERS, "x"),
        ("sum(binomial(n,k),k,0,m) = 2^n", refusal.ONE_VARIABLE, "n, m"),
        ("sum((-1)^k*binomial(3,k),k,0,n) = 0 for n >= 3", refusal.STEP_FOUR, "a/b = 1"),
        ("sum(sum(binomial(n,i)*binomial(i,j),j),i) = 3^n", refusal.SHAPE, "multiple"),
        ("sum(binomial(n,k),k) = 2^n + 0*sum(1/(k-70),k,0,n)", refusal.SHAPE, "each sum"),
    ],
)
def test_refusals_name_the_hypothesis(text, hypothesis, detail):
    with pytest.raises(Refused) as caught:
        dhb(text)
    assert caught.value.hypothesis == hypothesis
    assert detail in str(caught.value)


def coefficient_values(solution, ring, n):
    point = {name: PARAMETERS.get(name, 0) for name in ring.names}
    point |= {"n": n, "^n": PARAMETERS["q"] ** n}
    values = [Fraction(point[name]) for name in ring.names]

    def value(poly):
        total = Fraction(0)
        for monomial, coefficient in poly.terms():
            term = Fraction(int(coefficient))
            for base, exponent in zip(values, monomial, strict=True):
                term *= base ** int(exponent)
            total += term
        return total

    return [value(poly) for poly in solution]


@pytest.mark.parametrize(("q", "count", "least"), [(False, 300, 45), (True, 100, 15)])
def test_random_sums_obey_a_recurrence_within_the_bounds(q, count, least):
    """Whenever the hypotheses are said to hold, brute force agrees from `valid_from` on."""
    rng, accepted = random.Random(count), 0
    for _ in range(count):
        text = f"{random_sum(rng, q)} = 0 for n >= 0"
        try:
            statement, summand, system = system_of(text)
            if len(system.rows) > (6 if q else 9):
                continue
            found = dhb(text)
        except Refused:
            continue
        accepted += 1
        ring, start = summand.polynomial.ring, system.valid_from
        solution = basic_solution(system.rows)[: system.wanted]
        assert any(solution), text
        for name, limit in (
            {"q": found["n_a"], "^n": found["d"]}.items() if q else [("n", found["d"])]
        ):
            assert max(p.degrees()[ring.position[name]] for p in solution) <= limit, text
        assert q or max(size.height for size in sizes([solution], 0)[0]) <= found["h"], text
        span = range(start, start + 6 + system.order)
        sums = {n: evaluate(statement.left, {**PARAMETERS, "n": n}) for n in span}
        for n in span[:6]:
            scales = [summand.outside.ratio("n", i) for i in range(len(solution))]
            above = coefficient_values([s.numerator() for s in scales], ring, n)
            below = coefficient_values([s.denominator() for s in scales], ring, n)
            terms = zip(coefficient_values(solution, ring, n), above, below, strict=True)
            assert sum(e * b / a * sums[n + i] for i, (e, a, b) in enumerate(terms)) == 0, (text, n)
    assert accepted >= least
