"""SymPy objects in and out. Importing this module imports SymPy."""

from certgen.syntax.sympy.printer import to_sympy
from certgen.syntax.sympy.reader import from_sympy, read_claim, read_sum, symbols_of

__all__ = ["from_sympy", "read_claim", "read_sum", "symbols_of", "to_sympy"]
