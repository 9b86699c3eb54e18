"""Infinite series, against mpmath's summation."""

import random
import subprocess
import sys
from fractions import Fraction
from functools import cache
from pathlib import Path

import mpmath
import pytest
import sympy

import certgen
from certgen.emit.recheck import recheck_source
from certgen.kernel.series.formulas import regular_part
from certgen.prover.series.settle import settle_series
from certgen.prover.series.table import TABLE
from certgen.syntax.reader import parse_entries

EXAMPLES = Path(__file__).parent.parent / "examples"
BEYOND = {"beta_three", "euler_sum", "gosper_pi", "ramanujan_eighths"}
FUNCTIONS = {
    **{name: getattr(mpmath, name) for name in ("exp", "log", "sqrt", "sin", "cos", "atan")},
    **{name: getattr(mpmath, name) for name in ("gamma", "zeta", "binomial", "factorial")},
    "pochhammer": mpmath.rf, "harmonic": mpmath.harmonic, "fibonacci": mpmath.fibonacci,
    "pi": lambda: mpmath.pi, "neg": lambda a: -a, "add": lambda a, b: a + b,
    "sub": lambda a, b: a - b, "mul": lambda a, b: a * b, "div": lambda a, b: a / b,
    "pow": mpmath.power,
}  # fmt: skip


def entries(file):
    return {e.name: e.statement for e in parse_entries((EXAMPLES / file).read_text())}


TRUE = entries("series.wz") | entries("series_more.wz")


@cache
def verdict(name):
    return settle_series(TRUE[name], name)


def numeric(e, at):
    if e.op in ("num", "var"):
        return at[e.name] if e.name else mpmath.mpf(e.value)
    if e.op == "sum":
        ends = [numeric(e.args[1], at), mpmath.inf]
        return mpmath.nsum(lambda k: numeric(e.args[0], {**at, e.name: k}), ends)
    return FUNCTIONS[e.name or e.op](*(numeric(arg, at) for arg in e.args))


@pytest.mark.parametrize("name", TRUE)
def test_the_examples_are_proved(name):
    assert verdict(name).status == ("unknown" if name in BEYOND else "proved"), verdict(name).reason


def test_the_rechecker_accepts_them(tmp_path):
    names = [name for name in entries("series.wz") if name not in ("dixon", "gauss_half")]
    for name in names:
        (tmp_path / f"{name}.json").write_text(verdict(name).certificate)
    (tmp_path / "recheck.py").write_text(recheck_source())
    command = [sys.executable, "-I", "-S", "recheck.py", *(f"{name}.json" for name in names)]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert run.stdout.endswith(f"{len(names)} of {len(names)} valid\n")


def test_the_false_ones_fail_as_they_should():
    results = certgen.prove_all(EXAMPLES / "series_false.wz", jobs=1)
    assert [result.status for result in results] == ["undefined"] * 6 + ["refuted"] * 6
    assert results[2].witness == {"x": -1} and "do not tend to 0" in results[2].reason
    assert results[-1].witness == {"x": 0}


@pytest.mark.parametrize("name", TABLE)
def test_each_known_fact_holds_to_twenty_digits(name):
    entry, tried = TABLE[name], 0
    for x in (-1, -0.375, 0.25, 1, 2.5):
        at = {"x": mpmath.mpf(x), "y": mpmath.mpf(3), "a": mpmath.mpf(0.625), "m": mpmath.mpf(3)}
        if all(meets(e, at) for e in entry.tests()):
            with mpmath.workdps(30):
                assert abs(numeric(entry.left, at) - numeric(entry.right, at)) < 1e-20
            tried += 1
    assert tried


def meets(condition, at):
    if u := regular_part(condition):
        return numeric(u, at) > 0 or numeric(u, at) % 1
    a, b = (numeric(side, at) for side in condition.args)
    return {"lt": a < b, "le": a <= b, "gt": a > b, "ge": a >= b}[condition.op]


def random_series(rng):
    """A hypergeometric series, often at the edge of its disc, and whether it converges."""
    size = rng.choice([1, 1, 2])
    above, below = (
        [Fraction(rng.randrange(1, 9), rng.choice([2, 3])) for _ in range(size)] for _ in "ab"
    )
    above[0] -= rng.choice([0, 0, 3]) * (above[0].denominator > 1)
    z = Fraction(rng.choice(["1", "1", "-1", "-1", "1/2", "-2/3", "19/20", "21/20"]))
    s = sum(above) - sum(below)
    converges = abs(z) < 1 or (z == 1 and s < -1) or (z == -1 and s < 0)
    top, bottom = ("*".join(f"pochhammer({a},k)" for a in row) for row in (above, below))
    return f"sum({top}*({z})^k/({bottom}), k, 0, infinity)", converges, ([1, *above], below, z)


@pytest.mark.parametrize("seed", range(40))
def test_verdicts_agree_with_high_precision_summation(seed):
    text, converges, (above, below, z) = random_series(random.Random(seed))
    if not converges:
        assert certgen.prove(f"{text} = 1").status == "undefined"
        return
    with mpmath.workdps(60):
        rows = ([(a.numerator, a.denominator) for a in row] for row in (above, below))
        value = mpmath.hyper(*rows, mpmath.mpf(z.numerator) / z.denominator)
        near = f"{int(value * 10**45)}/10^45 + 1/10^40"
        wrong = certgen.prove(f"{text} = {near}")
        assert wrong.status == "refuted"
        assert abs(mpmath.mpf(str(wrong.values[0]).removeprefix("about ")) - value) < 1e-42 * (
            1 + abs(value)
        )
        found = certgen.closed_form(text)
        assert found.status in ("proved", "unknown")
        assert not found or abs(numeric(found.closed_form, {}) - value) < 1e-45


