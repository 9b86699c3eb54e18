"""Reasoning with equations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import reduce

from certgen.goals.proofs import ProofTerm, by
from certgen.goals.tree import Node, equal, function, same, substituted, unused_name, variable


def left_of(equation: ProofTerm) -> Node:
    return equation.claim.args[0]


def right_of(equation: ProofTerm) -> Node:
    return equation.claim.args[1]


def reflexive(term: Node) -> ProofTerm:
    return by(f"{term.type}_refl", e1=term)


def _is_idle(equation: ProofTerm) -> bool:
    return same(left_of(equation), right_of(equation))


def reversed_(equation: ProofTerm) -> ProofTerm:
    return equation if _is_idle(equation) else by(f"{left_of(equation).type}_symm", equation)


def chained(*equations: ProofTerm) -> ProofTerm:
    links = [equation for equation in equations if not _is_idle(equation)] or [equations[0]]
    return reduce(lambda a, b: by(f"{left_of(a).type}_trans", a, b), links)


def rewound(equation: ProofTerm, shape: Callable[[Node], Node], proof: ProofTerm) -> ProofTerm:
    """From a = b and shape(b), shape(a)."""
    if _is_idle(equation):
        return proof
    a = left_of(equation)
    hole = variable(unused_name("hole_", _names(shape(a), proof.claim)), a.type)
    return by(f"{a.type}_rewrite", equation, proof, H=function(hole, shape(hole)))


def _names(*nodes: Node) -> set[str]:
    return {part.name for node in nodes for part in node.walk()}


def rewritten(equation: ProofTerm, shape: Callable[[Node], Node], proof: ProofTerm) -> ProofTerm:
    """From a = b and shape(a), shape(b)."""
    return rewound(reversed_(equation), shape, proof)


def inside(equation: ProofTerm, shape: Callable[[Node], Node]) -> ProofTerm:
    """From a = b, shape(a) = shape(b)."""
    result = shape(right_of(equation))
    return rewound(equation, lambda hole: equal(shape(hole), result), reflexive(result))


def with_argument(node: Node, position: int) -> Callable[[Node], Node]:
    before, after = node.args[:position], node.args[position + 1 :]
    return lambda hole: replace(node, args=(*before, hole, *after))


def with_variable(node: Node, x: Node) -> Callable[[Node], Node]:
    return lambda hole: substituted(node, {x.name: hole})


def congruent(node: Node, *equations: ProofTerm) -> ProofTerm:
    """That the term keeps its value when each of its arguments is rewritten."""
    proof = reflexive(node)
    for position, equation in enumerate(equations):
        proof = chained(proof, inside(equation, with_argument(right_of(proof), position)))
    return proof


def between(op: Node, left: ProofTerm, right: ProofTerm, proof: ProofTerm) -> ProofTerm:
    """The comparison `op` of a and b, or its denial, from a = x, b = y and that of x and y."""

    def shape(a: Node, b: Node) -> Node:
        if op.op == "not":
            return ~replace(op.args[0], args=(a, b))
        return replace(op, args=(a, b))

    proof = rewound(right, lambda hole: shape(right_of(left), hole), proof)
    return rewound(left, lambda hole: shape(hole, left_of(right)), proof)
