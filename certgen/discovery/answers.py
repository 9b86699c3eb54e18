"""What discovery returns, and its text and JSON forms."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from certgen.expr.rewriting import ZERO, plus, total, unused_name
from certgen.expr.trees import node, number, outside, walk
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement
from certgen.results.result import Result
from certgen.runtime.errors import NoAnswer
from certgen.syntax.notebook import Formula, Typeset

LONGEST_SHOWN = 4_000  # characters of a certificate in the text report


class UndefinedSum(NoAnswer):
    """The sum has no recurrence, because it has no value at the point that the message names."""


def _text(e: Expr | Statement | None) -> str | None:
    return None if e is None else str(e)


def weighted(terms: list[tuple[Expr, Expr]]) -> Expr:
    return total(
        e if c == number(1) else node("neg", e) if c == number(-1) else node("mul", c, e)
        for c, e in terms
        if c != ZERO
    )


def _proof_lines(proof: Result) -> list[str]:
    readings = [("natural numbers", proof.naturals), ("parameters", proof.parameters)]
    lines = ["; ".join(f"{kind}: {', '.join(names)}" for kind, names in readings if names)]
    lines += [f"assuming {hypothesis}" for hypothesis in proof.hypotheses]
    return [line for line in lines if line]


@dataclass(frozen=True, repr=False)
class KFree(Typeset):
    """The sum of coefficients[j, i, ...] * F(n + j, k + i, ...) is 0; `variables` is n, k, ...

    `bounds` has Yen's J* and an I* for each index, or is None if her theorems do not apply.
    """

    variables: tuple[str, ...]
    coefficients: Mapping[tuple[int, ...], Expr]
    bounds: tuple[int, ...] | None

    @property
    def orders(self) -> tuple[int, ...]:
        """J, and then I for each index."""
        return tuple(map(max, zip(*self.coefficients, strict=True)))

    def _formulas(self) -> list[Formula]:
        terms = [
            (c, outside("F", *map(plus, self.variables, shift)))
            for shift, c in sorted(self.coefficients.items(), reverse=True)
        ]
        return [Statement(weighted(terms), ZERO)]

    def __str__(self) -> str:
        return str(self._formulas()[0])

    def __repr__(self) -> str:
        return f"<KFree of orders {self.orders} in {', '.join(self.variables)}>"


@dataclass(frozen=True, repr=False)
class Recurrence(Typeset):
    """The sum of coefficients[i] * S(variable + i) is `rhs` from `valid_from` on, as `proof` shows.

    The same operator takes `summand` to the differences of certificates[k] * summand in each k,
    plus a `remainder` from the ends of inner sums, or from terms that break the summand's ratio.
    `certificate_equation` is that claim as the
    kernel accepted it, or None if it was not checked.
    """

    sum: Expr
    variable: str
    coefficients: tuple[Expr, ...]
    rhs: Expr
    valid_from: int
    proof: Result
    summand: Expr
    certificates: Mapping[str, Expr]
    certificate_equation: Statement | None = None
    remainder: Expr = ZERO
    k_free: KFree | None = None
    order_bounds: tuple[int, ...] | None = None
    initial: tuple[Result, ...] = ()  # the proofs of `initial_values`

    @property
    def initial_values(self) -> list[Expr]:
        """From `valid_from` on, as many as fix the sequence. Empty if they have no short form."""
        return [proof.statement.right for proof in self.initial if proof.statement]

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1

    @property
    def certificate(self) -> Expr | None:
        """That of the outermost index. None if the summand is not hypergeometric."""
        return next(iter(self.certificates.values()), None)

    def to_json(self) -> dict[str, object]:
        record: dict[str, object] = {
            "status": "proved",
            "variable": self.variable,
            "order": self.order,
            "coefficients": [_text(c) for c in self.coefficients],
            "rhs": _text(self.rhs),
            "certificate": _text(self.certificate),
            "valid_from": self.valid_from,
            "initial_values": list(map(str, self.initial_values)),
            "summand": _text(self.summand),
            "remainder": _text(self.remainder),
            "certificate_checked": self.certificate_equation is not None,
            "statement": _text(self.proof.statement),
            "hypotheses": list(self.proof.hypotheses),
            "files": dict(self.proof.files),
        }
        if len(self.certificates) > 1:
            record["certificates"] = {k: _text(r) for k, r in self.certificates.items()}
        if self.order_bounds:
            first, *others = self.order_bounds
            record |= {"J_star": first, "I_star": others if others[1:] else others[0]}
        if self.k_free:
            terms = self.k_free.coefficients.items()
            record["k_free"] = [{"shift": list(s), "coefficient": _text(c)} for s, c in terms]
        return record

    @property
    def _letter(self) -> str:
        return unused_name("S", {part.name for part in walk(self.sum)})

    def _formulas(self) -> list[Formula]:
        n, name = self.variable, self._letter
        terms = [(c, outside(name, plus(n, i))) for i, c in enumerate(self.coefficients)]
        return [Statement(weighted(terms[::-1]), self.rhs)]

    @large_data()
    def __str__(self) -> str:
        n, indices, name = self.variable, list(self.certificates), self._letter
        conditions = self.proof.statement.conditions if self.proof.statement else ()
        claim = f"{self._formulas()[0]}" + f" for {', '.join(map(str, conditions))}" * bool(
            conditions
        )
        place = ", ".join([n, *indices])
        lines = [f"where {name}({n}) = {self.sum}", *_proof_lines(self.proof)]
        if self.initial:
            values = enumerate(self.initial_values, self.valid_from)
            lines.append("initial values: " + ", ".join(f"{name}({i}) = {e}" for i, e in values))
        if self.k_free:
            lines.append(f"k-free recurrence: {self.k_free}")
            lines.append(f"its orders: {_orders(self.k_free.orders, '')}")
        if self.order_bounds:
            lines.append(f"Yen's bounds: {_orders(self.order_bounds, '*')}")
        state = "checked" if self.certificate_equation else "unchecked"
        if indices:
            lines += [f"certificate ({state}), for F({place}) = {self.summand}:"]
        for index, certificate in self.certificates.items():
            shown, label = str(certificate), f"R_{index}" if indices[1:] else "R"
            if len(shown) > LONGEST_SHOWN:
                shown = f"({len(shown):,} characters; --json prints them)"
            lines.append(f"  {label}({place}) = {shown}")
        if self.remainder != ZERO:
            lines.append(f"  with the remainder {self.remainder}")
        return "\n  ".join([f"proved: {claim}", *lines])

    def __repr__(self) -> str:
        return f"<Recurrence of order {self.order} in {self.variable} for {self.sum}>"


def _orders(orders: tuple[int, ...], mark: str) -> str:
    first, *others = orders
    names = [f"I{i + 1}" for i in range(len(others))] if others[1:] else ["I"]
    pairs = [*zip(names, others, strict=True), ("J", first)]
    return ", ".join(f"{name}{mark} = {order}" for name, order in pairs)


@dataclass(frozen=True, repr=False)
class ClosedForm(Typeset):
    """It is true as a condition only if there is a `closed_form`, which `proof` then proves.

    With the status "none", `recurrences` has the proofs that `reason` rests on, and `proof` may
    prove a formula that has harmonic numbers. A closed form in sequences has both of those too, if
    hypergeometric ones were ruled out.
    """

    sum: Expr
    status: Literal["proved", "none", "undefined", "unknown"]
    reason: str = ""
    proof: Result | None = None
    recurrences: tuple[Result, ...] = ()

    @property
    def _right_side(self) -> Expr | None:
        return self.proof.statement.right if self.proof and self.proof.statement else None

    @property
    def closed_form(self) -> Expr | None:
        return self._right_side if self else None

    def to_json(self) -> dict[str, object]:
        statement = self.proof.statement if self.proof else None
        return {
            "closed_form": _text(self.closed_form),
            "status": self.status,
            "reason": self.reason,
            "with_harmonic_numbers": None if self else _text(self._right_side),
            "conditions": [_text(e) for e in statement.conditions] if statement else [],
            "statement": _text(statement),
            "hypotheses": list(self.proof.hypotheses) if self.proof else [],
            "wz_certificate": _text(self.proof.wz_certificate) if self.proof else None,
            "recurrences": [_text(proof.statement) for proof in self.recurrences],
            "files": dict(self.proof.files) if self.proof else {},
        }

    def __bool__(self) -> bool:
        return self.status == "proved"

    def _formulas(self) -> list[Formula]:
        return [self.proof.statement] if self.proof and self.proof.statement else []

    @large_data()
    def __str__(self) -> str:
        lines = [f"no hypergeometric closed form: {self.reason}"] if self.reason else []
        lines = lines if self else [f"{self.status}: {self.reason}"]
        for proof in self.recurrences:
            lines.append(f"  this rests on the proved recurrence {proof.statement}")
        if self.proof:
            label = "proved" if self else "proved, with harmonic numbers"
            shown = [f"{label}: {self.proof.statement}"]
            shown += [f"  {line}" for line in _proof_lines(self.proof)]
            shown += [f"  WZ certificate: {self.proof.wz_certificate}"] * bool(
                self.proof.wz_certificate
            )
            lines = shown + lines if self else lines + shown
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"<ClosedForm {self.status}: {self.closed_form or self.reason}>"


@dataclass(frozen=True, repr=False)
class HyperSolutions(Typeset):
    """A basis of the hypergeometric solutions over Q(parameters), by their y(n+1)/y(n).

    `terms` goes with `ratios`, and has a `product`, which is a solution from its lower end on, for
    one with no shorter form. `algebraic` has the polynomials whose roots give further solutions.
    If `exhaustive`, there are no others over any extension of the field.
    """

    ratios: tuple[Expr, ...]
    terms: tuple[Expr, ...]
    algebraic: tuple[Expr, ...]
    exhaustive: bool

    def _formulas(self) -> list[Formula]:
        return list(self.terms)

    def __repr__(self) -> str:
        return f"<HyperSolutions: {', '.join(map(str, self.terms)) or 'none'}>"

    def to_json(self) -> dict[str, object]:
        return {
            "status": "solved",
            "solutions": [_text(e) for e in self.terms],
            "ratios": [_text(e) for e in self.ratios],
            "algebraic": [_text(e) for e in self.algebraic],
            "exhaustive": self.exhaustive,
        }

    @large_data()
    def __str__(self) -> str:
        lines = [
            f"{term}, with the ratio {r}" for term, r in zip(self.terms, self.ratios, strict=True)
        ]
        lines += [f"the roots of {e} give solutions with algebraic numbers" for e in self.algebraic]
        if not self.exhaustive:
            lines.append("other solutions with algebraic numbers were not ruled out")
        scope = "" if self.exhaustive and not self.algebraic else " with rational constants"
        head = f"a basis of the hypergeometric solutions{scope}:"
        return "\n  ".join([head if self.terms else f"no hypergeometric solution{scope}", *lines])


@dataclass(frozen=True, repr=False)
class TelescopingRecurrence(Typeset):
    """sum_i coefficients[i]*F(n+i,k) = G(n,k+1) - G(n,k), where G = certificate*F."""

    coefficients: tuple[Expr, ...]
    certificate: Expr
    variables: tuple[str, str] = ("n", "k")

    def _formulas(self) -> list[Formula]:
        (n, k), r = self.variables, self.certificate
        terms = [(c, outside("F", plus(n, i), plus(k, 0))) for i, c in enumerate(self.coefficients)]
        later, g = (outside("G", plus(n, 0), plus(k, i)) for i in (1, 0))
        mate = Statement(g, node("mul", r, terms[0][1]))
        return [Statement(weighted(terms[::-1]), node("sub", later, g)), mate]

    @large_data()
    def __str__(self) -> str:
        return ", where ".join(map(str, self._formulas()))

    def __repr__(self) -> str:
        return f"<TelescopingRecurrence of order {self.order} in {self.variables[0]}>"

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1
