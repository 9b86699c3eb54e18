"""Forged certificates are rejected, and released ones still open."""

import ast
import json
import re
import sys
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from random import Random

import oracle
import pytest
from corpus import small_points, verdict

from certgen import kernel
from certgen.evaluation.support import with_supports
from certgen.expr.base import base_parameter
from certgen.kernel.certificate import check_certificate
from certgen.kernel.laws import LAWS
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import NONZERO_RULES, Checker, Proof
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import ZERO
from certgen.prover.context import Library
from certgen.prover.signals import Disproved
from certgen.prover.strategy import prove
from certgen.prover.writer import certificate_text
from certgen.runtime.errors import Stuck
from certgen.syntax.reader import parse_statement

SAMPLES = [
    ("classics", "late_root"),
    ("classics", "row_of_squares"),
    ("parameters", "chu_vandermonde"),
    ("shapes", "reed_dawson"),
    ("q", "q_binomial_theorem"),
    ("multi", "harmonic_row"),
]
ZEROS = (Expr("num"), Expr("num"))
RELEASED = sorted((Path(__file__).parent / "certificates").glob("format*/*.json"))


def data_of(sample):
    return json.loads(verdict(*sample).certificate)


def is_accepted(data):
    try:
        check_certificate(json.dumps(data))
    except Rejected:
        return False
    return True


def proof_nodes(data):
    pending = [data["proof"], *data["duties"], *(lemma[5] for lemma in data["lemmas"])]
    for case in data.get("cases", ()):
        yield from proof_nodes(case)
    while pending:
        node = pending.pop()
        yield node
        pending += node[2] + node[3]


def restated(data, text):
    """The same proof, offered for another statement."""
    forged = certificate_text("forged", parse_statement(text), {}, [], Proof("same"))
    return data | {key: json.loads(forged)[key] for key in ("statement", "identity")}


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_released_certificate_opens(path):
    text = path.read_text()
    assert str(check_certificate(text).statement) == json.loads(text)["statement"]


def test_released_samples_use_every_law_and_rule():
    used = {node[0] for path in RELEASED for node in proof_nodes(json.loads(path.read_text()))}
    rules = {"same", "absurd", "split", "residue", "substitute", "combine", "lemma", "algebra"}
    assert used == {*LAWS, *NONZERO_RULES, *rules}


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample[1])
class TestForgeries:
    def test_the_original_is_accepted(self, sample):
        assert is_accepted(data_of(sample))

    def test_statement_text(self, sample):
        data = data_of(sample)
        assert not is_accepted(data | {"statement": data["statement"] + " + 1"})

    def test_statement_and_tree_together(self, sample):
        data = data_of(sample)
        left, rest = data["statement"].split(" = ", 1)
        data["identity"][0] = ["add", data["identity"][0], 1]
        assert not is_accepted(data | {"statement": f"{left} + 1 = {rest}"})

    def test_each_dropped_case_initial_value_or_premise(self, sample):
        data = data_of(sample)
        nodes = [node for node in proof_nodes(data) if node[2]]
        cases = [node for node in nodes if node[0] in ("split", "residue", "combine")]
        for node in cases + Random(0).sample(nodes, 10):
            for position in range(len(node[2])):
                dropped = node[2].pop(position)
                assert not is_accepted(data)
                node[2].insert(position, dropped)

    def test_each_initial_value_declared_impossible(self, sample):
        data = data_of(sample)
        for node in [node for node in proof_nodes(data) if node[0] == "substitute"]:
            original, node[:] = list(node), ["absurd", [], [], []]
            assert not is_accepted(data)
            node[:] = original

    def test_each_changed_coefficient_of_a_recurrence(self, sample):
        data = data_of(sample)
        for node in [node for node in proof_nodes(data) if node[0] == "combine"]:
            for position, original in enumerate(node[1]):
                data["terms"].append(["add", original, original])
                node[1][position] = len(data["terms"]) - 1
                assert not is_accepted(data)
                node[1][position] = original

    def test_each_changed_certificate_or_bound(self, sample):
        data = data_of(sample)
        laws = [node for node in proof_nodes(data) if node[0] == "sum_telescope"]
        assert laws
        for law in laws:
            table, original = data["terms"], list(law[1])
            body = table[law[1][3]][1]
            table += [["int", 1], ["add", law[1][2], len(table)], ["add", body, body]]
            table.append(["fun", len(table) - 1])
            for position, forged in ((2, len(table) - 3), (3, len(table) - 1)):
                law[1][position] = forged
                assert not is_accepted(data)
                law[1] = list(original)

    def test_random_damage_never_proves_a_falsehood_or_crashes(self, sample):
        data, random, rejected = data_of(sample), Random(sample[1]), 0
        for _ in range(60):
            forged = deepcopy(data)
            place = forged[random.choice(["identity", "terms", "terms", "lemmas", "proof"])]
            position = random.randrange(len(place))
            while isinstance(place[position], list) and place[position] and random.random() < 0.9:
                place = place[position]
                position = random.randrange(len(place))
            nearby = place[position] + 1 if type(place[position]) is int else "add"
            place[position] = random.choice([nearby, nearby, nearby, None, [], -1, 1.5, True, {}])
            if is_accepted(forged):
                statement = parse_statement(forged["statement"])
                outcomes = {oracle.outcome(statement, p) for p in small_points(statement, 3)}
                assert outcomes <= {"true", "excluded"}
            else:
                rejected += 1
        assert rejected > 45


