"""A prover's terms and propositions, in which each node has its type and each cast is shown."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

NAT, INT, FIELD, PROP, TEST = "nat", "int", "field", "prop", "test"
NUMBERS = (NAT, INT, FIELD)  # each can be cast to those after it
COMPARISONS = ("eq", "lt", "le", "gt", "ge")
CONNECTIVES = ("and", "or", "implies", "not", "true", "false")
BINDERS = ("sum", "prod", "isum", "forall", "lambda")  # each binds `name` in its first argument

# The types of the arguments, and then of the result. The T of one node are one number type.
SIGNATURES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("add", "sub", "mul", "div", "mod"), ("T", "T", "T")),
    **dict.fromkeys(("eq", "lt", "le"), ("T", "T", PROP)),
    **dict.fromkeys(("gt", "ge"), (INT, INT, PROP)),
    **dict.fromkeys(("even", "odd"), (INT, PROP)),
    **dict.fromkeys(("and", "or", "implies"), (PROP, PROP, PROP)),
    **dict.fromkeys(("not", "forall"), (PROP, PROP)),
    **dict.fromkeys(("true", "false"), (PROP,)),
    **dict.fromkeys(("pow", "sum", "prod"), ("T", NAT, "T")),
    **dict.fromkeys(("zpow", "binom", "poch"), (FIELD, INT, FIELD)),
    "neg": ("T", "T"), "inv": (FIELD, FIELD), "to_nat": (INT, NAT), "if": (PROP, "T", "T", "T"),
    "choose": (NAT, NAT, NAT), "factorial": (NAT, NAT), "fac": (INT, FIELD),
    "qpoch": (FIELD, FIELD, INT, FIELD), "qbinom": (INT, INT, FIELD, FIELD),
    "isum": (FIELD, INT, INT, FIELD),
}  # fmt: skip
_ABSENT = {("neg", NAT), ("mod", FIELD)}


class MalformedGoal(Exception):
    """The tree is not well typed."""


@dataclass(frozen=True)
class Node:
    """`op` is a key of SIGNATURES, or num, var, call, cast or lambda. See evaluate.py.

    A binder's variable is `name`, of the type `over`. A function's type is like "nat->field".
    """

    op: str
    type: str
    args: tuple[Node, ...] = ()
    name: str = ""
    value: int = 0
    over: str = ""
    text: str = field(default="", compare=False, repr=False)  # as the user wrote it

    def __hash__(self) -> int:
        return hash((self.op, self.name, self.value, self.size))

    @cached_property
    def size(self) -> int:
        return 1 + sum(arg.size for arg in self.args)

    @cached_property
    def free(self) -> dict[str, Node]:
        """The variables, and a call of each function, by name and in order of appearance."""
        found = {self.name: self} if self.op in ("var", "call") else {}
        for position, arg in enumerate(self.args):
            hidden = self.name if position == 0 and self.op in BINDERS else None
            found |= {x: use for x, use in arg.free.items() if x != hidden and x not in found}
        return found

    def walk(self) -> Iterator[Node]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def at(self, argument: Node) -> Node:
        """The body of a binder, at this value of its variable."""
        return substituted(self.args[0], {self.name: argument})

    def __add__(self, other: Operand) -> Node:
        return make("add", self, other)

    def __sub__(self, other: Operand) -> Node:
        return make("sub", self, other)

    def __mul__(self, other: Operand) -> Node:
        return make("mul", self, other)

    def __truediv__(self, other: Operand) -> Node:
        return make("div", self, other)

    def __mod__(self, other: Operand) -> Node:
        return make("mod", self, other)

    def __pow__(self, other: Operand) -> Node:
        return make("pow", self, other)

    def __neg__(self) -> Node:
        return make("neg", self)

    def __le__(self, other: Operand) -> Node:
        return make("le", self, other)

    def __lt__(self, other: Operand) -> Node:
        return make("lt", self, other)

    def __invert__(self) -> Node:
        return make("not", self)


Operand = Node | int
TRUE, FALSE = Node("true", PROP), Node("false", PROP)


def literal(value: int, type_: str) -> Node:
    """In the field it is the cast of an integer, as in the kernel's terms."""
    if value < 0:
        return -literal(-value, type_)
    if type_ == FIELD:
        return cast(literal(value, INT), FIELD)
    return Node("num", type_, value=value)


def literal_value(node: Node) -> int | None:
    """Of a numeral of any type, with its sign."""
    if node.op in ("neg", "cast") and (inner := literal_value(node.args[0])) is not None:
        return -inner if node.op == "neg" else inner
    return node.value if node.op == "num" else None


def variable(name: str, type_: str) -> Node:
    return Node("var", type_, name=name)


def cast(node: Node, type_: str) -> Node:
    if node.type == type_:
        return node
    if node.type not in NUMBERS or type_ not in NUMBERS[NUMBERS.index(node.type) :]:
        raise MalformedGoal(f"{node.type} cannot be cast to {type_}")
    return Node("cast", type_, (node,))


def make(op: str, *operands: Operand, name: str = "", over: str = "") -> Node:
    """A Python integer becomes a numeral of the type that its place needs."""
    *wanted, result = SIGNATURES[op]
    if len(wanted) != len(operands):
        raise MalformedGoal(f"{op} takes {len(wanted)} arguments")
    pairs = list(zip(operands, wanted, strict=True))
    shared = next((a.type for a, w in pairs if w == "T" and isinstance(a, Node)), NAT)
    types = [shared if w == "T" else w for w in wanted]
    args = tuple(
        literal(a, w) if isinstance(a, int) else a for a, w in zip(operands, types, strict=True)
    )
    if [a.type for a in args] != types or shared not in NUMBERS or (op, shared) in _ABSENT:
        raise MalformedGoal(f"{op} cannot take {' and '.join(a.type for a in args)}")
    if op == "implies" and args[1].op == "false":
        return make("not", args[0])
    over = over or {"sum": NAT, "prod": NAT, "isum": INT}.get(op, "")
    return Node(op, shared if result == "T" else result, args, name, over=over)


