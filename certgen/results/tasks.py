"""Turns input into named tasks: identities to settle, or certificates to emit again."""

from __future__ import annotations

import json
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from certgen.checkers.kernel import is_certificate_text
from certgen.emit.names import clash_keys, clash_message, digest
from certgen.kernel.statement import RELATIONS, Expr, Statement
from certgen.runtime.display import printable
from certgen.runtime.errors import CertgenError
from certgen.runtime.origin import Origin
from certgen.syntax.decoding import decode
from certgen.syntax.errors import ParseError
from certgen.syntax.inputs import as_expr, as_reading, is_sympy
from certgen.syntax.limits import MAX_NAME_LENGTH
from certgen.syntax.reading import Reading

if TYPE_CHECKING:
    import sympy


Identity: TypeAlias = "str | os.PathLike[str] | Statement | sympy.Eq"

_NAME_FIELD = re.compile(r'"name"\s*:\s*("[^"\\]*(?:\\.[^"\\]*)*")')
_CERTIFICATE_HEAD = re.compile(r"^[ $]*[A-Za-z]\w* *(?:[(\[][\w, ]*[)\]] *)?:?==? *", re.MULTILINE)


@dataclass(frozen=True)
class Task:
    """One of `reading`, `certificate` and `error` is set, or `reading` with an `error`."""

    name: str = ""
    reading: Reading | None = None
    certificate: str | None = None
    error: str = ""
    source: str = ""  # the text of an entry that cannot be read
    wz_certificate: Expr | None = None
    origin: Origin | None = None  # in a document
    notes: tuple[str, ...] = ()
    skipped: str = ""  # what a display is, if it claims nothing to prove

    @property
    def statement(self) -> Statement | None:
        return self.reading.statement if self.reading else None


def tasks_of(identity: object) -> list[Task]:
    """The tasks in anything that the API takes for an identity."""
    return [task for task in _with_skipped(identity) if not task.skipped]


def _with_skipped(identity: object) -> list[Task]:
    if isinstance(identity, str):
        return tasks_from_text(decode(identity.encode(errors="replace")))
    if isinstance(identity, os.PathLike):
        return tasks_from_text(decode(Path(identity).read_bytes()), Path(identity))
    try:
        if isinstance(identity, Statement):
            return [Task(reading=as_reading(identity))]
        if is_sympy(identity) or isinstance(identity, bool):  # which `left == right` gives
            from certgen.syntax.sympy import read_claim

            return [Task(reading=read_claim(identity))]
    except ParseError as error:
        return [Task(error=str(error))]
    expected = "text, a path, a Statement or a SymPy equation"
    return [Task(error=f"found {type(identity).__name__}, expected {expected}")]


def tasks_from_text(text: str, path: Path | None = None) -> list[Task]:
    """The entries of a text in the input language, or the one certificate that it is."""
    origin = printable(path or "")
    if is_certificate_text(text) or origin.endswith(".json"):
        return [Task(certificate_name(text), certificate=text)]
    from certgen.syntax.documents import findings_in
    from certgen.syntax.reader import parse_entries

    if (findings := findings_in(text, path)) is not None:
        return [
            Task(
                printable(one.name)[:MAX_NAME_LENGTH], one.reading, error=one.error,
                source=f"{one.origin} {one.error}", origin=one.origin, notes=one.notes,
                skipped=one.skipped,
            )
            for one in findings
        ]  # fmt: skip
    place = f"{origin}: " if origin else ""
    return [
        Task(entry.name or "", error=f"{place}{entry.error}", source=entry.source.strip())
        if entry.error
        else Task(entry.name or "", entry.reading)
        for entry in parse_entries(text)
    ]


def with_wz_certificate(tasks: list[Task], formula: object) -> list[Task]:
    """The formula may be given as its definition, `R(n,k) = ...`."""
    if len(tasks) != 1 or tasks[0].certificate is not None:
        raise CertgenError("a WZ certificate goes with exactly one identity")
    if isinstance(formula, str):
        formula = _CERTIFICATE_HEAD.sub(lambda head: "$" * head[0].count("$"), formula, count=1)
    try:
        certificate = as_expr(formula)
        if certificate.op in (*RELATIONS, "even", "odd"):
            raise ParseError("found a relation, expected a formula or R(n,k) = formula")
    except ParseError as error:
        return [replace(tasks[0], error=tasks[0].error or f"in the WZ certificate: {error}")]
    return [replace(tasks[0], wz_certificate=certificate)]


def certificate_name(text: str) -> str:
    """The name that a certificate claims, found without the cost of parsing untrusted data."""
    match = _NAME_FIELD.search(text)
    try:
        name = str(json.loads(match[1])) if match else ""
    except ValueError:
        return ""
    return name if name.isprintable() else ""


def with_distinct_names(tasks: Iterable[Task]) -> Iterator[Task]:
    """Names the unnamed, and makes an error of each task whose name clashes with an earlier one.

    A made-up name comes from the statement, so that separate runs into one folder do not collide.
    """
    repeats: Counter[str] = Counter()
    taken: dict[str, str] = {}
    for task in tasks:
        if not task.name:
            name = "identity_" + digest(str(task.statement or task.certificate or task.source))
            repeats[name] += 1
            task = replace(task, name=name if repeats[name] == 1 else f"{name}_{repeats[name]}")
        keys = clash_keys(task.name)
        rival = next((taken[key] for key in keys if key in taken), None)
        if rival is None:
            taken.update(dict.fromkeys(keys, task.name))
        elif not task.error:
            task = replace(task, error=clash_message(task.name, rival))
        yield task
