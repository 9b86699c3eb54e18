"""What the subcommands have in common: options, reading INPUT, JSON lines and exit codes."""

from __future__ import annotations

import argparse
import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

from certgen.checkers.kernel import read_certificate
from certgen.kernel.limits import MAX_FILE_BYTES
from certgen.results.tasks import Task, tasks_from_text
from certgen.runtime.display import printable, printable_lines
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import LEDGER, Folder
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits

if TYPE_CHECKING:
    from tqdm import tqdm

EXIT_CODES = {"proved": 0, "refuted": 1, "undefined": 1, "error": 2, "unknown": 3}
_COLOURS = {"green": 32, "red": 31, "yellow": 33}
_STATUS_COLOURS = {
    **dict.fromkeys(["proved", "valid", "accepted", "bounded", "verified"], "green"),
    **dict.fromkeys(["refuted", "undefined", "error", "invalid", "rejected"], "red"),
    **dict.fromkeys(["unknown", "not-run"], "yellow"),
}


@dataclass(frozen=True)
class Input:
    text: str
    path: Path | None = None  # None for standard input and for text given directly


def add_json_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def add_limit_options(parser: argparse.ArgumentParser) -> None:
    """Adds --timeout and --memory, which `limits_from` reads."""
    parser.add_argument(
        "--timeout",
        type=positive_number,
        default=DEFAULT_SECONDS,
        metavar="SECONDS",
        help="time limit for each entry (default: %(default)g)",
    )
    add_memory_option(parser)


def add_memory_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--memory",
        type=positive_integer,
        default=DEFAULT_MEGABYTES,
        metavar="MB",
        help="memory limit for each entry (default: %(default)d)",
    )


def add_jobs_option(parser: argparse.ArgumentParser, default: int | None, meaning: str) -> None:
    parser.add_argument(
        "-j", "--jobs", type=positive_integer, default=default, metavar="N", help=meaning
    )


def limits_from(args: argparse.Namespace) -> Limits:
    return Limits(args.timeout, args.memory)


def positive_number(text: str) -> float:
    try:
        if float(text) > 0:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")


def positive_integer(text: str) -> int:
    if not (text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive integer")
    return int(text)


def read_input(argument: str) -> Input:
    """INPUT is a file, `-` for standard input, or the text itself."""
    from certgen.syntax.decoding import decode

    if argument == "-":
        return Input(decode(_bounded(sys.stdin.buffer.read(MAX_FILE_BYTES + 1), "the input")))
    if os.path.isdir(argument):
        raise CertgenError(f"{printable(argument)} is a folder; name the files in it")
    if os.path.exists(argument):
        with open(argument, "rb") as file:
            return Input(decode(_bounded(file.read(MAX_FILE_BYTES + 1), argument)), Path(argument))
    if _looks_like_path(argument):
        raise CertgenError(f"{printable(argument)}: no such file")
    return Input(argument)


def read_tasks(argument: str) -> list[Task]:
    """An INPUT that cannot be read is one entry's error, so that the others still run."""
    try:
        if paths := _certificates_named_by(argument):
            return [Task(path.stem, certificate=_certificate_text(path)) for path in paths]
        source = read_input(argument)
        return tasks_from_text(source.text, source.path)
    except (CertgenError, OSError) as error:
        return [Task(error=describe(error), source=argument)]


def _certificates_named_by(argument: str) -> list[Path]:
    """Those of an output folder, or one of them. There they go by their files' names."""
    path, is_folder = Path(argument), os.path.isdir(argument)
    root = path if is_folder else path.parent
    if argument == "-" or not (is_folder or argument.endswith(".json")):
        return []
    if not os.path.isfile(root / LEDGER):
        return []
    from certgen.checkers.certificates import certified

    paths = [root / f"{name}.json" for name in certified(Folder(root))]
    return paths if is_folder else [one for one in paths if one == path]


def _certificate_text(path: Path) -> str:
    return read_certificate(path).decode(errors="replace")


def _bounded(data: bytes, source: str) -> bytes:
    if len(data) > MAX_FILE_BYTES:
        raise CertgenError(f"{source} is past the size limit of {MAX_FILE_BYTES:,} bytes")
    return data


def _looks_like_path(argument: str) -> bool:
    if "=" in argument or "\n" in argument:
        return False
    has_suffix = re.search(r"[^.]\.[A-Za-z]\w{0,4}\Z", argument)
    return bool(has_suffix or re.fullmatch(r"[~.]*/.*|[\w./-]*[A-Za-z_]{2}[\w./-]*", argument))


def print_json(record: Mapping[str, object]) -> None:
    print(json.dumps(record), flush=True)


def show(report: str) -> None:
    """Prints lines that may quote the input. Only the colours of `coloured` reach a terminal."""
    colours = "|".join(re.escape(coloured(status)) for status in _STATUS_COLOURS)
    pieces = re.split(f"({colours})", report)
    pieces[::2] = map(printable_lines, pieces[::2])
    print("".join(pieces), flush=True)


def warn(message: str) -> None:
    print(f"certgen: {printable_lines(message)}", file=sys.stderr, flush=True)


def progress_bar(**options: Any) -> tqdm[NoReturn]:
    """For standard error, when that is a terminal."""
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # its thread would not mix with forking
    columns, rows = os.get_terminal_size(sys.stderr.fileno())  # some terminals say 0
    return tqdm(leave=False, ncols=(columns or 80) - 1, nrows=rows or 24, **options)


@contextmanager
def progress(total: int) -> Iterator[Callable[[], AbstractContextManager[object]]]:
    """Gives a context in which to print a result, clear of the progress bar if there is one."""
    if total < 2 or not sys.stderr.isatty():
        yield nullcontext
        return
    with progress_bar(total=total, unit=" entries") as bar:

        @contextmanager
        def step() -> Iterator[None]:
            with bar.external_write_mode():
                yield
            bar.update()

        yield step


def exit_code(statuses: Iterable[str]) -> int:
    """2 if any entry has it, else 1, else 3, else 0."""
    codes = {EXIT_CODES[status] for status in statuses}
    return next((code for code in (2, 1, 3) if code in codes), 0)


def coloured(status: str) -> str:
    """The word, in its colour if standard output is a terminal that wants colour."""
    if not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return status
    return f"\x1b[1;{_COLOURS[_STATUS_COLOURS[status]]}m{status}\x1b[0m"
