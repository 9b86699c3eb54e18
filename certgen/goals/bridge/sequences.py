"""Defines the kernel's sequences, and makes a product one of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from certgen.goals.bridge import integers, values
from certgen.goals.bridge.forms import clause, expression, integer_names, short_name
from certgen.goals.bridge.logic import chained, inside, reversed_, right_of
from certgen.goals.bridge.site import Obstacle, Site
from certgen.goals.proofs import KernelSequence, ProofTerm, apply, assume, by
from certgen.goals.tree import (
    FIELD,
    INT,
    NAT,
    Node,
    cast,
    equal,
    function,
    literal,
    make,
    same,
    unused_name,
)
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import (
    ARGUMENTS,
    REAL_FUNCTIONS,
    RESERVED,
    Definition,
    Expr,
    Statement,
)
from certgen.kernel.terms import Recursion


@dataclass(frozen=True)
class DefinedSequence:
    name: str
    definition: Definition
    recursion: Recursion
    first: tuple[Node, ...]
    factor: Node | None = None  # for a product, as a function of all its variables

    def clause(self, position: int, site: Site, *arguments: Node | ProofTerm) -> ProofTerm:
        statement = clause(self.recursion, self.name, position, site.ledger)
        own = KernelSequence(self.name, self.recursion)
        return apply(
            site.ledger.cite(statement, "clause", sequence=own, clause=position), *arguments
        )


def argument(x: Node, is_index: bool) -> Node:
    """The kernel form of a variable that is passed to a sequence."""
    return x if x.type == FIELD else cast(cast(x, INT), INT if is_index else FIELD)


def define(
    name: str,
    formals: Sequence[Node],
    whole: set[str],
    clauses: Sequence[Node],
    site: Site,
    factor: Node | None = None,
) -> DefinedSequence:
    """The index is the first of the `formals`, and the step is the last of the `clauses`."""
    taken = [f.definition.name for f in site.ledger.sequences.values()]
    title = unused_name(
        name.partition("_")[0], [*taken, *ARGUMENTS, *REAL_FUNCTIONS, *RESERVED, "product"]
    )
    names = {name: title}
    for x in formals:
        names[x.name] = short_name(x.name, {k: v for k, v in names.items() if k != x.name})
    *first, step = (expression(e, site.ledger, names) for e in clauses)
    kinds = "i" + "".join("i" if x.name in whole else "." for x in formals[1:])
    definition = Definition(title, tuple(names[x.name] for x in formals), kinds, tuple(first), step)
    call = Expr("call", (Expr("num"),) * len(formals), title, definition=definition)
    try:
        recursion = Meaning(Statement(call, call)).sequences[-1]
    except Rejected as rejection:
        raise Obstacle(str(rejection)) from None
    site.ledger.sequences[name] = DefinedSequence(
        name, definition, recursion, (*clauses[:-1],), factor
    )
    return site.ledger.sequences[name]


def product(node: Node, site: Site) -> ProofTerm:
    count, k = integers.index(node.args[1], site), site.fresh(node.name, NAT)
    below = site.local(k < node.args[1])
    inner = site.knowing(site.linear(cast(k, INT) < right_of(count), below, count))
    term = values.value(node.at(k), inner)
    x = right_of(term)
    others = [use for name, use in x.free.items() if use.op == "var" and name != k.name]
    whole = integer_names(x)
    arguments = [argument(other, other.name in whole) for other in others]

    def at(name: str, index: Node) -> Node:
        return Node("call", FIELD, (index, *arguments), name)

    factor = reduce(lambda body, y: function(y, body), reversed([k, *others]), x)
    known = (f for f in site.ledger.sequences.values() if f.factor and same(f.factor, factor))
    if not (p := next(known, None)):
        name = site.ledger.fresh("P")
        clauses = [literal(1, FIELD), at(name, cast(k, INT)) * x]
        p = define(name, [k, *others], whole, clauses, site, factor)
    j, before = site.fresh("j", INT), at(p.name, cast(k, INT))
    step = p.clause(1, site, cast(k, INT), *arguments, site.linear(make("le", 0, cast(k, INT))))
    step = chained(step, inside(reversed_(term), lambda hole: before * hole))
    steps = assume(k, assume(below, step))
    letters = {"g": function(j, at(p.name, j)), "f": function(k, node.at(k))}
    return by("field_prod", count, p.clause(0, site, *arguments), steps, **letters)


def as_product(x: Node, site: Site) -> ProofTerm | None:
    """That a rising factorial, or the call of a product's sequence, is a product."""
    is_own = x.op == "call" and (p := site.ledger.sequences[x.name]).factor
    if not (is_own or x.op == "poch"):
        return None
    length = x.args[0 if is_own else 1]
    if not site.implies(make("le", 0, length)):
        return None
    n = make("to_nat", length)
    count = site.linear(equal(cast(n, INT), length))
    if not is_own:
        rising = by("poch_as_prod", x=x.args[0], n=n)
        return chained(inside(reversed_(count), lambda m: make("poch", x.args[0], m)), rising)
    k, j = site.fresh("j", NAT), site.fresh("j", INT)
    step = p.clause(1, site, cast(k, INT), *x.args[1:], site.linear(make("le", 0, cast(k, INT))))
    letters = {
        "g": function(j, Node("call", FIELD, (j, *x.args[1:]), x.name)),
        "f": function(k, right_of(step).args[1]),
    }
    steps = assume(k, assume(site.local(k < n), step))
    return reversed_(by("field_prod", count, p.clause(0, site, *x.args[1:]), steps, **letters))
