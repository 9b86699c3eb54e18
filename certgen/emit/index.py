"""The README of an output folder: how to check it, and an index of its results."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress

from certgen import __version__
from certgen.emit.layout import MAIN_DOCUMENT, PROVER_KINDS, THEOREM_FILES, certificate_path
from certgen.emit.templating import render
from certgen.runtime.display import printable

_STATEMENT = re.compile(rb'"statement"\s*:\s*("[^"\\]*(?:\\.[^"\\]*)*")')


def readme(certificates: Mapping[str, bytes], exists: Callable[[str], bool]) -> str:
    """`certificates` are by name. Their statements are quoted, and not checked here."""
    entries, kinds = [], {"appendix"} if exists(MAIN_DOCUMENT) else set()
    for name, content in certificates.items():
        own = {kind: THEOREM_FILES[kind].path(name) for kind in PROVER_KINDS}
        present = {kind: path for kind, path in own.items() if exists(path)}
        paths = [f"`{path}`" for path in (certificate_path(name), *present.values())]
        title = re.sub(r"[^\w .'-]|(?<!\w)_|_(?!\w)", lambda sign: "\\" + sign[0], name)
        entries.append({"title": title, "statement": _statement(content), "paths": paths})
        kinds |= present.keys()
    return render("README.md.j2", version=__version__, kinds=kinds, entries=entries)


def _statement(certificate: bytes) -> str:
    found = _STATEMENT.search(certificate)
    with suppress(ValueError):
        return printable(json.loads(found[1])) if found else ""
    return ""
