"""Carries a polynomial statement from the rationals to every commutative ring."""

from __future__ import annotations

from certgen.goals.lean.carriers import any_ring, rationals
from certgen.goals.lean.proofs import has_carrier
from certgen.goals.lean.rows import Binder, Rows
from certgen.goals.lean.terms import Terms
from certgen.goals.tree import FIELD, INT, NAT, Node, ProverGoal, cast, literal, substituted

_POINT = "an integer point"  # no identifier has a space


def over_rings(rows: Rows, goal: ProverGoal, at_rationals: int) -> tuple[int, int]:
    """The goal's statement and its proof, from one that assumes nothing about the carrier."""
    return _Lifting(rows, goal).theorem(at_rationals)


class _Lifting:
    def __init__(self, rows: Rows, goal: ProverGoal) -> None:
        self._rows, self._goal = rows, goal
        self._ring, self._rationals = Terms(rows, any_ring(rows)), Terms(rows, rationals(rows))
        self._unknowns = [x for x in goal.variables if x.type == FIELD]
        self._point = self._rationals.binder(_POINT, f"{NAT}->{INT}")
        self._at_point = {
            x.name: cast(Node("call", INT, (literal(i, NAT),), _POINT), FIELD)
            for i, x in enumerate(self._unknowns)
        }

    def theorem(self, at_rationals: int) -> tuple[int, int]:
        rows, ring, claim = self._rows, self._ring, self._goal.statement()
        binders, arguments = [*ring.carrier.binders], list[int]()
        while claim is not self._goal.conclusion:
            if claim.op == "forall":
                binders.append(ring.binder(claim.name, claim.over))
                value = self._at_point.get(claim.name)
                arguments.append(self._rationals.term(value) if value else binders[-1].variable)
            else:
                binders.append(Binder(rows.variable(len(binders)), ring.term(claim.args[0])))
                arguments += [] if has_carrier(claim.args[0]) else [binders[-1].variable]
            claim = claim.args[-1]
        proof = self._carried(claim, rows.apply(at_rationals, *arguments))
        return rows.for_all(binders, ring.term(claim)), rows.function(binders, proof)

    def _rational(self, node: Node) -> int:
        return self._rationals.term(substituted(node, self._at_point))

    def _carried(self, claim: Node, at_point: int) -> int:
        rows = self._rows
        if not has_carrier(claim):
            zero = self._rationals.term(literal(0, INT))
            origin = rows.function([self._rationals.binder("i", NAT)], zero)
            return rows.apply(rows.function([self._point], at_point), origin)
        if claim.op == "and":
            parts = [
                self._carried(part, rows.constant(side, *map(self._rational, claim.args), at_point))
                for side, part in zip(("And.left", "And.right"), claim.args, strict=True)
            ]
            return rows.constant("And.intro", *map(self._ring.term, claim.args), *parts)
        sides = [row for side in claim.args for row in self._lifted(side)]
        return self._lemma("equal", *sides, rows.function([self._point], at_point))

    def _lemma(self, name: str, *arguments: int) -> int:
        rows, carrier = self._rows, self._ring.carrier
        unknowns = rows.listed(carrier.type, [*map(self._ring.term, self._unknowns)], True)
        leading = (carrier.type, carrier.ring, unknowns)
        return rows.constant(f"Certgen.Plain.Lifts.{name}", *leading, *arguments, universal=True)

    def _lifted(self, node: Node) -> list[int]:
        """Its values at the integer points, its value in the ring, and what joins the two."""
        values = self._rows.function([self._point], self._rational(node))
        return [values, self._ring.term(node), self._joined(node)]

    def _joined(self, node: Node) -> int:
        rows, term, op, args = self._rows, self._ring.term, node.op, node.args
        if op == "var":
            return self._lemma(op, rows.natural(self._unknowns.index(node)), rows.computed())
        if op == "num":
            return self._lemma(op, rows.natural(node.value))
        if op == "cast":
            return self._lemma(args[0].type, term(args[0]))
        if op in ("sum", "prod"):
            index = [self._ring.binder(node.name, NAT)]
            each = [rows.function(index, row) for row in self._lifted(args[0])]
            return self._lemma(op, *each, term(args[1]))
        operands = [row for arg in args if arg.type == FIELD for row in self._lifted(arg)]
        others = [term(arg) for arg in args if arg.type != FIELD]
        return self._lemma("branch" if op == "if" else op, *operands, *others)
