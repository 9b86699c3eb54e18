"""Proves a goal about numbers by computing: each atom is unfolded, and one algebra step adds up."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.affine import facts_from, negation
from certgen.kernel.algebra import Algebra, arithmetic
from certgen.kernel.goals import Goal
from certgen.kernel.laws import LAWS, power
from certgen.kernel.limits import MAX_DEGREE
from certgen.kernel.rules import Proof
from certgen.kernel.terms import ONE, Term, cast, compare, integer, number, substitute, variable
from certgen.prover.context import Context, Library
from certgen.prover.region import Region
from certgen.runtime.errors import Stuck

MAX_STEPS = 20_000  # laws, of which a term of a sum or a factor of a product takes one or a few
MAX_FACTORS = 1_000  # of one rising factorial, and steps of one sequence
MAX_WORK = 10**10  # bit operations, of which Coq does about 10^8 in a second
RUN = 16  # terms that are taken off a sum one by one; a longer sum is halved
_FORM = Proof("form")
_RATIO = Proof("form", (), (_FORM, _FORM))


class Computer:
    """All its proofs together have at most `limit` laws."""

    def __init__(self, library: Library, limit: int = MAX_STEPS) -> None:
        self.library, self.limit, self.steps, self.work = library, limit, 0, 0

    def spend(self, term: Term, steps: int = 1) -> None:
        self.steps += steps
        if self.steps > self.limit:
            raise Stuck(f"computing {describe(term)} is past the limit of {self.limit:,} steps")

    def combine(self, op: str, a: Fraction, b: Fraction) -> None:
        """Counts the work of a product or sum. Reducing a fraction is quadratic in its length."""
        x, y = (c.numerator.bit_length() + c.denominator.bit_length() for c in (a, b))
        is_whole = op != "div" and a.denominator == b.denominator == 1
        self.work += (x * y if op == "mul" else x + y) if is_whole else (x + y) ** 2 // 2
        if self.work > MAX_WORK:
            raise Stuck(f"computing them is past the limit of {MAX_WORK:,} bit operations")

    def prove(self, goal: Goal) -> Proof:
        """For a true goal with no parameter, in which each variable has finitely many values."""
        left = goal.left
        if left is goal.right:
            return Proof("same")
        if facts_from(goal.facts).are_absurd():
            return Proof("absurd")
        if not left.free:
            return _Unfolding(self, goal).proof()
        if left.op == "if":
            return self._by_branch(goal, *left.args)
        if goal.right is None and (proof := _not_a_root_of_unity(self, goal)):
            return proof
        name = next(name for name in goal.variables if name in left.free)
        lo, hi = Region(goal.variables, goal.facts).bounds(Index.named(name))
        if lo is None or hi is None:
            raise Stuck(f"{describe(left)} has to be computed at infinitely many points")
        self.spend(left)
        if lo < hi:
            test = compare(variable(name), "le", (lo + hi) // 2)
            halves = [self.prove(goal.given(fact)) for fact in (test, negation(test))]
            return Proof("split", (test,), tuple(halves))
        rest = self.prove(goal.equal(substitute(left, {name: integer(lo)}), goal.right))
        return Proof("substitute", (variable(name), integer(lo)), (rest,))

    def _by_branch(self, goal: Goal, test: Term, yes: Term, no: Term) -> Proof:
        cases = []
        for fact, law, branch in ((test, "if_true", yes), (negation(test), "if_false", no)):
            inner = goal.given(fact).equal(branch, goal.right)
            rest = () if branch is goal.right else (self.prove(inner),)
            cases.append(Proof("algebra", (branch,), rest, (Proof(law, (test, yes, no)),)))
        return Proof("split", (test,), tuple(cases))


class _Unfolding:
    """The laws that take each atom of a goal to numbers."""

    def __init__(self, computer: Computer, goal: Goal) -> None:
        self.computer, self.goal = computer, goal
        self.equations: dict[Term, Term] = {}
        self.laws: list[Proof] = []
        self._seen: set[Term] = set()
        self._algebra = Algebra(self.equations)

    def proof(self) -> Proof:
        goal, value = self.goal, self.value(self.goal.left)
        if value == 0 if goal.right is None else value != self.value(goal.right):
            raise Stuck(f"the value of {describe(goal.left)} is not the one that is needed")
        if goal.right is not None:
            return Proof("algebra", (goal.right,), (), tuple(self.laws))
        ratio = number(value.numerator) / value.denominator
        return Proof("algebra", (ratio,), (_RATIO,), tuple(self.laws))

    def value(self, term: Term) -> Fraction:
        self.unfold(term)
        return self._algebra.value(term)[0]

    def apply(self, law: str, *args: Term) -> None:
        equation = LAWS[law][1](self.goal, *args)
        self.computer.spend(self.goal.left)
        premises = tuple(map(self.computer.prove, equation.premises))
        self.equations[equation.left] = equation.right
        self.laws.append(Proof(law, args, premises))
        self.unfold(equation.right)

    def unfold(self, term: Term) -> None:
        if term in self._seen:
            return
        self._seen.add(term)
        term = arithmetic(term)
        if term.op == "div" and not self.value(term.args[1]):
            return  # x/0 is 0 whatever x is
        if term.op in ("add", "sub", "mul", "div", "neg", "npow"):
            for arg in term.args:
                if arg.sort == "V":
                    self.unfold(arg)
            if term.op not in ("neg", "npow"):
                self.computer.combine(term.op, *map(self.value, term.args))
        elif term.op in ATOMS:
            ATOMS[term.op](self, *term.args)
        else:
            raise Stuck(f"{describe(term)} is not computed as a rational number")

    def cast(self, index: Term) -> None:
        if index.op != "int":
            self.apply("congruence", cast(index), number(_integer(index)))

    def choice(self, test: Term, yes: Term, no: Term) -> None:
        self.apply("if_true" if facts_from(()).imply(test) else "if_false", test, yes, no)

    def factorial(self, m: Term) -> None:
        if _integer(m) < 0:
            self.apply("fac_negative", m)
        else:
            self.apply("fac_literal", m, _at_most(m, MAX_DEGREE))

    def power(self, z: Term, e: Term) -> None:
        if _integer(e) < 0:
            self.apply("pow_neg", z, e, integer(-_integer(e)))
        else:
            self.apply("pow_literal", z, e, _at_most(e, MAX_DEGREE))

    def binomial(self, x: Term, m: Term) -> None:
        top, length = self.value(x), _integer(m)
        if length < 0:
            self.apply("binom_negative", x, m)
        elif top.denominator == 1 and 0 <= top <= max(32, length**2):
            self.apply("binom_fac", x, m, *map(integer, (int(top), length, int(top) - length)))
        else:
            self.apply("binom_poch", x, m)

    def pochhammer(self, x: Term, m: Term) -> None:
        length = _integer(m)
        if length > 0:
            self.apply("poch_succ", x, m, integer(_at_most(m, MAX_FACTORS).atom - 1))
        else:
            self.apply("poch_reflect" if length else "poch_zero", x, m)

    def qpochhammer(self, x: Term, q: Term, m: Term) -> None:
        length = _integer(m)
        if length > 0:
            self.apply("qpoch_succ", x, q, m, integer(_at_most(m, MAX_FACTORS).atom - 1))
        elif not length:
            self.apply("qpoch_zero", x, q, m)
        elif x is q:
            self.apply("qfac_negative", q, m)
        else:
            self.apply("qpoch_step", x, q, m, integer(1 - _at_most(-m, MAX_FACTORS).atom))

    def qbinomial(self, n: Term, m: Term, q: Term) -> None:
        self.apply("qbinom_poch", n, m, q)

    def call(self, head: Term, *arguments: Term) -> None:
        """Each earlier value is met under another spelling, so the kernel computes it only once."""
        f, m = head.atom, _integer(arguments[0])
        plain = [integer(_integer(a)) if a.sort == "I" else a for a in arguments]
        if abs(m) > MAX_FACTORS + len(f.first):
            raise Stuck(f"{abs(m)} steps of {f} are past the limit of {MAX_FACTORS:,}")
        if f(*plain) is not f(*arguments):
            self.apply("congruence", f(*arguments), f(*plain))
        elif m < 0:
            self.apply("call_back", f(*plain))
        elif m < len(f.first):
            self.apply("call_first", f(*plain), plain[0])
        else:
            self.apply("call_step", f(*plain), integer(m - len(f.first)) + 0)

    def total(self, f: Term, lo: Term, hi: Term) -> None:
        first, last = _integer(lo), _integer(hi)
        if last - first > self.computer.limit:
            self.computer.spend(self.goal.left, last - first)
        if last - first > RUN // 2 and (lo.op, hi.op) != ("add", "add"):
            # As another atom, the part is added up by itself, while its numbers are still short.
            self.apply("sum_ext", f, lo, hi, f, integer(first) + 0, integer(last) + 0)
        elif last - first > RUN:
            middle = (first + last) // 2
            self.apply("sum_split", f, lo, hi, integer(middle), integer(middle + 1))
        elif last >= first:
            self.apply("sum_first", f, lo, hi, integer(first + 1))
        else:
            self.apply("sum_empty", f, lo, hi)


ATOMS: dict[str, Callable[..., None]] = {
    "cast": _Unfolding.cast,
    "if": _Unfolding.choice,
    "fac": _Unfolding.factorial,
    "pow": _Unfolding.power,
    "binom": _Unfolding.binomial,
    "poch": _Unfolding.pochhammer,
    "qpoch": _Unfolding.qpochhammer,
    "qbinom": _Unfolding.qbinomial,
    "sum": _Unfolding.total,
    "call": _Unfolding.call,
}


def _integer(index: Term) -> int:
    return int(facts_from(()).polynomial(index, []).get((), 0))


def _at_most(index: Term, limit: int) -> Term:
    if _integer(index) > limit:
        raise Stuck(f"{describe(index)} factors are past the limit of {limit:,}")
    return integer(_integer(index))


def _not_a_root_of_unity(computer: Computer, goal: Goal) -> Proof | None:
    """If the goal is 1 - q^j != 0, with j >= 1 and a number q = a/b other than 0, 1 and -1.

    If |q| > 1, then u*q^i - v != 0 for all integers u > v >= 1 and i >= 0, by induction on i: it is
    (a^2*u*q^(i-2) - b^2*v)/b^2. If |q| < 1, the same holds with v > u >= 1.
    """
    if goal.left.op != "sub" or goal.left.args[0] is not ONE or goal.left.args[1].op != "pow":
        return None
    q, j = goal.left.args[1].args
    a, b = (0, 1) if q.free else _Unfolding(computer, goal).value(q).as_integer_ratio()
    if abs(a) in (0, b) or not goal.implies(compare(j, "ge", 1)):
        return None
    i, u, v = map(variable, "iuv")
    large, small = (u, v) if abs(a) > b else (v, u)
    facts = (compare(i, "ge", 0), compare(small, "ge", 1), compare(large, "gt", small))
    lemma = Goal(("i", "u", "v"), facts, cast(u) * power(q, i) - cast(v), None)

    def step(at: Goal, e: Term, x: Term, y: Term, sign: int, use: Callable[..., Proof]) -> Proof:
        """For the goal sign*(x*q^e - y) != 0, by cases on e."""

        def equal_to(target: Term, divisor: int, proof: Proof, *laws: tuple[Any, ...]) -> Proof:
            unfolding = _Unfolding(computer, at)
            unfolding.unfold(q)
            nonzero_q = (computer.prove(at.nonzero(q)),)
            uses = [Proof(law, args, nonzero_q * (law == "pow_add")) for law, args in laws]
            rest = Proof("form", (), (proof, _FORM))
            return Proof("algebra", (target / (sign * divisor),), (rest,), (*unfolding.laws, *uses))

        two, values = integer(2), (e - 2, integer(a * a) * x, integer(b * b) * y)
        proof = equal_to(
            substitute(lemma.left, dict(zip("iuv", values, strict=True))),
            b * b,
            use(values),
            ("pow_add", (q, e, e - 2, two)),
            ("pow_literal", (q, two, two)),
        )
        for c in (1, 0):
            gap = cast(integer(a**c) * x - integer(b**c) * y)
            first = equal_to(gap, b**c, _FORM, ("pow_literal", (q, e, integer(c))))
            is_reached = not at.implies(compare(e, "gt", c))
            proof = Proof("split", (compare(e, "le", c),), (first, proof)) if is_reached else proof
        return proof

    def induction(_: Context, own: int) -> Proof:
        return step(lemma, i, u, v, 1, lambda values: Proof("lemma", (integer(own), *values)))

    one = integer(1)
    return step(
        goal, j, one, one, -1, lambda values: computer.library.use(lemma, values, induction, i)
    )
