"""Rewrites a true statement with no free variable until the kernel can read it, and no further.

A product is written as its factors. Where an integer must stand, the kernel reads only polynomials:
there a short sum is written as its terms, and anything else as its value. A sum whose terms need
one of these changes is written as its terms.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import reduce

from certgen.evaluation.evaluate import MAX_STEPS, Evaluator, NoValue, OutOfReach
from certgen.evaluation.fields import Rationals
from certgen.expr.rewriting import ONE, ZERO, substituted
from certgen.expr.trees import free_names, is_call, node, number, walk
from certgen.kernel.reading import MAX_INDEX_DEGREE
from certgen.kernel.statement import RELATIONS, Expr, Statement, argument_kinds, as_sum, bound_index
from certgen.runtime.errors import Stuck

MAX_TERMS = 2_000  # that are written out, in the whole statement
MAX_DIGITS = 4_000  # of a value that is written in
SHORT_INDEX = 300  # symbols; a longer integer is written as its value
GROUP = 50  # terms between brackets, which keep the nesting within the kernel's limit


class _NeedsIndex(Exception):
    """The part can be rewritten only for each value of an index around it."""


def written_out(statement: Statement, every_sum: bool = False) -> tuple[Statement, list[Expr]]:
    """The statement, and the parts of it that were replaced by their values. Raises Stuck."""
    writer = _Writer(every_sum)
    left, right, *conditions = map(
        writer.value, (statement.left, statement.right, *statement.conditions)
    )
    return Statement(left, right, tuple(conditions)), list(dict.fromkeys(writer.replaced))


class _Writer:
    def __init__(self, every_sum: bool) -> None:
        self.every_sum, self.room = every_sum, MAX_TERMS
        self.evaluator = Evaluator(Rationals(2 * MAX_STEPS))
        self.replaced: list[Expr] = []

    def value(self, e: Expr) -> Expr:
        if e.op == "if":
            return self._choice(e, self.value)
        if e.op == "outside":
            return self._outside(e, self.value)
        if e.op == "pow" and not free_names(e.args[1]) and self._number(e.args[1]).denominator > 1:
            return self._literal(e)
        if e.op in ("qpochhammer", "qbinomial"):
            base = e.args[1 if e.op == "qpochhammer" else 2]
            if abs(self._number(base)) == 1:
                return self._literal(e)
        if e.op == "hyper":
            (first, *others), rest = e.args[0].args, map(self.value, e.args[1:])
            return node("hyper", node("list", self.index(first), *map(self.value, others)), *rest)
        if bound_index(e) and self.every_sum:
            return self._terms(e, self.value)
        try:
            kinds = "ii" if e.op in RELATIONS else argument_kinds(e)
            parts = zip(e.args, kinds, strict=False)
            args = [self.index(arg) if kind == "i" else self.value(arg) for arg, kind in parts]
        except _NeedsIndex:
            if not bound_index(e):
                raise
            return self._terms(e, self.value)
        return replace(e, args=tuple(args))

    def index(self, e: Expr) -> Expr:
        """As Meaning.fraction reads it."""
        op, args = e.op, e.args
        if op in ("num", "var", "neg", "add", "sub", "mul", "floor"):
            return replace(e, args=tuple(map(self.index, args)))
        if op == "if":
            return self._choice(e, self.index)
        if op == "div" and (divisor := self._number(args[1])).denominator == 1 and divisor > 0:
            return node(op, self.index(args[0]), self._literal(args[1]))
        if op in ("pow", "binomial") and 1 <= args[1].value <= MAX_INDEX_DEGREE:
            return node(op, self.index(args[0]), args[1])
        if op == "outside" and not bound_index(e):
            return self._outside(e, self.index)
        self._number(e)
        total = as_sum(e) if op == "harmonic" else e
        if bound_index(total) and len(self.evaluator.span(total, {})) < SHORT_INDEX // 2:
            before = len(self.replaced)
            terms = self._terms(total, self.index)
            if len(self.replaced) == before and sum(1 for _ in walk(terms)) <= SHORT_INDEX:
                return terms
            del self.replaced[before:]
        return self._literal(e)

    def _choice(self, e: Expr, write: Callable[[Expr], Expr]) -> Expr:
        """The branch that is not taken need not have a value, and is then left out."""
        test = self.value(e.args[0])
        try:
            return node("if", test, write(e.args[1]), write(e.args[2]))
        except (NoValue, OutOfReach):
            if free_names(test):
                raise _NeedsIndex from None
            return write(self.evaluator.branch(e, {}))

    def _outside(self, e: Expr, write: Callable[[Expr], Expr]) -> Expr:
        if is_call(e, "abs", 1):
            (x,) = e.args
            return write(node("if", node("ge", x, ZERO), x, node("neg", x)))
        if is_call(e, "mod", 2):
            x, modulus = e.args
            return write(node("sub", x, node("mul", modulus, node("floor", node("div", *e.args)))))
        return self._terms(e, write) if bound_index(e) else self._literal(e)

    def _terms(self, e: Expr, write: Callable[[Expr], Expr]) -> Expr:
        """A sum or product, term by term."""
        if free_names(e):
            raise _NeedsIndex
        span, op = self.evaluator.span(e, {}), "mul" if e.op == "outside" else "add"
        self.room -= len(span)
        if self.room < 0:
            raise Stuck(f"{e} has to be written out, past the limit of {MAX_TERMS:,} terms")
        parts = [write(substituted(e.args[0], {bound_index(e) or "": number(k)})) for k in span]
        while len(parts) > 1:
            groups = (parts[i : i + GROUP] for i in range(0, len(parts), GROUP))
            parts = [reduce(lambda a, b: node(op, a, b), group) for group in groups]
        return parts[0] if parts else ONE if op == "mul" else ZERO

    def _number(self, e: Expr) -> Fraction:
        if free_names(e):
            raise _NeedsIndex
        return Fraction(self.evaluator.value(e, {}))

    def _literal(self, e: Expr) -> Expr:
        value = self._number(e)
        if max(abs(value.numerator), value.denominator) >= 10**MAX_DIGITS:
            raise Stuck(f"{e} has to be written out, past the limit of {MAX_DIGITS:,} digits")
        if not all(map(self._is_arithmetic, walk(e))):
            self.replaced.append(e)
        return number(value)

    def _is_arithmetic(self, e: Expr) -> bool:
        """As the reader works out 2^9 and 5! without a word."""
        if e.op == "pow":
            return not free_names(e) and self._number(e.args[1]).denominator == 1
        return e.op in ("num", "neg", "add", "sub", "mul", "div", "factorial", "binomial", "floor")