# In each the sides agree by the kernel's total conventions. Only a duty stands in the way.
WITHOUT_VALUE = [
    "0/(n - 3) = 0",
    "0*factorial(n - 1) = 0",
    "0/(1/factorial(n - 1)) = 0",
    "0/(n + 1/n) = 0",
    "0/(1/n) = 0",
    "0/binomial(n, 2) = 0",
    "0*(n - 1)^(-1) = 0",
    "0*0^(n - 1) = 0",
    "0/0^n = 0",
    "0*pochhammer(1, -n) = 0",
    "0*qpochhammer(q, q, -n) = 0",
    "0*qbinomial(n, 1, 0) = 0",
    "0*qbinomial(n, 1, 1) = 0",
    "0*2^(n/2) = 0",
    "0/(n*x + n) = 0",
    "0*hyper([2 - n], [], 1) = 0",
    "0*sum(1/(k - 2), k, 0, n) = 0",
    "0*if(n <= 4, 1/(n - 4), 0) = 0",
    "0*if(n < 4, 0, 1/(n - 4)) = 0",
    "0*sum(if(k <= 0, 1, 0), k) = 0",
    "0*sum(if(k >= 0, 1, 0), k) = 0",
]


def with_zero_bounds(e):
    args = tuple(map(with_zero_bounds, e.args))
    return replace(e, args=args + ZEROS * (e.op == "sumall"))


@pytest.mark.parametrize("text", WITHOUT_VALUE)
def test_statement_without_a_value_has_no_certificate(text):
    statement = parse_statement(f"{text} for n >= 0")
    statement = replace(statement, left=with_zero_bounds(statement.left))
    meaning = Meaning(statement)
    library = Library(meaning.parameters, base_parameter(statement))
    context = library.context(meaning.goal.variables, meaning.goal.facts)
    by_algebra = Proof("algebra", (ZERO,), laws=(Proof("if_true", meaning.goal.left.args),))
    Checker().check(meaning.goal, by_algebra)
    goals = [meaning.duty_goal(duty) for duty in meaning.duties]
    with pytest.raises((Disproved, Stuck)):
        for goal in goals:
            prove(goal, library.context(goal.variables, context.facts))
    with pytest.raises(Rejected, match="needs one proof"):
        check_certificate(certificate_text("forged", statement, {}, [], by_algebra))


def test_dropped_condition():
    data = data_of(("classics", "alternating_row"))
    assert not is_accepted(restated(data, data["statement"].split(" for ")[0]))


MALFORMED = {
    "a later format": lambda d: d | {"format": 3},
    "a format that is not an integer": lambda d: d | {"format": True},
    "an unchecked field": lambda d: d | {"comment": "2 = 3"},
    "a name that moves the cursor": lambda d: d | {"name": "\r1 = 2"},
    "a parameter that the statement lacks": lambda d: d | {"terms": [*d["terms"], ["param", "z"]]},
    "a fraction as an integer": lambda d: d | {"terms": [*d["terms"], ["int", 0.5]]},
    "a negative position": lambda d: d | {"terms": [*d["terms"], ["neg", -1]]},
    "a name that is not one": lambda d: d | {"terms": [*d["terms"], ["var", "a b"]]},
    "a list as a string": lambda d: d | {"duties": ""},
    "an array": lambda d: [d],
}


@pytest.mark.parametrize("name", MALFORMED)
def test_malformed_certificate(name):
    data = data_of(("classics", "sum_of_cubes"))
    data = restated(data, "1 = 1") | {"terms": [["int", 0], ["cast", 0]], "duties": []}
    data |= {"lemmas": [], "proof": ["algebra", [1], [], []]}
    assert is_accepted(data)
    assert not is_accepted(MALFORMED[name](data))


