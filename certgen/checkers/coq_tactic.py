"""The library of the Coq tactic: its sources, its build with the plugin, and what it prints."""

from __future__ import annotations

import json
import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from certgen.checkers.coq import LIBRARY_SECONDS, built_support, compile_file
from certgen.checkers.coq_installation import CoqInstallation, find_coq
from certgen.emit.coq.files import ROOT, support_files
from certgen.emit.templating import render
from certgen.runtime.errors import CertgenError
from certgen.runtime.folder import write_atomically
from certgen.runtime.libraries import built_library
from certgen.runtime.limited import Limits
from certgen.runtime.programs import run_program
from certgen.runtime.resources import TEMPLATES


class RuleTable(NamedTuple):
    library: str  # the module of another library that it is for
    entry: str = ""  # the file that users import for it


# In each of these, a file comes after those that it uses.
TABLES = {
    "ReadSsreflect": RuleTable("mathcomp.ssreflect.bigop"),
    "ReadAlgebra": RuleTable("mathcomp.algebra.ssralg", "MathComp"),
    "ReadCoquelicot": RuleTable("Coquelicot.Hierarchy", "Coquelicot"),
}
_PLAIN = ("Vocabulary", "Arithmetic", "Bridge", "Orders", "Deciders", "Polynomials", "Proofs")
_READER = (
    "Tables", "Congruence", "Constrs", "RealLaws", "ReadReals", "StandardRules", "RationalRules",
    "Scene", "Steps", "Fixpoints", "Loops", "Calls", "Reading", "Requests", "Refutations",
)  # fmt: skip
_CALLER = "Support/Plugin.v"
_PLUGIN = "plugin"
_FAILURES = "failures.json"
_INSTALL_HEADERS = "it needs Coq's OCaml files: `apt install libcoq-core-ocaml-dev`; opam has them"


@dataclass(frozen=True)
class TacticLibrary:
    folder: Path
    failures: Mapping[str, str]  # why the plugin, or a table, did not build

    @property
    def plugin_failure(self) -> str | None:
        return self.failures.get(_PLUGIN)

    @property
    def tables(self) -> tuple[str, ...]:
        return tuple(name for name in TABLES if (self.folder / f"{_table_path(name)}o").exists())

    @property
    def flags(self) -> list[str]:
        return flags_for(self.folder)

    def files(self) -> list[str]:
        """The sources and what was made of them. Each comes after all that it was made from."""
        sources = list(library_sources(self.tables))
        plugin = [f"{_PLUGIN}/{name}" for name in ("META.certgen", "certgen_plugin.cmxs")]
        return [*sources, *plugin * (not self.plugin_failure), *(f"{path}o" for path in sources)]


def flags_for(folder: Path) -> list[str]:
    return ["-Q", str(folder), ROOT, *_plugin_flags(folder)]


def _plugin_flags(folder: Path) -> list[str]:
    return ["-I", str(folder / _PLUGIN)] if (folder / _PLUGIN).is_dir() else []


def make_way_for_plugin(folder: Path) -> None:
    """Removes the stand-in for the plugin's caller that `fill` writes."""
    caller = folder / _CALLER
    if caller.is_file() and caller.read_text("utf-8", "replace") == _caller(loaded=False):
        caller.unlink()


def declare_plugin(folder: Path) -> None:
    """If the folder has the plugin, and a project file that builds its caller, tells that file."""
    project = folder / "_CoqProject"
    lines = project.read_bytes().splitlines() if project.is_file() else []
    wanted = [f"-I {_PLUGIN}".encode(), f"{_PLUGIN}/META.certgen".encode()]
    missing = [line for line in wanted if line not in lines]
    if missing and _CALLER.encode() in lines and _plugin_flags(folder):
        write_atomically(project, b"\n".join([*lines, *missing, b""]))


def tables_for(loaded: str) -> tuple[str, ...]:
    """From the output of `Print Libraries`. A table would load its library if the user had not."""
    modules = set(loaded.split())
    if "mathcomp.ssreflect.ssrnat" in modules and "Coquelicot.Hierarchy" not in modules:
        modules.add(TABLES["ReadSsreflect"].library)
    return tuple(name for name, table in TABLES.items() if table.library in modules)


def requires(tables: Iterable[str]) -> list[str]:
    return [f"{ROOT}.Support.Saved", *(f"{ROOT}.Support.Reader.{name}" for name in tables)]


def library_sources(tables: Iterable[str]) -> dict[str, str]:
    """The text of each file, by its path, in order of compilation. The tactic has no plugin."""
    tables = list(tables)
    before = [f"Support/Plain/{name}.v" for name in _PLAIN]
    before += [*map(_table_path, _READER), "Support/Saved.v"]
    after = ["Support/Tactic.v", *(path for name in tables for path in _table_files(name))]
    caller = {_CALLER: _caller(loaded=False)}
    return support_files() | _templates(before) | caller | _templates(after)


