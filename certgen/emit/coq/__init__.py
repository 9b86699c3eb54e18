"""Writes theorems for Coq. The support library has a checker of certificates, proved correct."""

from certgen.emit.coq.files import (
    obstacle,
    project_file,
    series_files,
    support_files,
    theorem_file,
    theorem_path,
)

__all__ = [
    "obstacle",
    "project_file",
    "series_files",
    "support_files",
    "theorem_file",
    "theorem_path",
]
