"""What a prover reports of a file's open proofs, and what `fill` asks of each prover."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, Protocol

from certgen.fill.source import Edit
from certgen.runtime.errors import CertgenError

if TYPE_CHECKING:
    from certgen.fill.library import Library

# The tactic's requests for one goal, as JSON. The first that is proved serves. Only the last has
# every hypothesis, so only it can refute.
Readings = tuple[str, ...]


class Unloadable(CertgenError):
    """The prover rejects the file, at `position` if that is known."""

    def __init__(self, message: str, position: int = -1) -> None:
        super().__init__(message)
        self.position = position


@dataclass(frozen=True, eq=False)
class Hole:
    """Text that a proof can replace. After `<;>` or `all:` it has several goals."""

    start: int
    end: int
    goals: tuple[Readings, ...]
    is_term: bool = False


@dataclass(frozen=True, eq=False)
class Unfinished:
    """`whole` is all of the proof, and `holes` are those of a half-done one."""

    name: str
    line: int
    start: int
    end: int
    whole: Hole | None
    holes: tuple[Hole, ...] = ()
    error: str = ""  # what the prover says of it as it stands
    modules: tuple[str, ...] = ()  # those around it that are no part of its name


class Step(NamedTuple):
    """For each goal of the hole, the text that proves it or else refutes it."""

    hole: Hole
    texts: tuple[str, ...]
    refutes: bool = False


class Draft(NamedTuple):
    theorem: Unfinished
    steps: tuple[Step, ...]
    closes: bool  # whether no goal should be left

    @property
    def keeps_script(self) -> bool:
        """Whether it finishes a proof of the user's, which may rest on anything."""
        return self.closes and self.steps[0].hole is not self.theorem.whole

    @property
    def refutes(self) -> bool:
        """The theorem itself, and not a step of its proof."""
        return any(step.refutes and step.hole is self.theorem.whole for step in self.steps)


def written(drafts: Sequence[Draft]) -> list[Draft]:
    """A refutation is compiled, but is not left in the file."""
    return [
        draft._replace(steps=steps)
        for draft in drafts
        if (steps := tuple(step for step in draft.steps if not step.refutes))
    ]


class Complaint(NamedTuple):
    position: int  # in the text without the drafts
    message: str
    is_assumption: bool = False  # the theorem compiles, but rests on something that is not proved


class ProverFile(Protocol):
    """A file's surroundings, in which the prover compiles versions of its text."""

    library: Library

    def read(self, text: str) -> list[Unfinished]:
        """Raises Unloadable. The other methods are about the text that was read last."""

    def answered(self, name: str, value: object) -> Edit | None:
        """Gives a value to a definition that is left open."""

    def edits(self, drafts: Sequence[Draft]) -> list[Edit]:
        """With the import."""

    def complaints(self, drafts: Sequence[Draft]) -> list[Complaint]:
        """Compiles a copy that audits each proof and refutation. Raises NoAnswer at a limit."""

    def errors(self, drafts: Sequence[Draft]) -> list[Complaint]:
        """Compiles the edited text, with nothing added. Raises NoAnswer at a limit."""

    def library_files(self, drafts: Sequence[Draft]) -> Mapping[str, str]:
        """All that the edited text needs of the library, by path from the folder above it."""

    def install(self, files: Mapping[str, str], output: str) -> str:
        """Writes those files, and says how to compile `output`, which is a word for the shell."""
