"""Coq prints the goals of a file's open proofs from a copy, and compiles what closes them."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from certgen.checkers import coq_tactic
from certgen.fill.coq.assumptions import assumed, audit, can_audit, stand_in
from certgen.fill.coq.build import ScratchBuild
from certgen.fill.coq.dependents import broken_dependent
from certgen.fill.coq.installing import CALLER, install
from certgen.fill.coq.project import project_of
from certgen.fill.coq.proofs import OpenProof, open_proofs
from certgen.fill.coq.sentences import as_comment, lasting_commands, sentences, without_comments
from certgen.fill.library import (
    FOUND,
    ROOT,
    Library,
    Places,
    digest,
    earlier_release,
    saved_text,
)
from certgen.fill.source import Edit, edited, indentation, line_before, line_number, place_before
from certgen.fill.unfinished import Complaint, Draft, Hole, Readings, Step, Unfinished, Unloadable
from certgen.goals.coq import found_file
from certgen.runtime.limited import Limits

_LABEL = "certgen_fill_place"
_WIDTH = 100


class CoqFile:
    def __init__(self, text: str, places: Places, scratch: Path, limits: Limits, jobs: int) -> None:
        self._text, self._places, self._project = text, places, project_of(places)
        self._proofs: dict[Unfinished, OpenProof] = {}
        self._with_default: set[OpenProof] = set()  # under `Set Default Proof Using`
        home = self._project.file.parent if self._project.file else places.output_folder
        own = Library(self._project.library or home / ROOT)
        self.library = Library(places.library.resolve() / ROOT) if places.library else own
        if self.library.path(f"{ROOT}/Support/Fill.v").exists():
            raise earlier_release(self.library.folder, "Admitted")
        if f"{ROOT}.Support.Fill" in self._required():
            raise earlier_release(f"{ROOT}.Support.Fill", "Admitted")
        self._build = ScratchBuild(self._project, places, scratch, limits, jobs)
        self._earlier = self._earlier_proofs([own, Library(places.source_folder / ROOT)])
        imports = [f"{one.command}." for one in sentences(text) if one.word in ("Require", "From")]
        tables = self._build.prepare(self.library, imports, self._earlier)
        self._modules = coq_tactic.requires(tables)
        sources = coq_tactic.library_sources(tables)
        self._sources = {f"{ROOT}/{path}": source for path, source in sources.items()}
        if (plugin := self.library.path(f"{ROOT}/{CALLER}")).is_file():
            self._sources[f"{ROOT}/{CALLER}"] = saved_text(plugin)
        self.library.check(self._sources)

    def _required(self) -> list[str]:
        lines = (one.rest for one in sentences(self._text) if one.word == "Require")
        return [word for line in lines for word in line.split()]

    def _earlier_proofs(self, others: Sequence[Library]) -> dict[str, str]:
        """Those that the file uses already."""
        names = dict.fromkeys(re.findall(rf"{ROOT}\.Found\.(\w+)", without_comments(self._text)))
        return {
            path: saved_text(library.path(path))
            for library in (*others, self.library)
            for name in names
            if library.path(path := f"{FOUND}/{name}.v").is_file()
        }

    def read(self, text: str) -> list[Unfinished]:
        self._text, proofs = text, list(open_proofs(text))
        if not proofs:
            return []
        probes = [edit for proof in proofs for edit in _probes(proof, text)]
        output, complaint = self._compiled([*self._requiring(self._modules), *probes])
        if complaint:
            _, before = self._compiled([])
            because = f"the file does not compile with {ROOT} loaded: {complaint.message}"
            raise Unloadable(before.message if before else because)
        goals: dict[str, dict[Readings, None]] = {}
        for label, printed in re.findall(rf"(?s){_LABEL} (\w+)(.*?)(?={_LABEL}|\Z)", output):
            if label.startswith("default") and "undefined" not in printed.partition("\n\n")[0]:
                self._with_default |= {one for one in proofs if label == f"default{one.start}"}
            if requests := tuple(map(json.dumps, coq_tactic.requests(printed))):
                goals.setdefault(label, {})[requests] = None
        self._proofs = {self._unfinished(proof, goals): proof for proof in proofs}
        return list(self._proofs)

    def _unfinished(self, proof: OpenProof, goals: dict[str, dict[Readings, None]]) -> Unfinished:
        def hole(kind: str, start: int, end: int) -> Hole:
            return Hole(start, end, tuple(goals.get(f"{kind}{start}", ())))

        start, closing = proof.statement.start, proof.closing
        holes = [hole("admit", *span) for span in proof.admits]
        holes += [hole("rest", closing.start, closing.start)] * bool(proof.script)
        whole = hole("whole", proof.start, closing.end)
        line = line_number(self._text, start)
        return Unfinished(
            proof.name or f"goal_{line}",
            line,
            start,
            closing.end,
            whole if proof.is_theorem and len(whole.goals) == 1 else None,
            tuple(one for one in holes if one.goals),
            modules=proof.modules,
        )

    def _compiled(self, edits: Sequence[Edit]) -> tuple[str, Complaint | None]:
        output, failure = self._build.compile(edited(self._text, edits))
        if failure is None:
            return output, None
        if failure.position < 0:
            return output, failure
        position = place_before(edits, failure.position)
        line = line_number(self._text, position)
        return output, Complaint(position, f"line {line}: {failure.message}")

    def answered(self, name: str, value: object) -> None:
        return None

    def edits(self, drafts: Sequence[Draft]) -> list[Edit]:
        return self._imports(drafts) + [edit for draft in drafts for edit in self._edits(draft)]

    def _imports(self, drafts: Sequence[Draft]) -> list[Edit]:
        found = [_module(text) for one in drafts for step in one.steps for text in step.texts]
        return self._requiring([*self._modules, *found])

    def _requiring(self, modules: Sequence[str]) -> list[Edit]:
        """Before the file's own imports, so that their names win."""
        present, lines = set(self._required()), list[str]()
        for module in dict.fromkeys(one for one in modules if one not in present):
            if lines and len(lines[-1]) + len(module) + 2 <= _WIDTH:
                lines[-1] += f" {module}"
            else:
                lines.append(f"Require {module}")
        first = sentences(self._text)[0]
        is_import = first.word in ("Require", "From") and not line_before(self._text, first.start)
        place = first.start if is_import else 0
        return [Edit(place, place, "".join(f"{line}.\n" for line in lines))]

    def _edits(self, draft: Draft) -> Iterator[Edit]:
        proof, whole = self._proofs[draft.theorem], draft.theorem.whole
        closing, last = proof.closing, ""
        if draft.closes:
            yield from self._opening(proof)
        for step in draft.steps:
            hole, line = step.hole, _tactic(step)
            if hole is whole and step.refutes:
                yield Edit(proof.start, proof.start, f" {line}.")
            elif hole is whole:
                last = f"{line}."
                yield from self._set_aside(proof)
            elif hole.start == closing.start:
                last = f"all: {line}." if len(hole.goals) > 1 else f"{line}."
            elif step.refutes:
                yield Edit(hole.start, hole.end, f"({line}; admit)")
            else:
                is_alone = any((x.start, x.end - 1) == (hole.start, hole.end) for x in proof.script)
                yield Edit(hole.start, hole.end, line if is_alone else f"({line})")
        margin, ending = line_before(self._text, closing.start), "Qed." if draft.closes else ""
        if last and (proof.opening or proof.script) and not margin.strip():
            last = f"  {last}\n{margin}"
        elif last:
            last += " "
        if draft.closes and not (proof.opening or proof.script):
            last = f"{self._proof_sentence(proof)}. {last}"
        yield Edit(closing.start, closing.end if draft.closes else closing.start, last + ending)

    def _proof_sentence(self, proof: OpenProof) -> str:
        """An admitted lemma takes all its section's variables, and what uses it counts on that."""
        chosen = "using" in proof.statement.attributes or (
            proof.opening and ("using" in proof.opening.rest.split() or proof in self._with_default)
        )
        return "Proof using All" if proof.has_section_variables and not chosen else "Proof"

    def _opening(self, proof: OpenProof) -> Iterator[Edit]:
        sentence = self._proof_sentence(proof)
        if sentence != "Proof" and proof.opening:
            yield Edit(proof.opening.start, proof.opening.start + len("Proof"), sentence)
        elif sentence != "Proof" and proof.script:
            yield Edit(proof.start, proof.start, f" {sentence}.")

    def _set_aside(self, proof: OpenProof) -> Iterator[Edit]:
        """A half-done script becomes a comment. Its commands that outlive a proof stay."""
        old = self._text[proof.start : proof.closing.start]
        if proof.script:
            start = proof.start + len(old) - len(old.lstrip())
            kept = [as_comment(old.strip()), *lasting_commands(old)]
            separator = "\n" + indentation(self._text, start)
            yield Edit(start, start + len(old.strip()), separator.join(kept))

    def complaints(self, drafts: Sequence[Draft]) -> list[Complaint]:
        failures = self._build.add(_saved(drafts))
        if rejected := [
            Complaint(step.hole.start, failures[_path(text)])
            for draft in drafts
            for step in draft.steps
            for text in step.texts
            if _path(text) in failures
        ]:
            return rejected
        audited = [self._proofs[one.theorem] for one in drafts if one.closes or one.refutes]
        kept = [one for one in drafts if one.refutes and can_audit(self._proofs[one.theorem])]
        refuted = [self._proofs[one.theorem] for one in kept]
        edits = self._imports(drafts)
        for draft in drafts:
            edits += self._keeping_refutation(draft) if draft in kept else self._edits(draft)
        _, complaint = self._compiled(edits + [edit for one in audited for edit in audit(one)])
        if complaint:
            return [complaint]
        return [
            Complaint(proof.statement.start, what, is_assumption=True)
            for proof in audited
            if (what := assumed(proof, self._build.folder, refuted))
        ]

    def _keeping_refutation(self, draft: Draft) -> Iterator[Edit]:
        proof, (step,) = self._proofs[draft.theorem], draft.steps
        yield Edit(0, 0, f"Axiom {stand_in(proof)} : forall P : Prop, P.\n")
        yield from self._opening(proof)
        yield from self._set_aside(proof)
        opening = "" if proof.opening or proof.script else f"{self._proof_sentence(proof)}. "
        keep = f"Saved.keep_refutation {_module(step.texts[0])}.proof"
        script = f"{opening}{_tactic(step)}. {keep}. exact ({stand_in(proof)} _). Qed."
        yield Edit(proof.closing.start, proof.closing.end, script)

    def errors(self, drafts: Sequence[Draft]) -> list[Complaint]:
        _, complaint = self._compiled(self.edits(drafts))
        return [complaint] if complaint else []

    def _check_dependents(self, drafts: Sequence[Draft]) -> None:
        """Coq hands a library's hints and notations on to whatever requires its user."""
        source, output = self._places.source, self._places.output
        is_in_place = source and output and source.resolve() == output.resolve()
        if not (source and is_in_place and drafts) or set(self._modules) <= set(self._required()):
            return
        path, filled = self._places.source_folder / source.name, self.edits(drafts)
        failure = self._build.failure
        if why := broken_dependent(self._project, path, edited(self._text, filled), failure):
            raise Unloadable(
                f"nothing was written, as a file that requires this one would stop compiling with"
                f" {ROOT} loaded: {why}"
            )

    def library_files(self, drafts: Sequence[Draft]) -> dict[str, str]:
        self._check_dependents(drafts)
        return {**self._sources, **self._earlier, **_saved(drafts)}

    def install(self, files: Mapping[str, str], output: str) -> str:
        return install(self.library, files, self._project, self._build.coq, output)


