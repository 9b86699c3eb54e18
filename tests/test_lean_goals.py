"""The tactic on goals in other users' styles, and on random ones beside Lean's own evaluation."""

import re

from lean_goals import GOALS, goal_names, is_refuted, verdicts
from lean_random_goals import DEFINITIONS, POINTS, random_goals
from lean_tools import lean_output, mathlib_imports


def unsettled(file, every, imports=None):
    source = (GOALS / file).read_text("utf-8")
    found = verdicts(source, goal_names(source)[::every], imports)
    assert len(found) >= 10
    return {
        name: verdict
        for name, verdict in found.items()
        if not (is_refuted(verdict) if name.startswith("wrong_") else verdict == "proved")
    }


def test_goals_in_the_styles_of_other_users():
    assert unsettled("Styles.lean", every=1) == {}


def test_a_sample_of_the_identities_from_tables():
    assert unsettled("Tables.lean", every=9, imports=mathlib_imports()) == {}


def evaluated(goals, points):
    """Whether each holds, by `#eval`, at all `points`: lists of values of n, m and x."""
    source = DEFINITIONS + "set_option linter.unusedVariables false\n"
    for goal, (n, m, x) in zip(goals, points, strict=True):
        holds = f"(fun {goal.binders} => decide ({goal.claim}))"
        source += f"#eval List.all {n} fun n => List.all {m} fun m => List.all {x} ({holds} n m)\n"
    return [{"true": True, "false": False}[line] for line in lean_output(source).splitlines()]


def grid(goal):
    return "(List.range 7)", "(List.range 7)", POINTS[goal.type]


def witness(goal, verdict):
    """The message leaves out a variable that only an unrelated hypothesis has."""
    at = dict(re.findall(r"\b([nmx]) = (-?[\d/]+)", re.split(", where|:", verdict)[1]))
    return [f"[{at[x]}]" if x in at else any_ for x, any_ in zip("nmx", grid(goal), strict=True)]


def compared_with_evaluation(seed, count):
    """The verdicts, none of which disagrees with Lean's evaluation."""
    goals = {f"goal{i}": goal for i, goal in enumerate(random_goals(seed, count))}
    theorems = [
        f"theorem {name} {g.binders} : {g.claim} := by sorry\n" for name, g in goals.items()
    ]
    found = verdicts(DEFINITIONS + "".join(theorems), list(goals))
    grids = [*map(grid, goals.values())]
    for name, holds in zip(goals, evaluated(goals.values(), grids), strict=True):
        assert holds or is_refuted(found[name]), (goals[name], found[name])
    false = [name for name in goals if is_refuted(found[name])]
    witnesses = [witness(goals[name], found[name]) for name in false]
    assert not any(evaluated([goals[name] for name in false], witnesses))
    return {goals[name]: verdict for name, verdict in found.items()}


def test_verdicts_on_random_goals_agree_with_evaluation():
    found = [*compared_with_evaluation(seed=1, count=24).values()]
    assert found.count("proved") >= 12
    assert sum(map(is_refuted, found)) >= 4
