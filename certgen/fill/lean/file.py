"""Lean finds the `sorry`s of a file and reads their goals, and compiles what takes their place."""

from __future__ import annotations

import json
import os
import re
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from certgen.emit.lean import library_files
from certgen.fill.lean.answers import answer_text
from certgen.fill.lean.header import header_of
from certgen.fill.lean.project import LAKE_FILES, REPORTER, LakeProject
from certgen.fill.library import (
    FOUND,
    ROOT,
    Library,
    Places,
    digest,
    earlier_release,
    nearest,
    saved_text,
    write_files,
)
from certgen.fill.source import Edit, edited, indentation, line_number, line_starts, place_before
from certgen.fill.unfinished import Complaint, Draft, Hole, Step, Unfinished, Unloadable
from certgen.goals.tree import Node
from certgen.runtime.limited import Limits

_Report = dict[str, Any]  # of one command, as templates/lean/fill/CertgenFill.lean writes it
_Locate = Callable[[dict[str, int]], int]
_SAVED = re.compile(rf'"((?:[^"\n]*/)?{FOUND}/\w+\.proof)"')
_SORRIES = ("sorry", "admit")


class LeanFile:
    def __init__(self, text: str, places: Places, scratch: Path, limits: Limits) -> None:
        self._text, self._places, self._scratch, self._limits = text, places, scratch, limits
        self._answers: dict[str, _Report] = {}
        self._reports: dict[int, _Report] = {}  # by where the command starts
        self._project = LakeProject(places, scratch)
        self.library = Library(self._home() / ROOT)
        self._sources = {} if self._project.requires_library else library_files()
        header = header_of(text)
        if self.library.path(f"{ROOT}/Fill.lean").exists():
            raise earlier_release(self.library.folder, "sorry")
        if f"{ROOT}.Fill" in header.modules:
            raise earlier_release(f"{ROOT}.Fill", "sorry")
        self.library.check(self._sources)
        self._project.prepare(header)
        # The tactic looks for a saved proof below each folder that is above the file.
        above = os.path.commonpath([self.library.folder.parent, places.output_folder])
        self._prefix = self.library.folder.relative_to(above).as_posix().removesuffix(ROOT)

    def _home(self) -> Path:
        """Beside the output, unless the project has the library already."""
        project, beside = self._project, self._places.output_folder
        if self._places.library:
            return self._places.library.resolve()
        if project.lakefile is None or not beside.is_relative_to(project.root):
            return beside
        if project.provider:
            return project.root if project.requires_library else project.provider
        copy = nearest(beside, f"{ROOT}.lean")
        return copy.parent if copy and copy.is_relative_to(project.root) else beside

    def read(self, text: str) -> list[Unfinished]:
        self._text, header = text, header_of(text)
        imports = header.importing(text, ROOT) + header.importing(text, REPORTER)
        errors, reports = self._reported(imports, "goals")
        if errors:
            before = self._errors([])
            if any(one.position <= header.end for one in before):
                raise Unloadable(before[0].message)
            if new := [one for one in errors if one.position not in {x.position for x in before}]:
                message = f"the file does not compile with `import {ROOT}`: {new[0].message}"
                raise Unloadable(message, new[0].position)
        self._reports = {one["span"][0]: one for one in reports}
        self._answers = {one["name"]: one["answer"] for one in reports if "answer" in one}
        declared = [one for one in reports if one["theorem"] or "holes" in one or "whole" in one]
        for error in errors:
            if not any(one["span"][0] <= error.position <= one["span"][1] for one in declared):
                raise Unloadable(error.message, error.position)
        return [theorem for one in declared if (theorem := self._unfinished(one, errors))]

    def _unfinished(self, report: _Report, errors: list[Complaint]) -> Unfinished | None:
        start, end = report["span"]
        own = [one for one in errors if start <= one.position <= end]
        holes = tuple(map(_hole, report.get("holes", ())))
        whole = _hole(report["whole"]) if "whole" in report else None
        if not own and not holes and ("holes" in report or not whole):
            return None
        if own and not (report["body"] and report["body"][0] <= own[0].position):
            whole = None  # the statement is at fault
        line = line_number(self._text, report["title"][0])
        is_nameless = report["name"].rpartition(".")[2] in ("_example", "[anonymous]")
        name = f"example_{line}" if is_nameless else report["name"]
        return Unfinished(name, line, start, end, whole, holes, own[0].message if own else "")

    def _locator(self, edits: Sequence[Edit]) -> _Locate:
        starts = line_starts(edited(self._text, edits))
        return lambda at: place_before(edits, starts[at["line"] - 1] + at["column"])

    def _reported(
        self, edits: Sequence[Edit], wanted: str
    ) -> tuple[list[Complaint], list[_Report]]:
        folder, locate = self._scratch / "reports", self._locator(edits)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        errors = self._errors(edits, CERTGEN_REPORTS=str(folder), CERTGEN_WANTED=wanted)
        paths = sorted(folder.iterdir(), key=lambda path: int(path.stem))
        return errors, [_located(json.loads(path.read_bytes()), locate) for path in paths]

    def _errors(self, edits: Sequence[Edit], **environment: str) -> list[Complaint]:
        """A project may have made an error of the warning about `sorry`."""
        errors, locate = [], self._locator(edits)
        for one in self._project.messages(edited(self._text, edits), self._limits, environment):
            if one["severity"] == "error" and one["kind"] != "hasSorry":
                position, words = locate(one["pos"]), " ".join(one["data"].split("\n\n")[0].split())
                words = words[:300] + " ..." * (len(words) > 300)
                line = line_number(self._text, position)
                errors.append(Complaint(position, f"line {line}: {words}"))
        return sorted(errors)

    def answered(self, name: str, value: object) -> Edit | None:
        assert isinstance(value, Node)
        answer = self._answers.get(name)
        if answer is None or (text := answer_text(value, answer)) is None:
            return None
        start, end = answer["span"]
        if not answer["term"]:
            return Edit(start, end, f"exact {text}")
        return Edit(start, end, text if self._stands_alone(start, end) else f"({text})")

    def edits(self, drafts: Sequence[Draft]) -> list[Edit]:
        lines = [self._edit(step) for draft in drafts for step in draft.steps]
        return header_of(self._text).importing(self._text, ROOT) + lines

    def _edit(self, step: Step) -> Edit:
        start, end = step.hole.start, step.hole.end
        tactic = "certgen_refute" if step.refutes else "certgen_check"
        paths = (json.dumps(self._prefix + _path(one), ensure_ascii=False) for one in step.texts)
        lines = [f"{tactic} {path}" for path in paths]
        line = lines[0] if len(lines) == 1 else f"(first | {' | '.join(lines)})"
        if (old := self._text[start:end]) not in _SORRIES:
            margin = indentation(self._text, start) + "  "
            kept = "".join(f"\n{margin}-- {one}" for one in old.split("\n"))
            return Edit(start, end, f"by{kept}\n{margin}{line}")
        if step.hole.is_term:
            line = f"by {line}" if self._stands_alone(start, end) else f"(by {line})"
        return Edit(start, end, line)

    def _stands_alone(self, start: int, end: int) -> bool:
        """Whether a term needs no brackets here."""
        command = max((one for one in self._reports if one <= start), default=0)
        if re.search(r"\b(structure|class)\b", self._text[command:start]):
            return False  # a field's default `by ...` is stored, and run only where it is used
        ends_line = re.compile(r"[ \t]*(--|\n|\Z)").match(self._text, end)
        return bool(ends_line) and self._text[:start].rstrip().endswith((":=", "=>", "↦"))

    def complaints(self, drafts: Sequence[Draft]) -> list[Complaint]:
        write_files(self._scratch / self._prefix, dict(_saved(drafts)))
        edits = header_of(self._text).importing(self._text, REPORTER) + self.edits(drafts)
        names = [edit for one in drafts if one.closes for edit in self._naming(one.theorem)]
        errors, reports = self._reported(edits + names, "axioms")
        after = {one["span"][0]: one for one in reports}
        for draft in drafts:
            start = draft.theorem.start
            report, before = after.get(start, {}), self._reports[start]["binders"]
            if any(before.get(name, xs) != xs for name, xs in report.get("binders", {}).items()):
                message = "it uses a `variable`, which would change the type of the declaration"
                errors += [Complaint(step.hole.start, message) for step in draft.steps]
            axioms = None if self._hides_its_proofs(start) else report.get("axioms")
            if draft.closes and axioms != []:
                what = ", ".join(sorted(set(axioms or ["axioms that Lean cannot list"])))
                errors.append(Complaint(start, what.replace("sorryAx", "a `sorry`"), True))
        return errors

    def _hides_its_proofs(self, start: int) -> bool:
        """A field's default and a `partial` body are kept apart, and `unsafe` is not checked."""
        end = self._reports[start]["title"][1]
        head = re.sub(r"(?s)/-.*?-/|--[^\n]*", "", self._text[start:end]) + " "
        return bool(re.search(r"(?<![\w.])(structure|class|partial|unsafe)\s", head))

    def _naming(self, theorem: Unfinished) -> Iterator[Edit]:
        """Lean discards an `example`, and with it what it rests on."""
        start = self._reports[theorem.start]["title"][0]
        if re.compile(r"example(?![\w'!?.])").match(self._text, start):
            yield Edit(start, start + len("example"), f"def certgen_example{start} ")

    def errors(self, drafts: Sequence[Draft]) -> list[Complaint]:
        return self._errors(self.edits(drafts))

    def library_files(self, drafts: Sequence[Draft]) -> dict[str, str]:
        files = {**self._sources, **dict(_saved(drafts))}
        for path in _SAVED.findall(self._text):  # for an output in another place
            if found := nearest(self._places.source_folder, path):
                files[f"{FOUND}/{found.name}"] = saved_text(found)
        return files

    def install(self, files: Mapping[str, str], output: str) -> str:
        self.library.write(files)
        home = self.library.folder.parent
        if self._project.requires_library or self._project.provider == home:
            return "run `lake build`"
        lakefile = nearest(home, *LAKE_FILES)
        sources = home.relative_to(lakefile.parent).as_posix() if lakefile else "."
        quoted = json.dumps(sources, ensure_ascii=False)
        if lakefile and lakefile.suffix == ".lean":
            lines = [f"lean_lib {ROOT} where", f"  srcDir := {quoted}"]
        else:
            lines = ["[[lean_lib]]", f'name = "{ROOT}"', f"srcDir = {quoted}"]
        where = lakefile or "the lakefile.toml of your project"
        return "\n  ".join([f"add this to {where}, once, and run `lake build`:", *lines])


def _located(part: Any, locate: _Locate) -> Any:
    """With a position in the place of each line and column."""
    if isinstance(part, list):
        return [_located(one, locate) for one in part]
    if not isinstance(part, dict):
        return part
    if "column" in part:
        return locate(part)
    return {key: one if key == "goals" else _located(one, locate) for key, one in part.items()}


def _hole(report: _Report) -> Hole:
    requests = dict.fromkeys(json.dumps(goal) for goal in report["goals"])
    start, end = report["span"]
    return Hole(start, end, tuple((one,) for one in requests), report["term"])


def _path(text: str) -> str:
    return f"{FOUND}/{digest(text)}.proof"


def _saved(drafts: Sequence[Draft]) -> Iterator[tuple[str, str]]:
    return ((_path(text), text) for one in drafts for step in one.steps for text in step.texts)
