"""Runs Lean on a text as if it were a file of the user's Lake project."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from certgen.checkers import lean_library
from certgen.checkers.lean_library import BUILT, SETUP_LIMITS, Lean, first_error
from certgen.fill.lean.header import Header
from certgen.fill.library import ROOT, Places, nearest, saved_text
from certgen.fill.unfinished import Unloadable
from certgen.runtime.errors import NoAnswer
from certgen.runtime.limited import Limits
from certgen.runtime.programs import run_program
from certgen.runtime.resources import TEMPLATES

REPORTER = "CertgenFill"
LAKE_FILES = ("lakefile.lean", "lakefile.toml")


class LakeProject:
    """`lakefile` is None for a file that is in no project."""

    def __init__(self, places: Places, scratch: Path) -> None:
        folders = (places.source_folder, places.output_folder)
        self.lakefile = next(filter(None, (nearest(one, *LAKE_FILES) for one in folders)), None)
        self.root = self.lakefile.parent if self.lakefile else places.source_folder
        self._lean, self._scratch = self._installed(), scratch
        self._file = places.source_folder / (places.source or Path("Input.lean")).name
        self._setup: list[str] = []
        self._imports = self._folders("LEAN_PATH")
        sources = self._folders("LEAN_SRC_PATH") if self.lakefile else []
        # The folder in which Lake finds the library, if it does.
        self.provider = next((one for one in sources if (one / f"{ROOT}.lean").is_file()), None)
        self.requires_library = self.provider is not None and not self._is_own(self.provider)

    def prepare(self, header: Header) -> None:
        """Builds what the file imports, as an editor would, and takes its library's options."""
        if not self.requires_library:
            self._imports.insert(0, self._lean.library() / BUILT)
        self._imports.append(self._reporter())
        if mathlib := lean_library.named_mathlib():
            self._imports += lean_library.compiled_modules(mathlib)
        if self.lakefile:
            setup = self._scratch / "setup.json"
            file = self._file if self._file.is_file() else self.lakefile.with_name("Input.lean")
            output = self._lake("setup-file", str(file), json.dumps(self._to_build(header)))
            setup.write_text(next(x for x in output.split("\n") if x.startswith("{")), "utf-8")
            self._setup = ["--setup", str(setup)]

    def messages(
        self, text: str, limits: Limits, environment: Mapping[str, str] | None = None
    ) -> list[dict[str, Any]]:
        """Lean reads the text under the file's name, in the scratch folder."""
        copy = self._scratch / "text"
        copy.write_text(text, "utf-8", "replace")
        options = ["--json", "-DmaxErrors=0", *self._setup, "--stdin"]
        variables = {"LEAN_PATH": os.pathsep.join(map(str, self._imports)), **(environment or {})}
        command = [str(self._lean.programs / "lean"), *options, str(self._file)]
        run = run_program(command, limits, self._scratch, variables, copy)
        found = [
            json.loads(line) for line in run.output.split("\n") if line.startswith('{"caption')
        ]
        if run.code and not any(message["severity"] == "error" for message in found):
            raise NoAnswer(f"Lean failed: {first_error(run)}")
        return found

    def _installed(self) -> Lean:
        if toolchain := nearest(self.root, "lean-toolchain"):
            return lean_library.find_lean(saved_text(toolchain).strip())
        return lean_library.find_lean_for_mathlib()

    def _lake(self, *words: str) -> str:
        run = self._lean.run(["lake", *words], SETUP_LIMITS, self.root)
        if run.code:
            raise Unloadable(f"Lake failed in {self.root}: {first_error(run)}")
        return run.output

    def _folders(self, variable: str) -> list[Path]:
        listed = [os.environ.get(variable, "")]
        if self.lakefile:
            settings = (line.partition("=") for line in self._lake("env").splitlines())
            listed[:0] = [value for name, _, value in settings if name == variable]
        return [Path(one).resolve() for one in os.pathsep.join(listed).split(os.pathsep) if one]

    def _is_own(self, folder: Path) -> bool:
        """Whether the library there is a copy in this project, and no package of its own."""
        return nearest(folder, *LAKE_FILES) == self.lakefile

    def _to_build(self, header: Header) -> dict[str, object]:
        """The cache has the library built, and the project's copy may not be written yet."""
        wanted = [one for one in header.imports if one[0].split(".")[0] != ROOT]
        if self.requires_library:
            wanted = [*header.imports, (ROOT, frozenset())]
        imports = [
            {
                "module": name,
                "importAll": "all" in words,
                "isExported": "public" in words or not header.is_module,
                "isMeta": "meta" in words,
            }
            for name, words in wanted
        ]
        return {"imports": imports, "isModule": header.is_module}

    def _reporter(self) -> Path:
        name = f"{REPORTER}.lean"
        sources = {name: (TEMPLATES / "lean" / "fill" / name).read_text("utf-8")}
        command = ["lean", name, "-o", f"{REPORTER}.olean"]
        failure = f"{name} did not compile with this Lean: {{}}"
        return self._lean.built("lean-fill", sources, command, failure)
