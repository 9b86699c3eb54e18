"""Square roots of numbers. The search takes each for a parameter, and the writer puts it back.

That is safe wherever a parameter's value does not matter. It matters in two places: a coefficient
may be zero only because s^2 = d, and a divisor is non-zero only if its norm is.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import reduce
from math import prod
from operator import mul
from typing import TYPE_CHECKING

from flint import fmpz

from certgen.algebra.rational import Factor, Poly, Ring
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.affine import facts_from
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.terms import ONE, ZERO, Term, integer, leaf, make, number
from certgen.prover.forms import Form, exponent_table, sorted_summands, summand_term, table_term
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.context import Context

FACTORING_BITS = 100
FORM, SIGN = Proof("form"), Proof("sign")
Relation = tuple[Poly, Term, Proof]  # a polynomial, its term, and a proof that this is 0


@dataclass(frozen=True)
class Root:
    radicand: Term
    square: int

    @property
    def name(self) -> str:
        return f"sqrt({self.radicand!r})"

    @property
    def term(self) -> Term:
        return leaf("param", self.name)

    @property
    def vanishing(self) -> Term:
        return make("npow", self.term, integer(2)) - self.square

    @property
    def law(self) -> Proof:
        return Proof("sqrt_square", (self.radicand,))

    def factored(self) -> tuple[int, list[Root]]:
        """It is the number times the product of those roots."""
        is_small = 0 < self.square < 1 << FACTORING_BITS
        primes = sorted(fmpz(self.square).factor()) if is_small else [(self.square, 1)]
        odd = [Root(integer(int(p)), int(p)) for p, e in primes if e % 2]
        return prod(int(p) ** (e // 2) for p, e in primes), odd

    @property
    def is_basic(self) -> bool:
        return self.factored() == (1, [self])


def roots_in(terms: Iterable[Term]) -> tuple[Root, ...]:
    """With those of their prime factors, which come last, so that division leaves only these."""
    found: dict[Root, None] = {}
    pending = list(terms)
    seen = set(pending)
    while pending:
        term = pending.pop()
        pending += [arg for arg in term.args if arg not in seen]
        seen.update(term.args)
        if term.op == "sqrt" and not term.free and not term.loose:
            square = Index.of(facts_from(()).polynomial(term.args[0], [])).constant
            if square >= 0:
                root = Root(term.args[0], square)
                found |= dict.fromkeys([root, *root.factored()[1]])
    return tuple(sorted(found, key=lambda root: root.is_basic))


def atoms_of(roots: Iterable[Root]) -> dict[Term, Term]:
    """The kernel's term for each of these parameters."""
    return {root.term: make("sqrt", root.radicand) for root in roots}


def with_parameters(goal: Goal, roots: Iterable[Root]) -> Goal:
    done = {atom: parameter for parameter, atom in atoms_of(roots).items()}

    def convert(term: Term) -> Term:
        if term not in done:
            done[term] = make(term.op, *map(convert, term.args)) if term.args else term
        return done[term]

    return replace(goal, left=convert(goal.left)) if done else goal


def refuse_atom(_: object, atom: Term, inverted: bool) -> None:
    raise Stuck("a square root that varies, or is inside a product, is outside the method")


def root_of(context: Context, poly: Poly) -> Root | None:
    degrees, position = poly.degrees(), context.ring.position
    return next((r for r in context.library.roots if degrees[position[r.name]] > 0), None)


def _term(ring: Ring, poly: Poly) -> Term:
    return ZERO if poly.is_zero() else table_term(ring, exponent_table(poly))


def nonzero(
    context: Context, root: Root, factor: Factor, of_term: Callable[[Context, Term], Proof]
) -> Proof:
    """The factor times its conjugate is free of the root."""
    ring, s = context.ring, context.ring.gens[root.name]
    conjugate = factor.poly.compose(*[-x if x == s else x for x in ring.context.gens()])
    quotient, remainder = divmod(factor.poly * conjugate, s * s - root.square)
    if remainder.is_zero():
        divisor = describe(_term(ring, factor.poly))
        raise Stuck(f"the method would divide by {divisor}, which it cannot show to be non-zero")
    norm = _term(ring, remainder)
    reduced = Proof("algebra", (norm,), (of_term(context, norm),), (root.law,))
    expanded = Proof("algebra", (norm + _term(ring, quotient) * root.vanishing,), (reduced,))
    return Proof("factor", (_term(ring, conjugate),), (expanded,))


def _squares(ring: Ring, roots: Iterable[Root]) -> list[Relation]:
    return [
        (ring.gens[r.name] ** 2 - r.square, r.vanishing, Proof("algebra", (ZERO,), (), (r.law,)))
        for r in roots
    ]


def _multiples(poly: Poly, relations: list[Relation]) -> list[tuple[Poly, Term, Proof]] | None:
    """The multiple of each relation, if the polynomial is a sum of those."""
    found = []
    for relation, term, proof in relations:
        quotient, poly = divmod(poly, relation)
        found += [] if quotient.is_zero() else [(quotient, term, proof)]
    return found if poly.is_zero() else None


def _as_product(ring: Ring, root: Root) -> Relation:
    """Two positive numbers with the same square are equal."""
    c, primes = root.factored()
    poly = reduce(mul, [ring.gens[p.name] for p in primes], ring.context.constant(c))
    product, positive = number(c), SIGN
    for prime in primes:
        product, positive = product * prime.term, Proof("form", parts=(positive, FORM))
    s = ring.gens[root.name]
    multiples = _multiples(s * s - poly * poly, _squares(ring, [root, *primes])) or []
    pairs = [part for quotient, term, _ in multiples for part in (-_term(ring, quotient), term)]
    scale = Proof("positive", parts=(Proof("form", parts=(FORM, positive)),))
    parts = (scale, *[proof for _, _, proof in multiples], Proof("algebra", (ZERO,)))
    return s - poly, root.term - product, Proof("combine", (root.term + product, *pairs), parts)


def _relations(context: Context) -> list[Relation]:
    ring, roots = context.ring, context.library.roots
    products = [_as_product(ring, root) for root in roots if not root.is_basic and root.square]
    return products + _squares(ring, [root for root in roots if root.is_basic])


def without_zeros(
    context: Context, term: Term, form: Form, prove: Callable[[Term], Proof]
) -> Proof | None:
    """If a coefficient of the term's form is 0 at the roots: a proof from one of what is left."""
    if not context.library.roots:
        return None
    ring, relations = context.ring, context.remembered("roots", lambda: _relations(context))
    args, proofs = [ONE], [SIGN]
    for monomial, r in sorted_summands(form):
        top = r.numerator()
        for quotient, vanishing, proof in _multiples(top, relations) or []:
            cofactor = r / ring.factored(top) * ring.factored(quotient)
            args += [-summand_term(monomial, cofactor), vanishing]
            proofs.append(proof)
    if len(args) == 1:
        return None
    rest = by_combining(context.goal.equal(term, ZERO), *args)[-1].left
    return Proof("combine", tuple(args), (*proofs, prove(rest)))
