"""Converts between trees in kernel form and the kernel's own expressions and terms."""

from __future__ import annotations

from collections.abc import Mapping

from certgen.goals.bridge.site import GoalLedger
from certgen.goals.tree import FIELD, INT, NAT, Node, cast, literal, make, universal, variable
from certgen.kernel.statement import Expr
from certgen.kernel.terms import SELF, Recursion, Term

_EXPRESSIONS = {
    "zpow": "pow", "binom": "binomial", "fac": "factorial", "poch": "pochhammer",
    "qpoch": "qpochhammer", "qbinom": "qbinomial",
}  # fmt: skip
_TREES = {"pow": "zpow", "floor": "div"}


def integer_names(node: Node, own: str = "") -> set[str]:
    """The variables that stand where the kernel needs an integer.

    A call of the sequence `own` that passes a variable on is no such place.
    """
    if node.type == FIELD and node.op == "cast" and node.args[0].op != "div":
        return set()
    if node.op == "var":
        return {node.name} if node.type != FIELD else set()
    args = node.args
    if node.op == "call" and node.name == own:
        args = tuple(a for a in args if (a.args[0] if a.op == "cast" else a).op != "var")
    return {name for arg in args for name in integer_names(arg, own)} & set(node.free)


def expression(node: Node, ledger: GoalLedger, names: Mapping[str, str]) -> Expr:
    """`names` are the kernel's, for the free variables and for a sequence in its own clauses."""
    op = node.op
    if op in ("num", "var"):
        return Expr(op, name=names[node.name] if op == "var" else "", value=node.value)
    if op == "cast":
        return expression(node.args[0], ledger, names)
    if op == "not":
        return Expr("ne", expression(node.args[0], ledger, names).args)
    if op == "isum":
        index = short_name(node.name, names)
        body = expression(node.args[0], ledger, {**names, node.name: index})
        return Expr("sum", (body, *(expression(e, ledger, names) for e in node.args[1:])), index)
    args = tuple(expression(arg, ledger, names) for arg in node.args)
    if op == "call" and node.name in names:
        return Expr(op, args, names[node.name])
    if op == "call":
        definition = ledger.sequences[node.name].definition
        return Expr(op, args, definition.name, definition=definition)
    plain = Expr(_EXPRESSIONS.get(op, op), args)
    return Expr("floor", (plain,)) if (op, node.type) == ("div", INT) else plain


def short_name(name: str, names: Mapping[str, str]) -> str:
    """The user's name for one that a proof has made from it, if that is free."""
    short = name.partition("_")[0]
    return name if short in names or short in names.values() else short


def image(term: Term, ledger: GoalLedger, own: str = "", bound: tuple[Node, ...] = ()) -> Node:
    """`own` is the name of the sequence whose clause this is."""
    op, args = term.op, term.args
    if op == "int":
        return literal(term.atom, INT)
    if op in ("var", "param", "bound"):
        return bound[term.atom] if op == "bound" else leaf(term)
    if op == "sum":
        k = variable(f"index_{len(bound)}", INT)
        body = image(args[0].args[0], ledger, own, (k, *bound))
        return make("isum", body, *(image(e, ledger, own, bound) for e in args[1:]), name=k.name)
    if op == "call":
        name = own if args[0] is SELF else _sequence_name(args[0].atom, ledger)
        return Node(op, FIELD, tuple(image(arg, ledger, own, bound) for arg in args[1:]), name)
    trees = [image(arg, ledger, own, bound) for arg in args]
    if op == "npow":
        return trees[0] ** literal(args[1].atom, NAT)
    if op == "cast":
        return cast(trees[0], FIELD)
    return ~make("eq", *trees) if op == "ne" else make(_TREES.get(op, op), *trees)


def leaf(term: Term) -> Node:
    return variable(term.atom, INT if term.sort == "I" else FIELD)


def _sequence_name(recursion: Recursion, ledger: GoalLedger) -> str:
    return next(name for name, f in ledger.sequences.items() if f.recursion == recursion)


def clause(recursion: Recursion, name: str, position: int, ledger: GoalLedger) -> Node:
    (n, *others), r = map(leaf, recursion.formals), len(recursion.first)
    place = n + r if position == r else literal(position, INT)
    body = image((*recursion.first, recursion.step)[position], ledger, name)
    equation = make("eq", Node("call", FIELD, (place, *others), name), body)
    if position < r:
        return universal(others, [], equation)
    return universal([n, *others], [make("le", 0, n)], equation)
