"""Lean's applications, functions and declarations, as indented text."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

WIDTH = 90
_CLOSED = re.compile(r"[\w.]+|\([^()]*\)")
# No variable can have one of these names: see `printer.variable_name`.
_LIBRARY_NAME = re.compile(
    r"(?<![\w.])(?=(?:real|real_eq|power|fac|poch|qpoch|binom|qbinom|sum|unit|extend|Independent"
    r"|Law|Rule|Index|Nonzero|Sign|Rewrite|Generic|Near|Steady|Bridge)\b)"
)


def qualified(text: str) -> str:
    """The text as it must be written outside the namespace `Certgen`."""
    return _LIBRARY_NAME.sub("Certgen.", text)


def indented(text: str, depth: int = 2) -> str:
    margin = " " * depth
    return margin + text.replace("\n", "\n" + margin)


def bracketed(text: str) -> str:
    return text if _CLOSED.fullmatch(text) else f"({text})"


def call(head: str, *proofs: str) -> str:
    """`head` applied to proofs. Short ones stay on its line."""
    arguments = [bracketed(proof) for proof in proofs]
    line = " ".join([head, *arguments])
    if len(line) <= WIDTH and "\n" not in line:
        return line
    while arguments and len(arguments[0]) <= len("(by omega)"):
        head += " " + arguments.pop(0)
    return "\n".join([head, *map(indented, arguments)])


def fun(binders: Iterable[str], body: str) -> str:
    names = " ".join(binders)
    if not names:
        return body
    short = len(body) <= WIDTH and "\n" not in body
    return f"fun {names} => {body}" if short else f"fun {names} =>\n{indented(body)}"


def typed(names: Iterable[str], sort: str) -> list[str]:
    """The binder for the names, if there are any."""
    joined = " ".join(names)
    return [f"({joined} : {sort})"] if joined else []


def for_all(binders: list[str], premises: Iterable[str], conclusion: str) -> str:
    claim = " → ".join([*premises, conclusion])
    return f"∀ {' '.join(binders)}, {claim}" if binders else claim


def tactics(lines: Iterable[str]) -> str:
    return "by\n" + indented("\n".join(lines))


@dataclass(frozen=True)
class Declaration:
    name: str
    binders: tuple[str, ...]
    claim: str
    proof: str

    def text(self, keyword: str) -> str:
        """As a `theorem` or as a `have`, which are written alike."""
        lines = [f"{keyword} {self.name}"]
        for binder in self.binders:
            if len(lines[-1]) + len(binder) > WIDTH:
                lines.append("   ")
            lines[-1] += " " + binder
        body = " " + self.proof if self.proof.startswith("by\n") else "\n" + indented(self.proof)
        return "\n".join(lines) + f" :\n    {self.claim} :={body}"


class Declarations:
    """The lemmas of one proof, each after those that it uses."""

    def __init__(self) -> None:
        self.all: list[Declaration] = []

    def add(self, kind: str, binders: Iterable[str], claim: str, proof: str) -> str:
        name = f"{kind}_{len(self.all) + 1}"
        self.all.append(Declaration(name, tuple(binders), claim, proof))
        return name
