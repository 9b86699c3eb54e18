"""The kernel's terms as Lean text, node for node, so that substitution commutes with printing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache

from certgen.emit.lean.layout import (
    APPLICATION,
    ARGUMENT,
    INFIX,
    NEGATION,
    POWER,
    PRODUCT,
    relation,
    typed,
    variable_name,
    within,
)
from certgen.kernel.goals import Goal
from certgen.kernel.terms import Term

FUNCTIONS = {
    "cast": "real", "pow": "power", "fac": "fac", "binom": "binom", "poch": "poch",
    "qpoch": "qpoch", "qbinom": "qbinom", "sum": "sum",
}  # fmt: skip


@lru_cache(maxsize=4096)
def parameters_in(term: Term) -> frozenset[str]:
    if term.op == "param":
        return frozenset([term.atom])
    return frozenset().union(*[parameters_in(arg) for arg in term.args if arg.sort in "VF"])


class Printer:
    def __init__(
        self,
        parameters: Sequence[str] = (),
        aliases: Mapping[Term, str] | None = None,
    ) -> None:
        """`aliases` gives some terms their text."""
        self.parameters = tuple(parameters)
        self.aliases = aliases or {}
        self._texts: dict[tuple[Term, int], tuple[str, int]] = {}

    def text(self, term: Term, level: int = 0, depth: int = 0) -> str:
        """`depth` counts the functions around the term."""
        key = term, depth if term.loose else 0
        if key not in self._texts:
            alias = self.aliases.get(term)
            self._texts[key] = (alias, ARGUMENT) if alias else self._write(*key)
        return within(*self._texts[key], level)

    def applied(self, head: str, *terms: Term) -> str:
        return " ".join([head, *[self.text(term, ARGUMENT) for term in terms]])

    def name(self, name: str) -> str:
        """Of an integer variable."""
        return ("w_" if name in self.parameters else "") + variable_name(name)

    def integers(self, names: Sequence[str]) -> list[str]:
        return typed(map(self.name, names), "ℤ")

    def reals(self) -> list[str]:
        return typed(map(variable_name, self.parameters), "ℝ")

    def claim(self, goal: Goal) -> str:
        right = "≠ 0" if goal.right is None else f"= {self.text(goal.right)}"
        return f"{self.text(goal.left)} {right}"

    def _write(self, term: Term, depth: int) -> tuple[str, int]:
        op, args = term.op, term.args
        if op in INFIX:
            symbol, own = INFIX[op]
            left, right = self.text(args[0], own, depth), self.text(args[1], own + 1, depth)
            return f"{left} {symbol} {right}", own
        if op in FUNCTIONS:
            texts = [self.text(arg, ARGUMENT, depth) for arg in args]
            return " ".join([FUNCTIONS[op], *texts]), APPLICATION
        if not args:
            return self._leaf(term, depth)
        if op == "neg":
            return "-" + self.text(args[0], APPLICATION, depth), NEGATION
        if op == "npow":
            return f"{self.text(args[0], APPLICATION, depth)} ^ ({args[1].atom} : ℕ)", POWER
        if op == "if":
            test, yes, no = (self.text(arg, 0, depth) for arg in args)
            return (
                f"(if {test} then {yes} else {no} : {'ℤ' if term.sort == 'I' else 'ℝ'})",
                ARGUMENT,
            )
        if op == "fun":
            return self._function(term, depth)
        sides = [self.text(arg, PRODUCT if len(args) == 1 else 0, depth) for arg in args]
        if not term.free and not term.loose:
            sides[0] = f"({sides[0]} : ℤ)"
        return relation(op, sides), 0

    def _leaf(self, term: Term, depth: int) -> tuple[str, int]:
        if term.op == "int":
            return str(term.atom), NEGATION if term.atom < 0 else ARGUMENT
        if term.op == "bound":
            return f"j_{depth - term.atom}", ARGUMENT
        return (self.name if term.op == "var" else variable_name)(term.atom), ARGUMENT

    def _function(self, term: Term, depth: int) -> tuple[str, int]:
        binder, body = f"(j_{depth + 1} : ℤ)", self.text(term.args[0], 0, depth + 1)
        return f"fun {binder} => {body}", 0
