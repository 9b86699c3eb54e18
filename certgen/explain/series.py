"""A checked proof about series, retold: the steps that pass to a limit, and why each may."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from certgen.expr.rewriting import ONE, ZERO, substituted, total
from certgen.expr.trees import node, number, outside, variable
from certgen.kernel.series.derivation import Passage, SeriesTheorem
from certgen.kernel.series.formulas import apply, changed, horner, is_series, surface
from certgen.kernel.series.passages import Part, growth
from certgen.kernel.statement import Expr
from certgen.prover.series.setting import premises_in
from certgen.prover.series.terms import Coefficients, summand
from certgen.summation.terms import NotHypergeometric

Sentence = list[str | Expr]
METHODS = {
    "telescoping": "partial sums that telescope",
    "induction": "a recurrence between series",
    "euler": "Euler's limit for gamma",
    "domination": "a shift of the parameters, with dominated convergence",
}


def series_gist(theorem: SeriesTheorem) -> list[tuple[str, str]]:
    rules = {step.rule for step in theorem.steps}
    known = [
        s.conclusion for s in theorem.steps if s.rule == "table" and is_series(s.conclusion.left)
    ]
    methods = [text for rule, text in METHODS.items() if rule in rules]
    rows = [("method", "; ".join(methods) or "the table of known facts")]
    return rows + [("known", f"{one.left} = {one.right}") for one in known]


def account(theorem: SeriesTheorem) -> Iterator[Sentence]:
    """A paragraph for each step that has a series or a limit in its conclusion."""
    facts: dict[Expr, None] = {}
    for step in theorem.steps:
        teller = _Teller(step, theorem)
        for premise in premises_in([*step.fields.values()]):
            source = theorem.steps[premise.position]
            if source.rule == "table":
                facts.setdefault(node("eq", source.conclusion.left, source.conclusion.right))
        if sentence := teller.told():
            yield sentence
    if facts:
        listed = [word for fact in facts for word in (fact, "; ")][:-1]
        yield ["These standard facts were used, each within its range: ", *listed, "."]


class _Teller:
    def __init__(self, step: Passage, theorem: SeriesTheorem) -> None:
        self.step, self.fields, self.is_last = step, step.fields, step is theorem.steps[-1]
        kinds = [e.args[0].name for e in step.conditions if e.op in ("natural", "integer")]
        self.index = step.fields.get("index", "")
        self.integers = [*kinds, *filter(None, [self.index])]
        self.further = [name for name in kinds if name not in theorem.statement.variables()[0]]

    def neat(self, e: Expr, *indices: str) -> Expr:
        """Without the factors 1 and the terms 0 that the rules leave."""
        if is_series(e):
            body = self.neat(e.args[0], *indices, e.name)
            return Expr("sum", (body, self.neat(e.args[1]), e.args[2]), e.name)
        inner = {part: self.neat(part, *indices) for part in surface(e) if is_series(part)}
        space = Coefficients([e], [*self.integers, *indices])
        try:
            plain = total(map(space.expr, space.terms(substituted(e, {}))))
        except NotHypergeometric:
            return e
        return changed(plain, inner.get)

    def equation(self, left: Expr, right: Expr, *indices: str) -> Expr:
        return node("eq", self.neat(left, *indices), self.neat(right, *indices))

    def told(self) -> Sentence:
        sentence = getattr(self, f"_{self.step.rule}")()
        ranges = [word for n in self.further for word in ("Let ", apply("ge", n, 0), ". ")]
        return [*ranges, *sentence] if sentence else []

    def _table(self) -> Sentence:
        return []

    def _algebra(self) -> Sentence:
        left, right = self.step.conclusion.left, self.step.conclusion.right
        if self.is_last:
            return ["The statement follows, by algebra and the standard facts."]
        is_value = is_series(left) and left != right
        return ["Hence ", self.equation(left, right), "."] if is_value else []

    def _tends(self) -> Sentence:
        conclusion, k = self.step.conclusion, variable(self.index)
        return [
            self.neat(conclusion.left),
            " tends to ",
            self.neat(conclusion.right),
            " as ",
            k,
            " grows",
        ]

    def _ratio(self) -> Sentence:
        f, k = self.fields, self.index
        p, q = (horner([ONE, *f[row]], k) for row in ("above", "below"))
        ratio = self.neat(node("div", node("mul", f["rate"], p), q))
        words: Sentence = [
            "The ratio of consecutive values of ",
            self.neat(f["term"]),
            " is ",
            ratio,
        ]
        if len(f["above"]) < len(f["below"]):
            words.append(", which tends to 0")
        elif not f["edge"]:
            words += [", whose limit ", self.neat(f["rate"]), " is less than 1 in size"]
        else:
            s = self.neat(node("sub", f["above"][0], f["below"][0])) if f["above"] else ZERO
            degree = growth(f["weight"], k, [one.sides(k)[0] for one in f["bounded"]])
            power = self.neat(apply("add", s, degree))
            words += [". So the values grow no faster than ", node("pow", variable(k), s)]
            words += [", up to any smaller power. With the other factors the exponent is ", power]
            words += [", which is less than ", number(-f["summed"])]
        if f["summed"]:
            return [*words, ". Therefore ", self.neat(self.step.conclusion.left), " converges."]
        return [*words, ". Therefore ", *self._tends(), "."]

    def _contraction(self) -> Sentence:
        cs: Sentence = [word for c in self.fields["coefficients"] for word in (self.neat(c), ", ")]
        words: Sentence = [
            "The sequence ",
            self.neat(self.fields["term"]),
            " has a recurrence with the constant",
        ]
        return [
            *words,
            " coefficients ",
            *cs,
            "whose sizes add up to less than 1. So it tends to 0.",
        ]

    def _euler(self) -> Sentence:
        return ["By Euler's limit for the gamma function, ", *self._tends(), "."]

    def _telescoping(self) -> Sentence:
        k, g, conclusion = self.index, self.fields["antidifference"], self.step.conclusion
        parts: Sequence[Part] = self.fields["parts"]
        terms = total(
            node("mul", p.coefficient, summand(p.series, k, p.group, p.head)) for p in parts
        )
        words: Sentence = ["For ", apply("ge", k, 0), " we have "]
        if self.neat(g) == ZERO:
            words.append(node("eq", self._spread(parts, k), ZERO))
        else:
            at = [outside("G", e) for e in (apply("add", k, 1), variable(k))]
            words += [node("eq", self._spread(parts, k) if parts else terms, node("sub", *at))]
            words += [", where ", node("eq", at[1], self.neat(g))]
        is_new = bool(parts) and parts[0].convergence is None
        words.append(". Sum this over " if parts else ". Add these up over ")
        words += [variable(k), ". All the limits on the right exist"]
        words.append(", so the first series converges, and " if is_new else ", and ")
        return [*words, self.equation(conclusion.left, conclusion.right), "."]

    def _spread(self, parts: Sequence[Part], k: str) -> Expr:
        """Each series' terms by themselves, so that the reader can tell them apart."""
        products = (
            node("mul", p.coefficient, summand(p.series, k, p.group, p.head)) for p in parts
        )
        return total(map(self.neat, products))

    def _induction(self) -> Sentence:
        f, n = self.fields, self.index
        at = [
            outside("S", self.neat(apply("add", n, i))) for i in range(len(f["coefficients"]) + 1)
        ]
        earlier = total(
            node("mul", self.neat(c), s) for c, s in zip(f["coefficients"], at, strict=False)
        )
        firsts = "value" if len(f["bases"]) == 1 else f"{len(f['bases'])} values"
        return [
            "So the series obeys ", node("eq", at[-1], earlier),
            ", as does ", self.neat(f["right"]),
            f". They agree at the first {firsts} of ", variable(n), ". By induction ",
            self.equation(f["left"], f["right"]), " for ", apply("ge", n, f["start"]), ".",
        ]  # fmt: skip

    def _domination(self) -> Sentence:
        f, k = self.fields, self.fields["series"].name
        bound = apply("sub", 1, apply("div", self.neat(f["decay"]), k))
        return [
            "For all large ", variable(self.index), " and ", variable(k),
            ", the ratio of consecutive terms of ", self.neat(f["series"]), " is at most ", bound,
            " in size. So one convergent series dominates them all, and the limit may be taken"
            " term by term: it is ",
            self.neat(self.step.conclusion.right), ".",
        ]  # fmt: skip
