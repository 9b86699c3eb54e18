"""The imports at the top of a Lean file, which is all of it that Python reads."""

from __future__ import annotations

import re
from dataclasses import dataclass

from certgen.fill.source import Edit

_SPACE = re.compile(r"(?:\s+|--.*)*")
_COMMENT = re.compile(r"/-(?![-!])")  # the others are commands
_WORD = re.compile(r"(?:«[^»]*»|[\w'!?.])+")


@dataclass(frozen=True)
class Header:
    is_module: bool
    imports: tuple[tuple[str, frozenset[str]], ...]  # each with `public`, `meta` and `all`
    end: int

    @property
    def modules(self) -> list[str]:
        return [name for name, _ in self.imports]

    def importing(self, text: str, module: str) -> list[Edit]:
        """On a line of its own, after the other imports."""
        if module in self.modules:
            return []
        if not self.end:
            return [Edit(0, 0, f"import {module}\n")]
        if rest := re.compile(r"[ \t]*(--.*)?\n").match(text, self.end):
            return [Edit(rest.end(), rest.end(), f"import {module}\n")]
        return [Edit(self.end, self.end, f"\nimport {module}\n")]


def header_of(text: str) -> Header:
    is_module, imports, words, position, end = False, [], list[str](), 0, 0
    while word := _WORD.match(text, _after_comments(text, position)):
        position = word.end()
        if not words and word[0] in ("module", "prelude"):
            is_module, end = is_module or word[0] == "module", position
        elif word[0] in (("all",) if "import" in words else ("public", "meta", "import")):
            words.append(word[0])
        elif "import" in words:
            imports.append((word[0], frozenset(words)))
            words, end = [], position
        else:
            break
    return Header(is_module, tuple(imports), end)


def _after_comments(text: str, position: int) -> int:
    while (space := _SPACE.match(text, position)) and _COMMENT.match(text, space.end()):
        depth, position = 0, len(text)
        for bracket in re.compile(r"/-|-/").finditer(text, space.end()):
            depth += 1 if bracket[0] == "/-" else -1
            if not depth:
                position = bracket.end()
                break
    return space.end() if space else position
