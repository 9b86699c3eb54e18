"""Verdicts on statements that probe one feature each, and on random ones."""

from dataclasses import replace
from random import Random

import oracle
import pytest
from corpus import TRUE_FILES, names, proved, small_points, statements
from random_identities import KINDS, perturbed

from certgen.explain.outline import outline
from certgen.expr.trees import node
from certgen.prover.eventually import simplify_eventually
from certgen.prover.settle import settle
from certgen.results.result import Result
from certgen.syntax.reader import parse_expression, parse_statement

ROW = "sum(binomial(n,k), k, 0, n)"


def settled(text, certificate=None):
    return settle(parse_statement(text), "test", certificate and parse_expression(certificate))


def assert_true_verdict(verdict):
    statement = verdict.statement
    if verdict.status == "proved":
        largest = 12 if len(statement.variables()[0]) == 1 else 3
        outcomes = {oracle.outcome(statement, p) for p in small_points(statement, largest)}
        assert outcomes <= {"true", "excluded"}, statement
    elif verdict.status != "unknown":
        expected = "false" if verdict.status == "refuted" else "undefined"
        assert oracle.outcome(statement, verdict.witness) == expected, statement


@pytest.mark.parametrize(
    ("kind", "count"), [("single", 60), ("two_variables", 30), ("q", 20), ("double", 15)]
)
def test_random_statements_against_brute_force(kind, count):
    statuses = []
    for seed in range(count):
        random = Random(seed)
        text = KINDS[kind](random)
        statement = parse_statement(perturbed(random, text) if random.random() < 0.3 else text)
        verdict = settle(statement, "random", repair=False)
        assert_true_verdict(verdict)
        statuses.append(verdict.status)
    assert statuses.count("proved") > count / 3
    assert statuses.count("refuted") > count / 8
    assert statuses.count("unknown") <= count / 10


@pytest.mark.parametrize(("file", "name"), names("q", "multi"))
@pytest.mark.parametrize("error", ["1", "binomial(n, 9)"])
def test_perturbed_copy_is_refuted(file, name, error):
    statement = statements(file)[name]
    statement = replace(statement, right=node("add", statement.right, parse_expression(error)))
    verdict = settle(statement, name, repair=False)
    assert verdict.status == "refuted"
    assert_true_verdict(verdict)


@pytest.mark.parametrize(
    ("text", "status", "witness"),
    [
        (f"{ROW} = 2^n + binomial(n, 1000)", "refuted", {"n": 1000}),
        (
            f"{ROW} = 2^n + if(m = 2*n + 57, binomial(n, 33), 0) for m >= 0",
            "refuted",
            {"n": 33, "m": 123},
        ),
        (
            f"{ROW} = 2^n + pochhammer(-n, 8)*pochhammer(8 - n, 8)*pochhammer(16 - n, 40)",
            "refuted",
            {"n": 56},
        ),
        (f"{ROW}*(n^2 - 4900)/(n^2 - 4900) = 2^n", "undefined", {"n": 70}),
        (
            "sum(binomial(n,k)/(k + 9), k) = sum(binomial(n,k)/(k + 9), k, 0, n)",
            "undefined",
            {"n": 0},
        ),
        ("sum(sum(0/(j + k - 31), j, 0, k), k, 0, n) = 0", "undefined", {"n": 16}),
        ("sum(0/(1 - q^(k - 14)), k, 0, n) = 0", "undefined", {"n": 14, "q": 2}),
        (f"{ROW} = 2^n + if(n = 7*floor(n/7) + 6, floor(n/30), 0)", "refuted", {"n": 34}),
        (f"{ROW} = 2^n + if(n = 500, 1, 0)", "refuted", {"n": 500}),
        (f"{ROW} = 5*2^n for n >= 500", "refuted", {"n": 500}),
        ("sum(1, k, 1, n/2) = floor(n/2)", "undefined", {"n": 1}),
    ],
)
def test_witness_is_found_however_far(text, status, witness):
    verdict = settled(text)
    assert (verdict.status, verdict.witness) == (status, witness)
    assert_true_verdict(verdict)


