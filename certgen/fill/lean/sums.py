"""Elaborates Lean's finite sums and products, and the sets that they range over."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from lark import Tree

from certgen.fill.core.parsing import Syntax, parts, spine, text_of, ungrouped
from certgen.fill.core.tree import (
    INT,
    NAT,
    PROP,
    RAT,
    REAL,
    Malformed,
    Node,
    Unreadable,
    as_integer,
    literal,
    unused_name,
)
from certgen.fill.lean.library import INTERVALS, SEGMENTS
from certgen.fill.lean.names import Place
from certgen.fill.lean.types import FIN, required_type

if TYPE_CHECKING:
    from certgen.fill.lean.terms import Elaborator


@dataclass(frozen=True)
class Range:
    """The members from `first` to `last`, which are integers, that pass each of the `filters`."""

    form: str
    index_type: str
    first: Node
    last: Node
    filters: tuple[Syntax, ...] = ()


def _call(syntax: Syntax, place: Place) -> tuple[str, list[Syntax]]:
    """The function's name without its namespace, and its arguments, a receiver last.

    The name is empty unless the function is Mathlib's.
    """
    head, arguments = spine(ungrouped(syntax))
    if head.data == "field":
        return str(parts(head)[1])[1:], [*arguments, parts(head)[0]]
    name = text_of(head)
    if place.is_own(name):
        return "", arguments
    for prefix in ("Finset.", "Set.", "HasAntidiagonal.", "Nat.", "."):
        name = name.removeprefix(prefix)
    return name, arguments


def _segment(form: str, index_type: str, end: Node) -> Range:
    return Range(form, index_type, literal(0), as_integer(end, SEGMENTS.get(form, -1)))


def _up_to(elaborator: Elaborator, form: str, end: Syntax, place: Place, index_type: str) -> Range:
    """Only `range` is always in ℕ. The others are in their end's type, and ℕ+ does not have 0."""
    index_type = NAT if form == "range" else index_type
    last = elaborator.typed(end, place, index_type)
    if not elaborator.types.unify(index_type, NAT):
        raise Unreadable(f"`{form}` is known only in ℕ; write `({text_of(end)} : ℕ)` for its end")
    return _segment(form, NAT, last)


def _all_of(elaborator: Elaborator, type_: Syntax, place: Place) -> Range:
    name, arguments = _call(type_, place)
    if name != "Fin" or len(arguments) != 1:
        raise Unreadable(f"`{text_of(type_)}` does not range over a finite interval")
    return _segment("fin", FIN, elaborator.typed(arguments[0], place, NAT))


def range_of(elaborator: Elaborator, syntax: Syntax, place: Place, index_type: str) -> Range:
    syntax = ungrouped(syntax)
    if syntax.data == "ascription":
        name, arguments = _call(parts(syntax)[1], place)
        is_all = _call(parts(syntax)[0], place) == ("univ", [])
        if name == "Finset" and len(arguments) == 1 and is_all:
            return _all_of(elaborator, arguments[0], place)
        if name in ("Finset", "Set") and len(arguments) == 1:
            return range_of(elaborator, parts(syntax)[0], place, required_type(arguments[0]))
    name, arguments = _call(syntax, place)
    if name in SEGMENTS and len(arguments) == 1:
        return _up_to(elaborator, name, arguments[0], place, index_type)
    if name in INTERVALS and len(arguments) == 2:
        ends = [elaborator.typed(end, place, index_type) for end in arguments]
        first, last = map(as_integer, ends, INTERVALS[name])
        return Range(name, index_type, first, last)
    if name == "filter" and len(arguments) == 2:
        whole = range_of(elaborator, arguments[1], place, index_type)
        return replace(whole, filters=(*whole.filters, arguments[0]))
    if not name:
        raise Unreadable(f"the set `{text_of(syntax)}` is this file's own, and not Mathlib's")
    raise Unreadable(f"the set `{text_of(syntax)}` is not a range or an interval")


