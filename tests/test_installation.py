"""Installed from a wheel or from a git URL, certgen runs away from its checkout."""

import shutil
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from running import ROOT, ROW, commit_all, contents, records, run

SOURCES = ["certgen", "grammars", "templates", "pyproject.toml", "README.md", ".gitignore"]


def succeed(*command, **options):
    done = run(*command, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def as_wheel(source):
    succeed(sys.executable, "-m", "build", source)  # by way of the source distribution
    return next((source / "dist").glob("*.whl"))


def as_git_url(source):
    commit_all(source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_an_installed_copy_runs(package, tmp_path, monkeypatch):
    source, home = tmp_path / "source", tmp_path / "venv"
    source.mkdir()
    for name in SOURCES:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    resources = {name: contents(source / name) for name in ("grammars", "templates")}
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    venv.create(home)
    pip = [sys.executable, "-m", "pip", "--python", home / "bin/python"]
    succeed(*pip, "install", "--no-deps", package(source))
    shutil.rmtree(source)
    # The dependencies are borrowed. A path in a .pth file does not bring editable installs along.
    packages = next(home.glob("lib/python*/site-packages"))
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    location = succeed(home / "bin/python", "-c", "import certgen; print(certgen.__file__)")
    assert Path(location.strip()).parent == packages / "certgen"
    assert {name: contents(packages / "certgen" / name) for name in resources} == resources
    assert (packages / "certgen/py.typed").exists()
    (record,) = records(succeed(home / "bin/certgen", "prove", f"row: {ROW}", "-oout", "--json"))
    assert (record["status"], len(record["files"]), record["notes"]) == ("proved", 4, [])
    assert "1 of 1 valid" in succeed(sys.executable, "-I", "-S", "out/recheck.py", "out/row.json")
