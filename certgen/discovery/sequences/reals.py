"""A sum with real functions as one with parameters, whose values are exact, and the way back.

An answer about the plain sum is only a candidate, as the parameters are not independent.
"""

from __future__ import annotations

from dataclasses import replace

from certgen.algebra.display import argument
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.values import rational_at
from certgen.discovery.writing.assembly import shortest_sum
from certgen.expr.rewriting import ONE, ZERO, substituted, unused_name
from certgen.expr.sequences import rewritten
from certgen.expr.trees import collected, free_names, node, outside, variable, walk
from certgen.kernel.statement import REAL_FUNCTIONS, Expr, bound_index
from certgen.summation.terms import NotHypergeometric, rational_of, ring_for, terms_of
from certgen.syntax.lets import built_in

_SINES = ("chebyshevt", "chebyshevu")


def is_real(e: Expr) -> bool:
    return e.op == "outside" and e.name in REAL_FUNCTIONS


def has_reals(e: Expr) -> bool:
    return any(map(is_real, walk(e)))


class Plain:
    """`question` has powers for exp, pochhammer for gamma, and Chebyshev polynomials for sines."""

    def __init__(self, real: Question) -> None:
        self._taken = {part.name for part in walk(real.expr)}
        self._integers = {*real.naturals, *filter(None, map(bound_index, walk(real.expr)))}
        self._constants: dict[Expr, Expr] = {}
        plain = rewritten(real.expr, lambda e: self._plain(e) if is_real(e) else e)
        self.question = replace(real.with_expr(plain), assumptions=())

    def restored(self, e: Expr) -> Expr:
        if e.op == "if":
            return node("if", e.args[0], *map(self.restored, e.args[1:]))
        if (sines := rewritten(e, self._as_sine)) != e:  # their divisors cancel
            terms = terms_of(sines, ring_for([sines], self.question.naturals, as_one_term=False))
            e = shortest_sum(terms) if terms else ZERO
        return substituted(e, {symbol.name: value for value, symbol in self._constants.items()})

    def _as_sine(self, e: Expr) -> Expr:
        if e.op != "call" or e.name not in _SINES or e.definition != built_in(e.name).definition:
            return e
        m, c = e.args
        cosine = next((value for value, symbol in self._constants.items() if symbol == c), ZERO)
        if cosine.name != "cos":
            return e
        (angle,) = cosine.args
        if e.name == "chebyshevt":
            return outside("cos", _multiple(m, angle))
        later = _multiple(node("add", m, ONE), angle)
        return node("div", outside("sin", later), self._constant("sin", angle))

    def _constant(self, function: str, *args: Expr) -> Expr:
        name = unused_name("real", self._taken)
        self._taken.add(name)
        return self._constants.setdefault(
            outside(function, *map(self.restored, args)), variable(name)
        )

    def _plain(self, e: Expr) -> Expr:
        names = sorted(free_names(e) & self._integers)
        if not names:
            return self._constant(e.name, *e.args)
        ring = ring_for(e.args, names, as_one_term=False)
        whole = rational_of(e.args[0], ring)
        slopes = [whole.shift(name, 1) - whole for name in names]
        offset = rational_at(whole, dict.fromkeys(names, 0))
        if not any(slopes):
            return self._constant(e.name, argument(whole))
        unit = ring.one if e.name == "gamma" else ring.shared_part(slopes)
        is_whole = all((slope / unit).as_integer() is not None for slope in slopes)
        if e.name == "sqrt" or offset is None or not is_whole or any(map(unit.involves, names)):
            raise Unanswered(f"{e} is outside the method")
        if e.name != "gamma" and (offset / unit).as_integer() is not None:
            offset = ring.zero
        count, start, step = map(argument, ((whole - offset) / unit, offset, unit))
        if e.name == "gamma":
            if offset.as_integer() is not None:
                return node("factorial", argument(whole - 1))
            return node("mul", self._constant("gamma", start), node("pochhammer", start, count))
        if e.name == "exp":
            power = node("pow", self._constant("exp", step), count)
            return node("mul", self._constant("exp", start), power) if offset else power
        c, before = self._constant("cos", step), collected(node("sub", count, ONE))
        cos = built_in("chebyshevt").at([count, c])
        sin = node("mul", self._constant("sin", step), built_in("chebyshevu").at([before, c]))
        first, second, op = (cos, sin, "sub") if e.name == "cos" else (sin, cos, "add")
        if not offset:
            return first
        a, b = (self._constant(function, start) for function in ("cos", "sin"))
        return node(op, node("mul", a, first), node("mul", b, second))


def _multiple(m: Expr, angle: Expr) -> Expr:
    e = node("mul", m, angle)
    try:
        return argument(rational_of(e, ring_for([e], as_one_term=False)))
    except NotHypergeometric:  # the angle has pi in it
        return node("mul", collected(m), angle)
