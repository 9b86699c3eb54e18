"""Compiles an appendix with pdflatex."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
from pathlib import Path

from certgen.runtime.errors import CertgenError

_SECONDS = 600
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
        Path(folder, "appendix.tex").write_text(tex, encoding="utf-8")
        try:
            run = subprocess.run(
                [*command, "appendix.tex"],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_SECONDS,
            )
        except subprocess.TimeoutExpired:
            raise CertgenError(f"pdflatex did not finish in {_SECONDS} seconds") from None
        if run.returncode:
            log = run.stdout.decode(errors="replace").splitlines()
            cause = next((line[2:] for line in log if line.startswith("! ")), "no reason given")
            advice = f"; {_INSTALL}" if "not found" in cause else ""
            raise CertgenError(f"pdflatex failed: {cause}{advice}")
        return Path(folder, "appendix.pdf").read_bytes()
