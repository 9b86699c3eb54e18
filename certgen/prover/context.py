"""What one search shares (its lemmas), and what each of its goals shares (region and ring)."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from copy import copy
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING, Any, TypeVar

from certgen.algebra.rational import ring_of
from certgen.expr.index import Index
from certgen.kernel.affine import negation
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Lemma, Proof
from certgen.kernel.terms import ZERO, Term, compare, fresh_name, integer, variable
from certgen.prover.region import Region
from certgen.prover.roots import Root
from certgen.prover.special.bases import Base
from certgen.runtime.errors import Stuck

if TYPE_CHECKING:
    from certgen.prover.special.triangles import Blank

MAX_FACTS = 60
T = TypeVar("T")


class Library:
    """The lemmas found so far. They are numbered as they are begun, and listed as they are done."""

    def __init__(
        self, parameters: tuple[str, ...], q: str | None, preferred: str | None = None
    ) -> None:
        """`preferred` is the variable to induct on, where there is a choice."""
        self.parameters, self.q, self.preferred = parameters, q, preferred
        self.on_goal: Callable[[], None] = lambda: None  # may end the search by raising
        self.roots: tuple[Root, ...] = ()  # they are among the parameters
        self.base: Base | None = None  # the number that q stands for
        self.growths = 0  # proofs that a term grows, one within another
        self.blanks: dict[Term, list[Blank]] = {}  # where each triangle is zero
        self.is_general = False  # the goal in hand was made more general, so that is not tried
        self.by_moments = False  # a product of sums is one of sequences, and not a multiple sum
        self.is_relating = False  # a relation of contiguity is being proved, so none is used
        self.lemmas: dict[int, Lemma] = {}
        self._numbers: dict[tuple[Goal, bool], int] = {}
        self._contexts: dict[tuple[tuple[str, ...], tuple[Term, ...]], Context] = {}
        self._counter = count()

    def context(self, variables: tuple[str, ...], facts: tuple[Term, ...]) -> Context:
        if (variables, facts) not in self._contexts:
            self._contexts[variables, facts] = Context(self, variables, facts)
        return self._contexts[variables, facts]

    @cached_property
    def with_plain_numbers(self) -> Library:
        """Shares the lemmas, and takes no number for q."""
        other = copy(self)
        other.q, other.base, other._contexts = None, None, {}
        return other

    @contextmanager
    def treating_sums(self, by_moments: bool) -> Iterator[None]:
        before = self.by_moments
        self._switch(by_moments)
        try:
            yield
        finally:
            self._switch(before)

    @contextmanager
    def generalising(self) -> Iterator[None]:
        self.is_general = True
        try:
            yield
        finally:
            self.is_general = False

    def _switch(self, by_moments: bool) -> None:
        """Keeps the lemmas, and forgets the normal forms, which depend on the setting."""
        for context in self._contexts.values() if by_moments != self.by_moments else ():
            context.forget()
        self.by_moments = by_moments

    def use(
        self,
        goal: Goal,
        values: tuple[Term, ...],
        prove: Callable[[Context, int], Proof],
        measure: Term | None = None,
    ) -> Proof:
        """An instance of the lemma `goal`. If it is new, `prove` gets its context and number."""
        key = (goal, measure is None)
        if key not in self._numbers:
            number = next(self._counter)
            proof = prove(self.context(goal.variables, goal.facts), number)
            self.lemmas[number] = Lemma(goal, measure, proof)
            self._numbers[key] = number
        return Proof("lemma", (integer(self._numbers[key]), *values))


class Context(Region):
    def __init__(self, library: Library, variables: tuple[str, ...], facts: tuple[Term, ...]):
        super().__init__(variables, facts)
        self.library = library
        self.ring = ring_of(variables, library.parameters, library.q)
        self.goal = Goal(variables, facts, ZERO, ZERO)
        self._memory: dict[Hashable, Any] = {}

    def remembered(self, key: Hashable, compute: Callable[[], T]) -> T:
        if key not in self._memory:
            self._memory[key] = compute()
        result: T = self._memory[key]
        return result

    def forget(self) -> None:
        self._memory.clear()

    def given(self, fact: Term) -> Context:
        return self.library.context(self.variables, (*self.facts, fact))

    def split(self, index: Index, prove_in: Callable[[Context], Proof]) -> Proof:
        """The side where index < 0 goes first, as small counterexamples tend to lie there."""
        if len(self.facts) > MAX_FACTS:
            raise Stuck("the proof needs too many cases")
        fact = index.nonnegative
        no = prove_in(self.given(negation(fact)))
        return Proof("split", (fact,), (prove_in(self.given(fact)), no))

    def extended(self) -> tuple[Context, Term]:
        """With one more variable, named as the kernel names it."""
        name = fresh_name(self.variables)
        return self.library.context((*self.variables, name), self.facts), variable(name)

    def inside(self, lo: Index, hi: Index) -> tuple[Context, Term]:
        """The context of a summand, and its index."""
        inner, k = self.extended()
        facts = (*self.facts, compare(lo.term, "le", k), compare(k, "le", hi.term))
        return self.library.context(inner.variables, facts), k
