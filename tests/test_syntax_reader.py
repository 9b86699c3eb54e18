"""Plain text: its spellings, its files, its errors and its limits."""

import codecs
import pickle
import random
import re

import pytest
from corpus import EXAMPLES
from oracle import value
from syntax_trees import condition, expression

from certgen.expr.trees import walk
from certgen.kernel.statement import Statement
from certgen.syntax.decoding import decode
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_conditions, parse_entries, parse_expression, parse_statement
from certgen.syntax.typesetting.latex_printer import latex
from certgen.syntax.typesetting.mathml_printer import box_mathml
from certgen.syntax.typesetting.notation import typeset

ROW = "sum(binomial(n, k), k, 0, n) = 2^n"


def error_of(text):
    with pytest.raises(ParseError) as caught:
        parse_statement(text)
    return caught.value


def test_the_text_of_any_tree_reads_back_as_that_tree():
    rng = random.Random(1)
    for _ in range(500):
        conditions = tuple(condition(rng) for _ in range(rng.randrange(3)))
        statement = Statement(expression(rng, 5), expression(rng, 3), conditions)
        sides = [parse_expression(str(side)) for side in (statement.left, statement.right)]
        assert sides == [statement.left, statement.right]
        assert not conditions or parse_conditions(", ".join(map(str, conditions))) == [*conditions]


@pytest.mark.parametrize(
    ("text", "expected"),
    [("-2^2", -4), ("2^3^2", 512), ("2^-1*4", 2), ("8/2/2", 2), ("1-2-3", -4), ("2*3!", 12),
     ("2^3!", 64), ("3!^2", 36), ("-3!", -6), ("0.25*8", 2), ("7!!", 105), ("6!!", 48),
     ("(-1)!!", 1), ("ceiling(7/2)", 4), ("⌈-7/2⌉", -3), ("ceiling(1/2*3)", 2),
     ("falling(5,2)", 20),
     ("catalan(4)", 14), ("36*harmonic(3,2)", 49), ("min(2,3) + 10*max(2,3)", 32),
     ("[2 < 3] + [3 < 2]", 1), ("if(1 < 2 < 2, 5, 6)", 6), ("KroneckerDelta(2,2)", 1),
     ("cases(1 > 2, 3, 2 > 1, 4, 5)", 4), ("Sum(j, (j, 0, k), (k, 0, 3))", 10),
     ("Sum[j, {k, 0, 3}, {j, 0, k}]", 10)],
)  # fmt: skip
def test_values(text, expected):
    assert value(parse_expression(text), {}) == expected


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("sum(C(n,k), k=0..n) == 2**n", ROW),
        ("Sum(binomial(n, k), (k, 0, n)) = 2ⁿ", ROW),
        ("Eq(∑(C(n,k), (k, 0, n)), 2**n)", ROW),
        ("Sum[Binomial[n,k], {k, 0, n}] == 2^n", ROW),
        ("add(binomial(n,k), k = 0 .. n) = 2^n;", ROW),
        ("sum(binomial(𝑛,𝑘),\u00a0k,\u200b 0, n) = 2^{n}  # comment", ROW),
        ("sum(C(n,k), k, -oo, oo) = 2^n", "sum(binomial(n, k), k) = 2^n"),
        ("2n × 3(n − 1) = n(n+1)(n+2)/2", "2*n*3*(n - 1) = n*(n + 1)*(n + 2)/2"),
        ("(n+1)!=(n+1)n!", "factorial(n + 1) = (n + 1)*factorial(n)"),
        ("n!==n (n-1)! for n!=0", "factorial(n) = n*factorial(n - 1) for n != 0"),
        ("x² + x⁻¹ = xⁿ⁺¹⁰ · a₁", "x^2 + x^(-1) = x^(n + 10)*a_1"),
        ("a = ⌊n/2⌋ for 0 ≤ m < n", "a = floor(n/2) for 0 <= m, m < n"),
        ("a = b for all n ≥ 1 and m even", "a = b for n >= 1, even(m)"),
        ("a = b, where n is odd", "a = b for odd(n)"),
        ("a = b for m, n >= 1", "a = b for m >= 1, n >= 1"),
        ("a = b for all positive integers m, n", "a = b for m >= 1, n >= 1"),
        ("a = b for n ∈ ℕ, a ∈ ℂ", "a = b for n >= 0"),
        ("k(2n choose k+1) = 2 alpha", "k*binomial(2*n, k + 1) = 2*alpha"),
        ("a = b (n > 2)", "a = b for n > 2"),
        ("a = b for n = 1, 2, ...", "a = b for n >= 1"),
        ("a = b*(even - odd) for all a", "a = b*(even - odd)"),
        ("S + fun + lemma = α*gamma*C", "S + fun + lemma = α*gamma*C"),
        ("hyper([a, -2n], [c], 1) = 0", "hyper([-2*n, a], [c], 1) = 0"),
        ("hyper([1-a, 1-n], [], 1) = n!", "hyper([1 - n, 1 - a], [], 1) = factorial(n)"),
        ("hyper([m-n, -m], [], 1) = 1 for m <= n", "hyper([m - n, -m], [], 1) = 1 for m <= n"),
        ("Hypergeometric2F1[b, -3, c, z] = 0", "hyper([-3, b], [c], z) = 0"),
        ("sum(C(n,k), k, 1, oo) = 2^n", "sum(if(k >= 1, binomial(n, k), 0), k) = 2^n"),
    ],
)
def test_spellings(typed, meant):
    assert str(parse_statement(typed)) == meant


