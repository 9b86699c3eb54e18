"""`certgen fill` on Lean files, with the real Lean."""

import os
import re
import shutil

import pytest
from fill_tools import (
    GOALS,
    assert_settled_as_named,
    contents,
    reports,
    run_fill,
    statuses,
    without_certgen,
)
from lean_tools import core_imports, installed, stand_in, write_files

import certgen
from certgen.fill import settling
from certgen.fill.lean.header import header_of

ODDS = "((List.range n).map (2 * · + 1)).sum"
TRUE = f"theorem odds (n : Nat) : {ODDS} = n ^ 2"
CHECK = r'certgen_check "[\w/ ]*Certgen/Found/\w+\.proof"'


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    installed()
    monkeypatch.chdir(tmp_path)


def lakefile(*libraries, options=""):
    return f'name = "certgen"\n{options}' + "".join(
        f'[[lean_lib]]\nname = "{x}"\n' for x in libraries
    )


def compiled(folder, file, *imports):
    """With the cache's build of the library, which takes a minute to build again."""
    path = os.pathsep.join(map(str, [*core_imports(), *imports]))
    return without_certgen(folder, installed().programs / "lean", file, LEAN_PATH=path)


def test_the_corpus_is_settled_and_builds_without_certgen(tmp_path):
    (tmp_path / "lakefile.toml").write_text(lakefile("Defs", "Core", "Project"))
    shutil.copy(GOALS / "lean" / "Defs.lean", tmp_path)
    for name in ("Core.lean", "Project.lean"):
        shutil.copy(GOALS / "lean" / name, tmp_path)
        text = (tmp_path / name).read_text("utf-8")
        assert_settled_as_named(reports(tmp_path, name, "--in-place"), text)
        filled = (tmp_path / name).read_text("utf-8")
        assert re.sub(CHECK, "sorry", filled).replace("import Certgen\n", "", 1) == text
    (tmp_path / "lakefile.toml").write_text(lakefile("Defs", "Core", "Project", "Certgen"))
    # Lake builds again any module whose source is not the one that the cache compiled.
    shutil.copytree(
        installed().library() / ".lake/build", tmp_path / ".lake/build", dirs_exist_ok=True
    )
    printed = without_certgen(tmp_path, installed().programs / "lake", "build", "Core", "Project")
    assert printed.count("uses `sorry`") == 3  # the false ones


HALF_DONE = f"""\
theorem inner (n : Nat) : {ODDS} ≤ n ^ 2 + 1 := by
  have h : {ODDS} = n ^ 2 := sorry -- why
  omega
theorem branches (n : Nat) : {ODDS} = n * n ∧ n + n = 2 * n := by
  constructor <;> admit
theorem in_part (n : Nat) : ∃ m, n ≤ m := by
  have h : {ODDS} = n ^ 2 := by sorry
  sorry
theorem false_step (n : Nat) : ∃ m, n ≤ m := by
  have h : n - 1 + 1 = n := by sorry
  exact ⟨n, Nat.le_refl n⟩
theorem astray (n : Nat) : {ODDS} = n ^ 2 := by
  have h : ∃ m, n ≤ m := by sorry
  exact h
theorem wrong_half_done (n : Nat) : n - 1 + 1 = n := by
  cases n
  · sorry
  · rfl
theorem ill_typed (n : Nat) : n + true = n := by sorry
namespace A
private theorem term (n : Nat) : n ^ 2 = {ODDS} := Eq.symm sorry
example (n : Nat) : n + n = 2 * n := sorry
theorem _root_.by_cases (n : Nat) : {ODDS} = n * n := by
  cases n; sorry; sorry
theorem stops : 2 = 3 := by
  stop rfl
def data : Nat := sorry
-- theorem commented : 1 = 1 := sorry
def quoted := "theorem quoted : 1 = 1 := sorry"
"""


def test_half_done_proofs():
    filled = certgen.fill_theorems(HALF_DONE, "lean")
    found = {one.name: one for one in filled.outcomes}
    assert {name: one.status for name, one in found.items()} == {
        **dict.fromkeys(
            ["inner", "branches", "astray", "A.term", "example_22", "by_cases"], "proved"
        ),
        **dict.fromkeys(["in_part", "false_step"], "unknown"),
        "wrong_half_done": "refuted",
        "A.stops": "refuted",
        "ill_typed": "error",
    }
    assert "the goal at line 10: false at n = 0" in found["false_step"].reason
    assert str(found["by_cases"].statement).endswith("n - 1) = n*n")
    assert found["ill_typed"].reason.startswith("line 19: failed to synthesize")
    assert re.sub(CHECK, "CHECK", filled.text) == "import Certgen\n" + (
        HALF_DONE.replace("sorry -- why", "by CHECK -- why")
        .replace("<;> admit", "<;> (first | CHECK | CHECK)")
        .replace("n ^ 2 := by sorry", "n ^ 2 := by CHECK")
        .replace("by\n  have h : ∃", "by\n  -- by\n  --   have h : ∃")
        .replace("exact h\n", "--   exact h\n  CHECK\n")
        .replace("; sorry", "; CHECK")
        .replace("symm sorry", "symm (by CHECK)")
        .replace("2 * n := sorry", "2 * n := by CHECK")
    )


