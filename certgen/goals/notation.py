"""Reads a tree from Python's syntax, as the table of lemmas is written."""

from __future__ import annotations

import ast
from collections.abc import Mapping
from functools import reduce

from certgen.goals.tree import (
    FALSE,
    FIELD,
    INT,
    NAT,
    PROP,
    SIGNATURES,
    TEST,
    TRUE,
    Node,
    cast,
    literal,
    make,
    variable,
)

_OPERATORS: dict[type, str] = {
    ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Mod: "mod",
    ast.Pow: "pow", ast.USub: "neg", ast.Not: "not", ast.And: "and", ast.Or: "or",
    ast.Eq: "eq", ast.NotEq: "ne", ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge",
}  # fmt: skip
_ALIASES = {"ite": "if", "N": "to_nat"}


def tree(text: str, **types: str) -> Node:
    """`types` has those of the variables and functions. A forall is over nat unless it is there.

    A numeral takes the type of its neighbours, and failing that nat. K(.) and Z(.) are casts.
    """
    return _read(ast.parse(text.strip(), mode="eval").body, types, NAT)


def _parts(e: ast.expr) -> tuple[str, list[ast.expr]]:
    match e:
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
            return _OPERATORS[type(op)], [left, right]
        case ast.UnaryOp(sign, operand):
            return _OPERATORS[type(sign)], [operand]
        case ast.BoolOp(connective, values):
            return _OPERATORS[type(connective)], values
        case ast.Call(ast.Name(name), args):
            return _ALIASES.get(name, name), args
    raise SyntaxError(f"{ast.unparse(e)} is not a tree")


def _shown_type(e: ast.expr, types: Mapping[str, str]) -> str | None:
    """None if it is made of numerals."""
    match e:
        case ast.Constant():
            return None
        case ast.Name(name) | ast.Call(ast.Name(name)) if name in types:
            return types[name].rpartition("->")[2]
        case ast.Lambda(arguments, body):
            return _shown_type(body, {**types, arguments.args[0].arg: NAT})
    op, args = _parts(e)
    *wanted, result = SIGNATURES.get(op, (INT if op == "Z" else FIELD,))
    shown = (_shown_type(a, types) for a, w in zip(args, wanted, strict=False) if w == "T")
    return next(filter(None, shown), None) if result == "T" else result


def _read(e: ast.expr, types: Mapping[str, str], default: str) -> Node:
    match e:
        case ast.Constant(bool(truth)):
            return TRUE if truth else FALSE
        case ast.Constant(int(value)):
            return literal(value, default)
        case ast.Name(name):
            return variable(name, PROP if types[name] == TEST else types[name])
    op, args = _parts(e)
    if op in types:
        *wanted, result = types[op].split("->")
        operands = [_read(a, types, w) for a, w in zip(args, wanted, strict=True)]
        return Node("call", result, tuple(operands), op)
    if op in ("K", "Z"):
        return cast(_read(args[0], types, INT), FIELD if op == "K" else INT)
    if op in ("gt", "ge"):
        op, args = "l" + op[1], args[::-1]
    if op in ("and", "or", "implies"):
        parts = [_read(arg, types, NAT) for arg in reversed(args)]
        return reduce(lambda rest, part: make(op, part, rest), parts)
    name = over = ""
    if isinstance(body := args[0], ast.Lambda):
        name = body.args.args[0].arg
        over = types.get(name, NAT) if op == "forall" else INT if op == "isum" else NAT
        inner, args = {**types, name: over}, [body.body, *args[1:]]
    scopes = [inner if name and i == 0 else types for i in range(len(args))]
    *wanted, result = SIGNATURES["eq" if op == "ne" else op]
    places = list(zip(args, scopes, wanted, strict=True))
    shown = (_shown_type(a, scope) for a, scope, w in places if w == "T")
    shared = next(filter(None, shown), default if result == "T" else NAT)
    operands = [_read(a, scope, shared if w == "T" else w) for a, scope, w in places]
    return ~make("eq", *operands) if op == "ne" else make(op, *operands, name=name, over=over)