def test_a_series_that_one_of_two_entries_ends():
    series = parse_expression("hyper([-n/2, (1-n)/2], [1], 4)")
    assert [value(series, {"n": n}) for n in range(6)] == [1, 1, 3, 7, 19, 51]  # central trinomials


@pytest.mark.parametrize(
    "text",
    ["sin(x)", "Sqrt[2]", "pi", "sum(x^k/k!, k, 0, inf)", "sum(C(x,k), k, 0, oo)", "n!!",
     "product(k^2 + 1, k, 1, n)", "hyper([a, b], [c], 1)", "hyper([-1/2], [], x)"],
)  # fmt: skip
def test_known_mathematics_outside_the_method_is_read(text):
    statement = parse_statement(f"{text} = 1")
    assert any(part.op == "outside" for part in walk(statement.left))
    assert parse_statement(str(statement)) == statement


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("let f(n) = sum(k*n, k, 0, n)\nf(k) = 0", 6 * 3),
        ("let f(n) = sum(k, k, 0, n)\nsum(f(k), k, 0, 2) = 0", 0 + 1 + 3),
        ("let f(n) = n*k\nsum(f(j), j, 0, 2) = 0", (0 + 1 + 2) * 3),
        ("let f(n) = n + k\nlet g(k) = f(k)\ng(k) = 0", 6),
        ("let f(a, b) = a - b\nlet g(a, b) = f(b, a)\ng(1, k) = 0", 2),
        ("let f(n) = n\nlet g(n) = f(n)\nlet f(n) = 2*f(n)\nf(1) + g(10) = 0", 12),
        ("let c = k + 1\nlet C(n) := 2n\nc*C(2) = 0", 16),
    ],
)
def test_definitions_capture_nothing(text, expected):
    assert value(parse_statement(text).left, {"k": 3}) == expected


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("sum(k, k, 0, n = 2", 19, "expected an operator, ',' or ')'"),
        ("a + = 1", 5, "expected a number, a name or '('"),
        ("a + b", 6, "expected an operator or '='"),
        ("a = b)", 6, "found ')'"),
        ("a = b = c", 7, "found '='"),
        ("a <= b", 3, "'='"),
        ("a = (b]", 7, "expected ')'"),
        ("a = b @ c", 7, "found '@'"),
        ("a = b √ c", 7, "U+221A"),
        ("a = 2 3", 7, "expected an operator"),
        ("a = 1e6", 5, "floating-point"),
        ("a = b for n", 11, "expected a condition"),
        ("a = even(n)", 5, "is a condition"),
        ("1 + ... + n = 0", 5, "as a sum"),
        ("x: binomal(n,k) = 1", 4, "did you mean binomial?"),
        ("f(n) = 1", 1, "unknown function f"),
        ("binomial(n) = 1", 1, "expected binomial(x, m)"),
        ("sum(k, k, 0) = 1", 1, "sum(F, k, lo, hi)"),
        ("sum(k, 2, 0, n) = 1", 8, "the name of the index"),
        ("hyper(-n, [b], 1) = 1", 7, "a list"),
        ("1/2n = 1", 4, "(1/2)*n or 1/(2*n)"),
        ("1/n(n+1) = n", 4, "(1/n)*(n+1) or 1/(n*(n+1))"),
        ("2^2n = 1", 4, "(2^2)*n or 2^(2*n)"),
        ("4½ = 1", 2, "ambiguous"),
        ("x + y = 2xy", 10, "x*y for a product"),
        ("nCk = 1", 1, "C(n,k)"),
        ("sin x = 1", 1, "expected sin(...)"),
        ("a = 2^n always", 9, "ambiguous"),
        ("kC(n,k) = 1", 1, "did you mean k*C?"),
        ("../up: a = a", 1, "expected a name"),
        ("a<script>: a = a", 2, "expected a name"),
        ("let f(n) = f(n-1)", 5, "a gap"),
        ("let sum(n) = n", 5, "cannot be defined anew"),
        ("let f(n, n) = n", 10, "named twice"),
        ("let F = k^2\nsum(F, k, 0, n) = 1", 5, "make k its argument"),
    ],
)
def test_errors_name_the_place_and_the_cause(text, column, words):
    error = error_of(text)
    assert words in error.message
    assert (error.line, error.column) == (text.count("\n") + 1, column)
    _, excerpt, caret = str(error).splitlines()
    assert excerpt[caret.index("^") :] == text.splitlines()[-1][column - 1 :]
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_an_error_shows_no_control_character_and_only_part_of_a_long_line():
    shown = str(error_of("n + " * 1000 + "\x1b[2J = 1"))
    assert "\x1b" not in shown and "U+001B" in shown and len(shown) < 400


