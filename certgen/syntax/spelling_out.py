"""Writes `abs`, `gamma`, products and large constant powers in the kernel's language.

Each is sound only where certain variables are integers, which takes the whole entry to tell.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from itertools import islice

from certgen.expr.trees import collected, free_names, is_call, is_whole, node, number, walk
from certgen.kernel.statement import ARGUMENTS, Expr, Statement
from certgen.syntax.constants import folded
from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_NODES, TOO_LARGE
from certgen.syntax.products import closed_product
from certgen.syntax.ranges import Range

_CAUSES = {
    "abs": "its argument has a variable that nothing else makes an integer"
    " (`for x >= 0` makes x a natural number)",
    "gamma": "its argument is not known to be an integer"
    " (write gamma(x + k)/gamma(x) as pochhammer(x, k))",
    "mod": "its modulus is not a positive integer written in digits",
    "product": "only a finite product of factors such as 2*j + x, 1 - x*q^j and q^j, or of their"
    " quotients, has a closed form here",
}


def spelled_out(parts: Sequence[Expr], naturals: Set[str] = frozenset()) -> list[Expr]:
    """The parts of one entry. `naturals` are variables known to be so from elsewhere."""
    uses = [use for part in parts for use in _uses(part, False, frozenset())]
    names = {e.name.lower() for part in parts for e in walk(part) if e.op != "outside"}
    writer = _Writer(names, _tested(parts))
    integers = {*naturals, *(name for name, as_integer in uses if as_integer)}
    return [writer.written(part, False, integers, ()) for part in parts]


def why_not_spelled_out(statement: Statement) -> str | None:
    """The reason for `unknown`, if the first part outside the method is one of these functions."""
    parts = (statement.left, statement.right, *statement.conditions)
    first = next((e for part in parts for e in walk(part) if e.op == "outside"), None)
    if first is None or first.name not in _CAUSES:
        return None
    return f"{first} is outside the method: {_CAUSES[first.name]}"


def _tested(parts: Sequence[Expr]) -> set[str]:
    """The variables of the equations and `if`s, by which the entry may set a parameter to 0."""
    nodes = [e for part in parts for e in walk(part) if e.op in ("eq", "if")]
    tests = [e if e.op == "eq" else e.args[0] for e in nodes]
    return {e.name for test in tests for e in walk(test) if e.op == "var"}


def _range_of(e: Expr) -> Range | None:
    if is_call(e, "product", 4):
        return e.args[1].name, e.args[2], e.args[3]
    if e.op == "sum":
        return e.name, e.args[1], e.args[2]
    return (e.name, None, None) if e.op == "sumall" else None


def _kinds(e: Expr) -> str:
    return "..ii" if is_call(e, "product", 4) else ARGUMENTS.get(e.op) or "." * len(e.args)


def _uses(e: Expr, as_integer: bool, bound: frozenset[str]) -> Iterator[tuple[str, bool]]:
    """As `variable_uses`, but 2^abs(x) does not make x natural, and a product's ends do."""
    if e.op == "var" and e.name not in bound:
        yield e.name, as_integer
    over = _range_of(e)
    for arg, kind in zip(e.args, _kinds(e), strict=False):
        inner = bound | {over[0]} if over and kind != "i" else bound
        yield from _uses(arg, kind == "i" or (as_integer and e.op != "outside"), inner)
    if e.op == "hyper":
        yield from _uses(e.args[0].args[0], True, bound)


class _Writer:
    def __init__(self, variables: Set[str], tested: Set[str]) -> None:
        self._tested = tested
        self._has_gamma = not variables & {"gamma", "γ"}  # else gamma(n + 1) may be a product
        self._room = 5 * MAX_NODES

    def written(
        self, e: Expr, as_integer: bool, integers: Set[str], ranges: tuple[Range, ...]
    ) -> Expr:
        over, args = _range_of(e), []
        for arg, kind in zip(e.args, _kinds(e), strict=False):
            if over and kind != "i":
                args.append(self.written(arg, False, integers | {over[0]}, (*ranges, over)))
            else:
                is_tested = e.op in ("eq", "ne") or e.name in ("abs", "gamma")
                is_index = as_integer or kind == "i" or is_tested
                args.append(self.written(arg, is_index, integers, ranges))
        if any(new is not old for new, old in zip(args, e.args, strict=True)):
            e = replace(e, args=tuple(args))
        if e.op == "outside" and (plain := self._function(e, integers, ranges)):
            # The argument is repeated, so that nested calls grow exponentially.
            self._room -= sum(1 for _ in islice(walk(plain), self._room))
            if not self._room:
                raise Misread(TOO_LARGE)
            e = plain
        return folded(e) if as_integer else e

    def _function(self, e: Expr, integers: Set[str], ranges: Sequence[Range]) -> Expr | None:
        if e.name not in _CAUSES or any(p.op == "outside" for a in e.args for p in walk(a)):
            return None
        if is_call(e, "product", 4):
            return closed_product(e, integers | self._tested, ranges)
        if len(e.args) != 1 or not free_names(e) <= integers:
            return None
        (m,) = e.args
        if e.name == "abs":
            return node("if", node("ge", m, number(0)), m, collected(node("neg", m)))
        if e.name == "gamma" and self._has_gamma and is_whole(m):
            return node("factorial", collected(node("sub", m, number(1))))
        return None
