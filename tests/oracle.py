"""A brute-force evaluator, written from the language's definition and sharing no code with certgen.

A sum over all integers is taken over a window, which must hold its support.
"""

from fractions import Fraction
from math import floor, prod

WINDOW = 30


class Undefined(Exception):
    pass


def whole(e, point):
    number = value(e, point)
    if number.denominator != 1:
        raise Undefined(f"{e} is not an integer")
    return int(number)


def divide(a, b):
    if b == 0:
        raise Undefined("division by zero")
    return Fraction(a) / b


def running_product(factor, length):
    if length >= 0:
        return prod((factor(j) for j in range(length)), start=Fraction(1))
    return divide(1, prod(factor(j) for j in range(length, 0)))


def rising(x, m):
    return running_product(lambda j: x + j, m)


def q_rising(a, q, m):
    return running_product(lambda j: 1 - a * q**j, m)


def holds(e, point):
    if e.op in ("even", "odd"):
        return whole(e.args[0], point) % 2 == (e.op == "odd")
    a, b = (value(side, point) for side in e.args)
    return {"eq": a == b, "ne": a != b, "lt": a < b, "le": a <= b, "gt": a > b, "ge": a >= b}[e.op]


def inverse(e, point):
    """1/e, where the factorial of a negative integer is a factor that makes it 0."""
    if e.op == "mul":
        return inverse(e.args[0], point) * inverse(e.args[1], point)
    if e.op == "neg":
        return -inverse(e.args[0], point)
    if e.op == "div":
        return divide(inverse(e.args[0], point), divide(1, value(e.args[1], point)))
    if e.op == "if":
        return inverse(e.args[1 if holds(e.args[0], point) else 2], point)
    if e.op == "pow" and whole(e.args[1], point) > 0:
        return inverse(e.args[0], point) ** whole(e.args[1], point)
    like_factorial = e.op == "factorial" or (e.op == "qpochhammer" and e.args[0] == e.args[1])
    if like_factorial and whole(e.args[-1], point) < 0:
        return Fraction(0)
    return divide(1, value(e, point))


def hypergeometric_series(e, point):
    upper, lower = ([value(entry, point) for entry in row.args] for row in e.args[:2])
    z = value(e.args[2], point)
    return sum(
        divide(prod(rising(a, k) for a in upper) * z**k, prod(rising(b, k) for b in [1, *lower]))
        for k in range(1 - whole(e.args[0].args[0], point))
    )


def value(e, point):
    op, args = e.op, e.args
    if op == "num":
        return Fraction(e.value)
    if op == "var":
        return Fraction(point[e.name])
    if op == "if":
        return value(args[1 if holds(args[0], point) else 2], point)
    if op == "div":
        return value(args[0], point) * inverse(args[1], point)
    if op == "pow":
        m = whole(args[1], point)
        return value(args[0], point) ** m if m >= 0 else inverse(args[0], point) ** -m
    if op == "hyper":
        return Fraction(hypergeometric_series(e, point))
    if op in ("sum", "sumall"):
        lo, hi = (whole(end, point) for end in args[1:]) if op == "sum" else (-WINDOW, WINDOW)
        return Fraction(sum(value(args[0], {**point, e.name: k}) for k in range(lo, hi + 1)))
    x, *rest = (value(arg, point) for arg in args)
    if op in ("neg", "floor"):
        return -x if op == "neg" else Fraction(floor(x))
    if op in ("add", "sub", "mul"):
        return x + rest[0] if op == "add" else x - rest[0] if op == "sub" else x * rest[0]
    m = whole(args[1 if op == "qbinomial" else -1], point)
    if op == "factorial" and m < 0:
        raise Undefined("factorial of a negative integer")
    if op in ("binomial", "qbinomial") and m < 0:
        return Fraction(0)
    if op == "qbinomial":
        q = rest[1]
        return divide(q_rising(q ** (whole(args[0], point) - m + 1), q, m), q_rising(q, q, m))
    return {
        "factorial": lambda: rising(1, m),
        "harmonic": lambda: sum((Fraction(1, j) for j in range(1, m + 1)), Fraction(0)),
        "binomial": lambda: rising(x - m + 1, m) / rising(1, m),
        "pochhammer": lambda: rising(x, m),
        "qpochhammer": lambda: q_rising(x, rest[0], m),
    }[op]()


def outcome(statement, point):
    """What the statement does at a point: "excluded", "undefined", "true" or "false"."""
    try:
        if not all(holds(condition, point) for condition in statement.conditions):
            return "excluded"
        same = value(statement.left, point) == value(statement.right, point)
    except Undefined:
        return "undefined"
    return "true" if same else "false"
