"""What a user of Coq does with the output: apply it, name things freely, and verify a folder."""

import re

from coq_tools import SECONDS, compiled, in_one_file, library, theorem_of
from corpus import EXAMPLES, proved

from certgen.checkers.coq import CoqBuild, verify
from certgen.checkers.ruling import ACCEPTED
from certgen.emit import coq

MANUAL = EXAMPLES.parent / "docs" / "coq.md"
AWKWARD_NAMES = [
    "sum(binomial(S,fun)*α^fun, fun, 0, S) = (1+α)^S",
    "sum(binomial(Z,R)*IZR^R*lemma^(Z-R), R, 0, Z) = (lemma+IZR)^Z",
    "sum(binomial(数,_)*é^_, _, 0, 数) = (1+é)^数",
    "sum(sum(k, k, 0, k), k, 0, k) = k*(k+1)*(k+2)/6",
    "sum(binomial(O,mod)*n0^mod, mod) = (1+n0)^O for even(O)",
]


def test_the_manual_shows_real_output_and_a_development_that_compiles():
    blocks = re.findall(r"```coq\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)
    *shown, development = (block for block in blocks if "infinite_sum" not in block)
    written = ""
    for name in ("binomial_theorem", "beta_integral"):
        text = coq.theorem_file(proved("parameters", name), name)
        assert compiled(text, name) == ACCEPTED
        written += text
    for name in ("geometric_cases", "legendre_convolution"):
        written += coq.theorem_file(proved("sequences", name), name)
    assert shown and all(statement in written for statement in shown)
    assert compiled(development) == ACCEPTED


def test_any_name_of_a_variable_or_an_identity_gives_valid_coq():
    title = 'odd *) Axiom no : False. (* (*) "'
    texts = [coq.theorem_file(theorem_of(text, title), "binomial") for text in AWKWARD_NAMES]
    assert "forall (S : Z) (α : R)" in texts[0]
    assert compiled(in_one_file(texts) + "Fail Check no.") == ACCEPTED


def write_project(folder, theorems):
    files = coq.support_files() | {"_CoqProject": coq.project_file(theorems)}
    files |= {coq.theorem_path(m): coq.theorem_file(t, m) for m, t in theorems.items()}
    for path, text in files.items():
        (folder / path).parent.mkdir(exist_ok=True)
        (folder / path).write_text(text, "utf-8")
    return set(folder.rglob("*"))


def test_verify_compiles_a_folder_and_leaves_it_as_it_was(tmp_path):
    library()
    theorems = {"squares": proved("classics", "row_of_squares")}
    before = write_project(tmp_path, theorems)
    assert verify(tmp_path, theorems) == {"squares": ACCEPTED}
    assert set(tmp_path.rglob("*")) == before


def test_verify_tells_each_kind_of_bad_file_from_a_good_one(tmp_path):
    theorem = proved("classics", "binomial_row")
    theorems = dict.fromkeys(["good", "admitted", "weaker", "broken", "missing"], theorem)
    write_project(tmp_path, theorems)

    def edit(module, pattern, replacement):
        path = tmp_path / coq.theorem_path(module)
        path.write_text(re.sub(pattern, replacement, path.read_text(), flags=re.DOTALL))

    edit("admitted", r"Proof.\s+exact.*", "Admitted.")
    edit("weaker", r"Theorem.*", "Theorem weaker : True. Proof. exact I. Qed.")
    edit("broken", r"Rule\.algebra", "Rule.nonsense")
    (tmp_path / "missing.v").unlink()
    found = library().check(tmp_path, theorems, SECONDS, jobs=2)
    assert found.pop("good") == ACCEPTED
    assert {outcome.result for outcome in found.values()} == {"rejected"}
    assert "rests on admitted.admitted" in found["admitted"].reason
    assert "does not prove the certificate's statement" in found["weaker"].reason
    assert "Rule.nonsense" in found["broken"].reason
    assert "missing.v is missing" in found["missing"].reason


def test_without_coqc_nothing_is_accepted(tmp_path, monkeypatch):
    theorems = {"row": proved("classics", "binomial_row")}
    write_project(tmp_path, theorems)
    monkeypatch.setenv("PATH", str(tmp_path))
    result, reason = verify(tmp_path, theorems)["row"]
    assert result == "not-run" and "apt install coq" in reason


def test_running_out_of_time_is_not_a_verdict():
    endless = "Goal True. do 1000000000 idtac. Abort."
    assert library().compile("endless.v", endless, 0.01).result == "not-run"


def test_running_out_of_memory_is_not_a_verdict():
    greedy = """
        Fixpoint grow (n : nat) (l : list nat) : list nat :=
          match n with O => l | S m => grow m (grow m (cons n l)) end.
        Eval vm_compute in match grow 26 nil with nil => 0 | _ => 1 end.
    """
    build = CoqBuild(library().folder, megabytes=1)
    assert build.compile("modest.v", greedy.replace("26", "6"), SECONDS) == ACCEPTED
    result, reason = build.compile("greedy.v", greedy, SECONDS)
    assert (result, reason) == ("not-run", "coqc ran out of memory (the limit is 513 MB)")
