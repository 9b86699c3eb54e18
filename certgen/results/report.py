"""A result as text for a terminal, as a JSON record, and as mathematics for a notebook."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import asdict
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from certgen.checkers.kernel import Check
    from certgen.kernel.statement import Statement
    from certgen.results.result import Result

Row = tuple[str, str]

_LABEL_WIDTH = 16
_LONGEST_LINE = 2_000
_MATH_SIGNS = {
    "<=": r"\le", ">=": r"\ge", "!=": r"\ne", "<": "<", ">": ">", "^": r"\hat{\ }", "~": r"\sim",
    "\\": r"\backslash", **{sign: "\\" + sign for sign in "{}$%#&_"},
}  # fmt: skip


def labelled(rows: Sequence[Row]) -> str:
    lines = []
    for label, text in rows:
        if len(text) > _LONGEST_LINE:
            text = f"{text[:_LONGEST_LINE]} ... ({len(text):,} characters; --json has them all)"
        lines.append(f"  {label:<{_LABEL_WIDTH}}  " + text.replace("\n", "\n    "))
    return "\n".join(lines)


def stated(statement: Statement) -> list[Row]:
    definitions = [("where", "; ".join(each.clauses())) for each in statement.definitions()]
    return [("statement", statement.identity()), *definitions]


def _identity(result: Result) -> str:
    return result.statement.identity() if result.statement else ""


def reading(item: Result | Check, hypotheses: Sequence[str] | None) -> list[Row]:
    """How each variable was read, and what is assumed."""
    kinds = [
        f"{', '.join(names)}: {kind}{'s' * (len(names) > 1)}" for names, kind, _ in _kinds(item)
    ]
    rows = [("variables", "; ".join(kinds) or "none")]
    return rows if hypotheses is None else [*rows, ("hypotheses", "; ".join(hypotheses) or "none")]


def _kinds(item: Result | Check) -> list[tuple[Sequence[str], str, str]]:
    """The variables of each kind that occurs, with its name and its set."""
    kinds: list[tuple[Sequence[str], str, str]] = [
        (item.naturals, "natural number", r"\mathbb{N}"),
        (item.integers, "integer", r"\mathbb{Z}"),
        (item.reals, "real number", r"\mathbb{R}"),
        ([name for name in item.parameters if name not in item.reals], "parameter", "K"),
    ]
    return [kind for kind in kinds if kind[0]]


def text_report(result: Result, directory: str = "", paint: Callable[[str], str] = str) -> str:
    rows = [("place", str(result.origin))] * bool(result.origin)
    if result.statement is not None:
        rows += stated(result.statement)
        rows += reading(result, result.hypotheses if result else None)
    rows += result.argument
    if result.witness:
        rows.append(("witness", _witness(result)))
    if result.values is not None:
        rows += [("left side", str(result.values[0])), ("right side", str(result.values[1]))]
    elif result.reason:
        rows.append(("note" if result else "reason", result.reason))
    if (repair := result.repair) is not None:
        rows.append(("repair", f"{repair_summary(result)}; proved: {_identity(repair)}"))
        rows += [("  hypotheses", "; ".join(repair.hypotheses))] * bool(repair.hypotheses)
        rows += [(f"  {kind}", os.path.join(directory, at)) for kind, at in repair.files.items()]
    if result.files:
        rows.append(("files", ", ".join(os.path.join(directory, f) for f in result.files.values())))
    rows += [("note", note) for note in result.notes]
    return f"{result.name}: {paint(result.status)}\n{labelled(rows)}"


def summary_table(results: Sequence[Result], paint: Callable[[str], str] = str) -> str:
    """A line for each equation of a document, with the witness of each false one."""
    cells = [(str(one.origin), one.name) for one in results]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = []
    for result, (place, name) in zip(results, cells, strict=True):
        remarks = [f"at {_witness(result)}"] * bool(result.witness)
        remarks += [repair_summary(result)] if result.repair else []
        verdict = f"{paint(result.status)} {'; '.join(remarks)}".rstrip()
        lines.append(f"{place:<{widths[0]}}  {name:<{widths[1]}}  {verdict}")
    return "\n".join(lines)


def repair_summary(result: Result) -> str:
    """Such as "holds for n >= 1"."""
    assert result.statement and result.repair and result.repair.statement
    added = [c for c in result.repair.statement.conditions if c not in result.statement.conditions]
    return "holds for " + ", ".join(map(str, added)) if added else "holds in another form"


def json_record(result: Result) -> dict[str, object]:
    reason = [result.reason]
    if result.values is not None:
        place = f" at {_witness(result)}" if result.witness else ""
        reason = [f"{result.reason}{place}: left {result.values[0]}, right {result.values[1]}"]
    if result.repair is not None:
        reason.append(repair_summary(result))
    return {
        "name": result.name,
        "status": result.status,
        "statement": _text(result.statement),
        "hypotheses": list(result.hypotheses),
        "witness": _exact_witness(result),
        "reason": "; ".join(reason),
        "files": dict(result.files),
        "naturals": list(result.naturals),
        "integers": list(result.integers),
        "parameters": list(result.parameters),
        "reals": list(result.reals),
        "values": result.values and {"left": str(result.values[0]), "right": str(result.values[1])},
        "repair": None if result.repair is None else json_record(result.repair),
        "recurrence": list(map(str, result.recurrence)),
        "wz_certificate": _text(result.wz_certificate),
        "argument": [[label.strip(), text] for label, text in result.argument],
        "notes": list(result.notes),
        **(asdict(result.origin) if result.origin else {}),
    }


def latex_report(result: Result) -> str:
    """One display that MathJax and KaTeX read."""
    from certgen.expr.sequences import equations_of
    from certgen.expr.trees import number, variable
    from certgen.syntax.typesetting import latex_printer

    assert result.statement is not None
    latex = partial(latex_printer.latex, beside=result.statement)
    lines = [rf"\textbf{{{result.status}:}}\quad {latex(result.statement)}"]
    for definition in result.statement.definitions():
        lines.append(_words("where ") + r";\quad ".join(map(latex, equations_of(definition))))
    for names, _, domain in _kinds(result):
        lines.append(", ".join(latex(variable(name)) for name in names) + rf" \in {domain}")
    if set(result.parameters) - set(result.reals):
        lines[-1] += _words(", a field of characteristic zero")
    lines += [_words(f"assuming {hypothesis}") for hypothesis in result.hypotheses]
    if result.wz_certificate is not None:
        lines.append(_words("WZ certificate: ") + latex(result.wz_certificate))
    if result.witness:
        point = (f"{latex(variable(v))} = {latex(number(x))}" for v, x in result.witness.items())
        lines.append(_words("witness: ") + r",\ ".join(point))
    if result.values is not None:
        shown = (
            latex(number(v)) if isinstance(v, Fraction) else _words(str(v)) for v in result.values
        )
        lines.append(r" \ne ".join(shown))
    elif result.reason:
        lines.append(_words(result.reason))
    if result.repair is not None:
        lines.append(_words(repair_summary(result)))
    return r"$\displaystyle \begin{aligned} & " + r" \\ & ".join(lines) + r" \end{aligned}$"


def _words(text: str) -> str:
    """MathJax knows no commands for text, so special characters are set as mathematics."""
    pieces = re.split(f"({'|'.join(map(re.escape, _MATH_SIGNS))})", text.replace("\n", " "))
    return "".join(
        f"{{{_MATH_SIGNS[piece]}}}" if piece in _MATH_SIGNS else rf"\text{{{piece}}}"
        for piece in filter(None, pieces)
    )


def _witness(result: Result) -> str:
    return ", ".join(f"{name} = {value}" for name, value in result.witness.items())


def _exact_witness(result: Result) -> dict[str, str] | None:
    has_witness = result.status in ("refuted", "undefined")
    return {name: str(value) for name, value in result.witness.items()} if has_witness else None


def _text(item: object) -> str | None:
    return None if item is None else str(item)
