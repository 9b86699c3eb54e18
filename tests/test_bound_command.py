"""`certgen bound`, and the exact values behind --verify."""

import json
import random
import runpy
from fractions import Fraction
from math import comb
from pathlib import Path

import oracle
import pytest
from bound_tools import random_sum

import certgen
from certgen.bounds import verify
from certgen.bounds.values import Values
from certgen.cli.main import main
from certgen.evaluation.evaluate import NoValue, OutOfReach
from certgen.runtime.limited import Limits
from certgen.syntax.reader import parse_expression, parse_statement

ROOT = Path(__file__).parent.parent
ROW = "sum(binomial(n,k),k) = 2^n"
SQUARES = "sum(binomial(n,k)^2,k) = binomial(2*n,n)"
PARAMETERS = {"q": Fraction(2, 3), "z": Fraction(5, 7)}


def records(capsys, *words):
    code = main(["bound", "--json", *words])
    return code, [json.loads(line) for line in capsys.readouterr().out.splitlines()]


@pytest.mark.parametrize(("q", "count", "points"), [(False, 200, (0, 1, 4, 9)), (True, 60, (0, 3))])
def test_values_agree_with_brute_force(q, count, points):
    rng, compared = random.Random(count), 0
    for _ in range(count):
        statement = parse_statement(f"{random_sum(rng, q)} = 0 for n >= 0")
        values = Values(statement)
        for n in points:
            try:
                text = values.field.text(values.sides({"n": n})[0])
            except OutOfReach:
                continue
            except NoValue:
                with pytest.raises(oracle.Undefined):
                    oracle.value(statement.left, {**PARAMETERS, "n": n})
                continue
            compared += 1
            expected = oracle.value(statement.left, {**PARAMETERS, "n": n})
            assert oracle.value(parse_expression(text), PARAMETERS) == expected, (statement, n)
    assert compared > count


@pytest.mark.parametrize("n", [33, 600, 2501])
def test_long_sums_are_exact(n):
    values = Values(parse_statement("sum((k^2-9*k+8)*binomial(n,k)*(-2)^k/(2*k-n-1/2),k,1,n) = 0"))
    terms = (
        Fraction((k * k - 9 * k + 8) * comb(n, k) * (-2) ** k * 2, 4 * k - 2 * n - 1)
        for k in range(1, n + 1)
    )
    found = values.sides({"n": n})[0]
    assert Fraction(int(found.numerator), int(found.denominator)) == sum(terms)


@pytest.mark.parametrize(
    ("right", "status", "witness"),
    [
        ("2^n", "verified", None),
        ("2^n + binomial(2,n-298)", "refuted", 298),
        ("2^n*(n-300)/(n-300)", "undefined", 300),
    ],
)
def test_the_parallel_check_covers_every_value(right, status, witness, monkeypatch):
    monkeypatch.setattr(verify, "FIRST_SECONDS", 0)
    statement, seen = parse_statement(f"sum(binomial(n,k),k) = {right}"), []
    outcome = verify.verify(statement, 0, 300, Limits(600), 2, lambda *pair: seen.append(pair))
    assert (outcome.status, outcome.n) == (status, witness)
    assert seen == sorted(seen) and (witness or seen[-1] == (301, 301))


def test_json_has_the_papers_quantities(capsys):
    code, (first, second) = records(capsys, "--method", "dhb", f"row: {ROW}\nsquares: {SQUARES}")
    assert code == 0
    assert first.items() >= {"name": "row", "status": "bounded", "d": 0, "h": 3, "n1": 4}.items()
    assert second.items() >= {"d": 6, "h": 12089, "n1": 12091, "verified": False}.items()


def test_an_astronomical_bound_is_a_logarithm_and_is_not_checked(capsys):
    code, (record,) = records(capsys, "--method", "yen", "--verify", SQUARES)
    assert (code, record["status"], record["log10_n1"]) == (3, "unknown", 119.26)
    assert "n1" not in record and record["log10_seconds"] > 119
    assert "out of reach: about 10^" in record["reason"]


def test_a_verdict_says_what_it_rests_on(capsys):
    assert main(["bound", "--method", "dhb", "--verify", ROW]) == 0
    assert "rests on the paper's theorem; unlike a certificate" in capsys.readouterr().out


def test_q_identities_are_checked_as_identities_in_q(capsys):
    left = "sum(qbinomial(n,k,q)*q^(k*(k-1)/2)*z^k,k)"
    text = f"{left} = qpochhammer(-z,q,n)\n{left} = qpochhammer(-z,q,n)*(q-1)^n"  # true at q = 2
    code, (true, false) = records(capsys, "--method", "dhb", "--verify", text)
    assert (code, true["status"], false["status"]) == (1, "verified", "refuted")
    assert (false["witness"], false["left"]) == ({"n": "1"}, "z + 1")


