"""What certgen says about one identity, and the forms in which it can say it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal, cast

from certgen.emit.names import file_stem, module_name
from certgen.kernel.affine import facts_from
from certgen.kernel.certificate import Theorem, check_certificate
from certgen.kernel.limits import Rejected, large_data
from certgen.kernel.statement import Expr, Statement
from certgen.runtime.errors import CertgenError

if TYPE_CHECKING:
    from certgen.prover.settle import Verdict

Status = Literal["proved", "refuted", "undefined", "error", "unknown"]


@dataclass(frozen=True, repr=False)
class Result:
    """The verdict on one identity. It is true as a condition only if the identity is proved."""

    name: str
    status: Status
    statement: Statement | None = None  # None if it could not be read
    reason: str = ""
    hypotheses: tuple[str, ...] = ()
    witness: Mapping[str, Fraction] = field(default_factory=dict)
    values: tuple[Fraction, Fraction] | None = None  # of the two sides at the witness
    repair: Result | None = None  # a proved statement close to one that fails
    certificate: str | None = None  # the JSON text that the kernel accepted
    recurrence: tuple[Expr, ...] = ()  # the coefficients of S(n), S(n+1), ... in the main induction
    wz_certificate: Expr | None = None
    argument: tuple[tuple[str, str], ...] = ()  # the gist of the proof, as labelled lines
    files: Mapping[str, str] = field(default_factory=dict)  # relative to the output folder
    notes: tuple[str, ...] = ()

    @classmethod
    def from_verdict(cls, verdict: Verdict, name: str = "") -> Result:
        theorem = verdict.theorem
        if verdict.certificate is not None:
            return cls.from_theorem(
                theorem or check_certificate(verdict.certificate), verdict.certificate, name
            )
        return cls(
            name,
            cast(Status, verdict.status),
            verdict.statement,
            verdict.reason,
            witness=dict(verdict.witness),
            values=verdict.values,
            repair=cls.from_verdict(verdict.repair, name) if verdict.repair else None,
        )

    @classmethod
    def from_theorem(cls, theorem: Theorem, certificate: str, name: str = "") -> Result:
        meaning, name = theorem.meaning, name or theorem.name
        is_vacuous = facts_from(meaning.facts + meaning.conditions).are_absurd()
        note = "its conditions admit no point, so it claims nothing" if is_vacuous else ""
        hypotheses = tuple(meaning.hypotheses())
        return cls(name, "proved", theorem.statement, note, hypotheses, certificate=certificate)

    @property
    def naturals(self) -> tuple[str, ...]:
        """The free variables that were read as natural numbers."""
        whole = self.statement.variables()[0] if self.statement else ()
        return tuple(name for name in whole if name not in self.integers)

    @property
    def integers(self) -> tuple[str, ...]:
        """The free variables that range over all the integers."""
        return self.statement.declared("integer") if self.statement else ()

    @property
    def reals(self) -> tuple[str, ...]:
        """The parameters that range over the real numbers."""
        return self.statement.declared("real") if self.statement else ()

    @property
    def parameters(self) -> tuple[str, ...]:
        """The free variables that range over a field of characteristic zero."""
        return self.statement.variables()[1] if self.statement else ()

    @large_data()
    def save(self, directory: str | os.PathLike[str] = "certgen_out") -> Result:
        """Adds this result to an output folder, and returns it with its `files`."""
        from certgen.results.output import Output
        from certgen.results.worker import written_up

        result, renderings = self, dict[str, str]()
        if self.status == "proved":
            result, renderings = written_up(self, self._theorem(), render=True)
        output = Output(directory)
        try:
            saved = output.save(result, renderings)
        finally:
            output.close()
        if saved.status != self.status or output.problems:
            raise CertgenError("; ".join(output.problems or [saved.reason]))
        return saved

    @large_data()
    def to_coq(self) -> str:
        """The theorem and its proof, as a file of the Coq project that `save` writes."""
        from certgen.emit import coq

        return coq.theorem_file(self._theorem(), module_name(self.name))

    @large_data()
    def to_lean(self) -> str:
        """The theorem and its proof, as a file of the Lake project that `save` writes."""
        from certgen.emit import lean_replay as lean

        return lean.theorem_file(self._theorem(), module_name(self.name))

    @large_data()
    def to_latex(self) -> str:
        """The theorem and its proof in words, as a document for pdflatex."""
        from certgen.emit import appendix

        theorem, file = self._theorem(), f"{file_stem(self.name)}.json"
        return appendix.document([appendix.section(theorem, file, self.certificate or "")])

    @large_data()
    def to_sympy(self, part: Expr | Statement | None = None) -> Any:
        """The statement, or a `part` such as the WZ certificate, in the symbols of the input."""
        from certgen.syntax.sympy import symbols_of, to_sympy

        if self.statement is None:
            raise CertgenError(f"{self.name} has no statement: {self.reason}")
        whole = to_sympy(self.statement)
        return whole if part is None else to_sympy(part, symbols_of(whole))

    @large_data()
    def to_json(self) -> dict[str, object]:
        """The object that `certgen prove --json` prints."""
        from certgen.results.report import json_record

        return json_record(self)

    def __bool__(self) -> bool:
        return self.status == "proved"

    @large_data()
    def __str__(self) -> str:
        from certgen.results.report import text_report

        return text_report(self)

    def __repr__(self) -> str:
        return f"<Result {self.name} {self.status}: {self.statement or self.reason}>"

    @large_data()
    def _repr_latex_(self) -> str | None:
        from certgen.results.report import latex_report

        return latex_report(self) if self.statement else None

    def _theorem(self) -> Theorem:
        if self.status != "proved" or self.certificate is None:
            raise CertgenError(f"{self.name} has no proof: its status is {self.status}")
        try:
            return check_certificate(self.certificate)
        except Rejected as error:
            raise CertgenError(f"the certificate of {self.name} is not valid: {error}") from None


def noting(result: Result, note: str) -> Result:
    return replace(result, notes=(*result.notes, note))
