"""What `fill` says about a file and about each of its unfinished theorems."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from certgen.kernel.limits import large_data
from certgen.kernel.statement import Statement


@dataclass(frozen=True, repr=False)
class Outcome:
    """The statuses "proved" and "refuted" mean that the prover has confirmed it."""

    name: str
    line: int
    status: str  # "proved", "refuted", "unknown" or "error"
    reason: str = ""
    statement: Statement | None = None  # in certgen's language, if it can be said there
    hypotheses: tuple[str, ...] = ()  # the theorem's own, as written
    witness: Mapping[str, Fraction] = field(default_factory=dict)
    values: tuple[Fraction, Fraction] | None = None  # of the two sides at the witness
    causes: tuple[str, ...] = ()  # where the prover's arithmetic is not a textbook's
    certificates: tuple[str, ...] = ()  # one for each equation
    proof: str = ""  # what was written into the file
    compiled: bool = False

    @large_data()
    def __repr__(self) -> str:
        return f"<Outcome {self.name} {self.status}: {self.reason or self.statement}>"

    @large_data()
    def to_json(self) -> dict[str, object]:
        witness = {name: str(value) for name, value in self.witness.items()}
        values = self.values and {"left": str(self.values[0]), "right": str(self.values[1])}
        return {
            "name": self.name,
            "status": self.status,
            "statement": None if self.statement is None else str(self.statement),
            "hypotheses": list(self.hypotheses),
            "witness": witness if self.status == "refuted" else None,
            "reason": self.reason,
            "files": {},
            "line": self.line,
            "values": values,
            "causes": list(self.causes),
            "compiled": self.compiled,
        }


@dataclass(frozen=True)
class Filled:
    prover: str  # "coq" or "lean"
    content: bytes = field(repr=False)  # the whole file, in the encoding that it came in
    outcomes: tuple[Outcome, ...]
    _library: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def text(self) -> str:
        from certgen.syntax.decoding import decode

        return decode(self.content)

    def library(self) -> dict[str, str]:
        """The files that the new proofs import, by relative path. Coq's are in compiling order."""
        return dict(self._library)
