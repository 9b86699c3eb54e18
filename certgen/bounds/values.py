"""Both sides of an identity at one n, exactly, with the parameters as indeterminates."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from operator import add, mul, sub

from flint import fmpq, fmpz

from certgen.bounds.claim import ring_with_indices
from certgen.bounds.quotients import Field, Value
from certgen.bounds.reading import COMPARISONS
from certgen.bounds.refusal import Refused
from certgen.bounds.series import Series, series_of
from certgen.evaluation.evaluate import NoValue, OutOfReach
from certgen.evaluation.support import with_supports
from certgen.expr.trees import walk
from certgen.kernel.statement import Expr, Statement, as_sum
from certgen.runtime.errors import Stuck

Point = Mapping[str, int]
ARITHMETIC = {"add": add, "sub": sub, "mul": mul}


class Values:
    """Raises NoValue where the input language gives none, and OutOfReach where this cannot tell."""

    def __init__(self, statement: Statement) -> None:
        self.field = Field(statement.variables()[1])
        self._series: dict[tuple[Expr, str], Series | None] = {}
        self._ring = None
        with suppress(Refused):
            self._ring = ring_with_indices(statement)
        with suppress(Stuck):
            statement = with_supports(statement)
        self.statement = statement

    def sides(self, at: Point) -> tuple[Value, Value]:
        return self.value(self.statement.left, at), self.value(self.statement.right, at)

    def holds(self, e: Expr, at: Point) -> bool:
        if e.op in ("even", "odd"):
            return self._integer(e.args[0], at) % 2 == (e.op == "odd")
        return bool(COMPARISONS[e.op](*(self._number(side, at) for side in e.args)))

    def value(self, e: Expr, at: Point, depth: int = 0) -> Value:
        """The value of `e`, or of 1/e if it stands under an odd number of divisions."""
        op, args = e.op, e.args
        if op == "neg":
            return -self.value(args[0], at, depth)
        if op in ("mul", "div"):
            return self.value(args[0], at, depth) * self.value(args[1], at, depth + (op == "div"))
        if op == "if":
            return self.value(args[1 if self.holds(args[0], at) else 2], at, depth)
        if op == "pow":
            exponent = self._integer(args[1], at)
            inner = depth + (exponent < 0) if exponent else 0
            return self.value(args[0], at, inner) ** abs(exponent)
        is_factorial = op == "factorial" or (op == "qpochhammer" and args[0] == args[1])
        if is_factorial and depth == 1 and self._integer(args[-1], at) < 0:
            return self.field.zero
        value = self._plain(e, at)
        if depth and not value:
            raise NoValue(f"the divisor {e} is 0", e)
        return value**-1 if depth % 2 else value

    def _number(self, e: Expr, at: Point) -> fmpq:
        number = self.field.as_number(self.value(e, at))
        if number is None:
            raise OutOfReach(f"{e} depends on a parameter")
        return number

    def _integer(self, e: Expr, at: Point) -> int:
        number = self._number(e, at)
        if number.denominator != 1:
            raise NoValue(f"{e} is {number}, where an integer must stand", e)
        return int(number.numerator)

    def _plain(self, e: Expr, at: Point) -> Value:
        op, args, field = e.op, e.args, self.field
        if op == "num":
            return field.number(e.value)
        if op == "var":
            return field.number(at[e.name]) if e.name in at else field.parameter(e.name)
        if op in ARITHMETIC:
            return ARITHMETIC[op](self.value(args[0], at), self.value(args[1], at))
        if op == "floor":
            return field.number(self._number(args[0], at).floor())
        if op == "outside" or (op == "hyper" and self._integer(args[0].args[0], at) > 0):
            raise OutOfReach(f"{e} has no exact value")
        if op in ("hyper", "harmonic", "sum", "sumall"):
            return self._sum(e if op.startswith("sum") else as_sum(e), at)
        return self._q_product(e, at) if op.startswith("q") else self._product(e, at)

    def _product(self, e: Expr, at: Point) -> Value:
        field, m = self.field, self._integer(e.args[-1], at)
        if e.op == "factorial":
            if m < 0:
                raise NoValue(f"{e} is the factorial of {m}", e)
            return field.number(fmpz.fac_ui(m))
        x = self.value(e.args[0], at)
        if e.op == "pochhammer":
            return self._rising(x, m, e)
        if m < 0:
            return field.zero
        top = field.as_number(x)
        if top is not None and top.denominator == 1 and 0 <= top < 2**63:
            return field.number(fmpz.bin_uiui(int(top.numerator), m))
        return self._rising(x - field.number(m - 1), m, e) / field.number(fmpz.fac_ui(m))

    def _rising(self, x: Value, length: int, e: Expr) -> Value:
        return self._run(lambda j: x + self.field.number(j), length, e)

    def _q_product(self, e: Expr, at: Point) -> Value:
        field, is_binomial = self.field, e.op == "qbinomial"
        q, m = (self.value(e.args[1 + is_binomial], at), self._integer(e.args[2 - is_binomial], at))
        if field.as_number(q) in (0, 1, -1):
            raise NoValue(f"the base of {e} is 0 or a root of unity", e)
        if not is_binomial:
            x = self.value(e.args[0], at)
            return self._run(lambda j: field.one - x * q**j, m, e)
        n = self._integer(e.args[0], at)
        m = min(m, n - m) if n >= 0 else m
        if m < 0:
            return field.zero
        above = self._run(lambda j: field.one - q ** (n - j), m, e)
        return above / self._run(lambda j: field.one - q ** (j + 1), m, e)

    def _run(self, factor: Callable[[int], Value], length: int, e: Expr) -> Value:
        """factor(0)*...*factor(length - 1), which for length < 0 is 1/(factor(-1)*...)."""
        product = self._balanced_product(map(factor, range(min(length, 0), max(length, 0))))
        if length < 0 and not product:
            raise NoValue(f"{e} has a zero divisor", e)
        return product if length >= 0 else product**-1

    def _balanced_product(self, factors: Iterable[Value]) -> Value:
        values = list(factors) or [self.field.one]
        while len(values) > 1:
            values = [*map(mul, values[::2], values[1::2]), *values[len(values) // 2 * 2 :]]
        return values[0]

    def sees_every_pole(self) -> bool:
        """Without its series, a sum over all integers is evaluated only where it is not zero."""
        parts = (*walk(self.statement.left), *walk(self.statement.right))
        return all(self._series_of(e) is not None for e in parts if e.op == "sumall")

    def _series_of(self, e: Expr) -> Series | None:
        key, ring = (e.args[0], e.name), self._ring
        if key not in self._series:
            self._series[key] = series_of(*key, ring) if ring and e.name in ring.integers else None
        return self._series[key]

    def _sum(self, e: Expr, at: Point) -> Value:
        def term(k: int) -> Value:
            return self.value(e.args[0], {**at, e.name: k})

        series = self._series_of(e)
        if series is not None and e.op == "sumall":
            return series.total(self.field, at, self._support(series, e, at, term), term)
        if len(e.args) < 3:
            raise OutOfReach(f"{e} is not known to have finitely many terms")
        span = range(self._integer(e.args[1], at), self._integer(e.args[2], at) + 1)
        if series is None or len(span) < 3:
            return self.field.total(map(term, span))
        return series.total(self.field, at, span, term)

    def _support(self, series: Series, e: Expr, at: Point, term: Callable[[int], Value]) -> range:
        """Beyond the outermost cuts nothing changes, so terms there show if the sum is finite."""
        cuts = series.cuts(at) or [0]
        for k, step in ((cuts[0] - 1, -1), (cuts[-1], 1)):
            for j in range(series.weight_roots() + 1):
                if term(k + j * step):
                    raise OutOfReach(f"{e} has infinitely many terms")
        return range(cuts[0], cuts[-1])
