"""What the sentences of a document say of its letters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile

from certgen.expr.trees import free_names
from certgen.kernel.statement import Expr
from certgen.syntax.documents.structure import DISPLAY_MARK, inline_formulas
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_conditions
from certgen.syntax.typesetting.letters import GREEK

_RELATION = re.compile(r"[=<>≤≥≠∈]|\\(?:[gln]eq?(?:slant)?|[gl]t|in|mid|nmid|equiv|gg|ll)(?![a-z])")
_ASSUMING = re.compile(
    r"(?i)\b(?:for|where|if|let|suppose|assum\w+|when(?:ever)?|provided|with|given|fix|such that)\b"
)
_DENYING = re.compile(
    r"(?i)\b(?:not|no|fails?|false|except|unless|only|otherwise|or|while|whereas|but|since|because"
    r"|respectively|some|exists?|induction|cases?)\b"
)
_QUALITIES = {"positive", "even", "odd"}
_PLAIN_WORDS = frozenset(
    [
        "a",
        "an",
        "all",
        "any",
        "each",
        "every",
        "arbitrary",
        "fixed",
        "given",
        "two",
        "three",
        "the",
        "be",
        "is",
        "are",
        "both",
        "and",
        "positive",
        "even",
        "odd",
        "nonnegative",
        "non-negative",
        "natural",
        "integer",
        "integers",
        "number",
        "numbers",
        "real",
        "reals",
        "complex",
        "variable",
        "variables",
        "indeterminate",
        "indeterminates",
        "parameter",
        "parameters",
        "rational",
    ]
)  # noqa: SIM905
_NAMING = re.compile(
    r"(?i)\s*(?:to\s+)?(?:be|is|are|denotes?|stands? for|represents?|means?|as|runs|ranges)\b"
    r"([^$,;□]{0,80})"
)
_BEFORE = re.compile(r"((?:[\w-]+\s+){0,5})\Z")
_RESTRICTING = re.compile(
    r"(?i)\b(?:primes?|coprime|large|divisible|divides|multiple|power|roots?|square\w*|distinct"
    r"|negative|zeros?|solutions?|matri\w+|operators?|ratio|constant"
    r"|number of|parity|unit|modul\w+)\b"
)
_IDENTITY = re.compile(r"\\(?:sum|prod)|^\\?[A-Za-z]+\s*[_(][^=<>]*:?=")  # or a definition
_LETTERS = re.compile(r"\\([A-Za-z]+)|([A-Za-z])")


@dataclass
class Remarks:
    """Of one sentence. `sure` conditions are assumed by it, and the others only mentioned."""

    sure: list[tuple[str, set[str]]] = field(default_factory=list)  # each with its letters
    mentioned: list[Expr] = field(default_factory=list)
    unread: dict[str, str] = field(
        default_factory=dict
    )  # letters with a condition that is not read
    named: dict[str, str] = field(default_factory=dict)  # letters that words give a meaning


def letters_in(formula: str) -> set[str]:
    plain = re.sub(
        r"\\(?:text\w*|mbox|mathbb|operatorname|label|begin|end)\s*(?:\{[^{}]*\}|\w)", " ", formula
    )
    found = {(command.removeprefix("var") or letter) for command, letter in _LETTERS.findall(plain)}
    return {name for name in found if len(name) == 1 or name in (*GREEK, "ell")}


def remarks_in(text: str) -> Remarks:
    remarks, words = Remarks(), re.sub(r"\$[^$]*\$", " ", text)
    is_assumed = not _DENYING.search(words)
    for formula, before, after in _formulas(text):
        letters, place = letters_in(formula), f"${formula}$"
        is_sure = is_assumed and bool(_ASSUMING.search(before.rpartition(DISPLAY_MARK)[2]))
        is_bare = all(
            len(letters_in(part)) == 1 and re.fullmatch(r"\s*\\?[A-Za-z]+\s*", part)
            for part in formula.split(",")
        )
        subject = _RELATION.split(formula)[0]
        describing = _description(before, after, is_bare)
        if is_bare and (describing - _PLAIN_WORDS) and _is_naming(before, after):
            remarks.named |= dict.fromkeys(letters, f"{place}{after[:50].rstrip()}")
        conditions = [formula] if _RELATION.search(formula) else []
        for word in sorted(describing & _QUALITIES) if re.fullmatch(r"[\w\s,\\]+", subject) else ():
            conditions += [rf"\text{{{word} }} {name}" for name in subject.split(",")]
        for condition in conditions:
            parsed = _conditions(condition)
            if parsed is None and not _IDENTITY.search(condition):
                remarks.unread |= dict.fromkeys(letters, place)
            elif is_sure and parsed:
                remarks.sure.append((condition, set().union(*map(free_names, parsed))))
            remarks.mentioned += parsed or []
    return remarks


def _formulas(text: str) -> Iterator[tuple[str, str, str]]:
    """Each with the text before and after it. `$m$ and $n$` count as the one formula `m, n`."""
    name = r"\\?[A-Za-z]+(?:, *\\?[A-Za-z]+)*"
    while (
        joined := re.sub(rf"\$({name})\$(?:,| and|, and)\s*\$({name})\$", r"$\1, \2$", text)
    ) != text:
        text = joined
    for found in inline_formulas(text):
        yield found[1].strip(" .,;"), text[: found.start()], text[found.end() :]


def _description(before: str, after: str, is_bare: bool) -> set[str]:
    """The words that say what kind of thing a formula is."""
    leading = _BEFORE.search(before[-80:])
    words = (leading[1] if leading else "").lower().split()[::-1]
    kinds = list(
        takewhile(lambda word: word in _PLAIN_WORDS or _RESTRICTING.fullmatch(word), words)
    )
    if naming := _NAMING.match(after):
        clause = re.split(r"\b(?:and|then|we|with|such|so|for|one)\b", naming[1])[0]
        kinds += re.findall(r"[\w-]+", clause.lower())
    elif is_bare and (parity := re.match(r"\s*(even|odd|prime)\b", after)):
        kinds.append(parity[1])
    return set(kinds)


def _is_naming(before: str, after: str) -> bool:
    return bool(_NAMING.match(after) or _RESTRICTING.search(before[-30:] + after[:12]))


def _conditions(formula: str) -> list[Expr] | None:
    with suppress(ParseError):
        return parse_conditions(f"${formula}$")
    return None
