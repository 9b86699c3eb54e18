"""What `certgen recurrence`, `closed-form` and `solve` have in common."""

from __future__ import annotations

import argparse
import os
from collections.abc import Mapping

from certgen.cli import shared
from certgen.discovery.answers import UndefinedSum
from certgen.results.result import Result
from certgen.runtime.display import printable
from certgen.runtime.errors import NoAnswer, describe


def add_sum_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sum",
        metavar="SUM",
        help="the sum, with conditions after `for`; or a file that has it, or - for standard input",
    )
    parser.add_argument("-o", "--output", metavar="DIR", help="write the theorem, as `prove` does")
    parser.add_argument("--name", help="of the theorem (default: one made from the sum)")
    shared.add_limit_options(parser)
    shared.add_json_option(parser)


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


def report_failure(error: Exception, empty: Mapping[str, None], args: argparse.Namespace) -> int:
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
    return shared.EXIT_CODES[status]
