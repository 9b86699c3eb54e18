"""Brings a term to a normal form in which like sums are merged, so that they can telescope."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

from certgen.expr.index import Index
from certgen.kernel.rules import Proof
from certgen.kernel.terms import Term
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    Monomial,
    form_term,
    has_sums,
    is_factorial,
    monomial_of,
    sorted_summands,
    summand_term,
    total_term,
)
from certgen.prover.sequences.blocks import multiplies_sums
from certgen.prover.sequences.calls import family_of
from certgen.prover.sequences.contiguity import origin
from certgen.prover.sequences.relating import related
from certgen.prover.signals import Residue, Split
from certgen.prover.simplifier import SAME, Rewrite, Simplifier
from certgen.prover.sums import distribute, narrow
from certgen.runtime.errors import Stuck

MAX_STEPS = 24
MAX_PEEL = 40


class Chain:
    """Steps from `start` to `term`. Those made before a split is asked for are kept."""

    def __init__(self, context: Context, start: Term) -> None:
        self.context, self.start, self.term = context, start, start
        self.steps: list[Rewrite] = []
        self.form: Form = {}
        self._finished = False
        self._interruption: Exception | None = None

    def run(self) -> Chain:
        """Goes on to the normal form. A request or failure is remembered."""
        if self._interruption is not None:
            raise self._interruption
        try:
            while not self._finished:
                self._finished = not self._advance()
        except (Split, Residue, Stuck) as interruption:
            self._interruption = interruption
            raise
        return self

    def _advance(self) -> bool:
        simplifier = Simplifier(self.context)
        self.form = simplifier.form(self.term)
        target = form_term(self.form)
        repeated = any(step.target is target for step in self.steps)
        self._extend(simplifier.rewrite(target))
        for step in (steps := [] if repeated else related(self.context, self.form)):
            self._extend(step)
        if steps:
            return True
        merging = (
            None if repeated or len(self.steps) > MAX_STEPS else _merge(self.context, self.form)
        )
        if merging is not None:
            self._extend(merging)
        return merging is not None

    def _extend(self, step: Rewrite) -> None:
        if step.target is not self.term:
            self.steps.append(step)
            self.term = step.target

    def then(self, right: Term | None, rest: Proof = SAME) -> Proof:
        """A proof that `start` = `right`, from one that `term` = `right`."""
        return _linked(self.steps, right, rest)

    def proof_of(self, right: Term) -> Proof:
        """A proof that `start` = `right`, which is the normal form with its factors regrouped."""
        if not self.steps:
            return Simplifier(self.context).equal(self.start, right)
        return _linked([*self.steps[:-1], replace(self.steps[-1], target=right)], right, SAME)


def _linked(steps: list[Rewrite], right: Term | None, proof: Proof) -> Proof:
    for step in reversed(steps):
        proof = step.then() if step.target is right else step.then(proof)
    return proof


def chain_from(context: Context, term: Term) -> Chain:
    return context.remembered(("chain", term), lambda: Chain(context, term))


def reduced(context: Context, term: Term) -> Chain:
    return chain_from(context, term).run()


def settle_signs(context: Context, form: Form) -> None:
    """Closed terms are independent only where none of their reciprocal factorials is zero."""
    if not has_sums(form):
        for atom, _ in (pair for monomial in form for pair in monomial):
            if is_factorial(atom):
                context.decide(context.index(atom.args[-1]))


def opened(context: Context, atom: Term) -> tuple[Context, Form]:
    """The context and normal form of a basic sum's summand."""
    inner, k = context.inside(*(context.index(end) for end in atom.args[1:]))
    return inner, reduced(inner, atom.args[0](k)).form


def kind(context: Context, atom: Term) -> Hashable:
    """Equal for atoms that differ only by constant shifts and rational factors."""
    if atom.op in ("pow", "div"):
        return atom
    if atom.op == "call":
        return origin(context, family_of(context, atom)[0])[0]
    if atom.op != "sum":
        return atom.args[:-1], context.index(atom.args[-1]).varying
    inner, form = opened(context, atom)
    shapes = frozenset(shape(inner, monomial) for monomial in form)
    return shapes, tuple(context.index(end).without_constant for end in atom.args[1:])


def shape(context: Context, monomial: Monomial) -> Hashable:
    """How many atoms of each kind the monomial has."""
    exponents: dict[Hashable, int] = {}
    for factor, e in monomial:
        key = kind(context, factor)
        exponents[key] = exponents.get(key, 0) + e
    return frozenset(exponents.items())


def common_ranges(context: Context, atoms: list[Term]) -> dict[Term, tuple[Hashable, Index, Index]]:
    """For each sum, its kind and the range that all of that kind share."""
    by_kind: dict[Hashable, list[Term]] = {}
    for atom in atoms:
        by_kind.setdefault(kind(context, atom), []).append(atom)
    ranges: dict[Term, tuple[Hashable, Index, Index]] = {}
    for key, alike in by_kind.items():
        lows, highs = ([context.index(atom.args[end]) for atom in alike] for end in (1, 2))
        near = (max(lows) - min(lows) + max(highs) - min(highs)).constant <= MAX_PEEL
        for atom, lo, hi in zip(alike, lows, highs, strict=True):
            ranges[atom] = (key, max(lows), min(highs)) if near else (atom, lo, hi)
    return ranges


def _merge(context: Context, form: Form) -> Rewrite | None:
    """The step that gives like sums one range, and makes one sum of those with like cofactors."""
    atoms = list(dict.fromkeys(a for monomial in form for a, _ in monomial if a.op == "sum"))
    has_product = any(map(multiplies_sums, form))
    if has_product and context.library.by_moments:
        from certgen.prover.sequences.products import in_moments

        return in_moments(context, form)
    if len(atoms) < 2 and not has_product:
        return None
    ranges, s = common_ranges(context, atoms), Simplifier(context)
    narrowed = {atom: narrow(s, atom, *ranges[atom][1:]) for atom in atoms}
    rest: list[Term] = []
    groups: dict[tuple[tuple[Hashable, Index, Index], Monomial], list[tuple[Term, Term]]] = {}
    for monomial, r in sorted_summands(form):
        if not monomial or monomial[-1][0].op != "sum":
            rest.append(summand_term(monomial, r))
            continue
        main = monomial[-1][0]
        cofactor = monomial_of([*monomial, (main, -1)])
        factor = summand_term([(_whole(narrowed, atom), e) for atom, e in cofactor], r)
        core, peeled = narrowed[main]
        groups.setdefault((ranges[main], cofactor), []).append((factor, core.args[0]))
        rest += [factor * total_term(peeled)] if peeled else []
    if not (s.equations or has_product) and all(len(parts) == 1 for parts in groups.values()):
        return None
    for (key, _), parts in groups.items():
        rest.append(distribute(s, parts, *key[1:]))
    return s.rewrite(total_term(rest))


def _whole(narrowed: dict[Term, tuple[Term, list[Term]]], atom: Term) -> Term:
    """The atom after peeling."""
    return total_term([narrowed[atom][0], *narrowed[atom][1]]) if atom in narrowed else atom