def membership(elaborator: Elaborator, member: Syntax, set_: Syntax, place: Place) -> Node:
    name, ends = _call(set_, place)
    if name in INTERVALS and len(ends) == 2:
        x = elaborator.term(member, place)
        if elaborator.types.current(x.type) in (RAT, REAL):
            a, b = (elaborator.typed(end, place, x.type) for end in ends)
            above, below = ("lt" if is_open else "le" for is_open in INTERVALS[name])
            return Node("and", PROP, (Node(above, PROP, (a, x)), Node(below, PROP, (x, b))))
    whole = range_of(elaborator, set_, place, elaborator.types.unknown())
    if whole.filters or whole.form == "antidiagonal":
        raise Unreadable(f"membership of `{text_of(set_)}` is not known")
    index = as_integer(elaborator.typed(member, place, whole.index_type))
    bounds = Node("le", PROP, (whole.first, index)), Node("le", PROP, (index, whole.last))
    return Node("and", PROP, bounds)


def _range_of_binder(elaborator: Elaborator, index: Syntax, place: Place) -> Range:
    _, type_, domain = parts(index)
    if domain is None:
        return _all_of(elaborator, type_ or index, place)
    index_type = required_type(type_) if type_ else elaborator.types.unknown()
    if domain.data == "member_of":
        return range_of(elaborator, parts(domain)[0], place, index_type)
    symbol, end = parts(domain)
    if symbol not in ("<", "≤", "<="):
        raise Unreadable(f"`{text_of(index)}` does not range over a finite interval")
    return _up_to(elaborator, "Iio" if symbol == "<" else "Iic", end, place, index_type)


def _index_names(pattern: Syntax | str, index: Node, whole: Range) -> dict[str, Node | str]:
    """What the bound names mean. On an antidiagonal, the index is the pair's first entry."""
    if whole.form != "antidiagonal":
        if isinstance(pattern, Tree):
            raise Unreadable(f"`{text_of(pattern)}` does not range over pairs")
        return {str(pattern): index}
    first = replace(index, form="entry")
    second = Node("sub", NAT, (whole.last.args[0], first), form="entry")
    return _pair_names(pattern, first, second)


def _pair_names(pattern: Syntax | str, first: Node, second: Node) -> dict[str, Node | str]:
    if isinstance(pattern, Tree):
        return dict(zip(map(str, parts(pattern)), (first, second), strict=True))
    entries = {"1": first, "fst": first, "2": second, "snd": second}
    names: dict[str, Node | str] = {f"{pattern}.{key}": node for key, node in entries.items()}
    return names | {str(pattern): f"`{pattern}` is a pair, and not a number"}


def _big(
    elaborator: Elaborator,
    op: str,
    whole: Range,
    pattern: Syntax | str | None,
    body: Syntax,
    test: Syntax | None,
    place: Place,
    expected: str | None,
) -> Node:
    """Without a `pattern`, the body is a function of the index."""
    outer, type_ = set(elaborator.taken), expected or elaborator.types.unknown()
    wanted = str(pattern) if isinstance(pattern, str) and pattern != "_" else "k"
    index = Node("var", whole.index_type, name=unused_name(wanted, elaborator.taken), text=wanted)
    inner = place.with_names(_index_names(pattern, index, whole)) if pattern else place
    if whole.form == "antidiagonal" and (whole.filters or not pattern):
        raise Unreadable("a sum over an antidiagonal needs a plain `fun` and no filter")
    tests = [elaborator.applied(predicate, [index], place, None) for predicate in whole.filters]
    tests += [elaborator.proposition(test, inner)] if test else []
    term = body if pattern else elaborator.applied(body, [index], place, type_)
    summand = elaborator.typed(term, inner, type_)
    elaborator.taken = outer
    for passed in reversed(tests):
        elaborator.rewritten.append(f"Finset.{op}_filter")
        summand = Node("if", type_, (passed, summand, literal(int(op == "prod"), type_)))
    args = (summand, whole.first, whole.last, Node("var", whole.index_type, name=index.name))
    return Node("indexed", type_, args, name=op, form=whole.form)


