"""What a proof may take from a theorem's hypotheses, and the first steps that put it in reach."""

from __future__ import annotations

from collections.abc import Iterator, Set
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from math import lcm

from certgen.expr.trees import node as expr
from certgen.expr.trees import number, variable
from certgen.fill.core.naming import Names, Variable
from certgen.fill.core.polynomials import ZERO, as_expr, difference_of, names_in
from certgen.fill.core.proofs import Assume, Cited, Computed, Proof, Reals, Rule, Tactic, opening
from certgen.fill.core.real_algebra import solved
from certgen.fill.core.scope import Undecided, Vicinity
from certgen.fill.core.tree import (
    COMPARISONS,
    INT,
    NAT,
    PROP,
    RAT,
    REAL,
    Assertion,
    Node,
    Untranslatable,
    literal,
)
from certgen.kernel.affine import IndexPoly, index_add
from certgen.kernel.statement import Expr

Fact = tuple[Node, Cited]


def _parts(node: Node, known: Cited) -> Iterator[Fact]:
    if node.op == "and":
        for side, part in enumerate(node.args, 1):
            yield from _parts(part, Cited(known.name, (*known.path, side)))
    elif node.op == "not" and node.args[0].op == "eq":
        yield replace(node.args[0], op="ne"), known
    else:
        yield node, known


def _is_over_field(node: Node) -> bool:
    return node.op in COMPARISONS and node.args[0].type in (RAT, REAL)


def cited(node: Node, known: Cited) -> tuple[str, Cited]:
    """An equation or inequality over a field, with the lemma that casts it to the reals."""
    kind = {"eq": "equation", "lt": "lt", "gt": "lt"}.get(node.op, "le")
    return f"{node.args[0].type}_{kind}", known


class Setting:
    """`conditions` are for the kernel, and `facts` are the hypotheses that a proof can name. Both
    hold once the `openings` have been run.

    The kernel's integers are not negative, so each one in `signed` becomes a difference of two.
    `computed` are the values of a variable at which the goal is left to evaluation.
    """

    def __init__(
        self, claim: Assertion, names: Names, signed: Set[str], computed: tuple[Computed, ...]
    ) -> None:
        self.names, self.scope = names, Vicinity({})
        self.conditions: list[Expr] = []
        self.facts: list[Fact] = []
        self.openings: list[Proof] = list(computed)
        for name, type_ in claim.variables.items():
            kernel_name = self._declare(name, type_, is_natural=type_ == NAT)
            if kernel_name in signed:
                self._split(kernel_name)
        for hypothesis in claim.hypotheses:
            if hypothesis.proposition and hypothesis.usable:
                for node, known in _parts(hypothesis.proposition, Cited(hypothesis.name)):
                    self._take(node, known)
        for case in computed:
            self._given(expr("ne", variable(self.scope.names[case.name]), number(case.value)))
        self._eliminate()

    def _declare(self, name: str, type_: str, is_natural: bool) -> str:
        kernel_name = self.names.for_kernel(name, self.scope)
        self.names.variables[kernel_name] = Variable(name, type_)
        self.scope = replace(self.scope, names={**self.scope.names, name: kernel_name})
        if is_natural:
            self.scope = self.scope.given(expr("ge", variable(kernel_name), ZERO))
        return kernel_name

    def _split(self, name: str) -> None:
        parts = tuple(self.names.fresh(f"{name}_{side}") for side in ("plus", "minus"))
        value = expr("sub", *(variable(self._declare(p, INT, is_natural=True)) for p in parts))
        self.scope = replace(self.scope, values={**self.scope.values, name: value})
        self.openings.append(opening("int_parts", (), parts, 3, variable(name)))

    def _given(self, condition: Expr) -> None:
        self.conditions.append(self.scope.sharpened(condition))
        self.scope = self.scope.given(self.conditions[-1])

    def _take(self, node: Node, known: Cited) -> None:
        with suppress(Untranslatable, Undecided):
            self._given(self.scope.condition(node))
        if known.name:
            self.facts.append((node, known))
            if _is_over_field(node):
                self._take_absolute(node, known)
                self._take_in_integers(node, known)

    def _take_absolute(self, node: Node, known: Cited) -> None:
        """`|a| < b` and the like, as facts about `a`."""
        left, right = node.args[::-1] if node.op == "gt" else node.args
        op = "lt" if node.op == "gt" else node.op
        is_above = op == "lt" and right.op == "abs"
        absolute, bound = (right, left) if is_above else (left, right)
        if absolute.op != "abs":
            return
        a, opposite = absolute.args[0], Node("neg", bound.type, (bound,))
        premises: tuple[Proof, ...] = (known, Tactic.NUMERAL)
        if op in ("lt", "le") and not is_above:
            pairs, relation, premises = [(opposite, a), (a, bound)], op, (known,)
        elif op in ("lt", "ne") and bound.op == "num":
            others = [bound, opposite, *[literal(0, a.type)] * is_above]
            pairs, relation = [(a, other) for other in others], "ne"
        else:
            return
        labels = tuple(self.names.fresh("unsigned") for _ in pairs)
        name = f"{a.type}_abs_{'above' if is_above else op}"
        self.openings.append(opening(name, premises, labels, 0))
        for pair, label in zip(pairs, labels, strict=True):
            self._take(Node(relation, PROP, pair), Cited(label))

    def _take_in_integers(self, node: Node, known: Cited) -> None:
        """A linear comparison of integers that were cast to a field, such as `0 < INR n`."""
        p = difference_of(node, self.scope.names)
        if not p or not names_in(p) or not self.names.is_linear_in_integers(p):
            return
        if set(names_in(p)) & set(self.scope.values):
            return
        scale = lcm(*(c.denominator for c in p.values()))
        p = index_add({}, p, scale)
        if node.op == "ne":
            name, j = f"{node.args[0].type}_nonzero_factor", as_expr(p)
            use = Rule(name, (known, Reals(1, ())), real=as_expr({(): Fraction(1, scale)}))
            self.openings.append(opening("integer_nonzero", (use,), (), 1, j))
            self._given(expr("ne", j, ZERO))
            return
        for sign in {"eq": (1, -1), "lt": (1,), "le": (1,)}.get(node.op, (-1,)):
            j = as_expr(index_add({} if node.op in ("lt", "gt") else {(): -1}, p, sign))
            absurd = Assume((), 1, Reals(0, (j,), (cited(node, known),)))
            self.openings.append(opening("integer_negative", (absurd,), (), 1, j))
            self._given(expr("lt", j, ZERO))

    def _eliminate(self) -> None:
        """Each linear equation over a field, such as `p + q = 1`, removes a parameter."""
        equations: list[tuple[IndexPoly, tuple[str, Cited]]] = [
            (p, cited(node, known))
            for node, known in self.facts
            if node.op == "eq" and _is_over_field(node)
            if (p := difference_of(node, self.scope.names)) and max(map(len, p)) == 1
        ]
        parameters = [name for name, v in self.names.variables.items() if v.type in (RAT, REAL)]
        if solution := solved([p for p, _ in equations], parameters):
            values = {**self.scope.values, **{name: as_expr(p) for name, p in solution.items()}}
            used = tuple(source for _, source in equations)
            self.scope = replace(self.scope, values=values, equations=used)