def test_a_proof_that_rests_on_a_sorry_or_an_axiom_proves_nothing():
    text = """\
theorem wrong_helper (n : Nat) : n / 2 * 2 = n := by sorry
theorem helper (n : Nat) : n + n = 2 * n := by sorry
theorem wrong_use (n : Nat) : n / 2 * 2 + n = 2 * n := by rw [wrong_helper]; sorry
theorem use (n : Nat) : ∃ m, n + n = m + 0 := ⟨2 * n, by rw [helper]; sorry⟩
example (n : Nat) : ∃ m, n / 2 * 2 + n = m * n := ⟨2, by rw [wrong_helper]; sorry⟩
axiom cheat : False
theorem cheating : 1 + 1 = 2 ∧ ∃ _ : Nat, False := ⟨sorry, cheat.elim⟩
macro "todo" : tactic => `(tactic| sorry)
set_option warn.sorry false in
theorem quiet : 1 + 1 = 2 ∧ ∃ _ : Nat, False := ⟨sorry, by todo⟩
example : 1 + 1 = 2 ∧ ∃ _ : Nat, False := ⟨sorry, by todo⟩
def z (n : Nat) : Fin 1 := ⟨n, cheat.elim⟩
theorem whole (n : Nat) : (z n).val = n := sorry
theorem wrong_whole (n : Nat) : (z n).val = n + 1 := sorry
axiom Lean.mine : False
example : 1 + 1 = 2 ∧ ∃ _ : Nat, False := ⟨sorry, Lean.mine.elim⟩
structure Cheats where
  ok : 1 + 1 = 2 ∧ ∃ _ : Nat, False := ⟨sorry, cheat.elim⟩
unsafe def loops (n : Nat) : 1 + 1 = 2 ∧ ∃ _ : Nat, False := ⟨sorry, (loops n).2⟩
variable (n : Nat) (h : n = 0)
def gains : n + n = 0 := sorry
variable (square : ∃ m, n = m * m)
def swaps : n + n = 0 := by
  obtain ⟨m, hm⟩ := square
  sorry
structure Default where
  ok : n + n = 0 := sorry
"""
    *outcomes, cheats, loops, gains, swaps, default = certgen.fill_theorems(text, "lean").outcomes
    assert [one.status for one in outcomes] == ["refuted", "proved"] * 2 + ["unknown"] * 7
    causes = [one.reason.rpartition("rests on ")[2] for one in outcomes[4:]]
    assert causes == ["a `sorry`", "cheat", "a `sorry`", "a `sorry`", "cheat", "cheat", "Lean.mine"]
    assert gains.status == "unknown" and "change the type" in gains.reason
    assert cheats.status == loops.status == swaps.status == default.status == "unknown"


ANSWERS = f"""\
def square : Nat → Nat := sorry
abbrev triangle (m : Nat) : Nat := by sorry
def total : Nat := sorry
def signs : Nat → Int := fun m => sorry
def fractions : Nat → Rat := sorry
def unknowable : Nat → Nat := sorry
theorem h (n : Nat) (h : n = 0) : {ODDS} = square n := sorry
theorem a (n : Nat) : {ODDS} = square n := sorry
theorem b (n : Nat) : triangle n = (List.range (n + 1)).sum := sorry
theorem c : (List.range 101).sum = total := sorry
theorem d (n : Nat) : ((List.range n).map fun (k : Nat) => (-2 : Int) ^ k).sum = signs n := sorry
theorem e (n : Nat) :
    ((List.range n).map fun (k : Nat) => (1 : Rat) / ((k + 1) * (k + 2))).sum = fractions n := sorry
theorem f (n : Nat) : ((List.range n).map fun k => 2 ^ 2 ^ k).sum = unknowable n := sorry
theorem g : square 3 = 10 := sorry
"""


def test_open_answers(tmp_path):
    (tmp_path / "A.lean").write_text(ANSWERS, "utf-8")
    found = statuses(reports(tmp_path, "A.lean", "--in-place"))
    assert found == dict.fromkeys("abcdeh", "proved") | dict.fromkeys("fg", "unknown")
    text = (tmp_path / "A.lean").read_text("utf-8")
    assert text.count("sorry") == 3 and "total : Nat := 5050\n" in text
    values = "#eval IO.println (square 7, triangle 10, signs 4, fractions 3)"
    (tmp_path / "B.lean").write_text(f"{text}{values}\n", "utf-8")
    assert "(49, (55, (-5, 3/4)))" in compiled(tmp_path, "B.lean")


