"""The bounds of Guo, Hou and Sun: by degree and height (section 4), and by degree in q (5)."""

from __future__ import annotations

from certgen.algebra.rational import Poly, Ring, q_power_name
from certgen.bounds.claim import VanishingSum, right_side_reach
from certgen.bounds.determinants import (
    LARGEST_EXACT,
    PolynomialSize,
    augmented,
    degree_bound,
    height_bound,
)
from certgen.bounds.estimate import Estimate, Quantity
from certgen.bounds.proper import ProperSum, proper_sum
from certgen.bounds.refusal import HYPERGEOMETRIC, NO_PARAMETERS, PROPER, SHAPE, Refused
from certgen.bounds.system import LinearSystem, telescoping_system


def dhb_bound(claim: VanishingSum) -> Estimate:
    ring, summed = claim.ring, claim.summed_terms()
    if len(summed) > 1:
        raise Refused(HYPERGEOMETRIC, "the identity has more than one sum")
    summand = proper_sum(summed[0], claim.start)
    _require_kind(summand)
    system, closed = telescoping_system(summand), claim.closed_form()
    quantities: dict[str, Quantity] = {"L": system.order, "rows": len(system.rows)}
    if ring.q:
        n_a, d = _degrees_in_q(system, ring)
        quantities |= {"n_a": n_a, "d": d}
    else:
        n_a, d, column = _height_and_degree(system)
        quantities |= {"column": column + 1, "d": d, "h": n_a}
        if len(system.rows) > LARGEST_EXACT:
            quantities["h_from"] = "row and column sums"
    n1 = max(n_a + 1, system.valid_from) + system.order - 1
    if closed is not None:
        f = closed * summand.outside.inverse()
        d_f, last = right_side_reach(f, system.order, d, system.valid_from)
        quantities |= {"d_f": d_f, "n_f": d + d_f}
        n1 = max(n1, last + system.order)
    quantities["valid_from"] = system.valid_from
    kind = "q-degree" if ring.q else "degree-height"
    return Estimate(n1, f"the {kind} bound of Guo, Hou and Sun (2008)", quantities)


def _require_kind(summand: ProperSum) -> None:
    ring, polynomial = summand.polynomial.ring, summand.polynomial
    if len(summand.indices) > 1:
        raise Refused(SHAPE, "the theorem is for a single sum, and this one is multiple")
    ratios = [summand.power_ratio(name) for name in (ring.integers[0], *summand.indices)]
    if ring.q:
        plain = any(any(factor.degrees[: len(ring.integers)]) for factor in polynomial.factors)
        if plain or any(gamma.base is None for gamma, _ in summand.gammas):
            raise Refused(PROPER, f"the summand mixes ordinary factors with factors in {ring.q}")
        return
    values = [polynomial, *ratios, *(gamma.argument for gamma, _ in summand.gammas)]
    if used := [name for name in ring.parameters if any(v.involves(name) for v in values)]:
        raise Refused(NO_PARAMETERS, f"the summand depends on {', '.join(used)}")


def sizes(rows: list[list[Poly]], position: int) -> list[list[PolynomialSize]]:
    """The degree of each entry in one generator, and its height."""
    return [
        [
            PolynomialSize(
                max(int(p.degrees()[position]), 0), int(max(map(abs, p.coeffs()), default=0))
            )
            for p in row
        ]
        for row in rows
    ]


def _height_and_degree(system: LinearSystem) -> tuple[int, int, int]:
    """(h, d, column) for the column of the partial DH augment that gives the least h."""
    matrix = sizes(system.rows, 0)
    squares = [augmented(matrix, system.wanted, column) for column in range(system.wanted)]
    bounds = [(height_bound(m), degree_bound(m), column) for column, m in enumerate(squares)]
    return min(reversed(bounds), key=lambda bound: bound[:2])


def _degrees_in_q(system: LinearSystem, ring: Ring) -> tuple[int, int]:
    """The degrees in q and in q^n. All columns bound one solution, so each takes its best."""

    def least(name: str) -> int:
        matrix, count = sizes(system.rows, ring.position[name]), system.wanted
        return min(degree_bound(augmented(matrix, count, column)) for column in range(count))

    assert ring.q
    return least(ring.q), least(q_power_name(ring.integers[0]))
