"""The statement of a theorem: how its variables are read, its hypotheses and its equation."""

from __future__ import annotations

from collections.abc import Sequence

from certgen.emit.appendix.prose import Code, Paragraph, Words, displayed, listed, paragraph
from certgen.expr.trees import node, number, variable
from certgen.kernel.certificate import Theorem
from certgen.kernel.statement import Expr
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_conditions, parse_expression
from certgen.syntax.typesetting.boxes import COMMA, Box, joined, row
from certgen.syntax.typesetting.names import name_box
from certgen.syntax.typesetting.notation import RELATION_SIGNS, typeset

_HAS_VALUE = " has no zero divisor"


def claim(theorem: Theorem) -> Paragraph:
    statement, meaning = theorem.statement, theorem.meaning
    equation = displayed(node("eq", statement.left, statement.right))
    conditions = [e for e in statement.tests() if e not in meaning.unused]
    opening: list[Words] = []
    if meaning.reals:
        numbers = " be real numbers" if len(meaning.reals) > 1 else " be a real number"
        opening += ["Let ", listed([name_box(name) for name in meaning.reals]), numbers, ". "]
    if others := [name for name in meaning.parameters if name not in meaning.reals]:
        elements = "elements" if len(others) > 1 else "an element"
        kind = "that contains the reals" if meaning.reals else "of characteristic zero"
        field = f" be {elements} of a field {kind}. "
        opening += ["Let ", listed([name_box(name) for name in others]), field]
    if meaning.integers:
        opening += ["For ", _integers(meaning.naturals, meaning.signed, conditions), ","]
    elif conditions:
        opening += ["If ", stated(conditions), ", then"]
    else:
        opening.append("Then" if meaning.parameters else "We have")
    provisos = _provisos(meaning.hypotheses())
    return paragraph(opening, equation, [", provided that ", provisos] if provisos else [], ".")


def stated(conditions: Sequence[Expr]) -> Words:
    """Conditions in a sentence. `a <= k` and `k <= b` become one chain."""
    chains: list[tuple[Box, Expr]] = []
    for e in conditions:
        previous = chains[-1][1] if chains else None
        rising = previous is not None and {previous.op, e.op} <= {"le", "lt"}
        if previous and rising and previous.args[1] == e.args[0]:
            sign = Box("relation", RELATION_SIGNS[e.op])
            chains[-1] = row(chains[-1][0], sign, typeset(e.args[1])), e
        else:
            chains.append((typeset(e), e))
    return listed([box for box, _ in chains])


def _integers(naturals: Sequence[str], signed: Sequence[str], conditions: list[Expr]) -> Words:
    """`all integers m, n >= 0 such that m <= n`, with each lower bound beside its variable."""
    least = dict.fromkeys(naturals, 0)
    others = []
    for e in conditions:
        if (
            e.op in ("ge", "gt")
            and e.args[0].op == "var"
            and e.args[0].name in least
            and e.args[1].op == "num"
        ):
            name = e.args[0].name
            least[name] = max(least[name], e.args[1].value + (e.op == "gt"))
        else:
            others.append(e)
    groups = []
    for bound in sorted(set(least.values())):
        *names, last = sorted(name for name in naturals if least[name] == bound)
        bounded = typeset(node("ge", variable(last), number(bound)))
        groups.append(joined([*map(name_box, names), bounded], COMMA))
    groups += map(name_box, signed)
    quantifier = "all integers " if len(naturals) + len(signed) > 1 else "every integer "
    return [quantifier, listed(groups), [" such that ", stated(others)] if others else []]


def _provisos(hypotheses: list[str]) -> Words:
    """The hypotheses, with those that hold on the same range in one clause."""
    by_range: dict[str, list[str]] = {}
    for hypothesis in hypotheses:
        text, _, where = hypothesis.partition(" for ")
        by_range.setdefault(where, []).append(text)
    clauses = [_clause(texts, where) for where, texts in by_range.items()]
    if len(clauses) < 2:
        return clauses
    return [[[clause, "; "] for clause in clauses[:-1]], "and ", clauses[-1]]


def _clause(texts: list[str], where: str) -> Words:
    try:
        valued = [parse_expression(t.removesuffix(_HAS_VALUE)) for t in texts if _HAS_VALUE in t]
        tests = [parse_expression(text) for text in texts if _HAS_VALUE not in text]
        scope = parse_conditions(where) if where else []
    except ParseError:  # a certificate may use a name that the language reserves
        return Code(", ".join(texts) + f" for {where}" * bool(where))
    divisors = [e.args[0] for e in tests if e.op == "ne" and e.args[1] == number(0)]
    parts: list[Words] = []
    if len(divisors) > 1:
        tests = [e for e in tests if e.op != "ne" or e.args[1] != number(0)]
        parts.append([listed(divisors), " are non-zero"])
    parts += tests
    if valued:
        parts.append([listed(valued), " are defined" if len(valued) > 1 else " is defined"])
    return [listed(parts), [" for ", stated(scope)] if scope else []]
