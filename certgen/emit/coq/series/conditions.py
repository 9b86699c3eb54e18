"""Proves side conditions from the conditions in force, in the way of kernel/series/signs.py.

A proof is a term of Coq. Where it needs a tactic, that is in a lemma of its own, which has only
the premises that it uses: so the tactic is quick, and steps share the lemma.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce
from math import isqrt, lcm

from certgen.emit.coq.layout import ATOM
from certgen.emit.coq.series.formulas import called, real_call
from certgen.emit.coq.statement import Printer
from certgen.kernel.affine import IndexPoly, facts_from, index_add
from certgen.kernel.limits import Unsupported
from certgen.kernel.series.signs import ROOT_SCALE, Bound, Signs
from certgen.kernel.terms import (
    ONE,
    ZERO,
    Term,
    cast,
    compare,
    integer,
    leaf,
    make,
    number,
    variable,
)
from certgen.prover.series.hints import hint_for
from certgen.runtime.errors import Stuck

_PI = leaf("param", "pi")
_ARITHMETIC = ("neg", "add", "sub", "mul", "div", "npow")
_CLEARED = {"lt": "positive", "le": "sign", "ne": "nonzero"}


def applied(function: str, *arguments: str) -> str:
    return f"({' '.join([function, *arguments])})" if arguments else function


def sign_lemma(name: str, *arguments: str) -> str:
    return applied(f"Signs.{name}", *arguments)


@dataclass(frozen=True)
class Assertion:
    """Two real terms in a relation, a condition on integers, or that a term is "regular"."""

    op: str
    terms: tuple[Term, ...]

    def text(self, printer: Printer) -> str:
        if self.op == "integers":
            return printer.condition(self.terms[0])
        if self.op == "regular":
            return f"regular {printer.term(self.terms[0], ATOM)}"
        return printer.relation(self.terms[0], self.op, self.terms[1])


Proved = tuple[Assertion, str]


def _signed(term: Term, op: str) -> Assertion:
    """0 < term, 0 <= term or term <> 0"""
    return Assertion(op, (term, ZERO) if op == "ne" else (ZERO, term))


def _is_polynomial(term: Term) -> bool:
    if term.op == "div" and not (term.args[1].op == "cast" and term.args[1].args[0].op == "int"):
        return False
    return term.op not in _ARITHMETIC or all(map(_is_polynomial, term.args))


def _atoms(term: Term) -> Iterator[Term]:
    if term.op not in _ARITHMETIC:
        yield term
    for arg in term.args if term.op in _ARITHMETIC else ():
        yield from _atoms(arg)


@dataclass(frozen=True)
class Assumptions:
    """What is given at a place in a proof. Each method raises Unsupported if it finds no proof."""

    printer: Printer
    lemmas: dict[tuple[str, str], str]  # the whole file's: each name, by statement and tactic
    polynomials: Signs = field(default_factory=lambda: Signs(hint_for))
    given: dict[Assertion, str] = field(default_factory=dict)
    facts: tuple[Proved, ...] = ()  # each is 0 < p or 0 <= p, for a polynomial p
    _found: dict[Assertion, str] = field(default_factory=dict)

    def assuming(self, assertion: Assertion, proof: str) -> Assumptions:
        inner = replace(self, given={**self.given, assertion: proof}, _found={})
        with suppress(Unsupported):  # it may never be needed
            return replace(inner, facts=(*self.facts, *inner._facts_of(assertion, proof)))
        return inner

    def within(self, names: Sequence[str], guards: Sequence[Term]) -> tuple[Assumptions, list[str]]:
        """With further integers and conditions on them, and the names that Coq has for both."""
        inner = replace(self, printer=self.printer.declare(names))
        binders = [inner.printer.names[name] for name in names]
        for guard in guards:
            binders.append(f"guard'{len(inner.given)}_{len(binders)}")
            inner = inner.assuming(Assertion("integers", (guard,)), binders[-1])
        return inner, binders

    def show(self, goal: Assertion) -> str:
        if goal not in self.given and goal not in self._found:
            self._found[goal] = self._show(goal)
        return self.given.get(goal) or self._found[goal]

    def integers(self, condition: Term) -> str:
        return self.show(Assertion("integers", (condition,)))

    def nonzero(self, term: Term) -> str:
        return self.show(_signed(term, "ne"))

    def lemma(self, premises: Sequence[Proved], goal: Assertion, tactic: str = "linear") -> str:
        statements = [*[assertion for assertion, _ in premises], goal]
        terms = [term for assertion in statements for term in assertion.terms]
        integers = tuple(sorted({name for term in terms for name in term.free}))
        reals = tuple(sorted({name for term in terms for name in term.params} - {"pi"}))
        binders = self.printer.binder(integers, "Z") + self.printer.binder(reals, "R")
        text = " -> ".join(assertion.text(self.printer) for assertion in statements)
        key = (f"forall{binders}, {text}" if binders else text, f"Signs.{tactic}")
        name = self.lemmas.setdefault(key, f"side'{len(self.lemmas)}")
        variables = [self.printer.names[x] for x in (*integers, *reals)]
        return applied(name, *variables, *[proof for _, proof in premises])

    def _show(self, goal: Assertion) -> str:
        op, (a, *others) = goal.op, goal.terms
        if op == "integers":
            if not self._follows(a):
                raise Unsupported(f"it has no proof of {goal.text(self.printer)}")
            return self.lemma(self._given("integers"), goal, "integers")
        if op == "regular":
            return sign_lemma("regular_by", self._text(a), self._at_each(a, "add"))
        b = others[0]
        if op == "ne" and b is ZERO:
            return self._nonzero(a)
        if op in ("lt", "le") and a is ZERO:
            return self._sign(b, op)
        if op == "eq" and _is_polynomial(a - b) and not self._polynomial(a - b):
            return self.lemma([], goal)
        gaps = [self.show(gap) for gap in _gaps(goal)]
        return applied("proj2", f"Signs.gap_{op}", applied("conj", *gaps) if gaps[1:] else gaps[0])

    def _given(self, op: str) -> list[Proved]:
        return [(assertion, proof) for assertion, proof in self.given.items() if assertion.op == op]

    def _follows(self, condition: Term) -> bool:
        return facts_from(tuple(a.terms[0] for a, _ in self._given("integers"))).imply(condition)

    def _text(self, term: Term) -> str:
        return self.printer.term(term, ATOM)

    def _polynomial(self, term: Term) -> IndexPoly:
        return self.polynomials.quotient(term, ())[0]

    def _facts_of(self, assertion: Assertion, proof: str) -> Iterator[Proved]:
        if assertion.op == "integers" and (test := assertion.terms[0]).op not in ("even", "odd"):
            a, b = test.args
            gaps = {"gt": [a - b - 1], "ge": [a - b], "lt": [b - a - 1], "le": [b - a]}
            op, lemma = ("ne", "integer_nonzero") if test.op == "ne" else ("le", "integer_sign")
            for gap in gaps.get(test.op, [a - b, b - a][: 1 + (test.op == "eq")]):
                sign = compare(gap, op, 0) if op == "ne" else compare(integer(0), op, gap)
                moved = self.lemma([(assertion, proof)], Assertion("integers", (sign,)), "integers")
                yield self._fact(cast(gap), op, sign_lemma(lemma, moved))
        elif assertion.op not in ("integers", "regular"):
            both = applied("proj1", f"Signs.gap_{assertion.op}", proof)
            for position, each in enumerate(_gaps(assertion), 1):
                proof = applied(f"proj{position}", both) if assertion.op == "eq" else both
                yield self._fact(each.terms[each.op != "ne"], each.op, proof)

    def _fact(self, term: Term, op: str, proof: str) -> Proved:
        if not _is_polynomial(term):
            top, bottom, fraction = self._fraction(term)
            term = top * bottom
            proof = applied("proj1", sign_lemma(f"cleared_{_CLEARED[op]}", fraction), proof)
        if op == "ne":
            return _signed(term * term, "lt"), sign_lemma("square_positive", proof)
        return _signed(term, op), proof

    def _fraction(self, term: Term) -> tuple[Term, Term, str]:
        """Its numerator and denominator."""
        if _is_polynomial(term):
            return term, ONE, sign_lemma("fraction_whole", self._text(term))
        op, (a, b, x) = term.op, self._fraction(term.args[0])
        if op == "neg":
            return -a, b, sign_lemma("fraction_neg", x)
        if op == "npow":
            n = term.args[1]
            proof = sign_lemma("fraction_npow", x, str(n.atom))
            return make(op, a, n), make(op, b, n), proof
        c, d, y = self._fraction(term.args[1])
        if op == "div":
            return a * d, b * c, sign_lemma("fraction_div", x, y, self.nonzero(term.args[1]))
        if op != "mul" and not self._polynomial(b - d):
            common = self.show(Assertion("eq", (b, d)))
            return make(op, a, c), b, sign_lemma(f"common_{op}", x, y, common)
        top = a * c if op == "mul" else make(op, a * d, c * b)
        return top, b * d, sign_lemma(f"fraction_{op}", x, y)

    def is_zero(self, term: Term) -> bool:
        return not self._polynomial(self._fraction(term)[0])

    def _sign(self, term: Term, op: str) -> str:
        if _is_polynomial(term):
            return self._by_hint(term, op)
        top, bottom, fraction = self._fraction(term)
        cleared = sign_lemma(f"cleared_{_CLEARED[op]}", fraction)
        return applied("proj2", cleared, self._by_hint(top * bottom, op))

    def _at_each(self, x: Term, op: str, *length: Term) -> str:
        """x + j or x - j is not 0, for all natural j, or those below the length."""
        j = variable("j" + "'" * len(self.printer.names) + "'")
        guards = [compare(integer(0), "le", j), *[compare(j, "lt", m) for m in length]]
        inner, binders = self.within([j.atom], guards)
        return f"(fun {' '.join(binders)} => {inner.nonzero(make(op, x, cast(j)))})"

    def _nonzero(self, term: Term) -> str:
        name, args = called(term)
        if name in ("mul", "div", "neg", "atan"):
            return sign_lemma(f"{name}_nonzero", *map(self.nonzero, args))
        if name in ("pow", "npow"):
            return sign_lemma(f"{name}_nonzero", self.nonzero(args[0]), self._text(args[1]))
        if name in ("sqrt", "ln"):
            sign = self.show(_signed(args[0], "le" if name == "sqrt" else "lt"))
            gap = args[0] if name == "sqrt" else args[0] - 1
            return sign_lemma(f"{name}_nonzero", sign, self.nonzero(gap))
        if name == "gamma":
            return applied("Euler.gamma_nonzero", self.show(Assertion("regular", args)))
        if name in ("fac", "poch", "binom"):
            length = self.integers(compare(integer(0), "le", args[-1]))
            if name == "fac":
                return sign_lemma("factorial_nonzero", length)
            factors = self._at_each(args[0], "add" if name == "poch" else "sub", args[1])
            return sign_lemma(f"{name}_nonzero", *map(self._text, args), length, factors)
        if not _is_polynomial(term):
            top, _, fraction = self._fraction(term)
            return sign_lemma("numerator_nonzero", fraction, self._polynomial_nonzero(top))
        return self._polynomial_nonzero(term)

    def _polynomial_nonzero(self, term: Term) -> str:
        for known in self._nonzero_multiples(self._polynomial(term)):
            return self.lemma([known], _signed(term, "ne"))
        return self._by_hint(term, "ne")

    def _nonzero_multiples(self, p: IndexPoly) -> Iterator[Proved]:
        """An integer that is not 0, or a regular number plus a natural one."""
        as_index = self.polynomials.as_index
        m = as_index(index_add({}, p, lcm(*[c.denominator for c in p.values()])))
        if m is not None and m.free and self._follows(test := compare(m, "ne", 0)):
            yield _signed(cast(m), "ne"), sign_lemma("integer_nonzero", self.integers(test))
        for assertion, proof in self._given("regular"):
            u = self._polynomial(x) if _is_polynomial(x := assertion.terms[0]) else {}
            for names in sorted(u.keys() & p.keys() - {()}):
                m = as_index(index_add(index_add({}, p, u[names] / Fraction(p[names])), u, -1))
                if m is not None and self._follows(test := compare(integer(0), "le", m)):
                    shifted = sign_lemma("regular_at", proof, self.integers(test))
                    yield _signed(x + cast(m), "ne"), shifted

    def _by_hint(self, term: Term, op: str) -> str:
        p, goal = self._polynomial(term), _signed(term, op)
        c = p.get((), 0)
        if not p.keys() - {()} and {"lt": c > 0, "le": c >= 0, "ne": c != 0}[op]:
            return self.lemma([], goal)
        atoms = [atom for t in (term, *[a.terms[1] for a, _ in self.facts]) for atom in _atoms(t)]
        facts = [*self.facts, *[f for atom in dict.fromkeys(atoms) for f in self._of_atom(atom)]]
        bounds = [Bound(self._polynomial(a.terms[1]), a.op == "lt") for a, _ in facts]
        try:
            _, exponent, parts = hint_for(p, {"lt": "gt", "le": "ge"}.get(op, op), bounds)
        except Stuck:
            raise Unsupported(f"it has no proof of {goal.text(self.printer)}") from None
        factors = [
            [*[facts[i] for i in some], *map(self._square, names)] for _, some, names in parts
        ]
        premises = [reduce(_product, each) for each in factors if each]
        if exponent == 1:
            return self.lemma(premises, goal)
        return sign_lemma("square_nonzero", self.lemma(premises, _signed(term * term, "lt")))

    def _square(self, name: str) -> Proved:
        x = self.polynomials.unknowns[name]
        x = cast(x) if x.sort == "I" else x
        return _signed(x * x, "le"), sign_lemma("square_sign", self._text(x))

    def _of_atom(self, atom: Term) -> Iterator[Proved]:
        name, args = called(atom)
        if atom is _PI:
            yield _signed(atom - 3, "lt"), sign_lemma("pi_above")
            yield _signed(number(4) - atom, "le"), sign_lemma("pi_below")
        elif name in ("exp", "Rpower"):
            yield _signed(atom, "lt"), sign_lemma(f"{name}_positive", *map(self._text, args))
        elif name in ("sin", "cos"):
            both = sign_lemma(f"{name}_between", self._text(args[0]))
            yield _signed(atom + 1, "le"), applied("proj1", both)
            yield _signed(ONE - atom, "le"), applied("proj2", both)
        elif name == "zeta" and self._follows(test := compare(args[0], "ge", 2)):
            yield _signed(atom, "lt"), applied("Known.zeta_positive", "_", self.integers(test))
        elif name == "sqrt":
            yield _signed(atom, "le"), sign_lemma("root_sign", self._text(args[0]))
            yield from self._of_root(args[0])

    def _of_root(self, x: Term) -> Iterator[Proved]:
        p = self._polynomial(x) if _is_polynomial(x) else {}
        if list(p) == [()] and p[()] > 0:
            root, below = real_call("sqrt", x), isqrt(int(p[()] * ROOT_SCALE**2))
            low, high = (number(c) / ROOT_SCALE for c in (below, below + 1))
            needs = [(low, "le"), (x - low * low, "le"), (high, "le"), (high * high - x, "lt")]
            proofs = [self.lemma([], _signed(*need)) for need in needs]
            both = sign_lemma("root_between", *proofs)
            yield _signed(root - low, "le"), applied("proj1", both)
            yield _signed(high - root, "lt"), applied("proj2", both)


def _gaps(relation: Assertion) -> list[Assertion]:
    """What the lemma gap_lt, or its like, makes of a relation."""
    a, b = relation.terms
    if relation.op == "eq":
        return [_signed(a - b, "le"), _signed(b - a, "le")]
    gap = b - a if relation.op in ("lt", "le") else a - b
    return [_signed(gap, {"gt": "lt", "ge": "le"}.get(relation.op, relation.op))]


def _product(first: Proved, second: Proved) -> Proved:
    term = first[0].terms[1] * second[0].terms[1]
    if first[0].op == second[0].op == "lt":
        return _signed(term, "lt"), sign_lemma("product_positive", first[1], second[1])
    proofs = [sign_lemma("weakly", p) if a.op == "lt" else p for a, p in (first, second)]
    return _signed(term, "le"), sign_lemma("product_sign", *proofs)
