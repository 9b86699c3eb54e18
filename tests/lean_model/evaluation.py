"""Exact values of terms and propositions, with rational numbers standing for the reals."""

from fractions import Fraction
from math import comb, factorial, prod

from lean_model.terms import INT, NAT, REAL, local, open_with, spine

REACH = 12  # quantifiers and unbounded sums over the integers look this far from 0


class NotEvaluable(Exception):
    pass


def _inverse(x):
    return 1 / Fraction(x) if x else Fraction(0)


def _divide(sort, a, b):
    return a * _inverse(b) if sort is REAL else a // b if b else 0


OPERATIONS = {
    "+": lambda _, a, b: a + b,
    "-": lambda sort, a, b: max(a - b, 0) if sort is NAT else a - b,
    "*": lambda _, a, b: a * b,
    "/": _divide,
    "%": lambda _, a, b: a % b if b else a,
    "neg": lambda _, a: -a,
    "inv": lambda _, a: _inverse(a),
    "npow": lambda _, a, n: a**n,
    "zpow": lambda _, a, e: a**e if e >= 0 else _inverse(a) ** -e,
    "=": lambda _, a, b: a == b,
    "≠": lambda _, a, b: a != b,
    "<": lambda _, a, b: a < b,
    "≤": lambda _, a, b: a <= b,
    "∪": lambda _, a, b: {*a, *b},
}
CONNECTIVES = {
    "¬": lambda a: not a,
    "∧": lambda a, b: a and b,
    "∨": lambda a, b: a or b,
    "↔": lambda a, b: a == b,
    "∈": lambda a, s: a in s,
    "•": lambda n, x: n * x,
    "∑": lambda s, f: sum(map(f, s)),
    "∏": lambda s, f: prod(map(f, s)),
    "∑ᶠ": lambda f: sum(map(f, range(-REACH, REACH + 1))),
}
# By Mathlib's definitions. Type arguments are left out.
FUNCTIONS = {
    "False": lambda: False,
    "Nat.factorial": factorial,
    "Nat.choose": comb,
    "Int.toNat": lambda m: max(m, 0),
    "Finset.range": lambda n: set(range(n)),
    "Finset.Icc": lambda a, b: set(range(a, b + 1)),
    "Finset.Ico": lambda a, b: set(range(a, b)),
    "Ring.choose": lambda x, m: Fraction(prod(x - j for j in range(m)), factorial(m)),
    "ascPochhammer": lambda m: lambda x: prod(x + j for j in range(m)),
    "Polynomial.eval": lambda x, p: p(x) if callable(p) else p,
}


class Evaluator:
    def __init__(self, definitions):
        self.definitions = definitions

    def value(self, term, values, bound=()):
        """`values` has the free variables, and `bound` those of the binders, innermost last."""
        op, args = term.op, term.args

        def parts(terms):
            return [self.value(part, values, bound) for part in terms]

        if op in ("num", "bound", "local"):
            return (
                term.data if op == "num" else values[term] if op == "local" else bound[~term.data]
            )
        if op in OPERATIONS and spine(args[0])[0].data == "Polynomial":
            raise NotEvaluable(term)
        if op in OPERATIONS:
            return OPERATIONS[op](args[0], *parts(args[1:]))
        if op in CONNECTIVES:
            return CONNECTIVES[op](*parts(args))
        if op in ("cast", "if"):
            chosen = 1 if op == "if" and parts(args[:1])[0] else 2
            return self.value(args[chosen], values, bound)
        if op == "fun":
            return lambda x: self.value(args[1], values, (*bound, x))
        if op == "∀" and args[0] in (NAT, INT):
            points = range(0 if args[0] is NAT else -REACH, REACH + 1)
            return all(self.value(args[1], values, (*bound, j)) for j in points)
        if op == "∀":
            return not parts(args[:1])[0] or self.value(args[1], values, (*bound, None))
        head, arguments = spine(term)
        arguments = parts([arg for arg in arguments if arg not in (NAT, INT, REAL)])
        if head.op == "const" and head.data in FUNCTIONS:
            return FUNCTIONS[head.data](*arguments)
        if head is term and head.data not in self.definitions:
            raise NotEvaluable(term)
        result = self.value(
            self.definitions.get(head.data, head) if head.op == "const" else head, values, bound
        )
        for argument in arguments:
            result = result(argument)
        return result


def opened(statement):
    """The variables and premises of a statement, as locals, and its conclusion."""
    variables = []
    while statement.op == "∀":
        variables.append(local(f"x{len(variables)}", statement.args[0]))
        statement = open_with(statement, variables[-1])
    return variables, statement
