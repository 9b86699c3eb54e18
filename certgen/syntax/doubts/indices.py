"""Letters that were read as free variables, though a sum or a case may bind them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from certgen.expr.known import Known
from certgen.expr.trees import affine, free_names, node, walk
from certgen.kernel.statement import Expr, Statement, bound_index
from certgen.syntax.doubts.trial import SUCCESSES
from certgen.syntax.reading import FAILURES, Doubt

_SUBSCRIPT = re.compile(
    r"(?:\\sum|\\prod|\\Sigma|[∑Σ∏])\s*(?:\\(?:no)?limits\s*)?_\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
)
_ORDER = re.compile(r"[<>≤≥]|\\[lg](?:eq?(?:slant)?|t)(?![a-z])")
_USUAL_INDICES = frozenset("ijkl")
_ADVICE = "the verdict hangs on that, so"


def doubtful_indices(source: str, statement: Statement, is_identity: bool) -> Iterator[Doubt]:
    sides = [statement.left, statement.right]
    binders = [e for side in sides for e in walk(side) if bound_index(e)]
    yield from _conditions_on_indices(statement, binders)
    yield from _conditions_on_strangers(statement)
    yield from _chains(source, statement, binders, is_identity)
    for side, other in (sides, sides[::-1]):
        elsewhere = free_names(node("list", other, *statement.tests()))
        for name in sorted(_multiples(side) & free_names(side) - elsewhere):
            readings = f"{name} was read as a free variable, and its case may define it"
            yield Doubt(f"{readings}: {_ADVICE} test with even(n), and write n/2 for it")


def _conditions_on_indices(statement: Statement, binders: list[Expr]) -> Iterator[Doubt]:
    """One that the range implies does no harm."""
    free = free_names(statement.left) | free_names(statement.right)
    for test in statement.tests():
        names = free_names(test) - free
        for e in (e for e in binders if bound_index(e) in names):
            index, ends = bound_index(e) or "", e.args[-2:] if len(e.args) > 1 else ()
            known = Known.about(set(statement.variables()[0]) - {index}).inside(index, *ends)
            if not known.implies(test):
                readings = f"the {index} of {test} was read as a new variable, and may be the index"
                advice = "put a condition on an index in the summand, with if(...), or rename it"
                yield Doubt(f"{readings}: {advice}", SUCCESSES | FAILURES | {"unknown"})


def _conditions_on_strangers(statement: Statement) -> Iterator[Doubt]:
    """The m of n != 2*m, or an n in the conditions of a formula in N."""
    free = free_names(statement.left) | free_names(statement.right)
    for test in statement.tests():
        for name in sorted(free_names(test) - free):
            readings = f"the {name} of {test} was read as a new variable, and may"
            if test.op == "ne" and name in _multiples(node("if", test)):
                yield Doubt(f"{readings} stand for every integer: {_ADVICE} use even() or odd()")
            elif name.swapcase() in free and free_names(test) == {name}:
                yield Doubt(f"{readings} be {name.swapcase()}: {_ADVICE} rename one of them")


def _chains(
    source: str, statement: Statement, binders: list[Expr], is_identity: bool
) -> Iterator[Doubt]:
    """Under a sum sign, i < j <= n does not say which letters are the indices."""
    bound = {bound_index(e) for e in binders}
    left, right = free_names(statement.left), free_names(statement.right)
    tested = free_names(node("list", *statement.conditions))
    for chain in _SUBSCRIPT.findall(source):
        links = len(_ORDER.findall(chain))
        letters = set(re.findall(r"[A-Za-z]", re.sub(r"\\[A-Za-z]+", " ", chain)))
        for name in sorted(letters if links else ()):
            if name in bound and name in left | right and links > 2:
                readings = f"the {name} under the sum was read as an index, and may be fixed"
            elif name in _USUAL_INDICES - bound - tested and (name in left) != (name in right):
                readings = f"the {name} under the sum was read as fixed, and may be an index"
            else:
                continue
            verdicts = FAILURES if is_identity else FAILURES | SUCCESSES
            yield Doubt(f"{readings}: {_ADVICE} give each index its own sum sign", verdicts)


def _multiples(side: Expr) -> set[str]:
    """The m of each case such as n = 2*m + 1."""
    tests = (e.args[0] for e in walk(side) if e.op == "if" and e.args[0].op in ("eq", "ne"))
    forms = filter(None, (affine(node("sub", *test.args)) for test in tests))
    return {
        name
        for form in forms
        for name, slope in form.slopes.items()
        if abs(slope) > 1 and len(form.slopes) > 1
    }
