"""Proves an equation between values of gamma, log, atan, zeta, roots and real powers.

Each is rewritten by the table until those that are left seem independent. Roots are not, so their
equations are added as multiples. The finite kernel does the rest.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from math import lcm

from flint import fmpz

from certgen.algebra.display import expr_of
from certgen.algebra.rational import ring_of
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ONE, ZERO, total
from certgen.expr.trees import (
    affine,
    collected,
    free_names,
    from_affine,
    is_call,
    node,
    number,
    variable,
)
from certgen.kernel.series.formulas import apply, changed, joined, put, regular, surface
from certgen.kernel.series.passages import Premise, Sides
from certgen.kernel.statement import Expr
from certgen.prover.series.setting import Multiples, Setting
from certgen.prover.series.table import formula
from certgen.prover.series.terms import Coefficients, factors_of, tidy
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric, rational_of

MAX_REWRITES = 400
_SINES = {Fraction(1, 6): "1/2", Fraction(1, 4): "sqrt(2)/2", Fraction(1, 3): "sqrt(3)/2"}
_ANGLES = {"0": "0", "1/3": "1/6", "1": "1/4", "3": "1/3"}  # by the square of the tangent


def equal(
    setting: Setting, sides: Sides, multiples: Multiples = (), rewrites: Sequence[Premise] = ()
) -> Premise:
    """As Setting.algebra, which is tried first."""
    with suppress(Stuck):
        return setting.algebra(sides, multiples, rewrites)
    added = [node("mul", c, node("sub", *premise.sides())) for c, premise in multiples]
    rewriter = _Rewriter(setting, node("sub", sides[0], joined("add", [sides[1], *added])))
    for premise in rewrites:
        rewriter.apply(premise)
    try:
        relations = rewriter.finish()
    except NotHypergeometric as failure:
        raise Stuck(str(failure)) from None
    return setting.algebra(sides, [*multiples, *relations], rewriter.rewrites)


def in_plain_constants(setting: Setting, e: Expr) -> Expr:
    rewriter = _Rewriter(setting, e)
    with suppress(Stuck, NotHypergeometric):
        rewriter.finish()
    return rewriter.e


class _Rewriter:
    def __init__(self, setting: Setting, difference: Expr) -> None:
        self.setting, self.e, self.rewrites = setting, difference, list[Premise]()

    def apply(self, premise: Premise) -> None:
        old, new = premise.sides()
        self.e = changed(self.e, {old: new}.get)
        self.rewrites.append(premise)

    def finish(self) -> Multiples:
        while premise := next(filter(None, self._steps()), None):
            if len(self.rewrites) > MAX_REWRITES:
                raise Stuck("the constants take too many steps to compare")
            self.apply(premise)
        roots = self._with_common_roots()
        for e in self._atoms():
            if e.name == "log" and (premise := self._logarithm(e.args[0])):
                self.apply(premise)
        return self._multiples(roots)

    def _atoms(self) -> list[Expr]:
        """The innermost first."""
        parts = [e for e in surface(self.e) if e.op == "outside" or self._is_power(e)]
        return list(dict.fromkeys(reversed(parts)))

    def _is_power(self, e: Expr) -> bool:
        return is_call(e, "sqrt", 1) or (e.op == "pow" and self.setting.is_foreign(e))

    def _neat(self, e: Expr) -> Expr:
        neat = tidy(e, self.setting.integers)
        return collected(neat)

    def _steps(self) -> Iterator[Premise | None]:
        atoms, setting = self._atoms(), self.setting
        for e in (e for e in atoms if e.name in ("gamma", "zeta", "atan", "log")):
            neat = self._neat(e.args[0])
            if neat != e.args[0] and self._neat(neat) == neat:
                same = setting.algebra((e.args[0], neat))
                yield setting.algebra((e, apply(e.name, neat)), rewrites=[same])
        gammas = [form for e in atoms if e.name == "gamma" and (form := affine(e.args[0]))]
        for e in atoms:
            if e.name == "zeta" and e.args[0].value in (2, 4):
                yield setting.known(f"zeta_{e.args[0].value}")
            elif e.name == "gamma" and (form := affine(e.args[0])):
                yield self._gamma(e, form, gammas)
            elif e.name == "atan":
                yield self._arctangent(e)
            elif e.name == "exp" and is_call(e.args[0], "log", 1):
                yield setting.known("exp_log", x=e.args[0].args[0])
            elif e.name == "log" and is_call(e.args[0], "exp", 1):
                yield setting.known("log_exp", x=e.args[0].args[0])

    def _restated(self, e: Expr, premise: Premise, new: Expr | None = None) -> Premise:
        """The premise, whose left side is the function `e` at an argument written otherwise."""
        old, value = premise.sides()
        if old == e:
            return premise
        same = self.setting.algebra((old.args[0], e.args[0]))
        return self.setting.algebra((e, new or value), [(ONE, premise)], [same])

    def _gamma(self, e: Expr, u: Affine, others: list[Affine]) -> Premise | None:
        setting, x = self.setting, u.constant
        whole = Affine({name: c for name, c in u.slopes.items() if name in setting.integers})
        if whole.slopes and whole.is_whole and min(whole.values()) >= 0:
            start = from_affine(u - whole)
            if setting.holds(regular(start)):
                rising = apply("pochhammer", start, from_affine(whole))
                return setting.algebra((e, node("mul", apply("gamma", start), rising)))
        gaps = [u - other for other in others if not (u - other).slopes]
        if (not u.slopes and x > 1) or any(gap.is_whole and gap.constant > 0 for gap in gaps):
            return self._restated(e, setting.known("gamma_step", x=from_affine(u - 1)))
        if u.slopes:
            rests = (u - other * 2 for other in others)
            if any(not rest.slopes and rest.is_whole for rest in rests):
                return self._restated(
                    e, setting.known("duplication", x=from_affine(u * Fraction(1, 2)))
                )
            return None
        if x < 0:
            step = setting.known("gamma_step", x=e.args[0])
            higher = node("div", step.sides()[0], e.args[0])
            return setting.algebra((e, higher), [(number(-1 / x), step)])
        if x in (1, Fraction(1, 2)):
            return setting.known("gamma_1" if x == 1 else "gamma_half")
        if 1 - x in _SINES:
            mirror = self._restated(e, setting.known("reflection", x=number(1 - x)))
            value = apply(
                "div",
                apply("pi"),
                node("mul", formula(_SINES[1 - x]), apply("gamma", number(1 - x))),
            )
            return setting.algebra((e, value), rewrites=[mirror])
        if x == Fraction(1, 6):
            double = setting.known("duplication", x=e.args[0])
            rest = changed(double.sides()[1], {e: ONE}.get)
            value = node("div", double.sides()[0], rest)
            return setting.algebra((e, value), [(apply("div", -1, rest), double)])
        return None

    def _arctangent(self, e: Expr) -> Premise | None:
        setting, (u,) = self.setting, e.args
        if setting.holds(apply("lt", u, 0)) or u.op == "neg":
            return self._restated(e, setting.known("atan_odd", x=self._neat(node("neg", u))))
        for square, turn in _ANGLES.items() if not free_names(u) else ():
            with suppress(Stuck):
                setting.algebra((node("mul", u, u), formula(square)))
                return self._restated(e, setting.known("atan_tan", x=formula(turn)))
        return None

    def _positive_factors(self, u: Expr) -> dict[Expr, int] | None:
        """Primes and irreducible polynomials, each positive, whose powers have the product u."""
        space = Coefficients([u], self.setting.integers)
        value, found = space.term(u).as_rational(), dict[Expr, int]()
        if not value or not self.setting.holds(apply("gt", u, 0)):
            return None
        for part, sign in ((value.constant.numerator, 1), (value.constant.denominator, -1)):
            found |= {number(int(p)): sign * int(m) for p, m in fmpz(abs(part)).factor_smooth(32)}
        for factor, exponent in factors_of(value):
            signed = (collected(space.expr(f)) for f in (factor, -factor))
            base = next((e for e in signed if self.setting.holds(apply("gt", e, 0))), None)
            if base is None:
                return {self._neat(u): 1}
            found[base] = exponent
        return found

    def _logarithm(self, u: Expr) -> Premise | None:
        """log(u) as a sum of the logarithms of its factors."""
        factors, setting = self._positive_factors(u), self.setting
        if factors is None or factors == {u: 1}:
            return None
        logs = total(apply("mul", m, apply("log", p)) for p, m in factors.items())
        powers = [apply("pow", apply("exp", apply("log", p)), m) for p, m in factors.items()]
        spread = setting.algebra((apply("exp", logs), joined("mul", powers)))
        inverses = [setting.known("exp_log", x=p) for p in factors]
        whole = setting.algebra((apply("exp", logs), u), rewrites=[spread, *inverses])
        inverse = setting.known("log_exp", x=logs)
        return setting.algebra((apply("log", u), logs), [(ONE, inverse)], [whole])

    def _with_common_roots(self) -> list[tuple[Expr, int, Expr]]:
        """Writes each power in powers of a few. Gives the roots, each with its degree and base."""
        powers: dict[Expr, dict[Expr, Affine]] = {}
        for e in filter(self._is_power, self._atoms()):
            exponent = affine(e.args[1]) if e.op == "pow" else Affine(constant=Fraction(1, 2))
            is_outermost = not any(self._is_power(part) for part in surface(e.args[0]))
            if (
                exponent
                and is_outermost
                and (factors := self._positive_factors(e.args[0])) is not None
            ):
                powers[e] = {p: exponent * m for p, m in factors.items()}
        units: dict[tuple[Expr, str], int] = {}
        for p, form in (pair for factors in powers.values() for pair in factors.items()):
            for name, c in form.items():
                units[p, name] = lcm(units.get((p, name), 1), c.denominator)
        for e, exponents in powers.items():
            parts = [x for p, form in exponents.items() for x in self._in_units(p, form, units)]
            new = joined("mul", [x if m == 1 else apply("pow", x, m) for x, m in parts])
            if new != e:
                self.apply(self._by_exponentials(e, new, [x for x, _ in parts]))
        return [(_root(p, d), d, p) for (p, name), d in units.items() if not name and d > 1]

    def _in_units(
        self, p: Expr, form: Affine, units: dict[tuple[Expr, str], int]
    ) -> Iterator[tuple[Expr, int]]:
        for name, c in form.items():
            d = units[p, name]
            if name:
                yield node("pow", p, from_affine({name: Fraction(1, d)})), int(c * d)
                continue
            if int(c):
                yield apply("pow", p, int(c)), 1
            if c != int(c):
                yield _root(p, d), int((c - int(c)) * d)

    def _by_exponentials(self, old: Expr, new: Expr, powers: Sequence[Expr]) -> Premise:
        """`old` is a power of the first of these, or is itself one more."""
        setting, rewrites = self.setting, []
        atoms = list(dict.fromkeys([old, *powers] if self._is_power(old) else powers))
        for e in atoms:
            x = e.args[0]
            is_root = e.op == "outside"
            rewrites.append(
                setting.known("root", x=x) if is_root else setting.known("power", x=x, a=e.args[1])
            )
        rewrites += filter(None, [self._logarithm(atoms[0].args[0])])
        return setting.algebra((old, new), rewrites=rewrites)

    def _multiples(self, roots: list[tuple[Expr, int, Expr]]) -> Multiples:
        """The quotients on dividing the difference by the equation of each root."""
        if all(p.op == "num" and d == 2 for _, d, p in roots):
            return []  # the finite kernel knows these
        names = {root: f"r'{i}" for i, (root, _, _) in enumerate(roots)}

        def named(e: Expr) -> Expr | None:
            is_literal = (
                e.op == "pow" and (form := affine(e.args[1])) and not form.slopes and form.is_whole
            )
            if e.op in ("num", "var", "add", "sub", "mul", "div", "neg") or is_literal:
                return None
            return variable(names.setdefault(e, f"s'{len(names)}"))

        difference, *bases = (changed(e, named) for e in (self.e, *(p for _, _, p in roots)))
        free = sorted(free_names(node("list", difference, *bases)) - set(names.values()))
        ring = ring_of((), (*names.values(), *free))
        value, found = rational_of(difference, ring), []
        rest, back = value.numerator(), {name: e for e, name in names.items()}
        for (root, d, p), base in zip(roots, bases, strict=True):
            equation = ring.gens[names[root]] ** d - rational_of(base, ring).numerator()
            quotient, rest = divmod(rest, equation)
            c = put(expr_of(ring.factored(quotient) / value.below()), back)
            first = apply("pow", p, 1)
            found.append((c, self._by_exponentials(apply("pow", root, d), first, [root, first])))
        return [(c, premise) for c, premise in found if c != ZERO]


def _root(p: Expr, degree: int) -> Expr:
    return apply("sqrt", p) if degree == 2 else node("pow", p, number(Fraction(1, degree)))
