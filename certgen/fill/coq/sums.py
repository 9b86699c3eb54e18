"""Elaborates Coq's sums: those that take a function and a range, and folds over `seq`."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from certgen.fill.coq.library import FUNCTIONS, imported_name
from certgen.fill.coq.names import Argument, Closure, binders_of
from certgen.fill.core.parsing import parse, parts, text_of
from certgen.fill.core.tree import INT, NAT, Node, Unreadable, as_integer, literal

if TYPE_CHECKING:
    from certgen.fill.coq.terms import Elaborator


def with_length_explained(node: Node, name: str) -> Node:
    """`sum_f s n` has n - s + 1 terms. That subtraction is not in the user's text, so name it."""
    if name not in ("sum_f", "sigma", "sum_nat_f"):
        return node
    length = node.args[2].args[0]
    text = f"{length.args[0].text} - {length.args[1].text}` inside `{name}"
    return replace(node, args=(*node.args[:2], as_integer(replace(length, text=text))))


def over_range(elaborator: Elaborator, shape: Node, index_type: str, term: Argument) -> Node:
    """`shape`, which has only its two ends, with the function `term` as its body."""
    if isinstance(term, Node):
        raise Unreadable(f"`{term.text}` is not a function")
    head, outer = elaborator.call(term, [])[0].syntax, set(elaborator.taken)
    wanted = binders_of(parts(head)[0])[0][0] if head.data == "lambda" else "k"
    index = elaborator.index(wanted, index_type)
    body, elaborator.taken = elaborator.typed(term, shape.type, (index,)), outer
    return replace(shape, args=(body, *shape.args), name=index.name)


def _named_call(elaborator: Elaborator, argument: Argument) -> tuple[str, list[Argument]]:
    if isinstance(argument, Node):
        return "", []
    head, arguments = elaborator.call(argument, [])
    name, place = text_of(head.syntax), head.place
    if name in place.names or name in place.context.definitions:
        raise Unreadable(f"`{name}` in the fold is not the standard library's")
    return imported_name(name, place.context).removeprefix("List."), arguments


def _accumulation(
    elaborator: Elaborator, name: str, step: Argument, ends: tuple[Node, ...]
) -> Node:
    """A fold whose step is such as `fun k total => f k + total`."""
    outer = set(elaborator.taken)
    k, total = elaborator.index("k", NAT), elaborator.index("total", elaborator.types.unknown())
    body = elaborator.typed(step, total.type, (k, total) if name == "fold_right" else (total, k))
    elaborator.taken = outer
    sides = zip(("after", "before"), (body.args, body.args[::-1]), strict=True)
    for side, (earlier, term) in sides if body.op == "add" and body.form != "fixpoint" else ():
        if earlier.op == "var" and earlier.name == total.name not in term.free_names():
            return Node("sum", body.type, (term, *ends), name=k.name, form=f"{name}_{side}")
    raise Unreadable("the step of the fold does not add a term to the total")


def fold(elaborator: Elaborator, name: str, arguments: list[Argument]) -> Node:
    """A fold of addition, from 0, over `seq first length` or a `map` of that."""
    start, items = arguments[1:] if name == "fold_right" else reversed(arguments[1:])
    plus = FUNCTIONS.get(_named_call(elaborator, arguments[0])[0])
    maker, inner = _named_call(elaborator, items)
    term: Argument = Closure(parse("coq", "fun k => k"), elaborator.section)
    if plus and maker == "map" and len(inner) == 2:
        term, name, (maker, inner) = inner[0], name + "_map", _named_call(elaborator, inner[1])
    if (plus and plus.op != "add") or maker != "seq" or len(inner) != 2:
        raise Unreadable("the only folds that are known add up terms over `seq first length`")
    first, length = (as_integer(elaborator.typed(end, NAT)) for end in inner)
    ends = first, as_integer(Node("add", INT, (first, length), text=length.text), -1)
    if plus:
        total = over_range(elaborator, Node("sum", plus.result, ends, form=name), NAT, term)
    else:
        total = _accumulation(elaborator, name, arguments[0], ends)
    if elaborator.typed(start, total.type) != literal(0, total.type):
        raise Unreadable("the fold does not start from 0")
    return total
