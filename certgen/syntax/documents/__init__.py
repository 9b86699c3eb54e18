"""Whole texts with identities in them: a LaTeX document, and lines from the OEIS."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

from certgen.syntax.documents.findings import Excerpt

_DOCUMENT = re.compile(
    r"(?m)^[^%#\n]*\\(?:documentclass|begin\{document\}|(?:re)?newcommand|def\\|input\b|section\b"
    r"|begin\{(?:theorem|lemma|proposition|corollary)\})"
)
_OEIS = re.compile(r"(?m) - _[^_\n]+_, |^%F A\d{6}|D-finite|(?:Sum|Product)_\{[^{}]*(?:\.\.|>=)")


def findings_in(text: str, path: Path | None) -> list[Excerpt] | None:
    """None if the text is no document, but a list of entries."""
    if _DOCUMENT.search(text):
        from certgen.syntax.documents.paper import paper_findings

        return _told_apart(paper_findings(text, path))
    lines = re.sub(r"#.*", "", text)
    is_entry = "\\" in lines or re.search(r"(?m)^\s*let\s", lines)
    is_about_a = len(re.findall(r"(?m)^.*\ba\(n", lines)) > 1 or _OEIS.search(lines)
    if not is_entry and is_about_a and re.search(r"\ba\(n\) *=", lines):
        from certgen.syntax.documents.oeis import oeis_findings

        return oeis_findings(text, str(path or ""))
    return None


def _told_apart(findings: list[Excerpt]) -> list[Excerpt]:
    """The steps of a chain, and others that share a label, are numbered."""
    keys = [re.sub(r"\W", "_", one.name.casefold()) for one in findings]
    totals, seen, named = Counter(keys), Counter[str](), []
    for key, one in zip(keys, findings, strict=True):
        seen[key] += 1
        is_shared = key and totals[key] > 1
        named.append(replace(one, name=f"{one.name}-step{seen[key]}") if is_shared else one)
    return named
