"""Puts terms, and the formulas for residue classes, together into one expression."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from flint import fmpz

from certgen.algebra.display import argument, in_powers, times
from certgen.algebra.rational import Ring, ring_of
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.spelling import AnchoredTerm, Spelling, spellings
from certgen.expr.rewriting import plus, substituted, total, without_minus
from certgen.expr.trees import free_names, node, number, variable
from certgen.kernel.statement import Expr
from certgen.summation.terms import HypergeometricTerm, rational_of, term_of, terms_of

MAX_TRIED = 60  # spellings of one term that are compared with the sum's values
MAX_ABSORBED = 4
EXCEPTION_COST = 24  # how much longer a spelling may be if it is right at more points


def written(question: Question, terms: Sequence[tuple[AnchoredTerm, Expr | None]]) -> Expr:
    """The sum of the terms, each times its further factor, spelled to be right most often."""
    options = [spellings(question, term) for term, _ in terms]
    if not all(options):
        raise Unanswered("the sum is a combination of terms that the language cannot write")
    chosen = [
        [replace(spelling, further=further) for spelling in found[:MAX_TRIED]]
        for found, (_, further) in zip(options, terms, strict=True)
    ]
    best = [found[0] for found in chosen]
    points = [point for point in question.grid() if question.value(point) is not None]

    def faults(parts: list[Spelling], limit: int) -> int:
        e, count = total(part.expr for part in parts), 0
        for point in points:
            count += question.sample(e, point) != question.value(point)
            if count >= limit:
                break
        return count

    least = faults(best, len(points))
    for i, found in enumerate(chosen):
        for spelling in found[1:]:
            if not least or spelling.cost > found[0].cost + EXCEPTION_COST:
                break
            trial = [*best[:i], spelling, *best[i + 1 :]]
            if (count := faults(trial, least)) < least:
                best, least = trial, count
    plain = _sum([part.expr for part in best])
    return min(_factored(best), plain, key=lambda e: len(str(e))) if best[1:] else plain


def _sum(parts: Sequence[Expr]) -> Expr:
    """The longest term first, of those without a minus sign."""
    return total(sorted(parts, key=lambda e: (without_minus(e) is not None, -len(str(e)))))


def _factored(parts: Sequence[Spelling]) -> Expr:
    """The sum with what all its terms share in front."""
    shared = parts[0].coefficient.ring.shared_part(part.coefficient for part in parts)
    powers = [power for power in parts[0].powers if all(power in part.powers for part in parts)]
    atoms = Counter(parts[0].atoms)
    for part in parts:
        atoms &= Counter(part.atoms)
    rests = [
        replace(
            part,
            coefficient=part.coefficient / shared,
            powers=tuple(power for power in part.powers if power not in powers),
            atoms=tuple((Counter(part.atoms) - atoms).elements()),
        )
        for part in parts
    ]
    return Spelling(
        shared, tuple(powers), tuple(atoms.elements()), _sum([r.expr for r in rests])
    ).expr


def collected_in(e: Expr, ring: Ring, name: str) -> Expr:
    """With each polynomial in the parameter `name` written by its powers."""
    if e.op in ("add", "sub") and name in free_names(e):
        value = term_of(e, ring).as_rational()
        if value is not None and value.below() == ring.one:
            return in_powers(value.numerator(), ring, name)
    return replace(e, args=tuple(collected_in(arg, ring, name) for arg in e.args))


def interlaced(ring: Ring, name: str, modulus: int, sections: Mapping[int, Expr]) -> Expr:
    """The expression that is sections[r] at t, where `name` is modulus*t + r."""
    plain, n = ring_of(ring.integers, ring.parameters), variable(name)
    branches = {
        r: _tidied(substituted(e, {name: node("div", plus(name, -r), number(modulus))}), plain)
        for r, e in sections.items()
    }
    counts = Counter(reversed(branches.values()))
    result = usual = counts.most_common(1)[0][0]
    multiple = node("mul", number(modulus), node("floor", node("div", n, number(modulus))))
    for r, branch in reversed(branches.items()):
        if branch != usual:
            test = node("even", n) if modulus == 2 else node("eq", n, total([multiple, number(r)]))
            result = node("if", test, branch, result)
    return result


def _tidied(e: Expr, ring: Ring) -> Expr:
    """With 2*(n/2) + 1 as n + 1, and 4^(n/2) as 2^n."""
    if e.op in ("num", "var"):
        return e
    e = replace(e, args=tuple(_tidied(arg, ring) for arg in e.args))
    if e.op == "pow" and e.args[0].op == "num" and e.args[1].op == "div":
        exponent, degree = e.args[1].args
        root = int(fmpz(e.args[0].value).root(degree.value))
        if root**degree.value == e.args[0].value:
            return node("pow", number(root), exponent)
    terms = terms_of(e, ring)
    if e.op not in ("add", "sub", "mul", "div", "neg") and any(term.pieces for term in terms):
        return e
    if len(terms) == 1 and not terms[0].pieces:
        return argument(terms[0].coefficient)
    parts = [_absorbed(term) for term in terms]
    shared = ring.constant(ring.shared_part(part.coefficient for part in parts).constant)
    options = [_sum([part.as_expr() for part in parts])]
    if len(parts) > 1:
        options.insert(0, times(shared, _sum([(part * shared**-1).as_expr() for part in parts])))
    return min(options, key=lambda option: len(str(option)))


def _absorbed(term: HypergeometricTerm) -> HypergeometricTerm:
    """With 2*2^(n - 1) as 2^n."""
    ring, options = term.coefficient.ring, [term]
    for piece, exponent in term.pieces:
        if piece.expr.op == "pow" and piece.expr.args[0].op == "num" and abs(exponent) == 1:
            base, power = piece.expr.args
            for step in range(-MAX_ABSORBED, MAX_ABSORBED + 1):
                moved = node("pow", base, argument(rational_of(power, ring) + step))
                quotient = term_of(moved, ring) / term_of(piece.expr, ring)
                options.append(term * (quotient * ring.constant(base.value) ** -step) ** exponent)
    return min(options, key=lambda option: len(str(option.as_expr())))
