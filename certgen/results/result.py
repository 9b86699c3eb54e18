"""What certgen says about one identity, and the forms in which it can say it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal, cast

from certgen.emit.names import module_name
from certgen.kernel.affine import facts_from
from certgen.kernel.certificate import Theorem
from certgen.kernel.limits import Rejected, large_data
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem, check_any
from certgen.kernel.statement import Expr, Statement
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.limited import Limits
from certgen.runtime.origin import Origin

if TYPE_CHECKING:
    from certgen.evaluation.reals import Shown
    from certgen.prover.settle import Verdict
    from certgen.results.output import Output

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
    values: tuple[Shown, Shown] | None = None  # of the two sides at the witness
    repair: Result | None = None  # a proved statement close to one that fails
    certificate: str | None = None  # the JSON text that the kernel accepted
    recurrence: tuple[Expr, ...] = ()  # the coefficients of S(n), S(n+1), ... in the main induction
    wz_certificate: Expr | None = None
    argument: tuple[tuple[str, str], ...] = ()  # the gist of the proof, as labelled lines
    files: Mapping[str, str] = field(default_factory=dict)  # relative to the output folder
    notes: tuple[str, ...] = ()
    origin: Origin | None = None  # its file, line and label, if it is from a document

    @classmethod
    def from_verdict(cls, verdict: Verdict, name: str = "") -> Result:
        theorem = verdict.theorem
        if verdict.certificate is not None:
            theorem = theorem or check_any(verdict.certificate)
            return replace(
                cls.from_theorem(theorem, verdict.certificate, name), notes=verdict.notes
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
    def from_theorem(cls, theorem: AnyTheorem, certificate: str, name: str = "") -> Result:
        name, is_vacuous = name or theorem.name, False
        if not isinstance(theorem, SeriesTheorem):
            is_vacuous = facts_from(theorem.meaning.facts + theorem.meaning.conditions).are_absurd()
        note = "its conditions admit no point, so it claims nothing" if is_vacuous else ""
        hypotheses = tuple(theorem.hypotheses())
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
        from certgen.checkers.certificates import Rendering, rendering
        from certgen.emit.layout import USUAL_KINDS
        from certgen.emit.subject import Subject
        from certgen.results.output import Output

        result, done = self, Rendering()
        if self.status == "proved":
            subject = Subject(self.name, self._theorem(), (self.certificate or "").encode())
            done = rendering(subject, USUAL_KINDS)
        for kind, why in done.failures.items():
            result = noting(result, f"no {kind} text was written: {why}")
        with Output(directory, Limits()) as output:
            saved = saved_in(output, result, done.texts)
        saved = noting(saved, *output.remarks)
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
        """The theorem in Mathlib's words, as a file of the Lake project that `save` writes."""
        from certgen.emit import lean

        return lean.theorem_file(self._finite_theorem("Lean"), module_name(self.name))

    @large_data()
    def to_latex(self) -> str:
        """The theorem and its proof in words, as a document for pdflatex."""
        from certgen.emit import appendix
        from certgen.emit.layout import THEOREM_FILES, section_kind
        from certgen.emit.subject import Subject

        subject = Subject(self.name, self._theorem(), (self.certificate or "").encode())
        return appendix.document([THEOREM_FILES[section_kind("tex")].text(subject) or ""])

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

    def _finite_theorem(self, prover: str) -> Theorem:
        if isinstance(theorem := self._theorem(), SeriesTheorem):
            raise CertgenError(f"certgen does not write a theorem about series in {prover}")
        return theorem

    def _theorem(self) -> AnyTheorem:
        if self.status != "proved" or self.certificate is None:
            raise CertgenError(f"{self.name} has no proof: its status is {self.status}")
        try:
            return check_any(self.certificate)
        except Rejected as error:
            raise CertgenError(f"the certificate of {self.name} is not valid: {error}") from None


def noting(result: Result, *notes: str) -> Result:
    return replace(result, notes=(*result.notes, *notes))


def saved_in(output: Output, result: Result, texts: Mapping[str, str]) -> Result:
    """The result with its files. It stays proved only if its certificate is on disk."""
    name, repair = result.name, result.repair
    if result.status == "error":
        return result  # a slip of the keyboard should not cost an earlier proof
    try:
        if result.status == "proved":
            return replace(result, files=output.add(name, result.certificate or "", texts))
        undecided = str(result.statement) if result.status == "unknown" else None
        result = noting(result, *output.withdraw(name, unless_it_proves=undecided))
        if repair is None:
            return result
        files = {"certificate": output.add_repair(name, repair.certificate or "")}
        return replace(result, repair=replace(repair, files=files))
    except (CertgenError, OSError) as error:
        if result.status != "proved":
            output.problems.append(describe(error))
            return result
        reason = f"the certificate was not saved: {describe(error)}"
        return Result(name, "error", result.statement, reason)
