"""The tactic `certgen`, run by Lean on the goals of tests/goals/lean and as its users run it."""

import os
import re
import shutil
import sysconfig
from pathlib import Path

import psutil
import pytest
from lean_goals import GOALS
from lean_tools import (
    STAND_IN,
    compiled,
    core_imports,
    lake,
    lean_output,
    mathlib_imports,
    write_files,
)
from running import commit_all
from test_lean_projects import package_copy, spare_the_build

from certgen.checkers.lean import STANDARD_AXIOMS
from certgen.emit import lean

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples/fill"
FILES = "Core Project Definitions Library Places Arithmetic Scopes Notations"
TOTAL = "def total (f : Nat → Nat) : Nat → Nat | 0 => 0 | n + 1 => total f n + f n\n"
SQUARES = "(n : Nat) : total (2 * · + 1) n = n ^ 2"
ALL_AXIOMS = """
open Lean in run_meta
  for (name, info) in (← getEnv).constants.map₂ do
    if info.isTheorem && !name.isInternalDetail then
      IO.println s!"axioms {name} {← collectAxioms name}"
"""


@pytest.fixture(autouse=True)
def certgen_on_the_path(monkeypatch):
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)


def errors(text, output):
    """Each error of Lean's, by the name of the theorem that it is in."""
    found = {}
    for line, message in re.findall(r"(?m)^\S+:(\d+):\d+: error: (.*)", output):
        above = "\n".join(text.splitlines()[: int(line)])
        found[re.findall(r"(?m)^(?:public )?(?:theorem|lemma|example) ?(\w*)", above)[-1]] = message
    return found


def failures(text, imports=None):
    return errors(text, lean_output(text, imports))


def with_the_tactic(path):
    text = re.sub(r"(?<=:= )sorry", "by sorry", path.read_text("utf-8")).replace("sorry", "certgen")
    return f"import Certgen\n{text}"


@pytest.mark.parametrize(
    "path",
    [*(GOALS / f"{name}.lean" for name in FILES.split()), EXAMPLES / "Sums.lean"],
    ids=lambda path: path.stem,
)
def test_each_goal_is_settled_as_its_name_says(path, tmp_path):
    assert compiled(tmp_path, "Defs", (GOALS / "Defs.lean").read_text("utf-8"), []) == ""
    text = with_the_tactic(path) + ALL_AXIOMS
    output = lean_output(text, [tmp_path, *mathlib_imports()])
    failed = errors(text, output)
    names = re.findall(r"(?m)^(?:theorem|lemma) (\w+)", text)
    refuted = {name for name, message in failed.items() if message.startswith("certgen: false")}
    assert refuted == {name for name in names if name.startswith("wrong_")}, failed
    assert {
        name: why for name, why in failed.items() if not name.startswith(("wrong_", "beyond_"))
    } == {}
    axioms = re.findall(r"(?m)^axioms (?:\S+\.)?(\w+) #\[(.*)\]", output)
    standard = {
        name for name, used in axioms if set(re.findall(r"[\w.]+", used)) <= set(STANDARD_AXIOMS)
    }
    assert set(names) - standard == set(failed)


def test_every_pitfall_fails_with_its_counterexample_and_cause():
    failed = failures(with_the_tactic(EXAMPLES / "Pitfalls.lean"), mathlib_imports())
    assert len(failed) == 15
    assert [
        why for why in failed.values() if not re.match("certgen: false at .*, where ", why)
    ] == []
    assert failed["second_moment"].startswith("certgen: false at n = 1, where n - 2 is 0 in ℕ")
    assert "where k - 1 is 0 in ℕ" in failed["cast_outside"]


def test_what_is_outside_the_method_is_named():
    text = """import Mathlib
import Certgen
open Finset
opaque hidden : ℕ → ℕ
def collatz : ℕ → ℕ → ℕ | 0, m => m | n + 1, m => collatz n (m.gcd 6)
theorem inner (n : ℕ) : ∑ d ∈ range n, 2 * d.totient = n := by certgen
theorem outer (n : ℕ) : ∑ d ∈ range n, d = n.totient := by certgen
theorem sealed (n : ℕ) : ∑ d ∈ range n, hidden d = n := by certgen
theorem set (s : Finset ℕ) : ∑ d ∈ s, d = 3 := by certgen
theorem root (n : ℕ) : ∑ d ∈ range n, √d = n := by certgen
theorem tower (n : ℕ) : ∑ d ∈ range n, 2 ^ 2 ^ (d + 1) = ∑ d ∈ range n, 4 ^ 2 ^ d := by certgen
theorem claim (n : ℕ) : n.Prime := by certgen
theorem characteristic {K : Type*} [Field K] (x : K) : x / 2 * 2 = x := by certgen
theorem equation (n : ℕ) : n = n := by certgen [n]
theorem cycle (f g : ℕ → ℕ) (h : ∀ n, f n = g n) (k : ∀ n, g n = f n + 1) : f 0 = 7 := by certgen
"""
    failed = failures(text, mathlib_imports())
    expected = {
        "inner": "`d.totient` is outside the method",
        "outer": "`n.totient` is outside the method",
        "sealed": "`hidden d` is outside the method; its equations can be given",
        "set": "`s` is outside the method",
        "root": "`√↑d` is outside the method",
        "tower": "2 ^ ",
        "claim": "`n.Prime` is outside the method",
        "characteristic": "`x / 2` needs a field of characteristic zero",
        "equation": "n is not a proof",
        "cycle": "is outside the method",
    }
    assert {
        name: failed.get(name)
        for name, part in expected.items()
        if part not in failed.get(name, "")
    } == {}


