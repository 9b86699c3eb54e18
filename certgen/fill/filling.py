"""Writes proofs into a file, and leaves every other byte of it as it was."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from textwrap import indent

from certgen.fill.core.parsing import parser_for
from certgen.fill.core.source import Unfinished, indentation, starts_line
from certgen.fill.outcome import Filled, Outcome
from certgen.fill.provers import part_for
from certgen.fill.settling import settled
from certgen.kernel.limits import MAX_FILE_BYTES, MAX_NUMBER_BITS, MAX_NUMBER_DIGITS
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits, run_each

PROVERS = {".lean": "lean", ".v": "coq"}
_WIDE = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


class Source:
    """A file's text, decoded so that encoding it again gives the same bytes."""

    def __init__(self, content: bytes, prover: str, trust_imports: bool = False) -> None:
        if prover not in PROVERS.values():
            raise CertgenError(f"the prover is 'coq' or 'lean', and not {prover!r}")
        if len(content) > MAX_FILE_BYTES:
            raise CertgenError(f"the file is past the size limit of {MAX_FILE_BYTES:,} bytes")
        self.prover, self._encoding = prover, _WIDE.get(content[:2], "utf-8")
        self._errors = "surrogateescape" if self._encoding == "utf-8" else "surrogatepass"
        try:
            self.text = content.decode(self._encoding, self._errors)
        except UnicodeDecodeError as error:
            raise CertgenError(f"the file is not valid UTF-16: {error.reason}") from None
        if any(len(digits) >= MAX_NUMBER_DIGITS for digits in re.findall("[0-9]+", self.text)):
            raise CertgenError(f"a number is past the size limit of {MAX_NUMBER_BITS:,} bits")
        scan, options = part_for(prover, "scan"), [trust_imports] if prover == "coq" else []
        self.theorems: list[Unfinished] = scan.find_theorems(self.text, *options)

    def outcomes(self, limits: Limits, jobs: int = 1) -> Iterator[Outcome]:
        """One for each unfinished theorem, in the file's order."""
        tasks = (partial(settled, self.prover, theorem) for theorem in self.theorems)
        ready: dict[int, Outcome] = {}
        following = 0
        with closing(run_each(tasks, limits, jobs, partial(parser_for, self.prover))) as children:
            for position, child in children:
                theorem = self.theorems[position]
                try:
                    outcome = child.result()
                    ready[position] = replace(outcome, reason=outcome.reason or child.failure)
                except Exception as error:
                    ready[position] = Outcome(
                        theorem.name, theorem.line, "unknown", describe(error)
                    )
                while following in ready:
                    yield ready.pop(following)
                    following += 1

    def filled(self, outcomes: list[Outcome]) -> Filled:
        """`outcomes` may be those of the first theorems only."""
        text, writer = self.text, part_for(self.prover, "writer")
        newline = "\r\n" if 2 * text.count("\r\n") > text.count("\n") else "\n"
        for theorem, outcome in reversed(list(zip(self.theorems, outcomes, strict=False))):
            if outcome.status == "proved":
                start, proof = self._replacement(theorem, outcome.proof)
                proof = proof.replace("\r\n", "\n").replace("\n", newline)
                text = text[:start] + proof + text[theorem.end :]
        if text != self.text and (place := writer.import_place(text)) is not None:
            before = "" if starts_line(text.replace("\ufeff", " ", 1), place) else newline
            text = f"{text[:place]}{before}{writer.IMPORT}{newline}{text[place:]}"
        return Filled(self.prover, text.encode(self._encoding, self._errors), tuple(outcomes))

    def _replacement(self, theorem: Unfinished, proof: str) -> tuple[int, str]:
        """Where the new text starts, and that text. The white space before the old stays."""
        text, start = self.text, theorem.start
        margin = indentation(text, start) if starts_line(text, start) else None
        body = indent(proof, theorem.indent)
        if self.prover == "coq":
            body += f"\n{theorem.indent[:-2]}Qed."
        if theorem.opening or margin is None or not theorem.indent.startswith(margin):
            return start, f"{theorem.opening}\n{body}"
        return start, body[len(margin) :]


def prover_of(path: Path) -> str:
    if path.suffix.lower() not in PROVERS:
        raise CertgenError(f"{path}: the name must end in .lean or .v, or the prover must be given")
    return PROVERS[path.suffix.lower()]


def fill_theorems(
    source: str | bytes | os.PathLike[str],
    prover: str | None = None,
    *,
    jobs: int = 1,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
    trust_imports: bool = False,
) -> Filled:
    """Settles the unfinished theorems of a Lean or Coq file. Nothing is written.

    A `Path` is a file. A string or bytes is the text itself, and then `prover` is "lean" or "coq".
    The limits, in seconds and megabytes, apply to each theorem. `trust_imports` says that the Coq
    libraries which certgen does not know leave the statements' scopes, notations and names alone.
    """
    if isinstance(source, os.PathLike):
        prover, source = prover or prover_of(Path(source)), Path(source).read_bytes()
    if prover is None:
        raise CertgenError("text needs prover='lean' or prover='coq'; pass a file as a Path")
    if jobs < 1:
        raise CertgenError("jobs must be at least 1")
    file = Source(source.encode() if isinstance(source, str) else source, prover, trust_imports)
    return file.filled(list(file.outcomes(Limits(timeout, memory), jobs)))
