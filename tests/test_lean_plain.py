"""The Lean terms that are written from plans, checked by Lean with no front before them."""

import re

from lean_tools import lean_output

from certgen.goals.lean import write
from certgen.goals.lemmas import LEMMAS
from certgen.goals.notation import tree
from certgen.goals.proofs import Cite, Fact, Plan
from certgen.goals.tree import ProverGoal, universal, variable

TYPES = {"a": "nat", "b": "nat", "i": "int", "x": "field", "y": "field"}
HEADER = """module
public import Certgen.Plain
elab "checked% " t:term : term => Lean.Elab.Term.elabTerm t none *> pure (.const ``True.intro [])
"""


def rejected(texts):
    """The names of those that Lean does not accept."""
    source, names = HEADER, {}
    for name, text in texts.items():
        names[source.count("\n") + 1] = name
        source += f"example : True := checked% {text}"
    lines = re.findall(r"^Test.lean:(\d+):\d+: error", lean_output(source), re.MULTILINE)
    return {names[int(line)] for line in lines}


def written(plan):
    return write(ProverGoal("lean", (), (), plan.statement), plan)


def by_method(method, text):
    claim = tree(text, **TYPES)
    statement = universal([variable(name, TYPES[name]) for name in claim.free], [], claim)
    return Plan(
        statement, (), (Fact("fact_1", statement, method),), Cite("fact", "fact_1", statement)
    )


def test_the_library_has_every_lemma_of_the_table():
    plans = {
        name: Plan(claim, (), (), Cite("lemma", name, claim)) for name, claim in LEMMAS.items()
    }
    plans["misnamed"] = Plan(LEMMAS["nat_add"], (), (), Cite("lemma", "nat_mul", LEMMAS["nat_mul"]))
    assert rejected({name: written(plan) for name, plan in plans.items()}) == {"misnamed"}


def test_each_method_proves_what_is_true_and_nothing_else():
    true = [
        ("ring", "(a + b)**2 == a*a + 2*a*b + b**2"),
        ("ring", "(i - Z(b))**2 == i*i - 2*i*Z(b) + Z(b)**2"),
        ("ring", "(x - y)**2 == x*x + -2*x*y + y**2"),
        ("linear", "implies(a < b, Z(b - a) == Z(b) - Z(a) and a/2 <= b)"),
        ("compute", "sum(lambda k: ite(k % 2 == 0, choose(40, k), 0), 41) == 2**39"),
        ("compute", "sum(lambda k: k, 1001) == 500500"),
    ]
    false = [
        ("ring", "(a - b) + b == a"),
        ("ring", "(x + y)**2 == x**2 + y**2"),
        ("linear", "Z(b - a) == Z(b) - Z(a)"),
        ("compute", "choose(5, 2) == 11"),
        ("compute", "sum(lambda k: k, 5) == 11"),
    ]
    assert rejected({case: written(by_method(*case)) for case in true + false}) == set(false)
