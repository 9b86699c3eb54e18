"""The statement of a theorem: how its variables are read, its hypotheses and its equation."""

from __future__ import annotations

from collections.abc import Sequence

from certgen.emit.appendix.prose import Code, Paragraph, Words, displayed, listed, paragraph
from certgen.expr.sequences import equations_of
from certgen.expr.trees import node, number, variable
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem
from certgen.kernel.statement import Definition, Expr
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_conditions, parse_expression
from certgen.syntax.typesetting.boxes import COMMA, Box, joined, row
from certgen.syntax.typesetting.names import name_box
from certgen.syntax.typesetting.notation import RELATION_SIGNS, typeset

_HAS_VALUE = " has no zero divisor"


def claim(theorem: AnyTheorem) -> Paragraph:
    statement, hypotheses = theorem.statement, theorem.hypotheses()
    (integers, parameters), reals = statement.variables(), statement.declared("real")
    reals, signed = (
        parameters if isinstance(theorem, SeriesTheorem) else reals,
        statement.declared("integer"),
    )
    equation = displayed(node("eq", statement.left, statement.right))
    conditions = [e for e in statement.tests() if str(e) not in hypotheses]
    opening: list[Words] = [*map(_defined, statement.definitions())]
    if reals:
        numbers = " be real numbers" if len(reals) > 1 else " be a real number"
        opening += ["Let ", listed([name_box(name) for name in reals]), numbers, ". "]
    if others := [name for name in parameters if name not in reals]:
        elements = "elements" if len(others) > 1 else "an element"
        kind = "that contains the reals" if reals else "of characteristic zero"
        field = f" be {elements} of a field {kind}. "
        opening += ["Let ", listed([name_box(name) for name in others]), field]
    if integers:
        opening += [
            "For ",
            _integers([n for n in integers if n not in signed], signed, conditions),
            ",",
        ]
    elif conditions:
        opening += ["If ", stated(conditions), ", then"]
    else:
        opening.append("Then" if opening else "We have")
    provisos = _provisos(hypotheses, statement.definitions())
    return paragraph(opening, equation, [", provided that ", provisos] if provisos else [], ".")


def _defined(definition: Definition) -> Words:
    n, order = variable(definition.variables[0]), len(definition.first)
    clauses: list[Words] = [node("eq", one.left, one.right) for one in equations_of(definition)]
    clauses[order] = [clauses[order], " for ", node("ge", n, number(0))]
    clauses[order + 1 :] = [[e, " for ", node("lt", n, number(0))] for e in clauses[order + 1 :]]
    return ["Define ", listed(clauses), ". "]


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


def _provisos(hypotheses: list[str], definitions: Sequence[Definition]) -> Words:
    """The hypotheses, with those that hold on the same range in one clause."""
    by_range: dict[str, list[str]] = {}
    for hypothesis in hypotheses:
        text, _, where = hypothesis.partition(" for ")
        by_range.setdefault(where, []).append(text)
    clauses = [_clause(texts, where, definitions) for where, texts in by_range.items()]
    if len(clauses) < 2:
        return clauses
    return [[[clause, "; "] for clause in clauses[:-1]], "and ", clauses[-1]]


def _clause(texts: list[str], where: str, definitions: Sequence[Definition]) -> Words:
    clauses = "; ".join(text for each in definitions for text in each.clauses())
    tail = f" where {clauses}" * bool(clauses)
    try:
        read = [parse_expression(text.removesuffix(_HAS_VALUE) + tail) for text in texts]
        scope = parse_conditions(where + tail) if where else []
    except ParseError:  # a certificate may use a name that the language reserves
        return Code(", ".join(texts) + f" for {where}" * bool(where))
    valued = [e for e, text in zip(read, texts, strict=True) if _HAS_VALUE in text]
    tests = [e for e, text in zip(read, texts, strict=True) if _HAS_VALUE not in text]
    divisors = [e.args[0] for e in tests if e.op == "ne" and e.args[1] == number(0)]
    parts: list[Words] = []
    if len(divisors) > 1:
        tests = [e for e in tests if e.op != "ne" or e.args[1] != number(0)]
        parts.append([listed(divisors), " are non-zero"])
    parts += tests
    if valued:
        parts.append([listed(valued), " are defined" if len(valued) > 1 else " is defined"])
    return [listed(parts), [" for ", stated(scope)] if scope else []]