def test_agreement_without_a_proof_gives_the_digits():
    reason = verdict("ramanujan_eighths").reason
    assert int(reason.removeprefix("the sides agree to ").split()[0]) > 100


@pytest.mark.parametrize(
    ("term", "value", "conditions"),
    [
        ("k*x^k", "x/(1 - x)^2", "-1 < x, x < 1"),
        ("(-1)^k*x^(2*k+1)/(2*k+1)", "atan(x)", "-1 <= x, x <= 1"),
        ("(3*x)^(k+1)/(k+1)", "-log(1 - 3*x)", "-1/3 <= x, x < 1/3"),
        ("binomial(k,n)*x^k/k!", "exp(x)*x^n/factorial(n)", ""),
        ("1/binomial(k+n,n)", "n/(n - 1)", "n >= 2"),
        ("1/((k+1)*(k+2)^2)", "2 - pi^2/6", ""),
    ],
)
def test_closed_form_finds_the_value_and_its_region(term, value, conditions):
    found = certgen.closed_form(f"sum({term}, k, 0, infinity)")
    assert set(map(str, found.proof.statement.tests())) == set(filter(None, conditions.split(", ")))
    at = {"x": mpmath.mpf(0.125), "n": mpmath.mpf(4)}
    expected = numeric(certgen.parse_statement(f"0 = {value}").right, at)
    assert abs(numeric(found.closed_form, at) - expected) < 1e-12
    assert abs(numeric(found.sum, at) - expected) < 1e-12


def test_a_recurrence_between_series():
    found = certgen.recurrence("sum(binomial(n+k,k)^2/2^k, k, 0, infinity)")
    values = [numeric(found.sum, {"n": mpmath.mpf(n)}) for n in range(3, 6)]
    terms = [numeric(c, {"n": 3}) * s for c, s in zip(found.coefficients, values, strict=True)]
    assert abs(sum(terms)) < 1e-9 * abs(terms[0]) and certgen.check(found.proof.certificate)
    with pytest.raises(certgen.NoAnswer, match="diverges"):
        certgen.recurrence("sum(binomial(n+k,k), k, 0, infinity)")


def test_latex_and_sympy():
    assert certgen.prove(r"\sum_{k\ge1} \frac{x^k}{k} = -\ln(1-x), \quad |x| < 1")
    k = sympy.Symbol("k")
    result = certgen.prove(sympy.Eq(sympy.Sum(1 / k**2, (k, 1, sympy.oo)), sympy.pi**2 / 6))
    assert result and result.to_sympy().lhs.doit() == sympy.pi**2 / 6


def test_a_divisor_with_a_real_variable_is_a_hypothesis():
    assert verdict("shifted_pair").theorem.hypotheses() == ["a + j != 0 for j >= 0"]
    assert certgen.prove("sum(x^k/(k+1), k, 0, oo) = -log(1-x)/x for x = 0").status != "proved"


def test_the_written_proof_says_why_each_limit_may_be_taken(tmp_path):
    gauss = certgen.prove(verdict("gauss").certificate)
    text = " ".join(gauss.to_latex().split())
    assert "dominates" in text and "Euler's limit" in text and "ratio of consecutive" in text
    gauss.save(tmp_path)
    rulings = {one.checker: one for one in certgen.verify(tmp_path, checkers=["python", "lean"])}
    assert rulings["python"] and "real numbers" in rulings["lean"].reason


@pytest.mark.parametrize(
    "text",
    [
        "sum((x^2)^(k/2), k, 0, oo) = 1/(1-abs(x)) for -1 < x < 1",
        "sum((-1)^k*((-1)^(2*k))^(1/2)/(k+1), k, 0, oo) = log(2)",
        "sum(binomial(k,binomial(5,2))/2^k, k, 0, oo) = 2",
        "sum(1/factorial(k-binomial(n,2)), k, 0, oo) = exp(1)",
    ],
)
def test_a_formal_ratio_refutes_no_true_series(text):
    assert certgen.prove(text).status in ("proved", "unknown")


@pytest.mark.parametrize(
    ("status", "text"),
    [
        ("undefined", "sum(1/((k+x-n)*(k+x-n+1)), k, 0, oo) = 1/(x-n) for x = 2"),
        ("undefined", "sum(x^k/k, k, 1, oo) = -log(1-x) for -1 <= x <= 1"),
        ("undefined", "sum(binomial(k,binomial(5,2))*2^k, k, 0, oo) = 1"),
        ("proved", "sum(1/2^k, k, 0, oo)/(131*x-842) = 2/(131*x-842)"),
        ("error", "sum(1/2^k, k, 0, oo)*cos(2*pi*x) = 2 for x >= 2"),
        ("proved", "sum(k^j/factorial(j), j, 0, oo) = exp(k)"),
    ],
)
def test_corners(status, text):
    assert certgen.prove(text).status == status
