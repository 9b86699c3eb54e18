"""Forgeries of what format 2 adds: definitions, calls, positivity and lemmas that take values."""

import json
from collections import Counter
from dataclasses import replace
from random import Random

import oracle
import pytest
from format2_proofs import (
    BUILDERS,
    FALLING,
    FIBONACCI,
    I0,
    I1,
    NATURAL,
    PARTITIONS,
    SIGN,
    N,
    X,
    Y,
    algebra,
    backward_step,
    certificate,
    changing_value,
    define,
    form,
    last_factor,
    law,
    plus,
    tree,
    use,
)
from term_oracle import is_true, value

from certgen.kernel.certificate import check_certificate
from certgen.kernel.goals import Goal
from certgen.kernel.laws import fac, power
from certgen.kernel.limits import Rejected, Unsupported
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Checker, Lemma, Proof
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import MINUS_ONE, ONE, POSITIVE, ZERO, cast, integer, make


def meaning_of(data):
    return Meaning(Statement(tree(data), tree(0), (tree(("natural", "n")),)))


(F,) = meaning_of((FIBONACCI, "n")).sequences
G = replace(F, first=(ONE, ONE))
SAME = Proof("same")


def goal(left, right, *facts):
    return Goal(("n",), facts, left, right)


@pytest.mark.parametrize("builder", BUILDERS, ids=lambda builder: builder.__name__)
def test_proof_built_by_hand_is_accepted_and_a_dropped_part_is_missed(builder):
    data = json.loads(certificate(builder))
    assert data["format"] == 2 and check_certificate(json.dumps(data))
    pending = [data["proof"], *data["duties"], *(lemma[5] for lemma in data["lemmas"])]
    for node in pending:
        pending += node[2] + node[3]
        if node[2]:
            dropped = node[2].pop()
            with pytest.raises(Rejected):
                check_certificate(json.dumps(data))
            node[2].append(dropped)


BAD_PROOFS = {
    "calls of two sequences": (goal(F(N), G(N)), algebra(G(N), law("congruence", F(N), G(N)))),
    "a first value at another index": (
        goal(F(N), ZERO),
        algebra(ZERO, law("call_first", F(N), I0)),
    ),
    "a first value counted from the end": (
        goal(F(integer(-2)), ZERO),
        algebra(ZERO, law("call_first", F(integer(-2)), integer(-2))),
    ),
    "a step below the first values": (
        goal(G(I1), G(integer(-1) + 1) + G(integer(-1))),
        algebra(G(integer(-1) + 1) + G(integer(-1)), law("call_step", G(I1), integer(-1))),
    ),
    "a step back at 0": (
        goal(F(I0), F(I0 + 2) - F(I0 + 1)),
        algebra(F(I0 + 2) - F(I0 + 1), law("call_back", F(I0))),
    ),
    "unfolding what is no call": (goal(X, X), algebra(X, law("call_back", power(X, N)))),
    "a power of 0 from below": (
        goal(power(ZERO, I0), ZERO),
        algebra(ZERO, law("pow_succ", ZERO, I0, integer(-1))),
    ),
    "the root of a negative number": (
        goal(make("npow", make("sqrt", N), integer(2)), cast(N)),
        algebra(cast(N), law("sqrt_square", N)),
    ),
    "a root as an indeterminate": (goal(make("sqrt", N), None), form()),
    "a call as an indeterminate": (goal(F(N), None), form()),
    "a positive parameter": (goal(X, POSITIVE), form()),
    "a positive monomial": (goal(MINUS_ONE, POSITIVE), Proof("monomial", parts=(form(),))),
    "a positive negation": (goal(-ONE, POSITIVE), form(SIGN)),
    "a positive difference": (goal(ONE - ONE, POSITIVE), form(SIGN, SIGN)),
    "a positive number that is only non-zero": (goal(MINUS_ONE, POSITIVE), form()),
    "a positive factorial": (goal(fac(N), POSITIVE), form()),
    "a positive root of 0": (goal(make("sqrt", N), POSITIVE, *NATURAL), form()),
    "a positive power": (goal(power(MINUS_ONE, N), POSITIVE), form(form())),
    "positive by a factor": (
        goal(MINUS_ONE, POSITIVE),
        Proof("factor", (ONE,), (form(form(), SIGN),)),
    ),
    "an equation by positivity": (goal(ONE, ZERO), Proof("positive", parts=(SIGN,))),
    "positive by sameness": (goal(ONE, POSITIVE), SAME),
    "positive by combining": (
        goal(ZERO, POSITIVE),
        Proof("combine", (ONE,), (SIGN, algebra(ZERO))),
    ),
}


