"""Runs a command, and says what it cost."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CERTGEN = (sys.executable, "-m", "certgen")
QUICK_SECONDS = 2  # a command that takes longer is run only once
REPEATS = 5


@dataclass(frozen=True)
class Run:
    exit_code: int
    output: str
    errors: str
    seconds: float
    cpu_seconds: float
    megabytes: float  # the peak of the largest process
    timed_out: bool

    @property
    def ok(self) -> bool:
        return self.exit_code == 0


def run(*command: str | Path, timeout: float, folder: Path = ROOT) -> Run:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=errors,
            start_new_session=True,
        )
        timer = threading.Timer(timeout, _stop, [process.pid])
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            _stop(process.pid)
            raise
        finally:
            timer.cancel()
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        return Run(
            process.returncode,
            output.read(),
            errors.read(),
            seconds,
            usage.ru_utime + usage.ru_stime,
            usage.ru_maxrss / 1024,
            seconds >= timeout,
        )


def _stop(group: int) -> None:
    with suppress(ProcessLookupError):
        os.killpg(group, signal.SIGKILL)


def median_run(*command: str | Path, timeout: float, repeats: int = REPEATS) -> Run:
    runs = [run(*command, timeout=timeout)]
    while len(runs) < repeats and runs[0].ok and runs[0].seconds < QUICK_SECONDS:
        runs.append(run(*command, timeout=timeout))
    return sorted(runs, key=lambda one: one.seconds)[len(runs) // 2]


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
