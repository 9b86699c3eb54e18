"""Reads the statement of a Lean theorem into certgen's language."""

from __future__ import annotations

from certgen.fill.lean_reader import read_claim
from certgen.fill.lean_scan import find_theorems
from certgen.fill.settling import as_statement
from certgen.fill.tree import Unreadable
from certgen.kernel.statement import Statement


def read_statement(text: str) -> Statement:
    """The last theorem in `text`, proved or not. Raises Unreadable or Untranslatable."""
    theorems = find_theorems(text, finished_too=True)
    if not theorems:
        raise Unreadable("the text has no theorem")
    return as_statement(read_claim(theorems[-1]))
