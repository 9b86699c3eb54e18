"""Limits on time and memory hold whatever the child is doing."""

import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import flint
import pytest

from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.runtime.limited import Limits, keep_provisional, run_each, run_limited, uninterrupted


def test_a_large_answer_comes_back_whole():
    assert run_limited(lambda: b"xy" * 3_000_000, Limits()) == b"xy" * 3_000_000


def test_an_exception_is_raised_in_the_parent():
    with pytest.raises(ZeroDivisionError):
        run_limited(lambda: 1 / 0, Limits())


def test_an_exception_that_cannot_be_pickled_keeps_its_message():
    class Local(Exception):
        pass

    def fail():
        raise Local("the cause")

    with pytest.raises(CertgenError, match="the cause"):
        run_limited(fail, Limits())


def test_the_time_limit_holds_inside_flint():
    hard_to_factor = flint.fmpz((2**521 - 1) * (2**607 - 1))
    with pytest.raises(NoAnswer, match=r"out of time \(the limit is 0.2 s\)"):
        run_limited(hard_to_factor.factor, Limits(seconds=0.2))


def test_the_memory_limit_holds_in_python():
    with pytest.raises(NoAnswer, match=r"out of memory \(the limit is 50 MB\)"):
        run_limited(lambda: len(bytearray(200 << 20)), Limits(megabytes=50))
    assert run_limited(lambda: len(bytearray(20 << 20)), Limits(megabytes=50)) == 20 << 20


def test_the_memory_limit_holds_inside_flint_and_nothing_is_printed(capfd):
    with pytest.raises(NoAnswer, match="memory"):
        run_limited(lambda: flint.fmpz_mat(20_000, 20_000).nrows(), Limits(megabytes=50))
    assert capfd.readouterr() == ("", "")


def test_a_crash_is_reported_for_that_function_alone():
    functions = [lambda: 1, lambda: os.kill(os.getpid(), signal.SIGSEGV), lambda: 3]
    children = dict(run_each(functions, Limits(), jobs=2))
    assert [children[0].result(), children[2].result()] == [1, 3]
    with pytest.raises(NoAnswer, match="crashed"):
        children[1].result()


def test_a_provisional_answer_survives_a_crash():
    def work():
        keep_provisional("first")
        keep_provisional("second")
        os.abort()

    ((_, child),) = run_each([work], Limits())
    assert child.result() == "second"
    assert child.failure


def test_waiting_for_a_busy_parent_is_not_held_against_a_child():
    children = run_each([lambda: 1, lambda: time.sleep(0.1) or bytes(1 << 20)], Limits(2), jobs=2)
    first = next(children)
    time.sleep(2.5)
    assert dict([first, *children])[1].result() == bytes(1 << 20)


def test_jobs_really_overlap():
    reading, writing = os.pipe()
    functions = [lambda: os.read(reading, 1), lambda: os.write(writing, b"x")]
    children = dict(run_each(functions, Limits(), jobs=2))
    assert children[0].result() == b"x"


def test_closing_the_iterator_stops_the_children():
    reading, writing = os.pipe()
    children = run_each([lambda: time.sleep(600), lambda: 1], Limits(seconds=600), jobs=2)
    assert next(children)[0] == 1
    os.close(writing)
    children.close()
    os.set_blocking(reading, False)
    assert os.read(reading, 1) == b""  # no process holds the other end any more


def test_limits_nest_and_work_from_threads():
    def nested(x):
        return run_limited(lambda: run_limited(lambda: x * x, Limits()), Limits())

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(nested, range(12))) == [x * x for x in range(12)]


def test_an_interrupt_waits_for_the_end_of_the_block():
    done = []
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt), uninterrupted():
        signal.raise_signal(signal.SIGINT)
        done.append(True)
    signal.signal(signal.SIGINT, before)
    assert done


@pytest.mark.parametrize("limits", [(0, 1), (1, 0), (float("nan"), 1)])
def test_limits_must_be_positive(limits):
    with pytest.raises(CertgenError, match="positive"):
        Limits(*limits)
