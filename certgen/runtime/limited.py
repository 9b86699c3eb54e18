"""Runs a function in a forked child, under limits on time and memory.

A call into FLINT cannot be interrupted and aborts its process when memory runs out, so only another
process can enforce the limits. The child inherits the arguments; its answer must be picklable.
"""

from __future__ import annotations

import faulthandler
import gc
import os
import pickle
import resource
import select
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, Generic, NoReturn, TypeVar

from certgen.kernel.limits import RECURSION_LIMIT
from certgen.runtime.errors import CertgenError, NoAnswer

T = TypeVar("T")

DEFAULT_SECONDS = 60.0
DEFAULT_MEGABYTES = 2048
_STACK_BYTES = 100 << 20  # room for RECURSION_LIMIT frames that pass through C
_LONGEST_WAIT = 1e6  # seconds; the system's timers overflow on much more
_HEADER_BYTES = 8

_forking = threading.Lock()  # so that no child inherits the writing end of another's pipe
_pipe_to_parent: int | None = None


@dataclass(frozen=True)
class Limits:
    """Seconds on the clock, and megabytes beyond what the calling process already has."""

    seconds: float = DEFAULT_SECONDS
    megabytes: int = DEFAULT_MEGABYTES

    def __post_init__(self) -> None:
        if not (self.seconds > 0 and self.megabytes > 0):
            raise CertgenError("the limits on time and memory must be positive")


def run_limited(function: Callable[[], T], limits: Limits) -> T:
    """What `function` returns or raises. Raises NoAnswer if it passes a limit or crashes."""
    ((_, child),) = run_each([function], limits)
    return child.result()


def run_each(
    functions: Iterable[Callable[[], T]], limits: Limits, jobs: int = 1
) -> Generator[tuple[int, Child[T]], None, None]:
    """Runs up to `jobs` functions at once. Yields each one's position and child as it ends."""
    waiting = enumerate(functions)
    running: dict[int, tuple[int, Child[T]]] = {}
    try:
        while True:
            while len(running) < jobs and (task := next(waiting, None)):
                with uninterrupted():  # or the child could be left running
                    child = Child(task[1], limits)
                    running[child.pipe] = task[0], child
            if not running:
                return
            poll = select.poll()
            for pipe in running:
                poll.register(pipe, select.POLLIN)
            # Each child's own alarm ends it, and that closes its pipe.
            for pipe, _ in poll.poll():
                if not running[pipe][1].receive():
                    yield running.pop(pipe)
    finally:
        for _, child in running.values():
            child.stop()


def keep_provisional(value: object) -> None:
    """In a child: makes `value` the answer, should the function be stopped before it returns."""
    if _pipe_to_parent is not None:
        _send("provisional", value)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C and termination until the block has ended."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGTERM])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class Child(Generic[T]):
    """One run of a function. Once it has ended, `failure` says why it did not finish, if so."""

    def __init__(self, function: Callable[[], T], limits: Limits) -> None:
        self.failure = ""
        self._limits = limits
        self._received = bytearray()
        self._messages: dict[str, Any] = {}
        sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))  # for deep answers
        with _forking:
            self.pipe, writing_end = os.pipe()
            try:
                self._pid = os.fork()
                if self._pid == 0:
                    os.close(self.pipe)
                    _live_as_child(function, limits, writing_end)
            finally:
                os.close(writing_end)
        self._started = time.monotonic()
        self.seconds = 0.0

    def result(self) -> T:
        if "raised" in self._messages:
            raise self._messages["raised"]
        for kind in ("returned", "provisional"):
            if kind in self._messages:
                value: T = self._messages[kind]
                return value
        raise NoAnswer(self.failure)

    def receive(self) -> bool:
        """Reads what the child has sent, and says whether it is still running."""
        chunk = os.read(self.pipe, 1 << 20)
        self._received += chunk
        while len(self._received) >= _HEADER_BYTES:
            end = _HEADER_BYTES + int.from_bytes(self._received[:_HEADER_BYTES])
            if len(self._received) < end:
                break
            kind, value = pickle.loads(self._received[_HEADER_BYTES:end])
            self._messages[kind] = value
            del self._received[:end]
        if chunk:
            return True
        self._explain(self._reap())
        return False

    def stop(self) -> None:
        if self._pid:
            with suppress(ProcessLookupError):
                os.kill(self._pid, signal.SIGKILL)
            self._reap()

    def _reap(self) -> int:
        pid, self._pid = self._pid, 0
        os.close(self.pipe)
        self.seconds = time.monotonic() - self._started
        try:
            return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        except ChildProcessError:  # the host program reaps children itself
            return 0

    def _explain(self, code: int) -> None:
        memory = f"out of memory (the limit is {self._limits.megabytes} MB)"
        if "returned" in self._messages or "raised" in self._messages:
            return
        if code == -signal.SIGALRM:
            self.failure = f"out of time (the limit is {self._limits.seconds:g} s)"
        elif "exhausted" in self._messages:
            self.failure = memory
        elif code in (-signal.SIGABRT, -signal.SIGKILL):
            self.failure = f"stopped by {signal.Signals(-code).name}, most likely {memory}"
        else:
            cause = signal.strsignal(-code) if code < 0 else f"exit code {code}"
            self.failure = f"the computation crashed ({cause})"


