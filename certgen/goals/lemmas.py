"""The closed statements of the lemmas in lemmas.txt, which each prover's library proves."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from certgen.goals.notation import tree
from certgen.goals.tree import FIELD, INT, NAT, NUMBERS, PROP, TEST, Node, universal, variable

_LETTERS = {NAT: "abcdkmn", INT: "ijpqrsuv", FIELD: "twxyz", PROP: "PQR", TEST: "C"}
_TYPES = {letter: type_ for type_, letters in _LETTERS.items() for letter in letters}
_TYPES |= dict.fromkeys("gh", f"{INT}->{FIELD}")


def _entries() -> Iterator[tuple[str, tuple[str, str]]]:
    for line in Path(__file__).with_suffix(".txt").read_text().splitlines():
        name, _, text = line.partition(": ")
        if name.startswith("T_"):
            yield from ((type_ + name[1:], (type_, text)) for type_ in NUMBERS)
        elif text and not name.startswith("#"):
            prefix = FIELD if name.startswith("prod_") else name.partition("_")[0]
            yield name, (prefix if prefix in NUMBERS else NAT, text)


_TEXTS = dict(_entries())


@cache
def _statement(name: str) -> Node:
    own, text = _TEXTS[name]
    types = _TYPES | dict.fromkeys(("e1", "e2", "e3"), own)
    types |= {"f": f"{NAT}->{own}", "H": f"{own}->{PROP}"}
    *premises, conclusion = (tree(part, **types) for part in text.split("->"))
    letters = universal([], premises, conclusion).free
    return universal([variable(x, types[x]) for x in letters], premises, conclusion)


class _Table(Mapping[str, Node]):
    """Reads a lemma only when it is needed, since a tactic's call should start quickly."""

    def __getitem__(self, name: str) -> Node:
        return _statement(name)

    def __iter__(self) -> Iterator[str]:
        return iter(_TEXTS)

    def __len__(self) -> int:
        return len(_TEXTS)


LEMMAS = _Table()
