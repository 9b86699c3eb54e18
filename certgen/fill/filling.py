"""Has the prover read a file's open proofs, settles them, and has it compile the result."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from certgen.fill.drafting import Drafter
from certgen.fill.library import Places
from certgen.fill.outcome import Filled, Outcome
from certgen.fill.settling import Settler
from certgen.fill.source import Edit, Source, place_before
from certgen.fill.unfinished import ProverFile, Unfinished, Unloadable, written
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits

PROVERS = {".lean": "lean", ".v": "coq"}
_OPEN_PROOF = {"lean": r"\b(sorry|admit|stop)\b", "coq": r"\bAdmitted\b"}
# What the prover gets for the rest of the file, beyond the limits for its theorems.
_FILE_SECONDS, _FILE_MEGABYTES = 1800, 4096


@dataclass(frozen=True)
class Filling:
    """`theorems` go with the outcomes. A file that the prover cannot load has no `file`."""

    filled: Filled
    theorems: tuple[Unfinished, ...] = ()
    file: ProverFile | None = None
    interrupted: bool = False

    @property
    def is_loaded(self) -> bool:
        return len(self.theorems) == len(self.filled.outcomes)


def fill(content: bytes, prover: str, places: Places, limits: Limits, jobs: int) -> Filling:
    """Writes nothing of the user's. After Ctrl-C the proofs that were found are still compiled."""
    if prover not in PROVERS.values():
        raise CertgenError(f"the prover is 'coq' or 'lean', and not {prover!r}")
    source = Source(content)
    count = len(re.findall(_OPEN_PROOF[prover], source.text))
    if not count:
        return Filling(Filled(prover, content, ()))
    allowed = Limits(_FILE_SECONDS + count * limits.seconds, _FILE_MEGABYTES + limits.megabytes)
    try:
        with _opened(prover, source.text, places, allowed, jobs) as file:
            return _Run(file, prover, Settler(prover, limits, jobs)).with_answers(source)
    except (CertgenError, OSError) as error:
        name = places.source.name if places.source else "-"
        return Filling(Filled(prover, content, (Outcome(name, 0, "error", describe(error)),)))


@contextmanager
def _opened(
    prover: str, text: str, places: Places, limits: Limits, jobs: int
) -> Iterator[ProverFile]:
    from certgen.fill.coq.file import CoqFile
    from certgen.fill.lean.file import LeanFile

    with tempfile.TemporaryDirectory(prefix="certgen-fill-") as scratch:
        if prover == "lean":
            yield LeanFile(text, places, Path(scratch), limits)
        else:
            yield CoqFile(text, places, Path(scratch), limits, jobs)


