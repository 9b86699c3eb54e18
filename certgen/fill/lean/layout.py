"""Where the comments, commands and proofs of a Lean file begin and end."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from certgen.fill.core.source import blank, indentation, starts_line, top_level

THEOREMS = ("theorem", "lemma", "example")
DEFINITIONS = ("def", "abbrev", "irreducible_def", "opaque", "axiom")
OTHER_DECLARATIONS = ("structure", "class", "inductive", "alias")
NOTATIONS = ("notation", "infix", "infixl", "infixr", "prefix", "postfix")
SYNTAX = ("notation3", "macro", "syntax", "elab", "binder_predicate")
SCOPING = (
    "open", "namespace", "section", "end", "variable", "variables", "include", "omit", "export",
    "set_option", "attribute", "universe", "unseal", "seal",
)  # fmt: skip
OTHER_COMMANDS = (
    "import", "instance", "macro_rules", "elab_rules", "mutual", "deriving", "proof_wanted",
    "simproc", "dsimproc", "simproc_decl", "initialize", "declare_syntax_cat", "run_cmd",
    "suppress_compilation", "add_decl_doc", "assert_not_exists", "library_note", "grind_pattern",
)  # fmt: skip
WORDS = THEOREMS + DEFINITIONS + OTHER_DECLARATIONS + NOTATIONS + SYNTAX + SCOPING + OTHER_COMMANDS
MODIFIERS = r"private|protected|public|noncomputable|nonrec|partial|unsafe|local|scoped|meta"
ATTRIBUTE = r"@\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\[\]]*\])*\])*\]"
COMMAND = re.compile(
    r"(?:^\ufeff?|(?<= in ))[ \t]*"
    rf"(?P<start>(?:{ATTRIBUTE}\s*|scoped\[[\w.]*\]\s*|(?:{MODIFIERS})\s+)*"
    rf"(?P<word>{'|'.join(WORDS)}|#[a-z_]+))(?![\w'.!?])",
    re.MULTILINE,
)
INERT = re.compile(
    r"""--[^\r\n]*|/-|(?<![\w'])r(\#*)".*?"\1|"(?:\\.|[^"\\])*"|(?<![\w'])'(?:\\.|[^'\\])'"""
    r"|(?P<name>«[^»]*»)",
    re.DOTALL,
)
SORRY = re.compile(r"(?<![\w'.])(sorry|admit)(?![\w'!?])")
BARE_SORRY = re.compile(r"(exact +)?(sorry|admit)[ \t;]*\r?\n\s*(?=[^\W\d])")
TACTIC = re.compile(
    r"(intros?|r?cases|induction|obtain|have|let|show|calc|refine|exact|apply|constructor|use|rfl"
    r"|rw|d?simp(a|_all|_rw)?|unfold|ring(_nf)?|norm_num|omega|n?linarith|field_simp|push_cast"
    r"|norm_cast|decide|aesop|by_cases|subst|case|all_goals|try|repeat|sorry|admit)\b"
)
CONTINUATION = re.compile(r"(sorry|admit|where|termination_by|decreasing_by)\b")
LEFT_OPEN = re.compile(r"(=>|<;>|[=+,:→↦←∧∨]|(?<![\w'.])(by|with|from))\Z")
NEVER_IN_PROOF = r"@\[|(?<![\w'.«])(?:theorem|lemma|example|def|abbrev|instance)(?![\w'.!?])"
PREFIXES = re.compile(r"[^\n]*?\sin\s+(?:(?:open|set_option)\s[^\n]*?\sin\s+)*")


@dataclass(frozen=True)
class Command:
    """`word` is empty for a command that is not known. The text after it is `after` to `end`."""

    word: str
    start: int
    after: int
    end: int


