"""Reading, evaluating and printing the sequences that a recurrence defines."""

import pickle
from fractions import Fraction
from itertools import product
from random import Random

import oracle
import pytest
import sympy

import certgen
from certgen.evaluation.evaluate import NoValue, evaluate
from certgen.evaluation.witness import WitnessSearch
from certgen.prover.settle import LAST_LOOK
from certgen.syntax.errors import ParseError
from certgen.syntax.library import LIBRARY
from certgen.syntax.reader import parse_entries, parse_expression, parse_statement
from certgen.syntax.sympy import from_sympy, to_sympy
from certgen.syntax.typesetting.latex_printer import latex

FRACTIONS = {"x": Fraction(-3, 7), "a": Fraction(5, 3), "y": Fraction(2, 9)}


def lines(text):
    return text.replace("|", "\n")


def value_or_none(function, e, point):
    try:
        return function(e, point)
    except (NoValue, oracle.Undefined):
        return None


@pytest.mark.parametrize("name", LIBRARY)
def test_a_built_in_has_its_textbook_values(name):
    e = parse_expression(LIBRARY[name].usage)
    for m, k in product(range(-6, 11), range(-1, 12) if "k)" in str(e) else [0]):
        point = {**FRACTIONS, "m": m, "k": k}
        assert value_or_none(evaluate, e, point) == value_or_none(oracle.value, e, point), point
    assert evaluate(e, {**FRACTIONS, "m": 7, "k": 3}) != 0


@pytest.mark.parametrize("name", LIBRARY)
def test_a_built_in_goes_to_sympy_and_latex_and_back(name):
    statement = parse_statement(f"{LIBRARY[name].usage} = 0")
    assert parse_statement(str(statement)) == statement == pickle.loads(pickle.dumps(statement))
    assert parse_statement(latex(statement)) == statement
    equation = to_sympy(statement)
    assert from_sympy(equation).left == statement.left
    point = {**FRACTIONS, "m": 6, "k": 2}
    at = {s: sympy.Rational(point[s.name]) for s in equation.free_symbols}
    assert equation.lhs.subs(at).doit() == sympy.Rational(evaluate(statement.left, point))


def test_sympy_input_keeps_sympys_conventions():
    z, x = sympy.Symbol("z", integer=True), sympy.Symbol("x")
    for term in (sympy.legendre(z, x), sympy.chebyshevu(z, x), sympy.lucas(z), sympy.fibonacci(z)):
        for m in range(-4, 4):
            expected = term.subs({z: m}).subs({x: sympy.Rational(2, 3)})
            assert evaluate(from_sympy(term), {"z": m, "x": Fraction(2, 3)}) == expected
    assert str(from_sympy(sympy.laguerre(z, x))) == (
        "if(z >= 0, laguerre(z, 0, x), exp(x)*laguerre(-z - 1, 0, -x))"
    )
    with pytest.raises(ParseError, match="fibonacci with 2 arguments"):
        from_sympy(sympy.fibonacci(z, x))


def test_a_root_that_is_complex_in_sympy_is_not_called_undefined():
    n = sympy.Symbol("n", integer=True, nonnegative=True)
    claim = sympy.Eq(sympy.sqrt(4 * n - 4), 2 * sympy.sqrt(n - 1), evaluate=False)
    assert certgen.prove(claim).status == "unknown"
    assert certgen.prove("sqrt(4*n - 4) = 2*sqrt(n - 1) for n >= 0").status == "undefined"


def test_a_users_sequence_of_a_built_in_name_is_not_sympys():
    e = parse_expression("let lucas(0) = 5; lucas(n+1) = 2*lucas(n)\nlucas(n)")
    assert to_sympy(e).subs("n", 3) == 40 and from_sympy(to_sympy(e)) == e


