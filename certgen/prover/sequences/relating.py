"""Rewrites calls by the relations of contiguity, until like calls have the same other arguments."""

from __future__ import annotations

from contextlib import suppress

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.goals import Goal
from certgen.kernel.laws import power
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.terms import MINUS_ONE, ZERO, Term, integer, substitute
from certgen.prover import divisors
from certgen.prover.context import Context
from certgen.prover.forms import Form, form_term, rational_term, replaced
from certgen.prover.sequences import contiguity
from certgen.prover.sequences.calls import Family, family_of
from certgen.prover.signals import Disproved
from certgen.prover.simplifier import Rewrite, Simplifier
from certgen.runtime.errors import Stuck

MAX_DISTANCE = 12


def related(context: Context, form: Form) -> list[Rewrite]:
    """Two steps that bring each call nearer to the lowest one that is like it, or none.

    The algebra rule takes no lemma. So the difference d that a lemma makes 0 is first written as
    pow(d, 1), for which there is a law with the premise d = 0.
    """
    alike: dict[Family, dict[Term, dict[int, int]]] = {}
    for atom in dict.fromkeys(a for monomial in form for a, _ in monomial if a.op == "call"):
        first, steps = contiguity.origin(context, family_of(context, atom)[0])
        alike.setdefault(first, {})[atom] = steps
    lower: dict[Term, tuple[Term, Proof]] = {}
    for calls in alike.values():
        for atom, steps in calls.items():
            gaps = {i: step - min(s[i] for s in calls.values()) for i, step in steps.items()}
            if 0 < sum(gaps.values()) <= MAX_DISTANCE:
                with suppress(Stuck):
                    lower[atom] = _lowered(context, atom, max(gaps, key=gaps.__getitem__))
    if not lower:
        return []
    one, naming, dropping = integer(1), Simplifier(context), Simplifier(context)
    for atom, (value, proof) in lower.items():
        naming.apply("pow_literal", atom - value, one, one)
        dropping.apply("zero_pow", atom - value, one, by=(proof,))
    named = {atom: value + power(atom - value, one) for atom, (value, _) in lower.items()}
    plain = {atom: value for atom, (value, _) in lower.items()}
    return [naming.rewrite(replaced(form, named)), dropping.rewrite(replaced(form, plain))]


def _lowered(context: Context, call: Term, position: int) -> tuple[Term, Proof]:
    """The call in terms of those one step down, and a proof that the difference is 0."""
    family, offset = family_of(context, call)
    nearer = contiguity.neighbour(context, family, {position: -1})
    found, values = (
        contiguity.relation(context, nearer, position, 1),
        contiguity.arguments(context, nearer, offset),
    )
    if found is None or not context.decide(values[0]):
        raise Stuck(f"no relation holds for {describe(call)}")
    lead, *others = contiguity.coefficients(context, found, values)
    value = form_term({((nearer.at(offset + j), 1),): -c / lead for j, c in enumerate(others) if c})
    at = {name: index.term for name, index in zip(found.variables, values, strict=True)}
    args = (rational_term(lead), MINUS_ONE, substitute(found.term, at))
    scale = divisors.by_structure(context, args[0])
    rest = by_combining(context.goal.equal(call - value, ZERO), *args)[-1].left
    parts = (scale, _instance(context, found, values), Simplifier(context).equal(rest, ZERO))
    return value, Proof("combine", args, parts)


def _instance(context: Context, found: contiguity.Contiguity, values: list[Index]) -> Proof:
    """The lemma keeps what is known of each argument's sign, as a step may divide by it."""
    from certgen.prover.strategy import prove

    facts, library = [Index.named(found.variables[0]).nonnegative], context.library
    for name, value in zip(found.variables[1:], values[1:], strict=True):
        bounds = [least for least in (1, 0) if context.implies(value - least)]
        facts += [(Index.named(name) - least).nonnegative for least in bounds[:1]]
    goal = Goal(found.variables, tuple(facts), found.term, ZERO)
    library.is_relating = True
    try:
        return library.use(goal, tuple(v.term for v in values), lambda inner, _: prove(goal, inner))
    except Disproved:
        raise Stuck("a guessed relation does not hold") from None
    finally:
        library.is_relating = False
