"""The evaluator, in each of its fields, against the oracle and against the kernel's meaning."""

import random
from collections import Counter
from fractions import Fraction
from itertools import product

import oracle
import pytest
import term_oracle
from syntax_trees import expression

from certgen.algebra.display import expr_of
from certgen.algebra.rational import ring_of
from certgen.bounds.values import Values
from certgen.discovery.values import RationalFunctions
from certgen.evaluation.evaluate import (
    CONDITIONS,
    VALUES,
    Evaluator,
    NoValue,
    OutOfReach,
    evaluate,
    holds,
)
from certgen.expr.trees import node, number, variable
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import ARGUMENTS, Statement
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_expression, parse_statement

PARAMETERS = term_oracle.PARAMETERS
NATURALS = tuple(node("ge", variable(name), number(0)) for name in "nmk")
POINTS = [dict(zip("nmk", values, strict=True)) for values in ((0, 2, 1), (3, 1, 0), (1, 0, 3))]


def divisor(rng, depth):
    """Products of factorials, where the conventions for poles lie."""
    if not depth:
        length = node("sub", variable(rng.choice("nmk")), number(rng.randrange(3)))
        q = variable("q")
        return rng.choice(
            [node("factorial", length), node("qpochhammer", q, q, length), length, variable("x")]
        )
    a, b = divisor(rng, depth - 1), divisor(rng, rng.randrange(depth))
    exponent = rng.choice([number(rng.randrange(-2, 3)), variable("m"), node("neg", variable("m"))])
    return rng.choice(
        [
            *(node(op, a, b) for op in ("mul", "div", "div", "add")),
            node("neg", a),
            node("pow", a, exponent),
            node("if", node("even", variable("n")), a, b),
        ]
    )


def samples(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        yield expression(rng, 3)
        yield node("div", number(1), divisor(rng, rng.randrange(1, 4)))


def attempt(compute, *args):
    """The value, None where there is none, or "unknown"."""
    try:
        return compute(*args)
    except (OutOfReach, oracle.Irrational):
        return "unknown"
    except (NoValue, oracle.Undefined):
        return None


def kernel_value(meaning, point):
    for duty in meaning.duties:
        goal = meaning.duty_goal(duty)
        indices = [name for name in goal.variables if name not in point]
        for values in product(range(-4, 8), repeat=len(indices)):
            if not term_oracle.value(goal.left, point | dict(zip(indices, values, strict=True))):
                return None
    return term_oracle.value(meaning.left, point)


def test_every_operation_has_one_meaning():
    assert sorted([*VALUES, *CONDITIONS]) == sorted([*ARGUMENTS, "call", "outside"])
    for compute in (evaluate, holds):
        with pytest.raises(KeyError):
            compute(node("novel", number(4), number(2), number(3)), {})


def test_values_are_the_oracles_and_the_kernels():
    seen = Counter()
    for e in samples(1, 300):
        meaning = Meaning(Statement(e, number(0), NATURALS))
        for point in POINTS:
            found = attempt(evaluate, e, point | PARAMETERS)
            if found != "unknown":
                assert found == attempt(oracle.value, e, point | PARAMETERS), (str(e), point)
                assert found == kernel_value(meaning, point), (str(e), point)
            seen[found if found in (None, 0, "unknown") else "value"] += 1
    assert min(seen[None], seen[0], seen["value"]) > 100 > 10 * seen["unknown"]


def test_values_at_fractions_and_negative_numbers_are_the_oracles():
    rng, compared = random.Random(2), 0
    for e in samples(2, 200):
        point = {name: Fraction(rng.randrange(-4, 5), rng.choice((1, 1, 2))) for name in "nmk"}
        pair = [attempt(compute, e, point | PARAMETERS) for compute in (evaluate, oracle.value)]
        # Where one part has no value and another is irrational, either may be met first.
        assert pair[0] == pair[1] or set(pair) == {None, "unknown"}, (str(e), point)
        compared += isinstance(pair[0], Fraction)
    assert compared > 120


def test_the_fields_of_rational_functions_agree_with_the_numbers():
    factored = Evaluator(RationalFunctions(ring_of((), ("x", "q"))))
    for e in samples(3, 80):
        quotients = Values(Statement(e, number(0), NATURALS))
        for point in POINTS[:2]:
            expected = attempt(evaluate, e, point | PARAMETERS)
            a, b = attempt(factored.value, e, point), attempt(quotients.value, e, point)
            if isinstance(expected, Fraction):
                a, b = expr_of(a), parse_expression(quotients.field.text(b))
                a, b = oracle.value(a, PARAMETERS), oracle.value(b, PARAMETERS)
            assert a == b == expected, (str(e), point)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1/factorial(-1)^n", None),
        ("1/factorial(-1)^2", 0),
        ("1/(-(x*factorial(n-2)))", 0),
        ("4^(n/2) + (8/27)^(-n/3) + 0^(n/2)", Fraction(7, 2)),
        ("0^(-n/2)", None),
        ("(-1)^(n/2)", None),
        ("sum(k, k, 0, n/2)", None),
        ("floor(x) + mod(x, 2) + abs(x) + max(x, -1) + min(x, -1)", Fraction(-5, 2)),
        ("mod(7, n + 2)", 1),
        ("product(k^2 + 1, k, -1, n + 1)", 20),
        ("product(1/(k^3 - 8), k, 1, 2*n)", None),
        ("qpochhammer(2, -1, 3) + qpochhammer(3, 1, -n)", Fraction(5, 2)),
        *(
            (text, "unknown")
            for text in (
                "x^(n/2)",
                "2^(n/2)",
                "(-8)^(n/3)",
                "factorial(n/2)",
                "1/factorial(-n/2)",
                "binomial(3, n/2)",
                "pochhammer(2, n/2)",
                "harmonic(n/2)",
                "qpochhammer(2, 3, n/2)",
                "qbinomial(n/2, 1, 2)",
                "qbinomial(4, 2, n)",
                "sum(binomial(n - 1, k/2), k)",
                "sum(1/(factorial(k - n/2)*factorial(-k)), k)",
                "sum(1/k, k, 1, 10^12*n)",
                "factorial(10^12*n)",
                "3^(10^12*n)",
            )
        ),
    ],
)
def test_values_at_the_edge_of_the_language(text, expected):
    assert attempt(evaluate, parse_expression(text), {"n": 1, "x": Fraction(-3, 2)}) == expected


