"""Random goals, with each verdict and each fact of its proof held to brute-force evaluation."""

import random
from itertools import product

import pytest
from goal_trees import SPANS, brute, check_plan, goal, random_value, written

from certgen.evaluation.fields import OutOfReach
from certgen.goals.evaluate import TreeEvaluator
from certgen.goals.settling import settle_goal
from certgen.goals.tree import SIGNATURES

# n, z, f and c stand for a natural, an integer, a field element and a condition.
FORMS = {
    "n": ["{n} + {n}", "{n} - {n}", "{n} - {n}", "{n} * {n}", "{n} / 2", "{n} / {n}", "{n} % 3",
          "{n} % {n}", "2**{a}", "{n}**2", "choose({a}, {a})", "factorial({a})", "N({z})",
          "ite({c}, {n}, {n})", "S({k}, {n}, {a})", "P({k}, {n}, {a})"],
    "z": ["Z({n})", "{z} + {z}", "{z} - {z}", "{z} * {z}", "-{z}", "{z} / 3", "{z} % 2",
          "{z} / {z}", "{z}**{a}", "ite({c}, {z}, {z})", "S({k}, {z}, {a})"],
    "f": ["K({n})", "K({z})", "{f} + {f}", "{f} - {f}", "{f} * {f}", "{f} / {f}", "inv({f})",
          "{f} / K({n})", "{f}**{a}", "zpow({f}, Z({a}) - 2)", "binom({f}, Z({a}) - 1)",
          "poch({f}, Z({a}))", "ite({c}, {f}, {f})", "S({k}, {f}, {a})", "P({k}, {f}, {a})"],
    "c": ["{n} <= {n}", "{n} == {n}", "{z} < {z}", "{n} % 2 == 0", "not {c}", "{c} and {c}",
          "{c} or {c}", "{f} == {f}", "{f} < {f}"],
    "a": ["{v}", "{v} + 1", "{v} - 1", "{v} - {v}", "{v} / 2", "2 * {v}"],
}  # fmt: skip
LEAVES = {"n": ["{v}", "{v}", "{v} + 1", "1", "2"], "z": ["u", "Z({v})", "Z({v}) - 2"]}
LEAVES |= {"f": ["x", "K({v})", "K(2)", "x + K({v})"], "c": ["{v} <= {v}", "{v} == 1"]}


class Drawing:
    def __init__(self, rng, depth, names=("n", "m")):
        self.rng, self.depth, self.names = rng, depth, names

    def __getitem__(self, kind):
        if kind in "vk":
            return self.rng.choice(self.names) if kind == "v" else self.names[-1]
        form = self.rng.choice(FORMS[kind] if self.depth > 0 or kind == "a" else LEAVES[kind])
        inner = Drawing(self.rng, self.depth - self.rng.choice([1, 1, 2]), self.names)
        if "{k}" in form:
            form = form.replace("{a}", self["a"])
            inner.names = (*self.names, "kjil"[len(self.names) - 2])
        return f"({form.format_map(inner)})"


def random_goal(seed):
    """The same term twice, with one side disguised or slightly changed."""
    rng = random.Random(seed)
    draw, kind = Drawing(rng, rng.choice([2, 3])), rng.choice("nnzf")
    term, other = draw[kind], Drawing(rng, 1)[kind]
    right = rng.choice(
        [
            "S(s, {0}, 1)",
            "ite(m < 2, {0}, {0})",
            "{0} + {1} - {1}",
            "{0} - {1} + {1}",
            "{0} * {1} / {1}",
        ]
    )
    hypotheses = [Drawing(rng, 1)["c"] for _ in range(rng.choice([0, 0, 1, 2]))]
    text = " | ".join([f"{term} == {right.format(term, other)}", *hypotheses])
    return text, rng.choice(["lean", "coq"])


def check_verdict(text, prover):
    asked = goal(text, prover=prover)
    finding = settle_goal(asked)
    if finding.status == "false":
        at = {x.name: finding.witness[x.name] for x in asked.variables}
        at = {x.name: at[x.name] if x.type == "field" else int(at[x.name]) for x in asked.variables}
        assert all(brute(premise, at, prover) for premise in asked.premises)
        assert not brute(asked.conclusion, at, prover)
    if finding.status == "proved":
        spans = {"nat": range(4), "int": range(-2, 3), "field": SPANS["field"][::2]}
        for values in product(*(spans[x.type] for x in asked.variables)):
            at = {x.name: value for x, value in zip(asked.variables, values, strict=True)}
            if all(brute(premise, at, prover) for premise in asked.premises):
                assert brute(asked.conclusion, at, prover), at
    if finding.plan:
        check_plan(finding.plan, prover, tries=5)
    return finding


def test_verdicts_agree_with_brute_force():
    statuses = [check_verdict(*random_goal(seed)).status for seed in range(60)]
    assert statuses.count("proved") >= 35 and statuses.count("false") >= 6


@pytest.mark.parametrize("prover", ["lean", "coq"])
def test_the_evaluator_agrees_with_brute_force(prover):
    rng, context, seen = random.Random(1), goal("True", prover=prover), set()
    texts = [Drawing(rng, 3)[rng.choice("nzfc")] for _ in range(500)]
    texts += ["isum(lambda v: qbinom(u, v, x) + qpoch(K(n), x, v) + fac(v), -2, u)"] * 30
    for tree in map(written, texts):
        at = {name: random_value(use.type, rng) for name, use in tree.free.items()}
        try:
            value = TreeEvaluator(context, 3000).value(tree, at)
        except OutOfReach:
            continue
        assert value == brute(tree, at, prover), (tree, at)
        seen |= {part.op for part in tree.walk()}
    assert set(SIGNATURES) - seen <= {
        "gt",
        "ge",
        "even",
        "odd",
        "implies",
        "forall",
        "true",
        "false",
    }
