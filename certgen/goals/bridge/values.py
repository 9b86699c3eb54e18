"""Translates a term to kernel form, with a proof that its cast to the field is the result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from certgen.goals.bridge import (
    closed_forms,
    conditions,
    integers,
    quotients,
    sequences,
    unfolding,
    zeros,
)
from certgen.goals.bridge.linear import is_affine
from certgen.goals.bridge.logic import (
    chained,
    congruent,
    inside,
    left_of,
    reflexive,
    reversed_,
    right_of,
)
from certgen.goals.bridge.site import OpenTest, Site
from certgen.goals.proofs import ProofTerm, assume, by
from certgen.goals.tree import (
    FIELD,
    INT,
    NAT,
    Node,
    cast,
    equal,
    function,
    literal,
    literal_value,
    make,
    replaced,
    variable,
)
from certgen.kernel.limits import MAX_DEGREE


def in_field(node: Node) -> Node:
    return cast(node, FIELD)


def value(node: Node, site: Site) -> ProofTerm:
    """A test on integers on which the term's meaning hangs becomes an `if` around it."""
    try:
        if is_affine(node):
            return _via_index(node, site)
        return _STEPS[node.op](node, site)
    except OpenTest as open_:
        if (test := open_.test).args[0].type == FIELD:
            raise
    return by("in_cases", *site.cases(test, lambda inner: value(node, inner)))


def pushed(index: Node) -> ProofTerm:
    """The cast of a polynomial in the integers, moved in to its atoms."""
    if index.op in ("add", "sub", "mul", "neg"):
        return by(f"int_{index.op}", *map(pushed, index.args))
    return reflexive(in_field(index))


def _via(equation: ProofTerm, rest: ProofTerm, node: Node) -> ProofTerm:
    """From the term as an integer, and the value of that integer."""
    if node.type == INT and left_of(equation) == right_of(equation):
        return rest
    return by(f"{node.type}_via_int", equation, rest)


def _via_index(node: Node, site: Site) -> ProofTerm:
    proof = integers.index(node, site)
    return _via(proof, pushed(right_of(proof)), node)


def _through(equation: ProofTerm, site: Site) -> ProofTerm:
    """The value of the left side, by that of the right."""
    return chained(inside(equation, in_field), value(right_of(equation), site))


def _numeral(node: Node, site: Site) -> ProofTerm:
    return site.ledger.cite(equal(node, literal(node.value, FIELD)), "numeral")


def _cast(node: Node, site: Site) -> ProofTerm:
    inner = value(node.args[0], site)
    return inner if node.type == FIELD else by("int_of_nat", inner)


def _arithmetic(node: Node, site: Site) -> ProofTerm:
    return by(f"{node.type}_{node.op}", *(value(arg, site) for arg in node.args))


def _difference(node: Node, site: Site) -> ProofTerm:
    if node.type != NAT:
        return _arithmetic(node, site)
    a, b = node.args
    whole = integers.whole(node, site)
    if literal_value(right_of(whole)) is not None:
        return _via(whole, pushed(right_of(whole)), node)
    parts = [integers.whole(arg, site) for arg in node.args]
    return by("nat_sub", site.linear(b <= a, whole, *parts), value(a, site), value(b, site))


def _to_nat(node: Node, site: Site) -> ProofTerm:
    whole, inner = integers.whole(node, site), node.args[0]
    if literal_value(right_of(whole)) is not None:
        return _via(whole, pushed(right_of(whole)), node)
    same = site.linear(equal(cast(node, INT), inner), whole, integers.whole(inner, site))
    return _via(same, value(inner, site), node)


def _quotient(node: Node, site: Site) -> ProofTerm:
    if node.type == FIELD:
        bottom = value(node.args[1], site)
        if zero := zeros.vanishing(right_of(bottom), site):
            return by("field_div_zero", chained(bottom, zero), t=node.args[0])
        return by("field_div", value(node.args[0], site), bottom)
    if quotients.is_floor(node, site):
        return _via_index(node, site)
    if node.type == NAT:
        step = by(f"cast_{node.op}", a=node.args[0], b=node.args[1])
        return _via(step, value(replace(right_of(step), text=node.text), site), node)
    if node.op == "div" and (exact := quotients.exactly(node, site)):
        return by("int_div", *exact, *(value(arg, site) for arg in node.args))
    return _through(quotients.rounded(node, site), site)


def _inverse(node: Node, site: Site) -> ProofTerm:
    return by("field_inv", value(literal(1, FIELD) / node.args[0], site))


