"""The proof of a theorem, in prose."""

from __future__ import annotations

from certgen.emit.appendix.prose import Paragraph, paragraph
from certgen.kernel.certificate import Theorem


def argument(theorem: Theorem) -> list[Paragraph]:
    return [paragraph("The steps are in the certificate named below.")]