@pytest.mark.parametrize(
    ("text", "repair"),
    [
        ("sum((-1)^k*binomial(n,k), k, 0, n) = 0", "n >= 1"),
        ("sum((-1)^k*k^3*binomial(n,k), k, 0, n) = 0 for n >= 2", "n >= 4"),
        ("sum(1/(k*(k-1)), k, 2, n) = 1 - 1/n", "n >= 1"),
        ("sum(binomial(n,k), k, 0, m) = 2^n", "m >= n"),
        (f"{ROW} = 2^n + binomial(n, 3)", None),
    ],
)
def test_repair(text, repair):
    found = settled(text).repair
    assert (found and ", ".join(map(str, found.statement.conditions))) == repair
    assert found is None or found.status == "proved"


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("sum(1/2^k, k, 0, infinity) = 2", "infinite series"),
        ("sum(binomial(x,k), k) = x for x in R", "infinite series"),
        ("qbinomial(n,k,1) = binomial(n,k)", "the base of qbinomial(n, k, 1)"),
        ("sum(atan(k), k, 0, n) = atan(n)", "atan(k)"),
        ("sum(binomial(n,k)*(k^2+1)^k*(n-2*k)*((n-k)^2+1)^(n-k), k, 0, n) = 0*n^n", "^k"),
        ("sum(if(x = k, 0, 0), k, 0, n) = 0", "x = k"),
        ("a^n*b^n = 1 for a*b = 1", "a*b = 1"),
    ],
)
def test_unknown_names_the_part_responsible(text, part):
    verdict = settled(text)
    assert verdict.status == "unknown"
    assert part in verdict.reason


@pytest.mark.parametrize(
    "text",
    [
        "sum(k^n, k, 0, m) = sum((m - k)^n, k, 0, m)",
        "sum((k^2 - 2*n)*binomial(k,a)*binomial(n-k,b), k, 0, n)"
        " = (a+1)*(a+2)*binomial(n+1,a+b+3) + (a+1)*(2*a+1)*binomial(n+1,a+b+2)"
        " + (a^2 - 2*n)*binomial(n+1,a+b+1)",
        "(-1)^n*sum((-1)^k, k, 0, n) = sum((-1)^k, k, 0, n)",
        "sum(binomial(a/b,k)*binomial(c,n-k), k, 0, n) = binomial(a/b + c, n)",
        "sum((-1)^k*binomial(n,k)*binomial(k/2,n), k, 0, n) = (-1/2)^n",
        "sum((-1)^k*binomial(n,floor((n-5*k)/2)), k) = sum(binomial(n-k,k), k, 0, n)",
        "sum(floor(k/2)*floor((k+1)/2), k, 0, n) = floor(n*(n+2)*(2*n-1)/24)",
        "sum((-1)^k*binomial(n,k)*binomial(k,m), k, 0, n) = 0 for n != m",
        "sum(binomial(n,k)*m^k, k, 0, n) = (m+1)^n for m >= 0",
        "pochhammer(x, n + 200) = pochhammer(x, n)*pochhammer(x + n, 200)",
        "sum((-1)^k*binomial(n,k)*k^20, k, 0, n) = 0 for n > 20",
        "sum(q^(k*(k-1)/2)*qbinomial(n,k,q)*q^(n^2), k, 0, n) = q^(n^2)*qpochhammer(-1, q, n)",
        "sum(k^2, k, 1, 100000) = 333338333350000",
        f"{ROW} = 2^n for n = 2024",
        "sum((-1)^k*k^2*binomial(n,k), k, 0, n) = 0 for n >= 1000",
        "sum(binomial(n,k)*binomial(k,500), k, 0, n) = 2^(n - 500)*binomial(n,500)",
        "sum(floor(k/10), k, 0, 10*n - 1) = 5*n*(n - 1)",
        "sum(floor((n + k)/10), k, 0, 9) = n",
    ],
)
def test_awkward_shape_is_proved(text):
    verdict = settled(text)
    assert verdict.status == "proved"
    if verdict.statement.variables()[0]:
        assert_true_verdict(verdict)
    assert outline(verdict.theorem).argument.claim == verdict.theorem.statement


def test_witness_is_found_inside_a_bounded_coordinate():
    verdict = settled(f"{ROW} = 2^n + binomial(r - s, 20)*binomial(0, n - 9) for r >= s")
    assert verdict.status == "refuted"
    assert_true_verdict(verdict)


