"""Reads an expression as a term, and notes the duties that give it its ordinary value."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import factorial, lcm

from certgen.kernel.affine import NEGATION, facts_from, negation
from certgen.kernel.laws import fac, poch, power, qpoch, summed
from certgen.kernel.limits import MAX_DEGREE, Unsupported, require
from certgen.kernel.statement import Definition, Expr, as_sum, renamed, variable_uses
from certgen.kernel.terms import (
    ONE,
    ZERO,
    Term,
    cast,
    compare,
    function,
    integer,
    make,
    number,
    variable,
)

MAX_INDEX_DEGREE = 8


@dataclass(frozen=True)
class Scope:
    """A place in the statement: the names in force, and when it is reached."""

    names: dict[str, Term]
    variables: tuple[str, ...]
    guards: tuple[Term, ...] = ()
    captions: tuple[str, ...] = ()  # the guards as text, without the statement's own conditions
    within: tuple[Definition, Term] | None = None  # in its clauses, with the head of its own calls

    def given(self, guard: Term, caption: str) -> Scope:
        return replace(self, guards=(*self.guards, guard), captions=(*self.captions, caption))

    def where(self, *guards: Term) -> Scope:
        return replace(self, guards=self.guards + guards)

    def naming(self, name: str, term: Term) -> Scope:
        return replace(self, names={**self.names, name: term})

    def bind(self, name: str) -> tuple[Scope, Term]:
        unique = name
        while unique in self.variables or unique in self.names:
            unique += "_"
        k = variable(unique)
        return replace(self.naming(name, k), variables=(*self.variables, unique)), k

    def every(self, least: int) -> tuple[Scope, Term, Expr]:
        """With one more variable, which runs from `least` up."""
        name = next(n for n in ("j", "i", *(f"j{i}" for i in range(999))) if n not in self.names)
        inner, j = self.bind(name)
        return inner.given(compare(j, "ge", least), f"{name} >= {least}"), j, Expr("var", name=name)

    def unshadowed(self, name: str, body: Expr, whole: Expr) -> tuple[str, Expr]:
        """An index and its body, renamed so that the text of a hypothesis tells all names apart."""
        new = name
        while new in self.names or (new != name and new in str(whole)):
            new += "_"
        return new, body if new == name else renamed(body, name, new)


@dataclass(frozen=True)
class Duty:
    """Wherever `scope` is reached: `term` != 0, or for the kind "support", `term` = 0.

    The kinds "hypothesis" and "divisor" are divisors with and without a parameter. A hypothesis is
    proved to be a non-zero rational function, so that the theorem is not vacuous.
    """

    kind: str
    scope: Scope
    term: Term
    text: str

    def covers(self, other: Duty) -> bool:
        fewer_guards = set(self.scope.guards) <= set(other.scope.guards)
        return self.term is other.term and self.kind == other.kind and fewer_guards


class Interpretation:
    facts: tuple[Term, ...]
    duties: list[Duty]
    _top: Scope

    def branch(self, e: Expr, scope: Scope) -> Expr | None:
        """What an `if` comes to, if its test is on parameters."""
        raise NotImplementedError

    def _has_parameter(self, e: Expr, scope: Scope) -> bool:
        return any(scope.names[name].sort == "V" for name, _ in variable_uses(e))

    def _duty(self, kind: str, scope: Scope, term: Term, text: str) -> None:
        if facts_from(self.facts + scope.guards).are_absurd():
            return
        text += " for " + ", ".join(scope.captions) if scope.captions else ""
        new = Duty(kind, scope, term, text)
        if not any(duty.covers(new) for duty in self.duties):
            self.duties = [duty for duty in self.duties if not new.covers(duty)] + [new]

    def _nonzero(self, scope: Scope, term: Term, e: Expr, text: str = "") -> None:
        kind = "hypothesis" if term.params else "divisor"
        if not (term.op == "cast" and term.args[0].op == "int" and term is not ZERO):
            self._duty(kind, scope, term, text or f"{e} != 0")

    def _forbid(self, scope: Scope, condition: Term, text: str) -> None:
        """The duty 0 != 0 can be met only by showing that the place is never reached."""
        self._duty("divisor", scope.where(condition), ZERO, text)

    def condition(self, e: Expr, scope: Scope) -> Term:
        require(e.op in NEGATION, f"{e} is not a condition")
        if e.op in ("even", "odd"):
            return make(e.op, self.index(e.args[0], scope))
        (a, c), (b, d) = self.fraction(e.args[0], scope), self.fraction(e.args[1], scope)
        return make(e.op, _times(a, d), _times(b, c))

    def _branches(self, e: Expr, scope: Scope) -> tuple[Term, Scope, Scope]:
        test = self.condition(e, scope)
        denial = Expr(NEGATION[e.op], e.args)
        return test, scope.given(test, str(e)), scope.given(negation(test), str(denial))

    def index(self, e: Expr, scope: Scope) -> Term:
        top, bottom = self.fraction(e, scope)
        if bottom == 1:
            return top
        quotient = make("floor", top, integer(bottom))
        self._forbid(scope, compare(quotient * bottom, "lt", top), f"{e} is an integer")
        return quotient

    def fraction(self, e: Expr, scope: Scope) -> tuple[Term, int]:
        """The expression as an index over a positive integer."""
        if e.op == "num":
            return integer(e.value), 1
        if e.op == "var" and e.name in scope.names and scope.names[e.name].sort == "I":
            return scope.names[e.name], 1
        if e.op == "if" and (taken := self.branch(e, scope)):
            return self.fraction(taken, scope)
        if e.op == "if":
            test, yes, no = self._branches(e.args[0], scope)
            (a, c), (b, d) = self.fraction(e.args[1], yes), self.fraction(e.args[2], no)
            return make("if", test, _times(a, d), _times(b, c)), c * d
        if e.op in ("neg", "floor", "add", "sub", "mul", "div", "pow", "binomial"):
            a, c = self.fraction(e.args[0], scope)
            if e.op in ("neg", "floor"):
                return (-a, c) if e.op == "neg" else (make("floor", a, integer(c)), 1)
            b, d = self.fraction(e.args[1], scope)
            if e.op in ("add", "sub"):
                common = lcm(c, d)
                return make(e.op, _times(a, common // c), _times(b, common // d)), common
            if e.op == "mul":
                return a * b, c * d
            if b.op == "int" and e.op == "div" and b.atom > 0:
                return _times(a, d), c * b.atom
            if b.op == "int" and e.op != "div" and d == 1 and 1 <= b.atom <= MAX_INDEX_DEGREE:
                top = a
                for j in range(1, b.atom):
                    top = top * (a if e.op == "pow" else a - j * c)
                return top, c**b.atom * (1 if e.op == "pow" else factorial(b.atom))
        raise Unsupported(f"{e} stands where a polynomial in the integer variables is needed")

    def value(self, e: Expr, scope: Scope, divisor: bool = False) -> Term:
        """The term for `e`. Each factor of a `divisor` must be non-zero, or a factorial."""
        args = e.args
        if e.op == "neg":
            return -self.value(args[0], scope, divisor)
        if e.op == "mul":
            return self.value(args[0], scope, divisor) * self.value(args[1], scope, divisor)
        if e.op == "div" and not divisor:
            return self.value(args[0], scope) / self.value(args[1], scope, True)
        if e.op == "div":
            top, bottom = self.value(args[0], scope, True), self.value(args[1], scope)
            self._nonzero(scope, bottom, args[1])
            return top / bottom
        if e.op == "if" and (taken := self.branch(e, scope)):
            return self.value(taken, scope, divisor)
        if e.op == "if":
            test, yes, no = self._branches(args[0], scope)
            branches = self.value(args[1], yes, divisor), self.value(args[2], no, divisor)
            return make("if", test, *branches)
        if e.op == "pow":
            return self._power(e, scope, divisor)
        if e.op == "factorial":
            m = self.index(args[0], scope)
            if not divisor:
                self._forbid(scope, compare(m, "lt", 0), f"{args[0]} >= 0")
            return fac(m)
        if e.op == "qpochhammer" and args[0] == args[1] and divisor:
            q = self._base(args[1], scope)
            return qpoch(q, q, self.index(args[2], scope))
        term = self._plain_value(e, scope)
        if divisor:
            self._nonzero(scope, term, e)
        return term

    def _power(self, e: Expr, scope: Scope, divisor: bool) -> Term:
        base, exponent = e.args
        literal = exponent.args[0] if exponent.op == "neg" else exponent
        if literal.op == "num" and 1 <= literal.value <= MAX_DEGREE:
            if literal is exponent:
                return make("npow", self.value(base, scope, divisor), integer(literal.value))
            quotient = Expr("div", (Expr("num", value=1), Expr("pow", (base, literal))))
            return self.value(quotient, scope, divisor)
        z, m = self.value(base, scope), self.index(exponent, scope)
        for relation, symbol in (("lt", "<"), ("gt", ">"))[: 1 + divisor]:
            self._nonzero(scope.given(compare(m, relation, 0), f"{exponent} {symbol} 0"), z, base)
        return power(z, m)

    def _base(self, e: Expr, scope: Scope) -> Term:
        """The base of a q-atom is non-zero and not a root of unity."""
        q = self.value(e, scope)
        if not q.free and not scope.within:  # there the text needs the captions of the call
            scope = self._top
        self._nonzero(scope, q, e)
        inner, j, exponent = scope.every(1)
        self._nonzero(inner, ONE - power(q, j), e, f"{Expr('pow', (e, exponent))} != 1")
        return q

    def _plain_value(self, e: Expr, scope: Scope) -> Term:
        args = e.args
        if e.op == "num":
            return number(e.value)
        if e.op == "var":
            term = scope.names[e.name]
            return term if term.sort == "V" else cast(term)
        if e.op == "floor":
            return cast(self.index(e, scope))
        if e.op in ("add", "sub"):
            return make(e.op, self.value(args[0], scope), self.value(args[1], scope))
        if e.op == "binomial":
            return make("binom", self.value(args[0], scope), self.index(args[1], scope))
        if e.op == "qbinomial":
            n, m = self.index(args[0], scope), self.index(args[1], scope)
            return make("qbinom", n, m, self._base(args[2], scope))
        if e.op in ("pochhammer", "qpochhammer"):
            x, m = self.value(args[0], scope), self.index(args[-1], scope)
            term = poch(x, m) if len(args) == 2 else qpoch(x, self._base(args[1], scope), m)
            backward = scope.given(compare(m, "lt", 0), f"{args[-1]} < 0")
            self._nonzero(backward, term, e, f"{e} has no zero divisor")
            return term
        if e.op == "hyper":
            first = self.index(args[0].args[0], scope)
            self._forbid(scope, compare(first, "gt", 0), f"{e} terminates")
        if e.op in ("hyper", "harmonic"):
            return self._plain_value(as_sum(e), scope)
        if e.op in ("sum", "sumall") and len(args) == 3:
            return self._sum(e, scope)
        raise Unsupported(f"{e} is outside the method")

    def _sum(self, e: Expr, scope: Scope) -> Term:
        lo, hi = self.index(e.args[1], scope), self.index(e.args[2], scope)
        name, summand = scope.unshadowed(e.name, e.args[0], e)
        e = Expr(e.op, (summand, *e.args[1:]), name)
        inner, k = scope.bind(e.name)
        if e.op == "sumall":
            inner = replace(inner, captions=(*inner.captions, f"every integer {e.name}"))
        else:
            inner = inner.given(compare(lo, "le", k), f"{e.args[1]} <= {e.name}")
            inner = inner.given(compare(k, "le", hi), f"{e.name} <= {e.args[2]}")
        body = self.value(e.args[0], inner)
        if e.op == "sumall":
            for outside, caption in (
                (compare(k, "lt", lo), f"{e.name} < {e.args[1]}"),
                (compare(k, "gt", hi), f"{e.name} > {e.args[2]}"),
            ):
                self._duty("support", inner.given(outside, caption), body, f"{e.args[0]} = 0")
        return summed(function(k.atom, body), lo, hi)


def _times(index: Term, c: int) -> Term:
    return index if c == 1 else integer(c) * index
