"""`certgen tactic`, as the tactics call it."""

import json
import os
import subprocess
import sys
from contextlib import contextmanager

import pytest
from goal_trees import request

CALL = [sys.executable, "-m", "certgen", "tactic"]
ROW = "S(k, choose(n, k), n + 1) == 2**n"


@contextmanager
def called(line, command=CALL):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, encoding="utf-8", **pipes) as process:
        process.stdin.write(line + "\n")
        process.stdin.flush()
        yield process


def reply(text, **more):
    with called(json.dumps(request(text, **more), ensure_ascii=False)) as process:
        lines = process.stdout.read().splitlines()
        assert process.wait() == 0
        return lines


@pytest.mark.parametrize("prover", ["lean", "coq"])
def test_a_proof_follows_its_verdict(prover):
    status, *text = reply(ROW, prover=prover)
    assert status == "proved" and "choose" in "".join(text)


def test_a_refutation_follows_the_message_if_it_is_asked_for():
    message = "false at n = 0, where n - 1 is 0 in ℕ: the left side is 1 and the right side is 0"
    asked = {"text": "n - 1 + 1 == n", "type_names": {"nat": "ℕ"}}
    assert reply(**asked) == ["false", message]
    status, same_message, *text = reply(**asked, refutation=True)
    assert (status, same_message) == ("false", message) and text


def test_a_goal_can_be_in_a_file(tmp_path):
    (path := tmp_path / "a goal.json").write_text(json.dumps(request(ROW), indent=1))
    run = subprocess.run([*CALL, path], stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert (run.returncode, run.stdout.splitlines()[0]) == (0, "proved")


def test_the_time_limit_gives_unknown():
    assert reply(ROW, timeout=0.001) == ["unknown", "out of time (the limit is 0.001 s)"]


def test_closing_the_input_ends_the_search():
    with called(json.dumps(request(ROW))) as process:
        process.stdin.close()
        assert process.stdout.read() == ""
        assert "cancelled" in process.stderr.read()


def test_the_search_ends_with_its_caller(tmp_path):
    os.mkfifo(path := tmp_path / "goal")
    caller = f"import subprocess; subprocess.run({[*CALL, str(path)]})"
    with called("", [sys.executable, "-c", caller]) as process:
        with path.open("w") as pipe:  # it opens once certgen is running
            process.kill()
            process.wait()
            pipe.write(json.dumps(request(ROW)))
        assert process.stdout.read() == ""
        assert "cancelled" in process.stderr.read()


@pytest.mark.parametrize("line", ["", "{", "[]", '{"prover": "lean"}'])
def test_bad_input_is_an_error(line):
    with called(line) as process:
        assert process.stderr.read().startswith("certgen: the goal ")
        assert process.wait() == 2
