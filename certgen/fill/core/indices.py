"""Terms whose value is a polynomial in the integer variables, and inequalities between naturals.

`index` proves that such a term, cast to the integers (or, for a field, to the reals), is the
polynomial. `at_most` is what makes a subtraction in the naturals exact.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial, reduce

from certgen.expr.trees import node as expr
from certgen.expr.trees import number
from certgen.fill.core.polynomials import (
    ONE,
    ZERO,
    collected,
    floor_of,
    names_in,
    polynomial,
    substituted,
)
from certgen.fill.core.proofs import Products, Proof, Rule, Tactic, rule
from certgen.fill.core.scope import Undecided, Vicinity, is_affine
from certgen.fill.core.tree import INT, NAT, Node, Untranslatable, literal
from certgen.kernel.affine import IndexPoly
from certgen.kernel.statement import Expr

MAX_SMALL_CASES = 5


def _small_literal(node: Node, most: int | None = None) -> bool:
    return node.op == "num" and 1 <= node.value <= (most or node.value)


def is_index(node: Node) -> bool:
    if is_affine(node) or node.op == "num":
        return True
    if node.op in ("div", "mod"):
        whole = node.op == "div" and node.type in (NAT, INT) and _small_literal(node.args[1])
        return whole and is_index(node.args[0])
    if node.op == "pow":
        base, exponent = node.args
        natural = exponent.type in (NAT, node.type) and node.type in (NAT, INT)
        return natural and exponent.op == "num" and exponent.value in (2, 3) and is_index(base)
    if node.form == "natural_floor" or node.op == "floor":
        return _floor_parts(node) is not None
    plain = node.op in ("cast", "add", "sub", "mul", "neg", "succ") and node.form != "fixpoint"
    return plain and all(map(is_index, node.args))


def is_linear(node: Node) -> bool:
    """Whether the term is an affine one in the integer variables, in any type."""
    return is_index(node) and is_affine(_over_integers(node))


def _over_integers(node: Node) -> Node:
    if is_affine(node):
        return node
    return replace(node, type=INT, args=tuple(map(_over_integers, node.args)))


def _floor_parts(node: Node) -> tuple[Node, int] | None:
    """The a and c of `⌊a / c⌋` or `⌊a / c⌋₊` over a field."""
    quotient = node.args[0] if node.op == "floor" else node.args[0].args[0]
    if quotient.op != "div" or quotient.type in (NAT, INT) or not _small_literal(quotient.args[1]):
        return None
    return (quotient.args[0], quotient.args[1].value) if is_index(quotient.args[0]) else None


def index(node: Node, scope: Vicinity) -> tuple[Expr, Proof]:
    if is_affine(node):
        return scope.affine(node), Tactic.INTEGERS
    if not is_index(node):
        raise Untranslatable(
            f"`{node.text}` stands where a polynomial in the integer variables is needed"
        )
    if node.op == "num":
        return number(node.value), Tactic.NUMERAL
    if node.op == "neg" and node.args[0].op == "num":
        return expr("neg", number(node.args[0].value)), Tactic.NUMERAL
    if node.form == "natural_floor" or node.op == "floor":
        return _floor(node, scope)
    (a, first), prefix = index(node.args[0], scope), f"{node.type}_at"
    if node.op == "cast":
        return a, rule(f"{prefix}_{node.args[0].type}", first)
    if node.op == "neg":
        return expr("neg", a), rule(f"{prefix}_neg", first)
    if node.op == "succ":
        return expr("add", a, ONE), rule(f"{prefix}_succ", first)
    if node.op == "pow" and node.args[1].value == 2:
        return expr("mul", a, a), rule(f"{prefix}_square", first)
    if node.op == "pow":
        return expr("mul", expr("mul", a, a), a), rule(f"{prefix}_cube", first)
    b, second = index(node.args[1], scope)
    if node.op == "div":
        return floor_of(a, b.value), rule(f"{prefix}_div", first, second)
    if node.op == "sub" and node.type == NAT:
        exact, order = compared(node, scope)
        if not exact:
            return ZERO, rule("nat_at_sub_zero", order)
        return expr("sub", a, b), rule("nat_at_sub", first, second, order)
    return expr(node.op, a, b), rule(f"{prefix}_{node.op}", first, second)


def _floor(node: Node, scope: Vicinity) -> tuple[Expr, Proof]:
    found = _floor_parts(node)
    assert found is not None
    (a, top), c = index(found[0], scope), found[1]
    premises = (top, Tactic.NUMERAL, Tactic.INTEGERS)
    floor = rule(f"{found[0].type}_floor_at", *premises)
    if node.op == "floor":
        return floor_of(a, c), floor
    if not scope.implies(expr("ge", a, ZERO)):
        raise Untranslatable(f"`{node.text}` may round a negative number")
    return floor_of(a, c), rule(f"{found[0].type}_natural_floor_at", floor, Tactic.INTEGERS)


def compared(difference: Node, scope: Vicinity) -> tuple[bool, Proof]:
    """For `a - b` in the naturals: True and a proof of b <= a, or False and one of a <= b."""
    a, b = difference.args
    if is_affine(a) and is_affine(b):
        return scope.decide(expr("ge", scope.affine(a), scope.affine(b))), Tactic.INTEGERS
    if proof := at_most(b, a, scope):
        return True, proof
    if proof := at_most(a, b, scope):
        return False, proof
    if is_index(a) and is_index(b):
        _split_off_small_case(expr("sub", index(a, scope)[0], index(b, scope)[0]), scope)
    raise Untranslatable(f"the subtraction `{difference.text}` in the naturals may be truncated")


def _split_off_small_case(gap: Expr, scope: Vicinity) -> None:
    """Splits at the least value of a variable, if the sign of `gap` is clear a little above it."""
    for name in names_in(polynomial(gap, {})):
        variable, (least, most) = Expr("var", name=name), scope.bounds(name)
        if least is not None and least != most:
            far = scope.given(expr("ge", variable, number(least + MAX_SMALL_CASES)))
            if _products(gap, far) is not None:
                raise Undecided(expr("gt", variable, number(least)))


def _products(gap: Expr, scope: Vicinity) -> Proof | None:
    """Shows gap >= 0 by its coefficients, with each variable measured from its least value."""
    if scope.facts.are_absurd():
        return Tactic.INTEGERS
    floors: dict[str, Expr] = {}
    p = polynomial(gap, floors)
    bounds = {name: scope.bounds(name) for name in names_in(p)}
    least = {name: low for name, (low, _) in bounds.items() if low is not None}
    if floors or len(least) < len(bounds):
        return None
    shifts: dict[str, IndexPoly] = {name: {(name,): 1, (): low} for name, low in least.items()}
    products = []
    for monomial, c in substituted(p, shifts).items():
        factors = [expr("sub", Expr("var", name=name), number(least[name])) for name in monomial]
        if c < 0:
            fixed = [i for i, name in enumerate(monomial) if bounds[name][1] == least[name]]
            if not fixed:
                return None
            factors[fixed[0]] = expr("neg", factors[fixed[0]])
        products += [tuple(map(collected, factors))] if factors else []
    return Products(tuple(products))


def at_most(small: Node, large: Node, scope: Vicinity) -> Proof | None:
    """A proof of small <= large in the naturals, if monotonicity gives one."""
    if small == large:
        return rule("at_most_same")
    if is_affine(small) and is_affine(large):
        holds = scope.implies(expr("le", scope.affine(small), scope.affine(large)))
        return Tactic.INTEGERS if holds else None
    if is_index(small) and is_index(large):
        (a, first), (b, second) = index(small, scope), index(large, scope)
        if products := _products(expr("sub", b, a), scope):
            return Rule("at_most_from", (first, Rule("at_most_to", (second, products), b)), a)
    for name, goals in _reductions(small, large):
        premises = [at_most(*goal, scope) for goal in goals]
        if all(premises):
            return Rule(name, tuple(filter(None, premises)))
    return None


def _reductions(small: Node, large: Node) -> Iterator[tuple[str, list[tuple[Node, Node]]]]:
    """Each lemma that fits, with the inequalities that it needs."""
    one, parts = literal(1, NAT), large.args
    if large.form == "fixpoint":
        return
    if large.op == "pow" and small == one:
        yield "one_le_pow", [(one, parts[0])]
    if large.op == small.op == "pow":
        bases, exponents = zip(small.args, parts, strict=True)
        yield "pow_le_pow", [(one, parts[0]), (bases[0], bases[1]), (exponents[0], exponents[1])]
    if large.form == "factorial" and small == one:
        yield "one_le_factorial", []
    if large.form == small.form == "factorial":
        yield "factorial_le", [(small.args[0], parts[0])]
    if large.form == "choose" and small == one:
        yield "one_le_choose", [(parts[1], parts[0])]
    if large.op == "add":
        yield "le_add_left", [(small, parts[0])]
        yield "le_add_right", [(small, parts[1])]
    if large.op == "mul":
        yield "le_mul_left", [(small, parts[0]), (one, parts[1])]
        yield "le_mul_right", [(one, parts[0]), (small, parts[1])]


def positive(node: Node, scope: Vicinity) -> Proof | None:
    """A proof that an integer is > 0."""
    if is_affine(node):
        return Tactic.INTEGERS if scope.implies(expr("gt", scope.affine(node), ZERO)) else None
    if node.op == "cast":
        premises = [at_most(literal(1, NAT), node.args[0], scope)]
    elif node.op == "mul" or (node.op == "pow" and node.args[1].type == NAT):
        premises = [positive(arg, scope) for arg in node.args[: 2 if node.op == "mul" else 1]]
    else:
        return None
    return Rule(f"positive_{node.op}", tuple(filter(None, premises))) if all(premises) else None


def divides(divisor: Node, multiple: Node, scope: Vicinity) -> Proof | None:
    """For the divisions that Catalan numbers and binomial coefficients are often written with."""

    def holds(op: str, left: list[Node], right: list[Node]) -> bool:
        if not all(map(is_affine, left + right)):
            return False
        totals = (reduce(partial(expr, "add"), map(scope.affine, side)) for side in (left, right))
        return scope.implies(expr(op, *totals))

    if multiple.form == "choose":
        top, k = multiple.args
        if holds("eq", [top], [k, k]) and holds("eq", [divisor], [k, literal(1, NAT)]):
            return rule("divides_central", Tactic.INTEGERS, Tactic.INTEGERS)
    factors = divisor.args if divisor.op == "mul" else (divisor,)
    are_factorials = all(part.form == "factorial" for part in (multiple, *factors))
    if are_factorials and holds("le", [part.args[0] for part in factors], [multiple.args[0]]):
        return rule("divides_factorial" + "s" * (len(factors) - 1), Tactic.INTEGERS)
    return None