@pytest.mark.parametrize(
    ("text", "code", "status", "n0"),
    [
        ("sum((-1)^k*binomial(n,k),k) = 0 for n > 0", 0, "verified", 1),
        ("sum((-1)^k*binomial(n,k),k) = 0 for n != 0", 0, "verified", 0),
        ("sum((-1)^k*binomial(n,k)^2,k) = 0 for odd(n)", 0, "verified", 0),
        ("sum(binomial(n,k),k,0,4) = 2^n for n <= 4", 0, "verified", 0),
        ("sum(binomial(n,k),k,0,4) = 2^n for n <= 5", 1, "refuted", 0),
        ("sum(binomial(n,k),k) = 2^n*n/n", 1, "undefined", 0),
        ("sum(binomial(n,k)*x^k,k) = 3^n for x = 2", 3, "unknown", None),
        ("sum(binomial(n,k)*sin(1),k,0,n) = 2^n*sin(1)", 3, "unknown", None),
        ("sum(binomial(n,k),k = 2^n", 2, "error", None),
    ],
)
def test_statuses_and_exit_codes(capsys, text, code, status, n0):
    found, (record,) = records(capsys, "--verify", text)
    assert (found, record["status"], record.get("n0")) == (code, status, n0)


def test_a_batch_runs_to_its_end(capsys, tmp_path):
    path = tmp_path / "some.wz"
    path.write_text(f"half: sum(binomial(2*n+1,k),k,0,n) = 4^n\nrow: {ROW}\n")
    code, (half, row) = records(capsys, "--method", "dhb", str(path))
    assert (code, half["hypothesis"], row["n1"]) == (3, "natural boundaries", 4)


def test_the_time_limit_gives_unknown():
    found = certgen.bound(SQUARES, timeout=1e-6)
    assert (found.status, found.n1) == ("unknown", None) and "out of time" in found.reason


@pytest.mark.parametrize(("text", "method"), [(f"{ROW}\n{SQUARES}", "dhb"), (ROW, "best")])
def test_the_api_rejects_misuse(text, method):
    with pytest.raises(certgen.CertgenError):
        certgen.bound(text, method)


def test_the_table_in_the_docs_is_what_its_command_prints():
    table = runpy.run_path(str(ROOT / "benchmarks" / "bounds_table.py"))["table"]()
    assert table in (ROOT / "docs" / "bounds.md").read_text()


@pytest.mark.parametrize(("method", "n1"), [("sharp", 0), ("dhb", 4)])
def test_an_infinite_range_is_taken_only_with_finite_support(method, n1):
    found = certgen.bound("sum(binomial(n,k),k,0,infinity) = 2^n", method, verify=True)
    assert (found.status, found.n1) == ("verified", n1)
    for series in ("sum(1/factorial(k),k,0,infinity)", "sum(binomial(n+k,k)/2^k,k,0,infinity)"):
        assert certgen.bound(f"{series} = 2^(n+1)", method).hypothesis == "finite support"


def test_a_range_from_one_to_infinity_leaves_out_a_term():
    text = "sum(binomial(n,k),k,1,infinity) = 2^n"
    assert certgen.bound(text, "dhb").hypothesis == "natural boundaries"
    assert certgen.bound(f"{text} - 1", verify=True).status == "verified"


@pytest.mark.parametrize("method", ["sharp", "dhb", "yen"])
@pytest.mark.parametrize(
    ("text", "status", "witness"),
    [
        ("sum(binomial(n,k),k) = 3^n", "refuted", {"n": "1"}),
        ("sum(binomial(n,k),k) = 3^n for n >= 50, n in N", "refuted", {"n": "50"}),
        ("sum(binomial(n,k),k) = 2^n*(n-2)/(n-2)", "undefined", {"n": "2"}),
        ("sum(binomial(n,k),k,0,m) = 2^n for n >= 0", "refuted", {"n": "1", "m": "0"}),
        ("sum(1,k,1,n) = n for n in Z", "refuted", {"n": "-1"}),
    ],
)
def test_the_first_values_are_always_tried(capsys, method, text, status, witness):
    code, (record,) = records(capsys, "--method", method, text)
    assert (code, record["status"]) == (1, status)
    assert record["witness"] == witness


def test_only_a_success_is_true_as_a_condition():
    assert certgen.bound(ROW) and not certgen.bound("sum(binomial(n,k),k) = 3^n")
    assert not certgen.bound("sum(binomial(2*n+1,k), k, 0, n) = 4^n", "dhb")


@pytest.mark.parametrize("conditions", ["n >= 5, n <= 3", "n = 5, even(n)", "odd(n), even(n)"])
def test_nothing_is_verified_for_want_of_a_point(capsys, conditions):
    code, (record,) = records(capsys, "--verify", f"sum(binomial(n,k),k) = 3^n for {conditions}")
    assert (code, record["status"]) == (2, "error") and "no point" in record["reason"]
