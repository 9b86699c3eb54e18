"""Writes a terminating basic hypergeometric series as its sum, as in DLMF 17.4.1."""

from __future__ import annotations

from functools import partial, reduce

from certgen.expr.affine import Affine
from certgen.expr.known import Known
from certgen.expr.rewriting import ONE, ZERO, unused_name
from certgen.expr.trees import affine, free_names, from_affine, node, number, variable
from certgen.kernel.statement import Expr
from certgen.syntax.series import MAX_ENDINGS


def terminating_q_series(series: Expr, known: Known) -> Expr | None:
    """None unless some upper entry is q^-m for an m that is never negative."""
    upper, lower, q, z = series.args
    ends = [m for entry in upper.args if (m := _end(entry, q)) is not None]
    sure = [m for m in ends if known.implies(node("ge", m, ZERO))]
    if not sure:
        return None
    poles = [m for entry in lower.args if (m := _end(entry, q)) is not None]

    def meets_no_pole(end: Expr) -> bool:
        return all(known.given(node("ge", m, ZERO)).implies(node("le", end, m)) for m in poles)

    k = variable(unused_name("k", free_names(series)))
    top = [node("qpochhammer", entry, q, k) for entry in upper.args]
    bottom = [node("qpochhammer", entry, q, k) for entry in (q, *lower.args)]
    if excess := len(bottom) - len(top):
        triangle = node("div", node("mul", k, node("sub", k, ONE)), number(2))
        exponent = triangle if abs(excess) == 1 else node("mul", number(abs(excess)), triangle)
        top += [node("pow", number(-1), k)] * (excess % 2)
        (top if excess > 0 else bottom).append(node("pow", q, exponent))
    times = partial(node, "mul")
    term = node("div", reduce(times, [*top, node("pow", z, k)]), reduce(times, bottom))

    def earliest(best: Expr, rivals: list[Expr]) -> Expr:
        """Past the earliest end the terms are 0, but for those that a lower entry makes 0/0."""
        if not rivals or meets_no_pole(best):
            return Expr("sum", (term, ZERO, best), k.name)
        rival, *others = rivals
        otherwise = earliest(best, others)
        sooner = node("if", node("lt", rival, best), earliest(rival, others), otherwise)
        return sooner if rival in sure else node("if", node("ge", rival, ZERO), sooner, otherwise)

    best = next(filter(meets_no_pole, sure), sure[0])
    rivals = [m for m in ends if m != best]
    return earliest(best, rivals) if len(rivals) < MAX_ENDINGS or meets_no_pole(best) else None


def _as_power(e: Expr) -> tuple[Expr, Affine] | None:
    """A base that is no power, and an exponent."""
    if e.op == "pow":
        inner, exponent = _as_power(e.args[0]), affine(e.args[1])
        if inner is None or exponent is None or (exponent.slopes and inner[1].slopes):
            return None
        base, power = inner
        return base, power * exponent.constant if power.slopes else exponent * power.constant
    if e.op in ("mul", "div"):
        a, b = map(_as_power, e.args)
        if a and b and (ONE in (a[0], b[0]) or a[0] == b[0]):
            return b[0] if a[0] == ONE else a[0], a[1] + b[1] * (1 if e.op == "mul" else -1)
    return e, Affine(constant=int(e != ONE))


def _end(entry: Expr, q: Expr) -> Expr | None:
    """The integer m for which the entry is q^-m."""
    power, base = _as_power(entry), _as_power(q)
    if not power or not base or power[0] not in (base[0], ONE):
        return None
    if base[1].slopes or not base[1].constant:
        return None
    m = power[1] * (-1 / base[1].constant)
    return from_affine(m) if m.is_whole else None
