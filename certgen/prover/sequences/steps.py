"""The linear part of a sequence's step, and what it makes of a call at any offset.

A further term in the step is left out: it has fewer calls, so a later operator deals with it.
"""

from __future__ import annotations

from collections.abc import Container

from certgen.algebra.rational import Rational
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.terms import SELF, Term
from certgen.prover.context import Context
from certgen.prover.forms import Form, form_total, is_sign
from certgen.prover.sequences.calls import Family, is_triangle
from certgen.prover.signals import Residue, Split
from certgen.runtime.errors import Stuck

FAR_OUT = 10**9  # a test on the index is read as it falls from some point on


class IrrationalStep(Stuck):
    """A coefficient of the step is not a rational function."""


class _Step:
    def __init__(self, context: Context, family: Family, offset: int) -> None:
        self.family, self.n, self.ring = family, family.varying + offset, context.ring
        far = (self.n - FAR_OUT).nonnegative
        self.context = context.given(far)
        if self.context.known.are_absurd():
            self.context = context.library.context(context.variables, (far,))

    def _actual(self, part: Term) -> Term:
        return self.family.sequence.at(part, (self.n.term, *self.family.others))

    def weights(self, part: Term) -> list[Rational]:
        """The coefficients of f(n), ..., f(n + r - 1) in a part of the step."""
        op, args, ring, order = part.op, part.args, self.ring, self.family.order
        if SELF.atom not in part.params:
            return [ring.zero] * order
        if op == "call" and args[0] is SELF:
            place = (self.context.index(self._actual(args[1])) - self.n).constant
            return [ring.one if i == place else ring.zero for i in range(order)]
        if op == "if":
            return self.weights(args[1 if self.context.holds(self._actual(args[0])) else 2])
        if op == "neg":
            return [-c for c in self.weights(args[0])]
        if op in ("add", "sub"):
            pairs = zip(self.weights(args[0]), self.weights(args[1]), strict=True)
            return [a + b if op == "add" else a - b for a, b in pairs]
        if op in ("mul", "div"):
            linear, other = args[::-1] if op == "mul" and SELF.atom in args[1].params else args
            if SELF.atom not in other.params:
                scale = self._rational(self._actual(other), -1 if op == "div" else 1)
                return [c * scale for c in self.weights(linear)]
        raise Stuck(f"the step of {self.family.sequence} is not linear")

    def _rational(self, term: Term, exponent: int = 1) -> Rational:
        """Divides without asking where the divisor is zero."""
        from certgen.prover.simplifier import Simplifier

        if term.op in ("mul", "div"):
            second = self._rational(term.args[1], -exponent if term.op == "div" else exponent)
            return self._rational(term.args[0], exponent) * second
        if term.op in ("add", "sub"):
            a, b = map(self._rational, term.args)
            form: Form = {(): a + b if term.op == "add" else a - b}
        else:
            form = Simplifier(self.context).value(term)
        for atom, _ in (pair for monomial in form for pair in monomial):
            if is_sign(atom):
                raise Residue(min(atom.free), 2)
            raise IrrationalStep(
                f"the step of {self.family.sequence} has the factor {describe(atom)}"
            )
        value = form.get((), self.ring.zero)
        return value**exponent if value else value


def _weights(context: Context, family: Family, offset: int) -> list[Rational]:
    def read() -> list[Rational]:
        try:
            return _Step(context, family, offset).weights(family.sequence.step)
        except Split:
            raise Stuck(f"the step of {family.sequence} changes from case to case") from None

    return context.remembered(("weights", family, offset), read)


def in_window(context: Context, family: Family, start: int, offset: int) -> Form:
    """The call at `offset`, as a combination of the r calls from `start` on."""
    ring, r = context.ring, family.order

    def combination() -> Form:
        if offset >= start + r:
            parts = dict(enumerate(_weights(context, family, offset - r), offset - r))
        else:
            lowest, *others = _weights(context, family, offset)
            if not lowest:
                raise Stuck(f"the step of {family.sequence} cannot be taken backwards")
            parts = {i: -c / lowest for i, c in enumerate([*others, -ring.one], offset + 1)}
        forms = [(in_window(context, family, start, i), c) for i, c in parts.items()]
        return form_total(ring, [(m, c * d) for form, c in forms for m, d in form.items()])

    if start <= offset < start + r:
        return {((family.at(offset), 1),): ring.one}
    return context.remembered(("window", family, start, offset), combination)


def slope(family: Family, name: str, movable: Container[int] = ()) -> int:
    """By how many steps the index moves when the variable goes up by one.

    Of the other arguments, only those at the positions `movable` may move too.
    """
    fixed = [other for i, other in enumerate(family.others) if i not in movable]
    change: Index = family.varying.shift(name, 1) - family.varying
    is_moving = change != Index()
    if change.varying or any(name in other.free for other in fixed):
        raise Stuck(f"{describe(family.at(0))} does not move by whole steps of its recurrence")
    if is_moving and is_triangle(family.sequence):
        raise Stuck(f"{describe(family.at(0))} has no recurrence in one argument")
    return change.constant
