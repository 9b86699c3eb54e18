"""`certgen verify`: what the kernel, Coq and Lean say of each identity in a folder."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import asdict
from itertools import groupby
from pathlib import Path

from certgen.checkers.verification import (
    ASSISTANT_SECONDS,
    CHECKERS,
    USUAL_CHECKERS,
    Verification,
    verifications,
)
from certgen.cli import shared
from certgen.runtime.display import printable
from certgen.runtime.limited import DEFAULT_SECONDS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("directory", metavar="DIR", help="a folder that `certgen prove` wrote")
    parser.add_argument(
        "--checker",
        action="append",
        choices=CHECKERS,
        help="run only this checker and the kernel, and require it to accept; may be repeated. "
        "mathlib runs only when named, and fetches Mathlib once",
    )
    shared.add_jobs_option(parser, None, "files to compile at once (default: one for each core)")
    parser.add_argument(
        "--timeout",
        type=shared.positive_number,
        metavar="SECONDS",
        help=f"time limit for each file (default: {DEFAULT_SECONDS:g} for the kernel, "
        f"{ASSISTANT_SECONDS:g} for Coq and Lean)",
    )
    shared.add_memory_option(parser)
    shared.add_json_option(parser)
    parser.epilog = (
        "Exits with 1 if a checker rejects anything or a file was edited; else 3 if the folder is "
        "unfinished or another version's, or an identity was accepted by neither Coq nor Lean "
        "(with --checker: not by each that is named); else 0."
    )


def run(args: argparse.Namespace) -> int:
    checkers, seen = args.checker or USUAL_CHECKERS, []
    for one in verifications(Path(args.directory), checkers, args.jobs, args.timeout, args.memory):
        seen.append(one)
        if args.json:
            shared.print_json(asdict(one))
        else:
            print(_line(one), flush=True)
    if not args.json:
        print()
        for checker, group in groupby(seen, lambda one: one.checker):
            print(_summary(checker, list(group)))
    return _exit_code(seen, args.checker or ())


def _line(one: Verification) -> str:
    padding = " " * (len("accepted") - len(one.result))
    line = f"{one.checker:<6}  {shared.coloured(one.result)}{padding}  {printable(one.name)}"
    if one.result == "rejected":
        return f"{line}: {printable(one.reason)}"
    return f"{line}: {one.statement}" if one.checker == "python" and one else line


def _summary(checker: str, group: Sequence[Verification]) -> str:
    """Why a checker did not run is said here, once."""
    counts = Counter(one.result for one in group)
    tally = ", ".join(f"{count} {shared.coloured(result)}" for result, count in counts.items())
    reasons = dict.fromkeys(one.reason for one in group if one.result == "not-run")
    return "; ".join([f"{checker}: {tally}", *map(printable, reasons)])


def _exit_code(seen: Sequence[Verification], required: Collection[str]) -> int:
    if any(one.result == "rejected" for one in seen):
        return 1
    if required:
        return 0 if all(seen) else 3
    confirmed = {one.name for one in seen if one and one.checker != "python"}
    return 0 if all(one.name in confirmed for one in seen) else 3
