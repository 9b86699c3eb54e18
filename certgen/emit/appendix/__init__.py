"""The appendix: for each identity a theorem, and a proof that a referee can follow."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence

from certgen.emit.appendix.argument import proof
from certgen.emit.appendix.claim import claim
from certgen.emit.appendix.compact import common_argument, compact_proof
from certgen.emit.appendix.conventions import introduction
from certgen.emit.appendix.formats import FORMATS
from certgen.emit.appendix.prose import Paragraph, paragraph, told_apart
from certgen.emit.names import module_name
from certgen.emit.templating import render
from certgen.explain.outline import Outline
from certgen.explain.outline import outline as outline_of
from certgen.explain.series import account
from certgen.kernel.limits import Unsupported
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric

__all__ = ["document", "section"]


def section(
    theorem: AnyTheorem,
    certificate_file: str,
    certificate_text: str | bytes,
    format: str = "tex",
    outline: Outline | None = None,
    checkers: Sequence[str] = (),
    compact: bool = False,
) -> str:
    """One theorem with its proof, in "tex", "md" or "html". It does not depend on its place."""
    content = certificate_text.encode() if isinstance(certificate_text, str) else certificate_text
    writer = FORMATS[format]
    statement, *steps = told_apart([claim(theorem), *_proof(theorem, outline, compact)])
    return render(
        f"appendix/section.{format}.j2",
        name=writer.text(theorem.name.replace("_", " ").strip()),
        label=module_name(certificate_file.removesuffix(".json")),
        claim=writer.paragraph(statement),
        proof=[writer.paragraph(step) for step in steps],
        checkers=", ".join(["recheck.py", *checkers]),
        file=writer.code(certificate_file),
        checksum=hashlib.sha256(content).hexdigest(),
    )


def _proof(theorem: AnyTheorem, outline: Outline | None, compact: bool) -> list[Paragraph]:
    if isinstance(theorem, SeriesTheorem):
        return [paragraph(sentence) for sentence in account(theorem)]
    try:
        outline = outline or outline_of(theorem)
        return (compact_proof(outline) if compact else None) or proof(outline)
    except (Stuck, Unsupported, NotHypergeometric):  # the theorem stands without an account
        return [paragraph("The steps could not be summarised. They are in the certificate.")]


def document(
    sections: Iterable[str], format: str = "tex", fragment: bool = False, compact: bool = False
) -> str:
    """The sections as a whole document, or as a `fragment` to put inside another."""
    texts = list(sections)
    opening = [
        FORMATS[format].paragraph(part)
        for part in (*introduction(), *[common_argument()] * compact)
    ]
    return render(
        f"appendix/document.{format}.j2", introduction=opening, sections=texts, fragment=fragment
    )
