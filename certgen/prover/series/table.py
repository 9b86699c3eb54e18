"""The kernel's table of known facts, as statements."""

from __future__ import annotations

import ast
from collections.abc import Mapping

from certgen.expr.trees import node, number, outside, variable
from certgen.kernel.series.formulas import INFINITY, apply
from certgen.kernel.series.known import KNOWN
from certgen.kernel.statement import DECLARATIONS, Expr, Statement

_SIGNS: Mapping[type, str] = {
    ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Pow: "pow",
    ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.NotEq: "ne",
}  # fmt: skip
_KINDS = {letter: kind for kind, letter in DECLARATIONS.items()}


def formula(text: str) -> Expr:
    """For the search's own formulas, which Python's parser reads once `^` is replaced."""
    return _converted(ast.parse(text.replace("^", "**"), mode="eval").body)


def _converted(tree: ast.expr) -> Expr:
    match tree:
        case ast.Constant(int(value)):
            return number(value)
        case ast.Name(name):
            return {"infinity": INFINITY, "pi": outside("pi")}.get(name, variable(name))
        case ast.UnaryOp(ast.USub(), operand):
            return node("neg", _converted(operand))
        case ast.Compare(left, [ast.In()], [ast.Name(letter)]):
            return node(_KINDS[letter], _converted(left))
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            return node(_SIGNS[type(sign)], _converted(left), _converted(right))
        case ast.Call(ast.Name("sum"), [body, ast.Name(index), *ends]):
            return Expr("sum", tuple(map(_converted, [body, *ends])), index)
        case ast.Call(ast.Name(function), args):
            return apply(function, *map(_converted, args))
    raise ValueError(f"no formula: {ast.unparse(tree)}")


def _statement(text: str) -> Statement:
    equation, _, conditions = text.partition(" for ")
    left, right = map(formula, equation.split(" = "))
    return Statement(left, right, formula(f"list({conditions})").args)


TABLE = {name: _statement(text) for name, text in KNOWN.items()}
