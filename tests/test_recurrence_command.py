"""`certgen recurrence`: what it prints is compared with brute-force values of the sum."""

from fractions import Fraction
from itertools import product

import oracle
import pytest
from corpus import GENERIC
from running import certgen_process, records

import certgen
from certgen.discovery import differences
from certgen.discovery.question import Question
from certgen.discovery.relation import relation_of
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.syntax.errors import ParseError
from certgen.syntax.inputs import as_sum_reading
from certgen.syntax.reader import parse_expression

APERY = "sum(binomial(n,k)^2*binomial(n+k,k)^2, k, 0, n)"

# The sum, its order, whether it is homogeneous, and the n from which the recurrence holds.
SUMS = [
    ("sum(binomial(n,k)^3, k)", 2, True, 0),
    ("sum(binomial(n,k)^5, k, 0, n)", 3, True, 0),
    (APERY, 2, True, 0),
    ("sum(binomial(n,2*k), k, 0, n)", 1, True, 1),
    ("sum((-1)^k*binomial(n,k)*binomial(k,9), k, 0, n)", 0, True, 10),
    ("sum(binomial(n,k)/(k+1), k, 0, n)", 1, False, 0),
    ("sum(binomial(n,k)^2, k, 1, n-1)", 1, False, 1),
    ("sum(k*factorial(k), k, 0, n)", 0, False, 0),
    ("sum(factorial(k), k, 0, n)", 1, False, 0),
    ("factorial(n)*sum((-1)^k/factorial(k), k, 0, n)", 1, False, 0),
    ("sum(binomial(n,k), k, 0, floor(n/2))", 1, False, 0),
    ("sum(binomial(n-k,k), k, 0, floor(n/2))", 2, True, 0),
    ("sum(binomial(n,k), k, 0, m)", 1, False, 0),
    ("sum((-1)^(n-k)*binomial(n,k)*binomial(k,m), k, 0, n)", 0, True, 0),
    ("sum(binomial(n,k)*(2^k + 3^k), k)", 2, True, 0),
    ("sum((-1)^k*binomial(2*n,n+k)^3, k, -n, n)", 1, True, 0),
    ("sum(binomial(n,k)*binomial(a,k)*x^k, k, 0, n)", 2, True, 0),
    ("hyper([-n, a, b], [(a-n+1)/2, 2*b], 1)", 2, True, 0),
    ("sum(q^(k^2)*qbinomial(n,k,q), k, 0, n)", 2, True, 0),
    ("sum(binomial(n,k)*binomial(n+k,k)*sum(binomial(k,j)^3, j, 0, k), k, 0, n)", 2, True, 0),
    ("sum(binomial(n,k)*harmonic(k), k, 0, n)", 1, False, 0),
]


def settings(found):
    """Values for all variables but that of the recurrence."""
    naturals = [name for name in found.proof.naturals if name != found.variable]
    parameters = dict(zip(found.proof.parameters, GENERIC, strict=False))
    for values in product(range(4), repeat=len(naturals)):
        yield dict(zip(naturals, values, strict=True)) | parameters


def applied(found, e, point):
    n = point[found.variable]
    return sum(
        oracle.value(c, point) * oracle.value(e, {**point, found.variable: n + i})
        for i, c in enumerate(found.coefficients)
    )


def holds(found, n):
    points = [{**others, found.variable: n} for others in settings(found)]
    try:
        return all(applied(found, found.sum, p) == oracle.value(found.rhs, p) for p in points)
    except oracle.Undefined:
        return False


def assert_telescopes(found):
    """At points where the summand is not zero and the certificate has no pole."""
    (index,), compared = found.certificates, 0
    for others, k in product(settings(found), range(1, 4)):
        point = {**others, found.variable: 13, index: k + 8 * (found.valid_from > 5)}
        after = {**point, index: point[index] + 1}
        try:
            g = [
                oracle.value(found.certificate, p) * oracle.value(found.summand, p)
                for p in (point, after)
            ]
        except oracle.Undefined:
            continue
        remainder = oracle.value(found.remainder, point)
        assert applied(found, found.summand, point) == g[1] - g[0] + remainder
        compared += 1
    assert compared


@pytest.mark.parametrize(("text", "order", "is_homogeneous", "start"), SUMS)
def test_recurrence_and_certificate(text, order, is_homogeneous, start):
    found = certgen.recurrence(text)
    assert (found.order, str(found.rhs) == "0", found.valid_from) == (order, is_homogeneous, start)
    assert all(holds(found, n) for n in range(start, start + 5))
    assert start == 0 or not holds(found, start - 1)
    assert found.certificate_equation is not None
    assert_telescopes(found)
    assert certgen.check(found.proof.certificate).valid


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n,k)^2, k)",
        "sum(binomial(n,k)^3, k, 0, n)",
        "sum((-1)^k*binomial(n,k), k, 0, n)",
        "sum(binomial(n,k)/(k+1), k, 0, n)",
        "sum(k^2, k, 0, n)",
        "sum(qbinomial(n,k,q), k, 0, n)",
        "sum(sum(binomial(n,i)*binomial(i,j), j, 0, i), i, 0, n)",
    ],
)
def test_celines_method(text):
    found = certgen.recurrence(text, method="celine")
    assert all(holds(found, n) for n in range(found.valid_from, found.valid_from + 5))
    assert found.k_free and found.certificate_equation is not None
    if len(found.certificates) == 1:
        assert_telescopes(found)


