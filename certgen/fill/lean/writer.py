"""Writes a bridge proof as Lean, and finds the place for its import."""

from __future__ import annotations

import re
from copy import deepcopy
from textwrap import indent

from certgen.fill.core.plan import Plan, assumed_divisors
from certgen.fill.core.proofs import (
    Assume,
    Cited,
    Computed,
    Products,
    Proof,
    Reals,
    Recursion,
    Sum,
    Tactic,
)
from certgen.fill.core.tree import INT, NAT, RAT, REAL, Assertion
from certgen.fill.core.writing import (
    Group,
    arithmetic,
    bridge_library,
    conjunction,
    laid_out,
    lemma,
)
from certgen.fill.lean import replay
from certgen.fill.lean.layout import without_comments
from certgen.kernel.certificate import Theorem
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr

SUFFIX = ".lean"
IMPORT = "import Certgen.Fill"
TACTICS = {
    Tactic.INTEGERS: "(by omega)",
    Tactic.CASTS: "(by (try push_cast [Certgen.real_eq]) <;> ring)",
    Tactic.NUMERAL: "(by norm_num [Certgen.real_eq])",
    Tactic.SAME: "rfl",
    Tactic.REST: "?_",
}
# What turns a hypothesis or a test into arithmetic that `omega` reads.
FOR_OMEGA = {
    **{
        word: [f"{space}.{word.lower()}_iff" for space in ("Nat", "Int")]
        for word in ("Even", "Odd")
    },
    "==": ["beq_iff_eq"],
    "range": ["Finset.mem_range"],
    **{
        interval: [f"{space}.mem_{interval}" for space in ("Finset", "Set")]
        for interval in ("Icc", "Ico", "Ioc", "Ioo", "Iic", "Iio")
    },
}


def library_files() -> dict[str, str]:
    return {**replay.support_files(), "Certgen/Fill.lean": bridge_library(SUFFIX)}


def _lemma(name: str) -> str:
    return f"Certgen.Fill.{lemma(name, SUFFIX)}"


def _applied(head: str, *arguments: Group | str) -> Group | str:
    return Group(f"({head}", arguments, tail=")") if arguments else head


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self.names = deepcopy(plan.names)
        self.label = self.names.fresh("identity")

    def integer(self, e: Expr) -> str:
        return self._typed(e, "ℤ")

    def _typed(self, e: Expr, symbol: str) -> str:
        def leaf(e: Expr) -> str:
            return f"({e.value if e.op == 'num' else self.names.variables[e.name].name} : {symbol})"

        return arithmetic(e, leaf)

    def parameter(self, name: str) -> str:
        variable = self.names.variables[name]
        if variable.type in (NAT, INT):
            return f"(Certgen.real ({variable.name} : ℤ))"
        return f"({variable.name} : ℝ)" if variable.type == RAT else variable.name

    def term(self, proof: Proof) -> Group | str:
        if isinstance(proof, Tactic):
            return TACTICS[proof]
        if isinstance(proof, Assume):
            binders = " ".join([*proof.variables, *["_"] * proof.facts])
            return (
                _applied(f"fun {binders} =>", self.term(proof.proof))
                if binders
                else self.term(proof.proof)
            )
        if isinstance(proof, Sum):
            parts = map(self.term, (proof.first, proof.last, proof.summand))
            over = _applied(_lemma(f"over_{proof.form}"), *parts)
            return over if proof.type == REAL else _applied(_lemma(f"{proof.type}_sum"), over)
        if isinstance(proof, Products):
            return f"(by linarith [{', '.join(map(self._nonnegative, proof.products))}])"
        if isinstance(proof, Cited):
            return _known(proof)
        if isinstance(proof, Reals):
            return self._reals(proof)
        assert not isinstance(proof, Recursion | Computed)
        explicit = [self.integer(proof.integer)] if proof.integer else []
        explicit += [self._typed(proof.real, "ℝ")] if proof.real else []
        return _applied(_lemma(proof.name), *explicit, *map(self.term, proof.premises))

    def opening(self, step: Proof) -> str:
        if isinstance(step, Computed):
            same = self.names.fresh("small_case")
            return f"by_cases {same} : {step.name} = {step.value}\n· subst {same}\n  decide\n"
        return laid_out(Group("refine", (self.term(step),))) + "\n"

    def _nonnegative(self, factors: tuple[Expr, ...]) -> str:
        first = f"(show (0 : ℤ) ≤ {self.integer(factors[0])} by omega)"
        return f"(mul_nonneg {first} {self._nonnegative(factors[1:])})" if factors[1:] else first

    def _reals(self, proof: Reals) -> Group:
        facts = [
            f"{_lemma('int_nonnegative')} {self.integer(e)} (by omega)" for e in proof.nonnegative
        ]
        facts += [f"{_lemma(name)} {_known(known)}" for name, known in proof.hypotheses]
        facts += [f"sq_nonneg {self._typed(e, 'ℝ')}" for e in proof.squares]
        assumed = [self.names.fresh("vanishes") for _ in range(proof.assumed)]
        labels = [self.names.fresh("fact") for _ in facts]
        steps = [f"intro {name}" for name in assumed]
        steps += [f"have {label} := {fact}" for label, fact in zip(labels, facts, strict=True)]
        closing = "nlinarith" if proof.products else "linarith"
        places = " ".join(assumed + labels)
        steps.append(f"(try push_cast [Certgen.real_eq] at {places} ⊢) <;> {closing}")
        return Group("(by", tuple(steps), ";", ")")


