"""States each use of the rule `algebra` as a lemma in which every atom is a variable.

`ring` then meets nothing but variables, and steps of one shape share a lemma.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from certgen.emit.lean.layout import call, tactics, typed
from certgen.fill.lean.replay.declarations import Declarations
from certgen.fill.lean.replay.field import FieldProof
from certgen.fill.lean.replay.printer import Printer
from certgen.kernel.terms import MINUS_ONE, Term, cast, leaf, make, variable

ARITHMETIC = ("add", "sub", "mul", "neg", "div")


class _Skeleton:
    """Replaces atoms by variables, and keeps the atoms of each kind in order."""

    def __init__(self) -> None:
        self.atoms: dict[str, list[Term]] = {"i": [], "a": [], "s": []}  # indices, values, signs
        self.names: dict[Term, str] = {}
        self._done: dict[Term, Term] = {}

    def of(self, term: Term) -> Term:
        if term not in self._done:
            self._done[term] = self._replace(term)
        return self._done[term]

    def variables(self, kind: str) -> list[str]:
        return [f"{kind}_{i}" for i in range(1, len(self.atoms[kind]) + 1)]

    def _replace(self, term: Term) -> Term:
        if term.op == "int":
            return term
        if term.op in (*ARITHMETIC, "npow"):
            return make(term.op, *map(self.of, term.args))
        if term.op == "cast":
            return cast(self.of(term.args[0]))
        is_sign = term.op == "pow" and term.args[0] is MINUS_ONE
        kind = "i" if term.sort == "I" else "s" if is_sign else "a"
        self.atoms[kind].append(term)
        name = f"{kind}_{len(self.atoms[kind])}"
        new = leaf("param", name) if kind == "a" else variable(name)
        new = make("pow", MINUS_ONE, new) if is_sign else new
        self.names[new] = name
        return new


class AlgebraLemmas:
    def __init__(self, declarations: Declarations) -> None:
        self.declarations = declarations
        self._names: dict[object, str] = {}

    def use(
        self,
        printer: Printer,
        sides: tuple[Term, Term],
        laws: Mapping[tuple[Term, Term], str],
        divisors: Sequence[tuple[Term, str]] = (),
    ) -> str:
        """A proof that the sides are equal, from proofs of laws and that divisors are not 0."""
        if sides in laws:
            return laws[sides]
        skeleton = _Skeleton()
        left, right = map(skeleton.of, sides)
        equations = {skeleton.of(old): skeleton.of(new) for old, new in laws}
        nonzero = tuple([skeleton.of(divisor) for divisor, _ in divisors])
        key = left, right, tuple(equations.items()), nonzero
        if key not in self._names:
            self._names[key] = self._declare(skeleton, left, right, equations, nonzero)
        atoms = [atom for atoms in skeleton.atoms.values() for atom in atoms]
        signs = [printer.applied("Rewrite.sign_cases", s.args[1]) for s in skeleton.atoms["s"]]
        proofs = [*signs, *laws.values(), *[proof for _, proof in divisors]]
        return call(printer.applied(self._names[key], *atoms), *proofs)

    def _declare(
        self,
        skeleton: _Skeleton,
        left: Term,
        right: Term,
        equations: dict[Term, Term],
        divisors: tuple[Term, ...],
    ) -> str:
        printer = Printer(aliases=skeleton.names)
        text, signs = printer.text, skeleton.variables("s")
        binders = [
            *typed(skeleton.variables("i"), "ℤ"),
            *typed(skeleton.variables("a") + signs, "ℝ"),
            *[f"(h{s} : {s} = 1 ∨ {s} = -1)" for s in signs],
            *[f"(e_{i} : {text(a)} = {text(equations[a])})" for i, a in enumerate(equations, 1)],
            *[f"(d_{i} : {text(divisor)} ≠ 0)" for i, divisor in enumerate(divisors, 1)],
        ]
        proof = tactics(FieldProof(printer, equations).prove(left, right, divisors))
        return self.declarations.add("algebra", binders, f"{text(left)} = {text(right)}", proof)
