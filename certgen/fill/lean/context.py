"""What the commands of a Lean file have put in force, and what a global name means there."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import dataclass, replace

from certgen.fill.core.source import FileState
from certgen.fill.core.tree import Unreadable
from certgen.fill.lean.sections import SectionVariable

# These are recognised by their spelling, wherever a type or an instance stands.
TYPE_WORDS = re.compile(r"(?<![\w.'])(Nat|Int|Rat|Real|Complex|PNat|Fin|NeZero)(?![\w.'])")


@dataclass(frozen=True)
class Opening:
    """One namespace of an `open`. With `only`, just those names, each as (written, declared)."""

    space: str
    hidden: tuple[str, ...] = ()
    only: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Notation:
    tokens: tuple[str, ...]
    is_local: bool

    def may_occur_in(self, text: str) -> bool:
        return all(re.search(_token_pattern(token), text) for token in self.tokens)


def _token_pattern(token: str) -> str:
    before = r"(?<![\w'])" if re.match(r"\w", token) else ""
    after = r"(?![\w'])" if re.fullmatch(r"\w+", token) else ""
    return before + re.escape(token) + after


@dataclass(frozen=True)
class LeanContext(FileState):
    namespace: tuple[str, ...] = ()
    openings: tuple[Opening, ...] = ()
    protected: frozenset[str] = frozenset({"Nat.pow", "Nat.cast", "Int.cast", "Rat.cast"})
    own_notations: tuple[Notation, ...] = ()
    section_variables: tuple[SectionVariable, ...] = ()
    sees_whole_section: bool = False  # as an `example` does

    def enclosing(self) -> list[str]:
        """The namespaces around this point, innermost first."""
        return [".".join(self.namespace[:size]) for size in range(len(self.namespace), 0, -1)]

    def qualified(self, name: str) -> str:
        if name.startswith("_root_."):
            return name.removeprefix("_root_.")
        return ".".join([*self.namespace, name])

    def inside(self, name: str) -> LeanContext:
        """The context of the declaration `name`: Lean reads `def A.f` in the namespace `A`."""
        if name.startswith("_root_."):
            return self
        return replace(self, namespace=(*self.namespace, *name.split(".")[:-1]))

    def meanings(self, name: str, library: Container[str] = ()) -> list[str]:
        """The full names, of this file or of `library`, among which Lean would choose by type."""

        def existing(full: str) -> list[str]:
            return [full] if full in self.definitions or full in library else []

        def within(space: str) -> list[str]:
            full = f"{space}.{name}"
            return [] if "." not in name and full in self.protected else existing(full)

        for space in self.enclosing():
            if found := within(space):
                return found
        found = existing(name.removeprefix("_root_."))
        if found and "." in name:
            return found
        for opening in self.openings:
            if not opening.only and name not in opening.hidden:
                found += within(opening.space)
            for written, declared in opening.only:
                if name.partition(".")[0] == written:
                    found += existing(f"{opening.space}.{declared}{name.removeprefix(written)}")
        return list(dict.fromkeys(found))

    def resolve(self, name: str, library: Container[str]) -> str:
        found = self.meanings(name, library)
        if len(found) > 1:
            one, other = (full if "." in full else f"_root_.{full}" for full in found[:2])
            raise Unreadable(f"`{name}` may be `{one}` or `{other}`; write its full name")
        if found:
            return found[0]
        # A statement is often given without the `open Nat` that it needs.
        if f"Nat.{name}" in library and not any(name in o.hidden for o in self.openings):
            return f"Nat.{name}"
        hint = f"; a factorial is written `{name[:-1]} !`" if name.endswith("!") else ""
        raise Unreadable(f"`{name.removeprefix('_root_.')}` is not known{hint}")

    def check_notation(self, text: str) -> None:
        """Raises Unreadable if the file has given its own meaning to a symbol or type in `text`."""
        for notation in self.own_notations:
            if notation.may_occur_in(text):
                raise Unreadable(f"`{notation.tokens[0]}` is a notation of this file")
        for word in filter(self.meanings, TYPE_WORDS.findall(text)):
            raise Unreadable(f"`{word}` is defined in this file")


def lean_context(context: FileState) -> LeanContext:
    assert isinstance(context, LeanContext)
    return context