def _known(known: Cited) -> str:
    name = known.name + "".join(f".{side}" for side in known.path)
    arguments = [*known.instances, *["(by omega)"] * known.guards]
    return f"(@{name} {' '.join(arguments)})" if arguments else name


def bridge(plan: Plan, theorem: Theorem | None) -> str:
    """The tactics for one equation. Without a theorem, only those that follow its proof."""
    writer = _Writer(plan)
    naturals, parameters = plan.statement.variables()
    arguments = [
        *map(writer.parameter, parameters),
        *(writer.integer(Expr("var", name=name)) for name in naturals),
    ]
    premises = plan.premises(divisor for divisor, _ in assumed_divisors(Meaning(plan.statement)))
    instance = _applied(" ".join([writer.label, *arguments]), *map(writer.term, premises))
    if isinstance(instance, str):
        instance = f"({instance})"
    whole = Group(f"exact {_lemma(plan.conclusion)}", (instance, *map(writer.term, plan.sides)))
    start = replay.inline_proof(theorem, writer.label) if theorem else ""
    return start + "".join(map(writer.opening, plan.setting.openings)) + laid_out(whole)


def _rewrite(lemmas: list[str], place: str = "") -> str:
    # Lean's simplification procedures would fold numerals, and so change the statement's shape.
    return f"(set_option simprocs false in simp only [{', '.join(lemmas)}]{place})"


def proof_text(claim: Assertion, bridges: list[str], attempt: str) -> str:
    lines = [f"-- {line}".rstrip() for line in attempt.splitlines()]
    lines += [f"intro {' '.join(claim.introduced)}"] if claim.introduced else []
    lines += [f"have {fact}" for fact in claim.implicit]
    if claim.unfolded or claim.rewritten:
        lines.append(_rewrite([*claim.unfolded, *claim.rewritten]))
    tests = [part.args[0] for part in claim.conclusion.walk() if part.op == "if"]
    words = {part.op.title() for test in tests for part in test.walk()}
    texts = [h.text for h in claim.hypotheses if h.proposition and "∑" not in h.text]
    words |= set(re.findall(r"\w+|==", " ".join(texts + [test.text for test in tests])))
    if needed := [name for word, names in FOR_OMEGA.items() if word in words for name in names]:
        lines.append("try " + _rewrite(needed, " at *"))
    if len(bridges) == 1:
        return "\n".join([*lines, *bridges])
    lines.append("refine " + conjunction(claim.conclusion, "⟨{}, {}⟩", "?_"))
    return "\n".join([*lines, *("·" + indent(text, "  ")[1:] for text in bridges)])


def import_place(text: str) -> int | None:
    """The start of the line after the last import. None if the library is imported already."""
    code = without_comments(text)
    pattern = r"\ufeff?(\s*(module|prelude|((public|meta)\s+)*import(\s+all)?\s+\S+)(?=\s|\Z))*"
    header = re.match(pattern, code)
    assert header is not None
    if IMPORT.split()[1] in header[0].split():
        return None
    line_end = re.compile(r"[ \t]*(--[^\n]*|\r)?\n").match(text, header.end())
    return line_end.end() if line_end and header[0].strip("\ufeff") else header.end()