def test_a_bad_entry_costs_the_others_nothing():
    entries = parse_entries(
        "one: (a = a\n"
        "let f(n) = n +\n"
        "two: a =\n  # between\n\n\tb + * c\n"
        "f(1) = 1\n"
        "$ a = a\n"
        "three: a = a\n"
        "THREE: b = b\n"
        "   four: a\n= b\n"
    )
    assert [(e.name, e.line, e.error and e.error.line) for e in entries] == [
        ("one", 1, 1), (None, 2, 2), ("two", 3, 6), (None, 7, 7), (None, 8, None),
        ("three", 9, None), ("THREE", 10, 10), ("four", 11, None),
    ]  # fmt: skip
    assert "line 2" in entries[3].error.message and "clashes" in entries[6].error.message


def test_a_wholly_indented_text_keeps_its_entries_apart():
    entries = parse_entries("\n    a = a\n    b =\n        b\n")
    assert [str(entry.statement) for entry in entries] == ["a = a", "b = b"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (b"", "utf-16"),
     (codecs.BOM_UTF16_BE, "utf-16-be")],
)  # fmt: skip
def test_encodings(mark, encoding, line_end):
    text = "# Apéry\napéry: n² – 1 =\n\u00a0 (n – 1)×(n + 1)\n".replace("\n", line_end)
    (entry,) = parse_entries(decode(mark + text.encode(encoding)))
    assert (entry.name, entry.line) == ("apéry", 2)
    assert str(entry.statement) == "n^2 - 1 = (n - 1)*(n + 1)"


