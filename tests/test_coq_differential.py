"""The tactic's verdicts on random goals, against Coq's own evaluation, and on others' styles."""

import re
from fractions import Fraction
from itertools import product
from random import Random

import pytest
from coq_goals import output_of, settled
from running import ROOT

DEFINITIONS = """
Require Import Arith ZArith QArith List Bool.
Open Scope nat_scope.
Fixpoint below {T} (plus : T -> T -> T) (zero : T) (f : nat -> T) (n : nat) : T :=
  match n with 0 => zero | S m => plus (below plus zero f m) (f m) end.
Fixpoint choose (n k : nat) : nat :=
  match n, k with _, 0 => 1 | 0, S _ => 0 | S m, S j => choose m j + choose m (S j) end.
"""
CASTS = {"nat": "({})%nat", "Z": "Z.of_nat ({})", "Q": "inject_Z (Z.of_nat ({}))"}
TO_Q = {"nat": CASTS["Q"], "Z": "inject_Z ({})", "Q": "({})"}
VALUES = {"nat": (0, 1, 2), "Z": (-2, 0, 1, 3), "Q": (-1, 0, Fraction(1, 2), 1)}
PREMISES = {"True": lambda n, m: True, "1 <= n": lambda n, m: n >= 1, "m <= n": lambda n, m: m <= n}


class RandomLaw:
    """A textbook's law about n, m : nat and x, which truncation, rounding or x / 0 may break."""

    def __init__(self, random, type_):
        self.pick, self.type = random.choice, type_
        self.premise = self.pick([*PREMISES])
        self.sides = [f"({side})%{type_}" for side in self._sides()]

    def cast(self, natural):
        return CASTS[self.type].format(natural)

    def power(self, base, natural):
        return f"{base} ^ " + CASTS["nat" if self.type == "nat" else "Z"].format(natural)

    def factor(self, k):
        c, whole = self.pick("123"), self.cast(k)
        i = self.pick(
            [k, f"S {k}", f"pred {k}", f"{k} - {c}", f"{k} / 2", f"m - {k}", f"min {k} m"]
        )
        test = self.pick([f"Nat.even {k}", f"{k} <? {c}", f"negb ({k} =? m)", f"{k} mod 3 =? 1"])
        own = {
            "nat": [f"{k} mod 2", f"max {k} {c}"],
            "Z": [f"({whole} - {c}) / 2", f"Z.abs ({whole} - {c})", f"2 ^ ({whole} - {c})"],
            "Q": [f"/ ({whole} - {c})", f"/ ({whole} + {c})", f"2 ^ (Z.of_nat {k} - {c})"],
        }
        shapes = [
            self.cast(i), f"{whole} - {c}", f"{whole} + x", self.power("2", i), self.power("x", i),
            self.cast(f"fact ({i})"), self.cast(f"choose m ({i})"),
            f"if ({test})%nat then {whole} else {c}",
        ]  # fmt: skip
        return f"({self.pick(shapes + own[self.type])})"

    def total(self, body, count, op="plus"):
        names = {"nat": ("Nat.add", "Nat.mul"), "Z": ("Z.add", "Z.mul"), "Q": ("Qplus", "Qmult")}
        op, unit = (names[self.type][0], 0) if op == "plus" else (names[self.type][1], 1)
        function = f"(fun k : nat => {body})"
        forms = [f"below {op} {unit} {function} ({count})"]
        forms += [f"fold_right {op} {unit} (map {function} (seq 0 ({count})))"]
        return self.pick(forms)

    def _sides(self):
        term = self.pick([self.factor("#"), f"({self.factor('#')} * {self.factor('#')})"])
        a, b, total, n = self.factor("n"), self.factor("m"), self.total, self.cast("n")

        def f(k):
            return term.replace("#", k)

        row = f"{self.cast('choose n k')} * {self.power('x', 'k')}"
        scaled_factorial = f"{self.power(b, 'n')} * {self.cast('fact n')}"
        return self.pick([
            (total(f"{f('(S k)')} - {f('k')}", "n"), f"{f('n')} - {f('O')}"),
            (total(f("k"), "S n"), f"{f('O')} + {total(f('(S k)'), 'n')}"),
            (total(f("k"), "n"), f"{total(f('k'), 'pred n')} + {f('(pred n)')}"),
            (total(f"{b} * {row}", "S n"), f"{b} * {self.power('(x + 1)', 'n')}"),
            (total(self.power("x", "k"), "n"), f"({self.power('x', 'n')} - 1) / (x - 1)"),
            (total(f"{b} * {self.cast('k')}", "n"), f"{b} * {n} * ({n} - 1) / 2"),
            (total(f"{b} * {self.cast('S k')}", "n", "times"), scaled_factorial),
            (f"{a} - {b} + {b}", a),
            (f"{a} * {b} / {b}", a),
        ])  # fmt: skip

    @property
    def binders(self):
        return f"(n m : nat) (x : {self.type})"

    def lemma(self, name):
        equation = (" == " if self.type == "Q" else " = ").join(self.sides)
        return f"Lemma {name} {self.binders} : {self.premise} -> {equation}.\nAdmitted.\n"

    def points(self):
        grid = product(range(4), range(3), VALUES[self.type])
        return [point for point in grid if PREMISES[self.premise](*point[:2])]

    def evaluation(self, points):
        """A command that prints the numerators and denominators of both sides, at each point."""
        sides = "; ".join(TO_Q[self.type].format(side) for side in self.sides)
        lists = []
        for n, m, x in points:
            value = f"{x.numerator} # {x.denominator}" if self.type == "Q" else x
            lists.append(f"sides {n} {m} ({value})%{self.type}")
        return (
            f"Eval vm_compute in let sides {self.binders} := [{sides}] in"
            f" flat_map (fun q => [Qnum q; Zpos (Qden q)]) ({' ++ '.join(lists)}).\n"
        )


