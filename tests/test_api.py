"""The public Python API."""

import ast
import pickle
import sys
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction
from itertools import count, islice
from multiprocessing import get_context

import pytest
import sympy
from running import FALSE, FALSE_AT_ZERO, OUTSIDE, ROOT, ROW, SQUARES, run

import certgen

PUBLIC = """
    Bound CertgenError Check ClosedForm Expr HyperSolutions KFree NoAnswer NotHypergeometric
    ParseError Recurrence Result Statement TelescopingRecurrence Verification
    bound celine check closed_form gosper hyper_solutions latex parse_expression parse_statement
    prove prove_all prove_each recurrence to_sympy verify zeilberger
    Filled Outcome fill_theorems Companion companions"""


@pytest.fixture(scope="module")
def row():
    return certgen.prove(ROW, name="row")


def test_the_public_names_are_these_and_each_is_typed_and_documented():
    names = sorted(PUBLIC.split())
    assert sorted(certgen.__all__) == names
    tree = ast.parse((ROOT / "certgen/__init__.pyi").read_text())
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    typed = [alias.name for i in imports for alias in i.names]
    assert sorted(typed) == names
    assert [getattr(certgen, name).__name__ for name in names] == names
    manual = (ROOT / "docs/api.md").read_text()
    assert [name for name in names if f"`{name}" not in manual] == []
    assert not hasattr(certgen, "prove_some")


def test_importing_the_package_imports_nothing_else():
    loaded = run(sys.executable, "-c", "import certgen, sys; print(*sys.modules)").stdout.split()
    assert [name for name in loaded if name.startswith(("certgen", "flint", "sympy"))] == [
        "certgen"
    ]


def test_a_proof_can_be_inspected(row):
    assert row and (row.name, row.naturals, row.parameters) == ("row", ("n",), ())
    assert list(map(str, row.recurrence)) == ["-2", "1"]
    assert str(row.wz_certificate) == "k/(2*(k - n - 1))"
    assert certgen.check(row.certificate).statement == str(row.statement)
    assert pickle.loads(pickle.dumps(row)) == row


def test_a_refutation_can_be_inspected():
    result = certgen.prove(certgen.parse_statement(FALSE_AT_ZERO))
    assert not result and (result.witness, result.values) == ({"n": 0}, (1, 0))
    assert isinstance(result.values[0], Fraction)
    assert str(result.repair.statement).endswith("for n >= 1")
    assert certgen.check(result.repair.certificate)
    with pytest.raises(certgen.CertgenError, match="refuted"):
        result.to_coq()


def test_bad_input_is_an_error_that_names_the_cause():
    assert "column 5" in certgen.prove("1 + = 2").reason
    assert "Eq(" in certgen.prove(sympy.Symbol("x") + 1).reason
    assert certgen.prove(None).status == "error"
    with pytest.raises(certgen.CertgenError, match="found 2"):
        certgen.prove(f"{ROW}\n{SQUARES}")
    with pytest.raises(certgen.CertgenError, match="jobs"):
        certgen.prove_all(ROW, jobs=0)


def test_what_is_saved_is_what_is_rendered(row, tmp_path):
    files = row.save(tmp_path).files
    assert (tmp_path / files["certificate"]).read_text() == row.certificate
    assert (tmp_path / files["coq"]).read_text() == row.to_coq()
    assert (tmp_path / files["lean"]).read_text() == row.to_lean()
    assert (tmp_path / "appendix.tex").read_text() == row.to_latex()


def test_saving_over_a_users_file_raises(row, tmp_path):
    (tmp_path / "row.json").write_text("mine")
    with pytest.raises(certgen.CertgenError, match="row.json"):
        row.save(tmp_path)
    assert (tmp_path / "row.json").read_text() == "mine"


def test_a_doctored_result_cannot_be_saved(row, tmp_path):
    with pytest.raises(certgen.CertgenError, match="certificate"):
        replace(row, certificate=row.certificate.replace("2^n", "3^n")).save(tmp_path)
    assert not list(tmp_path.glob("*.json"))


def test_a_name_cannot_leave_the_folder(tmp_path):
    saved = certgen.prove(ROW, name="../../up *) -/").save(tmp_path / "a/out")
    assert len(saved.files) == 4
    assert all((tmp_path / "a/out") in p.parents for p in tmp_path.rglob("*") if p.is_file())


def test_sympy_goes_in_and_comes_back_in_the_same_symbols():
    n, k = sympy.Symbol("n", integer=True, positive=True), sympy.Symbol("k", integer=True)
    equation = sympy.Eq(sympy.Sum(k * sympy.binomial(n, k), (k, 0, n)), n * 2 ** (n - 1))
    result = certgen.prove(equation)
    assert result and result.to_sympy() == equation
    f = equation.lhs.function / equation.rhs
    g = result.to_sympy(result.wz_certificate) * f
    wz_equation = f.subs(n, n + 1) - f - g.subs(k, k + 1) + g
    assert wz_equation.subs({n: 9, k: 4}) == 0


