"""`certgen check`: the kernel's verdict on each certificate."""

from __future__ import annotations

import argparse
import sys
from dataclasses import asdict
from pathlib import Path

from certgen.checkers.kernel import Check, check_content, check_file, is_certificate_text
from certgen.cli import shared
from certgen.kernel.limits import MAX_FILE_BYTES
from certgen.results.report import labelled, reading
from certgen.runtime.display import printable
from certgen.runtime.errors import describe


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "certificates", nargs="+", metavar="CERTIFICATE", help="a file, or - for standard input"
    )
    shared.add_limit_options(parser)
    shared.add_json_option(parser)
    parser.epilog = "Exits with 2 if a file cannot be read, else 1 if one is invalid, else 0."


def run(args: argparse.Namespace) -> int:
    limits, code = shared.limits_from(args), 0
    for source in args.certificates:
        label = source
        try:
            if source == "-":
                check = check_content(sys.stdin.buffer.read(MAX_FILE_BYTES + 1), limits, "-")
            elif is_certificate_text(source):
                check = check_content(source, limits, "-")
                label = check.name
            else:
                check = check_file(source, limits)
        except OSError as error:
            check, code = Check(Path(source).stem, valid=False, reason=describe(error)), 2
        code = max(code, int(not check.valid))
        if args.json:
            shared.print_json({**asdict(check), "file": label})
        else:
            shared.show(_as_text(printable(label), check))
    return code


def _as_text(label: str, check: Check) -> str:
    if not check.valid:
        return f"{label}: {shared.coloured('rejected')}: {check.reason}"
    rows = [("statement", check.statement or "")]
    rows += reading(check, check.hypotheses)
    return f"{label}: {shared.coloured('valid')}\n{labelled(rows)}"
