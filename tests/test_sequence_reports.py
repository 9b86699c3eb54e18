"""What reports and the appendix say about theorems with sequences, real functions and cases."""

from fractions import Fraction

import oracle
import pytest
from running import ROOT

import certgen
from certgen.emit import appendix
from certgen.kernel.certificate import check_certificate

SAMPLES = sorted((ROOT / "tests/certificates/format2").glob("*.json"))
POINT = {"m": 3, "x": Fraction(2, 7), "y": Fraction(-5, 3)}


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_theorem_is_stated_in_its_own_names(path):
    theorem = check_certificate(text := path.read_text())
    for format in ("tex", "md", "html"):
        section = appendix.section(theorem, path.name, text, format)
        assert section.count("Define") == len(theorem.statement.definitions())
        assert "sine_ratio" not in section and "could not be summarised" not in section
        assert ("The cases are" in section) == (len(theorem.cases) > 1)


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n-k,k), k, 0, n) = fibonacci(n+1)",
        "sum(binomial(n,k)*2^k*lucas(k), k, 0, n) = lucas(3*n)",
        "sum(binomial(n,k)*hermite(k,x)*(2*y)^(n-k), k, 0, n) = hermite(n,x+y)",
        "let a(0) = 1; a(1) = 1; a(n+2) = a(n+1) + (n+1)*a(n)\n"
        "sum(n!/(k!*(n-2*k)!*2^k), k, 0, n) = a(n)",
    ],
)
def test_the_recurrence_that_is_printed_holds_of_each_side(text):
    result = certgen.prove(text)
    assert len(result.recurrence) == 3 and not result.notes
    for side in (result.statement.left, result.statement.right):
        for n in range(6):
            terms = [
                oracle.value(c, {**POINT, "n": n}) * oracle.value(side, {**POINT, "n": n + i})
                for i, c in enumerate(result.recurrence)
            ]
            assert sum(terms) == 0 and any(terms)


def test_steps_in_stand_ins_are_not_retold():
    result = certgen.prove("sin(x)*sum(sin((2*k-1)*x), k, 1, n) = sin(n*x)^2")
    assert result and [label for label, _ in result.argument] == ["rewriting", "method"]
    assert "x/2" not in result.to_latex() and "Let $x$ be a real number" in result.to_latex()


def test_a_hypothesis_keeps_a_name_that_hides_a_built_in():
    result = certgen.prove("H(n)/(x + H(1)) = 1/(x + 1) where H(0) = 1; H(n+1) = H(n)")
    assert "$x + H(1)$ and $x + 1$ are non-zero" in result.to_latex()
