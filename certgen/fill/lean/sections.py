"""Lean's `variable`, `include` and `omit`: the section variables that a theorem takes."""

from __future__ import annotations

import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, replace
from enum import Enum, auto

from certgen.fill.core.parsing import squeeze
from certgen.fill.core.source import binder_groups, split_binder
from certgen.fill.lean.types import TYPE_NAMES

WORD = re.compile(r"(?<![\w.'])[^\W\d][\w']*")


class Use(Enum):
    AUTOMATIC = auto()
    INCLUDED = auto()
    OMITTED = auto()
    PERHAPS_OMITTED = auto()


class Standing(Enum):
    """How far a theorem is known to have a binder."""

    TAKEN = auto()
    NAMED = auto()  # its name occurs, perhaps as a bound variable: too little for a hypothesis
    DOUBTFUL = auto()  # neither a proof nor a counterexample may rest on it


@dataclass(frozen=True)
class SectionVariable:
    name: str  # empty for an instance without one
    type: str
    is_instance: bool
    use: Use = Use.AUTOMATIC

    @property
    def group(self) -> str:
        inner = f"{self.name} : {self.type}" if self.name else self.type
        return f"[{inner}]" if self.is_instance else f"({inner})"


Section = tuple[SectionVariable, ...]


def variables_of(group: str) -> list[SectionVariable]:
    """What one bracketed binder declares. `{n}` alone only changes how `n` is passed."""
    if group[0] == "[":
        named = re.fullmatch(r"([\w']+) ?: ?(.*)", squeeze(group[1:-1]))
        name, type_text = named.groups() if named else ("", squeeze(group[1:-1]))
        return [SectionVariable(name, type_text, True)]
    names, type_text = split_binder(group)
    return [SectionVariable(name, squeeze(type_text), False) for name in names if type_text]


def _positions(section: Sequence[SectionVariable]) -> dict[str, int]:
    return {variable.name: position for position, variable in enumerate(section)}


def marked(section: Section, listed: str, use: Use) -> Section:
    """The section after `include` or `omit`, which name variables, or instances by their type."""
    instances = {i: v for i, v in enumerate(section) if v.is_instance}
    uses: dict[int, Use] = {}
    for group in binder_groups(listed):
        if group[0] == "[":
            type_text = variables_of(group)[0].type
            # Lean matches types up to unfolding, so another spelling may name any instance.
            doubted = {i: Use.PERHAPS_OMITTED for i, v in instances.items() if v.use != use}
            uses = doubted | uses if all(v.type != type_text for v in instances.values()) else uses
            uses |= {i: use for i, v in instances.items() if v.type == type_text}
        elif (position := _positions(section).get(group[1:-1])) is not None:
            uses[position] = use
    return tuple(replace(v, use=uses.get(i, v.use)) for i, v in enumerate(section))


def _needs(section: Section) -> list[set[int]]:
    """For each variable, the earlier ones that its type mentions, directly or not."""
    needs: list[set[int]] = []
    latest: dict[str, int] = {}
    for position, variable in enumerate(section):
        direct = {latest[word] for word in WORD.findall(variable.type) if word in latest}
        needs.append(direct.union(*(needs[i] for i in direct)))
        latest[variable.name] = position
    return needs


def section_binders(
    section: Section, header: str, own: Set[str], whole: bool
) -> list[tuple[str, Standing]]:
    """Those mentioned or included, and the instances about them; or, with `whole`, every one."""
    needs, latest = _needs(section), _positions(section)
    certain = {i for i, v in enumerate(section) if whole or v.use == Use.INCLUDED}
    chosen = certain | {latest[word] for word in set(WORD.findall(header)) - own if word in latest}
    chosen = chosen.union(*(needs[i] for i in chosen))
    for i, variable in enumerate(section):
        if variable.is_instance and variable.use != Use.OMITTED and needs[i] <= chosen:
            chosen.add(i)
            certain.add(i)
    names = {i: section[i].name for i in chosen if section[i].name not in ("", "_")}
    hidden = {i for i, name in names.items() if name in own or latest[name] != i}
    binders = []
    for i in sorted(chosen):
        variable = section[i]
        if i in hidden and variable.type in TYPE_NAMES:
            continue
        standing = Standing.TAKEN if i in certain else Standing.NAMED
        if hidden & {i, *needs[i]} or variable.use in (Use.OMITTED, Use.PERHAPS_OMITTED):
            standing = Standing.DOUBTFUL
        binders.append((variable.group, standing))
    return binders
