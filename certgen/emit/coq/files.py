"""The files of a Coq project."""

from __future__ import annotations

from collections.abc import Iterable

from certgen.emit.claims import Claim
from certgen.emit.coq.contents import Contents
from certgen.emit.coq.layout import comment_text, wrap
from certgen.emit.coq.replay import certificate_data
from certgen.emit.coq.sequences import interpretation
from certgen.emit.coq.series.contents import SeriesContents
from certgen.emit.coq.statement import proposition
from certgen.emit.templating import render
from certgen.kernel.limits import Rejected, large_data
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem
from certgen.runtime.errors import CertgenError
from certgen.runtime.resources import TEMPLATES

ROOT = "Certgen"  # the logical name of the project's folder
# In each list, a file comes after those that it uses. The first four do not load the reals.
FIELD_PATHS = tuple(
    f"Support/{name}.v" for name in ("Fields", "FieldLaws", "Syntax", "FieldChecker")
)
SUPPORT_PATHS = FIELD_PATHS + tuple(
    f"Support/{name}.v"
    for name in (
        "Definitions", "Ranges", "Laws", "Checker", "Standard", "Sequences", "Cases", "Gamma",
        "RealFunctions",
    )
)  # fmt: skip
SERIES_PATHS = tuple(
    f"Support/Series/{name}.v"
    for name in (
        "Limits", "Sums", "Shapes", "Growth", "Recurrences", "Domination", "Euler", "Slopes",
        "PowerSeries", "SineProduct", "Known", "Same", "Signs",
    )
)  # fmt: skip
CHECKER_PATH = "Support/FieldChecker.v"
_CHECKER_MODULES = (
    "Semantics", "Calls", "Order", "Polynomials", "Elimination", "Affine", "Factored", "Totals",
    "Algebra", "Equations", "Generic", "Nonzero", "Rules", "Univariate", "Expansions",
    "Embeddings", "Extension", "Places", "Recursions", "Regular",
)  # fmt: skip


def support_files() -> dict[str, str]:
    """The text of each file of the library, by its path in the project, in order of compilation."""
    return {path: _checker() if path == CHECKER_PATH else _source(path) for path in SUPPORT_PATHS}


def series_files() -> dict[str, str]:
    """The rest of the library, which only theorems about series use."""
    return {path: _source(path) for path in SERIES_PATHS}


def _source(path: str) -> str:
    return (TEMPLATES / "coq" / path).read_text(encoding="utf-8")


def _checker() -> str:
    modules = {name: _source(f"checker/{name}.v") for name in _CHECKER_MODULES}
    return render(
        "coq/FieldChecker.v.j2", modules=modules, conclusion=_source("checker/Certified.v")
    )


def theorem_path(module: str) -> str:
    return f"{module}.v"


def project_file(modules: Iterable[str], library: Iterable[str] = SUPPORT_PATHS) -> str:
    """The text of _CoqProject."""
    return "\n".join([f"-Q . {ROOT}", *library, *map(theorem_path, modules), ""])


def contents_of(theorem: AnyTheorem, module: str) -> Contents | SeriesContents:
    if isinstance(theorem, SeriesTheorem):
        return SeriesContents(theorem, module)
    return Contents(theorem, module)


@large_data()
def obstacle(theorem: AnyTheorem) -> str | None:
    """Why the theorem has no Coq file, if it has none."""
    try:
        contents_of(theorem, "theorem")
    except Rejected as error:
        return f"certgen cannot write this theorem in Coq: {error}"
    return None


@large_data()
def theorem_file(theorem: AnyTheorem, module: str) -> str:
    """A file that proves the identity as the theorem `module`, which must be an identifier."""
    try:
        contents = contents_of(theorem, module)
    except Rejected:
        raise CertgenError(obstacle(theorem)) from None
    text = render(
        "coq/series.v.j2" if isinstance(theorem, SeriesTheorem) else "coq/theorem.v.j2",
        title=comment_text(f"{theorem.name}: {theorem.statement}"),
        contents=contents,
        certificate_data=certificate_data,
        interpretation=interpretation,
        proposition=proposition,
        instance=_instance,
    )
    return wrap(text)


def _instance(claim: Claim, results: str, position: int, nil: str = "nil") -> str:
    """The proof term of a claim, from the `results` of its accepted certificate."""
    integers = [f"integer_{i}" for i in range(len(claim.integers))]
    reals = [f"parameter_{i}" for i in range(len(claim.parameters))]
    needed = len(claim.domain + claim.guards) + len(claim.hypotheses) if claim.unused else 0
    premises = [f"premise_{i}" for i in range(needed)]
    lists = [f"({' :: '.join([*names, nil])})%list" for names in (integers, reals)]
    body = " ".join([results, str(position), *lists, *premises])
    binders = integers + reals + premises + ["_"] * len(claim.unused)
    return f"fun {' '.join(binders)} => {body}" if binders else body
