"""Lean accepts every example, on its core and in Mathlib's words, from the standard axioms."""

import re
from functools import cache
from pathlib import Path

import pytest
from corpus import TRUE_FILES, proved, statements
from lean_tools import compiled, core_imports, lean_output, mathlib_imports
from test_faults import proofs

from certgen.checkers.lean import STANDARD_AXIOMS
from certgen.emit import lean
from certgen.emit.lean.layout import variable_name
from certgen.kernel.certificate import Theorem
from certgen.kernel.series.derivation import check_any
from certgen.kernel.statement import REAL_FUNCTIONS, nodes
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_entries

HERE = Path(__file__).parent
CORNERS = {
    group: {e.name: e.statement for e in parse_entries((HERE / file).read_text("utf-8"))}
    for group, file in (("corners", "lean_cases.wz"), ("sequence_corners", "lean_sequences.wz"))
}
# Lean's core has no real functions. Apéry's determinant has no sequence, and takes Lean a minute.
SEQUENCES = {
    name: statement
    for name, statement in statements("sequences").items()
    if name != "apery_determinant"
    and not any(
        e.op == "outside" and e.name in REAL_FUNCTIONS
        for e in nodes(statement.left, statement.right)
    )
}
GROUPS = {**{file: statements(file) for file in TRUE_FILES}, "sequences": SEQUENCES, **CORNERS}
EXAMPLES = [(group, name) for group, members in GROUPS.items() for name in members]
NEED_REALS = ("real_p", "real_x", "real_square", "real_argument", "case_real", "case_abs")
KEPT = {
    re.match(r"theorem Identities\.(\w+)", text)[1]: text.strip()
    for text in (HERE / "lean_statements.txt").read_text("utf-8").split("\n\n")[1:]
}


@cache
def theorem_of(group, name):
    if group not in CORNERS:
        return proved(group, name)
    verdict = settle(CORNERS[group][name], name)
    assert verdict.status == "proved", verdict.reason
    return verdict.theorem


@cache
def theorems_of(group):
    if group == "faults":
        theorems = enumerate(check_any(one.certificate) for one in proofs())
        return {f"row_{i}": one for i, one in theorems if isinstance(one, Theorem)}  # no series
    return {name: theorem_of(group, name) for name in GROUPS[group]}


def in_one_file(imports, files):
    """Each file is a section, followed by its theorem's axioms. Lean is then started only once."""
    sections = (
        f"section\n{re.sub(r'(?m)^import .*', '', text)}\nend\n#print axioms {name}\n"
        for name, text in files.items()
    )
    return "".join([*(f"import {module}\n" for module in imports), *sections])


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    """What Lean says of a group's core theorems, or of those that follow in Mathlib's words."""
    folder = tmp_path_factory.mktemp("lean")

    @cache
    def of(group, mathlib):
        theorems = theorems_of(group)
        if mathlib:
            of(group, False)
            files = {lean.theorem_name(n): lean.theorem_file(t, n) for n, t in theorems.items()}
            text = in_one_file(["CertgenBridge", group], files)
            return compiled(folder, f"{group}_mathlib", text, [folder, *mathlib_imports()])
        files = {
            f"Certified.{name}": lean.core_file(theorem, name)
            for name, theorem in theorems.items()
            if lean.has_core_file(theorem)
        }
        return compiled(folder, group, in_one_file([lean.THEOREMS], files), core_imports())

    return of


def assert_accepted(name, output):
    """A theorem whose proof has an error is either missing, or rests on sorryAx."""
    listed = re.search(rf"'{re.escape(name)}' depends on axioms: \[([^\]]*)\]", output)
    assert listed and set(listed[1].replace(",", " ").split()) <= STANDARD_AXIOMS, output


@pytest.mark.parametrize(("group", "name"), [e for e in EXAMPLES if e[1] not in NEED_REALS])
def test_leans_core_accepts(output, group, name):
    assert lean.has_core_file(theorem_of(group, name))
    assert_accepted(f"Certified.{name}", output(group, False))


@pytest.mark.parametrize(("group", "name"), EXAMPLES)
def test_it_follows_in_mathlibs_words(output, group, name):
    assert_accepted(lean.theorem_name(name), output(group, True))


def test_lean_accepts_each_proof_from_the_table_of_faults(output):
    assert any(map(lean.has_core_file, theorems_of("faults").values()))
    for name, theorem in theorems_of("faults").items():
        if lean.has_core_file(theorem):
            assert_accepted(f"Certified.{name}", output("faults", False))
        assert_accepted(lean.theorem_name(name), output("faults", True))


@pytest.mark.parametrize("mathlib", [False, True])
@pytest.mark.parametrize("group", [*GROUPS, "faults"])
def test_lean_has_no_error_or_warning(output, group, mathlib):
    assert not re.search(r": (error|warning)", output(group, mathlib)), output(group, mathlib)


def stated(group, name):
    text = lean.theorem_file(theorem_of(group, name), name)
    return text[text.index("theorem Identities.") :].partition(" := by\n")[0]


@pytest.mark.parametrize(("group", "name"), [e for e in EXAMPLES if e[1] in KEPT])
def test_the_statement_in_mathlibs_words_is_kept_to_the_letter(group, name):
    assert stated(group, name) == KEPT[name]


def test_every_example_has_a_kept_statement():
    assert {name for file in TRUE_FILES for name in GROUPS[file]} <= KEPT.keys()


def test_real_and_integer_variables_have_their_types_and_hypotheses():
    assert not any(lean.has_core_file(theorem_of(*e)) for e in EXAMPLES if e[1] in NEED_REALS)
    assert "(n : ℕ) (p : ℝ) (h_1 : 0 ≤ p) (h_2 : p ≤ 1)" in stated("corners", "real_p")
    assert "(n : ℕ) (z : ℤ) :" in stated("corners", "signed")


def test_variable_names_stay_apart():
    hostile = ["a", "a_", "a__", "_1", "k_1", "v_a_", "λ", "_3bb_", "fun", "é", "ℕ", "core", "h_1"]
    written = [variable_name(name) for name in hostile]
    assert len(set(written)) == len(hostile)
    assert all(re.fullmatch(r"a|k_1|v_[A-Za-z0-9_]+", name) for name in written)


def test_a_theorem_by_cases_has_the_users_test_and_each_hypothesis_in_its_case():
    text = stated("sequence_corners", "case_two")
    assert "(h_1 : x ≠ y → x - y ≠ 0)" in text and "= (if x = y then " in text


def test_a_sequence_computes_its_values():
    """At a negative index too, and with an integer argument that changes."""
    files = {n: lean.core_file(theorem_of("sequences", n), n) for n in ("cassini", "cycles")}
    text = in_one_file([lean.THEOREMS], {f"Certified.{name}": file for name, file in files.items()})
    text += "#eval ([-6, -1, 0, 10].map Certified.cassini.fibonacci : List Rat)\n"
    text += "#eval ([0, 1, 2, 3, 4, 5].map (Certified.cycles.stirling1 4) : List Rat)\n"
    assert lean_output(text).splitlines()[-2:] == ["[-8, 1, 0, 55]", "[0, 6, 11, 6, 1, 0]"]
