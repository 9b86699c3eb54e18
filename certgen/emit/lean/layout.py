"""Lean's names, operators, applications and declarations, as indented text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

WIDTH = 90
_CLOSED = re.compile(r"[\w.]+|\([^()]*\)")
# How tightly text binds. A negation is bracketed wherever it is an operand.
NEGATION, SUM, PRODUCT, POWER, APPLICATION, ARGUMENT = range(1, 7)
INFIX = {
    "add": ("+", SUM), "sub": ("-", SUM), "mul": ("*", PRODUCT), "div": ("/", PRODUCT),
    "floor": ("/", PRODUCT),
}  # fmt: skip
RELATIONS = {"eq": "=", "ne": "≠", "lt": "<", "le": "≤", "gt": "<", "ge": "≤"}
# Lean reserves λ, and Mathlib's namespaces give a meaning to the other Greek letters left out.
_PLAIN_NAME = re.compile(r"[A-Za-zαβγδεηθκνξρτχ][0-9]*")


def variable_name(name: str) -> str:
    """A letter stays. Any other name starts with `v_`, which no keyword or generated name does."""
    if _PLAIN_NAME.fullmatch(name):
        return name
    if re.fullmatch(r"_[0-9]+", name):
        return "k" + name
    doubled = name.replace("_", "__")
    return "v_" + re.sub(r"[^A-Za-z0-9_]", lambda match: f"_{ord(match[0]):x}_", doubled)


def within(text: str, own: int, level: int) -> str:
    return f"({text})" if own < level else text


def relation(op: str, sides: Sequence[str]) -> str:
    """A condition, from the texts of its sides."""
    if op in ("even", "odd"):
        return f"{sides[0]} % 2 = {int(op == 'odd')}"
    return f" {RELATIONS[op]} ".join(reversed(sides) if op in ("gt", "ge") else sides)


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
            if len((lines[-1] + binder).replace("Certgen.", "")) > WIDTH:
                lines.append("   ")
            lines[-1] += " " + binder
        body = " " + self.proof if self.proof.startswith("by\n") else "\n" + indented(self.proof)
        return "\n".join(lines) + f" :\n    {self.claim} :={body}"