def _live_as_child(function: Callable[[], object], limits: Limits, pipe: int) -> NoReturn:
    global _forking, _pipe_to_parent
    try:
        _forking, _pipe_to_parent = threading.Lock(), pipe
        _confine(limits)
        try:
            _send("returned", function())
        except MemoryError:
            pass  # reported below, once the frames that hold the memory are gone
        except Exception as error:
            _send("raised", _portable(error))
            os._exit(0)
        else:
            os._exit(0)
        _send("exhausted", None)
    finally:
        os._exit(1)


def _confine(limits: Limits) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C does
    for number in (signal.SIGALRM, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGALRM, signal.SIGTERM])
    # The default action needs no help from Python, and works even if the parent is gone.
    signal.setitimer(signal.ITIMER_REAL, min(max(limits.seconds, 1e-6), _LONGEST_WAIT))
    faulthandler.disable()
    gc.freeze()  # collecting what was inherited would copy every page of it
    # FLINT prints its last words to standard output, which may be reserved for JSON.
    silence = os.open(os.devnull, os.O_WRONLY)
    for stream in (1,) if os.environ.get("CERTGEN_DEBUG") else (1, 2):
        os.dup2(silence, stream)
    _set_limit(resource.RLIMIT_CORE, 0)
    _set_limit(resource.RLIMIT_STACK, _STACK_BYTES)
    _set_limit(resource.RLIMIT_AS, _address_space() + (limits.megabytes << 20))


def _set_limit(kind: int, value: int) -> None:
    hard = resource.getrlimit(kind)[1]
    with suppress(ValueError, OSError, OverflowError):  # macOS refuses some of them
        resource.setrlimit(kind, (value if hard < 0 else min(value, hard), hard))


def _address_space() -> int:
    try:
        with open("/proc/self/statm", "rb") as file:
            return int(file.read().split()[0]) * resource.getpagesize()
    except OSError:
        return 0


def _portable(error: Exception) -> Exception:
    """The error with its traceback as a note, or a stand-in if it would not survive pickling."""
    import traceback

    trace = "".join(traceback.format_exception(error, limit=-30))
    try:
        error = pickle.loads(pickle.dumps(error))
    except Exception:
        error = CertgenError(str(error))
    error.add_note(f"In the child process:\n{trace}")
    return error


def _send(kind: str, value: object) -> None:
    assert _pipe_to_parent is not None
    data = pickle.dumps((kind, value))
    # The clock stops while the parent, which may be busy, takes the message.
    remaining, _ = signal.setitimer(signal.ITIMER_REAL, 0)
    with open(_pipe_to_parent, "wb", closefd=False) as pipe:
        pipe.write(len(data).to_bytes(_HEADER_BYTES))
        pipe.write(data)
    signal.setitimer(signal.ITIMER_REAL, remaining)
