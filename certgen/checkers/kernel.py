"""Runs the kernel on a certificate, under the same limits as recheck.py."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from certgen.kernel.limits import MAX_FILE_BYTES
from certgen.kernel.series.derivation import check_any
from certgen.runtime.errors import describe
from certgen.runtime.limited import Limits, run_limited

_LONGEST_REASON = 500


@dataclass(frozen=True)
class Check:
    """What the kernel said. Nothing but `reason` is taken from a certificate that is not valid."""

    name: str
    valid: bool
    statement: str | None = None
    reason: str = ""
    naturals: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()
    hypotheses: tuple[str, ...] = ()
    integers: tuple[str, ...] = ()
    reals: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.valid


def is_certificate_text(text: str) -> bool:
    """Whether it opens as a JSON object does, which no identity and hardly any path does."""
    return re.match(r'\s*\{\s*"', text) is not None


def read_certificate(path: str | os.PathLike[str]) -> bytes:
    """At most enough of the file for the kernel to see that it is too large."""
    with open(path, "rb") as file:
        return file.read(MAX_FILE_BYTES + 1)


def check_file(path: str | os.PathLike[str], limits: Limits) -> Check:
    """Raises OSError if the file cannot be read."""
    return check_content(read_certificate(path), limits, Path(path).stem)


def check_content(content: str | bytes, limits: Limits, fallback_name: str = "") -> Check:
    def check() -> Check:
        theorem = check_any(content)
        statement = theorem.statement
        (whole, parameters), signed = statement.variables(), statement.declared("integer")
        return Check(
            theorem.name or fallback_name,
            valid=True,
            statement=str(theorem.statement),
            naturals=tuple(name for name in whole if name not in signed),
            parameters=parameters,
            hypotheses=tuple(theorem.hypotheses()),
            integers=signed,
            reals=statement.declared("real"),
        )

    try:
        return run_limited(check, limits)
    except Exception as error:
        return Check(fallback_name, valid=False, reason=describe(error)[:_LONGEST_REASON])
