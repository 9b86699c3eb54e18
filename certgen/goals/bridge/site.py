"""A place in a proof: what is known there, and the facts that the prover decides for itself."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import count
from typing import TYPE_CHECKING, Any

from certgen.goals.bridge.linear import are_contradictory, bounds, is_about_integers, with_atoms
from certgen.goals.bridge.logic import reflexive
from certgen.goals.bridge.polynomials import Atoms, is_ring_step
from certgen.goals.proofs import Cite, Fact, ProofTerm, apply, assume, by
from certgen.goals.tree import (
    FIELD,
    PROP,
    Node,
    ProverGoal,
    equal,
    literal_value,
    same,
    universal,
    variable,
)
from certgen.goals.wording import shown

if TYPE_CHECKING:
    from certgen.goals.bridge.sequences import DefinedSequence
    from certgen.kernel.statement import Statement
    from certgen.prover.settle import Verdict

MAX_SPLITS = 300
Argument = Callable[["Site"], ProofTerm]


class Obstacle(Exception):
    """This way to a proof fails. The goal may be false at the `point`, if there is one."""

    def __init__(self, reason: str, point: Mapping[str, Fraction] | None = None) -> None:
        super().__init__(reason)
        self.point = point


class OpenTest(Exception):
    """How the proof goes on depends on `test`. `reason` is for a place that cannot split on it."""

    def __init__(self, test: Node, reason: str = "") -> None:
        self.test, self.reason = test, reason


class GoalLedger:
    """What the parts of one proof share."""

    def __init__(self, goal: ProverGoal, title: str = "goal") -> None:
        self.goal, self.atoms, self.splits, self.searches = goal, Atoms(), 0, 0
        self.facts: dict[Node, Fact] = {}
        self.sequences: dict[str, DefinedSequence] = {}
        self.verdicts: dict[Statement, Verdict] = {}
        self.statement: Statement | None = None  # of the goal's first equation
        self.hints: list[Mapping[str, Fraction]] = []  # for the search for a witness
        orders = (part for tree in goal.premises for part in tree.walk() if part.op in ("lt", "le"))
        self.is_ordered = goal.ordered or any(part.args[0].type == FIELD for part in orders)
        self.title = title  # of the certificates
        self.own_names = {f.name for f in goal.functions} | {x.name for x in goal.variables}
        self._serial = count(1)

    def fresh(self, name: str) -> str:
        return f"{name.partition('_')[0]}_{next(self._serial)}"

    def cite(self, statement: Node, method: str, **grounds: Any) -> Cite:
        if statement not in self.facts:
            self.facts[statement] = Fact(self.fresh("fact"), statement, method, **grounds)
        return Cite("fact", self.facts[statement].name, statement)


class _Abstraction:
    """Puts variables in the place of atoms, so that a fact is closed, and is proved only once."""

    def __init__(self) -> None:
        self.pairs: list[tuple[Node, Node]] = []

    def __call__(self, atom: Node) -> Node:
        if not (known := [x for x, other in self.pairs if same(atom, other)]):
            known = [variable(f"v_{len(self.pairs)}", atom.type)]
            self.pairs.append((known[0], atom))
        return known[0]

    def in_ring(self, node: Node) -> Node:
        if literal_value(node) is not None or node.type == PROP or is_ring_step(node):
            return replace(node, args=tuple(map(self.in_ring, node.args)), text="")
        return self(node)


@dataclass(frozen=True)
class Site:
    """`known` has no conjunction. `calls` translates those of each recursive function."""

    ledger: GoalLedger
    known: tuple[ProofTerm, ...] = ()
    calls: Mapping[str, Callable[[Node, Site], ProofTerm]] = field(default_factory=dict)
    is_at_end: bool = False  # of a range, in the proof that a divisor is not 0

    @property
    def atoms(self) -> Atoms:
        return self.ledger.atoms

    def shown(self, node: Node) -> str:
        return f"`{shown(node, self.ledger.goal.spellings)}`"

    def fresh(self, name: str, type_: str) -> Node:
        return variable(self.ledger.fresh(name), type_)

    def knowing(self, *proofs: ProofTerm) -> Site:
        site = self
        for proof in proofs:
            if proof.claim.op == "and":
                site = site.knowing(by("and_left", proof), by("and_right", proof))
            else:
                site = replace(site, known=(*site.known, proof))
        return site

    def local(self, claim: Node) -> Cite:
        return Cite("local", self.ledger.fresh("h"), claim)

    def supposing(self, claim: Node, argument: Callable[[Site, Cite], ProofTerm]) -> ProofTerm:
        local = self.local(claim)
        return assume(local, argument(self.knowing(local), local))

    def cases(self, test: Node, argument: Argument) -> tuple[ProofTerm, ProofTerm]:
        self.ledger.splits += 1
        if self.ledger.splits > MAX_SPLITS:
            raise Obstacle(f"the goal splits into more than {MAX_SPLITS} cases")
        yes, no = (self.supposing(c, lambda site, _: argument(site)) for c in (test, ~test))
        return yes, no

    def by_cases(self, test: Node, argument: Argument) -> ProofTerm:
        return by("by_cases", *self.cases(test, argument))

    def _integer_facts(self) -> list[ProofTerm]:
        return [proof for proof in self.known if is_about_integers(proof.claim)]

    def implies(self, claim: Node) -> bool:
        return _follows(claim, self._integer_facts())

    def bounds(self, x: Node) -> tuple[int | None, int | None]:
        return bounds(x, tuple(proof.claim for proof in self._integer_facts()))

    def linear(self, claim: Node, *facts: ProofTerm) -> ProofTerm:
        """By linear arithmetic, from as few as will do of the `facts` and of what is known."""
        if claim.op == "eq" and same(*claim.args):
            return reflexive(claim.args[0])
        used = [*self._integer_facts(), *facts]
        if stated := [proof for proof in used if same(proof.claim, claim)]:
            return stated[0]
        if _follows(claim, []):
            used = []
        elif not _follows(claim, used):
            raise Obstacle(f"{self.shown(claim)} is needed, and does not follow")
        for proof in list(used):
            if _follows(claim, fewer := [other for other in used if other is not proof]):
                used = fewer
        atom = _Abstraction()
        premises = [with_atoms(proof.claim, atom) for proof in used]
        return self._decided("linear", atom, premises, with_atoms(claim, atom), used)

    def ring(self, a: Node, b: Node) -> ProofTerm:
        if same(a, b):
            return reflexive(a)
        assert self.atoms.polynomial(a) == self.atoms.polynomial(b), (a, b)
        atom = _Abstraction()
        return self._decided("ring", atom, [], atom.in_ring(equal(a, b)), [])

    def _decided(
        self,
        method: str,
        atom: _Abstraction,
        premises: list[Node],
        claim: Node,
        proofs: Iterable[ProofTerm],
    ) -> ProofTerm:
        fact = self.ledger.cite(universal([x for x, _ in atom.pairs], premises, claim), method)
        return apply(fact, *[value for _, value in atom.pairs], *proofs)

    def computed(self, claim: Node) -> ProofTerm:
        if claim.op == "eq" and same(*claim.args):
            return reflexive(claim.args[0])
        return self.ledger.cite(claim, "compute")


def _follows(claim: Node, proofs: list[ProofTerm]) -> bool:
    return are_contradictory((~claim, *(proof.claim for proof in proofs)))
