"""The text of a plan: its data, its facts, and then its proof term."""

from __future__ import annotations

from functools import cache

from certgen.goals.coq import deciders, words
from certgen.goals.coq.certificates import Certificates
from certgen.goals.coq.rings import RATIONALS, carried_to_ring
from certgen.goals.coq.terms import (
    ORDER,
    TOTAL,
    A,
    K,
    TreePrinter,
    has_field,
    identifier,
    is_ordering,
)
from certgen.goals.coq.words import FIELDS, OWN, PLAIN, VOCABULARY, applied, bound
from certgen.goals.lemmas import LEMMAS
from certgen.goals.proofs import Apply, Assume, Cite, Fact, Plan, ProofTerm, steps
from certgen.goals.tree import INT, NAT, NUMBERS, TEST, Node, ProverGoal, variable
from certgen.kernel.limits import large_data

_NEED_TOTAL = ("order_not_lt", "order_not_le", "order_square")
_FOR_ANY_TYPE = ("refl", "symm", "trans", "rewrite", "then", "else")
_FOLDS = ("sum_zero", "sum_succ", "prod_zero", "prod_succ")
Binders = list[tuple[str, str]]


def found_file(text: str) -> str:
    """A module that keeps the text, as `proof`. Compiling it leaves no cache of lia's."""
    return f"Require {PLAIN}Proofs.\nLocal Unset Lia Cache.\n\nDefinition proof :=\n{text}.\n"


@large_data()
def write(goal: ProverGoal, plan: Plan) -> str:
    """A term that carries its statement, which starts with as much structure as it needs."""
    printer = TreePrinter()
    structure, proof = _structure(plan, printer), _PlanWriter(plan, printer).text()
    if not has_field(plan.statement):
        instances = RATIONALS, PLAIN + "Orders.rational_order", PLAIN + "Orders.rational_total"
        proof = f"({bound('fun', structure, proof)} {' '.join(instances[: len(structure)])})"
        structure = []
    general = _typed(structure, proof, printer.term(plan.statement))
    is_refutation = plan.statement == goal.refutation()
    if goal.carrier == "field" or is_refutation or not has_field(goal.statement()):
        return general
    return _in_ring(goal.statement(), general, has_field(plan.statement))


def _typed(structure: Binders, proof: str, statement: str) -> str:
    return f"({bound('fun', structure, proof)}\n: {bound('forall', structure, statement)})"


def _structure(plan: Plan, printer: TreePrinter) -> Binders:
    cited = {step.name for step in steps(plan.proof) if isinstance(step, Cite)}
    binders = [(K, FIELDS + "field")]
    if any(map(is_ordering, plan.statement.walk())) or any(x.startswith("order_") for x in cited):
        binders.append((ORDER, applied(VOCABULARY + "order", printer.ring)))
    if cited.intersection(_NEED_TOTAL):
        binders.append((TOTAL, applied(VOCABULARY + "total", printer.ring, ORDER)))
    return binders


@cache
def lemma(name: str) -> str:
    """The head of an application, which then takes the letters and premises of the table."""
    printer, (type_, _, rest) = TreePrinter(), name.partition("_")
    if type_ in NUMBERS and rest in _FOR_ANY_TYPE:
        return f"{PLAIN}Arithmetic.any_{rest} {printer.type(type_)}"
    if type_ in NUMBERS and rest in _FOLDS:
        fold, _, clause = rest.partition("_")
        a, b = variable("_a", type_), variable("_b", type_)
        op = bound("fun", printer.binders([a, b]), printer.term(a + b if fold == "sum" else a * b))
        unit = printer.term(Node("num", type_, value=int(fold == "prod")))
        return f"{PLAIN}Arithmetic.fold_{clause} {printer.type(type_)} {op} {unit}"
    if type_ == "order":
        return f"{PLAIN}Orders.{name} {K} {ORDER}" + f" {TOTAL}" * (name in _NEED_TOTAL)
    return f"{PLAIN}Bridge.{name} {K}" if has_field(LEMMAS[name]) else f"{PLAIN}Arithmetic.{name}"


class _PlanWriter:
    def __init__(self, plan: Plan, printer: TreePrinter) -> None:
        self._plan, self._printer = plan, printer
        self._certificates = Certificates(plan, printer)

    def text(self) -> str:
        """The facts are arguments, so that none is in the context in which another is proved."""
        facts, term = self._plan.facts, self._printer.term
        binders = [(identifier(fact.name), term(fact.statement)) for fact in facts]
        proof = "\n".join(
            [bound("fun", binders, self._proof(self._plan.proof)), *map(self._fact, facts)]
        )
        lets = [f"let {name} := {value} in\n" for name, value in self._certificates.definitions()]
        return f"({''.join(lets)}{proof})"

    def _fact(self, fact: Fact) -> str:
        variables, claim = [], fact.statement
        while claim.op == "forall":
            variables.append(variable(claim.name, claim.over))
            claim = claim.args[0]
        if fact.method == "linear":
            return words.by_tactic("Deciders.linear")
        if fact.method == "ring" and claim.args[0].type in (NAT, INT):
            return words.by_tactic("Deciders.polynomial")
        return bound("fun", self._printer.binders(variables), self._decided(fact, variables, claim))

    def _decided(self, fact: Fact, variables: list[Node], claim: Node) -> str:
        if fact.method == "certificate":
            return self._certificates.identity(fact, variables)
        if fact.method == "clause":
            return self._certificates.clause(fact, variables)
        if fact.method == "compute":
            return deciders.by_evaluation(claim)
        assert fact.method in ("ring", "numeral"), fact.method
        return deciders.by_normal_form(claim, self._printer)

    def _proof(self, proof: ProofTerm) -> str:
        printer = self._printer
        if isinstance(proof, Cite):
            return applied(self._head(proof))
        if isinstance(proof, Assume):
            about = proof.about
            type_ = printer.type(about) if isinstance(about, str) else printer.term(about)
            return bound("fun", [(identifier(proof.name), type_)], self._proof(proof.body))
        arguments, claim = [], proof.head.claim
        for argument in proof.arguments:
            if isinstance(argument, Node):
                arguments.append((printer.test if claim.over == TEST else printer.term)(argument))
            else:
                arguments.append(self._proof(argument))
            claim = claim.args[-1]
        if isinstance(proof.head, Apply):
            return f"({self._proof(proof.head)} {' '.join(arguments)})"
        return applied(self._head(proof.head), *arguments)

    def _head(self, cited: Cite) -> str:
        return lemma(cited.name) if cited.kind == "lemma" else identifier(cited.name)


def _in_ring(statement: Node, general: str, takes_field: bool) -> str:
    """`general` is about any field, and lacks the hypotheses that mention it."""
    printer, name = TreePrinter(A), OWN + "_general"
    structure = [(A, FIELDS + "ring")]
    if any(map(is_ordering, statement.walk())):
        structure.append((ORDER, applied(VOCABULARY + "order", A)))
    proof = carried_to_ring(statement, applied(name, *[RATIONALS] * takes_field), printer)
    return f"(let {name} := {general} in\n{_typed(structure, proof, printer.term(statement))})"
