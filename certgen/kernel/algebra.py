"""Decides equalities that follow from the field axioms, x/0 = 0 and given equations.

A value is kept as a rational number times powers of factors. A factor is a primitive polynomial
in the atoms: the terms that are not arithmetic. Only a factor known to be non-zero may have a
negative exponent. The reciprocal of any other is one more atom, so it never cancels.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from fractions import Fraction
from math import gcd, lcm

from certgen.kernel.limits import MAX_DEGREE, MAX_NUMBER_BITS, require
from certgen.kernel.polynomials import FIELD_BITS, Polynomial, common_exponents, multiply
from certgen.kernel.terms import MINUS_ONE, Term, cast, make

Powers = dict[int, int]  # from a factor's number to its exponent, which is not 0
Value = tuple[Fraction, Powers]
Product = tuple[int, Powers]  # with no negative exponent
NOUGHT: Value = (Fraction(0), {})


def arithmetic(term: Term) -> Term:
    """The term, with a cast moved inside the outermost +, - or * of its index."""
    if term.op == "cast" and (index := term.args[0]).op in ("add", "sub", "mul", "neg"):
        return make(index.op, *map(cast, index.args))
    return term


class Algebra:
    def __init__(self, equations: Mapping[Term, Term]) -> None:
        """Each key of `equations` is replaced by its value wherever arithmetic reaches it."""
        self.equations = equations
        self.factors: list[tuple[Polynomial, int]] = []  # each with a bound on its degree
        self.numbers: dict[Hashable, int] = {}
        self.atoms: list[int] = []  # by position in a monomial
        self.reciprocals: dict[int, int] = {}
        self.nonzero: set[int] = set()
        self.signs: set[int] = set()  # the atoms (-1)^e
        self.involutions = 0
        self.values: dict[Term, Value] = {}

    def assume_nonzero(self, term: Term) -> None:
        """A product that is not 0 has no factor that is 0."""
        for factor in self.value(term)[1]:
            self.nonzero |= {factor, self.reciprocals.get(factor, factor)}
        self.values.clear()

    def equal(self, a: Term, b: Term) -> bool:
        return not self.value(a - b)[0]

    def value(self, term: Term) -> Value:
        if term not in self.values:
            self.values[term] = self._evaluate(term)
        return self.values[term]

    def _evaluate(self, term: Term) -> Value:
        if term in self.equations:
            return self.value(self.equations[term])
        term = arithmetic(term)
        if term.op in ("add", "sub", "neg"):
            return self._total(self._summands(term, 1, []))
        if term.op in ("mul", "div"):
            a, b = self.value(term.args[0]), self.value(term.args[1])
            b = self._reciprocal(b) if term.op == "div" else b
            powers = dict(a[1])
            for factor, exponent in b[1].items():
                powers[factor] = powers.get(factor, 0) + exponent
            return self._tidy(a[0] * b[0], powers)
        if term.op == "npow":
            (c, powers), n = self.value(term.args[0]), term.args[1].atom
            require(_bits(c) * n <= MAX_NUMBER_BITS, "a number is past the size limit")
            return self._tidy(c**n, {factor: e * n for factor, e in powers.items()})
        if term.op == "cast" and term.args[0].op == "int":
            return Fraction(term.args[0].atom), {}
        atom = self._atom(term)
        if term.op == "pow" and term.args[0] is MINUS_ONE:
            self.signs.add(atom)
            self.nonzero.add(atom)
            self.involutions |= min(self.factors[atom][0])
        return Fraction(1), {atom: 1}

    def _summands(self, term: Term, sign: int, found: list[Value]) -> list[Value]:
        if term in self.equations and self.equations[term].op in ("add", "sub", "neg"):
            return self._summands(self.equations[term], sign, found)
        if term in self.equations or term.op not in ("add", "sub", "neg"):
            c, powers = self.value(term)
            found.append((sign * c, powers))
        elif term.op == "neg":
            self._summands(term.args[0], -sign, found)
        else:
            self._summands(term.args[0], sign, found)
            self._summands(term.args[1], sign if term.op == "add" else -sign, found)
        return found

    def _atom(self, key: Hashable) -> int:
        if key not in self.numbers:
            self.numbers[key] = len(self.factors)
            self.factors.append(({1 << FIELD_BITS * len(self.atoms): 1}, 1))
            self.atoms.append(self.numbers[key])
        return self.numbers[key]

    def _tidy(self, c: Fraction, powers: Powers) -> Value:
        require(_bits(c) <= MAX_NUMBER_BITS, "a number is past the size limit")
        require(all(abs(e) <= MAX_DEGREE for e in powers.values()), "a degree is past the limit")
        reduced = {f: e % 2 if f in self.signs else e for f, e in powers.items()}
        return (c, {f: e for f, e in reduced.items() if e}) if c else NOUGHT

    def _reciprocal(self, value: Value) -> Value:
        """With 1/0 = 0, both 1/(a*b) = 1/a * 1/b and 1/(1/a) = a hold for all a and b."""
        if not value[0]:
            return NOUGHT
        powers = {}
        for factor, exponent in value[1].items():
            if factor in self.nonzero:
                powers[factor] = -exponent
                continue
            if factor not in self.reciprocals:
                atom = self._atom(("reciprocal", factor))
                self.reciprocals.update({factor: atom, atom: factor})
            powers[self.reciprocals[factor]] = exponent
        return self._tidy(1 / value[0], powers)

    def _total(self, summands: list[Value]) -> Value:
        """Take out what the summands share, and multiply out the rest."""
        alike: dict[tuple[tuple[int, int], ...], Fraction] = {}
        for c, powers in summands:
            key = tuple(sorted(powers.items()))
            alike[key] = alike[key] + c if key in alike else c
        summands = [(c, dict(key)) for key, c in alike.items() if c]
        if len(summands) < 2:
            return summands[0] if summands else NOUGHT
        present = {factor for _, powers in summands for factor in powers}
        shared = {f: min([powers.get(f, 0) for _, powers in summands]) for f in sorted(present)}
        denominator = lcm(*[c.denominator for c, _ in summands])
        products, degree = [], 0
        for c, powers in summands:
            rest = {f: e for f in shared if (e := powers.get(f, 0) - shared[f])}
            degree = max(degree, sum([self.factors[f][1] * e for f, e in rest.items()]))
            require(degree <= MAX_DEGREE, "a degree is past the limit")
            products.append((c.numerator * (denominator // c.denominator), rest))
        total = self._expand(products)
        if not total:
            return NOUGHT
        content = gcd(*total.values()) * (1 if total[max(total)] > 0 else -1)
        offset = 0
        for position, exponent in common_exponents(total).items():
            shared[self.atoms[position]] = shared.get(self.atoms[position], 0) + exponent
            offset += exponent << FIELD_BITS * position
        if len(total) > 1:
            primitive = {monomial - offset: c // content for monomial, c in total.items()}
            factor = self.numbers.setdefault(frozenset(primitive.items()), len(self.factors))
            if factor == len(self.factors):
                self.factors.append((primitive, degree))
            shared[factor] = shared.get(factor, 0) + 1
        return self._tidy(Fraction(content, denominator), shared)

    def _expand(self, products: list[Product]) -> Polynomial:
        """Their sum, multiplied out. A factor that several of them have is multiplied in once."""
        total: Polynomial = {}
        for group in self._groups(products):
            part, shared = {0: group[0][0]}, group[0][1]
            if len(group) > 1:
                shared = {f: min([powers.get(f, 0) for _, powers in group]) for f in shared}
                part = self._expand([(c, _quotient(powers, shared)) for c, powers in group])
            parts = [part, *[self.factors[f][0] for f, e in shared.items() for _ in range(e)]]
            # Monomials first, then the longest: every later product has one short side.
            part, *others = sorted(parts, key=lambda p: (len(p) > 1, -len(p)))
            for other in others:
                part = multiply(part, other, self.involutions)
            for monomial, c in part.items():
                total[monomial] = total.get(monomial, 0) + c
        return {monomial: c for monomial, c in total.items() if c}

    def _groups(self, products: list[Product]) -> Iterator[list[Product]]:
        """Each product once, with others that share a factor. The choice affects only speed."""
        while len(products) > 2:
            uses = Counter([f for _, powers in products for f in powers])
            saving = {f: (n - 1) * (min(len(self.factors[f][0]), 8) - 1) for f, n in uses.items()}
            if not any(saving.values()):
                break
            best = max(saving, key=saving.__getitem__)
            yield [product for product in products if best in product[1]]
            products = [product for product in products if best not in product[1]]
        yield from ([product] for product in products)


def _quotient(a: Powers, b: Powers) -> Powers:
    return {f: rest for f, e in a.items() if (rest := e - b.get(f, 0))}


def _bits(c: Fraction) -> int:
    return c.numerator.bit_length() + c.denominator.bit_length()
