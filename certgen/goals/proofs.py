"""Proof terms from which both Coq and Lean are written. Only well-typed ones can be built."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from certgen.goals.lemmas import LEMMAS
from certgen.goals.tree import (
    BINDERS,
    FALSE,
    PROP,
    TEST,
    Node,
    function,
    make,
    same,
    substituted,
    variable,
)

if TYPE_CHECKING:
    from certgen.kernel.certificate import Theorem
    from certgen.kernel.terms import Recursion


@dataclass(frozen=True, eq=False)
class Cite:
    kind: str  # "lemma" of the table, "fact" of the plan, or "local"
    name: str
    claim: Node = field(repr=False)


@dataclass(frozen=True, eq=False)
class Apply:
    head: Cite | Apply
    arguments: tuple[Node | ProofTerm, ...]
    inferred: frozenset[int]  # the positions of those that the claim shows
    claim: Node = field(repr=False)


@dataclass(frozen=True, eq=False)
class Assume:
    name: str
    about: str | Node  # the type of a variable, or what is assumed
    body: ProofTerm
    claim: Node = field(repr=False)


ProofTerm = Cite | Apply | Assume


@dataclass(frozen=True)
class KernelSequence:
    """A function into the field, which the prover defines so that it meets the `recursion`."""

    name: str
    recursion: Recursion


@dataclass(frozen=True)
class Fact:
    """A closed statement, which the prover shows by the `method`.

    That is "linear" arithmetic, "ring" normalisation, "numeral" for the cast of one, "compute",
    "certificate" for the `theorem`, or "clause" for the one of `sequence` at the position `clause`.
    """

    name: str
    statement: Node
    method: str
    theorem: Theorem | None = field(default=None, repr=False)
    sequence: KernelSequence | None = None
    clause: int = 0


@dataclass(frozen=True)
class Plan:
    statement: Node
    sequences: tuple[KernelSequence, ...]  # each after those that it uses
    facts: tuple[Fact, ...]
    proof: ProofTerm


def steps(proof: ProofTerm) -> Iterator[ProofTerm]:
    """Each once, however often it is used."""
    pending, seen = [proof], set()
    while pending:
        if (step := pending.pop()) in seen:
            continue
        seen.add(step)
        yield step
        if isinstance(step, Assume):
            pending.append(step.body)
        elif isinstance(step, Apply):
            pending += [step.head, *(a for a in step.arguments if not isinstance(a, Node))]


def _fits(found: Node, wanted: Node) -> bool:
    if found.op == "not" and wanted.op == "implies":
        return wanted.args[1].op == "false" and same(found.args[0], wanted.args[0])
    return same(found, wanted)


def assume(binder: Node | Cite, body: ProofTerm) -> Assume:
    """`binder` is a variable, or the local by which `body` cites what is assumed."""
    if isinstance(binder, Cite):
        return Assume(binder.name, binder.claim, body, make("implies", binder.claim, body.claim))
    claim = make("forall", body.claim, name=binder.name, over=binder.type)
    return Assume(binder.name, binder.type, body, claim)


def apply(head: ProofTerm, *arguments: Node | ProofTerm) -> ProofTerm:
    if not arguments:
        return head
    assert not isinstance(head, Assume)
    claim, values, positions = head.claim, dict[str, Node](), {}
    for position, argument in enumerate(arguments):
        if isinstance(argument, Node):
            wanted = PROP if claim.over == TEST else claim.over
            assert claim.op == "forall" and argument.type == wanted, (head, position)
            values[claim.name], positions[claim.name] = argument, position
            claim = claim.args[0]
        else:
            assert claim.op in ("implies", "not"), (head, position)
            assert _fits(argument.claim, substituted(claim.args[0], values)), (head, position)
            claim = claim.args[1] if claim.op == "implies" else FALSE
    is_lemma = isinstance(head, Cite) and head.kind == "lemma"
    inferred = [positions[x] for x in _rigid(claim) if x in positions and is_lemma]
    return Apply(head, arguments, frozenset(inferred), substituted(claim, values))


def _rigid(node: Node) -> Iterator[str]:
    """The variables that unification finds without guessing a function or a decision."""
    if node.op == "var":
        yield node.name
    elif node.op != "call":
        for arg in node.args[node.op == "if" :]:
            yield from _rigid(arg)


def by(name: str, *premises: ProofTerm, goal: Node | None = None, **letters: Node) -> ProofTerm:
    """A lemma of the table. Its `letters` are needed where its premises and `goal` hide them."""
    claim = statement = LEMMAS[name]
    order = []
    while claim.op == "forall":
        order.append(claim.name)
        claim = claim.args[0]
    for premise in premises:
        _match(claim.args[0], premise.claim, letters, {})
        claim = claim.args[1] if claim.op == "implies" else FALSE
    if goal:
        _match(claim, goal, letters, {})
    return apply(Cite("lemma", name, statement), *[letters[x] for x in order], *premises)


def _match(pattern: Node, node: Node, letters: dict[str, Node], bound: dict[str, Node]) -> None:
    """Finds letters only: `apply` checks the fit."""
    if pattern.op == "var" and pattern.name not in bound:
        letters.setdefault(pattern.name, node)
    elif pattern.op == "call":
        if (x := pattern.args[0]).op == "var" and x.name in bound:
            letters.setdefault(pattern.name, function(bound[x.name], node))
    else:
        args = (*node.args, FALSE) if node.op == "not" else node.args
        for position, (part, arg) in enumerate(zip(pattern.args, args, strict=False)):
            binds = position == 0 and pattern.op in BINDERS
            inner = {**bound, pattern.name: variable(node.name, node.over)} if binds else bound
            _match(part, arg, letters, inner)
