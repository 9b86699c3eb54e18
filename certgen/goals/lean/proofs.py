"""A plan's proof as a Lean term."""

from __future__ import annotations

from certgen.goals.lean.carriers import Carrier
from certgen.goals.lean.facts import Facts, opened
from certgen.goals.lean.rows import Binder, Rows
from certgen.goals.lean.terms import Terms
from certgen.goals.proofs import Apply, Assume, Plan, ProofTerm
from certgen.goals.tree import FIELD, INT, NAT, Node

_LEMMAS = "Certgen.Plain.Lemmas"
# Lean has one lemma T_NAME for nat_NAME, int_NAME and field_NAME.
_FOR_EACH_TYPE = ("refl", "symm", "trans", "rewrite", "then", "else", "sum_succ", "prod_succ")


def has_carrier(node: Node) -> bool:
    return any(FIELD in part.type or FIELD in part.over for part in node.walk())


def has_order(node: Node) -> bool:
    return any(part.op in ("lt", "le") and part.args[0].type == FIELD for part in node.walk())


def over_fields(rows: Rows, field: Carrier, plan: Plan) -> tuple[int, int]:
    """The plan's statement for every such field, and its proof."""
    terms = Terms(rows, field)
    facts, claim = Facts(terms, plan), terms.term(plan.statement)
    proof = facts.around(claim, _Proofs(terms, facts).proof(plan.proof))
    return rows.for_all(field.binders, claim), rows.function(field.binders, proof)


class _Proofs:
    def __init__(self, terms: Terms, facts: Facts) -> None:
        self._terms, self._rows, self._facts = terms, terms.rows, facts
        self._known: dict[ProofTerm | tuple[str, str], int] = {}

    def proof(self, step: ProofTerm) -> int:
        key = step if isinstance(step, Apply | Assume) else (step.kind, step.name)
        if key not in self._known:
            self._known[key] = self._new_proof(step)
        return self._known[key]

    def _new_proof(self, step: ProofTerm) -> int:
        rows, terms = self._rows, self._terms
        if isinstance(step, Apply):
            parts = [
                terms.term(a) if isinstance(a, Node) else self.proof(a) for a in step.arguments
            ]
            return rows.apply(self.proof(step.head), *parts)
        if isinstance(step, Assume):
            binder = (
                Binder(rows.variable(step.name), terms.term(step.about))
                if isinstance(step.about, Node)
                else terms.binder(step.name, step.about)
            )
            return rows.function([binder], self.proof(step.body))
        if step.kind == "local":
            return rows.variable(step.name)
        if step.kind == "fact":
            return self._facts.proof(step.name)
        return self._lemma(step.name, step.claim)

    def _lemma(self, name: str, claim: Node) -> int:
        """Lean's takes its letters in the order of the alphabet."""
        rows, terms, carrier = self._rows, self._terms, self._terms.carrier
        type_, _, stem = name.partition("_")
        if stem in _FOR_EACH_TYPE and type_ in (NAT, INT, FIELD):
            name, universal = f"T_{stem}", terms.is_universal(type_)
            leading = [terms.type(type_), self._semiring(type_)]
        else:
            order = carrier.order if has_order(claim) else ()
            leading = [carrier.type, *carrier.field, *order] if has_carrier(claim) else []
            universal = bool(leading) and carrier.universal
        letters, _ = opened(claim)
        ordered = [rows.variable(name) for name in sorted(x.name for x in letters)]
        body = rows.constant(f"{_LEMMAS}.{name}", *leading, *ordered, universal=universal)
        return rows.function([terms.binder(x.name, x.type) for x in letters], body)

    def _semiring(self, type_: str) -> int:
        rows, terms = self._rows, self._terms
        if type_ == NAT:
            return rows.word("nat_semiring")
        ring = rows.word("int_ring") if type_ == INT else terms.carrier.ring
        return rows.word("semiring", terms.type(type_), ring, universal=terms.is_universal(type_))