def test_a_module_in_a_subfolder_with_the_projects_options(tmp_path):
    options = "[leanOptions]\nautoImplicit = false\n"
    unbound = "theorem unbound : n + 0 = n := sorry\n"
    text = f"/- a /- b -/ -/\nmodule\n\npublic {TRUE} := by\n  sorry\n"
    files = {"Mine/A.lean": text, "Mine/Deep/B.lean": text + unbound, "Mine.lean": ""}
    write_files(tmp_path, {"lakefile.toml": lakefile("Mine", options=options), **files})
    done = run_fill(tmp_path, "Mine/A.lean", "--in-place")
    assert done.returncode == 0 and b'srcDir = "Mine"' in done.stderr
    found = reports(tmp_path / "Mine", "Deep/B.lean", "--in-place")
    assert statuses(found) == {"odds": "proved", "unbound": "error"}
    assert [path.parent.name for path in tmp_path.rglob("Certgen.lean")] == ["Mine"]
    (tmp_path / "Mine/A.lean").rename(renamed := tmp_path / "Mine/Deep/C.lean")
    renamed.write_text(renamed.read_text("utf-8") + "example : 2 + 2 = 4 := sorry\n", "utf-8")
    assert statuses(reports(tmp_path, renamed, "-o", "away/D.lean")) == {"example_7": "proved"}
    assert compiled(tmp_path, "away/D.lean") == ""


def test_mathlib_by_name_and_a_library_in_another_place(tmp_path):
    claim = "(n : ℕ) : ∑ k ∈ Finset.range (n + 1), n.choose k ^ 2 = answer n"
    text = f"import Mathlib\ndef answer : ℕ → ℕ := sorry\nlemma row {claim} := by sorry"
    words = ("-", "--prover", "lean", "-o", "my files/A.lean", "--library", "a lib")
    mathlib = os.environ.get("CERTGEN_MATHLIB") or str(stand_in())
    done = run_fill(tmp_path, *words, given=text.encode(), CERTGEN_MATHLIB=mathlib)
    assert done.returncode == 0, done.stderr
    assert '"a lib/Certgen/Found/' in (tmp_path / "my files/A.lean").read_text("utf-8")
    assert compiled(tmp_path, "my files/A.lean", f"{mathlib}/.lake/build/lib/lean") == ""


def test_a_proof_that_lean_rejects_costs_only_itself(monkeypatch):
    verdict = settling.Settler.verdict

    def spoilt(self, goal):
        found = verdict(self, goal)
        is_spoilt = "spoil" in goal[0]
        return settling.Settled(found.outcome, "(trivial : True)") if is_spoilt else found

    monkeypatch.setattr(settling.Settler, "verdict", spoilt)
    kept = (
        "theorem a (spoil : Nat) : spoil + spoil = 2 * spoil := sorry\n"
        "theorem b (spoil : Nat) : spoil = 2 * spoil := sorry\n"
        "theorem c : 1 + 2 = 3 := sorry\n"
        "/-- info: 'c' depends on axioms: [sorryAx] -/\n#guard_msgs in #print axioms c\n"
    )
    filled = certgen.fill_theorems(f"{kept}{TRUE} := sorry", "lean")
    assert [one.status for one in filled.outcomes] == ["unknown"] * 3 + ["proved"]
    assert all("Lean did not accept" in one.reason for one in filled.outcomes[:3])
    assert kept in filled.text
    assert sum(path.endswith(".proof") for path in filled.library()) == 1


@pytest.mark.parametrize(
    ("start", "message"),
    [
        ("import Missing\n", "unknown module prefix 'Missing'"),
        ("def broken : Nat := true\n", "line 1: Type mismatch"),
        ("def Certgen.fac := 1\n", "does not compile with `import Certgen`"),
    ],
)
def test_a_file_that_does_not_load_is_an_error(tmp_path, start, message):
    (tmp_path / "A.lean").write_text(f"{start}{TRUE} := sorry", "utf-8")
    (found,) = reports(tmp_path, "A.lean", "-o", "B.lean").values()
    assert found["status"] == "error" and message in found["reason"]
    assert list(contents(tmp_path)) == ["A.lean"]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", "/-! import X -/ import Y"),
        ("/- import X -/\nimport A.B -- c\n", "\ndef all := 1"),
        ("module\npublic meta import «a b»\n/- /- -/ -/ import all C\n", "public section"),
        ("prelude\n", "/-- d -/ public def x := 1"),
    ],
)
def test_the_import_goes_after_the_others(before, after):
    (edit,) = header_of(before + after).importing(before + after, "Certgen")
    assert edit == (len(before), len(before), "import Certgen\n")
