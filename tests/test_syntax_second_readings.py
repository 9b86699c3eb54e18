"""Input that could be taken for another statement: it is read as meant, or refused."""

import pytest
from sympy import Eq, Sum, binomial, ff, harmonic, oo, symbols

import certgen
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_statement

ROW = r"\sum_{k=0}^n \binom{n}{k}"


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("a = b for n >= 1; m >= 1", "a = b for n >= 1, m >= 1"),
        (r"a = b, \quad n\ge1 \quad m\ge1", "a = b for n >= 1, m >= 1"),
        (r"a = b \quad n \text{ odd} \qquad 0 \le m \le 2n", "a = b for odd(n), 0 <= m, m <= 2*n"),
        ("a = b for 0 <= 2m <= n", "a = b for 0 <= 2*m, 2*m <= n"),
        ("a = b for m = n = 0", "a = b for m = n, n = 0"),
        ("a = b, m + n = 4", "a = b for m + n = 4"),
        ("a = b, where m = 2(n + 1)", "a = b for m = 2*(n + 1)"),
        ("a = b for even n and all m", "a = b for even(n)"),
        ("a = b for all m and all n >= 1", "a = b for n >= 1"),
        ("a = b for all n, m > n", "a = b for m > n"),
        ("a = b for all integers 0 <= m <= n", "a = b for 0 <= m, m <= n"),
        ("a = b for every integer n > -1", "a = b for n > -1"),
        (r"a = x, \quad x \in \mathbb{R}, a \in \mathbb{Z}", "a = x for x in R"),
        ("$a = b$ holds for $n$ a positive integer", "a = b for n >= 1"),
        ("$ab = 1$, $mn > 0$", "a*b = 1 for m*n > 0"),
        ("ab = 1 for $n > 0$", "a*b = 1 for n > 0"),
        (r"a = \begin{cases} 1 & n < 1 \\ 0 & \text{else if } n = 2 \\ 5 & \text{else}\end{cases}",
         "a = if(n < 1, 1, if(n = 2, 0, 5))"),
        ("let a(n) = n\nx = a*(a + 1) + a^2", "x = a*(a + 1) + a^2"),
        (r"x = 2[n \text{ even}]", "x = 2*if(even(n), 1, 0)"),
        ("x = factorial (3) + n(2)*n", "x = factorial(3) + n*2*n"),
        ("x = 2^{n/2}*[y + 1/2]", "x = 2^(n/2)*(y + 1/2)"),
    ],
)  # fmt: skip
def test_read_as_meant(text, plain):
    assert str(parse_statement(text)) == plain


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a = b for n >= 1 m >= 1", "expected a comma"),
        ("sum_{k=1}^n-1 k = n(n-1)/2", "may lack braces"),
        (r"\sum_{k=0}^n+1 k = n(n+1)/2", "may lack braces"),
        ("abs(n) = n for n <= 0", "negative values"),
        ("abs(n) = n for n < 1", "negative values"),
        ("a = b for all m and for n >= 1", "may or may not be on m"),
        ("a = b for all m; n >= 1", "may or may not be on m"),
        ("a = b for all m and n is even", "may or may not be on m"),
        (r"a = b \quad \forall m, \quad n \ge 1", "may or may not be on m"),
        ("a = b for k = 1(1)n", "range with a step"),
        ("a = b for integer n and k >= 0", "may or may not be on n"),
        (rf"So {ROW} = 2^n", "may be a word"),
        ("a = b for n even and for n > 2", "second case"),
        ("binomial(n, k) = n for k = 1 and k = n", "two values"),
        ("let t(k) = C(n,k)\nlet S(n) = sum(t(k),k,0,n)\nS(n+1) = S(n)", "make n its argument"),
        (r"a = b, n \ge 1 \\ m \ge 1", "expected a comma"),
        ("a = 5 for n >= 1\n  = 1 for n = 0", "expected a comma"),
        (r"\begin{align} \binom{n}{1} &= n, \\ \binom{n}{2} &= n^2 \end{align}", "second identity"),
        ("n! = n*(n-1)!, 0! = 2 for n >= 1", "second identity"),
        ("binomial(n, m) = 1 for integers n >= 0, m <= n", "whether m may be negative"),
        (f"${ROW} = 7$ for $n>0$ or $m>0$", "`or` is not read"),
        (f"${ROW} = 0$, unless $n=0$", "`unless` is not read"),
        (f"Clearly ${ROW} = 2^n$", "Clearly"),
        (r"\sum_{k=0}^{2[n/2]} 1 = n+1", "a floor"),
        (r"\left\{\frac{n}{2}\right\} = \frac{n}{2}", "fractional part"),
        (rf"{ROW} = 2^{{n-1}} \qquad (2)", "equation number"),
        (rf"{ROW} = 2^n, n \ge 1 \qquad (1.2a)", "equation number"),
        ("sum(binomial(n,k), k) = 2^n   (3)", "equation number"),
        (rf"{ROW} = 2^n \color{{red}}{{+1}}", "braces do not show"),
        ("sum(1/k, k, 1, n) = H_n", "harmonic"),
        ("sum(a_k, k, 1, n) = n*a_k", "a_k is ambiguous"),
        (r"a = \begin{cases} 1 & \text{otherwise} \\ 0 & n = 2 \end{cases}", "further case"),
        (r"\frac{d}{dx} x^n = x^{n-1}", "derivatives"),
        ("let H(n) = n\nH_n^{(2)} = H_n^2", "may be an order"),
        (r"$x^{(n)} = x^n$", "rising factorial"),
        (r"\Gamma^2(n+1) = (n!)^2", "power of the function"),
        ("let f(n) = n+1\nf^2(n) = (n+1)^2", "power of the function"),
        ("let f(n) = n+1\nf(n)^{\\underline{2}} = (n+1)n", "ambiguous"),
        ("|2|-n|-1| = 2 - n for n >= 0", "pair up in two ways"),
        (r"2\frac{1}{2} = 1", "mixed number"),
        (r"{n \brack 1} = (n-1)!, \qquad n\ge1", "Stirling"),
        (r"\sum_{m\le k}\binom{n}{k} = 1", "index is ambiguous"),
        (r"\sum_{k=0}^n k^2 + 1 + k = 1", "the sum may end here"),
        (r"\left(\!\!\binom{n}{k}\!\!\right) = \binom{n+k-1}{k}", "multiset"),
        (r"\sum_{k=0(2)}^{2n} 1 = n+1", "a step"),
        (r"\sum_{k=0}^n \binom{n}{k} = \mathbf{1} (n=0)", "indicator"),
        (r"\sum_{k=0}^n (-1)^k = \chi(n \text{ even})", "indicator"),
        ("sum((-1)^k*C(n,k), k) = int(n==0)", "indicator"),
        ("sum(C(n,k), k) = 1(n=0)", "indicator"),
        ("sum(k*C(n,k), k, 0, n) = n.2^(n-1)", "may mean times"),
        ("n odd: (-1)^n = -1", "entry's name"),
        ("6 : 2 = 3", "may be a division"),
        (r"{}_2\mathbf{F}_1(-n,1;3;1) = \frac{2}{n+2}", "bold F"),
        ("for even n: (-1)^n = 1", "entry's name"),
    ],
)
def test_refused(text, words):
    with pytest.raises(ParseError, match=words):
        parse_statement(text)


def test_a_lower_end_is_not_captured_by_the_index_of_its_infinite_tail():
    n, k = symbols("n k", integer=True, nonnegative=True)
    text = "sum(sum(binomial(n,k), k, k, oo), k, 0, n) = (n+1)*2^n"
    for claim in (text, Eq(Sum(binomial(n, k), (k, k, oo), (k, 0, n)), (n + 1) * 2**n)):
        assert certgen.prove(claim).values == (3, 4)


def test_a_quadratic_series_does_not_end_at_a_negative_index():
    series = "hyper([-k/2, (1-k)/2], [2], 1/2)"
    assert certgen.prove(f"sum({series}, k, -2, -1) = 0").status == "unknown"
    assert certgen.prove(f"sum({series}, k, 0, 1) = 2").status == "proved"


def test_sympy_functions_keep_their_values_at_negative_integers():
    n, x = symbols("n", integer=True, nonnegative=True), symbols("x")
    assert certgen.prove(Eq(harmonic(-n - 1), 0, evaluate=False)).status == "undefined"
    assert certgen.prove(Eq(ff(x, n - 1) * (x - n + 1), ff(x, n))).status == "proved"
