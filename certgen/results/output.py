"""The layout of an output folder, kept consistent from one run to the next."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import replace

from certgen.emit import appendix, coq
from certgen.emit import lean_replay as lean
from certgen.emit.names import clash_keys, file_stem, module_name
from certgen.emit.recheck import recheck_source
from certgen.results.result import Result, noting
from certgen.results.tasks import clash_message
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import Folder
from certgen.runtime.limited import uninterrupted

PUBLIC_FILES = ("certificate", "coq", "lean")


def paths_of(name: str) -> dict[str, str]:
    """Where each file that belongs to one identity lies."""
    stem, module = file_stem(name), module_name(name)
    return {
        "certificate": f"{stem}.json",
        "coq": f"coq/{coq.theorem_path(module)}",
        "lean": f"lean/{lean.theorem_path(module)}",
        "appendix": f".certgen/appendix/{stem}",  # kept so that a later run need not check it again
        "repair": f"repaired/{stem}.json",
    }


class Output:
    """Takes results one at a time. Closing it writes the files that all of them share."""

    def __init__(self, directory: str | os.PathLike[str]) -> None:
        self.folder = Folder(directory)
        self.problems: list[str] = []  # why files that were asked for could not be written
        self._stems = {key: stem for stem in self._certified() for key in clash_keys(stem)}
        self._has_project = bool(self._stems)

    def save(self, result: Result, renderings: Mapping[str, str]) -> Result:
        """The result with its files. It stays proved only if its certificate is on disk."""
        if result.status == "error":
            return result  # a slip of the keyboard should not cost an earlier proof
        try:
            if result.status == "proved":
                return self._save_proof(result, renderings)
            return self._save_repair(self._withdraw(result))
        except (CertgenError, OSError) as error:
            if result.status != "proved":
                self.problems.append(describe(error))
                return result
            reason = f"the certificate was not saved: {describe(error)}"
            return Result(result.name, "error", result.statement, reason)

    def close(self) -> None:
        with uninterrupted(), self.folder.locked():
            if self._has_project:
                for path, content in self._shared_files().items():
                    self._try_writing(path, content)
            self.folder.tidy()

    def _save_proof(self, result: Result, renderings: Mapping[str, str]) -> Result:
        stem, paths = file_stem(result.name), paths_of(result.name)
        if rival := self._rival(stem):
            raise CertgenError(clash_message(result.name, f"{rival} of an earlier run"))
        files = {"certificate": self._write_certificate(paths.pop("certificate"), result)}
        self._has_project = True
        for kind, path in paths.items():
            if kind not in renderings:
                self.folder.remove(path)
            elif self._try_writing(path, renderings[kind]) and kind in PUBLIC_FILES:
                files[kind] = path
        return replace(result, files=files)

    def _save_repair(self, result: Result) -> Result:
        if result.repair is None:
            return result
        path = self._write_certificate(paths_of(result.name)["repair"], result.repair)
        return replace(result, repair=replace(result.repair, files={"certificate": path}))

    def _write_certificate(self, path: str, result: Result) -> str:
        assert result.certificate is not None
        accepted = result.certificate.encode()
        with self.folder.locked():
            if self.folder.write(path, accepted).read_bytes() != accepted:
                self.folder.remove(path)
                raise CertgenError(f"{path} does not read back as the bytes that were checked")
        return path

    def _withdraw(self, result: Result) -> Result:
        """Removes what an earlier run proved under this name, unless it is this very statement."""
        if self._rival(result.name):
            return result
        paths = paths_of(result.name)
        certificate = self.folder.root / paths["certificate"]
        if result.status == "unknown" and self.folder.owns(paths["certificate"]):
            earlier = json.loads(certificate.read_bytes())["statement"]
            if earlier == str(result.statement):
                return noting(result, f"{certificate}, from an earlier run, proves this statement")
        removed = [kind for kind, path in paths.items() if self.folder.remove(path)]
        if "certificate" in removed:
            return noting(result, f"removed {certificate}: it proved an earlier statement")
        if os.path.lexists(certificate):
            return noting(result, f"{certificate} is not from this run, and was left as it is")
        return result

    def _rival(self, name: str) -> str | None:
        """Another name in the folder whose files could be mistaken for this one's."""
        holders = (self._stems.get(key) for key in clash_keys(name))
        return next((stem for stem in holders if stem not in (None, file_stem(name))), None)

    def _try_writing(self, path: str, content: str) -> bool:
        try:
            self.folder.write(path, content)
        except (CertgenError, OSError) as error:
            if describe(error) not in self.problems:
                self.problems.append(describe(error))
            return False
        return True

    def _certified(self) -> list[str]:
        names = [path for path in self.folder.written() if "/" not in path]
        return [name.removesuffix(".json") for name in names if name.endswith(".json")]

    def _shared_files(self) -> dict[str, str]:
        """These cover every identity in the folder, those of earlier runs too."""
        root = self.folder.root
        identities = {stem: paths_of(stem) for stem in self._certified()}

        def having(kind: str) -> list[str]:
            return [stem for stem, paths in identities.items() if (root / paths[kind]).is_file()]

        coq_files = coq.support_files()
        coq_files |= {"_CoqProject": coq.project_file(list(map(module_name, having("coq"))))}
        lean_files = lean.project_files(list(map(module_name, having("lean"))))
        sections = (
            (root / identities[s]["appendix"]).read_text("utf-8") for s in having("appendix")
        )
        return {
            "recheck.py": recheck_source(),
            **{f"coq/{path}": text for path, text in coq_files.items()},
            **{f"lean/{path}": text for path, text in lean_files.items()},
            "appendix.tex": appendix.document(sections),
        }
