"""Where scripts/setup gets Lean. Shell scripts stand for the installers, so nothing is fetched."""

import shutil

import pytest
from lean_tools import write_files
from running import ROOT, run

from certgen.emit import lean

RIGHT = f'echo "Lake version 5.0.0 (Lean version {lean.VERSION[1:]})"'
WRONG = 'echo "Lake version 5.0.0 (Lean version 4.9.0)"'
CONDA = 'echo conda >> asked; mkdir -p "$5/bin"; cp right "$5/bin/lake"; cp right "$5/bin/lean"'
ELAN = "echo elan >> asked; cp right bin/lake"


def set_up(folder, scripts, *options):
    """The installers that were run, and what was said. All but Lean counts as installed."""
    programs = {"coqc": "", "python3": "", **scripts}
    files = {f"bin/{name}": text for name, text in programs.items()} | {"right": RIGHT}
    write_files(folder, {path: f"#!/bin/sh\n{text}\n" for path, text in files.items()})
    for path in files:
        (folder / path).chmod(0o755)
    for tool in ("bash", "cat", "cp", "dirname", "ln", "mkdir"):
        (folder / "bin" / tool).symlink_to(shutil.which(tool))
    write_files(folder, {"asked": "", ".venv/installed": "", ".venv/bin/pip": ""})
    shutil.copytree(ROOT / "scripts", folder / "scripts")
    shutil.copy(ROOT / "lean-toolchain", folder)
    environment = {"PATH": str(folder / "bin"), "HOME": str(folder)}
    for _ in range(2):
        done = run(folder / "scripts/setup", *options, env=environment, check=True)
    return (folder / "asked").read_text().split(), done.stderr


@pytest.mark.parametrize(
    ("scripts", "asked"),
    [
        ({"lake": RIGHT, "micromamba": CONDA, "elan": ELAN}, []),
        ({"lake": WRONG, "micromamba": CONDA, "conda": CONDA, "elan": ELAN}, ["conda"]),
        ({"micromamba": "exit 1", "conda": CONDA}, ["conda"]),
        ({"mamba": "exit 1", "elan": ELAN}, ["elan"]),
    ],
)
def test_the_first_way_that_works_is_taken_once(tmp_path, scripts, asked):
    assert set_up(tmp_path, scripts) == (asked, "")


def test_with_no_way_it_says_what_to_install(tmp_path):
    assert "Install elan or micromamba" in set_up(tmp_path, {})[1]


def test_lean_can_be_left_out(tmp_path):
    assert set_up(tmp_path, {"micromamba": CONDA}, "--no-lean") == ([], "")
