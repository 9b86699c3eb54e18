"""Writes `abs`, `gamma`, `catalan`, series, products and large constants in the kernel's language.

Each is sound only where certain variables are integers, which takes the whole entry to tell.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from itertools import islice

from certgen.expr.kinds import is_analytic_letter
from certgen.expr.known import Known
from certgen.expr.trees import (
    affine,
    collected,
    free_names,
    from_affine,
    is_call,
    is_whole,
    node,
    number,
    outside,
    walk,
)
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import (
    REAL_FUNCTIONS,
    Expr,
    Statement,
    argument_kinds,
    bound_index,
    nodes,
)
from certgen.syntax.constants import folded
from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_NODES, TOO_LARGE
from certgen.syntax.products import closed_product
from certgen.syntax.q_series import terminating_q_series
from certgen.syntax.series import naturals_to_end, terminating_series

_CAUSES = {
    "abs": "its argument has a variable that nothing else makes an integer"
    " (`for x >= 0` makes x a natural number)",
    "qhyper": "no upper entry such as q^(-n) is known to end it",
    "mod": "its modulus is not a positive integer written in digits",
}


def spelled_out(
    parts: Sequence[Expr], naturals: Set[str] = frozenset(), arguments: Set[str] = frozenset()
) -> list[Expr]:
    """The parts of one entry. `naturals` are variables known to be so from elsewhere.

    `arguments` are those of a sequence. A call may put 0 for one, so nothing is divided by it.
    """
    uses = [use for part in parts for use in _uses(part, False, frozenset())]
    reals, signed = ({e.args[0].name for e in parts if e.op == op} for op in ("real", "integer"))
    integers = {*naturals, *(name for name, as_integer in uses if as_integer)} - reals
    while True:
        try:
            return _Writer(parts, reals, arguments).entry(parts, Known.about(integers, signed))
        except _MoreNaturals as more:
            integers |= more.names


class _MoreNaturals(Exception):
    """A series needs these variables to be natural numbers, which bears on the whole entry."""

    def __init__(self, names: Set[str]) -> None:
        self.names = names


def why_not_spelled_out(statement: Statement) -> str | None:
    """The reason for `unknown`, if the first part outside the method is one of these functions."""
    parts = (statement.left, statement.right, *statement.conditions)
    unread = (e for e in nodes(*parts) if e.op == "outside")
    first = next((e for e in unread if e.name not in (*REAL_FUNCTIONS, "product")), None)
    if first is None or first.name not in _CAUSES:
        return None
    return f"{first} is outside the method: {_CAUSES[first.name]}"


def _tested(parts: Sequence[Expr]) -> set[str]:
    """The variables of the equations and `if`s, by which the entry may set a parameter to 0."""
    nodes = [e for part in parts for e in walk(part) if e.op in ("eq", "if")]
    tests = [e if e.op == "eq" else e.args[0] for e in nodes]
    return {e.name for test in tests for e in walk(test) if e.op == "var"}


def _uses(e: Expr, as_integer: bool, bound: frozenset[str]) -> Iterator[tuple[str, bool]]:
    """As `variable_uses`, but 2^abs(x) does not make x natural."""
    if e.op == "var" and e.name not in bound:
        yield e.name, as_integer
    index = bound_index(e)
    for arg, kind in zip(e.args, argument_kinds(e), strict=False):
        inner = bound | {index} if index and kind != "i" else bound
        yield from _uses(arg, kind == "i" or (as_integer and e.op != "outside"), inner)
    if e.op == "hyper":
        yield from _uses(e.args[0].args[0], True, bound)


class _Writer:
    def __init__(self, parts: Sequence[Expr], reals: Set[str], arguments: Set[str]) -> None:
        names = {e.name.lower() for part in parts for e in walk(part) if e.op != "outside"}
        self._has_gamma = not names & {"gamma", "γ"}  # else gamma(n + 1) may be a product
        functions = {e.name for e in nodes(*parts) if e.op == "outside"}
        self._is_real = bool(functions & REAL_FUNCTIONS.keys() - {"gamma"})
        self._tested, self._reals = _tested(parts) | arguments, reals
        self._room = 5 * MAX_NODES

    def entry(self, parts: Sequence[Expr], known: Known) -> list[Expr]:
        """The conditions come first, as the sides may rely on them."""
        tests = {id(e): self._written(e, False, known, set()) for e in parts if e.op in NEGATION}
        admitted = known.given(*tests.values())
        return [tests.get(id(e)) or self._written(e, False, admitted, set()) for e in parts]

    def _written(self, e: Expr, as_integer: bool, known: Known, indices: Set[str]) -> Expr:
        if is_call(e, "ceiling", 1):
            e = self._ceiling(e.args[0], indices)
        index, args = bound_index(e), list[Expr]()
        for arg, kind in zip(e.args, argument_kinds(e), strict=False):
            if index and kind != "i":
                inner = known.inside(index, *(e.args[-2:] if e.op != "sumall" else ()))
                args.append(self._written(arg, False, inner, indices | {index}))
                continue
            here = known
            if e.op == "if" and args:
                here = known.given(args[0]) if len(args) == 1 else known.denying(args[0])
            is_tested = e.op in ("eq", "ne") or e.name in ("abs", "gamma")
            args.append(self._written(arg, as_integer or kind == "i" or is_tested, here, indices))
        if any(new is not old for new, old in zip(args, e.args, strict=True)):
            e = replace(e, args=tuple(args))
        if e.op == "outside" and (plain := self._function(e, known, indices)):
            # The argument is repeated, so that nested calls grow exponentially.
            self._room -= sum(1 for _ in islice(walk(plain), self._room))
            if not self._room:
                raise Misread(TOO_LARGE)
            e = plain
        return folded(e) if as_integer else _with_root(e) if self._is_real else e

    def _function(self, e: Expr, known: Known, indices: Set[str]) -> Expr | None:
        if is_call(e, "falling", 1):
            return _falling(e.args[0], known)
        if is_call(e, "hyper", 3):
            known = known.if_reached()
            if names := naturals_to_end(e, known, self._reals):
                raise _MoreNaturals(names)
            return terminating_series(e, known, self._tested)
        if is_call(e, "qhyper", 4):
            return terminating_q_series(e, known.if_reached())
        if is_call(e, "catalan", 1):
            return _catalan(e.args[0], known, indices)
        if any(p.op == "outside" for a in e.args for p in walk(a)):
            return None
        if is_call(e, "product", 4):
            return closed_product(e, known.integers | self._tested, known)
        if is_call(e, "abs", 1) and free_names(e) <= known.integers | self._reals:
            (m,) = e.args
            return node("if", node("ge", m, number(0)), m, collected(node("neg", m)))
        if is_call(e, "gamma", 1) and self._has_gamma and free_names(e) <= known.integers:
            (m,) = e.args
            return node("factorial", collected(node("sub", m, number(1)))) if is_whole(m) else None
        return None

    def _ceiling(self, reflected: Expr, indices: Set[str]) -> Expr:
        """-floor(-a/c) is floor((a+c-1)/c) for an integer a. An x may yet be tried at fractions."""
        names = free_names(reflected) - indices
        if names & self._reals or any(map(is_analytic_letter, names)):
            return reflected
        top, bottom = reflected.args[0].args[0].args[0].args
        return node("floor", node("div", node("add", top, number(bottom.value - 1)), bottom))


def _with_root(e: Expr) -> Expr:
    """2^(n/2) as sqrt(2)^n."""
    base, exponent = map(affine, e.args) if e.op == "pow" else (None, None)
    if not base or not exponent or base.slopes or base.constant <= 0:
        return e
    if exponent.is_whole or not (exponent * 2).is_whole:
        return e
    return node("pow", outside("sqrt", e.args[0]), from_affine(exponent * 2))


def _falling(product: Expr, known: Known) -> Expr:
    """binomial(x, m)*m! has no value for m < 0, where the falling factorial is a reciprocal."""
    x, m = product.args[0].args
    if known.implies(node("ge", m, number(0))):
        return product
    return node("pochhammer", collected(node("add", node("sub", x, m), number(1))), m)


def _catalan(cases: Expr, known: Known, indices: Set[str]) -> Expr:
    """The quotient is 0/0 at m = -1. The cases stay if an index gets there, or it has a value."""
    test, quotient, if_negative = cases.args
    m = test.args[0]
    has_value = free_names(m) & indices or if_negative != number(0)
    is_reached = has_value and not known.implies(node("ne", m, number(-1)))
    return cases if is_reached else quotient
