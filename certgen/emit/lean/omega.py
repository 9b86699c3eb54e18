"""Conditions on integers go to `omega`, with the facts about products that it cannot find.

To `omega` each way of writing a product is another unknown, while the kernel multiplies out. So
every product is first shown equal to its expansion. An exact half, such as k*(k-1)/2, also needs
the parity of the squares in it.
"""

from __future__ import annotations

from functools import lru_cache, reduce
from operator import add, mul

from certgen.emit.lean.printer import Printer
from certgen.kernel.affine import negation
from certgen.kernel.goals import Goal
from certgen.kernel.terms import Term, integer, make

Expansion = dict[tuple[Term, ...], int]  # from a sorted product of unknowns to its coefficient


@lru_cache(maxsize=4096)
def is_linear(term: Term) -> bool:
    if term.op == "mul" and all(arg.free for arg in term.args):
        return False
    return all(map(is_linear, term.args))


def by_omega(printer: Printer, goal: Goal, condition: Term | None = None) -> str:
    """A proof of the condition from the goal's facts, or else of anything linear that follows."""
    if condition is not None and condition.op == "eq" and condition.args[0] is condition.args[1]:
        return "rfl"
    terms = goal.facts if condition is None else (*goal.facts, condition)
    if all(map(is_linear, terms)):
        return "by omega"
    hints = _Hints(printer, goal)
    for term in terms:
        if not is_linear(term):
            hints.expand_parts(term)
    proofs = [*hints.products, *(hints.squares if hints.divides else ())]
    return "by " + "".join(f"have := {proof}; " for proof in proofs) + "omega"


class _Hints:
    def __init__(self, printer: Printer, goal: Goal) -> None:
        self.printer, self.goal = printer, goal
        self.products: dict[str, None] = {}
        self.squares: dict[str, None] = {}
        self.divides = False

    def expand_parts(self, term: Term) -> list[Expansion]:
        self.divides |= term.op in ("floor", "even", "odd")
        return [self._expand(arg) for arg in term.args]

    def _expand(self, term: Term) -> Expansion:
        parts = self.expand_parts(term)
        if term.op == "int":
            return _combine([((), term.atom)])
        if term.op in ("add", "sub", "neg"):
            signs = {"add": (1, 1), "sub": (1, -1), "neg": (-1,)}[term.op]
            pairs = zip(signs, parts, strict=True)
            return _combine([(u, sign * c) for sign, part in pairs for u, c in part.items()])
        if term.op == "mul":
            return self._product(term, *parts)
        if term.op == "floor":
            divisor = term.args[1].atom
            if all(c % divisor == 0 for unknown, c in parts[0].items() if unknown):
                return _combine([(unknown, c // divisor) for unknown, c in parts[0].items()])
            return {(make("floor", _term(parts[0]), term.args[1]),): 1}
        if term.op == "if":
            for test, branch in ((term.args[0], 1), (negation(term.args[0]), 2)):
                if self.goal.implies(test):
                    return parts[branch]
        return {(term,): 1}

    def _product(self, term: Term, a: Expansion, b: Expansion) -> Expansion:
        product = _combine(
            [(tuple(sorted(u + v, key=repr)), c * d) for u, c in a.items() for v, d in b.items()]
        )
        for unknown in product:
            if len(unknown) == 2 and unknown[0] is unknown[1]:
                self.squares[self.printer.applied("Index.square", unknown[0])] = None
        factors, expanded = (_term(a), _term(b)), _term(product)
        if all(arg.free for arg in term.args) and expanded is not term:
            head = self.printer.applied("Index.product", *term.args, *factors, expanded)
            pairs = zip(term.args, factors, strict=True)
            sides = " ".join("rfl" if old is new else "(by omega)" for old, new in pairs)
            self.products[f"{head} {sides} (by ring)"] = None
        return product


def _combine(summands: list[tuple[tuple[Term, ...], int]]) -> Expansion:
    total: Expansion = {}
    for unknown, c in summands:
        total[unknown] = total.get(unknown, 0) + c
    return {unknown: c for unknown, c in total.items() if c}


def _term(expansion: Expansion) -> Term:
    summands = []
    for unknown, c in sorted(expansion.items(), key=repr, reverse=True):
        if unknown:
            product = reduce(mul, unknown)
            summands.append(product if c == 1 else integer(c) * product)
        else:
            summands.append(integer(c))
    return reduce(add, summands) if summands else integer(0)
