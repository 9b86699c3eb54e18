"""`certgen companions`: the new identities that a WZ pair yields, each proved."""

from __future__ import annotations

import argparse

from certgen.cli import discovering, shared
from certgen.discovery.companions.api import companions_of
from certgen.results.batch import run_batch
from certgen.results.report import text_report
from certgen.results.result import Result
from certgen.runtime.display import printable
from certgen.runtime.errors import CertgenError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "input",
        metavar="INPUT",
        help="identities (a file, - for standard input, or the text), a certificate, or a folder",
    )
    parser.add_argument("-o", "--output", metavar="DIR", help="write the theorems, as `prove` does")
    shared.add_limit_options(parser)
    shared.add_json_option(parser)
    parser.epilog = (
        "Exits with 2 if an entry cannot be read, else 1 if one is refuted or undefined, else 3 if "
        "one is unknown or has no WZ pair, else 0."
    )


def run(args: argparse.Namespace) -> int:
    tasks = [task for task in shared.read_tasks(args.input) if not task.skipped]
    if not tasks:
        raise CertgenError("the input has no identity")
    sources = list(run_batch(tasks, shared.limits_from(args)))
    return shared.exit_code([_report(source, args) for source in sources])


def _report(source: Result, args: argparse.Namespace) -> str:
    """Standard output has the new identities alone."""
    count = 0
    try:
        for found in companions_of(source, shared.limits_from(args)):
            saved, count = discovering.saved(found, args), count + 1
            if args.json:
                shared.print_json(saved.to_json())
            else:
                shared.show(text_report(saved, printable(args.output or ""), shared.coloured))
    except CertgenError as error:
        shared.warn(f"{source.name}: {error}")
        return "unknown" if source else source.status
    if not count:
        shared.warn(f"{source.name}: no new identity was proved")
    return "proved"
