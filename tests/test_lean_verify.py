"""What `verify` makes of the real Lean's answers, and of a Lean or Mathlib that is not there."""

import os
import shutil

import pytest
from coq_tools import theorem_of
from lean_tools import STAND_IN, installed, with_mathlib, write_files
from running import ROW, commit_all, contents

from certgen.checkers.lean import NEEDS_REALS, verify
from certgen.checkers.lean_library import find_lean
from certgen.checkers.ruling import ACCEPTED
from certgen.emit import lean
from certgen.emit.names import module_name
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import Limits

LIMITS = Limits(seconds=300)
CORE, MATHLIB = lean.core_path("row"), lean.theorem_path("row")


def project_of(folder, theorems):
    for module, theorem in theorems.items():
        write_files(folder, {lean.theorem_path(module): lean.theorem_file(theorem, module)})
        if lean.has_core_file(theorem):
            write_files(folder, {lean.core_path(module): lean.core_file(theorem, module)})
    return folder


@pytest.fixture
def ruling(tmp_path):
    """Of one theorem, whose project is in `tmp_path`."""
    theorems = {"row": theorem_of(ROW, "row")}
    project_of(tmp_path, theorems)
    return lambda limits=LIMITS, mathlib=False: verify(tmp_path, theorems, limits, 1, mathlib)[
        "row"
    ]


@pytest.fixture
def mathlib():
    with with_mathlib():
        yield


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_both_theorems_are_accepted_and_the_folder_is_left_alone(tmp_path, ruling, mathlib):
    before = contents(tmp_path)
    assert ruling() == ruling(mathlib=True) == ACCEPTED
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("path", "old", "new", "reason"),
    [
        (CORE, "(2 : K)", "(3 : K)", "mismatch"),
        (CORE, "(n : Nat)", "(n : Nat) (h : n < 0)", "does not prove the certificate's statement"),
        (CORE, "by_kernel%", "sorry", "rests on sorryAx"),
        (CORE, "true := by_kernel%", "true := cheat _", "rests on cheat"),
        (CORE, "[n] []", "[n] []\n#exit", "did not list"),
        (MATHLIB, "(2 : ℝ)", "(3 : ℝ)", "mismatch"),
        (MATHLIB, "(n : ℕ)", "(n : ℕ) (h : n < 0)", "does not prove the certificate's statement"),
        (MATHLIB, "equal core", "equal (cheat (type_of% core))", "rests on cheat"),
    ],
)
def test_another_theorem_or_axiom_is_rejected(tmp_path, ruling, mathlib, path, old, new, reason):
    edit(tmp_path / CORE, "universe u", "universe u\naxiom cheat (p : Prop) : p")
    edit(tmp_path / path, old, new)
    found = ruling(mathlib=path == MATHLIB)
    assert found.result == "rejected" and reason in found.reason, found


CASSINI = "fibonacci(n+2)*fibonacci(n) - fibonacci(n+1)^2 = -(-1)^n"


def test_a_sequence_is_an_ordinary_definition_under_the_users_name(tmp_path, mathlib):
    real = "chebyshevt(n+1,x) = x*chebyshevt(n,x) - (1-x^2)*chebyshevu(n-1,x) for x > 1/2"
    cases = "chebyshevu(n,x) = if(x = 1, n+1, chebyshevu(n,x))"
    texts = {"cassini": CASSINI, "real": real, "cases": cases}
    theorems = {name: theorem_of(text) for name, text in texts.items()}
    rulings = verify(project_of(tmp_path, theorems), theorems, LIMITS, 1, mathlib=True)
    assert rulings == dict.fromkeys(theorems, ACCEPTED)
    text = (tmp_path / lean.core_path("cassini")).read_text("utf-8")
    assert "  | (n + 2 : Nat) => fibonacci (n + 1) + fibonacci n\n" in text


def test_a_true_theorem_about_another_sequence_of_that_name_is_rejected(tmp_path):
    """The two files differ in the definition and the data, and not in the statement."""
    installed()
    text = "f(n+1) = 2*f(n) where f(0) = {}; f(n+1) = 2*f(n)"
    project_of(tmp_path, {"f": theorem_of(text.format(0), "f")})
    assert verify(tmp_path, {"f": theorem_of(text.format(0), "f")}, LIMITS, 1) == {"f": ACCEPTED}
    found = verify(tmp_path, {"f": theorem_of(text.format(1), "f")}, LIMITS, 1)["f"]
    assert found.result == "rejected" and "does not prove the certificate's" in found.reason


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("sum(pi*k, k, 1, n) = pi*n*(n+1)/2", "Lean's core has none"),
        ("f(n,1,y) = y^n/n! where f(0,x,y) = 1; f(n+1,x,y) = f(n,x,y)*y/(x+n)", "each divisor"),
        ("product(y+j^2,j,0,n) = product(x+1+j^2,j,0,n) for y = x + 1", "changes a product"),
    ],
)
def test_what_lean_cannot_state_has_no_file_and_is_not_run(tmp_path, text, reason):
    theorem = theorem_of(text)
    assert not lean.has_core_file(theorem)
    with pytest.raises(CertgenError, match=reason):
        lean.theorem_file(theorem, "far")
    for in_mathlib in (False, True):
        found = verify(tmp_path, {"far": theorem}, LIMITS, 1, in_mathlib)["far"]
        assert found.result == "not-run" and reason in found.reason