def _over_pairs(
    elaborator: Elaborator,
    pattern: Syntax | str,
    set_: Syntax,
    body: Syntax,
    place: Place,
    expected: str | None,
) -> Node:
    """A sum over `s ×ˢ t`, as the double sum that `Finset.sum_product` makes of it."""
    wholes = [range_of(elaborator, s, place, elaborator.types.unknown()) for s in parts(set_)]
    if any(whole.filters or whole.form in ("antidiagonal", "fin") for whole in wholes):
        raise Unreadable(f"`{text_of(set_)}` is not a product of two ranges or intervals")
    outer, type_ = set(elaborator.taken), expected or elaborator.types.unknown()
    indices = [
        Node("var", whole.index_type, name=unused_name(wanted, elaborator.taken), text=wanted)
        for whole, wanted in zip(wholes, "ij", strict=True)
    ]
    node = elaborator.typed(body, place.with_names(_pair_names(pattern, *indices)), type_)
    elaborator.taken = outer
    elaborator.rewritten.append("Finset.sum_product")
    for whole, index in zip(wholes[::-1], indices[::-1], strict=True):
        args = (node, whole.first, whole.last, index)
        node = Node("indexed", type_, args, name="sum", form=whole.form, text=text_of(body))
    return node


def from_notation(
    elaborator: Elaborator, syntax: Syntax, place: Place, expected: str | None
) -> Node:
    symbol, binder, body = parts(syntax)
    index, *outside, test = parts(binder)
    if any(outside):  # the range follows the brackets, as in `∑ (k : ℕ) ∈ s`
        index = Tree("big_index", [*parts(index)[:2], outside[0]], index.meta)
    if symbol == "∑ᶠ":
        name, type_, domain = parts(index)
        if domain or test or not type_ or required_type(type_) != INT:
            raise Unreadable("`∑ᶠ` is known only over all of ℤ")
        whole = Range("all", INT, literal(0), literal(0))
        return _big(elaborator, "finsum", whole, name, body, None, place, expected)
    pattern, type_, domain = parts(index)
    set_ = ungrouped(parts(domain)[0]) if domain and domain.data == "member_of" else None
    if set_ and set_.data == "pairs" and symbol == "∑" and not (type_ or test):
        return _over_pairs(elaborator, pattern, set_, body, place, expected)
    whole = _range_of_binder(elaborator, index, place)
    op = "sum" if symbol == "∑" else "prod"
    return _big(elaborator, op, whole, parts(index)[0], body, test, place, expected)


def from_application(
    elaborator: Elaborator, syntax: Syntax, place: Place, expected: str | None
) -> Node | None:
    """`Finset.sum s f` or `s.sum f`; None for any other application."""
    op, arguments = _call(syntax, place)
    head = spine(syntax)[0]
    if op not in ("sum", "prod") or len(arguments) != 2:
        return None
    set_, function = reversed(arguments) if head.data == "field" else arguments
    if text_of(spine(ungrouped(set_))[0]).startswith("List."):
        return None
    whole, function = (
        range_of(elaborator, set_, place, elaborator.types.unknown()),
        ungrouped(function),
    )
    if function.data != "lambda":
        return _big(elaborator, op, whole, None, function, None, place, expected)
    binders, body = parts(function)
    if binders.data == "pair":
        return _big(elaborator, op, whole, binders, body, None, place, expected)
    names = [token for token in binders.scan_values(bool) if token.type == "NAME"]
    if len(parts(binders)) != 2:
        raise Unreadable(f"`{text_of(function)}` is not a function of one index")
    if len(names) == 2 and whole.form != "antidiagonal":
        elaborator.types.unify(whole.index_type, required_type(Tree("name", [names[1]])))
    return _big(elaborator, op, whole, names[0], body, None, place, expected)


def finished(node: Node) -> Node:
    """The resolved node, with each sum's index type moved into its `form`."""
    node = replace(node, args=tuple(map(finished, node.args)))
    if node.op != "indexed":
        return node
    *args, index = node.args
    if index.type not in (NAT, INT):
        raise Malformed(f"Lean rejects `{node.text}`: its index is in neither ℕ nor ℤ")
    form = f"{index.type}_{node.form}"
    return replace(node, op=node.name, args=tuple(args), name=index.name, form=form)
