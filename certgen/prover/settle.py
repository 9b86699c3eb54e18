"""Settles a statement: a certificate that the kernel has accepted, a witness, or neither."""

from __future__ import annotations

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from itertools import islice
from time import process_time
from typing import Any

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate, holds
from certgen.evaluation.misprints import likely_corrections
from certgen.evaluation.reals import Shown
from certgen.evaluation.roots import near_roots
from certgen.evaluation.support import with_supports
from certgen.evaluation.witness import Witness, WitnessSearch
from certgen.expr.base import base_parameter
from certgen.expr.index import Index
from certgen.expr.readback import with_plain_parameters
from certgen.expr.trees import walk
from certgen.kernel.certificate import PROOF_FIELDS, Theorem, check_certificate
from certgen.kernel.goals import Goal
from certgen.kernel.limits import Rejected, Unsupported, large_data
from certgen.kernel.meaning import Meaning, Undecided, cases
from certgen.kernel.reading import Duty
from certgen.kernel.rules import Proof
from certgen.kernel.series.derivation import SeriesTheorem
from certgen.kernel.statement import REAL_FUNCTIONS, Expr, Statement, nodes, variable_uses
from certgen.prover.context import Context, Library
from certgen.prover.numeric.certifying import numeric_certificate
from certgen.prover.repair import likely_repairs
from certgen.prover.roots import atoms_of, roots_in, with_parameters
from certgen.prover.signals import Disproved, Overlong
from certgen.prover.special.bases import base_in, base_of
from certgen.prover.strategy import prove
from certgen.prover.writer import CaseProof, cases_text, true_parameters
from certgen.runtime.errors import Stuck

FIRST_LOOK = (5, 3_000)  # points, and steps for each: cheaper than a failed search
LAST_LOOK = (150, 20_000)
LATER_LOOKS = ((2.0, 50, 20_000), (10.0, 300, 150_000))  # after these seconds of search
FAR_STEPS = 100_000
REPAIR_ATTEMPTS = 2


@dataclass(frozen=True)
class Verdict:
    status: str
    statement: Statement
    reason: str = ""
    certificate: str | None = None
    theorem: Theorem | SeriesTheorem | None = field(default=None, compare=False, repr=False)
    witness: dict[str, Fraction] = field(default_factory=dict)
    values: tuple[Shown, Shown] | None = None
    repair: Verdict | None = None
    notes: tuple[str, ...] = ()


@large_data()
def settle(
    statement: Statement,
    name: str,
    wz_certificate: Expr | None = None,
    repair: bool = True,
    found: Callable[[Verdict], None] | None = None,
) -> Verdict:
    """With `repair`, a statement that fails only at small values comes with one that is proved.

    `found` is told of a witness before the search for a repair, which may take long.
    """
    verdict = _settle(statement, name, wz_certificate)
    if not (repair and verdict.witness):
        return verdict
    if found is not None:
        found(verdict)
    return replace(verdict, repair=_repaired(statement, name, verdict))


class _Lookout:
    """Interrupts a long search to try evaluation, as a false statement can have a costly proof
    up to the step that fails. The proof found does not depend on this.
    """

    def __init__(self, search: WitnessSearch) -> None:
        self.search, self.start, self.looks = search, process_time(), list(LATER_LOOKS)

    def __call__(self) -> None:
        if self.looks and process_time() - self.start > self.looks[0][0]:
            _, points, steps = self.looks.pop(0)
            if witness := self.search.near_origin(points, steps):
                raise _Witnessed(witness)


class _Witnessed(Exception):
    def __init__(self, witness: Witness) -> None:
        self.witness = witness


