"""Has the kernel certify that two terms in kernel form are equal, and applies its theorem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from certgen.emit.claims import hypotheses
from certgen.goals.bridge import conditions, divisors, integers
from certgen.goals.bridge.forms import expression, image, integer_names, short_name
from certgen.goals.bridge.linear import is_affine
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, apply, assume
from certgen.goals.tree import (
    FIELD,
    INT,
    Node,
    cast,
    equal,
    make,
    substituted,
    universal,
    variable,
)
from certgen.goals.wording import respelt
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr, Statement


class Unproved(Obstacle):
    """The search has failed, as it would for another form of the same equation."""


@dataclass(frozen=True)
class Posed:
    """An equation as the kernel is asked it. `variables` are by the kernel's names."""

    statement: Statement
    variables: dict[str, Node]


def _tests(site: Site) -> list[Node]:
    """What is known, as conditions that the kernel can use."""
    found = []
    for test in map(conditions.positive, conditions.plain_tests(site)):
        inner = test.args[0] if test.op == "not" else test
        if all(is_affine(arg) and integers.is_index(arg) for arg in inner.args):
            is_sharper = test.op == "not" and (sharp := conditions.sharpened(inner, site)) != inner
            found.append(sharp if is_sharper else test)
    return [test for test in dict.fromkeys(found) if not Site(site.ledger).implies(test)]


def posings(x: Node, y: Node, site: Site, widened: bool = False) -> Iterator[Posed]:
    """First with a parameter for each integer that allows it, since that is easier to prove.

    `widened`, a condition that would make an integer of a parameter is left out.
    """
    both, tests = equal(x, y), _tests(site)
    variables = {name: use for name, use in both.free.items() if use.op == "var"}
    whole = {name for name, use in variables.items() if use.type != FIELD}
    pinned = {name for test in tests if test.op == "eq" for name in test.free}
    fewest = integer_names(both) | (pinned & whole)
    tests = [test for test in tests if set(test.free) <= fewest or not widened]
    for chosen in [fewest] + [whole] * (fewest != whole and not widened):
        yield _posed(both, variables, chosen, tests, site)


def _posed(
    both: Node, variables: dict[str, Node], whole: set[str], tests: Sequence[Node], site: Site
) -> Posed:
    while more := {x for test in tests if whole & set(test.free) for x in test.free} - whole:
        whole = whole | more
    kept = [test for test in tests if whole & set(test.free)]
    variables = variables | {name: use for test in kept for name, use in test.free.items()}
    names = {name: name for name in variables if "_" not in name}
    for name in (name for name in variables if "_" in name):
        names[name] = short_name(name, names)
    left, right, *asked = (expression(e, site.ledger, names) for e in (*both.args, *kept))
    inferred = Statement(left, right, tuple(asked)).variables()[0]
    for name in (name for name in variables if name in whole):
        is_natural = site.implies(make("le", 0, variables[name]))
        if not is_natural or names[name] not in inferred:
            asked.append(
                Expr("natural" if is_natural else "integer", (Expr("var", (), names[name]),))
            )
    return Posed(Statement(left, right, tuple(asked)), {names[x]: variables[x] for x in variables})


def certified(x: Node, y: Node, site: Site) -> ProofTerm:
    has_calls = any(use.op == "call" for use in equal(x, y).free.values())
    if not has_calls and site.atoms.are_equal(x, y):
        return site.ring(x, y)
    failures: list[Obstacle | OpenTest] = []
    for posed in posings(x, y, site):
        try:
            return _applied(posed, site)
        except (Obstacle, OpenTest) as failure:
            failures.append(failure)
    if isinstance(failures[-1], Unproved):
        with suppress(Obstacle, OpenTest):
            return _applied(next(posings(x, y, site, widened=True)), site)
    raise failures[-1]


def _claim(meaning: Meaning, site: Site) -> tuple[list[Node], list[Node], Node]:
    """The variables, the premises and the equation of the kernel's theorem."""
    ledger, whole = site.ledger, [variable(name, INT) for name in meaning.integers]
    premises = [make("le", 0, n) for n in whole if n.name in meaning.naturals]
    premises += [image(guard, ledger) for guard in meaning.conditions]
    for h in hypotheses(meaning):
        indices, guards = (
            [variable(k, INT) for k in h.variables],
            [image(g, ledger) for g in h.guards],
        )
        premises.append(universal(indices, guards, ~equal(image(h.term, ledger), 0)))
    equation = equal(image(meaning.left, ledger), image(meaning.right, ledger))
    return [*whole, *(variable(name, FIELD) for name in meaning.parameters)], premises, equation


def _applied(posed: Posed, site: Site) -> ProofTerm:
    from certgen.prover.settle import settle  # slow to load, and no use for a false goal

    try:
        variables, premises, equation = _claim(Meaning(posed.statement), site)
    except Rejected as rejection:
        raise Obstacle(str(rejection)) from None
    values = {x.name: _argument(posed.variables[x.name], x.type) for x in variables}
    proofs = [_premise(substituted(premise, values), site) for premise in premises]
    if posed.statement not in (verdicts := site.ledger.verdicts):
        verdicts[posed.statement] = settle(posed.statement, site.ledger.title, repair=False)
    verdict = verdicts[posed.statement]
    if verdict.theorem is None and verdict.status == "unknown":
        raise Unproved(respelt(verdict.reason, site.ledger.goal.spellings))
    if verdict.theorem is None:
        point = {posed.variables[x].name: value for x, value in verdict.witness.items()}
        site.ledger.hints.append(point)
        place = (
            " at " + ", ".join(f"{x} = {v}" for x, v in verdict.witness.items()) if point else ""
        )
        raise Obstacle(
            f"the method needs {posed.statement.identity()}, but{place} {verdict.reason}", point
        )
    statement = universal(variables, premises, equation)
    theorem = site.ledger.cite(statement, "certificate", theorem=verdict.theorem)
    return apply(theorem, *values.values(), *proofs)


def _argument(x: Node, type_: str) -> Node:
    return x if x.type == FIELD else cast(cast(x, INT), type_)


def _premise(claim: Node, site: Site) -> ProofTerm:
    if claim.op == "forall":
        k = site.fresh(claim.name, INT)
        return assume(k, _premise(claim.at(k), site))
    if claim.op == "implies":
        return site.supposing(claim.args[0], lambda inner, _: _premise(claim.args[1], inner))
    if claim.op == "not" and (x := claim.args[0].args[0]).type == FIELD:
        return divisors.nonzero(x, site)
    return site.linear(claim)
