"""Text that may be loosely typed: a space read as a product, or brackets left out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from lark import Token

from certgen.kernel.statement import Statement
from certgen.syntax.functions import is_function
from certgen.syntax.text.phrases import WORDS
from certgen.syntax.text.remarks import APART, REST_OF_LIST
from certgen.syntax.text.tokens import OPERAND_ENDS, span
from certgen.syntax.typesetting.letters import GREEK

_STACKED = re.compile(r"\(\s*([\w+-]+)\s+([\w+-]+)\s*\)")
# What was typed, what may be meant, and the two readings.
_LOOSE = (
    (
        r"(?<![\w^.)}])(\d+[a-z])!(?!!)",
        r"(\1)!",
        "a multiple of a factorial, and may lack brackets",
    ),
    (r"\(([a-z])([2-9]),\s*\1\b", r"(\1^\2, \1", "a variable, and may be a power"),
    (r",\s*q\s*\)_", ";q)_", "rising factorials, and may be a q-shifted factorial"),
    (
        r"multinomial\([^,()]+,(?=[^,()]+,)",
        "multinomial(",
        "a list of parts, and may be Maple's, which starts with their sum",
    ),
    (r"(?<=[)A-Z])_(\d[a-z])(?![a-z])", r"_{\1}", "a subscript and a factor, and may lack braces"),
)
_REMOTE = (
    (
        r"(?<!\^\{)(\\[dt]?binom\s*\{[^{}]*\}\s*\{[^{}]*\})(?!_)(?=[\s\S]*\bq\b)",
        r"\1_q",
        "a binomial coefficient, and may be a Gaussian one",
    ),
    (
        r"H_(\{[^{}]*\}|[a-z])",
        r" \\operatorname{hermite}_\1(x) ",
        "a harmonic number, and may be Hermite's polynomial",
    ),
    (r"(?<=\d)\.(?=\d+\^)", "*", "a decimal point, and may be a product"),
    (r"(?<![\w\\])H([a-z])\b", r"H_\1", "plain letters, and may be a harmonic number"),
    (r"\b([a-z])([2-9])\b", r"\1^\2", "a variable, and may be a power"),
    (r"(?<=[\w)!}]) [xX] (?=[\w(\\])", " * ", "a variable, and may be a times sign"),
    (
        r"(?m)(?:^|(?<=:))\s*(?:\d+\.\d+\s|\d+\s\s|-\s)",
        " ",
        "a factor, and may number a list",
    ),
    (r"(?<=[)A-Z])_([a-z][-+]\d)", r"_{\1}", "a subscript and a term, and may lack braces"),
    (r"\^(\d[a-z])(?![a-z])", r"^{\1}", "an exponent and a factor, and may lack braces"),
    (
        r"(\\(?:sum|prod)_\{[^{}]*\}\^(?:\{[^{}]*\}|\w))([^=]*[-+][^=]*)=",
        r"\1(\2)=",
        "a sum or product that ends at the next + or -, and may lack brackets",
    ),
)
_ADVICE = "the verdict hangs on that, so"


def other_spellings(
    items: list[Token], source: str, statement: Statement, is_identity: bool
) -> Iterator[tuple[str, str]]:
    """Each doubt's message, with the source as it would be written for the second reading.

    Only an identity can tell which reading is meant, so only there are the remote ones tried.
    """
    yield from _glued(items, source, statement, is_identity)
    for before, name in pairwise(items):
        if name.type == "NAME" and before.type in OPERAND_ENDS and before.value not in WORDS:
            start, end = span(name)
            is_apart = APART.search(source, span(before)[1], start)
            rest = REST_OF_LIST.match(source, end)
            if is_apart and rest and name.value not in re.findall(r"\w+", rest[0]):
                readings = f"{name} was read as a factor, and may start the conditions"
                advice = f"{_ADVICE} put * or `for` before it"
                yield f"{readings}: {advice}", f"{source[:start]}, {source[start:]}"
    for typed, meant, readings in _LOOSE + _REMOTE * is_identity:
        if found := re.search(typed, source):
            advice = f"{_ADVICE} write out what is meant"
            yield (
                f"{found[0].strip()} was read as {readings}: {advice}",
                re.sub(typed, meant, source),
            )
    if stacked := _stacked(items, source):
        readings = f"{stacked[0][0]} was read as a product, and may be a binomial coefficient"
        for one in reversed(stacked):
            call = (
                rf"\binom{{{one[1]}}}{{{one[2]}}}"
                if "\\" in source
                else f" binomial({one[1]},{one[2]})"
            )
            source = source[: one.start()] + call + source[one.end() :]
        yield f"{readings}: {_ADVICE} write binomial(n, k), or put * in it", source


def _glued(
    items: list[Token], source: str, statement: Statement, is_identity: bool
) -> Iterator[tuple[str, str]]:
    """Short names such as kd and n2, which may be products."""
    letters, glued = {item.value for item in items}, []
    for name in (name for names in statement.variables() for name in names):
        if re.fullmatch(r"[a-z](?:[a-z]{1,2}|\d+)", name) and name not in GREEK:
            is_base = re.search(rf"\b{name}\s*(?:\^|\*\*)", source)
            signs = (is_base, name.isalpha(), not letters.isdisjoint(name))
            glued += [name] * (is_identity or sum(map(bool, signs)) > 1)
    if glued:
        spaced = {name: "*".join(re.findall(r"\d+|.", name)) for name in glued}
        pattern = rf"(?<![A-Za-z_\\])(?:{'|'.join(glued)})(?![A-Za-z_0-9])"
        readings = f"{glued[0]} was read as a variable, and may be the product {spaced[glued[0]]}"
        advice = f"{_ADVICE} put * in it, or rename it"
        yield f"{readings}: {advice}", re.sub(pattern, lambda found: spaced[found[0]], source)


def _stacked(items: list[Token], source: str) -> list[re.Match[str]]:
    """Each (n k), as a binomial coefficient comes out when it is copied from a page."""
    found = (
        _STACKED.match(source, span(item)[0])
        for before, item in pairwise([Token("PLUS", "+"), *items])
        if item.type == "LPAR" and not is_function(before.value)
    )
    by_start = {
        one.start(): one for one in found if one and one[1][-1].isalnum() and one[2][0].isalnum()
    }
    return [by_start[start] for start in sorted(by_start)]
