"""`certgen closed-form`: finds and proves a closed form of a sum, or rules one out."""

from __future__ import annotations

import argparse
from dataclasses import replace
from functools import partial

from certgen.cli import discovering, shared
from certgen.discovery.answers import ClosedForm
from certgen.discovery.api import closed_form


def add_arguments(parser: argparse.ArgumentParser) -> None:
    discovering.add_sum_arguments(parser)
    parser.epilog = (
        "Exits with 0 if a closed form is proved or ruled out, 1 if the sum has no value, "
        "2 on an error, and otherwise 3."
    )


def run(args: argparse.Namespace) -> int:
    search = partial(closed_form, name=args.name, timeout=args.timeout, memory=args.memory)
    return discovering.run_each_sum(args, search, _report, {"closed_form": None})


def _report(found: ClosedForm, args: argparse.Namespace) -> str:
    try:
        if found.status in ("none", "undefined") and not found.proof:
            discovering.withdraw(args)
        found = replace(
            found,
            proof=found.proof and discovering.saved(found.proof, args),
            recurrences=tuple(discovering.saved(proof, args) for proof in found.recurrences),
        )
    finally:  # the answer is shown even if it cannot be written
        if args.json:
            shared.print_json(
                {"name": found.proof.name if found.proof else args.name, **found.to_json()}
            )
        else:
            print(found)
            discovering.print_files([*found.recurrences, *filter(None, [found.proof])], args)
    return "proved" if found.status == "none" else found.status
