"""What the files of one identity are written from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from certgen.emit.names import module_name
from certgen.kernel.series.derivation import AnyTheorem

if TYPE_CHECKING:
    from certgen.explain.outline import Outline


@dataclass
class Subject:
    name: str
    theorem: AnyTheorem  # that of the certificate
    certificate: bytes
    outline: Outline | None = None  # if it has been worked out already
    barred: dict[str, bool] = field(default_factory=dict)  # by prover: whether it has no file

    @property
    def module(self) -> str:
        return module_name(self.name)
