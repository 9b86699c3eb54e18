"""What the file of a theorem about series states, and the lemmas that lead to it."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from certgen.emit.claims import Claim, index_names
from certgen.emit.coq.contents import Contents
from certgen.emit.coq.layout import SUM
from certgen.emit.coq.sequences import Defined, for_audit
from certgen.emit.coq.series.conditions import Assertion, Assumptions, applied
from certgen.emit.coq.series.formulas import NEEDED_NAMES, SeriesPrinter, SeriesWording, scope_of
from certgen.emit.coq.series.places import Region, convergent_in, series_in, step_name
from certgen.emit.coq.series.scripts import SeriesScript
from certgen.emit.coq.series.steps import StepScript
from certgen.emit.coq.statement import Printer
from certgen.kernel.limits import Unsupported
from certgen.kernel.series.derivation import Passage, SeriesTheorem, stated_conditions
from certgen.kernel.series.formulas import as_formula, changed, is_series
from certgen.kernel.series.passages import Premise
from certgen.kernel.statement import Expr, Statement, nodes
from certgen.kernel.terms import integer


class StepLemma(NamedTuple):
    rule: str
    name: str
    binders: str
    statement: str
    script: str


class SeriesContents:
    """Raises Unsupported, with the reason, if the theorem cannot be stated and proved in Coq."""

    has_reals = True

    def __init__(self, theorem: SeriesTheorem, module: str) -> None:
        self.theorem, self.module = theorem, module
        self.wording, taken = (
            SeriesWording(theorem.statement.definitions()),
            {module, *NEEDED_NAMES},
        )
        self.defined = {f: Defined.named(f, d, taken) for f, d in self.wording.defined.items()}
        names = {f: d.name for f, d in self.defined.items()}
        needed = frozenset(taken - ({module} - NEEDED_NAMES))
        self.printer = SeriesPrinter(taken=needed, sequences=names)
        self.identities: dict[str, Contents] = {}
        self._modules: dict[Statement, str] = {}
        self._lemmas: dict[tuple[str, str], str] = {}
        self._conditions = (*stated_conditions(theorem.statement), *theorem.assumed())
        self._region = cache(self._everywhere(self.printer).under)
        self.statement(self.printer)
        self.steps = [self._lemma(*each) for each in enumerate(theorem.steps)]
        self.script = self._script()
        used = set(
            re.findall(r"side'\d+", " ".join([self.script, *[s.script for s in self.steps]]))
        )
        self.side_conditions = [(name, *key) for key, name in self._lemmas.items() if name in used]

    def _everywhere(self, printer: Printer) -> Region:
        return Region(self.wording, Assumptions(printer, self._lemmas), scope_of((), ()))

    def _identity(self, step: Passage) -> tuple[str, Claim]:
        assert step.finite
        name = self._modules.setdefault(step.finite.statement, f"finite'{len(self._modules)}")
        if name not in self.identities:
            self.identities[name] = Contents(step.finite, "identity")
        return f"{name}.identity", self.identities[name].claims["identity"]

    def _lemma(self, position: int, step: Passage) -> StepLemma:
        conclusion = step.conclusion
        region = self._region(conclusion.conditions)
        parts = [f"converges {region.summand(series)}" for series in convergent_in(conclusion)]
        parts.append(region.relation(conclusion.left, conclusion.right, conclusion.index))
        script = StepScript(step, self._region, self._identity).text()
        return StepLemma(
            step.rule, step_name(position), region.binders(), " /\\ ".join(parts), script
        )

    def _alone(self) -> int | None:
        """The side that is a series, if the other has none."""
        last = self.theorem.steps[-1].conclusion
        sides = last.left, last.right
        return next(
            (i for i in (0, 1) if is_series(sides[i]) and not series_in(sides[1 - i])), None
        )

    def _script(self) -> str:
        region, script = self._region(self._conditions), SeriesScript(self._region)
        last = Premise(len(self.steps) - 1, self.theorem.steps[-1].conclusion, {})
        source, every = script.instance(last, region), convergent_in(last.conclusion)
        proof = script.relation(last, region)
        sums = [f"Sums.standard {script.convergence(series, [source])}" for series in every]
        script.lines += [f"intros {' '.join(region.names())}."] * bool(region.names())
        if (side := self._alone()) is not None:
            proof = applied(sums[0], applied("eq_sym", proof) if side else proof)
        elif every:
            script.lines.append(f"exists {', '.join(map(region.text, every))}.")
            for each in reversed(sums):
                proof = f"(conj ({each} eq_refl) {proof})"
        script.lines.append(f"exact {proof}.")
        return script.text()

    def statement(self, printer: Printer) -> str:
        """With the standard library's `infinite_sum`, to be read in R_scope."""
        region, last = self._everywhere(printer).under(self._conditions), self.theorem.steps[-1]
        integers, reals = self.theorem.statement.variables()
        binders = region.printer.binder(integers, "Z") + region.printer.binder(reals, "R")
        premises = [_premise(assertion, region.printer) for _, _, assertion in region.hypotheses]
        sides = [last.conclusion.left, last.conclusion.right]
        every = series_in(*sides)
        values = {series: as_formula(f"s{i}'") for i, series in enumerate(every, 1)}
        plain = [changed(side, values.get) for side in sides]
        inside = nodes(*plain, *self._conditions, *[series.args[0] for series in every])
        if any(map(is_series, inside)):
            raise Unsupported("a series stands inside a sum, a condition or a function of integers")
        if (side := self._alone()) is not None:
            claim = f"{_infinite_sum(every[0], region)}\n{region.text(sides[1 - side])}"
        else:
            for value in values.values():
                region = region.declaring(value.name, is_real=True)
            parts = [f"{_infinite_sum(s, region)} {region.text(values[s])}" for s in every]
            sums = region.printer.binder(tuple(value.name for value in values.values()), "R")
            claim = f"exists{sums},\n" * bool(sums) + " /\\\n".join(
                [*parts, region.relation(plain[0], plain[1])]
            )
        return f"forall{binders},\n" * bool(binders) + " ->\n".join([*premises, claim])

    def audited(self) -> tuple[str, dict[str, str]]:
        """As Contents has it."""
        printer, binders, clauses = for_audit(self.defined, SeriesPrinter)
        return binders, clauses | {self.module: self.statement(printer)}


def _premise(assertion: Assertion, printer: Printer) -> str:
    if assertion.op != "regular":
        return assertion.text(printer)
    j, u = printer.fresh("j"), printer.taking(printer.fresh("j")).term(assertion.terms[0], SUM)
    return f"(forall {j} : {printer.constant('nat')}, {u} + {printer.constant('INR')} {j} <> 0)"


def _infinite_sum(series: Expr, region: Region) -> str:
    body, lo = region.wording.summand(series, region.scope)
    printer = region.printer
    k = printer.fresh(series.name)
    i = printer.taking(k).fresh("i")
    index = f"{printer.constant('Z.of_nat')} {i}"
    index = index if lo is integer(0) else f"({printer.term(lo, SUM)} + {index})%Z"
    inner = replace(printer.taking(k, i), bound=(k,)).indexed(index_names(series.args[0]))
    term = (
        f"fun {i} : {printer.constant('nat')} => let {k} := {index} in {inner.term(body.args[0])}"
    )
    return f"{printer.constant('infinite_sum')} ({term})"