def requests(output: str) -> list[dict[str, Any]]:
    """The goals that `Saved.describe` printed. Coq's own text is between the marks 1 and 2."""

    def escaped(text: re.Match[str]) -> str:
        return json.dumps(" ".join(text[1].split()))

    blocks = re.findall(r"(?s)<<certgen ((?:\x01.*?\x02|[^\x01])*?) certgen>>", output)
    return [json.loads(re.sub(r"(?s)\x01(.*?)\x02", escaped, block)) for block in blocks]


def built() -> TacticLibrary:
    """The cached build, with a table for each library that is installed. Raises CertgenError."""
    coq = find_coq()
    installed = _installed_libraries(coq)
    sources = library_sources(installed) | _templates([f"{_PLUGIN}/META.certgen"])
    plugin = render("coq/plugin/certgen_plugin.ml.j2", version=coq.version)
    sources[f"{_PLUGIN}/certgen_plugin.ml"] = plugin
    identity = json.dumps([coq.build, installed, _has_headers(coq)])
    folder = built_library("coq-tactic", identity, sources, lambda to: _build(coq, installed, to))
    return TacticLibrary(folder, json.loads((folder / _FAILURES).read_bytes()))


def _caller(loaded: bool) -> str:
    return render("coq/plugin/Plugin.v.j2", loaded=loaded)


def _table_path(name: str) -> str:
    return f"Support/Reader/{name}.v"


def _table_files(name: str) -> list[str]:
    entry = TABLES[name].entry
    return [_table_path(name), *[f"Support/{entry}.v"] * bool(entry)]


def _templates(paths: Iterable[str]) -> dict[str, str]:
    return {path: (TEMPLATES / "coq" / path).read_text(encoding="utf-8") for path in paths}


def _installed_libraries(coq: CoqInstallation) -> dict[str, float]:
    """The tables whose library Coq finds, each with the time at which that was built."""
    with tempfile.TemporaryDirectory(prefix="certgen-coq-") as scratch:
        Path(scratch, "Paths.v").write_text("Set Printing Width 99999. Print LoadPath.\n")
        command = [*coq.compiler, "-q", "-noinit", "Paths.v"]
        listing = run_program(command, Limits(LIBRARY_SECONDS), Path(scratch)).output
    folders = dict(re.findall(r"(?m)^(\S+) (.+)$", listing))
    times = {}
    for name, table in TABLES.items():
        folder, _, module = table.library.rpartition(".")
        if folder in folders and (file := Path(folders[folder], f"{module}.vo")).is_file():
            times[name] = file.stat().st_mtime
    return times


def _ltac2_package(coq: CoqInstallation) -> str:
    return f"{'rocq-runtime' if coq.version >= (9, 0) else 'coq-core'}.plugins.ltac2"


def _has_headers(coq: CoqInstallation) -> bool:
    if shutil.which("ocamlfind") is None:
        return False
    found = run_program(["ocamlfind", "query", _ltac2_package(coq)], Limits(LIBRARY_SECONDS))
    return not found.code and Path(found.output.splitlines()[-1], "ltac2_plugin.cmi").is_file()


def _build(coq: CoqInstallation, tables: Iterable[str], folder: Path) -> None:
    def failure(path: str) -> str:
        ruling = compile_file(coq, folder, path, Limits(LIBRARY_SECONDS), _plugin_flags(folder))
        if ruling.result == "not-run":  # the next run may do better, so nothing is cached
            raise CertgenError(f"{path} was not compiled: {ruling.reason}")
        return ruling.reason

    shutil.copytree(built_support(coq), folder, dirs_exist_ok=True)
    failures = {}
    for path in library_sources(()):
        if path == _CALLER:
            without = (folder / path).read_bytes()
            (folder / path).write_text(_caller(loaded=True), "utf-8")
            if reason := _plugin_failure(coq, folder / _PLUGIN) or failure(path):
                failures[_PLUGIN] = reason
                (folder / path).write_bytes(without)
                shutil.rmtree(folder / _PLUGIN)
        if not (folder / f"{path}o").exists() and (reason := failure(path)):
            raise CertgenError(f"the tactic's library did not compile: {reason}")
    for name in tables:  # another version of a library may not suit its table
        if reason := next(filter(None, map(failure, _table_files(name))), ""):
            failures[f"table for {TABLES[name].library}"] = reason
    (folder / _FAILURES).write_text(json.dumps(failures))


def _plugin_failure(coq: CoqInstallation, folder: Path) -> str:
    if not _has_headers(coq):
        return _INSTALL_HEADERS
    command = ["ocamlfind", "ocamlopt", "-thread", "-rectypes", "-shared", "-package"]
    command += [f"{_ltac2_package(coq)},unix", "-o", "certgen_plugin.cmxs", "certgen_plugin.ml"]
    run = run_program(command, Limits(LIBRARY_SECONDS), folder)
    return " ".join(run.output.split())[-300:] or "ocamlopt failed" if run.code else ""
