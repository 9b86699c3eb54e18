"""Runs other programs, such as coqc, lake and pdflatex, under limits on time and memory.

A program and all that it starts form one process group, which ends when the call does, or when
certgen is killed. Memory is watched and not capped: Lean and OCaml reserve far more address space
than they use, and Lean maps its libraries from disk, so only private resident pages are counted.
"""

from __future__ import annotations

import os
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

import psutil

from certgen.runtime.errors import NoAnswer
from certgen.runtime.limited import Limits

A = TypeVar("A")
B = TypeVar("B")

_SECONDS_BETWEEN_LOOKS = 0.1
_LONGEST_OUTPUT = 16 << 20  # bytes; of more, the end is kept
# Leads the group, and ends it when its input closes, as it does however certgen ends.
_GUARD = ("/bin/sh", "-c", "read _; kill -s KILL 0")

_thread = threading.local()


class Exit(NamedTuple):
    code: int
    output: str  # standard output and standard error, interleaved


def run_program(
    command: Sequence[str | Path],
    limits: Limits,
    folder: Path | None = None,
    environment: Mapping[str, str] | None = None,
    given: Path | str = os.devnull,
) -> Exit:
    """Runs `command` in `folder` on the input `given`, with `environment` added to certgen's own.

    Raises NoAnswer if it passes a limit or a signal stops it, and OSError if it cannot start.
    """
    name = Path(command[0]).name
    with tempfile.TemporaryFile() as output, open(given, "rb") as stdin, _process_group() as group:
        process = subprocess.Popen(
            command,
            cwd=folder,
            env={**os.environ, **(environment or {})},
            stdin=stdin,
            stdout=output,
            stderr=output,
            process_group=group,
        )
        try:
            code = _watch(process, name, limits)
        finally:
            process.kill()
            process.wait()
        if code < 0:
            raise NoAnswer(f"{name} was stopped by a signal ({signal.strsignal(-code)})")
        output.seek(max(output.seek(0, os.SEEK_END) - _LONGEST_OUTPUT, 0))
        return Exit(code, output.read().decode(errors="replace"))


def in_parallel(function: Callable[[A], B], items: Iterable[A], jobs: int) -> list[B]:
    """`function` of each item, `jobs` at once. An error or Ctrl-C stops the programs it runs."""
    cancelled = threading.Event()
    pool = ThreadPoolExecutor(jobs, initializer=lambda: setattr(_thread, "cancelled", cancelled))
    try:
        return list(pool.map(function, items))
    finally:
        cancelled.set()
        pool.shutdown(cancel_futures=True)


@contextmanager
def _process_group() -> Iterator[int]:
    with subprocess.Popen(_GUARD, stdin=subprocess.PIPE, process_group=0) as guard:
        try:
            yield guard.pid
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(guard.pid, signal.SIGKILL)


def _watch(process: subprocess.Popen[bytes], name: str, limits: Limits) -> int:
    deadline = time.monotonic() + limits.seconds
    while (left := deadline - time.monotonic()) > 0:
        with suppress(subprocess.TimeoutExpired):
            return process.wait(min(left, _SECONDS_BETWEEN_LOOKS))
        if _private_bytes(process.pid) > limits.megabytes << 20:
            raise NoAnswer(f"{name} ran out of memory (the limit is {limits.megabytes} MB)")
        if hasattr(_thread, "cancelled") and _thread.cancelled.is_set():
            raise CancelledError
    raise NoAnswer(f"{name} did not finish in {limits.seconds:g} s")


def _private_bytes(pid: int) -> int:
    """Of a process and its descendants. Any of them may end meanwhile."""
    total = 0
    with suppress(psutil.Error):
        first = psutil.Process(pid)
        for process in (first, *first.children(recursive=True)):
            with suppress(psutil.Error):
                memory = process.memory_info()
                total += memory.rss - getattr(memory, "shared", 0)  # only Linux has the field
    return total
