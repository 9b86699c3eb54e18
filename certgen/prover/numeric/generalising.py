"""Proves a long numeric sum as one case of an identity, such as a row of binomials at 1000."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from certgen.kernel.goals import Goal
from certgen.kernel.rules import Proof
from certgen.kernel.terms import ZERO, Term, compare, integer, make, substitute, variable
from certgen.prover.context import Library
from certgen.prover.strategy import prove
from certgen.runtime.errors import Stuck

LARGE = 24  # a smaller literal is left as it is
NEAR = 4  # how far a literal may be from a multiple of n
MAX_MULTIPLE = 12
START = 3  # the identity is claimed from this n on


def by_generalising(goal: Goal, library: Library, parts: int) -> Proof:
    """Takes the least large literal for parts*n, nearly, and the others for multiples of n."""
    literals = sorted({value for value in _literals(goal.left) if value > LARGE})
    if not literals:
        raise Stuck("there is no large number to take for a variable")
    n = round(Fraction(literals[0], parts))
    names, facts = dict[int, str](), [compare(variable("n"), "ge", START)]
    for value in literals:
        multiple = round(Fraction(value, n))
        if multiple <= MAX_MULTIPLE and abs(value - multiple * n) <= NEAR:
            # The instance must be the goal letter for letter, so each literal has its own variable.
            names[value] = name = f"n{len(names)}"
            form = integer(multiple) * variable("n") + (value - multiple * n)
            facts.append(compare(variable(name), "eq", form))
    laws: dict[Term, Proof] = {}
    left = _general(goal.left, names, laws)
    lemma = Goal(("n", *names.values()), tuple(facts), left, ZERO)
    values = tuple(map(integer, (n, *names)))
    instance = substitute(left, dict(zip(lemma.variables, values, strict=True)))
    use = library.use(lemma, values, lambda context, _: prove(lemma, context))
    return Proof("algebra", (instance,), (use,), tuple(laws.values())) if laws else use


def _literals(term: Term) -> Iterator[int]:
    if term.op == "int":
        yield term.atom
    for arg in term.args:
        yield from _literals(arg)


def _general(term: Term, names: dict[int, str], laws: dict[Term, Proof] | None) -> Term:
    """A literal power becomes a general one only where the algebra rule reaches it, by `laws`."""
    if term.op == "int" and term.atom in names:
        return variable(names[term.atom])
    if term.op == "npow" and laws is not None and term.args[1].atom in names:
        base, exponent = term.args
        laws[term] = Proof("pow_literal", (base, exponent, exponent))
        return make("pow", _general(base, names, None), variable(names[exponent.atom]))
    inner = laws if term.op in ("add", "sub", "mul", "div", "neg", "npow") else None
    fixed = term.args[1:] if term.op in ("npow", "floor") else ()
    args = [_general(arg, names, inner) for arg in term.args[: len(term.args) - len(fixed)]]
    return make(term.op, *args, *fixed) if args else term
