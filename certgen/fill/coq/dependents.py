"""Compiles the files of a project that require a filled file, since they load what it loads."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from certgen.fill.coq.project import CoqProject
from certgen.fill.coq.sentences import sentences
from certgen.fill.library import ROOT, saved_text, shortened

Compiler = Callable[[Sequence[str], Path], str]  # gives the error, or nothing
Graph = Mapping[Path, set[Path]]


def broken_dependent(project: CoqProject, source: Path, filled: str, compiler: Compiler) -> str:
    """Names a file that compiles with `source` as it is and not with `filled`, if there is one."""
    requires = _requirements(project)
    if source not in requires:
        return ""
    users = {path: {one for one in requires if path in requires[one]} for path in requires}
    stale = _reached(users, [source])
    if stale == {source}:
        return ""
    stale |= {path for path in _reached(requires, stale) if not path.with_suffix(".vo").exists()}
    try:
        order = [path for path in TopologicalSorter(requires).static_order() if path in stale]
    except CycleError:  # two files share a short name
        order = sorted(stale, key=lambda path: (path != source, len(_reached(requires, [path]))))
    after = _failures(project, requires, order, {source: filled}, compiler)
    before = _failures(project, requires, order, {}, compiler) if after else {}
    return next((f"{shortened(p)}: {why}" for p, why in after.items() if p not in before), "")


def _requirements(project: CoqProject) -> Graph:
    """By their last names alone, which can only add to what a file really requires."""
    files = {
        path
        for folder in project.own_folders
        for path in folder.rglob("*.v")
        if all(part.isidentifier() and part != ROOT for part in path.relative_to(folder).parts[:-1])
        if path.is_file()
    }
    graph = {}
    for path in sorted(files):
        lines = (one.rest for one in sentences(saved_text(path)) if one.word in ("Require", "From"))
        names = set(re.findall(r"[\w']+(?![\w'.])", " ".join(lines)))
        graph[path] = {other for other in files if other.stem in names and other != path}
    return graph


def _reached(graph: Graph, starts: Iterable[Path]) -> set[Path]:
    found = set(starts)
    while further := set().union(*(graph[path] for path in found)) - found:
        found |= further
    return found


def _failures(
    project: CoqProject,
    files: Iterable[Path],
    order: Sequence[Path],
    texts: Mapping[Path, str],
    compiler: Compiler,
) -> dict[Path, str]:
    """Builds `order` in a mirror of the project, beside the other files as they are compiled."""
    with tempfile.TemporaryDirectory(prefix="certgen-fill-") as scratch:

        def mirrored(path: Path) -> Path:
            return Path(scratch, *path.parts[1:])

        for path in files:
            mirrored(path).parent.mkdir(parents=True, exist_ok=True)
            if path in order:
                mirrored(path).write_text(texts.get(path) or saved_text(path), "utf-8", "replace")
            else:
                mirrored(path.with_suffix(".vo")).symlink_to(path.with_suffix(".vo"))
        moved = {str(folder): str(mirrored(folder)) for folder in project.own_folders}
        flags = [moved.get(word, word) for word in project.flags]
        return {path: why for path in order if (why := compiler(flags, mirrored(path)))}
