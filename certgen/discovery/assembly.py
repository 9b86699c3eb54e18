"""Puts terms, and the formulas for residue classes, together into one expression."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from flint import fmpz

from certgen.discovery.expressions import ZERO, plus, substituted, total, without_minus
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.spelling import Spelling, Term, spellings
from certgen.kernel.statement import Expr
from certgen.summation.rational import Ring, ring_of
from certgen.summation.terms import term_of
from certgen.syntax.trees import node, number, variable

MAX_TRIED = 60  # spellings of one term that are compared with the sum's values
EXCEPTION_COST = 24  # how much longer a spelling may be if it is right at more points


def written(question: Question, terms: Sequence[tuple[Term, Expr | None]]) -> Expr:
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
    return min(_factored(best), _sum(best), key=lambda e: len(str(e))) if best else ZERO


def _sum(parts: Sequence[Spelling]) -> Expr:
    exprs = sorted((part.expr for part in parts), key=lambda e: -len(str(e)))
    return total(sorted(exprs, key=lambda e: without_minus(e) is not None))


def _factored(parts: Sequence[Spelling]) -> Expr:
    """The sum with what all its terms share in front."""
    if len(parts) == 1:
        return parts[0].expr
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
    return Spelling(shared, tuple(powers), tuple(atoms.elements()), _sum(rests)).expr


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
    term = term_of(e, ring)
    if e.op in ("mul", "div", "neg") or not term.pieces:
        return term.as_expr()
    return e
