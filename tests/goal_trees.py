"""Goals written compactly, and an evaluator of trees that shares nothing with certgen's.

A line of tests/goals/*.trees is `name: conclusion | hypothesis | ...`, in certgen.goals.notation
with the abbreviations below. A goal is false if its name starts with wrong_.
"""

import ast
import random
from fractions import Fraction
from math import comb, factorial, prod
from pathlib import Path

from certgen.goals.decoding import goal_from_json
from certgen.goals.notation import tree
from certgen.goals.proofs import Apply, Assume, Cite
from certgen.goals.tree import Node, same

TYPES = dict.fromkeys("abcijklmnrs", "nat") | dict.fromkeys("uvw", "int")
TYPES |= dict.fromkeys("dpqtxyz", "field")
TYPES |= {"A": "nat->field", "B": "nat->nat", "D": "nat->int"}  # known by hypotheses alone
OPEN = {"An": "nat->nat", "Ai": "nat->int", "Af": "nat->field", "Ax": "nat->field->field"}
OPEN |= {"Am": "nat->nat->nat", "Cn": "nat", "Cf": "field"}
TYPES |= OPEN
DEFINED = {
    "fib": ("nat->nat", "fib(0) == 0", "fib(1) == 1", "fib(n + 2) == fib(n) + fib(n + 1)"),
    "lucas": ("nat->nat", "lucas(0) == 2", "lucas(1) == 1",
              "lucas(n + 1 + 1) == lucas(n + 1) + lucas(n)"),
    "S2": ("nat->nat->nat", "S2(0, 0) == 1", "S2(0, k + 1) == 0", "S2(n + 1, 0) == 0",
           "S2(n + 1, k + 1) == (k + 1) * S2(n, k + 1) + S2(n, k)"),
    "S1": ("nat->nat->nat", "S1(0, 0) == 1", "S1(0, k + 1) == 0", "S1(n + 1, 0) == 0",
           "S1(n + 1, k + 1) == n * S1(n, k + 1) + S1(n, k)"),
    "power": ("nat->nat->nat", "power(b, 0) == 1", "power(b, n + 1) == b * power(b, n)"),
    "hanoi": ("nat->nat", "hanoi(n) == ite(n == 0, 0, 2 * hanoi(n - 1) + 1)"),
    "odds": ("nat->nat", "odds(0) == 0", "odds(n + 1) == odds(n) + 2 * (n + 1) - 1"),
    "der": ("nat->nat", "der(0) == 1", "der(1) == 0",
            "der(n + 2) == (n + 1) * (der(n) + der(n + 1))"),
    "T": ("nat->field->field", "T(0, x) == 1", "T(1, x) == x",
          "T(n + 2, x) == 2 * x * T(n + 1, x) - T(n, x)"),
    "five": ("nat", "five == 5"),
    "tri": ("nat->nat", "tri(n) == n * (n + 1) / 2"),
}  # fmt: skip
ABBREVIATIONS = {
    "C": ("a, b", "K(choose(a, b))"),
    "F": ("a", "K(factorial(a))"),
    "G": ("a, b", "binom(a, Z(b))"),
    "H": ("a", "sum(lambda l: 1 / K(l + 1), a)"),
    "catalan": ("a", "choose(2 * a, a) / (a + 1)"),
    "rising": ("a, b", "prod(lambda l: a + K(l), b)"),
    "size": ("a", "ite(a < 0, -a, a)"),
    "least": ("a, b", "ite(a <= b, a, b)"),
    "most": ("a, b", "ite(a <= b, b, a)"),
}


