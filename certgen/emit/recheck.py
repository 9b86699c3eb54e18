"""Joins the kernel's modules into recheck.py, one file that needs only the standard library.

The source is cut with patterns and not parsed, since parsing it would take longer than most proofs.
"""

from __future__ import annotations

import builtins
import re
import sys
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

from certgen import kernel
from certgen.emit.templating import render
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS

_KERNEL = "certgen.kernel."
_IMPORT = re.compile(r"^(?:from ([\w.]+) )?import (\([^)]*\)|.+)\n", re.MULTILINE)
_DEFINITION = re.compile(r"^(?:(?:def|class) (\w+)|(\w+(?:, \w+)*)(?:: [^=\n]+)? = )", re.MULTILINE)
_MAIN_IMPORTS = {"": {"argparse", "hashlib", "os", "multiprocessing", "sys", "threading"}}


@cache
def recheck_source() -> str:
    root = Path(kernel.__file__).parent
    files = {file.relative_to(root).with_suffix(""): file for file in root.rglob("[!_]*.py")}
    return join({".".join(name.parts): files[name].read_text("utf-8") for name in sorted(files)})


def join(sources: Mapping[str, str]) -> str:
    """The script made of these kernel modules, each after those that it imports."""
    imported = {module: set(names) for module, names in _MAIN_IMPORTS.items()}
    needs: dict[str, list[str]] = {name: [] for name in sources}
    for name, source in sources.items():
        for module, listed in _IMPORT.findall(source):
            names = [word.strip() for word in listed.strip("()").split(",") if word.strip()]
            packages = {path.partition(".")[0] for path in ([module] if module else names)}
            if module.startswith(_KERNEL) and " as " not in listed:
                needs[name].append(module.removeprefix(_KERNEL))
            elif packages <= sys.stdlib_module_names:
                imported.setdefault(module, set()).update(names)
            else:
                raise CertgenError(f"recheck.py cannot follow {name}.py's import of {listed}")
    order = TopologicalSorter(needs).static_order()
    bodies = {name: _without_imports(sources[name]) for name in order}
    script = render(
        "recheck.py.j2",
        imports=_import_lines(imported),
        modules=bodies,
        seconds=DEFAULT_SECONDS,
        megabytes=DEFAULT_MEGABYTES,
    )
    _require_distinct_names(script, (name for names in imported.values() for name in names))
    return script


def _without_imports(source: str) -> str:
    """A module's code, with its docstring turned into a comment."""
    _, docstring, code = source.split('"""', 2) if source.startswith('"""') else ("", "", source)
    comment = "".join(f"# {line}".rstrip() + "\n" for line in docstring.strip().splitlines())
    code = _IMPORT.sub("", code).strip()
    gap = "\n\n" if code.startswith(("def ", "class ", "@")) else "\n"
    return comment + gap + code


def _import_lines(imported: Mapping[str, set[str]]) -> list[str]:
    plain = [f"import {name}" for name in sorted(imported[""])]
    named = [
        f"from {module} import {', '.join(sorted(names))}"
        for module, names in sorted(imported.items())
        if module not in ("", "__future__")
    ]
    return plain + named


def _require_distinct_names(script: str, imported: Iterable[str]) -> None:
    """In one file, a name that two modules define would silently change one of them."""
    defined = [name for match in _DEFINITION.findall(script) for name in "".join(match).split(", ")]
    counts = Counter([*defined, *(name.split()[-1] for name in imported), *dir(builtins)])
    if repeated := sorted(name for name, count in counts.items() if count > 1):
        raise CertgenError(f"recheck.py would define {', '.join(repeated)} twice")