@pytest.mark.parametrize("encoding", ["cp850", "cp1252", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize(
    "text",
    ["sum(2*k-1, k, 1, n) = n²", "apéry: 1 = 1", r"\sum_{k=1}^n (2k-1) = n²",
     "n + 1 = n\n\u00a0+ 1", "let\u00a0c = 1\nc = 1"],
)  # fmt: skip
def test_an_entry_in_another_encoding_is_an_error_that_says_so(text, encoding):
    entries = parse_entries(decode(text.encode(encoding)))
    assert all(entry.error for entry in entries)
    assert "save the file as UTF-8" in entries[0].error.message


def test_a_comment_in_another_encoding_does_no_harm():
    text = "# Apéry\nn = n # é\n$n = n$ % é\n"
    assert [str(e.statement) for e in parse_entries(decode(text.encode("cp850")))] == ["n = n"] * 2


DOUBLING = "let f0(x) = x + x\n" + "".join(f"let f{i + 1}(x) = f{i}(f{i}(x))\n" for i in range(9))
PAST_LIMITS = {
    "power": "2^(10^12)", "tower": "9^9^9^9", "factorial": "(10^9)!", "degree": "(x^1000)^1000",
    "binomial": "binomial(n, 10^9)", "digits": "9" * 5000, "name": "a" * 200,
    "brackets": "(" * 10_000 + "1" + ")" * 10_000, "braces": "$" + "{" * 10_000 + "}" * 10_000,
    "signs": "-" * 10_000 + "1", "exponents": "n^" * 10_000 + "n", "product": "n*" * 1000 + "n",
    "sums": r"\sum_k" * 10_000 + " 1", "definitions": DOUBLING + "f9(n)",
    "copies": "(a,b,c)_{" * 100 + "1" + "}" * 100, "maxima": "max(1, " * 100 + "n" + ")" * 100,
}  # fmt: skip


@pytest.mark.parametrize("kind", PAST_LIMITS)
def test_refusal_past_a_limit(kind):
    assert "the limit of" in error_of(f"{PAST_LIMITS[kind]} = 1").message


def test_large_input_within_the_limits():
    assert value(parse_expression("-".join(["n"] * 2000)), {"n": 1}) == -1998
    assert value(parse_expression("(" * 390 + "1" + ")" * 390), {}) == 1
    assert value(parse_expression("binomial(10^12, 2)"), {}) == 10**12 * (10**12 - 1) // 2
    assert parse_expression("(-1)^(10^12) + 2^100000").op == "add"


def test_damaged_input_gives_a_statement_or_a_parse_error():
    entries = [e for path in sorted(EXAMPLES.glob("*.wz")) for e in parse_entries(path.read_text())]
    texts = [e.source for e in entries] + [f"${latex(e.statement)}$" for e in entries]
    seeds = [re.findall(r"\\[a-z]+|\w+|.", text, re.DOTALL) for text in texts]
    words = sorted({word for seed in seeds for word in seed}) + list("²½⌊∞∈≤α₁\0\ud800|;&%#٣")
    words += [
        r"\text{",
        r"\mathbb",
        r"\over",
        r"\atop",
        r"\begin{matrix}",
        "..",
        "!!",
        "let ",
        "{}",
    ]
    rng, read, refused = random.Random(2), 0, 0
    for _ in range(2500):
        seed = list(rng.choice(seeds))
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(seed) + 1)
            seed[at : at + rng.randrange(3)] = rng.choices(words, k=rng.randrange(2))
        for entry in parse_entries("".join(seed)):
            if entry.error:
                refused += 1
                assert str(entry.error).encode().endswith(b"^")
            else:
                read += 1
                assert parse_statement(str(entry.statement)) == entry.statement
                assert latex(entry.statement) and box_mathml(typeset(entry.statement))
    assert read > 300 and refused > 300


def test_random_bytes_give_entries():
    rng = random.Random(3)
    for _ in range(300):
        for entry in parse_entries(decode(rng.randbytes(rng.randrange(60)))):
            assert (entry.statement is None) != (entry.error is None)
