"""Notation from papers and other programs: each kind is read as meant, or refused by name."""

import subprocess
import sys

import pytest

import certgen
from certgen.syntax.reader import ParseError, parse_entries, parse_statement

ROW = "sum(binomial(n,k), k, 0, n) = 2^n"
TEX_ROW = r"\sum_{k=0}^n \binom{n}{k} = 2^n"
TRIANGLE = "sum(sum(j, j, 1, i), i, 1, n) = 0"
READ = {
    # Braces
    r"{\displaystyle \sum _{k=0}^{n}{\binom {n}{k}}={2}^{n}}": ROW,
    r"{\sum_{k=0}^n} {n \choose k} = 2^n": ROW,
    r"{H}_{n} {\left(n+1\right)} = {n!}^2 + {\Gamma(n)}^2": "H(n)*(n+1) = n!^2 + gamma(n)^2",
    r"{{}_{2}F_{1}}\left({-n,b\atop c};1\right) = 1": "hyper([-n,b],[c],1) = 1",
    r"\genfrac{[}{]}{0pt}{}{n}{k}_{q^2} = \genfrac[]{0pt}{}nk":
        "qbinomial(n,k,q^2) = qbinomial(n,k,q)",
    r"\genfrac{(}{)}{0.0pt}{}{n}{k} = x/{2n}": "binomial(n,k) = x/(2*n)",
    r"\sum_{k=1}^n {2k-1} = n^2": "sum(2*k-1, k, 1, n) = n^2",
    # Harmonic numbers beside a bracket
    r"H_n(n+1) = \sum_k H_k(-x)^k (a)_k": "H(n)*(n+1) = sum(H(k)*(-x)^k*pochhammer(a,k), k)",
    r"H_n \cdot (x) = H(n, 2)": "harmonic(n)*x = harmonic(n, 2)",
    # Sum and product signs
    r"\Sigma_{k=0}^{n} \binom nk = 2^n": ROW,
    r"\Sigma^n_{k=0} \binom nk = 2^n": ROW,
    r"\Pi_{k=1}^n k = \prod_{k=1}^n k": "product(k,k,1,n) = ∏(k,k,1,n)",
    r"\Sigma_1 + \Sigma = 0": "Sigma_1 + Sigma = 0",
    r"\prod_{k=1}^n k \cdot \prod_{k=1}^n x = 1": "product(k,k,1,n)*product(x,k,1,n) = 1",
    r"\prod_{k=1}^n k \Big/ \prod_{k=1}^m (k+1) = 1": "product(k,k,1,n)/product(k+1,k,1,m) = 1",
    r"\prod_{k=1}^n k \times (\prod_{k=1}^n x) = 1": "product(k,k,1,n)*product(x,k,1,n) = 1",
    r"\prod_{k=1}^n k \sum_{k=1}^n k = 1": "product(k,k,1,n)*sum(k,k,1,n) = 1",
    r"\prod_{k=1}^n k \sum_{k=1}^k k = 1": "product(k*sum(k,k,1,k),k,1,n) = 1",
    r"\sum_{\substack{1 \le j \le i\\1 \le i \le n}} j = 0": TRIANGLE,
    r"\sum_{\substack{1 \le i \le n\\1 \le j \le i}} j = 0": TRIANGLE,
    r"\sum_{\substack{0\le i\le j\\0\le j\le k\\0\le k\le n}} i = 0":
        "sum(sum(sum(i,i,0,j),j,0,k),k,0,n) = 0",
    r"\sum_{0\le k\le\lfloor n/2\rfloor/2} k = 0": "sum(k, k, 0, floor(floor(n/2)/2)) = 0",
    # Lines
    r"\sum_{k=0}^n \binom nk = 2^{n+1} - \\ &\quad - 2^n": "sum(C(n,k),k,0,n) = 2^(n+1) - 2^n",
    "a = b\n+ c\n- d\nfor n >= 1": "a = b + c - d for n >= 1",
    # Factorials as programs that scan pages set them, and e as a variable
    r"\frac{n !}{k !(n-k) !} = (n-1)!n": "n!/(k!*(n-k)!) = (n-1)!*n",
    "a + 2e-1 = e": "a + 2*e - 1 = e",
    r"\frac{de}{bc} = \frac{d}{d+x}": "d*e/(b*c) = d/(d+x)",
    "d*a/(d*b) = d/(d + x)": "(d*a)/(d*b) = d/(d + x)",
    # SymPy
    "Eq(sympy.Sum(sp.binomial(n,k), (k,0,n)).doit(), Pow(2, n))": ROW,
    "Add(a, b, c) = Mul(a, b).simplify()": "a + b + c = a*b",
    "hyper((-n,), (), z) = hyper((-n, a), (c,), z)": "hyper([-n],[],z) = hyper([-n,a],[c],z)",
    "Piecewise((1, Eq(n, 0)), (2, (n > 1) & Ne(n, 3)), (3, True)) = 0":
        "if(n = 0, 1, if(n > 1, if(n != 3, 2, 3), 3)) = 0",
    "Piecewise((1, And(n > 0, n < 5))) = 1": "if(n > 0, if(n < 5, 1, 1/0), 1/0) = 1",
    # Mathematica and Maple
    "Sum[j, {i, n}, {j, i}] == 0": TRIANGLE,
    "Product[k, {k, n}] == Power[n, 2]": "product(k, k, 1, n) = n^2",
    "Sum[k, {k, 0, n/2}] == 0": "sum(k, k, 0, floor(n/2)) = 0",
    "Piecewise[{{1, n > 0 && n < 3}}] == Boole[n < 2]": "if(n>0, if(n<3, 1, 0), 0) = [n < 2]",
    "piecewise(n > 0, 5) = mul(k, k, 1, n)": "if(n > 0, 5, 0) = product(k, k, 1, n)",
}  # fmt: skip
REFUSED = {
    "Hermite": [
        r"H_{n+1}(x) = 2x H_n(x) - 2n H_{n-1}(x)", r"H_n\left(-x\right) = (-1)^n H_n \cdot x",
        r"{H}_{2}\!\left(0\right) = -2", r"${H_n}(x+y) = 1$", r"$H_n^2(x) = 1$", r"$H_n(x)^2 = 1$",
        "H(1, x) = 2*x",
    ],
    "remark": [
        f"{ROW} [Euler]", f"{ROW} (Chu-Vandermonde).", f"{ROW} [GKP94] for n >= 1",
        f"{ROW} for n >= 1 (Gauss)", f"(Euler) {ROW}", rf"{TEX_ROW} \text{{ (Pascal)}}",
        r"2^n = \sum_k \binom nk \quad \mbox{(ii)}", f"{ROW} (A000079)",
        f"{ROW} [Graham/Knuth]", f"{ROW} (eq2)",
    ],
    "citation": [f"{ROW} [3]", f"{ROW} (a)", f"(2) {ROW}", r"2^n = \sum_k \binom nk \qquad (3-1)"],
    "may be a word": [f"{TEX_ROW} [Euler]", f"{TEX_ROW} QED", rf"{TEX_ROW} \quad (Abel)"],
    "rising factorial": [
        "{x}^{(n)} = x^n", "x^{{(n)}} = x^n", "(x)^{(n)} = x^n", "x^{(n)} = x*x^(n-1)", "x⁽ⁿ⁾ = xⁿ",
        "x^{[n]} = x^n",
        r"{\left(x + 1\right)}^{\left(n + 1\right)} = 1", r"{2}^{\left(n\right)} = (n+1)!",
    ],
    "falling factorial": [r"{\left(x\right)}_{n} = n! \binom xn"],
    "braces do not show": [
        r"${a+b}^2 = 1$", r"${2n}! = 1$", r"$a - {b+c} = 1$", r"${a+b}c = 1$", r"${-1}^k = 1$",
    ],
    "mixed number": [r"2{\frac {1}{2}} = 1"],
    "derivatives": [
        r"\frac{{\mathrm{d}}^{2}}{{\mathrm{d}x^{2}}} x^2 = 2", r"\frac{d(x^2+1)}{dx} = 2x",
        r"{d \over dx} x = 1", r"\frac{\mathrm{d}y}{\mathrm{d}\theta} = 1", "d/dx * x^2 = 2*x",
        r"\frac{x\,d}{dx} x = x",
        "dy/dx = 1", "(d/dx)^2 x^2 = 2", "d^2/dx^2 * x^2 = 2",
    ],
    "subfactorial": [
        r"\sum_{k=0}^n \binom{n}{k} !k = n!", r"\sum_k \binom nk!k = n!", r"$n\,!(n-1) = 1$",
        "sum(C(n,k) !k, k, 0, n) = n!", "sum(C(n,k)!k, k) = n!", r"\sum_k {n \choose k}!k = n!",
    ],
    "after an exponent": [r"$x^k! = 1$", "2²! = 24"],
    "triple factorial": ["7!!! = 28"],
    "floating-point": [
        "2.5e-1 = 1/4", "1E+3 = 1000", "1e-3 = 1/1000", r"2.5e-1 = \frac14",
        r"2.5\mathrm{e}-1 = \frac14",
    ],
    "one number": ["1_000 = 10^3", "0x10 = 16", "0.1(6) = 1/6"],
    "Sage": ["q_pochhammer(2,a,q) = (1-a)*(1-a*q)"],
    "no range": ["Σ C(n,k) = 2^n", "Σk = n*(n+1)/2", r"\Sigma \binom nk = 2^n", "Π k = n!"],
    "expected sum": ["Sum[x, {n}] == n x", "sum(k, m, n, k^2) = 0", "add(j, k=0..n, j=0..k) = 0"],
    "new index": [r"\sum_{\substack{0\le j\le k\\0\le k\le j}} 1 = 1"],
    "coefficient": [r"[x^k](1+x)^n = \binom nk", r"\binom{n}{a\;b} = 1"],
    "second shape": [
        r"\phi = \varphi", r"\mathbf{x} = x", r"\alpha = α", r"\sum_{i=0}^3 \mathrm{i}^i = 0",
    ],
    "starts a comment": [r"\sum_{k=0}^n (-1)^k = (n+1) % 2"],
    "no value": ["Piecewise((1, n >= 0), (zoo, True)) = 1"],
    "primorial": ["30 = 5#"],
    "reach of": [r"\sin 2x = 0", r"\log n! = 0"],
    "the sum may end here": [r"\sum_{i=0}^n i + \sum_{j=0}^n ij = 0"],
    "found a subscript": [
        "[n]_q = (1-q^n)/(1-q)", "[n]₂ = 2^n - 1", "n!_q = 1",
        "[n] _q = n", "1⁄₂ = 1/2", "4³⁄₂ = 8",
    ],
    "a Stirling number": [r"\sum_{k=0}^n \genfrac{[}{]}{0pt}{}{n}{k} = n!"],
    "for a term": ["sum(1/k, k, 1, 2*n) = H_2n"],
}  # fmt: skip


