"""The functions of the language, the other names they go by, and how each becomes a node."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial, reduce

from certgen.expr.trees import (
    affine,
    collected,
    from_affine,
    is_whole,
    node,
    number,
    outside,
    variable,
)
from certgen.kernel.statement import Expr
from certgen.syntax.library import LIBRARY

USAGE = {
    "binomial": "binomial(x, m)",
    "factorial": "factorial(m)",
    "pochhammer": "pochhammer(x, m)",
    "harmonic": "harmonic(m)",
    "floor": "floor(a/c)",
    "ceiling": "ceiling(a/c)",
    "qpochhammer": "qpochhammer(a, q, m)",
    "qbinomial": "qbinomial(n, m, q)",
    "falling": "falling(x, m)",
    "catalan": "catalan(m)",
    "kroneckerdelta": "KroneckerDelta(a, b)",
    "rational": "Rational(a, b)",
    "min": "min(a, b)",
    "max": "max(a, b)",
    "even": "even(m)",
    "odd": "odd(m)",
    "if": "if(CONDITION, a, b)",
    "cases": "cases(CONDITION, a, ..., otherwise)",
    "piecewise": "Piecewise((a, CONDITION), ..., (otherwise, True))",
    "boole": "Boole[CONDITION]",
    "pow": "Pow(x, m)",
    "hyper": "hyper([-m, a, ...], [b, ...], z)",
    "hypergeometric2f1": "Hypergeometric2F1(-m, b, c, z)",
    "sum": "sum(F, k, lo, hi) or sum(F, k)",
    "product": "product(F, k, lo, hi)",
    "multinomial": "multinomial(a, b, ...)",
    "qhyper": "qhyper([q^-m, a, ...], [b, ...], q, z)",
    **{name: entry.usage for name, entry in LIBRARY.items()},
}
# Known mathematics that the method does not cover, but for the real functions that the kernel
# reads, and some cases of abs and mod.
OUTSIDE = frozenset({
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "arcsin", "arccos", "arctan",
    "asin", "acos", "atan", "exp", "log", "ln", "sqrt", "gamma", "beta", "zeta", "psi", "digamma",
    "polygamma", "polylog", "erf", "abs", "sign", "gcd", "lcm", "mod", "bernoulli", "euler",
    "bell", "stirling", "totient", "factorial2", "integral", "integrate", "limit",
}) - LIBRARY.keys()  # fmt: skip
CONSTANTS = {
    "oo": "infinity", "inf": "infinity", "Inf": "infinity", "infty": "infinity",
    "infinity": "infinity", "Infinity": "infinity", "pi": "pi", "Pi": "pi", "π": "pi",
}  # fmt: skip
NO_NUMBERS = ("zoo", "nan", "ComplexInfinity", "Indeterminate")
# SymPy's constructors, which only these spellings name: Maple's add and mul have a range.
COMPARISONS = {"Eq": "eq", "Ne": "ne", "Lt": "lt", "Le": "le", "Gt": "gt", "Ge": "ge"}
FOLDS = {"Add": "add", "Mul": "mul", "Plus": "add", "Times": "mul"}
_EXACT_ALIASES = {
    "C": "binomial", "H": "harmonic", "Γ": "gamma", "ζ": "zeta", "Σ": "sum",
    "Π": "product", "Power": "pow",
}  # fmt: skip
_ALIASES = {
    "binom": "binomial", "choose": "binomial", "comb": "binomial", "ncr": "binomial",
    "fact": "factorial", "rf": "pochhammer", "risingfactorial": "pochhammer",
    "poch": "pochhammer", "ff": "falling", "fallingfactorial": "falling",
    "factorialpower": "falling", "harmonicnumber": "harmonic", "catalannumber": "catalan",
    "ln": "log", "arctan": "atan",
    "ceil": "ceiling", "hypergeom": "hyper", "hypergeometricpfq": "hyper", "add": "sum",
    "summation": "sum", "prod": "product", "evenq": "even", "oddq": "odd", "qbinom": "qbinomial",
    "mul": "product", "qhypergeometricpfq": "qhyper",
    **{alias: name for name, entry in LIBRARY.items() for alias in entry.aliases},
}  # fmt: skip


def canonical(name: str) -> str:
    """The key of USAGE or OUTSIDE that `name` stands for, if any does."""
    folded = name.lower().replace("_", "")
    return _EXACT_ALIASES.get(name) or _ALIASES.get(folded, folded)


def is_function(name: str) -> bool:
    return canonical(name) in USAGE or canonical(name) in OUTSIDE


def suggestion(name: str, defined: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    if len(name) > 1 and canonical(name[1:]) in USAGE and name[1] != name[0]:
        return f"{name[0]}*{name[1:]}"
    known = {word: word for word in (*USAGE, *sorted(OUTSIDE))} | _ALIASES
    known |= {word.lower(): word for word in defined}
    matches = get_close_matches(name.lower(), known, n=1, cutoff=0.65)
    return known[matches[0]] if matches else None


def _exponentials(op: str, x: Expr) -> Expr:
    return node(op, outside("exp", x), outside("exp", node("neg", x)))


_SIN, _COS = partial(outside, "sin"), partial(outside, "cos")
_ODD, _EVEN = partial(_exponentials, "sub"), partial(_exponentials, "add")
_QUOTIENTS: dict[str, tuple[Callable[[Expr], Expr], Callable[[Expr], Expr]]] = {
    "tan": (_SIN, _COS), "cot": (_COS, _SIN), "tanh": (_ODD, _EVEN),
    "sec": (lambda _: number(1), _COS), "csc": (lambda _: number(1), _SIN),
    "sinh": (_ODD, lambda _: number(2)), "cosh": (_EVEN, lambda _: number(2)),
}  # fmt: skip


def applied(function: str, args: list[Expr]) -> Expr:
    """The node for a function of plain arguments. Abbreviations are written out."""
    if function == "mod" and len(args) == 2 and args[1].op == "num" and args[1].value:
        return node("sub", args[0], node("mul", args[1], node("floor", node("div", *args))))
    if function in _QUOTIENTS and len(args) == 1:
        return node("div", *(part(args[0]) for part in _QUOTIENTS[function]))
    if function in OUTSIDE:
        return outside(function, *args)
    if function in LIBRARY:
        from certgen.syntax.lets import built_in  # which reads its clauses with these functions

        return built_in(function).at(args)
    if function == "multinomial":
        top = node("factorial", collected(reduce(partial(node, "add"), args)))
        return node("div", top, reduce(partial(node, "mul"), [node("factorial", a) for a in args]))
    first, last = args[0], args[-1]
    if function == "ceiling":
        return _ceiling(first)
    if function == "falling":
        product = node("mul", node("binomial", first, last), node("factorial", last))
        return outside("falling", product)  # spelling_out.py sees to a negative length
    if function == "catalan":
        return catalan(first, number(0))
    if function == "kroneckerdelta":
        return node("if", node("eq", first, last), number(1), number(0))
    if function in ("min", "max"):
        return node("if", node("le" if function == "min" else "ge", first, last), first, last)
    if function == "hypergeometric2f1":
        return outside("hyper", node("list", *args[:2]), node("list", args[2]), last)
    return node("div" if function == "rational" else function, *args)


def catalan(m: Expr, if_negative: Expr) -> Expr:
    """spelling_out.py keeps the two cases only where they are needed."""
    central = node("binomial", node("mul", number(2), m), m)
    quotient = node("div", central, node("add", m, number(1)))
    return outside("catalan", node("if", node("ge", m, number(0)), quotient, if_negative))


def catalan_with_value(m: Expr, at_minus_one: Fraction) -> Expr:
    """SymPy and Mathematica each give it a value where the quotient is 0/0."""
    return catalan(m, node("if", node("eq", m, number(-1)), number(at_minus_one), number(0)))


def double_factorial(e: Expr) -> Expr:
    """(2m)!! and (2m-1)!! in the language's own terms; with no evident parity, outside it."""
    form = affine(e)
    if form is None or form[""].denominator != 1 or any(form[v] % 2 for v in form if v):
        return outside("factorial2", e)
    is_odd = form[""] % 2
    half = from_affine({v: (form[v] + (0 if v else is_odd)) / 2 for v in form})
    rest = node("pochhammer", node("div", number(1), number(2)), half)
    return node("mul", node("pow", number(2), half), rest if is_odd else node("factorial", half))


def generalised_harmonic(last: Expr, order: Expr, index: str) -> Expr:
    """At a fraction it has a value, as harmonic(last) has, where the sum alone would have none."""
    term = node("div", number(1), node("pow", variable(index), order))
    total = Expr("sum", (term, number(1), last), index)
    if is_whole(last):
        return total
    return node("add", node("mul", number(0), node("harmonic", last)), total)


def _ceiling(e: Expr) -> Expr:
    """That of a/c has a shorter form if a is an integer, which takes the whole entry to tell."""
    reflected = node("neg", node("floor", node("neg", e)))
    is_quotient = e.op == "div" and e.args[1].op == "num" and e.args[1].value > 0
    form = affine(e.args[0]) if is_quotient else None
    return outside("ceiling", reflected) if form and form.is_whole else reflected
