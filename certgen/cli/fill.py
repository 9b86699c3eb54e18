"""`certgen fill`: finishes the theorems of a Lean or Coq file."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from certgen.cli.shared import (
    add_json_option,
    add_limit_options,
    exit_code,
    limits_from,
    positive_integer,
    print_json,
    warn,
)
from certgen.fill.certificates import CertificateKeeper
from certgen.fill.filling import PROVERS, Source, prover_of
from certgen.fill.library import install
from certgen.fill.outcome import Filled, Outcome
from certgen.fill.target import Target
from certgen.results.output import Output
from certgen.results.report import labelled
from certgen.runtime.display import printable, printable_lines
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import Limits, uninterrupted

LONG_PROOF = 30_000  # characters
LEAN_LIMITS = "  set_option maxHeartbeats 4000000 in\n  set_option maxRecDepth 20000 in"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a .lean or .v file, or - for standard input")
    place = parser.add_mutually_exclusive_group()
    place.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write here, not to standard output"
    )
    place.add_argument("--in-place", action="store_true", help="replace FILE")
    parser.add_argument(
        "--force", action="store_true", help="let -o replace a file that certgen did not write"
    )
    parser.add_argument(
        "--prover", choices=sorted(PROVERS.values()), help="the language, if FILE does not say"
    )
    parser.add_argument(
        "--trust-imports",
        action="store_true",
        help="assume that your own Coq libraries change no scope, notation or name that is used",
    )
    parser.add_argument(
        "--library",
        type=Path,
        metavar="DIR",
        help="where to write the library that the proofs import (default: beside the output file)",
    )
    parser.add_argument(
        "--certificates", type=Path, metavar="DIR", help="also write a folder as `prove` does"
    )
    parser.add_argument(
        "-j", "--jobs", type=positive_integer, default=1, metavar="N", help="theorems at once"
    )
    add_limit_options(parser)
    add_json_option(parser)


def run(args: argparse.Namespace) -> int:
    path = None if args.file == "-" else Path(args.file)
    if path is None and (args.in_place or not args.prover):
        raise CertgenError("standard input needs --prover, and cannot be filled in place")
    prover = args.prover or prover_of(Path(args.file))
    original = path.read_bytes() if path else sys.stdin.buffer.read()
    target: Path | None = path if args.in_place else args.output
    output = Target(target, path, original, args.force) if target else None
    if output:
        output.check()
    source, outcomes = Source(original, prover, args.trust_imports), list[Outcome]()
    limits, problems = limits_from(args), list[str]()
    try:
        with _keeper(args.certificates, source, path, limits, problems) as keeper:
            for theorem, outcome in zip(
                source.theorems, source.outcomes(limits, args.jobs), strict=True
            ):
                outcomes.append(outcome)
                files = {prover: str(target)} if target and outcome.proof else {}
                _report(outcome, files | (keeper.keep(theorem, outcome) if keeper else {}), args)
    finally:  # so that Ctrl-C keeps the proofs that are finished
        with uninterrupted():
            filled = source.filled(outcomes)
            if output:
                output.write(filled.content)
            elif not args.json:
                sys.stdout.buffer.write(filled.content)
            _summarise(filled, target, args.library)
    return 2 if problems else exit_code(outcome.status for outcome in outcomes)


@contextmanager
def _keeper(
    directory: Path | None, source: Source, path: Path | None, limits: Limits, problems: list[str]
) -> Iterator[CertificateKeeper | None]:
    if directory is None:
        yield None
        return
    with Output(directory, limits) as output:
        yield CertificateKeeper(output, source, path, limits)
    problems += output.problems
    for message in (*output.remarks, *problems):
        warn(message)


def _report(outcome: Outcome, files: dict[str, str], args: argparse.Namespace) -> None:
    if args.json:
        print_json({**outcome.to_json(), "files": files})
        return
    rows = [("statement", str(outcome.statement))] if outcome.statement else []
    rows += [("reason", outcome.reason.replace("; ", "\n"))] if outcome.reason else []
    heading = f"{printable(outcome.name)} (line {outcome.line}): {outcome.status}"
    report = "\n".join(filter(None, [heading, labelled(rows)]))
    print(printable_lines(report), file=sys.stderr, flush=True)


def _summarise(filled: Filled, target: Path | None, directory: Path | None) -> None:
    counts = Counter(outcome.status for outcome in filled.outcomes)
    warn(", ".join(f"{n} {status}" for status, n in counts.items()) or "no unfinished theorems")
    if counts["proved"]:
        warn(f"the new proofs have not been compiled by {filled.prover.title()}")
    long = [outcome.name for outcome in filled.outcomes if len(outcome.proof) > LONG_PROOF]
    if long and filled.prover == "lean":
        warn(f"{', '.join(long)}: a proof this long may need, above its theorem,\n{LEAN_LIMITS}")
    if directory or (target and counts["proved"]):
        warn(install(filled, directory or (target or Path()).parent, target))
    elif counts["proved"]:
        warn("they import the library Certgen, which `-o FILE` or `--library DIR` writes")
