"""A bridge proof, in a form that both Coq and Lean can be written from."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from certgen.kernel.statement import Expr


class Tactic(Enum):
    INTEGERS = "linear arithmetic on the naturals and integers, from all that is known there"
    CASTS = "an identity of polynomials, once casts are pushed to the variables"
    NUMERAL = "a fact about numerals"
    DEFINITION = "the equations of a function that the user has defined"
    SAME = "both sides are the same"
    REST = "what is left is the goal of the steps that follow"


@dataclass(frozen=True)
class Rule:
    """A lemma of the bridge library, at an `integer` or `real` term if it takes one."""

    name: str
    premises: tuple[Proof, ...] = ()
    integer: Expr | None = None
    real: Expr | None = None


@dataclass(frozen=True)
class Assume:
    """Introduces variables, and then some facts about them."""

    variables: tuple[str, ...]
    facts: int
    proof: Proof


@dataclass(frozen=True)
class Sum:
    """A sum over the range `form`, by its two ends and its summand."""

    type: str
    form: str
    first: Proof
    last: Proof
    summand: Assume


@dataclass(frozen=True)
class Recursion:
    """A Coq Fixpoint that adds up terms.

    `shape` is its name and a mark for each argument: `@` for the length and `f` for a function.
    """

    type: str
    shape: str
    base: Proof
    first: Proof
    last: Proof
    summand: Assume


@dataclass(frozen=True)
class Products:
    """A polynomial inequality in the integers, from products of affine terms that are >= 0."""

    products: tuple[tuple[Expr, ...], ...]


@dataclass(frozen=True)
class Cited:
    """One of the user's hypotheses, or a conjunct of one, at an instance."""

    name: str
    path: tuple[int, ...] = ()  # 1 for the left of a conjunction and 2 for the right
    instances: tuple[str, ...] = ()
    guards: int = 0


@dataclass(frozen=True)
class Reals:
    """Linear arithmetic over the reals, once it has been given these facts."""

    assumed: int  # how many the goal itself assumes
    nonnegative: tuple[Expr, ...]  # integers
    hypotheses: tuple[tuple[str, Cited], ...] = ()  # each with the lemma that casts it
    squares: tuple[Expr, ...] = ()
    products: bool = False  # whether it must also multiply two of the facts


@dataclass(frozen=True)
class Computed:
    """Evaluates the goal where its one variable has this value, and goes on with other values."""

    name: str
    value: int


Proof = Tactic | Rule | Assume | Sum | Recursion | Products | Cited | Reals | Computed


def rule(name: str, *premises: Proof) -> Rule:
    return Rule(name, premises)


def opening(
    name: str,
    premises: tuple[Proof, ...],
    named: tuple[str, ...],
    facts: int,
    integer: Expr | None = None,
) -> Rule:
    """A step that leaves the goal as it is, with what is `named` and some `facts` gained."""
    return Rule(name, (*premises, Assume(named, facts, Tactic.REST)), integer)
