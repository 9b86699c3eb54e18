"""abs, mod, gamma, products, constants and restricted sums, against Python's own arithmetic."""

import random
from fractions import Fraction
from itertools import product
from math import comb, factorial, prod

import pytest
from oracle import Undefined, value
from sympy import Eq, Implies, Sum, floor, symbols

import certgen
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_expression, parse_statement

X, Q = Fraction(7, 3), Fraction(2, 5)
GRID = list(product(range(6), range(4)))


def left_side(text):
    return parse_statement(f"{text} = 0 for n >= 0, m >= 0").left


def value_or_none(e, n, m):
    try:
        return value(e, {"n": n, "m": m, "x": X, "q": Q})
    except Undefined:
        return None


def upto(n):
    return range(n + 1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("abs(n - 2m)", lambda n, m: abs(n - 2 * m)),
        ("||n - 3| - |m - 1|| + 2|m - n|^3",
         lambda n, m: abs(abs(n - 3) - abs(m - 1)) + 2 * abs(m - n) ** 3),
        (r"\sum_{k=-n}^m \left|k\right|\cdot\lvert k-\frac12\rvert^2",
         lambda n, m: sum(abs(k) * (k - Fraction(1, 2)) ** 2 for k in range(-n, m + 1))),
        (r"\left|2\left|n-m\right|-3\right|", lambda n, m: abs(2 * abs(n - m) - 3)),
        (r"\lvert 2\lvert n-m\rvert-3\rvert", lambda n, m: abs(2 * abs(n - m) - 3)),
        (r"\bigl|n-1\bigr|m\bigl|-2\bigr|", lambda n, m: abs(n - 1) * m * 2),
        ("|n - 2|m - 1||", lambda n, m: abs(n - 2 * abs(m - 1))),
        ("|n - 2||m - 1| - |-m|", lambda n, m: abs(n - 2) * abs(m - 1) - m),
        (r"[|n-3| \le |m|]", lambda n, m: abs(n - 3) <= m),
        (r"\sum_{i+j=n}\sum_{i+k=m} j", lambda n, m: (m + 1) * sum(upto(n))),
        (r"\sum_{i+j=n}\sum_{n=0}^{1} j", lambda n, m: 2 * sum(upto(n))),
        (r"\sum_{\substack{i+j=n \\ 0\le k\le j}} 1", lambda n, m: comb(n + 2, 2)),
        (r"\sum_{m/2 < k \le n} k", lambda n, m: sum(k for k in upto(n) if m < 2 * k)),
        (r"\sum_{m/2 \le k < n/2} 1", lambda n, m: sum(m <= 2 * k < n for k in upto(n))),
        (r"\sum_{-n \le i, j \le n} 1", lambda n, m: (2 * n + 1) ** 2),
        (r"\sum_{\gamma=0}^n \gamma(\gamma+1)", lambda n, m: sum(k * k + k for k in upto(n))),
        ("prod(2, j, 1, floor((n - 1)/1024))", lambda n, m: 1),
        ("prod(2, j, 1, floor(n/3 - 1/2000))", lambda n, m: 2 if n > 3 else 1),
        ("prod(j, j, 1, n/2)", lambda n, m: None if n % 2 else factorial(n // 2)),
        ("prod(j, j, 1/2, 3/2)", lambda n, m: None),
        ("mod(m - n, 3)", lambda n, m: (m - n) % 3),
        ("-2*n mod 5 + ((n + m) mod 2)", lambda n, m: -2 * n % 5 + (n + m) % 2),
        (r"[n \bmod 3 = 1]", lambda n, m: n % 3 == 1),
        ("gamma(n - m)", lambda n, m: factorial(n - m - 1) if n > m else None),
        (r"1/\Gamma(n-m)", lambda n, m: Fraction(1, factorial(n - m - 1)) if n > m else 0),
        (r"\sum_{i+j=n} i^2 j(j+m)",
         lambda n, m: sum(i * i * (n - i) * (n - i + m) for i in upto(n))),
        (r"\sum_{\substack{i+j+k=n \\ i,k \ge 1}} 2^j k",
         lambda n, m: sum(2**j * (n - i - j) for i in upto(n)[1:] for j in upto(n - i))),
        (r"\sum_{k<m} \binom{n}{k+1}", lambda n, m: sum(comb(n, k) for k in upto(m))),
        (r"\sum_{k \text{ odd}} \binom{n}{k}k",
         lambda n, m: sum(comb(n, k) * k for k in upto(n)[1::2])),
        (r"\sum_{\substack{k=m \\ k \text{ even}}}^n k",
         lambda n, m: sum(range(m + m % 2, n + 1, 2))),
        (r"\sum_{0\le k\le n \atop k \ne m} k", lambda n, m: sum(k for k in upto(n) if k != m)),
        (r"\sum_{k=0,\ \text{odd } k}^n k", lambda n, m: sum(upto(n)[1::2])),
        (r"\sum_{\substack{0\le i\le n \\ 0\le j\le i}} ij",
         lambda n, m: sum(i * j for i in upto(n) for j in upto(i))),
    ],
)  # fmt: skip
def test_values(text, expected):
    e = left_side(text)
    assert [value_or_none(e, *point) for point in GRID] == [expected(*point) for point in GRID]


FACTORS = [
    "j", "x", "2*j - 1", "x - j", "n - 3*j", "j/2 + m", "1 + j*x", "1 + 1/j", "1 - 1/j**2", "1/n",
    "j*j - 4", "j + 1/m", "-j", "(j - 2)**2", "(j + 1)**-1", "q**j", "(-1)**(j + m)", "2**(-j)",
    "1 + x*q**j", "1 - q**(n - j + 1)", "q**(2*j + 1) - 1", "x - q**j", "q**n - q**j/2", "m",
    "x/(j - 1) - 2",
]  # fmt: skip
ENDS = [("1", "n"), ("0", "n - 1"), ("m", "n"), ("3", "n"), ("-m", "2"), ("n", "m - 2")]


def test_a_product_has_the_value_of_its_factors_multiplied_and_none_where_one_has_none():
    rng = random.Random(1)
    pairs = [f"({rng.choice(FACTORS)}){rng.choice('*/')}({rng.choice(FACTORS)})" for _ in range(60)]
    for factor, (lo, hi) in [*product(FACTORS, ENDS), *((f, rng.choice(ENDS)) for f in pairs)]:
        e, code = left_side(f"prod({factor}, j, {lo}, {hi})"), compile(factor, "", "eval")
        for n, m in GRID:
            at = {"n": Fraction(n), "m": Fraction(m), "x": X, "q": Q}
            steps = range(int(eval(lo, at)), int(eval(hi, at)) + 1)
            try:
                expected = prod(Fraction(eval(code, at | {"j": Fraction(j)})) for j in steps)
            except ZeroDivisionError:
                expected = None
            assert value_or_none(e, n, m) == expected, (factor, lo, hi, n, m)


@pytest.mark.parametrize(
    "text",
    [
        "sum(abs(n-k)*binomial(2n,k), k, 0, 2n) = n*binomial(2n,n)",
        "sum((-1)^k, k, 0, n) = 1 - mod(n,2)",
        "sum((-1)^(k+1), k, 1, n) = n mod 2",
        "sum(k mod 3, k, 1, n) = n for n mod 3 = 0",
        "sum(gamma(k+1)*k, k, 0, n) = gamma(n+2) - 1",
        r"\sum_{k=0}^n {n \brack k} q^{k(k-1)/2} z^k = \prod_{j=0}^{n-1}(1+zq^j)",
        r"\sum_{i+j=n} \binom{2i}{i}\binom{2j}{j} = 4^n",
        r"\sum_{k\le n} \binom{r+k}{k} = \binom{r+n+1}{n}",
        r"\sum_{\substack{k\ge0 \\ k \text{ odd}}} \binom nk = 2^{n-1}, n \ge 1",
        "abs(x)^2 = x^2",
        "gamma(x + 1) = x*gamma(x)",
        "abs(n + 2^9) = 512 + n for n >= 0",
        "sum(k, k, 1, 2^9) = 2^8*(2^9 + 1)",
        "sum(1, k, 2^0, 4! + binomial(12, 10) + 2^(2^4)) = 24 + 66 + 65536",
    ],
)
def test_proved(text):
    assert certgen.prove(text).status == "proved"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sum(1, k, 1, |x|) = |x|", "x stands where"),
        ("sum(abs(k - x), k, 0, 0) = |x|", "is on a parameter"),
        ("sum(gamma, k, 0, n) = gamma(n+1)", "rename the variable"),
        ("sum(gamma*gamma(gamma+1), gamma, 1, n) = (n+1)! - 1", "rename the variable"),
        ("mod(n*m, m + 1) = mod(-n, m + 1)", "modulus"),
        ("qhyper([q^(1-n)], [], q, z) = 1", "known to end it"),
        ("prod(j, j, 1, oo) = 1", "infinity"),
    ],
)
def test_what_cannot_be_written_out_is_unknown_with_its_cause(text, cause):
    result = certgen.prove(text)
    assert result.status == "unknown" and cause in result.reason


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 - n mod 2 = 0", "(a + b) mod c"),
        ("n mod 2*m = 0", "reach of mod"),
        ("n = 1 for n = 1 mod 3", "congruence"),
        ("3^n = 2^n + 1 (mod 2)", "congruence"),
        (r"n = 1, n \equiv 1 \pmod 3", "congruence"),
        (r"\sum_{k=0}^n k \bmod 2 = 1", "put the sum or the summand in brackets"),
        (r"n^2 = n \mod 2", "congruence"),
        ("|2|n|-1| = 2n for n >= 0", "pair up in two ways"),
        ("|n|" + "n|" * 20_000 + " = 2^n", "pair up in two ways"),
        (r"\sum_{k=0}^n \gamma(k+1) = 1", "unknown function gamma"),
        (r"\sum_{0\le k, k\le n} 1 = (n+1)^2", "stands twice"),
        (r"\sum_{i\le n, j\le m} 1 = 1", "one range or two"),
        (r"\sum_{0\le k\le n-k} 1 = n-k+1", "its own bound"),
        (r"\sum_{k\ge n-k} \binom nk = 1", "its own bound"),
        ("n = 1 for 2 | n", "divisibility"),
        (r"\sum_{d \mid n} d = 1", "divisors"),
        (r"\sum_{i+2j=n} 1 = 1", "expected a range"),
        (r"\sum_{\substack{i+j=n \\ i \ge -1}} 1 = 1", "natural numbers"),
        (r"\sum_{\substack{0 \le i \le n \\ j \text{ odd}}} 1 = 1", "none of its indices"),
        (r"\sum_{\substack{0 \le i \le n \\ i \le j}} 1 = 1", "a further line"),
        ("abs(" * 40 + "n" + " - 1)" * 40 + " = 2^n", "limit"),
        ("mod(" * 40 + "n" + ", 3)" * 40 + " = 2^n", "limit"),
        ("gamma(10^9) = 1", "limit"),
        ("prod(j, j, 1, 10^9) = 1", "limit"),
        ("x^(2^20) = 1", "limit"),
    ],
    ids=lambda text: text[:40],
)
def test_refusals(text, words):
    with pytest.raises(ParseError) as caught:
        parse_statement(text)
    assert words in caught.value.message


