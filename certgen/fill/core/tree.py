"""A Lean or Coq statement after elaboration: every node has its type and every cast is explicit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

NAT, INT, RAT, REAL, COMPLEX, PROP = "nat", "int", "rat", "real", "complex", "prop"
NUMBERS = (NAT, INT, RAT, REAL, COMPLEX)  # each can be cast to those after it
COMPARISONS = ("eq", "ne", "lt", "le", "gt", "ge")


class Unreadable(Exception):
    """The statement has a part whose meaning is not known here."""


class Malformed(Unreadable):
    """The prover itself would reject the statement."""


class Untranslatable(Exception):
    """The statement was read, but no identity that the kernel takes is known to imply it."""


@dataclass(frozen=True)
class Node:
    """A term or a proposition. evaluate.py gives the meaning of each `op`.

    `form` tells apart the library functions that share an `op`, and names the bridge lemma.
    "sum" and "prod" are (body, first, last) over the index `name`, both ends included and of type
    int. "forall" is (body,) over the variable `name`, whose type is `form`.
    """

    op: str
    type: str
    args: tuple[Node, ...] = ()
    name: str = ""
    value: int = 0
    form: str = ""
    text: str = field(default="", compare=False)  # as the user wrote it

    def walk(self) -> Iterator[Node]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def free_names(self) -> set[str]:
        if self.op == "var":
            return {self.name}
        names = [arg.free_names() for arg in self.args]
        if self.op in ("sum", "prod", "finsum", "forall"):
            names[0].discard(self.name)
        return set().union(*names)


@dataclass(frozen=True)
class Function:
    """A function of a prover's library: the node that a call becomes, and the types involved."""

    op: str
    arguments: tuple[str, ...]
    result: str
    form: str = ""
    equation: str = ""  # rewrites it to what the tree shows


@dataclass(frozen=True)
class Assumption:
    name: str  # in the proof; empty if it has none there
    proposition: Node | None  # None if it could not be read
    text: str
    usable: bool = True  # whether a proof may rely on it
    in_section: bool = False  # Coq adds it to the theorem only if the proof uses it


@dataclass(frozen=True)
class Assertion:
    """For all `variables` that satisfy `hypotheses`, the `equations` hold."""

    variables: dict[str, str]  # name to type
    hypotheses: tuple[Assumption, ...]
    conclusion: Node
    introduced: tuple[str, ...] = ()  # names for what the statement binds after its colon
    unfolded: tuple[str, ...] = ()  # definitions that the tree shows expanded
    rewritten: tuple[str, ...] = ()  # library equations that the tree shows applied
    implicit: tuple[str, ...] = ()  # what follows `have`, for facts that Lean must be told
    cleared: tuple[str, ...] = ()  # hypotheses that the proof must not touch

    @property
    def equations(self) -> list[Node]:
        return conjuncts(self.conclusion)


def conjuncts(proposition: Node) -> list[Node]:
    if proposition.op != "and":
        return [proposition]
    return [part for arg in proposition.args for part in conjuncts(arg)]


def literal(value: int, type_: str = INT) -> Node:
    return Node("num", type_, value=value, text=str(value))


def as_integer(node: Node, offset: int = 0) -> Node:
    """The natural or integer `node` plus `offset`, in the integers."""
    if node.type != INT:
        node = Node("cast", INT, (node,), text=node.text)
    if not offset:
        return node
    return Node("add" if offset > 0 else "sub", INT, (node, literal(abs(offset))), text=node.text)


def unused_name(wanted: str, taken: set[str]) -> str:
    """`wanted`, or a variant of it, which is then added to `taken`."""
    name, count = wanted, 0
    while name in taken:
        count += 1
        name = f"{wanted}{count}"
    taken.add(name)
    return name
