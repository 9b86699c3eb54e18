"""Proves in Lean an equation that the kernel's algebra accepts, by following its evaluation.

A product becomes a monomial by congruence. A sum takes two steps: `ring` multiplies out what its
summands do not share, and `linear_combination` puts back what they do, with the cofactors of every
cancellation computed here.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from certgen.emit.lean.layout import ARGUMENT, call, indented
from certgen.fill.lean.replay.factors import Factors, Monomial, Summand, monomial, times
from certgen.fill.lean.replay.printer import Printer
from certgen.kernel.algebra import Algebra, Value, arithmetic
from certgen.kernel.terms import Term

LONG_PROOF = 200  # characters; the rewriting of an atom gets a name past this
SUMS = ("add", "sub", "neg")


def polynomial_tactic(claim: str) -> str:
    return "push_cast [real_eq] <;> ring" if "real" in claim else "ring"


@dataclass(frozen=True)
class Product:
    """A proof that a term, or its inverse, is a product that `ring` reads as this monomial."""

    proof: str  # empty if it stays as it is
    coefficient: Fraction
    symbols: Monomial


class FieldProof:
    """The equations are the hypotheses `e_1`, ..., and `d_1`, ... say that no divisor is 0."""

    def __init__(self, printer: Printer, equations: Mapping[Term, Term]) -> None:
        self.printer, self.equations = printer, equations
        self.lines: list[str] = []
        self.algebra = Algebra(equations)
        self.factors = Factors(self.algebra, printer, self.lines)
        self._laws = {left: f"e_{i}" for i, left in enumerate(equations, 1)}
        self._products: dict[tuple[Term, bool], Product] = {}
        self._facts: dict[tuple[Term, Fraction, Monomial], str] = {}
        self._polynomial: dict[Term, bool] = {}
        self._divisors: dict[int, tuple[str, Term, Product]] = {}  # one that each factor divides
        self._cancellations: dict[int, str] = {}

    def prove(self, left: Term, right: Term, divisors: Sequence[Term]) -> list[str]:
        difference = left - right
        if self._is_polynomial(difference):
            return [self._multiply_out(self.printer.text(difference), ())]
        for position, divisor in enumerate(divisors, 1):
            product = self._product(divisor, False)
            for (factor, _), _ in product.symbols if product.coefficient else ():
                self._divisors.setdefault(factor, (f"d_{position}", divisor, product))
            self.algebra.assume_nonzero(divisor)
            self._products.clear()
        fact = self._sum(difference).proof
        return [*self.lines, f"exact Rewrite.sides {fact}"]

    def _have(self, proof: str, claim: str = "") -> str:
        name = f"h_{len(self.lines) + 1}"
        body = "\n" + indented(proof) if "\n" in proof else " " + proof
        self.lines.append(f"have {name}{f' : {claim}' if claim else ''} :={body}")
        return name

    def _is_polynomial(self, term: Term) -> bool:
        """Whether nothing in it is rewritten, and it divides only by literals."""
        if term not in self._polynomial:
            opened = arithmetic(term)
            parts = opened.args[: 1 if opened.op == "npow" else 2]
            if term in self.equations or (opened.op == "div" and not _is_literal(parts[1])):
                answer = False
            else:
                is_atom = opened.op not in (*SUMS, "mul", "div", "npow")
                answer = is_atom or all(map(self._is_polynomial, parts))
            self._polynomial[term] = answer
        return self._polynomial[term]

    def _multiply_out(self, text: str, symbols: Monomial) -> str:
        words = set(text.replace("(", " ").replace(")", " ").split())
        signs = [f"h{word}" for word in words if word.startswith("s_")]
        return self.factors.expansion([symbols], signs, polynomial_tactic(text))

    def _proof(self, term: Term, inverted: bool = False) -> str:
        unchanged = self.printer.applied("Rewrite.keep", term) + ("⁻¹" if inverted else "")
        return self._product(term, inverted).proof or unchanged

    def _product(self, term: Term, inverted: bool) -> Product:
        if (term, inverted) not in self._products:
            self._products[term, inverted] = self._evaluate(term, inverted)
        return self._products[term, inverted]

    def _evaluate(self, term: Term, inverted: bool) -> Product:
        if term in self.equations:
            return self._through(self._laws[term], self.equations[term], inverted)
        if _is_literal(term):
            c, fact = Fraction(term.args[0].atom), self.printer.applied("real_eq", term.args[0])
            return self._oriented(Product(fact, c, ()), inverted)
        opened = arithmetic(term)
        if opened is not term and not self._is_polynomial(term):
            fact = self.printer.applied(f"Rewrite.real_{opened.op}", *term.args[0].args)
            return self._through(fact, opened, inverted)
        if opened is not term or term.op in ("add", "sub"):
            return self._oriented(self._sum(term), inverted)
        if term.op in ("mul", "div", "neg", "npow"):
            return self._compound(term, inverted)
        symbols = self.factors.symbols(self.algebra.value(term)[1])
        if inverted:
            ((symbol, _),) = symbols
            proof = self.factors.inverse_of(symbol) if self.factors.is_sign(symbol[0]) else ""
            return Product(proof, Fraction(1), self.factors.inverted(symbols))
        return Product("", Fraction(1), symbols)

    def _through(self, fact: str, equal: Term, inverted: bool) -> Product:
        rest = self._product(equal, inverted)
        rule = "Rewrite.invert_step" if inverted else "Rewrite.step"
        direct = call("Rewrite.invert", fact) if inverted else fact
        proof = call(rule, fact, rest.proof) if rest.proof else direct
        proof = self._have(proof) if len(proof) > LONG_PROOF else proof
        return Product(proof, rest.coefficient, rest.symbols)

    def _oriented(self, product: Product, inverted: bool) -> Product:
        if not inverted:
            return product
        c, symbols = product.coefficient, product.symbols
        proof = self.factors.inverse(product.proof, c, symbols)
        return Product(proof, 1 / c if c else c, self.factors.inverted(symbols))

    def _compound(self, term: Term, inverted: bool) -> Product:
        rule = f"Rewrite.{'invert_' if inverted else ''}{term.op}"
        sides = [(term.args[0], inverted)]
        if term.op in ("mul", "div"):
            sides.append((term.args[1], inverted != (term.op == "div")))
        parts = [self._product(*side) for side in sides]
        c, symbols = parts[0].coefficient, parts[0].symbols
        if term.op == "neg":
            c = -c
        elif term.op == "npow":
            n = term.args[1].atom
            rule, c, symbols = f"{rule} {n}", c**n, tuple([(s, e * n) for s, e in symbols if n])
        else:
            c, symbols = c * parts[1].coefficient, times(symbols, parts[1].symbols)
        if not any(part.proof for part in parts) and not (inverted and term.op == "div"):
            return Product("", c, symbols)
        return Product(call(rule, *[self._proof(*side) for side in sides]), c, symbols)

    def _sum(self, term: Term) -> Product:
        value = self.algebra.value(term)
        c, symbols = value[0], self.factors.symbols(value[1])
        if (term, c, symbols) not in self._facts:
            result = self.factors.product(c, symbols)
            if self._is_polynomial(term):
                text = self.printer.text(term)
                fact = self._have(f"by {self._multiply_out(text, symbols)}", f"{text} = {result}")
            else:
                summands: list[tuple[int, Term]] = []
                rewriting = self._flatten(term, 1, summands)
                tactic = self._collect(summands, value)
                fact = self._have(call("Rewrite.conclude", rewriting, result, f"by {tactic}"))
            self._facts[term, c, symbols] = fact
        return Product(self._facts[term, c, symbols], c, symbols)

    def _flatten(self, term: Term, sign: int, found: list[tuple[int, Term]]) -> str:
        """Rewrites each summand. They are the ones that the kernel sees."""
        if term in self.equations and self.equations[term].op in SUMS:
            rest = self._flatten(self.equations[term], sign, found)
            return call("Rewrite.step", self._laws[term], rest)
        if term in self.equations or term.op not in SUMS:
            found.append((sign, term))
            return self._proof(term)
        signs = {"add": (sign, sign), "sub": (sign, -sign), "neg": (-sign,)}[term.op]
        parts = [self._flatten(arg, s, found) for arg, s in zip(term.args, signs, strict=True)]
        return call(f"Rewrite.{term.op}", *parts)

    def _collect(self, summands: list[tuple[int, Term]], value: Value) -> str:
        """The tactic that shows that the rewritten summands add up to `value`."""
        gap: defaultdict[Monomial, Fraction] = defaultdict(Fraction)
        alike: defaultdict[tuple[tuple[int, int], ...], Fraction] = defaultdict(Fraction)
        gap[self.factors.symbols(value[1])] -= value[0]
        for sign, term in summands:
            product = self._product(term, False)
            gap[product.symbols] += sign * product.coefficient
            c, powers = self.algebra.value(term)
            alike[tuple(sorted(powers.items()))] += sign * c
        unlike = [(c, dict(key)) for key, c in alike.items() if c]
        multiples = []
        if len(unlike) > 1:
            shared, fact, difference = self._core(unlike, value)
            multiples.append(self.factors.multiple([(Fraction(1), shared)], fact))
            for c, symbols in difference:
                gap[times(shared, symbols)] -= c
        for factor, cofactor in self._cofactors(gap).items():
            multiples.append(self.factors.multiple(cofactor, self._cancel(factor)))
        return "linear_combination " + " + ".join(multiples) if multiples else "ring"

    def _core(self, summands: list[Value], value: Value) -> tuple[Monomial, str, list[Summand]]:
        """What the summands share, the identity between the rest, and its left minus right."""
        present = {factor for _, powers in summands for factor in powers}
        shared = {f: min([powers.get(f, 0) for _, powers in summands]) for f in present}

        def rest(c: Fraction, powers: dict[int, int]) -> Summand:
            left = {f: powers.get(f, 0) - shared.get(f, 0) for f in {*present, *powers}}
            reduced = {f: e % 2 if self.factors.is_sign(f) else e for f, e in left.items()}
            return c, self.factors.symbols(reduced)

        left, right = [rest(*summand) for summand in summands], [rest(*value)] if value[0] else []
        claim = f"{self.factors.total(left)} = {self.factors.total(right)}"
        tactic = self.factors.expansion([symbols for _, symbols in left + right], (), "ring")
        difference = left + [(-c, symbols) for c, symbols in right]
        return self.factors.symbols(shared), self._have(f"by {tactic}", claim), difference

    def _cofactors(self, gap: Mapping[Monomial, Fraction]) -> dict[int, list[Summand]]:
        """Writes `gap` as the sum of multiples of `p * p⁻¹ - 1`, or of `s * s - 1` for a sign."""
        cofactors: dict[int, list[Summand]] = {}
        remainder = {symbols: c for symbols, c in gap.items() if c}
        for factor in sorted({factor for symbols in remainder for (factor, _), _ in symbols}):
            is_sign = self.factors.is_sign(factor)
            if not is_sign and factor not in self._divisors:
                continue
            plain, inverse = (factor, False), (factor, not is_sign)
            reduced: defaultdict[Monomial, Fraction] = defaultdict(Fraction)
            for symbols, c in remainder.items():
                exponents = Counter(dict(symbols))
                while exponents[plain] > is_sign and exponents[inverse]:
                    exponents.subtract([plain, inverse])
                    symbols = monomial(exponents)
                    cofactors.setdefault(factor, []).append((c, symbols))
                reduced[symbols] += c
            remainder = {symbols: c for symbols, c in reduced.items() if c}
        if remainder:
            raise ArithmeticError("a step of algebra has no Lean proof")
        return cofactors

    def _cancel(self, factor: int) -> str:
        """The name of the fact that the factor times its inverse is 1."""
        if factor not in self._cancellations:
            if self.factors.is_sign(factor):
                proof = f"Rewrite.sign_square {self.factors.sign_cases(factor)}"
            else:
                proof = self._cancel_in_divisor(factor, *self._divisors[factor])
            self._cancellations[factor] = self._have(proof)
        return self._cancellations[factor]

    def _cancel_in_divisor(self, factor: int, nonzero: str, divisor: Term, product: Product) -> str:
        name = self.factors.name(factor, ARGUMENT)
        if name == self.printer.text(divisor, ARGUMENT):
            return f"mul_inv_cancel₀ {nonzero}"
        exponents = Counter(dict(product.symbols))
        inverted = not exponents[factor, False]
        exponents[factor, inverted] -= 1
        others = self.factors.product(product.coefficient, monomial(exponents))
        rule = "Rewrite.cancel_inverse" if inverted else "Rewrite.cancel"
        rewriting = product.proof or self.printer.applied("Rewrite.keep", divisor)
        return call(f"{rule} {nonzero}", rewriting, self.factors.name(factor), others, "by ring")


def _is_literal(term: Term) -> bool:
    return term.op == "cast" and term.args[0].op == "int"
