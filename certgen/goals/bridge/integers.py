"""A natural or integer term as a polynomial in the integers, with nothing truncated in it."""

from __future__ import annotations

from certgen.goals.bridge import (
    calculation,
    conditions,
    inequalities,
    quotients,
    unfolding,
)
from certgen.goals.bridge.linear import is_affine, is_linear_step
from certgen.goals.bridge.logic import chained, congruent, inside, reflexive, right_of
from certgen.goals.bridge.polynomials import degree, is_ring_step, scaled
from certgen.goals.bridge.site import Obstacle, Site
from certgen.goals.proofs import ProofTerm, by
from certgen.goals.tree import INT, NAT, Node, cast, equal, literal, make
from certgen.kernel.affine import IndexPoly, index_add

ZERO = literal(0, INT)


def as_integer(node: Node) -> Node:
    return cast(node, INT)


def is_index(term: Node) -> bool:
    """Whether the kernel can take a result of `whole` for an index."""
    if term.op in ("var", "num") or (term.op == "cast" and term.args[0].op == "var"):
        return True
    is_step = term.op in ("add", "sub", "mul", "neg") or (term.op == "div" and is_linear_step(term))
    return is_step and term.type == INT and all(map(is_index, term.args))


def index(node: Node, site: Site) -> ProofTerm:
    proof = whole(node, site)
    if not is_index(right_of(proof)):
        raise Obstacle(
            f"{site.shown(node)} stands where a polynomial in the integer variables is needed"
        )
    return proof


def whole(node: Node, site: Site) -> ProofTerm:
    """That the term, as an integer, is a polynomial in its one form (see Atoms)."""
    facts: list[ProofTerm] = []
    p = _polynomial(node, site, facts)
    return site.linear(equal(as_integer(node), site.atoms.tree(p, INT)), *facts)


def _polynomial(node: Node, site: Site, facts: list[ProofTerm]) -> IndexPoly:
    """Adds to `facts` what linear arithmetic must be told to see that this is the term."""
    atoms = site.atoms
    if node.op in ("num", "var"):
        return atoms.polynomial(as_integer(node))
    if not is_linear_step(node):
        facts.append(_nonlinear(node, site))
        return atoms.polynomial(right_of(facts[-1]))
    a, *rest = (_polynomial(arg, site, facts) for arg in node.args)
    if node.op in ("div", "mod"):
        quotient = _floor(a, node.args[1].value, site)
        return quotient if node.op == "div" else index_add(a, quotient, -node.args[1].value)
    if node.op in ("cast", "neg"):
        return a if node.op == "cast" else scaled(a, -1)
    if node.op == "mul":
        return atoms.polynomial(atoms.tree(a, INT) * atoms.tree(rest[0], INT))
    p = index_add(a, rest[0], -1 if node.op == "sub" else 1) if rest else a
    if node.type == INT or node.op == "add":
        return p
    is_exact, signs = inequalities.sign_of(p, node, site)
    facts += signs
    return p if is_exact else {}


def _floor(p: IndexPoly, c: int, site: Site) -> IndexPoly:
    if degree({monomial: d for monomial, d in p.items() if d % c}) == 0:
        return {monomial: d // c for monomial, d in p.items() if d // c}
    return site.atoms.polynomial(site.atoms.tree(p, INT) / c)


def _nonlinear(node: Node, site: Site) -> ProofTerm:
    term = as_integer(node)
    if number := calculation.at_fixed_values(node, site):
        step = inside(number, as_integer)
    elif node.op == "if":
        step = inside(conditions.branch(node, site), as_integer)
    elif node.op == "call" and node.name not in site.calls:
        step = inside(unfolding.unfolded(node, site), as_integer)
    elif node.type == NAT and node.op in ("mul", "pow", "div", "mod"):
        step = by(f"cast_{node.op}", goal=equal(term, term))
    elif node.op in ("div", "mod"):
        step = quotients.rounded(node, site)
    elif node.op in ("mul", "pow"):
        return _product(node, site)
    else:
        return reflexive(term)
    return chained(step, whole(right_of(step), site))


def _product(node: Node, site: Site) -> ProofTerm:
    a, b = node.args
    second = whole(b, site)
    if node.op == "pow":
        is_fixed = right_of(second).op == "num"
        exponent = literal(right_of(second).value, NAT) if is_fixed else b
        second = site.linear(equal(b, exponent), second)
    first = calculation.at_fixed_values(a, site) if node.op == "pow" else None
    step = congruent(node, first or whole(a, site), second)
    if not is_ring_step(product := right_of(step)):
        return chained(step, _zero_power(product, site)) if product.args[0] == ZERO else step
    return chained(step, site.ring(product, site.atoms.tree(site.atoms.polynomial(product), INT)))


def _zero_power(power: Node, site: Site) -> ProofTerm:
    n = power.args[1]
    is_positive, sign = conditions.decide(make("lt", 0, n), site)
    exponent = n - 1 + 1 if is_positive else literal(0, NAT)
    step = inside(site.linear(equal(n, exponent), sign), lambda hole: ZERO**hole)
    if is_positive:
        step = chained(step, by("pow_add", i=ZERO, m=n - 1, n=literal(1, NAT)))
    return chained(step, site.ring(right_of(step), literal(int(not is_positive), INT)))


def is_plain(p: IndexPoly, site: Site) -> bool:
    """Whether it is affine in the variables and their floors, so that the kernel can test it."""
    return degree(p) <= 1 and all(map(is_affine, site.atoms.of(p)))
