"""The checker in Coq agrees with the kernel, and accepts nothing false."""

from dataclasses import replace
from random import Random

import pytest
from coq_tools import compiled, in_one_file, theorem_of
from corpus import proved

from certgen.checkers.ruling import ACCEPTED
from certgen.emit import claims, coq
from certgen.emit.coq import contents
from certgen.emit.coq.replay import Writer
from certgen.kernel.affine import NEGATION, facts_from
from certgen.kernel.goals import Goal
from certgen.kernel.laws import LAWS, poch
from certgen.kernel.terms import (
    SELF,
    ZERO,
    Recursion,
    cast,
    compare,
    function,
    integer,
    leaf,
    make,
    variable,
)

HEADER = """From Coq Require Import ZArith List.
Require Import Certgen.Support.Syntax Certgen.Support.FieldChecker.
Import ListNotations Notations Affine Equations Rules.
"""
NAMES = ("a", "b", "c", "d", "e", "f")
PARAMETERS = ("u", "v", "w", "x", "y", "z")
CORNERS = """
    1 + 1 = 2
    -0 = -(-0)
    x/x = 1 for x != 0, y != x
    -2^2 = -4
    (10^10*x - 10000000001)^2 = 100000000000000000000*x^2 - 2*10000000001*10^10*x + 10000000001^2
    factorial(20)*n = 2432902008176640000*n
    1/(x/y) = y/x
    x + n = n + x for 1/x != n, n >= 2
    x^(-2)*x^3 = x
    1/x^(n-m) = x^(m-n)
    x^1500*x = x^1501
    1/if(n >= 2, x, y) = if(n >= 2, 1/x, 1/y)
    1/pochhammer(x, -n) = pochhammer(x-n, n)
    1/binomial(x,n) = factorial(n)/pochhammer(x-n+1,n)
    qpochhammer(x, q, n-2)*(1-x*q^(n-2)) = qpochhammer(x, q, n-1)
    sum((-1)^k*q^(k*(k-1)/2)/(qpochhammer(q,q,k)*qpochhammer(q,q,n-k)), k) = if(n = 0, 1, 0)
    sum(binomial(n,k)*(-1)^k/(x+k), k) = factorial(n)/pochhammer(x,n+1)
    q^binomial(n+1,3) = q^binomial(n,3)*q^binomial(n,2)
    floor(floor(n/2)/2) = floor(n/4)
    binomial(n, if(even(n), n, 0)) = 1
    binomial(n,n/2) = binomial(n,n-n/2) for even(n)
    0^n = if(n = 0, 1, 0)
    sum(x^k, k, 0, n) = 0 for n in Z, n < 0
"""


def compile_claims(writer, lines):
    shared = [f"Definition {d.name} : {d.kind} := {d.text}.\n" for d in writer.graph.definitions]
    proofs = [f"Goal {line}. Proof. vm_compute. reflexivity. Qed.\n" for line in lines]
    return compiled("".join([HEADER, *shared, *proofs]))


def sample_recursion():
    n, k, x = variable("n"), variable("k"), leaf("param", "x")
    step = make("call", SELF, n + 1, x + 1, k - 1) * x + make("call", SELF, n, x, k) * cast(n)
    return Recursion("f", (n, x, k), (x, cast(k)), step, make("call", SELF, n + 2, x, k * n))


def law_arguments(name, sorts):
    """Arguments that are all unlike, so that a mix-up shows."""
    if name == "congruence":
        return [poch(leaf("param", x), variable(n)) for x, n in ("ua", "vb")]
    arguments = []
    for sort, n, x in zip(sorts, NAMES, PARAMETERS, strict=False):
        value = leaf("param", x) + cast(variable(n))
        body = function("k", poch(value, variable("k")))
        choices = {"I": variable(n), "V": value, "F": body, "C": compare(variable(n), "lt", 7)}
        arguments.append(choices[sort])
    if name.startswith("call_"):
        arguments[0] = sample_recursion()(variable("c"), arguments[0], variable("d"))
    if name == "call_first":
        arguments[1] = integer(1)
    if name in ("fac_literal", "pow_literal", "pow_times"):
        arguments[-1] = integer(5)
    return arguments


