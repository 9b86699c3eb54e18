"""Recognises a recursive Lean definition that adds up terms, and states it as that sum."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.core.parsing import Syntax, parse, parts, squeeze, text_of, ungrouped
from certgen.fill.core.source import Definition, split_binder, split_header
from certgen.fill.core.tree import Unreadable, unused_name

_CASES = re.compile(
    r"(?P<header>.*?)(?::= match (?P<subject>\S+) with )?"
    r"\| ?(?:0|(?:Nat)?\.?zero) ?=>(?P<base>.*?)"
    r"\| ?\(?(?:(?P<a>[\w']+) ?(?:\+ ?1|\.succ)|(?:Nat)?\.?succ (?P<b>[\w']+))\)? ?=>(?P<step>.*)"
)


def _added_call(step: Syntax, call: str, truncates: bool) -> Syntax | None:
    step = ungrouped(step)
    if text_of(step) == call:
        return step
    added = {"add": 2, "sub": 0 if truncates else 1}.get(str(step.data), 0)
    calls = (_added_call(part, call, truncates) for part in parts(step)[:added])
    return next(filter(None, calls), None)


def as_sum(definition: Definition) -> tuple[Definition, str, str] | None:
    """The same function by a formula, with a name for that equation and the `have` proving it."""
    whole = definition.header + (f" := {definition.body}" if definition.body else "")
    cases = _CASES.fullmatch(squeeze(whole))
    if not cases:
        return None
    unknown = Unreadable("it is recursive, and does not add one term at each step")
    groups, result = split_header(cases["header"])
    binders = [(name, squeeze(t)) for names, t in map(split_binder, groups) for name in names]
    *domain, type_ = map(squeeze, re.split("→|->", result))
    if cases["subject"] and [name for name, _ in binders[-1:]] == [cases["subject"]]:
        domain.append(binders.pop()[1])
    explicit = all(group[0] == "(" for group in groups) and all(t for _, t in binders)
    if domain not in (["ℕ"], ["Nat"]) or not type_ or not explicit:
        raise unknown
    k, step, name = cases["a"] or cases["b"], cases["step"], definition.name.rpartition(".")[2]
    parameters = [parameter for parameter, _ in binders]
    call = _added_call(parse("lean", step), " ".join([name, *parameters, k]), type_ in ("ℕ", "Nat"))
    if call is None or k in parameters:
        raise unknown
    term = f"{step[: call.meta.start_pos]}(0 : {type_}){step[call.meta.end_pos :]}".strip()
    if {name, cases["subject"]} - {k} & set(re.findall(r"[\w']+", cases["base"] + " " + term)):
        raise unknown
    length = unused_name("length", set(re.findall(r"[\w']+", whole)))
    header = " ".join(f"({p} : {t})" for p, t in [*binders, (length, "ℕ")])
    body = (
        f"({cases['base'].strip()} : {type_}) + ∑ {k} ∈ Finset.range {length}, ({term} : {type_})"
    )
    function, unfold = " ".join([definition.name, *parameters]), f"rw [{definition.name}] <;> ring"
    label = definition.name.replace(".", "_") + "_as_sum"
    proof = f"Certgen.Fill.unrolled ({function}) (by {unfold}) (fun _ => by {unfold})"
    lemma = f"{label} {header} :\n    {function} {length} = {body} :=\n  {proof} {length}"
    return replace(definition, header=f"{header} : {type_}", body=body), label, lemma
