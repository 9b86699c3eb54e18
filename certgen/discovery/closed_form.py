"""Finds a closed form of a sum and has it proved, or proves the recurrence that rules one out."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice

from certgen.algebra.display import expr_of
from certgen.discovery.answers import ClosedForm
from certgen.discovery.completion import completed
from certgen.discovery.equations import without_equations
from certgen.discovery.generic import Formula, RuledOut, generic_formula
from certgen.discovery.grounds import ruled_out
from certgen.discovery.question import (
    OBSTACLES,
    Point,
    Question,
    Unanswered,
    Undefined,
    require_finite,
)
from certgen.discovery.regions import domain_of
from certgen.discovery.relation import explained, held_to, made_counts, proved
from certgen.discovery.sequences.matching import formulas
from certgen.discovery.sequences.reals import Plain, has_reals
from certgen.discovery.sequences.relations import relations_of
from certgen.discovery.spaces import Annihilation, in_ring
from certgen.discovery.telescoped import rewritten, tidied
from certgen.discovery.values import exact_value
from certgen.evaluation.evaluate import OutOfReach
from certgen.evaluation.points import Points
from certgen.evaluation.support import has_series
from certgen.expr.rewriting import (
    ZERO,
    at_least,
    has_harmonic_numbers,
    has_sum,
    substituted,
    unused_name,
)
from certgen.expr.sequences import beyond_terms
from certgen.expr.trees import free_names, variable, walk
from certgen.kernel.statement import Definition, Expr, Statement
from certgen.prover.settle import settle
from certgen.results.result import Result
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import keep_provisional
from certgen.syntax.reading import Reading, declaration

MAX_ROUNDS = 4  # of completing the formula at a point where the prover found it wrong
MAX_FORMULAS = 2  # in sequences, which the prover is given in turn
FAR_BASE = 7  # past the values, such as 0 and 1, at which a base is special
_STRICT = {"le": "lt", "ge": "gt"}


def find_closed_form(reading: Reading, name: str, defined: Sequence[Definition] = ()) -> ClosedForm:
    """Raises Unanswered, or one of the search's own errors, if the question stays open.

    The answer may use the `defined` sequences, as well as those of the sum and the built-in ones.
    """
    if has_series(reading.statement):
        from certgen.discovery.series import series_closed_form

        return series_closed_form(reading.statement, name)
    question = Question.of(reading.statement)
    require_finite(question)
    solved = without_equations(question)
    try:
        if has_reals(solved.expr):
            answer = _with_reals(solved, name, defined)
        else:
            with solved.with_values_required():
                answer = _answer(solved, name, defined)
    except Undefined as failure:
        return ClosedForm(question.expr, "undefined", str(failure))
    proof = answer.proof
    if proof and solved is not question:
        proof = _restated(question, proof)
    if proof and proof.statement and (names := made_counts(reading, proof.statement)):
        return _for_reals(reading, names, name)
    return replace(answer, sum=question.expr, proof=proof and held_to(reading, proof))


def _for_reals(reading: Reading, names: list[str], name: str) -> ClosedForm:
    """A formula such as 2^x settles only the natural reading of x, so one for both is sought."""
    conditions = (*(declaration("real", x) for x in names), *reading.statement.conditions)
    wider = replace(reading, statement=replace(reading.statement, conditions=conditions))
    with suppress(*OBSTACLES):
        if (answer := find_closed_form(wider, name)).proof:
            return answer
    advice = [", ".join(f"{x} in {kind}" for x in names) for kind in "NR"]
    raise CertgenError(
        "this has two readings: a closed form was found for natural numbers, and not for real"
        f" ones; add `{advice[0]}` or `{advice[1]}` to the conditions"
    )


def _restated(question: Question, proof: Result) -> Result:
    """The theorem about the sum as it was asked, or else with the equations put into the sum."""
    assert proof.statement
    asked = _trimmed(question.equals(proof.statement.right, *proof.statement.conditions))
    # The kernel makes no use of a condition on parameters.
    as_asked = [] if any(e.op == "eq" for e in question.assumptions) else [asked]
    for statement in (*as_asked, replace(asked, left=proof.statement.left)):
        if (verdict := settle(statement, proof.name, repair=False)).status == "proved":
            return Result.from_verdict(verdict, proof.name)
    return proof


def _with_reals(question: Question, name: str, defined: Sequence[Definition]) -> ClosedForm:
    plain, found = Plain(question), None
    with suppress(*OBSTACLES):
        found = _answer(plain.question, name, defined, is_final=False).proof
    if not found or not found.statement:
        raise Unanswered("no formula was found, and with real functions none is ruled out")
    expr = plain.restored(found.statement.right)
    claim = _trimmed(question.equals(expr, *found.statement.conditions))
    if (verdict := settle(claim, name, repair=False)).status != "proved":
        raise Unanswered(f"the candidate {expr} could not be proved: {explained(verdict)}")
    return ClosedForm(question.expr, "proved", proof=Result.from_verdict(verdict, name))


def _in_sequences(
    question: Question, name: str, defined: Sequence[Definition], space: Annihilation | None = None
) -> Result | None:
    if not question.naturals:
        return None
    free, main = question.unbounded(), space.name if space else question.main_variable()
    relations = space.relations[:1] if space else islice(relations_of(free, main), 1)
    operators = [tuple(in_ring(c, free.ring) for c in r.telescoping.operator) for r in relations]
    operators += [space.operator] if space and space.operator not in operators else []
    for formula in islice(formulas(free, main, operators, defined), MAX_FORMULAS):
        with suppress(*OBSTACLES):
            return _proof(question, formula, name)
    return None


def _answer(
    question: Question, name: str, defined: Sequence[Definition], is_final: bool = True
) -> ClosedForm:
    has_harmonic = has_harmonic_numbers(question.expr)
    try:
        formula = _formula(question.unbounded(), has_harmonic)
        return ClosedForm(question.expr, "proved", proof=_proof(question, formula, name))
    except RuledOut as grounds:
        answer, space = _denial(question, grounds, name), grounds.space
        is_whole = grounds.modulus == 1
    except Undefined:
        raise
    except OBSTACLES as obstacle:
        with suppress(OutOfReach):
            question.require_values()
        proof = _by_other_means(question, name)
        if beyond_terms(question.expr):
            if proof and is_final:
                keep_provisional(ClosedForm(question.expr, "proved", proof=proof))
            with suppress(*OBSTACLES):
                proofs = filter(None, [proof, _in_sequences(question, name, defined)])
                proof = min(proofs, key=_clumsiness, default=None)
            if not proof:
                raise Unanswered(
                    f"{obstacle}, and no formula in known sequences was found"
                ) from None
        if not proof:
            raise
        return ClosedForm(question.expr, "proved", proof=proof)
    if is_final:
        keep_provisional(answer)
    if not has_harmonic and len(question.naturals) == 1:
        with suppress(RuledOut, *OBSTACLES):
            formula = generic_formula(question.unbounded(), True)
            return replace(answer, proof=_proof(question, formula, name))
    with suppress(*OBSTACLES):
        if is_whole and (proof := _in_sequences(question, name, defined, space)):
            return replace(answer, status="proved", proof=proof)
    return answer


def _by_other_means(question: Question, name: str) -> Result | None:
    for attempt in (_with_free_bases, _on_its_domain, _by_rewriting):
        with suppress(RuledOut, *OBSTACLES):
            if proof := attempt(question, name):
                return proof
    return None


def _clumsiness(proof: Result) -> tuple[int, int]:
    assert proof.statement
    return len(proof.hypotheses) + len(proof.statement.conditions), len(str(proof.statement.right))


def _with_free_bases(question: Question, name: str) -> Result | None:
    """m^k is not hypergeometric in m, so a parameter stands in for such a base."""
    stand_ins: dict[Expr, Expr] = {}
    taken = {part.name for part in walk(question.expr)} | set(question.ring.names)

    def freed(e: Expr, bound: frozenset[str]) -> Expr:
        inside = bound | {e.name} if e.op in ("sum", "sumall") else bound
        args = [freed(arg, inside) for arg in e.args]
        used = free_names(e.args[0]) if e.op == "pow" and free_names(e.args[1]) else set()
        if used & set(question.naturals) and not used & bound:
            new = unused_name("base", taken | {x.name for x in stand_ins.values()})
            args[0] = stand_ins.setdefault(e.args[0], variable(new))
        return replace(e, args=tuple(args))

    expr = freed(question.expr, frozenset())
    if not stand_ins:
        return None
    used = free_names(expr)
    kept = [e for e in question.unbounded().conditions if free_names(e) <= used]
    general = Question(expr, (*kept, *(at_least(v, 0) for v in question.naturals if v in used)))
    formula = _formula(general, has_harmonic_numbers(expr))
    found = substituted(formula.expr, {x.name: base for base, x in stand_ins.items()})
    anchor = {v: formula.anchor.get(v, at + FAR_BASE) for v, at in question.least.items()}
    return _proof(question, Formula(found, anchor), name)


def _on_its_domain(question: Question, name: str) -> Result | None:
    """Where the sum has no value, it can mislead the search for its recurrences."""
    if len(question.naturals) < 2 or not (conditions := domain_of(question, question.test_points)):
        return None
    narrower = question.given(*conditions)
    return _proof(
        narrower, _formula(narrower.unbounded(), has_harmonic_numbers(question.expr)), name
    )


def _by_rewriting(question: Question, name: str) -> Result | None:
    expr = rewritten(question)
    if has_sum(expr):
        simpler = question.unbounded().with_expr(expr)
        return _proof(question, _formula(simpler, has_harmonic_numbers(question.expr)), name)
    conditions = domain_of(question, question.test_points) or []
    for option in dict.fromkeys([tidied(question, expr), expr]):
        verdict = settle(_trimmed(question.equals(option, *conditions)), name, repair=False)
        if verdict.status == "proved":
            return Result.from_verdict(verdict, name)
    return None


def _formula(question: Question, harmonic: bool) -> Formula:
    if question.naturals:
        return generic_formula(question, harmonic)
    value = None if question.value({}) is None else exact_value(question, question.expr, {})
    if value is None:
        raise Undefined(question, {})
    return Formula(expr_of(value), {})


def _proof(question: Question, formula: Formula, name: str) -> Result:
    further: list[Point] = []
    for _ in range(MAX_ROUNDS):
        expr, conditions = completed(question, formula, further)
        verdict = settle(_trimmed(question.equals(expr, *conditions)), name, repair=False)
        if verdict.status == "proved":
            return Result.from_verdict(verdict, name)
        if not verdict.witness:
            break
        further.append({v: int(verdict.witness[v]) for v in question.naturals})
        if verdict.status == "undefined" and question.value(further[-1]) is not None:
            question.require_value(further[-1])  # `completed` cannot see a pole off the support
    raise Unanswered(f"the candidate {expr} could not be proved: {explained(verdict)}")


def _trimmed(statement: Statement) -> Statement:
    """Without the conditions n >= 0 that the right side has made needless."""
    naturals = set(Statement(statement.left, statement.right).variables()[0])
    kept = [e for e in statement.conditions if e not in [at_least(v, 0) for v in naturals]]
    return replace(statement, conditions=tuple(kept))


def _may_fix_a_variable(question: Question) -> bool:
    """An equation does, and so do inequalities with no room between them, as in 1 <= x <= 1."""
    statement = question.equals(ZERO)
    if any(e.op == "eq" for e in statement.conditions):
        return True
    strict = [replace(e, op=_STRICT.get(e.op, e.op)) for e in question.assumptions]
    points = Points(replace(statement, conditions=(*question.conditions, *strict)))
    inside = (chain(points.generic(at), points.special(at)) for at in question.grid()[-3:])
    return next(chain.from_iterable(inside), None) is None


def _denial(question: Question, grounds: RuledOut, name: str) -> ClosedForm:
    if any(e.op != "ne" and e not in question.unbounded().conditions for e in question.conditions):
        raise Unanswered(
            "no formula was found, and a variable that is bounded above rules out none"
        )
    links = [e for e in question.conditions if e.op != "ne" and len(free_names(e)) > 1]
    if len(links) > 1 or _may_fix_a_variable(question):
        advice = "where the conditions fix a variable, put its value in its place"
        raise Unanswered(f"no formula was found for free variables, which rules out none; {advice}")
    proofs = []
    for serial, relation in enumerate(grounds.space.relations, 1):
        title = f"{name}_recurrence" + (f"_{serial}" if serial > 1 else "")
        final, verdict = proved(relation, title)
        if final.start > grounds.space.start:
            raise Unanswered("the recurrence starts later than the values that were compared")
        proofs.append(Result.from_verdict(verdict, title))
    return ClosedForm(question.expr, "none", ruled_out(question, grounds), None, tuple(proofs))
