"""Ways for a test to run certgen's programs."""

import json
import subprocess
import sys
import time
from pathlib import Path

import psutil

ROOT = Path(__file__).parent.parent
ROW = "sum(binomial(n,k), k, 0, n) = 2^n"
SQUARES = "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"
FALSE = "sum(binomial(n,k), k, 0, 4) = 2^n"
FALSE_AT_ZERO = "sum((-1)^k*binomial(n,k), k, 0, n) = 0"
OUTSIDE = "log(x^2) = 2*log(x)"


def run(*command, **options):
    options = {"capture_output": True, "text": True, **options}
    return subprocess.run(list(map(str, command)), **options)


def certgen_process(*words, **options):
    return run(sys.executable, "-m", "certgen", *words, **options)


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def contents(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.02)
    return value


def ends_soon(pid):
    def has_ended():
        try:
            return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    return wait_for(has_ended, seconds=20)


def commit_all(folder, tag=None):
    """Makes the folder a git repository, with one commit on `main`."""
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    commit = [*author, "commit", "--no-gpg-sign", "-m", "Sources"]
    for words in (["init", "-b", "main"], ["add", "."], commit, *([["tag", tag]] if tag else [])):
        run("git", *words, cwd=folder, check=True)