def test_vacuous_statement_is_called_so():
    """No text reads as one, but a certificate may state it."""
    conditions = tuple(map(parse_expression, ("n > 3", "n < 2")))
    vacuous = replace(parse_statement(f"{ROW} = 0"), conditions=conditions)
    assert "admit no point" in Result.from_verdict(settle(vacuous, "test")).reason


def test_false_statement_outside_the_method_is_still_refuted():
    verdict = settled("sum((x+k)^k, k, 0, n) = 1 + n*(x+1)")
    assert verdict.status == "refuted"
    assert_true_verdict(verdict)


@pytest.mark.parametrize(
    ("name", "hypotheses"),
    [
        ("binomial_theorem", []),
        ("vandermonde", []),
        ("geometric", ["1 - x != 0"]),
        ("beta_integral", ["x + k != 0 for 0 <= k, k <= n", "pochhammer(x, n + 1) != 0"]),
    ],
)
def test_only_the_statement_s_own_divisors_are_assumed(name, hypotheses):
    assert proved("parameters", name).meaning.hypotheses() == hypotheses


@pytest.mark.parametrize(
    ("certificate", "status", "reason"),
    [
        ("k/(2*(k-n-1))", "proved", ""),
        ("k/(2*(n+1-k))", "unknown", "its negative"),
        ("k/(k-n-1)", "unknown", "not a WZ certificate"),
        ("j/(2*(j-n-1))", "unknown", "variable j"),
        ("2^k", "unknown", "not a rational function"),
    ],
)
def test_given_certificate(certificate, status, reason):
    verdict = settled(f"{ROW} = 2^n", certificate)
    assert verdict.status == status
    assert reason in verdict.reason


def test_valid_certificate_does_not_rescue_a_false_identity():
    assert settled(f"{ROW} = 3*2^n", "k/(2*(k-n-1))").status == "refuted"


def test_outline_has_the_wz_certificate_and_the_late_initial_value():
    (induction,) = outline(proved("classics", "binomial_row")).inductions
    assert str(induction.wz_certificate) == "k/(2*(k - n - 1))"
    (induction,) = outline(proved("classics", "late_root")).inductions
    assert {case.assignments[0][1].value for case in induction.initial} == {0, 1, 2, 17}


@pytest.mark.parametrize(("file", "name"), names(*TRUE_FILES))
def test_outline_says_only_what_is_true(file, name):
    for argument in outline(proved(file, name)).argument.walk():
        points = list(small_points(argument.claim, 2))
        assert {oracle.outcome(argument.claim, p) for p in points} <= {"true", "excluded"}
        induction = argument.induction
        for relation in induction.relations if induction else ():
            assert_recurrence(argument.claim, induction, relation)


def test_outline_has_the_antidifference_of_a_nested_sum():
    verdict = settled("sum(k*harmonic(k), k, 1, n) = n*(n + 1)/2*harmonic(n) - n*(n - 1)/4")
    (relation,) = outline(verdict.theorem).argument.antidifferences
    for k in range(1, 8):
        step = oracle.value(relation.mate, {"k": k + 1}) - oracle.value(relation.mate, {"k": k})
        assert 2 * (step - oracle.value(relation.summand, {"k": k})) == k


def assert_recurrence(claim, induction, relation):
    n = induction.variable
    point = dict.fromkeys(claim.variables()[0], 3) | {n: 7}
    point = next(small_points(claim, 0)) | point
    if relation.boundary is not None and all(oracle.holds(c, point) for c in induction.conditions):
        image = sum(
            oracle.value(c, point) * oracle.value(relation.sum, point | {n: 7 + i})
            for i, c in enumerate(induction.coefficients)
        )
        assert image == oracle.value(relation.boundary, point)


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n+1,k), k, 0, m) - 2*sum(binomial(n,k), k, 0, m)",
        "sum(k, k, 5, floor(n/2))",
        "harmonic(n + 2) - harmonic(n - 3)",
    ],
)
def test_simplified_expression_is_equal_from_its_start(text):
    e = parse_expression(text)
    simpler, start = simplify_eventually(e, "n")
    assert "sum" not in str(simpler)
    for point in ({"n": n, "m": m} for n in range(start, start + 6) for m in range(5)):
        assert oracle.value(simpler, point) == oracle.value(e, point)
