"""Chooses what to write for each theorem, and keeps only what the prover accepts."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace

from certgen.fill.outcome import Outcome
from certgen.fill.settling import Settled, Settler
from certgen.fill.source import line_number
from certgen.fill.unfinished import Complaint, Draft, Hole, ProverFile, Step, Unfinished, written
from certgen.runtime.errors import NoAnswer


class Drafter:
    """A half-done proof has its holes filled. If that does not finish it, the theorem is settled
    as a whole, and failing that the holes that can be filled still are."""

    def __init__(self, file: ProverFile, text: str, settler: Settler, prover: str) -> None:
        self._file, self._text, self._settler, self._prover = file, text, settler, prover.title()
        self.theorems = file.read(text)
        self._rejected: dict[Hole, str] = {}
        self._unfounded: dict[Hole, str] = {}  # what a whole proof or refutation rests on
        self._left_open: set[Unfinished] = set()  # even with all its holes filled
        self._doubted: set[Unfinished] = set()  # for what it has been seen to rest on
        self._assumptions: list[Complaint] = []  # at the last compilation

    def search(self) -> None:
        self._settle((t, hole) for t in self.theorems if not t.error for hole in t.holes)
        self._settle((t, t.whole) for t in self.theorems if t.whole and self._needs_whole(t))

    def confirmed(self) -> list[Draft]:
        """The drafts, once the file compiles with all of them."""
        accepted = None
        while True:
            self.search()
            drafts = [draft for t in self.theorems if (draft := self._draft(t)).steps]
            if drafts == accepted:
                return drafts
            complaints, accepted = self._complaints(drafts), None
            if not complaints:
                accepted = drafts
                for draft in drafts:
                    self._doubt(draft)
                continue
            blamed = [self._blame(draft, complaints) for draft in drafts]
            if not any(blamed):
                self._find_culprit(drafts, complaints[0].message)

    def _doubt(self, draft: Draft) -> None:
        if assumed := self._assumed(draft.theorem):
            self._doubted.add(draft.theorem)
            if not draft.keeps_script:
                self._unfounded[draft.steps[0].hole] = assumed[0]

    def verdicts(self, hole: Hole) -> list[Settled]:
        return list(map(self._settler.verdict, hole.goals))

    def outcome(self, theorem: Unfinished) -> Outcome:
        """Call it after `confirmed`."""
        draft = self._draft(theorem)
        is_whole = draft.steps and draft.steps[0].hole is theorem.whole
        if is_whole or (draft.closes and not self._assumed(theorem)):
            found = [one.outcome for step in draft.steps for one in self.verdicts(step.hole)]
            certificates = dict.fromkeys(text for one in found for text in one.certificates)
            outcome = replace(found[0], compiled=True, certificates=tuple(certificates))
            if theorem.whole and not is_whole:
                outcome = self._settler.restated(outcome, theorem.whole.goals[0])
        else:
            outcome = self._unsettled(theorem)
        return replace(outcome, name=theorem.name, line=theorem.line)

    def _settle(self, holes: Iterable[tuple[Unfinished, Hole]]) -> None:
        self._settler.settle((t.name, goal) for t, hole in holes for goal in hole.goals)

    def _step(self, hole: Hole) -> Step | None:
        found = self.verdicts(hole)
        statuses = [one.outcome.status for one in found]
        is_barred = hole in self._rejected or hole in self._unfounded
        if is_barred or not (set(statuses) == {"proved"} or statuses == ["refuted"]):
            return None
        return Step(hole, tuple(dict.fromkeys(one.text for one in found)), "refuted" in statuses)

    def _holes_do(self, theorem: Unfinished) -> bool:
        steps = list(map(self._step, theorem.holes))
        may = bool(steps) and not theorem.error and theorem not in self._left_open
        return may and all(step and not step.refutes for step in steps)

    def _needs_whole(self, theorem: Unfinished) -> bool:
        return theorem in self._doubted or not self._holes_do(theorem)

    def _assumed(self, theorem: Unfinished) -> list[str]:
        return [one.message for one in self._assumptions if one.position == theorem.start]

    def _draft(self, theorem: Unfinished) -> Draft:
        closes = self._holes_do(theorem)
        if self._needs_whole(theorem) and theorem.whole and (whole := self._step(theorem.whole)):
            return Draft(theorem, (whole,), not whole.refutes)
        holes = () if theorem.error else theorem.holes
        return Draft(theorem, tuple(filter(None, map(self._step, holes))), closes)

    def _complaints(self, drafts: Sequence[Draft]) -> list[Complaint]:
        """About the audited copy, or else about the very text that would be written."""
        try:
            found = self._file.complaints(drafts) if drafts else []
            self._assumptions = [one for one in found if one.is_assumption]
            errors = self._new([one for one in found if not one.is_assumption], drafts)
            if errors or not (proofs := written(drafts)):
                return errors
            # Each draft has compiled, so the place of such an error is not that of its cause.
            return [Complaint(-1, x.message) for x in self._new(self._file.errors(proofs), proofs)]
        except NoAnswer as error:
            return [Complaint(-1, str(error))]

    def _new(self, errors: Sequence[Complaint], drafts: Sequence[Draft]) -> list[Complaint]:
        """But for those about theorems that were in error, and are left as they were."""
        drafted = {draft.theorem for draft in drafts}
        broken = [t for t in self.theorems if t.error and t not in drafted]
        return [one for one in errors if not any(_holds(t, one) for t in broken)]

    def _blame(self, draft: Draft, complaints: Sequence[Complaint]) -> bool:
        own = [one for one in complaints if _holds(draft.theorem, one)]
        holes = [step.hole for step in draft.steps]
        at_fault = {hole: one.message for one in own[::-1] for hole in holes if _holds(hole, one)}
        if at_fault:
            self._rejected |= at_fault
        elif own and draft.keeps_script:
            self._left_open.add(draft.theorem)
        elif own:
            self._rejected |= dict.fromkeys(holes, own[0].message)
        return bool(own)

    def _find_culprit(self, drafts: Sequence[Draft], message: str) -> None:
        """The first draft with which something else in the file fails, or a limit is met."""
        counts = range(1, len(drafts))
        first = bisect_left(counts, True, key=lambda n: bool(self._complaints(drafts[:n])))
        self._rejected |= dict.fromkeys((step.hole for step in drafts[first].steps), message)

    def _unsettled(self, theorem: Unfinished) -> Outcome:
        if theorem.error:
            return Outcome("", 0, "error", theorem.error)
        reasons = [
            f"the goal at line {line_number(self._text, hole.start)}: {self._reason(hole)}"
            for hole in theorem.holes
        ]
        if theorem in self._left_open:
            reasons.append("the proof has other goals open")
        reasons += [f"the proof rests on {what}" for what in self._assumed(theorem)]
        if not theorem.whole:
            return Outcome("", 0, "unknown", "; ".join(reasons))
        found = self.verdicts(theorem.whole)[0].outcome
        reason = "; ".join([self._reason(theorem.whole), *reasons])
        return Outcome("", 0, "unknown", reason, found.statement, found.hypotheses)

    def _reason(self, hole: Hole) -> str:
        found = [one.outcome for one in self.verdicts(hole)]
        open_ = next((one for one in found if one.status != "proved"), None)
        what = "counterexample" if open_ else "proof"
        if hole in self._unfounded:
            return f"the {what} rests on {self._unfounded[hole]}"
        if hole in self._rejected:
            return (
                f"{self._prover} did not accept the {what} that was found: {self._rejected[hole]}"
            )
        if open_ and open_.status == "refuted" and len(found) > 1:
            return f"one case seems to be {open_.reason}"
        return open_.reason if open_ else "filled"


def _holds(span: Unfinished | Hole, complaint: Complaint) -> bool:
    return span.start <= complaint.position <= span.end
