"""Reads and prints expressions with series, logarithms and real powers in them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product
from math import prod

from certgen.emit.coq.statement import LIBRARY_NAMES, Printer
from certgen.emit.coq.wording import RealFunction, Wording
from certgen.kernel.limits import Unsupported
from certgen.kernel.reading import Scope
from certgen.kernel.series.formulas import ANALYTIC, as_formula, is_series, names_of
from certgen.kernel.series.signs import Signs
from certgen.kernel.statement import Definition, Expr, Statement, nodes
from certgen.kernel.terms import ZERO, Recursion, Term, cast, function, integer, leaf, make

_HOMES = {
    "ln": "Rpower", "Rpower": "Rpower", "atan": "Ratan", "zeta": "Certgen.Support.Series.Sums",
    "infinite_sum": "Rfunctions", "INR": "Raxioms", "nat": "Datatypes", "Z.of_nat": "BinInt",
}  # fmt: skip
_IN_PROOFS = "series converges tends regular list nil conj proj1 proj2 eq_refl eq_sym"
NEEDED_NAMES = LIBRARY_NAMES | {*_HOMES, *_IN_PROOFS.split()}
_FORMALS = {"I": integer(0), "V": ZERO, "F": function("k", ZERO)}


class SeriesPrinter(Printer):
    def fresh(self, name: str) -> str:
        """A prime keeps a name of ours apart from the user's, until it is printed."""
        return super().fresh(name.rstrip("'"))

    def constant(self, name: str) -> str:
        is_qualified = self.foreign and name in _HOMES
        return f"{_HOMES[name]}.{name}" if is_qualified else super().constant(name)


def real_call(name: str, *args: Term) -> Term:
    """The function that Coq has under this name."""
    formals = (integer(0), *[_FORMALS[arg.sort] for arg in args])
    return RealFunction(name, formals, (), ZERO, ZERO)(integer(0), *args)


def called(term: Term) -> tuple[str, tuple[Term, ...]]:
    """The name and the arguments of a `real_call`, or the operation of any other term."""
    if term.op == "call" and isinstance(term.args[0].atom, RealFunction):
        return term.args[0].atom.name, term.args[2:]
    return term.op, term.args


def reworded(term: Term) -> Term:
    """A term of a finite theorem, with its real functions as they are read here."""
    name, args = called(term)
    if term.op == "sqrt":
        return real_call(name, cast(args[0]))
    if name != term.op:
        return real_call(name, *map(reworded, args))
    return make(name, *map(reworded, args)) if args else term


def scope_of(integers: Iterable[str], reals: Iterable[str]) -> Scope:
    names = {name: leaf("var", name) for name in integers}
    return Scope(names | {name: leaf("param", name) for name in reals}, tuple(names))


class SeriesWording(Wording):
    """Every function is total, as in Coq, so nothing has to be seen to have a value."""

    def __init__(self, definitions: Iterable[Definition]) -> None:
        super().__init__(Statement(as_formula(0), as_formula(0)))
        self.defined: dict[Recursion, Definition] = {self._recursion(d): d for d in definitions}

    def value(self, e: Expr, scope: Scope, divisor: bool = False) -> Term:
        if is_series(e):
            return real_call("series", *self.summand(e, scope))
        if e.op == "outside" and e.name == "zeta":
            return real_call("zeta", self.index(e.args[0], scope))
        if (e.op == "outside" and ANALYTIC.get(e.name)) or self.is_real_power(e, scope):
            name = {"": "Rpower", "log": "ln"}.get(e.name, e.name)
            return real_call(name, *[self.value(arg, scope) for arg in e.args])
        if e.definition and e.definition not in self.defined.values():
            raise Unsupported(f"a step uses {e.name}, which the statement does not")
        return super().value(e, scope, divisor)

    def summand(self, series: Expr, scope: Scope) -> tuple[Term, Term]:
        """As a function, and the first index."""
        inner, k = scope.bind(series.name)
        body = function(k.atom, self.value(series.args[0], inner))
        return body, self.index(series.args[1], scope)

    def whole(self, e: Expr, scope: Scope) -> Term:
        top, bottom = self.fraction(e, scope)
        if bottom != 1:
            raise Unsupported(f"a step takes the quotient {e} for an integer")
        return top

    def is_real_power(self, e: Expr, scope: Scope) -> bool:
        """Whether it is a power whose exponent need not be an integer."""
        if e.op != "pow":
            return False
        try:
            top, bottom = self.fraction(e.args[1], scope)
        except Unsupported:
            return True
        return bottom != 1 and not _is_always_divisible(top, bottom)

    def real_powers(self, e: Expr, scope: Scope) -> Iterator[Expr]:
        """A name that `scope` lacks is the index of a sum."""
        for part in (part for part in nodes(e) if part.op == "pow"):
            indices = scope_of(names_of(part), ()).names
            if self.is_real_power(part, Scope(indices | scope.names, ())):
                yield part


def _is_always_divisible(top: Term, bottom: int) -> bool:
    """A polynomial of degree d is, if it is where each unknown is at most d."""
    p = Signs(lambda *_: None).quotient(top, ())[0]
    names = sorted({name for monomial in p for name in monomial})
    for values in product(range(max(map(len, p), default=0) + 1), repeat=len(names)):
        at = dict(zip(names, values, strict=True))
        if sum(c * prod(at[name] for name in monomial) for monomial, c in p.items()) % bottom:
            return False
    return True
