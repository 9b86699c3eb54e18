"""Coq's theorems about infinite series, and forgeries of them."""

import re
import tempfile
from functools import cache
from pathlib import Path

import pytest
from coq_tools import SECONDS, library, theorem_of

import certgen
from certgen.checkers.coq import CoqBuild
from certgen.checkers.ruling import ACCEPTED
from certgen.emit import coq
from certgen.kernel.series.derivation import PASSAGES, Passage, SeriesTheorem
from certgen.kernel.series.known import KNOWN
from certgen.kernel.series.passages import Conclusion
from certgen.prover.series.settle import settle_series
from certgen.prover.series.table import TABLE
from certgen.syntax.reader import parse_entries

ROOT = Path(__file__).parent.parent
EXAMPLES, CORNERS = (
    {e.name: e.statement for e in parse_entries((ROOT / path).read_text("utf-8"))}
    for path in ("examples/series.wz", "tests/coq_series.wz")
)
SAMPLE = """basel two_sided column_reciprocals half_steps catalan_series harmonic_thirds
    fibonacci_decimal poisson_factorial_moment gauss markov_apery""".split()  # noqa: SIM905


@cache
def theorem(name):
    verdict = settle_series((EXAMPLES | CORNERS)[name], name)
    assert verdict.status == "proved", (name, verdict.reason)
    return verdict.theorem


@pytest.fixture(scope="module")
def build():
    library()  # skips where there is no Coq
    with tempfile.TemporaryDirectory(prefix="certgen-test-") as folder:
        yield CoqBuild(Path(folder), has_series=True)


def rulings(build, folder, theorems, change=lambda text: text):
    for name, each in theorems.items():
        (folder / coq.theorem_path(name)).write_text(change(coq.theorem_file(each, name)), "utf-8")
    return build.check(folder, theorems, SECONDS, jobs=1)


@pytest.mark.parametrize("group", [SAMPLE, CORNERS], ids=["sample", "corners"])
def test_coq_accepts_and_audits(group, build, tmp_path):
    theorems = {name: theorem(name) for name in group}
    assert group and rulings(build, tmp_path, theorems) == dict.fromkeys(group, ACCEPTED)


def test_the_sample_uses_every_rule():
    assert {step.rule for name in SAMPLE for step in theorem(name).steps} == set(PASSAGES)


def test_coq_proves_every_entry_of_the_table(build, tmp_path):
    def alone(name, entry):
        fields = {"left": entry.left, "right": entry.right}
        conclusion = Conclusion(entry.left, entry.right, entry.conditions)
        return SeriesTheorem(name, entry, (Passage("table", entry.conditions, fields, conclusion),))

    theorems = {name: alone(name, TABLE[name]) for name in KNOWN}
    assert rulings(build, tmp_path, theorems) == dict.fromkeys(KNOWN, ACCEPTED)


STATED = {
    "value_first": """forall (x : R),
        infinite_sum (fun i : nat => let k := Z.of_nat i in powerRZ x k / factorial k) (exp x)""",
    "no_pole": """forall (a : R), (forall j : nat, a + INR j <> 0) ->""",
    "half_exponent": """forall (n : Z), (0 <= n)%Z -> infinite_sum (fun i : nat =>
        let k := Z.of_nat i in binomial (IZR n / 2) k / powerRZ 3 k)
        (Rpower (4 / 3) (IZR n / 2))""",
}


def words(text):
    return " ".join(text.split())


@pytest.mark.parametrize("name", STATED)
def test_the_statement(name):
    assert words(f"Theorem {name} : {STATED[name]}") in words(coq.theorem_file(theorem(name), name))


def test_the_manual_shows_real_statements():
    section = (ROOT / "docs/coq.md").read_text("utf-8").split("\n## Series\n")[1].split("\n## ")[0]
    shown = re.findall(r"```coq\n(Theorem (\w+) .*?)```", section, re.S)
    assert shown
    for text, name in shown:
        assert words(text) in words(coq.theorem_file(theorem(name), name))


def test_a_series_is_not_proved_past_the_edge_of_its_disc(build, tmp_path):
    def widened(text):
        assert "x < 1" in text
        return text.replace("x < 1", "x <= 1")

    (ruling,) = rulings(build, tmp_path, {"geometric": theorem("geometric")}, widened).values()
    assert ruling.result == "rejected" and "does not prove" not in ruling.reason


def test_the_audit_sees_another_statement(build, tmp_path):
    (tmp_path / "basel.v").write_text(coq.theorem_file(theorem("leibniz"), "basel"), "utf-8")
    ruling = build.check(tmp_path, {"basel": theorem("basel")}, SECONDS, jobs=1)["basel"]
    assert ruling.result == "rejected" and "does not prove" in ruling.reason


def test_the_audit_sees_an_admitted_step(build, tmp_path):
    def admitted(text):
        return re.sub(r"exact Known.known_zeta_2\.\s+Qed", "Admitted", text)

    (ruling,) = rulings(build, tmp_path, {"basel": theorem("basel")}, admitted).values()
    assert ruling.result == "rejected" and "rests on" in ruling.reason


def test_only_a_series_may_assume_the_excluded_middle(build, tmp_path):
    def classical(text):
        start, proof, end = text.rpartition("Proof.")
        used = "pose proof (Classical_Prop.classic True) as used. destruct used as [_|[]]; [|easy]."
        return f"From Coq Require Classical_Prop.\n{start}{proof} {used}{end}"

    theorems = {"row": theorem_of("sum(binomial(n,k), k, 0, n) = 2^n"), "basel": theorem("basel")}
    found = rulings(build, tmp_path, theorems, classical)
    assert found["basel"] == ACCEPTED and "rests on Classical_Prop.classic" in found["row"].reason


def test_a_saved_folder_is_verified(build, tmp_path):
    beyond = "sum(cos(pi/3)^k, k, 0, infinity) = 2"
    certgen.prove("sum(1/2^k, k, 0, infinity) = 2", name="halves").save(tmp_path)
    certgen.prove(beyond, name="beyond").save(tmp_path)
    listed = (tmp_path / "coq/_CoqProject").read_text().split()
    assert listed[3:] == [*coq.support_files(), *coq.series_files(), "halves.v"]
    assert not (tmp_path / "coq/beyond.v").exists()
    found = {v.name: v for v in certgen.verify(tmp_path, checkers=["coq"]) if v.checker == "coq"}
    assert found["halves"] and found["beyond"].result == "not-run"
    assert "no proof of 0 < cos (PI / 3)" in found["beyond"].reason
