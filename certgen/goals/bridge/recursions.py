"""Ties a function that is known by its equations to a sequence of the kernel's, by induction."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from certgen.goals.bridge import conditions, divisors, integers, sequences, values
from certgen.goals.bridge.forms import integer_names
from certgen.goals.bridge.logic import (
    chained,
    congruent,
    inside,
    left_of,
    reflexive,
    reversed_,
    rewound,
    right_of,
    with_argument,
)
from certgen.goals.bridge.polynomials import coefficients, scaled
from certgen.goals.bridge.site import Argument, Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, apply, assume, by
from certgen.goals.rules import CallRule, offset_of, rule_of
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
    substituted,
    universal,
)

MAX_START = 4  # the first index at which a sequence has a value


def _rules(name: str, site: Site) -> list[tuple[CallRule, ProofTerm]]:
    found = [(rule_of(proof.claim), proof) for proof in site.known if name in proof.claim.free]
    return [(rule, proof) for rule, proof in found if rule and rule.call.name == name]


def _instance(call: Node, rule: CallRule, proof: ProofTerm, site: Site) -> ProofTerm | None:
    """The rule's equation at the call's arguments, if it applies to them."""
    at = {}
    for (x, offset), arg in zip(rule.patterns, call.args, strict=True):
        if not x or offset:
            holds, fit = conditions.decide(make("le" if x else "eq", offset, arg), site)
            if not holds:
                return None
            site = site.knowing(fit)
        if x:
            at[x.name] = _less(arg, offset)
    while proof.claim.op != "eq":
        if proof.claim.op == "forall":
            position = len(rule.variables) - _quantifiers(proof.claim)
            proof = apply(proof, at[rule.variables[position].name])
        else:
            holds, guard = conditions.decide(proof.claim.args[0], site)
            if not holds:
                return None
            proof = apply(proof, guard)
    stated = substituted(rule.call, at)
    pairs = zip(call.args, stated.args, strict=True)
    same_call = congruent(call, *(site.linear(equal(a, b)) for a, b in pairs))
    if rule.result is None:
        return by("and_intro", same_call, proof)
    return chained(same_call, proof if same(left_of(proof), stated) else reversed_(proof))


def _less(arg: Node, offset: int) -> Node:
    """As one would write it, so that the same call looks the same."""
    x, c = offset_of(arg) or (arg, 0)
    if not offset or c < offset or any(part.op == "sub" for part in arg.walk()):
        return arg - offset if offset else arg
    return literal(c - offset, NAT) if x is None else x + (c - offset) if c > offset else x


def _quantifiers(claim: Node) -> int:
    return 0 if claim.op == "eq" else (claim.op == "forall") + _quantifiers(claim.args[-1])


def _applicable(call: Node, site: Site) -> ProofTerm:
    """The call's value, or else its place in an equation and that equation."""
    for rule, proof in _rules(call.name, site):
        if instance := _instance(call, rule, proof, site):
            return instance
    raise Obstacle(f"no equation gives the value of {site.shown(call)}")


def unfolded(call: Node, site: Site) -> ProofTerm:
    if (proof := _applicable(call, site)).claim.op != "eq":
        raise Obstacle(f"the equation for {site.shown(call)} is not solved for it")
    return proof


def _step_value(call: Node, site: Site) -> ProofTerm:
    proof = _applicable(call, site)
    if proof.claim.op == "eq":
        return chained(inside(proof, values.in_field), values.value(right_of(proof), site))
    place, equation = by("and_left", proof), by("and_right", proof)
    return chained(inside(place, values.in_field), _solved(right_of(place), equation, site))


def _solved(call: Node, equation: ProofTerm, site: Site) -> ProofTerm:
    """The value of a call, from an equation that is linear in it."""
    unknown, earlier = values.in_field(call), site.calls[call.name]

    def translated(node: Node, inner: Site) -> ProofTerm:
        return reflexive(unknown) if same(node, call) else earlier(node, inner)

    inner = replace(site, calls={**site.calls, call.name: translated})
    left, right = (values.value(side, inner) for side in equation.claim.args)
    known = chained(reversed_(left), inside(equation, values.in_field), right)
    gap = site.atoms.polynomial(right_of(left) - right_of(right))
    parts = coefficients(gap, site.atoms.name(unknown))
    if len(parts) != 2 or any(call.name in site.atoms.tree(p, FIELD).free for p in parts):
        raise Obstacle(f"the equation for {site.shown(call)} is not linear in it")
    a, b = site.atoms.tree(scaled(parts[0], -1), FIELD), site.atoms.tree(parts[1], FIELD)
    return divisors.solved_for(unknown, a, b, known, site)


