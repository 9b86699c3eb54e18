"""Runs `certgen fill` as a user does, and builds what it wrote with no certgen in reach."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

GOALS = Path(__file__).parent / "goals"


def run_fill(folder, *words, given=b"", **environment):
    command = [sys.executable, "-m", "certgen", "fill", *words]
    variables = {**os.environ, **environment}
    return subprocess.run(command, cwd=folder, input=given, capture_output=True, env=variables)


def reports(folder, *words, **environment):
    """The JSON of each theorem, by name."""
    done = run_fill(folder, *words, "--json", **environment)
    assert b"Traceback" not in done.stderr
    found = [json.loads(line) for line in done.stdout.splitlines()]
    assert all(one["compiled"] == (one["status"] in ("proved", "refuted")) for one in found)
    return {one["name"]: one for one in found}


def statuses(found):
    return {name: one["status"] for name, one in found.items()}


def assert_settled_as_named(found, text, left_open=()):
    names = re.findall(r"(?m)^(?:theorem|Lemma) (\w+)", text)
    expected = {name: "refuted" if name.startswith("wrong_") else "proved" for name in names}
    expected |= dict.fromkeys(left_open, "unknown")
    assert statuses(found) == expected, [one["reason"] for one in found.values()]


def contents(folder):
    files = filter(Path.is_file, folder.rglob("*"))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def without_certgen(folder, *command, **environment):
    """What the command prints. It must succeed."""
    paths = [one for one in os.get_exec_path() if not shutil.which("certgen", path=one)]
    variables = {"HOME": str(folder), "PATH": os.pathsep.join(paths), **environment}
    done = subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr
