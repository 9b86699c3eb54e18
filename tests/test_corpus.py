"""Every example gets the verdict that brute force gives it."""

import oracle
import pytest
from corpus import TRUE_FILES, names, proved, small_points, statements, verdict

TABLES = ("tables", "q_tables", "multi_tables")
TOO_SLOW = ("whipple_quadratic",)
SAMPLE = [pair for pair in names("published", "published_more")[3::9] if pair[1] not in TOO_SLOW]


def assert_true_at_small_points(statement):
    largest = {0: 0, 1: 5, 2: 3}.get(len(statement.variables()[0]), 2)
    outcomes = {oracle.outcome(statement, point) for point in small_points(statement, largest)}
    assert outcomes - {"excluded"} == {"true"}, str(statement)


@pytest.mark.parametrize("file", ["published", "published_more"])
def test_the_identities_that_measure_coverage_are_true(file):
    for statement in statements(file).values():
        assert_true_at_small_points(statement)


@pytest.mark.parametrize(("file", "name"), SAMPLE)
def test_a_fixed_sample_of_the_published_identities_is_proved(file, name):
    assert proved(file, name)


def test_a_nested_sum_with_a_recurrence_of_order_six():
    assert proved("published_more", "strehl_schmidt_cubes")


@pytest.mark.parametrize(("file", "name"), names(*TRUE_FILES, *TABLES))
def test_true_identity(file, name):
    statement = statements(file)[name]
    assert_true_at_small_points(statement)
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
