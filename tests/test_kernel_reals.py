"""What is generic is not always true: constants, sines, and tests and equations on parameters."""

import json
import math
import pickle
from dataclasses import replace
from fractions import Fraction
from itertools import product
from random import Random

import pytest
import term_oracle

from certgen.kernel.certificate import check_certificate
from certgen.kernel.limits import Rejected, Unsupported
from certgen.kernel.meaning import Meaning, cases
from certgen.kernel.rules import Proof
from certgen.kernel.terms import ZERO
from certgen.prover.roots import atoms_of
from certgen.prover.settle import goal_prover, settle
from certgen.prover.signals import Disproved
from certgen.prover.vacuity import objection
from certgen.prover.writer import CaseProof, cases_text, certificate_text
from certgen.runtime.errors import Stuck
from certgen.syntax.reader import parse_statement

FUNCTIONS = {name: getattr(math, name) for name in ("pi", "sqrt", "exp", "gamma", "sin", "cos")}


def by_python(e, point):
    return eval(str(e).replace("^", "**"), FUNCTIONS | point)


def by_kernel(meaning, term, point):
    return term_oracle.value(term, point | {x: by_python(x, point) for x in meaning.constants})


@pytest.fixture
def real_roots(monkeypatch):
    monkeypatch.setitem(term_oracle.MEANINGS, "sqrt", math.sqrt)
    monkeypatch.setattr(term_oracle, "inverse", lambda x: 1 / x if x else 0)


ARGUMENTS = ["x", "n*x", "-x/2", "(2*n+1)*x/2", "x*y", "n*y/3", "pi*x", "n", "1/2", "n^2*x", "0"]
ANGLES = ["pi", "n*pi/2", "2*n*pi/3", "-pi/4", "n*pi/6", "pi/3", "5*pi/6"]
GAMMAS = [
    "x + n",
    "x - n - 1/2",
    "x - x + n + 1",
    "n + 7/3",
    "2*x - y + 2*n - 3",
    "1/2 - n",
    "pi + n^2",
]


def test_real_function_is_read_as_what_it_is(real_roots):
    random = Random(4)
    calls = [f"gamma({argument})" for argument in GAMMAS] + ["sqrt(n/3)", "sqrt(2*n + 1)"]
    for name in ("sin", "cos", "exp") * 30:
        calls.append(
            f"{name}({' + '.join(random.sample(ARGUMENTS + ANGLES, random.randint(1, 3)))})"
        )
    for first, second in zip(calls, random.sample(calls, len(calls)), strict=True):
        statement = parse_statement(f"{first} = {second} for n in N, x in R, y in R")
        meaning, point = Meaning(statement), {"n": random.randrange(4), "x": 0.37, "y": -0.81}
        for term, e in ((meaning.left, statement.left), (meaning.right, statement.right)):
            assert by_kernel(meaning, term, point) == pytest.approx(
                by_python(e, point), abs=1e-9
            ), e


def is_certified(text):
    """By the search and the kernel alone: no evaluation stands in the way."""
    statement, proofs = parse_statement(text), []
    try:
        for meaning in cases(statement):
            library, proved = goal_prover(statement, meaning)
            duties = [proved(meaning.duty_goal(duty)) for duty in meaning.duties]
            proof, terms = proved(meaning.goal), atoms_of(library.roots)
            proofs.append(CaseProof(library.lemmas, duties, proof, meaning.sequences, terms))
        return bool(proofs and check_certificate(cases_text("t", statement, proofs, split=True)))
    except (Disproved, Stuck, Rejected):
        return False