def test_a_gaussian_binomial_at_1_and_minus_1_is_its_polynomial():
    polynomials = Evaluator(RationalFunctions(ring_of((), ("q",))))
    for n, m, q in product(range(-4, 7), range(-1, 6), (1, -1)):
        generic = polynomials.value(node("qbinomial", number(n), number(m), variable("q")), {})
        literal = node("qbinomial", number(n), number(m), number(q))
        assert evaluate(literal, {}) == oracle.value(expr_of(generic), {"q": q})


@pytest.mark.parametrize(
    ("op", "expected"), [("natural", [2]), ("integer", [-1, 2]), ("real", [-1, 0.5, 2])]
)
def test_declarations_hold_of_their_own_numbers(op, expected):
    tried = map(Fraction, (-1, 0.5, 2))
    assert [x for x in tried if holds(node(op, variable("x")), {"x": x})] == expected


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("4^(n/2) = 2^n", "unknown"),
        ("x^(n/2)*x^(n/2) = x^n", "unknown"),
        ("4^(n/2) = 3^n", "refuted"),
        ("sum((k+1/2)!/k!,k,0,n) = 2*(n+3/2)!/(3*n!)", "unknown"),
        ("binomial(n, 1/2) = binomial(n, n - 1/2)", "unknown"),
        ("pochhammer(x, n/2)*(x + n/2) = pochhammer(x, n/2 + 1)", "unknown"),
        ("product(4, j, 1, n/2) = 2^n", "undefined"),
        ("product(k^2+1,k,1,n) = n!^2", "refuted"),
        ("product(k^2+1,k,1,n) = n^2 + 1", "refuted"),
        ("product(k!,k,1,n) = product(k^(n+1-k),k,1,n)", "unknown"),
        ("product(k!,k,1,n) = n!", "refuted"),
        ("mod(n^2, n + 1) = 1", "refuted"),
        ("mod(n^2, n + 1) = min(n, 1)", "unknown"),
    ],
)
def test_only_a_missing_value_is_undefined(text, status):
    statement = parse_statement(text)
    verdict = settle(statement, "identity", repair=False)
    assert verdict.status == status and "no witness" not in verdict.reason
    if verdict.witness:
        assert set(verdict.witness) == {"n"}
        assert oracle.outcome(statement, verdict.witness) in ("false", "undefined")
