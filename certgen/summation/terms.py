"""An expression as a formal (q-)hypergeometric term.

>>> from certgen.syntax.reader import parse_expression
>>> summand = parse_expression("binomial(n,k)^2")
>>> term = term_of(summand, ring_for([summand], ["n", "k"]))
>>> print(expr_of(term.ratio("k")))
(n - k)^2/(k + 1)^2

The ratios hold wherever the term is generic. Zeros, poles and ranges are the prover's concern.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from certgen.algebra.display import expr_of, product_expr
from certgen.algebra.rational import Rational, Ring, ring_of
from certgen.expr.kinds import base_parameter
from certgen.expr.rewriting import ZERO, at_least
from certgen.expr.trees import affine, walk
from certgen.kernel.statement import Expr, Statement, variable_uses
from certgen.summation.atoms import MAX_STEPS, Atom, Gamma, Power, rational_product

__all__ = [
    "HypergeometricTerm",
    "NotHypergeometric",
    "expr_of",
    "rational_of",
    "ring_for",
    "term_of",
    "terms_of",
]


class NotHypergeometric(ValueError):
    """`part` is the subexpression at fault."""

    def __init__(self, part: Expr, complaint: str) -> None:
        super().__init__(part, complaint)
        self.part = part

    def __str__(self) -> str:
        return f"{self.part} {self.args[1]}"


@dataclass(frozen=True)
class Piece:
    """A factor as it was written, and its atoms. None if it has no such form, as harmonic(n)."""

    expr: Expr
    atoms: tuple[tuple[Atom, int], ...] | None


@dataclass(frozen=True)
class HypergeometricTerm:
    """coefficient * the product of piece^exponent."""

    coefficient: Rational
    pieces: tuple[tuple[Piece, int], ...] = ()

    def __mul__(self, other: HypergeometricTerm | Rational) -> HypergeometricTerm:
        if isinstance(other, Rational):
            return replace(self, coefficient=self.coefficient * other)
        exponents = dict(self.pieces)
        for piece, exponent in other.pieces:
            exponents[piece] = exponents.get(piece, 0) + exponent
        pieces = tuple((piece, e) for piece, e in exponents.items() if e)
        return HypergeometricTerm(self.coefficient * other.coefficient, pieces)

    def __pow__(self, n: int) -> HypergeometricTerm:
        pieces = tuple((piece, e * n) for piece, e in self.pieces if n)
        return HypergeometricTerm(self.coefficient**n, pieces)

    def __truediv__(self, other: HypergeometricTerm) -> HypergeometricTerm:
        return self * other**-1

    def core(self) -> HypergeometricTerm:
        """The term without its rational coefficient."""
        return replace(self, coefficient=self.coefficient.ring.one)

    def as_rational(self) -> Rational | None:
        """The term as a rational function, if it is one."""
        if not self.pieces or not self.coefficient:
            return self.coefficient
        if any(piece.atoms is None for piece, _ in self.pieces):
            return None
        product = rational_product(self.coefficient.ring, self._atoms())
        return None if product is None else self.coefficient * product

    def as_expr(self) -> Expr:
        return product_expr(self.coefficient, [(piece.expr, e) for piece, e in self.pieces])

    def ratio(self, name: str, amount: int = 1) -> Rational:
        """H(name + amount)/H(name). Raises NotHypergeometric, naming the factor in the way."""
        if not self.coefficient:
            raise NotHypergeometric(Expr("num"), "has no ratio of consecutive terms")
        moving = [(piece, e) for piece, e in self.pieces if name in dict(variable_uses(piece.expr))]
        ratio = self._core_ratio(moving, name, amount)
        if ratio is None:
            part = next(p for p, e in moving if self._core_ratio([(p, e)], name, amount) is None)
            raise NotHypergeometric(part.expr, f"is not hypergeometric in {name}")
        return ratio * self.coefficient.shift(name, amount) / self.coefficient

    def under(self, operator: Sequence[Rational], name: str) -> Rational:
        """The sum of operator[i]*H(name + i), over H(name)."""
        parts = [c * self.ratio(name, i) if i else c for i, c in enumerate(operator) if c]
        return self.coefficient.ring.total(parts)

    def _atoms(self) -> list[tuple[Atom, int]]:
        return [(atom, e * n) for piece, n in self.pieces for atom, e in piece.atoms or ()]

    def _core_ratio(
        self, pieces: list[tuple[Piece, int]], name: str, amount: int
    ) -> Rational | None:
        if any(piece.atoms is None for piece, _ in pieces):
            return None
        atoms = replace(self, pieces=tuple(pieces))._atoms()
        quotient = [pair for a, e in atoms for pair in ((a, -e), (a.shift(name, amount), e))]
        return rational_product(self.coefficient.ring, quotient)


def ring_for(exprs: Iterable[Expr], integers: Sequence[str] = ()) -> Ring:
    """The ring of the free variables. `integers` come first, then others that must be integers."""
    exprs = list(exprs)
    uses = [use for e in exprs for use in variable_uses(e)]
    whole = tuple(dict.fromkeys([*integers, *(name for name, integer in uses if integer)]))
    parameters = tuple(sorted({name for name, _ in uses} - set(whole)))
    bases = [found for e in exprs for found in _bases(e, False) if found[1] in parameters]
    return ring_of(whole, parameters, min(bases)[1] if bases else None)


def _bases(e: Expr, in_sum: bool) -> Iterator[tuple[int, str]]:
    """Candidates for q, each with a rank; the lowest is the surest."""
    if e.op in ("qpochhammer", "qbinomial"):
        base = e.args[1 if e.op == "qpochhammer" else 2]
        yield from ((0, name) for name, _ in variable_uses(base))
    elif e.op == "pow" and e.args[0].op == "var":
        degree = _degree(e.args[1])
        if degree > 1 or (degree and in_sum):
            yield (1 if degree > 1 else 2), e.args[0].name
    for arg in e.args:
        yield from _bases(arg, in_sum or e.op in ("add", "sub"))


def _degree(e: Expr) -> int:
    degrees = [_degree(arg) for arg in e.args]
    if e.op in ("pow", "binomial"):
        return degrees[0] * e.args[1].value
    return 1 if e.op == "var" else sum(degrees) if e.op == "mul" else max(degrees, default=0)


def rational_of(e: Expr, ring: Ring) -> Rational:
    """The expression as a rational function. Raises NotHypergeometric if it is none."""
    value = term_of(e, ring).as_rational()
    if value is None:
        raise NotHypergeometric(e, "is not a rational function")
    return value


def term_of(e: Expr, ring: Ring) -> HypergeometricTerm:
    """The expression as one term. What is not hypergeometric is kept whole: `ratio` complains."""
    if e.op == "num":
        return HypergeometricTerm(ring.constant(e.value))
    if e.op == "var":
        return HypergeometricTerm(ring.generator(e.name))
    if e.op == "neg":
        return term_of(e.args[0], ring) * -ring.one
    if e.op == "mul":
        return term_of(e.args[0], ring) * term_of(e.args[1], ring)
    if e.op == "div":
        return term_of(e.args[0], ring) * _power(e.args[1], ring, -1)
    if e.op in ("add", "sub"):
        terms = terms_of(e, ring) or [HypergeometricTerm(ring.zero)]
        return terms[0] if len(terms) == 1 else _whole(e, ring, None)
    if e.op == "pow" and (exponent := term_of(e.args[1], ring).as_rational()) is not None:
        if (literal := exponent.as_integer()) is not None:
            return _power(e.args[0], ring, literal)
        if e.args[0].op == "pow":
            inner = Expr("mul", (e.args[0].args[1], e.args[1]))
            return term_of(Expr("pow", (e.args[0].args[0], inner)), ring)
    return _special(e, ring)


def terms_of(e: Expr, ring: Ring) -> list[HypergeometricTerm]:
    """The expression as a sum of non-zero terms, no two of which have a rational quotient."""
    if e.op in ("add", "sub", "neg"):
        terms = [
            t * ring.constant(sign) for part, sign in _summands(e, 1) for t in terms_of(part, ring)
        ]
    elif e.op == "mul":
        right = terms_of(e.args[1], ring)
        terms = [s * t for s in terms_of(e.args[0], ring) for t in right]
    elif e.op == "div":
        inverse = _power(e.args[1], ring, -1)
        terms = [t * inverse for t in terms_of(e.args[0], ring)]
    else:
        terms = [term_of(e, ring)]
    groups: dict[HypergeometricTerm, list[Rational]] = {}
    for term in sorted((t for t in terms if t.coefficient), key=lambda t: bool(t.pieces)):
        for core, coefficients in groups.items():
            if (quotient := (term / core).as_rational()) is not None:
                coefficients.append(quotient)
                break
        else:
            groups[term.core()] = [term.coefficient]
    return [core * total for core, parts in groups.items() if (total := ring.total(parts))]


def _summands(e: Expr, sign: int) -> Iterator[tuple[Expr, int]]:
    if e.op in ("add", "sub"):
        yield from _summands(e.args[0], sign)
        yield from _summands(e.args[1], sign if e.op == "add" else -sign)
    elif e.op == "neg":
        yield from _summands(e.args[0], -sign)
    else:
        yield e, sign


def _power(e: Expr, ring: Ring, exponent: int) -> HypergeometricTerm:
    term = term_of(e, ring)
    if exponent < 0 and not term.coefficient:
        raise NotHypergeometric(e, "is zero, and is a divisor")
    if abs(exponent) > MAX_STEPS and term.coefficient.constant not in (-1, 0, 1):
        raise NotHypergeometric(e, f"is raised to the power {exponent}, which is too large")
    return term**exponent


def _whole(e: Expr, ring: Ring, atoms: list[tuple[Atom, int]] | None) -> HypergeometricTerm:
    return HypergeometricTerm(ring.one, ((Piece(e, None if atoms is None else tuple(atoms)), 1),))


def _special(e: Expr, ring: Ring) -> HypergeometricTerm:
    """A power with a variable exponent, or a named function."""
    if e.op not in ("pow", "factorial", "binomial", "pochhammer", "qpochhammer", "qbinomial"):
        return _whole(e, ring, None)
    found = [term_of(arg, ring).as_rational() for arg in e.args]
    args = [arg for arg in found if arg is not None]
    if len(args) < len(found):
        return _whole(e, ring, None)
    length = args[-1].as_integer() if e.op in ("binomial", "pochhammer") else None
    if length is not None and abs(length) <= MAX_STEPS:
        if e.op == "pochhammer":
            rising = Gamma(args[0]).growth(length)
            return HypergeometricTerm(rising) if rising or length > 0 else _whole(e, ring, None)
        falling = Gamma(args[0] - length + 1).growth(length) if length >= 0 else ring.zero
        return HypergeometricTerm(falling / Gamma(ring.one).growth(max(length, 0)))
    term = _whole(e, ring, _q_atoms(e.op, args) if e.op.startswith("q") else _atoms(e.op, args))
    value = term.as_rational() if e.op == "pow" else None
    return term if value is None else HypergeometricTerm(value)


def _atoms(op: str, args: list[Rational]) -> list[tuple[Atom, int]] | None:
    x, m = args[0], args[-1]
    if op == "pow":
        return [(Power(x, m), 1)] if x else None
    if op == "factorial":
        return [(Gamma(m + 1), 1)]
    if op == "pochhammer":
        return [(Gamma(x + m), 1), (Gamma(x), -1)]
    return [(Gamma(x + 1), 1), (Gamma(m + 1), -1), (Gamma(x - m + 1), -1)]


def _q_atoms(op: str, args: list[Rational]) -> list[tuple[Atom, int]] | None:
    if op == "qpochhammer":
        start, base, m = args
        lengths = [(m, 1), (m * 0, -1)]
    else:
        n, m, base = args
        start, lengths = base, [(n, 1), (m, -1), (n - m, -1), (m * 0, 1)]
    if not start or not base:
        return [] if base else None
    atoms: list[tuple[Atom, int]] = []
    for length, exponent in lengths:
        power = rational_product(base.ring, [(Power(base, length), 1)])
        if power is None:
            return None
        atoms.append((Gamma(start * power, base), exponent))
    return atoms


def ring_with(e: Expr, integers: Sequence[str], conditions: Sequence[Expr] = ()) -> Ring:
    """The ring of `e`. It has a q only where one is needed: 1 + x^n is better kept as two terms."""
    ring = ring_for([e, *conditions], integers)
    is_quadratic = any(part.op == "pow" and affine(part.args[1]) is None for part in walk(e))
    bounded = Statement(e, ZERO, tuple(at_least(name, 0) for name in ring.integers))
    if is_quadratic or base_parameter(bounded):
        return ring
    return ring_of(ring.integers, ring.parameters)