@pytest.mark.parametrize(
    ("tree", "text"),
    [
        (["pow", -1, 2], "-1^2"),
        (["factorial", 1, 5], "factorial(1, 5)"),
        (["hyper", ["list", 0], ["neg", 1], 1], "hyper([0], -1, 1)"),
    ],
)
def test_statement_that_would_be_misread(tree, text):
    data = data_of(("classics", "sum_of_cubes"))
    data |= {"identity": [tree, tree], "statement": f"{text} = {text}"}
    with pytest.raises(Rejected, match="literal|malformed '|misplaced"):
        check_certificate(json.dumps(data))


@pytest.mark.parametrize("name", ["x·k", "𝗄", "k\ufe00", "к", "k\u3164", "pi", "infinity", "for"])
def test_name_that_reads_as_something_else(name):
    x = Expr("var", name=name)
    with pytest.raises(Rejected, match="malformed name"):
        check_certificate(certificate_text("forged", Statement(x, x), {}, [], Proof("same")))


def test_reason_cannot_draw_on_the_terminal():
    data = data_of(("classics", "sum_of_cubes"))
    with pytest.raises(Rejected) as rejection:
        check_certificate(json.dumps(data | {"terms": [["\r\x1b[2Kvalid"]]}))
    assert str(rejection.value).isprintable()


def test_duty_keeps_an_index_that_only_a_hidden_bound_mentions():
    statement = parse_statement("sum(qbinomial(1, 1, sum(if(i = 0, 1, 0), i)), _1, 0, 0) = 0")
    atom, index = statement.left.args[0], Expr("var", name="_1")
    base = replace(atom.args[2], args=(atom.args[2].args[0], index, Expr("num")))
    body = replace(atom, args=(*atom.args[:2], base))
    meaning = Meaning(replace(statement, left=replace(statement.left, args=(body, *ZEROS))))
    assert all("_1" in meaning.duty_goal(duty).variables for duty in meaning.duties)
    with pytest.raises(Rejected, match="out of scope"):
        meaning.duty_goal(replace(meaning.duties[-1], scope=meaning.scope))


@pytest.mark.parametrize(
    ("text", "hypothesis"),
    [
        ("sum(1/(x+n), n, 0, n) = 0", "x + n_ != 0 for 0 <= n_, n_ <= n"),
        (
            "sum(sum(1/(x+k), k, 0, 3), k, 0, 0) = 0",
            "x + k_ != 0 for 0 <= k, k <= 0, 0 <= k_, k_ <= 3",
        ),
        (
            "sum(hyper([-2], [b], 1), k, 0, 0) = 0",
            "pochhammer(b, k_) != 0 for 0 <= k, k <= 0, 0 <= k_, k_ <= 2",
        ),
        ("sum(binomial(1,k)/(x+k), k) = k for k >= 0", "x + k_ != 0 for every integer k_"),
        ("x = x for x != 1/y", "y != 0"),
    ],
)
def test_hypothesis_says_what_it_ranges_over(text, hypothesis):
    assert hypothesis in Meaning(with_supports(parse_statement(text))).hypotheses()


@pytest.mark.parametrize(
    ("identity", "text"),
    [
        ([1, 1, "x"], "1 = 1 for x"),
        ([["if", ["add", 1, 1], 1, 1], 1], "if(1 + 1, 1, 1) = 1"),
    ],
)
def test_value_in_place_of_a_condition(identity, text):
    data = data_of(("classics", "sum_of_cubes")) | {"identity": identity, "statement": text}
    with pytest.raises(Rejected, match="condition"):
        check_certificate(json.dumps(data))


def test_field_given_twice():
    text = verdict("classics", "binomial_row").certificate
    with pytest.raises(Rejected, match="twice"):
        check_certificate('{"statement": "1 = 2",' + text[1:])


KERNEL = Path(kernel.__file__).parent
SOURCES = [path.read_text() for path in KERNEL.rglob("*.py")]


def test_kernel_imports_only_the_standard_library():
    for node in (node for source in SOURCES for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for module in [getattr(node, "module", None) or alias.name for alias in node.names]:
                is_own = module.startswith("certgen.kernel.")
                assert is_own or module.split(".")[0] in sys.stdlib_module_names


@pytest.mark.parametrize("folder", ["", "series/"])
def test_kernel_is_no_larger_than_the_docs_say(folder):
    text = (Path(__file__).parent.parent / "docs" / "trust.md").read_text()
    stated = re.search(rf"`certgen/kernel/{folder}`, has ([\d,]+) lines", text)[1]
    lines = [
        line for path in KERNEL.glob(f"{folder}*.py") for line in path.read_text().splitlines()
    ]
    assert int(stated.replace(",", "")) >= sum(bool(line.strip()) for line in lines)
