"""`certgen tactic`: what the tactics of Coq and Lean call. It is not listed among the commands.

It reads a goal as one line of JSON, and prints a verdict and then a proof or a message.
"""

from __future__ import annotations

import argparse
import json
import os
import select
import sys
from importlib import import_module
from pathlib import Path

from certgen.goals.decoding import goal_from_json
from certgen.goals.tree import MalformedGoal, ProverGoal
from certgen.goals.wording import shown
from certgen.runtime.errors import NoAnswer
from certgen.runtime.limited import DEFAULT_SECONDS, Child, Limits

_WATCH_SECONDS = 0.2


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", help="read instead of standard input")


def _reply(goal: ProverGoal) -> tuple[str, str]:
    from certgen.goals.settling import verdict_on

    finding = verdict_on(goal)
    if finding.status == "answered":
        found = (f"{name} := {shown(e, goal.spellings)}" for name, e in finding.answers.items())
        return "unknown", f"an answer is left open; `certgen fill` can write in {', '.join(found)}"
    if finding.plan is None:
        return finding.status, finding.message
    write = import_module(f"certgen.goals.{goal.prover}").write
    if finding.status == "proved":
        return "proved", write(goal, finding.plan)
    refutation = f"\n{write(goal, finding.plan)}" if goal.options.get("refutation") else ""
    return "false", finding.message + refutation


def run(args: argparse.Namespace) -> int:
    parent = os.getppid()
    try:
        data = json.loads(
            Path(args.file).read_bytes() if args.file else sys.stdin.buffer.readline()
        )
        goal = goal_from_json(data)
        limits = Limits(float(goal.options.get("timeout", DEFAULT_SECONDS)))
    except (ValueError, TypeError) as error:
        raise MalformedGoal(f"the goal cannot be read: {error}") from None
    child, watched = Child(lambda: _reply(goal), limits, tuple), [] if args.file else [sys.stdin]
    try:
        while True:
            ready = select.select([child.connection, *watched], [], [], _WATCH_SECONDS)[0]
            if child.connection in ready and not child.receive():
                break
            is_closed = sys.stdin in ready and not os.read(sys.stdin.fileno(), 4096)
            if is_closed or os.getppid() != parent:
                raise NoAnswer("cancelled, since the caller has gone or has closed the input")
    finally:
        child.stop()
    try:
        status, text = child.result()
    except NoAnswer as limit:
        status, text = "unknown", str(limit)
    sys.stdout.buffer.write(f"{status}\n{text}\n".encode(errors="backslashreplace"))
    return 0
