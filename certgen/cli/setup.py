"""`certgen setup`: builds a prover's library, for files that are compiled outside any project."""

from __future__ import annotations

import argparse
import os
import shlex
import shutil
import sysconfig

from certgen.checkers.lean_library import BUILT, find_lean, package_files
from certgen.cli import shared
from certgen.runtime.folder import Folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("prover", choices=["lean"])
    parser.add_argument("directory", metavar="DIR", help="where the library is built")
    shared.add_json_option(parser)


def run(args: argparse.Namespace) -> int:
    installed = find_lean()
    library, folder = installed.library(), Folder(args.directory)
    for path, text in package_files().items():  # the lakefile is first, and a user's own stops it
        folder.write(path, text)
    folder.tidy()
    shutil.copytree(
        library / ".lake" / "build", folder.root / ".lake" / "build", dirs_exist_ok=True
    )
    programs = [sysconfig.get_path("scripts"), *os.get_exec_path()]
    environment = {
        "LEAN_PATH": str(folder.root.absolute() / BUILT),
        "PATH": os.pathsep.join(dict.fromkeys(programs)),
    }
    if args.json:
        shared.print_json({"environment": environment})
    else:
        print(f"# The library Certgen is built in {str(folder.root)!r}. For lean to import it:")
        for name, value in environment.items():
            print(f"export {name}={shlex.quote(value)}")
    return 0
