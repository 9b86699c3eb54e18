"""A folder that follows its input, under real git."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import certgen
from certgen.cli.main import main

ROW = "row: sum(binomial(n,k), k, 0, n) = 2^n\n"
TRIANGLE = "triangle: sum(k, k, 0, n) = n*(n+1)/2\n"
ODD = "odd: sum(2*k+1, k, 0, n) = (n+1)^2\n"
CUBES = "cubes: sum(k^3, k, 0, n) = (n*(n+1)/2)^2\n"


def git(folder, *words, check=True):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    return subprocess.run(["git", *identity, *words], cwd=folder, check=check, capture_output=True)


def prove(folder, *options):
    return main(["prove", str(folder / "in.wz"), "-o", str(folder / "out"), *options])


def files(folder):
    paths = filter(Path.is_file, (folder / "out").rglob("*"))
    return {str(path.relative_to(folder)): path.read_bytes() for path in paths}


def commit(folder, text):
    (folder / "in.wz").write_text(text)
    assert prove(folder, "--sync") == 0
    git(folder, "add", "-A")
    git(folder, "commit", "-m", "results")


def assert_as_a_first_run(folder):
    first = folder.parent / "first"
    shutil.rmtree(first, ignore_errors=True)
    first.mkdir()
    shutil.copy(folder / "in.wz", first)
    assert prove(first, "-j", "2") == 0
    assert files(folder) == files(first)
    assert prove(folder, "--check") == 0


@pytest.fixture
def repository(tmp_path):
    folder = tmp_path / "repository"
    git(tmp_path, "init", "-b", "main", "repository")
    commit(folder, ROW + TRIANGLE)
    return folder


def test_a_rename_a_deletion_and_a_new_order(repository, capfd):
    before = files(repository)
    (repository / "in.wz").write_text(ODD + ROW.replace("row", "pascal"))
    assert prove(repository, "--check") == 1
    report = capfd.readouterr().err
    assert "triangle.json" in report and "pascal.json" in report and files(repository) == before
    assert prove(repository, "--sync") == 0
    assert_as_a_first_run(repository)


def test_a_clone_with_other_line_ends(repository):
    git(repository.parent, "clone", "-c", "core.autocrlf=true", "repository", "clone")
    clone = repository.parent / "clone"
    assert b"\r\n" in (clone / "out/row.json").read_bytes()
    assert prove(clone, "--sync") == 0
    assert_as_a_first_run(clone)


@pytest.mark.parametrize("second", [CUBES + ROW + TRIANGLE, ROW + TRIANGLE + CUBES])
def test_a_merge_of_two_additions(repository, second):
    git(repository, "checkout", "-b", "other")
    commit(repository, ROW + TRIANGLE + ODD)
    git(repository, "checkout", "main")
    commit(repository, second)
    assert git(repository, "merge", "other", check=False).returncode
    (repository / "in.wz").write_text(second + ODD)
    assert prove(repository, "--sync") == 0
    assert_as_a_first_run(repository)


def test_what_the_user_wrote_stays(repository, capfd):
    out = repository / "out"
    (out / "notes.txt").write_text("mine")
    for edited in (out / "appendix.tex", out / "coq/triangle.v"):
        edited.write_text(edited.read_text() + "% mine\n")
    (repository / "in.wz").write_text(ROW)
    assert prove(repository, "--sync") == 2
    report = capfd.readouterr().err
    assert "appendix.tex" in report and "triangle.v" in report and "move it away" in report
    for path in ("notes.txt", "appendix.tex", "coq/triangle.v"):
        assert (out / path).read_text().endswith(("mine", "mine\n"))
        (out / path).unlink()
    assert prove(repository, "--sync") == 0
    assert_as_a_first_run(repository)


def test_a_missing_input_removes_nothing(repository):
    before = files(repository)
    (repository / "in.wz").unlink()
    assert prove(repository, "--sync") == 2 and files(repository) == before


def test_emit_chooses_the_outputs(tmp_path):
    (tmp_path / "in.wz").write_text(ROW)
    assert prove(tmp_path, "--check") == 1 and not (tmp_path / "out").exists()
    assert prove(tmp_path, "--emit", "appendix") == 0
    shown = {path.name for path in (tmp_path / "out").iterdir()}
    assert shown == {".certgen", "README.md", "appendix.tex", "recheck.py", "row.json"}
    rulings = certgen.verify(tmp_path / "out")
    assert [one.result for one in rulings] == ["accepted", "not-run", "not-run"]


def test_the_folder_explains_itself(repository):
    out = repository / "out"
    assert "sum(k, k, 0, n) = n*(n + 1)/2" in (out / "README.md").read_text()
    command = [sys.executable, "-I", "-S", "recheck.py", "."]
    printed = subprocess.run(command, cwd=out, capture_output=True, text=True, check=True).stdout
    checksums = [line.split()[-1] for line in printed.splitlines() if "SHA-256" in line]
    assert len(checksums) == 2
    assert all(checksum[:32] in (out / "appendix.tex").read_text() for checksum in checksums)
    (out / "row.json").unlink()
    assert any("row.json is missing" in one.reason for one in certgen.verify(out, checkers=[]))


def test_the_same_input_gives_the_same_pdf(repository):
    out = repository / "out"
    assert main(["appendix", str(out), "--format", "pdf"]) == 0
    first = (out / "appendix.pdf").read_bytes()
    (out / "appendix.pdf").unlink()
    assert main(["appendix", str(out), "--format", "pdf"]) == 0
    assert (out / "appendix.pdf").read_bytes() == first and b"CreationDate" not in first
    assert prove(repository, "--check") == 0


def test_a_batch_on_a_dask_cluster():
    from distributed import Client

    with Client(
        n_workers=1, threads_per_worker=2, dashboard_address=None, host="127.0.0.1"
    ) as client:
        results = certgen.prove_all(ROW + "wrong: 1 = 2", executor=client.get_executor())
    assert [result.status for result in results] == ["proved", "refuted"]
