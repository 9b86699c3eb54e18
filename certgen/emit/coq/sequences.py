"""A sequence as recursive functions of Coq, with a lemma for each clause of its definition."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from certgen.emit.claims import index_names
from certgen.emit.coq.layout import SUM, identifier
from certgen.emit.coq.statement import Printer
from certgen.kernel.sequences import own_calls
from certgen.kernel.statement import Definition
from certgen.kernel.terms import Recursion, Term, compare, integer

_TACTICS = "Certgen.Support.Sequences"
_TYPES = {"I": "Z", "V": "R"}


@dataclass(frozen=True)
class Defined:
    """The names of a sequence on Z, of its two halves on nat, and of the lemmas of its clauses."""

    recursion: Recursion
    definition: Definition
    name: str
    up: str
    down: str
    lemmas: tuple[str, ...]

    @staticmethod
    def named(f: Recursion, definition: Definition, taken: set[str]) -> Defined:
        """Adds its names to `taken`."""
        names = [name := identifier(f.name, taken)]
        for ending in ("nat", "down", *map(str, range(len(f.first))), "step", "negative"):
            names.append(identifier(f"{name}_{ending}", taken))
        taken.update(names)
        return Defined(f, definition, name, names[1], names[2], tuple(names[3:]))

    @property
    def goes_down(self) -> bool:
        return any(own_calls(self.recursion.back))

    def type(self, printer: Printer, first: int = 0) -> str:
        sorts = [formal.sort for formal in self.recursion.formals[first:]]
        return " -> ".join(printer.constant(_TYPES[sort]) for sort in (*sorts, "V"))

    def clauses(self, outer: Printer) -> dict[str, str]:
        """The statement of each lemma. Together they leave the function no other values."""
        f, (n, *others) = self.recursion, self.recursion.formals
        printer = self._printer(outer)
        cases: list[tuple[Term, Term, Term | None]] = [
            *[(integer(i), first, None) for i, first in enumerate(f.first)],
            (n + len(f.first), f.step, compare(integer(0), "le", n)),
            (n, f.back, compare(n, "lt", 0)),
        ]
        texts = []
        for index, body, guard in cases:
            binders = _binders(printer, f.formals if guard else others)
            left, right = printer.term(f(index, *others)), printer.term(f.at(body, f.formals), SUM)
            premise = f"{printer.condition(guard)} ->\n" if guard else ""
            texts.append(f"forall{binders}, " * bool(binders) + f"{premise}{left} = {right}")
        return dict(zip(self.lemmas, texts, strict=True))

    def proofs(self) -> list[str]:
        r = len(self.recursion.first)
        downwards = f"downwards {self.name} {self.up} {self.down} {r}%nat"
        back = downwards if self.goes_down else f"below_zero {self.name}"
        return [
            *["reflexivity"] * r,
            f"{_TACTICS}.upwards {self.name} {self.up}",
            f"{_TACTICS}.{back}",
        ]

    def functions(self, outer: Printer) -> Iterator[str]:
        f, r = self.recursion, len(self.recursion.first)
        printer = self._printer(outer)
        n, others = printer.names[f.formals[0].atom], f.formals[1:]
        if not re.fullmatch("[a-z][0-9]*", n):  # in a pattern, it might be read as a constructor
            n = printer.fresh("n")
            printer = printer.naming({f.formals[0].atom: n}).taking(n)
        first = [printer.term(value) for value in f.first]
        yield self._fixpoint(printer, self.up, first, f.step, f"(Z.of_nat {n})", range(r))
        if self.goes_down:
            arguments = "".join(f" {printer.term(formal)}" for formal in others)
            first = [f"{self.up} {i}{arguments}" for i in reversed(range(r))]
            index, offsets = f"(-1 - Z.of_nat {n})", range(r, 0, -1)
            yield f"(* {self.down} {n} is {self.name} ({r - 1} - {n}). *)\n" + self._fixpoint(
                printer, self.down, first, f.back, index, offsets
            )
            negative = f"{self.down} (Z.to_nat ({r - 1} - {n}))"
        else:
            negative = f"fun{_binders(printer, others)} => " * bool(others) + printer.term(f.back)
        yield (
            f"Definition {self.name} ({n} : Z) : {self.type(printer, 1)} :=\n"
            f"  if ({n} <? 0)%Z then {negative} else {self.up} (Z.to_nat {n})."
        )

    def _printer(self, outer: Printer) -> Printer:
        indices = [name for body in self.definition.bodies() for name in index_names(body)]
        return outer.declare(self.definition.variables).indexed(indices)

    def _fixpoint(
        self, printer: Printer, name: str, first: list[str], step: Term, index: str, offsets: range
    ) -> str:
        """At n, n + 1, ... it is the sequence at `index` plus each of the `offsets`."""
        formal, *others = self.recursion.formals
        n, own = printer.names[formal.atom], {}
        successor = "Datatypes.S" if "S" in printer.taken else "S"
        pattern = n
        for position, offset in enumerate(offsets):
            place = printer.fresh(f"{n}{position}") if position else n
            printer = printer.taking(place)
            own[formal + offset if offset else formal] = f"{name} {place}"
            pattern = f"{successor} " + (f"({pattern} as {place})" if position else n)
        body = replace(printer.naming({formal.atom: index}), own=own).term(step)
        lines = [f"  | {i}%nat => {value}" for i, value in enumerate(first)]
        heading = f"Fixpoint {name} ({n} : nat){_binders(printer, others)} : R :="
        return "\n".join(
            [heading, f"  match {n} with", *lines, f"  | {pattern} => {body}", "  end."]
        )


def _binders(printer: Printer, formals: Sequence[Term]) -> str:
    return "".join(printer.binder((formal.atom,), _TYPES[formal.sort]) for formal in formals)


def interpretation(
    sequences: Sequence[Recursion], defined: Mapping[Recursion, Defined], outer: Printer
) -> tuple[str, str]:
    """The function that gives the checker each sequence by its position, and why it obeys them.

    A sequence that the user did not define is a product, or the library's `sine_ratio`.
    """
    names = ("position", "n", "integers", "reals")
    printer = outer.declare(names)
    position, n, integers, reals = (printer.names[name] for name in names)
    branches, proofs = [], []
    for number, f in enumerate(sequences):
        sorts = [formal.sort for formal in f.formals[1:]]
        lists = {"I": f"{integers} 0%Z", "V": f"{reals} 0"}
        args = [f"(List.nth {sorts[:i].count(s)} {lists[s]})" for i, s in enumerate(sorts)]
        if f.name == "product":
            factor = f"({printer.factor(f, args[1:])}) {args[0]}"
            value, first = f"product_from {factor} {n}", ["Logic.eq_refl"]
            rest = [f"product_from_{clause} {factor} {n}" for clause in ("step", "negative")]
        else:
            library = ("sine_ratio_0", "sine_ratio_1", "sine_ratio_step", "sine_ratio_negative")
            lemmas = defined[f].lemmas if f in defined else library
            value = " ".join([printer.sequences[f], n, *args])
            first = [" ".join([lemma, *args]) for lemma in lemmas[:-2]]
            rest = [" ".join([lemma, n, *args]) for lemma in lemmas[-2:]]
        branches.append(f"  | {number}%nat => {value}\n")
        clauses = _conjunction(
            [_conjunction([*first, "Logic.I"]), *[f"fun {n} => {p}" for p in rest]]
        )
        proofs.append(f"fun {integers} {reals} => {clauses}")
    function = (
        f"fun ({position} : nat) ({n} : Z) ({integers} : list Z) ({reals} : list R) =>\n"
        f"  match {position} with\n{''.join(branches)}  | _ => 0\n  end"
    )
    return function, _conjunction([*proofs, "Logic.I"])


def _conjunction(proofs: list[str]) -> str:
    return (
        proofs[0] if len(proofs) == 1 else f"Logic.conj ({proofs[0]}) ({_conjunction(proofs[1:])})"
    )


def for_audit(
    defined: Mapping[Recursion, Defined], kind: type[Printer]
) -> tuple[Printer, str, dict[str, str]]:
    """A printer for which the sequences are variables, their binders, and their clauses."""
    names = {f: f"x{position}" for position, f in enumerate(defined)}
    printer = kind(True, taken=frozenset(names.values()), sequences=names)
    binders = "".join(f" ({names[f]} : {d.type(printer)})" for f, d in defined.items())
    clauses = [each for d in defined.values() for each in d.clauses(printer).items()]
    return printer, binders, dict(clauses)
