"""One bad proof for each side condition of the rules. Without that condition it would pass.

`python tests/mutate_kernel.py` removes the conditions one at a time to confirm this.
"""

import pytest

from certgen.kernel.goals import Goal
from certgen.kernel.laws import fac, poch, power, qpoch, summed
from certgen.kernel.limits import Rejected
from certgen.kernel.rules import Checker, Lemma, Proof
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    ZERO,
    cast,
    compare,
    function,
    integer,
    leaf,
    make,
    number,
    variable,
)

N, X, Y = variable("n"), leaf("param", "x"), leaf("param", "y")
I0, I1, I2 = integer(0), integer(1), integer(2)
NATURAL = compare(N, "ge", 0)
SAME, FORM, ABSURD = Proof("same"), Proof("form"), Proof("absurd")


def goal(left, right, *facts):
    return Goal(("n",), facts, left, right)


def algebra(target, *laws, divisors=(), parts=()):
    return Proof("algebra", (target, *divisors), parts, laws)


def form(*parts):
    return Proof("form", parts=parts)


def monomials(*terms):
    total = terms[0]
    for term in terms[1:]:
        total = total + term
    return goal(total, None), Proof("monomial", parts=(FORM,))


def squared(term):
    for _ in range(16):
        term = term * term
    return term


def npow(base, exponent):
    return make("npow", base, integer(exponent))


NEGATIVE = Proof("fac_negative", (N,))
# Were the variable of this premise already in use, it would speak of one term and not of all.
CAPTURED = function("k", cast(variable("_1")))
IDENTITY = function("k", cast(variable("k")))
BAD_PROOFS = {
    "sides differ": (goal(ONE, ZERO), SAME),
    "same on a non-zero goal": (goal(ZERO, None), SAME),
    "a case that can occur": (goal(ONE, ZERO, NATURAL), ABSURD),
    "a dropped case": (
        goal(ONE, ZERO, NATURAL),
        Proof("split", (compare(N, "lt", 0),), (ABSURD,)),
    ),
    "no residues": (goal(ONE, ZERO), Proof("residue", (N, I0))),
    "a modulus that varies": (goal(ONE, ZERO), Proof("residue", (N, N))),
    "a false substitution": (goal(cast(N), ZERO), Proof("substitute", (N, I0), (SAME,))),
    "substituting a literal": (goal(ZERO, ZERO), Proof("substitute", (I0, I0), (SAME,))),
    "scaling by zero": (goal(ONE, ZERO), Proof("combine", (ZERO,), (FORM, algebra(ZERO)))),
    "combining with a right side": (
        goal(ZERO, ONE),
        Proof("combine", (ONE,), (FORM, algebra(ZERO))),
    ),
    "adding what is not zero": (
        goal(ONE, ZERO),
        Proof("combine", (ONE, MINUS_ONE, ONE), (FORM, SAME, algebra(ZERO))),
    ),
    "a false polynomial identity": (goal(X, Y), algebra(Y)),
    "cancelling what may be zero": (goal(cast(N) / cast(N), ONE), algebra(ONE)),
    "an unproved divisor": (goal(cast(N) / cast(N), ONE), algebra(ONE, divisors=[cast(N)])),
    "a divisor that is zero": (
        goal(cast(N) / cast(N), ONE, NATURAL),
        algebra(ONE, divisors=[cast(N)], parts=(FORM,)),
    ),
    "stopping short of the right side": (goal(X, Y), algebra(X)),
    "a law's condition": (goal(fac(N), ZERO), algebra(ZERO, NEGATIVE)),
    "a law's premise": (goal(power(X, N), ONE), algebra(ONE, Proof("one_pow", (X, N)))),
    "an unknown law": (goal(X, X), algebra(X, Proof("trust"))),
    "an unknown rule": (goal(X, X), Proof("trust")),
    "laws on another rule": (goal(X, X), Proof("same", laws=(Proof("sum_zero", (I0, I0)),))),
    "two laws for one term": (
        goal(fac(N), ZERO, compare(N, "lt", 0)),
        algebra(ZERO, NEGATIVE, NEGATIVE),
    ),
    "congruence of unlike atoms": (
        goal(fac(N), cast(N)),
        algebra(cast(N), Proof("congruence", (fac(N), cast(N)))),
    ),
    "congruence of parameters": (goal(X, Y), algebra(Y, Proof("congruence", (X, Y)))),
    "a factorial literal that varies": (goal(X, X), algebra(X, Proof("fac_literal", (N, N)))),
    "arguments of the wrong sort": (goal(X, X), Proof("same", (N,))),
    "a variable out of scope": (
        goal(summed(IDENTITY, I0, I2), summed(IDENTITY, I0, I2)),
        algebra(
            summed(IDENTITY, I0, I2),
            Proof("sum_ext", (CAPTURED, I0, I1, IDENTITY, I0, I1), (SAME,)),
        ),
    ),
    "arguments that a rule does not take": (goal(X, None), Proof("form", (N,))),
    "a target out of scope": (
        goal(X, X),
        algebra(X + cast(variable("m") * 0), parts=(algebra(X),)),
    ),
    "form on an equation": (goal(ONE, ZERO), FORM),
    "form on a sum of terms": (goal(X - X, None), FORM),
    "a zero factor": (goal(X * ZERO, None), form(FORM, FORM)),
    "a zero denominator": (goal(X / ZERO, None), form(FORM, FORM)),
    "a power of zero": (goal(power(ZERO, N), None), form(FORM)),
    "a negative factorial": (goal(fac(N), None), FORM),
    "a rising factorial of an integer": (goal(poch(ZERO, N), None), FORM),
    "a negative q-factorial": (
        goal(qpoch(X, X, N), None),
        form(
            algebra(
                ONE + MINUS_ONE * power(X, variable("_1")),
                parts=(Proof("monomial", parts=(FORM,)),),
            )
        ),
    ),
    "a q-product through 1": (goal(qpoch(ONE, X, N), None), FORM),
    "sign of zero": (goal(cast(N), None, NATURAL), Proof("sign")),
    "sign of a sum of zeros": (goal(cast(N) + cast(N), None, NATURAL), Proof("sign")),
    "sign with a negative term": (goal(ONE + cast(N), None), Proof("sign")),
    "sign of a product": (goal(ONE * cast(N), None, NATURAL), Proof("sign")),
    "sign of a power": (goal(ONE + power(MINUS_ONE, N), None), Proof("sign")),
    "monomials that may cancel": monomials(ONE, MINUS_ONE * power(X, N)),
    "a zero coefficient": monomials(cast(N) * npow(X, 1)),
    "a repeated parameter": monomials(ONE * npow(X, 1) * npow(X, 1), MINUS_ONE * npow(X, 2)),
    "a power of a number": monomials(ONE * npow(number(2), 1), number(-2)),
    "a coefficient with a parameter": monomials(ONE * npow(X, 1), -X),
    "a degree past the limit": (goal(squared(X), squared(X)), algebra(squared(X))),
    "a degree that would overflow": (
        goal(npow(npow(X, 20_000) + 1, 2) + 1, Y),
        algebra(npow(npow(X, 20_000) + 1, 2) + 1, parts=(SAME,)),
    ),
}


