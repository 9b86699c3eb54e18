"""Finds the closed form that a goal leaves open."""

from __future__ import annotations

from certgen.goals.bridge.site import Obstacle
from certgen.goals.tree import Node, ProverGoal


def answers_for(goal: ProverGoal) -> dict[str, Node]:
    raise Obstacle("no closed form was found")