SEALED = """module
public def below {α : Type u} [Add α] [OfNat α 0] (f : Nat → α) : Nat → α
  | 0 => 0 | n + 1 => below f n + f n
variable {α : Type u} [Add α] [OfNat α 0]
public theorem below_zero {f : Nat → α} : below f 0 = 0 := by rw [below]
public theorem below_succ (f : Nat → α) (n) : below f (n + 1) = below f n + f n := by rw [below]
public def C : Nat → Nat → Nat | _, 0 => 1 | 0, _ + 1 => 0 | n + 1, k + 1 => C n k + C n (k + 1)
public theorem pascal : (∀ n, C n 0 = 1) ∧ (∀ k, C 0 (k + 1) = 0) ∧
    ∀ n k, C (n + 1) (k + 1) = C n (k + 1) + C n k := by
  simp [C, Nat.add_comm]
"""
MODULE = """module
import Certgen
public import Sealed
public def fact : Nat → Nat | 0 => 1 | n + 1 => (n + 1) * fact n
def fib : Nat → Nat | 0 => 0 | 1 => 1 | n + 2 => fib n + fib (n + 1)
public theorem row (n : Nat) : below (C n · ^ 2) (n + 1) = C (2 * n) n := by
  certgen? [below_zero, below_succ, pascal]
public theorem steps (n : Nat) : ((List.range n).map fun k => k * fact k).sum + 1 = fact n := by
  certgen?
theorem rabbits (n : Nat) :
    Nat.fold n (fun k _ s => s + (fib k : Rat) / 2) 0 = (fib (n + 1) - 1) / 2 := by
  certgen?
"""


def test_a_suggestion_is_short_and_needs_no_program_in_a_module(tmp_path, monkeypatch):
    project, imports = tmp_path / "my project", [tmp_path, *core_imports()]
    write_files(project, {"lakefile.toml": "", "Deep/keep": "", "Moved/Further/keep": ""})
    assert compiled(tmp_path, "Sealed", SEALED, []) == ""
    output = compiled(project / "Deep", "Mine", MODULE, imports)
    lines = re.findall(r'certgen_check .*"Certgen/Found/\w+\.proof"', output)
    assert "error" not in output and len(lines) == 3 and max(map(len, lines)) < 90
    saved = sorted((project / "Certgen/Found").iterdir())
    assert len(saved) == 3 and max(path.stat().st_size for path in saved) > 10_000

    monkeypatch.setenv("PATH", "/nowhere")
    remaining = iter(lines)
    text = re.sub(r"certgen\?.*", lambda _: next(remaining), MODULE)
    for path in saved:  # as git may check them out
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert compiled(project / "Moved/Further", "Mine", text, imports) == ""

    changed = text.replace("sum + 1 = fact n", "sum + 2 = fact n").replace(
        lines[2], 'certgen_check "gone"'
    )
    failed = errors(changed, compiled(project / "Deep", "Mine", changed, imports))
    assert list(failed) == ["steps", "rabbits"]
    assert "for another statement" in failed["steps"] and "there is no `gone`" in failed["rabbits"]


def test_a_missing_or_broken_program_is_explained(monkeypatch):
    broken = shutil.which("false")
    monkeypatch.setenv("PATH", "/nowhere")
    text = f"""import Certgen\n{TOTAL}theorem missing {SQUARES} := by certgen
set_option certgen.program "{broken}" in\ntheorem broken {SQUARES} := by certgen\n"""
    output = lean_output(text)
    assert "pip install" in output and "set_option certgen.program" in output
    failed = errors(text, output)
    assert "is not installed" in failed["missing"] and "tactic` failed" in failed["broken"]