def inert_spans(text: str) -> Iterator[tuple[int, int]]:
    """Where the comments, strings and characters are."""
    position = 0
    while match := INERT.search(text, position):
        position = match.end()
        if match[0] == "/-":
            depth = 1
            for bracket in re.compile(r"/-|-/|\Z").finditer(text, position):
                depth, position = depth + (1 if bracket[0] == "/-" else -1), bracket.end()
                if not depth:
                    break
        if not match["name"]:
            yield match.start(), position


def without_comments(text: str) -> str:
    """The text with its comments and strings blanked, so that positions still agree."""
    pieces, position = [], 0
    for start, end in inert_spans(text):
        pieces += [text[position:start], blank(text[start:end])]
        position = end
    return "".join(pieces) + text[position:]


def assignment(declaration: str) -> re.Match[str] | None:
    """The `:=` that ends the statement, and not one of a `let` inside it."""
    pending = 0
    for match in top_level(declaration, r":=|(?<![\w'.])(?:let|have|letI|haveI)(?![\w'])"):
        if match[0] == ":=" and not pending:
            return match
        pending += -1 if match[0] == ":=" else 1
    return None


def column(code: str, position: int) -> int:
    return len(indentation(code, position))


def _words_at_margin(code: str, start: int, end: int, margin: int) -> list[int]:
    """The lines after `start`, outside brackets and back at the margin, that begin with a word."""
    lines = top_level(code[start:end], rf"\n[ \t]{{0,{margin}}}(?=[^\W\d]|[@#])")
    return [start + line.end() for line in lines]


def _known_commands(code: str) -> list[re.Match[str]]:
    """Leaves out `open ... in` and `set_option ... in` where they are tactics."""
    matches = list(COMMAND.finditer(code))
    starts = {match.start("start") for match in matches}
    found: list[re.Match[str]] = []
    for match in matches:
        if match["word"] in ("open", "set_option") and found and found[-1]["word"] in THEOREMS:
            prefixes = PREFIXES.match(code, match.end())
            deeper = column(code, match.start("start")) > column(code, found[-1].start("start"))
            if deeper and prefixes and prefixes.end() not in starts:
                continue
        found.append(match)
    return found


def commands(code: str) -> Iterator[Command]:
    """The commands in order. One that is not known is split off a scoping command before it."""
    known = _known_commands(code)
    ends = [match.start("start") for match in known[1:]] + [len(code)]
    for match, end in zip(known, ends, strict=False):
        start, cuts = match.start("start"), [end]
        if match["word"] in SCOPING:
            lines = _words_at_margin(code, match.end(), end, column(code, start))
            cuts[:0] = [line for line in lines if not re.match(r"in\b", code[line : line + 3])]
        yield Command(match["word"], start, match.end(), cuts[0])
        yield from (Command("", a, a, b) for a, b in pairwise(cuts))


def proof_end(code: str, start: int, end: int, margin: int) -> tuple[int, str]:
    """Where the proof at `start` stops, and why it must be left alone if it must.

    The text up to `end` may hold commands that are not known, which are no part of the proof.
    """
    foreign = next(top_level(code[start:end], NEVER_IN_PROOF), None)
    end, doubt = start + foreign.start() if foreign else end, ""
    lines = _words_at_margin(code, start, end, margin)
    bare = BARE_SORRY.match(code, start, end)
    if bare and not (TACTIC.match(code, bare.end()) or CONTINUATION.match(code, bare.end())):
        end = bare.end()
    elif not (starts_line(code, start) and column(code, start) <= margin):
        for line in lines:
            if not (CONTINUATION.match(code, line) or LEFT_OPEN.search(code[start:line].rstrip())):
                end = line
                break
    elif not all(TACTIC.match(code, line) for line in lines):
        doubt = "its proof is not indented, so where it ends is not certain"
    if any(top_level(code[start:end], r"(?<![\w'.])where(?![\w'])")):
        doubt = "its proof has a `where`, whose declarations a new proof would remove"
    end = start + len(code[start:end].rstrip())
    if re.search(r"\sin\Z", code[start:end]):
        doubt = "a command that is not known follows its proof, so where that ends is not certain"
    return end, doubt
