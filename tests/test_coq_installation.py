"""Finding Coq. Rocq 9 is played by a script that has its commands, and runs this machine's coqc."""

import os
import shlex

import pytest
from coq_tools import library
from corpus import proved

from certgen.checkers import coq as checker
from certgen.checkers.coq_installation import find_coq
from certgen.checkers.ruling import ACCEPTED
from certgen.emit import coq
from certgen.runtime.errors import CertgenError

ROCQ = "The Rocq Prover, version 9.1.0\ncompiled with OCaml 5.3.0"


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Puts a script on a path that has nothing else."""
    folder = tmp_path / "my programs"
    folder.mkdir()

    def put(name, banner, otherwise="exit 1"):
        monkeypatch.setenv("PATH", str(folder))
        answer = f'if [ "$1" = --version ]; then echo {shlex.quote(banner)}; exit; fi'
        (folder / name).write_text(f"#!/bin/sh\n{answer}\n{otherwise}\n")
        (folder / name).chmod(0o755)

    return put


def test_rocq_serves_where_there_is_no_coqc(install):
    install("rocq", ROCQ)
    found = find_coq()
    assert (found.compiler, found.makefile) == (("rocq", "compile"), ("rocq", "makefile"))
    assert found.version == (9, 1)
    install("coqc", ROCQ)
    assert (find_coq().compiler, find_coq().makefile) == (("coqc",), ("coq_makefile",))
    assert find_coq().build != found.build


@pytest.mark.parametrize(
    ("banner", "cause"),
    [
        ("The Coq Proof Assistant, version 8.15.2", "coqc is version 8.15; install Coq 8.16"),
        ("cannot load libgmp", "gave no version, but said: cannot load libgmp"),
    ],
)
def test_an_old_or_broken_coqc_is_named(install, banner, cause):
    install("coqc", banner)
    with pytest.raises(CertgenError, match=cause):
        find_coq()


def test_a_theorem_is_verified_by_rocq_compile(install, tmp_path, monkeypatch):
    built, path = checker.built_support(library().coq), shlex.quote(os.environ["PATH"])
    install("rocq", ROCQ, f'[ "$1" = compile ] || exit 1; shift; PATH={path}; exec coqc "$@"')
    monkeypatch.setattr(checker, "built_support", lambda found: built)
    theorems = {"row": proved("classics", "binomial_row")}
    (tmp_path / "row.v").write_text(coq.theorem_file(theorems["row"], "row"), "utf-8")
    assert checker.verify(tmp_path, theorems) == {"row": ACCEPTED}
