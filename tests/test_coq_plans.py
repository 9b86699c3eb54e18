"""The text of a plan proves its plain statement in Coq, with no axiom, in anyone's file."""

from random import Random

import pytest
from coq_tools import with_tactic

from certgen.goals.coq import write
from certgen.goals.coq.terms import ORDER, TOTAL, K, TreePrinter, identifier
from certgen.goals.coq.words import VOCABULARY, applied
from certgen.goals.coq.writer import lemma
from certgen.goals.lemmas import LEMMAS
from certgen.goals.notation import tree
from certgen.goals.proofs import Cite, Fact, Plan
from certgen.goals.settling import settle_goal
from certgen.goals.tree import Assumption, Function, ProverGoal, universal, variable

REQUIRE = "Require Certgen.Support.Plain.Proofs.\n"
TYPES = {"m": "nat", "n": "nat", "i": "int", "j": "int", "x": "field", "y": "field"}
FIBONACCI = "f(0) == 0", "f(1) == 1", "forall(lambda n: f(n + 2) == f(n) + f(n + 1))"
HOSTILE = """
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Set Universe Polymorphism. Set Default Goal Selector "!".
Open Scope ring_scope.
Notation "a -> b" := (a /\\ b) (at level 99, b at level 200) : type_scope.
Notation "'Z' 'eq' 'true' 'S' 'Param'" := tt.
Module Datatypes. Definition nat := unit. Definition O := tt. End Datatypes.
Module Fields. Definition field := unit. End Fields.
Ltac lia := fail. Ltac linear := fail.
"""


def accepted(text):
    done = with_tactic(REQUIRE + text)
    assert done.code == 0, done.output[-3000:]
    return done.output


class LetterPrinter(TreePrinter):
    """In the table, C is any test."""

    def term(self, node):
        is_test = (node.op, node.name) == ("var", "C")
        return applied(VOCABULARY + "holds", self.test(node)) if is_test else super().term(node)

    def test(self, node):
        return identifier(node.name)


def test_the_library_has_each_lemma_of_the_table():
    printer = LetterPrinter()
    accepted(
        f"Section Table. Variables ({K} : Fields.field) ({ORDER} : Vocabulary.order {printer.ring})"
        f" ({TOTAL} : Vocabulary.total _ {ORDER}).\n"
        + "".join(
            f"Example {name} : {printer.term(statement)} := {applied(lemma(name))}.\n"
            for name, statement in LEMMAS.items()
        )
        + "End Table.\n"
    )


def decided(text, method):
    claim = tree(text, **TYPES)
    claim = universal(claim.free.values(), [], claim)
    plan = Plan(claim, (), (Fact("fact_1", claim, method),), Cite("fact", "fact_1", claim))
    return write(ProverGoal("coq", (), (), claim), plan)


TRUE_AND_FALSE = [
    ("linear", "implies(m <= n, Z(n - m) == Z(n) - Z(m))", "Z(n - m) == Z(n) - Z(m)"),
    ("linear", "n % 30 < 30 and 30 * (n / 30) <= n", "n % 30 < 29"),
    ("linear", "implies(n % 2 == 0, even(Z(n)) and not odd(Z(n)))", "even(i)"),
    ("linear", "Z(N(i)) <= i / 2 * 2 + 1 or i < 0", "Z(N(i)) == i"),
    ("ring", "(n + 100) ** 2 == n * n + 200 * n + 10000", "(n + 1) ** 2 == n * n + 1"),
    ("ring", "(i - j) ** 3 == (i - j) * (j - i) ** 2", "(i - j) ** 3 == (j - i) ** 3"),
    ("ring", "(x - y) ** 2 * K(i) == (x * x - 2 * x * y + y * y) * K(i)", "x * y == x * x"),
    ("compute", "factorial(20) == 2432902008176640000", "factorial(20) == 2432902008176640001"),
    ("compute", "sum(lambda k: ite(k % 2 == 0, choose(60, k), 0), 61) == 2**59", "3 - 4 != 0"),
    ("compute", "prod(lambda k: -Z(k + 1) / 3, 4) == 2 and not 2**70 < 3**20", "Z(5) / 0 == 5"),
]


def test_the_deciders_take_what_is_true_and_nothing_else():
    accepted(
        "".join(
            f"Definition yes{n} := {decided(true, method)}.\n"
            f"Fail Definition no{n} := {decided(false, method)}.\n"
            for n, (method, true, false) in enumerate(TRUE_AND_FALSE)
        )
    )


