"""`certgen appendix`: checks the certificates of a folder again, and writes their proofs out."""

from __future__ import annotations

import argparse
from functools import partial
from pathlib import Path

from certgen.checkers.kernel import read_certificate
from certgen.cli import shared
from certgen.emit import appendix
from certgen.kernel.certificate import check_certificate
from certgen.results import pdf
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import Folder
from certgen.runtime.limited import Limits, run_limited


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
    shared.add_limit_options(parser)
    shared.add_json_option(parser)
    parser.epilog = "Exits with 1 if a certificate is not accepted; the appendix leaves it out."


def run(args: argparse.Namespace) -> int:
    root = Path(args.directory)
    if not root.is_dir():
        raise CertgenError(f"{root} is not a folder; `certgen prove -o {root}` would write it")
    if args.format == "pdf":
        if args.fragment:
            raise CertgenError("a PDF is a whole document; use --fragment with tex, md or html")
        pdf.find_pdflatex()
    folder = Folder(root)
    paths = _certificates(folder)
    if not paths:
        raise CertgenError(f"{root} holds no certificate")
    source_format = "tex" if args.format == "pdf" else args.format
    sections = _sections(paths, source_format, shared.limits_from(args))
    if not sections:
        shared.warn("no certificate was accepted, so nothing was written")
        return 1
    text = appendix.document(sections, source_format, args.fragment)
    name = f"appendix{'-fragment' * args.fragment}.{args.format}"
    written = folder.write(name, pdf.compiled(text) if args.format == "pdf" else text)
    if args.json:
        shared.print_json({"file": str(written), "theorems": len(sections)})
    else:
        print(written)
    return int(len(sections) < len(paths))


def _certificates(folder: Folder) -> list[Path]:
    """In the order in which they were proved, and then any others by name."""
    order = {name: position for position, name in enumerate(folder.written())}
    paths = [path for path in folder.root.glob("*.json") if path.is_file()]
    return sorted(paths, key=lambda path: (order.get(path.name, len(order)), path.name))


def _sections(paths: list[Path], source_format: str, limits: Limits) -> list[str]:
    sections = []
    for path in paths:
        try:
            sections.append(run_limited(partial(_section, path, source_format), limits))
        except Exception as error:
            shared.warn(f"{path} is left out: {describe(error)}")
    return sections


def _section(path: Path, source_format: str) -> str:
    content = read_certificate(path)
    return appendix.section(check_certificate(content), path.name, content, source_format)