# Each would be proved if its constants were plain parameters, or its tests were terms.
TRAPS = [
    "0/(sqrt(5)^2 - 5) = 0",
    "0/(sqrt(8) - 2*sqrt(2)) = 0",
    "0/sqrt(0) = 0",
    "0*sqrt(n - 1) = 0 for n in N",
    "0/(sin(x)^2 + cos(x)^2 - 1) = 0",
    "0/(sin(2*x) - 2*sin(x)*cos(x)) = 0",
    "0/(cos(x) - cos(-x)) = 0",
    "0/(sin(x + pi/2) - cos(x)) = 0",
    "0/sin(pi) = 0",
    "0/sin(n*x) = 0 for n in N",
    "0/sin(x) = 0 for x = pi",
    "0/(exp(x)*exp(y) - exp(x + y)) = 0",
    "0/(exp(x/2)^2 - exp(x)) = 0",
    "0/(gamma(x + 1) - x*gamma(x)) = 0",
    "0/(gamma(1/2)^2 - pi) = 0",
    "0/(gamma(1/3)*gamma(2/3)*sqrt(3) - 2*pi) = 0",
    "0/(gamma(x)*gamma(1 - x)*sin(pi*x) - pi) = 0",
    "0*gamma(x + n) = 0 for n in N, x = 0",
    "0*gamma(x) = 0 for x = 0",
    "if(x = 1, 5, 0) = 0",
    "if(x != y, 0, 5) = 0",
    "if(x^2 = 2, 5, 0) = 0",
    "if(x = 1, if(y = 2, 5, 0), 0) = 0",
    "if(x = n, 5, 0) = 0 for n in N",
    "sum(if(x = k, 5, 0), k, 0, n) = 0",
    "if(x <= 0, if(x >= 0, 5, 0), 0) = 0 for x in R",
    "if(x < 0, 5, 0) = if(-x < 0, 5, 0) for x in R",
    "abs(x) = x for x in R, x > -1",
    "0*if(x = 1, 1/(x - 1), 0) = 0",
    "0/(p + r - 1) = 0 for p + r = 1",
    "x = 0 for n*x = 0, n in N",
    "x = 0 for x*y = 0",
    "x = 1 for x^2 = x",
    "x = 1 for x = y, y = 2",
]


@pytest.mark.parametrize("text", TRAPS)
def test_trap_is_not_proved(text):
    assert not is_certified(text)


TRUE = {
    "1/(sqrt(5) - 2) = sqrt(5) + 2": [],
    "sqrt(4) + cos(pi/3) = 5/2": [],
    "sqrt(8)*sqrt(3/2) = 2*sqrt(3)": [],
    "sum(binomial(n,2*k)*2^k, k, 0, n) = ((1+sqrt(2))^n + (1-sqrt(2))^n)/2": [],
    "sum(1/((k+sqrt(2))*(k+1+sqrt(2))), k, 0, n) = 1/sqrt(2) - 1/(n+1+sqrt(2))": [],
    "sin(x)^2 + cos(x)^2 = 1": [],
    "sin(x)/cos(x)*cos(x) = sin(x)": ["cos(x) != 0"],
    "sum(exp(k*x), k, 0, n-1) = (exp(n*x) - 1)/(exp(x) - 1)": ["exp(x) - 1 != 0"],
    "gamma(n + 1/2) = factorial(2*n)/(4^n*factorial(n))*gamma(1/2)": [],
    "gamma(x + 1)/gamma(x) = x": ["x + j != 0 for j >= 0", "gamma(x) != 0"],
    "max(x,y) - min(x,y) = abs(x - y) for x in R, y in R": [],
    "abs(x) = x for x in R, x > 0": ["x > 0"],
    "if(x = 1, 1/y, x) = if(2*x = 2, x/y, x)": ["y != 0 for x = 1"],
    "sum(a + b, k, 1, n) = n^2 for a + b = n": ["a + b = n"],
    "x + z = 2 for x = y, y + z = 2": ["x = y", "y + z = 2"],
}


@pytest.mark.parametrize("text", TRUE)
def test_true_statement_is_proved_with_its_hypotheses(text):
    assert is_certified(text)
    theorem = settle(statement := parse_statement(text), "t").theorem
    assert (theorem.statement, theorem.hypotheses()) == (statement, TRUE[text])


@pytest.mark.parametrize(
    ("text", "unmet"),
    [
        ("0*sqrt(n - 1)", "n - 1 >= 0"),
        ("0*gamma(x - x + n)", "x - x + n > 0"),
        ("0*gamma(x - n)", "gamma(x - n) has a value"),
        ("0*exp(n*x)", ""),
        ("0*cos(x)", ""),
    ],
)
def test_real_function_has_its_duty(text, unmet):
    meaning = Meaning(parse_statement(f"{text} = 0 for n in N"))
    assert unmet in [duty.text for duty in meaning.duties]


