"""The example identities, and their certificates, found once for all tests."""

from fractions import Fraction
from functools import cache
from itertools import product
from pathlib import Path

from certgen.prover.settle import settle
from certgen.syntax.reader import parse_entries

EXAMPLES = Path(__file__).parent.parent / "examples"
TRUE_FILES = ("classics", "parameters", "shapes", "q", "multi")
GENERIC = [Fraction(a, b) for a, b in ((7, 3), (-9, 5), (23, 7), (15, 11), (41, 13), (-29, 17))]


@cache
def statements(file):
    entries = parse_entries((EXAMPLES / f"{Path(file).stem}.wz").read_text(encoding="utf-8"))
    return {entry.name: entry.statement for entry in entries}


def names(*files):
    return [(file, name) for file in files for name in statements(file)]


@cache
def verdict(file, name):
    return settle(statements(file)[name], name)


def proved(file, name):
    """The checked Theorem for an entry of examples/FILE.wz."""
    found = verdict(file, name)
    assert found.status == "proved", found.reason
    return found.theorem


def small_points(statement, largest):
    """Every point with natural variables up to `largest`, at parameters that miss all poles."""
    naturals, parameters = statement.variables()
    fixed = dict(zip(parameters, GENERIC, strict=False))
    for values in product(range(largest + 1), repeat=len(naturals)):
        yield dict(zip(naturals, values, strict=True)) | fixed
