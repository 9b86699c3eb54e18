"""`certgen prove`: settles each entry, reports it, and writes the output folder."""

from __future__ import annotations

import argparse
import os
import tempfile
from collections import Counter
from contextlib import closing
from dataclasses import replace

from certgen.cli import shared
from certgen.emit.layout import EMITTED, USUAL_KINDS
from certgen.results.batch import run_batch
from certgen.results.mirror import Mirror
from certgen.results.output import Output
from certgen.results.report import summary_table, text_report
from certgen.results.result import Result
from certgen.results.tasks import Task, with_wz_certificate
from certgen.runtime.display import printable
from certgen.runtime.errors import CertgenError
from certgen.runtime.folder import Folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="+",
        metavar="INPUT",
        help="identities (a file, - for standard input, or the text), a certificate, or a folder",
    )
    parser.add_argument(
        "-o", "--output", default="certgen_out", metavar="DIR", help="(default: %(default)s)"
    )
    shared.add_jobs_option(parser, 1, "entries to work on at once (default: 1)")
    parser.add_argument(
        "--certificate",
        metavar="R",
        help="a WZ certificate R(n,k) found elsewhere, to complete to a proof of one identity",
    )
    modes = parser.add_mutually_exclusive_group()
    modes.add_argument(
        "--sync", action="store_true", help="leave DIR as a first run would: other results go"
    )
    modes.add_argument(
        "--check", action="store_true", help="write nothing; exit with 1 if --sync would change DIR"
    )
    parser.add_argument(
        "--emit",
        type=_kinds,
        default=USUAL_KINDS,
        metavar=",".join(EMITTED),
        help="what to write beside the certificates and recheck.py (default: all)",
    )
    shared.add_limit_options(parser)
    shared.add_json_option(parser)
    parser.epilog = (
        "Exits with 2 if an entry cannot be read or a file cannot be written, else 1 if one is "
        "refuted or undefined, else 3 if one is unknown, else 0."
    )


def _kinds(text: str) -> tuple[str, ...]:
    words = {word.strip() for word in text.split(",")} - {""}
    if strangers := words - EMITTED.keys():
        raise argparse.ArgumentTypeError(f"{min(strangers)!r} is none of {', '.join(EMITTED)}")
    return tuple(kind for kind in USUAL_KINDS if any(kind in EMITTED[word] for word in words))


def run(args: argparse.Namespace) -> int:
    tasks = [task for argument in args.inputs for task in shared.read_tasks(argument)]
    skipped = Counter(task.skipped for task in tasks if task.skipped)
    tasks = [task for task in tasks if not task.skipped]
    if not tasks:
        raise CertgenError("the input has no identity" + f"; {_skipped(skipped)}" * bool(skipped))
    if args.certificate is not None:
        tasks = with_wz_certificate(tasks, args.certificate.strip())
    if not (args.sync or args.check):
        return _settled(tasks, args.output, skipped, args)
    for task in (task for task in tasks if task.error and task.source in args.inputs):
        raise CertgenError(f"{task.error}; {printable(args.output)} was left as it is")
    with tempfile.TemporaryDirectory(prefix="certgen-") as scratch:
        code = _settled(tasks, f"{scratch}/fresh", skipped, args)
        is_absent = args.check and not os.path.lexists(args.output)
        folder = Folder(f"{scratch}/absent" if is_absent else args.output)
        mirror = Mirror(Folder(f"{scratch}/fresh"), folder, shared.limits_from(args))
        differences = mirror.differences() if args.check else []
        if args.sync:
            mirror.apply()
    for path in differences:
        shared.warn(f"--sync would change {os.path.join(args.output, path)}")
    for message in mirror.problems:
        shared.warn(message)
    return 2 if mirror.problems or code == 2 else 1 if differences else code


def _settled(
    tasks: list[Task], directory: str, skipped: Counter[str], args: argparse.Namespace
) -> int:
    limits, counts, placed = shared.limits_from(args), Counter[str](), list[Result]()
    output = Output(directory, limits, args.emit)
    results = run_batch(tasks, limits, args.jobs, output=output)
    try:
        with output, closing(results), shared.progress(len(tasks)) as step:
            for result in results:
                counts[result.status] += 1
                placed += [replace(result, certificate=None)] * bool(result.origin)
                with step():
                    _print(result, args)
    finally:
        for message in (*output.remarks, *output.problems):
            shared.warn(message)
        if not args.json and placed:
            shared.show(f"\n{summary_table(placed, shared.coloured)}\n")
        if not args.json and (len(tasks) > 1 or skipped):
            print(_summary(counts, len(tasks)) + f"; {_skipped(skipped)}" * bool(skipped))
    return 2 if output.problems else shared.exit_code(counts)


def _print(result: Result, args: argparse.Namespace) -> None:
    if args.json:
        shared.print_json(result.to_json())
    else:
        shared.show(text_report(result, printable(args.output), shared.coloured))


def _skipped(kinds: Counter[str]) -> str:
    listed = (kind if count == 1 else f"{kind} ({count} times)" for kind, count in kinds.items())
    return f"{kinds.total()} skipped: {', '.join(listed)}"


def _summary(counts: Counter[str], total: int) -> str:
    parts = [f"{counts[s]} {shared.coloured(s)}" for s in shared.EXIT_CODES if counts[s]]
    if unfinished := total - counts.total():
        parts.append(f"{unfinished} not finished")
    return f"{total} entries: {', '.join(parts)}"