@pytest.mark.parametrize("name", BAD_PROOFS)
def test_bad_proof_is_rejected(name):
    with pytest.raises(Rejected):
        Checker().check(*BAD_PROOFS[name])


def use(position, *values):
    return Proof("lemma", (integer(position), *values))


VANISHES = Lemma(goal(fac(N), ZERO, compare(N, "lt", 0)), None, algebra(ZERO, NEGATIVE))
BAD_USES = {
    "its facts fail": (goal(fac(N), ZERO), use(0, N)),
    "another left side": (goal(fac(N), ZERO), use(0, integer(-1))),
    "another right side": (goal(fac(integer(-1)), ONE), use(0, integer(-1))),
    "a non-zero goal": (goal(fac(integer(-1)), None), use(0, integer(-1))),
    "too few values": (goal(fac(N), ZERO, compare(N, "lt", 0)), use(0)),
    "a negative position": (goal(fac(integer(-1)), ZERO), use(-1, integer(-1))),
    "a later lemma": (goal(ONE, ZERO), use(1, N)),
}


@pytest.mark.parametrize("name", BAD_USES)
def test_lemma_is_used_only_as_stated(name):
    checker = Checker()
    checker.add_lemma(VANISHES)
    checker.check(goal(fac(integer(-1)), ZERO), use(0, integer(-1)))
    with pytest.raises(Rejected):
        checker.check(*BAD_USES[name])


BAD_LEMMAS = {
    "no measure": Lemma(goal(ONE, ZERO, NATURAL), None, use(0, N)),
    "the measure does not fall": Lemma(goal(ONE, ZERO, NATURAL), N, use(0, N)),
    "the measure has no floor": Lemma(goal(ONE, ZERO), N, use(0, N - 1)),
    "no initial value": Lemma(goal(ONE, ZERO, NATURAL), N + 5, use(0, N - 1)),
    "a repeated variable": Lemma(Goal(("n", "n"), (), ONE, ONE), None, SAME),
    "a variable that is not listed": Lemma(Goal((), (), cast(N), cast(N)), None, SAME),
    "a loose index": Lemma(goal(cast(leaf("bound", 0)), cast(leaf("bound", 0))), None, SAME),
}


@pytest.mark.parametrize("name", BAD_LEMMAS)
def test_bad_lemma_is_rejected(name):
    with pytest.raises(Rejected):
        Checker().add_lemma(BAD_LEMMAS[name])


def test_induction_hypothesis_ends_with_its_lemma():
    checker = Checker()
    checker.add_lemma(Lemma(goal(ONE, ONE), N, SAME))
    with pytest.raises(Rejected):
        checker.check(goal(ONE, ONE, compare(N, "ge", 1)), use(1, N - 1))


@pytest.mark.parametrize(
    "parts",
    [("add", N, X), ("floor", N, I0), ("floor", N, N), ("npow", X, integer(-1)), ("npow", X, N)],
)
def test_ill_formed_term_is_rejected(parts):
    with pytest.raises(Rejected):
        make(*parts)


def test_only_closed_functions_are_applied_to_closed_indices():
    with pytest.raises(Rejected):
        IDENTITY(leaf("bound", 0))
