"""The support library, compiled once for all the tests that run coqc."""

import os
import re
import shutil
import tempfile
from functools import cache
from itertools import count
from pathlib import Path

import pytest

from certgen.checkers.coq import CoqBuild
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_statement

SECONDS = 300
_numbers = count()


@cache
def _scratch():
    return tempfile.TemporaryDirectory(prefix="certgen-test-")


@cache
def library():
    """A folder in which the whole library is compiled."""
    if shutil.which("coqc") is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("coqc is not installed")
    return CoqBuild(Path(_scratch().name))


def compiled(text, module=None):
    """The outcome of compiling `text` beside the library."""
    return library().compile(f"{module or f'scratch{next(_numbers)}'}.v", text, SECONDS)


def theorem_of(text, name="identity"):
    verdict = settle(parse_statement(text), name)
    assert verdict.status == "proved", (text, verdict.reason)
    return verdict.theorem


def in_one_file(files):
    """Theorem files joined, each in a module, since Coq is slower to start than to check one."""
    heads, _, tails = zip(*(text.partition("\nModule ") for text in files), strict=True)
    imports = dict.fromkeys(re.findall(r"(?m)^(?:From|Require) .*\n", "\n".join(heads) + "\n"))
    bodies = [f"\nModule {tail}" for tail in tails]
    return "".join(imports) + "".join(
        f"\nModule Part{n}.{body}End Part{n}.\n" for n, body in enumerate(bodies)
    )
