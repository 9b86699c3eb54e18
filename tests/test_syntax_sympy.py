"""SymPy in and out, with SymPy's own evaluation as the reference."""

import random
from fractions import Fraction

import pytest
import sympy
from oracle import holds, value
from sympy import Eq, Rational, Sum, Symbol, binomial, factorial, oo
from syntax_trees import POINTS, expression, values

from certgen.expr.trees import walk
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_expression, parse_statement
from certgen.syntax.sympy import from_sympy, symbols_of, to_sympy

n, m = sympy.symbols("n m", integer=True, nonnegative=True)
j, k = sympy.symbols("j k", integer=True)
x = Symbol("x")


def worked_out(e, point):
    """SymPy's value, from the outermost sum in and term by term."""
    if isinstance(e, Sum | sympy.Product):
        index, lo, hi = e.limits[-1]
        body = e.func(e.function, *e.limits[:-1]) if e.limits[1:] else e.function
        lo, hi = int(worked_out(lo, point)), int(worked_out(hi, point))
        stretch = range(lo, hi + 1) if hi >= lo - 1 else range(hi + 1, lo)
        terms = [worked_out(body, point | {index.name: i}) for i in stretch]
        sign = 1 if hi >= lo - 1 else -1
        return sign * sympy.Add(*terms) if isinstance(e, Sum) else sympy.Mul(*terms) ** sign
    if isinstance(e, sympy.Piecewise):
        return next(worked_out(v, point) for v, test in e.args if worked_out(test, point))
    if e.is_Symbol:
        return sympy.sympify(point[e.name])
    return e.func(*(worked_out(arg, point) for arg in e.args)) if e.args else e


@pytest.mark.parametrize(
    "e",
    [
        Sum((-1) ** k * binomial(n, k) / (k + 1), (k, 0, n)),
        Sum(k**2, (k, 3, n)),
        Sum(k, (k, 5, 1)),
        Sum(x**k, (k, m, n)),
        Sum(j + k, (j, 2, k), (k, 0, n)),
        Sum(j, (j, k, n), (k, m, 1)),
        Sum(k, (k, 2, sympy.floor(n / 2))),
        sympy.rf(x, n) / sympy.ff(x, m) - 3 * x / (2 * factorial(n) ** 2) - Rational(1, 2),
        sympy.harmonic(n, 2) + sympy.catalan(m) * sympy.gamma(n + 1) + sympy.factorial2(2 * n + 1),
        sympy.Piecewise((1, Eq(sympy.Mod(n, 2), 1)), (x, (n > 1) & (m < 2) | Eq(m, 3)), (5, True)),
        sympy.Max(n, m, 2) * sympy.KroneckerDelta(n, m) + sympy.ceiling(n / 3) * 2 ** (-n),
    ],
)
def test_an_expression_keeps_the_value_that_sympy_gives_it(e):
    ours = from_sympy(e)
    for a in range(5):
        for b in range(4):
            expected = e.subs({n: a, m: b}).doit().subs(x, Rational(7, 3))
            assert value(ours, {"n": a, "m": b, "x": Fraction(7, 3)}) == expected


def test_a_sum_that_cannot_be_reversed_stays_plain():
    e = Eq(Sum(binomial(n, k) * binomial(k, j), (j, 1, k), (k, 0, n)), 3**n - 2**n)
    assert "if" not in str(from_sympy(e))
    assert str(from_sympy(Sum(binomial(n, k), (k, -oo, oo)))) == "sum(binomial(n, k), k)"


@pytest.mark.parametrize(
    ("assumptions", "admitted"),
    [({}, [0, 1, 2, 3]), ({"positive": True}, [1, 2, 3]), ({"even": True}, [0, 2]),
     ({"odd": True}, [1, 3]), ({"integer": True, "nonzero": True}, [1, 2, 3])],
)  # fmt: skip
def test_assumptions_become_conditions(assumptions, admitted):
    statement = from_sympy(Eq(2 ** Symbol("t", **assumptions), x))
    assert [
        t for t in range(4) if all(holds(c, {"t": t}) for c in statement.conditions)
    ] == admitted


def test_a_natural_symbol_is_natural_wherever_it_stands():
    assert from_sympy(Eq(binomial(m, n), x)).variables() == (("m", "n"), ("x",))


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (Eq(x, x), "evaluate=False"),
        (Eq(x / 2.0, 1), "floating-point"),
        (Eq(n, Symbol("n") + 1), "two different symbols"),
        (Eq(sympy.Function("f")(n), 1), "unknown function f"),
        (Eq(Sum(1, (k, 0, Symbol("t", integer=False))), x), "rule that out"),
        (Eq(Symbol("a b"), 1), "cannot be the name"),
        (Eq(x ** (10**12), 1), "the limit of"),
        (Eq(sympy.besselj(n, x), 1), "outside the language"),
        ("n = n", "expected a SymPy object"),
    ],
)
def test_refusals(item, words):
    with pytest.raises(ParseError, match=words):
        from_sympy(item)


def test_an_index_is_not_confused_with_a_symbol_of_the_same_name():
    dummy = sympy.Dummy("n", integer=True)
    assert value(from_sympy(Sum(dummy * n, (dummy, 0, 3))), {"n": 10}) == 60


def test_sympy_gives_our_trees_their_value():
    rng, compared = random.Random(6), 0
    for _ in range(150):
        e = expression(rng, 3)
        if any(part.op == "hyper" for part in walk(e)) or None in values(e):
            continue
        for point, expected in zip(POINTS, values(e), strict=True):
            assert worked_out(to_sympy(e), point) == expected, e
            compared += 1
    assert compared > 200


def test_a_reversed_sum_is_empty_in_sympy_too():
    e = to_sympy(parse_expression("sum(1, k, 3, n)"), [n])
    assert [e.subs(n, a).doit() for a in range(5)] == [0, 0, 0, 1, 2]


def test_a_statement_comes_back_in_the_symbols_it_came_in():
    equation = Eq(Sum(binomial(n, k) * x**k, (k, 0, n)), sympy.hyper([-n], [], -x))
    assert to_sympy(from_sympy(equation), symbols_of(equation)) == equation


def test_conditions_go_out_and_come_back():
    statement = parse_statement("2^n = 2^m for n >= 1, m <= n")
    assert set(from_sympy(to_sympy(statement)).conditions) == set(statement.conditions)
