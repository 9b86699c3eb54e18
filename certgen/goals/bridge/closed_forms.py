"""Asks certgen's discovery for the closed form of a term."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from certgen.evaluation.evaluate import evaluate
from certgen.evaluation.fields import NoValue
from certgen.expr.known import Known
from certgen.expr.rewriting import ZERO, substituted
from certgen.expr.sequences import own_calls, rewritten
from certgen.expr.trees import free_names, node, number, outside, variable
from certgen.goals.bridge import equations, identities, integers, values
from certgen.goals.bridge.linear import is_affine, is_linear_step
from certgen.goals.bridge.logic import right_of
from certgen.goals.bridge.site import Obstacle, Site
from certgen.goals.formulas import trees_of
from certgen.goals.proofs import ProofTerm, apply, assume, by
from certgen.goals.tree import FIELD, NAT, Node, literal, replaced
from certgen.kernel.statement import Expr
from certgen.runtime.errors import CertgenError


def closed_form(term: Node, site: Site) -> tuple[Expr, dict[str, Node]]:
    """With the variables by their names in it. It may fail at a few values of them."""
    from certgen.discovery.closed_form import find_closed_form  # slow to load
    from certgen.discovery.question import OBSTACLES
    from certgen.syntax.reading import Reading

    reason = ""
    for posed in identities.posings(right_of(values.value(term, site)), literal(0, FIELD), site):
        try:
            statement = replace(posed.statement, left=rewritten(posed.statement.left, _written_out))
            found = find_closed_form(Reading(statement), site.ledger.title)
        except (*OBSTACLES, CertgenError) as obstacle:
            reason = str(obstacle)
            continue
        if found.closed_form:
            return found.closed_form, posed.variables
        reason = found.reason
    raise Obstacle(f"no closed form was found for {site.shown(term)}: {reason}")


def _written_out(call: Expr) -> Expr:
    """A sequence of order 1 as products and a sum. Discovery would take the call for an answer."""
    from certgen.syntax.products import closed_product  # slow to load
    from certgen.syntax.recurrences import coefficient_of

    if not (d := call.definition) or len(d.first) > 1:
        return call
    before = Expr("call", tuple(map(variable, d.variables)), d.name)
    if set(own_calls(d.step)) != {before}:
        return call
    j, one = variable("step_"), number(1)
    given = dict(zip(d.variables, (j, *call.args[1:]), strict=True))
    ratio, added, first = (
        substituted(e, given) for e in (*coefficient_of(before, d.step), *d.first)
    )
    known, last = Known.about([*free_names(call.args[0]), "place_"]), node("sub", call.args[0], one)
    whole, part = (
        closed_product(outside("product", ratio, j, ZERO, hi), set(), known)
        for hi in (last, variable("place_"))
    )
    if not (whole and part):
        return call
    if added != ZERO:
        term = node("div", substituted(added, {j.name: variable("place_")}), part)
        first = node("add", first, Expr("sum", (term, ZERO, last), "place_"))
    return node("mul", whole, first)


def for_any_count(total: Node, site: Site) -> ProofTerm | None:
    """A formula for a sum whose count, such as 2^n, is not one that the kernel can follow."""
    count = total.args[1]
    if is_affine(count) or not count.free or any(part.op == "if" for part in count.walk()):
        return None
    if integers.is_plain(site.atoms.polynomial(right_of(integers.whole(count, site))), site):
        return None
    n = site.fresh("n", NAT)
    shared = next((p for p in count.walk() if not is_linear_step(p) and p.op != "var"), count)
    general = (
        replaced(total, shared, n)
        if shared.type == NAT
        else replace(total, args=(total.args[0], n))
    )
    formula, variables = closed_form(general, site)
    for tree in trees_of(formula, FIELD, variables):
        with suppress(Obstacle):
            proof = assume(n, equations.exactly(general, tree, site))
            local = site.local(proof.claim)
            return by(
                "cut", proof, assume(local, apply(local, shared if shared.type == NAT else count))
            )
    return None


def value_of_long(fold: Node, count: int, site: Site) -> Fraction:
    """Of a sum or product with no variable, by the closed form for any number of terms."""
    n = site.fresh("n", NAT)
    formula, variables = closed_form(replace(fold, args=(fold.args[0], n)), site)
    with suppress(NoValue):
        return evaluate(formula, dict.fromkeys(variables, Fraction(count)))
    raise Obstacle(f"{site.shown(fold)} is too long to compute")
