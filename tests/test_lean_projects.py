"""Lake builds what users are given: an output folder, lean_out/, and the library by its git URL."""

import re
import shutil

import pytest
from lean_project import expected_files, present_files
from lean_tools import (
    STAND_IN,
    installed,
    lake,
    lean_output,
    mathlib_imports,
    stand_in,
    write_files,
)
from running import ROOT, ROW, certgen_process, commit_all, records, run

import certgen
from certgen.emit import lean

USE = """import Identities.row

example (n : ℕ) : ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) = 2 ^ n := Identities.row n

example (n : ℕ) : Certgen.sum (fun k => Certgen.binom (n : ℚ) k) 0 n = 2 ^ (n : ℤ) :=
  Certified.row n
"""


@pytest.fixture
def out(tmp_path):
    installed()
    certgen.prove_all([f"row: {ROW}"], directory=tmp_path / "out")
    return tmp_path / "out"


@pytest.fixture
def on_stand_in(tmp_path):
    """Makes a project require the stand-in, where it would fetch Mathlib."""
    copy = shutil.copytree(stand_in(), tmp_path / "mathlib")

    def change(project):
        text = (project / "lakefile.toml").read_text()
        text, count = re.subn(r'git = ".*mathlib4"\nrev = ".*"', f'path = "{copy}"', text)
        assert count == 1
        (project / "lakefile.toml").write_text(text)

    return change


def package_copy(folder):
    """What makes this repository a Lake package."""
    shutil.copytree(ROOT / "templates/lean", folder / "templates/lean")
    for name in ("lakefile.toml", "lean-toolchain"):
        shutil.copy(ROOT / name, folder)
    return folder


def spare_the_build(package):
    """Lake still builds whatever is not up to date."""
    shutil.copytree(installed().library() / ".lake/build", package / ".lake/build")


def user_project(folder, *requirements, libraries=()):
    lakefile = ['name = "mine"', *(f"[[require]]\n{one}" for one in requirements)]
    lakefile += [f'[[lean_lib]]\nname = "{name}"' for name in ("Mine", *libraries)]
    files = {"lakefile.toml": "\n\n".join(lakefile), "Mine.lean": USE}
    write_files(folder, files | {"lean-toolchain": lean.TOOLCHAIN})
    return folder


def test_an_output_folder_builds_and_can_be_required(tmp_path, out, on_stand_in):
    assert "warning" not in lake(out / "lean/core", "build")
    assert (out / "lean/core/.lake/build/lib/lean/Certified/row.olean").exists()
    on_stand_in(out / "lean")
    assert "warning" not in lake(out / "lean", "build")
    mine = user_project(tmp_path / "mine", 'name = "identities"\npath = "../out/lean"')
    lake(mine, "build", "Mine")


def test_a_project_can_require_the_library_by_git_url(tmp_path, out):
    commit_all(package_copy(tmp_path / "remote"))
    mine = user_project(
        tmp_path / "mine",
        f'name = "certgen"\ngit = "{(tmp_path / "remote").as_uri()}"\nrev = "main"',
        f'name = "mathlib"\npath = "{shutil.copytree(stand_in(), tmp_path / "mathlib")}"',
        libraries=["Certified", "Identities"],
    )
    for folder in ("core/Certified", "Identities"):
        shutil.copytree(out / "lean" / folder, mine / folder.removeprefix("core/"))
    lake(mine, "update")
    spare_the_build(mine / ".lake/packages/certgen")
    lake(mine, "build", "Mine")


def test_lean_out_is_current():
    expected, present = expected_files(), present_files()
    stale = [path for path in expected | present if expected.get(path) != present.get(path)]
    assert stale == [], "run: python tests/lean_project.py"


def test_lean_out_builds(tmp_path, on_stand_in):
    spare_the_build(package_copy(tmp_path))
    write_files(tmp_path / "lean_out", present_files())
    on_stand_in(tmp_path / "lean_out")
    lake(tmp_path / "lean_out", "build")
    built = (tmp_path / "lean_out/.lake/build/lib/lean/Identities").glob("*.olean")
    assert len(list(built)) == len(list((ROOT / "lean_out/Identities").iterdir()))


def test_setup_builds_the_library_and_says_how_to_import_it(tmp_path, out):
    (record,) = records(certgen_process("setup", "lean", tmp_path / "library", "--json").stdout)
    environment = record["environment"]
    assert environment["LEAN_PATH"].startswith(str(tmp_path / "library"))
    assert shutil.which("certgen", path=environment["PATH"])
    done = run("lean", out / "lean" / lean.core_path("row"), env=environment)
    assert (done.returncode, done.stdout) == (0, "")


def test_setup_leaves_a_users_project_alone(tmp_path):
    installed()
    (tmp_path / "lakefile.toml").write_text("mine")
    done = certgen_process("setup", "lean", tmp_path)
    assert done.returncode == 2 and "not certgen's" in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["lakefile.toml"]
    assert (tmp_path / "lakefile.toml").read_text() == "mine"


def test_one_version_is_pinned():
    assert (ROOT / "lean-toolchain").read_text().strip() == lean.TOOLCHAIN


def test_the_stand_in_assumes_nothing():
    sources = "".join(path.read_text("utf-8") for path in STAND_IN.glob("Mathlib/*.lean"))
    assert sources and not re.search(r"\b(axiom|sorry|admit|native_decide)\b", sources)


def test_statements_from_mathlib_projects_elaborate():
    examples = (ROOT / "examples/fill" / name for name in ("Sums.lean", "Pitfalls.lean"))
    for example in examples:
        text = example.read_text("utf-8").replace("simp [number]", "sorry")
        assert "error" not in lean_output(text, mathlib_imports())


def test_the_bridge_uses_only_the_listed_names_of_mathlib():
    listed = set(re.findall(r"`([^`]+)`", (STAND_IN / "README.md").read_text("utf-8")))
    spaces = r"(?<![\w.])(?:(?:Finset|Nat|Ring|Polynomial|Function)\.|asc[A-Z]|finsum|nsmul)[\w']*"
    used = set(re.findall(spaces, lean.bridge_file()))
    assert "Finset.sum_nbij'" in used and used - listed == set()
