"""Brackets that were read as mere grouping, and products whose reach is a matter of taste."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from lark import Token

from certgen.evaluation.support import with_finite_tails
from certgen.expr.kinds import is_counting_letter
from certgen.expr.trees import affine, free_names, is_whole, node, number, variable
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.doubts.trial import SUCCESSES, fails
from certgen.syntax.functions import applied
from certgen.syntax.reading import FAILURES, Doubt
from certgen.syntax.text.ambiguity import is_order, names_in, unbracketed
from certgen.syntax.text.builder import Builder, Surroundings, shown_bracket
from certgen.syntax.text.parser import Node, extent, leaves, subtrees

_Q, _ONE = variable("q"), number(1)
_MEANINGS: dict[str, Callable[..., Expr]] = {
    "a floor": lambda x: node("floor", x),
    "a fractional part": lambda x: node("sub", x, node("floor", x)),
    "a q-integer": lambda m: node(
        "div", node("sub", _ONE, node("pow", _Q, m)), node("sub", _ONE, _Q)
    ),
    "a rising factorial": lambda x, m: node("pochhammer", x, m),
    "a falling factorial": lambda x, m: applied("falling", [x, m]),
    "a multiset coefficient": lambda x, m: node(
        "binomial", node("sub", node("add", x, m), _ONE), m
    ),
}
# Around a bracket that is a whole side, a summand, or a factor beside another such
_SIDE_START = re.compile(r"(?:^|[=:$&)}\[]|\^\w|\\cdot)\s*(?:\\(?:left|[bB]igg?l?))?\Z")
_SIDE_END = re.compile(
    r"\s*(?:\Z|[=$&,.]|\\(?:\]|q?quad|end|text)|(?:\\cdot\s*)?(?:\\\w+)?\(\s*\\.?frac)"
)
_FALLING = "a falling factorial, as in combinatorics"
_Q_SHIFTED = "a q-shifted factorial"
_ADVICE = "the verdict hangs on that, so write out what is meant"


@dataclass(frozen=True)
class _Sighting:
    text: str
    is_idle: bool  # whether the brackets group nothing, so that even a proof is in doubt


def doubtful_brackets(
    sides: Sequence[Node], scope: Surroundings, statement: Statement
) -> Iterator[Doubt]:
    trees = [tree for side in sides for tree in side.iter_subtrees()]
    for tree in trees:
        if message := _unclear(tree, scope.source, statement):
            yield Doubt(f"{message}: {_ADVICE}", FAILURES)
        elif len(sides) == 1 and (tail := _term_after_sum(tree, scope.source)):
            readings = f"{_text(tail, scope.source)} was read as after the sum, and may be in it"
            yield Doubt(f"{readings}: {_ADVICE}, with brackets", FAILURES | SUCCESSES)
    bodies = [one.body for one in scope.definitions.values() if one.body is not None]
    trees += [tree for body in bodies for tree in body.find_data("square")]
    if not any(_may_mean_more(tree, scope.source) for tree in trees):
        return
    survey = _SecondReader(statement, None)
    survey.read(sides, scope)
    for meaning, sighting in survey.seen.items():
        second = _SecondReader(statement, meaning).read(sides, scope)
        left, right = second if len(second) == 2 else (second[0], statement.left)
        plain = "a power" if "factorial" in meaning else "plain brackets"
        plain = "a rising factorial" if meaning in (_FALLING, _Q_SHIFTED) else plain
        message = f"{sighting.text} was read as {plain}, and may be {meaning}: {_ADVICE}"
        if not fails(with_finite_tails(replace(statement, left=left, right=right)), statement):
            yield Doubt(message, FAILURES)
        elif sighting.is_idle:
            yield Doubt(message, SUCCESSES)


def _may_mean_more(tree: Node, source: str) -> bool:
    is_symbol = _is_pochhammer_symbol(tree, source) or _is_bracketed_binomial(tree, source)
    return tree.data == "square" or is_order(tree, source) or is_symbol


def _is_pochhammer_symbol(tree: Node, source: str) -> bool:
    """Whether this is (x)_n."""
    is_call = tree.data == "call" and leaves(tree)[0] == "pochhammer"
    return (
        is_call
        and source.startswith("(", extent(tree)[0])
        and "overline" not in _text(tree, source)
    )


def _is_bracketed_binomial(tree: Node, source: str) -> bool:
    """Whether this shows as ((n k)), and is not the base of a power."""
    if tree.data != "round" or len(subtrees(tree)) != 1:
        return False
    (start, end), inside = extent(tree), unbracketed(tree)
    is_shown = source.startswith("(", start) and re.search(r"\\.?binom|\\choose", source[start:end])
    is_binomial = inside.data == "call" and leaves(inside)[0] == "binomial"
    return bool(is_shown) and is_binomial and not source.startswith("^", end)


class _SecondReader(Builder):
    """Notes the brackets that have a second meaning, and gives them the one that is asked for."""

    def __init__(self, plain: Statement, meaning: str | None) -> None:
        super().__init__()
        self._meaning = meaning
        self._parameters = {name for name in plain.variables()[1] if not is_counting_letter(name)}
        self.seen: dict[str, _Sighting] = {}

    def read(self, sides: Sequence[Node], scope: Surroundings) -> list[Expr]:
        return self.finish(*(self.value(side, scope) for side in sides))

    def _note(self, meaning: str, tree: Node, source: str, is_idle: bool) -> bool:
        if meaning not in self.seen or is_idle > self.seen[meaning].is_idle:
            self.seen[meaning] = _Sighting(_text(tree, source), is_idle)
        return meaning == self._meaning

    def _power(self, tree: Node, scope: Surroundings) -> Expr:
        power = super()._power(tree, scope)
        base, exponent = power.args
        is_idle = exponent.op in ("var", "num") and bool(free_names(base) & self._parameters)
        for meaning in ("a rising factorial", "a falling factorial"):
            if is_order(tree, scope.source) and self._note(meaning, tree, scope.source, is_idle):
                return _MEANINGS[meaning](*power.args)
        return power

    def _call(self, tree: Node, scope: Surroundings) -> Expr:
        call = super()._call(tree, scope)
        is_symbol = call.op == "pochhammer" and _is_pochhammer_symbol(tree, scope.source)
        if is_symbol and self._note(_FALLING, tree, scope.source, False):
            return applied("falling", [*call.args])
        is_basic = is_symbol and "q" in self._parameters
        if is_basic and self._note(_Q_SHIFTED, tree, scope.source, False):
            return node("qpochhammer", call.args[0], _Q, call.args[1])
        return call

    def _bracketed(self, tree: Node, scope: Surroundings) -> Expr:
        inner = super()._bracketed(tree, scope)
        is_doubled = inner.op == "binomial" and _is_bracketed_binomial(tree, scope.source)
        if is_doubled and self._note("a multiset coefficient", tree, scope.source, False):
            return _MEANINGS["a multiset coefficient"](*inner.args)
        bracket, parameters = (
            shown_bracket(tree, scope.source),
            free_names(inner) & self._parameters,
        )
        is_atom = inner.op in ("var", "num")
        is_quotient = inner.op == "div" and inner.args[1].op == "num" and not parameters
        is_integer = is_whole(inner) and not parameters
        is_q_number = "q" in self._parameters and inner != _Q and (is_atom or is_integer)
        is_shown = bracket == r"\{" or (parameters and not _is_raised(tree, scope))
        meanings = {
            "a q-integer": bracket == "[" and is_q_number and affine(inner),
            "a floor": bracket == "[" and not is_integer,
            "a fractional part": bracket.endswith("{") and is_shown,
        }
        is_idle = (is_atom or is_quotient) and bracket != "{"
        for meaning, applies in meanings.items():
            if applies and self._note(meaning, tree, scope.source, is_idle):
                return _MEANINGS[meaning](inner)
        return inner


def _is_raised(tree: Node, scope: Surroundings) -> bool:
    return scope.source.endswith("^", 0, extent(tree)[0])


def _text(tree: Node, source: str) -> str:
    text = " ".join(source[slice(*extent(tree))].split())
    return text if len(text) < 40 else text[:36] + " ..."


def _unclear(tree: Node, source: str, statement: Statement) -> str | None:
    """A second reading that cannot be evaluated, if `tree` has one."""
    parts = subtrees(tree)
    if tree.data == "factorial" and parts[0].data == "square" and "q" in statement.variables()[1]:
        return f"{_text(tree, source)} was read as a factorial, and may be a q-factorial"
    if is_order(tree, source) and unbracketed(parts[0]).data == "power":
        return f"{_text(tree, source)} was read as a power, and may be a derivative"
    if tree.data == "factors" and _is_coefficient(tree, statement):
        return f"{_text(parts[0], source)} was read as a factor, and may extract a coefficient"
    if tree.data == "factors" and _is_trailing_test(parts[-1], source):
        return f"{_text(parts[-1], source)} was read as a factor 1 or 0, and may be a condition"
    if tree.data == "round" and _is_legendre_symbol(tree, source):
        return f"{_text(tree, source)} was read as a fraction, and may be a Legendre symbol"
    if tree.data == "call" and (tail := _loose_tail(tree, source)):
        return f"{_text(tail, source)} was read as inside the product, and may follow it"
    return None


def _is_coefficient(product: Node, statement: Statement) -> bool:
    """Whether this is [x] F."""
    if isinstance(product.children[1], Token):
        return False
    bracket = subtrees(product)[0]
    is_letter = unbracketed(bracket).data == "name" and leaves(bracket)[:1] == ["["]
    return is_letter and names_in([bracket]) <= set(statement.variables()[1])


def _is_trailing_test(factor: Node, source: str) -> bool:
    """Whether this is an [n >= 1] that stands apart at the end of the entry."""
    start, end = extent(factor)
    tests = [part for part in subtrees(factor) if part.data == "chain" and "=" not in leaves(part)]
    is_last = not re.match(r"\s*[-+*/=)\w]", source[end:])
    is_apart = re.search(r"[\w)}!]\s\Z", source[max(0, start - 2) : start])
    return factor.data == "square" and bool(tests) and is_last and bool(is_apart)


def _is_legendre_symbol(group: Node, source: str) -> bool:
    """Whether this is (a/p) or (n/3), set as a fraction in brackets."""
    start, end = extent(group)
    inside = unbracketed(group)
    is_shown = source.startswith("(", start) and source[end : end + 1] not in ("^", "_", "!")
    if not (is_shown and inside.data == "factors" and "frac" in source[start : start + 8]):
        return False
    top, bottom = (unbracketed(part) for part in (subtrees(inside)[0], subtrees(inside)[-1]))
    modulus = leaves(bottom)[0].value if bottom.data in ("name", "number") else ""
    is_single = inside.children[1:-1] == ["/"] and top.data in ("name", "number", "sign")
    is_odd = modulus.isdecimal() and modulus[-1] in "13579" and modulus != "1"
    is_side = _SIDE_START.search(source, 0, start) and _SIDE_END.match(source, end)
    if is_side and (is_odd or modulus.isalpha()):
        return inside.children[1:-1] == ["/"]
    return is_single and (modulus == "p" or (is_odd and top.data == "name"))


def _loose_tail(call: Node, source: str) -> Node | None:
    """A factor after a product sign's last use of its index, if it seems to stand apart."""
    body, *rest = subtrees(call)
    is_sign = leaves(call)[0] == "product" and source.startswith(("\\", "∏", "Π"), extent(call)[0])
    if not is_sign or body.data != "factors":
        return None
    index, outer = names_in(rest[:1]), names_in(rest[1:])
    for before, factor in reversed(list(pairwise(body.children))):
        if isinstance(factor, Token):
            continue
        names = names_in([factor])
        if names & index:
            break
        is_iterated = any(
            leaves(part)[0] in ("sum", "product") for part in factor.find_data("call")
        )
        if before == "*" or is_iterated or names & outer:
            return factor
    return None


def _term_after_sum(tree: Node, source: str) -> Node | None:
    """The 1 of a sum sign with 2k - 1 after it. An identity's other side would tell."""

    def is_sign(part: Node) -> bool:
        is_sum = part.data == "call" and leaves(part)[0] == "sum"
        return is_sum and source.startswith(("\\", "∑", "Σ"), extent(part)[0])

    for before, term in pairwise(subtrees(tree) if tree.data == "terms" else ()):
        last = before
        while last.data in ("factors", "sign"):
            last = subtrees(last)[-1]
        if is_sign(last) and not any(map(is_sign, term.find_data("call"))):
            return term
    return None