@pytest.mark.parametrize(
    "text", ["sin(pi/5)", "sin(pi^2)", "sin(exp(x))", "exp(1/x)", "gamma(n/2 + 1)", "gamma(n*x)"]
)
def test_real_function_that_the_kernel_cannot_read(text):
    with pytest.raises(Unsupported):
        Meaning(parse_statement(f"{text} = 0 for n in N"))


TESTS = ["x = 1", "x < y", "2*y <= 2*x", "x + y != 2", "1 > x", "x*y >= 1", "y = n", "x = y"]


def test_cases_cover_each_point_once_and_mean_there_what_the_statement_does():
    random, grid = Random(5), [Fraction(c, 2) for c in range(5)]

    def holds(e, point):
        return eval(str(e).replace(" = ", " == "), dict(point))

    for _ in range(40):
        given, a, b, c = random.sample(TESTS, 4)
        text = f"if({a}, if({b}, x, 2*y), 3) + if({c}, x*y, 7) = 0"
        meanings = cases(parse_statement(f"{text} for x in R, y in R, n in N, {given}"))
        for x, y in product(grid, repeat=2):
            point = {"x": x, "y": y, "n": 1}
            if holds(given, point):
                (meaning,) = [m for m in meanings if all(holds(e, point) for e in m.case)]
                first = (x if holds(b, point) else 2 * y) if holds(a, point) else 3
                assert term_oracle.value(meaning.left, point) == first + (
                    x * y if holds(c, point) else 7
                )


TRIANGLE = "tan(a) + tan(b) + tan(c) = tan(a)*tan(b)*tan(c) for a + b + c = pi"
POINTS_IN_HAND = {
    TRIANGLE: True,
    TRIANGLE + ", a > 0, b > 0, c > 0": True,
    "sin(a) = sin(b) for a + b = pi, a > 2*pi, b > 0": False,
    "sin(2*x)/sin(x) = 2*cos(x) for 0 <= x <= pi": True,
    "sin(x)/sin(x) = 1 for x >= 0, y >= 0, x + y <= 0, x in R, y in R": False,
}


@pytest.mark.parametrize("text", POINTS_IN_HAND)
def test_conditions_on_real_numbers_need_a_point_in_hand(text):
    assert is_certified(text)
    assert (objection(parse_statement(text)) is None) == POINTS_IN_HAND[text]


def test_forged_cases():
    text = "sum(x^k, k, 0, n-1) = if(x = 1, n, (1-x^n)/(1-x))"
    data = json.loads(settle(parse_statement(text), "t").certificate)
    (first,) = data["cases"]
    last = {field: data[field] for field in first}
    forgeries = {
        "each case needs one proof": data | {"cases": []},
        "is on a parameter": {field: data[field] for field in data if field != "cases"},
        "malformed case": data | {"cases": [first | {"statement": "1 = 2"}]},
        "needs one proof": data | {"cases": [last]},
        "exactly the fields": data | {"format": 1},
    }
    for reason, forged in forgeries.items():
        with pytest.raises(Rejected, match=reason):
            check_certificate(json.dumps(forged))


def test_the_reason_for_an_open_test_survives_the_way_out_of_a_child_process():
    with pytest.raises(Unsupported) as caught:
        Meaning(parse_statement("if(x = 1, 1, x) = x"), ())
    assert str(pickle.loads(pickle.dumps(caught.value))) == "the condition x = 1 is on a parameter"


def test_without_cases_an_equation_between_parameters_is_not_used():
    statement, proof = parse_statement("x = y for x = y"), Proof("algebra", (ZERO,))
    assert check_certificate(cases_text("t", statement, [CaseProof({}, [], proof)], split=True))
    with pytest.raises(Rejected, match="does not hold"):
        check_certificate(certificate_text("t", statement, {}, [], proof))


def test_parity_of_a_real_number_is_no_test():
    statement = parse_statement("if(x = 1, 1, 0) = 0 for x in R")
    test, *branches = statement.left.args
    left = replace(statement.left, args=(replace(test, op="odd", args=test.args[:1]), *branches))
    with pytest.raises(Rejected, match="not a condition on parameters"):
        cases(replace(statement, left=left))


def test_too_many_tests_are_refused():
    with pytest.raises(Unsupported, match="more than 8 tests"):
        cases(parse_statement(" + ".join(f"if(x{i} = 1, 1, 0)" for i in range(9)) + " = 0"))
