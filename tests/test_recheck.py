"""recheck.py is the kernel and nothing else, and agrees with `certgen check`."""

import ast
import json
import os
import subprocess
import sys
from pathlib import Path

import psutil
import pytest
from running import ROOT, ends_soon, records, run

import certgen
from certgen.cli.main import main
from certgen.emit.recheck import join, recheck_source
from certgen.runtime.errors import CertgenError

GEOMETRIC = "geometric: sum(x^k, k, 0, n) = (1 - x^(n+1))/(1 - x)"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("out")
    certgen.prove(GEOMETRIC).save(folder)
    return folder


def recheck(out, *words):
    return run(sys.executable, "-I", "-S", out / "recheck.py", *words)


def definitions(source):
    """Each top-level statement but imports and docstrings."""
    skipped = ast.Import | ast.ImportFrom | ast.Expr
    return [ast.dump(node) for node in ast.parse(source).body if not isinstance(node, skipped)]


def test_it_holds_every_definition_of_the_kernel_unchanged():
    joined = definitions(recheck_source())
    for path in (ROOT / "certgen/kernel").rglob("*.py"):
        assert set(definitions(path.read_text())) <= set(joined), path


def test_it_imports_the_standard_library_and_evaluates_no_code():
    nodes = list(ast.walk(ast.parse(recheck_source())))
    modules = {n.module for n in nodes if isinstance(n, ast.ImportFrom)}
    modules |= {alias.name for n in nodes if isinstance(n, ast.Import) for alias in n.names}
    assert {module.partition(".")[0] for module in modules} <= sys.stdlib_module_names
    names = {n.id for n in nodes if isinstance(n, ast.Name)}
    assert not names & {"eval", "exec", "compile", "__import__", "pickle"}


@pytest.mark.parametrize(
    "first, second, complaint",
    [
        ("def f():\n    pass\n", "f = 1\n", "f twice"),
        ("A, B = 1, 2\n", "B: int = 1\n", "B twice"),
        ("from math import gcd\n", "def gcd():\n    pass\n", "gcd twice"),
        ("from math import prod\n", "from operator import prod\n", "prod twice"),
        ("def sum():\n    pass\n", "", "sum twice"),
        ("def main():\n    pass\n", "", "main twice"),
        ("import flint\n", "", "flint"),
        ("from certgen.prover.settle import settle\n", "", "settle"),
        ("from certgen.kernel.b import x as y\n", "x = 1\n", "x as y"),
    ],
)
def test_modules_that_cannot_be_joined_faithfully_are_refused(first, second, complaint):
    with pytest.raises(CertgenError, match=complaint):
        join({"a": first, "b": second})


def test_both_checkers_say_what_was_checked(out, capfd):
    done = recheck(out, out / "geometric.json")
    assert done.returncode == main(["check", str(out / "geometric.json")]) == 0
    for report in (done.stdout, capfd.readouterr().out):
        assert "sum(x^k, k, 0, n) = (1 - x^(n + 1))/(1 - x)" in report
        assert "1 - x != 0" in report and "natural number" in report and "parameter" in report


def with_huge_power(data):
    """A claim about ((x + 1)^30000)^30000, with the algebra rule for its proof."""
    power = ["pow", ["pow", ["add", "x", 1], 30_000], 30_000]
    changes = {"identity": [power, 0], "statement": "((x + 1)^30000)^30000 = 0", "duties": []}
    terms = [["int", 0], ["cast", 0]]
    return data | changes | {"lemmas": [], "terms": terms, "proof": ["algebra", [1], [], []]}


FORGERIES = {
    "statement": lambda data: json.dumps(data | {"statement": "0 = 1"}),
    "no lemmas": lambda data: json.dumps(data | {"lemmas": [], "duties": []}),
    "truncated": lambda data: json.dumps(data)[:-9],
    "empty": lambda data: "",
    "deep JSON": lambda data: "[" * 1_000_000,
    "deep proof": lambda data: json.dumps(data | {"proof": "HERE"}).replace(
        '"HERE"', '["same",[],[' * 5_000 + "],[]]" * 5_000
    ),
    "huge power": lambda data: json.dumps(with_huge_power(data)),
}


@pytest.mark.parametrize("forge", FORGERIES.values(), ids=FORGERIES)
def test_one_bad_certificate_fails_the_run_and_the_next_is_still_checked(
    out, tmp_path, capfd, forge
):
    good, bad = out / "geometric.json", tmp_path / "bad.json"
    bad.write_text(forge(json.loads(good.read_text())))
    done = recheck(out, bad, good)
    assert (done.returncode, done.stderr) == (1, "")
    assert f"{bad}: REJECTED" in done.stdout and done.stdout.endswith("1 of 2 valid\n")
    assert "broke off" not in done.stdout and "time limit" not in done.stdout
    assert main(["check", "--json", str(bad), str(good)]) == 1
    first, second = records(capfd.readouterr().out)
    assert (first["valid"], first["statement"], second["valid"]) == (False, None, True)
    assert first["reason"] and second["name"] == "geometric"


def test_the_limits_hold(out, tmp_path):
    wide = tmp_path / "wide.json"
    wide.write_text("[" + "[]," * 8_000_000 + "[]]")
    for option, value, cause in (("--memory", "20", "memory"), ("--timeout", "0.01", "time")):
        done = recheck(out, wide, option, value)
        assert done.returncode == 1 and f"{cause} limit" in done.stdout
    assert "out of memory" in certgen.check(wide, memory=20).reason
    assert "out of time" in certgen.check(wide, timeout=0.01).reason


def test_nothing_to_check_is_not_success(out, capfd):
    assert recheck(out).returncode == 2
    assert recheck(out, Path("missing.json")).returncode == 1
    assert main(["check", "missing.json"]) == 2
    assert "No such file" in capfd.readouterr().out


def test_no_worker_outlives_a_killed_rechecker(tmp_path):
    (tmp_path / "recheck.py").write_text(recheck_source())
    os.mkfifo(tmp_path / "endless.json")
    command = [sys.executable, "-I", "-S", "recheck.py", "endless.json"]
    with subprocess.Popen(command, cwd=tmp_path) as process:
        writer = os.open(tmp_path / "endless.json", os.O_WRONLY)  # once the worker reads it
        workers = psutil.Process(process.pid).children(recursive=True)
        process.kill()
    try:
        assert workers and all(ends_soon(worker.pid) for worker in workers)
    finally:
        os.close(writer)
