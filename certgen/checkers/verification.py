"""Runs each checker on an output folder: certgen's own kernel, Coq and Lean."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from certgen.checkers.certificates import certificates_in, existing_folder
from certgen.checkers.inspection import Inspection
from certgen.checkers.kernel import check_content, read_certificate
from certgen.checkers.ruling import Ruling
from certgen.emit.names import module_name
from certgen.kernel.limits import large_data
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem, check_any
from certgen.runtime.display import printable
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import Folder
from certgen.runtime.limited import DEFAULT_MEGABYTES, Limits

USUAL_CHECKERS = ("python", "coq", "lean")
CHECKERS = (*USUAL_CHECKERS, "mathlib")  # the last may download Mathlib, so it must be asked for
ASSISTANT_SECONDS = 600.0
_NO_SERIES = {
    "lean": "it needs the real numbers, and Lean's core has none",
    "mathlib": "certgen does not write a theorem about series in Lean",
}
_NO_THEOREM = Ruling("not-run", "the certificate was rejected")


@dataclass(frozen=True)
class Verification:
    """What one checker said of one identity or file. It is true as a condition only if accepted."""

    name: str
    checker: str
    result: str  # "accepted", "rejected" or "not-run"
    reason: str = ""
    statement: str | None = None  # as the kernel checked it

    def __bool__(self) -> bool:
        return self.result == "accepted"


@large_data()
def verify(
    directory: str | os.PathLike[str],
    *,
    checkers: Collection[str] = USUAL_CHECKERS,
    jobs: int | None = None,
    timeout: float | None = None,
    memory: int = DEFAULT_MEGABYTES,
) -> list[Verification]:
    """Each checker's verdict on each certificate in `directory`, and on any file at fault.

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
    jobs, folder = jobs or os.cpu_count() or 1, existing_folder(root)
    kernel: dict[str, Verification] = {}
    accepted: dict[str, bytes] = {}
    paths = sorted(certificates_in(folder))
    inspection = Inspection(folder, [path.stem for path in paths])
    for path in paths:
        module = module_name(path.stem)
        if module in kernel:
            rival = printable(kernel[module].name)
            raise CertgenError(f"{printable(path)} would share its module with {rival}")
        kernel[module], content = _by_kernel(folder, path, limits)
        yield kernel[module]
        if kernel[module]:
            accepted[path.stem] = content
    inspection.compare(accepted, limits, jobs)
    yield from _of_files(root, inspection)
    theorem_of = cache(lambda name: check_any(accepted[name]))  # known to be within limits
    for checker in filter(checkers.__contains__, CHECKERS[1:]):
        objections = {name: inspection.objection(checker, name) for name in accepted}
        theorems = {module_name(n): theorem_of(n) for n in accepted if objections[n] is None}
        allowed = Limits(timeout or ASSISTANT_SECONDS, memory)
        rulings = _by_assistant(checker, root, theorems, allowed, jobs)
        for module, first in kernel.items():
            result, reason = objections.get(first.name) or rulings.get(module, _NO_THEOREM)
            yield Verification(first.name, checker, result, reason, first.statement)


def _of_files(root: Path, inspection: Inspection) -> Iterator[Verification]:
    """One for each file that is at fault, and one for all those that are merely out of date."""
    excuse = inspection.excuse
    for path, fault in sorted(inspection.faults.items()):
        if fault != excuse:
            yield Verification(path, "python", *fault)
    if excuse and (inspection.is_unfinished or excuse in inspection.faults.values()):
        yield Verification(os.path.join(root, ""), "python", *excuse)


def _by_kernel(folder: Folder, path: Path, limits: Limits) -> tuple[Verification, bytes]:
    """The folder's own recheck.py is not run: whoever made the folder could have changed it."""
    try:
        content = folder.as_written(path.name, read_certificate(path))
    except OSError as error:
        return Verification(path.stem, "python", "rejected", describe(error)), b""
    check = check_content(content, limits)
    result = "accepted" if check.valid else "rejected"
    return Verification(path.stem, "python", result, check.reason, check.statement), content


def _by_assistant(
    checker: str, root: Path, theorems: Mapping[str, AnyTheorem], limits: Limits, jobs: int
) -> dict[str, tuple[str, str]]:
    from certgen.checkers.coq import verify as with_coq
    from certgen.checkers.lean import verify as with_lean

    if not theorems:
        return {}
    if checker == "coq":
        rulings = with_coq(root / "coq", theorems, limits.seconds, jobs, limits.megabytes)
    else:
        finite = {name: one for name, one in theorems.items() if not isinstance(one, SeriesTheorem)}
        rulings = dict.fromkeys(theorems, Ruling("not-run", _NO_SERIES[checker]))
        if finite:
            rulings |= with_lean(root / "lean", finite, limits, jobs, mathlib=checker == "mathlib")
    return {module: (one.result, one.reason) for module, one in rulings.items()}
