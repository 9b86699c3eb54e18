"""The translator that the tactics share, on goals that are written as trees."""

from fractions import Fraction
from itertools import product

import pytest
from goal_trees import OPEN, brute, check_plan, counterexample, goal, request, table, written

from certgen.goals.decoding import goal_from_json
from certgen.goals.lemmas import LEMMAS
from certgen.goals.proofs import by
from certgen.goals.settling import settle_goal
from certgen.goals.tree import MalformedGoal, substituted
from certgen.goals.wording import shown
from certgen.kernel.certificate import check_certificate

GOALS = {f"{t}.{name}": text for t in ("arithmetic", "tables") for name, text in table(t).items()}


@pytest.mark.parametrize("name", GOALS)
def test_a_goal_is_settled_with_a_proof(name):
    asked, is_false = goal(GOALS[name]), ".wrong_" in name
    finding = settle_goal(asked)
    assert (finding.status, bool(finding.plan)) == ("false" if is_false else "proved", True)
    assert finding.plan.statement == (asked.refutation() if is_false else asked.statement())
    if ".huge_" not in name:
        check_plan(finding.plan, tries=3)


@pytest.mark.parametrize("prover", ["lean", "coq"])
def test_the_lemmas_hold_at_random_points(prover):
    assert [name for name in LEMMAS if counterexample(LEMMAS[name], 40, prover)] == []


def test_a_lemma_refuses_premises_that_do_not_fit():
    first, second = (by("nat_refl", e1=written(name)) for name in "nm")
    with pytest.raises(AssertionError):
        by("nat_trans", first, second)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            GOALS["arithmetic.wrong_second_moment"],
            "false at n = 1, where n - 2 is 0 in Nat: the left side is 1 and the right side is 2",
        ),
        ("n / 2 * 2 == n", "false at n = 1, where n / 2 is 1 / 2, which is 0 in Nat: "),
        (
            GOALS["arithmetic.wrong_geometric"],
            "false at n = 1, x = 1, where the divisor x - 1 is 0: ",
        ),
        (
            GOALS["arithmetic.wrong_root"],
            "false at n = 1, x = 3/7, where the divisor 7 * x - 3 is 0",
        ),
        ("S(k, k, 3, n) + 1 == n * 2**(n - 1)", "false at n = 0: "),  # no truncation is to blame
        (GOALS["arithmetic.wrong_among_others"], "false at n = 0, where n - 1 is 0 in Nat: "),
        ("2 - 3 + 1 == 0", "false, since 2 - 3 is 0 in Nat: "),
        ("S(k, k, 10**9) == 5", "false"),
    ],
)
def test_a_counterexample_has_its_cause(text, message):
    assert settle_goal(goal(text)).message.startswith(message)


def test_a_message_is_in_the_goals_own_words():
    asked = request("m - 2 + 2 == m", prover="coq")
    asked["variables"][0]["name"] = "m₁'"
    left, right = asked["conclusion"]["args"]
    left["args"][0]["text"] = "m₁'.-2"
    left["args"][0]["args"][0]["name"] = right["name"] = "m₁'"
    finding = settle_goal(goal_from_json(asked))
    assert finding.message.startswith("false at m₁' = 0, where m₁'.-2 is 0 in nat")
    assert (finding.witness, finding.values) == ({"m₁'": 0}, (2, 0))


def test_integer_division_is_each_provers_own():
    statuses = [settle_goal(goal("Z(7) / -2 == -3", prover=p)).status for p in ("lean", "coq")]
    assert statuses == ["proved", "false"]


@pytest.mark.parametrize(
    ("text", "more", "reason"),
    [
        ("n - 1 + 1 == n | ?", {}, "the hypothesis `?` could not be read"),
        ("S(k, k, n) <= n * n", {}, "is not an equation"),
        ("x * x == 2", {"arbitrary": ["sqrt 2"]}, "`sqrt 2` is outside the method"),
        ("(x + y)**2 == x**2 + y**2", {"carrier": "ring"}, "does not hold in every ring"),
        ("x / x * x == x", {"carrier": "any_ring"}, "`x / x` is outside the method, in a ring"),
        ("S(k, A(k), n + 1) == S(k, A(k), n) + A(n)", {}, "no equation gives the value of `A k`"),
        ("P(k, 1 + x**2**k, n) * (1 - x) == 1 - x**2**n", {}, "`2 ^ k` stands where a polynomial"),
        ("x**3 == 2 * x + 1 | x**2 == x + 1", {}, "needs the hypothesis `x**2 == x + 1`"),
        ("S(k, n % (k + 1) + n / (k + 1) * (k + 1), n) == n * n", {}, "the division `n / (k + 1)`"),
    ],
)
def test_what_cannot_be_settled_says_why(text, more, reason):
    finding = settle_goal(goal(text, **more))
    assert finding.status == "unknown" and reason in finding.message


