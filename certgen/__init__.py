"""Proves hypergeometric identities, with certificates for Python, Coq and Lean.

The names in `__all__` are the public API. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from certgen.api import check, prove, prove_all, prove_each
    from certgen.bounds.api import bound
    from certgen.bounds.result import Bound
    from certgen.checking import Check
    from certgen.discovery.answers import ClosedForm, HyperSolutions, KFree, Recurrence
    from certgen.discovery.api import celine, closed_form, hyper_solutions, recurrence
    from certgen.errors import CertgenError, NoAnswer
    from certgen.fill.filling import fill_theorems
    from certgen.fill.outcome import Filled, Outcome
    from certgen.kernel.statement import Expr, Statement
    from certgen.result import Result
    from certgen.summation.gosper import gosper
    from certgen.summation.terms import NotHypergeometric
    from certgen.summation.zeilberger import TelescopingRecurrence, zeilberger
    from certgen.syntax.errors import ParseError
    from certgen.syntax.latex_printer import latex
    from certgen.syntax.reader import parse_expression, parse_statement
    from certgen.syntax.sympy_bridge import to_sympy
    from certgen.verification import Verification, verify

__version__ = "0.1.0"
__all__ = [
    "Bound", "CertgenError", "Check", "ClosedForm", "Expr", "Filled", "HyperSolutions", "KFree",
    "NoAnswer", "NotHypergeometric", "Outcome", "ParseError", "Recurrence", "Result", "Statement",
    "TelescopingRecurrence", "Verification", "bound", "celine", "check", "closed_form",
    "fill_theorems", "gosper", "hyper_solutions", "latex", "parse_expression", "parse_statement",
    "prove", "prove_all", "prove_each", "recurrence", "to_sympy", "verify", "zeilberger",
]  # fmt: skip

_HOMES = {
    "api": "check prove prove_all prove_each",
    "bounds.api": "bound",
    "bounds.result": "Bound",
    "checking": "Check",
    "discovery.answers": "ClosedForm HyperSolutions KFree Recurrence",
    "discovery.api": "celine closed_form hyper_solutions recurrence",
    "errors": "CertgenError NoAnswer",
    "fill.filling": "fill_theorems",
    "fill.outcome": "Filled Outcome",
    "kernel.statement": "Expr Statement",
    "result": "Result",
    "summation.gosper": "gosper",
    "summation.terms": "NotHypergeometric",
    "summation.zeilberger": "TelescopingRecurrence zeilberger",
    "syntax.errors": "ParseError",
    "syntax.latex_printer": "latex",
    "syntax.reader": "parse_expression parse_statement",
    "syntax.sympy_bridge": "to_sympy",
    "verification": "Verification verify",
}

if not TYPE_CHECKING:  # so that a type checker still reports a misspelt name

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"certgen.{module}"), name)
        raise AttributeError(f"module 'certgen' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