@pytest.mark.parametrize("name", BAD_PROOFS)
def test_bad_proof_is_rejected(name):
    with pytest.raises(Rejected):
        Checker().check(*BAD_PROOFS[name])


def test_call_needs_the_arguments_of_its_sequence():
    for arguments in ((N, N), (X,), ()):
        with pytest.raises(Rejected):
            F(*arguments)


MONOMIAL = Proof("monomial", parts=(form(),))
NONZERO_X = Goal((), (), X, None)
# Each is true of an indeterminate x, and false at x = 0.
GENERIC_LEMMAS = {
    "a parameter is not zero": (NONZERO_X, form()),
    "monomial": (Goal((), (), ONE * power(X, I1), None), MONOMIAL),
    "in a divisor": (Goal((), (), X / X, ONE), algebra(ONE, divisors={X: form()})),
    "in a law's premise": (
        Goal((), (), power(X, I0), power(X, I1) * power(X, -I1)),
        algebra(power(X, I1) * power(X, -I1), law("pow_add", X, I0, I1, -I1, by=(form(),))),
    ),
    "in an earlier lemma": (NONZERO_X, use(0)),
    "two lemmas back": (NONZERO_X, use(1)),
}


@pytest.mark.parametrize("name", GENERIC_LEMMAS)
def test_lemma_with_a_generic_proof_takes_no_values(name):
    checker, (claim, proof) = Checker(), GENERIC_LEMMAS[name]
    checker.add_lemma(Lemma(NONZERO_X, None, form()))
    checker.add_lemma(Lemma(NONZERO_X, None, use(0)))
    assert checker.add_lemma(Lemma(claim, None, proof)).generic
    with pytest.raises(Rejected, match="generic"):
        checker.add_lemma(Lemma(claim, None, proof, ("x",)))


def test_values_are_put_in_all_at_once_and_only_where_the_lemma_takes_them():
    checker, claim = Checker(), Goal((), (), X - Y, -Y + X)
    checker.add_lemma(Lemma(claim, None, algebra(claim.right), ("x", "y")))
    checker.add_lemma(Lemma(NONZERO_X, None, form()))
    checker.check(goal(Y - X, -X + Y), use(0, Y, X))
    for bad in ((goal(ZERO, None), use(1, ZERO)), (goal(X - Y, -Y + X), use(0, X))):
        with pytest.raises(Rejected, match="a value for each"):
            checker.check(*bad)
    with pytest.raises(Rejected, match="repeats"):
        checker.add_lemma(Lemma(claim, None, algebra(claim.right), ("x", "x")))


def test_lemma_that_a_term_is_non_zero_does_not_make_it_positive():
    checker = Checker()
    checker.add_lemma(Lemma(Goal((), (), MINUS_ONE, None), None, form()))
    with pytest.raises(Rejected, match="not an instance"):
        checker.check(goal(MINUS_ONE, POSITIVE), use(0))


def own(*args):
    return ("own:f", *args)


# With any of the circular ones, f = f + 1 would prove everything.
BAD_DEFINITIONS = [
    ("circular", define("f", "n", "i", [0], plus(own(plus("n", 1)), 1))),
    ("circular", define("f", "n", "i", [0], plus(own(("mul", 2, "n")), 1))),
    ("circular", define("f", "n", "i", [plus(own(0), 1)], 0)),
    ("circular", define("f", "n", "i", [0], 0, plus(own("n"), 1))),
    ("circular", define("f", "n", "i", [0], own(("sub", "n", 1)), own(plus("n", 1)))),
    ("circular", define("f", "n", "i", [0], Expr("sum", tuple(map(tree, (own("n"), 1, 1))), "n"))),
    ("inside a product", define("f", "n", "i", [0], ("product", own("n"), "j", 0, 1))),
    ("not closed", define("f", "n", "i", [0], "x")),
    ("not closed", define("f", "n", "i", ["n"], 0)),
    ("built in", define("factorial", "n", "i", [0], 0)),
    ("built in", define("sin", "n", "i", [0], 0)),
    ("malformed call", define("f", "n", "i", [0], ("own:g", "n"))),
    ("malformed call", define("f", "n", "i", [0], own("n", 1))),
    ("malformed definition", define("f", "n", "i", [], 0)),
    ("malformed definition", define("f", "n", ".", [0], 0)),
    ("malformed definition", define("f", "nn", "ii", [0], 0)),
    ("inside a definition", define("f", "nx", "i.", [Expr("outside", (tree("x"),), "exp")], 0)),
    ("from term to term", define("f", "nx", "i.", [("if", ("eq", "x", 1), 5, 0)], 0)),
    ("not defined", None),
]


