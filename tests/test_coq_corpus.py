"""Coq accepts every example, and the theorems that it accepts say what the examples say."""

from fractions import Fraction

import oracle
import pytest
from coq_tools import SECONDS, compiled, library
from corpus import TRUE_FILES, names, proved, small_points

from certgen.checkers.ruling import ACCEPTED
from certgen.emit import coq

EXAMPLES = names(*TRUE_FILES)

# Computes a closed real expression in Q, with x / 0 = 0, apart from the checker's own arithmetic.
EVALUATOR = """
From Coq Require Import ZArith QArith Reals Lia.
Ltac rational e :=
  lazymatch e with
  | IZR ?z => constr:(inject_Z z)
  | Ropp ?a => let a := rational a in constr:(Qopp a)
  | Rinv ?a => let a := rational a in constr:(Qinv a)
  | Rplus ?a ?b => let a := rational a in let b := rational b in constr:(Qplus a b)
  | Rmult ?a ?b => let a := rational a in let b := rational b in constr:(Qmult a b)
  end.
Ltac evaluates e expected :=
  let e := eval cbv -[IZR Ropp Rinv Rplus Rmult] in e in
  let q := rational e in let same := eval vm_compute in (Qeq_bool q expected) in
  lazymatch same with true => idtac | false => fail "not" expected end.
Ltac sides claim expected :=
  lazymatch claim with
  | @eq R ?a ?b => evaluates a expected; evaluates b expected
  | (_ <> _ :> R) -> ?rest => sides rest expected
  | (forall _, _) -> ?rest => sides rest expected
  | ?condition -> ?rest => assert condition by (reflexivity || lia); sides rest expected
  end.
Ltac has_value instance expected := let claim := type of instance in sides claim expected.
"""


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    project = tmp_path_factory.mktemp("coq")
    theorems = {name: proved(file, name) for file, name in EXAMPLES}
    for name, theorem in theorems.items():
        (project / coq.theorem_path(name)).write_text(coq.theorem_file(theorem, name), "utf-8")
    return library().check(project, theorems, SECONDS, jobs=2)


@pytest.mark.parametrize(("file", "name"), EXAMPLES)
def test_coq_accepts(outcomes, file, name):
    assert outcomes[name] == ACCEPTED


def value_check(theorem, point, error=0):
    naturals, parameters = theorem.statement.variables()
    reals = [f"({point[x].numerator} / {point[x].denominator})%R" for x in parameters]
    arguments = " ".join([*(str(point[n]) for n in naturals), *reals])
    value = Fraction(oracle.value(theorem.statement.left, point)) + error
    instance = f"Certgen.{theorem.name}.{theorem.name} {arguments}"
    expected = f"({value.numerator} # {value.denominator})"
    return f"Goal True. has_value constr:({instance}) {expected}. Abort.\n"


def admitted_points(statement):
    points = small_points(statement, 2)
    return [at for at in points if all(oracle.holds(c, at) for c in statement.conditions)]


def test_the_theorems_agree_with_brute_force_at_small_values(outcomes):
    text = EVALUATOR + "".join(f"Require Certgen.{name}.\n" for _, name in EXAMPLES)
    for file, name in EXAMPLES:
        theorem = proved(file, name)
        points = admitted_points(theorem.statement)
        for point in (points[0], points[len(points) // 2], points[-1]):
            text += value_check(theorem, point)
    assert compiled(text) == ACCEPTED


def test_the_comparison_with_brute_force_can_fail(outcomes):
    check = value_check(proved("classics", "binomial_row"), {"n": 2}, error=1)
    outcome = compiled(f"{EVALUATOR}Require Certgen.binomial_row.\n{check}")
    assert "Tactic failure: not" in outcome.reason