def with_sequences(node: Node, site: Site, argument: Argument) -> ProofTerm:
    """Runs the argument where the calls in the node have their translations."""
    for name in _functions(node, site, ()):
        if name not in site.calls and _is_recursive(name, site):
            bridge, general = _Induction.of(name, site)
            local = site.local(general.claim)
            inner = replace(site, calls={**site.calls, name: partial(bridge.translated, local)})
            return by("cut", general, assume(local, with_sequences(node, inner, argument)))
    return argument(site)


def _functions(node: Node, site: Site, callers: tuple[str, ...]) -> Iterator[str]:
    """Each after those that it uses."""
    for name in (name for name, use in node.free.items() if use.op == "call"):
        if name in callers[:-1]:
            raise Obstacle(f"{site.shown(node.free[name])} is defined by mutual recursion")
        for rule, _ in _rules(name, site) if name not in callers else ():
            yield from _functions(rule.equation, site, (*callers, name))
        if name not in callers:
            yield name


def _is_recursive(name: str, site: Site) -> bool:
    rules = [rule for rule, _ in _rules(name, site)]
    if any(rule.is_formula and not rule.guards for rule in rules[:1]):
        return False
    return any(call.name == name for rule in rules for call in rule.other_calls())


def _recursion_place(name: str, site: Site) -> tuple[int, int]:
    """The argument in which the function recurses, and how far back it looks."""
    rules = [rule for rule, _ in _rules(name, site)]
    own = [(rule, call) for rule in rules for call in rule.other_calls() if call.name == name]
    for position, arg in enumerate(rules[0].call.args):
        pairs = [(rule.patterns[position], offset_of(call.args[position])) for rule, call in own]
        steps = [c - b[1] for (x, c), b in pairs if b and b[0] == x]
        if arg.type == NAT and len(steps) == len(own) and min(steps) > 0:
            return position, max(steps)
    raise Obstacle(f"the recursion at {site.shown(own[-1][1])} does not go back by fixed steps")


