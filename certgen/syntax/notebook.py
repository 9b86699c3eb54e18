"""A typeset form for Jupyter, and a SymPy form, for whatever can give its formula."""

from __future__ import annotations

from typing import Any

from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement

Formula = Expr | Statement


class Typeset:
    def _formulas(self) -> list[Formula]:
        raise NotImplementedError

    @large_data()
    def _repr_latex_(self) -> str | None:
        return _display(*self._formulas())

    @large_data()
    def to_sympy(self) -> Any:
        """Its formula, a list if it has several, or None."""
        from certgen.syntax.sympy import to_sympy

        found = list(map(to_sympy, self._formulas()))
        return found[0] if len(found) == 1 else found or None


def _display(*formulas: Formula) -> str | None:
    from certgen.syntax.typesetting.latex_printer import latex

    shown = r",\quad ".join(map(latex, formulas))
    return rf"$\displaystyle {shown}$" if formulas else None


def _as_sympy(formula: Formula) -> Any:
    from certgen.syntax.sympy import to_sympy

    return to_sympy(formula)


# The kernel imports nothing, so its trees get these here.
for _kind in (Expr, Statement):
    setattr(_kind, "_repr_latex_", _display)  # noqa: B010
    setattr(_kind, "to_sympy", _as_sympy)  # noqa: B010
