"""Runs a function in a forked child, under limits on time and memory.

A call into FLINT cannot be interrupted and aborts its process when memory runs out, so only another
process can enforce the limits. The answer must be picklable. So must all that the function refers
to, which rules out FLINT's objects: a program that has threads leaves the forking to a server.
"""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection, Pipe, wait
from typing import Any, Generic, TypeVar

from certgen.runtime.child import keep_provisional as keep_provisional
from certgen.runtime.child import live_as_child
from certgen.runtime.errors import CertgenError, NoAnswer

T = TypeVar("T")

DEFAULT_SECONDS = 60.0
DEFAULT_MEGABYTES = 2048


@dataclass(frozen=True)
class Limits:
    """Seconds on the clock, and megabytes beyond what the calling process already has."""

    seconds: float = DEFAULT_SECONDS
    megabytes: int = DEFAULT_MEGABYTES

    def __post_init__(self) -> None:
        require_fork()
        if not (self.seconds > 0 and self.megabytes > 0):
            raise CertgenError("the limits on time and memory must be positive")


def require_fork() -> None:
    if not hasattr(os, "fork"):
        raise CertgenError("certgen needs fork, which this system lacks; on Windows, run it in WSL")


def run_limited(function: Callable[[], T], limits: Limits) -> T:
    """What `function` returns or raises. Raises NoAnswer if it passes a limit or crashes."""
    ((_, child),) = run_each([function], limits)
    return child.result()


def run_each(
    functions: Iterable[Callable[[], T]],
    limits: Limits,
    jobs: int = 1,
    prepare: Callable[[], object] = tuple,
) -> Generator[tuple[int, Child[T]], None, None]:
    """Runs up to `jobs` functions at once. Yields each one's position and child as it ends.

    `prepare` is called before each fork, in the process that forks, to load what children inherit.
    """
    waiting = enumerate(functions)
    running: dict[Any, tuple[int, Child[T]]] = {}
    try:
        while True:
            while len(running) < jobs and (task := next(waiting, None)):
                with uninterrupted():  # or the child could be left running
                    child = Child(task[1], limits, prepare)
                    running[child.connection] = task[0], child
            if not running:
                return
            # Each child's own alarm ends it, and that closes its connection.
            for connection in wait(list(running)):
                if not running[connection][1].receive():
                    yield running.pop(connection)
    finally:
        for _, child in running.values():
            child.stop()


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C, termination and a hang-up until the block has ended."""
    held = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
    before = signal.pthread_sigmask(signal.SIG_BLOCK, held)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def can_fork_safely() -> bool:
    """Whether this is the only thread. Linux also lists those that libraries start."""
    try:
        return len(os.listdir("/proc/self/task")) == 1
    except OSError:
        return threading.active_count() == 1


class Child(Generic[T]):
    """One run of a function. Once it has ended, `failure` says why it did not finish, if so."""

    def __init__(
        self, function: Callable[[], T], limits: Limits, prepare: Callable[[], object]
    ) -> None:
        self.failure = ""
        self._limits = limits
        self._messages: dict[str, Any] = {}
        self._pid = 0  # unless this process forks it
        self._lifeline, self._lifeline_holder = Pipe(duplex=False)
        if can_fork_safely():
            prepare()
            self.connection = self._fork(function)
        else:
            from certgen.runtime.fork_server import fork_elsewhere

            job = partial(_relayed, function, limits)
            self.connection = fork_elsewhere(prepare, job, self._lifeline.fileno())

    def _fork(self, function: Callable[[], T]) -> Connection:
        ours, theirs = Pipe(duplex=False)
        with theirs:
            self._pid = os.fork()
            if self._pid == 0:
                self._lifeline_holder.close()
                seconds, megabytes = self._limits.seconds, self._limits.megabytes
                live_as_child(function, seconds, megabytes, theirs, self._lifeline.fileno())
        return ours

    def result(self) -> T:
        if "raised" in self._messages:
            raise self._messages["raised"]
        for kind in ("returned", "provisional"):
            if kind in self._messages:
                value: T = self._messages[kind]
                return value
        raise NoAnswer(self.failure)

    def receive(self) -> bool:
        """Takes the child's next message, and says whether it is still running."""
        try:
            kind, value = self.connection.recv()
        except (EOFError, OSError):
            self._explain(self._reap())
            return False
        if kind != "relayed":
            self._messages[kind] = value
            return True
        self._messages, self.failure = value
        self._reap()
        return False

    def stop(self) -> None:
        if self._pid:
            with suppress(ProcessLookupError):
                os.kill(self._pid, signal.SIGKILL)
        elif not self._lifeline_holder.closed:
            self._lifeline_holder.send(None)  # closing is not enough if a fork has a copy
        self._reap()

    def _reap(self) -> int | None:
        """The exit code, unless the fork server or the host program has taken it."""
        pid, self._pid = self._pid, 0
        try:
            return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]) if pid else None
        except ChildProcessError:
            return None
        finally:
            for end in (self.connection, self._lifeline_holder, self._lifeline):
                end.close()

    def _explain(self, code: int | None) -> None:
        memory = f"out of memory (the limit is {self._limits.megabytes} MB)"
        if "returned" in self._messages or "raised" in self._messages:
            return
        if code == -signal.SIGALRM:
            self.failure = f"out of time (the limit is {self._limits.seconds:g} s)"
        elif "exhausted" in self._messages:
            self.failure = memory
        elif code is None:
            self.failure = "the computation crashed, or reached a limit"
        elif code in (-signal.SIGABRT, -signal.SIGKILL):
            self.failure = f"stopped by {signal.Signals(-code).name}, most likely {memory}"
        else:
            cause = signal.strsignal(-code) if code < 0 else f"exit code {code}"
            self.failure = f"the computation crashed ({cause})"


def _relayed(function: Callable[[], object], limits: Limits) -> tuple[dict[str, Any], str]:
    """Runs under the fork server, as only a child's own parent learns how it ended."""
    ((_, child),) = run_each([function], limits)
    return child._messages, child.failure