@pytest.mark.parametrize("text", READ)
def test_read_as_meant(text):
    assert parse_statement(text) == parse_statement(READ[text])


@pytest.mark.parametrize(("words", "text"), [(w, t) for w, texts in REFUSED.items() for t in texts])
def test_refused_with_the_cause(words, text):
    with pytest.raises(ParseError) as caught:
        parse_statement(text)
    assert words in caught.value.message


def test_a_line_with_an_equation_of_its_own_continues_nothing():
    assert len(parse_entries("a = a\n- b = -b\n+c = c")) == 3


def test_plain_text_does_not_load_the_latex_library():
    program = f"import certgen, sys; certgen.parse_statement({ROW!r}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout
    assert "lark" in loaded and "pylatexenc" not in loaded


@pytest.mark.parametrize(
    "text",
    [
        r"\frac{\sin(n+1)x}{\sin(n+1)y} = \frac{x}{y}",
        r"\sin\left(2n+1\right)\frac{\pi}{2} = (-1)^n",
        r"\sin^2(n+1)\theta = 1",
        "cos(2n+1)pi = -1",
    ],
)
def test_a_factor_after_a_sine_may_be_part_of_its_argument(text):
    with pytest.raises(certgen.ParseError, match="whole argument"):
        certgen.parse_statement(text)


@pytest.mark.parametrize("text", [r"\sin(x+y)\cos(x-y)", r"\cos(kx) r^k", "sin(n+1)*x"])
def test_a_sine_beside_a_plain_factor_is_a_product(text):
    assert certgen.parse_expression(text).op == "mul"