def small_natural(random, depth, indices=()):
    if not depth:
        return random.choice([*indices, *(f"N({value})" for value in range(4))])
    a, b, c = (small_natural(random, depth - 1, indices) for _ in range(3))
    k = f"k{depth}"
    body = small_natural(random, depth - 1, (*indices, k))
    return random.choice([
        f"({a} + {b})", f"({a} - {b})", f"({a} * {b})", f"({a} / {b})", f"({a} % {b})",
        f"({a} % 4) ** ({b} % 3)", f"choose({a} % 7, {b})", f"factorial({a} % 4)",
        f"sum(lambda {k}: {body}, {a} % 4)", f"prod(lambda {k}: {body} % 3, {a} % 4)",
        f"ite({a} < {b} or {a} == {c}, {b}, {c})", f"ite(not {a} <= {b} and odd(Z({c})), {a}, {c})",
        f"N((Z({a}) - Z({b})) / (Z({c}) - 2))", f"N(-Z({a}) % (Z({b}) - 1) + Z({c}))",
    ])  # fmt: skip


def test_evaluation_in_binary_agrees_with_the_definitions():
    random, printer = Random(15), TreePrinter()
    terms = [small_natural(random, 2) for _ in range(120)]
    commands = "".join(f"Compute {printer.term(tree(f'Z({text})'))}.\n" for text in terms)
    output = accepted(f"Import BinInt. Open Scope Z_scope.\n{commands}")
    values = [line.split()[1] for line in output.splitlines() if line.split()[0] == "="]
    assert len(set(values)) > 5
    facts = [decided(f"{t} == {v}", "compute") for t, v in zip(terms, values, strict=True)]
    accepted("".join(f"Definition fact{n} := {fact}.\n" for n, fact in enumerate(facts)))


def goal(conclusion, *hypotheses, equations=(), carrier="field"):
    types = {**TYPES, "f": "nat->nat"}
    claim, *assumed = (tree(text, **types) for text in (conclusion, *hypotheses))
    names = universal([], assumed, claim).free
    f = Function("f", ("nat",), "nat", tuple(tree(text, **types) for text in equations))
    variables = tuple(variable(name, type_) for name, type_ in TYPES.items() if name in names)
    return ProverGoal(
        "coq", variables, tuple(map(Assumption, assumed)), claim, (f,) * bool(equations), carrier
    )


FRACTIONS = "sum(lambda k: inv((x + K(k)) * (x + K(k) + 1)), n) == inv(x) - inv(x + K(n))"
NEWTON = "sum(lambda k: K(choose(n, k)) * x**k * y ** (n - k), n + 1) == (x + y) ** n"
GOALS = {
    "proved": [
        goal("sum(lambda k: choose(n, k) ** 2, n + 1) == choose(2 * n, n)"),
        goal("sum(lambda k: k, n + 1) == n * (n + 1) / 2"),
        goal("sum(lambda k: ite(k % 2 == 0, choose(n, k), 0), n + 1) == 2 ** (n - 1)", "1 <= n"),
        goal("(i - 1) * sum(lambda k: i**k, n) == i**n - 1"),
        goal("sum(lambda k: x**k, n) == (1 - x**n) / (1 - x)", "x != 1"),
        goal(FRACTIONS, "0 < x"),
        goal(FRACTIONS, "not x <= 0"),
        goal("prod(lambda k: K(k + 2) / K(k + 1), n) == K(n) + 1"),
        goal("sum(lambda k: f(k), n) + 1 == f(n + 1)", equations=FIBONACCI),
        goal(NEWTON, carrier="any_ring"),
        goal(f"{NEWTON} and sum(lambda k: 2, n) == 2 * n", "0 < x", "1 <= n", carrier="ring"),
    ],
    "false": [
        goal("sum(lambda k: 2**k, n) == 2**n", "40 <= n"),
        goal("sum(lambda k: x**k, n) == (1 - x**n) / (1 - x)"),
        goal("sum(lambda k: x**k, n) == (1 - x**n) / (1 + x)", "0 < x", "x < 1"),
        goal("sum(lambda k: f(k), n) == f(n + 1)", "5 <= n", equations=FIBONACCI),
        goal("sum(lambda k: x**k, n) == x**n", carrier="any_ring"),
    ],
}


@pytest.mark.parametrize("status", GOALS)
def test_coq_accepts_each_plan_among_hostile_names_and_with_no_axiom(status):
    lines = [HOSTILE]
    for n, each in enumerate(GOALS[status]):
        finding = settle_goal(each)
        assert finding.status == status, (n, finding.message)
        lines.append(f"Definition d{n} := {write(each, finding.plan)}.\n")
    everything = ", ".join(f"@d{n}" for n in range(len(GOALS[status])))
    lines.append(f"Definition everything := ({everything}).\nPrint Assumptions everything.\n")
    assert "Closed under the global context" in accepted("".join(lines))
