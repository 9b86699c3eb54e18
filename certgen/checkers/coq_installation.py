"""Finds Coq's programs. From version 9 it is called Rocq, and they are commands of `rocq`."""

from __future__ import annotations

import os
import re
import shutil
from dataclasses import dataclass

from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import Limits
from certgen.runtime.programs import run_program

OLDEST_COQ = (8, 16)
INSTALL = (
    "install Coq 8.16 or later: `apt install coq` on Debian or Ubuntu, or"
    " `opam install rocq-prover`"
)
_STARTING_SECONDS = 600.0
# The commands that compile a file and that write a makefile, in order of preference.
_COMMANDS = ((("coqc",), ("coq_makefile",)), (("rocq", "compile"), ("rocq", "makefile")))


@dataclass(frozen=True)
class CoqInstallation:
    compiler: tuple[str, ...]
    makefile: tuple[str, ...]
    version: tuple[int, int]
    build: str  # tells this installation from others, as Coq loads only what the same one compiled


def find_coq() -> CoqInstallation:
    """Raises CertgenError, with what to install, if the path has no Coq that is new enough."""
    for compiler, makefile in _COMMANDS:
        if program := shutil.which(compiler[0]):
            banner = run_program([program, "--version"], Limits(_STARTING_SECONDS)).output
            if (found := re.search(r"version (\d+)\.(\d+)", banner)) is None:
                said = " ".join(banner.split())[:200] or "nothing"
                raise CertgenError(f"`{program} --version` gave no version, but said: {said}")
            if (version := (int(found[1]), int(found[2]))) < OLDEST_COQ:
                raise CertgenError(f"{compiler[0]} is {found[0]}; {INSTALL}")
            build = f"{banner} {os.path.realpath(program)} {os.path.getmtime(program)}"
            return CoqInstallation(compiler, makefile, version, build)
    raise CertgenError(f"coqc is not installed, nor is rocq; {INSTALL}")
