"""An expression as a formal (q-)hypergeometric term.

>>> from certgen.algebra.display import expr_of
>>> from certgen.syntax.reader import parse_expression
>>> summand = parse_expression("binomial(n,k)^2")
>>> term = term_of(summand, ring_for([summand], ["n", "k"]))
>>> print(expr_of(term.ratio("k")))
(n - k)^2/(k + 1)^2

The ratios hold wherever the term is generic. Zeros, poles and ranges are the prover's concern.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from certgen.algebra.display import product_expr
from certgen.algebra.rational import Rational, Ring, ring_of
from certgen.expr.base import base_among
from certgen.kernel.statement import DECLARATIONS, RELATIONS, Expr, variable_uses
from certgen.summation.atoms import MAX_STEPS, Atoms, Power, rational_product, shift_ratio
from certgen.summation.functions import GAMMA_FORMS, gamma_form, multiplied_out


class NotHypergeometric(ValueError):
    """`part` is the subexpression at fault."""

    def __init__(self, part: Expr, complaint: str) -> None:
        super().__init__(part, complaint)
        self.part = part

    def __str__(self) -> str:
        return f"{self.part} {self.args[1]}"


@dataclass(frozen=True)
class WrittenFactor:
    """A factor as it was written, and its atoms. None if it has no such form, as harmonic(n)."""

    expr: Expr
    atoms: Atoms | None


@dataclass(frozen=True)
class HypergeometricTerm:
    """coefficient * the product of piece^exponent."""

    coefficient: Rational
    pieces: tuple[tuple[WrittenFactor, int], ...] = ()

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

    def _atoms(self) -> Atoms:
        return tuple((atom, e * n) for piece, n in self.pieces for atom, e in piece.atoms or ())

    def _core_ratio(
        self, pieces: list[tuple[WrittenFactor, int]], name: str, amount: int
    ) -> Rational | None:
        if any(piece.atoms is None for piece, _ in pieces):
            return None
        atoms = replace(self, pieces=tuple(pieces))._atoms()
        return shift_ratio(self.coefficient.ring, atoms, name, amount)


def ring_for(exprs: Iterable[Expr], integers: Sequence[str] = (), as_one_term: bool = True) -> Ring:
    """The ring of the free variables. `integers` come first, then others that must be integers.

    Without `as_one_term` it has a q only where one is needed, and 1 + x^n is two terms.
    """
    exprs = list(exprs)
    uses = [use for e in exprs for use in variable_uses(e)]
    whole = tuple(dict.fromkeys([*integers, *(name for name, integer in uses if integer)]))
    parameters = tuple(sorted({name for name, _ in uses} - set(whole)))
    return ring_of(whole, parameters, base_among(exprs, parameters, as_one_term))


def rational_of(e: Expr, ring: Ring) -> Rational:
    """The expression as a rational function. Raises NotHypergeometric if it is none."""
    value = term_of(e, ring).as_rational()
    if value is None:
        raise NotHypergeometric(e, "is not a rational function")
    return value


def term_of(e: Expr, ring: Ring) -> HypergeometricTerm:
    """The expression as one term. What is not hypergeometric is kept whole: `ratio` complains."""
    if e.op not in OPERATIONS:
        raise ValueError(f"unknown operation {e.op!r}")
    return OPERATIONS[e.op](e, ring)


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


def _whole(e: Expr, ring: Ring, atoms: Atoms | None = None) -> HypergeometricTerm:
    return HypergeometricTerm(ring.one, ((WrittenFactor(e, atoms), 1),))


def _added(e: Expr, ring: Ring) -> HypergeometricTerm:
    terms = terms_of(e, ring) or [HypergeometricTerm(ring.zero)]
    return terms[0] if len(terms) == 1 else _whole(e, ring)


def _raised(e: Expr, ring: Ring) -> HypergeometricTerm:
    base, exponent = e.args[0], term_of(e.args[1], ring).as_rational()
    if exponent is None:
        return _whole(e, ring)
    if (literal := exponent.as_integer()) is not None:
        return _power(base, ring, literal)
    if base.op == "pow":
        return term_of(Expr("pow", (base.args[0], Expr("mul", (base.args[1], e.args[1])))), ring)
    x = term_of(base, ring).as_rational()
    term = _whole(e, ring, ((Power(x, exponent), 1),) if x else None)
    value = term.as_rational()
    return term if value is None else HypergeometricTerm(value)


def _function(e: Expr, ring: Ring) -> HypergeometricTerm:
    found = [term_of(arg, ring).as_rational() for arg in e.args]
    args = [arg for arg in found if arg is not None]
    if len(args) < len(found):
        return _whole(e, ring)
    length = args[-1].as_integer() if e.op in ("binomial", "pochhammer") else None
    if length is not None and abs(length) <= MAX_STEPS:
        value = multiplied_out(e.op, args[0], length)
        return _whole(e, ring) if value is None else HypergeometricTerm(value)
    if e.op == "qpochhammer" and args[1] and not args[0]:
        return _whole(e, ring, ())
    form = gamma_form(e, args)
    return _whole(e, ring, form.atoms() if form else None)


def _no_term(e: Expr, _: Ring) -> HypergeometricTerm:
    raise NotHypergeometric(e, "is not a term")


OPERATIONS: dict[str, Callable[[Expr, Ring], HypergeometricTerm]] = {
    "num": lambda e, ring: HypergeometricTerm(ring.constant(e.value)),
    "var": lambda e, ring: HypergeometricTerm(ring.generator(e.name)),
    "neg": lambda e, ring: term_of(e.args[0], ring) * -ring.one,
    "add": _added,
    "sub": _added,
    "mul": lambda e, ring: term_of(e.args[0], ring) * term_of(e.args[1], ring),
    "div": lambda e, ring: term_of(e.args[0], ring) * _power(e.args[1], ring, -1),
    "pow": _raised,
    **dict.fromkeys(GAMMA_FORMS, _function),
    **dict.fromkeys(("harmonic", "floor", "if", "hyper", "sum", "sumall"), _whole),
    **dict.fromkeys(("call", "outside"), _whole),
    **dict.fromkeys((*RELATIONS, *DECLARATIONS, "even", "odd", "list"), _no_term),
}
