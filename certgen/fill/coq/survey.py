"""Asks coqc what importing each standard library changes, and writes imports.json.

Run as `python -m certgen.fill.coq.survey`. It needs the library's sources beside its .vo files.
"""

from __future__ import annotations

import json
import re
import subprocess
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from certgen.fill.coq.library import KNOWN_NAMES, NUMBER_SCOPES, PLAIN_SCOPES, SURVEY

INNER_MODULES = (
    "Coq.Arith.PeanoNat.Nat",
    "Coq.ZArith.BinInt.Z",
    "Coq.Lists.List.ListNotations",
    "Coq.Init.Logic.EqNotations",
)
# Their notations are the ones that the grammar reads.
USUAL = (
    "Coq.Reals.Reals Coq.Arith.Arith Coq.ZArith.ZArith Coq.Bool.Bool Coq.Unicode.Utf8",
    "Coq.Init.Nat Coq.Unicode.Utf8_core",
)
CAST = "x : T"  # ssreflect declares Coq's own cast as a notation
DECLARED = re.compile(
    r"(?:\b(?:Definition|(?:Co)?Fixpoint|Function|Notation|(?:Co)?Inductive|Variant|Record|Class"
    r"|Structure|Parameter|Coercion|with)\s+|^\s*\|\s*(?=\w+\s*:))([A-Za-z][\w']*)",
    re.MULTILINE | re.ASCII,
)
KEYWORDS = {
    "Axiom", "CoFixpoint", "Definition", "Fixpoint", "Hypothesis", "Parameter", "Prop", "SProp",
    "Set", "Theorem", "Type", "Variable", "as", "at", "by", "cofix", "else", "end", "exists",
    "exists2", "fix", "for", "forall", "fun", "if", "in", "let", "match", "return", "then",
    "using", "where", "with",
}  # fmt: skip
# A scope is listed only while one of its notations is visible.
MARKS = "".join(f"Declare Scope {s}_scope.\n" for s in ("mark", "Z", "R", *PLAIN_SCOPES)) + "".join(
    f"Notation \"'mark_{s}'\" := tt : {s}_scope.\n" for s in (*NUMBER_SCOPES, "mark")
)


def _answers(libraries: list[str], questions: list[str]) -> list[str]:
    """What coqc prints for each question, each in a section of its own."""
    start = "".join(f"Require {name}.\n" for name in libraries)
    body = "".join(f"Section S. {text} End S. Locate next_answer.\n" for text in questions)
    with TemporaryDirectory() as folder:
        file = Path(folder, "Survey.v")
        file.write_text(f"{start}Set Printing Width 1000.\n{MARKS}{body}", "utf-8")
        output = subprocess.check_output(["coqc", "-w", "-all", file], encoding="utf-8")
    return output.split("No object of basename next_answer\n")[:-1]


def _located(answer: str, visible: bool) -> list[tuple[str, str]]:
    """The module and the short name of each object that `Locate` lists."""
    found = re.findall(r"^\w+ (Coq\S*)\.(\S+)(\s+\(shorter name)?", answer, re.MULTILINE)
    return [(module, name) for module, name, hidden in found if not (visible and hidden)]


def _locate(names: list[str]) -> str:
    return " ".join(f"Locate Term {name}." for name in names)


def _notations(answer: str) -> set[tuple[str, str]]:
    """Those of the scopes that were printed, and those that have no scope."""
    blocks = re.split(r"^(?=Scope |Visible in scope|Lonely notation)", answer, flags=re.MULTILINE)
    return {
        (pattern, block.split()[1] + re.sub(r"\w+\.|\s", "", meaning))  # qualifiers vary
        for block in blocks
        if block.startswith(("Scope", "Lonely"))
        for pattern, meaning in re.findall(r'^"(.*)" :=(.*)', block, re.MULTILINE)
    }


