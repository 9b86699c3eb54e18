"""The rules that close a goal `term != 0` or `term > 0`."""

from __future__ import annotations

from certgen.kernel.goals import Goal
from certgen.kernel.limits import Rejected, require
from certgen.kernel.terms import POSITIVE, Term, compare, integer


def by_form(goal: Goal) -> list[Goal]:
    """A product or an atom is non-zero when its parts are."""
    term, args = goal.left, goal.left.args
    if goal.right is POSITIVE:
        return _by_positive_form(goal)
    if term.op in ("mul", "div"):
        return [goal.nonzero(args[0]), goal.nonzero(args[1])]
    if term.op in ("neg", "npow", "pow"):
        return [goal.nonzero(args[0])]
    if term.op == "param":
        return []
    if term.op in ("cast", "fac"):
        goal.need(compare(args[0], "ne" if term.op == "cast" else "ge", 0))
        return []
    if term.op == "poch":
        return [goal.not_integer(args[0])]
    if term.op == "qpoch" and args[0] is args[1]:
        goal.need(compare(args[2], "ge", 0))
        return [goal.not_root_of_unity(args[1])]
    if term.op == "qpoch":
        return [goal.not_power(args[0], args[1])]
    raise Rejected(f"the form {term.op} does not show that a term is non-zero")


def _by_positive_form(goal: Goal) -> list[Goal]:
    term = goal.left
    if term.op in ("fac", "sqrt"):
        goal.need(compare(term.args[0], "ge" if term.op == "fac" else "gt", 0))
    else:
        require(term.op in ("add", "mul", "div", "npow", "pow"), "the form is not a positive one")
    return [goal.positive(arg) for arg in term.args if arg.sort == "V"]


def has_sign(goal: Goal, term: Term, strict: bool) -> bool:
    """Whether the term is plainly a number > 0, or >= 0 if not `strict`."""
    args = term.args
    if term.op == "cast":
        return goal.implies(compare(args[0], "gt" if strict else "ge", 0))
    if term.op == "add":
        return all(has_sign(goal, arg, False) for arg in args) and (
            not strict or any(has_sign(goal, arg, True) for arg in args)
        )
    if term.op == "mul":
        return all(has_sign(goal, arg, strict) for arg in args)
    return term.op in ("npow", "pow") and has_sign(goal, args[0], strict)


def by_sign(goal: Goal) -> list[Goal]:
    require(has_sign(goal, goal.left, True), "the term is not plainly positive")
    return []


def laurent_monomials(term: Term) -> list[tuple[Term, dict[str, Term]]]:
    """Reads c*x^e*y^f + ... , with c, e and f indices, as [(c, {x: e, y: f}), ...]."""
    if term.op == "add":
        return laurent_monomials(term.args[0]) + laurent_monomials(term.args[1])
    exponents: dict[str, Term] = {}
    while term.op == "mul":
        term, factor = term.args
        require(factor.op in ("npow", "pow") and factor.args[0].op == "param", "not a monomial")
        require(factor.args[0].atom not in exponents, "a monomial repeats a parameter")
        exponents[factor.args[0].atom] = factor.args[1]
    require(term.op == "cast", "a monomial must start with an integer")
    return [(term, exponents)]


def by_monomial(goal: Goal) -> list[Goal]:
    """The parameters are indeterminates, so a monomial unlike all the others cannot cancel."""
    (coefficient, first), *others = laurent_monomials(goal.left)
    for _, other in others:
        gaps = [compare(first.get(x, integer(0)), "ne", other.get(x, 0)) for x in first | other]
        require(any(map(goal.implies, gaps)), "the first monomial may cancel with another")
    return [goal.nonzero(coefficient)]
