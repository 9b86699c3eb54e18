"""Writes a plan as one closed term of Coq, over the library Support/Plain."""

from certgen.goals.coq.writer import found_file, write

__all__ = ["found_file", "write"]
