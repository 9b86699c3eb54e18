"""Files of sums, first values, and the forms in which answers show themselves."""

import json

import pytest
import sympy
from sympy import Function, Symbol

import certgen
from certgen.cli.main import main

SUMS = """let c(n, k) = binomial(n, k)
squares: sum(c(n,k)^2, k, 0, n)
broken: sum(c(n,k), k, 0
cubes: sum(c(n,k)^3, k, 0, n)
"""


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(("command", "last"), [("recurrence", "proved"), ("closed-form", "none")])
def test_a_sum_that_cannot_be_read_costs_only_itself(command, last, jobs, tmp_path, capfd):
    assert main([command, SUMS, "--json", "-j", jobs, "-o", str(tmp_path)]) == 2
    records = [json.loads(line) for line in capfd.readouterr().out.splitlines()]
    assert [(one["name"], one["status"]) for one in records] == [
        ("squares", "proved"), ("broken", "error"), ("cubes", last),
    ]  # fmt: skip
    assert certgen.check(tmp_path / "squares.json")


@pytest.mark.parametrize(
    "text", ["sum(binomial(n,k)^3, k, 0, n)", "sum((k-3)*binomial(n,k), k, 0, n)"]
)
def test_the_first_values_fix_the_sequence(text):
    found, n = certgen.recurrence(text), Symbol("n")
    assert all(certgen.check(proof.certificate) for proof in found.initial)
    values = [sympy.Rational(str(e)) for e in found.initial_values]
    *cs, lead = (sympy.sympify(str(c)) for c in found.coefficients)
    for at in range(len(values) - found.order, 12):
        known = sum(c.subs(n, at) * s for c, s in zip(cs, values[at:], strict=True))
        values.append((sympy.sympify(str(found.rhs)).subs(n, at) - known) / lead.subs(n, at))
    total = certgen.to_sympy(found.sum)
    assert found.valid_from == 0
    assert values == [
        total.subs(dict.fromkeys(total.free_symbols, i)).doit() for i in range(len(values))
    ]


def test_closed_form_gives_the_certificate_that_prove_does():
    found = certgen.closed_form("sum(binomial(n,k)^2, k, 0, n)")
    certificate = str(certgen.prove(found.proof.statement).wz_certificate)
    assert found.to_json()["wz_certificate"] == certificate and certificate in str(found)


def test_every_answer_has_a_short_repr_a_typeset_form_and_a_sympy_form():
    telescoper = certgen.zeilberger("binomial(n,k)")
    answers = [
        telescoper, telescoper.certificate, certgen.celine("binomial(n,k)"),
        certgen.closed_form("sum(k, k, 0, n)"), certgen.hyper_solutions(["-2", "1"]),
        certgen.recurrence("sum(binomial(n,k), k, 0, n)"),
    ]  # fmt: skip
    for answer in answers:
        assert len(repr(answer)) < 100 and "op=" not in f"{answer!r} {answer}"
        assert answer._repr_latex_().startswith("$") and answer.to_sympy() is not None
    equation = answers[-1].to_sympy()
    (n,), s = equation.free_symbols, Function("S")
    assert equation == sympy.Eq(s(n + 1) - 2 * s(n), 0)


def test_an_appendix_of_chosen_theorems_in_the_compact_style(tmp_path, capfd):
    text = "row: sum(binomial(n,k), k, 0, n) = 2^n\nplain: n + n = 2*n\n"
    text += "odd: sum(2*k+1, k, 0, n) = (n+1)^2"
    certgen.prove_all(text, directory=tmp_path)
    assert (
        main(["appendix", str(tmp_path), "--format", "md", "--compact", "--only", "odd", "row"])
        == 0
    )
    page = capfd.readouterr().out
    assert "(plain)" not in page and page.index("(odd)") < page.index("(row)")
    assert page.count("as one sees on dividing") == 1 and f"certgen {certgen.__version__}" in page
    assert "for recheck.py, Coq, Lean" in page
    assert main(["appendix", str(tmp_path), "--only", "absent"]) == 2
