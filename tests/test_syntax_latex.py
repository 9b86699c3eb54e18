"""LaTeX in, and LaTeX and MathML out."""

import random
from xml.etree import ElementTree

import pytest
from corpus import TRUE_FILES, small_points, statements
from oracle import value
from syntax_trees import expression, values

from certgen.expr.trees import node, variable
from certgen.kernel.statement import ARGUMENTS
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_entries, parse_expression, parse_statement
from certgen.syntax.typesetting.latex_printer import latex
from certgen.syntax.typesetting.mathml_printer import box_mathml
from certgen.syntax.typesetting.notation import SETTERS, typeset

ROW = "sum(binomial(n,k), k, 0, n) = 2^n"


@pytest.mark.parametrize(
    ("pasted", "meant"),
    [
        (r"$\sum_{k=0}^{n} \binom{n}{k} = 2^n$", ROW),
        (r"$$\sum^n_{k=0}{n \choose k}=2^{n}.$$", ROW),
        (r"\[ \displaystyle\sum\limits_{k=0}^n\!\dbinom nk \;=\; 2^n, \] % \input{x}", ROW),
        (r"\sum_{0\le k\leq n}\left(\begin{array}{c}n\\k\end{array}\right) = 2^n", ROW),
        (r"∑_{k=0}^n \begin{pmatrix} n \\ k \end{pmatrix} = 2ⁿ", ROW),
        (r"sum_{k=0}^n C(n,k) = 2^n", ROW),
        (r"\sum_{k=0}^n \genfrac(){0pt}{}{n}{k} = 2^n \tag{1}\label{eq:row}", ROW),
        (r"\sum_{k\in\mathbb Z} \tbinom{n}{k} = 2^n", "sum(binomial(n,k), k) = 2^n"),
        (r"\sum_{k\ge0} \binom nk = 2^n", "sum(if(k >= 0, binomial(n,k), 0), k) = 2^n"),
        (r"\sum_{k=0}^n k\,k!=(n+1)!-1", "sum(k*k!, k, 0, n) = (n+1)! - 1"),
        (r"\sum_{k=1}^n k + 1 = \frac{n(n+1)}2+1", "sum(k, k, 1, n) + 1 = n*(n+1)/2 + 1"),
        (r"\frac12 x^2y^{10} = {a+1 \over 2b}", "(1/2)*x^2*y^10 = (a+1)/(2*b)"),
        (r"n2^{n-1} = 12\cdot 3^n \times 0.5", "n*2^(n-1) = 12*3^n*(1/2)"),
        (r"\Bigl[a+b\Bigr]\left\{c\right\} = \alpha_1\varphi", "(a+b)*c = alpha_1*phi"),
        (r"\left\lfloor \frac n2 \right\rfloor = \lceil n/3\rceil", "floor(n/2) = floor((n+2)/3)"),
        (r"(a)_k^2 = \left(\tfrac12\right)_{n+1}", "pochhammer(a,k)^2 = pochhammer(1/2,n+1)"),
        (r"x^{\overline{n}} = x^{\underline n}", "pochhammer(x,n) = falling(x,n)"),
        (r"(a,b;q)_n = 1", "qpochhammer(a,q,n)*qpochhammer(b,q,n) = 1"),
        (r"{n \brack k}_q = \binom{n}{k}_{q^2}", "qbinomial(n,k,q) = qbinomial(n,k,q^2)"),
        (r"\begin{bmatrix}n\\k\end{bmatrix} = q", "qbinomial(n,k,q) = q"),
        (r"H_n^2 - H_n^{(2)} = \delta_{n,0}", "harmonic(n)^2 - harmonic(n,2) = if(n=0, 1, 0)"),
        (r"x\,_2F_1(b,-n;c;1) = 1", "x*hyper([-n,b],[c],1) = 1"),
        (r"{}_1F_0\left({-n \atop -}\middle| z\right) = 1", "hyper([-n],[],z) = 1"),
        (r"\sum_{0\le j\le k<n} j = 0", "sum(sum(j, j, 0, k), k, 0, n-1) = 0"),
        (r"\sum_{0\le k\le n/2} k = 0", "sum(k, k, 0, floor(n/2)) = 0"),
        (r"\sum_{i=0}^n i\sum_{j=0}^i j = 0", "sum(i*sum(j, j, 0, i), i, 0, n) = 0"),
        (r"a = b, \quad n \geq 1.", "a = b for n >= 1"),
        (r"a = b \qquad (0 \le m \le n)", "a = b for 0 <= m <= n"),
        (r"a = b \quad n \neq 1", "a = b for n != 1"),
        (r"$a = b$ for all $n \in \mathbb{N}^+$", "a = b for n >= 1"),
        (r"a = b \text{ if $n$ is odd}", "a = b for odd(n)"),
        (r"a = b \text{ for non-negative integers } n", "a = b for n >= 0"),
        (r"a = \sum_k k \quad x^k \;\; n \ge 1", "a = sum(k*x^k, k) for n >= 1"),
        (r"\sum_k k \qquad x^k = \sum_k k \quad (n > 1)", "sum(k*x^k, k) = sum(k, k) for n > 1"),
        (r"\sum_{k=0}^{[n/2]} k = 1", "sum(k, k, 0, floor(n/2)) = 1"),
        (r"a = b, \quad n=2,3,\dots", "a = b for n >= 2"),
        (
            r"a = \begin{cases} 1, & n \text{ even} \\ 0, & \text{if $n$ is odd}.\end{cases}",
            "a = if(even(n), 1, 0)",
        ),
        (r"a = \begin{cases} 1 & n=0 \\ 0 & n>0 \end{cases}", "a = if(n > 0, 0, 1)"),
        (r"a = \begin{cases} 1 & n=0 \\ 0 & n>1 \end{cases}", "a = if(n=0, 1, if(n>1, 0, 1/0))"),
        ("let F(n) = n^2\n" + r"F_{n+1} = \operatorname{F}(n) + 2n + 1", "(n+1)^2 = n^2 + 2*n + 1"),
        (r"\prod_{k=1}^n k = \Gamma(n+1)\sqrt\pi", "product(k,k,1,n) = gamma(n+1)*sqrt(pi)"),
    ],
)
def test_latex_as_pasted(pasted, meant):
    assert parse_statement(pasted) == parse_statement(meant)


