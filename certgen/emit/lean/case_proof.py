"""The proof of a whole statement from the theorems of its cases."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from certgen.emit.claims import Hypothesis, hypotheses
from certgen.emit.lean.cases import Whole
from certgen.emit.lean.layout import indented
from certgen.emit.lean.proposition import Binders, subscripted
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr
from certgen.kernel.terms import leaf


@dataclass(frozen=True)
class CaseProof:
    whole: Whole
    cases: Mapping[str, Meaning]  # by the name of its theorem
    scope: Binders
    labels: list[str]  # of the conditions on integers, and then of the hypotheses

    def tactics(self, assumed: tuple[Expr, ...] = ()) -> str:
        """It splits as the kernel did. `grind` shows what follows from the tests so far."""
        depth = len(assumed)
        left = {name: case for name, case in self.cases.items() if case.case[:depth] == assumed}
        if not left:
            return "exfalso; grind"
        name, case = next(iter(left.items()))
        if case.case == assumed:
            return "\n".join(self._by_case(name, case))
        test = case.case[depth]
        others = {other.case[depth] for other in left.values()} - {test}
        branches = [self.tactics((*assumed, one)) for one in (test, *others)]
        branches += ["exfalso; grind"] * (not others)
        split = f"by_cases {subscripted('t', depth)} : {self._text(test)}"
        return "\n".join([split, *["· " + indented(branch)[2:] for branch in branches]])

    def _text(self, test: Expr) -> str:
        return self.scope.condition(self.whole.marks[test])

    def _by_case(self, name: str, case: Meaning) -> list[str]:
        scope, whole = self.scope, self.whole
        tests = {subscripted("c", i): self._text(test) for i, test in enumerate(case.case)}
        solved = {
            subscripted("e", i): scope.relation(leaf("param", x), "eq", value)
            for i, (x, value) in enumerate(case.solved.items())
        }
        decided, rewrites = {}, []
        for i, (mark, holds) in enumerate(whole.decisions(case).items()):
            label, test = subscripted("d", i), scope.condition(mark)
            decided[label] = test if holds else f"¬({test})"
            rewrites.append(f"↓if_{'pos' if holds else 'neg'} {label}")
        facts = tests | solved | decided
        arguments = scope.listed((*whole.integers, *whole.parameters))
        arguments += self.labels[: len(whole.conditions)]
        arguments += [self._granted(case, one, [*tests]) for one in hypotheses(case)]
        return [
            *[f"have {label} : {claim} := by grind" for label, claim in facts.items()],
            " ".join([f"have case₀ := {name} (K := K)", *arguments]),
            *[f"subst {label}" for label in solved],
            f"simpa only [{', '.join(rewrites)}] using case₀" if rewrites else "exact case₀",
        ]

    def _granted(self, case: Meaning, hypothesis: Hypothesis, tests: list[str]) -> str:
        """The whole statement has the same hypothesis, with the tests as its last premises."""
        marked = replace(hypothesis, guards=hypothesis.guards + self.whole.marks_of(case))
        label = self.labels[len(self.whole.conditions) + hypotheses(self.whole).index(marked)]
        own = [subscripted("a", i) for i in range(len(hypothesis.variables + hypothesis.guards))]
        use = " ".join([label, *own, *tests])
        return f"(fun {' '.join(own)} => {use})" if own else f"({use})"
