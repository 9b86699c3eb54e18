"""Terms as expressions of the input language, for messages and reports."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from certgen.expr.index import Index
from certgen.expr.rewriting import substituted, without_minus
from certgen.expr.sequences import call, with_own_calls
from certgen.expr.trees import collected, free_names, node, number, outside
from certgen.kernel.affine import facts_from
from certgen.kernel.statement import Definition, Expr, Statement
from certgen.kernel.statement import renamed as renamed_in
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    SELF,
    ZERO,
    Recursion,
    Term,
    compare,
    instantiate,
    integer,
    variable,
)

FUNCTIONS = {
    "fac": "factorial", "binom": "binomial", "poch": "pochhammer", "qpoch": "qpochhammer",
    "qbinom": "qbinomial", "npow": "pow",
}  # fmt: skip
INDEX_NAMES = "kjilrstuvw"
DESCRIPTION_LENGTH = 160


def _leaf_names(term: Term, found: set[str], seen: set[Term]) -> set[str]:
    if term.op in ("var", "param"):
        found.add(term.atom)
    elif term not in seen:
        seen.add(term)
        for arg in term.args:
            _leaf_names(arg, found, seen)
    return found


def unused_index(taken: set[str]) -> str:
    candidates = (*INDEX_NAMES, *(f"k{i}" for i in range(len(taken) + 1)))
    return next(name for name in candidates if name not in taken)


def _looks_internal(name: str) -> bool:
    """Whether the kernel might give this name to an index."""
    return name[0] == "_" and name[1:].isdigit()


def with_plain_parameters(statement: Statement) -> tuple[Statement, dict[str, str]]:
    """The search keeps indices and parameters in one ring, where `_1` cannot be both.

    Gives the statement with such parameters renamed, and the true name for each new one.
    """
    true_names = {}
    for name in filter(_looks_internal, statement.variables()[1]):
        new = f"p{name}"
        while new in str(statement):
            new += "_"
        parts = (statement.left, statement.right, *statement.conditions)
        left, right, *conditions = (renamed_in(e, name, new) for e in parts)
        statement, true_names[new] = Statement(left, right, tuple(conditions)), name
    return statement, true_names


def expr_of(term: Term, names: Mapping[str, str] | None = None) -> Expr:
    """`names` renames variables. Others that the search introduced get a plain name."""
    renamed, taken = dict(names or {}), _leaf_names(term, set(), set())
    taken |= set(renamed.values())
    for name in sorted(term.free):
        if _looks_internal(name) and name not in renamed:
            renamed[name] = unused_index(taken)
            taken.add(renamed[name])

    def convert(t: Term, bound: tuple[str, ...]) -> Expr:
        if t.op == "int":
            size = Expr("num", value=abs(t.atom))
            return size if t.atom >= 0 else Expr("neg", (size,))
        if t.op in ("var", "param"):
            return Expr("var", name=renamed.get(t.atom, t.atom) if t.op == "var" else t.atom)
        if t.op == "sum":
            index = unused_index(taken | set(bound))
            body = convert(t.args[0](variable(index)), (*bound, index))
            return Expr("sum", (body, *(convert(end, bound) for end in t.args[1:])), index)
        if t.op == "call":
            return _call(t.args[0], [convert(arg, bound) for arg in t.args[1:]])
        args = tuple([convert(arg, bound) for arg in t.args])
        if t.op == "sqrt":
            return outside("sqrt", *args)
        if t.op == "cast" or (t.op == "mul" and t.args[1] is ONE):
            return args[0]
        if t.op == "floor":
            quotient = Expr("div", args)
            return quotient if _is_exact(t) else Expr("floor", (quotient,))
        if t.op == "mul" and t.args[0] is t.args[1]:
            return Expr("pow", (args[0], Expr("num", value=2)))
        if t.op == "mul" and t.args[0] is MINUS_ONE:
            return Expr("neg", args[1:])
        if t.op == "add" and (positive := without_minus(args[1])) is not None:
            return Expr("sub", (args[0], positive))
        return Expr(FUNCTIONS.get(t.op, t.op), args)

    return convert(term, ())


def _call(head: Term, args: list[Expr]) -> Expr:
    if head is SELF:
        return Expr("call", tuple(args))
    if head.atom.name != "product":
        return call(definition_of(head.atom), *args)
    _, _, *others = (formal.atom for formal in head.atom.formals)
    count, lo, *values = args
    j = Expr("var", name=unused_index(set().union(*map(free_names, args))))
    n, start = head.atom.formals[:2]
    factor = expr_of(instantiate(head.atom.step.args[1], {start: integer(0)}))
    factor = substituted(factor, {n.atom: j, **dict(zip(others, values, strict=True))})
    return outside(
        "product", factor, j, lo, collected(node("sub", node("add", lo, count), number(1)))
    )


@lru_cache(maxsize=64)
def definition_of(f: Recursion) -> Definition:
    """It has the values of the user's definition, but need not be spelled as that was."""
    names = {formal.atom: formal.atom for formal in f.formals}

    def clause(term: Term) -> Expr:
        return with_own_calls(expr_of(term, names), lambda e: replace(e, name=f.name))

    kinds = "".join("i" if formal.op == "var" else "." for formal in f.formals)
    back = None if f.back is ZERO else clause(f.back)
    return Definition(
        f.name, tuple(names), kinds, tuple(map(clause, f.first)), clause(f.step), back
    )


def _is_exact(floor: Term) -> bool:
    top, divisor = floor.args
    return facts_from(()).imply(compare(floor * divisor, "eq", top))


def inequality(wall: Index, names: Mapping[str, str] | None = None) -> Expr:
    """wall >= 0 with no minus signs, as n >= m + 1, or n <= 15."""
    above, below = (
        Index.of({u: c * sign for u, c in wall.polynomial.items() if c * sign > 0})
        for sign in (1, -1)
    )
    if not above.varying:
        return Expr("le", (expr_of(below.term, names), expr_of(above.term, names)))
    return Expr("ge", (expr_of(above.term, names), expr_of(below.term, names)))


def describe(term: Term) -> str:
    text = str(expr_of(term)) if term.size < 2000 else "a long term"
    return text if len(text) <= DESCRIPTION_LENGTH else text[:DESCRIPTION_LENGTH] + "..."