@pytest.mark.parametrize(("reason", "definition"), BAD_DEFINITIONS)
def test_bad_definition_is_rejected(reason, definition):
    call = (definition, "n", "x")[: len(definition.kinds) + 1] if definition else own("n")
    with pytest.raises(Rejected, match=reason):
        meaning_of(call)


def is_unmet(duty, meaning):
    """Whether brute force finds a point at which the duty fails."""
    return not is_true(meaning.duty_goal(duty), reach=4)


POLE_AHEAD = define("f", "n", "i", [1], ("div", own("n"), ("sub", "n", 2)))
POLE_BEHIND = define("f", "n", "i", [1], own("n"), ("div", own(plus("n", 1)), plus("n", 2)))
POLE_FIRST = define("f", "nk", "ii", [("div", 1, "k")], own("n", ("sub", "k", 1)))
DUTIES = [
    ((FALLING, 3, ("neg", 2)), (FALLING, 2, ("neg", 2))),
    ((POLE_AHEAD, 3), (POLE_AHEAD, 2)),
    ((POLE_BEHIND, ("neg", 2)), (POLE_BEHIND, ("neg", 1))),
    ((PARTITIONS, ("sub", "n", 1), 0), (PARTITIONS, "n", ("neg", 1))),
    ((FIBONACCI, ("div", "n", 2)), (FIBONACCI, ("neg", "n"))),
    ((POLE_FIRST, 1, 1), (FIBONACCI, 1)),
    (
        (define("g", "n", "i", [1], (POLE_AHEAD, "n")), 4),
        (define("g", "n", "i", [1], (POLE_AHEAD, "n")), 3),
    ),
    (
        ("product", ("div", 1, ("sub", "j", 3)), "j", 1, 3),
        ("product", ("div", 1, ("sub", "j", 3)), "j", 1, 2),
    ),
    (("product", ("div", 1, "j"), "j", 0, 1), ("product", ("div", 1, "j"), "j", 1, "n")),
]


@pytest.mark.parametrize(("without_value", "with_value"), DUTIES)
def test_call_has_a_false_duty_just_where_it_has_no_value(without_value, with_value):
    bad, good = meaning_of(without_value), meaning_of(with_value)
    assert any(is_unmet(duty, bad) for duty in bad.duties)
    assert not any(is_unmet(duty, good) for duty in good.duties)


@pytest.mark.parametrize(
    ("call", "hypothesis"),
    [
        ((FALLING, "m", "x"), "x + n_ != 0 for 0 <= n_, n_ + 1 <= m"),
        ((FALLING, 3, plus("x", "n")), "x_ + n_ != 0 for x_ = x + n, 0 <= n_, n_ + 1 <= 3"),
        (("product", ("div", 1, plus("x", "j")), "j", 1, "n"), "x + j != 0 for 1 <= j, j <= n"),
    ],
)
def test_hypothesis_of_a_call_tells_its_names_apart(call, hypothesis):
    assert meaning_of(call).hypotheses() == [hypothesis]


def random_clause(random, leaves, depth):
    if not depth:
        return random.choice(leaves)
    a, b = (random_clause(random, leaves, random.randrange(depth)) for _ in range(2))
    divisor = (random.choice(["add", "sub"]), random.choice(leaves[:3]), random.randrange(4))
    return random.choice([("add", a, b), ("sub", a, b), ("mul", a, b), ("div", a, divisor)])