def test_a_missing_file_is_rejected(tmp_path, ruling, mathlib):
    (tmp_path / CORE).unlink()
    assert ruling() == ruling(mathlib=True) == ("rejected", f"{CORE} is missing or cannot be read")


def test_any_name_gives_a_theorem(tmp_path, mathlib):
    names = ["a -/ b /- c", "end", "Finset", "Certified", "Int", "n", "core", "α β"]
    text = "sum(1/(x+k) - 1/(x+k+1), k, 0, n) = 1/x - 1/(x+n+1)"
    theorems = {module_name(name): theorem_of(text, name) for name in names}
    rulings = verify(project_of(tmp_path, theorems), theorems, LIMITS, 2, mathlib=True)
    assert rulings == dict.fromkeys(theorems, ACCEPTED)


def test_a_real_variable_is_left_to_mathlib(tmp_path, mathlib):
    theorems = {"real": theorem_of("(1+x)^2 = 1 + 2*x + x^2 for 0 <= x <= 1")}
    assert verify(project_of(tmp_path, theorems), theorems, LIMITS, 1) == {"real": NEEDS_REALS}
    assert verify(tmp_path, theorems, LIMITS, 1, mathlib=True) == {"real": ACCEPTED}


@pytest.mark.parametrize(
    ("limits", "reason"),
    [
        (Limits(2), "did not finish in 2 s"),
        (Limits(300, 10), "ran out of memory (the limit is 10 MB)"),
    ],
)
def test_the_limits_hold(tmp_path, ruling, limits, reason):
    installed()
    edit(tmp_path / CORE, "universe u", "universe u\n#eval IO.sleep 600000")
    assert ruling(limits) == ("not-run", f"lean {reason}")


def only_programs(folder, monkeypatch, **scripts):
    write_files(folder, {name: f"#!/bin/sh\n{text}\n" for name, text in scripts.items()})
    for name in scripts:
        (folder / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(folder))


@pytest.mark.parametrize("scripts", [{}, {"lake": "exit 0"}, {"lake": "exit 0", "lean": "exit 0"}])
def test_a_missing_or_unusable_lean_is_not_run(tmp_path, ruling, monkeypatch, scripts):
    only_programs(tmp_path / "bin", monkeypatch, **scripts)
    result, reason = ruling()
    assert result == "not-run" and f"elan toolchain install {lean.TOOLCHAIN}" in reason


def test_elan_is_asked_for_its_toolchain_and_never_fetches_one(tmp_path, ruling, monkeypatch):
    real, fetch = installed(), f"echo > {tmp_path}/fetched"
    elan = f'[ "$1" = which ] && echo {real.programs}/lake || echo "$TOOLCHAINS (default)"'
    only_programs(tmp_path / "bin", monkeypatch, lake=fetch, lean=fetch, elan=elan)
    monkeypatch.setenv("TOOLCHAINS", f"{lean.TOOLCHAIN}-rc1")
    assert ruling().result == "not-run"
    monkeypatch.setenv("TOOLCHAINS", lean.TOOLCHAIN)
    assert find_lean() == real
    assert not (tmp_path / "fetched").exists()


def test_a_mathlib_that_is_not_built_is_not_run(tmp_path, ruling, monkeypatch):
    installed()
    monkeypatch.setenv("CERTGEN_MATHLIB", str(tmp_path))
    result, reason = ruling(mathlib=True)
    assert result == "not-run" and "has no compiled Mathlib" in reason


# Mathlib's `cache get` downloads its compiled modules. This one builds them.
CACHE_PROGRAM = """def main : IO UInt32 := do
  (← IO.Process.spawn { cmd := "lake", args := #["build", "Mathlib"] }).wait
"""


def test_mathlib_is_fetched_only_when_asked_for_and_only_once(tmp_path, ruling, monkeypatch):
    """git is told to take Mathlib's URL for a local repository, and to use no other protocol."""
    library, remote = installed().checker().parent, tmp_path / "remote"
    shutil.copytree(library, tmp_path / "cache/certgen/libraries" / library.name)
    monkeypatch.delenv("CERTGEN_MATHLIB", raising=False)
    for name, value in {
        "XDG_CACHE_HOME": tmp_path / "cache",
        "GIT_ALLOW_PROTOCOL": "file",
        "GIT_CONFIG_COUNT": 1,
        "GIT_CONFIG_KEY_0": f"url.{remote.as_uri()}.insteadOf",
        "GIT_CONFIG_VALUE_0": "https://github.com/leanprover-community/mathlib4",
    }.items():
        monkeypatch.setenv(name, str(value))
    assert ruling() == ACCEPTED
    assert os.listdir(tmp_path / "cache/certgen/libraries") == [library.name]
    result, reason = ruling(mathlib=True)
    assert result == "not-run" and "Mathlib could not be fetched" in reason

    shutil.copytree(STAND_IN, remote, ignore=shutil.ignore_patterns(".lake"))
    lakefile = (remote / "lakefile.toml").read_text() + '[[lean_exe]]\nname = "cache"\n'
    write_files(remote, {"lakefile.toml": lakefile, "cache.lean": CACHE_PROGRAM})
    commit_all(remote, tag=lean.VERSION)
    assert ruling(mathlib=True) == ACCEPTED
    shutil.rmtree(remote)
    assert ruling(mathlib=True) == ACCEPTED
