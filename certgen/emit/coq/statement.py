"""Prints a claim as a plain Coq proposition about Z and R, one node for each node of its terms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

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
from certgen.emit.coq.wording import Choice, RealFunction, factor_of
from certgen.kernel.terms import SELF, ZERO, Recursion, Term, cast

LARGEST_NAT_LITERAL = 1000  # Coq stores a nat in unary
_FUNCTIONS = {
    "cast": "IZR", "pow": "powerRZ", "fac": "factorial", "binom": "binomial",
    "poch": "pochhammer", "qpoch": "qpochhammer", "qbinom": "qbinomial", "sum": "sum",
    "even": "Z.even", "odd": "Z.odd", "sqrt": "sqrt",
}  # fmt: skip
_TESTS = {"eq": "=?", "ne": "=?", "lt": "<?", "le": "<=?", "gt": ">?", "ge": ">=?"}
_DECISIONS = {
    "eq": "Req_EM_T", "ne": "Req_EM_T", "lt": "Rlt_dec", "le": "Rle_dec", "gt": "Rgt_dec",
    "ge": "Rge_dec",
}  # fmt: skip
_HOMES = {
    "IZR": "Rdefinitions", "R": "Rdefinitions", "powerRZ": "Rfunctions", "Z": "BinNums",
    "Z.even": "BinInt", "Z.odd": "BinInt", "N.to_nat": "BinNat", "negb": "Datatypes",
    "true": "Datatypes", "sqrt": "R_sqrt", "PI": "Rtrigo1", "gamma": "Certgen.Support.Gamma",
    "product_range": "Certgen.Support.Sequences", **dict.fromkeys(_DECISIONS.values(), "RIneq"),
    **dict.fromkeys(("sin", "cos", "exp"), "Rtrigo_def"),
}  # fmt: skip
LIBRARY_NAMES = frozenset(_HOMES)


@dataclass(frozen=True)
class Printer:
    """With `foreign`, the text stands among someone else's names, and relies on none of them."""

    foreign: bool = False
    index_names: Iterator[str] = field(default_factory=lambda: iter(()))
    names: Mapping[str, str] = field(default_factory=dict)
    bound: tuple[str, ...] = ()  # the indices of the enclosing sums, innermost first
    taken: frozenset[str] = frozenset()  # a name stays taken, so that nothing is hidden
    sequences: Mapping[Recursion, str] = field(default_factory=dict)
    own: Mapping[Term, str] = field(default_factory=dict)  # in a clause: itself, at each index

    def constant(self, name: str) -> str:
        return f"{_HOMES.get(name, 'Certgen.Support.Definitions')}.{name}" if self.foreign else name

    def fresh(self, name: str) -> str:
        return identifier(f"x{len(self.taken)}" if self.foreign else name, self.taken)

    def taking(self, *identifiers: str) -> Printer:
        return replace(self, taken=self.taken.union(identifiers))

    def naming(self, texts: Mapping[str, str]) -> Printer:
        """Each text must need no brackets."""
        return replace(self, names={**self.names, **texts})

    def indexed(self, names: Iterable[str]) -> Printer:
        return replace(self, index_names=iter(names))

    def declare(self, names: Iterable[str]) -> Printer:
        inner = self
        for name in names:
            text = inner.fresh(name)
            inner = inner.naming({name: text}).taking(text)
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
        if op == "param" and term.atom == "pi":
            return self.constant("PI"), ATOM
        if op == "call":
            return self._call(args[0], args[1:])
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
            inner = replace(self.taking(k), bound=(k, *self.bound))
            return f"fun {k} : {self.constant('Z')} => {inner.term(args[0])}", LOOSEST
        if op == "sqrt":
            args = (cast(args[0]),)
        return self._applied(self.constant(_FUNCTIONS[op]), args), APPLICATION

    def _applied(self, function: str, args: Iterable[Term], scoped: bool = False) -> str:
        """`scoped` is for a function that is a variable, of which Coq knows no scopes."""
        parts = [
            f"({self.term(arg)})%Z" if scoped and arg.sort == "I" else self.term(arg, ATOM)
            for arg in args
        ]
        return " ".join([function, *parts])

    def _call(self, head: Term, args: tuple[Term, ...]) -> tuple[str, int]:
        f = head.atom
        if head is SELF:
            return self._applied(self.own[args[0]], args[1:]), APPLICATION
        if isinstance(f, Choice):
            test = self._applied(self.constant(_DECISIONS[f.name]), args[1:3])
            yes, no = [self.term(arg) for arg in args[3:]][:: -1 if f.name == "ne" else 1]
            return f"if {test} then {yes} else {no}", LOOSEST
        if isinstance(f, RealFunction):
            return self._applied(self.constant(f.name), args[1:]), APPLICATION
        if f in self.sequences:
            return self._applied(self.sequences[f], args, self.foreign), APPLICATION
        count, lo, *others = args  # the count of a product is hi - lo + 1
        factor = self.factor(f, [self.term(arg, ATOM) for arg in others])
        function = f"{self.constant('product_range')} ({factor})"
        return self._applied(function, (lo, count.args[0].args[0])), APPLICATION

    def factor(self, product: Recursion, arguments: Iterable[str]) -> str:
        formals = [formal.atom for formal in product.formals[2:]]
        return self.naming(dict(zip(formals, arguments, strict=True))).term(factor_of(product))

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
            text = f"forall{inner.binder(hypothesis.variables, 'Z')}, {text}"
        text = " -> ".join([*[self.relation(*test) for test in hypothesis.case], text])
        return f"({text})" if guards or hypothesis.variables or hypothesis.case else text


def proposition(claim: Claim, outer: Printer) -> str:
    """The claim, to be read in R_scope. Each premise that is not about integers has a line."""
    printer = outer.declare((*claim.integers, *claim.parameters))
    binders = printer.binder(claim.integers, "Z") + printer.binder(claim.parameters, "R")
    conditions = " -> ".join(map(printer.condition, claim.domain + claim.guards))
    premises = [conditions] if conditions else []
    premises += map(printer.hypothesis, claim.hypotheses)
    premises += [printer.relation(*relation) for relation in claim.unused]
    sides = printer.indexed(claim.index_names)
    left, right = sides.term(claim.left, SUM), sides.term(claim.right or ZERO, SUM)
    heading = f"forall{binders},\n" if binders else ""
    return heading + " ->\n".join([*premises, f"{left}\n= {right}"])
