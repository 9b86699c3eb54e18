"""One use of the algebra rule: chooses the laws that bring a term to normal form.

`expand` rewrites every atom to basic ones, `_align` shifts those that differ by a constant to a
common base, and `_evaluate` does the arithmetic, noting which divisors the kernel must be given.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from certgen.algebra.rational import Rational, q_power_name
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.algebra import Algebra
from certgen.kernel.laws import LAWS
from certgen.kernel.rules import Proof
from certgen.kernel.terms import ONE, Term
from certgen.prover import atoms, divisors, powers, qatoms, roots, sums
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    factor_term,
    form_product,
    form_term,
    form_total,
    index_rational,
    is_sign,
    monomial_of,
)
from certgen.prover.sequences.calls import Family, align_calls, expand_call
from certgen.prover.signals import Residue
from certgen.prover.special.reciprocals import is_opaque
from certgen.prover.special.triangles import align_entries
from certgen.runtime.errors import Stuck

MAX_SHIFT = 100
MAX_EXPANDED_POWER = 200
ARITHMETIC = ("add", "sub", "neg", "mul", "div", "npow")
SAME = Proof("same")


@dataclass(frozen=True)
class Rewrite:
    """An algebra step that lacks only the proof of what follows it."""

    target: Term
    laws: tuple[Proof, ...]
    divisors: dict[Term, Proof]

    def then(self, *rest: Proof) -> Proof:
        parts = (*self.divisors.values(), *rest)
        return Proof("algebra", (self.target, *self.divisors), parts, self.laws)


class Simplifier:
    def __init__(self, context: Context) -> None:
        self.context, self.ring = context, context.ring
        self.equations: dict[Term, Term] = {}
        self.telescoped = 0
        self.offsets: dict[Family, set[int]] = {}  # of the basic calls
        self.entries: dict[Term, None] = {}  # the basic calls of triangles
        self._laws: list[Proof] = []
        self._expanded: set[tuple[Term, bool]] = set()
        self._opaque: set[Term] = set()  # divisors whose reciprocals are atoms
        self._zero_products: set[Term] = set()
        self._shiftable: dict[tuple[Term, ...], dict[int, Term]] = {}
        self._forms: dict[tuple[Term, bool], Form] = {}
        self._polarities: dict[Term, set[bool]] = {}
        self._mixed_signs: set[str] = set()
        self._divisors: dict[Term, Proof] = {}

    def form(self, term: Term) -> Form:
        self.expand(term)
        align_entries(self)
        align_calls(self)
        self._align()
        form = self._evaluate(term, False)
        if base := self.context.library.base:
            form = base.without_zeros(self.ring, form)
        if self._mixed_signs:
            self._check_signs(term, form)
        return form

    def forms(self, terms: list[Term]) -> list[Form]:
        """In the same basic atoms."""
        for term in terms:
            self.expand(term)
        self.form(ONE)
        return [self._evaluate(term, False) for term in terms]

    def _check_signs(self, term: Term, form: Form) -> None:
        """The kernel keeps ((-1)^n + 1)*((-1)^n - 1) as a product, and so misses that it is 0."""
        algebra, target = Algebra(self.equations), form_term(form)
        for divisor in self.rewrite(target).divisors:
            algebra.assume_nonzero(divisor)
        if not algebra.equal(term, target):
            raise Residue(min(self._mixed_signs), 2)

    def rewrite(self, target: Term) -> Rewrite:
        """The step to `target`, which the laws so far must make equal to the term."""
        cancelled = [atom for atom, seen in self._polarities.items() if len(seen) == 2]
        evidence = {atom: divisors.by_structure(self.context, atom) for atom in cancelled}
        return Rewrite(target, tuple(self._laws), evidence | self._divisors)

    def apply(self, law: str, *args: Term, by: tuple[Proof, ...] = ()) -> Term:
        """Records an instance of a law, and gives its right side."""
        equation = LAWS[law][1](self.context.goal, *args)
        if equation.left not in self.equations:
            self.equations[equation.left] = equation.right
            self._laws.append(Proof(law, args, by))
        return self.equations[equation.left]

    def respell(self, atom: Term, spelling: Term) -> None:
        """Rewrites an atom to the one with equal arguments."""
        pairs = zip(atom.args, spelling.args, strict=True)
        by = tuple(self.equal(a, b) for a, b in pairs if a is not b and a.sort == "V")
        self.apply("congruence", atom, spelling, by=by)

    def shiftable(self, atom: Term, length: Index) -> None:
        """Notes a basic atom whose last argument is `length`."""
        family = (*atom.args[:-1], length.without_constant.term)
        self._shiftable.setdefault(family, {})[length.constant] = atom

    def leave(self, atom: Term) -> None:
        """Takes the atom as basic."""
        self._expanded |= {(atom, False), (atom, True)}

    def value(self, term: Term) -> Form:
        """The normal form of an atom's argument."""
        context = self.context
        return context.remembered(("value", term), lambda: Simplifier(context).form(term))

    def equal(self, a: Term, b: Term, then: Proof | None = None) -> Proof:
        """A proof of a = b. With `then`, a proof about b, it is one of the same about a."""

        def step() -> Rewrite:
            inner = Simplifier(self.context)
            if inner.form(a - b):
                raise Stuck(f"{describe(a)} cannot be simplified")
            return inner.rewrite(b)

        if a is b:
            return then or SAME
        return self.context.remembered(("equal", a, b), step).then(*([then] if then else []))

    def expand(self, term: Term, inverted: bool = False) -> None:
        if (term, inverted) in self._expanded:
            return
        self._expanded.add((term, inverted))
        op, args = term.op, term.args
        if inverted and is_opaque(self.context, term):
            self._opaque.add(term)
        elif op in ("mul", "div") and (zero := self._zero_factor(term)) is not None:
            self._zero_products.add(term)
            self.expand(zero)
        elif op in ("add", "sub"):
            self.expand(args[0])
            self.expand(args[1])
        elif op in ARITHMETIC:
            self.expand(args[0], inverted)
            if op in ("mul", "div"):
                self.expand(args[1], inverted != (op == "div"))
        elif op != "param":
            if term not in self.equations:
                EXPANDERS[op](self, term, inverted)
            if term in self.equations:
                self.expand(self.equations[term], inverted)

    def _zero_factor(self, term: Term) -> Term | None:
        """A factor that is plainly 0 spares the splits that the others would ask for."""
        pending = [term]
        while pending:
            factor = pending.pop()
            if factor.op in ("mul", "div"):
                pending += factor.args
            elif factor.op == "neg" or (factor.op == "npow" and factor.args[1].atom):
                pending.append(factor.args[0])
            elif atoms.plainly_zero(self.context, factor):
                return factor
        return None

    def _align(self) -> None:
        """Atoms far apart stay unlike, which costs an induction and saves a huge polynomial."""
        for family in self._shiftable.values():
            for low, high in pairwise(sorted(family)):
                atom = family[low]
                length = self.context.index(atom.args[-1])
                step = qatoms.step_up if atom.op == "qpoch" else atoms.step_up
                for offset in range(high - low if high - low <= MAX_SHIFT else 0):
                    self.expand(step(self, atom, length + offset))

    def _evaluate(self, term: Term, inverted: bool) -> Form:
        if (term, inverted) not in self._forms:
            self._forms[term, inverted] = self._compute(term, inverted)
        return self._forms[term, inverted]

    def _compute(self, term: Term, inverted: bool) -> Form:
        if inverted and term in self._opaque:
            return {((ONE / term, 1),): self.ring.one}
        if term in self.equations:
            return self._evaluate(self.equations[term], inverted)
        op, args, ring = term.op, term.args, self.ring
        if term in self._zero_products:
            return {}
        if op in ("mul", "div"):
            right = self._evaluate(args[1], inverted != (op == "div"))
            return self._product(self._evaluate(args[0], inverted), right)
        if op == "neg":
            return {m: -c for m, c in self._evaluate(args[0], inverted).items()}
        if op == "npow":
            return self._power(self._evaluate(args[0], inverted), args[1].atom)
        if op in ("add", "sub", "cast", "param") or self._is_generator(term):
            if inverted:
                return self._reciprocal(term, self._evaluate(term, False))
            return self._polynomial(term)
        if op == "sum" and inverted:
            raise Stuck(f"{describe(term)} is a divisor")
        if not is_sign(term):
            self._polarities.setdefault(term, set()).add(inverted)
        return {monomial_of([(term, -1 if inverted else 1)]): ring.one}

    def _is_generator(self, term: Term) -> bool:
        if term.op != "pow" or term.args[1].op != "var":
            return False
        return term.args[0].op == "param" and term.args[0].atom == self.ring.q

    def _polynomial(self, term: Term) -> Form:
        ring = self.ring
        if term.op in ("add", "sub"):
            if term.size > 40 and (poly := atoms.as_polynomial(ring, term)) is not None:
                return {(): ring.factored(poly)} if not poly.is_zero() else {}
            return form_total(ring, self._summands(term, 1, []))
        if term.op == "cast":
            index = self.context.index(term.args[0])
            return {(): index_rational(ring, index)} if index != Index() else {}
        name = term.atom if term.op == "param" else q_power_name(term.args[1].atom)
        return {(): ring.generator(name)}

    def _summands(self, term: Term, sign: int, found: list[Summand]) -> list[Summand]:
        while term in self.equations and term.op != "call":  # steps share their calls
            term = self.equations[term]
        if term.op in ("add", "sub"):
            self._summands(term.args[0], sign, found)
            return self._summands(term.args[1], sign if term.op == "add" else -sign, found)
        found += [(m, c if sign > 0 else -c) for m, c in self._evaluate(term, False).items()]
        return found

    def _product(self, a: Form, b: Form) -> Form:
        if len(a) > 1 or len(b) > 1:
            signs = [{atom for m in form for atom, _ in m if is_sign(atom)} for form in (a, b)]
            self._mixed_signs.update(*(atom.free for atom in signs[0] & signs[1]))
        return form_product(self.ring, a, b)

    def _power(self, base: Form, exponent: int) -> Form:
        if len(base) == 1:
            ((monomial, c),) = base.items()
            return {monomial_of((atom, e * exponent) for atom, e in monomial): c**exponent}
        if base and exponent > MAX_EXPANDED_POWER:
            raise Stuck(f"a sum of unlike terms is raised to the power {exponent}")
        result: Form = {(): self.ring.one}
        for _ in range(exponent):
            result = self._product(result, base)
        return result

    def _reciprocal(self, term: Term, form: Form) -> Form:
        if not form:
            return {}
        if len(form) > 1:
            divisors.fix_signs(form)
            raise Stuck(f"the divisor {describe(term)} is not hypergeometric")
        ((monomial, r),) = form.items()
        for atom, _ in monomial:
            self._polarities.setdefault(atom, set()).update((False, True))
        factors = sorted((f for f, e in r.factors.items() if e > 0), key=lambda f: len(f.poly))
        for factor in factors:
            divisor = factor_term(self.ring, factor)
            self._divisors.setdefault(divisor, divisors.of_factor(self.context, factor))
        # The kernel does not factor, so it must be told of a reducible divisor as it stands.
        if monomial or sum(r.factors[f] for f in factors if len(f.poly) > 1) > 1:
            self._divisors.setdefault(term, divisors.of_term(self.context, term))
        return {monomial_of((atom, -e) for atom, e in monomial): r**-1}


Summand = tuple[tuple[tuple[Term, int], ...], Rational]
EXPANDERS = {
    "cast": atoms.expand_cast,
    "if": atoms.expand_if,
    "fac": atoms.expand_factorial,
    "binom": atoms.expand_binomial,
    "poch": atoms.expand_pochhammer,
    "pow": powers.expand_power,
    "qpoch": qatoms.expand_qpochhammer,
    "qbinom": qatoms.expand_qbinomial,
    "sqrt": roots.refuse_atom,
    "sum": sums.expand_sum,
    "call": expand_call,
}
