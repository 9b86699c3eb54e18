"""Proofs by calculation, for terms and propositions that have no variable."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import (
    closed_forms,
    conditions,
    equations,
    identities,
    proving,
    unfolding,
    values,
)
from certgen.goals.bridge.logic import (
    between,
    chained,
    congruent,
    inside,
    reflexive,
    reversed_,
    right_of,
    with_argument,
    with_variable,
)
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.evaluate import Exact, TreeEvaluator
from certgen.goals.proofs import Cite, ProofTerm, apply, assume, by
from certgen.goals.tree import (
    CONNECTIVES,
    FIELD,
    INT,
    NAT,
    Node,
    cast,
    conjunction,
    equal,
    function,
    literal,
    literal_value,
    make,
    variable,
)

QUICK_STEPS, COMPUTED_STEPS = 30_000, 600_000  # that a prover computes at once, and if it must
LONG_SUM = 200
MAX_STEPS = 4_000  # of a calculation that is written out


def is_computable(node: Node) -> bool:
    """Whether a prover can evaluate it with no help."""
    return not node.free and all(p.type != FIELD and p.op != "forall" for p in node.walk())


def exact(node: Node, site: Site, steps: int = COMPUTED_STEPS) -> Exact:
    value: Exact = TreeEvaluator(site.ledger.goal, steps).value(node, {})
    return value


def _is_quick(node: Node, site: Site) -> bool:
    if not is_computable(node):
        return False
    with suppress(OutOfReach):
        exact(node, site, QUICK_STEPS)
        return True
    return not any(part.op in ("sum", "prod") for part in node.walk())


def number(value: Exact, type_: str) -> Node:
    if value.denominator == 1:
        return literal(int(value), type_)
    return literal(value.numerator, FIELD) / literal(value.denominator, FIELD)


def at_fixed_values(node: Node, site: Site) -> ProofTerm | None:
    """That a natural or integer term is a numeral, if each of its variables has only one value."""
    proof = reflexive(node)
    for x in node.free.values():
        least, most = site.bounds(x) if x.op == "var" and x.type != FIELD else (None, None)
        if least is None or least != most or not site.implies(equal(x, least)):
            return None
        proof = chained(
            proof, inside(site.linear(equal(x, least)), with_variable(right_of(proof), x))
        )
    if is_computable(closed := right_of(proof)):
        with suppress(OutOfReach):
            return chained(
                proof, site.computed(equal(closed, int(exact(closed, site, QUICK_STEPS))))
            )
    return None


def _parts(fraction: ProofTerm) -> tuple[Node, Node]:
    top, bottom = right_of(fraction).args
    return top.args[0], bottom.args[0]


def _rational(fraction: ProofTerm) -> Fraction:
    top, bottom = (literal_value(part) or 0 for part in _parts(fraction))
    return Fraction(top, bottom)


class Calculation:
    """A call is worked out once, so each proof that this gives must be passed to `closed`."""

    def __init__(self, site: Site, steps: int = MAX_STEPS) -> None:
        self.site, self.steps = site, steps
        self._calls: dict[Node, tuple[Cite, ProofTerm]] = {}

    def closed(self, proof: ProofTerm) -> ProofTerm:
        for local, value in reversed(self._calls.values()):
            proof = by("cut", value, assume(local, proof))
        return proof

    def decide(self, claim: Node, site: Site | None = None) -> conditions.Decision:
        site = self.site
        if _is_quick(claim, site):
            holds = bool(exact(claim, site))
            return holds, site.computed(claim if holds else ~claim)
        if claim.op in CONNECTIVES:
            return conditions.compound(claim, site, self.decide)
        if claim.op == "forall":
            return self._universal(claim)
        sides = [self.value(side) for side in claim.args]
        if len(sides) == 1:
            raise Obstacle(f"{site.shown(claim)} is outside the method")
        plain = replace(claim, args=tuple(map(right_of, sides)))
        if (claim.op, plain.args[0].type) != ("eq", FIELD):
            holds, proof = (self.decide if is_computable(plain) else conditions.decide)(plain, site)
            return holds, between(claim if holds else ~claim, sides[0], sides[1], proof)
        if plain.args[0] == plain.args[1]:
            return True, chained(sides[0], reversed_(sides[1]))
        (p, q), (r, s) = map(_parts, sides)
        apart = site.computed(conjunction([~equal(q * s, 0), ~equal(p * s, r * q)]))
        return False, by("fraction_apart", *sides, apart)

    def _universal(self, claim: Node) -> conditions.Decision:
        site, evaluator = self.site, TreeEvaluator(self.site.ledger.goal, COMPUTED_STEPS)
        instances, are_all = evaluator.instances(claim, {})
        for k in instances:
            if not evaluator.value(claim.args[0], {claim.name: k}):
                whole, at = site.local(claim), number(k, claim.over)
                denial = self.decide(claim.at(at))[1]
                return False, assume(whole, conditions.denied(denial, apply(whole, at)))
        return True, proving.proved(claim, site, in_turn=are_all)

    def value(self, node: Node) -> ProofTerm:
        """That the term is a numeral, or in the field a quotient of the casts of two."""
        self.steps -= 1
        if self.steps < 0:
            raise OutOfReach("the calculation is too long to write out")
        if _is_quick(node, self.site):
            return self._computed(node)
        if node.op in ("sum", "prod") and (whole := self._long(node)):
            return whole
        if node.op in ("call", "var"):
            return self._call(node)
        if step := self._simpler(node):
            return chained(step, self.value(right_of(step)))
        if node.type != FIELD:
            step = congruent(node, *map(self.value, node.args))
            return chained(step, self.value(right_of(step)))
        return self._in_field(node)

    def exact(self, node: Node) -> Exact:
        with suppress(OutOfReach):
            return exact(node, self.site)
        value = right_of(self.value(node))
        return exact(value, self.site)

    def _computed(self, node: Node) -> ProofTerm:
        return self.site.computed(equal(node, int(exact(node, self.site))))

    def _long(self, node: Node) -> ProofTerm | None:
        """A sum or product of many terms is left to the kernel, or else to the prover."""
        site, count = self.site, int(self.exact(node.args[1]))
        if count > LONG_SUM:
            with suppress(Obstacle, OpenTest):
                try:
                    result = number(exact(node, site), node.type)
                except OutOfReach:
                    result = number(closed_forms.value_of_long(node, count, site), node.type)
                return chained(equations.proved(node, result, site), self.value(result))
        return self._computed(node) if is_computable(node) else None

    def _call(self, node: Node) -> ProofTerm:
        arguments = congruent(node, *map(self.value, node.args))
        if (call := right_of(arguments)) not in self._calls:
            step = unfolding.unfolded(call, self.site)
            value = chained(step, self.value(right_of(step)))
            self._calls[call] = self.site.local(value.claim), value
        return chained(arguments, self._calls[call][0])

    def _simpler(self, node: Node) -> ProofTerm | None:
        site, op, args = self.site, node.op, node.args
        if op == "if":
            return conditions.taken(node, *self.decide(args[0]))
        if op in ("sum", "prod"):
            count, f = self.value(args[1]), function(variable(node.name, NAT), args[0])
            if n := right_of(count).value:
                last = chained(
                    count, site.computed(equal(right_of(count), literal(n - 1, NAT) + 1))
                )
                return by(f"{node.type}_{op}_succ", last, f=f)
            return chained(inside(count, with_argument(node, 1)), by(f"{node.type}_{op}_zero", f=f))
        if op == "num":
            return values.value(node, site)
        if node.type != FIELD:
            return None
        if op == "neg":
            return site.ring(node, literal(0, FIELD) - args[0])
        if op == "inv":
            return by("field_inv", reflexive(literal(1, FIELD) / args[0]))
        if op in ("zpow", "binom", "poch", "fac"):
            return self._unfolded(node, self.value(args[-1]))
        return None

    def _unfolded(self, node: Node, index: ProofTerm) -> ProofTerm | None:
        m, site = literal_value(right_of(index)) or 0, self.site.knowing(index)
        n = literal(abs(m), NAT)
        if node.op == "zpow":
            return values.as_natural_power(node, n, m < 0, site)
        if node.op == "binom":
            return by("binom_as_poch", goal=equal(node, node))
        if m < 0:
            return None
        natural = site.linear(equal(cast(n, INT), node.args[-1]))
        if node.op == "fac":
            return reversed_(by("nat_factorial", natural))
        rising = by("poch_as_prod", x=node.args[0], n=n)
        return chained(inside(reversed_(natural), with_argument(node, 1)), rising)

    def _in_field(self, node: Node) -> ProofTerm:
        site, op = self.site, node.op
        if op == "cast":
            inner = node.args[0]
            whole = by("fraction_cast", self.value(cast(inner, INT)))
            return (
                whole
                if inner.type == INT
                else by("nat_via_int", reflexive(cast(inner, INT)), whole)
            )
        if op not in ("add", "sub", "mul", "div", "pow"):
            return self._by_certificate(node)
        x, y = map(self.value, node.args)
        p, q = _parts(x)
        if op == "pow":
            n = right_of(y)
            u, v = (literal(int(exact(part**n, site)), INT) for part in (p, q))
            power = by(
                "fraction_pow", x, site.computed(conjunction([equal(p**n, u), equal(q**n, v)]))
            )
            return chained(inside(y, with_argument(node, 1)), power)
        (r, s), a, b = _parts(y), _rational(x), _rational(y)
        if op == "div" and not b:
            zero = self.value(literal(0, FIELD))
            return chained(by("field_div_zero", chained(y, reversed_(zero)), t=node.args[0]), zero)
        result = {"add": a + b, "sub": a - b, "mul": a * b, "div": a / (b or 1)}[op]
        u, v = literal(result.numerator, INT), literal(result.denominator, INT)
        top = p * r if op == "mul" else p * s if op == "div" else make(op, p * s, r * q)
        divisors, bottom = (q * r * s, q * r) if op == "div" else (q * s, q * s)
        check = conjunction([~equal(divisors * v, 0), equal(top * v, u * bottom)])
        return by(f"fraction_{op}", x, y, site.computed(check))

    def _by_certificate(self, node: Node) -> ProofTerm:
        kernel_form, result = values.value(node, self.site), number(exact(node, self.site), FIELD)
        same = identities.certified(right_of(kernel_form), result, self.site)
        return chained(kernel_form, same, self.value(result))
