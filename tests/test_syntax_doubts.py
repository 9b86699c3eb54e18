"""A verdict that hangs on reading a letter or a bracket as something plain is an error."""

import pytest

import certgen

HANGING = {
    "the imaginary unit": [
        r"\mathrm{i}^2 = -1", "(1+I)^(4*n) = (-4)^n", "sum(i^k, k, 0, 3) = 0", "1/i = -i",
        "(x + i*y)*(x - i*y) = x^2 + y^2", "(1+2j)*(1-2j) = 5",
        r"\sum_k (-1)^k \binom{n}{2k} = \frac{(1+i)^n + (1-i)^n}{2}",
    ],
    "Euler's number": [
        "floor(e) = 2", "floor(E) = E",
        "floor(n!/e + 1/2) = n!*sum((-1)^k/k!, k, 0, n) for n >= 1",
    ],
    "the golden ratio": [r"\varphi^2 = \varphi + 1"],
    "a cube root": [r"1 + \omega + \omega^2 = 0"],
    "a q-integer": [
        r"\sum_{k=0}^{n-1} q^k = [n]", "[n+1] = 1 + q*[n]", "q*[n] = q*n",
        "let f(n) = [n]\nf(2) = 1 + q",
    ],
    "a q-factorial": ["[2]! = 1 + q"],
    "a floor": [
        "[x] + [x + 1/2] = [2x]", "[x] + [y] = [x + y]", "[n^2/4] = n^2/4",
        r"\sum_{k=0}^n \lfloor k/2 \rfloor = \left[\frac{n^2}{4}\right]",
    ],
    "a fractional part": [r"\{x + 1\} = \{x\}"],
    "a rising factorial": [
        r"x^{(n+1)} = (x)_n (x+n)", r"(\tfrac12)^{(n)} = \frac{(2n)!}{4^n n!}",
        "(x+1)^{(n)} = (x+1)^n",
    ],
    "a falling factorial": [r"(x)_n = n! \binom{x}{n}", r"x^{\overline{n}} = (x+n-1)_n"],
    "a q-shifted": [
        "$(a)_2 = (1-a)(1-aq)$", "$(a,q)_2 = (1-a)(1-aq)$", r"(-q)_n = \prod_{k=1}^n (1+q^k)",
    ],
    "a multiset": [r"\left(\binom{n}{k}\right) = \binom{n+k-1}{k}"],
    "Kronecker": [r"\delta_{10} = 0", r"\sum_k (-1)^{k}\binom{n}{k} = \delta_0^n"],
    "Mathematica's": [
        "Binomial[-1,-1] == 1", "Binomial[-1,-1] == 0", "Binomial[-2,-3] == -2",
        "Sum[Binomial[n+k-1,n-1], {k,0,m}] == Binomial[n+m,n]",
    ],
    "Maple's": [
        "Stirling1(3,2) = -3", "Stirling1(3,2) = 3", "Stirling1(n+1,1) = (-1)^n*n!",
    ],
    "a negative index": [
        "LegendreP[-1,x] == 1", "HermiteH[n+1,x] == 2 x HermiteH[n,x] - 2 n HermiteH[n-1,x]",
    ],
    "an integer": ["(-1)^n = 1 for n = 2m", "(-1)^n = -1 for n = 2r+1"],
    "a derivative": ["D x^2 = 2x", "$(x^3)^{(2)} = 6x$"],
    "a difference": [r"\Delta x^2 = 2x + 1"],
    "a coefficient": ["[x](1+x)^n = n"],
    "a Legendre symbol": [
        r"\left(\frac{1}{p}\right) = 1", r"\left(\frac{2}{7}\right) = 1",
        r"\sum_{k=0}^{10}\left(\frac{k^2+1}{11}\right) = -1",
    ],
    "a binomial coefficient": [
        "sum((-1)^k (n k), k, 0, n) = 0 for n >= 1", r"\sum_{k=0}^n (n k)^2 = (2n n)",
    ],
    "may start the conditions": [
        "sum(C(m+k,k), k, 0, n) = C(m+n+1,n) m,n in N",
        r"\binom{m+n+1}{n} = \sum_{k=0}^n \binom{m+k}{k} \, m, n \ge 0",
    ],
    "may be the index": [
        "sum(C(n,k), k, 0, n) = 2^n for k even", r"\sum_{k} \binom{n}{k} = 2^n, \quad k \ge 1",
        "sum(C(n,k)*C(n,j), k, 0, n) = C(2n,n) where j = n-k",
    ],
    "its case may define it": [
        r"\sum_{k=0}^n (-1)^k k = \begin{cases} m & n=2m \\ -m & n=2m-1\end{cases}",
        "sum((-1)^k*C(n,k)^2, k) = if(n = 2m, (-1)^m*C(2m,m), 0)",
    ],
    "may be fixed": [r"\sum_{0\le m\le k\le n} \binom{n}{k}\binom{k}{m} = 2^{n-m}\binom{n}{m}"],
    "may be an index": [
        r"\sum_{i<j} \binom{n}{i}\binom{n}{j} = (4^n - \binom{2n}{n})/2",
        r"\sum_{j\le k\le n} \binom{n}{k}\binom{k}{j} = 3^n",
    ],
    "rounded down": [r"\sum_{k=0}^{n/2} \binom{n}{2k} = 2^{n-1}, n \ge 1"],
    "make its term 0": [
        r"\sum_k (-1)^k \binom{n}{k}^2 = (-1)^{n/2}\binom{n}{n/2}[n \text{ even}]",
    ],
    "lack brackets": ["C(2n,n) = 2n!/(n!)^2"],
    "starts with their sum": ["multinomial(4,2,1,1) = 12"],
    "may be the product": [
        "sum(k*C(n,k), k, 0, n) = n2^(n-1)", "sum(kk!, k, 1, n) = (n+1)! - 1",
        "sum(a+kd, k, 0, n) = (n+1)(a+nd/2)",
    ],
    "a times sign": ["sum(k*C(n,k), k, 0, n) = n x 2^(n-1)"],
    "a decimal point": ["sum(2^k, k, 0, n) = 2.2^n - 1"],
    "number a list": ["3.1 sum(C(n,k), k, 0, n) = 2^n", r"- $\sum_{k=0}^n \binom nk = 2^n$"],
    "lack braces": [
        r"\sum_{k=0}^{2n} \binom{2n}{k} = 2^2n",
        "(a)_2n = 4^n (a/2)_n ((a+1)/2)_n", r"\sum_{k=1}^{n+1} \frac1k = H_n+1",
    ],
    "the C of nCr": [r"\sum_{r=0}^{n} nCr = 2^n", "sum((n C k), k, 0, n) = 2^n"],
    "a value of a": ["let a(0) = 3; a(n+1) = 2*a(n)\na(n) = a_0*2^n", "let a(n) = n^2\na_3 = 9"],
    "of a definition": [
        "let λ = 2\n\\lambda^2 = 4", "let x0 = 2\nx_0 = 2",
        "let f(n) = (1+α)^n\n\\sum_{k=0}^n \\binom{n}{k} \\alpha^k = f(n)",
    ],
    "on both letters": ["(-1)^(m+n) = 1 for odd integers m >= 3 and n >= 3"],
    "constant of line 2": ["let f(k) = C(n,k)*x^k\nlet x = 2\nsum(f(k),k,0,n) = 3^n"],
    "may be Euler's": ["e^x*sin(pi*x) = 0", "e^abs(x) = e^x"],
    "may be a harmonic": [r"\sum_{k=1}^n Hk = (n+1)Hn - n"],
    "may be a power": ["sum(2k-1,k,1,n) = n2"],
    "every integer": [r"\sum_{k=0}^n (-1)^k\binom nk^2 = 0, \quad n \ne 2m"],
    "may be N": [r"\sum_{k=0}^N (-1)^k\binom Nk = 0, \quad n \ge 1"],
    "the next + or -": [r"\sum_{k=1}^n 2k-1 = n^2"],
    "be a remark": ["sum((-1)^k*C(n,k), k, 0, n) = 0 for n >= 1 - Euler"],
    "a Gaussian one": [r"\sum_{k=0}^n (-1)^k q^{\binom k2} \binom{n}{k} x^k = (x;q)_n"],
    "Hermite's": [r"H_{n+1} = 2xH_n - 2nH_{n-1}, n \ge 1"],
    "has a pole": ["HarmonicNumber[-1] == 0", "HarmonicNumber[-1, 2] == 0"],
    "a term of a sequence": ["F_{10} = 55", "H_2 = 3/2", "sum(1/k, k, 1, n) = Hn", "5C2 = 10"],
    "the product n*x": ["sum(x, k, 1, n) = nx"],
    "a constant": ["GoldenRatio^2 = GoldenRatio + 1", "cos(PI) = -1"],
    "a remark": ["sum(binomial(n,k), k, 0, n) = 2^n - Euler"],
    "a condition": ["sum(binomial(n,2*k), k, 0, n) = 2^n/2 * 1 [n >= 1]"],
    "may follow it": [
        r"\prod_{k=1}^n k \cdot \prod_{j=1}^n x = n! x^n", r"\prod_{k=1}^n k \cdot 2 = 2\,n!",
        r"\prod_{k=1}^n (2k-1) 2^n = \frac{(2n)!}{n!}",
    ],
}  # fmt: skip
SETTLED = {
    "proved": [
        "(1+i)^2 = 1 + 2*i + i^2", "sum(i, i, 0, n) = n*(n+1)/2", "sum(k, k, 0, i) = i*(i+1)/2",
        "sum(binomial(n,k)*e^k, k, 0, n) = (1+e)^n", "floor(i/2) + floor((i+1)/2) = i",
        r"\sum_{k=1}^n k^3 = \left[\frac{n(n+1)}{2}\right]^2", "[n] + [1] = [n + 1]",
        r"\sum_{k=1}^n \left[\frac1k - \frac1{k+1}\right] = \frac{n}{n+1}", "q*[n] = [n]*q",
        "q*[n + 1] = q*n + q", r"x^{(n+1)} = x \cdot x^n", "{x} + {y} = x + y",
        "Sum[Binomial[n-1,k-1], {k,0,n}] == 2^(n-1) for n >= 1", "binomial(-1,-1) = 0",
        "Binomial[x+1,k] == Binomial[x,k] + Binomial[x,k-1]", r"(1)_n = n!",
        r"\prod_{k=1}^n k \cdot x = n! x^n", "F_1*(x + 1) = F_1*x + F_1",
        "stirling1(3,2) = 3", "Stirling1(3,1) = 2", "abs(Stirling1(3,2)) = 3",
        "sum(m, k, 1, n) = n m, n >= 0", "(n k) = k*n", "2n! = n! + n!",
        "sum(k, k, 0, n) = n*(n+1)/2 for 0 <= k <= n", "HarmonicNumber[2] == 3/2",
    ],
    "refuted": [
        "(1+i)^2 = 3*i", "sum(k, k, 0, i) = i^2", "i^2 = -1 for i >= 0", "2^i = i + 1",
        "(a+e)^2 = a^2 + e^2", "pochhammer(e, n)*(a+b+c+d) = e^n*(a+b+c+d)", "(x + j)^2 = x^2 - 1",
        r"\sum_{k=1}^n k^3 = \left[\frac{n(n+1)}{3}\right]^2", "n*[(x+1)^2 - 1] = n*x^2",
        r"\sum_{k=0}^{n} q^k = [n]", r"\phi^2 = \phi", "(x + Delta)^2 = x^2", "a_1 = a_2",
        "k1 = k_1", r"2^{(n+1)} = 2^n", "Binomial[n-1,n-1] == 2", r"(x)_n = x^n",
        r"\left(\binom{n}{k}\right) = n", "(-1)^n = -1 for n = 2m", "Stirling1(3,2) = 4",
        "sum((n k), k, 0, n) = 3^n", "sum(m, k, 1, n) = 2n m, n >= 0",
    ],
}  # fmt: skip


