"""The tactic `certgen`, as a user has it: `certgen setup coq`, and then coqc with the plugin."""

import json
import os
import re
import shutil
import signal
import subprocess

import psutil
import pytest
from running import ROOT, certgen_process, ends_soon, run, wait_for

from certgen.checkers import coq_tactic
from certgen.checkers.coq import built_support, compile_file
from certgen.checkers.coq_installation import find_coq
from certgen.checkers.ruling import ACCEPTED
from certgen.goals.coq import write
from certgen.goals.decoding import goal_from_json
from certgen.goals.settling import settle_goal

GOALS = ROOT / "tests" / "goals" / "coq"
EXAMPLES = ROOT / "examples" / "fill"
SERIES = {
    "derivative_series": "is_series",
    "factorial_tail": "infinite_sum",
    "wrong_series": "is_series",
}
OPEN_LEMMA = re.compile(
    r"(?s)\b((?:(?:Lemma|Theorem|Corollary|Fact|Example) (\w+)|Goal).*?\.)\s"
    r"(?:\s*Proof\..*?|\s*)Admitted\."
)
BELOW = """
Require Import Certgen.Support.Tactic PeanoNat.
Fixpoint below (f : nat -> nat) n := match n with 0 => 0 | S m => below f m + f m end.
"""
ODD_NUMBERS = BELOW + "Goal forall n, below (fun k => 2 * k + 1) n = n * n.\n"


class CoqUser:
    """Compiles files in one folder, with what `setup` said to use."""

    def __init__(self, folder, **options):
        done = certgen_process("setup", "coq", folder / "my library", "--json", **options)
        assert done.returncode == 0, done.stderr
        self.folder, self.warnings, settings = folder, done.stderr, json.loads(done.stdout)
        self.command = [shutil.which("coqc"), "-w", "none", *settings["flags"], "-Q", ".", "User"]
        self.environment = os.environ | settings["environment"]

    def compile(self, text, name="Test", **environment):
        """In this mode `Fail` prints its message, as it does in an editor."""
        (self.folder / f"{name}.v").write_text(text + "\n", "utf-8")
        options = {"cwd": self.folder, "env": self.environment | environment, "timeout": 900}
        return run(*self.command, "-test-mode", f"{name}.v", **options)

    def output(self, text, name="Test", **environment):
        done = self.compile(text, name, **environment)
        assert done.returncode == 0, done.stdout[-1000:] + done.stderr
        return " ".join(done.stdout.split())

    def settle(self, file, fails=lambda name: name.startswith("wrong_"), then=""):
        """Closes each true lemma of the file, and gives what is printed at each lemma."""

        def proved(lemma):
            name = lemma[2] or "goal"
            proof = "certgen. Qed."
            if fails(name) or name.startswith("beyond_"):
                proof = 'Fail (certgen; gfail "closed"). Abort.'
            return f'{lemma[1]} Proof. idtac "@@{name}". {proof}'

        text = file.read_text("utf-8")
        entries = {"Tactic": "", "MathComp": "mathcomp", "Coquelicot": "Coquelicot"}
        imports = [f"Certgen.Support.{entry}" for entry, sign in entries.items() if sign in text]
        filled, count = OPEN_LEMMA.subn(proved, text)
        assert count == text.count("Admitted.") > 0
        parts = self.output(f"Require Import {' '.join(imports)}. {filled} {then}").split("@@")[1:]
        assert len(parts) == count
        return {part.split()[0]: part for part in parts}


@pytest.fixture(scope="module")
def user(tmp_path_factory):
    if shutil.which("coqc") is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("coqc is not installed")
    user = CoqUser(tmp_path_factory.mktemp("tactic"))
    if user.warnings or coq_tactic.built().tables != tuple(coq_tactic.TABLES):
        reason = f"run scripts/setup --test for MathComp and Coquelicot. {user.warnings}"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    user.output((GOALS / "Defs.v").read_text(), "Defs")
    return user


def check_failures(printed):
    for name, text in printed.items():
        if name in SERIES:
            assert re.search(rf"certgen: `\(?{SERIES[name]} .*` is outside the method", text)
        elif name.startswith(("wrong_", "beyond_")):
            assert ("certgen: false" in text) == name.startswith("wrong_"), text