def _probes(proof: OpenProof, text: str) -> Iterator[Edit]:
    """They print each goal after a label, which has the position of its hole."""

    def probe(label: str) -> str:
        describe = f"{ROOT}.Support.Saved.describe"
        return f'lazymatch goal with |- _ => idtac "{_LABEL} {label}"; {describe} end'

    start, end = proof.start, proof.closing.start
    default = f'all: idtac "{_LABEL} default{start}". Test Default Proof Using.'
    yield Edit(start, start, f" {default} all: {probe(f'whole{start}')}.")
    for first, last in proof.admits:
        yield Edit(first, last, f"({probe(f'admit{first}')}; {text[first:last]})")
    if proof.script:
        yield Edit(end, end, f"all: {probe(f'rest{end}')}. ")


def _tactic(step: Step) -> str:
    name = "refuted_by" if step.refutes else "by_lemma"
    lines = [f"Saved.{name} {_module(text)}.proof" for text in step.texts]
    return lines[0] if len(lines) == 1 else f"first [ {' | '.join(lines)} ]"


def _module(text: str) -> str:
    return f"{ROOT}.Found.P{digest(text)}"


def _path(text: str) -> str:
    return _module(text).replace(".", "/") + ".v"


def _saved(drafts: Sequence[Draft]) -> dict[str, str]:
    return {_path(x): found_file(x) for one in drafts for step in one.steps for x in step.texts}