def goal_prover(
    statement: Statement, meaning: Meaning, preferred: str | None = None
) -> tuple[Library, Callable[[Goal], Proof]]:
    """The lemmas of a new search, and its function from a goal of the statement to a proof."""
    roots = roots_in([meaning.goal.left, *(duty.term for duty in meaning.duties)])
    parameters = (*meaning.parameters, *(root.name for root in roots))
    q = base_parameter(statement)
    if base := None if q else base_in([meaning.goal.left]):
        parameters, q = (*parameters, base.name), base.name
    library = Library(parameters, q, preferred)
    library.roots, library.base = roots, base

    def by_signs(goal: Goal, signed: tuple[str, ...], context: Context) -> Proof:
        """Induction needs a least or a greatest value to start from."""
        if not signed:
            return prove(with_parameters(goal, roots), context)
        return context.split(Index.named(signed[0]), partial(by_signs, goal, signed[1:]))

    return library, lambda g: by_signs(g, meaning.signed, library.context(g.variables, g.facts))


def _certificate(search: WitnessSearch, name: str, wz_certificate: Expr | None) -> str:
    statement, preferred = search.statement, None
    if wz_certificate is not None:
        from certgen.prover.given import check_given

        preferred = check_given(statement, wz_certificate)
    statement = with_supports(statement)
    plain, true_names = with_plain_parameters(statement)
    meanings, is_split = _meanings(plain)
    lookout, proofs = _Lookout(search), []
    for meaning in meanings:
        library, proved = goal_prover(plain, meaning, preferred)
        library.on_goal = lookout
        duties = [_met(duty, meaning, proved) for duty in meaning.duties]
        proof = proved(meaning.goal)
        true_terms = true_parameters(true_names) | atoms_of(library.roots)
        true_terms |= {library.base.term: library.base.true_term} if library.base else {}
        proofs.append(CaseProof(library.lemmas, duties, proof, meaning.sequences, true_terms))
    return cases_text(name, statement, proofs, is_split)


def proof_fields(statement: Statement) -> dict[str, Any]:
    """Those of a certificate, not yet checked. Raises Stuck."""
    try:
        data = json.loads(_certificate(WitnessSearch(statement), "", None))
    except (_Witnessed, Disproved, Overlong, Unsupported, RecursionError):
        raise Stuck(f"no proof was found of {statement.left} = {statement.right}") from None
    return {name: data[name] for name in PROOF_FIELDS}


def _met(duty: Duty, meaning: Meaning, proved: Callable[[Goal], Proof]) -> Proof:
    try:
        return proved(meaning.duty_goal(duty))
    except Disproved as failure:
        failure.reason = f"the method needs that {duty.text}, which is not always so"
        raise


def _meanings(statement: Statement) -> tuple[list[Meaning], bool]:
    """What there is to prove, and whether that rests on conditions or tests on parameters."""
    meanings = cases(statement)
    if not meanings:
        raise Stuck("no values of the parameters meet the conditions")
    if len(meanings) > 1 or any(meaning.solved for meaning in meanings):
        return meanings, True
    try:
        return [Meaning(statement)], False
    except Undecided:
        return meanings, True


def _settle(statement: Statement, name: str, wz_certificate: Expr | None = None) -> Verdict:
    search = WitnessSearch(statement)
    if not any(statement.variables()) and (verdict := _by_evaluation(search, name)):
        return verdict
    witness = search.near_origin(*FIRST_LOOK)
    if witness is None:
        try:
            text = _certificate(search, name, wz_certificate)
            return Verdict("proved", statement, "", text, check_certificate(text))
        except _Witnessed as interruption:
            return failed(statement, interruption.witness)
        except Disproved as failure:
            witness = search.among(sorted(failure.points, key=lambda p: sum(map(abs, p.values()))))
            reason = _outside_part(statement) or failure.reason or _unwitnessed(search)
        except Overlong as obstacle:
            witness, reason = search.among(obstacle.points), str(obstacle)
        except (Stuck, Unsupported) as obstacle:
            reason = _outside_part(statement) or str(obstacle)
        except Rejected as rejection:
            reason = f"the kernel did not accept the proof that was found: {rejection}"
        except RecursionError:
            reason = "the proof is nested past the limit"
        witness = witness or search.near_origin(*LAST_LOOK)
        witness = witness or search.among(
            islice(near_roots(search.points), LAST_LOOK[0]), FAR_STEPS
        )
    return Verdict("unknown", statement, reason) if witness is None else failed(statement, witness)


