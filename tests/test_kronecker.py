"""Null vectors from images in one variable, against planted answers and against elimination."""

from random import Random

import pytest
from flint import fmpz_mpoly_ctx

from certgen import zeilberger
from certgen.algebra import kronecker
from certgen.algebra.kronecker import modular_null_vector
from certgen.algebra.linear import null_vector, primitive
from certgen.summation import equation

CONTEXT = fmpz_mpoly_ctx.get(("x", 4), "lex")
X, _, Y, Z = CONTEXT.gens()
ONE = CONTEXT.constant(1)


def random_poly(random, bits=4):
    terms = {
        (random.randrange(3), 0, random.randrange(4), random.randrange(3)): random.choice([-1, 1])
        * random.randrange(1, 2**bits)
        for _ in range(4)
    }
    return CONTEXT.from_dict(terms)


def rows_solved_by(answer, random):
    """Random combinations of the relations that one entry has with each of the others."""
    rows = []
    for _ in answer[1:]:
        weights = [random_poly(random) for _ in answer[1:]]
        first = -sum((w * entry for w, entry in zip(weights, answer[1:], strict=True)), ONE * 0)
        rows.append([first, *(w * answer[0] for w in weights)])
    return rows


def assert_same_up_to_sign(found, expected):
    assert found in (expected, [-entry for entry in expected])


@pytest.mark.parametrize("bits", [3, 40, 150])
@pytest.mark.parametrize("size", [2, 3, 4, 5])
def test_a_planted_answer_is_found(size, bits):
    random = Random(size * bits)
    answer = primitive([random_poly(random, bits) for _ in range(size)])
    assert_same_up_to_sign(modular_null_vector(rows_solved_by(answer, random)), answer)


@pytest.mark.parametrize(
    "answer",
    [
        [X * Y, Y * Z, Z * X],
        [X**2 * Z + Y**4, 3 * Y**2 * Z**2, -7 * X**4],
        [X + Y, ONE * 0, Z - Y, ONE * 0],
        [2 * ONE, -3 * ONE, 5 * ONE],
    ],
    ids=["no constant term", "even powers", "zeros", "constants"],
)
def test_sparse_answers(answer):
    assert_same_up_to_sign(modular_null_vector(rows_solved_by(answer, Random(1))), answer)


def test_it_agrees_with_elimination():
    random = Random(2)
    rows = [[random_poly(random) for _ in range(4)] for _ in range(3)]
    assert_same_up_to_sign(modular_null_vector(rows), null_vector(rows, ONE))


def test_it_declines_what_it_cannot_do():
    random = Random(3)
    long_numbers = [random_poly(random, 64 * kronecker.MAX_PRIMES) for _ in range(3)]
    assert modular_null_vector(rows_solved_by(long_numbers, random)) is None
    assert modular_null_vector([[(X * Y * Z) ** 200, ONE]]) is None
    assert modular_null_vector([[X, Y, Z], [2 * X, 2 * Y, 2 * Z]]) is None


def test_the_recurrence_is_the_one_from_elimination(monkeypatch):
    term = "binomial(n,k)*binomial(a,k)*binomial(b,k)*x^k"
    monkeypatch.setattr(equation, "is_worthwhile", lambda rows: False)
    expected = zeilberger(term)
    monkeypatch.setattr(equation, "is_worthwhile", lambda rows: True)
    monkeypatch.setattr(equation, "null_vector", None)
    assert zeilberger(term) == expected
