"""`certgen fill`: finishes the theorems of a Lean or Coq file."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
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
from certgen.fill.filling import PROVERS, Filling, fill, prover_of
from certgen.fill.library import Places, shortened
from certgen.fill.outcome import Outcome
from certgen.fill.target import Target
from certgen.results.output import Output
from certgen.results.report import labelled
from certgen.runtime.display import printable, printable_lines, shell_word
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import Limits, uninterrupted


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
        "--library",
        type=Path,
        metavar="DIR",
        help="the folder that is to hold Certgen, the library that the proofs import",
    )
    parser.add_argument(
        "--certificates", type=Path, metavar="DIR", help="also write a folder as `prove` does"
    )
    parser.add_argument(
        "-j", "--jobs", type=positive_integer, default=1, metavar="N", help="goals at once"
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
    limits, problems = limits_from(args), list[str]()
    filling = fill(original, prover, Places(path, target, args.library), limits, args.jobs)
    outcomes, advice = filling.filled.outcomes, ""
    with uninterrupted():
        if filling.is_loaded:
            advice = _write(filling, output, args.library is not None)
        if not (output or args.json):
            sys.stdout.buffer.write(filling.filled.content)
    files = [{prover: str(target)} if target and one.proof else {} for one in outcomes]
    if args.certificates and filling.is_loaded:
        for own, kept in zip(
            files, _kept(filling, args.certificates, path, limits, problems), strict=True
        ):
            own |= kept
    for outcome, own in zip(outcomes, files, strict=True):
        _report(outcome, own, args)
    counts = Counter(outcome.status for outcome in outcomes)
    warn(", ".join(f"{n} {status}" for status, n in counts.items()) or "no unfinished theorems")
    if advice:
        warn(advice)
    if filling.interrupted:
        raise KeyboardInterrupt
    return 2 if problems else exit_code(outcome.status for outcome in outcomes)


def _write(filling: Filling, output: Target | None, names_library: bool) -> str:
    """The library comes first, so that no file is ever without it. Gives what to do next."""
    filled, file, advice = filling.filled, filling.file, ""
    if output:
        output.check(filled.content)
    if file and (names_library or any(outcome.proof for outcome in filled.outcomes)):
        advice = "the proofs import the library Certgen, which `-o FILE` or `--library DIR` writes"
        if output or names_library:
            steps = file.install(filled.library(), shell_word(output.path if output else "FILE"))
            advice = f"the library is in {printable(shortened(file.library.folder))}; {steps}"
    if output:
        output.write(filled.content)
    return advice


def _kept(
    filling: Filling, directory: Path, path: Path | None, limits: Limits, problems: list[str]
) -> Iterator[dict[str, str]]:
    with Output(directory, limits) as output:
        keeper = CertificateKeeper(output, path, limits)
        yield from map(keeper.keep, filling.theorems, filling.filled.outcomes)
    problems += output.problems
    for message in (*output.remarks, *problems):
        warn(message)


def _report(outcome: Outcome, files: dict[str, str], args: argparse.Namespace) -> None:
    if args.json:
        print_json({**outcome.to_json(), "files": files})
        return
    rows = [("statement", str(outcome.statement))] if outcome.statement else []
    rows += [("reason", outcome.reason.replace("; ", "\n"))] if outcome.reason else []
    line = f" (line {outcome.line})" if outcome.line else ""
    report = [f"{printable(outcome.name)}{line}: {outcome.status}", labelled(rows)]
    print(printable_lines("\n".join(filter(None, report))), file=sys.stderr, flush=True)