def equal(a: Operand, b: Operand) -> Node:
    return make("eq", a, b)


def function(x: Node, body: Node) -> Node:
    return Node("lambda", f"{x.type}->{body.type}", (body,), x.name, over=x.type)


def universal(variables: Iterable[Node], premises: Iterable[Node], conclusion: Node) -> Node:
    for premise in reversed(list(premises)):
        conclusion = make("implies", premise, conclusion)
    for x in reversed(list(variables)):
        conclusion = make("forall", conclusion, name=x.name, over=x.type)
    return conclusion


def conjunction(parts: Sequence[Node]) -> Node:
    return parts[0] if len(parts) == 1 else make("and", parts[0], conjunction(parts[1:]))


def conjuncts(proposition: Node) -> list[Node]:
    if proposition.op != "and":
        return [proposition]
    return [part for arg in proposition.args for part in conjuncts(arg)]


def unused_name(wanted: str, taken: Iterable[str]) -> str:
    name, count, names = wanted, 0, set(taken)
    while name in names:
        count += 1
        name = f"{wanted}{count}"
    return name


def substituted(node: Node, values: Mapping[str, Node]) -> Node:
    """All at once, and with no capture. A function is replaced by a lambda or by a variable."""
    values = {name: values[name] for name in node.free if name in values}
    if not values:
        return node
    if node.op == "var":
        return values[node.name]
    if node.op in BINDERS:
        inner, name = {x: v for x, v in values.items() if x != node.name}, node.name
        if name in (taken := {x for value in inner.values() for x in value.free}):
            name = unused_name(name, {*taken, *node.args[0].free})
            inner[node.name] = variable(name, node.over)
        rest = [substituted(arg, values) for arg in node.args[1:]]
        return replace(node, args=(substituted(node.args[0], inner), *rest), name=name)
    args = tuple([substituted(arg, values) for arg in node.args])
    if node.op != "call" or node.name not in values:
        return Node(node.op, node.type, args, node.name, text=node.text)
    result = values[node.name]
    if result.op == "var":
        return replace(node, args=args, name=result.name)
    for arg in args:
        result = result.at(arg)
    return result


def replaced(node: Node, old: Node, new: Node) -> Node:
    """With `new`, whose variables no binder may have, for each `old` that no binder touches."""
    if node.size <= old.size:
        return new if same(node, old) else node
    hides = node.op in BINDERS and node.name in old.free
    args = [a if hides and i == 0 else replaced(a, old, new) for i, a in enumerate(node.args)]
    return replace(node, args=tuple(args))


def same(a: Node, b: Node) -> bool:
    """Whether they differ only in the names of bound variables."""
    if a is b:
        return True
    if (a.op, a.type, a.value, a.over, a.size) != (b.op, b.type, b.value, b.over, b.size):
        return False
    if a.name == b.name:
        return len(a.args) == len(b.args) and all(map(same, a.args, b.args))
    if a.op not in BINDERS:
        return False
    x = variable(unused_name(a.name, {*a.free, *b.free}), a.over)
    return same(a.at(x), b.at(x)) and all(map(same, a.args[1:], b.args[1:]))


@dataclass(frozen=True)
class Function:
    """One that has `equations` is defined by them. An open one is an answer to be found."""

    name: str
    arguments: tuple[str, ...]
    result: str
    equations: tuple[Node, ...] = ()
    open: bool = False

    @property
    def symbol(self) -> Node:
        return variable(self.name, "->".join((*self.arguments, self.result)))


@dataclass(frozen=True)
class Assumption:
    tree: Node | None  # None if it could not be read
    text: str = ""


@dataclass(frozen=True)
class ProverGoal:
    """For all `functions` and `variables` that satisfy the `hypotheses`, the `conclusion` holds."""

    prover: str
    variables: tuple[Node, ...]
    hypotheses: tuple[Assumption, ...]
    conclusion: Node
    functions: tuple[Function, ...] = ()
    carrier: str = "field"  # or "ring", or "any_ring" if the theorem is about every ring
    ordered: bool = False  # whether the carrier is an ordered field, if no hypothesis shows it
    type_names: Mapping[str, str] = field(default_factory=dict)
    options: Mapping[str, Any] = field(default_factory=dict)
    spellings: Mapping[str, str] = field(default_factory=dict)  # of the names that were changed

    @property
    def premises(self) -> list[Node]:
        return [h.tree for h in self.hypotheses if h.tree]

    @property
    def equations(self) -> list[Node]:
        return [equation for f in self.functions for equation in f.equations]

    def statement(self) -> Node:
        claim = universal(self.variables, self.premises, self.conclusion)
        return universal([f.symbol for f in self.functions], self.equations, claim)

    def claim(self) -> Node:
        """What a refutation denies of the functions that have equations."""
        others = [f.symbol for f in self.functions if not f.equations]
        return universal([*others, *self.variables], self.premises, self.conclusion)

    def refutation(self) -> Node:
        defined = [f.symbol for f in self.functions if f.equations]
        return universal(defined, [*self.equations, self.claim()], FALSE)
