"""Sequences of order 1, such as products, whose steps multiply by any term."""

from __future__ import annotations

from functools import reduce
from operator import mul

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.affine import negation
from certgen.kernel.algebra import Algebra
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Proof
from certgen.kernel.terms import ONE, SELF, ZERO, Term, integer, make, variable
from certgen.prover.context import Context
from certgen.prover.forms import Monomial, raised
from certgen.prover.sequences.calls import Family, family_of, is_triangle
from certgen.prover.sequences.steps import slope
from certgen.prover.signals import Disproved
from certgen.runtime.errors import Stuck


def is_product(atom: Term) -> bool:
    f = atom.args[0].atom if atom.op == "call" else None
    return f is not None and len(f.first) == 1 and not is_triangle(f)


def _with_own_call(part: Term, value: Term) -> Term:
    if part.op == "call" and part.args[0] is SELF:
        return value
    if SELF.atom not in part.params:
        return part
    return make(part.op, *[_with_own_call(arg, value) for arg in part.args])


def is_homogeneous(product: Term) -> bool:
    return Algebra({}).equal(_with_own_call(product.args[0].atom.step, ZERO), ZERO)


def _factor(family: Family, offset: int) -> Term:
    """What the step from this offset multiplies by."""
    f = family.sequence
    whole, further = (_with_own_call(f.step, value) for value in (ONE, ZERO))
    factor = whole if Algebra({}).equal(further, ZERO) else whole - further
    return f.at(factor, family.at(offset).args[1:])


def gained_factor(context: Context, products: Monomial, name: str, direction: int) -> Term:
    """The products, over what they are with the variable moved by `direction`."""
    above, below = [ONE], [ONE]
    for atom, e in products:
        family, offset = family_of(context, atom)
        steps = slope(family, name) * direction
        for j in range(min(steps, 0), max(steps, 0)):
            (above if steps * e < 0 else below).append(raised(_factor(family, offset + j), abs(e)))
    return reduce(mul, above) / reduce(mul, below)


def nonzero_product(context: Context, call: Term) -> Proof:
    """By induction up to the call's index, from the first value and each factor."""
    from certgen.prover.strategy import prove

    m, (wider, top) = context.index(call.args[1]), context.extended()
    j = Index.named(top.atom)
    f, values = call.args[0].atom, tuple(map(variable, context.variables))
    family = Family(f, j, call.args[2:])
    if not (is_homogeneous(call) and context.decide(m)):
        raise Stuck(f"{describe(call)} could not be shown to be non-zero")
    atom, factor = family.at(0), _factor(family, -1)

    def by_induction(inner: Context, number: int) -> Proof:
        def nonzero(term: Term, side: Term) -> Proof:
            case = inner.given(side)
            try:
                return prove(case.goal.nonzero(term), case)
            except Disproved:
                raise Stuck(f"a factor of {describe(call)} can be zero") from None

        is_later, first = (j - 1).nonnegative, f.at(f.first[0], (integer(0), *family.others))
        earlier = Proof("lemma", (integer(number), *values, (j - 1).term))
        both = Proof("form", parts=(earlier, nonzero(factor, is_later)))
        step = Proof("call_step", (atom, (j - 1).term))
        start = Proof("call_first", (atom, integer(0)))
        cases = (
            Proof("algebra", (family.at(-1) * factor,), (both,), (step,)),
            Proof("algebra", (first,), (nonzero(first, negation(is_later)),), (start,)),
        )
        return Proof("split", (is_later,), cases)

    goal = Goal(wider.variables, (*context.facts, j.nonnegative, (m - j).nonnegative), atom, None)
    return context.library.use(goal, (*values, call.args[1]), by_induction, top)
