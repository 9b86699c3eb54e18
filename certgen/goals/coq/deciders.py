"""Proofs by the verified deciders of Support/Plain: evaluation, and normal forms of polynomials."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from certgen.goals.coq import words
from certgen.goals.coq.terms import TreePrinter, identifier
from certgen.goals.coq.words import PLAIN, applied, bound, by_tactic
from certgen.goals.tree import FIELD, INT, NAT, PROP, Node, cast, literal_value

COMPUTED = by_tactic("Deciders.computed")
_DECIDERS, _POLYNOMIALS = PLAIN + "Deciders.", PLAIN + "Polynomials."
_SORTS = {NAT: _DECIDERS + "natural", INT: _DECIDERS + "integer", PROP: _DECIDERS + "condition"}
_CONSTRUCTORS = {"add": "Plus", "sub": "Minus", "mul": "Times", "neg": "Opposite"}


def by_evaluation(proposition: Node) -> str:
    return applied(_DECIDERS + "by_evaluation", _closed(proposition, ()), COMPUTED)


def _closed(node: Node, indices: tuple[str, ...]) -> str:
    """`indices` are those of the enclosing sums, innermost first."""
    op, sort = node.op, _SORTS[node.type]
    if op == "num" and node.type == INT:
        return applied(_DECIDERS + "Numeral", words.integer(node.value))
    if op == "num":
        return _closed(Node("to_nat", NAT, (Node(op, INT, value=node.value),)), indices)
    if op == "var":
        return applied(_DECIDERS + "Index", words.natural(indices.index(node.name)))
    if op == "if":
        return applied(_DECIDERS + "Branch", sort, *(_closed(arg, indices) for arg in node.args))
    if op in ("sum", "prod"):
        operation = f"{_DECIDERS}{node.type}_{'add' if op == 'sum' else 'mul'}"
        unit = _closed(Node("num", node.type, value=int(op == "prod")), indices)
        body, count = _closed(node.args[0], (node.name, *indices)), _closed(node.args[1], indices)
        return applied(_DECIDERS + "Fold", sort, operation, unit, body, count)
    args = (*node.args, *[Node("num", INT)] * 2)[:2]
    operation = f"{_DECIDERS}{args[0].type}_{op}"
    sorts = (_SORTS[arg.type] for arg in args)
    parts = (_closed(arg, indices) for arg in args)
    return applied(_DECIDERS + "Applied", *sorts, sort, operation, *parts)


def by_normal_form(equation: Node, printer: TreePrinter) -> str:
    """Whatever is not arithmetic counts as an unknown."""
    unknowns: list[Node] = []

    def data(node: Node) -> str:
        if (value := literal_value(node)) is not None and node.op != "neg":
            return applied(_POLYNOMIALS + "Integer", words.integer(value))
        if node.op in _CONSTRUCTORS or (node.op == "pow" and node.args[1].op == "num"):
            return _arithmetic(node, printer, data)
        unknowns.extend([node] * (node not in unknowns))
        return applied(_POLYNOMIALS + "Unknown", words.natural(unknowns.index(node)))

    sides = [*map(data, equation.args)]
    point = _point(unknowns, printer)
    return applied(_POLYNOMIALS + "by_normal_form", printer.ring, point, *sides, COMPUTED)


def from_rationals(equation: Node, printer: TreePrinter, unknowns: list[Node], proof: str) -> str:
    """An identity of polynomials in a ring, from its `proof` at every rational point."""

    def data(node: Node) -> str:
        op, args = node.op, node.args
        if op == "var":
            return applied(_POLYNOMIALS + "Unknown", words.natural(unknowns.index(node)))
        if op in ("num", "cast"):
            whole = cast(args[0], INT) if args else replace(node, type=INT)
            return applied(_POLYNOMIALS + "Integer", printer.term(whole))
        if op == "if":
            return applied(_POLYNOMIALS + "Branch", printer.test(args[0]), *map(data, args[1:]))
        if op in ("sum", "prod"):
            term = bound("fun", [(identifier(node.name), words.NAT_TYPE)], data(args[0]))
            name = "Sum" if op == "sum" else "Product"
            return applied(_POLYNOMIALS + name, term, printer.term(args[1]))
        return _arithmetic(node, printer, data)

    parts = _point(unknowns, printer), *map(data, equation.args), proof
    return applied(_POLYNOMIALS + "from_rationals", printer.ring, *parts)


def _arithmetic(node: Node, printer: TreePrinter, data: Callable[[Node], str]) -> str:
    if node.op == "pow":
        return applied(_POLYNOMIALS + "Power", data(node.args[0]), printer.term(node.args[1]))
    return applied(_POLYNOMIALS + _CONSTRUCTORS[node.op], *map(data, node.args))


def _point(unknowns: list[Node], printer: TreePrinter) -> str:
    point = applied(_POLYNOMIALS + "origin", printer.ring)
    for x in reversed(unknowns):
        point = applied(_POLYNOMIALS + "before", printer.type(FIELD), printer.term(x), point)
    return point