def scopes_and_notations(libraries: list[str], imports: list[str]) -> list[dict[str, list[str]]]:
    opening = " ".join(f"Open Scope {s}_scope." for s in (*NUMBER_SCOPES, "mark"))
    printing = " ".join(f"Print Scope {s}_scope." for s in (*NUMBER_SCOPES, "type", *PLAIN_SCOPES))
    questions = [f"{opening} Import {name}. Print Visibility. {printing}" for name in imports]
    usual = [f"Import {names}. Print Visibility. {printing}" for names in USUAL]
    answers = _answers(libraries, [*usual, *questions])
    read = _notations("".join(answers[: len(usual)]))
    found = []
    for answer in answers[len(usual) :]:
        scopes = re.findall(r"^Visible in scope (\w+?)(?:_scope)?$", answer, re.MULTILINE)
        new = {pattern for pattern, _ in _notations(answer) - read} - {CAST}
        found.append(
            {
                "opens": scopes[scopes.index("mark") + 1 :],
                "closes": [scope for scope in NUMBER_SCOPES if scope not in scopes],
                "notations": sorted(new),
            }
        )
    return found


def _modules(libraries: list[str], sources: str) -> tuple[dict[str, list[str]], list[str]]:
    """The names in each module that an import may bring, and a few that reveal each module."""
    names = sorted({*DECLARED.findall(sources)} - KEYWORDS)
    exported = {
        name.rpartition(".")[2]
        for line in re.findall(r"\bExport\s+(.*?)\.\s", sources, re.DOTALL)
        for name in re.findall(r"[\w.]+", line)
    }
    modules, owners = defaultdict(list), defaultdict(list)
    for module, name in _located(_answers(libraries, [_locate(names)])[0], visible=False):
        owners[name].append(module)
        if module in (*libraries, *INNER_MODULES) or module.rpartition(".")[2] in exported:
            modules[module].append(name)
    probes = set()
    for inside in modules.values():
        # A short name may be a keyword after some import.
        rarest = sorted(inside, key=lambda name: (len(owners[name]), -len(name)))
        probes.update(rarest[: 1 if len(owners[rarest[0]]) == 1 else 3])
    return modules, sorted(probes)


def survey() -> str:
    root = Path(subprocess.check_output(["coqc", "-where"], text=True).strip(), "theories")
    files = sorted(root.rglob("*.v"))
    libraries = [".".join(["Coq", *f.relative_to(root).with_suffix("").parts]) for f in files]
    imports = [*libraries, *INNER_MODULES]
    modules, probes = _modules(libraries, "\n".join(f.read_text("utf-8") for f in files))
    known = sorted(name for name in KNOWN_NAMES - KEYWORDS if "." not in name)
    question = _locate(sorted({*probes, *known}))
    answers = _answers(libraries, [question, *(f"Import {name}. {question}" for name in imports)])
    prelude, *visible = (set(_located(answer, visible=True)) for answer in answers)
    entries = {}
    for name, entry, seen in zip(
        imports, scopes_and_notations(libraries, imports), visible, strict=True
    ):
        entry["modules"] = sorted(({m for m, _ in seen - prelude} | {name}) & set(modules))
        entry["known"] = sorted(f"{m}.{n}" for m, n in seen - prelude if n in known)
        entries[name] = {key: value for key, value in entry.items() if value}
    used = sorted({module for entry in entries.values() for module in entry.get("modules", ())})
    tables: dict[str, Mapping[str, object]] = {
        "imports": entries,
        "names": {m: " ".join(modules[m]) for m in used},
    }
    text = ",\n".join(
        f'"{title}": {{\n'
        + ",\n".join(f'"{k}": {json.dumps(v, ensure_ascii=False)}' for k, v in table.items())
        + "\n}"
        for title, table in tables.items()
    )
    return "{" + re.sub(r'"Coq\.', '"', text) + "}\n"


if __name__ == "__main__":
    SURVEY.write_text(survey(), "utf-8")
