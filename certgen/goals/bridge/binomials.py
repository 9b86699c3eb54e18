"""The sign of a combination of neighbouring binomial coefficients, as in a ballot number."""

from __future__ import annotations

from functools import reduce
from operator import mul

from certgen.goals.bridge import equations, inequalities, integers, order
from certgen.goals.bridge.logic import right_of
from certgen.goals.bridge.polynomials import ONE, coefficients, degree, scaled
from certgen.goals.bridge.site import Site
from certgen.goals.proofs import ProofTerm, assume
from certgen.goals.tree import FALSE, INT, Node, literal, make
from certgen.kernel.affine import IndexPoly, index_add, index_mul

MAX_DISTANCE = 3


def _run(start: Node, step: int, count: int) -> Node:
    return reduce(mul, [start + step * j for j in range(count)], literal(1, INT))


def nonnegative(p: IndexPoly, site: Site) -> ProofTerm | None:
    """p times some positive u is a polynomial v times one coefficient, so v has the sign of p."""
    atoms = site.atoms
    entries = [a for a in atoms.of(p) if a.op == "cast" and a.args[0].op == "choose"]
    if len(entries) < 2 or any(sum(atoms[x] in entries for x in m) != 1 for m in p):
        return None
    places = [[right_of(integers.index(arg, site)) for arg in e.args[0].args] for e in entries]
    gaps = [[atoms.polynomial(a - b) for a, b in zip(at, places[0], strict=True)] for at in places]
    if any(degree(gap) or abs(int(gap.get((), 0))) > MAX_DISTANCE for pair in gaps for gap in pair):
        return None
    rows, columns = ([int(pair[i].get((), 0)) for pair in gaps] for i in (0, 1))
    top, left = rows.index(max(rows)), columns.index(min(columns))
    base = make("choose", entries[top].args[0].args[0], entries[left].args[0].args[1])
    n, k = places[top][0], places[left][1]
    up, across = max(rows) - min(rows), max(columns) - min(columns)
    u, v = atoms.polynomial(_run(n, -1, up) * _run(k + 1, 1, across)), scaled(ONE, 0)
    for entry, row, column in zip(entries, rows, columns, strict=True):
        a, b = max(rows) - row, column - min(columns)
        ratio = _run(n - k, -1, a + b) * _run(n - a, -1, up - a) * _run(k + 1 + b, 1, across - b)
        v = index_add(v, index_mul(coefficients(p, atoms.name(entry))[1], atoms.polynomial(ratio)))
    whole = atoms.polynomial(integers.as_integer(base))
    signs = [inequalities.nonnegative(q, site) for q in (index_add(u, ONE, -1), v)]
    if not all(signs):
        return None
    same = equations.exactly(
        atoms.tree(index_mul(u, p), INT), atoms.tree(index_mul(v, whole), INT), site
    )
    negative = site.local(~make("le", 0, atoms.tree(p, INT)))
    inner = site.knowing(*filter(None, signs), negative)
    products = [(v, whole), (u, index_add(scaled(p, -1), ONE, -1))]
    absurd = inner.linear(FALSE, same, *(inequalities.product(pair, inner) for pair in products))
    return order.by_contradiction(negative.claim.args[0], assume(negative, absurd), site)
