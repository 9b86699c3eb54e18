"""Proves hypergeometric identities, with certificates for Python, Coq and Lean.

The names in `__all__` are the public API. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from certgen.api import check, prove, prove_all, prove_each
    from certgen.checking import Check
    from certgen.errors import CertgenError
    from certgen.kernel.statement import Expr, Statement
    from certgen.result import Result
    from certgen.syntax.errors import ParseError
    from certgen.syntax.reader import parse_expression, parse_statement

__version__ = "0.1.0"
__all__ = [
    "CertgenError",
    "Check",
    "Expr",
    "ParseError",
    "Result",
    "Statement",
    "check",
    "parse_expression",
    "parse_statement",
    "prove",
    "prove_all",
    "prove_each",
]

_HOMES = {
    "api": "check prove prove_all prove_each",
    "checking": "Check",
    "errors": "CertgenError",
    "kernel.statement": "Expr Statement",
    "result": "Result",
    "syntax.errors": "ParseError",
    "syntax.reader": "parse_expression parse_statement",
}

if not TYPE_CHECKING:  # so that a type checker still reports a misspelt name

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"certgen.{module}"), name)
        raise AttributeError(f"module 'certgen' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
