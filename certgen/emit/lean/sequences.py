"""A theorem's sequences, as recursive definitions in the namespace of its name."""

from __future__ import annotations

import re
from dataclasses import dataclass

from certgen.emit.lean.proposition import TAKEN, Binders
from certgen.emit.names import module_name
from certgen.kernel.certificate import Theorem
from certgen.kernel.sequences import own_calls
from certgen.kernel.statement import nodes
from certgen.kernel.terms import Recursion

# A sequence of one of these names would hide something that a file mentions, or be hidden by it.
_MENTIONED = (
    "data", "accepted", "solutions", "general", "equations", "restated", "Lean", "Finset", "Ring",
    "Polynomial", "ascPochhammer", "False", "rfl", "trivial", "congr", "core", "namedPattern",
)  # fmt: skip
_GENERATED = re.compile(r"(?:[hkvw]|case)_\w*")


def sequence_names(theorem: Theorem) -> dict[Recursion, str]:
    """The user's own, with primes where that is taken. Each product is a sequence too."""
    statement, names = theorem.statement, {}
    parts = nodes(statement.left, statement.right, *statement.conditions)
    taken = {*TAKEN, *_MENTIONED, *(e.name for e in parts if e.op in ("var", "sum", "sumall"))}
    for f in theorem.meaning.sequences:
        name = module_name(f.name)
        while name in taken or _GENERATED.fullmatch(name):
            name += "'"
        taken.add(name)
        names[f] = name
    return names


@dataclass(frozen=True)
class Definition:
    name: str
    types: list[str]  # of the arguments
    clauses: list[tuple[str, str]]  # patterns and bodies: the first values, the step, the step back
    equations: list[str]  # the same as propositions, which only one function satisfies
    is_recursive: bool
    selectors: list[str]  # its arguments, from the index `m₀` and the lists `is₀` and `vs₀`

    @property
    def order(self) -> int:
        return len(self.clauses) - 2


def definitions(theorem: Theorem) -> list[Definition]:
    names = sequence_names(theorem)
    return [_definition(f, names) for f in names]


def _definition(f: Recursion, names: dict[Recursion, str]) -> Definition:
    n, *others = formals = [formal.atom for formal in f.formals]
    signed = Binders(sequences=names).declare(formals)
    natural = Binders(frozenset([n]), sequences=names).declare(formals)
    index, rest, r = signed.names[n], signed.listed(others), len(f.first)
    types = ["Int" if formal.sort == "I" else "K" for formal in f.formals]
    binders = [f"({name} : {kind})" for name, kind in zip(rest, types[1:], strict=True)]
    *first, back = [signed.value(f.at(body, f.formals)) for body in (*f.first, f.back)]
    later, step = f"({index} + {r} : Nat)", natural.value(f.at(f.step, f.formals))
    negative = f"{index}@h₀:(.negSucc _)" if n in f.back.free else ".negSucc _"
    patterns = [*map(str, range(r)), later, negative]
    bodies = [*first, step, back]
    clauses = [(", ".join([at, *rest]), body) for at, body in zip(patterns, bodies, strict=True)]

    def equation(prefix: str, at: str, body: str) -> str:
        field = " ".join(["{K : Type v} [Lean.Grind.Field K]", *binders])
        return f"∀ {field}, {prefix}({' '.join([names[f], at, *rest])} : K) = ({body} : K)"

    equations = [equation("", str(i), body) for i, body in enumerate(first)]
    equations.append(equation(f"∀ {index} : Nat, ", later, step))
    equations.append(equation(f"∀ m₀ : Nat, let {index} := Int.negSucc m₀; ", index, back))
    selectors = [
        f"({'is' if kind == 'Int' else 'vs'}₀.getD {types[1:position].count(kind)} 0)"
        for position, kind in enumerate(types)
    ]
    is_recursive = any([*own_calls(f.step), *own_calls(f.back)])
    return Definition(names[f], types, clauses, equations, is_recursive, ["m₀", *selectors[1:]])
