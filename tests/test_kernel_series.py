"""Each side condition of the rules for series stops a proof of something false."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import certgen
from certgen.kernel.limits import Rejected
from certgen.kernel.series import derivation, domain, formulas, passages, signs
from certgen.kernel.series.derivation import check_any
from certgen.kernel.series.formulas import advanced, apply, regular, series_of
from certgen.kernel.series.known import KNOWN
from certgen.kernel.series.passages import (
    Part,
    difference_sides,
    domination_sides,
    ratio_sides,
    recurrence_sides,
)
from certgen.kernel.statement import Expr
from certgen.prover.series.limits import convergence
from certgen.prover.series.setting import Ledger, Setting, instance
from certgen.prover.series.table import TABLE
from certgen.prover.series.table import formula as f
from certgen.prover.writer import expr_data
from certgen.runtime.errors import Stuck


def row(text):
    return list(f(f"list({text})").args)


def given(conditions=""):
    return Setting(Ledger(), tuple(row(conditions)))


def equation(s, left, right, multiples=(), rewrites=()):
    return s.algebra((f(left), f(right)), [(f(c), p) for c, p in multiples], rewrites)


def ratio(s, term, rate, above="", below="", weight="1", edge=False, summed=True, **more):
    fields = {"rate": f(rate), "above": row(above), "below": row(below)}
    if "ratio" not in more:
        more["ratio"] = s.with_index("k").algebra(ratio_sides(f(term), "k", *fields.values()))
    fields |= {"term": f(term), "weight": f(weight), "edge": edge, "summed": summed}
    return s.step("ratio", **{"index": "k", "bounded": [], **fields, **more})


def part(body, c="1", lo="0", group=1, head=0, known=None):
    return Part(f(c), series_of(f(body), "k", f(lo)), group, head, known)


def telescope(s, parts, g="0", limits=(), difference=None):
    difference = difference or s.with_index("k").algebra(difference_sides(parts, f(g), "k"))
    return s.step(
        "telescoping", index="k", parts=parts, antidifference=f(g), difference=difference,
        limits=limits,
    )  # fmt: skip


def induction(s, left, right, coefficients, bases, start="0", recurrence=None):
    sides = recurrence_sides(f(left), f(right), "n", row(coefficients))
    recurrence = recurrence or s.with_index("n", f(f"n >= {start}")).algebra(sides)
    return s.step(
        "induction", left=f(left), right=f(right), index="n", start=f(start),
        coefficients=row(coefficients), recurrence=recurrence, bases=bases,
    )  # fmt: skip


def contraction(s, term, c, size, recurrence=None):
    sides = recurrence_sides(f(term), f("0"), "k", row(c))
    recurrence = recurrence or s.with_index("k").algebra(sides)
    return s.step(
        "contraction", index="k", term=f(term), coefficients=row(c), sizes=row(size),
        recurrence=recurrence,
    )  # fmt: skip


def euler(s, above, below):
    return s.step("euler", index="k", above=row(above), below=row(below))


def domination(s, term, limit, above, below, decay="2", wrong=None, converges=True):
    """The equation at the position `wrong` is replaced by a true one that says nothing."""
    tables = [[row(text) for text in table] for table in (above, below)]
    inner, series = s.with_index("n"), series_of(f(term), "k")
    places = inner.with_index("k"), s.with_index("k"), inner
    needed = domination_sides(f(term), f(limit), "n", "k", *tables)
    equations = [
        equation(s, "0", "0") if i == wrong else place.algebra(sides)
        for i, (place, sides) in enumerate(zip(places, needed, strict=True))
    ]
    return s.step(
        "domination", index="n", series=series, limit=f(limit), above=tables[0], below=tables[1],
        decay=f(decay), equations=equations,
        convergence=convergence(inner, series) if converges else equation(s, "0", "0"),
    )  # fmt: skip


def halves(s):
    return ratio(s, "(1/2)^k", "1/2", summed=False)


def used(s, premise):
    return s.algebra(premise.sides(), rewrites=[premise])


FIRST = "binomial(0, k)"
SIGN = "inequality"
# What is concluded if the one check is left out, the words of that check, and the steps.
FALSE = {
    "pi = 3": ("not in the table", lambda s: s.step("table", left=f("pi"), right=f("3"))),
    "sum(2^(k + 1)/(k + 1), k, 0, infinity) = sum(2^(k + 1)/(k + 1), k, 0, infinity)": (
        SIGN,
        lambda s: equation(
            s, *["sum(2^(k + 1)/(k + 1), k, 0, infinity)"] * 2, [("0", s.known("log", x=2))]
        ),
    ),
    "sum(1, k, 0, infinity) = sum(1, k, 0, infinity)": (
        "not known to converge", lambda s: equation(s, *["sum(1, k, 0, infinity)"] * 2),
    ),
    "log(0) = log(0)": (SIGN, lambda s: equation(s, "log(0)", "log(0)")),
    "sqrt(-pi) = sqrt(-pi)": (SIGN, lambda s: equation(s, "sqrt(-pi)", "sqrt(-pi)")),
    "(-1)^(1/2) = (-1)^(1/2)": (SIGN, lambda s: equation(s, "(-1)^(1/2)", "(-1)^(1/2)")),
    "gamma(-2) = gamma(-2)": (SIGN, lambda s: equation(s, "gamma(-2)", "gamma(-2)")),
    "zeta(1) = zeta(1)": (SIGN, lambda s: equation(s, "zeta(1)", "zeta(1)")),
    "log(1)/log(1) = 1": (SIGN, lambda s: equation(s, "log(1)/log(1)", "1")),
    "atan(0)/atan(0) = 1": (SIGN, lambda s: equation(s, "atan(0)/atan(0)", "1")),
    "x/x = 1 for x in R, x >= 0": (SIGN, lambda _: equation(given("x in R, x >= 0"), "x/x", "1")),
    "pochhammer(x, n)/pochhammer(x, n) = 1 for x in R, n in N, x > -1": (
        SIGN,
        lambda _: equation(
            given("x in R, n in N, x > -1"), "pochhammer(x, n)/pochhammer(x, n)", "1"
        ),
    ),
    "0/(x - n) = 0 for x in R, n in N, pochhammer(x, infinity) != 0": (
        SIGN,
        lambda _: equation(given("x in R, n in N, pochhammer(x, infinity) != 0"), "0/(x - n)", "0"),
    ),
    "(-1)^(2*(1/2)) = 1": (
        "does not follow",
        lambda s: s.algebra(
            (f("(-1)^(2*(1/2))"), f("1")),
            rewrites=[instance(equation(s.with_index("n"), "(-1)^(2*n)", "1"), n=f("1/2"))],
        ),
    ),
    "binomial(-1, -1) = 1": (
        SIGN, lambda s: used(s, instance(equation(s.with_index("n"), "binomial(n, n)", "1"), n=-1)),
    ),
    "n = 0 for n in N, n >= 0": (
        "not the equation",
        lambda s: induction(
            s, "n", "0", "1", [equation(s, "0 + 0", "0")], recurrence=equation(s, "0", "0")
        ),
    ),
    "2^n = 0 for n in N, n >= 0": ("each first value", lambda s: induction(s, "2^n", "0", "2", [])),
    "3^n = 0 for n in N, n >= 0": (
        "not the equation", lambda s: induction(s, "3^n", "0", "3", [equation(s, "0", "0")]),
    ),
    "n + 1 = 0 for n in N, n >= -1": (
        SIGN,
        lambda s: induction(
            s, "n + 1", "0", "(n + 2)/(n + 1)", [equation(s, "-1 + 0 + 1", "0")], start="-1"
        ),
    ),
    "1*(sum(1, k, 0, infinity) - 0) + -1*(sum(1, k, 0, infinity) - 0) = 0 - 0": (
        "not known to converge", lambda s: telescope(s, [part("1"), part("1", "-1")]),
    ),
    "0*(sum(1, k, 0, infinity) - 0) = 0 - 0": (
        "not known to converge", lambda s: telescope(s, [part("1", "0")]),
    ),
    "1*(sum((-1)^k, k, 0, infinity) - 0) = 0 - 0": (
        "not known to converge", lambda s: telescope(s, [part("(-1)^k", group=2)]),
    ),
    "0*(sum(2, k, 0, infinity) - 0) = 0 - 0": (
        "not known to converge",
        lambda s: telescope(s, [part("2", "0", known=equation(s, "0", "0"))]),
    ),
    "1*(sum(1, k, 0, infinity) - 0) = 0 - 0": (
        "not the equation", lambda s: telescope(s, [part("1")], difference=equation(s, "0", "0")),
    ),
    "1*(sum(0, k, 1/2, infinity) - 0) = 0 - 0": (
        "does not follow", lambda s: telescope(s, [part("0", lo="1/2")]),
    ),
    "1*(sum(0, k, 0, infinity) - 0) = 0/0 - 1*(1/2)^0/(1*(1/2)^0)": (
        "has no limit", lambda s: telescope(s, [part("0")], "1*(1/2)^k/(1*(1/2)^k)", [halves(s)]),
    ),
    "1*1^k -> 0": (SIGN, lambda s: ratio(s, "1^k", "1", summed=False)),
    "1*(-1)^k -> 0": (SIGN, lambda s: ratio(s, "(-1)^k", "-1", summed=False)),
    "1*(2^k/(k + 1)) -> 0": (
        SIGN, lambda s: ratio(s, "2^k/(k + 1)", "2", "1", "2", edge=True, summed=False),
    ),
    "1*((-2)^k/(k + 1)) -> 0": (
        SIGN, lambda s: ratio(s, "(-2)^k/(k + 1)", "-2", "1", "2", edge=True, summed=False),
    ),
    "k*(1/(k + 1)) -> 0": (
        SIGN, lambda s: ratio(s, "1/(k + 1)", "1", "1", "2", "k", edge=True, summed=False),
    ),
    "sum(1*(1/(k + 1)), k, 0, infinity) = sum(1*(1/(k + 1)), k, 0, infinity)": (
        SIGN, lambda s: ratio(s, "1/(k + 1)", "1", "1", "2", edge=True),
    ),
    "1*factorial(k) -> 0": (
        "not bounded", lambda s: ratio(s, "factorial(k)", "1", "1", summed=False),
    ),
    "1*k -> 0": (
        "not the equation", lambda s: ratio(s, "k", "0", summed=False, ratio=equation(s, "0", "0")),
    ),
    "3^k -> 0": (SIGN, lambda s: contraction(s, "3^k", "3", "0")),
    "(-3)^k -> 0": (SIGN, lambda s: contraction(s, "(-3)^k", "-3", "0")),
    "1^k -> 0": (SIGN, lambda s: contraction(s, "1^k", "1", "1")),
    "k -> 0": (
        "not the equation", lambda s: contraction(s, "k", "0", "0", equation(s, "0", "0")),
    ),
    "pochhammer(2, k)/pochhammer(1, k) -> gamma(1)/gamma(2)": (SIGN, lambda s: euler(s, "2", "1")),
    "pochhammer(1, k)/pochhammer(2, k) -> gamma(2)/gamma(1)": (SIGN, lambda s: euler(s, "1", "2")),
    "pochhammer(1, k)*pochhammer(1, k)/pochhammer(2, k) -> gamma(2)/(gamma(1)*gamma(1))": (
        "do not cancel", lambda s: euler(s, "1, 1", "2"),
    ),
    "pochhammer(0, k)/pochhammer(0, k) -> gamma(0)/gamma(0)": (SIGN, lambda s: euler(s, "0", "0")),
    # The mass of these two moves out with n.
    "sum((n + 1)*(n + 2)/((k + n + 1)*(k + n + 2)), k, 0, infinity) -> sum(1, k, 0, infinity)": (
        SIGN,
        lambda s: domination(
            s, "(n + 1)*(n + 2)/((k + n + 1)*(k + n + 2))", "1", ["0, 1", "1, 1"], ["0, 1", "1, 3"]
        ),
    ),
    "sum(((n + 1)/(n + 2))^k, k, 0, infinity) -> sum(1, k, 0, infinity)": (
        SIGN, lambda s: domination(s, "((n + 1)/(n + 2))^k", "1", ["1", "1"], ["1", "2"], "0"),
    ),
    "sum((1/2)^k, k, 0, infinity) -> sum((1/3)^k, k, 0, infinity)": (
        "not the equation", lambda s: domination(s, "(1/2)^k", "(1/3)^k", ["1"], ["3"], wrong=0),
    ),
    "sum((1/2)^k, k, 0, infinity) -> sum((1/4)^k, k, 0, infinity)": (
        "not the equation", lambda s: domination(s, "(1/2)^k", "(1/4)^k", ["1"], ["2"], wrong=1),
    ),
    "sum((1/2)^k, k, 0, infinity) -> sum(3*(1/2)^k, k, 0, infinity)": (
        "not the equation", lambda s: domination(s, "(1/2)^k", "3*(1/2)^k", ["1"], ["2"], wrong=2),
    ),
    # It diverges at n = 0.
    "sum((2/(n + 1))^k, k, 0, infinity) -> sum(binomial(0, k), k, 0, infinity)": (
        "not known to converge",
        lambda s: domination(s, "(2/(n + 1))^k", FIRST, ["0", "2"], ["1", "1"], converges=False),
    ),
}  # fmt: skip


def text_of(conclusion):
    conditions = ", ".join(map(str, conclusion.conditions))
    sign = "->" if conclusion.index else "="
    return f"{conclusion.left} {sign} {conclusion.right}" + f" for {conditions}" * bool(conditions)


@pytest.mark.parametrize("claim", FALSE)
def test_a_side_condition_is_all_that_stops_a_false_proof(claim, monkeypatch):
    words, steps = FALSE[claim]
    with pytest.raises(Stuck, match=words):
        steps(given())

    def require(condition, reason):
        if not condition and words not in reason:
            raise Rejected(reason)

    for module in (derivation, domain, formulas, passages, signs):
        monkeypatch.setattr(module, "require", require)
    if words == SIGN:
        monkeypatch.setattr(signs.Signs, "_by_hint", lambda *_: None)
    assert text_of(steps(given()).conclusion) == claim


def test_a_weight_of_unknown_growth_is_refused():
    with pytest.raises(Stuck, match="how 3\\^k grows"):
        ratio(given(), "(1/2)^k", "1/2", weight="3^k")


def test_no_hypothesis_is_plainly_false():
    with pytest.raises(Stuck, match="0 is not 0"):
        equation(given("x in R, x - x != 0"), "0", "0")
    pole = regular(certgen.parse_statement("x - x - 1 = 0").left)
    with pytest.raises(Stuck, match="0 is not 0"):
        equation(Setting(Ledger(), (*given("x in R").conditions, pole)), "0", "0")


def test_a_limit_is_no_equation():
    s = given()
    with pytest.raises(Stuck, match="a limit and an equation"):
        equation(s.with_index("k"), "1*(1/2)^k", "0", rewrites=[halves(s)])


def test_an_index_captures_no_variable():
    with pytest.raises(Rejected, match="captures"):
        formulas.put(f("sum(x^k, k, 0, oo)"), {"x": apply("add", "k", 1)})
    assert advanced(f("sum(k, k, 0, k)"), "k") == f("sum(k, k, 0, k + 1)")


def test_the_search_has_the_kernels_table():
    assert {name: str(entry) for name, entry in TABLE.items()} == KNOWN


@cache
def geometric():
    return certgen.prove("sum(x^k, k, 0, infinity) = 1/(1-x) for abs(x) < 1").certificate


def restated(data, text):
    statement = certgen.parse_statement(text)
    trees = [statement.left, statement.right, *statement.conditions]
    data.update(statement=str(statement), identity=list(map(expr_data, trees)))


def declared(data, text):
    statement = check_any(json.dumps(data)).statement
    natural = Expr("natural", (certgen.parse_statement(f"{text} = 0").left,))
    forged = replace(statement, conditions=(*statement.conditions, natural))
    data.update(statement=str(forged), identity=[*data["identity"], expr_data(natural)])


def with_hints(data, change):
    for step in data["steps"]:
        step["hints"] = [change(*hint) for hint in step["hints"]]


@pytest.mark.parametrize(
    ("words", "forge"),
    [
        ("assumes more", lambda d: restated(d, "sum(x^k, k, 0, oo) = 1/(1-x) for x < 1")),
        ("not the statement", lambda d: restated(d, "sum(x^k, k, 0, oo) = x for abs(x) < 1")),
        ("not the statement", lambda d: d["steps"].pop()),
        ("no such step", lambda d: d["steps"].reverse()),
        ("does not show", lambda d: with_hints(d, lambda c, e, parts: [2 * c, e, parts])),
        ("malformed hint", lambda d: with_hints(d, lambda c, e, parts: [0, e, []])),
        (
            "malformed hint|no sign",
            lambda d: with_hints(d, lambda c, e, ps: [-c, e, [[-p[0], *p[1:]] for p in ps]]),
        ),
        ("only a variable", lambda d: declared(d, "2*x")),
        ("field", lambda d: d.update(extra=1)),
    ],
)
def test_a_forged_certificate_is_rejected(words, forge):
    data = json.loads(geometric())
    assert check_any(json.dumps(data)).hypotheses() == ["-1 < x", "x < 1"]
    forge(data)
    with pytest.raises(Rejected, match=words):
        check_any(json.dumps(data))


def test_the_samples_open_and_use_every_rule():
    paths = (Path(__file__).parent / "certificates" / "series").glob("*.json")
    theorems = [check_any(path.read_bytes()) for path in paths]
    assert {step.rule for one in theorems for step in one.steps} == set(derivation.PASSAGES)
