"""Every example gets the verdict that brute force gives it."""

import oracle
import pytest
from corpus import TRUE_FILES, names, proved, small_points, statements, verdict

TABLES = ("tables", "q_tables", "multi_tables")
OUTSIDE = {"base_two": "the base of"}


@pytest.mark.parametrize(("file", "name"), names(*TRUE_FILES, *TABLES))
def test_true_identity(file, name):
    statement = statements(file)[name]
    largest = {0: 0, 1: 5, 2: 3}.get(len(statement.variables()[0]), 2)
    outcomes = {oracle.outcome(statement, point) for point in small_points(statement, largest)}
    assert outcomes - {"excluded"} == {"true"}
    if name in OUTSIDE:
        assert verdict(file, name).status == "unknown"
        assert OUTSIDE[name] in verdict(file, name).reason
    else:
        assert str(proved(file, name).statement) == str(statement)


@pytest.mark.parametrize(("file", "name"), names("false"))
def test_false_identity(file, name):
    found, statement = verdict(file, name), statements(file)[name]
    assert found.status == "refuted"
    assert oracle.outcome(statement, found.witness) == "false"
    sides = (statement.left, statement.right)
    assert found.values == tuple(oracle.value(side, found.witness) for side in sides)


@pytest.mark.parametrize(("file", "name"), names("undefined"))
def test_undefined_identity(file, name):
    found = verdict(file, name)
    assert found.status == "undefined"
    assert oracle.outcome(found.statement, found.witness) == "undefined"
