"""Takes steps of a proof about series. The kernel checks each as it is taken."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from certgen.expr.rewriting import unused_name
from certgen.expr.trees import affine, free_names, variable, walk
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.series.derivation import Passage, check_passage
from certgen.kernel.series.domain import Advice, Domain
from certgen.kernel.series.formulas import apply, as_formula, changed, is_series, put, series_of
from certgen.kernel.series.passages import Part, Premise, Sides, difference_sides
from certgen.kernel.statement import DECLARATIONS, Expr, Statement
from certgen.prover.series.hints import hint_for
from certgen.prover.series.table import TABLE
from certgen.prover.settle import proof_fields
from certgen.prover.writer import expr_data
from certgen.runtime.errors import Stuck

Multiples = Sequence[tuple[Expr, Premise]]


@dataclass
class Ledger:
    """All the steps that were taken, with what the certificate says of each beyond its fields."""

    steps: list[tuple[Passage, dict[str, Any]]] = field(default_factory=list)
    remembered: dict[Any, Any] = field(default_factory=dict)
    lacking: list[Expr] = field(default_factory=list)  # conditions that stopped a method

    def data(self, last: Premise) -> list[dict[str, Any]]:
        """The steps that `last` rests on."""
        used = {last.position}
        for position in range(last.position, -1, -1):
            if position in used:
                fields = self.steps[position][0].fields
                used |= {premise.position for premise in premises_in([*fields.values()])}
        places = {old: new for new, old in enumerate(sorted(used))}
        written = []
        for step, advice in (self.steps[position] for position in places):
            fields = {"conditions": step.conditions, **step.fields}
            data = {name: _encoded(value, places) for name, value in fields.items()}
            written.append({"rule": step.rule, **data, **advice})
        return written


def premises_in(value: Any) -> Iterator[Premise]:
    if isinstance(value, Premise):
        yield value
    elif isinstance(value, Part):
        yield from premises_in(value.convergence)
    elif isinstance(value, list | tuple):
        for item in value:
            yield from premises_in(item)


def _encoded(value: Any, places: dict[int, int]) -> Any:
    if isinstance(value, Expr):
        return expr_data(value)
    if isinstance(value, Premise):
        return [places[value.position], {name: expr_data(e) for name, e in value.values.items()}]
    if isinstance(value, Part):
        value = [value.coefficient, value.series, value.group, value.head, value.convergence]
    return [_encoded(item, places) for item in value] if isinstance(value, list | tuple) else value


def instance(premise: Premise, **values: Expr | int) -> Premise:
    return replace(premise, values={name: as_formula(e) for name, e in values.items()})


@dataclass(frozen=True)
class Setting:
    """The conditions under which steps are taken. A step that fails raises Stuck."""

    ledger: Ledger
    conditions: tuple[Expr, ...]

    def declared(self, *kinds: str) -> list[str]:
        return [e.args[0].name for e in self.conditions if e.op in kinds]

    @property
    def integers(self) -> list[str]:
        return self.declared("natural", "integer")

    def fresh(self, stem: str, *beside: Expr) -> str:
        taken = {part.name for e in beside for part in walk(e)}
        return unused_name(stem, taken | set(self.declared(*DECLARATIONS)))

    def with_index(self, name: str, *tests: Expr) -> Setting:
        return replace(self, conditions=(*self.conditions, apply("natural", name), *tests))

    def holds(self, condition: Expr) -> bool:
        key = (self.conditions, condition)
        if key not in self.ledger.remembered:
            self.ledger.remembered[key] = self.passes(lambda domain: domain.need(condition))
        return bool(self.ledger.remembered[key])

    def need(self, condition: Expr, why: str) -> None:
        if not self.holds(condition):
            self.ledger.lacking.append(condition)
            raise Stuck(
                f"{why} needs {condition}, which was not seen to follow from the conditions"
            )

    def is_foreign(self, e: Expr) -> bool:
        """Whether the finite kernel is to see it as a parameter."""
        if e.op == "sum":
            return is_series(e)
        if e.op == "pow":
            form, parts = affine(e.args[1]), walk(e.args[1])
            is_real = not free_names(e.args[1]).isdisjoint(self.declared("real"))
            is_fraction = form is not None and not form.is_whole
            return is_real or is_fraction or any(part.op == "outside" for part in parts)
        if e.op != "outside":
            return False
        if e.name == "sqrt":
            form = affine(e.args[0])
            return form is None or bool(form.slopes)
        if e.name in ("exp", "sin", "cos") and len(e.args) == 1:
            return not self._is_readable(e)
        return e.name in ("log", "atan", "zeta", "gamma")

    def _is_readable(self, call: Expr) -> bool:
        """By the finite kernel, once what is foreign in its argument is hidden."""
        hidden = variable(self.fresh("h"))
        argument = changed(call.args[0], lambda e: hidden if self.is_foreign(e) else None)
        kinds = tuple(e for e in self.conditions if e.op in DECLARATIONS)
        try:
            Meaning(Statement(apply(call.name, argument), hidden, kinds))
        except Rejected:
            return False
        return True

    def step(self, rule: str, shown: str = "", **fields: Any) -> Premise:
        """The finite kernel is left to read the function that is `shown`."""
        advice: dict[str, Any] = {"hints": [], "hidden": []}

        def hint(*question: Any) -> Any:
            advice["hints"].append(hint_for(*question))
            return advice["hints"][-1]

        def hides(e: Expr) -> bool:
            is_hidden = self.is_foreign(e) and not (shown and e.name == shown)
            if is_hidden and expr_data(e) not in advice["hidden"]:
                advice["hidden"].append(expr_data(e))
            return is_hidden

        def proof(statement: Statement) -> Any:
            advice["proof"] = proof_fields(statement)
            return advice["proof"]

        try:
            passage = check_passage(rule, self.conditions, fields, Advice(hint, hides), proof)
        except Rejected as rejection:
            raise Stuck(str(rejection)) from None
        self.ledger.steps.append((passage, advice))
        return Premise(len(self.ledger.steps) - 1, passage.conclusion, {})

    def algebra(
        self, sides: Sides, multiples: Multiples = (), rewrites: Sequence[Premise] = ()
    ) -> Premise:
        """By the finite kernel, which is shown each gamma if one has an integer variable."""
        key = (self.conditions, sides)
        if key not in self.ledger.remembered:
            gammas = [e for side in sides for e in walk(side) if e.name == "gamma" and e.args]
            moves = any(not free_names(e).isdisjoint(self.integers) for e in gammas)
            shown = "gamma" if moves and not rewrites else ""
            self.ledger.remembered[key] = self.step(
                "algebra",
                shown,
                left=sides[0],
                right=sides[1],
                multiples=multiples,
                rewrites=rewrites,
            )
        premise: Premise = self.ledger.remembered[key]
        return premise

    def known(self, name: str, **values: Expr | int) -> Premise:
        """An entry of the table. Its conditions are checked where it is used."""
        if name not in self.ledger.remembered:
            entry = TABLE[name]
            own = Setting(self.ledger, entry.conditions)
            self.ledger.remembered[name] = own.step("table", left=entry.left, right=entry.right)
        fact, entry = self.ledger.remembered[name], TABLE[name]
        if is_series(entry.left) and entry.left.name in self.declared(*DECLARATIONS):
            fact = Setting(self.ledger, entry.conditions)._with_other_index(fact, self.fresh("i"))
        return instance(fact, **values)

    def _with_other_index(self, fact: Premise, index: str) -> Premise:
        """So that a value may have a variable with the name of the table's index."""
        (old, value), one, zero = fact.sides(), as_formula(1), as_formula(0)
        new = series_of(put(old.args[0], {old.name: variable(index)}), index)
        parts = [Part(one, new, 1, 0, None), Part(as_formula(-1), old, 1, 0, fact)]
        same = self.with_index(index).algebra(difference_sides(parts, zero, index))
        both = self.step(
            "telescoping", index=index, parts=parts, antidifference=zero, difference=same, limits=[]
        )
        return self.algebra((new, value), [(one, both)], [fact])

    def admits(self, premise: Premise) -> bool:
        return self.passes(premise.on)

    def passes(self, check: Callable[[Domain], object]) -> bool:
        try:
            check(Domain(self.conditions, Advice(hint_for, self.is_foreign)))
        except (Rejected, Stuck):
            return False
        return True
