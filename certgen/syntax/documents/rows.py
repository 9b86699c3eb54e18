"""Cuts a display into formulas, and each formula into the sides of its chain of relations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

_MARK = re.compile(
    r"\\(?P<environment>begin|end)\{(?P<name>[A-Za-z]+)\*?\}|\\label\{(?P<label>[^{}]*)\}"
    r"|\\(?:short)?intertext(?![a-z])|\\\\\*?(?:\[[-\d.]+[a-z]{2}\])?"
    r"|\\(?:stackrel|overset)\s*\{[^=]*?(?:def|Delta|triangle)[^=]*\}\s*\{?=\}?"
    r"|\\not\s*=|\\[A-Za-z]+|\\[\s\S]|:=|=:|[\s\S]"
)
_ALIGNED = ("split", "aligned", "alignedat", "gathered", "multlined")
_OPENERS = ("{", "(", "[", r"\{", r"\lfloor", r"\lceil")
_CLOSERS = ("}", ")", "]", r"\}", r"\rfloor", r"\rceil")
_KINDS = {
    "an inequality": r"< > ≤ ≥ \le \leq \ge \geq \leqslant \geqslant \ll \gg \ne \neq \lt \gt",
    "a congruence": r"\equiv ≡ \cong",
    "an estimate": r"\sim \approx \asymp \simeq \to \rightarrow \longrightarrow",
    "a definition": r":= =: \coloneqq \eqqcolon \triangleq \doteq",
}
RELATION_KINDS = {sign: kind for kind, signs in _KINDS.items() for sign in signs.split()} | {
    "=": ""
}
_PARTING = (",", ";", r"\quad", r"\qquad", r"\text", r"\mbox", r"\textrm", r"\hbox")
_IDLE = re.compile(r"(?:\s|&|\{\}|\\[,;:! ]|\\q?quad|\\nonumber|\\notag|~)*")
_TRAILING = re.compile(r"(?:[\s&.,;~]|\\[,;:! ]|\\q?quad|\\nonumber|\\notag|\\qedhere|\\\\)+\Z")
_GOES_ON = re.compile(r"[-+/*]|\\(?:times|cdot)(?![a-z])")
_BRACED = re.compile(r"(?s)(\s*(?:\\label\{[^{}]*\}\s*)?)(\{.*\})([\s.,]*)")
_ONE_FORMULA = ("equation", "multline", "displaymath", "display", "dmath")


@dataclass
class Side:
    relation: str  # to the side before it
    offset: int
    text: str = ""
    label: str = ""


@dataclass
class Chain:
    """`remark` is what follows the last side, such as its conditions."""

    sides: list[Side] = field(default_factory=list)
    remark: str = ""


@dataclass(frozen=True)
class _Token:
    text: str
    offset: int
    is_outer: bool


def _tokens(body: str) -> Iterator[_Token]:
    depth = 0
    for found in _MARK.finditer(body):
        text = (
            ":="
            if found[0].startswith((r"\stackrel", r"\overset")) and "=" in found[0]
            else found[0]
        )
        if found["name"] in _ALIGNED:
            continue
        depth -= text in _CLOSERS or found["environment"] == "end"
        is_sized = body.endswith((r"\left", r"\right"), 0, found.start()) and text in "<>"
        yield _Token(text, found.start(), depth <= 0 and not is_sized)
        depth += text in _OPENERS or found["environment"] == "begin"


def chains_of(kind: str, body: str) -> list[Chain]:
    if kind in ("alignat", "IEEEeqnarray") and (columns := re.match(r"\s*\{\w*\}", body)):
        body = " " * columns.end() + body[columns.end() :]
    if (whole := _BRACED.fullmatch(body)) and all(
        not t.is_outer for t in [*_tokens(whole[2])][1:-1]
    ):
        body = f"{whole[1]} {whole[2][1:-1]} {whole[3]}"
    rows: list[list[_Token]] = [[]]
    for token in _tokens(body):
        if token.is_outer and token.text.startswith("\\\\"):
            rows.append([])
        else:
            rows[-1].append(token)
    formulas: list[list[_Token]] = []
    for row in filter(_text, rows):
        if formulas and _continues(formulas[-1], row, kind):
            formulas[-1] += [_Token("\\\\ ", row[0].offset, True), *row]
        else:
            formulas.append(row)
    chains = [chain for formula in formulas for chain in _chains(formula)]
    labels = [side.label for chain in chains for side in chain.sides if side.label]
    for chain in chains:
        own = labels if kind in _ONE_FORMULA else [side.label for side in chain.sides if side.label]
        for side in chain.sides:
            side.label = side.label or next(iter(own), "")
    return chains


def _text(tokens: list[_Token]) -> str:
    text = "".join(token.text for token in tokens if not token.text.startswith(r"\label"))
    idle = _IDLE.match(text)
    return trimmed(text[idle.end() if idle else 0 :])


def trimmed(text: str) -> str:
    tail = _TRAILING.search(text[-300:])
    kept = text[: len(text) - len(tail[0])] if tail else text
    return " ".join((kept + "." * kept.endswith(r"\right")).split())


def _has_relation(tokens: list[_Token]) -> bool:
    return any(token.is_outer and token.text in RELATION_KINDS for token in tokens)


def _continues(formula: list[_Token], row: list[_Token], kind: str) -> bool:
    start = _MARK.match(_text(row))
    is_joined = bool(start and (start[0] in RELATION_KINDS or _GOES_ON.match(_text(row))))
    if is_joined and _GOES_ON.match(_text(row)) and _has_relation(row) and _has_relation(formula):
        is_joined = kind == "multline"  # elsewhere a new equation may start with a minus
    is_open = re.search(r"(?:[-+=]|\\times|\\cdot)\Z", _text(formula))
    return is_joined or bool(is_open) or not (_has_relation(formula) and _has_relation(row))


def _chains(tokens: list[_Token]) -> Iterator[Chain]:
    """A remark that is itself a long equation, as in `A = B, \\qquad C = D`, starts a new chain."""
    chain = Chain([Side("", tokens[0].offset)])
    parts: list[list[_Token]] = [[]]
    for position, token in enumerate(tokens):
        if token.text.startswith(r"\label"):
            chain.sides[-1].label = token.text[len(r"\label{") : -1].strip()
        elif token.is_outer and token.text in RELATION_KINDS:
            if _text(parts[-1]) or len(parts) == 1:  # a sign may be repeated after a line's end
                chain.sides.append(Side(token.text, token.offset))
                parts.append([])
        elif len(parts) > 1 and _starts_remark(tokens, position, parts[-1]):
            yield from _closed(chain, parts, tokens[position:])
            return
        else:
            parts[-1].append(token)
    yield from _closed(chain, parts, [])


def _starts_remark(tokens: list[_Token], position: int, side: list[_Token]) -> bool:
    token = tokens[position]
    if not (token.is_outer and token.text in (*_PARTING, "&") and _text(side)):
        return False
    rest = tokens[position + 1 :]
    row = rest[
        : next((i for i, t in enumerate(rest) if t.is_outer and t.text == "\\\\ "), len(rest))
    ]
    is_broken = _text(side).endswith("\\\\") or "".join(t.text for t in side).rstrip(
        " &\n"
    ).endswith("\\\\")
    following = _MARK.match(_text(row))
    if is_broken or not following or following[0] in RELATION_KINDS or _GOES_ON.match(_text(row)):
        return False
    return (
        _has_relation(row) or token.text not in (r"\quad", r"\qquad", "&") or _is_remark(_text(row))
    )


def _is_remark(text: str) -> bool:
    return bool(re.search(r"\\(?:text|mbox|in(?![a-z])|forall|[gl]eq?(?![a-z]))|[<>=]", text))


def _closed(chain: Chain, parts: list[list[_Token]], rest: list[_Token]) -> Iterator[Chain]:
    for side, part in zip(chain.sides, parts, strict=True):
        side.text = _text(part)
    for token in (token for token in rest if token.text.startswith(r"\label")):
        chain.sides[-1].label = chain.sides[-1].label or token.text[len(r"\label{") : -1].strip()
    joint = re.match(
        r"(?:[\s,;&]|\\[,; ]|\\q?quad|\\(?:text|mbox|textrm)\s*\{\s*and\s*\})*",
        "".join(t.text for t in rest),
    )
    after = [t for t in rest if joint and t.offset >= rest[0].offset + joint.end()]
    following = list(_chains(after)) if _has_relation(after) else []
    if following and _is_claim(following[0]):
        chain.remark = following[-1].remark
        yield from (chain, *following)
    else:
        chain.remark = _text(after)
        yield chain


def _is_claim(chain: Chain) -> bool:
    """Rather than a condition, such as n = 2m or n = 1, 2, ..."""
    first, second = (side.text for side in (chain.sides + chain.sides)[:2])
    is_equation = len(chain.sides) > 1 and chain.sides[1].relation in ("=", ":=")
    has_words = re.match(r"\\(?:text|mbox|forall)|\(", first)
    return (
        is_equation
        and not has_words
        and bool(re.search(r"[_(]|\\(?:sum|prod|[dt]?binom)", first) or "\\sum" in second)
    )
