"""Other programs run under limits, leave nothing behind, and build each library once."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from running import ends_soon, wait_for

from certgen.runtime.errors import NoAnswer
from certgen.runtime.libraries import built_library
from certgen.runtime.limited import Limits
from certgen.runtime.programs import in_parallel, run_program

SLEEPER = "sleep 600 & echo $! > pid.new; mv pid.new pid"


def test_the_code_the_output_the_folder_and_the_environment(tmp_path):
    script = 'echo "$WORD"; pwd -P >&2; printf "\\377"; exit 7'
    run = run_program(["sh", "-c", script], Limits(), tmp_path, {"WORD": "hello"})
    assert run == (7, f"hello\n{tmp_path.resolve()}\n\ufffd")


def test_the_time_limit_ends_the_whole_group(tmp_path):
    with pytest.raises(NoAnswer, match="sh did not finish in 1 s"):
        run_program(["sh", "-c", f"{SLEEPER}; wait"], Limits(1), tmp_path)
    assert ends_soon(int((tmp_path / "pid").read_text()))


def test_nothing_outlives_a_program_that_has_ended(tmp_path):
    assert run_program(["sh", "-c", SLEEPER], Limits(), tmp_path).code == 0
    assert ends_soon(int((tmp_path / "pid").read_text()))


def test_nothing_outlives_a_caller_that_is_killed(tmp_path):
    code = (
        "from certgen.runtime.programs import *\n"
        f"run_program(['sh', '-c', '{SLEEPER}; wait'], Limits())"
    )
    with subprocess.Popen([sys.executable, "-c", code], cwd=tmp_path) as caller:
        wait_for((tmp_path / "pid").exists)
        caller.send_signal(signal.SIGKILL)
    assert ends_soon(int((tmp_path / "pid").read_text()))


def test_memory_counts_in_descendants_and_only_when_it_is_used():
    def run(code):
        command = ["sh", "-c", '"$0" -c "$1"; exit $?', sys.executable, code]
        return run_program(command, Limits(megabytes=100))

    assert run("import mmap, time; m = mmap.mmap(-1, 1 << 30); time.sleep(0.5)").code == 0
    with pytest.raises(NoAnswer, match=r"out of memory \(the limit is 100 MB\)"):
        run("import time; m = b'x' * (200 << 20); time.sleep(600)")


def test_an_error_stops_the_programs_that_run_beside_it(tmp_path):
    def work(fails):
        if fails:
            wait_for((tmp_path / "pid").exists)
            raise ValueError
        run_program(["sh", "-c", f"{SLEEPER}; wait"], Limits(600), tmp_path)

    with pytest.raises(ValueError):
        in_parallel(work, [True, False], jobs=2)
    assert ends_soon(int((tmp_path / "pid").read_text()))


@pytest.fixture
def builds(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return []


def library(builds, version="1", text="source"):
    def build(folder):
        builds.append(folder)
        time.sleep(0.05)
        (folder / "a.built").write_text((folder / "in/a.source").read_text().upper())

    return built_library("prover", version, {"in/a.source": text}, build) / "a.built"


def test_a_library_is_built_once_for_each_version_and_content(builds):
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda _: library(builds).read_text(), range(4))) == {"SOURCE"}
    assert len(builds) == 1
    assert library(builds, text="other").read_text() == "OTHER"
    assert library(builds, version="2") != library(builds)
    assert len(builds) == 3


def test_a_failed_or_damaged_library_is_built_again(builds):
    with pytest.raises(ZeroDivisionError):
        built_library("prover", "1", {"in/a.source": "source"}, lambda folder: 1 / 0)
    library(builds).write_text("")
    assert library(builds).read_text() == "SOURCE"


def test_a_library_that_has_long_been_unused_goes(builds):
    old, recent = library(builds, "1"), library(builds, "2")
    os.utime(old.parent.parent, (0, 0))
    library(builds, "3")
    assert recent.exists() and not old.exists()


def test_a_cache_that_cannot_be_written_costs_only_time(builds, tmp_path):
    (tmp_path / "certgen").write_text("a file in the way")
    assert library(builds).read_text() == "SOURCE"