@dataclass(frozen=True)
class _Induction:
    """f(n + start, others) is the sequence `name` at (n, others, extras), of this `order`.

    `whole` has those of the others and the extras that the sequence takes as integers.
    """

    call: Node  # of f, at variables
    position: int
    start: int
    order: int
    name: str
    extras: tuple[Node, ...] = ()
    whole: frozenset[str] = frozenset()

    @property
    def others(self) -> list[Node]:
        return [x for position, x in enumerate(self.call.args) if position != self.position]

    @classmethod
    def of(cls, name: str, site: Site) -> tuple[_Induction, ProofTerm]:
        rules, (position, depth) = [r for r, _ in _rules(name, site)], _recursion_place(name, site)
        formals = [
            site.fresh(x.name if x else "n", a.type)
            for (x, _), a in zip(rules[-1].patterns, rules[-1].call.args, strict=True)
        ]
        draft = cls(
            replace(rules[0].call, args=tuple(formals), text=""),
            position,
            0,
            depth,
            site.ledger.fresh(name),
        )
        ends = [offset + (x is None) for x, offset in (rule.patterns[position] for rule in rules)]
        start = min(min(ends) - 1, MAX_START) if min(ends) > 1 else 0
        start = start or next((s for s in range(MAX_START) if draft._has_value(s, site)), 0)
        every = frozenset(x.name for x in formals)
        draft = replace(draft, start=start, order=max(depth, max(ends) - start), whole=every)
        clauses = _together(draft._clauses(site))
        extras = [x for x in clauses.free.values() if x.op == "var" and x.name not in every]
        whole = frozenset(integer_names(clauses, draft.name))
        bridge = replace(draft, extras=tuple(extras), whole=whole)
        return bridge, bridge._proved(site)

    def _has_value(self, n: int, site: Site) -> bool:
        with suppress(Obstacle):
            with suppress(OpenTest):
                _applicable(self._at(literal(n, NAT)), site)
            return True
        return False

    def _at(self, n: Node) -> Node:
        return with_argument(self.call, self.position)(n)

    def _shifted(self, n: Node) -> Node:
        return n + self.start if self.start else n

    def _sequence(self, index: Node, others: Sequence[Node] | None = None) -> Node:
        plain = [sequences.argument(x, x.name in self.whole) for x in (*self.others, *self.extras)]
        given = plain[: len(self.others)] if others is None else others
        return Node("call", FIELD, (index, *given, *plain[len(self.others) :]), self.name)

    def _equation(self, n: Node) -> Node:
        return equal(values.in_field(self._at(self._shifted(n))), self._sequence(cast(n, INT)))

    def _claim(self, n: Node) -> Node:
        return universal(self.others, [], self._equation(n))

    def _used(self, claim: ProofTerm, n: Node, call: Node, site: Site) -> ProofTerm:
        """The call's value, from the claim at `n`, which is the call's place in the sequence."""
        args = [arg for position, arg in enumerate(call.args) if position != self.position]
        index = integers.index(n, site)
        place = equal(call.args[self.position], self._shifted(n))
        place_proof = site.linear(place, index, integers.index(place.args[0], site))
        moved = inside(
            place_proof, lambda hole: values.in_field(with_argument(call, self.position)(hole))
        )
        instance, parts = apply(claim, *args), [index]
        for formal, arg in zip(self.others, args, strict=True):
            if formal.name in self.whole and formal.type != FIELD:
                parts.append(integers.index(arg, site))
            else:
                parts.append(values.value(sequences.argument(arg, False), site))
        return chained(moved, instance, congruent(right_of(instance), *parts))

    def translated(self, general: ProofTerm, call: Node, site: Site) -> ProofTerm:
        n = call.args[self.position]
        if self.start and not conditions.decide(make("le", self.start, n), site)[0]:
            raise Obstacle(f"no equation gives the value of {site.shown(call)}")
        n = n - self.start if self.start else n
        return self._used(apply(general, n), n, call, site)

    def _clauses(self, site: Site, earlier: ProofTerm | None = None) -> list[ProofTerm]:
        """The values at the first places, and at n + order by the `earlier` ones."""
        n = self.call.args[self.position]
        earlier = earlier or site.local(self._earlier(n + self.order, site))

        def in_step(call: Node, inner: Site) -> ProofTerm:
            place = call.args[self.position]
            known = inner.knowing(integers.index(place, inner))
            for j in range(self.order):
                if known.implies(equal(place, self._shifted(m := n + j if j else n))):
                    return self._used(
                        apply(earlier, m, inner.linear(m < n + self.order)), m, call, known
                    )
            if known.implies(equal(place, self._shifted(n + self.order))):
                return _step_value(call, inner)
            raise Obstacle(f"the recursion at {site.shown(call)} does not go back by fixed steps")

        places = [literal(i, NAT) for i in range(self.order)]
        ways = [*((place, _step_value) for place in places), (n + self.order, in_step)]
        return [
            values.value(
                self._at(self._shifted(m)), replace(site, calls={**site.calls, self.call.name: way})
            )
            for m, way in ways
        ]

    def _earlier(self, end: Node, site: Site) -> Node:
        k = site.fresh("k", NAT)
        return universal([k], [k < end], self._claim(k))

    def _proved(self, site: Site) -> ProofTerm:
        n, m, r = self.call.args[self.position], site.fresh("m", NAT), self.order
        earlier, before = site.local(self._earlier(n + r, site)), site.local(self._earlier(m, site))
        clauses = self._clauses(site, earlier)
        formals = [n, *self.others, *self.extras]
        f = sequences.define(
            self.name, formals, set(self.whole), list(map(right_of, clauses)), site
        )
        arguments = self._sequence(cast(n, INT)).args

        def claim_at(position: int, place: Node) -> ProofTerm:
            own = [*arguments, site.linear(make("le", 0, arguments[0]))]
            kernel = f.clause(position, site, *(own if position == r else arguments[1:]))
            index = site.linear(equal(cast(place, INT), left_of(kernel).args[0]))
            proof = chained(
                clauses[position], reversed_(chained(inside(index, self._sequence), kernel))
            )
            for x in reversed(self.others):
                proof = assume(x, proof)
            return proof

        step = assume(n, assume(earlier, claim_at(r, n + r)))
        later = site.local(step.claim)

        def from_case(position: int, inner: Site) -> ProofTerm:
            place = literal(position, NAT) if position < r else m - r + r
            if position < r and inner.implies(m <= position):
                proof = claim_at(position, place)
            elif position < r:
                return inner.by_cases(
                    m <= position, lambda s: from_case(position + (not s.implies(m <= position)), s)
                )
            else:
                back = rewound(
                    inner.linear(equal(place, m)), lambda e: self._earlier(e, site), before
                )
                proof = apply(later, m - r, back)
            return rewound(inner.linear(equal(m, place)), self._claim, proof)

        cases = by("cut", step, assume(later, from_case(0, site)))
        k = site.fresh("n", NAT)
        general = by(
            "strong_induction", assume(m, assume(before, cases)), H=function(m, self._claim(m)), n=k
        )
        return assume(k, general)


def _together(clauses: list[ProofTerm]) -> Node:
    """One term that has all of the clauses in it."""
    first, *rest = map(right_of, clauses)
    return sum(rest, first)
