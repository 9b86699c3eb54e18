"""The functions and sequences that a document has defined so far."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from certgen.runtime.origin import Origin
from certgen.syntax.documents.prose import letters_in

_SCRIPT = r"\{[^{}]*\}|\w"
_HEAD = re.compile(
    rf"(?P<name>\\?[A-Za-z]+?)\s*(?:_\s*(?P<below>{_SCRIPT}))?\s*(?:\^\s*\{{\s*\((?P<above>[^(){{}}]*)\)\s*\}})?"
    r"\s*(?:(?:\\left|\\bigl?)?\((?P<arguments>[^()]*?)(?:\\right|\\bigr?)?\))?"
)
_ARGUMENT = re.compile(r"\d+|(?:[a-zA-Z]|\\[a-z]+)(?:\s*[-+]\s*\d+)?")
_CLASSICS = {
    "Fibonacci number": "fibonacci(n)", "Lucas number": "lucas(n)", "Pell number": "pell(n)",
    "Catalan number": "catalan(n)", "harmonic number": "harmonic(n)",
    "derangement": "subfactorial(n)", "Legendre polynomial": "legendre(n, x)",
}  # fmt: skip
_VARIANT = re.compile(
    r"(?i)generali[sz]ed|shifted|\$q\$|q-|analog|super|order|associated|odd|alternating"
)


@dataclass(frozen=True)
class Head:
    name: str
    arguments: tuple[str, ...]

    def __str__(self) -> str:
        return self.name + f"({', '.join(self.arguments)})" * bool(self.arguments)

    @property
    def is_general(self) -> bool:
        return all(argument.isalpha() for argument in self.arguments)


def head_of(text: str) -> Head | None:
    """As f_n, a_{n+1}, P_n^{(a)}(x) and S(n,k) are."""
    found = _HEAD.fullmatch(text.strip())
    names = letters_in(found["name"]) if found else set()
    if not found or len(names) != 1 or (found["name"][0] != "\\" and len(found["name"]) > 1):
        return None
    lists = [found[part].strip("{}") for part in ("below", "above", "arguments") if found[part]]
    arguments = [argument.strip() for part in lists for argument in re.split("[,;]", part)]
    if not all(map(_ARGUMENT.fullmatch, arguments)):
        return None
    return Head(names.pop(), tuple(argument.lstrip("\\") for argument in arguments))


@dataclass
class Gloss:
    """`doubt` says why it may not be all that the text means by the name."""

    origin: Origin
    clauses: list[str] = field(default_factory=list)
    letters: set[str] = field(default_factory=set)
    paragraph: int = 0
    doubt: str = ""


class Glossary:
    def __init__(self) -> None:
        self.entries: dict[str, Gloss] = {}

    def define(self, head: Head, body: str, origin: Origin, paragraph: int) -> Gloss:
        """First values and a step add to the clauses of the same paragraph. Others start afresh."""
        entry = self.entries.get(head.name)
        is_whole = head.is_general and head.name not in letters_in(body)
        if entry is None or entry.paragraph != paragraph or is_whole:
            self.entries.pop(head.name, None)
            entry = self.entries[head.name] = Gloss(origin, paragraph=paragraph)
        entry.clauses.append(f"let {head} = {body}")
        entry.letters |= letters_in(body) - set(head.arguments)
        return entry

    def is_unfinished(self, head: Head, paragraph: int) -> bool:
        """Whether this paragraph has given only some of the clauses of a recursion for the name."""
        entry = self.entries.get(head.name)
        if entry is None or entry.paragraph != paragraph:
            return False
        has_step = head.name in entry.letters
        is_first_value = any(argument.isdecimal() for argument in head.arguments)
        has_only_values = (
            all(re.match(r"let \w+\([^)]*\b\d+[,)]", c) for c in entry.clauses) and not has_step
        )
        return has_only_values or (has_step and is_first_value and len(entry.clauses) < 3)

    def note_classics(self, text: str, origin: Origin, paragraph: int) -> None:
        """As in "the Fibonacci numbers $F_n$"."""
        named = [body for words, body in _CLASSICS.items() if words.lower() in text.lower()]
        heads = {head for formula in re.findall(r"\$([^$]*)\$", text) if (head := head_of(formula))}
        sequences = [head for head in heads if head.arguments and head.is_general]
        if len(named) == len(sequences) == 1 and not _VARIANT.search(text):
            (body,), (head,) = named, sequences
            if head.name not in self.entries and len(head.arguments) == body.count(",") + 1:
                general = Head(head.name, ("n", "x")[: len(head.arguments)])
                entry = self.define(general, body, origin, paragraph - 1)
                entry.letters, entry.doubt = set(), f"{head.name} was taken to be {body}"

    def needed_by(self, formula: str) -> Iterator[tuple[str, Gloss]]:
        """Each after those that it uses."""
        used, pending = set[str](), letters_in(formula)
        while pending := (pending & self.entries.keys()) - used:
            used |= pending
            pending = set().union(*(self.entries[name].letters for name in pending))
        yield from ((name, entry) for name, entry in self.entries.items() if name in used)