@pytest.mark.parametrize("seed", range(40))
def test_any_spelling_of_a_random_recurrence_has_its_values(seed):
    random = Random(seed)
    order, start, top = random.randint(1, 3), random.randint(-2, 2), random.randint(-1, 0)
    weights = [(random.randint(1, 3), random.randint(0, 2)) for _ in range(order)]
    extra, has_x = random.randint(0, 2), random.random() < 0.5
    x, head = ("x", random.choice(["f({}, x)", "f(x, {})", "f({})"])) if has_x else ("2", "f({})")
    scale = FRACTIONS["x"] if has_x else 2
    values = {start + i: random.randint(-3, 3) for i in range(order)}
    clauses = [f"let {head.format(i)} = {v}" for i, v in values.items()]
    # The step gives f(n + shift); its weights are in the index that it gives.
    shift = random.choice([order + min(start, 0), top + 1 + min(start, 0)])
    m = f"(n + ({shift}))"
    terms = [
        f"({c} + {d}*{m}^2)*{head.format(f'n + ({shift - order + j})')}"
        for j, (c, d) in enumerate(weights)
    ]
    condition = f" for n >= {start + order - shift}" * (start < 0 or random.random() < 0.3)
    clauses.append(f"let {head.format(m)} = {' + '.join(terms)} + {extra}*{x}*{m}{condition}")
    random.shuffle(clauses)
    for i in range(start + order, 9):
        earlier = ((c + d * i**2) * values[i - order + j] for j, (c, d) in enumerate(weights))
        values[i] = sum(earlier) + extra * scale * i
    for i in range(start - 1, -5, -1):
        (c, d), *rest = weights
        at = i + order
        later = sum((a + b * at**2) * values[i + j] for j, (a, b) in enumerate(rest, 1))
        values[i] = Fraction(values[at] - later - extra * scale * at) / (c + d * at**2)
    statement = parse_statement("\n".join([*clauses, f"{head.format('z')} = 0 for z in Z"]))
    assert parse_statement(str(statement)) == statement
    for i, expected in values.items():
        point = {**FRACTIONS, "z": i}
        assert evaluate(statement.left, point) == oracle.value(statement.left, point) == expected


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        (
            "let a(1) = 1|let a(n) = 2*a(n-1) + 1|a(n) = 0",
            "a(n) = 0 where a(0) = 0; a(n + 1) = 2*a(n) + 1",
        ),
        (
            "let a(1) = 1, a(n+1) = n*a(n)|a(n) = 0 for n >= 1",
            "a_shifted(n - 1) = 0 for n >= 1 where a_shifted(0) = 1;"
            " a_shifted(n + 1) = (n + 1)*a_shifted(n)",
        ),
        (
            "let f(0) = 1|let f(n+1) = r*f(n)|f(n-1) = 0",
            "f(n - 1, r) = 0 where f(0, r) = 1; f(n + 1, r) = r*f(n, r);"
            " f(n, r) = f(n + 1, r)/r for n < 0",
        ),
        (
            "let f(0,x) = 1|let f(n+1,y) = cos(y)*f(n,y)|f(n,2*t) = 0",
            "f(n, 2*t, cos(2*t)) = 0 for t in R where f(0, y, c) = 1;"
            " f(n + 1, y, c) = c*f(n, y, c)",
        ),
        (
            "let f(0) = 1; f(n+1) = x*f(n)|sum(f(x), x, 0, n) = 0",
            "sum(f(x1, x), x1, 0, n) = 0 where f(0, x) = 1; f(n + 1, x) = x*f(n, x)",
        ),
        (
            "let f(0) = 1; f(n+1) = f(n)|let g(n) = f(n)|f(n) = g(n) where f(0) = 2, f(n+1) = f(n)",
            "f(n) = f_(n) where f(0) = 2; f(n + 1) = f(n); f_(0) = 1; f_(n + 1) = f_(n)",
        ),
        (
            "let f(0) = 1;  # first|    f(1) = 2|    f(n+2) = f(n)|f(n) = 0",
            "f(n) = 0 where f(0) = 1; f(1) = 2; f(n + 2) = f(n)",
        ),
        ("2^(n/2)*cos(n*pi/4) = 3^(n/3)", "sqrt(2)^n*cos(n*pi/4) = 3^(n/3)"),
        ("let lucas(n) = n^2|lucas(n) = 0", "n^2 = 0"),
        ("multinomial(k, n-k) = 0", "factorial(n)/(factorial(k)*factorial(n - k)) = 0"),
        ("tan(x) = sin(n*pi)", "sin(x)/cos(x) = sin(n*pi) for x in R, n >= 0"),
    ],
)
def test_how_it_is_read(text, printed):
    statement = parse_statement(lines(text))
    assert str(statement) == printed and parse_statement(printed) == statement


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (r"{n \brace k} = \left\{ {n \atop k} \right\}", "stirling2(n,k) = stirling2(n,k)"),
        (r"let L(n,a,x) = laguerre(n,a,x)|L_n^{(a)}(x) = 0", "laguerre(n,a,x) = 0"),
        (r"\operatorname{legendre}_{n+1}(x) = \sqrt{5}", "legendre(n+1,x) = sqrt(5)"),
        ("LucasL[n] = LaguerreL[n, x]", "lucas(n) = laguerre(n,0,x)"),
    ],
)
def test_other_notations(text, plain):
    assert parse_statement(lines(text)) == parse_statement(plain)


