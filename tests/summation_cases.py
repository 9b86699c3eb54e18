"""Random summands, and exact evaluation that shares no code with the search."""

from fractions import Fraction

from oracle import Undefined, value

from certgen.syntax.reader import parse_expression

PARAMETERS = {"a": Fraction(3, 7), "b": Fraction(-5, 11), "x": Fraction(2, 13), "q": Fraction(2, 3)}


def at(expr, **integers):
    return value(parse_expression(expr) if isinstance(expr, str) else expr, PARAMETERS | integers)


def assert_holds(difference, points, least=3):
    """`difference` is zero at every point where it has a value, and there are enough of those."""
    checked = 0
    for point in points:
        try:
            found = difference(**point)
        except Undefined:
            continue
        assert found == 0, point
        checked += 1
    assert checked >= least


def grid(ns=(9, 12, 13), ks=(1, 2, 3, 4)):
    return [{"n": n, "k": k} for n in ns for k in ks]


def ordinary_summand(rng):
    c, d = rng.randint(0, 3), rng.randint(1, 4)
    factors = [
        f"binomial(n+{c},k)", f"binomial(n+k,k+{c})", "binomial(2*k,k)", "binomial(2*n,n+k)",
        f"pochhammer(a+{c},k)", "1/pochhammer(b,k)", f"1/factorial(k+{c})", "x^k", f"(-{d})^k",
        f"(k^2+{c}*n+{d})", f"1/(k+{d})", f"1/(2*k+{d})", f"1/(n+k+{d})", "binomial(x,n-k)",
    ]  # fmt: skip
    return "*".join(["binomial(n,k)", *rng.sample(factors, rng.randint(0, 2))])


def q_summand(rng):
    c, d = rng.randint(0, 2), rng.randint(1, 3)
    factors = [
        f"qbinomial(n+{c},k,q)", "qpochhammer(a,q,k)", "1/qpochhammer(b,q,k)", "q^(k*(k-1)/2)",
        "q^(k^2)", f"q^(-{d}*k)", "x^k", "(-1)^k", f"(1+a*q^({d}*k))", f"1/(1-q^(k+{d}))",
        "qpochhammer(q,q^2,k)", "q^(n*k)", f"(k+{c})",
    ]  # fmt: skip
    return "*".join(["qbinomial(n,k,q)", *rng.sample(factors, rng.randint(0, 2))])
