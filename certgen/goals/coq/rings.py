"""Carries a statement about polynomials from the rationals to any commutative ring."""

from __future__ import annotations

from certgen.goals.coq import words
from certgen.goals.coq.deciders import from_rationals
from certgen.goals.coq.terms import TreePrinter, has_field, identifier
from certgen.goals.coq.words import FIELDS, LOGIC, OWN, PLAIN, applied, bound
from certgen.goals.tree import FIELD, NAT, Node, variable

RATIONALS = FIELDS + "rationals"
_POINT = OWN + "_point"  # gives each variable of the ring a rational value, by its position


def carried_to_ring(statement: Node, proof: str, printer: TreePrinter) -> str:
    """`proof` is of the statement in the rationals, without its premises that mention them."""
    rational = TreePrinter(applied(FIELDS + "ring_of", RATIONALS))
    point = [(_POINT, rational.type(f"{NAT}->{FIELD}"))]

    def carried(claim: Node, proof: str, unknowns: list[Node], depth: int) -> str:
        if not has_field(claim):
            origin = applied(PLAIN + "Polynomials.origin", rational.ring)
            return f"({bound('fun', point, proof)} {origin})"
        if claim.op == "eq":
            return from_rationals(claim, printer, unknowns, bound("fun", point, proof))
        if claim.op == "and":
            sides = [applied(f"{LOGIC}proj{side}", "_", "_", proof) for side in "12"]
            pairs = zip(claim.args, sides, strict=True)
            halves = [carried(*pair, unknowns, depth) for pair in pairs]
            return applied(LOGIC + "conj", *map(printer.term, claim.args), *halves)
        if claim.op == "implies":
            binder = f"{OWN}_premise{depth}", printer.term(claim.args[0])
            rest, value = claim.args[1], "" if has_field(claim.args[0]) else binder[0]
        else:
            x = variable(f"_bound{depth}", claim.over)
            binder, rest = (identifier(x.name), printer.type(x.type)), claim.at(x)
            value = instance(x, len(unknowns))
            unknowns = unknowns + [x] * (x.type == FIELD)
        return bound("fun", [binder], carried(rest, f"({proof} {value})", unknowns, depth + 1))

    def instance(x: Node, position: int) -> str:
        if x.type == FIELD:
            return applied(_POINT, words.natural(position))
        if FIELD not in x.type:
            return identifier(x.name)
        *arguments, result = x.type.split("->")  # a function that only those premises mention
        zero = rational.term(Node("num", result))
        return bound("fun", [("_", rational.type(type_)) for type_ in arguments], zero)

    return carried(statement, proof, [], 0)