def values_in(printed):
    numbers = map(int, re.findall(r"-?\d+", printed))
    fractions = map(Fraction, numbers, numbers)
    return list(zip(fractions, fractions, strict=True))


def compared_with_coq(seed, count):
    """The findings, each of which agrees with the values that Coq computes from the goal's text."""
    random = Random(seed)
    laws = {f"law{i}": RandomLaw(random, [*CASTS][i % 3]) for i in range(count)}
    findings = settled(DEFINITIONS + "".join(law.lemma(name) for name, law in laws.items()))
    commands = []
    for name, law in laws.items():
        witness = [findings[name].witness.get(x, 0) for x in "nmx"]
        commands.append(law.evaluation([witness, *law.points()]))
    printed = output_of(f"{DEFINITIONS}Import ListNotations.\n{''.join(commands)}").split("=")[1:]
    for (name, law), text in zip(laws.items(), printed, strict=True):
        finding, (at_witness, *values) = findings[name], values_in(text)
        is_false = any(left != right for left, right in values)
        assert finding.status == "false" or not is_false, (law.lemma(name), finding.message)
        assert finding.status != "false" or finding.values == at_witness, law.lemma(name)
    return {law.lemma(name): findings[name] for name, law in laws.items()}


def test_verdicts_and_witnesses_agree_with_evaluation_in_coq():
    statuses = [finding.status for finding in compared_with_coq(15, 45).values()]
    assert statuses.count("proved") >= 15 and statuses.count("false") >= 10


@pytest.mark.parametrize(
    ("name", "tables"),
    [
        ("Coursework", ()),
        ("Bigops", ("ReadSsreflect", "ReadAlgebra")),
        ("Contests", ("ReadCoquelicot",)),
    ],
)
def test_goals_in_the_styles_of_other_developments_are_settled(name, tables):
    findings = settled((ROOT / f"tests/goals/coq/{name}.v").read_text(), tables)
    assert len(findings) >= 15
    for lemma, finding in findings.items():
        expected = "false" if lemma.startswith("wrong_") else "proved"
        assert finding.status == expected, (lemma, finding.message)