class _Expansion(ast.NodeTransformer):
    """S(k, f, a, b) and P(k, f, a, b) are over a <= k <= b, and S(k, f, n) is over k < n."""

    def __init__(self, names=()):
        self.names = dict(names)

    def visit_Name(self, e):
        return self.names.get(e.id, e)

    def visit_Call(self, e):
        name, args = e.func.id, [self.visit(arg) for arg in e.args]
        if name in ("S", "P"):
            k, body, *ends = map(ast.unparse, args)
            if len(ends) == 2:
                shifted = {k: ast.parse(f"({ends[0]}) + {k}", mode="eval").body}
                body = ast.unparse(_Expansion(shifted).visit(args[1]))
            count = ends[0] if len(ends) == 1 else f"({ends[1]}) + 1 - ({ends[0]})"
            text = f"{'sum' if name == 'S' else 'prod'}(lambda {k}: {body}, {count})"
            return ast.parse(text, mode="eval").body
        if name not in ABBREVIATIONS:
            return ast.Call(e.func, args, [])
        formals, text = ABBREVIATIONS[name]
        actual = zip(formals.split(", "), args, strict=True)
        return _Expansion(actual).visit(ast.parse(text, mode="eval").body)


def written(text):
    expanded = ast.unparse(_Expansion().visit(ast.parse(text.strip(), mode="eval")))
    return tree(expanded, **TYPES, **{name: f[0] for name, f in DEFINED.items()})


def encoded(node):
    fields = {"name": node.name, "value": node.value, "over": node.over}
    return {"op": node.op, "type": node.type, "args": list(map(encoded, node.args))} | fields


def _function(name):
    type_, *equations = DEFINED.get(name) or [TYPES[name]]
    closed = []
    for equation in map(written, equations):
        for x in (x for x in equation.free.values() if x.op == "var" and x.name != name):
            equation = Node("forall", "prop", (equation,), x.name, over=x.type)
        closed.append(encoded(equation))
    *arguments, result = type_.split("->")
    return {"name": name, "arguments": arguments, "result": result, "equations": closed} | {
        "open": name in OPEN
    }


def request(text, **more):
    """The JSON that a tactic would send. The hypothesis `?` is one that cannot be read."""
    parts = [part.strip() for part in text.split("|")]
    conclusion, *hypotheses = trees = [None if p == "?" else written(p) for p in parts]
    free = {name: use for e in trees if e for name, use in e.free.items()}
    return {
        "prover": "lean",
        "ordered": True,
        "functions": [
            _function(name)
            for name, use in free.items()
            if use.op == "call" or name in OPEN | DEFINED
        ],
        "variables": [
            {"name": x, "type": e.type}
            for x, e in sorted(free.items())
            if e.op == "var" and x not in OPEN | DEFINED
        ],
        "hypotheses": [
            {"text": part, "tree": e and encoded(e)}
            for part, e in zip(parts[1:], hypotheses, strict=True)
        ],
        "conclusion": encoded(conclusion),
    } | more


def goal(text, **more):
    return goal_from_json(request(text, **more))


def table(name):
    lines = (Path(__file__).parent / "goals" / f"{name}.trees").read_text().splitlines()
    return dict(line.split(": ", 1) for line in lines if line and not line.startswith("#"))


def _over(a, b):
    return Fraction(a) / b if b else 0


def _power(x, m):
    return Fraction(x) ** m if m >= 0 else _over(1, x**-m)


def _run(factor, m):
    return prod(map(factor, range(m))) if m >= 0 else _over(1, prod(map(factor, range(m, 0))))


def _q_run(x, q, m):
    return _run(lambda j: 1 - x * _power(q, j), m)


def _whole_quotient(a, b, prover):
    if not b:
        return 0
    return (a - a % abs(b)) // b if prover == "lean" else a // b


