"""What importing a library changes. survey.py measures that for the standard library."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from certgen.emit.coq import support_files
from certgen.fill.coq.library import DEFINITIONS, FUNCTIONS, SUPPORT, SURVEY, TYPES
from certgen.fill.coq.notations import with_unknown
from certgen.fill.core.source import FileState

# The modules in which a name of KNOWN_NAMES has the meaning that coq_library.py gives it.
STANDARD_HOMES = frozenset({
    "Arith.Compare_dec", "Arith.Factorial", "Arith.Max", "Arith.Min", "Arith.Peano_dec",
    "Lists.List", "Numbers.BinNums", "Reals.Binomial", "Reals.RIneq", "Reals.Raxioms",
    "Reals.Rbasic_fun", "Reals.Rdefinitions", "Reals.Rdefinitions.RbaseSymbolsImpl",
    "Reals.Rfunctions", "Reals.Rpow_def", "Reals.Rprod", "Reals.Rsigma", "ZArith.BinInt",
    "ZArith.ZArith_dec",
})  # fmt: skip
QUALIFIERS = {"Init.Nat": "Nat", "Arith.PeanoNat.Nat": "Nat", "ZArith.BinInt.Z": "Z"}
SUPPORT_MODULES = ("Definitions", "Inline", "Laws", "Ranges", "Standard")


@dataclass(frozen=True)
class CoqLibrary:
    opens: tuple[str, ...] = ()
    closes: tuple[str, ...] = ()
    notations: tuple[str, ...] = ()  # other than the usual ones
    known: tuple[str, ...] = ()  # the full paths of those of KNOWN_NAMES that it defines
    names: frozenset[str] = frozenset()  # all that it defines, other than theorems


@cache
def _survey() -> dict[str, dict[str, Any]]:
    return dict(json.loads(SURVEY.read_text("utf-8")))


def _certgens(path: str) -> CoqLibrary | None:
    """A file that `certgen prove` writes has only theorems to import."""
    folder, _, name = path.rpartition(".")
    if folder != "Support":
        return None if folder else CoqLibrary()
    if name not in SUPPORT_MODULES:
        return None
    text = support_files()[f"Support/{name}.v"]
    names = re.findall(r"^(?:Definition|Fixpoint) (\w+)", text, re.MULTILINE)
    return CoqLibrary(known=tuple(f"Certgen.{n}" for n in names), names=frozenset(names))


def _standard(path: str) -> CoqLibrary:
    entry = {key: tuple(value) for key, value in _survey()["imports"][path].items()}
    modules = entry.pop("modules", ())
    names = frozenset(name for module in modules for name in _survey()["names"][module].split())
    if path in QUALIFIERS:  # its functions lose their prefix
        functions = (name.partition(".") for name in (*FUNCTIONS, *DEFINITIONS))
        own = (f"{path}.{name}" for prefix, _, name in functions if prefix == QUALIFIERS[path])
        entry["known"] = (*entry.get("known", ()), *own)
    return CoqLibrary(**entry, names=names)


@cache
def library(written: str, root: str = "", is_required: bool = True) -> CoqLibrary | None:
    """What `From root Require Import written` finds, or a bare `Import`. None if not known."""
    first, _, path = (f"{root}.{written}" if root else written).partition(".")
    if first == "Certgen":
        return _certgens(path)
    if root and first not in ("Coq", "Stdlib"):
        return None
    folder = root.partition(".")[2]
    name = re.sub(r"^(Coq|Stdlib)\.", "", written)
    paths = [
        p for p in _survey()["imports"] if p.startswith(folder) and f".{p}".endswith(f".{name}")
    ]
    if name == "Nat":  # PeanoNat's module hides the prelude's file, except from `Require`
        paths = ["Init.Nat" if is_required else "Arith.PeanoNat.Nat"]
    found = set(map(_standard, paths))
    return found.pop() if len(found) == 1 else None


def with_library(
    context: FileState, name: str, found: CoqLibrary | None, is_nested: bool
) -> FileState:
    """A definition that the library hides is kept if its section or module has yet to end."""
    if found is None:
        reason = f"`{name}` is imported, which may change any scope, notation or name"
        reason += " (if it leaves those of this statement alone, give --trust-imports)"
        return replace(context, obstacle=context.obstacle or reason)
    origins, definitions = dict(context.origins), dict(context.definitions)
    known = {path.rpartition(".")[2]: path.rpartition(".")[0] for path in found.known}
    origins.update(dict.fromkeys(origins.keys() & found.names, name))
    for short, home in known.items():
        origins.pop(short, None)
        if home != "Certgen" and (home not in STANDARD_HOMES or short in SUPPORT):
            origins[short] = QUALIFIERS.get(home, home)
    for short in definitions.keys() & {*found.names, *known}:
        definitions[short] = replace(definitions[short], body=None, kind="hidden")
        if short in known and not is_nested:
            del definitions[short]
    for pattern in found.notations:
        context = with_unknown(context, pattern, f"the library {name}")
    if types := sorted(origins.keys() & TYPES.keys()):
        context = replace(context, obstacle=f"the library {name} redefines `{types[0]}`")
    return replace(
        context,
        opened=(*(s for s in context.opened if s not in found.closes), *found.opens),
        imported=(*context.imported, *name.split(".")),
        origins=origins,
        definitions=definitions,
    )
