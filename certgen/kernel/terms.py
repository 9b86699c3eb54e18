"""The terms that proofs are about, and what they mean.

An index ("I") is an integer. A value ("V") is a rational function, with real coefficients, of the
parameters, which are indeterminates. Every term has a value, by the conventions of Coq and Lean:

    x / 0 = 0                      fac(m) = m!, and 0 for m < 0, so that 1/fac(m) = 0 there
    floor(a, c) = floor(a/c)       npow(x, c) = x^c for a literal c >= 0
    pow(z, e) = z^e, which is 1/z^(-e) for e < 0
    poch(x, m)     = the product of x + j over 0 <= j < m, or 1/(that over m <= j < 0)
    qpoch(x, q, m) = likewise, of 1 - x*pow(q, j)
    binom(x, m)    = poch(x - m + 1, m) / fac(m)
    qbinom(n, m, q) = qpoch(pow(q, n - m + 1), q, m) / qpoch(q, q, m)
    sum(f, lo, hi) = f(lo) + ... + f(hi), and 0 for hi < lo
    sqrt(m)        = the real root >= 0, and 0 for m < 0
    call(f, m, ...) = as the Recursion f says

A function ("F") names its argument by a de Bruijn number, so substitution cannot capture.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from threading import RLock
from typing import Any
from weakref import WeakValueDictionary

from certgen.kernel.limits import MAX_DEGREE, MAX_TERM_DEPTH, MAX_TERM_SIZE, Rejected, require

LEAF_SORTS = {"int": "I", "var": "I", "bound": "I", "param": "V", "sequence": "S", "positive": "P"}
# For each operation, the sorts of its arguments and of its result. "C" is a condition.
SIGNATURES: dict[str, dict[str, str]] = {
    **{op: {"II": "I", "VV": "V"} for op in ("add", "sub", "mul")},
    **{op: {"II": "C"} for op in ("eq", "ne", "lt", "le", "gt", "ge")},
    **{op: {"VI": "V"} for op in ("npow", "pow", "binom", "poch")},
    "even": {"I": "C"}, "odd": {"I": "C"}, "neg": {"I": "I", "V": "V"}, "div": {"VV": "V"},
    "floor": {"II": "I"}, "if": {"CII": "I", "CVV": "V"}, "cast": {"I": "V"}, "fac": {"I": "V"},
    "qpoch": {"VVI": "V"}, "qbinom": {"IIV": "V"}, "fun": {"V": "F"}, "sum": {"FII": "V"},
    "sqrt": {"I": "V"},
}  # fmt: skip
_NO_NAMES: frozenset[str] = frozenset()
_interned: WeakValueDictionary[tuple[Any, ...], Term] = WeakValueDictionary()
_interning = RLock()


class Term:
    """Made only by `leaf` and `make`, so that equal terms are the same object."""

    __slots__ = (
        "op", "args", "atom", "sort", "free", "params", "loose", "size", "depth", "__weakref__",
    )  # fmt: skip
    op: str
    args: tuple[Term, ...]
    atom: Any  # a leaf's number, name or Recursion
    sort: str
    free: frozenset[str]  # the integer variables
    params: frozenset[str]  # the parameters, and the name of SELF
    loose: int  # how many enclosing functions it refers to
    size: int
    depth: int

    def __repr__(self) -> str:
        if self.op in LEAF_SORTS:
            return {"bound": "#", "param": "$"}.get(self.op, "") + str(self.atom)
        return f"{self.op}({', '.join(map(repr, self.args))})"

    def like(self, other: Term | int) -> Term:
        if isinstance(other, Term):
            return other
        return integer(other) if self.sort == "I" else number(other)

    def __add__(self, other: Term | int) -> Term:
        return make("add", self, self.like(other))

    def __sub__(self, other: Term | int) -> Term:
        return make("sub", self, self.like(other))

    def __mul__(self, other: Term | int) -> Term:
        return make("mul", self, self.like(other))

    def __truediv__(self, other: Term | int) -> Term:
        return make("div", self, self.like(other))

    def __neg__(self) -> Term:
        return make("neg", self)

    def __call__(self, argument: Term) -> Term:
        """A closed function applied to a closed index."""
        require(self.op == "fun" and not self.loose and not argument.loose, "not a function")
        return _instance(self.args[0], argument)


def _intern(key: tuple[Any, ...], term: Term) -> Term:
    with _interning:  # another thread may have made the same term meanwhile
        return _interned.setdefault(key, term)


@dataclass(frozen=True)
class Recursion:
    """With r first values: f(i) = first[i], f(n + r) = step for n >= 0, and f(n) = back for n < 0.

    The first formal is n. A clause calls f as SELF: `step` at n to n + r - 1, and `back` at n + 1
    to n + r. So f has exactly one value at every integer, whatever its other arguments are.
    """

    name: str
    formals: tuple[Term, ...]
    first: tuple[Term, ...]
    step: Term
    back: Term

    def __call__(self, *arguments: Term) -> Term:
        return make("call", leaf("sequence", self), *arguments)

    def __str__(self) -> str:
        return self.name

    def at(self, clause: Term, arguments: tuple[Term, ...]) -> Term:
        values = dict(zip(self.formals, arguments, strict=True))
        return instantiate(clause, values | {SELF: leaf("sequence", self)})


def leaf(op: str, atom: int | str | Recursion) -> Term:
    term = _interned.get((op, atom))
    if term is None:
        term = Term()
        term.op, term.args, term.atom, term.sort = op, (), atom, LEAF_SORTS[op]
        term.free = frozenset([str(atom)] if op == "var" else [])
        term.params = frozenset([atom] if op != "var" and isinstance(atom, str) else [])
        term.loose, term.size, term.depth = term.atom + 1 if op == "bound" else 0, 1, 1
        term = _intern((op, atom), term)
    return term


def make(op: str, *args: Term) -> Term:
    term = _interned.get((op, args))
    if term is not None:
        return term
    sorts, free, params, loose, size, depth = "", _NO_NAMES, _NO_NAMES, 0, 1, 0
    for arg in args:
        sorts += arg.sort
        free = arg.free if free <= arg.free else free | arg.free
        params = arg.params if params <= arg.params else params | arg.params
        loose, size, depth = max(loose, arg.loose), size + arg.size, max(depth, arg.depth)
    signatures = SIGNATURES.get(op, {})
    if op == "call" and sorts.startswith("SI"):
        formals = args[1:] if args[0] is SELF else args[0].atom.formals
        signatures = {"S" + "".join(formal.sort for formal in formals): "V"}
    if sorts not in signatures:
        raise Rejected(f"{op!r} cannot take arguments of sorts {sorts}")
    require(size <= MAX_TERM_SIZE and depth < MAX_TERM_DEPTH, "a term is past the size limit")
    if op == "floor":
        require(args[1].op == "int" and args[1].atom > 0, "floor needs a positive literal divisor")
    if op == "npow":
        require(args[1].op == "int" and 0 <= args[1].atom <= MAX_DEGREE, "exponent out of range")
    term = Term()
    term.op, term.args, term.atom, term.sort = op, args, None, signatures[sorts]
    term.free, term.params, term.size, term.depth = free, params, size, depth + 1
    term.loose = max(loose - 1, 0) if op == "fun" else loose
    return _intern((op, args), term)


def integer(value: int) -> Term:
    return leaf("int", value)


def variable(name: str) -> Term:
    return leaf("var", name)


def cast(index: Term) -> Term:
    return make("cast", index)


def number(value: int) -> Term:
    return cast(integer(value))


def compare(a: Term, relation: str, b: Term | int) -> Term:
    return make(relation, a, a.like(b))


def _replace(
    term: Term,
    depth: int,
    affected: Callable[[Term, int], bool],
    new_leaf: Callable[[Term, int], Term],
    done: dict[tuple[Term, int], Term],
) -> Term:
    if not affected(term, depth):
        return term
    if not term.args:
        return new_leaf(term, depth)
    if (term, depth) not in done:
        inner = depth + (term.op == "fun")
        args = [_replace(arg, inner, affected, new_leaf, done) for arg in term.args]
        done[term, depth] = make(term.op, *args)
    return done[term, depth]


def substitute(term: Term, values: Mapping[str, Term]) -> Term:
    """Replace integer variables by closed indices, all at once."""
    names = frozenset(values)
    return _replace(term, 0, lambda t, d: bool(t.free & names), lambda t, d: values[t.atom], {})


def instantiate(term: Term, values: Mapping[Term, Term]) -> Term:
    """Replace variables, parameters and SELF by closed terms, all at once."""
    names = frozenset(name.atom for name in values)
    return _replace(
        term, 0, lambda t, d: bool((t.free | t.params) & names), lambda t, d: values.get(t, t), {}
    )


@lru_cache(maxsize=1024)  # the branches of a split open and close the same sums
def _instance(body: Term, argument: Term) -> Term:
    return _replace(body, 0, lambda t, d: t.loose > d, lambda t, d: argument, {})


@lru_cache(maxsize=1024)
def function(name: str, body: Term) -> Term:
    """The function that takes the variable `name` to the closed term `body`."""
    return make("fun", _replace(body, 0, lambda t, d: name in t.free, _bound_leaf, {}))


def _bound_leaf(_: Term, depth: int) -> Term:
    return leaf("bound", depth)


def fresh_name(taken: tuple[str, ...]) -> str:
    position = len(taken)
    while f"_{position}" in taken:
        position += 1
    return f"_{position}"


ZERO, ONE, MINUS_ONE = number(0), number(1), number(-1)
SELF = leaf("sequence", "(self)")
POSITIVE = leaf("positive", 0)  # as a goal's right side: the left is a real number > 0
