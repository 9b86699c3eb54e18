"""`certgen appendix`: checks the certificates of a folder again, and writes their proofs out."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from certgen.checkers.certificates import certificates_in, existing_folder, renderings
from certgen.checkers.kernel import read_certificate
from certgen.cli import shared
from certgen.emit import appendix
from certgen.emit.layout import section_kind
from certgen.emit.names import file_stem
from certgen.results import pdf
from certgen.runtime.display import printable
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import Folder
from certgen.runtime.limited import Limits


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("directory", metavar="DIR", help="a folder that `certgen prove` wrote")
    parser.add_argument(
        "--format",
        choices=("tex", "md", "html", "pdf"),
        default="tex",
        help="writes DIR/appendix.FORMAT (default: %(default)s)",
    )
    parser.add_argument(
        "--fragment",
        action="store_true",
        help="write DIR/appendix-fragment.FORMAT, with no preamble, to \\input in a paper",
    )
    parser.add_argument(
        "--only",
        nargs="+",
        metavar="NAME",
        help="these theorems, in this order; to standard output",
    )
    parser.add_argument(
        "--compact",
        action="store_true",
        help="the argument once, then R and the first values of each theorem; to standard output",
    )
    shared.add_limit_options(parser)
    shared.add_json_option(parser)
    parser.epilog = "Exits with 1 if a certificate is not accepted; the appendix leaves it out."


def run(args: argparse.Namespace) -> int:
    if args.json and (args.only or args.compact):
        raise CertgenError("--only and --compact print the appendix itself, so --json has no use")
    folder = existing_folder(Path(args.directory))
    if args.format == "pdf":
        if args.fragment:
            raise CertgenError("a PDF is a whole document; use --fragment with tex, md or html")
        pdf.find_pdflatex()
    source_format = "tex" if args.format == "pdf" else args.format
    with folder.locked():  # or it could show a result that another run withdraws meanwhile
        paths, kind = (
            _chosen(certificates_in(folder), args.only),
            section_kind(source_format, args.compact),
        )
        sections = _sections(folder, paths, kind, shared.limits_from(args))
        if not sections:
            shared.warn("no certificate was accepted, so nothing was written")
            return 1
        text = appendix.document(sections, source_format, args.fragment, args.compact)
        if args.only or args.compact:  # the folder keeps up to date only what has every theorem
            sys.stdout.buffer.write(pdf.compiled(text) if args.format == "pdf" else text.encode())
            return int(len(sections) < len(paths))
        name = f"appendix{'-fragment' * args.fragment}.{args.format}"
        written = folder.write(name, pdf.compiled(text) if args.format == "pdf" else text)
        folder.tidy()
    if args.json:
        shared.print_json({"file": str(written), "theorems": len(sections)})
    else:
        print(printable(written))
    return int(len(sections) < len(paths))


def _chosen(paths: list[Path], names: list[str] | None) -> list[Path]:
    by_stem = {path.stem: path for path in paths}
    for name in (name for name in names or () if file_stem(name) not in by_stem):
        raise CertgenError(f"the folder has no theorem {printable(name)}")
    return [by_stem[file_stem(name)] for name in dict.fromkeys(names)] if names else paths


def _sections(folder: Folder, paths: list[Path], kind: str, limits: Limits) -> list[str]:
    sections: list[str] = []
    for path in paths:
        try:
            content = folder.as_written(path.name, read_certificate(path))
        except OSError as error:
            shared.warn(f"{printable(path)} is left out: {describe(error)}")
            continue
        ((_, done),) = renderings({path.stem: (content, [kind])}, limits)
        sections += done.texts.values()
        for why in done.failures.values():
            shared.warn(f"{printable(path)} is left out: {why}")
    return sections
