"""Induction by a relation in several variables, and the wider goals that Abel's sums need."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import islice

from certgen.expr.index import Index
from certgen.kernel.goals import Goal
from certgen.kernel.laws import summed
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.sequences import own_calls
from certgen.kernel.terms import ZERO, Term, cast, instantiate, integer, leaf, variable
from certgen.prover import divisors
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    form_term,
    monomial_of,
    rational_term,
    sorted_summands,
    summand_term,
    total_term,
)
from certgen.prover.induction import Provable
from certgen.prover.region import THIN
from certgen.prover.signals import Disproved, Split
from certgen.prover.simplifier import SAME, Rewrite, Simplifier
from certgen.prover.special.relations import Block, BlockRelation, change, shifted, special_blocks
from certgen.prover.special.triangles import edges, is_entry
from certgen.prover.sums import distribute, narrow
from certgen.runtime.errors import Stuck

Cases = Callable[[Context, Term], Provable]


def by_relation(context: Context, form: Form, case: Cases, attempts: int) -> Proof | None:
    """That the form is 0. None if no relation is found, and Stuck if none leads to a proof."""
    facts = tuple(wall.nonnegative for wall in context.walls)
    goal = Goal(context.variables, facts, form_term(form), ZERO)
    values = tuple(map(variable, context.variables))
    blocks, failures = special_blocks(context, form), []
    found = ((block, relation) for block in blocks for relation in block.relations())
    for block, relation in islice(found, attempts):
        recursing = _Recursing(goal, context.walls, form, block, relation, case)
        try:
            return context.library.use(goal, values, recursing.within, relation.measure.term)
        except Stuck as failure:
            failures.append(failure)
    for edge in edges(context, [atom for monomial in form for atom, _ in monomial]):
        context.decide(edge)
    if failures:
        raise failures[0]
    return None


@dataclass(frozen=True)
class _Recursing:
    goal: Goal
    walls: list[Index]
    form: Form
    block: Block
    relation: BlockRelation
    case: Cases

    def within(self, context: Context, number: int) -> Proof:
        initial, weights = self.case(context, self.goal.left), self.relation.weights
        if context.known.are_absurd():
            return Proof("absurd")
        if (strip := context.narrowest(THIN)) is not None:
            return initial.line_by_line(strip)
        try:
            for wall in self.walls:
                if not context.decide(wall + min(change(wall, shift) for shift in weights)):
                    return initial.line_by_line(wall)
            args = [rational_term(weights[()])]
            proofs = [divisors.by_structure(context, args[0])]
            steps = self._telescoped(context)
        except Split as request:
            return context.split(request.index, partial(self.within, number=number))
        for shift in filter(None, weights):
            args += [rational_term(weights[shift]), shifted(self.goal.left, shift)]
            values = [shifted(variable(name), shift) for name in context.variables]
            proofs.append(Proof("lemma", (integer(number), *values)))
        rest = steps[-1].target if steps else by_combining(self.goal, *args)[-1].left
        try:
            proof = self.case(context, rest).prove()
        except Disproved as failure:
            moves = list(map(dict, weights))
            points = failure.points
            failure.points = [{n: p[n] + by.get(n, 0) for n in p} for p in points for by in moves]
            raise
        for step in reversed(steps):
            proof = step.then(proof)
        return Proof("combine", tuple(args), (*proofs, proof))

    def _telescoped(self, context: Context) -> list[Rewrite]:
        """The steps that make one sum of the block's shifts, and take the difference out of it."""
        if self.relation.g is None:
            return []
        rest, sums = [], []
        for shift, weight in self.relation.weights.items():
            for monomial, r in sorted_summands(self.form):
                atom = self.block.sums.get(monomial)
                cofactor = monomial_of([*monomial, (atom, -1)]) if atom else monomial
                factor = rational_term(weight) * shifted(summand_term(cofactor, r), shift)
                if atom:
                    sums.append((factor, shifted(atom, shift)))
                else:
                    rest.append(factor)
        ranges = [[context.index(end) for end in atom.args[1:]] for _, atom in sums]
        low, high = max(lo for lo, _ in ranges), min(hi for _, hi in ranges)
        if not context.decide(high - low + 1):
            raise Stuck("the shifts of a sum have no common range")
        s, parts = Simplifier(context), []
        for (factor, atom), (lo, hi) in zip(sums, ranges, strict=True):
            if (plain := summed(atom.args[0], lo.term, hi.term)) is not atom:
                s.apply("sum_ext", *atom.args, *plain.args, by=(SAME,))
            rest.append(factor * total_term(narrow(s, plain, low, high)[1]))
            parts.append((factor, atom.args[0]))
        whole, last = distribute(s, parts, low, high), Simplifier(context)
        difference = last.apply("sum_telescope", *whole.args, self.relation.g)
        return [
            s.rewrite(total_term([*rest, whole])),
            last.rewrite(total_term([*rest, difference])),
        ]


def _changing_parameters(atoms: list[Term]) -> list[str]:
    """One from each value that a step changes, as that of f(n + 1, x) = x*f(n, x + 1) does."""
    names = []
    for entry in filter(is_entry, atoms):
        f = entry.args[0].atom
        for position, actual in enumerate(entry.args[1:]):
            if any(call[position] is not f.formals[position] for call in own_calls(f.step)):
                names += sorted(actual.params)[:1]
    return names


def generalised(context: Context, form: Form) -> Goal | None:
    """A goal with more variables, which are 0 here, so that a relation can move a power's base.

    (x + k)^k becomes (x + i + k)^k, with x + i for x throughout.
    """
    term, facts = form_term(form), tuple(wall.nonnegative for wall in context.walls)
    for block in special_blocks(context, form):
        wider, moved, ring = context, dict[Term, Term](), block.inner.ring
        for base in block.moving_bases(block.parts[0][0]):
            slope = base.shift(block.k, 1) - base
            free = [x for x in ring.parameters if base.involves(x) and not slope.involves(x)]
            unused = [x for name in free if (x := leaf("param", name)) not in moved]
            if unused and not slope.part_with(*ring.integers).factors:
                wider, i = wider.extended()
                step = slope if slope.constant > 0 else -slope
                moved[unused[0]] = unused[0] + rational_term(step) * cast(i)
        for name in _changing_parameters(block.atoms):
            if (x := leaf("param", name)) not in moved:
                wider, i = wider.extended()
                moved[x] = x + cast(i)
        if moved:
            return Goal(wider.variables, facts, instantiate(term, moved), ZERO)
    return None
