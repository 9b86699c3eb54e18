"""Prints a claim as a plain Coq proposition about Z and R, one node for each node of its terms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from certgen.emit.claims import Claim, Hypothesis
from certgen.emit.coq.layout import (
    APPLICATION,
    ATOM,
    INFIX,
    LOOSEST,
    POWER,
    PRODUCT,
    RELATIONS,
    SUM,
    identifier,
)
from certgen.kernel.terms import ZERO, Term

LARGEST_NAT_LITERAL = 1000  # Coq stores a nat in unary
_FUNCTIONS = {
    "cast": "IZR", "pow": "powerRZ", "fac": "factorial", "binom": "binomial",
    "poch": "pochhammer", "qpoch": "qpochhammer", "qbinom": "qbinomial", "sum": "sum",
    "even": "Z.even", "odd": "Z.odd",
}  # fmt: skip
_TESTS = {"eq": "=?", "ne": "=?", "lt": "<?", "le": "<=?", "gt": ">?", "ge": ">=?"}
_HOMES = {
    "IZR": "Rdefinitions", "R": "Rdefinitions", "powerRZ": "Rfunctions", "Z": "BinNums",
    "Z.even": "BinInt", "Z.odd": "BinInt", "N.to_nat": "BinNat", "negb": "Datatypes",
    "true": "Datatypes",
}  # fmt: skip


@dataclass(frozen=True)
class _Printer:
    """With `foreign`, the text stands among someone else's names, and relies on none of them."""

    foreign: bool
    index_names: Iterator[str]
    names: Mapping[str, str] = field(default_factory=dict)
    bound: tuple[str, ...] = ()  # the indices of the enclosing sums, innermost first

    def constant(self, name: str) -> str:
        return f"{_HOMES.get(name, 'Certgen.Support.Definitions')}.{name}" if self.foreign else name

    def fresh(self, name: str) -> str:
        taken = {*self.names.values(), *self.bound}
        return identifier(f"x{len(taken)}" if self.foreign else name, taken)

    def declare(self, names: Iterable[str]) -> _Printer:
        inner = self
        for name in names:
            # A name that is declared again stays taken, so that nothing is hidden.
            hidden = (
                {f"{name} {len(inner.names)}": inner.names[name]} if name in inner.names else {}
            )
            declared = {**inner.names, **hidden, name: inner.fresh(name)}
            inner = _Printer(self.foreign, self.index_names, declared, self.bound)
        return inner

    def binder(self, names: tuple[str, ...], kind: str) -> str:
        listed = " ".join(self.names[name] for name in names)
        return f" ({listed} : {self.constant(kind)})" if names else ""

    def term(self, term: Term, level: int = LOOSEST) -> str:
        text, own = self._term(term)
        return f"({text})" if own > level else text

    def _term(self, term: Term) -> tuple[str, int]:
        op, args = term.op, term.args
        if op == "cast" and args[0].op == "int":
            return self._term(args[0])
        if op == "int":
            return str(term.atom), SUM if term.atom < 0 else ATOM
        if op in ("var", "param", "bound"):
            return (self.bound[term.atom] if op == "bound" else self.names[term.atom]), ATOM
        if op in INFIX or op == "floor":
            symbol, own = INFIX.get(op, ("/", PRODUCT))
            return f"{self.term(args[0], own)} {symbol} {self.term(args[1], own - 1)}", own
        if op == "neg":
            return self._negative(args[0]), SUM
        if op == "npow":
            n = args[1].atom
            exponent = n if n <= LARGEST_NAT_LITERAL else f"{self.constant('N.to_nat')} {n}"
            return f"{self.term(args[0], APPLICATION)} ^ {exponent}", POWER
        if op == "if":
            test, yes, no = self._test(args[0]), self.term(args[1]), self.term(args[2])
            return f"if {test} then {yes} else {no}", LOOSEST
        if op == "fun":
            k = self.fresh(next(self.index_names, "k"))
            inner = _Printer(self.foreign, self.index_names, self.names, (k, *self.bound))
            return f"fun {k} : {self.constant('Z')} => {inner.term(args[0])}", LOOSEST
        parts = [self.constant(_FUNCTIONS[op]), *[self.term(arg, ATOM) for arg in args]]
        return " ".join(parts), APPLICATION

    def _negative(self, term: Term) -> str:
        """Coq reads -1 as one literal. It is convertible with -(1), but is another node."""
        text = self.term(term, POWER)
        if text.isdigit() and (self.foreign or text == "0"):
            return f"- ({text})"
        return f"-{text}" if text.isdigit() else f"- {text}"

    def _test(self, condition: Term) -> str:
        if condition.op not in _TESTS:
            return self.term(condition)
        a, b = (self.term(arg, SUM) for arg in condition.args)
        text = f"({a} {_TESTS[condition.op]} {b})%Z"
        return f"{self.constant('negb')} {text}" if condition.op == "ne" else text

    def condition(self, condition: Term) -> str:
        if condition.op not in RELATIONS:
            return f"{self.term(condition)} = {self.constant('true')}"
        return f"({self.relation(condition.args[0], condition.op, condition.args[1])})%Z"

    def relation(self, left: Term, op: str, right: Term) -> str:
        return f"{self.term(left, SUM)} {RELATIONS[op]} {self.term(right, SUM)}"

    def hypothesis(self, hypothesis: Hypothesis) -> str:
        inner = self.declare(hypothesis.variables)
        guards = [inner.condition(guard) for guard in hypothesis.guards]
        text = " -> ".join([*guards, inner.relation(hypothesis.term, "ne", ZERO)])
        if hypothesis.variables:
            return f"(forall{inner.binder(hypothesis.variables, 'Z')}, {text})"
        return f"({text})" if guards else text


def proposition(claim: Claim, foreign: bool = False) -> str:
    """The claim, to be read in R_scope. Each premise that is not about integers has a line."""
    printer = _Printer(foreign, iter(())).declare((*claim.integers, *claim.parameters))
    binders = printer.binder(claim.integers, "Z") + printer.binder(claim.parameters, "R")
    conditions = " -> ".join(map(printer.condition, claim.domain + claim.guards))
    premises = [conditions] if conditions else []
    premises += map(printer.hypothesis, claim.hypotheses)
    premises += [printer.relation(*relation) for relation in claim.unused]
    sides = _Printer(foreign, iter(claim.index_names), printer.names)
    left, right = sides.term(claim.left, SUM), sides.term(claim.right or ZERO, SUM)
    heading = f"forall{binders},\n" if binders else ""
    return heading + " ->\n".join([*premises, f"{left}\n= {right}"])
