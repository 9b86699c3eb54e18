"""The variables and conditions of a step, and the use of an earlier step under them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from certgen.emit.coq.layout import ATOM, SUM
from certgen.emit.coq.series.conditions import Assertion, Assumptions, applied
from certgen.emit.coq.series.formulas import SeriesWording
from certgen.emit.coq.statement import Printer
from certgen.kernel.limits import Unsupported
from certgen.kernel.reading import Scope
from certgen.kernel.series.formulas import (
    apply,
    as_formula,
    is_series,
    names_of,
    put,
    regular_part,
    surface,
)
from certgen.kernel.series.passages import Conclusion, Premise
from certgen.kernel.statement import DECLARATIONS, Expr, nodes
from certgen.kernel.terms import compare, instantiate, integer, leaf


def series_in(*sides: Expr) -> list[Expr]:
    return list(dict.fromkeys(e for side in sides for e in surface(side) if is_series(e)))


def convergent_in(conclusion: Conclusion) -> list[Expr]:
    """A step's lemma says that these converge, before it says the rest."""
    return series_in(*[conclusion.left, conclusion.right][bool(conclusion.index) :])


def step_name(position: int) -> str:
    return f"step'{position}"  # no name of a user's has a prime inside it


@dataclass(frozen=True)
class Region:
    """The points that some conditions admit. `hypotheses` are in the order of the conditions."""

    wording: SeriesWording
    known: Assumptions
    scope: Scope
    hypotheses: tuple[tuple[str, Expr, Assertion], ...] = ()

    @property
    def printer(self) -> Printer:
        return self.known.printer

    def under(self, conditions: Iterable[Expr]) -> Region:
        region, conditions = self, list(conditions)
        for e in (e for e in conditions if e.op in DECLARATIONS):
            region = region.declaring(e.args[0].name, e.op == "real")
        for e in (e for e in conditions if e.op not in ("real", "integer")):
            name, assertion = f"given'{len(region.hypotheses)}", region.assertion(e)
            hypotheses = (*region.hypotheses, (name, e, assertion))
            region = replace(
                region, known=region.known.assuming(assertion, name), hypotheses=hypotheses
            )
        return region

    def declaring(self, name: str, is_real: bool) -> Region:
        scope = self.scope.naming(name, leaf("param" if is_real else "var", name))
        scope = replace(scope, variables=scope.variables + (name,) * (not is_real))
        known = replace(self.known, printer=self.printer.declare([name]))
        return replace(self, scope=scope, known=known)

    def with_index(self, name: str) -> Region:
        return self.under([apply("natural", name)])

    def assertion(self, e: Expr, as_real: bool = False) -> Assertion:
        if e.op == "natural":
            index = self.wording.whole(e.args[0], self.scope)
            return Assertion("integers", (compare(integer(0), "le", index),))
        if u := regular_part(e):
            return Assertion("regular", (self.wording.value(u, self.scope),))
        is_plain = all(part.op != "outside" for part in nodes(e))
        if is_plain and not as_real and names_of(e) <= set(self.scope.variables):
            return Assertion("integers", (self.wording.condition(e, self.scope),))
        return Assertion(e.op, tuple([self.wording.value(arg, self.scope) for arg in e.args]))

    def need(self, condition: Expr) -> str:
        """A proof of a condition on real numbers."""
        return self.known.show(self.assertion(condition, as_real=True))

    def names(self) -> list[str]:
        """Coq's, of the variables and then of the hypotheses."""
        variables = [self.printer.names[name] for name in self.scope.names]
        return variables + [name for name, _, _ in self.hypotheses]

    def binders(self) -> str:
        kinds = ["Z" if term.sort == "I" else "R" for term in self.scope.names.values()]
        kinds += [assertion.text(self.printer) for _, _, assertion in self.hypotheses]
        return "".join(
            f" ({name} : {kind})" for name, kind in zip(self.names(), kinds, strict=True)
        )

    def text(self, e: Expr, level: int = ATOM) -> str:
        return self.printer.term(self.wording.value(e, self.scope), level)

    def index(self, e: Expr) -> str:
        return self.printer.term(self.wording.whole(e, self.scope), ATOM) + "%Z"

    def listed(self, parts: Iterable[Expr]) -> str:
        return listed(self.text(e, SUM) for e in parts)

    def function(self, e: Expr, *indices: str) -> str:
        inner, reals = self, self.scope.names.keys() - set(self.scope.variables)
        for name in indices:
            inner = inner.declaring(name, is_real=False)
        for power in self.wording.real_powers(e, inner.scope):
            if (names := names_of(power.args[1])) & set(indices) and not names & reals:
                raise Unsupported(f"the exponent of {power} is an integer only at some indices")
        binders = " ".join(inner.printer.names[name] for name in indices)
        return f"(fun {binders} : Z => {inner.text(e, SUM)})"

    def summand(self, series: Expr) -> str:
        """The two arguments of `series`."""
        body, lo = self.wording.summand(series, self.scope)
        return f"{self.printer.term(body, ATOM)} {self.printer.term(lo, ATOM)}"

    def relation(self, left: Expr, right: Expr, index: str = "") -> str:
        if index:
            return f"tends {self.function(left, index)} {self.text(right)}"
        return f"{self.text(left, SUM)} = {self.text(right, SUM)}"


