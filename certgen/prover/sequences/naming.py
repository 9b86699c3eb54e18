"""A more general goal, with a new variable for a product of variables in the index of a call."""

from __future__ import annotations

from certgen.expr.index import Index
from certgen.kernel.affine import Unknown
from certgen.kernel.goals import Goal
from certgen.kernel.terms import ZERO, Term, make
from certgen.prover.context import Context
from certgen.prover.forms import Form, has_sums, replaced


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

    term = replaced(form, {atom: general(atom) for monomial in form for atom, _ in monomial})
    facts = tuple(dict.fromkeys(named(Index.of_row(row)).nonnegative for row in context.known.rows))
    return Goal(wider.variables, facts, term, ZERO), Index(((product, 1),)).term
