"""A statement written in any notation reads back with its own values, or is refused.

ROUND_TRIPS sets the number of statements for each notation.
"""

import os
import random

import pytest
from spellings import WRITERS, written
from syntax_trees import POINTS, expression, values

from certgen.expr.trees import free_names, walk
from certgen.kernel.statement import Statement
from certgen.syntax.reader import ParseError, parse_statement

COUNT = int(os.environ.get("ROUND_TRIPS", "120"))


def is_same(before, after):
    if not free_names(after) <= set(POINTS[0]):
        return False
    pairs = zip(values(before), values(after), strict=True)
    return all(value is None or value == again for value, again in pairs)


def suits_sympy(side):
    """SymPy folds a pole into zoo or nan, and its reversed product, once typed, is empty."""
    is_reversible = any(e.op == "qpochhammer" and e.args[2].op == "sub" for e in walk(side))
    return None not in values(side) and not is_reversible


@pytest.mark.parametrize("notation", WRITERS)
def test_a_statement_reads_back_as_itself_or_is_refused(notation):
    rng, compared, misread = random.Random(notation), 0, []
    for _ in range(COUNT):
        statement = Statement(expression(rng, 3), expression(rng, 2))
        sides = (statement.left, statement.right)
        if "sympy" in notation and not all(map(suits_sympy, sides)):
            continue
        text = written(statement, notation, rng)
        try:
            again = parse_statement(text)
        except ParseError:
            continue
        if any(e.op == "outside" for side in (again.left, again.right) for e in walk(side)):
            continue  # no verdict but `unknown` is given
        compared += 1
        if again.tests() or not all(map(is_same, sides, (again.left, again.right))):
            misread.append(f"{statement}\n  written {text}\n  read {again}")
    assert not misread, "\n".join(sorted(misread, key=len)[:8])
    assert compared > COUNT // 3
