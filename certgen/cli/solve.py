"""`certgen solve`: lists the hypergeometric solutions of a recurrence."""

from __future__ import annotations

import argparse

from certgen.cli import discovering, shared
from certgen.discovery.api import hyper_solutions
from certgen.runtime.errors import CertgenError
from certgen.syntax.errors import ParseError
from certgen.syntax.unknowns import parse_recurrence


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "recurrence",
        metavar="RECURRENCE",
        help="such as '(n+1)*y(n+1) = 2*y(n)'; or a file that has it, or - for standard input",
    )
    shared.add_limit_options(parser)
    shared.add_json_option(parser)
    parser.epilog = (
        "Exits with 0 if the solutions are listed or there are none, "
        "2 on an error, and otherwise 3."
    )


def run(args: argparse.Namespace) -> int:
    try:
        coefficients, name = parse_recurrence(shared.read_input(args.recurrence).text)
        found = hyper_solutions(coefficients, name, timeout=args.timeout, memory=args.memory)
    except (CertgenError, ParseError, OSError) as error:
        return shared.EXIT_CODES[discovering.report_failure(error, {"solutions": None}, args)]
    if args.json:
        shared.print_json({**found.to_json(), "variable": name})
    else:
        print(found)
    return 0
