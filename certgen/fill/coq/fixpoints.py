"""Recognises by its equations a Fixpoint that is a sum, a power, a factorial or a binomial."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from certgen.expr.trees import node as expr
from certgen.expr.trees import number
from certgen.fill.coq.names import Argument, Closure, Parameter, Place
from certgen.fill.core.parsing import Syntax, parts, spine, text_of, ungrouped
from certgen.fill.core.scope import Undecided, Vicinity, is_affine
from certgen.fill.core.tree import NAT, REAL, Node, Unreadable, as_integer, literal

if TYPE_CHECKING:
    from certgen.fill.coq.terms import Elaborator

ITSELF = "a Fixpoint inside its own body"
ZERO, ONE = literal(0, NAT), literal(1, NAT)


def _successor(node: Node) -> Node:
    return Node("succ", NAT, (node,), form="floor", text=f"S {node.text}")


def _matches(pattern: Syntax, value: Node) -> dict[str, Node] | None:
    """What the pattern binds, or None if it does not match."""
    if ungrouped(pattern).data == "alias":
        inner, alias = parts(ungrouped(pattern))
        bound = _matches(inner, value)
        return None if bound is None else {**bound, str(alias): value}
    head, arguments = spine(ungrouped(pattern))
    name = text_of(parts(head)[0] if head.data == "delimited" else head)
    if name not in ("O", "0", "S") and head.data == "name" and not arguments:
        return {name: value}
    if name not in ("O", "0", "S") or (value != ZERO and value.op != "succ"):
        raise Unreadable(f"the `match` of `{value.text}` with `{text_of(pattern)}` is not known")
    if name == "S":
        return _matches(arguments[0], value.args[0]) if arguments and value != ZERO else None
    return {} if value == ZERO else None


def chosen_branch(elaborator: Elaborator, syntax: Syntax, place: Place) -> Closure:
    if ITSELF not in place.names.values():
        raise Unreadable("`match` is known only as the body of a Fixpoint")
    subjects, *branches = parts(syntax)
    values = [elaborator.term(subject, place) for subject in parts(subjects)]
    for patterns, body in map(parts, branches):
        bound = list(map(_matches, parts(patterns), values))
        if None not in bound:
            names = {name: node for part in bound for name, node in (part or {}).items()}
            return Closure(body, place.with_names(names))
    raise Unreadable("no branch of the `match` applies")


def recursive_call(elaborator: Elaborator, name: str, arguments: list[Argument]) -> Node:
    """Stands for the Fixpoint inside its own body. A function argument is known by its identity."""

    def key(argument: Argument) -> Node:
        if isinstance(argument, Node):
            return argument
        passed = argument.place.names.get(text_of(argument.syntax))
        if passed is None or isinstance(passed, Node | str):
            return elaborator.typed(argument, None if passed else NAT)
        return _passed(passed)

    return Node("call", elaborator.types.unknown(), tuple(map(key, arguments)), name=name)


def _passed(argument: Argument) -> Node:
    return argument if isinstance(argument, Node) else Node("function", NAT, value=id(argument))


def _is_call(node: Node, arguments: list[Argument]) -> bool:
    return node.op == "call" and node.args == tuple(map(_passed, arguments))


def _has_call(node: Node) -> bool:
    return any(part.op == "call" for part in node.walk())


def _either_order(node: Node, op: str) -> list[tuple[Node, ...]]:
    return [node.args, node.args[::-1]] if node.op == op else []


def recognised(
    elaborator: Elaborator,
    name: str,
    parameters: list[Parameter],
    body: Closure,
    arguments: list[Argument],
) -> Node:
    """The Fixpoint at the arguments. The node's `name` says how to find it in the goal."""
    match = ungrouped(body.syntax)
    names = [parameter for parameter, _ in parameters]
    subject = text_of(parts(parts(match)[0])[0]) if match.data == "match" else ""
    unknown = Unreadable(
        f"the Fixpoint `{name}` is not a sum, a power, a (rising) factorial or a binomial"
    )
    if subject not in names or len(arguments) != len(parameters):
        raise unknown
    position, outer = names.index(subject), set(elaborator.taken)
    parameters = [(p, NAT if p == subject else type_) for p, type_ in parameters]
    values = [
        elaborator.typed(argument, type_) if type_ else argument
        for argument, (_, type_) in zip(arguments, parameters, strict=True)
    ]

    def at(*actual: Argument) -> Node:
        inside = replace(body, place=body.place.with_names({name: ITSELF}))
        return elaborator.expand(parameters, inside, list(actual))

    def with_subject(value: Node) -> list[Argument]:
        return [*values[:position], value, *values[position + 1 :]]

    k = elaborator.index("k", NAT)
    try:
        if text_of(match).count("match ") > 1 or len(parts(parts(match)[0])) > 1:
            n = elaborator.index("n", NAT)
            if len(values) != 2 or not _is_pascal(at, n, k):
                raise unknown
            args = tuple(elaborator.typed(value, NAT) for value in values)
            return Node("binomial", NAT, args, form="own_choose")
        base, step = at(*with_subject(ZERO)), at(*with_subject(_successor(k)))
    finally:
        elaborator.taken = outer
    length = elaborator.typed(values[position], NAT)
    for earlier, factor in _either_order(step, "mul") if len(values) == 1 else []:
        if _is_call(earlier, [k]) and base == ONE and _is_successor(factor, k):
            return Node("factorial", NAT, (length,), form="own_factorial")
    types = [type_ for _, type_ in parameters]
    if types == [NAT, NAT] and position == 1 and _is_power(at):
        power = Node("pow", NAT, (elaborator.typed(values[0], NAT), length))
        return Node("own", NAT, (power,), form="own_power")
    if position == 1 and types in ([NAT, NAT], [REAL, NAT]) and _is_rising(at, str(types[0])):
        args = (elaborator.typed(values[0], types[0]), length)
        return Node("pochhammer", str(types[0]), args, form="own_rising")
    term = _new_term(step, with_subject(k))
    if term is None or _has_call(term) or _has_call(base):
        raise unknown
    total = Node("sum", step.type, (term, literal(0), as_integer(length, -1)), name=k.name)
    places = ["_" if isinstance(value, Node) else "f" for value in values]
    shape = " ".join([name, *places[:position], "@", *places[position + 1 :]])
    return Node("add", step.type, (base, total), name=shape, form="fixpoint")