@pytest.mark.parametrize("name", ["Project", "MathComp"])
def test_lemmas_without_reals_are_settled_with_no_axiom(user, name):
    file = GOALS / f"{name}.v"
    true = ", ".join(re.findall(r"(?m)^Lemma ((?!wrong_)\w+)", file.read_text()))
    printed = user.settle(file, then=f"Definition each := ({true}). Print Assumptions each.")
    check_failures(printed)
    assert "Closed under the global context" in [*printed.values()][-1]


@pytest.mark.parametrize(
    "name",
    [
        "Analysis",
        "Reading",
        "Structures",
        "Fixpoints",
        "Styles",
        "Sections",
        "Meanings",
        "Hypotheses",
        "Support",
        "Bridges",
    ],
)
def test_goals_are_settled(user, name):
    check_failures(user.settle(GOALS / f"{name}.v", lambda x: x in SERIES or "wrong_" in x))


def test_the_examples_are_proved(user):
    assert len(user.settle(EXAMPLES / "Sums.v")) > 30


def test_a_false_goal_fails_with_its_counterexample_and_cause(user):
    printed = user.settle(EXAMPLES / "Pitfalls.v", lambda name: True)
    assert all("certgen: false at" in text for text in printed.values()), printed
    assert re.search(r"x = 1, .*divisor 1 - x is 0", printed["geometric"])
    assert "(n - 2)%nat is 0 in nat" in printed["second_moment"]


def test_it_works_anywhere_in_a_proof_and_under_any_flags(user):
    user.output(
        BELOW
        + """
        Goal forall n, below (Nat.pow 2) n + 1 = 2 ^ n. induction n; simpl; certgen. Defined.
        Goal forall n m, n <= m -> below (fun _ => 1) (m - n) + n <= S m.
          intros n m H. assert (below (fun _ => 1) (m - n) + n = m) as -> by certgen. auto. Qed.
        Goal forall n, n <= 0 -> 1 <= n -> False. certgen. Qed.
        Goal forall n, n * 100000000 = n * 50000000 * 2. certgen. Qed.
        Set Primitive Projections. Record point := { across : nat }.
        Set Printing All. Set Mangle Names. Set Default Goal Selector "!".
        Set Universe Polymorphism.
        Goal forall n, below (fun k => k) (across {| across := n |}) * 2 = n * (n - 1).
          certgen. Qed.
        """
    )


def test_a_sections_hypothesis_is_used_only_if_it_is_needed(user):
    user.output(
        BELOW
        + """
        Section Large.
          Variable n : nat. Hypothesis large : 3 <= n.
          Lemma without : below (fun _ => 1) n = n. certgen. Qed.
          Lemma needed : below (fun _ => 1) (n - 3) + 3 = n. certgen. Qed.
        End Large.
        Check without 0 : _ = 0. Check needed 3 (le_n 3) : _ = 3.
        """
    )


def test_a_subterm_outside_the_method_is_named_until_the_user_gives_a_rule(user):
    said = user.output(
        BELOW
        + """
        Parameter mystery : nat -> nat.
        Axiom mystery_rule : forall n, Tables.Reads (mystery n) (2 * n + 1).
        Goal forall n, below mystery n = n * n. Fail certgen. Abort.
        Goal exists m, below mystery 2 = m. eexists. Fail certgen. Abort.
        Goal forall l : list nat, l = l. Fail certgen. Abort.
        #[local] Hint Resolve mystery_rule : certgen.
        Goal forall n, below mystery n = n * n. certgen. Qed.
        """
    )
    assert re.search(r"certgen: `\(?mystery k\)?` is outside the method", said)
    assert "the goal has an existential variable" in said
    assert re.search(r"an equation in `\(?list nat\)?` is outside the method", said)


def fake_certgen(folder, script):
    (folder / "certgen").write_text(f"#!/bin/sh\nread request\n{script}\n")
    (folder / "certgen").chmod(0o755)
    return f"{folder}{os.pathsep}{os.environ['PATH']}"


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("echo proved; echo '(eq_refl : 1 = 1)'", "certgen: the proof is not of this goal"),
        ("printf 'false\\nfalse at n = 1\\n(I : True)'", "Coq has not confirmed it"),
        ("echo 'no module flint' >&2; exit 1", "ended with no answer. no module flint"),
    ],
)
def test_a_wrong_answer_is_not_believed(user, tmp_path, script, message):
    path = fake_certgen(tmp_path, script)
    assert message in user.output(ODD_NUMBERS + "Fail certgen. Abort.", PATH=path)


def test_without_certgen_it_says_how_to_install_it(user, tmp_path):
    said = user.output(ODD_NUMBERS + "Fail certgen. Abort.", PATH=str(tmp_path))
    assert "not on Coq's PATH" in said and "pip install" in said


