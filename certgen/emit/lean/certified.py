"""Writes Certified/NAME.lean: an identity on Lean's core, with its certificate as data."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from certgen.emit.claims import Claim, Hypothesis, identity_claim, support_claims
from certgen.emit.lean import title
from certgen.emit.lean.certificate import certificate
from certgen.emit.lean.divisors import grounds, inner_grounds, universal_value
from certgen.emit.lean.proposition import FUNCTIONS, Scope
from certgen.emit.lean.sequences import definitions, sequence_names
from certgen.emit.lean.table import Table
from certgen.emit.templating import macros, render
from certgen.kernel.terms import ZERO

if TYPE_CHECKING:
    from certgen.kernel.certificate import Theorem

# What must be in force where a theorem is stated.
PREAMBLE = f"""\
universe u
attribute [local instance] Lean.Grind.Semiring.natCast Lean.Grind.Ring.intCast
open Certgen ({" ".join(FUNCTIONS)})"""
_FIELD = "{K : Type u} [Lean.Grind.Field K] [Lean.Grind.IsCharP K 0]"
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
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

    def signature(self, unused: bool = True) -> list[str]:
        premises = self.needed | (self.unused if unused else {})
        typed = [f"({label} : {premise})" for label, premise in premises.items()]
        return [" ".join([_FIELD, *self.binders]), *typed]

    def conclusion(self) -> list[str]:
        left, right = self.sides
        return [left, f"= {right}", *[f"∧ ({support})" for support in self.supports]]

    def laid_out(self, unused: bool) -> str:
        return f"{_lines(self.signature(unused))} :\n{_lines(self.conclusion())}"


def wording(theorem: Theorem) -> Wording:
    claim = identity_claim(theorem)
    scope = Scope(frozenset(theorem.meaning.naturals), sequences=sequence_names(theorem))
    scope = scope.declare((*claim.integers, *claim.parameters))
    needed = [*map(scope.condition, claim.guards)]
    needed += [scope.universal(h.variables, h.guards, h.term, "ne", ZERO) for h in claim.hypotheses]
    unused = [scope.relation(*relation) for relation in claim.unused]
    labels = [f"h{n}".translate(_SUBSCRIPTS) for n in range(1, len(needed + unused) + 1)]
    named = replace(scope, index_names=iter(claim.index_names))
    supports = [_support(claim, support) for support in support_claims(theorem)]
    return Wording(
        integers=scope.listed(claim.integers),
        parameters=scope.listed(claim.parameters),
        binders=scope.binders(claim.integers, claim.parameters),
        needed=dict(zip(labels, needed, strict=False)),
        unused=dict(zip(labels[len(needed) :], unused, strict=True)),
        sides=named.sides(theorem.meaning.left, theorem.meaning.right),
        supports=[scope.universal(s.variables, s.guards, s.term, "eq", ZERO) for s in supports],
    )


def proposition(theorem: Theorem) -> str:
    """The type of the theorem, on one line."""
    words = wording(theorem)
    return f"∀ {' '.join(words.signature())}, {' '.join(words.conclusion())}"


def general_name(theorem: Theorem, name: str) -> str:
    """Of the theorem `name` without its conditions on parameters."""
    return f"{name}.general" if theorem.meaning.unused else name


def declarations(theorem: Theorem, name: str) -> str:
    """The theorem `general_name(theorem, name)`, after its data. They need `PREAMBLE`."""
    write, data = macros(_DECLARATIONS).certified, _data(theorem)
    parts = len(data) // _PART_LENGTH + 1
    general, sequences = general_name(theorem, name), definitions(theorem)
    return str(write(name, general, data, parts, wording(theorem), sequences))


def certified_file(theorem: Theorem, module: str) -> str:
    """`module` comes from `certgen.emit.names.module_name`."""
    name = f"Certified.{module}"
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


def _data(theorem: Theorem) -> str:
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
    return table.text(table.row("Theorem.mk", statement, why, proofs, inner))
