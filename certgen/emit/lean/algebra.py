"""The hint with which Lean checks a step of the rule `algebra`.

The kernel's own algebra finds the value of every subterm. The hint is a trace that follows the term
node by node, and at a sum it names that value, a product of factors, for Lean to verify. The
library's Algebra/Check.lean says what each part of a trace means.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from fractions import Fraction
from functools import reduce
from math import lcm

from certgen.emit.lean.packing import Size, number_size, packed_variables
from certgen.emit.lean.polynomials import Polynomials, Sized
from certgen.emit.lean.table import Table, Value
from certgen.kernel import algebra as kernel
from certgen.kernel.algebra import Powers, Product, arithmetic
from certgen.kernel.rules import Step
from certgen.kernel.terms import Term

_SUMS = ("add", "sub", "neg")


def algebra_hint(table: Table, step: Step) -> Value:
    equations = {law.equation.left: law.equation.right for law in step.laws if law.equation}
    tracer = _Tracer(table, equations)
    target, *divisors = step.args
    traces = [tracer.divisor(divisor) for divisor in divisors]
    difference = tracer.trace(step.goal.left - target)
    return table.row("Algebra.Hint.mk", tracer.definitions, traces, difference.row)


class _Tracer(kernel.Algebra):
    """Variable 2i is the i-th of the `definitions`, and variable 2i + 1 is its reciprocal."""

    def __init__(self, table: Table, equations: Mapping[Term, Term]) -> None:
        super().__init__(equations)
        self.table, self.polynomials = table, Polynomials(table)
        self.positions = {left: position for position, left in enumerate(equations)}
        self.definitions: list[int] = []
        self.atom_keys: dict[int, Hashable] = {}
        self.variables: dict[int, tuple[int, Sized]] = {}  # by factor: its variable, and its row
        self.sign_variables: list[int] = []
        self.traces: dict[tuple[Term, bool], Sized] = {}
        self.dividing: dict[Term, bool] = {}

    def divisor(self, term: Term) -> int:
        # From a divisor whose value is 0 the kernel learns nothing, and nor may Lean.
        if self.value(term)[0]:
            row = self.trace(term).row
        else:
            row = self._row("atom", self._define("atom", self.table.term(term)))
        self.assume_nonzero(term)
        self.traces.clear()
        return row

    def trace(self, term: Term, inline: bool = False) -> Sized:
        """Gives the term's value as a product. With `inline`, simple sums stay as they are."""
        if (term, inline) not in self.traces:
            self.traces[term, inline] = self._new_trace(term, inline)
        return self.traces[term, inline]

    def _new_trace(self, term: Term, inline: bool) -> Sized:
        if term in self.equations:
            return self._rewritten(term, self.trace(self.equations[term], inline))
        term = arithmetic(term)
        if term.op in _SUMS:
            return self._sum(term, inline)
        if term.op in ("mul", "div"):
            a = self.trace(term.args[0], inline)
            b = self.trace(term.args[1], inline and term.op == "mul")
            return Sized(self._row(term.op, a.row, b.row), a.size * b.size)
        if term.op == "npow":
            a = self.trace(term.args[0], inline)
            return Sized(self._row("npow", a.row), a.size ** term.args[1].atom)
        if term.op == "cast" and term.args[0].op == "int":
            return Sized(self._row("number"), number_size(term.args[0].atom))
        (atom,) = self.value(term)[1]
        v, variable = self._variable(atom)
        return Sized(self._row("atom", v), variable.size)

    def _rewritten(self, term: Term, right: Sized) -> Sized:
        return Sized(self._row("rewrite", self.positions[term], right.row), right.size)

    def _spread(self, term: Term, inline: bool) -> Sized:
        """A sum as it stands, down to the summands that the kernel takes together."""
        if term in self.equations and self.equations[term].op in _SUMS:
            return self._rewritten(term, self._spread(self.equations[term], inline))
        if term in self.equations or term.op not in _SUMS:
            return self.trace(term, inline)
        parts = [self._spread(arg, inline) for arg in term.args]
        size = reduce(Size.__add__, [part.size for part in parts])
        return Sized(self._row(term.op, *[part.row for part in parts]), size)

    def _sum(self, term: Term, inline: bool) -> Sized:
        """Lean multiplies out no factor that cancels between the summands or is in all of them."""
        summands = self._summands(term, 1, [])
        if len(summands) == 1:
            return self._spread(term, inline)
        alike: dict[frozenset[tuple[int, int]], Fraction] = {}
        for c, powers in summands:
            key = frozenset(powers.items())
            alike[key] = alike.get(key, 0) + c
        left = [(c, dict(key)) for key, c in alike.items() if c]
        present = {f for _, powers in left for f in powers}
        shared = {f: min([powers.get(f, 0) for _, powers in left]) for f in sorted(present)}
        spared = {f for _, powers in summands for f in powers if shared.get(f) != 0}
        if spared <= self.atom_keys.keys() and not self._divides(term):
            body = self._spread(term, inline=True)
            return body if inline else self._restated(body, self.value(term), unfold=True)
        body = self._spread(term, inline=False)
        if len(left) < 2:
            return self._restated(body, self.value(term), unfold=False)
        return self._expanded(body, left, shared, self.value(term))

    def _divides(self, term: Term) -> bool:
        """Whether arithmetic meets a division by more than a number."""
        if term not in self.dividing:
            if term in self.equations:
                found = self._divides(self.equations[term])
            elif (inner := arithmetic(term)).op == "div" and self.value(inner.args[1])[1]:
                found = True
            else:
                operands = inner.args if inner.op in (*_SUMS, "mul", "div", "npow") else ()
                found = any(self._divides(arg) for arg in operands if arg.sort == "V")
            self.dividing[term] = found
        return self.dividing[term]

    def _restated(self, body: Sized, value: kernel.Value, unfold: bool) -> Sized:
        c, powers = value
        top = self._product(c.numerator, powers)
        fraction = self._fraction(top, c.denominator, powers)
        test = self._test(body.size + top.size, unfold)
        return Sized(self._row("restate", body.row, fraction, test), top.size)

    def _expanded(
        self, body: Sized, summands: list[kernel.Value], shared: Powers, value: kernel.Value
    ) -> Sized:
        """First `outside * inside`, with the factors left closed; then the value of `inside`."""
        denominator = lcm(*[c.denominator for c, _ in summands])
        outside = self._product(1, shared)
        inside = self._grouped([(int(c * denominator), _without(p, shared)) for c, p in summands])
        both = self.polynomials.times(outside, inside)
        fraction = self._fraction(both, denominator, shared)
        row = self._row("restate", body.row, fraction, self._test(body.size, unfold=False))
        if value[0]:
            rest = _without(value[1], shared)
            rest |= {f: 1 for f in rest if f in self.signs}  # the kernel may have cancelled two
            result = self._product(int(value[0] * denominator), rest)
        else:
            result = self.polynomials.number(0)
        test = self._test(inside.size + result.size, unfold=True)
        return Sized(self._row("expand", row, result.row, test), outside.size * result.size)

    def _grouped(self, products: list[Product]) -> Sized:
        """Their sum, in which a factor that several of them have is written once."""
        parts = []
        for group in self._groups(products):
            if len(group) == 1:
                parts.append(self._product(*group[0]))
                continue
            shared = {f: min([powers.get(f, 0) for _, powers in group]) for f in group[0][1]}
            rest = self._grouped([(c, _without(powers, shared)) for c, powers in group])
            parts.append(self.polynomials.product(1, [rest, *self._powers(shared)]))
        return reduce(self.polynomials.plus, parts)

    def _powers(self, powers: Powers) -> list[Sized]:
        """Those with a positive exponent, the shortest first."""
        order = sorted(powers, key=lambda f: (len(self.factors[f][0]), f))
        power = self.polynomials.power
        return [power(self._variable(f)[1], powers[f]) for f in order if powers[f] > 0]

    def _product(self, coefficient: int, powers: Powers) -> Sized:
        return self.polynomials.product(coefficient, self._powers(powers))

    def _fraction(self, top: Sized, denominator: int, powers: Powers) -> int:
        below = {f: -e for f, e in powers.items() if e < 0}
        if denominator == 1 and not below:
            return self.table.row("Algebra.Fraction.whole", top.row)
        bottom = self._product(denominator, below)
        return self.table.row("Algebra.Fraction.over", top.row, bottom.row)

    def _test(self, size: Size, unfold: bool) -> int:
        signs = [v for v in self.sign_variables if size.degrees.get(v, 0) > 1]
        packed = [v for v in packed_variables(size) if v not in signs] if unfold else []
        return self.table.row("Algebra.Test.mk", unfold, signs, packed)

    def _atom(self, key: Hashable) -> int:
        atom = super()._atom(key)
        self.atom_keys[atom] = key
        return atom

    def _variable(self, factor: int) -> tuple[int, Sized]:
        if factor not in self.variables:
            key, size = self.atom_keys.get(factor), None
            if key is None:
                polynomial = self.polynomials.horner(
                    self.factors[factor][0], lambda at: self._variable(self.atoms[at])[1]
                )
                v, size = self._define("factor", polynomial.row), polynomial.size
            elif not isinstance(key, Term):
                v = self._variable(self.reciprocals[factor])[0] + 1
            elif factor in self.signs:
                v = self._define("sign", self.table.term(key.args[1]))
                self.sign_variables.append(v)
            else:
                v = self._define("atom", self.table.term(key))
            self.variables[factor] = v, self.polynomials.variable(v, size)
        return self.variables[factor]

    def _define(self, kind: str, row: int) -> int:
        self.definitions.append(self.table.row(f"Algebra.Definition.{kind}", row))
        return 2 * len(self.definitions) - 2

    def _row(self, kind: str, *fields: Value) -> int:
        return self.table.row(f"Algebra.Trace.{kind}", *fields)


def _without(a: Powers, b: Powers) -> Powers:
    return {f: e for f in a | b if (e := a.get(f, 0) - b.get(f, 0))}
