"""The proof of each step, by the library's lemma for its rule."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from certgen.emit.claims import Claim
from certgen.emit.coq.layout import ATOM
from certgen.emit.coq.series.conditions import applied
from certgen.emit.coq.series.formulas import called, reworded
from certgen.emit.coq.series.places import Instance, convergent_in, listed
from certgen.emit.coq.series.scripts import Regions, SeriesScript
from certgen.kernel.limits import Unsupported
from certgen.kernel.series.derivation import Passage
from certgen.kernel.series.formulas import (
    apply,
    as_formula,
    changed,
    horner,
    joined,
    names_of,
    regular,
)
from certgen.kernel.series.known import KNOWN
from certgen.kernel.series.passages import Part, Premise, Table, growth, margin_table
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import ZERO, Term, instantiate, leaf, variable

_HOLE = "hole'"  # no variable has a prime
Identities = Callable[[Passage], tuple[str, Claim]]  # a finite theorem's name, and its statement


def _chain(link: str, parts: Iterable[str], end: str) -> str:
    return reduce(lambda rest, part: applied(link, part, rest), reversed(list(parts)), end)


def _each(proofs: Iterable[str]) -> str:
    return _chain("Same.each", proofs, "Same.none")


class StepScript(SeriesScript):
    """The method for each rule has the parameters of the kernel's function for it."""

    def __init__(self, step: Passage, regions: Regions, identities: Identities) -> None:
        super().__init__(regions)
        self.step, self.region, self.identities = step, regions(step.conditions), identities
        if not hasattr(self, f"_by_{step.rule}"):
            raise Unsupported(f"the library has no lemma for the rule {step.rule}")
        getattr(self, f"_by_{step.rule}")(**step.fields)

    def _converge(self, sources: Sequence[Instance], known: dict[Expr, str] | None = None) -> None:
        """Leaves the last part of the conclusion."""
        proofs = [
            (known or {}).get(series) or self.convergence(series, sources)
            for series in convergent_in(self.step.conclusion)
        ]
        self.lines += [f"refine {_chain('conj', proofs, '_')}."] * bool(proofs)

    def _by_table(self, left: Expr, right: Expr) -> None:
        text = str(Statement(left, right, self.step.conditions))
        name = next(name for name, entry in KNOWN.items() if entry == text)
        self.lines.append(f"exact {applied(f'Known.known_{name}', *self.region.names())}.")

    def _by_algebra(
        self,
        left: Expr,
        right: Expr,
        multiples: Sequence[tuple[Expr, Premise]],
        rewrites: Sequence[Premise],
    ) -> None:
        region = self.region
        self._converge([self.instance(p, region) for p in (*[p for _, p in multiples], *rewrites)])
        for c, premise in multiples:
            equation = self.relation(premise, region)
            self.lines.append(f"refine (Same.with_multiple {region.text(c)} {equation} _).")
            right = apply("add", right, apply("mul", c, apply("sub", *premise.sides())))
        holed = region.declaring(_HOLE, is_real=True)
        for premise in rewrites:
            old, new = premise.sides()
            a, b = (changed(side, {old: as_formula(_HOLE)}.get) for side in (left, right))
            if (a, b) != (left, right):
                claim = f"(fun {holed.printer.names[_HOLE]} : R => {holed.relation(a, b)})"
                equation = self.relation(premise, region)
                self.lines.append(f"refine (Same.rewritten {claim} {equation} _).")
            left, right = (changed(side, {old: new}.get) for side in (left, right))
        self.lines.append(f"Same.restate {self._identity(left, right)}.")

    def _identity(self, left: Expr, right: Expr) -> str:
        """The finite theorem, with what was hidden from it put back."""
        region, (name, claim) = self.region, self.identities(self.step)
        hidden = {
            leaf("param", x): region.wording.value(e, region.scope)
            for e, x in self.step.hidden.items()
        }

        def shown(term: Term) -> Term:
            return instantiate(reworded(term), hidden)

        for side, e in ((claim.left, left), (claim.right or ZERO, right)):
            if not _is_alike(shown(side), region.wording.value(e, region.scope)):
                raise Unsupported("a power has an exponent that is an integer only by a condition")
        variables = [*map(variable, claim.integers), *[leaf("param", x) for x in claim.parameters]]
        arguments = [region.printer.term(shown(x), ATOM) for x in variables]
        arguments += map(region.known.integers, claim.domain + claim.guards)
        for hypothesis in claim.hypotheses:
            inner, binders = region.known.within(hypothesis.variables, hypothesis.guards)
            proof = inner.nonzero(shown(hypothesis.term))
            arguments.append(f"(fun {' '.join(binders)} => {proof})" if binders else proof)
        return applied(name, *arguments)

    def _by_induction(
        self,
        left: Expr,
        right: Expr,
        index: str,
        start: Expr,
        coefficients: Sequence[Expr],
        recurrence: Premise,
        bases: Sequence[Premise],
    ) -> None:
        region, wider = self.region, self.regions(self.step.conclusion.conditions)
        n, (natural, later) = wider.printer.names[index], wider.names()[-2:]
        self._converge([self.instance(recurrence, wider)])
        sides = " ".join(region.function(side, index) for side in (left, right))
        self.lines += [
            f"clear - {' '.join([*region.names(), later])}. revert {n} {later}.",
            f"refine (Recurrences.by_induction {sides} (fun {n} => {wider.listed(coefficients)}) "
            f"{region.index(start)} {len(bases)} (fun _ => eq_refl) _ {_each('_' * len(bases))}).",
        ]
        with self.goal(region):
            inner = region.declaring(index, is_real=False).known
            sign = inner.assuming(wider.hypotheses[-1][2], later).show(wider.hypotheses[-2][2])
            self.lines.append(f"intros {n} {later}. pose proof {sign} as {natural}.")
            self.lines.append(f"Same.instance_of {self.relation(recurrence, wider)}.")
        for base in bases:
            self.by_premise(base, region)

    def _by_telescoping(
        self,
        index: str,
        parts: Sequence[Part],
        antidifference: Expr,
        difference: Premise,
        limits: Sequence[Premise],
    ) -> None:
        region = self.region
        records = [
            f"Recurrences.Part {region.text(p.coefficient)} {region.summand(p.series)} "
            f"{p.group} {p.head}"
            for p in parts
        ]
        g = region.function(antidifference, index)
        self.lines.append(f"assert (terms'0 : Recurrences.telescopes {listed(records)} {g}).")
        self.by_premise(difference, region, index)
        ends = {limit.sides(index)[0]: limit for limit in limits}
        self.lines.append(f"pose proof {self._limit(antidifference, index, ends)} as limit'0.")
        sources = [self.instance(p.convergence, region) for p in parts if p.convergence]
        proofs = [self.convergence(p.series, sources) for p in parts if p.convergence]
        rule = "Recurrences.{} terms'0 limit'0 {}"
        if len(proofs) < len(parts):
            first = rule.format("first_converges", self._convergent(proofs))
            self.lines.append(f"pose proof ({first}) as first'0.")
            proofs.insert(0, "first'0")
        sources += [self.instance(limit, region) for limit in limits]
        sources.append(self.instance(difference, region).at(index, 0, region))
        self._converge(sources, {p.series: proof for p, proof in zip(parts, proofs, strict=True)})
        self.lines.append(
            f"Same.restate ({rule.format('by_telescoping', self._convergent(proofs))})."
        )

    @staticmethod
    def _convergent(proofs: Sequence[str]) -> str:
        return _chain("Recurrences.with_part", proofs, "Same.none")

    def _limit(self, e: Expr, k: str, limits: dict[Expr, Premise]) -> str:
        if e in limits:
            return self.relation(limits[e], self.region, k)
        if k not in names_of(e):
            return applied("Sums.tends_constant", self.region.text(e))
        if e.op == "div":
            divisor = self.region.text(e.args[1])
            return applied("Sums.tends_div", self._limit(e.args[0], k, limits), divisor)
        return applied(f"Sums.tends_{e.op}", *[self._limit(arg, k, limits) for arg in e.args])

    def _by_ratio(
        self,
        index: str,
        weight: Expr,
        term: Expr,
        rate: Expr,
        above: Sequence[Expr],
        below: Sequence[Expr],
        ratio: Premise,
        bounded: Sequence[Premise],
        edge: bool,
        summed: bool,
    ) -> None:
        region = self.region
        shape = region.function(term, index), region.text(rate), *map(region.listed, (above, below))
        self.lines.append(f"assert (ratio'0 : Growth.has_ratio {' '.join(shape)}).")
        self.by_premise(ratio, region, index)
        limits = {limit.sides(index)[0]: limit for limit in bounded}
        degree = growth(weight, index, list(limits)) + summed
        small, op = f"(Growth.ample {degree})", "le" if edge else "lt"
        order = f"(Growth.ratio_lower (-1 - {degree}) ratio'0 eq_refl)"
        if len(above) == len(below):
            rates = f"{region.need(apply(op, -1, rate))} {region.need(apply(op, rate, 1))}"
            order = f"(Growth.ratio_inside (-1 - {degree}) ratio'0 eq_refl {rates})"
            if edge:
                s = apply("sub", above[0], below[0]) if above else as_formula(0)
                order = f"(Growth.ratio_edge ratio'0 eq_refl {rates})"
                small = region.need(apply("lt", apply("add", s, degree), 0))
        rule = "Growth.summable" if summed else "Growth.vanishing"
        proof = applied(rule, self._growth(weight, index, limits), order, small)
        self.lines.append(f"exact (conj {proof} eq_refl)." if summed else f"exact {proof}.")

    def _growth(self, e: Expr, k: str, bounded: dict[Expr, Premise]) -> str:
        region = self.region
        if k not in names_of(e):
            return applied("Growth.grows_constant", region.text(e))
        if e in bounded:
            return applied("Growth.grows_limit", self.relation(bounded[e], region, k))
        if e.op == "outside":
            return applied(f"Growth.grows_{e.name}", region.function(e.args[0], k))
        if e.op == "pow":
            base = self._growth(e.args[0], k, bounded)
            return applied("Growth.grows_pow", base, str(e.args[1].value))
        parts = [self._growth(arg, k, bounded) for arg in e.args]
        if e.op != "harmonic":
            return applied(f"Growth.grows_{e.op}", *parts)
        inner, degree = region.with_index(k), growth(e.args[0], k, list(bounded))
        binder, m = f"fun {inner.printer.names[k]} : Z =>", inner.index(e.args[0])
        cast = self.have(
            f"Growth.grows ({binder} IZR {m}) {degree}", f"Same.instance_of {parts[0]}"
        )
        return f"(Growth.grows_harmonic ({binder} {m}) {cast})"

    def _by_contraction(
        self,
        index: str,
        term: Expr,
        coefficients: Sequence[Expr],
        sizes: Sequence[Expr],
        recurrence: Premise,
    ) -> None:
        region = self.region
        bounds = [
            f"(conj {region.need(apply('le', c, size))} "
            f"{region.need(apply('le', apply('neg', size), c))})"
            for c, size in zip(coefficients, sizes, strict=True)
        ]
        proof = applied(
            "Recurrences.by_contraction",
            region.function(term, index),
            *map(region.listed, (coefficients, sizes)),
            "_",
            _chain("Recurrences.with_size", bounds, "Same.no_pair"),
            region.need(apply("lt", joined("add", sizes), 1)),
        )
        self.lines.append(f"refine {proof}.")
        self.by_premise(recurrence, region, index)

    def _by_euler(self, index: str, above: Sequence[Expr], below: Sequence[Expr]) -> None:
        region, rows = self.region, (above, below)
        poles = [_each(region.need(regular(a)) for a in row) for row in rows]
        balance = region.need(apply("eq", *[joined("add", row) for row in rows]))
        proof = applied("Euler.by_euler", *map(region.listed, rows), "eq_refl", *poles, balance)
        self.lines.append(f"exact {proof}.")

    def _by_domination(
        self,
        index: str,
        series: Expr,
        limit: Expr,
        above: Table,
        below: Table,
        decay: Expr,
        convergence: Premise,
        equations: Sequence[Premise],
    ) -> None:
        region, k = self.region, series.name
        tables = [
            f"{region.listed(first)} {listed(map(region.listed, rest))}"
            for first, *rest in (above, below)
        ]
        proof = applied(
            "Domination.by_domination",
            region.function(series.args[0], index, k),
            region.function(limit, k),
            *tables,
            region.text(decay),
            "eq_refl",
            region.need(apply("gt", decay, 1)),
            *[self._corners(margin_table(above, below, decay, op)) for op in ("add", "sub")],
            *"_____",
        )
        self.lines.append(f"refine {proof}; Domination.short_rows.")
        with self.goal(region, index) as inner:
            source = self.instance(convergence, inner)
            self.lines.append(f"exact {self.convergence(series, [source])}.")
        for premise, indices in zip(equations, ((index, k), (k,), (index,)), strict=True):
            self.by_premise(premise, region, *indices)
        with self.goal(region, k) as inner:
            self.lines.append(f"exact {inner.need(apply('ne', horner(below[0], k), 0))}.")

    def _corners(self, table: Table) -> str:
        """Each row is 0 until it is positive, or until an earlier row outweighs it."""
        region, width, rows = self.region, len(table[0]), []
        for row in table:
            zeros, end = [], "(Domination.outweighed _)"
            for j, e in enumerate(row[:width]):
                if not region.known.is_zero(region.wording.value(e, region.scope)):
                    width, end = j, applied("Domination.corner", region.need(apply("lt", 0, e)))
                    break
                zeros.append(region.need(apply("eq", e, 0)))
            rows.append(_chain("Domination.absent", zeros, end))
        return _chain("Domination.next_row", rows, "Domination.no_rows")


def _is_alike(a: Term, b: Term) -> bool:
    """The finite kernel writes a square root's argument over one denominator."""
    if a is b or called(a)[0] == called(b)[0] == "sqrt":
        return True
    is_same_node = bool(a.args) and (a.op, len(a.args)) == (b.op, len(b.args))
    return is_same_node and all(map(_is_alike, a.args, b.args))
