"""Writes Certified/NAME.lean: an identity on Lean's core, with its certificate as data."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from certgen.emit.claims import Claim, Hypothesis, identity_claim, support_claims
from certgen.emit.lean import has_order, title
from certgen.emit.lean.case_proof import CaseProof
from certgen.emit.lean.cases import Whole, stated, tests_of
from certgen.emit.lean.certificate import certificate
from certgen.emit.lean.divisors import grounds, inner_grounds, universal_value
from certgen.emit.lean.proposition import FUNCTIONS, Binders, subscripted
from certgen.emit.lean.sequences import definitions, sequence_names
from certgen.emit.lean.table import Table, quoted
from certgen.emit.templating import macros, render
from certgen.kernel.statement import as_sum
from certgen.kernel.terms import ZERO

if TYPE_CHECKING:
    from certgen.kernel.certificate import Theorem

# What must be in force where a theorem is stated.
PREAMBLE = f"""\
universe u
attribute [local instance] Lean.Grind.Semiring.natCast Lean.Grind.Ring.intCast
open Certgen ({" ".join(FUNCTIONS)})"""
_FIELD = "{K : Type u} [Lean.Grind.Field K] [Lean.Grind.IsCharP K 0]"
_ORDER = "[LE K] [LT K] [Std.IsLinearOrder K] [Std.LawfulOrderLT K] [Lean.Grind.OrderedRing K]"
_WIDTH = 96
_PART_LENGTH = 150_000  # of data, for which Lean's kernel takes about 1 GB
_DECLARATIONS = "lean/declarations.lean.j2"


@dataclass(frozen=True)
class Wording:
    """The parts of a theorem, as Lean text."""

    integers: list[str]
    parameters: list[str]
    binders: list[str]
    needed: dict[str, str]  # the premises, by their labels
    unused: dict[str, str]  # conditions on parameters, which the proof does without
    sides: tuple[str, str]
    supports: list[str]
    is_ordered: bool  # whether the field is
    scope: Binders

    def signature(self, unused: bool = True) -> list[str]:
        premises = self.needed | (self.unused if unused else {})
        typed = [f"({label} : {premise})" for label, premise in premises.items()]
        field = [_FIELD, _ORDER] if self.is_ordered else [_FIELD]
        return [*field[:-1], " ".join([field[-1], *self.binders]), *typed]

    def conclusion(self) -> list[str]:
        left, right = self.sides
        return [left, f"= {right}", *[f"∧ ({support})" for support in self.supports]]

    def laid_out(self, unused: bool) -> str:
        return f"{_lines(self.signature(unused))} :\n{_lines(self.conclusion())}"


def wording(theorem: Theorem) -> Wording:
    theorem = stated(theorem)
    claim, naturals = identity_claim(theorem), frozenset(theorem.meaning.naturals)
    scope = Binders(naturals, sequences=sequence_names(theorem), tests=tests_of(theorem.meaning))
    scope = scope.declare((*claim.integers, *claim.parameters))
    needed = [*map(scope.condition, claim.guards)]
    needed += [scope.universal(h.variables, h.guards, h.term, "ne", ZERO) for h in claim.hypotheses]
    unused = [scope.relation(*relation) for relation in claim.unused]
    labels = [subscripted("h", position) for position in range(len(needed + unused))]
    named = replace(scope, index_names=iter(_sum_indices(theorem)))
    supports = [_support(claim, support) for support in support_claims(theorem)]
    return Wording(
        integers=scope.listed(claim.integers),
        parameters=scope.listed(claim.parameters),
        binders=scope.binders(claim.integers, claim.parameters),
        needed=dict(zip(labels, needed, strict=False)),
        unused=dict(zip(labels[len(needed) :], unused, strict=True)),
        sides=named.sides(theorem.meaning.left, theorem.meaning.right),
        supports=[scope.universal(s.variables, s.guards, s.term, "eq", ZERO) for s in supports],
        is_ordered=bool(theorem.cases) and has_order(theorem),
        scope=scope,
    )


def proposition(theorem: Theorem) -> str:
    """The type of the theorem, on one line."""
    words = wording(theorem)
    return f"∀ {' '.join(words.signature())}, {' '.join(words.conclusion())}"


def general_name(theorem: Theorem, name: str) -> str:
    """Of the theorem `name` without those conditions on parameters that its proof does without."""
    return f"{name}.general" if theorem.meaning.unused and not theorem.cases else name


def declarations(theorem: Theorem, name: str) -> str:
    """The theorem `general_name(theorem, name)`, after its data. They need `PREAMBLE`."""
    theorem, write = stated(theorem), macros(_DECLARATIONS)
    sequences, words = definitions(theorem), wording(theorem)

    def certified(one: Theorem, own: str, general: str, defines: bool) -> str:
        table = theorem_data(one)
        data, parts = f"table% {quoted(table)}", part_count(table)
        return str(
            write.certified(name, own, general, data, parts, wording(one), sequences, defines)
        )

    if not isinstance(theorem.meaning, Whole):
        return certified(theorem, name, general_name(theorem, name), defines=True)
    cases = {f"{name}.case_{n}": case for n, case in enumerate(theorem.cases, 1)}
    texts = [certified(case, own, own, case is theorem.cases[0]) for own, case in cases.items()]
    meanings = {own: case.meaning for own, case in cases.items()}
    proof = CaseProof(theorem.meaning, meanings, words.scope, list(words.needed)).tactics()
    return "\n".join([*texts, write.by_cases(name, words, sequences, proof)])


def certified_file(theorem: Theorem, module: str) -> str:
    """`module` comes from `certgen.emit.names.module_name`."""
    theorem, name = stated(theorem), f"Certified.{module}"
    return render(
        "lean/certified.lean.j2",
        title=title(theorem),
        preamble=PREAMBLE,
        declarations=declarations(theorem, name),
        name=name,
        general=general_name(theorem, name),
        words=wording(theorem),
        sequences=theorem.meaning.sequences,
    )


def _sum_indices(theorem: Theorem) -> Iterator[str]:
    """In the order in which they are printed. The factor of a product is in a definition."""
    waiting = [theorem.statement.right, theorem.statement.left]
    while waiting:
        e = waiting.pop()
        e = as_sum(e) if e.op in ("harmonic", "hyper") else e
        if e.op in ("sum", "sumall"):
            yield e.name
        if (e.op, e.name) != ("outside", "product"):
            waiting += reversed(e.args)


def _lines(parts: list[str]) -> str:
    """Each part starts a line, and a long one is broken before an operator."""
    lines = []
    for part in parts:
        first, *rest = re.split(r" (?=[-+*/→] )", part)
        lines.append(f"    {first}")
        for piece in rest:
            if len(lines[-1]) + len(piece) >= _WIDTH:
                lines.append(" " * 7)
            lines[-1] += f" {piece}"
    return "\n".join(lines)


def _support(identity: Claim, support: Claim) -> Hypothesis:
    """What the support has beyond the variables and conditions of the identity."""
    variables = support.integers[len(identity.integers) :]
    return Hypothesis(variables, support.guards[len(identity.guards) :], support.left)


def part_count(data: str) -> int:
    """In how many declarations the certificate is checked."""
    return len(data) // _PART_LENGTH + 1


def theorem_data(theorem: Theorem) -> str:
    """The table of a Lean `Theorem`."""
    table, identity, supports = (
        Table(theorem.meaning),
        identity_claim(theorem),
        support_claims(theorem),
    )

    statement = table.row(
        "Statement.mk",
        len(identity.integers),
        [table.variable(name) for name in theorem.meaning.signed],
        table.terms(identity.guards),
        [universal_value(table, hypothesis) for hypothesis in identity.hypotheses],
        *table.terms([theorem.meaning.left, theorem.meaning.right]),
        [universal_value(table, _support(identity, support)) for support in supports],
    )
    claims = [identity, *supports]
    why = [ground for claim in claims for ground in grounds(table, claim)]
    proofs = certificate(table, theorem, [claim.proof for claim in claims])
    inner = [inner_grounds(table, f) for f in table.sequences]
    return table.data(table.row("Theorem.mk", statement, why, proofs, inner))