def _new_term(step: Node, arguments: list[Argument]) -> Node | None:
    """What the step adds to the earlier sum, in the form that Fill.step_equation finds."""
    for earlier, term in _either_order(step, "add"):
        if _is_call(earlier, arguments):
            return term
    if step.op == "sub" and step.type != NAT and _is_call(step.args[0], arguments):
        return Node("neg", step.type, step.args[1:], text=step.text)
    return _without_call(step, arguments)


def _without_call(step: Node, arguments: list[Argument]) -> Node | None:
    added = {"add": 2, "sub": 1, "succ": 1}.get(step.op, 0) if step.form != "fixpoint" else 0
    for side, part in enumerate(step.args[:added]):
        rest = (
            literal(0, step.type) if _is_call(part, arguments) else _without_call(part, arguments)
        )
        if rest:
            term = replace(step, args=(*step.args[:side], rest, *step.args[side + 1 :]))
            return None if (step.op, step.type) == ("sub", NAT) and _may_truncate(term) else term
    return None


def _may_truncate(difference: Node) -> bool:
    if not is_affine(difference):
        return True
    variables = [part for part in difference.walk() if part.op == "var"]
    scope = Vicinity({v.name: v.name for v in variables})
    signs = (expr("ge", scope.affine(v), number(0)) for v in variables if v.type == NAT)
    scope = scope.given(*signs)
    try:
        return not scope.implies(expr("ge", *map(scope.affine, difference.args)))
    except Undecided:
        return True


def _is_successor(node: Node, k: Node) -> bool:
    return node == _successor(k) or (k, ONE) in _either_order(node, "add")


def _is_power(at: Callable[..., Node]) -> bool:
    b, k = Node("var", NAT, name=" base"), Node("var", NAT, name=" exponent")
    return at(b, ZERO) == ONE and any(
        _is_call(earlier, [b, k]) and factor == b
        for earlier, factor in _either_order(at(b, _successor(k)), "mul")
    )


def _is_rising(at: Callable[..., Node], type_: str) -> bool:
    x, k = Node("var", type_, name=" start"), Node("var", NAT, name=" length")
    offset = k if type_ == NAT else Node("cast", type_, (k,))
    return at(x, ZERO) == literal(1, type_) and any(
        _is_call(earlier, [x, k]) and (x, offset) in _either_order(factor, "add")
        for earlier, factor in _either_order(at(x, _successor(k)), "mul")
    )


def _is_pascal(at: Callable[..., Node], n: Node, k: Node) -> bool:
    edges = at(ZERO, ZERO), at(_successor(n), ZERO), at(ZERO, _successor(k))
    return edges == (ONE, ONE, ZERO) and any(
        _is_call(left, [n, k]) and _is_call(right, [n, _successor(k)])
        for left, right in _either_order(at(_successor(n), _successor(k)), "add")
    )
