"""Tests call inner functions directly, and patch modules for forked children to inherit."""

import threading

import pytest

from certgen.kernel.limits import large_data
from certgen.runtime import limited


@pytest.fixture(autouse=True, scope="session")
def as_inside_a_command():
    """xdist has a thread of its own, which would send all work to the fork server."""
    with pytest.MonkeyPatch.context() as patch, large_data():
        patch.setattr(limited, "can_fork_safely", _is_main_thread)
        yield


def _is_main_thread():
    return threading.current_thread() is threading.main_thread()
