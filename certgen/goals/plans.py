"""Builds the proof of a goal, or of its negation, with the facts that it cites."""

from __future__ import annotations

from collections.abc import Sequence

from certgen.goals.bridge import calculation, conditions, proving
from certgen.goals.bridge.site import Argument, Ledger, Obstacle, Site
from certgen.goals.evaluate import Assignment
from certgen.goals.proofs import Cite, KernelSequence, Plan, ProofTerm, apply, assume, steps
from certgen.goals.tree import Node, same, substituted
from certgen.goals.witness import chosen_functions


def proof_plan(ledger: Ledger) -> Plan:
    return _plan(
        ledger.goal.statement(), ledger, lambda s: proving.proved(ledger.goal.statement(), s)
    )


def refutation_plan(ledger: Ledger, point: Assignment) -> Plan:
    goal = ledger.goal
    at = {x.name: calculation.number(point.get(x.name, 0), x.type) for x in goal.variables}
    functions = [substituted(f, at) for f in (chosen_functions(goal) or {}).values()]

    def refuted(site: Site) -> ProofTerm:
        claim, working = site.local(goal.claim()), calculation.Calculation(site)
        proof = apply(claim, *functions, *at.values())
        for _ in goal.premises:
            holds, premise = working.decide(proof.claim.args[0])
            if not holds:
                raise Obstacle("a hypothesis is false")
            proof = apply(proof, premise)
        holds, denial = working.decide(proof.claim)
        if holds:
            raise Obstacle("the conclusion holds")
        return assume(claim, working.closed(conditions.denied(denial, proof)))

    def whole(site: Site) -> ProofTerm:
        locals_ = [site.local(equation) for equation in goal.equations]
        binders: Sequence[Node | Cite] = [
            *(f.symbol for f in goal.functions if f.equations),
            *locals_,
        ]
        proof = refuted(site.knowing(*locals_))
        for binder in reversed(binders):
            proof = assume(binder, proof)
        return proof

    return _plan(goal.refutation(), ledger, whole)


def _plan(statement: Node, ledger: Ledger, argument: Argument) -> Plan:
    proof = argument(Site(ledger))
    assert same(proof.claim, statement)
    cited = {step.name for step in steps(proof) if isinstance(step, Cite) and step.kind == "fact"}
    facts = tuple(fact for fact in ledger.facts.values() if fact.name in cited)
    used = [f for fact in facts if fact.theorem for f in fact.theorem.meaning.sequences]
    used += [fact.sequence.recursion for fact in facts if fact.sequence]
    sequences = [KernelSequence(name, f.recursion) for name, f in ledger.sequences.items()]
    return Plan(statement, tuple(f for f in sequences if f.recursion in used), facts, proof)
