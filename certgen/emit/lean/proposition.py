"""Prints a claim as a proposition on Lean's core, one node for each node of its terms.

The text must compute to `Statement.Says` of the same claim, or Lean rejects the theorem.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from certgen.kernel.terms import Recursion, Term

FUNCTIONS = ("sum", "fac", "binom", "poch", "qpoch", "qbinom")
_SUM, _PRODUCT, _POWER, _APPLICATION, _ARGUMENT = range(5)
_INFIX = {
    "add": ("+", _SUM), "sub": ("-", _SUM), "mul": ("*", _PRODUCT), "div": ("/", _PRODUCT),
    "floor": ("/", _PRODUCT),
}  # fmt: skip
_ARITHMETIC = (*_INFIX, "neg", "npow", "pow")
SYMBOLS = {"eq": "=", "ne": "≠", "lt": "<", "le": "≤", "gt": ">", "ge": "≥"}
# A variable of one of these names would hide something that the theorem mentions.
TAKEN = frozenset([*FUNCTIONS, "K", "Nat", "Int", "Certgen", "Certified"])
# Any import can add keywords and notations, so only a letter with a number is surely neither.
_PLAIN = re.compile(r"[A-Za-zαβγδεηθκνξρτχ](_?[0-9]+)?")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def subscripted(letter: str, position: int) -> str:
    """A name that no variable or sequence has. Positions count from 0, and subscripts from 1."""
    return f"{letter}{position + 1}".translate(_SUBSCRIPTS)


@dataclass(frozen=True)
class Binders:
    """The variables in force, by their names in Lean."""

    naturals: frozenset[str] = frozenset()
    names: Mapping[str, str] = field(default_factory=dict)
    bound: tuple[str, ...] = ()  # the indices of the enclosing sums, innermost first
    index_names: Iterator[str] = field(default_factory=lambda: iter(()))  # for the coming sums
    sequences: Mapping[Recursion, str] = field(default_factory=dict)
    tests: Mapping[Term, tuple[Term, str, Term]] = field(default_factory=dict)  # by their marks

    def declare(self, names: Iterable[str]) -> Binders:
        inner = self
        for name in names:
            inner = replace(inner, names={**inner.names, name: inner._fresh(name)})
        return inner

    def listed(self, names: Iterable[str]) -> list[str]:
        return [self.names[name] for name in names]

    def binders(self, integers: Iterable[str], parameters: Iterable[str]) -> list[str]:
        types = {name: "Nat" if name in self.naturals else "Int" for name in integers}
        types |= dict.fromkeys(parameters, "K")
        runs = groupby(types, types.get)
        return [f"({' '.join(self.listed(names))} : {shared})" for shared, names in runs]

    def sides(self, left: Term, right: Term) -> tuple[str, str]:
        """Of a relation between two indices, or two values."""
        ascribe, index = not any(map(self._shows_type, (left, right))), left.sort == "I"
        return self._text(left, _SUM, ascribe and index), self._text(
            right, _SUM, ascribe and not index
        )

    def value(self, term: Term) -> str:
        """Where Lean expects an element of the field."""
        return self._text(term)

    def relation(self, left: Term, op: str, right: Term) -> str:
        return f" {SYMBOLS[op]} ".join(self.sides(left, right))

    def condition(self, test: Term) -> str:
        if test in self.tests:
            return self.relation(*self.tests[test])
        if test.op in SYMBOLS:
            return self.relation(test.args[0], test.op, test.args[1])
        return f"{self._typed(test.args[0], _PRODUCT)} % 2 = {int(test.op == 'odd')}"

    def universal(
        self, names: Sequence[str], guards: Iterable[Term], left: Term, op: str, right: Term
    ) -> str:
        """For all integers `names` that satisfy the guards, the relation holds."""
        inner = self.declare(names)
        claim = " → ".join([*map(inner.condition, guards), inner.relation(left, op, right)])
        return f"∀ {' '.join(inner.listed(names))} : Int, {claim}" if names else claim

    def _fresh(self, name: str) -> str:
        """No name of the user's has a prime, so different variables stay different."""
        primes = "'" if name in TAKEN else ""
        plain = name in TAKEN or _PLAIN.fullmatch(name)
        while True:
            text = name + primes if plain else f"«{name}{primes}»"
            if text not in (*self.names.values(), *self.bound, *self.sequences.values()):
                return text
            primes += "'"

    def _shows_type(self, term: Term) -> bool:
        """Whether Lean sees the type at once. If not, it may settle on Nat."""
        op, args = term.op, term.args
        if op in _ARITHMETIC:
            return any(map(self._shows_type, args if op in _INFIX else args[:1]))
        if op in (
            *FUNCTIONS,
            "call",
        ):  # Lean reads an argument later if it is a function or has an operator
            return any(arg.sort == "V" and arg.op in ("param", "cast") for arg in args)
        if op == "cast":
            return args[0].op != "int"
        return op != "int" and not (op == "var" and term.atom in self.naturals)

    def _typed(self, term: Term, level: int = _SUM) -> str:
        return self._text(term, level, ascribe=not self._shows_type(term))

    def _text(self, term: Term, level: int = _SUM, ascribe: bool = False) -> str:
        """To `ascribe` is to give the type of an index, or of the first operand of a value."""
        negative = term.op == "neg" and term.args[0].op == "cast"
        if ascribe and (term.sort == "I" or term.op not in _ARITHMETIC or negative):
            return f"({self._text(term)} : {_type(term)})"
        text, own = self._node(term, ascribe)
        return f"({text})" if own < level else text

    def _node(self, term: Term, ascribe: bool) -> tuple[str, int]:
        op, args = term.op, term.args
        if op in _INFIX:
            symbol, own = _INFIX[op]
            left, right = self._text(args[0], own, ascribe), self._text(args[1], own + 1)
            return f"{left} {symbol} {right}", own
        if op in FUNCTIONS:
            return " ".join([op, *map(self._argument, args)]), _APPLICATION
        if op == "call":
            name = self.sequences[args[0].atom]
            return " ".join([name, *map(self._argument, args[1:])]), _APPLICATION
        if op in ("npow", "pow"):
            # Lean is slow to settle the type of a bare exponent, and takes -(x ^ 2) for an Int.
            exponent = f"({args[1]} : Nat)" if op == "npow" else self._typed(args[1], _ARGUMENT)
            return f"{self._text(args[0], _APPLICATION, ascribe)} ^ {exponent}", _POWER
        if op == "neg":
            return "-" + self._text(args[0], _APPLICATION, ascribe), _SUM
        if op == "if":
            test, yes, no = self.condition(args[0]), self._text(args[1]), self._text(args[2])
            return f"(if {test} then {yes} else {no} : {_type(term)})", _ARGUMENT
        if op == "cast" and args[0].args:
            return f"(({self._text(args[0])} : Int) : K)", _ARGUMENT
        if op == "cast":
            index = self._text(args[0])
            return index if args[0].op == "int" else f"({index} : K)", _ARGUMENT
        if op == "int":
            return str(term.atom), _ARGUMENT
        return self.bound[term.atom] if op == "bound" else self.names[term.atom], _ARGUMENT

    def _argument(self, term: Term) -> str:
        if term.op != "fun":
            return (self._text if term.sort == "I" else self._typed)(term, _ARGUMENT)
        k = self._fresh(next(self.index_names, "k"))
        return f"(fun {k} => {replace(self, bound=(k, *self.bound))._typed(term.args[0])})"


def _type(term: Term) -> str:
    return "Int" if term.sort == "I" else "K"