@pytest.mark.parametrize(
    ("clauses", "line", "words"),
    [
        ("f(0) = 1|f(n+2) = f(n+1) + f(n)", 2, "a gap: f(1)"),
        ("f(0) = 1|f(2) = 1|f(n+3) = f(n)", 3, "a gap: f(1)"),
        ("f(0) = 1|f(n) = f(n-2)", 2, "a gap: f(1)"),
        ("f(0) = 1|f(n) = f(n-1) for n >= 3", 2, "a gap: f(1)"),
        ("f(0) = 1|f(n) = f(n-2) for n >= 1", 2, "a gap: f(-1)"),
        ("f(n+1) = f(n)", 1, "a gap: f(0)"),
        ("f(0) = 1", 1, "a gap: f has no step"),
        ("f(0) = 1|f(0) = 1|f(n+1) = f(n)", 2, "an overlap: f(0)"),
        ("f(0) = 1|f(1) = 2|f(n+1) = f(n)", 3, "an overlap: f(1)"),
        ("f(0) = 1|f(n+1) = f(n)|f(n+2) = f(n)", 3, "an overlap: f has a second step"),
        ("f(0) = 1|f(n+1) = f(n+1) + 1", 2, "a circle: f(n + 1) is defined by itself"),
        ("f(0) = 1|f(n) = f(n+1)", 2, "a circle: f(n) is defined by f(n + 1)"),
        ("f(0) = f(1)|f(1) = 1|f(n+2) = f(n)", 1, "a circle: f(0) is defined by f(1)"),
        ("f(0) = 1|f(n+1) = g(n)|g(0) = 1|g(n+1) = f(n)", 2, "a circle: f is defined by g"),
        ("f(0) = 1|f(n+1) = f(n)^2", 2, "not linear in the values of f: it has f(n)^2"),
        ("f(0) = 1|f(1) = 1|f(n+2) = f(n)*f(n+1)", 3, "not linear"),
        ("f(0) = 1|f(n+1) = 1/f(n)", 2, "not linear"),
        ("f(0) = 1|f(n+1) = if(f(n) = 0, 1, 0)", 2, "not linear"),
        ("f(0) = 1|f(n+1) = sum(f(k), k, 0, n)", 2, "not of a fixed order: it uses f(k)"),
        ("f(0) = 1|f(2*n) = f(n)", 2, "expected an index such as"),
        ("f(0) = n|f(n+1) = f(n)", 1, "n is an argument of the step"),
        ("f(0, x) = 1|f(n+1) = f(n)", 2, "differ in their number of arguments"),
        ("f(0, 0) = 1|f(n+1, k) = f(n, k)", 1, "only one argument"),
    ],
)
def test_a_faulty_definition_is_named_and_costs_only_its_users(clauses, line, words):
    text = "".join(f"let {clause}\n" for clause in clauses.split("|")) + "f(n) = 1\nn = n"
    definition, *_, user, other = parse_entries(text)
    assert definition.error.line == line and words in definition.error.message
    assert words in user.error.message and other.statement


@pytest.mark.parametrize(
    "text",
    [
        "qhyper([q^(-n), b], [c], q, q) = qpochhammer(c/b,q,n)/qpochhammer(c,q,n)*b^n",
        "qhyper([1/q^(2*n)], [], q^2, z) = qpochhammer(z/q^(2*n), q^2, n)",
        "qhyper([b, q^(-n)], [], q, q^n/b) = b^(-n)",
        "qhyper([q^(-n)], [c], q, c*q^n) = 1/qpochhammer(c, q, n)",
        "qhyper([q^(-n-3), q^(-n)], [q^(-n-1)], q, q)"
        " = qpochhammer(q^2,q,n)/qpochhammer(q^(-n-1),q,n)*q^(-n*(n+3))",
        "sum(stirling1(n,k), k) = n!",
        "sum(binomial(n,k)*stirling2(k,2), k) = stirling2(n+1,3)",
    ],
)
def test_known_identities_hold_as_they_are_read(text):
    statement = parse_statement(text)
    for n in range(5):
        point = {"n": n, "q": Fraction(2, 3), "b": 5, "c": Fraction(1, 7), "z": 11}
        assert evaluate(statement.left, point) == oracle.value(statement.right, point)


def test_a_chain_of_definitions_is_held_to_a_limit():
    chain = (f"let f{i + 1}(0) = 0; f{i + 1}(n+1) = f{i}(n)*f{i}(n+1)" for i in range(60))
    with pytest.raises(ParseError, match="past the limit of 20,000"):
        parse_statement("\n".join(["let f0(n) = n", *chain, "f60(n) = 0"]))


