"""Says exactly which closed forms a recurrence rules out, and over which field."""

from __future__ import annotations

from certgen.algebra.display import times
from certgen.discovery.generic import RuledOut
from certgen.discovery.question import Question
from certgen.expr.rewriting import ONE, plus, total, unused_name
from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import Expr
from certgen.summation.growth import Growth
from certgen.summation.hyper import Solutions, generator_of


def ruled_out(question: Question, grounds: RuledOut) -> str:
    space, name = grounds.space, grounds.space.name
    solutions, order = space.solutions, len(space.operator) - 1
    kind = "hypergeometric" if generator_of(space.operator, name) == name else "q-hypergeometric"
    others = [other for other in question.ring.names if other.isidentifier() and other != name]
    field = f"Q({', '.join(others)})" if others else "Q"
    is_absolute = solutions.exhaustive and not solutions.algebraic
    scope = f"over {field}" + (" or any extension of it" if is_absolute else "")
    subject = "the sum"
    if grounds.modulus > 1:
        subject += f" with {plus(name, grounds.remainder, grounds.modulus)} for {name}"
    late = f", not even for large {name}" if len(question.naturals) == 1 else ""
    count = len(solutions.ratios)
    found = f"which has no {kind} solution there"
    if count:
        found = (
            f"whose {kind} solutions there span a space of dimension {count}, "
            "and no member of that space has the sum's values"
        )
    return (
        f"{subject} is not a linear combination of {kind} terms in {name} {scope}{late}: "
        f"it obeys a homogeneous recurrence of order {order}, {found}"
        + _beyond(solutions, order, field)
    )


def _beyond(solutions: Solutions, order: int, field: str) -> str:
    """What is known over the algebraic closure, if that is anything but "nothing more"."""
    if not solutions.algebraic:
        return "" if solutions.exhaustive else f". Extensions of {field} were not ruled out"
    roots = " and ".join(str(minimal_polynomial(growth)) for growth, _ in solutions.algebraic)
    if len(solutions.ratios) + sum(count for _, count in solutions.algebraic) == order:
        return f". It is such a combination with the roots of {roots}"
    return f". The roots of {roots} give further solutions, which were not ruled out"


def minimal_polynomial(growth: Growth) -> Expr:
    z = unused_name("z", set(growth.minimal[0].ring.names))
    powers = [ONE, variable(z)]
    powers += [node("pow", variable(z), number(i)) for i in range(2, len(growth.minimal))]
    return total(map(times, growth.minimal[::-1], powers[::-1]))
