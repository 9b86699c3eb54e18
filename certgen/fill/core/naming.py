"""The names that a variable has for the kernel and in the user's proof."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass

from certgen.fill.core.scope import Vicinity
from certgen.fill.core.tree import INT, NAT, unused_name
from certgen.kernel.affine import IndexPoly
from certgen.kernel.statement import is_name


@dataclass(frozen=True)
class Variable:
    """What a kernel variable is in the user's proof."""

    name: str
    type: str


class Names:
    """Chooses names for the kernel, and names that are free in the user's proof."""

    def __init__(self, taken: set[str]) -> None:
        self.taken = set(taken)
        self.variables: dict[str, Variable] = {}
        self._indices: dict[str, str] = {}

    def for_kernel(self, name: str, scope: Vicinity) -> str:
        plain = unicodedata.normalize("NFKC", name).replace("'", "_")
        return unused_name(plain if is_name(plain) else "v", set(scope.names.values()))

    def fresh(self, wanted: str) -> str:
        return unused_name(wanted, self.taken)

    def index(self, kernel_name: str) -> tuple[str, str]:
        """The names of a sum's index in the proof: as the user's sum has it, and as an integer."""
        if kernel_name not in self._indices:
            stem = kernel_name if kernel_name.isascii() and len(kernel_name) == 1 else "i"
            self._indices[kernel_name] = self.fresh(f"{stem}_index")
            self.variables[kernel_name] = Variable(self.fresh(f"{stem}_int"), INT)
        return self._indices[kernel_name], self.variables[kernel_name].name

    def is_index(self, kernel_name: str) -> bool:
        return kernel_name in self._indices

    def as_written(self, kernel_name: str, type_: str) -> str:
        """A key of `variables` for the user's variable, not for the integer equal to an index."""
        if not self.is_index(kernel_name):
            return kernel_name
        key = f"{kernel_name} in {type_}"
        self.variables[key] = Variable(self._indices[kernel_name], type_)
        return key

    def is_integer(self, monomial: tuple[str, ...]) -> bool:
        return all(self.variables[name].type in (NAT, INT) for name in monomial)

    def is_linear_in_integers(self, p: IndexPoly) -> bool:
        return all(len(monomial) < 2 and self.is_integer(monomial) for monomial in p)