@pytest.mark.parametrize(("place", "call"), [(89, "f(n)"), (2999, "f(n)"), (899, "f(2*n)")])
def test_a_sequence_that_strays_late_is_caught_there(place, call):
    result = certgen.prove(f"{call} = 1 where f(0) = 1; f(n+1) = f(n) + if(n = {place}, 1, 0)")
    assert result.status == "refuted"
    assert evaluate(result.statement.left.args[0], result.witness) == place + 1


def test_a_long_recursion_needs_no_stack():
    assert evaluate(parse_expression("fibonacci(20000)"), {}) == sympy.fibonacci(20000)


@pytest.mark.parametrize(
    ("text", "status", "witness", "words"),
    [
        ("let f(0) = 1; f(n+1) = f(n) + if(n = 89, 1, 0)|f(n) = 1", "refuted", {"n": 90}, ""),
        ("let f(0) = 1; f(n+1) = f(n)/(n-40)|f(n) = f(n)", "undefined", {"n": 41}, "at n = 40"),
        ("let f(0,x) = 1; f(n+1,x) = f(n,x)/(x+n)|f(3,-2) = 1", "undefined", {}, "at n = 2"),
        ("n*hermite(n-1,x) = n*hermite(n-1,x)", "undefined", {"n": 0, "x": 2}, "below 0"),
        ("pi = 355/113", "refuted", {}, ""),
        ("exp(1) = 2718281828459045235360287/10^24", "refuted", {}, ""),
        ("sqrt(x^2) = x", "refuted", {"x": Fraction(-1, 2)}, ""),
        ("sin(n*pi/2) = 0", "refuted", {"n": 1}, ""),
        ("1/sin(n*pi/3) = 1/sin(n*pi/3) for n >= 1", "undefined", {"n": 3}, "is 0"),
    ],
)
def test_witnesses(text, status, witness, words):
    found = WitnessSearch(parse_statement(lines(text))).near_origin(*LAST_LOOK)
    assert found.point == witness and words in found.reason
    assert (found.values is None) == (status == "undefined")


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(2)*sqrt(3) = sqrt(6)",
        "gamma(1/2)^2 = pi",
        "sin(pi/5)^2 = (5 - sqrt(5))/8",
        "sqrt(-1)^2 = -1",
        "1/gamma(-1 + 0*x) = 0",
        "exp(100*x)*exp(-100*x) + 10^200 = 1 + 10^200",
        "sin(m*pi + x) = sin(x)*cos(m*pi)",
    ],
)
def test_rounding_refutes_nothing(text):
    assert WitnessSearch(parse_statement(text)).near_origin(8, 20_000) is None


def test_the_report_has_the_definitions_and_shows_real_values_apart():
    result = certgen.prove("let f(0) = 3; f(n+1) = f(n)\nf(n) = pi")
    assert "f(0) = 3; f(n + 1) = f(n)" in str(result) and "about 3.14159265359" in str(result)
    assert r"f(n + 1) = f(n)" in result._repr_latex_()


@pytest.mark.parametrize(
    "text",
    [
        "let f(0) = x; f(n+1) = f(n)|let g(0, x) = f(0); g(n+1, x) = g(n, x)|g(0, 5) = x",
        "let f(0) = n; f(k+1) = f(k)|let g(0) = 0; g(n+1) = g(n) + f(0)|g(2) = 2*n",
        "let h(y) = x + y|let g(0, x) = h(0); g(n+1, x) = g(n, x)|g(0, 5) = 5",
    ],
)
def test_an_argument_does_not_capture_a_variable_of_an_earlier_definition(text):
    with pytest.raises(ParseError, match="its argument"):
        parse_statement(lines(text))


@pytest.mark.parametrize(("factor", "at_zero"), [("x*j + 1", 1), ("x - 2^j", 8), ("x^(j-1)", 0)])
def test_a_product_in_a_clause_does_not_come_to_divide_by_an_argument(factor, at_zero):
    text = f"let f(0, x) = product({factor}, j, 1, 2); f(n+1, x) = f(n, x)\nf(1, 0) = 0"
    assert evaluate(parse_statement(text).left, {}) == at_zero


@pytest.mark.parametrize(
    "text",
    [
        "let f(0, x) = floor(x); f(n+1, x) = f(n, x)|f(n, x) = x",
        "let f(0) = max(x, 0); f(n+1) = f(n)|f(n) = x",
        "let f(0, x) = if(x = 0, 1, 0); f(n+1, x) = f(n, x+1)|f(1, x) = 0",
    ],
)
def test_a_test_or_floor_in_a_clause_does_not_silently_make_x_natural(text):
    result = certgen.prove(lines(text))
    assert result.status == "error" and "two readings" in result.reason
    assert certgen.prove(lines(text) + " for x in N")
