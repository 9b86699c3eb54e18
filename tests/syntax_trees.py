"""Seeded random expressions over every form of the language."""

from fractions import Fraction

import oracle

from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import ARGUMENTS, DECLARATIONS, RELATIONS, Expr

POINTS = [
    {"n": n, "m": m, "k": 2, "j": 1, "x": Fraction(7, 3), "q": Fraction(2, 5)}
    for n, m in ((0, 2), (3, 1), (2, 4))
]
CONDITIONS = (*RELATIONS, "even", "odd")
FORMS = [op for op in ARGUMENTS if op not in ("num", "var", "sumall", *CONDITIONS, *DECLARATIONS)]
FORMS += ["add", "sub", "mul", "mul", "div", "div", "neg", "pow"] * 2


def index(rng):
    first, second = (
        rng.choice([variable(rng.choice("nmk")), number(rng.randrange(4))]) for _ in "ab"
    )
    return rng.choice([first, first, node("sub", first, second), node("add", first, second)])


def condition(rng):
    op = rng.choice(CONDITIONS)
    return node(op, *(index(rng) for _ in ARGUMENTS[op]))


def expression(rng, depth):
    if depth == 0:
        return rng.choice([variable(rng.choice("nmkx")), number(rng.randrange(13))])
    op = rng.choice(FORMS)

    def inner():
        return expression(rng, rng.randrange(depth))

    if op == "if":
        return node(op, condition(rng), inner(), inner())
    if op == "hyper":
        upper = node("list", node("neg", variable("n")), node("add", inner(), variable("x")))
        return node(op, upper, node("list", *(inner() for _ in range(rng.randrange(3)))), inner())
    if op == "floor":
        return node(op, node("div", index(rng), number(2)))
    args = [index(rng) if kind == "i" else inner() for kind in ARGUMENTS[op]]
    if op in ("qpochhammer", "qbinomial"):
        args[1 if op == "qpochhammer" else 2] = variable("q")
    return Expr(op, tuple(args), rng.choice("kj") if op == "sum" else "")


def values(e):
    """The value at each of POINTS, or None where there is none."""
    found = []
    for point in POINTS:
        try:
            found.append(oracle.value(e, point))
        except oracle.Undefined:
            found.append(None)
    return found
