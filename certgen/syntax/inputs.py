"""What a function of the API takes for an expression or a variable: text, a tree, or SymPy."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING, TypeAlias

from certgen.expr.trees import number
from certgen.kernel.affine import NEGATION
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.errors import Misread, ParseError
from certgen.syntax.reading import Reading, read

if TYPE_CHECKING:
    import sympy

Expression: TypeAlias = "str | Reading | Expr | int | Fraction | sympy.Expr"
Variable: TypeAlias = "str | sympy.Symbol"


def is_sympy(item: object) -> bool:
    """Found out without importing SymPy, which is costly and which another thread may be doing."""
    return any(kind.__module__ == "sympy.core.basic" for kind in type(item).__mro__)


@large_data()
def as_expr(source: object) -> Expr:
    """Raises ParseError."""
    if isinstance(source, Expr):
        return source
    if isinstance(source, str):
        from certgen.syntax.reader import parse_expression

        return parse_expression(source)
    if isinstance(source, int | Fraction) and not isinstance(source, bool):
        return number(source)
    if not is_sympy(source):
        raise ParseError(f"found {type(source).__name__}, expected text or a SymPy expression")
    from certgen.syntax.sympy import from_sympy

    found = from_sympy(source)
    if not isinstance(found, Expr):
        raise ParseError("found an equation, expected an expression; `prove` takes identities")
    return found


def as_name(source: object) -> str:
    """Raises ParseError."""
    if isinstance(source, str):
        return source
    if is_sympy(source) and (found := as_expr(source)).op == "var":
        return found.name
    raise ParseError(f"found {type(source).__name__}, expected a variable's name or a SymPy symbol")


@large_data()
def as_reading(statement: Statement) -> Reading:
    """A statement that was built from parts is read as its text would be. Raises ParseError."""
    try:
        return read(statement)
    except Misread as fault:
        raise ParseError(fault.message) from None


def as_sum_reading(source: object) -> Reading:
    """An expression and its conditions, as the statement `expression = 0`. Raises ParseError."""
    if isinstance(source, Reading):
        return source
    if isinstance(source, str):
        from certgen.syntax.reader import parse_sum

        return parse_sum(source)
    if is_sympy(source):
        from certgen.syntax.sympy import read_sum

        return read_sum(source)
    e = as_expr(source)
    if e.op in NEGATION:
        raise ParseError("found a relation, expected an expression; `prove` takes identities")
    return as_reading(Statement(e, number(0)))


def term_reading(source: object, *integers: str) -> Reading:
    """For its doubts. The `integers` are known to be variables, whatever they are called."""
    if isinstance(source, str):
        known = ", ".join(f"{name} >= 0" for name in integers)
        with suppress(ParseError):  # a term is read more freely than a sum
            return as_sum_reading(f"{source.rstrip()}\n  for {known}")
    return Reading(Statement(as_expr(source), number(0)))


def symbols_in(*sources: object) -> dict[str, object]:
    """The symbols of those that are SymPy objects, by their names here."""
    if not any(map(is_sympy, sources)):
        return {}
    from certgen.syntax.sympy import symbols_of

    return {name: s for item in filter(is_sympy, sources) for name, s in symbols_of(item).items()}
