"""Forks on behalf of a program that has threads, in which a fork is not safe.

A child has only the thread that forked it, so a lock that another held, as during an import, is
never released. The server is a fresh Python with one thread. It starts when it is first needed and
ends with the program. multiprocessing's own would run the user's main script again.
"""

from __future__ import annotations

import atexit
import os
import pickle
import signal
import socket
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe

from certgen.kernel.limits import large_data
from certgen.runtime.child import end_with, portable

_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


class _Server:
    def __init__(self) -> None:
        self.requests, theirs = socket.socketpair()
        with theirs:
            self.process = subprocess.Popen(
                [sys.executable, "-c", _PROGRAM, *map(os.path.abspath, sys.path)],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                start_new_session=True,  # Ctrl-C is for the program to act on
            )

    def stop(self) -> None:
        self.requests.close()
        self.process.kill()
        self.process.wait()


_lock = threading.Lock()
_server: _Server | None = None


def fork_elsewhere(
    prepare: Callable[[], object], job: Callable[[], object], lifeline: int
) -> Connection:
    """Has the server call `prepare`, and then `job` in a child that ends with `lifeline`.

    Both are sent by value. The one reply is ("relayed", what `job` gave) or ("raised", an error).
    """
    import cloudpickle

    with large_data():
        request = cloudpickle.dumps((prepare, job, _directory(), dict(os.environ)))
    ours, theirs = Pipe()
    with theirs, _lock:
        socket.send_fds(_running_server().requests, [b"."], [theirs.fileno(), lifeline])
    with suppress(ConnectionError):  # the server has died, which the missing reply will show
        ours.send_bytes(request)
    return ours


def _directory() -> str:
    try:
        return os.getcwd()
    except FileNotFoundError:
        return os.sep


def _running_server() -> _Server:
    global _server
    if _server is not None and _server.process.poll() is not None:
        _stop_server()
    _server = _server or _Server()
    return _server


@atexit.register
def _stop_server() -> None:
    global _server
    if _server is not None:
        _server.stop()
    _server = None


def _forget_server() -> None:
    """It belongs to the process that started it."""
    global _lock, _server
    if _server is not None:
        _server.requests.close()
        _server.process.returncode = 0
    _lock, _server = threading.Lock(), None


os.register_at_fork(after_in_child=_forget_server)


def serve() -> None:
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # the system reaps the children
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    with socket.socket(fileno=0) as requests:
        while descriptors := socket.recv_fds(requests, 1, 2)[1]:
            with suppress(EOFError, OSError), Connection(descriptors[0]) as client:
                _answer(client, descriptors[1])
            os.close(descriptors[1])


@large_data()
def _answer(client: Connection, lifeline: int) -> None:
    request = client.recv_bytes()
    try:
        prepare, job, directory, environment = pickle.loads(request)
        prepare()
        if os.fork():
            return
    except Exception as error:
        client.send(("raised", portable(error)))
        return
    try:
        end_with(lifeline)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        os.chdir(directory)
        os.environ.clear()
        os.environ.update(environment)
        client.send(("relayed", job()))
    except Exception as error:
        client.send(("raised", portable(error)))
    finally:
        os._exit(0)
