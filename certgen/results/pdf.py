"""Compiles an appendix with pdflatex."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import Limits
from certgen.runtime.programs import run_program

_SECONDS = 600
_REPRODUCIBLE = r"\pdfinfoomitdate=1 \pdftrailerid{}\pdfsuppressptexinfo=-1 "
_INSTALL = "on Debian: apt-get install texlive-latex-base texlive-latex-recommended"


def find_pdflatex() -> str:
    program = shutil.which("pdflatex")
    if program is None:
        raise CertgenError(f"a PDF needs pdflatex, which was not found; {_INSTALL}")
    return program


def compiled(tex: str) -> bytes:
    """The PDF of a whole document. Its by-products stay in a temporary folder."""
    command = [find_pdflatex(), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"]
    with tempfile.TemporaryDirectory(prefix="certgen-") as folder:
        Path(folder, "appendix.tex").write_text(_REPRODUCIBLE + tex, encoding="utf-8")
        run = run_program([*command, "appendix.tex"], Limits(_SECONDS), Path(folder))
        if run.code:
            log = run.output.splitlines()
            cause = next((line[2:] for line in log if line.startswith("! ")), "no reason given")
            advice = f"; {_INSTALL}" if "not found" in cause else ""
            raise CertgenError(f"pdflatex failed: {cause}{advice}")
        return Path(folder, "appendix.pdf").read_bytes()
