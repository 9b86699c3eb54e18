"""Keeps a folder of the certificates behind filled theorems, each under a name of its own.

Names in a prover's files need not differ as file names must. So the folder records which theorem
each certificate came from, and a later run replaces or withdraws only that theorem's.
"""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from certgen.checkers.certificates import renderings
from certgen.emit.layout import USUAL_KINDS, certificate_path
from certgen.emit.names import digest, file_stem
from certgen.fill.outcome import Outcome
from certgen.fill.unfinished import Unfinished
from certgen.results.output import Output
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.limited import Limits, uninterrupted

_ORIGINS = ".certgen/origins/"


class Origin(NamedTuple):
    file: str  # relative to the folder
    theorem: str  # with its modules
    equation: int  # of a conjunction
    wording: str  # a digest of the goals that the prover read


class CertificateKeeper:
    def __init__(self, output: Output, path: Path | None, limits: Limits) -> None:
        self._output, self._folder, self._limits = output, output.folder, limits
        self._file = os.path.relpath(path.resolve(), self._folder.root.resolve()) if path else "-"

    def keep(self, theorem: Unfinished, outcome: Outcome) -> dict[str, str]:
        """Brings the folder into line with `outcome`, and gives the path of its certificate."""
        if outcome.status == "error":
            return {}  # a slip of the keyboard should not cost an earlier proof
        holes = [theorem.whole] if theorem.whole else theorem.holes
        wording = digest(str([hole.goals for hole in holes]))
        origin = Origin(self._file, ".".join([*theorem.modules, theorem.name]), 0, wording)
        try:
            with uninterrupted(), self._folder.locked():
                paths = self._update(theorem.name, origin, outcome)
        except (CertgenError, OSError) as error:
            self._output.problems.append(f"{theorem.name}: {describe(error)}")
            return {}
        return {"certificate": paths[0]} if paths else {}

    def _update(self, name: str, origin: Origin, outcome: Outcome) -> list[str]:
        origins = self._origins()
        earlier = {stem: old for stem, old in origins.items() if self._is_same(old, origin)}
        if not earlier and file_stem(name) not in origins:
            earlier[file_stem(name)] = origin._replace(wording="")  # by its name, as in `prove`
        stems = {old.equation: stem for stem, old in earlier.items()}
        for stem, old in earlier.items():
            stands = outcome.status == "unknown" and old.wording == origin.wording
            if not stands and old.equation >= len(outcome.certificates):
                same = str(outcome.statement) if outcome.status == "unknown" else None
                self._output.remarks += self._output.withdraw(stem, same)
                self._folder.remove(_ORIGINS + stem)
        paths = []
        for equation, certificate in enumerate(outcome.certificates):
            own = origin._replace(equation=equation)
            stem = stems.get(equation, "")
            if not stem or self._output.rival(stem):
                stem = self._free_stem(name, own)
            paths.append(self._add(stem, own, certificate))
        return paths

    def _add(self, stem: str, origin: Origin, certificate: str) -> str:
        ((_, done),) = renderings({stem: (certificate.encode(), USUAL_KINDS)}, self._limits)
        for kind, why in done.failures.items():
            self._output.remarks.append(f"no {kind} text was written for {stem}: {why}")
        self._folder.write(_ORIGINS + stem, json.dumps(origin._asdict()) + "\n")
        return self._output.add(stem, certificate, done.texts)["certificate"]

    def _origins(self) -> dict[str, Origin]:
        origins = {}
        for path in self._folder.written():
            if path.startswith(_ORIGINS):
                with suppress(ValueError, TypeError):
                    record = json.loads((self._folder.root / path).read_bytes())
                    origins[path.removeprefix(_ORIGINS)] = Origin(**record)
        return origins

    def _is_same(self, old: Origin, new: Origin) -> bool:
        """A file that no longer exists is taken to have been renamed."""
        if old.theorem != new.theorem:
            return False
        return old.file == new.file or not (self._folder.root.resolve() / old.file).exists()

    def _free_stem(self, name: str, origin: Origin) -> str:
        suffix = f"_{origin.equation + 1}" if origin.equation else ""
        for stem in map(file_stem, (name + suffix, origin.theorem + suffix)):
            taken = os.path.lexists(self._folder.root / certificate_path(stem))
            if not taken and not self._output.rival(stem):
                return stem
        return file_stem(f"{name}_{digest(str(origin[:3]))}")