def test_a_display_may_span_lines_that_are_not_indented():
    text = r"""row: \begin{align*}
\sum_{k=0}^n % over: k
\binom{n}{k} \\[2pt]
&= 2^n
\end{align*}
$$
\sum_{k=0}^n \binom{n}{k}
= 2^n
$$
last: 1 = 1
"""
    entries = parse_entries(text)
    assert [entry.name for entry in entries] == ["row", None, "last"]
    assert [entry.statement for entry in entries[:2]] == [parse_statement(ROW)] * 2


@pytest.mark.parametrize(
    ("pasted", "at", "words"),
    [
        (r"\bniom{n}{k} = 1", r"\bniom", r"did you mean \binom?"),
        (r"\input{secret} = 1", r"\input", "unknown LaTeX command"),
        (r"\binom{n}{k = 1", "{k", "never closed"),
        (r"\frac{1}{} = 1", "{}", "empty"),
        (r"$2^10 = 1$", "^", r"^{10} or ^{1} \cdot 0"),
        (r"$1/2n = 1$", "n", "(1/2)*n or 1/(2*n)"),
        (r"\sum_{k=0}^n k + k^2 = 1", "+", "ambiguous"),
        (r"\sum_{k=0} k = 1", r"\sum", "expected a range"),
        (r"\sum_{k=0}^n = 1", r"\sum", "no summand"),
        (r"\sum_{k=0}^n a_k = 1", "a_k", "unknown sequence a"),
        (r"$f(n) = n$", "f", "unknown function f"),
        (r"{n \brack k} = 1", "{n", "Stirling"),
        (r"$(q)_n = 1$", "(q)", "(q;q)_m"),
        (r"{}_3F_1(-n,b;c;1) = 1", "3", "has 2"),
        (r"1 + \cdots + n = 1", r"\cdots", "as a sum"),
    ],
)
def test_errors(pasted, at, words):
    with pytest.raises(ParseError) as caught:
        parse_statement(pasted)
    assert words in caught.value.message
    assert pasted[caught.value.column - 1 :].startswith(at)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("sum((-1)^k*C(n,k)/(k+1), k, 0, n)", r"\sum_{k=0}^{n}\frac{(-1)^{k}}{k + 1}\binom{n}{k}"),
        ("n*2^(n/2) - -3*alpha*x1", r"n \cdot 2^{n/2} + 3\alpha x_{1}"),
        ("sum(if(k >= 1, x^k, 0), k)", r"\sum_{k \ge 1}x^{k}"),
        ("sum(k, k)*(2*n)!", r"\left(\sum_{k}k\right)\,(2n)!"),
        ("pochhammer(a,n)^2*lemma", r"(a)_{n}^{2}\,\mathit{lemma}"),
    ],
)
def test_printed_form(text, printed):
    assert latex(parse_expression(text)) == printed


