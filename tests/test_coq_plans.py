"""The text of a plan proves its plain statement in Coq, with no axiom, in anyone's file."""

from random import Random

import goal_trees
from coq_goals import output_of

from certgen.goals.coq import write
from certgen.goals.coq.terms import ORDER, TOTAL, K, TreePrinter, identifier
from certgen.goals.coq.words import VOCABULARY, applied
from certgen.goals.coq.writer import lemma
from certgen.goals.lemmas import LEMMAS
from certgen.goals.notation import tree
from certgen.goals.proofs import Cite, Fact, Plan
from certgen.goals.settling import settle_goal
from certgen.goals.tree import ProverGoal, universal

REQUIRE = "Require Certgen.Support.Plain.Proofs.\n"
TYPES = {"m": "nat", "n": "nat", "i": "int", "j": "int", "x": "field", "y": "field"}
HOSTILE = """
From mathcomp Require Import all_ssreflect all_algebra.
From Coq Require ZifyNat ZifyBool.
Set Keyed Unification. Set Mangle Names.
Set Implicit Arguments. Set Universe Polymorphism. Set Default Goal Selector "!".
Open Scope ring_scope.
Notation "a -> b" := (a /\\ b) (at level 99, b at level 200) : type_scope.
Notation "'Z' 'eq' 'true' 'S' 'Param'" := tt.
Module Datatypes. Definition nat := unit. Definition O := tt. End Datatypes.
Module Fields. Definition field := unit. End Fields.
Ltac lia := fail. Ltac linear := fail.
"""


def accepted(text):
    return output_of(REQUIRE + text)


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


def definitions(goals):
    """One for each goal that has a verdict, and the verdicts."""
    findings = {name: settle_goal(goal) for name, goal in goals.items()}
    lines = [
        f"Definition goal_{name} := {write(goals[name], finding.plan)}.\n"
        for name, finding in findings.items()
        if finding.plan
    ]
    return "".join(lines), {name: finding.status for name, finding in findings.items()}


def test_coq_accepts_the_plan_of_each_goal_of_the_translator():
    table = goal_trees.table("arithmetic")
    text, _ = definitions({n: goal_trees.goal(t, prover="coq") for n, t in table.items()})
    assert text.count("Definition goal_") > 0.9 * len(table)
    accepted(text)


FRACTIONS = "S(k, inv((x + K(k)) * (x + K(k) + 1)), n) == inv(x) - inv(x + K(n))"
NEWTON = "S(k, C(n, k) * x**k * y ** (n - k), n + 1) == (x + y) ** n"
# Between them they need each kind of fact, and each kind of structure on the carrier.
STRUCTURES = {
    "naturals": "S(k, ite(k % 2 == 0, choose(n, k), 0), n + 1) == 2 ** (n - 1) | 1 <= n",
    "integers": "(u - 1) * S(k, u**k, n) == u**n - 1",
    "field": "P(k, K(k + 2) / K(k + 1), n) == K(n) + 1",
    "order": f"{FRACTIONS} | 0 < x",
    "total_order": f"{FRACTIONS} | not x <= 0",
    "sequence": "S(k, fib(k), n) + 1 == fib(n + 1)",
    "ring": NEWTON,
    "ordered_ring": f"{NEWTON} and S(k, 2, n) == 2 * n | 0 < x | 1 <= n",
    "ring_with_function": f"{NEWTON} and forall(lambda m: implies(1 <= m, x**m == x * x**(m - 1)))"
    " | A(n) == x",
    "wrong_large": "S(k, 2**k, n) == 2**n | 40 <= n",
    "wrong_order": "S(k, x**k, n) == (1 - x**n) / (1 + x) | 0 < x | x < 1",
    "wrong_sequence": "S(k, fib(k), n) == fib(n + 1) | 5 <= n",
    "wrong_ring": "S(k, x**k, n) == x**n",
}


def test_a_plan_needs_no_axiom_and_stands_among_any_names_and_notations():
    text, statuses = definitions(
        {
            name: goal_trees.goal(
                t, prover="coq", carrier="any_ring" if "ring" in name else "field"
            )
            for name, t in STRUCTURES.items()
        }
    )
    assert statuses == {name: "false" if "wrong" in name else "proved" for name in STRUCTURES}
    everything = ", ".join(f"@goal_{name}" for name in STRUCTURES)
    ending = f"Definition everything := ({everything}).\nPrint Assumptions everything.\n"
    assert "Closed under the global context" in accepted(HOSTILE + text + ending)
