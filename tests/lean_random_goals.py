"""Random goals in Lean: laws of a textbook, which Lean's arithmetic may or may not keep."""

import random
from dataclasses import dataclass

DEFINITIONS = """
def below [Add α] [OfNat α 0] (f : Nat → α) : Nat → α
  | 0 => 0
  | n + 1 => below f n + f n
def choose : Nat → Nat → Nat
  | _, 0 => 1
  | 0, _ + 1 => 0
  | n + 1, k + 1 => choose n k + choose n (k + 1)
def fact : Nat → Nat
  | 0 => 1
  | n + 1 => (n + 1) * fact n
"""
POINTS = {"Nat": "[0, 1, 2, 5]", "Int": "[-3, -1, 0, 1, 2]", "Rat": "[-2, -1, 0, 1, 1/2, 3]"}


@dataclass(frozen=True)
class RandomGoal:
    """It is about `n m : Nat` and `x` of its type."""

    type: str
    claim: str

    @property
    def binders(self):
        return f"(n m : Nat) (x : {self.type})"


def random_goals(seed, count):
    generator = random.Random(seed)
    return [_Writer(generator, [*POINTS][i % 3]).goal() for i in range(count)]


class _Writer:
    def __init__(self, generator, type_):
        self.pick, self.type = generator.choice, type_

    def index(self, k):
        c = self.pick((1, 2, 3))
        shapes = (k, k, f"{k} + {c}", f"{k} - {c}", f"2 * {k}", f"{k} / 2", f"{k} + m", f"m - {k}")
        return f"({self.pick(shapes)} : Nat)"

    def factor(self, k):
        t, i, c = self.type, self.index(k), self.pick((1, 2, 3))
        shapes = [
            f"({i} : {t})",
            f"({k} : {t}) - {c}",
            f"({k} : {t}) + x",
            f"({c + 1} : {t}) ^ {i}",
            f"x ^ {i}",
            f"(fact {i} : {t})",
            f"(choose m {i} : {t})",
            f"(choose {i} {c} : {t})",
            f"(if {self.test(k)} then ({k} : {t}) else {c} : {t})",
            f"({c} : {t}) / (({k} : {t}) {self.pick('+-')} {c})"
            if t == "Rat"
            else f"({k} : {t}) % 2",
        ]
        return f"({self.pick(shapes + [f'(-1 : {t}) ^ {i}'] * (t != 'Nat'))})"

    def test(self, k):
        return self.pick((f"{k} % 2 = 0", f"{k} < 2", f"{k} ≠ 1", f"m ≤ {k}"))

    def term(self, k):
        a, b = self.factor(k), self.factor(k)
        return self.pick((a, a, f"({a} * {b})", f"({a} + {b})"))

    def goal(self):
        term, a, b = self.term("#"), self.term("n"), self.factor("n")

        def f(k):
            return term.replace("#", k)

        def total(body, count):
            return f"below (α := {self.type}) (fun k => {body}) ({count})"

        row = f"(choose n k : {self.type})"
        equation = self.pick((
            f"{total(f('(k + 1)') + ' - ' + f('k'), 'n')} = {f('n')} - {f('(0 : Nat)')}",
            f"{total(f('k'), 'n + 1')} = {total(f('k'), 'n')} + {f('n')}",
            f"{total(f('k'), 'n')} = {total(f('k'), 'n - 1')} + {f('(n - 1 : Nat)')}",
            f"{total(f('k'), 'n + 1')} = {f('(0 : Nat)')} + {total(f('(k + 1)'), 'n')}",
            f"{total(f'{b} * {row} * x ^ k', 'n + 1')} = {b} * (x + 1) ^ n",
            f"{total(f'{b} * x ^ k', 'n')} = {b} * (x ^ n - 1) / (x - 1)",
            f"{total(f'{b} * (k : {self.type})', 'n')} = {b} * n * (n - 1) / 2",
            f"{a} - {b} + {b} = {a}",
            f"{a} * {b} / {b} = {a}",
            f"({a} + {b}) * ({a} - {b}) = {a} ^ 2 - {b} ^ 2",
        ))  # fmt: skip
        premise = self.pick(("", "", "1 ≤ n → ", "4 ≤ n → ", "n ≤ m → ", "1 < x → ", "x ≠ 1 → "))
        return RandomGoal(self.type, premise + equation)
