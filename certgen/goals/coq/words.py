"""Coq with no notation: a user's file may have redefined any, and may hide any short name.

Each function gives text that needs no brackets. The standard library's names leave out its root,
which is Coq, Corelib or Stdlib according to the version.
"""

from __future__ import annotations

from collections.abc import Iterable

LARGEST_UNARY = 16
SYNTAX, FIELDS = "Certgen.Support.Syntax.", "Certgen.Support.Fields."
PLAIN = "Certgen.Support.Plain."
VOCABULARY = PLAIN + "Vocabulary."
DATA, LOGIC, BINARY = "Init.Datatypes.", "Init.Logic.", "Numbers.BinNums."
ON_NAT, ON_INT = "Init.Nat.", "ZArith.BinInt.Z."
NAT_TYPE, INT_TYPE = DATA + "nat", BINARY + "Z"
OWN = "cg_"  # starts each name that the text binds


def applied(head: str, *arguments: str) -> str:
    """`@` turns off implicit arguments, which a user may have declared."""
    return f"(@{head} {' '.join(arguments)})" if arguments else f"(@{head})"


def bound(keyword: str, binders: Iterable[tuple[str, str]], body: str) -> str:
    """A `fun` or a `forall`, of names with their types."""
    listed = " ".join(f"({name} : {type_})" for name, type_ in binders)
    return f"({keyword} {listed}{' =>' if keyword == 'fun' else ','} {body})" if listed else body


def by_tactic(name: str) -> str:
    return f"ltac:({PLAIN}{name})"


def positive(value: int) -> str:
    digits = f"{value:b}"[:0:-1]
    opening = "".join(f"({BINARY}{'xI' if digit == '1' else 'xO'} " for digit in digits)
    return f"{opening}{BINARY}xH{')' * len(digits)}"


def integer(value: int) -> str:
    sign = "Zpos" if value > 0 else "Zneg"
    return f"({BINARY}{sign} {positive(abs(value))})" if value else BINARY + "Z0"


def binary_natural(value: int) -> str:
    return f"({BINARY}Npos {positive(value)})" if value else BINARY + "N0"


def natural(value: int) -> str:
    if value > LARGEST_UNARY:
        return applied(ON_INT + "to_nat", integer(value))
    return f"({DATA}S " * value + DATA + "O" + ")" * value


def listed(type_: str, entries: Iterable[str]) -> str:
    openings = [f"(@{DATA}cons {type_} {entry} " for entry in entries]
    return "".join(openings) + applied(DATA + "nil", type_) + ")" * len(openings)