def test_printed_latex_has_the_value_of_the_tree():
    rng, compared = random.Random(4), 0
    for _ in range(600):
        e = expression(rng, 4)
        try:
            # The last term shows the reader that these letters are variables.
            again = parse_expression(rf"$\left({latex(e)}\right) + 0 \cdot jkmnqx$")
        except ParseError as error:
            assert "the sum may end here" in error.message, latex(e)
            continue
        for before, after in zip(values(e), values(again), strict=True):
            assert before is None or before == after, latex(e)
            compared += before is not None
    assert compared > 1000


@pytest.mark.parametrize("file", TRUE_FILES)
def test_the_examples_survive_printing_and_reading(file):
    for statement in statements(file).values():
        again = parse_statement(f"${latex(statement)}$")
        assert again.conditions == statement.conditions
        *_, point = small_points(statement, 2)
        assert value(again.left, point) == value(statement.left, point)
        assert value(again.right, point) == value(statement.right, point)


def test_mathml_is_well_formed_and_each_element_has_its_number_of_parts():
    parts = {"mfrac": 2, "msub": 2, "msup": 2, "munder": 2, "msubsup": 3, "munderover": 3}
    rng, seen = random.Random(5), set()
    for _ in range(200):
        for element in ElementTree.fromstring(box_mathml(typeset(expression(rng, 4)))).iter():
            seen.add(element.tag)
            assert len(element) == parts.get(element.tag, len(element))
    assert seen >= {"mfrac", "msubsup", "munderover", "mtable"}


def test_a_name_stays_text():
    hostile = variable(r"\input{x}<script>")
    assert r"\input" not in latex(hostile)
    assert "".join(ElementTree.fromstring(box_mathml(typeset(hostile))).itertext()) == hostile.name


def test_every_operation_has_a_notation_and_no_other_has():
    assert set(SETTERS) == {*ARGUMENTS, "list", "call", "outside"}
    with pytest.raises(ValueError, match="no notation"):
        latex(node("legendre", variable("n")))
    assert latex(node("integer", variable("z"))) == r"z \in \mathbf{Z}"


def test_different_variables_look_different():
    names = [
        "k1",
        "k_1",
        "alpha",
        "α",
        "alpha1",
        "alpha_1",
        "α1",
        "α_1",
        "k1_",
        "k_1_",
        "H1",
        "H_1",
    ]
    for pattern in ("%s", "%s^2"):
        terms = [pattern % name for name in (*names, "harmonic(1)")]
        shown = latex(parse_expression(" + ".join(terms))).split(" + ")
        assert len(set(shown)) == len(terms)
    assert latex(parse_expression("k1^2 + k_1^2")) == r"\mathit{k1}^{2} + k_{1}^{2}"
    assert latex(parse_expression("ab + a*b")) == r"\operatorname{ab} + ab"
    assert latex(variable("k1"), beside=parse_statement("k1 = k_1")) == r"\mathit{k1}"
