"""Has Coq read a file's goals, settles them in this process, and has Coq check each verdict."""

import os
import re
import shutil
import tempfile
from functools import cache
from pathlib import Path

import pytest

from certgen.checkers import coq_tactic
from certgen.checkers.coq_installation import find_coq
from certgen.goals.coq import write
from certgen.goals.decoding import goal_from_json
from certgen.goals.settling import Finding, settle_goal
from certgen.runtime.limited import Limits
from certgen.runtime.programs import run_program

SECONDS = 600
_LEMMA = re.compile(r"(?ms)^((?:Lemma|Theorem) (\w+).*?)Admitted\.")


@cache
def _command():
    if shutil.which("coqc") is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("coqc is not installed")
    return [*find_coq().compiler, "-w", "none", "-noglob", *coq_tactic.built().flags]


def output_of(text):
    """What Coq prints of a file that it accepts."""
    with tempfile.TemporaryDirectory(prefix="certgen-test-") as folder:
        Path(folder, "Goals.v").write_text(text, "utf-8")
        done = run_program([*_command(), "Goals.v"], Limits(SECONDS), Path(folder))
    assert done.code == 0, done.output[-3000:]
    return done.output


def settled(source, tables=()):
    """The finding for each lemma, by its name. Coq has checked each proof and each refutation."""
    modules = ["Certgen.Support.Plain.Proofs", *coq_tactic.requires(tables)]
    head = f"Require {' '.join(modules)}.\n"
    described = output_of(
        head + _LEMMA.sub(r'\1idtac "lemma \2". Saved.describe. Admitted.', source)
    )
    findings, texts = {}, []
    for name, printed in re.findall(r"(?ms)^lemma (\w+)$(.*?)(?=^lemma |\Z)", described):
        request = coq_tactic.requests(printed)[-1]
        if "unreadable" in request:
            findings[name] = Finding("unknown", request["unreadable"])
            continue
        findings[name] = finding = settle_goal(goal := goal_from_json(request))
        if finding.status != "unknown":
            assert finding.plan, (name, finding.message)
            texts.append(f"Definition {name}_found := {write(goal, finding.plan)}.\n")

    def checked(lemma):
        endings = {
            "proved": f"Saved.by_lemma {lemma[2]}_found. Qed.",
            "false": f"Saved.refuted_by {lemma[2]}_found. Admitted.",
        }
        return lemma[1] + endings.get(findings[lemma[2]].status, "Admitted.")

    confirmed = output_of(head + "".join(texts) + _LEMMA.sub(checked, source))
    statuses = [finding.status for finding in findings.values()]
    assert confirmed.count("certgen: refuted") == statuses.count("false")
    return findings
