"""`certgen recurrence`: finds and proves the recurrence of a sum."""

from __future__ import annotations

import argparse
from dataclasses import replace
from functools import partial

from certgen.cli import discovering, shared
from certgen.discovery.answers import Recurrence
from certgen.discovery.api import recurrence
from certgen.discovery.relation import METHODS

FIELDS = ("order", "coefficients", "rhs", "certificate", "valid_from", "initial_values")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    discovering.add_sum_arguments(parser)
    parser.add_argument(
        "--var",
        metavar="NAME",
        help="the variable of the recurrence (default: n, or else the one in the upper end)",
    )
    parser.add_argument(
        "--method", choices=METHODS, default=METHODS[0], help="(default: %(default)s)"
    )
    parser.epilog = (
        "Exits with 0 if a recurrence is proved, 1 if the sum has no value, "
        "2 on an error, and otherwise 3."
    )


def run(args: argparse.Namespace) -> int:
    options = {"method": args.method, "name": args.name, "timeout": args.timeout}
    search = partial(recurrence, variable=args.var, memory=args.memory, **options)
    return discovering.run_each_sum(args, search, _report, dict.fromkeys(FIELDS))


def _report(found: Recurrence, args: argparse.Namespace) -> str:
    try:
        found = replace(found, proof=discovering.saved(found.proof, args))
    finally:  # the answer is shown even if it cannot be written
        if args.json:
            shared.print_json({"name": found.proof.name, **found.to_json()})
        else:
            print(found)
            discovering.print_files([found.proof], args)
    return "proved"
