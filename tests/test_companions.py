"""`certgen companions`: each new identity against brute force, and the book's own examples."""

from fractions import Fraction
from functools import cache

import oracle
import pytest
from corpus import statements
from running import certgen_process, records

import certgen

CLASSICS = statements("classics")
TERMS, CLOSE = 150, Fraction(1, 10**12)


@cache
def companions_of(name):
    """None if it has no WZ pair."""
    try:
        return certgen.companions(str(CLASSICS[name]), timeout=120)
    except certgen.NoAnswer as refusal:
        assert "WZ pair" in str(refusal)
        return None


@pytest.mark.parametrize("name", CLASSICS)
def test_each_new_identity_agrees_with_brute_force(name):
    for found in companions_of(name) or ():
        assert certgen.check(found.certificate)
        statement = found.statement
        summand, low, high = statement.left.args
        points = [{"n": Fraction(n)} for n in range(6)]
        points = [p for p in points if all(oracle.holds(e, p) for e in statement.tests())]
        assert len(points) >= 3
        for point in points:
            is_series = str(high) == "infinity"
            last = TERMS if is_series else int(oracle.value(high, point))
            indices = range(int(oracle.value(low, point)), last + 1)
            total = sum(oracle.value(summand, {**point, "k": Fraction(k)}) for k in indices)
            assert abs(total - oracle.value(statement.right, point)) <= CLOSE * is_series


def test_the_counts_in_the_manual():
    found = [companions_of(name) for name in CLASSICS]
    pairs, fertile = sum(one is not None for one in found), sum(map(bool, found))
    assert pairs == 18 and fertile >= 13


def test_the_dual_of_the_row_of_squares_is_that_of_the_book():
    """A = B, chapter 7: the sum of (3k - 2n) C(n,k)^2 C(2k,k) is 0."""
    (dual,) = (one.statement for one in companions_of("row_of_squares") if one.kind == "dual")
    assert str(dual) == "sum((2*n - 3*k)*binomial(n, k)^2*binomial(2*k, k), k, 0, n) = 0"


def test_the_command_saves_theorems_that_verify_accepts(tmp_path):
    done = certgen_process("companions", "row: sum(C(n,k), k) = 2^n", "--json", "-o", tmp_path)
    found = [(one["name"], one["kind"], one["status"]) for one in records(done.stdout)]
    assert found == [("row_companion", "companion", "proved"), ("row_dual", "dual", "proved")]
    assert done.returncode == 0
    assert certgen_process("verify", tmp_path, "--checker", "python").returncode == 0


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("sum(C(n,k), k) = 3^n", 1, "refuted"),
        ("sum(k, k, 0, n) = n*(n+1)/2", 3, "no WZ pair"),
        ("sum(C(n,k), k) = = 2^n", 2, "column"),
    ],
)
def test_an_identity_that_yields_nothing_says_why(text, code, words):
    done = certgen_process("companions", text)
    assert (done.returncode, done.stdout) == (code, "") and words in done.stderr