@pytest.mark.parametrize(
    "text",
    [
        "sum(1/k, k, 1, floor(n/4))",
        "sum(binomial(4*k,2*k), k, 0, floor(n/4))",
        "sum(binomial(k,5), k, 0, floor(n/6) - 2)",
        "sum(1/k, k, 9, n - 9)",
        "sum(binomial(n,3*k), k, 5, n)",
    ],
)
def test_a_range_that_grows_seldom_or_opens_late(text):
    found = certgen.recurrence(text)
    assert all(holds(found, n) for n in range(found.valid_from, 70))


@pytest.mark.parametrize("command", ["recurrence", "closed-form"])
@pytest.mark.parametrize(
    ("text", "n", "divisor", "k"),
    [
        ("sum(binomial(n,k)/(k+1), k)", 0, "k + 1", -1),
        ("sum(binomial(n,k)/(2*k-n-41), k)", 1, "2*k - n - 41", 21),
        ("sum(1/k, k, 0, n)", 0, "k", 0),
    ],
)
def test_a_sum_without_a_value_is_undefined_with_its_cause(command, text, n, divisor, k):
    done = certgen_process(command, text, "--json")
    (record,) = records(done.stdout)
    assert (done.returncode, record["status"]) == (1, "undefined")
    assert record["reason"].endswith(f"n = {n}: the divisor {divisor} is 0 in the term k = {k}")


def test_a_wrong_certificate_is_not_called_checked():
    relation = relation_of(Question.of(as_sum_reading(APERY).statement), "n")
    wrong = relation.telescoping.scaled(relation.telescoping.operator[0].ring.constant(Fraction(2)))
    right = differences.differences_of(relation)
    doubled = differences.differences_of(type(relation)(relation.question, "n", wrong))
    assert differences.checked_equation(relation, right)
    assert differences.checked_equation(relation, doubled) is None


def test_the_variable_can_be_chosen_and_has_a_default():
    text = "sum(binomial(a,k)*binomial(b,r-k), k, 0, r)"
    assert certgen.recurrence(text).variable == "r"
    found = certgen.recurrence(text, "a")
    assert found.variable == "a" and all(holds(found, a) for a in range(4))


def test_a_bound_on_the_variable_does_not_make_the_theorem_empty():
    found = certgen.recurrence("sum(k, k, 0, n) for n <= 3")
    assert (str(found.rhs), found.valid_from) == ("n*(n + 1)/2", 0)


@pytest.mark.parametrize(
    ("text", "variable", "error", "message"),
    [
        ("sum(k, k, 0,", None, ParseError, "column"),
        ("sum(k, k, 0, n) for n >", None, ParseError, r"sum\(k, k, 0, n\) for"),
        ("sum(k, k, 0, n) = 1", None, ParseError, "takes identities"),
        ("binomial(2*n, n)", None, CertgenError, "has no sum"),
        ("sum(k, k, 0, n)", "k", CertgenError, "not a free variable"),
        ("n*sum(k, k, 0, m)", None, CertgenError, "no sum depends on n"),
        ("sum(k, k, 0, n) for n < 0", None, ParseError, "admit no point"),
        ("sum(k^k, k, 0, n)", None, NoAnswer, "not hypergeometric in k"),
        ("sum(n^k/factorial(k), k)", None, NoAnswer, "infinite series"),
        ("sum(1/(k-3), k, 0, n)", None, NoAnswer, "no value at n = 3"),
        ("sum(binomial(n,k)/(n^2+k^2+1), k, 0, n)", None, NoAnswer, "no telescoper"),
    ],
)
def test_refusals_name_the_cause(text, variable, error, message):
    with pytest.raises(error, match=message):
        certgen.recurrence(text, variable)


def test_json_and_the_written_theorem(tmp_path):
    done = certgen_process("recurrence", APERY, "--json", "-o", tmp_path, "--name", "apery")
    (record,) = records(done.stdout)
    assert done.returncode == 0
    assert (record["order"], record["rhs"], record["valid_from"]) == (2, "0", 0)
    at_one = [oracle.value(parse_expression(c), {"n": 1}) for c in record["coefficients"]]
    assert at_one == [8, -535, 27]
    checked = certgen.check(tmp_path / record["files"]["certificate"])
    assert checked.valid and checked.statement == record["statement"]
    assert (tmp_path / "coq" / "apery.v").is_file()


def test_celines_json_has_yens_bounds():
    done = certgen_process("recurrence", "sum(binomial(n,k)^3, k)", "--method", "celine", "--json")
    (record,) = records(done.stdout)
    assert (record["I_star"], record["J_star"], record["order"]) == (7, 3, 3)


@pytest.mark.parametrize(
    ("words", "code", "status"),
    [(["sum(k,"], 2, "error"), (["sum(binomial(n,k)^14, k)", "--timeout", "0.05"], 3, "unknown")],
)
def test_failures_are_one_json_line(words, code, status):
    done = certgen_process("recurrence", *words, "--json")
    (record,) = records(done.stdout)
    assert (done.returncode, record["status"], record["order"]) == (code, status, None)
    assert "Traceback" not in done.stderr
