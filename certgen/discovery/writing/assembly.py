"""Puts terms, and the formulas for residue classes, together into one expression."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from flint import fmpz

from certgen.algebra.display import argument, in_powers, times
from certgen.algebra.rational import Ring, ring_of
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.writing.spelling import AnchoredTerm, Spelling, spellings
from certgen.expr.rewriting import has_remainder, plus, substituted, total, without_minus
from certgen.expr.trees import free_names, node, number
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
    plain = ring_of(ring.integers, ring.parameters)
    branches = {
        r: _tidied(substituted(e, {name: node("div", plus(name, -r), number(modulus))}), plain)
        for r, e in sections.items()
    }
    counts = Counter(reversed(branches.values()))
    result = usual = counts.most_common(1)[0][0]
    for r, branch in reversed(branches.items()):
        if branch != usual:
            result = node("if", has_remainder(name, modulus, r), branch, result)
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
    return shortest_sum([absorbed(term) for term in terms])


def shortest_sum(parts: Sequence[HypergeometricTerm]) -> Expr:
    """With what the coefficients share in front, if that is shorter."""
    ring = parts[0].coefficient.ring
    shared = ring.shared_part(part.coefficient for part in parts)
    options = [
        times(factor, _sum([(part * factor**-1).as_expr() for part in parts]))
        for factor in (ring.constant(shared.constant), shared)
        if parts[1:]
    ]
    options.append(_sum([part.as_expr() for part in parts]))
    return min(options, key=lambda option: len(str(option)))


def absorbed(term: HypergeometricTerm, boldly: bool = False) -> HypergeometricTerm:
    """With 2*2^(n - 1) as 2^n. `boldly`, also x*x^n and n/n!, at the risk of new poles."""
    ring, options = term.coefficient.ring, [term]
    for piece, exponent in term.pieces:
        e = piece.expr
        is_plain = e.op == "pow" and e.args[0].op == "num" and abs(exponent) == 1
        if piece.atoms and (is_plain or (boldly and e.op in ("pow", "factorial"))):
            for step in range(-MAX_ABSORBED, MAX_ABSORBED + 1):
                last = argument(rational_of(e.args[-1], ring) + step)
                quotient = term_of(node(e.op, *e.args[:-1], last), ring) / term_of(e, ring)
                if value := quotient.as_rational():
                    options.append(term * (quotient * value**-1) ** exponent)
    best = min(options, key=lambda option: len(str(option.as_expr())))
    return best if best is term else absorbed(best, boldly)
