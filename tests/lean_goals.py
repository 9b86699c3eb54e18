"""Runs the tactic on the open goals of a Lean file, as tests/goals/README.md describes them."""

import json
import re
import sysconfig
from pathlib import Path

from lean_tools import lean_output

GOALS = Path(__file__).parent / "goals" / "lean"
PROGRAM = Path(sysconfig.get_path("scripts"), "certgen")
_OPEN = re.compile(r"^theorem (\S+)(?:(?!^theorem).)*?sorry", re.MULTILINE | re.DOTALL)
_MESSAGE = re.compile(r"^Test\.lean:(\d+):\d+: (\w+)[^:]*: (.*)", re.MULTILINE)


def goal_names(source):
    return _OPEN.findall(source)


def verdicts(source, names, imports=None):
    """For each of these theorems "proved", or else the first line of the tactic's error."""
    source = _OPEN.sub(lambda m: f"{m[0][:-5]}certgen" if m[1] in names else m[0], source)
    option = f"set_option certgen.program {json.dumps(str(PROGRAM), ensure_ascii=False)}\n"
    source = re.sub(r"\A(import .*\n)*", lambda m: f"import Certgen\n{m[0]}{option}", source)
    found = dict.fromkeys(names, "proved")
    for line, severity, text in _MESSAGE.findall(lean_output(source, imports)):
        before = "\n".join(source.splitlines()[: int(line)])
        theorems = re.findall(r"^theorem (\S+)", before, re.MULTILINE)
        if severity == "error":
            assert theorems and theorems[-1] in names, text
            found[theorems[-1]] = text
    return found


def is_refuted(verdict):
    """The tactic says this only when Lean has checked the negation."""
    return verdict.startswith("certgen: false")