_OPERATIONS = {
    "cast": lambda a: a, "to_nat": lambda a: max(a, 0), "neg": lambda a: -a,
    "add": lambda a, b: a + b, "sub": lambda a, b: a - b, "mul": lambda a, b: a * b,
    "div": _over, "inv": lambda a: _over(1, a), "pow": lambda a, n: a**n, "zpow": _power,
    "choose": comb, "factorial": factorial, "fac": lambda m: _run(lambda j: j + 1, m),
    "poch": lambda x, m: _run(lambda j: x + j, m), "qpoch": _q_run,
    "binom": lambda x, m: _over(_run(lambda j: x - j, m), factorial(m)) if m >= 0 else 0,
    "qbinom": lambda n, m, q: _over(_q_run(_power(q, n - m + 1), q, m), _q_run(q, q, m)),
    "eq": lambda a, b: a == b, "lt": lambda a, b: a < b, "le": lambda a, b: a <= b,
    "gt": lambda a, b: a > b, "ge": lambda a, b: a >= b,
    "even": lambda a: a % 2 == 0, "odd": lambda a: a % 2 == 1,
    "and": lambda a, b: a and b, "or": lambda a, b: a or b, "not": lambda a: not a,
    "true": lambda: True, "false": lambda: False,
}  # fmt: skip
SPANS = {"nat": range(14), "int": range(-14, 15), "field": [Fraction(k, 2) for k in range(-4, 5)]}


def brute(e, at, prover="lean"):
    """A quantifier is tried on SPANS. A function is a Python function in `at`."""

    def body(k):
        return brute(e.args[0], {**at, e.name: k}, prover)

    if e.op in ("num", "var"):
        return at[e.name] if e.op == "var" else e.value
    if e.op == "forall":
        return all(map(body, SPANS[e.over]))
    if e.op == "if":
        return brute(e.args[1 if brute(e.args[0], at, prover) else 2], at, prover)
    if e.op == "implies":
        return not brute(e.args[0], at, prover) or brute(e.args[1], at, prover)
    args = [brute(arg, at, prover) for arg in e.args[e.op in ("sum", "prod", "isum") :]]
    if e.op in ("sum", "prod", "isum"):
        span = range(args[0], args[1] + 1) if e.op == "isum" else range(args[0])
        return (prod if e.op == "prod" else sum)(map(body, span))
    if e.op == "call":
        return at[e.name](*args)
    if e.type != "field" and e.op in ("div", "mod"):
        quotient = _whole_quotient(*args, prover)
        return quotient if e.op == "div" else args[0] - args[1] * quotient
    value = _OPERATIONS[e.op](*args)
    return max(value, 0) if e.type == "nat" else value


def random_value(type_, rng):
    if "->" in type_:
        values = {}
        result = type_.rpartition("->")[2]
        return lambda *args: values.setdefault(args, random_value(result, rng))
    if type_ in ("prop", "test"):
        return rng.random() < 0.5
    if type_ == "field":
        return Fraction(rng.randint(-3, 3), rng.choice([1, 1, 2]))
    return rng.randint(0 if type_ == "nat" else -3, rng.choice([2, 4, 7]))


def counterexample(statement, tries, prover="lean"):
    """To a closed statement, at random values of its leading variables."""
    rng, binders = random.Random(0), []
    while statement.op == "forall":
        binders.append((statement.name, statement.over))
        statement = statement.args[0]
    for _ in range(tries if binders else 1):
        at = {name: random_value(type_, rng) for name, type_ in binders}
        if not brute(statement, at, prover):
            return at or "closed"
    return None


def check_plan(plan, prover="lean", tries=12):
    """Its names are in scope, and each fact that needs no sequence holds at random points."""
    facts = {fact.name: fact.statement for fact in plan.facts}
    sequences, seen = {f.name for f in plan.sequences}, set()

    def check(step, scope):
        if (step, len(scope)) in seen:
            return
        seen.add((step, len(scope)))
        assert set(step.claim.free) <= sequences | set(scope)
        if isinstance(step, Cite) and step.kind != "lemma":
            assert same((facts if step.kind == "fact" else scope)[step.name], step.claim)
        elif isinstance(step, Assume):
            assert step.name not in scope
            check(step.body, {**scope, step.name: step.about})
        elif isinstance(step, Apply):
            for part in (step.head, *step.arguments):
                if isinstance(part, Node):
                    assert set(part.free) <= sequences | set(scope)
                else:
                    check(part, scope)

    check(plan.proof, {})
    assert same(plan.proof.claim, plan.statement)
    for fact in plan.facts:
        if not fact.statement.free:
            assert counterexample(fact.statement, tries, prover) is None, fact
