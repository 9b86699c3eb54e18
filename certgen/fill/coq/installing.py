"""Writes the library in a Coq project, and says how to compile it and the filled file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from shlex import quote

from certgen.checkers import coq_tactic
from certgen.checkers.coq_installation import CoqInstallation
from certgen.fill.coq.project import PROJECT, PROJECT_FILES, CoqProject
from certgen.fill.library import ROOT, Library, nearest, saved_text, shortened
from certgen.runtime.display import shell_word
from certgen.runtime.folder import Folder, locked, write_atomically

CALLER = "Support/Plugin.v"  # which `certgen setup coq` replaces, to add the plugin


def install(
    library: Library,
    files: Mapping[str, str],
    project: CoqProject,
    coq: CoqInstallation,
    output: str,
) -> str:
    folder, paths = library.folder, [path.removeprefix(f"{ROOT}/") for path in files]
    library.check(files)
    if not (folder / CALLER).exists():
        Folder(folder).write(CALLER, files[f"{ROOT}/{CALLER}"])
    library.write(files)
    makefile = [*coq.makefile, "-f", PROJECT, *_unlisted(folder, paths), "-o", "Makefile"]
    place = shell_word(shortened(folder))
    flags = [shell_word(shortened(Path(x))) if x[:1] == "/" else quote(x) for x in project.flags]
    lines = [
        "compile it, and then the file:",
        f"(cd {place} && {' '.join(makefile)} && make)",
        " ".join([*coq.compiler, *flags, "-Q", place, ROOT, output]),
    ]
    if project.file and project.library != folder:
        relative = shortened(folder, project.file.parent)
        quoted = f'"{relative}"' if re.search(r"[\s#]", relative) else relative
        # coq_makefile puts each -R last, where it would take the library into its namespace.
        apart = f' -arg "-exclude-dir {ROOT}"' if project.logical_name(folder) else ""
        lines.append(f"{shortened(project.file)} is left as it is; add this line at its end:")
        lines.append(f"-Q {quoted} {ROOT}{apart}")
    elif not project.file and not nearest(folder.parent, *PROJECT_FILES):
        write_atomically(folder.parent / PROJECT, f"-Q {ROOT} {ROOT}\n")  # editors read it
    return "\n  ".join(lines)


def _unlisted(folder: Path, paths: Sequence[str]) -> list[str]:
    """Adds them to the library's project file, but for that of `prove`, which `verify` checks."""
    file, is_proves = folder / PROJECT, Folder(folder.parent).owns(f"{folder.name}/{PROJECT}")
    with locked(folder):
        old = saved_text(file).splitlines() if file.exists() else [f"-Q . {ROOT}"]
        new = [path for path in paths if path not in old]
        if is_proves:
            return new
        kept = [x for x in old if not re.fullmatch(r"Found/\w+\.v", x) or (folder / x).exists()]
        if new or kept != old:
            write_atomically(file, "".join(f"{line}\n" for line in (*kept, *new)))
        coq_tactic.declare_plugin(folder)
    return []
