"""From the text of an entry or a definition, plain or LaTeX, to its tokens and its tree."""

from __future__ import annotations

from itertools import islice

from lark import Token

from certgen.kernel.statement import Expr
from certgen.syntax.decoding import check_decoded
from certgen.syntax.errors import Misread
from certgen.syntax.latex.pieces import is_latex
from certgen.syntax.latex.translate import latex_tokens
from certgen.syntax.limits import MAX_TOKENS, TOO_LONG
from certgen.syntax.text.ambiguity import with_choose_as_call, with_implied_products
from certgen.syntax.text.bars import with_bars_as_calls
from certgen.syntax.text.builder import Builder, Let, Surroundings
from certgen.syntax.text.dots import with_dots_as_sums
from certgen.syntax.text.infix import with_mod_as_call
from certgen.syntax.text.intervals import with_intervals_as_bounds
from certgen.syntax.text.lookalikes import check_lookalikes
from certgen.syntax.text.parser import Node, parse, subtrees
from certgen.syntax.text.remarks import check_remarks
from certgen.syntax.text.tokens import plain_tokens

Definitions = dict[str, Let]


def tokens_of(
    source: str, start: int, definitions: Definitions, *, is_side: bool = False
) -> list[Token]:
    """With `is_side`, conditions may follow an expression as they follow an equation."""
    check_decoded(source)
    if is_latex(source[start:]):
        items = latex_tokens(source, start, definitions, is_side)
    else:
        items = with_bars_as_calls(list(islice(plain_tokens(source, start), MAX_TOKENS + 1)))
    if len(items) > MAX_TOKENS:
        raise Misread(TOO_LONG)
    items = with_intervals_as_bounds(items)
    check_remarks(items, source, definitions)
    check_lookalikes(items, source, definitions)

    def read(term: list[Token]) -> Expr:
        (tree,) = subtrees(parsed(term, source, start, "expression", definitions))
        builder = Builder()
        return builder.finish(builder.value(tree, Surroundings(source, definitions, {})))[0]

    return with_dots_as_sums(items, read)


def parsed(items: list[Token], source: str, start: int, rule: str, defined: Definitions) -> Node:
    items = with_choose_as_call([item for item in items if item.type != "GAP"])
    if "mod" not in defined:
        items = with_mod_as_call(items)
    letters = ("beta", "gamma") if is_latex(source[start:]) else ()
    return parse(source, with_implied_products(items, defined, letters), rule)