@dataclass(frozen=True)
class _Run:
    file: ProverFile
    prover: str
    settler: Settler

    def with_answers(self, source: Source) -> Filling:
        """An open answer is written only if a theorem that asked for it is then proved."""
        first = Drafter(self.file, source.text, self.settler, self.prover)
        first.search()
        askers, edits = self._proposals(first)
        failures: dict[str, str] = {}
        while edits:
            try:
                filling = self._answered(source, edits, first)
            except Unloadable as error:
                at = place_before(edits.values(), error.position)
                nearest = min(edits, key=lambda name: abs(edits[name].start - at))
                failed = {nearest: str(error)}
            else:
                outcomes = filling.filled.outcomes
                failed = {
                    name: outcomes[askers[name][0]].reason
                    for name in edits
                    if all(outcomes[i].status != "proved" for i in askers[name])
                }
                if not failed:
                    return _explained(filling, askers, failures)
            for name, why in failed.items():
                failures[name] = f"`{name}` seems to be `{edits.pop(name).text}`, but {why}"
        if failures:
            first = Drafter(self.file, source.text, self.settler, self.prover)
        return _explained(self._filling(source, first), askers, failures)

    def _proposals(self, drafter: Drafter) -> tuple[dict[str, list[int]], dict[str, Edit]]:
        """An answer that was found under fewer hypotheses is likelier to serve every theorem."""
        askers, edits = dict[str, list[int]](), dict[str, Edit]()
        found = [
            (position, settled)
            for position, theorem in enumerate(drafter.theorems)
            for hole in filter(None, (theorem.whole, *theorem.holes))
            for settled in drafter.verdicts(hole)
        ]
        for position, settled in sorted(found, key=lambda one: len(one[1].outcome.hypotheses)):
            for name, value in settled.answers.items():
                askers.setdefault(name, []).append(position)
                if name not in edits and (edit := self.file.answered(name, value)):
                    edits[name] = edit
        return askers, edits

    def _answered(self, source: Source, edits: Mapping[str, Edit], first: Drafter) -> Filling:
        answered = Source(source.content(edits.values()))
        drafter = Drafter(self.file, answered.text, self.settler, self.prover)
        errors = [bool(theorem.error) for theorem in drafter.theorems]
        if errors != [bool(theorem.error) for theorem in first.theorems]:
            raise Unloadable("another proof in the file fails with it")

        def may_refute(position: int) -> bool:
            """Another answer might have made the theorem true."""
            whole = first.theorems[position].whole
            return bool(whole and first.verdicts(whole)[0].outcome.status == "refuted")

        return self._filling(answered, drafter, may_refute)

    def _filling(
        self, source: Source, drafter: Drafter, may_refute: Callable[[int], bool] = lambda _: True
    ) -> Filling:
        proofs = written(drafter.confirmed())
        edits, outcomes = self.file.edits(proofs) if proofs else [], []
        for position, theorem in enumerate(drafter.theorems):
            outcome = drafter.outcome(theorem)
            if outcome.status == "refuted" and not may_refute(position):
                reason = f"with the answer that was found, it is {outcome.reason}"
                outcome = Outcome(theorem.name, theorem.line, "unknown", reason, outcome.statement)
            outcomes.append(replace(outcome, proof=_proof(theorem, edits)))
        library = self.file.library_files(proofs)
        filled = Filled(self.prover, source.content(edits), tuple(outcomes), library)
        return Filling(filled, tuple(drafter.theorems), self.file, self.settler.interrupted)


def _proof(theorem: Unfinished, edits: list[Edit]) -> str:
    own = (edit.text.strip() for edit in edits if theorem.start < edit.start <= theorem.end)
    return "\n".join(filter(None, own))


def _explained(
    filling: Filling, askers: Mapping[str, list[int]], failures: Mapping[str, str]
) -> Filling:
    outcomes = list(filling.filled.outcomes)
    for name, reason in failures.items():
        for position in askers[name]:
            if outcomes[position].status == "unknown":
                outcomes[position] = replace(outcomes[position], reason=reason)
    return replace(filling, filled=replace(filling.filled, outcomes=tuple(outcomes)))


def prover_of(path: Path) -> str:
    if path.suffix.lower() not in PROVERS:
        raise CertgenError(f"{path}: the name must end in .lean or .v, or the prover must be given")
    return PROVERS[path.suffix.lower()]


def fill_theorems(
    source: str | bytes | os.PathLike[str],
    prover: str | None = None,
    *,
    jobs: int = 1,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> Filled:
    """Settles the unfinished theorems of a Lean or Coq file. Nothing is written.

    A `Path` is a file. A string or bytes is the text of a file in the working directory, and then
    `prover` is "lean" or "coq". The limits, in seconds and megabytes, apply to each goal.
    """
    path = None
    if isinstance(source, os.PathLike):
        path = Path(source)
        prover, source = prover or prover_of(path), path.read_bytes()
    if prover is None:
        raise CertgenError("text needs prover='lean' or prover='coq'; pass a file as a Path")
    if jobs < 1:
        raise CertgenError("jobs must be at least 1")
    content = source.encode() if isinstance(source, str) else source
    filling = fill(content, prover, Places(path), Limits(timeout, memory), jobs)
    if filling.interrupted:
        raise KeyboardInterrupt
    return filling.filled