def _power(node: Node, site: Site) -> ProofTerm:
    base, exponent = node.args
    if node.type != FIELD:
        return by(f"{node.type}_pow", _power(in_field(base) ** exponent, site))
    index = integers.index(exponent, site)
    fixed = literal_value(right_of(index))
    if not fixed or abs(fixed) > MAX_DEGREE:
        x = value(base, site)
        may_divide = node.op == "zpow" and not site.implies(make("le", 0, right_of(index)))
        if may_divide and zeros.vanishing(right_of(x), site):
            is_negative, sign = conditions.decide(exponent < 0, site)
            if is_negative:
                n = make("to_nat", -exponent)
                return _through(as_natural_power(node, n, True, site.knowing(sign)), site)
        return by(f"field_{node.op}", x, index)
    n = literal(abs(fixed), NAT)  # the kernel reads such a power as a repeated product
    if node.op == "pow":
        return by("field_npow", value(base, site), site.linear(equal(exponent, n), index))
    return _through(as_natural_power(node, n, fixed < 0, site.knowing(index)), site)


def as_natural_power(node: Node, n: Node, is_reciprocal: bool, site: Site) -> ProofTerm:
    base, exponent = node.args
    if is_reciprocal:
        opposite = site.linear(equal(exponent, -cast(n, INT)))
        return by("zpow_negative", opposite, reflexive(literal(1, FIELD) / base**n))
    return reversed_(by("field_pow", reflexive(base), site.linear(equal(cast(n, INT), exponent))))


def _choose(node: Node, site: Site) -> ProofTerm:
    lower = integers.index(node.args[1], site)
    return by("nat_choose", value(node.args[0], site), lower)


def _factorial(node: Node, site: Site) -> ProofTerm:
    return by("nat_factorial", integers.index(node.args[0], site))


def _kernel_function(node: Node, site: Site) -> ProofTerm:
    parts = [value(a, site) if a.type == FIELD else integers.index(a, site) for a in node.args]
    return congruent(node, *parts)


def _branch(node: Node, site: Site) -> ProofTerm:
    return _through(conditions.branch(node, site), site)


def _call(node: Node, site: Site) -> ProofTerm:
    if node.name in site.ledger.sequences:
        return _kernel_function(node, site)
    if node.name in site.calls:
        return site.calls[node.name](node, site)
    return _through(unfolding.unfolded(node, site), site)


def as_function(index: Node, body: Node) -> Node:
    """A term in kernel form, as a function of the integer that the natural `index` is."""
    j = variable(f"{index.name}_", INT)
    return function(j, replaced(body, cast(index, INT), j))


def _folded(node: Node, site: Site) -> ProofTerm:
    body, count = node.args
    if node.type != FIELD:
        inner = replace(node, type=FIELD, args=(in_field(body), count))
        return by(f"{node.type}_{node.op}", _folded(inner, site), f=_summand(node))
    if node.op == "prod":
        return sequences.product(node, site)
    if general := closed_forms.for_any_count(node, site):
        return _through(general, site)
    # A sum is empty where its count is truncated, so that needs no case of its own.
    ends = [cast(arg, INT) for arg in count.args]
    span = ends[0] - ends[-1] if count.op == "sub" else ends[0] if count.op == "to_nat" else count
    last = integers.index(replace(cast(span, INT) - 1, text=count.text), site)
    hi, k = right_of(last), site.fresh(node.name, NAT)
    counted = site.linear(equal(count, make("to_nat", hi + 1)), last)
    below = site.local(k < count)
    term = value(node.at(k), site.knowing(site.linear(cast(k, INT) <= hi, below, counted)))
    g = as_function(k, right_of(term))
    proof = by("field_sum", counted, assume(k, assume(below, term)), g=g)
    return _with_index(proof, g)


def _with_index(proof: ProofTerm, summand: Node) -> ProofTerm:
    """With the user's name for the index of the sum, and not the lemma's."""
    total = right_of(proof)
    named = replace(total, args=(summand.args[0], *total.args[1:]), name=summand.name)
    return replace(proof, claim=equal(left_of(proof), named))


def _summand(node: Node) -> Node:
    return function(variable(node.name, NAT), node.args[0])


def _kernel_sum(node: Node, site: Site) -> ProofTerm:
    lo, hi = (integers.index(end, site) for end in node.args[1:])
    j = site.fresh(node.name, INT)
    above, below = site.local(right_of(lo) <= j), site.local(j <= right_of(hi))
    term = value(node.at(j), site.knowing(above, below))
    proof = by("field_isum", lo, hi, assume(j, assume(above, assume(below, term))))
    return _with_index(proof, function(j, right_of(term)))


_STEPS: dict[str, Callable[[Node, Site], ProofTerm]] = {
    **dict.fromkeys(("add", "mul", "neg"), _arithmetic),
    **dict.fromkeys(("div", "mod"), _quotient),
    **dict.fromkeys(("pow", "zpow"), _power),
    **dict.fromkeys(("sum", "prod"), _folded),
    **dict.fromkeys(("binom", "fac", "poch", "qpoch", "qbinom"), _kernel_function),
    "var": lambda node, _: reflexive(node),
    "num": _numeral, "cast": _cast, "sub": _difference, "to_nat": _to_nat, "inv": _inverse,
    "choose": _choose, "factorial": _factorial, "if": _branch, "call": _call, "isum": _kernel_sum,
}  # fmt: skip
