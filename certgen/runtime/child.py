"""The life of a forked child: it confines itself, runs one function, and sends what came of it.

Each message is a pair: "provisional" or "returned" with a value, "raised" with an exception, or
"exhausted" if memory ran out.
"""

from __future__ import annotations

import faulthandler
import gc
import os
import pickle
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import NoReturn

from certgen.kernel.limits import large_data
from certgen.runtime.errors import CertgenError

if hasattr(os, "fork"):
    import fcntl
    import resource

_STACK_BYTES = 100 << 20  # room for RECURSION_LIMIT frames that pass through C
_LONGEST_WAIT = 1e6  # seconds; the system's timers overflow on much more

_parent: Connection | None = None


def live_as_child(
    function: Callable[[], object],
    seconds: float,
    megabytes: int,
    parent: Connection,
    lifeline: int,
) -> NoReturn:
    global _parent
    try:
        _parent = parent
        end_with(lifeline)
        _confine(seconds, megabytes)
        with large_data():
            try:
                _send("returned", function())
            except MemoryError:
                pass  # reported below, once the frames that hold the memory are gone
            except Exception as error:
                _send("raised", portable(error))
                os._exit(0)
            else:
                os._exit(0)
        _send("exhausted", None)
    finally:
        os._exit(1)


def keep_provisional(value: object) -> None:
    """In a child: makes `value` the answer, should the function be stopped before it returns."""
    if _parent is not None:
        _send("provisional", value)


def end_with(lifeline: int) -> None:
    """Ends this process once the pipe can be read, as it can when its writer has been killed."""
    # On Linux the signal's default action does it, and so even inside a call to FLINT.
    action = signal.SIG_DFL if sys.platform == "linux" else lambda *_: os._exit(1)
    signal.signal(signal.SIGIO, action)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGIO])
    with suppress(OSError):  # where pipes cannot signal, the time limit still ends it
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)
    if wait([lifeline], timeout=0):
        os._exit(1)


def portable(error: Exception) -> Exception:
    """The error with its traceback as a note, or a stand-in if it would not survive pickling."""
    import traceback

    trace = "".join(traceback.format_exception(error, limit=-30))
    try:
        error = pickle.loads(pickle.dumps(error))
    except Exception:
        error = CertgenError(str(error))
    error.add_note(f"In the child process:\n{trace}")
    return error


def _confine(seconds: float, megabytes: int) -> None:
    for number in (signal.SIGINT, signal.SIGHUP):  # the parent decides what these do
        signal.signal(number, signal.SIG_IGN)
    for number in (signal.SIGALRM, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGALRM, signal.SIGTERM])
    # The default action needs no help from Python.
    signal.setitimer(signal.ITIMER_REAL, min(max(seconds, 1e-6), _LONGEST_WAIT))
    faulthandler.disable()
    gc.freeze()  # collecting what was inherited would copy every page of it
    # FLINT prints its last words to standard output, which may be reserved for JSON.
    silence = os.open(os.devnull, os.O_WRONLY)
    for stream in (1,) if os.environ.get("CERTGEN_DEBUG") else (1, 2):
        os.dup2(silence, stream)
    _set_limit(resource.RLIMIT_CORE, 0)
    _set_limit(resource.RLIMIT_STACK, _STACK_BYTES)
    _set_limit(resource.RLIMIT_AS, _address_space() + (megabytes << 20))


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


def _send(kind: str, value: object) -> None:
    assert _parent is not None
    message = pickle.dumps((kind, value))
    # The clock stops while the parent, which may be busy, takes the message.
    remaining, _ = signal.setitimer(signal.ITIMER_REAL, 0)
    _parent.send_bytes(message)
    signal.setitimer(signal.ITIMER_REAL, remaining)
