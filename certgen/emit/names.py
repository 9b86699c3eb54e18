"""Turns the name of an identity, which may be any text, into names for files and modules."""

from __future__ import annotations

import hashlib
import re
import unicodedata

MAX_LENGTH = 100  # in bytes, well inside every file system's limit

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)  # on Windows
_COQ_KEYWORDS = """
    as at axiom by cofix cofixpoint definition else end exists exists2 fix fixpoint for forall fun
    hypothesis if in is let match mod of parameter prop return set sprop then theorem type using
    variable where with"""
_LEAN_KEYWORDS = """
    abbrev alias attribute break calc catch class continue def deriving do elab example export
    extends finally from have import include inductive infix infixl infixr initialize instance lemma
    local macro meta module mut mutual namespace nofun nomatch noncomputable nonrec notation omit
    opaque open partial postfix prefix prelude private protected public repeat scoped section show
    sorry sort structure suffices syntax termination_by to try universe unless unsafe until while"""
_LIBRARIES = "certgen coq init lakefile lean main mathlib std stdlib support"
_RESERVED = frozenset(f"{_COQ_KEYWORDS} {_LEAN_KEYWORDS} {_LIBRARIES}".split())


def digest(text: str) -> str:
    """Eight characters that tell `text` from others."""
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()[:8]


def file_stem(name: str) -> str:
    """`name` itself if it is a harmless file name, and otherwise a likeness of it."""
    plain = re.fullmatch(r"\w[\w .'’–-]*", name) and len(name.encode()) <= MAX_LENGTH
    return name if plain and not _DEVICES.fullmatch(name) else _likeness(name)


def module_name(name: str) -> str:
    """An ASCII identifier that can name a file, a module and a theorem in both Coq and Lean."""
    stem = file_stem(name)
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", stem):
        return _likeness(stem)
    return f"{stem}_identity" if stem.lower() in _RESERVED else stem


def clash_keys(name: str) -> tuple[str, str]:
    """Two names that share a key would share a file on a file system that ignores case."""
    stem = unicodedata.normalize("NFKC", file_stem(name)).casefold()
    return f"{stem}.json", module_name(name).lower()


def clash_message(name: str, rival: str) -> str:
    if name == rival:
        return f"the name {name} is used twice; rename one of the entries"
    return f"the name {name} clashes with {rival}: their files differ at most by case; rename one"


def _likeness(name: str) -> str:
    letters = "".join(map(_in_ascii, unicodedata.normalize("NFKD", name[:MAX_LENGTH])))
    words = "_".join(re.findall(r"[A-Za-z0-9]+", letters))[: MAX_LENGTH // 2]
    parts = [words] if words[:1].isalpha() else ["identity", words]
    return "_".join(filter(None, [*parts, digest(name)]))


def _in_ascii(character: str) -> str:
    if unicodedata.combining(character):
        return ""
    description = unicodedata.name(character, "")
    return description.split()[-1].lower() if description.startswith("GREEK") else character
