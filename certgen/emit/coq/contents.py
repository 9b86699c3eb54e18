"""What a theorem's file defines and states, under which names, and how it proves it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from certgen.emit.claims import (
    Claim,
    Hypothesis,
    hypothesis_of,
    identity_claim,
    relations,
    support_claims,
)
from certgen.emit.coq.cases import Case, Script
from certgen.emit.coq.sequences import Defined, for_audit
from certgen.emit.coq.statement import LIBRARY_NAMES, Printer, proposition
from certgen.emit.coq.wording import CaseWording, Wording
from certgen.kernel.certificate import Theorem
from certgen.kernel.limits import Unsupported
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Duty
from certgen.kernel.statement import REAL_FUNCTIONS, nodes
from certgen.kernel.terms import ZERO

_OF_SEQUENCES = "nat list product_range product_from product_from_step product_from_negative"
_OF_SINES = "sine_ratio sine_ratio_0 sine_ratio_1 sine_ratio_step sine_ratio_negative"


@dataclass(frozen=True)
class Certificate:
    """One case of the theorem: the module with its data, and the name of what follows from it."""

    theorem: Theorem
    module: str
    results: str
    claims: list[Claim]  # the identity is last


class Contents:
    """Raises Unsupported, with the reason, if the theorem cannot be stated and proved in Coq."""

    def __init__(self, theorem: Theorem, module: str) -> None:
        statement, cases = theorem.statement, theorem.cases or (theorem,)
        self.module, self.has_cases = module, bool(theorem.cases)
        self.has_reals = any(case.meaning.needs_reals for case in cases)
        self.is_plain = not (self.has_cases or self.has_reals)
        self.wording = theorem.meaning if self.is_plain else Wording(statement)
        self.has_sequences = bool(self.wording.sequences)
        parts = nodes(statement.left, statement.right, *statement.conditions)
        taken = self._reserved({e.name for e in parts if e.op == "outside"})
        self.certificates = []
        for number, case in enumerate(cases, 1):
            name = f"{module}_certificate{number if len(cases) > 1 else ''}"
            results = f"{name}_results" if case.meaning.sequences else f"{name}.results"
            claims = [*support_claims(case), identity_claim(case)]
            self.certificates.append(Certificate(case, name, results, claims))
        count = sum(len(each.claims) - 1 for each in self.certificates)
        self._theorems = [*[f"{module}_support_{n}" for n in range(1, count + 1)], module]
        if not self.is_plain or self.has_sequences:
            taken |= {each.results for each in self.certificates}
            taken |= {f"{each.module}_sequences" for each in self.certificates}
        definitions = {each.name: each for each in statement.definitions()}
        theorems = set(self._theorems) - taken
        taken |= theorems
        self.defined = {
            f: Defined.named(f, definitions[f.name], taken)
            for f in self.wording.sequences
            if f.name != "product"
        }
        others = [f for case in cases for f in case.meaning.sequences if f.name != "product"]
        names = dict.fromkeys(others, "sine_ratio") | {f: d.name for f, d in self.defined.items()}
        self.printer = Printer(taken=frozenset(taken - theorems), sequences=names)
        self.claims: dict[str, Claim] = {}
        self.cases: dict[str, list[Case]] = {}
        if self.is_plain:
            self.claims = dict(zip(self._theorems, self.certificates[0].claims, strict=True))
        else:
            self._word()

    def _reserved(self, functions: set[str]) -> set[str]:
        """The names that the file needs beyond those of every statement."""
        taken = set(_OF_SEQUENCES.split() if self.has_sequences else ())
        if self.has_cases:
            taken |= {name for name in LIBRARY_NAMES if name.endswith(("_dec", "_T"))}
        if self.has_reals:
            taken |= {"PI", "sqrt", "sin", "cos", *_OF_SINES.split()}
            taken |= functions & set(REAL_FUNCTIONS)
        return taken

    def _word(self) -> None:
        """States each claim with the user's functions and tests."""
        wording = self.wording
        parameters = tuple(x for x in wording.parameters if x not in wording.constants)
        unused, names, wholes = relations(wording.unused, wording), iter(self._theorems), []
        for certificate in self.certificates:
            *supports, whole = self._cases(certificate)
            wholes.append(whole)
            for case in supports:
                name = next(names)
                self.cases[name] = [replace(case, tests=())]
                self.claims[name] = replace(
                    case.claim,
                    parameters=parameters,
                    hypotheses=tuple(dict.fromkeys(case.shown())),
                    unused=unused + case.tests,
                    left=case.sides[0],
                )
        hypotheses = [
            h if all(h in other.hypotheses for other in wholes) else replace(h, case=case.tests)
            for case in wholes
            for h in case.shown()
        ]
        self.cases[self.module] = wholes
        self.claims[self.module] = replace(
            wholes[0].claim,
            parameters=parameters,
            hypotheses=tuple(dict.fromkeys(hypotheses)),
            unused=unused,
            left=wording.left,
            right=wording.right,
        )

    def _cases(self, certificate: Certificate) -> list[Case]:
        """One for each of its claims."""
        meaning, wording = certificate.theorem.meaning, self.wording
        worded = CaseWording(
            certificate.theorem.statement, meaning.case if self.has_cases else None
        )
        hypotheses: dict[Hypothesis, Hypothesis | None] = {
            hypothesis_of(duty, meaning): (
                hypothesis_of(_counterpart(duty, worded), meaning) if duty.text else None
            )
            for duty in meaning.duties
            if duty.kind == "hypothesis"
        }
        if any(other and other.variables != own.variables for own, other in hypotheses.items()):
            raise Unsupported("a divisor has an index on which its value does not depend")
        supports = [_counterpart(d, worded).term for d in meaning.duties if d.kind == "support"]
        sides = [*[(term, ZERO) for term in supports], (worded.left, worded.right)]
        stand_ins = {x: wording.value(e, wording.scope) for x, e in meaning.constants.items()}
        tests = relations(meaning.case, wording)
        return [
            Case(
                tests,
                meaning.solved,
                stand_ins,
                claim,
                f"{certificate.results} {position}",
                sides[position],
                tuple(hypotheses[own] for own in claim.hypotheses),
            )
            for position, claim in enumerate(certificate.claims)
        ]

    def script(self, name: str) -> str:
        return Script(self.claims[name], self.printer).proof(self.cases[name])

    def audited(self) -> tuple[str, dict[str, str]]:
        """Binders for the sequences, and each theorem as a statement about any such functions."""
        printer, binders, clauses = for_audit(self.defined, Printer)
        claims = {name: proposition(claim, printer) for name, claim in self.claims.items()}
        return binders, clauses | claims


def _counterpart(duty: Duty, worded: Meaning) -> Duty:
    """The same duty in the user's words. One text can stand at several places."""
    alike = [d for d in worded.duties if (d.text, d.scope.guards) == (duty.text, duty.scope.guards)]
    found = [d for d in alike if d.term is duty.term] or alike
    if len(found) != 1:
        raise Unsupported(f"the hypothesis {duty.text} has no one form with real functions")
    return found[0]