def _by_evaluation(search: WitnessSearch, name: str) -> Verdict | None:
    """For a statement with no free variable. None if it is past evaluation."""
    statement = search.statement
    try:
        if not all(holds(condition, {}) for condition in statement.conditions):
            return None
        is_true = evaluate(statement.left, {}, margin=2) == evaluate(statement.right, {}, margin=2)
    except NoValue:
        is_true = False
    except OutOfReach:
        return None
    if not is_true:
        return failed(statement, witness) if (witness := search.at({})) else None
    if any(e.name in REAL_FUNCTIONS for e in nodes(statement.left, statement.right)):
        with suppress(Stuck, Disproved, Rejected):  # evaluation would leave those uncertified
            text = _certificate(search, name, None)
            return Verdict("proved", statement, "", text, check_certificate(text))
    try:
        text, notes = numeric_certificate(statement, name)
        return Verdict("proved", statement, "", text, check_certificate(text), notes=notes)
    except (Stuck, Rejected, OutOfReach, RecursionError) as limit:
        return Verdict("unknown", statement, f"the sides have the same value, but {limit}")


def _outside_part(statement: Statement) -> str | None:
    """Names the part in the user's own words, where a look at the statement is enough."""
    search = WitnessSearch(statement)
    for e in (part for side in (statement.left, statement.right) for part in walk(side)):
        if e.op == "sum" and any(
            part.name == "infinity" for end in e.args[1:] for part in walk(end)
        ):
            return f"{e} is an infinite series"
        if e.op == "floor" and search.has_parameter(e):
            return f"{e} is the floor of a real number (`for x in N` makes x natural)"
        if e.op in ("qpochhammer", "qbinomial"):
            base = e.args[1 if e.op == "qpochhammer" else 2]
            if not _serves_as_q(base, base_parameter(statement)):
                return f"the base of {e} is not a power of one parameter common to all bases"
        if e.op == "outside" and e.name == "sqrt" and search.has_parameter(e):
            return f"{e} is the root of a parameter: write the parameter by way of a square"
        if e.op == "outside" and e.name not in (*REAL_FUNCTIONS, "product"):
            return f"{e} is outside the method"
    return None


def _serves_as_q(base: Expr, q: str | None) -> bool:
    if (names := {name for name, _ in variable_uses(base)}) or q:
        return names == {q}
    with suppress(NoValue, OutOfReach):
        return base_of(evaluate(base, {})) is not None
    return False


def _is_solvable(equation: Expr) -> bool:
    try:
        return bool(Meaning(Statement(Expr("num"), Expr("num"), (equation,)), ()).solved)
    except Rejected:
        return False


def _unwitnessed(search: WitnessSearch) -> str:
    for condition in search.statement.conditions:
        is_equation = condition.op == "eq" and search.has_parameter(condition)
        if is_equation and not _is_solvable(condition):
            return f"the equation {condition} is not linear in a parameter, so it is not used"
    return "a step of the proof fails, but no witness is within reach of exact evaluation"


def failed(statement: Statement, witness: Witness) -> Verdict:
    status = "undefined" if witness.values is None else "refuted"
    return Verdict(status, statement, witness.reason, witness=witness.point, values=witness.values)


def _repaired(statement: Statement, name: str, verdict: Verdict) -> Verdict | None:
    witness = {natural: int(verdict.witness[natural]) for natural in statement.variables()[0]}
    with suppress(NoValue, OutOfReach):  # of a condition
        for narrower in islice(likely_repairs(statement, witness), REPAIR_ATTEMPTS):
            if (outcome := _settle(narrower, name)).status == "proved":
                return outcome
    return None


def corrected(statement: Statement, name: str) -> Verdict | None:
    """A proved statement that differs from this false one by a misprint."""
    attempts = (
        _settle(one, name) for one in islice(likely_corrections(statement), REPAIR_ATTEMPTS)
    )
    return next((verdict for verdict in attempts if verdict.status == "proved"), None)
