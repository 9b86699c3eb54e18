"""Reads the statement of a Lean theorem into certgen's language."""

from __future__ import annotations

from certgen.fill.core.tree import Unreadable
from certgen.fill.lean.reader import read_claim
from certgen.fill.lean.scan import find_theorems
from certgen.fill.settling import as_statement
from certgen.kernel.statement import Statement


def read_statement(text: str) -> Statement:
    """The last theorem in `text`, proved or not. Raises Unreadable or Untranslatable."""
    theorems = find_theorems(text, finished_too=True)
    if not theorems:
        raise Unreadable("the text has no theorem")
    return as_statement(read_claim(theorems[-1]))