def test_each_law_of_the_kernel_is_the_same_law_in_coq():
    writer = Writer("", PARAMETERS, [], [sample_recursion()])
    goal, lines, text = Goal(NAMES, (), ZERO, ZERO), [], writer.graph.text
    recursions = text(writer.listed("recursion", [writer.recursion(sample_recursion())]))
    for name, (sorts, statement) in LAWS.items():
        arguments = law_arguments(name, sorts)
        equation = statement(goal, *arguments)
        law = writer.apply("", f"Law.{name}", *[writer.term(a, NAMES) for a in arguments])
        premises = writer.listed("goal", [writer.goal(p, integer(0)) for p in equation.premises])
        sides = text(writer.terms("term", [equation.left, equation.right], NAMES))
        conditions = text(writer.terms("condition", equation.conditions, NAMES))
        lines.append(
            f"let e := equation_of {recursions} ({text(law)})"
            " in ([before e; after e], conditions e,"
            f" map (enter ({text(writer.goal(goal, integer(0)))})) (premises e))"
            f" = ({sides}, {conditions}, {text(premises)})"
        )
    assert compile_claims(writer, lines) == ACCEPTED


def random_index(random, depth=2):
    a, b = (variable(random.choice(NAMES[:3])) for _ in range(2))
    plain = integer(random.randint(-3, 3)) * a + b + random.randint(-4, 4)
    if depth == 0 or random.random() < 0.6:
        return plain
    inner = random_index(random, depth - 1)
    return random.choice(
        [
            make("floor", inner, integer(random.randint(1, 4))),
            make("floor", a * (a + random.randint(-2, 2)), integer(2)) - inner,
            make("if", random_condition(random, 0), inner, plain),
            -inner + a * b,
        ]
    )


def random_condition(random, depth=2):
    op = random.choice(sorted(NEGATION))
    return make(op, *[random_index(random, depth) for _ in range(1 + (op not in ("even", "odd")))])


def test_coq_derives_each_affine_fact_that_the_kernel_does():
    random, writer, lines = Random(1), Writer("", (), []), []
    while len(lines) < 150:
        facts = tuple(random_condition(random) for _ in range(random.randint(1, 4)))
        wanted = random_condition(random)
        known = facts_from(facts)
        if known.imply(wanted) and (not known.are_absurd() or random.random() < 0.1):
            rows = writer.graph.text(writer.terms("condition", facts[::-1], NAMES))
            condition = writer.graph.text(writer.term(wanted, NAMES))
            lines.append(f"implies (rows_of {rows}) ({condition}) = true")
    assert compile_claims(writer, lines) == ACCEPTED


def test_corners_of_the_language_compile():
    theorems = [theorem_of(line.strip()) for line in CORNERS.strip().splitlines()]
    assert compiled(in_one_file([coq.theorem_file(t, "corner") for t in theorems])) == ACCEPTED


def test_a_falsified_theorem_does_not_follow_from_the_certificate():
    text = coq.theorem_file(proved("classics", "binomial_row"), "row")
    assert text.count("= powerRZ 2 n.") == 1
    assert compiled(text.replace("= powerRZ 2 n.", "= powerRZ 3 n.")).result == "rejected"


FORGERIES = {
    "another right side": ("classics", "dixon_cubes", lambda c: replace(c, right=c.right + 1)),
    "no condition": ("classics", "alternating_row", lambda c: replace(c, guards=())),
    "negative integers": ("classics", "binomial_row", lambda c: replace(c, domain=())),
    "no hypothesis": ("parameters", "geometric", lambda c: replace(c, hypotheses=())),
    "roots of unity": ("q", "q_hockey_stick", lambda c: replace(c, hypotheses=c.hypotheses[:1])),
}


@pytest.mark.parametrize("forgery", FORGERIES)
def test_the_checker_refuses_a_certificate_for_another_claim(forgery, monkeypatch):
    file, name, forge = FORGERIES[forgery]
    monkeypatch.setattr(contents, "identity_claim", lambda t: forge(claims.identity_claim(t)))
    outcome = compiled(coq.theorem_file(proved(file, name), "forged"))
    assert outcome.result == "rejected"
    assert "accepts items = true" in outcome.reason
