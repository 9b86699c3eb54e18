"""`certgen solve`, against brute force."""

import json
from fractions import Fraction

import oracle
import pytest

from certgen import parse_expression, parse_statement
from certgen.cli.main import main


def solved(text, capsys):
    code = main(["solve", text, "--json"])
    return code, json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("(n-1)*y(n+2) - (n^2+3*n-2)*y(n+1) + 2*n*(n+1)*y(n) = 0", 2),
        ("y(n) = 5*y(n-1) - 6*y(n-2)", 2),
        ("n*y(n) = (4*n-2)*y(n-1) for n >= 1", 1),
        ("y(n+1) = (n^2+1)*y(n)", 1),
        ("y(n+1)/x = y(n)/(n+1)", 1),
        ("y(n+1) = (1-q^(n+1))*y(n)", 1),
        ("y(n+2) = y(n+1) + (n+1)*y(n)", 0),
    ],
)
def test_each_solution_obeys_the_recurrence(text, count, capsys):
    code, answer = solved(text, capsys)
    assert (code, len(answer["solutions"])) == (0, count)
    for solution in answer["solutions"]:
        statement = parse_statement(f"let y(n) = {solution}\n{text}")
        for n in range(3, 9):
            point = {"n": n, "x": Fraction(7, 3), "q": Fraction(2, 5)}
            assert oracle.outcome(statement, point) == "true"
            assert oracle.value(parse_expression(solution), point) != 0


@pytest.mark.parametrize(
    "text",
    [
        "a(m+1) - 2a(m)",
        "fib(m+1) = 2*fib(m)",
        "S[m+1] == 2*S[m]",
        "u_{m+1} = 2 u_m",
        "C(m) = 2*C(m-1)  # doubling\r\n",
    ],
)
def test_spellings(text, capsys):
    assert solved(text, capsys)[1]["solutions"] == ["2^m"]


def test_algebraic_solutions_are_named(capsys):
    answer = solved("f(n+2) = f(n+1) + f(n)", capsys)[1]
    assert (answer["solutions"], answer["algebraic"]) == ([], ["z^2 - z - 1"])


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("y(n+1) = y(n)^2", 2, "not linear"),
        ("y(n+1) = y(n) + 1", 2, "homogeneous"),
        ("y(n+1) = z(n)", 2, "y and z"),
        ("y(2*n) = y(n)", 2, "y(2*n)"),
        ("n + 1 = 2", 2, "unknown sequence"),
        ("y(n+1) = x*y(n) for x = 2", 2, "leave out"),
        ("y(n+1) = fibonacci(n)*y(n)", 3, "not a rational function"),
    ],
)
def test_refusals(text, code, words, capsys):
    found, answer = solved(text, capsys)
    assert (found, answer["solutions"]) == (code, None)
    assert words in answer["reason"]
