"""The identities of examples/sequences_more.wz are true, by brute force and with no prover."""

from fractions import Fraction

import mpmath
import oracle
import pytest
from corpus import small_points, statements

FILE = "sequences_more"
ON_THE_CONDITION = {
    "binomial_variance": {"p": Fraction(2, 7), "r": Fraction(5, 7)},
    "trinomial_total": {"a": Fraction(2, 7), "b": Fraction(1, 3), "c": Fraction(8, 21)},
}


def to_sixty_digits(name):
    """A real function, with a fraction as its value."""

    def function(*arguments):
        with mpmath.workdps(60):
            reals = [mpmath.mpf(a.numerator) / a.denominator for a in arguments]
            return Fraction(str(+getattr(mpmath, name)(*reals)))

    return function


@pytest.mark.parametrize("name", statements(FILE))
def test_the_sides_agree_at_every_small_point(name, monkeypatch):
    for function in ("pi", "sqrt", "exp", "gamma", "sin", "cos"):
        monkeypatch.setattr(oracle.Functions, function, to_sixty_digits(function), raising=False)
    statement = statements(FILE)[name]
    is_real = any(f"{f}(" in str(statement) for f in ("sqrt", "exp", "gamma", "sin", "cos"))
    largest = {1: 8, 2: 5, 3: 3}[len(statement.variables()[0])]
    points = [p | ON_THE_CONDITION.get(name, {}) for p in small_points(statement, largest)]
    admitted = [p for p in points if all(oracle.holds(c, p) for c in statement.conditions)]
    assert len(admitted) >= 8
    for point in admitted:
        difference = oracle.value(statement.left, point) - oracle.value(statement.right, point)
        assert abs(difference) < 1e-40 if is_real else difference == 0, point


def test_there_are_sixty():
    assert len(statements(FILE)) == 60
