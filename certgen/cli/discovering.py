"""What `certgen recurrence`, `closed-form` and `solve` have in common."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable, Generator, Mapping
from contextlib import closing
from functools import partial
from typing import TypeVar

from certgen.cli import shared
from certgen.discovery.answers import UndefinedSum
from certgen.results.result import Result
from certgen.runtime.display import printable
from certgen.runtime.errors import CertgenError, NoAnswer, describe
from certgen.runtime.limited import Child, Limits, run_each
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import Entry, parse_sums
from certgen.syntax.reading import Reading

T = TypeVar("T")


def add_sum_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sum",
        metavar="SUM",
        help="the sum, with conditions after `for`; or a file of sums, or - for standard input",
    )
    parser.add_argument("-o", "--output", metavar="DIR", help="write the theorem, as `prove` does")
    parser.add_argument("--name", help="of the theorem (default: one made from the sum)")
    shared.add_jobs_option(parser, 1, "sums to work on at once (default: 1)")
    shared.add_limit_options(parser)
    shared.add_json_option(parser)


def run_each_sum(
    args: argparse.Namespace,
    search: Callable[[Reading], T],
    report: Callable[[T, argparse.Namespace], str],
    empty: Mapping[str, None],
) -> int:
    """`report` saves and shows an answer, and gives its status. They keep the input's order."""
    try:
        entries = parse_sums(shared.read_input(args.sum).text)
        if not entries or (args.name and entries[1:]):
            raise CertgenError(
                "--name is for a single sum" if entries else "found nothing, expected a sum"
            )
    except (CertgenError, OSError) as error:
        return shared.EXIT_CODES[report_failure(error, empty, args)]
    statuses = []
    with shared.progress(len(entries)) as step, closing(_answers(entries, search, args)) as answers:
        for entry, answer in zip(entries, answers, strict=True):
            own = argparse.Namespace(**{**vars(args), "name": args.name or entry.name})
            with step():
                if entries[1:] and not args.json:
                    shared.show(f"{own.name or f'line {entry.line}'}:")
                statuses.append(
                    report_failure(answer, {"name": own.name, **empty}, own)
                    if isinstance(answer, Exception)
                    else report(answer, own)
                )
    return shared.exit_code(statuses)


def _answers(
    entries: list[Entry], search: Callable[[Reading], T], args: argparse.Namespace
) -> Generator[T | Exception, None, None]:
    def attempt(entry: Entry) -> T | Exception:
        try:
            return search(entry.reading) if entry.reading else entry.error or CertgenError()
        except (CertgenError, ParseError, OSError) as error:
            return error

    if args.jobs == 1:
        yield from map(attempt, entries)
        return
    early, due = dict[int, Child[T | Exception]](), 0
    outer = Limits(3 * args.timeout, 2 * args.memory)  # each search holds its own limits
    with closing(
        run_each((partial(attempt, one) for one in entries), outer, args.jobs)
    ) as children:
        for position, child in children:
            early[position] = child
            while due in early:
                try:
                    answer = early.pop(due).result()
                except NoAnswer as error:
                    answer = error
                yield answer
                due += 1


def saved(proof: Result, args: argparse.Namespace) -> Result:
    return proof if args.output is None else proof.save(args.output)


def withdraw(args: argparse.Namespace) -> None:
    """Removes what an earlier run proved under this --name."""
    if args.name and args.output and os.path.isdir(args.output):
        for note in Result(args.name, "undefined").save(args.output).notes:
            shared.warn(note)


def print_files(proofs: list[Result], args: argparse.Namespace) -> None:
    paths = [os.path.join(args.output, path) for proof in proofs for path in proof.files.values()]
    if paths:
        print(f"  wrote {printable(', '.join(paths))}")


def report_failure(error: Exception, empty: Mapping[str, object], args: argparse.Namespace) -> str:
    """With --json there is one line on standard output, whatever has gone wrong."""
    status = "error"
    if isinstance(error, NoAnswer):
        status = "undefined" if isinstance(error, UndefinedSum) else "unknown"
    if args.json:
        shared.print_json({**empty, "status": status, "reason": describe(error)})
    if status == "error":
        shared.warn(describe(error))
    elif not args.json:
        shared.show(f"{shared.coloured(status)}: {error}")
    if status == "undefined":
        withdraw(args)
    return status
