"""Proves a claim in the user's words from the kernel's: by cases, and through real functions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce

from certgen.emit.claims import Claim, Hypothesis, Relation
from certgen.emit.coq.layout import ATOM
from certgen.emit.coq.statement import Printer
from certgen.emit.coq.wording import RealFunction, factor_of
from certgen.kernel.affine import NEGATION
from certgen.kernel.terms import ZERO, Term

_REALS, _CASES = "RealFunctions.", "Cases."


@dataclass(frozen=True)
class Case:
    """`claim` is what the checker gives as `result`, and `sides` are its sides in the user's words.

    `hypotheses` are its own in those words, with None for one that real values always meet.
    """

    tests: tuple[Relation, ...]
    solved: dict[str, Term]
    stand_ins: dict[str, Term]
    claim: Claim
    result: str
    sides: tuple[Term, Term]
    hypotheses: tuple[Hypothesis | None, ...]

    def shown(self) -> list[Hypothesis]:
        return [hypothesis for hypothesis in self.hypotheses if hypothesis]


class Script:
    """The tactics that prove `claim` from its cases."""

    def __init__(self, claim: Claim, outer: Printer) -> None:
        self.claim = claim
        self.printer = outer.declare((*claim.integers, *claim.parameters))
        self.conditions = [self._fresh("condition") for _ in claim.domain + claim.guards]
        self.hypotheses = {h: self._fresh("hypothesis") for h in claim.hypotheses}
        self.unused = [self._fresh("relation") for _ in claim.unused]

    def _fresh(self, stem: str) -> str:
        name = self.printer.fresh(f"{stem}{len(self.printer.taken)}")
        self.printer = self.printer.taking(name)
        return name

    def proof(self, cases: Sequence[Case]) -> str:
        variables = [self.printer.names[x] for x in (*self.claim.integers, *self.claim.parameters)]
        names = [*variables, *self.conditions, *self.hypotheses.values(), *self.unused]
        return "\n".join([" ".join(["intros", *names]) + ".", *self._split(cases, [])])

    def _split(self, cases: Sequence[Case], tests: list[str]) -> Iterator[str]:
        depth = len(tests)
        if not cases:
            yield f"{_CASES}decide_tests; {_CASES}excluded."
        elif len(cases[0].tests) == depth:
            yield from self._case(cases[0], tests)
        else:
            left, op, right = cases[0].tests[depth]
            ways, name = [(left, op, right), (left, NEGATION[op], right)], self._fresh("test")
            either = " \\/ ".join(self.printer.relation(*way) for way in ways)
            yield f"assert ({either}) as [{name}|{name}] by {_CASES}arithmetic."
            for way in ways:
                inner = [case for case in cases if case.tests[depth] == way]
                first, *rest = self._split(inner, [*tests, name])
                yield "\n".join([f"{{ {first}", *rest]).replace("\n", "\n  ") + " }"

    def _case(self, case: Case, tests: list[str]) -> Iterator[str]:
        claim, given = case.claim, {}
        for hypothesis in case.shown():
            given[hypothesis] = self.hypotheses.get(hypothesis, "")
            if not given[hypothesis]:
                name = given[hypothesis] = self.hypotheses[replace(hypothesis, case=case.tests)]
                yield f"specialize ({name} {' '.join(tests)})."
        texts = {name: self.printer.term(term, ATOM) for name, term in case.stand_ins.items()}
        premises = []
        for own, worded in zip(claim.hypotheses, case.hypotheses, strict=True):
            premises.append(given[own] if own == worded else self._fresh("nonzero"))
            if own != worded:
                statement = self.printer.naming(texts).hypothesis(own)
                proof = self._transfer(worded, given[worded]) if worded else f"{_REALS}never_zero"
                yield f"assert ({premises[-1]} : {statement}) by ({proof})."
        known, printer = self._fresh("identity"), self.printer.naming(texts)
        lists = [
            f"({' :: '.join([*[printer.names[x] for x in names], 'Datatypes.nil'])})%list"
            for names in (claim.integers, claim.parameters)
        ]
        instance = " ".join([case.result, *lists, *self.conditions, *premises])
        sides = (claim.left, claim.right or ZERO)
        yield f"assert ({known} : {printer.relation(sides[0], 'eq', sides[1])})"
        yield f"  by exact ({instance})."
        if case.sides != sides:
            proof = f"refine ({_REALS}same_sides {known} _ _); [{'|'.join(map(same, case.sides))}]"
            known = self._fresh("identity")
            yield f"assert ({known} : {printer.relation(case.sides[0], 'eq', case.sides[1])})"
            yield f"  by ({proof})."
        solving = [
            f"{_CASES}solve_for {printer.names[x]} {printer.term(value, ATOM)}%R"
            for x, value in case.solved.items()
        ]
        last = f"first [exact {known}|{_CASES}excluded]."
        yield "; ".join([f"{_CASES}decide_tests", *solving, last])

    def _transfer(self, hypothesis: Hypothesis, name: str) -> str:
        names = [self._fresh("given") for _ in (*hypothesis.variables, *hypothesis.guards)]
        instance = f"refine ({_REALS}nonzero_same ({' '.join([name, *names])}) _)"
        return "; ".join(
            [f"intros {' '.join(names)}"] * bool(names) + [instance, same(hypothesis.term)]
        )


def same(term: Term) -> str:
    """A tactic that shows the term equal to the kernel's for it."""
    return _same(term) or "reflexivity"


def _same(term: Term) -> str | None:
    """None if the two are identical."""
    args = term.args
    if term.op == "call" and isinstance(args[0].atom, RealFunction):
        return _real_function(args[0].atom)
    if term.op == "call" and args[0].atom.name == "product":
        inner = _same(factor_of(args[0].atom).args[0])
        return inner and f"{_REALS}factors; {inner}"
    if term.op == "sum":
        inner = _same(args[0].args[0])
        return inner and f"{_REALS}summands; {inner}"
    parts = [_same(arg) if arg.sort == "V" else None for arg in args]
    if not any(parts):
        return None
    if term.op == "if":
        return f"{_REALS}branches; [{'|'.join(part or 'reflexivity' for part in parts[1:])}]"
    tactic = "reflexivity"
    for part in parts[next(i for i, part in enumerate(parts) if part) :]:
        tactic = f"{_REALS}last_argument; [{tactic}|{part or 'reflexivity'}]"
    return tactic


def _real_function(f: RealFunction) -> str:
    arguments = f"{_REALS}same_polynomial"
    if f.name == "sqrt":
        return f"exact {_REALS}sqrt_of"
    if f.name == "gamma" and f.multiples:
        return f"refine ({_REALS}gamma_of _ _); [{_REALS}no_pole|{arguments}]"
    if f.name == "gamma":
        return f"refine ({_REALS}factorial_of _); {arguments}"
    kind = "exp" if f.name == "exp" else "angle"
    parts = [f"{_REALS}exp_times" if kind == "exp" else _angle(*each) for each in f.multiples]
    whole = reduce(lambda a, b: f"({_REALS}{kind}_sum {a} {b})", parts or [f"{_REALS}{kind}_zero"])
    return f"refine ({_REALS}{f.name}_of {whole} _); {arguments}"


def _angle(once: bool, denominator: int | None) -> str:
    unit = _REALS + (f"pi_over_{denominator}" if denominator else "angle_double")
    return unit if once else f"({_REALS}angle_times {unit})"
