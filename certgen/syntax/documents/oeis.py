"""Reads lines from the formula section of an OEIS entry. The first formula for a(n) defines it."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.expr.rewriting import at_least
from certgen.expr.trees import node
from certgen.runtime.origin import Origin
from certgen.syntax.documents.findings import Excerpt, complaint, read_formula
from certgen.syntax.errors import ParseError
from certgen.syntax.reading import Reading

_SIGNATURE = re.compile(r"\.?\s+[-–]\s+_[^_]+_.*|\s*\(End\)|\s*\[[^][=]*[a-z]{3}[^][=]*\]\.?\s*\Z")
_RECORD = re.compile(r"%(?P<kind>[A-Za-z]) A\d{6}\s*")
_PREFIX = re.compile(
    r"(?i)(?:(?:conjecture\w*|empirical\w*|d-finite|with|recurrence|p-recursive|also|explicitly)\b[\s:,]*)*"
)
_SIGN = re.compile(
    r"(Sum|Product|sum|prod)_\{\s*([a-z])\s*(?:=([^{}]*?)\.\.([^{}]*)|>=([^{}]*))\}\s*"
)
_CALL = re.compile(r"\ba\(\s*n\s*(?:([-+])\s*(\d+)\s*)?\)")
_FIRST_VALUE = re.compile(
    r"\ba\(\d+\)\s*=\s*(?:a\(\d+\)\s*=\s*)*-?\d+(?:/\d+)?(?=\s*(?:[,;]|and\b|\Z))"
)
_MAX_DELAY = 4  # values of n past the least, at which a term may yet have no value


def oeis_findings(text: str, file: str) -> list[Excerpt]:
    findings, definition, least, notes = [], list[str](), 0, tuple[str, ...]()
    if offset := re.search(r"(?m)^(?:%O A\d{6}|OFFSET)\s+(\d+)", text):
        least = int(offset[1])
    for number, line in enumerate(text.splitlines(), 1):
        record, origin = _RECORD.match(line), Origin(file, number)
        if not line.strip() or line.startswith("#") or (record and record["kind"] not in "FN"):
            continue
        line = _SIGNATURE.sub("", line[record.end() if record else 0 :]).strip().rstrip(".")
        values, formula = _FIRST_VALUE.findall(line), _formula(line)
        if not re.search(r"\ba\(.*=|=.*\ba\(", formula) or re.search(
            r"(?i)g\.f\.|~|==|\blim|\[x\^", formula
        ):
            findings.append(Excerpt(origin, skipped="a line that is no formula for a(n)"))
            continue
        formula, condition = [
            *re.split(r"\s+for\s+(?:all\s+)?|,\s*(?=n\s*>)", formula, maxsplit=1),
            "",
        ][:2]
        if not definition and (clauses := _definition(formula, values)):
            definition, least = clauses, max(least, _start(formula, condition, values))
            findings.append(Excerpt(origin, skipped="a definition"))
            notes = (f"a(n) is defined at {origin}",)
            continue
        try:
            reading = _claim(definition, formula, condition, least)
            findings.append(Excerpt(origin, f"line_{number}", reading, notes=notes))
        except ParseError as error:
            findings.append(Excerpt(origin, f"line_{number}", error=complaint(error)))
    return findings


def _formula(line: str) -> str:
    """Without its heading and its first values, and with sums in certgen's language."""
    prefix = _PREFIX.match(line)
    line = _FIRST_VALUE.sub("", line[prefix.end() if prefix else 0 :])
    line = re.sub(r"\A(?:[\s,;]|and\b|thereafter\b)+|(?:[\s,;]|\b(?:with|and|where))+\Z", "", line)
    line = re.sub(r"(?i)\Afor (n\s*>=?\s*\d+)[,:] *(.*)", r"\2 for \1", line)
    while signs := list(_SIGN.finditer(line)):
        sign = signs[-1]
        end = _end_of_term(line, sign.end(), sign[2])
        ends = f"{sign[5]}, infinity" if sign[5] else f"{sign[3]}, {_rounded(sign[4])}"
        function = "sum" if sign[1].lower() == "sum" else "product"
        call = f"{function}({line[sign.end() : end]}, {sign[2]}, {ends})"
        line = line[: sign.start()] + call + line[end:]
    return line


def _rounded(end: str) -> str:
    return f"floor({end})" if "/" in end and "floor" not in end and "ceil" not in end else end


def _end_of_term(line: str, start: int, index: str) -> int:
    """At the first + or - outside brackets after which the index does not occur."""
    depth, cuts = 0, []
    for mark in re.finditer(r"[()=,;]|(?<![\^*/])[-+]|\bfor\b|\Z", line[start:]):
        depth += (mark[0] == "(") - (mark[0] == ")")
        if depth < 0 or not mark[0] or (not depth and mark[0] not in "()" and mark.start()):
            cuts.append(start + mark.start())
            if mark[0] not in ("+", "-"):
                break
    return next(
        cut for cut in cuts if not re.search(rf"\b{index}\b", _unbound(line[cut : cuts[-1]], index))
    )


def _unbound(text: str, index: str) -> str:
    """Up to a later sum that has the same index."""
    return re.split(r"\b(?:sum|product)\(", text)[0] if f", {index}, " in text else text


def _definition(formula: str, values: list[str]) -> list[str]:
    head, _, body = formula.partition("=")
    if head.replace(" ", "") != "a(n)" or "=" in body or re.search(r"A\d{6}", body):
        return []
    if not _CALL.search(body):
        return [f"let a(n) = {body}"]
    firsts = [f"let {place} = {v.split('=')[-1]}" for v in values for place in v.split("=")[:-1]]
    return [*firsts, f"let a(n) = {body}"] if firsts else []


def _start(formula: str, condition: str, values: list[str]) -> int:
    """The least n for which the definition gives a(n)."""
    if _CALL.search(formula.partition("=")[2]):
        return min(int(i) for value in values for i in re.findall(r"a\((\d+)\)", value))
    bound = re.fullmatch(r"n\s*>(=?)\s*(\d+)", condition)
    return int(bound[2]) + (not bound[1]) if bound else 0


def _claim(definition: list[str], formula: str, condition: str, least: int) -> Reading:
    least += max([int(step) for sign, step in _CALL.findall(formula) if sign == "-"] + [0])
    conditions = ", ".join(filter(None, [condition, f"n >= {least}"]))
    reading = read_formula(definition, f"{formula} for {conditions}")
    statement = reading.statement
    for n in range(least, least + _MAX_DELAY):
        with suppress(NoValue):
            with suppress(OutOfReach):
                evaluate(node("sub", statement.left, statement.right), {"n": n})
            kept = [e for e in statement.conditions if e != at_least("n", least)]
            return replace(
                reading, statement=replace(statement, conditions=(*kept, at_least("n", n)))
            )
    return reading