def test_a_product_keeps_what_its_factors_and_ends_demand():
    assert certgen.prove("prod(x^j, j, -1, 2) = x^2").hypotheses == ("x != 0",)
    assert certgen.prove("prod(x^j, j, 0, 2) = x^3").hypotheses == ()
    assert certgen.prove("prod(x^j, j, -1, 2) = x^2 for x = 0").status == "undefined"
    result = certgen.prove("prod(1/j, j, m, m + 1) = 1/(m*(m + 1))")
    assert (result.status, result.witness) == ("undefined", {"m": 0})


def test_sympy_sum_reversed_by_a_floor_of_large_modulus():
    n, k = symbols("n k", integer=True, nonnegative=True)
    total = Sum(1, (k, 1, floor((n - 1) / 2000)))
    result = certgen.prove(Implies(n <= 5, Eq(total, 0, evaluate=False)))
    assert (result.status, result.witness) == ("refuted", {"n": 0})
    assert total.subs(n, 0).doit() == -1


def test_a_constant_is_folded_only_where_it_must_be_and_can_be_read_back():
    assert str(parse_expression("2^9*sum(k, k, 2^8, 2^9)")) == "2^9*sum(k, k, 2^8, 512)"
    assert str(parse_expression("sum(k, k, 1, 10^5000)")) == "sum(k, k, 1, 10^5000)"
