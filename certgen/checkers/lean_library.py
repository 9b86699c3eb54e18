"""Finds Lean and Mathlib, and builds certgen's library for them, once, in the user's cache."""

from __future__ import annotations

import json
import os
import re
import shutil
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from certgen.emit import lean
from certgen.emit.templating import render
from certgen.runtime.errors import CertgenError
from certgen.runtime.libraries import built_library
from certgen.runtime.limited import Limits
from certgen.runtime.programs import Exit, run_program

BUILT = Path(".lake", "build", "lib", "lean")  # where Lake puts a package's compiled modules
SETUP_LIMITS = Limits(seconds=3600, megabytes=8192)
_MOST_THREADS = 4  # each one that builds the library takes about 500 MB
_TACTIC = re.compile(r"Certgen\.lean|Certgen/(Plain|Tactic)\b")  # files that no theorem imports
_ASKING = Limits(seconds=60)
_INSTALL = (
    f"install Lean {lean.VERSION}: `elan toolchain install {lean.TOOLCHAIN}`, or conda-forge's "
    f"package lean4={lean.VERSION.removeprefix('v')}, with its lake on the path"
)


@dataclass(frozen=True)
class Lean:
    """One installation. Its programs are called by their paths, so that elan downloads nothing."""

    programs: Path
    version: str

    def run(
        self, command: Sequence[str], limits: Limits, folder: Path, imports: Sequence[Path] = ()
    ) -> Exit:
        environment = {
            "PATH": os.pathsep.join([str(self.programs), *os.get_exec_path()]),
            "LEAN_PATH": os.pathsep.join(map(str, imports)),
            "LEAN_NUM_THREADS": str(min(os.cpu_count() or 1, _MOST_THREADS)),
        }
        return run_program([self.programs / command[0], *command[1:]], limits, folder, environment)

    def checker(self) -> Path:
        """A built Lake package with the part of the library `Certgen` that theorems import."""
        sources = {path: text for path, text in package_files().items() if not _TACTIC.match(path)}
        return self.built(
            "lean-checker", sources, ["lake", "build", lean.THEOREMS], self._failure()
        )

    def library(self) -> Path:
        """A built Lake package that holds the library `Certgen`, with the tactic."""
        return self.built(
            "lean", package_files(), ["lake", "build"], self._failure(), start=self.checker
        )

    def _failure(self) -> str:
        advice = "" if f"version {lean.VERSION[1:]}," in self.version else f"; {_INSTALL}"
        return "certgen's Lean library did not compile: {}" + advice

    def with_mathlib(self) -> list[Path]:
        """The folders of compiled modules that a theorem in Mathlib's words imports."""
        library = self.checker() / BUILT
        mathlib = compiled_modules(named_mathlib() or self._fetched_mathlib())
        root = next(path for folder in mathlib if (path := folder / "Mathlib.olean").is_file())
        bridge = self.built(
            "lean-bridge",
            {lean.BRIDGE: lean.bridge_file()},
            ["lean", lean.BRIDGE, "-o", lean.BRIDGE.replace(".lean", ".olean")],
            f"{lean.BRIDGE} did not compile with this Mathlib: {{}}",
            [library, *mathlib],
            f"{library} {mathlib} {_last_built(root)}",
        )
        return [bridge, library, *mathlib]

    def _fetched_mathlib(self) -> Path:
        required = render("lean/require_mathlib.toml.j2", version=lean.VERSION)
        sources = {
            "lakefile.toml": f'name = "fetched"\n\n{required}',
            "lean-toolchain": f"{lean.TOOLCHAIN}\n",
        }
        failure = "Mathlib could not be fetched: {}; CERTGEN_MATHLIB can name a built copy"
        return self.built("mathlib", sources, ["lake", "exe", "cache", "get"], failure)

    def built(
        self,
        name: str,
        sources: Mapping[str, str],
        command: Sequence[str],
        failure: str,
        imports: Sequence[Path] = (),
        imported_version: str = "",
        start: Callable[[], Path] | None = None,
    ) -> Path:
        """`start` gives a package whose build this one continues."""

        def build(folder: Path) -> None:
            if start:
                shutil.copytree(start() / ".lake" / "build", folder / ".lake" / "build")
            if (run := self.run(command, SETUP_LIMITS, folder, imports)).code:
                raise CertgenError(failure.replace("{}", first_error(run), 1))

        return built_library(name, self.version + imported_version, sources, build)


def find_lean(toolchain: str = lean.TOOLCHAIN) -> Lean:
    """The Lean whose lake is on the path, or elan's `toolchain`; else a CertgenError."""
    if (found := shutil.which("lake")) is None:
        raise CertgenError(f"lake is not installed; {_INSTALL}")
    lake = Path(found).resolve()
    if elan := shutil.which("elan", path=lake.parent):
        if toolchain not in run_program([elan, "toolchain", "list"], _ASKING).output.split():
            raise CertgenError(f"Lean is not installed; run `elan toolchain install {toolchain}`")
        chosen = run_program([elan, "which", "lake"], _ASKING, None, {"ELAN_TOOLCHAIN": toolchain})
        lake = Path(chosen.output.strip().rpartition("\n")[2])
    with suppress(OSError):
        banner = run_program([lake.with_name("lean"), "--version"], _ASKING).output
        if banner.startswith("Lean (version 4."):
            return Lean(lake.parent, banner)
    raise CertgenError(f"there is no working Lean 4 beside {lake}; {_INSTALL}")


def find_lean_for_mathlib() -> Lean:
    """Compiled modules load only in the Lean that made them."""
    if (mathlib := named_mathlib()) and (mathlib / "lean-toolchain").is_file():
        return find_lean((mathlib / "lean-toolchain").read_text("utf-8").strip())
    return find_lean()


def named_mathlib() -> Path | None:
    name = os.environ.get("CERTGEN_MATHLIB")
    return Path(name).absolute() if name else None


def package_files() -> dict[str, str]:
    """The library as a Lake package of its own."""
    lakefile = 'name = "certgen"\ndefaultTargets = ["Certgen"]\n\n[[lean_lib]]\nname = "Certgen"\n'
    return {"lakefile.toml": lakefile, **lean.library_files()}


def first_error(run: Exit) -> str:
    """On one line, and without most of the terms that it quotes."""
    found = re.search(r"^.*\berror\b.*(\n(?!'|\S+:\d+:\d+:).+)*", run.output, re.MULTILINE)
    message = " ".join((found[0] if found else run.output[-300:]).split())
    return message[:300] + " ..." * (len(message) > 300) or f"exit code {run.code}"


def compiled_modules(package: Path) -> list[Path]:
    """Of a package and those that it requires. Asking Lake could start a download."""
    packages = [package, *sorted(package.glob(".lake/packages/*"))]
    if package.parent.match(".lake/packages"):  # it was itself required
        packages += sorted(package.parent.iterdir())
    with suppress(OSError, ValueError, KeyError):
        required = json.loads((package / "lake-manifest.json").read_bytes())["packages"]
        packages += [package / one["dir"] for one in required if one["type"] == "path"]
    folders = [one / BUILT for one in packages if (one / BUILT).is_dir()]
    if not any((folder / "Mathlib.olean").is_file() for folder in folders):
        raise CertgenError(f"{package} has no compiled Mathlib; run `lake build Mathlib` there")
    return folders


def _last_built(root: Path) -> int:
    """Lake writes a module's trace again whenever anything that it imports has changed."""
    return max(path.stat().st_mtime_ns for path in root.parent.glob(f"{root.stem}.*"))