def listed(items: Iterable[str]) -> str:
    return f"({' :: '.join([*items, 'nil'])})"


@dataclass(frozen=True)
class Instance:
    """A premise, whose own region is `source`, at the points of `region`."""

    premise: Premise
    source: Region
    region: Region

    def at(self, index: str, value: int, region: Region) -> Instance:
        values = {x: put(e, {index: as_formula(value)}) for x, e in self._values().items()}
        return Instance(replace(self.premise, values=values), self.source, region)

    def convergent(self) -> list[Expr]:
        return [put(e, self._values()) for e in convergent_in(self.premise.conclusion)]

    def convergence(self, series: Expr) -> tuple[str, str]:
        """A statement, and a tactic that proves it."""
        position = self.convergent().index(series)
        original = convergent_in(self.premise.conclusion)[position]
        tactic = self._tactic(applied("proj1", self._part(position)), original)
        return f"converges {self.region.summand(series)}", tactic

    def relation(self, index: str = "") -> tuple[str, str]:
        conclusion = self.premise.conclusion
        proof = self._part(len(convergent_in(conclusion)))
        tactic = self._tactic(proof, apply("sub", conclusion.left, conclusion.right))
        return self.region.relation(*self.premise.sides(index), index), tactic

    def _values(self) -> dict[str, Expr]:
        return {x: self.premise.values.get(x, as_formula(x)) for x in self.source.scope.names}

    def _tactic(self, proof: str, original: Expr) -> str:
        if all(e == as_formula(x) for x, e in self._values().items()):
            return f"exact {proof}"
        signs = [self.region.need(apply("lt", 0, base)) for base in self._bases(original)]
        return "; ".join([*[f"pose proof {sign}" for sign in signs], f"Same.restate {proof}"])

    def _bases(self, original: Expr) -> Iterator[Expr]:
        """Those of the real powers whose exponents become integers."""
        wording, scope = self.region.wording, self.region.scope
        for power in wording.real_powers(original, self.source.scope):
            moved = put(power, self._values())
            if moved not in wording.real_powers(moved, scope):
                if not names_of(moved) <= scope.names.keys():
                    raise Unsupported(f"a step makes the exponent of {power} an integer")
                wording.whole(moved.args[1], scope)
                yield moved.args[0]

    def _part(self, position: int) -> str:
        region, values, at = self.region, self._values(), {}
        for name, term in self.source.scope.names.items():
            read = region.wording.whole if term.sort == "I" else region.wording.value
            at[term] = read(values[name], region.scope)
        arguments = [region.printer.term(term, ATOM) for term in at.values()]
        for _, e, assertion in self.source.hypotheses:
            goal = replace(assertion, terms=tuple([instantiate(t, at) for t in assertion.terms]))
            worded = goal if goal.op == "integers" else region.assertion(put(e, values), True)
            arguments.append(region.known.show(worded))
            if worded != goal:
                if any(self._bases(e)):
                    raise Unsupported(f"a step makes an exponent in {e} an integer")
                arguments[-1] = region.known.lemma([(worded, arguments[-1])], goal, "substituted")
        proof = applied(step_name(self.premise.position), *arguments)
        return "(proj2 " * position + proof + ")" * position
