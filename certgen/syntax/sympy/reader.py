"""Reads SymPy objects, keeping the assumptions of their symbols and the sign of reversed sums."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from certgen.expr.kinds import Place, places
from certgen.expr.sequences import call
from certgen.expr.trees import free_names, node, number, outside, variable
from certgen.kernel.affine import NEGATION
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Definition, Expr, Statement
from certgen.syntax import functions
from certgen.syntax.binding import finished, private_name
from certgen.syntax.cases import by_cases, choice
from certgen.syntax.errors import Misread, ParseError
from certgen.syntax.library import LIBRARY
from certgen.syntax.limits import MAX_NODES, TOO_DEEP, TOO_LARGE
from certgen.syntax.ranges import Range, never_reversed
from certgen.syntax.reading import VERDICTS, Doubt, Reading, declaration, read
from certgen.syntax.sympy.assumptions import assumed
from certgen.syntax.sympy.printer import SETS
from certgen.syntax.sympy.sequences import sympy_call
from certgen.syntax.text.builder import signed_total
from certgen.syntax.text.tokens import KEYWORDS, normal_name

_RELATIONS = {"==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
_CONSTANTS = {
    sympy.oo: outside("infinity"),
    -sympy.oo: node("neg", outside("infinity")),
    sympy.pi: outside("pi"),
    sympy.E: outside("exp", number(1)),
    sympy.GoldenRatio: node("div", node("add", number(1), outside("sqrt", number(5))), number(2)),
    sympy.I: outside("sqrt", number(-1)),
}
_ONE = number(1)


def from_sympy(item: Any) -> Statement | Expr:
    """A Statement for `Eq(left, right)` or `Implies(conditions, Eq(...))`; else an Expr."""
    if isinstance(item, sympy.Equality | sympy.Implies):
        return read_claim(item).statement
    with _reading(item) as reader:
        return reader.expression(sympy.sympify(item, strict=True))


def read_claim(item: Any) -> Reading:
    """`Eq(left, right)` or `Implies(conditions, Eq(...))`, with the assumptions of its symbols."""
    with _reading(item) as reader:
        premise, claim = item.args if isinstance(item, sympy.Implies) else (sympy.true, item)
        if not isinstance(claim, sympy.Equality):
            raise Misread(f"found the expression {claim}, expected Eq(left, right)")
        return reader.statement(claim, premise)


def read_sum(item: Any) -> Reading:
    """An expression, as the left side of a statement whose conditions are its assumptions."""
    if not isinstance(item, sympy.Expr):
        raise ParseError(f"found {item}, expected a sum; `prove` takes identities")
    return read_claim(sympy.Eq(item, 0, evaluate=False))


@contextmanager
def _reading(item: Any) -> Iterator[_Reader]:
    if isinstance(item, bool | sympy.logic.boolalg.BooleanAtom):
        advice = "write Eq(left, right, evaluate=False), not left == right"
        raise ParseError(f"found {item}, expected an equation: {advice}")
    if not isinstance(item, sympy.Basic | int | Fraction):
        raise ParseError(f"found {type(item).__name__}, expected a SymPy object")
    try:
        with large_data():
            yield _Reader(sympy.sympify(item, strict=True))
    except Misread as fault:
        raise ParseError(fault.message) from None
    except RecursionError:
        raise ParseError(TOO_DEEP) from None


def symbols_of(item: Any) -> dict[str, Any]:
    """The symbols of `item` by their names here, for `to_sympy` to answer in."""
    symbols = [s for kind in (sympy.Symbol, sympy.Idx) for s in sorted(item.atoms(kind), key=str)]
    return {_name(symbol): symbol for symbol in (*symbols, *_free_symbols(item))}


def _free_symbols(item: Any) -> list[Any]:
    ranges = [bound for symbol in item.free_symbols for bound in _range_conditions(symbol)]
    return sorted(sympy.Tuple(item, *ranges).free_symbols, key=str)


def _range_conditions(symbol: Any) -> list[Any]:
    """An `Idx` may carry its range."""
    if not isinstance(symbol, sympy.Idx) or symbol.lower is None:
        return []
    pairs = [(symbol.lower, symbol), (symbol, symbol.upper)]
    return [
        sympy.Le(a, b, evaluate=False) for a, b in pairs if not (a.is_infinite or b.is_infinite)
    ]


def _declaration(contains: Any) -> Expr:
    symbol, domain = contains.args
    kind = next((kind for kind, known in SETS.items() if known == domain), None)
    if kind is None or not symbol.is_Symbol:
        raise Misread(f"found {contains}, expected a symbol in Naturals0, Integers or Reals")
    return declaration(kind, _name(symbol))


def _name(symbol: Any) -> str:
    name = normal_name(re.sub(r"[\\{}]", "", symbol.name), 0)
    if not name.isidentifier():
        raise Misread(f"{symbol.name!r} cannot be the name of a variable")
    return name + "_" * (name in KEYWORDS or name in functions.CONSTANTS)


class _Reader:
    def __init__(self, item: Any) -> None:
        self._free: dict[str, Any] = {}
        for symbol in _free_symbols(item):
            if self._free.setdefault(_name(symbol), symbol) != symbol:
                raise Misread(f"two different symbols are both called {_name(symbol)}")
        self._least = {name: 1 for name, symbol in self._free.items() if symbol.is_positive}
        self._indices: dict[Any, str] = {}
        self._ranges: list[Range] = []
        self._signed: set[str] = set()  # the variables that may be negative
        self._steps = 0

    def expression(self, item: Any) -> Expr:
        whole = {name: symbol for name, symbol in self._free.items() if symbol.is_integer}
        self._signed = {name for name, symbol in whole.items() if not symbol.is_nonnegative}
        kinds = [declaration("integer" if n in self._signed else "natural", n) for n in whole]
        return finished([self.value(item), *kinds], {})[0]

    def statement(self, claim: Any, premise: Any) -> Reading:
        reading = self._statement(claim, premise)
        wide = {*reading.statement.declared("integer"), *reading.statement.declared("real")}
        if wide:  # again, as a sum that seemed to run forwards may not
            self._signed = wide
            reading = self._statement(claim, premise)
        return replace(reading, symbols=symbols_of(sympy.Tuple(premise, claim)))

    def _statement(self, claim: Any, premise: Any) -> Reading:
        parts = sympy.And.make_args(premise)
        ranges = [bound for s in self._free.values() for bound in _range_conditions(s)]
        sets = [part for part in parts if isinstance(part, sympy.Contains)]
        tests = [
            e for part in (*parts, *ranges) if part not in sets for e in self._conditions(part)
        ]
        left, right = map(self.value, claim.args)
        at = places(Statement(left, right, tuple(tests)))
        while True:
            said = assumed(self._free, at, claim)
            conditions = dict.fromkeys([*map(_declaration, sets), *tests, *said.conditions])
            reading = read(Statement(left, right, tuple(conditions)))
            ending = {n for n in reading.statement.variables()[0] if n in said.parameters}
            if not ending:
                break
            at |= {name: {Place.COUNT} for name in ending}  # a series ends only if they count
        made_natural = set(reading.statement.variables()[0])  # so that a sum would end
        if stated := [e for e in said.unstated if free_names(e) & made_natural]:
            reading = read(Statement(left, right, (*conditions, *stated)))
        for name in made_natural.intersection(self._free):
            if self._free[name].is_complex and self._free[name].is_real is None:
                said.doubts.append(Doubt(f"{name} is not declared an integer", VERDICTS, "unknown"))
        unstated = (*reading.unstated, *(e for e in said.unstated if e not in stated))
        return replace(reading, doubts=(*said.doubts, *_complex_roots(claim)), unstated=unstated)

    def _runs_forwards(self, lo: Expr, hi: Expr) -> bool:
        return never_reversed(lo, hi, self._ranges, self._least, self._signed)

    def value(self, e: Any) -> Expr:
        self._steps += 1
        if self._steps > MAX_NODES:
            raise Misread(TOO_LARGE)
        if e.is_Symbol or isinstance(e, sympy.Idx):
            return variable(self._indices.get(e) or _name(e))
        if e.is_Rational:
            return number(Fraction(e.p, e.q))
        if e.is_Float:
            raise Misread(f"{e} is a floating-point number: use Rational for an exact one")
        if e.is_Atom and e in _CONSTANTS:
            return _CONSTANTS[e]
        if e.is_Add:
            terms = sorted(e.args, key=lambda term: (_is_negated(term), term.is_Number))
            values = [self.value(-term if _is_negated(term) else term) for term in terms]
            return signed_total(["-" if _is_negated(term) else "+" for term in terms], values)
        if e.is_Mul or e.is_Pow:
            return self._product(sympy.Mul.make_args(e))
        if isinstance(e, sympy.Sum | sympy.Product):
            return self._iterated(e, len(e.limits))
        if isinstance(e, sympy.Piecewise):
            return self._piecewise(e.args)
        if isinstance(e, sympy.hyper):
            upper, lower = (node("list", *map(self.value, side)) for side in (e.ap, e.bq))
            return outside("hyper", upper, lower, self.value(e.argument))
        return self._function(e)

    def _product(self, factors: tuple[Any, ...]) -> Expr:
        above: list[Expr] = []
        below: list[Expr] = []
        for factor in factors:
            if factor.is_Rational:
                above += [number(factor.p)] if factor.p != 1 else []
                below += [number(factor.q)] if factor.q != 1 else []
            elif not factor.is_Pow:
                above.append(self.value(factor))
            elif _is_negated(factor.exp) and factor.exp.is_Rational:
                below.append(self._power(factor.base, -factor.exp))
            else:
                above.append(self._power(factor.base, factor.exp))
        if len(above) > 1 and above[0] == number(-1):
            above[:2] = [node("neg", above[1])]
        top, bottom = (reduce(_times, side) if side else _ONE for side in (above, below))
        return node("div", top, bottom) if below else top

    def _power(self, base: Any, exponent: Any) -> Expr:
        if exponent == 1:
            return self.value(base)
        if exponent.is_Rational and exponent.q == 2:
            root = outside("sqrt", self.value(base))
            return root if exponent.p == 1 else node("pow", root, number(exponent.p))
        if exponent.is_Rational and exponent.q > 2:
            return outside("exp", _times(self.value(exponent), outside("log", self.value(base))))
        return node("pow", self.value(base), self.value(exponent))

    def _function(self, e: Any) -> Expr:
        name = type(e).__name__
        if isinstance(e, sympy.core.function.AppliedUndef):
            raise Misread(f"unknown function {name}; substitute its definition first")
        if isinstance(definition := getattr(e, "definition", None), Definition):
            return call(definition, *map(self.value, e.args))
        function = functions.canonical(name)
        if not functions.is_function(name) or function in ("integral", "limit") or not e.args:
            raise Misread(f"SymPy's {name} is outside the language")
        args = [self.value(arg) for arg in e.args if not _is_range(e, arg)]
        if len(args) < len(e.args):  # only a KroneckerDelta has a range
            lo, hi = map(self.value, e.args[2])
            tests = [node("eq", *args), node("le", lo, args[0]), node("le", args[0], hi)]
            return choice(tests, _ONE, number(0))
        if function == "gamma" and e.args[0].is_integer:
            return node("factorial", self.value(e.args[0] - 1))
        if function in LIBRARY:
            return sympy_call(function, args, self._is_natural(args[0]))
        if function == "factorial2":
            return functions.double_factorial(args[0])
        if function == "catalan":
            return functions.catalan_with_value(args[0], Fraction(-1, 2))
        if function == "harmonic":
            return self._harmonic(*args)
        if function in ("min", "max"):
            return reduce(lambda a, b: functions.applied(function, [a, b]), args)
        return functions.applied(function, args)

    def _is_natural(self, e: Expr) -> bool:
        return self._runs_forwards(_ONE, e)

    def _harmonic(self, last: Expr, order: Expr | None = None) -> Expr:
        """In SymPy it has a pole at each negative integer, where the sum would be empty."""
        total = node("harmonic", last)
        if order:
            total = functions.generalised_harmonic(last, order, private_name("j", self._steps))
        return (
            total if self._is_natural(last) else by_cases([([node("ge", last, number(0))], total)])
        )

    def _iterated(self, e: Any, depth: int) -> Expr:
        """The sum or product over the first `depth` limits of `e`, which are the innermost."""
        if not depth:
            return self.value(e.function)
        symbol, *ends = e.limits[depth - 1]
        if ends[0].is_integer is False and (ends[1] - ends[0]).is_integer:
            raise Misread(f"{symbol} starts at {ends[0]}: shift it so that it runs over integers")
        lo, hi = map(self.value, ends)
        index = private_name(_name(symbol), self._steps)

        def over(first: Expr, last: Expr) -> Expr:
            outer = self._indices
            self._indices = outer | {symbol: index}
            self._ranges.append((index, first, last))
            term = self._iterated(e, depth - 1)
            self._ranges.pop()
            self._indices = outer
            if isinstance(e, sympy.Product):
                return outside("product", term, variable(index), first, last)
            if ends == [-sympy.oo, sympy.oo]:
                return Expr("sumall", (term,), index)
            return Expr("sum", (term, first, last), index)

        is_endless = any(end.is_infinite for end in ends)
        if is_endless or self._runs_forwards(lo, hi):
            return over(lo, hi)
        # SymPy follows Karr: a sum from lo down to hi is minus the sum strictly between them,
        # and such a product is the reciprocal.
        before = self.value(ends[0] - 1)
        between = over(self.value(ends[1] + 1), before)
        backward = node("neg", between) if isinstance(e, sympy.Sum) else node("div", _ONE, between)
        if all(end.is_Number for end in ends):
            return backward
        return node("if", node("ge", hi, before), over(lo, hi), backward)

    def _piecewise(self, pairs: tuple[Any, ...]) -> Expr:
        split = [(pair.expr, part) for pair in pairs for part in sympy.Or.make_args(pair.cond)]
        return by_cases([(self._conditions(test), self.value(value)) for value, test in split])

    def _conditions(self, e: Any) -> list[Expr]:
        if e is sympy.true:
            return []
        if isinstance(e, sympy.And):
            return [condition for part in e.args for condition in self._conditions(part)]
        if not e.is_Relational:
            raise Misread(f"found {e}, expected comparisons joined by And")
        op = _RELATIONS[e.rel_op]
        for side, other in (e.args, e.args[::-1]):
            is_parity = isinstance(side, sympy.Mod) and side.args[1] == 2 and other in (0, 1)
            if is_parity and op in ("eq", "ne"):
                test = "even" if other == 0 else "odd"
                return [node(test if op == "eq" else NEGATION[test], self.value(side.args[0]))]
        return [node(op, *map(self.value, e.args))]


def _complex_roots(claim: Any) -> Iterator[Doubt]:
    for power in sorted(claim.atoms(sympy.Pow), key=str):
        if power.exp.is_Rational and power.exp.q == 2 and not power.base.is_nonnegative:
            message = f"{power} may be complex in SymPy, and only real roots are covered"
            yield Doubt(message, frozenset({"undefined"}), "unknown")


def _is_negated(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def _times(a: Expr, b: Expr) -> Expr:
    return node("mul", a, b)


def _is_range(function: Any, argument: Any) -> bool:
    return isinstance(function, sympy.KroneckerDelta) and isinstance(argument, sympy.Tuple)