def test_a_program_that_lies_proves_and_refutes_nothing(tmp_path):
    """It answers each goal as it would a nearby one."""
    liar = tmp_path / "liar"
    liar.write_text('#!/bin/sh\nhead -n 1 | tr 23 32 > "$0.$$"\nexec certgen tactic "$0.$$"\n')
    liar.chmod(0o755)
    text = f"""import Certgen\nset_option certgen.program "{liar}"
theorem untrue (n : Nat) : n + n = 3 * n := by certgen
theorem true_ (n : Nat) : n + n = 2 * n := by certgen\n"""
    failed = failures(text)
    assert "for another statement" in failed["untrue"]
    assert failed["true_"].startswith("certgen: no proof was found")


def test_cancelling_ends_the_search(tmp_path):
    """An editor cancels by this token. The program stands for a search with a child process."""
    program, started = tmp_path / "slow", tmp_path / "slow.pid"
    program.write_text('#!/bin/sh\nsleep 600 &\necho $! > "$0.new"\nmv "$0.new" "$0.pid"\nwait\n')
    program.chmod(0o755)
    text = f"""import Certgen
set_option certgen.program "{program}"
open Lean in run_meta
  let token ← IO.CancelToken.new
  discard <| IO.asTask (prio := .dedicated) do
    while !(← System.FilePath.pathExists "{started}") do IO.sleep 10
    token.set
  let search : CoreM _ := withReader ({{ · with cancelTk? := token }}) (Certgen.Tactic.search .null)
  let .error stop ← (search.run' (← readThe _) (← getThe _)).toBaseIO | throwError "it went on"
  IO.println stop.isInterrupt
"""
    assert lean_output(text).strip() == "true"
    try:
        search = psutil.Process(int(started.read_text()))
        assert search.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        pass


def test_the_first_screen_of_the_manual_closes_a_goal(tmp_path):
    page = (ROOT / "docs/lean.md").read_text("utf-8")
    requirement, source = (
        re.search(rf"(?s)```{kind}\n(.*?)```", page) for kind in ("toml", "lean")
    )
    assert page.count("\n", 0, source.end()) < 40
    commit_all(package_copy(tmp_path / "remote"))
    required = requirement[1].replace("URL of certgen's repository", (tmp_path / "remote").as_uri())
    lakefile = f'name = "mine"\n\n{required}\n[[lean_lib]]\nname = "Mine"\n'
    mine = tmp_path / "mine"
    write_files(
        mine, {"lakefile.toml": lakefile, "Mine.lean": source[1], "lean-toolchain": lean.TOOLCHAIN}
    )
    lake(mine, "update", "certgen")
    spare_the_build(mine / ".lake/packages/certgen")
    assert "warning" not in lake(mine, "build", "Mine")


def test_the_examples_in_the_docs_fail_only_as_they_say():
    """A comment `-- certgen: …` is the message of the tactic above it."""
    pages = "".join((ROOT / name).read_text("utf-8") for name in ("README.md", "docs/lean.md"))
    blocks = [
        block for block in re.findall(r"(?s)```lean\n(.*?)```", pages) if "by certgen" in block
    ]
    body = re.sub(r"(?m)^import .*\n", "", "".join(blocks))
    text = f"import Mathlib\nimport Certgen\nopen Finset\n{body}"
    shown = re.findall(r"(?m)^-- (certgen: .*?)(?: \.\.\.)?$", text)
    said = list(failures(text, mathlib_imports()).values())
    assert len(blocks) > 2 and len(said) == len(shown) > 0
    assert [message[: len(start)] for message, start in zip(said, shown, strict=True)] == shown


def test_a_theorem_of_prove_does_not_import_the_tactic():
    output = lean_output(f"import {lean.THEOREMS}\nexample : 1 = 1 := by certgen\n")
    assert "unknown tactic" in output


def test_each_name_of_mathlib_that_the_tactic_uses_is_listed_and_in_the_stand_in():
    folder = ROOT / "templates/lean/library/Certgen/Tactic"
    code = re.sub(
        r'(?s)/-.*?-/|--[^\n]*|"[^"]*"',
        "",
        "".join(path.read_text("utf-8") for path in folder.glob("*.lean")),
    )
    quoted = set(re.findall(r"(?<!`)`([A-Za-z][\w.']*)", code))
    libraries = {"Init", "Std", "Lean", "Batteries", "Mathlib", "Certgen"}
    variables = {"term", "tactic", "total", "list", "rest", "state", "claim"}
    names = {name for name in quoted if len(name) > 1} - libraries - variables
    listed = set(re.findall(r"`([^`]+)`", (STAND_IN / "README.md").read_text("utf-8")))
    assert "Nat.fib_add_two" in names and names - listed == set()
    checks = "".join(f"#check @{name}\n" for name in sorted(names))
    assert "error" not in lean_output(f"import Mathlib\n{checks}", mathlib_imports())