@pytest.mark.parametrize(("words", "text"), [(w, t) for w, texts in HANGING.items() for t in texts])
def test_the_error_names_both_readings(words, text):
    result = certgen.prove(text)
    assert result.status == "error"
    assert "was read as" in result.reason and words in result.reason


@pytest.mark.parametrize(("status", "text"), [(s, t) for s in SETTLED for t in SETTLED[s]])
def test_a_verdict_that_holds_either_way_stands(status, text):
    assert certgen.prove(text).status == status


def test_no_closed_form_hangs_on_mathematicas_binomial():
    with pytest.raises(certgen.CertgenError, match="Mathematica's"):
        certgen.closed_form("Sum[Binomial[k-1,k-1], {k,0,n}]")
    assert certgen.closed_form("Sum[Binomial[n,k-1], {k,0,n}]").status == "proved"


def test_a_condition_in_a_tag_is_not_dropped():
    identity = r"\sum_{k=0}^n (-1)^k \binom{n}{k} = 0 "
    assert "may be a condition" in certgen.prove(identity + r"\tag{$n>0$}").reason
    assert certgen.prove(identity + r"\tag{2.1}").status == "refuted"


def test_mathematicas_range_stops_short_of_any_fraction():
    assert certgen.prove("Sum[1, {k,1,n^2/2}] == Floor[n^2/2]").status in ("proved", "unknown")
    assert certgen.prove("Sum[1, {k,1,n(n+1)/2}] == n(n+1)/2").status != "undefined"
