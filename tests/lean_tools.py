"""Lean for the tests. Its library and the stand-in for Mathlib are built once, in the cache."""

import os
import tempfile
from functools import cache
from pathlib import Path
from unittest import mock

import pytest

from certgen.checkers import lean_library
from certgen.checkers.lean_library import BUILT, SETUP_LIMITS
from certgen.runtime.errors import CertgenError
from certgen.runtime.libraries import built_library
from certgen.runtime.limited import Limits

STAND_IN = Path(__file__).parent / "mathlib_standin"
LIMITS = Limits(seconds=1500, megabytes=6144)


@cache
def installed():
    """Without Lean the test is skipped, but in CI it fails."""
    try:
        return lean_library.find_lean()
    except CertgenError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@cache
def core_imports():
    return [installed().library() / BUILT]


def lake(folder, *words):
    run = installed().run(["lake", *words], SETUP_LIMITS, folder)
    assert run.code == 0, run.output
    return run.output


@cache
def stand_in():
    """A built copy, which is only to be read."""
    paths = [STAND_IN / "lakefile.toml", STAND_IN / "Mathlib.lean", *STAND_IN.glob("Mathlib/*")]
    sources = {path.relative_to(STAND_IN).as_posix(): path.read_text("utf-8") for path in paths}
    return built_library("stand-in", installed().version, sources, lambda at: lake(at, "build"))


def with_mathlib():
    """Inside it Mathlib is the package that CERTGEN_MATHLIB names, or else the stand-in."""
    package = lean_library.named_mathlib() or stand_in()
    return mock.patch.dict(os.environ, CERTGEN_MATHLIB=str(package))


@cache
def mathlib_imports():
    with with_mathlib():
        return [*core_imports(), *installed().with_mathlib()]


def write_files(folder, files):
    for path, text in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, "utf-8")


def lean_output(text, imports=None):
    """All that `lean` prints for a file with this text, which may import Certgen."""
    with tempfile.TemporaryDirectory(prefix="certgen-test-") as folder:
        return compiled(Path(folder), "Test", text, imports or core_imports())


def compiled(folder, module, text, imports):
    """What `lean` prints. Other files can then import the module, with `folder` among `imports`."""
    (folder / f"{module}.lean").write_text(text, "utf-8")
    command = ["lean", f"{module}.lean", "-o", f"{module}.olean"]
    run = installed().run(command, LIMITS, folder, imports)
    assert run.code == 0 or "error" in run.output, run
    return run.output