def test_a_hypothesis_that_fails_only_far_away_rules_out_its_point():
    assert settle_goal(goal("x == 0 | forall(lambda k: x != K(k)) | x == 500")).status != "false"


def test_an_unreadable_hypothesis_does_not_stop_a_proof():
    assert settle_goal(goal("S(k, choose(n, k), n + 1) == 2**n | ?")).status == "proved"


def test_a_ring_goal_is_proved_without_the_hypotheses_on_the_ring():
    finding = settle_goal(goal(GOALS["tables.binomial_theorem"] + " | x != y", carrier="ring"))
    assert finding.plan.statement == goal(GOALS["tables.binomial_theorem"]).statement()
    wrong = goal("x * y == y | x == 1", carrier="ring")
    assert settle_goal(wrong).status == "unknown"
    assert settle_goal(goal("(x + y)**2 == x**2 + y**2", carrier="any_ring")).status == "false"


def test_a_finding_has_the_statement_and_its_certificate():
    finding = settle_goal(goal(GOALS["arithmetic.weighted_row"]), "weighted")
    theorem = check_certificate(finding.certificates[0])
    assert (theorem.name, theorem.statement) == ("weighted", finding.statement)
    assert str(settle_goal(goal("S(k, k, n) == n - 1")).statement) == (
        "sum(k, k, 0, n - 1) = if(1 <= n, n - 1, 0)"
    )


@pytest.mark.parametrize("name", table("answers"))
def test_an_open_answer_is_right_at_all_small_points(name):
    asked = goal(table("answers")[name])
    finding = settle_goal(asked)
    assert finding.status == "answered"
    assert set(finding.answers) == set(OPEN) & set(asked.conclusion.free)
    assert not {e.op for a in finding.answers.values() for e in a.walk()} & {"sum", "prod", "call"}
    conclusion = substituted(asked.conclusion, finding.answers)
    spans = {"nat": range(7), "field": [Fraction(k, 2) for k in range(-2, 4)]}
    for values in product(*(spans[x.type] for x in asked.variables)) if name != "long" else ():
        at = {x.name: value for x, value in zip(asked.variables, values, strict=True)}
        at["hanoi"] = lambda n: 2**n - 1
        assert not all(brute(p, at) for p in asked.premises) or brute(conclusion, at)


@pytest.mark.parametrize(
    ("name", "formula"),
    [
        ("squares", "fun n, n * (n + 1) * (2 * n + 1) / 6"),
        ("second_moment", "fun n, n * (n + 1) * 2 ^ n / 4"),
        ("long", str(10**7 * (10**7 - 1) * (2 * 10**7 - 1) // 6)),
    ],
)
def test_an_open_answer_is_written_plainly(name, formula):
    (answer,) = settle_goal(goal(table("answers")[name])).answers.values()
    assert shown(answer, {}) == formula


def test_a_sum_with_no_closed_form_has_no_answer():
    finding = settle_goal(goal("S(k, choose(n, k)**3, n + 1) == An(n)"))
    assert finding.status == "unknown" and "no closed form" in finding.message


@pytest.mark.parametrize(
    "change",
    [
        {"prover": "agda"},
        {"variables": []},
        {"variables": [{"name": "n", "type": "int"}]},
        {"conclusion": {"op": "num", "type": "nat", "value": 1}},
        {"conclusion": {"op": "sine", "args": []}},
        {"hypotheses": 3},
    ],
)
def test_a_malformed_goal_is_refused(change):
    with pytest.raises(MalformedGoal):
        goal_from_json(request("n + 1 == n") | change)
