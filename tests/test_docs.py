"""Runs the examples in README.md and docs/.

A `pycon` block is a doctest. A `console` block has lines `$ command`, each followed by what it
prints, where `...` stands for any text. The blocks of a page run in order, in one scratch folder
that has a copy of examples/.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(text):
    """The kind, first line and content of each block that is to be run."""
    for match in BLOCK.finditer(text):
        if match[2] in ("pycon", "console"):
            content = re.sub(f"(?m)^{match[1]}", "", match[3])
            yield match[2], text.count("\n", 0, match.start(3)), content


def commands(block):
    """Each command with its expected output. `\\` and here-documents continue a command."""
    before, *parts = re.split(r"(?m)^\$ ", block)
    assert not before.strip(), "a console block starts with `$ `"
    for part in parts:
        end = re.match(r"(?:.*\\\n)*.*\n", part).end()
        if here := re.search(r"<<-? ?['\"]?(\w+)", part[:end]):
            end = re.search(rf"(?m)^{here[1]}\n", part).end()
        yield part[:end], part[end:]


def run_console(block):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    status = 0
    for command, expected in commands(block):
        finished = subprocess.run(
            ["bash", "-c", f"(exit {status}); {command}"],  # so that `echo $?` works
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            env={**os.environ, "PATH": path},
        )
        status = finished.returncode
        agrees = doctest.OutputChecker().check_output(expected, finished.stdout, FLAGS)
        report = f"$ {command}expected:\n{expected}got (exit code {status}):\n{finished.stdout}"
        assert agrees and status not in (126, 127), report


def run_page(text, name):
    names = {}
    for kind, line, block in blocks(text):
        if kind == "console":
            run_console(block)
            continue
        test = doctest.DocTestParser().get_doctest(block, names, name, name, line)
        report = []
        outcome = doctest.DocTestRunner(verbose=False, optionflags=FLAGS).run(
            test, out=report.append, clear_globs=False
        )
        assert outcome.attempted and not outcome.failed, "".join(report)
        names = test.globs


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def has_examples(page):
    return any(blocks(page.read_text("utf-8")))


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
def test_the_examples_of_a_page_run_as_shown(page, scratch):
    run_page(page.read_text("utf-8"), page.name)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_of_a_page_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(
    "wrong",
    ["```console\n$ echo 1\n2\n```", "```pycon\n>>> 1\n2\n```", "```console\n$ ./no\n...\n```"],
)
def test_a_wrong_example_fails(wrong, scratch):
    with pytest.raises(AssertionError):
        run_page(wrong, "page")


def test_a_session_carries_files_and_exit_codes_from_one_command_to_the_next(scratch):
    session = "$ cat > f <<'END'\na b\nEND\n$ cat \\\n  f; false\na ...\n$ echo $?\n1\n"
    run_page(f"```console\n{session}```", "page")
    assert Path("f").read_text() == "a b\n"
