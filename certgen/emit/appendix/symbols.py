"""The letters that a proof introduces, and the formulas written with them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from certgen.emit.appendix.breaking import LINE_WIDTH
from certgen.emit.appendix.widths import width
from certgen.expr.rewriting import plus, total, without_minus
from certgen.expr.trees import node, number, outside, variable, walk
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.typesetting.notation import SEQUENCE, name_box, typeset

MOST_LINES = 16  # a longer formula is left to the certificate
_MOST_NODES = 5_000
_SPARE_LETTERS = "TUVWABEPQXYZ"


class Letters:
    """Gives each role a letter that the statement does not use."""

    def __init__(self, statement: Statement) -> None:
        parts = [part for side in (statement.left, statement.right) for part in walk(side)]
        self._taken = {_stem(part.name) for part in parts if part.name}
        self._taken |= {"F" for part in parts if part.op == "hyper"}
        self._chosen: dict[str, str] = {}

    def __call__(self, role: str, *arguments: str | Expr, serial: int | None = None) -> Expr:
        """The letter for `role` applied to the arguments, such as F_2(n, k)."""
        if role not in self._chosen:
            others = {"F": "ftu", "p": "ruvw"}.get(role, "") + _SPARE_LETTERS
            free = (letter for letter in role + others if letter not in self._taken)
            self._chosen[role] = next(free, role * 3)
            self._taken.add(self._chosen[role])
        head = variable(self._chosen[role] + ("" if serial is None else str(serial)))
        values = [variable(a) if isinstance(a, str) else a for a in arguments]
        return outside(SEQUENCE, head, *values) if values else head


def _stem(name: str) -> str:
    box = name_box(name)
    return box.parts[0].text if box.parts else box.text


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
    is_modest = all(count < _MOST_NODES for count, _ in enumerate(walk(e)))
    return is_modest and width(typeset(e)) <= lines * LINE_WIDTH