def test_an_interrupt_ends_the_search(user):
    (user.folder / "Slow.v").write_text(ODD_NUMBERS + "do 99 assert_succeeds certgen. Abort.")
    with subprocess.Popen([*user.command, "Slow.v"], cwd=user.folder, env=user.environment) as coq:
        searches = wait_for(lambda: psutil.Process(coq.pid).children(recursive=True))
        coq.send_signal(signal.SIGINT)
        assert coq.wait(60) != 0
    assert all(ends_soon(search.pid) for search in searches)


def test_without_the_plugin_setup_says_so_and_saved_proofs_work(user, tmp_path, monkeypatch):
    def only_what_loads_the_plugin(coq, folder, path, limits, flags):
        """The rest is copied from the whole build, to save compiling it again."""
        if path in ("Support/Plugin.v", "Support/Tactic.v"):
            return compile_file(coq, folder, path, limits, flags)
        shutil.copy(whole.folder / f"{path}o", folder / f"{path}o")
        return ACCEPTED

    whole, support = coq_tactic.built(), built_support(find_coq())
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(coq_tactic, "built_support", lambda coq: support)
    monkeypatch.setattr(coq_tactic, "compile_file", only_what_loads_the_plugin)
    monkeypatch.setattr(coq_tactic, "_has_headers", lambda coq: False)
    coq_tactic.built()
    (tmp_path / "ocamlfind").write_text("#!/bin/sh\nexit 1\n")
    (tmp_path / "ocamlfind").chmod(0o755)
    limited = CoqUser(tmp_path, env=os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}"})
    assert "the plugin did not build" in limited.warnings
    assert "libcoq-core-ocaml-dev" in limited.warnings and "-I" not in limited.command
    said = limited.output(ODD_NUMBERS + "Saved.describe. Fail certgen. Abort.")
    assert "has no plugin" in said
    goal = goal_from_json(coq_tactic.requests(said)[0])
    saved = f"Definition saved := {write(goal, settle_goal(goal).plan)}.\n"
    proofs = """Saved.by_lemma saved. Qed.
        Goal forall n, below (fun k => k) n = n * n. Fail Saved.by_lemma saved.
        Fail Saved.refuted_by saved. Abort."""
    said = limited.output(ODD_NUMBERS.replace("Goal", f"{saved} Goal") + proofs, PATH="")
    assert "run `certgen fill` again" in said and "could not confirm" in said


def test_the_library_that_fill_wrote_can_be_given_the_plugin_and_still_builds(user, tmp_path):
    (tmp_path / "One.v").write_text("Lemma one n : n + n = 2 * n. Admitted.\n")
    certgen_process("fill", "One.v", "--in-place", cwd=tmp_path, check=True)
    library = tmp_path / "Certgen"
    for _ in range(2):
        certgen_process("setup", "coq", library, check=True)
    assert (library / "_CoqProject").read_text().count("-I plugin") == 1
    (library / "Support" / "Plugin.vo").unlink()
    run("coq_makefile", "-f", "_CoqProject", "-o", "Makefile", cwd=library, check=True)
    run("make", cwd=library, check=True)
    (tmp_path / "Two.v").write_text(f"Require One. {ODD_NUMBERS} certgen. Qed.")
    for file in ("One.v", "Two.v"):
        flags = coq_tactic.flags_for(library)
        run("coqc", *flags, file, cwd=tmp_path, env=user.environment, check=True)


def test_setup_leaves_a_users_file_alone(user, tmp_path):
    (tmp_path / "Support").mkdir()
    (tmp_path / "Support" / "Tactic.v").write_text("mine")
    done = certgen_process("setup", "coq", tmp_path)
    assert done.returncode == 2 and "Tactic.v" in done.stderr
    assert (tmp_path / "Support" / "Tactic.v").read_text() == "mine"


@pytest.mark.parametrize(
    ("loaded", "tables"),
    [
        ("Coq.Reals.Reals", ()),
        ("mathcomp.ssreflect.ssrnat", ("ReadSsreflect",)),
        ("mathcomp.ssreflect.ssrnat Coquelicot.Hierarchy", ("ReadCoquelicot",)),
        ("mathcomp.ssreflect.bigop mathcomp.algebra.ssralg", ("ReadSsreflect", "ReadAlgebra")),
    ],
)
def test_a_table_is_needed_only_with_its_library(loaded, tables):
    assert coq_tactic.tables_for(loaded) == tables
