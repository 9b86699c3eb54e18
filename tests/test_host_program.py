"""The API inside someone else's program: its threads, its limits, and a system with no fork."""

import os
import signal
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from running import ROW, ends_soon, run, wait_for

from certgen.runtime.errors import NoAnswer
from certgen.runtime.limited import Limits, keep_provisional, run_each, run_limited

START = f"""
import os, pickle, sys, threading
from concurrent.futures import ThreadPoolExecutor
import certgen
ROW, SUM = {ROW!r}, "sum(binomial(n,k), k, 0, n)"
def limits():
    return sys.getrecursionlimit(), sys.get_int_max_str_digits()
before = limits()
"""


def python(code, folder, start=START):
    script = folder / "script.py"  # with no guard on __main__, as users write them
    script.write_text(start + textwrap.dedent(code))
    done = run(sys.executable, "-W", "error", script, cwd=folder, timeout=600)
    assert not done.returncode and not done.stderr, done.stderr[-3000:]
    return done.stdout


def test_every_function_works_when_first_called_from_threads_and_none_forks_there(tmp_path):
    code = """
        os.fork = lambda: sys.exit("a program with threads was forked")
        LEMMA = "Require Import ZArith. Lemma a (n : nat) : n + n = 2 * n. Admitted."
        def from_sympy():
            from sympy import Eq, Sum, Symbol, binomial
            n, k = Symbol("n", integer=True, nonnegative=True), Symbol("k")
            return certgen.prove(Eq(Sum(binomial(n, k), (k, 0, n)), 2**n)).to_sympy().has(n)
        calls = [
            lambda: certgen.check(certgen.prove(ROW).certificate),
            lambda: certgen.bound(ROW, "dhb", verify=True).status == "verified",
            lambda: certgen.prove(ROW, name="saved").save("out").files,
            lambda: all(certgen.prove_all([ROW, ROW], directory="out", jobs=2)),
            lambda: certgen.recurrence(SUM).order == 1,
            lambda: str(certgen.closed_form(SUM).closed_form) == "2^n",
            lambda: certgen.celine("binomial(n,k)").orders == (1, 1),
            lambda: certgen.hyper_solutions(["-2", "1"]).ratios,
            lambda: certgen.gosper("k*factorial(k)"),
            lambda: certgen.zeilberger("binomial(n,k)").order == 1,
            lambda: certgen.fill_theorems(LEMMA, "coq").outcomes[0].status == "proved",
            from_sympy,
        ]
        together = threading.Barrier(len(calls))
        with ThreadPoolExecutor(len(calls)) as pool:
            answers = list(pool.map(lambda call: [together.wait(), call()][1], calls))
            assert all(answers), answers
            assert all(certgen.verify("out", checkers=["python"]))
        assert limits() == before
    """
    python(code, tmp_path)


def test_deep_and_huge_results_can_be_used_and_the_limits_are_left_as_they_were(tmp_path):
    code = """
        long = "x" + "+x" * 380
        deep = certgen.prove(f"{long} = 381*x")
        assert deep and limits() == before
        again = pickle.loads(pickle.dumps(deep))
        shown = [str(again), repr(deep), repr(deep.statement), deep.to_json(), deep._repr_latex_()]
        shown += [deep.to_coq(), deep.to_lean(), deep.to_latex(), deep.to_sympy(), deep.save()]
        shown += [certgen.latex(certgen.parse_expression(long)), certgen.check(deep.certificate)]
        assert all(one is not None for one in shown) and not shown[-3].notes
        huge = certgen.prove("10^5000 = 1")
        assert huge.to_json()["values"]["left"] == "1" + "0" * 5000 and "10000" in str(huge)
        assert huge._repr_latex_() and str(certgen.Expr("num", value=10**5000))
        summed = f"sum(({long})*binomial(n,k), k, 0, n)"
        for answer in certgen.recurrence(summed), certgen.closed_form(summed):
            assert answer and str(answer) and repr(answer) and answer.to_json()
        assert str(certgen.gosper(long)) and str(certgen.zeilberger(f"({long})*binomial(n,k)"))
        bounded = certgen.bound(f"{summed} = 381*x*2^n")
        assert bounded.n1 is not None and str(bounded) and bounded.to_json()
        false = "Require Import ZArith. Open Scope Z_scope. Lemma a : 10 ^ 5000 = 0. Admitted."
        (outcome,) = certgen.fill_theorems(false, "coq").outcomes
        assert outcome.to_json() and repr(outcome)
        assert limits() == before
    """
    python(code, tmp_path)


