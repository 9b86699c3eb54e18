"""`certgen setup`: builds a prover's library, for files that are compiled outside any project."""

from __future__ import annotations

import argparse
import os
import shlex
import shutil
import sys
import sysconfig

from certgen.checkers import coq_tactic
from certgen.checkers.lean_library import BUILT, find_lean, package_files
from certgen.cli import shared
from certgen.runtime.folder import Folder, write_atomically


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("prover", choices=["coq", "lean"])
    parser.add_argument("directory", metavar="DIR", help="where the library is built")
    shared.add_json_option(parser)


def run(args: argparse.Namespace) -> int:
    (_set_up_coq if args.prover == "coq" else _set_up_lean)(args)
    return 0


def _set_up_lean(args: argparse.Namespace) -> None:
    installed = find_lean()
    library, folder = installed.library(), Folder(args.directory)
    for path, text in package_files().items():  # the lakefile is first, and a user's own stops it
        folder.write(path, text)
    folder.tidy()
    shutil.copytree(
        library / ".lake" / "build", folder.root / ".lake" / "build", dirs_exist_ok=True
    )
    environment = {"LEAN_PATH": str(folder.root.absolute() / BUILT), "PATH": _path_to_certgen()}
    if args.json:
        shared.print_json({"environment": environment})
    else:
        print(f"# The library Certgen is built in {str(folder.root)!r}. For lean to import it:")
        _print_exports(environment)


def _set_up_coq(args: argparse.Namespace) -> None:
    folder, library = Folder(args.directory), coq_tactic.built()
    coq_tactic.make_way_for_plugin(folder.root)
    for path in library.files():
        if path.endswith(".vo"):  # make may have rebuilt it, so it is not kept in the ledger
            write_atomically(folder.path(path), (library.folder / path).read_bytes())
        else:
            folder.write(path, (library.folder / path).read_bytes())
    folder.tidy()
    coq_tactic.declare_plugin(folder.root)
    for part, reason in library.failures.items():
        print(f"certgen: the {part} did not build: {reason}", file=sys.stderr)
    if library.plugin_failure:
        print("certgen: `certgen.` cannot run, but `certgen fill` needs no plugin", file=sys.stderr)
    flags = coq_tactic.flags_for(folder.root.absolute())
    environment = {"PATH": _path_to_certgen()}
    if args.json:
        shared.print_json({"flags": flags, "environment": environment})
    else:
        print(f"# The library Certgen is built in {str(folder.root)!r}. For Coq to load it, add")
        print(f"#   {shlex.join(flags)}".replace("\n", "\\n"))
        print("# to coqc's arguments or to _CoqProject. For the tactic to find certgen:")
        _print_exports(environment)


def _path_to_certgen() -> str:
    return os.pathsep.join(dict.fromkeys([sysconfig.get_path("scripts"), *os.get_exec_path()]))


def _print_exports(environment: dict[str, str]) -> None:
    for name, value in environment.items():
        print(f"export {name}={shlex.quote(value)}")
