"""A term in Mathlib's words, with the proof that it equals the term of the core theorem.

The proof has one lemma of CertgenBridge.lean for each node. Those lemmas settle by themselves that
an index over ℕ is the core's index over ℤ.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from certgen.emit.lean.layout import (
    APPLICATION,
    ARGUMENT,
    INFIX,
    NEGATION,
    POWER,
    PRODUCT,
    call,
    fun,
    variable_name,
    within,
)
from certgen.emit.lean.mathlib.indices import TypedPlace, as_index, successor
from certgen.emit.lean.places import Places
from certgen.kernel.affine import negation
from certgen.kernel.terms import ZERO, Term, compare

BINDER = 0  # how tightly a sum binds: it is bracketed wherever it is an operand
ALIKE = "rfl"  # the two forms are the same by definition

Vanishing = Callable[[TypedPlace, Term], str]  # gives the proof that a summand is 0 at a place


@dataclass(frozen=True)
class Written:
    text: str
    level: int
    proof: str

    def at(self, level: int) -> str:
        return within(self.text, self.level, level)


def bridge(lemma: str, *proofs: str) -> str:
    return call(f"Certgen.Bridge.{lemma}", *proofs)


def is_literal(term: Term) -> bool:
    return term.op == "cast" and term.args[0].op == "int" and term.args[0].atom >= 0


class TermWriter:
    def __init__(self, places: Places, vanishing: Vanishing | None = None) -> None:
        """Without `vanishing`, a sum over all integers is written with the certificate's bounds."""
        self.places, self.vanishing = places, vanishing
        self.operations: dict[str, Callable[[TypedPlace, Term], Written]] = {
            **dict.fromkeys(("add", "sub", "mul", "div"), self._infix),
            **dict.fromkeys(("qpoch", "qbinom"), self._kept),
            "param": self._parameter, "neg": self._neg, "npow": self._npow, "cast": self._cast,
            "if": self._if, "pow": self._pow, "fac": self._fac, "binom": self._binom,
            "poch": self._poch, "sum": self._sum, "call": self._call,
        }  # fmt: skip

    def value(self, context: TypedPlace, term: Term) -> Written:
        return self.operations[term.op](context, term)

    def _parameter(self, context: TypedPlace, term: Term) -> Written:
        return Written(variable_name(term.atom), ARGUMENT, ALIKE)

    def _infix(self, context: TypedPlace, term: Term) -> Written:
        (a, b), (symbol, own) = term.args, INFIX[term.op]
        left, right = self.value(context, a), self.value(context, b)
        texts = [left.at(own), right.at(own + 1)]
        # A literal takes its type from the other operand.
        if is_literal(a) or is_literal(b):
            texts[is_literal(b)] = str(term.args[is_literal(b)].args[0])
        return Written(f" {symbol} ".join(texts), own, _by_parts(term.op, left, right))

    def _neg(self, context: TypedPlace, term: Term) -> Written:
        (a,) = term.args
        if is_literal(a):
            return Written(f"(-{a.args[0]} : ℝ)", ARGUMENT, ALIKE)
        inner = self.value(context, a)
        return Written("-" + inner.at(APPLICATION), NEGATION, _by_parts("neg", inner))

    def _npow(self, context: TypedPlace, term: Term) -> Written:
        base = self.value(context, term.args[0])
        return Written(f"{base.at(APPLICATION)} ^ {term.args[1]}", POWER, _by_parts("npow", base))

    def _cast(self, context: TypedPlace, term: Term) -> Written:
        (index,) = term.args
        if index.op == "int":
            return Written(f"({index} : ℝ)", ARGUMENT, ALIKE)
        sort = "ℕ" if context.is_natural(index) else "ℤ"
        text = context.text(index, sort)
        text = text if index.op == "var" else f"({text} : {sort})"
        alike = sort == "ℤ" or self._is_free_variable(index)
        return Written(f"({text} : ℝ)", ARGUMENT, ALIKE if alike else bridge("of_nat"))

    def _is_free_variable(self, index: Term) -> bool:
        """The core theorem casts these straight from ℕ, and all other indices from ℤ."""
        return index.op == "var" and index.atom in self.places.meaning.naturals

    def _if(self, context: TypedPlace, term: Term) -> Written:
        test, a, b = term.args
        yes, no = self.value(context.given(test), a), self.value(context.given(negation(test)), b)
        text = f"(if {context.condition(test)} then {yes.text} else {no.text} : ℝ)"
        return Written(text, ARGUMENT, bridge("of_if", fun("_", yes.proof), fun("_", no.proof)))

    def _pow(self, context: TypedPlace, term: Term) -> Written:
        base, e = self.value(context, term.args[0]), term.args[1]
        if context.is_natural(e):
            exponent, proof = context.argument(e, "ℕ"), bridge("nat_power", base.proof)
        else:
            exponent, proof = context.argument(e, "ℤ"), _by_parts("zpow", base)
        return Written(f"{base.at(APPLICATION)} ^ {exponent}", POWER, proof)

    def _fac(self, context: TypedPlace, term: Term) -> Written:
        (m,) = term.args
        if not context.is_natural(m):
            return self._kept(context, term)
        text = f"(Nat.factorial {context.argument(m, 'ℕ')} : ℝ)"
        return Written(text, ARGUMENT, bridge("nat_factorial"))

    def _binom(self, context: TypedPlace, term: Term) -> Written:
        x, m = term.args
        if not context.is_natural(m):
            return self._kept(context, term)
        index, lower = as_index(x), context.argument(m, "ℕ")
        if index is None or not context.is_natural(index):
            top = self.value(context, x)
            text = f"Ring.choose {top.at(ARGUMENT)} {lower}"
            return Written(text, APPLICATION, bridge("ring_choose", top.proof))
        text = f"(Nat.choose {context.argument(index, 'ℕ')} {lower} : ℝ)"
        return Written(text, ARGUMENT, bridge("nat_choose", self._whole(x)))

    def _whole(self, value: Term) -> str:
        """That a term which `as_index` accepts is an integer."""
        if value.op != "cast":
            return call(f".{value.op}", *map(self._whole, value.args))
        if is_literal(value):
            return f".numeral {value.args[0]}"
        return ".nat" if self._is_free_variable(value.args[0]) else ".int"

    def _poch(self, context: TypedPlace, term: Term) -> Written:
        x, m = term.args
        if not context.is_natural(m):
            return self._kept(context, term)
        start = self.value(context, x)
        text = f"Polynomial.eval {start.at(ARGUMENT)} (ascPochhammer ℝ {context.argument(m, 'ℕ')})"
        return Written(text, APPLICATION, bridge("ascending", start.proof))

    def _kept(self, context: TypedPlace, term: Term) -> Written:
        """A function that Mathlib lacks, at least for these arguments."""
        texts, values = [f"Certgen.{term.op}"], []
        for arg in term.args:
            if arg.sort == "V":
                values.append(self.value(context, arg))
            texts.append(values[-1].at(ARGUMENT) if arg.sort == "V" else context.argument(arg, "ℤ"))
        return Written(" ".join(texts), APPLICATION, _by_parts(f"of_{term.op}", *values))

    def _call(self, context: TypedPlace, term: Term) -> Written:
        texts, proof = [self.places.sequences[term.args[0].atom]], ALIKE
        for arg in term.args[1:]:
            if arg.sort == "I":
                written = Written(context.argument(arg, "ℤ"), ARGUMENT, ALIKE)
            else:
                written = self.value(context, arg)
            texts.append(written.at(ARGUMENT))
            if {proof, written.proof} != {ALIKE}:
                proof = call("congr", proof, written.proof)
        if any(arg.sort == "V" for arg in term.args):
            return Written(" ".join(texts), APPLICATION, proof)
        return Written(f"({' '.join(texts)} : ℝ)", ARGUMENT, proof)

    def _sum(self, context: TypedPlace, term: Term) -> Written:
        f, lo, hi = term.args
        place, k = self.places.enter(context.place, term)
        inner, name = replace(context, place=place), context.name(k.atom)
        if self.vanishing and self.places.is_over_all(term):
            body = self.value(inner, f(k))
            outside = [
                fun([name, "_"], self.vanishing(inner.given(test), f(k)))
                for test in (compare(k, "lt", lo), compare(k, "gt", hi))
            ]
            proof = bridge("over_all", fun([name], body.proof), *outside)
            return Written(f"∑ᶠ ({name} : ℤ), {_summand(body)}", BINDER, proof)
        kind, ends = _interval(context, lo, hi)
        inner = inner.given(compare(lo, "le", k), compare(k, "le", hi))
        if kind:
            inner = replace(inner.given(compare(k, "ge", 0)), naturals=inner.naturals | {k.atom})
        body = self.value(inner, f(k))
        texts = [context.argument(end, "ℕ" if kind else "ℤ") for end in ends]
        if kind in ("Icc", "Ico") and lo.op == hi.op == "int":
            texts[0] = f"({lo} : ℕ)"  # or Lean would take the index's type from the summand
        text = f"∑ {name} ∈ Finset.{kind or 'Icc'} {' '.join(texts)}, {_summand(body)}"
        proof = bridge(f"over_{kind or 'integers'}", fun([name, "_", "_"], body.proof))
        return Written(text, BINDER, proof)


def _interval(context: TypedPlace, lo: Term, hi: Term) -> tuple[str, list[Term]]:
    """The kind of `Finset` of natural numbers that has these members, if any, and its arguments."""
    end = successor(hi)
    if lo is ZERO.args[0] and context.is_natural(end):
        return "range", [end]
    if context.is_natural(lo) and context.is_natural(hi):
        return "Icc", [lo, hi]
    if context.is_natural(lo) and context.is_natural(end):
        return "Ico", [lo, end]
    return "", [lo, hi]


def _by_parts(lemma: str, *parts: Written) -> str:
    proofs = [part.proof for part in parts]
    return ALIKE if set(proofs) <= {ALIKE} else bridge(lemma, *proofs)


def _summand(body: Written) -> str:
    return body.text if body.level == BINDER else body.at(PRODUCT)