def test_without_fork_the_message_names_wsl(tmp_path):
    windows = """
import os, signal, sys
import lazy_loader, subprocess, multiprocessing.connection, psutil, concurrent.futures.thread
del os.fork, os.register_at_fork, signal.SIGHUP, signal.pthread_sigmask
sys.modules.update(fcntl=None, resource=None)
"""
    code = """
        import contextlib, io
        from certgen.cli.main import main
        calls = [(certgen.prove, ROW), (certgen.bound, ROW), (certgen.check, '{"a": 1}')]
        calls += [(certgen.recurrence, SUM), (certgen.closed_form, SUM), (certgen.verify, ".")]
        for function, argument in calls:
            try:
                sys.exit(f"it gave {function(argument)}")
            except certgen.CertgenError as error:
                assert "WSL" in str(error), error
        for command in "prove check verify recurrence closed-form bound fill appendix".split():
            sys.argv[1:] = [command, "x"]
            with contextlib.redirect_stderr(io.StringIO()) as printed:
                assert main() == 2 and "WSL" in printed.getvalue(), printed.getvalue()
        assert os.listdir() == ["script.py"]
    """
    python(code, tmp_path, windows + START)


def in_a_thread(function):
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(function).result()


def test_limits_errors_and_provisional_answers_hold_from_a_thread(tmp_path, monkeypatch):
    def limited(function, **limits):
        return in_a_thread(lambda: run_limited(function, Limits(**limits)))

    with pytest.raises(NoAnswer, match="out of time"):
        limited(signal.pause, seconds=0.1)
    with pytest.raises(NoAnswer, match="out of memory"):
        limited(lambda: len(bytearray(200 << 20)), megabytes=50)
    with pytest.raises(ZeroDivisionError):
        limited(lambda: 1 / 0)
    assert limited(lambda: keep_provisional("so far") or os.abort()) == "so far"
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("WORD", "set since")
    assert limited(lambda: (os.getcwd(), os.getenv("WORD"))) == (os.getcwd(), "set since")


def test_closing_the_iterator_in_a_thread_stops_the_children(tmp_path):
    def endless():
        (tmp_path / str(os.getpid())).touch()
        signal.pause()

    def start_and_close():
        children = run_each([endless, int], Limits(seconds=600), jobs=2)
        next(children)
        (started,) = wait_for(lambda: os.listdir(tmp_path))
        children.close()
        return int(started)

    assert ends_soon(in_a_thread(start_and_close))


@pytest.mark.parametrize("threads", [0, 1])
def test_no_worker_outlives_a_killed_program_even_inside_flint(tmp_path, threads):
    code = f"""
        import flint, os, signal, threading
        from certgen.runtime.limited import Limits, run_each
        for _ in range({threads}):
            threading.Thread(target=signal.pause).start()
        def work():
            open(str(os.getpid()), "w").close()
            flint.fmpz((2**521 - 1) * (2**607 - 1)).factor()
        list(run_each([work, work], Limits(seconds=100), jobs=2))
    """
    with subprocess.Popen([sys.executable, "-c", textwrap.dedent(code)], cwd=tmp_path) as program:
        wait_for(lambda: len(os.listdir(tmp_path)) == 2)
        descendants = psutil.Process(program.pid).children(recursive=True)
        program.kill()
    assert len(descendants) >= 2 and all(ends_soon(process.pid) for process in descendants)
