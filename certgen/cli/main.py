"""Picks the subcommand, imports only that one, and turns every failure into a message."""

from __future__ import annotations

import argparse
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from certgen.cli.dashes import shielded
from certgen.kernel.limits import large_data
from certgen.runtime.errors import CertgenError, NoAnswer, describe
from certgen.runtime.limited import require_fork

COMMANDS = {
    "prove": "prove or refute identities, and write certificates, Coq, Lean and an appendix",
    "check": "check certificates with the kernel",
    "verify": "run the kernel, Coq and Lean on an output folder",
    "recurrence": "find and prove the recurrence of a sum",
    "closed-form": "find and prove a closed form of a sum, or rule one out",
    "solve": "list the hypergeometric solutions of a recurrence",
    "companions": "find and prove the new identities that a WZ pair yields",
    "bound": "bound the number of values that settle an identity",
    "fill": "finish the theorems of a Lean or Coq file",
    "appendix": "write the proofs of an output folder as TeX, Markdown, HTML or PDF",
    "setup": "build the Coq or Lean library and tactic in a folder, and say how to load them",
}
_HIDDEN = {"tactic": "settle one goal, for the tactic of Coq or Lean"}
_EXAMPLE = """example:
  certgen prove 'sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)'

`certgen COMMAND --help` describes a command."""
_OBJECTS_PER_COLLECTION = 50_000  # imports make many objects and hardly any garbage
_SIGNAL_EXIT = 128  # plus the signal's number, as shells have it


def main(argv: Sequence[str] | None = None) -> int:
    """Runs a command. Without `argv` it is the whole program, and may tune the process."""
    if argv is not None:
        return _guarded(list(argv))
    _heed_signals()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    code = _guarded(sys.argv[1:])
    gc.freeze()  # spares Python a last collection on exit
    return code


def _heed_signals() -> None:
    """`kill` and a closed terminal clean up as Ctrl-C does, unless they are ignored (`nohup`)."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]

    def interrupt(*_: object) -> None:
        for number in numbers:  # a closing terminal sends more than one
            signal.signal(number, lambda *_: None)
        raise KeyboardInterrupt

    for number in numbers:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, interrupt)


def _guarded(words: list[str]) -> int:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # closed by the caller
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_RDWR), mode))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        code = _run(words)
        sys.stdout.flush()
        return code
    except KeyboardInterrupt:
        with suppress(OSError):  # the terminal may be gone
            print("certgen: interrupted", file=sys.stderr)
        return _SIGNAL_EXIT + signal.SIGINT
    except BrokenPipeError:
        # Otherwise Python complains when it flushes the stream once more on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _SIGNAL_EXIT + signal.SIGPIPE
    except Exception as error:
        if os.environ.get("CERTGEN_DEBUG") and not isinstance(error, CertgenError):
            raise
        print(f"certgen: {describe(error)}", file=sys.stderr)
        return 3 if isinstance(error, NoAnswer | MemoryError) else 2


def _run(words: list[str]) -> int:
    if not words or words[0] not in COMMANDS | _HIDDEN:
        overview = _overview()
        overview.parse_args(words[:1])
        overview.print_help(sys.stderr)
        return 2
    name = words[0]
    command = import_module(f"certgen.cli.{name.replace('-', '_')}")
    summary = (COMMANDS | _HIDDEN)[name]
    parser = argparse.ArgumentParser(
        prog=f"certgen {name}", description=f"{summary[0].upper()}{summary[1:]}."
    )
    command.add_arguments(parser)
    args = parser.parse_intermixed_args(shielded(words[1:], parser))
    require_fork()
    with large_data():
        code: int = command.run(args)
    return code


def _overview() -> argparse.ArgumentParser:
    from certgen import __version__

    parser = argparse.ArgumentParser(
        prog="certgen",
        description="Proves hypergeometric identities, with proofs for Python, Coq and Lean.",
        epilog=_EXAMPLE,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"certgen {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser
