"""The factors that the kernel's algebra finds, as variables of a Lean proof.

A polynomial factor gets a name, so that `ring` multiplies it out only where the kernel does.
`ring` takes `p⁻¹` for one more variable, so each cancellation is a multiple of `p * p⁻¹ = 1`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from certgen.emit.lean.layout import APPLICATION, ARGUMENT, call
from certgen.fill.lean.replay.printer import Printer
from certgen.kernel.algebra import Algebra, Powers
from certgen.kernel.polynomials import FIELD_BITS, FIELD_MASK
from certgen.kernel.terms import Term

Symbol = tuple[int, bool]  # a factor's number, and whether this is its inverse
Monomial = tuple[tuple[Symbol, int], ...]  # sorted, with positive exponents
Summand = tuple[Fraction, Monomial]


def monomial(exponents: Counter[Symbol]) -> Monomial:
    return tuple(sorted([item for item in exponents.items() if item[1]]))


def times(a: Monomial, b: Monomial) -> Monomial:
    exponents = Counter(dict(a))
    exponents.update(dict(b))
    return monomial(exponents)


def constant(c: Fraction) -> str:
    return (
        f"({c.numerator} : ℝ)" if c.denominator == 1 else f"({c.numerator} / {c.denominator} : ℝ)"
    )


class Factors:
    def __init__(self, algebra: Algebra, printer: Printer, lines: list[str]) -> None:
        """The tactic that names a polynomial is added to `lines` when the name is first needed."""
        self.algebra, self.printer, self.lines = algebra, printer, lines
        self._atoms: dict[int, Term] = {}
        self._contents: dict[int, set[Symbol]] = {}  # of each polynomial that has its name

    def symbols(self, powers: Powers) -> Monomial:
        exponents: Counter[Symbol] = Counter()
        for factor, exponent in powers.items():
            base = min(factor, self.algebra.reciprocals.get(factor, factor))
            exponents[base, (base != factor) != (exponent < 0)] += abs(exponent)
        return monomial(exponents)

    def is_sign(self, factor: int) -> bool:
        return factor in self.algebra.signs

    def sign_cases(self, factor: int) -> str:
        """The name of the hypothesis that the factor is 1 or -1."""
        return f"h{self.name(factor)}"

    def name(self, factor: int, level: int = APPLICATION) -> str:
        if len(self.algebra.factors[factor][0]) > 1:
            if factor not in self._contents:
                self._define(factor)
            return f"p_{factor}"
        if factor not in self._atoms:
            self._atoms = {n: key for key, n in self.algebra.numbers.items() if type(key) is Term}
        return self.printer.text(self._atoms[factor], level)

    def symbol(self, symbol: Symbol) -> str:
        factor, inverted = symbol
        return self.name(factor, ARGUMENT) + "⁻¹" if inverted else self.name(factor)

    def product(self, c: Fraction, symbols: Monomial) -> str:
        parts = [self.symbol(s) + (f" ^ ({e} : ℕ)" if e > 1 else "") for s, e in symbols]
        return " * ".join(parts if c == 1 and parts else [constant(c), *parts])

    def total(self, summands: Iterable[Summand]) -> str:
        text = ""
        for c, symbols in summands:
            if text:
                text += (" - " if c < 0 else " + ") + self.product(abs(c), symbols)
            else:
                text = self.product(c, symbols)
        return text or "(0 : ℝ)"

    def inverse(self, fact: str, c: Fraction, symbols: Monomial) -> str:
        """From `t = product(c, symbols)`, what `t⁻¹` is. `ring` would leave `p⁻¹⁻¹` as it is."""
        if not any(inverted or self.is_sign(factor) for (factor, inverted), _ in symbols):
            return call("Rewrite.invert", fact)
        proof = "" if c == 1 else f"Rewrite.keep {constant(c)}⁻¹"
        for symbol, exponent in symbols:
            part = self.inverse_of(symbol)
            part = call(f"Rewrite.invert_npow {exponent}", part) if exponent > 1 else part
            proof = call("Rewrite.invert_mul", proof, part) if proof else part
        return call("Rewrite.invert_step", fact, proof)

    def inverse_of(self, symbol: Symbol) -> str:
        factor, inverted = symbol
        if self.is_sign(factor):
            return f"Rewrite.invert_sign {self.sign_cases(factor)}"
        name = self.name(factor, ARGUMENT)
        return f"Rewrite.invert_twice {name}" if inverted else f"Rewrite.keep {name}⁻¹"

    def multiple(self, summands: list[Summand], fact: str) -> str:
        """A summand of a `linear_combination`."""
        return fact if summands == [(Fraction(1), ())] else f"({self.total(summands)} : ℝ) * {fact}"

    def inverted(self, symbols: Monomial) -> Monomial:
        flipped = [((f, not inverted and not self.is_sign(f)), e) for (f, inverted), e in symbols]
        return tuple(sorted(flipped))

    def expansion(self, monomials: Iterable[Monomial], signs: Iterable[str], last: str) -> str:
        """Tactics that put back the polynomials, try both values of each sign, and run `last`."""
        plain = {factor for symbols in monomials for (factor, inverse), _ in symbols if not inverse}
        # A later polynomial may hold the inverse of an earlier one, and so goes first.
        named = sorted([factor for factor in plain if factor in self._contents], reverse=True)
        plain |= {factor for p in named for factor, _ in self._contents[p]}
        cases = {*signs, *[self.sign_cases(factor) for factor in plain if self.is_sign(factor)]}
        rewrite = f"rewrite [{', '.join(f'hp_{p}' for p in named)}]; " if named else ""
        return rewrite + "".join(f"rcases {h} with rfl | rfl <;> " for h in sorted(cases)) + last

    def _define(self, factor: int) -> None:
        summands = []
        for packed, c in sorted(self.algebra.factors[factor][0].items(), reverse=True):
            powers, position = {}, 0
            while packed:
                if packed & FIELD_MASK:
                    powers[self.algebra.atoms[position]] = packed & FIELD_MASK
                packed, position = packed >> FIELD_BITS, position + 1
            summands.append((Fraction(c), self.symbols(powers)))
        polynomial = self.total(summands)
        self._contents[factor] = {symbol for _, symbols in summands for symbol, _ in symbols}
        self.lines.append(f"obtain ⟨p_{factor}, hp_{factor}⟩ := Rewrite.abbreviate ({polynomial})")
