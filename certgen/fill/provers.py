"""Finds the code that does a job for Coq or for Lean."""

from __future__ import annotations

from importlib import import_module
from types import ModuleType


def part_for(prover: str, job: str) -> ModuleType:
    """The module of "coq" or "lean" that does the job "scan", "reader" or "writer"."""
    return import_module(f"certgen.fill.{prover}.{job}")