def test_every_kind_of_result_is_mathematics_that_latex_sets(row, tmp_path):
    others = [FALSE_AT_ZERO, OUTSIDE, "1/(n_1 - 2)^n_1 = 0", "x_1^n/(1-x_1^2) = x_1^n/(1-x_1^2)"]
    displays = [result._repr_latex_() for result in [row, *certgen.prove_all(others)]]
    assert r"\binom{n}{k}" in displays[0] and "assuming" in displays[-1]
    preamble = r"\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}"
    (tmp_path / "t.tex").write_text("\n\n".join([preamble, *displays, r"\end{document}"]))
    done = run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "t.tex", cwd=tmp_path)
    assert done.returncode == 0, done.stdout
    assert certgen.prove("1 +")._repr_latex_() is None


@pytest.mark.parametrize(
    "pool",
    [lambda: ThreadPoolExecutor(3), lambda: ProcessPoolExecutor(2, get_context("spawn"))],
    ids=["threads", "processes"],
)
def test_an_executor_gives_the_same_results_under_the_same_limits(pool, tmp_path):
    identities = [SQUARES, FALSE, "1 +", ROW, OUTSIDE]
    with pool() as executor:
        results = certgen.prove_all(identities, executor=executor, directory=tmp_path / "a")
        (late,) = certgen.prove_all(ROW, executor=executor, timeout=1e-5)
    assert results == certgen.prove_all(identities, directory=tmp_path / "b")
    assert [r.status for r in results] == ["proved", "refuted", "error", "proved", "unknown"]
    assert "out of time" in late.reason


def test_a_failing_executor_gives_unknown():
    class Lossy(Executor):
        def submit(self, *args):
            future = Future()
            future.set_exception(ConnectionError("node lost"))
            return future

    (result,) = certgen.prove_all(ROW, executor=Lossy())
    assert result.status == "unknown" and "node lost" in result.reason


def test_a_batch_is_streamed():
    endless = (f"n + {i} = {i} + n" for i in count())
    assert [bool(result) for result in islice(certgen.prove_each(endless, jobs=2), 3)] == [True] * 3


def test_discovery_and_bounds_take_sympy_as_they_take_text():
    n, k = sympy.Symbol("n", integer=True, nonnegative=True), sympy.Symbol("k", integer=True)
    term, text = sympy.binomial(n, k) ** 2, "binomial(n,k)^2"
    total, total_text = sympy.Sum(term, (k, 0, n)), f"sum({text}, k, 0, n)"
    assert str(certgen.recurrence(total, n)) == str(certgen.recurrence(total_text))
    assert certgen.closed_form(total).proof.to_sympy().rhs == sympy.binomial(2 * n, n)
    assert (
        certgen.bound(sympy.Eq(total, sympy.binomial(2 * n, n)), verify=True).status == "verified"
    )
    assert certgen.zeilberger(term, n, k) == certgen.zeilberger(text)
    assert certgen.celine(term, n, k) == certgen.celine(text)
    assert certgen.hyper_solutions([-n - 1, 1], n) == certgen.hyper_solutions(["-n-1", "1"])
    assert str(certgen.gosper(k * sympy.factorial(k), k)) == "factorial(k)"


def test_discovery_and_bounds_do_not_take_a_real_symbol_for_a_natural_number():
    x, k = sympy.Symbol("x", real=True), sympy.Symbol("k", integer=True)
    row = sympy.Sum(sympy.binomial(x, k), (k, -sympy.oo, sympy.oo))
    for total in (row, sympy.Sum(sympy.Max(x, 0), (k, 1, 3))):
        assert certgen.closed_form(total).status == "unknown"
    assert certgen.bound(sympy.Eq(row, 3 * x)).status in ("unknown", "refuted")
    found = certgen.bound(sympy.Eq(sympy.Sum(sympy.Max(x, 0), (k, 1, 3)), 3 * x))
    assert found.status == "refuted" and found.point["x"].startswith("-")
    with pytest.raises(certgen.NoAnswer, match="not declared an integer"):
        certgen.recurrence(row)
    z = sympy.Symbol("z", integer=True)
    alternating = sympy.Sum((-1) ** k * k * sympy.binomial(z, k), (k, -sympy.oo, sympy.oo))
    found = certgen.closed_form(alternating)
    assert found.status == "unknown" and "needs z >= 2" in found.reason


@pytest.mark.parametrize(
    "wrong", [None, 1.5, ["k"], sympy.Eq(sympy.Symbol("k"), 1), sympy.Tuple(1)]
)
def test_a_wrong_type_gets_a_message(wrong):
    for name in ("recurrence", "closed_form", "gosper", "zeilberger", "celine"):
        with pytest.raises(certgen.ParseError):
            getattr(certgen, name)(wrong)
    with pytest.raises(certgen.ParseError, match="expected"):
        certgen.gosper("k", 1.5)
    assert "found list, expected text" in certgen.bound([wrong]).reason


@pytest.mark.parametrize("head", ["", "R(n,k) = ", "R := ", "R[n, k]="])
def test_a_wz_certificate_may_come_as_a_definition(head):
    assert certgen.prove(ROW, wz_certificate=head + "k/(2*(k-n-1))")
    assert "not a WZ certificate" in certgen.prove(ROW, wz_certificate=head + "k/(k-n-1)").reason
