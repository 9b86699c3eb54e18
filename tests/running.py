"""Ways for a test to run certgen's programs."""

import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
ROW = "sum(binomial(n,k), k, 0, n) = 2^n"
SQUARES = "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"
FALSE = "sum(binomial(n,k), k, 0, 4) = 2^n"
FALSE_AT_ZERO = "sum((-1)^k*binomial(n,k), k, 0, n) = 0"
OUTSIDE = "sin(x)^2 + cos(x)^2 = 1"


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