def random_definition(random):
    order, plain = random.randint(1, 2), ["k", "x", 5, 1, 2]

    def clause(shifts):
        k = random.choice(["k"] * 4 + [("sub", "k", 1), "n"])
        x = random.choice(["x"] * 4 + [plus("x", 1)])
        calls = [own(plus("n", j) if j else "n", k, x) for j in shifts]
        return ("add", random.choice(calls), random_clause(random, ["n", *plain, *calls], 2))

    first = [random_clause(random, plain, random.randrange(2)) for _ in range(order)]
    back = random.choice([None, clause(range(1, order + 1))])
    return define("f", "nkx", "ii.", first, clause(range(order)), back)


def test_call_whose_duties_hold_has_the_value_that_the_oracle_gives_it():
    random, outcomes = Random(6), Counter()
    for _ in range(300):
        numbers = [random.randint(-3, 4) for _ in range(3)]
        call = (random_definition(random), *[m if m >= 0 else ("neg", -m) for m in numbers])
        try:
            meaning = Meaning(Statement(tree(call), tree(0)))
        except Unsupported:
            continue
        is_met = all(is_true(meaning.duty_goal(duty), reach=7) for duty in meaning.duties)
        outcomes[is_met] += 1
        if is_met:
            exact = value(meaning.left, {})
            number = ("div", abs(exact.numerator), exact.denominator)
            claim = Statement(tree(call), tree(("neg", number) if exact < 0 else number))
            assert oracle.outcome(claim, {}) == "true", claim
    assert min(outcomes[True], outcomes[False]) > 50


def test_divisor_may_not_hold_a_value_that_changes():
    f = define("f", "nx", "i.", [("div", 1, "x")], own("n", ("sub", "x", 1)))
    with pytest.raises(Unsupported, match="changes"):
        meaning_of((f, "n", 5))


def test_products_of_one_factor_are_one_sequence():
    first, second = (("product", ("add", j, x), j, 1, "n") for j, x in ("jx", "iy"))
    assert len(meaning_of(("sub", first, second)).sequences) == 1


def redefined(data, position, part):
    (definition,) = data["definitions"]
    return data | {"definitions": [[*definition[:position], part, *definition[position + 1 :]]]}


FORGERIES = [
    ("not the one that is proved", lambda d: redefined(d, 3, [0, 2])),
    ("not the one that is proved", lambda d: d | {"statement": "fibonacci(-1) = 1"}),
    (
        "does not hold",
        lambda d: (
            redefined(d, 3, [0, 2]) | {"statement": d["statement"].replace("(1) = 1", "(1) = 2")}
        ),
    ),
    ("defined twice", lambda d: d | {"definitions": d["definitions"] * 2}),
    ("malformed definition", lambda d: redefined(d, 2, ["i"])),
    ("malformed call", lambda d: d | {"identity": [["call", "fibonacci"], 1]}),
    ("malformed name", lambda d: d | {"identity": [["call", "1 + f", 1], 1]}),
    ("unknown function", lambda d: d | {"identity": [["outside", "1 + f", 1], 1]}),
    ("unknown function", lambda d: d | {"identity": [["outside", "product", 1, 1, 1, 1], 1]}),
    ("exactly the fields", lambda d: d | {"format": 1}),
    ("malformed number", lambda d: d | {"terms": [*d["terms"], ["sequence", -1]]}),
    ("malformed certificate", lambda d: d | {"terms": [*d["terms"], ["sequence", 1]]}),
]


@pytest.mark.parametrize(("reason", "forge"), FORGERIES)
def test_forged_definition(reason, forge):
    with pytest.raises(Rejected, match=reason):
        check_certificate(json.dumps(forge(json.loads(certificate(backward_step)))))


def test_format_1_has_no_products():
    data = json.loads(certificate(last_factor))
    with pytest.raises(Rejected, match="format 1 has no"):
        check_certificate(json.dumps(data | {"format": 1}))


def test_forged_lemma():
    data = json.loads(certificate(changing_value))
    (lemma,) = data["lemmas"]
    for reason, forged in (("unknown parameter", lemma[:6]), ("malformed lemma", [*lemma, []])):
        with pytest.raises(Rejected, match=reason):
            check_certificate(json.dumps(data | {"lemmas": [forged]}))


def test_hypothesis_on_a_base_in_a_clause_says_what_the_argument_is():
    f = define("f", "nq", "i.", [("qpochhammer", 2, "q", 1)], ("own:f", "n", "q"))
    hypotheses = meaning_of((f, "n", ("mul", 2, "y"))).hypotheses()
    assert hypotheses and all("q = 2*y" in text for text in hypotheses)
