"""Runs each checker on an output folder: certgen's own kernel, Coq and Lean."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from certgen.checkers.kernel import check_content, read_certificate
from certgen.emit.names import module_name
from certgen.kernel.certificate import Theorem, check_certificate
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.limited import DEFAULT_MEGABYTES, Limits

CHECKERS = ("python", "coq", "lean")
ASSISTANT_SECONDS = 600.0


@dataclass(frozen=True)
class Verification:
    """What one checker said of one identity. It is true as a condition only if accepted."""

    name: str
    checker: str
    result: str  # "accepted", "rejected" or "not-run"
    reason: str = ""
    statement: str | None = None  # as the kernel checked it

    def __bool__(self) -> bool:
        return self.result == "accepted"


def verify(
    directory: str | os.PathLike[str],
    *,
    checkers: Collection[str] = CHECKERS,
    jobs: int | None = None,
    timeout: float | None = None,
    memory: int = DEFAULT_MEGABYTES,
) -> list[Verification]:
    """Each checker's verdict on each certificate in `directory`.

    The kernel always runs: Coq and Lean are asked for the statement that it accepted. `timeout` is
    for one file, by default 60 seconds for the kernel and 600 for a proof assistant.
    """
    return list(verifications(Path(directory), checkers, jobs, timeout, memory))


def verifications(
    root: Path, checkers: Collection[str], jobs: int | None, timeout: float | None, memory: int
) -> Iterator[Verification]:
    checkers = [checkers] if isinstance(checkers, str) else checkers
    if strangers := set(checkers) - set(CHECKERS):
        raise CertgenError(f"there is no checker {min(strangers)}; choose {', '.join(CHECKERS)}")
    limits = Limits(megabytes=memory) if timeout is None else Limits(timeout, memory)
    assistants = [checker for checker in CHECKERS[1:] if checker in checkers]
    kernel: dict[str, Verification] = {}
    theorems: dict[str, Theorem] = {}
    for path in _certificates(root):
        module = module_name(path.stem)
        if module in kernel:
            raise CertgenError(f"{path} would share its module with {kernel[module].name}")
        kernel[module], content = _by_kernel(path, limits)
        yield kernel[module]
        if kernel[module] and assistants:
            theorems[module] = check_certificate(content)  # now known to be within the limits
    for checker in assistants:
        allowed = Limits(timeout or ASSISTANT_SECONDS, memory)
        outcomes = _by_assistant(checker, root, theorems, allowed, jobs or os.cpu_count() or 1)
        for module, first in kernel.items():
            result, reason = outcomes.get(module, ("not-run", "the certificate was rejected"))
            yield Verification(first.name, checker, result, reason, first.statement)


def _certificates(root: Path) -> list[Path]:
    if not root.is_dir():
        raise CertgenError(f"{root} is not a folder; `certgen prove -o {root}` would write it")
    paths = sorted(path for path in root.glob("[!.]*.json") if path.is_file())
    if not paths:
        raise CertgenError(f"{root} holds no certificate")
    return paths


def _by_kernel(path: Path, limits: Limits) -> tuple[Verification, bytes]:
    """The folder's own recheck.py is not run: whoever made the folder could have changed it."""
    try:
        content = read_certificate(path)
    except OSError as error:
        return Verification(path.stem, "python", "rejected", describe(error)), b""
    check = check_content(content, limits)
    result = "accepted" if check.valid else "rejected"
    return Verification(path.stem, "python", result, check.reason, check.statement), content


def _by_assistant(
    checker: str, root: Path, theorems: Mapping[str, Theorem], limits: Limits, jobs: int
) -> dict[str, tuple[str, str]]:
    from certgen.checkers.coq import verify as with_coq
    from certgen.checkers.lean import verify as with_lean

    if not theorems:
        return {}
    outcomes = (
        with_coq(root / "coq", theorems, limits.seconds, jobs, limits.megabytes)
        if checker == "coq"
        else with_lean(root / "lean", theorems, limits.seconds)
    )
    return {module: (outcome.result, outcome.reason) for module, outcome in outcomes.items()}
