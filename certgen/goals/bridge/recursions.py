"""Ties a function that is known by its equations to a sequence of the kernel's, by induction."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from certgen.goals.bridge import conditions, integers, sequences, unfolding, values
from certgen.goals.bridge.forms import integer_names
from certgen.goals.bridge.logic import (
    chained,
    congruent,
    inside,
    left_of,
    reversed_,
    rewound,
    right_of,
    with_argument,
)
from certgen.goals.bridge.site import Argument, Obstacle, OpenTest, Site
from certgen.goals.proofs import ProofTerm, apply, assume, by
from certgen.goals.rules import offset_of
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
    universal,
)

MAX_START = 4  # the first index at which a sequence has a value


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
        for rule, _ in unfolding.rules_of(name, site) if name not in callers else ():
            yield from _functions(rule.equation, site, (*callers, name))
        if name not in callers:
            yield name


def _is_recursive(name: str, site: Site) -> bool:
    rules = [rule for rule, _ in unfolding.rules_of(name, site)]
    if any(rule.is_formula and not rule.guards for rule in rules[:1]):
        return False
    return any(call.name == name for rule in rules for call in rule.other_calls())


def _recursion_place(name: str, site: Site) -> tuple[int, int]:
    """The argument in which the function recurses, and how far back it looks."""
    rules = [rule for rule, _ in unfolding.rules_of(name, site)]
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
        rules, (position, depth) = (
            [r for r, _ in unfolding.rules_of(name, site)],
            _recursion_place(name, site),
        )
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
                unfolding.applicable(self._at(literal(n, NAT)), site)
            return True
        return False

    def _at(self, n: Node) -> Node:
        return with_argument(self.call, self.position)(n)

    def _shifted(self, n: Node) -> Node:
        return n + self.start if self.start else n

    def _sequence(self, index: Node) -> Node:
        plain = [sequences.argument(x, x.name in self.whole) for x in (*self.others, *self.extras)]
        return Node("call", FIELD, (index, *plain), self.name)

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
                return unfolding.step_value(call, inner)
            raise Obstacle(f"the recursion at {site.shown(call)} does not go back by fixed steps")

        places = [literal(i, NAT) for i in range(self.order)]
        ways = [*((place, unfolding.step_value) for place in places), (n + self.order, in_step)]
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
