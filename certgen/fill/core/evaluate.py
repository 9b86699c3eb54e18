"""Exact values of elaborated terms, by the provers' own conventions."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from math import comb, factorial, floor, gcd, prod

from certgen.fill.core.tree import COMPARISONS, INT, NAT, Node

Point = Mapping[str, Fraction]
MAX_STEPS = 400_000
MAX_LENGTH = 20_000  # of a product, and of an exponent
MAX_BITS = 2_000_000
SAMPLES_OF_FORALL = 40


class TooCostly(Exception):
    """The value cannot be computed exactly within the limits."""


def _length(m: Fraction) -> int:
    if m.denominator != 1 or abs(m) > MAX_LENGTH:
        raise TooCostly
    return int(m)


def _inverse(x: Fraction) -> Fraction:
    return 1 / x if x else x


def _power(x: Fraction, e: Fraction) -> Fraction:
    if abs(_length(e)) * (x.numerator.bit_length() + x.denominator.bit_length()) > MAX_BITS:
        raise TooCostly
    return x ** int(e) if e >= 0 else _inverse(x) ** -int(e)


def _product(factor: Callable[[int], Fraction], m: Fraction) -> Fraction:
    """The product over 0 <= j < m, or the inverse of that over m <= j < 0."""
    total = prod(map(factor, range(min(_length(m), 0), max(int(m), 0))), start=Fraction(1))
    return total if m >= 0 else _inverse(total)


def _factorial(m: Fraction) -> Fraction:
    return Fraction(factorial(_length(m)) if m >= 0 else 0)


def _binomial(x: Fraction, m: Fraction) -> Fraction:
    if m >= 0 and x >= 0 and x.denominator == 1:
        return Fraction(comb(int(x), _length(m)))
    return _product(lambda j: x - j, m) / _factorial(m) if m >= 0 else Fraction(0)


def _qpochhammer(x: Fraction, q: Fraction, m: Fraction) -> Fraction:
    return _product(lambda j: 1 - x * _power(q, Fraction(j)), m)


def _qbinomial(n: Fraction, m: Fraction, q: Fraction) -> Fraction:
    return _qpochhammer(_power(q, n - m + 1), q, m) * _inverse(_qpochhammer(q, q, m))


def _fibonacci(m: Fraction) -> Fraction:
    current, following = 0, 1
    for _ in range(_length(m)):
        current, following = following, current + following
    return Fraction(current)


FUNCTIONS: dict[str, Callable[..., Fraction]] = {
    "add": operator.add,
    "mul": operator.mul,
    "neg": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    "cast": lambda x: x,
    "own": lambda x: x,  # the user's own definition of a library function
    "succ": lambda x: x + 1,
    "decimal": operator.truediv,
    "pow": _power,
    "floor": lambda x: Fraction(floor(x)),
    "to_nat": lambda x: max(x, Fraction(0)),
    "gcd": lambda a, b: Fraction(gcd(int(a), int(b))),
    "factorial": _factorial,
    "binomial": _binomial,
    "pochhammer": lambda x, m: _product(lambda j: x + j, m),
    "falling": lambda x, m: _product(lambda j: x - j, m),
    "catalan": lambda m: _binomial(2 * m, m) / (m + 1),
    "qpochhammer": _qpochhammer,
    "qbinomial": _qbinomial,
    "fibonacci": _fibonacci,
}


class TypedEvaluator:
    """`surprises` records each place where a prover's arithmetic departs from a textbook's.

    With `textbook`, subtraction and division are exact instead, and x / 0 is a ZeroDivisionError.
    """

    def __init__(self, textbook: bool = False) -> None:
        self.textbook = textbook
        self.surprises: dict[tuple[str, str], str] = {}
        self._steps = 0

    def _note(self, kind: str, node: Node, what: str) -> None:
        self.surprises.setdefault((kind, node.text), f"{kind}: `{node.text}` {what}")

    def value(self, node: Node, point: Point) -> Fraction:
        self._steps += 1
        if self._steps > MAX_STEPS:
            raise TooCostly
        if node.op == "num":
            return Fraction(node.value)
        if node.op == "var":
            return point[node.name]
        if node.op == "finsum":
            raise TooCostly
        if node.op == "if":
            return self.value(node.args[1 if self.holds(node.args[0], point) else 2], point)
        if node.op in ("sum", "prod"):
            first, last = (floor(self.value(end, point)) for end in node.args[1:])
            points = ({**point, node.name: Fraction(k)} for k in range(first, last + 1))
            terms = (self.value(node.args[0], at) for at in points)
            return sum(terms, Fraction(0)) if node.op == "sum" else prod(terms, start=Fraction(1))
        args = [self.value(arg, point) for arg in node.args]
        if node.op in ("sub", "pred"):
            return self._difference(node, args[0], args[1] if node.op == "sub" else Fraction(1))
        if node.op in ("div", "inv"):
            return self._quotient(node, args[0] if node.op == "div" else Fraction(1), args[-1])
        if node.op == "mod":
            return (
                args[0] % (args[1] if node.form == "floor" else abs(args[1]))
                if args[1]
                else args[0]
            )
        if node.op == "coq_binomial":
            return self._coq_binomial(node, *args)
        if node.op == "pow" and node.type == INT and args[1] < 0 and not self.textbook:
            self._note("negative exponent", node, f"is {args[0]} ^ ({args[1]}), which is 0 in Z")
            return Fraction(0)
        return FUNCTIONS[node.op](*args)

    def _difference(self, node: Node, a: Fraction, b: Fraction) -> Fraction:
        if node.type != NAT or a >= b or self.textbook:
            return a - b
        self._note("truncated subtraction", node, f"is {a} - {b}, which is 0 in the naturals")
        return Fraction(0)

    def _quotient(self, node: Node, a: Fraction, b: Fraction) -> Fraction:
        if self.textbook:
            return a / b
        if not b:
            self._note("division by zero", node, f"is {a} / 0, which is 0")
            return b
        if node.type not in (NAT, INT) or not a % b:
            return a / b
        # For a negative divisor Lean keeps the remainder non-negative, and Coq rounds down.
        rounded = a // b if b > 0 or node.form == "floor" else -(a // -b)
        where = "naturals" if node.type == NAT else "integers"
        self._note("floor division", node, f"is {a} / {b}, which is {rounded} in the {where}")
        return Fraction(rounded)

    def _coq_binomial(self, node: Node, n: Fraction, p: Fraction) -> Fraction:
        if p <= n or self.textbook:
            return _binomial(n, p)
        value = _factorial(n) / _factorial(p)
        self._note("truncated subtraction in C", node, f"is C {n} {p}, which is {value} and not 0")
        return value

    def holds(self, node: Node, point: Point) -> bool:
        if node.op in COMPARISONS:
            a, b = (self.value(arg, point) for arg in node.args)
            return bool(getattr(operator, node.op)(a, b))
        if node.op in ("even", "odd"):
            return self.value(node.args[0], point) % 2 == (node.op == "odd")
        if node.op == "forall":
            return self._holds_for_all(node, point)
        truths = (self.holds(arg, point) for arg in node.args)
        if node.op in ("and", "or"):
            return all(truths) if node.op == "and" else any(truths)
        if node.op == "iff":
            return next(truths) == next(truths)
        return not next(truths) or (node.op == "implies" and next(truths))

    def _holds_for_all(self, node: Node, point: Point) -> bool:
        """Samples can refute a universal claim, but only a bound on its variable can confirm it."""
        bound = self._upper_bound(node, point) if node.form == NAT else None
        for k in range(SAMPLES_OF_FORALL if bound is None else bound + 1):
            if not self.holds(node.args[0], {**point, node.name: Fraction(k)}):
                return False
        if bound is None:
            raise TooCostly
        return True

    def _upper_bound(self, node: Node, point: Point) -> int | None:
        body = node.args[0]
        while body.op == "implies":
            for guard in body.args[0].args if body.args[0].op == "and" else body.args[:1]:
                if guard.op in ("lt", "le") and node.name not in guard.args[1].free_names():
                    small = guard.args[0].args[0] if guard.args[0].op == "cast" else guard.args[0]
                    if small.op == "var" and small.name == node.name:
                        return floor(self.value(guard.args[1], point))
            body = body.args[1]
        return None
