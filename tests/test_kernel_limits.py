"""Past each stated size the kernel refuses, and says which."""

import json
from functools import reduce
from operator import add

import pytest
from corpus import verdict

from certgen.kernel import certificate, polynomials
from certgen.kernel.affine import Facts, eliminate, index_mul
from certgen.kernel.algebra import Algebra
from certgen.kernel.certificate import check_certificate
from certgen.kernel.limits import MAX_NESTING, Rejected
from certgen.kernel.terms import integer, leaf, make, number, variable

X, Y, N = leaf("param", "x"), leaf("param", "y"), variable("n")
HUGE = number(2**3_000_000)


def npow(base, exponent):
    return make("npow", base, integer(exponent))


def doubled(term, times):
    return reduce(lambda t, _: t + t, range(times), term)


def wide_system():
    """Sixty bounds on each side of both unknowns."""
    slopes = [(a * sign, sign * turn) for a in range(1, 31) for sign in (1, -1) for turn in (1, -1)]
    return [(((("m",), a), (("n",), b)), 5) for a, b in slopes]


WIDE_INDEX = {(f"n{i}",): 1 for i in range(50)}
PAST_LIMITS = {
    "a product of indices": (lambda: index_mul(WIDE_INDEX, WIDE_INDEX), "an index"),
    "a long index": (lambda: Facts(()).polynomial(doubled(N, 11), []), "an index"),
    "constraints": (lambda: eliminate(wide_system()), "too many"),
    "a product of numbers": (lambda: Algebra({}).value(HUGE * HUGE), "a number"),
    "a degree": (lambda: Algebra({}).value(npow(X, 20_000) * npow(Y, 20_000) + 1), "a degree"),
    "a large term": (lambda: doubled(X, 23), "a term"),
    "a deep term": (lambda: reduce(add, [X] * 3_001), "a term"),
}


@pytest.mark.parametrize("name", PAST_LIMITS)
def test_refusal_names_the_limit(name):
    work, reason = PAST_LIMITS[name]
    with pytest.raises(Rejected, match=reason):
        work()


def test_huge_power_is_refused_before_it_is_computed(monkeypatch):
    algebra = Algebra({})
    monkeypatch.setattr(algebra, "_tidy", lambda *_: pytest.fail("the power was computed"))
    with pytest.raises(Rejected, match="a number"):
        algebra.value(npow(HUGE, 2))


def test_product_of_long_polynomials(monkeypatch):
    monkeypatch.setattr(polynomials, "MAX_PRODUCT_WORK", 3)
    with pytest.raises(Rejected, match="a polynomial"):
        polynomials.multiply({0: 1, 1: 1}, {0: 1, 1: 1}, 0)


def test_long_file(monkeypatch):
    text = verdict("classics", "binomial_row").certificate
    monkeypatch.setattr(certificate, "MAX_FILE_BYTES", len(text))
    check_certificate(text)
    with pytest.raises(Rejected, match="the certificate is past"):
        check_certificate(text + " ")


def test_deep_statement():
    data = json.loads(verdict("classics", "binomial_row").certificate)
    data["identity"][1] = reduce(lambda tree, _: ["neg", tree], range(MAX_NESTING + 1), 1)
    with pytest.raises(Rejected, match="statement is nested"):
        check_certificate(json.dumps(data))
