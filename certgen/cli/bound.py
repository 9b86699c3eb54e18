"""`certgen bound`: for each entry, how many values settle it, and on request those values."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from certgen.bounds.api import METHODS, VERIFY_SECONDS, bound_of, checked
from certgen.cli import shared
from certgen.results.tasks import with_distinct_names
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="+",
        metavar="INPUT",
        help="a file of identities, - for standard input, or the text itself",
    )
    parser.add_argument(
        "--method",
        choices=METHODS,
        default="sharp",
        help="sharp: from the actual recurrence (default); dhb: the degree-height bound of Guo, "
        "Hou and Sun, also for q-series; yen: Yen's a priori bound",
    )
    parser.add_argument(
        "--verify", action="store_true", help="evaluate both sides exactly for n0 <= n <= n1"
    )
    parser.add_argument(
        "-j",
        "--jobs",
        type=shared.positive_integer,
        metavar="N",
        help="processes that check values at once (default: one for each core)",
    )
    parser.add_argument(
        "--timeout",
        type=shared.positive_number,
        metavar="SECONDS",
        help=f"time limit for finding each n1 (default: {DEFAULT_SECONDS:g}), and again for "
        f"checking its values (default: {VERIFY_SECONDS:g})",
    )
    parser.add_argument(
        "--memory",
        type=shared.positive_integer,
        default=DEFAULT_MEGABYTES,
        metavar="MB",
        help="memory limit for each process (default: %(default)d)",
    )
    shared.add_json_option(parser)
    parser.epilog = (
        "Exits with 2 if an entry cannot be read, else 1 if one is found false or undefined, "
        "else 3 if a method refuses one or a limit is reached, else 0."
    )


def run(args: argparse.Namespace) -> int:
    tasks = [task for argument in args.inputs for task in shared.read_tasks(argument)]
    tasks = [task for task in tasks if not task.skipped]
    if not tasks:
        raise CertgenError("the input has no identity")
    statuses = set()
    for task in with_distinct_names(tasks):
        found = bound_of(task, args.method, Limits(args.timeout or DEFAULT_SECONDS, args.memory))
        if args.verify:
            limits = Limits(args.timeout or VERIFY_SECONDS, args.memory)
            with _progress_bar(task.name) as progress:
                found = checked(found, task, limits, args.jobs, progress)
        if not found:
            statuses.add(found.status)
        if args.json:
            shared.print_json(found.to_json())
        else:
            shared.show(found.report(shared.coloured))
    return shared.exit_code(statuses)


@contextmanager
def _progress_bar(name: str) -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    with shared.progress_bar(desc=name, unit=" values", delay=0.5) as bar:

        def show(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        yield show
