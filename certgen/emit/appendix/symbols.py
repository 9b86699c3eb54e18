"""The letters that a proof introduces, and the formulas written with them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import chain, count

from certgen.emit.appendix.breaking import LINE_WIDTH
from certgen.emit.appendix.widths import width
from certgen.expr.rewriting import plus, total, without_minus
from certgen.expr.trees import node, number, outside, variable, walk
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.typesetting.names import stem
from certgen.syntax.typesetting.notation import SEQUENCE, typeset

MOST_LINES = 16  # a longer formula is left to the certificate
_MOST_NODES = 5_000
_SPARE_LETTERS = "TUVWABEPQXYZ"


class Letters:
    """Gives each role a letter that the statement does not use."""

    def __init__(self, statement: Statement) -> None:
        sides = (statement.left, statement.right, *statement.conditions)
        parts = [part for side in sides for part in walk(side)]
        self._taken = {stem(part.name) for part in parts if part.name}
        self._taken |= {stem(each.name) for each in statement.definitions()}
        self._taken |= {"F" for part in parts if part.op == "hyper"}
        self._chosen: dict[str, str] = {}

    def __call__(self, role: str, *arguments: str | Expr, serial: int | None = None) -> Expr:
        """The letter for `role` applied to the arguments, such as F_2(n, k)."""
        if role not in self._chosen:
            others = {"F": "ftu", "p": "ruvw"}.get(role, "") + _SPARE_LETTERS
            names = chain(role + others, (role * length for length in count(2)))
            self._chosen[role] = next(name for name in names if name not in self._taken)
            self._taken.add(self._chosen[role])
        head = variable(self._chosen[role] + ("" if serial is None else str(serial)))
        values = [variable(a) if isinstance(a, str) else a for a in arguments]
        return outside(SEQUENCE, head, *values) if values else head


def equals(left: Expr, right: Expr) -> Expr:
    return node("eq", left, right)


def operator_on(coefficients: Sequence[Expr], name: str, term: Callable[[Expr], Expr]) -> Expr:
    """The sum of coefficients[i]*term(name + i), highest shift first."""
    parts = []
    for shift, coefficient in reversed(list(enumerate(coefficients))):
        size = without_minus(coefficient) or coefficient
        if size != number(0):
            part = term(plus(name, shift))
            part = part if size == number(1) else node("mul", size, part)
            parts.append(part if size is coefficient else node("neg", part))
    return total(parts)


def fits(e: Expr, lines: float = MOST_LINES) -> bool:
    is_modest = all(seen < _MOST_NODES for seen, _ in enumerate(walk(e)))
    return is_modest and width(typeset(e)) <= lines * LINE_WIDTH
