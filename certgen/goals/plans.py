"""Builds the proof of a goal, or of its negation, with the facts that it cites."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import calculation, conditions, equations, proving, recursions
from certgen.goals.bridge.site import Argument, GoalLedger, Obstacle, OpenTest, Site
from certgen.goals.evaluate import Assignment
from certgen.goals.proofs import Cite, KernelSequence, Plan, ProofTerm, apply, assume, steps
from certgen.goals.tree import Node, ProverGoal, conjuncts, same, substituted
from certgen.goals.witness import chosen_functions
from certgen.kernel.limits import Rejected
from certgen.kernel.statement import Statement


def proof_plan(ledger: GoalLedger) -> Plan:
    return _plan(
        ledger.goal.statement(), ledger, lambda s: proving.goal_proof(ledger.goal.statement(), s)
    )


def first_statement(goal: ProverGoal) -> Statement | None:
    """The goal's first equation in certgen's language, with the prover's arithmetic spelt out."""
    site, equation = Site(GoalLedger(goal)), conjuncts(goal.conclusion)[0]
    site = site.knowing(*map(site.local, (*goal.equations, *goal.premises)))

    def noted(inner: Site) -> ProofTerm:
        return equations.kernel_forms(equation.args[0], equation.args[1], inner, is_main=True)[0]

    with suppress(Obstacle, OpenTest, OutOfReach, Rejected):
        if equation.op == "eq":
            recursions.with_sequences(equation, site, noted)
    return site.ledger.statement


def refutation_plan(ledger: GoalLedger, point: Assignment) -> Plan:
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


def _plan(statement: Node, ledger: GoalLedger, argument: Argument) -> Plan:
    proof = argument(Site(ledger))
    assert same(proof.claim, statement)
    cited = {step.name for step in steps(proof) if isinstance(step, Cite) and step.kind == "fact"}
    facts = tuple(fact for fact in ledger.facts.values() if fact.name in cited)
    used = [f for fact in facts if fact.theorem for f in fact.theorem.meaning.sequences]
    used += [fact.sequence.recursion for fact in facts if fact.sequence]
    sequences = [KernelSequence(name, f.recursion) for name, f in ledger.sequences.items()]
    return Plan(statement, tuple(f for f in sequences if f.recursion in used), facts, proof)
