"""Division that rounds. It is exact if a quotient can be guessed, and the guess is then proved."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from itertools import combinations, islice, product
from operator import mul

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge import calculation, conditions, equations, integers
from certgen.goals.bridge.linear import is_about_integers, is_linear_step
from certgen.goals.bridge.logic import inside, right_of, with_argument
from certgen.goals.bridge.polynomials import cofactor_of, denominator, scaled
from certgen.goals.bridge.site import Obstacle, OpenTest, Site
from certgen.goals.evaluate import Assignment, TreeEvaluator
from certgen.goals.points import PointSource, linked_to
from certgen.goals.proofs import ProofTerm, by
from certgen.goals.tree import FIELD, INT, NAT, Node, cast, equal, literal, literal_value, make

SAMPLES = 24
MAX_SMALL_CASES = 4


def is_floor(node: Node, site: Site) -> bool:
    """Whether the kernel can take the quotient or remainder as it stands."""
    if calculation.at_fixed_values(node, site):
        return True
    with suppress(Obstacle):
        top, bottom = (right_of(integers.whole(arg, site)) for arg in node.args)
        return integers.is_index(top) and bottom.op == "num" and bottom.value > 0
    return False


def rounded(node: Node, site: Site) -> ProofTerm:
    """That a quotient or remainder of integers is a simpler term."""
    i, j = node.args
    divisor = integers.whole(j, site)
    if not is_linear_step(node) and (literal_value(right_of(divisor)) or 0) > 0:
        return inside(divisor, with_argument(node, 1))
    is_zero, proof = conditions.decide(equal(j, 0), site)
    if is_zero:
        return by(f"{node.op}_zero", proof, i=i)
    if node.op == "mod":
        return by("mod_as_div", proof, i=i)
    if exact := exactly(node, site):
        return by("div_exact", *exact)
    if (q := _constant(node, site)) is not None:
        with suppress(Obstacle):
            bounds = [conditions.decide(test, site) for test in (j * q <= i, i < j * q + j)]
            if all(holds for holds, _ in bounds):
                return by("div_between", *(proof for _, proof in bounds))
    for x in (x for x in node.free.values() if x.op == "var" and x.type != FIELD and q is None):
        least, most = site.bounds(x)
        if least is not None and least != most:
            far = site.knowing(site.local(make("le", least + MAX_SMALL_CASES, x)))
            if _guess(node, far) or _constant(node, far) is not None:
                raise OpenTest(make("lt", least, cast(x, INT)))
    raise Obstacle(f"the division {site.shown(node)} rounds down, and may not be exact")


def _constant(node: Node, site: Site) -> int | None:
    """The value, if it is the same at all the sample points."""
    with suppress(OutOfReach):
        if len(found := {_value(node, at, site) for at in samples(node, site)}) == 1:
            return found.pop()
    return None


def exactly(node: Node, site: Site) -> tuple[ProofTerm, ProofTerm] | None:
    """That the divisor is not 0, and that the dividend is its product with some integer."""
    i, j = node.args
    is_zero, proof = conditions.decide(equal(j, 0), site)
    if is_zero or not (q := _guess(node, site)):
        return None
    return proof, equations.exactly(i, j * q, site)


def samples(node: Node, site: Site) -> list[Assignment]:
    facts = [proof.claim for proof in site.known if is_about_integers(proof.claim)]
    facts = [fact for fact in facts if all(use.op == "var" for use in fact.free.values())]
    variables = linked_to(node, facts)
    facts = [fact for fact in facts if set(fact.free) <= set(variables)]
    source = PointSource(site.ledger.goal, list(variables.values()), facts)
    return list(islice(source.points(), SAMPLES * min(len(variables), 3) or 1))


def _value(node: Node, at: Assignment, site: Site) -> int:
    return int(TreeEvaluator(site.ledger.goal).value(node, at))


def _guess(node: Node, site: Site) -> Node | None:
    """One or two likely terms, with whole coefficients, that are the quotient at some points."""
    points = samples(node, site)
    try:
        pairs = [[_value(arg, at, site) for arg in node.args] for at in points]
        if not pairs or any(not b or a % b for a, b in pairs):
            return None
        terms = list(dict.fromkeys(_likely(node, site)))
        columns = [[_value(term, at, site) for at in points] for term in terms]
    except OutOfReach:
        return None
    wanted = [a // b for a, b in pairs]
    for size in (1, 2):
        for chosen in combinations(range(len(terms)), size):
            if found := _fitted(columns[chosen[0]], columns[chosen[-1]], wanted):
                first, second = (
                    terms[i] if c == 1 else terms[i] * c
                    for i, c in zip((chosen[0], chosen[-1]), found, strict=True)
                )
                return first + second if found[1] else first
    return None


def _fitted(u: list[int], v: list[int], wanted: list[int]) -> tuple[int, int] | None:
    """Whole a and b with a*u + b*v = wanted."""
    i = next((i for i, entry in enumerate(u) if entry), 0)
    j = next((j for j in range(len(u)) if u[i] * v[j] != u[j] * v[i]), None)
    b = 0 if j is None else Fraction(u[i] * wanted[j] - u[j] * wanted[i], u[i] * v[j] - u[j] * v[i])
    a = Fraction(wanted[i] - b * v[i], u[i] or 1)
    fits = all(a * x + b * y == z for x, y, z in zip(u, v, wanted, strict=True))
    return (int(a), int(b)) if fits and a.denominator == b.denominator == 1 else None


def _factors(node: Node) -> list[Node]:
    if node.op in ("mul", "cast"):
        return [factor for arg in node.args for factor in _factors(arg)]
    if node.op == "pow" and node.args[1].op == "num" and node.args[1].value < 5:
        return _factors(node.args[0]) * node.args[1].value
    return [node]


def _product(factors: list[Node]) -> Node:
    return reduce(mul, [cast(factor, INT) for factor in factors] or [literal(1, INT)])


def _likely(node: Node, site: Site) -> Iterator[Node]:
    yield literal(1, INT)
    top, bottom = (_factors(arg) for arg in node.args)
    with suppress(Obstacle, OpenTest):
        a, b = (site.atoms.polynomial(right_of(integers.whole(e, site))) for e in node.args)
        if q := cofactor_of(a, b):
            whole = site.atoms.tree(scaled(q, denominator(q)), INT)
            if denominator(q) == 1 or integers.is_index(whole):
                yield whole if denominator(q) == 1 else whole / denominator(q)
    for position, factor in enumerate(top):
        rest = top[:position] + top[position + 1 :]
        for term in _near(factor, bottom, site):
            yield _product([term, *rest])
            yield _product(
                [
                    term,
                    *(
                        other
                        for other in rest
                        if not integers.is_index(cast(other, INT)) and other.op == factor.op
                    ),
                ]
            )
    k = site.fresh("j", NAT)
    for power in (part for part in node.args[0].walk() if part.op == "pow"):
        base, exponent = power.args
        if set(power.free) <= set(node.free) and exponent.free:
            yield cast(make("sum", base**k, exponent, name=k.name), INT)
            yield cast(power, INT)


def _near(factor: Node, bottom: list[Node], site: Site) -> Iterator[Node]:
    """Whole numbers that differ from the factor by what may be the divisor."""
    if factor.op == "pow":
        base, exponent = factor.args
        lower = [literal(1, NAT), literal(2, NAT), *(b.args[1] for b in bottom if b.op == "pow")]
        yield from (base ** (exponent - less) for less in lower)
    if factor.op == "prod" and factor.type == NAT:
        ends = literal(0, NAT), factor.args[1] - 1
        yield from (make("choose", factor.at(end), factor.args[1]) for end in ends)
    parts = [b.args[0] for b in bottom if b.op == "factorial"]
    if factor.op == "factorial":
        left, chooses, k = factor.args[0], [], site.fresh("j", NAT)
        for part in parts:
            chooses.append(make("choose", left, part))
            left -= part
        yield _product([*chooses, make("factorial", left)])
        yield make("factorial", factor.args[0] - 1)
        yield from (make("prod", k * 2 + 1, part, name=k.name) for part in parts)
    if factor.op == "choose" or (factor.op == "factorial" and parts):
        n, m = factor.args if factor.op == "choose" else (factor.args[0], parts[0])
        for row, column in product((n, n + 1, n - 1), (m, m + 1)):
            yield make("choose", row, column)
        yield from (
            make("if", make("le", 1, m), make("choose", row, m - 1), 0) for row in (n, n - 1)
        )
