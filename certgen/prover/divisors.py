"""Proves that terms are not zero, asking for the splits that this takes."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from operator import mul

from certgen.algebra.rational import Factor
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.goals import Goal
from certgen.kernel.nonzero import has_sign
from certgen.kernel.rules import Proof
from certgen.kernel.terms import ZERO, Term, cast, instantiate, leaf, make, variable
from certgen.prover import positivity, roots
from certgen.prover.context import Context
from certgen.prover.forms import (
    Exponents,
    Form,
    exponent_table,
    factor_term,
    form_term,
    index_of,
    is_factorial,
    is_sign,
    offset_parts,
    table_term,
    total_term,
)
from certgen.prover.sequences.factors import is_product, nonzero_product
from certgen.prover.signals import Disproved, Residue
from certgen.prover.special import signs
from certgen.prover.special.reciprocals import is_opaque
from certgen.runtime.errors import Stuck

FORM = Proof("form")
_ANYWHERE = Goal((), (), ZERO, ZERO)


def of_term(context: Context, term: Term) -> Proof:
    """For any term, by way of its normal form."""
    from certgen.prover.simplifier import Simplifier

    def prove() -> Proof:
        if has_sign(context.goal, term, True):
            return Proof("sign")
        simplifier = Simplifier(context)
        form = simplifier.form(term)
        if not form:
            raise Disproved(context.points(8))
        target = form_term(form)
        if len(form) > 1 and not has_sign(context.goal, target, True):
            fix_signs(form)
            return signs.nonzero(context, term)
        proof = Proof("sign") if len(form) > 1 else by_structure(context, target)
        return proof if target is term else simplifier.rewrite(target).then(proof)

    return context.remembered(("nonzero", term), prove)


def fix_signs(form: Form) -> None:
    """Asks for the parity that settles each (-1)^n."""
    for atom, _ in (pair for monomial in form for pair in monomial):
        if is_sign(atom):
            raise Residue(min(atom.free), 2)


def by_structure(context: Context, term: Term) -> Proof:
    """For a product of basic atoms and irreducible polynomials."""
    op, args = term.op, term.args
    if op in ("mul", "div"):
        return Proof("form", parts=tuple(by_structure(context, arg) for arg in args))
    if op in ("neg", "npow", "pow"):
        return Proof("form", parts=(by_structure(context, args[0]),))
    if is_opaque(context, term):
        return signs.nonzero(context, term)
    if op in ("add", "sub"):
        return _of_polynomial(context, term)
    if op == "param" and any(term is root.term for root in context.library.roots):
        return _of_polynomial(context, term)
    if is_product(term):
        return nonzero_product(context, term)
    if op in ("sum", "call"):
        raise Stuck(f"{describe(term)} could not be shown to be non-zero")
    if op == "cast" and context.decide_zero(context.index(args[0])):
        raise Stuck(f"{describe(term)} is zero where it divides")
    if is_factorial(term) and not context.decide(context.index(args[-1])):
        raise Stuck(f"{describe(term)} is zero where it divides")
    if op == "qpoch":
        apart = not_root_of_unity(context, args[1]) if is_factorial(term) else None
        return Proof("form", parts=(apart or not_power(context, args[0], args[1]),))
    return Proof("form", parts=(not_integer(context, args[0]),)) if op == "poch" else FORM


def _of_polynomial(context: Context, term: Term) -> Proof:
    from certgen.prover.simplifier import Simplifier

    (factor,) = context.remembered(("value", term), lambda: Simplifier(context).form(term))[
        ()
    ].factors
    return of_factor(context, factor)


def _for_all(context: Context, goal: Goal, at: Term | None) -> Proof:
    """An instance of a lemma about one integer: at an index, or at the next new variable."""

    from certgen.prover.strategy import prove as prove_goal

    def prove(inner: Context, _: int) -> Proof:
        try:
            return (goal.left.op == "add" and _expanded(inner, goal.left)) or prove_goal(
                goal, inner
            )
        except Disproved:
            raise Stuck(f"{describe(goal.left)} can be zero") from None

    return context.library.use(goal, (context.extended()[1] if at is None else at,), prove)


def not_integer(context: Context, y: Term, at: Term | None = None) -> Proof:
    return _for_all(context, _ANYWHERE.not_integer(y), at)


def not_power(context: Context, y: Term, q: Term, at: Term | None = None) -> Proof:
    return _for_all(context, _ANYWHERE.not_power(y, q), at)


def not_root_of_unity(context: Context, q: Term) -> Proof:
    return _for_all(context, _ANYWHERE.not_root_of_unity(q), None)


def _expanded(context: Context, term: Term) -> Proof | None:
    """For a y + j in normal form, which `of_factor` would take back to the lemma being proved."""
    from certgen.prover.simplifier import Simplifier

    simplifier = Simplifier(context)
    r = simplifier.form(term)[()]
    if len(r.factors) != 1 or factor_term(context.ring, *r.factors) is not term:
        return None
    if roots.root_of(context, r.numerator()):
        return None
    laurent, prove, _ = _laurent(context, exponent_table(r.numerator()))
    return simplifier.rewrite(laurent).then(prove(context))


def of_factor(context: Context, factor: Factor) -> Proof:
    """For factor_term(factor)."""
    return context.remembered(("factor", factor), lambda: _of_factor(context, factor))


def _of_factor(context: Context, factor: Factor) -> Proof:
    from certgen.prover.simplifier import Simplifier

    ring, term = context.ring, factor_term(context.ring, factor)
    if root := roots.root_of(context, factor.poly):
        return roots.nonzero(context, root, factor, of_term)
    if term.op not in ("add", "sub"):
        return by_structure(context, term)
    if (base := context.library.base) and base.name in term.params:
        plain = context.library.with_plain_numbers.context(context.variables, context.facts)
        return of_term(plain, instantiate(term, {base.term: base.true_term}))
    table = exponent_table(factor.poly)
    if not any(factor.degrees[len(ring.integers) :]):
        target, proof = positivity.nonzero_polynomial(context, table, term)
        return Simplifier(context).rewrite(target).then(proof)
    parts = offset_parts(ring, factor.poly)
    if parts is not None and term is table_term(ring, parts[0]) + cast(parts[1].term):
        return not_integer(context, term.args[0], parts[1].term)
    laurent, prove, needs = _laurent(context, table)

    def prove_lemma(inner: Context, _: int) -> Proof:
        return Simplifier(inner).equal(term, laurent, then=prove(inner))

    if needs is None:
        return prove_lemma(context, 0)
    names = tuple(name for name in context.variables if name in term.free)
    goal = Goal(names, needs, term, None)
    return context.library.use(goal, tuple(map(variable, names)), prove_lemma)


def _laurent(
    context: Context, table: dict[Exponents, int]
) -> tuple[Term, Callable[[Context], Proof], tuple[Term, ...] | None]:
    """The polynomial as the rule "monomial" wants it, how to prove that non-zero, and the facts
    that suffice, if they are few and plain.
    """
    ring = context.ring
    count, last = len(ring.integers), len(ring.integers) + len(ring.parameters)
    grouped: dict[tuple[Index, ...], dict[Exponents, int]] = {}
    for m, c in sorted(table.items()):
        slopes = [Index.named(n) * e for n, e in zip(ring.integers, m[last:], strict=False)]
        exponents = [
            sum(slopes if name == ring.q else [], Index((), e))
            for name, e in zip(ring.parameters, m[count:], strict=False)
        ]
        grouped.setdefault(tuple(exponents), {})[m[:count]] = c
    coefficients = {key: index_of(ring, part) for key, part in grouped.items()}

    def gaps(first: tuple[Index, ...]) -> list[Index]:
        """The exponents of q that must differ, where no other exponent does."""
        rows = [[a - b for a, b in zip(first, key, strict=True)] for key in grouped if key != first]
        open_rows = [row for row in rows if not any(g.constant and not g.varying for g in row)]
        return [next(gap for gap in row if gap.varying) for row in open_rows]

    def difficulty(key: tuple[Index, ...]) -> tuple[int, int, int]:
        c = coefficients[key]
        doubtful = [index for index in [c, *gaps(key)] if not context.excludes_zero(index)]
        crossing = [i for i in doubtful if not (context.implies(i) or context.implies(-i))]
        return len(crossing), len(doubtful), len(c.varying)

    easy = (key for key in grouped if not coefficients[key].varying and not gaps(key))
    first = next(easy, None) or min(grouped, key=difficulty)
    lead = coefficients[first]
    needed = gaps(first) + ([lead] if lead.varying and lead.is_affine else [])
    if any(map(context.decide_zero, needed)):
        raise Stuck("a divisor with a parameter may be zero")
    signed = [i - 1 if context.implies(i) else -i - 1 for i in needed]
    plain = lead.is_affine and all(map(context.implies, signed))

    def monomial_term(key: tuple[Index, ...]) -> Term:
        factors = [
            make("pow" if e.varying else "npow", leaf("param", name), e.term)
            for name, e in zip(ring.parameters, key, strict=True)
            if e != Index()
        ]
        return reduce(mul, factors, cast(coefficients[key].term))

    def prove(inner: Context) -> Proof:
        coefficient = cast(lead.term)
        return Proof("monomial", parts=(FORM if lead.is_affine else of_term(inner, coefficient),))

    term = total_term([monomial_term(key) for key in [first, *(k for k in grouped if k != first)]])
    return term, prove, tuple(dict.fromkeys(i.nonnegative for i in signed)) if plain else None
