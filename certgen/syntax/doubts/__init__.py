"""Notation that was read as something plain, though its author may have meant something else.

A doubt names the verdicts that hang on the plain reading. Where the second reading can be
evaluated, it is tried at small points: an identity that is false either way stays refuted, and one
that is true either way stays proved. No verdict is ever granted on that evidence.
"""

from __future__ import annotations

from collections.abc import Sequence

from lark import Token

from certgen.kernel.statement import Statement
from certgen.syntax.doubts.brackets import doubtful_brackets
from certgen.syntax.doubts.conventions import doubtful_conventions
from certgen.syntax.doubts.indices import doubtful_indices
from certgen.syntax.doubts.letters import doubtful_letters, doubtful_namesakes
from certgen.syntax.reading import Doubt
from certgen.syntax.text.builder import Surroundings
from certgen.syntax.text.parser import Node


def doubts_in(
    items: list[Token], sides: Sequence[Node], scope: Surroundings, statement: Statement
) -> tuple[Doubt, ...]:
    """`sides` are the trees of an identity's two sides, or of the one sum that is asked about."""
    letters = doubtful_letters(items, statement, is_identity=len(sides) == 2)
    conventions = doubtful_conventions(scope, statement, is_identity=len(sides) == 2)
    indices = doubtful_indices(scope.source, statement, is_identity=len(sides) == 2)
    namesakes = doubtful_namesakes(items, scope.definitions, statement, len(sides) == 2)
    brackets = doubtful_brackets(sides, scope, statement)
    return (*indices, *letters, *namesakes, *brackets, *conventions)
