"""D(M), H(M) and the partial degree-height bound, against their definitions and the paper."""

import random
from itertools import permutations
from math import factorial, prod

import pytest
from bound_tools import basic_solution, polynomial_rows

from certgen.bounds import determinants
from certgen.bounds.determinants import PolynomialSize, augmented, degree_bound, height_bound
from certgen.bounds.dhb import sizes

INTRODUCTION = [["1", "0", "0", "-2"], ["n+1", "n+1", "2", "-n"], ["0", "0", "1", "1"]]
EXAMPLE_10 = [["1", "0", "-2"], ["-1", "-1", "1"]]
EXAMPLE_11 = [
    ["n^2+2*n+1", "n^2+2*n+1", "n^2+2*n+1", "-1", "-1", "-1"],
    ["4*n^2+10*n+6", "2*n^2+4*n+2", "0", "-2", "n", "2*n+2"],
    ["6*n^2+18*n+13", "n^2+2*n+1", "0", "0", "2*n+3", "-n^2+3"],
    ["2*n+3", "0", "0", "0", "0", "-n-1"],
    ["1", "0", "0", "0", "0", "0"],
]


def min_h(entries):
    """Lemma 2(4), with the degrees in the order of Lemma 3."""
    degrees = sorted((entry.degree for entry in entries), reverse=True)
    terms = prod(min(sum(degrees[:i]), degrees[i]) + 1 for i in range(1, len(degrees)))
    return terms * prod(entry.height for entry in entries)


def random_sizes(rng, count):
    def entry():
        return PolynomialSize(rng.randrange(5), rng.choice([0, 1, 2, 3, 10, 97]))

    return [[entry() for _ in range(count)] for _ in range(count)]


@pytest.mark.parametrize("seed", range(60))
def test_bounds_equal_their_definitions_over_all_permutations(seed):
    matrix = random_sizes(random.Random(seed), 1 + seed % 6)
    choices = [
        [row[j] for row, j in zip(matrix, p, strict=True)] for p in permutations(range(len(matrix)))
    ]
    assert degree_bound(matrix) == max(sum(entry.degree for entry in c) for c in choices)
    assert height_bound(matrix) == sum(map(min_h, choices))


@pytest.mark.parametrize(
    ("printed", "wanted", "column", "expected"),
    [(INTRODUCTION, 2, 1, (1, 11)), (EXAMPLE_10, 2, 1, (0, 3)), (EXAMPLE_11, 3, 2, (6, 12089))],
)
def test_printed_matrices(printed, wanted, column, expected):
    square = augmented(sizes(polynomial_rows(printed), 0), wanted, column)
    assert (degree_bound(square), height_bound(square)) == expected


def test_the_introductions_five_leaves_out_the_zero_one_augment():
    matrix = sizes(polynomial_rows(INTRODUCTION), 0)
    assert height_bound([[max(row[:2]), *row[2:]] for row in matrix]) == 5


def test_fourteen_rows_of_distinct_degrees():
    """Row i has degree i and column j has height j + 1, so all 14! permutations add the same."""
    matrix = [[PolynomialSize(i, j + 1) for j in range(14)] for i in range(14)]
    assert degree_bound(matrix) == 91
    assert height_bound(matrix) == factorial(14) * min_h([matrix[i][i] for i in range(14)])


@pytest.mark.parametrize("seed", range(20))
def test_the_bound_for_large_matrices_is_no_smaller(seed, monkeypatch):
    matrix = random_sizes(random.Random(seed), 1 + seed % 7)
    exact = height_bound(matrix)
    monkeypatch.setattr(determinants, "LARGEST_EXACT", 0)
    assert height_bound(matrix) >= exact


@pytest.mark.parametrize("seed", range(150))
def test_every_column_bounds_the_true_solution(seed):
    rng = random.Random(seed)
    count = rng.randint(1, 5)

    def entry():
        powers = range(rng.choice([0, 0, 1, 2, 3]))
        return " + ".join(f"({rng.randint(-6, 6)})*n^{i}" for i in powers) or "0"

    texts = [[entry() for _ in range(count + 1)] for _ in range(count)]
    if seed % 3 == 0:
        texts[-1] = texts[0]  # the bound must not need the rank
    rows, wanted = polynomial_rows(texts), rng.randint(1, count + 1)
    solution = sizes([basic_solution(rows)[:wanted]], 0)[0]
    for column in range(wanted):
        square = augmented(sizes(rows, 0), wanted, column)
        assert max(entry.degree for entry in solution) <= degree_bound(square)
        assert max(entry.height for entry in solution) <= height_bound(square)
