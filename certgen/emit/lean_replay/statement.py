"""The final theorem: the statement in Mathlib's vocabulary, and the bridge to the kernel's."""

from __future__ import annotations

from dataclasses import dataclass

from certgen.emit.lean.layout import (
    APPLICATION,
    ARGUMENT,
    INFIX,
    NEGATION,
    POWER,
    PRODUCT,
    Declaration,
    call,
    for_all,
    fun,
    indented,
    tactics,
    typed,
    variable_name,
    within,
)
from certgen.emit.lean_replay.limits import AllParameters
from certgen.emit.lean_replay.naturals import Context, as_index, successor
from certgen.kernel.affine import negation
from certgen.kernel.goals import Goal
from certgen.kernel.reading import Duty
from certgen.kernel.terms import ZERO, Term, compare, substitute, variable

BY_CASTS = "by push_cast [real_eq] <;> ring"
BINDER = 0  # how tightly a sum binds: it is bracketed wherever it is an operand


@dataclass(frozen=True)
class Written:
    """A term in Mathlib's vocabulary, and the proof that it equals the kernel's."""

    text: str
    level: int
    proof: str

    def at(self, level: int) -> str:
        return within(self.text, self.level, level)


class StatementWriter:
    def __init__(self, lemmas: AllParameters, namespace: str) -> None:
        """`namespace` holds the lemmas."""
        self.lemmas, self.namespace = lemmas, namespace
        self.places, self.meaning = lemmas.places, lemmas.meaning
        self.top = Context.make(self.places.top, frozenset(self.meaning.integers), lemmas.printer)
        self._in_hypothesis = False

    def theorem(self, name: str) -> Declaration:
        meaning, top = self.meaning, self.top
        left, right = self._value(top, meaning.left), self._value(top, meaning.right)
        assumed: dict[str, str] = {}
        for position, test in enumerate(meaning.conditions):
            earlier = Goal(
                meaning.integers, meaning.facts + meaning.conditions[:position], ZERO, None
            )
            text = Context.make(earlier, top.naturals, top.plain).condition(test)
            assumed.setdefault(text, f"h_{len(assumed) + 1}")
        self._in_hypothesis = True
        lines = [
            f"have d_{number} : {self.lemmas.hypothesis(top.integers, duty)} :=\n"
            + indented(self._hypothesis(duty, assumed))
            for number, duty in enumerate(self.places.hypotheses, 1)
        ]
        identity = self._lemma(top, self.lemmas.identity())
        lines.append("exact " + call("Bridge.equal", identity, left.proof, right.proof))
        binders = [
            *typed(map(top.plain.name, meaning.integers), "ℕ"),
            *top.plain.reals(),
            *[f"({label} : {claim})" for claim, label in assumed.items()],
        ]
        right_text = str(meaning.right.args[0]) if _is_literal(meaning.right) else right.text
        return Declaration(name, tuple(binders), f"{left.text} = {right_text}", tactics(lines))

    def _lemma(self, context: Context, name: str, *rest: str) -> str:
        """One of `self.lemmas`, applied to the theorem's own variables and hypotheses."""
        head = " ".join([f"{self.namespace}.{name}", *map(variable_name, self.meaning.parameters)])
        head = context.integers.applied(head, *map(variable, self.meaning.integers))
        facts = [context.omega(fact) for fact in self.places.top.facts]
        hypotheses = [f"d_{i}" for i, _ in enumerate(self.places.hypotheses, 1)]
        return call(head, *facts, *hypotheses, *rest)

    def _hypothesis(self, duty: Duty, assumed: dict[str, str]) -> str:
        """Adds the duty to what is assumed, and proves the kernel's form of it."""
        whole, bound, plain = self.places.of(duty), self.places.bound(duty), self.top.plain
        naturals = [k for k in bound if whole.implies(compare(variable(k), "ge", 0))]
        known = [compare(variable(k), "ge", 0) for k in naturals]
        start = Goal(whole.variables, (*self.places.top.facts, *known), ZERO, None)
        context = Context.make(start, self.top.naturals | set(naturals), plain)
        guards, stated = self.places.guards(duty), {}
        for guard in guards:
            if not context.place.implies(guard):
                stated[guard] = context.condition(guard)
            context = context.given(guard)
        value = self._value(context, duty.term)
        binders = [f"({plain.name(k)} : {'ℕ' if k in naturals else 'ℤ'})" for k in bound]
        claim = for_all(binders, stated.values(), f"{value.text} ≠ 0")
        label = assumed.setdefault(claim, f"h_{len(assumed) + 1}")
        names, blanks = [plain.name(k) for k in bound], ["_" for _ in guards]
        use = call(" ".join([label, *names]), *map(context.omega, stated))
        proof = fun(blanks, call("Bridge.nonzero", use, value.proof))
        for position in reversed(range(len(bound))):
            proof = fun([names[position]], proof)
            if bound[position] in naturals:
                typed_before = self.top.naturals | (set(bound[:position]) & set(naturals))
                outer = Context.make(whole, typed_before, plain)
                claim = self.lemmas.hypothesis(outer.integers, duty, position + 1)
                motive = fun([f"({names[position]} : ℤ)"], claim)
                rest = [names[position], "_", *names[position + 1 :], *blanks]
                negative = fun(rest, call("Rule.absurdity", outer.omega()))
                proof = call("Bridge.forall_nat", motive, negative, proof)
        return proof

    def _value(self, context: Context, term: Term) -> Written:
        if term.op == "param":
            return Written(variable_name(term.atom), ARGUMENT, "rfl")
        written: Written = getattr(self, "_infix" if term.op in INFIX else f"_{term.op}")(
            context, *term.args, term
        )
        if term.op != "cast" and _is_polynomial(term) and _has_cast(term):
            return Written(written.text, written.level, BY_CASTS)
        return written

    def _infix(self, context: Context, a: Term, b: Term, term: Term) -> Written:
        symbol, own = INFIX[term.op]
        left, right = self._value(context, a), self._value(context, b)
        texts = [left.at(own), right.at(own + 1)]
        # A literal takes its type from the other operand.
        if _is_literal(a) or _is_literal(b):
            texts[_is_literal(b)] = str(term.args[_is_literal(b)].args[0])
        proof = call(f"Bridge.{term.op}", left.proof, right.proof)
        return Written(f" {symbol} ".join(texts), own, proof)

    def _neg(self, context: Context, a: Term, term: Term) -> Written:
        inner = self._value(context, a)
        proof = call("Bridge.neg", inner.proof)
        if _is_literal(a):
            return Written(f"(-{a.args[0]} : ℝ)", ARGUMENT, proof)
        return Written("-" + inner.at(APPLICATION), NEGATION, proof)

    def _npow(self, context: Context, x: Term, n: Term, term: Term) -> Written:
        base = self._value(context, x)
        return Written(f"{base.at(APPLICATION)} ^ {n}", POWER, call("Bridge.npow", base.proof))

    def _cast(self, context: Context, index: Term, term: Term) -> Written:
        if index.op == "int":
            return Written(f"({index} : ℝ)", ARGUMENT, BY_CASTS)
        natural = context.is_natural(index)
        text = (context.plain if natural else context.integers).text(index)
        text = text if index.op == "var" else f"({text} : {'ℕ' if natural else 'ℤ'})"
        proof = call("Bridge.of_nat", context.same(index)) if natural else "Bridge.of_int"
        return Written(f"({text} : ℝ)", ARGUMENT, proof)

    def _if(self, context: Context, test: Term, a: Term, b: Term, term: Term) -> Written:
        yes, no = self._value(context.given(test), a), self._value(context.given(negation(test)), b)
        text = f"(if {context.condition(test)} then {yes.text} else {no.text} : ℝ)"
        alike = fun("_", context.omega())
        proof = call("Bridge.of_if", alike, alike, fun("_", yes.proof), fun("_", no.proof))
        return Written(text, ARGUMENT, proof)

    def _pow(self, context: Context, z: Term, e: Term, term: Term) -> Written:
        base = self._value(context, z)
        if context.is_natural(e):
            exponent, proof = (
                context.natural(e),
                call("Bridge.nat_power", base.proof, context.same(e)),
            )
        else:
            exponent, proof = context.integer(e), call("Bridge.int_power", base.proof)
        return Written(f"{base.at(APPLICATION)} ^ {exponent}", POWER, proof)

    def _fac(self, context: Context, m: Term, term: Term) -> Written:
        if not context.is_natural(m):
            return Written(f"fac {context.integer(m)}", APPLICATION, "rfl")
        proof = call("Bridge.nat_factorial", context.same(m))
        return Written(f"(Nat.factorial {context.natural(m)} : ℝ)", ARGUMENT, proof)

    def _binom(self, context: Context, x: Term, m: Term, term: Term) -> Written:
        top, index = self._value(context, x), as_index(x)
        if not context.is_natural(m):
            return self._kept(context, term, top)
        if index is None or not context.is_natural(index):
            proof = call("Bridge.ring_choose", top.proof, context.same(m))
            return Written(
                f"Ring.choose {top.at(ARGUMENT)} {context.natural(m)}", APPLICATION, proof
            )
        head = context.integers.applied("Bridge.nat_choose", index)
        proof = call(head, "rfl" if x.op == "cast" else BY_CASTS, *map(context.same, (index, m)))
        text = f"(Nat.choose {context.natural(index)} {context.natural(m)} : ℝ)"
        return Written(text, ARGUMENT, proof)

    def _poch(self, context: Context, x: Term, m: Term, term: Term) -> Written:
        start = self._value(context, x)
        if not context.is_natural(m):
            return self._kept(context, term, start)
        text = f"Polynomial.eval {start.at(ARGUMENT)} (ascPochhammer ℝ {context.natural(m)})"
        return Written(text, APPLICATION, call("Bridge.ascending", start.proof, context.same(m)))

    def _qpoch(self, context: Context, x: Term, q: Term, m: Term, term: Term) -> Written:
        return self._kept(context, term, self._value(context, x), self._value(context, q))

    def _qbinom(self, context: Context, n: Term, m: Term, q: Term, term: Term) -> Written:
        return self._kept(context, term, self._value(context, q))

    def _kept(self, context: Context, term: Term, *values: Written) -> Written:
        """An atom that stays the support library's, with these as its real arguments."""
        reals = iter(values)
        texts = [
            next(reals).at(ARGUMENT) if arg.sort == "V" else context.integer(arg)
            for arg in term.args
        ]
        proof = call(f"Bridge.of_{term.op}", *[value.proof for value in values])
        return Written(" ".join([term.op, *texts]), APPLICATION, proof)

    def _sum(self, context: Context, f: Term, lo: Term, hi: Term, term: Term) -> Written:
        place, k = self.places.enter(context.place, term)
        name = context.plain.name(k.atom)
        if not self._in_hypothesis and self.places.is_over_all(term):
            return self._sum_over_all(Context.make(place, context.naturals, context.plain), k, term)
        end = successor(hi)
        if lo is ZERO.args[0] and context.is_natural(end):
            kind, ends, proofs = "range", [end], ["rfl", context.omega(compare(end, "eq", hi + 1))]
        elif context.is_natural(lo) and context.is_natural(hi):
            kind, ends, proofs = "Icc", [lo, hi], [context.same(lo), context.same(hi)]
        elif context.is_natural(lo) and context.is_natural(end):
            kind, ends, proofs = "Ico", [lo, end], [context.same(lo), context.omega()]
        else:
            kind, ends, proofs = "", [lo, hi], []
        place = place.given(compare(lo, "le", k), compare(k, "le", hi))
        if kind:
            place = place.given(compare(k, "ge", 0))
        inner = Context.make(place, context.naturals | ({k.atom} if kind else set()), context.plain)
        body = self._value(inner, f(k))
        texts = list(map(context.natural if kind else context.integer, ends))
        if kind in ("Icc", "Ico") and lo.op == hi.op == "int":
            texts[0] = f"({lo} : ℕ)"  # or Lean would take the index's type from the summand
        text = f"∑ {name} ∈ Finset.{kind or 'Icc'} {' '.join(texts)}, {_summand(body)}"
        termwise = fun([name, "_", "_"], body.proof)
        return Written(text, BINDER, call(f"Bridge.over_{kind or 'integers'}", *proofs, termwise))

    def _sum_over_all(self, context: Context, k: Term, term: Term) -> Written:
        f, lo, hi = term.args
        name, body = context.plain.name(k.atom), self._value(context, f(k))
        outside = [
            fun([name, "_"], self._zero(context.given(test), f(k)))
            for test in (compare(k, "lt", lo), compare(k, "gt", hi))
        ]
        proof = call("Bridge.over_all", fun([name], body.proof), *outside)
        return Written(f"∑ᶠ ({name} : ℤ), {_summand(body)}", BINDER, proof)

    def _zero(self, context: Context, summand: Term) -> str:
        if not self.places.is_reached(context.place):
            return call("Rule.absurdity", context.omega())
        duty, at = self.places.find(context.place, summand, "support")
        guards = [context.omega(substitute(guard, at)) for guard in self.places.guards(duty)]
        values = map(context.integers.text, at.values())
        return self._lemma(context, self.lemmas.support(duty), *values, *guards)


def _summand(body: Written) -> str:
    return body.text if body.level == BINDER else body.at(PRODUCT)


def _is_literal(term: Term) -> bool:
    return term.op == "cast" and term.args[0].op == "int" and term.args[0].atom >= 0


def _is_polynomial(term: Term) -> bool:
    """In the variables and literals. `push_cast` is the short way to its kernel form."""
    if term.op in ("add", "sub", "mul", "neg"):
        return all(map(_is_polynomial, term.args))
    return term.op == "param" or (term.op == "cast" and not term.args[0].args)


def _has_cast(term: Term) -> bool:
    return term.op == "cast" or any(map(_has_cast, term.args))
