"""Settles a statement: a certificate that the kernel has accepted, a witness, or neither."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

from certgen.kernel.certificate import Theorem, allow_large_data, check_certificate
from certgen.kernel.goals import Goal
from certgen.kernel.limits import Rejected, Unsupported
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Proof
from certgen.kernel.statement import Expr, Statement, variable_uses
from certgen.prover.context import Library
from certgen.prover.signals import Disproved, Stuck
from certgen.prover.strategy import prove
from certgen.prover.support import with_supports
from certgen.prover.witness import Witness, WitnessSearch
from certgen.prover.writer import certificate_text

FIRST_LOOK = (5, 3_000)  # points, and steps for each: cheaper than a failed search
LAST_LOOK = (150, 20_000)
REPAIR_REACH = 20


@dataclass(frozen=True)
class Verdict:
    status: str
    statement: Statement
    reason: str = ""
    certificate: str | None = None
    theorem: Theorem | None = field(default=None, compare=False, repr=False)
    witness: dict[str, Fraction] = field(default_factory=dict)
    values: tuple[Fraction, Fraction] | None = None
    repair: Verdict | None = None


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
    allow_large_data()
    verdict = _settle(statement, name, wz_certificate)
    if not (repair and verdict.witness):
        return verdict
    if found is not None:
        found(verdict)
    return replace(verdict, repair=_repaired(statement, name, verdict))


def _subexpressions(e: Expr) -> Iterator[Expr]:
    yield e
    for arg in e.args:
        yield from _subexpressions(arg)


def base_parameter(statement: Statement) -> str | None:
    """The parameter that plays q: a q-atom's base, or else the x of a divisor such as 1 - x^k."""
    parameters = statement.variables()[1]
    parts = [e for side in (statement.left, statement.right) for e in _subexpressions(side)]
    bases = [e.args[1] for e in parts if e.op == "qpochhammer"]
    bases += [e.args[2] for e in parts if e.op == "qbinomial"]
    divisors = (d for e in parts if e.op == "div" for d in _subexpressions(e.args[1]))
    terms = (t for d in divisors if d.op in ("add", "sub") for t in _subexpressions(d))
    bases += [t.args[0] for t in terms if t.op == "pow" and any(variable_uses(t.args[1]))]
    return next((n for base in bases for n, _ in variable_uses(base) if n in parameters), None)


def _certificate(statement: Statement, name: str, wz_certificate: Expr | None) -> str:
    preferred = None
    if wz_certificate is not None:
        from certgen.prover.given import check_given

        preferred = check_given(statement, wz_certificate)
    statement = with_supports(statement)
    meaning = Meaning(statement)
    library = Library(meaning.parameters, base_parameter(statement), preferred)

    def proved(goal: Goal) -> Proof:
        return prove(goal, library.context(goal.variables, goal.facts))

    duties = [proved(meaning.duty_goal(duty)) for duty in meaning.duties]
    return certificate_text(name, statement, library.lemmas, duties, proved(meaning.goal))


def _settle(statement: Statement, name: str, wz_certificate: Expr | None = None) -> Verdict:
    search = WitnessSearch(statement)
    witness = search.near_origin(*FIRST_LOOK)
    if witness is None:
        try:
            text = _certificate(statement, name, wz_certificate)
            return Verdict("proved", statement, "", text, check_certificate(text))
        except Disproved as failure:
            witness = search.among(sorted(failure.points, key=lambda p: sum(map(abs, p.values()))))
            reason = "a step of the proof fails, but no witness was within reach"
        except (Stuck, Unsupported) as obstacle:
            reason = str(obstacle)
        except Rejected as rejection:
            reason = f"the kernel did not accept the proof that was found: {rejection}"
        except RecursionError:
            reason = "the proof is nested past the limit"
        witness = witness or search.near_origin(*LAST_LOOK)
    return Verdict("unknown", statement, reason) if witness is None else _failed(statement, witness)


def _failed(statement: Statement, witness: Witness) -> Verdict:
    status = "undefined" if witness.values is None else "refuted"
    return Verdict(status, statement, witness.reason, witness=witness.point, values=witness.values)


def _repaired(statement: Statement, name: str, verdict: Verdict) -> Verdict | None:
    """Raises the lower bound of one variable past each witness in turn."""
    for natural in statement.variables()[0]:
        outcome = verdict
        while outcome.witness and outcome.witness[natural] < REPAIR_REACH:
            least = Expr("num", value=int(outcome.witness[natural]) + 1)
            narrower = _with_lower_bound(statement, Expr("var", name=natural), least)
            outcome = _settle(narrower, name)
        if outcome.status == "proved":
            return outcome
    return None


def _with_lower_bound(statement: Statement, name: Expr, least: Expr) -> Statement:
    def is_weaker(e: Expr) -> bool:
        return e.op in ("ge", "gt") and e.args[0] == name and e.args[1].op == "num"

    kept = [condition for condition in statement.conditions if not is_weaker(condition)]
    return replace(statement, conditions=(*kept, Expr("ge", (name, least))))
