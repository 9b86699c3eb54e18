"""A more general goal, with a new variable for a product of variables in the index of a call."""

from __future__ import annotations

from certgen.expr.index import Index
from certgen.kernel.affine import Unknown
from certgen.kernel.goals import Goal
from certgen.kernel.terms import ZERO, Term, make
from certgen.prover.context import Context
from certgen.prover.forms import Form, has_sums, sorted_summands, summand_term, total_term


def with_named_product(context: Context, form: Form) -> tuple[Goal, Term] | None:
    """The goal, and the product that its last variable stands for."""
    indices = [context.index(a.args[1]) for m in form for a, _ in m if a.op == "call"]
    products = [unknown for index in indices for unknown, _ in index.varying if len(unknown) > 1]
    if not products or has_sums(form):
        return None
    wider, t = context.extended()
    product: Unknown = max(products)

    def named(index: Index) -> Index:
        return Index.of({(t.atom,) if u == product else u: c for u, c in index.polynomial.items()})

    def general(atom: Term) -> Term:
        args = [named(context.index(a)).term if a.sort == "I" else a for a in atom.args]
        return make(atom.op, *args)

    parts = [summand_term([(general(a), e) for a, e in m], r) for m, r in sorted_summands(form)]
    facts = tuple(dict.fromkeys(named(Index.of_row(row)).nonnegative for row in context.known.rows))
    return Goal(wider.variables, facts, total_term(parts), ZERO), Index(((product, 1),)).term
