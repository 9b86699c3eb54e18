"""Rigorous bounds on the sum of t(k) from some K on, where t(k + 1)/t(k) = p(k)/q(k).

A polynomial R in 1/k makes t(k) the difference of R(k)*t(k), up to t(k)*eps(k), where eps is a
rational function that falls like a high power of 1/k. So the tail is -R(K)*t(K), and the error is
at most |t(K)| times the sum of |eps|, once the terms have stopped growing. This serves at any rate.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from flint import arb, ctx, fmpq, fmpq_poly

from certgen.evaluation.fields import OutOfReach
from certgen.evaluation.reals import PRECISION

MAX_TERMS = 60_000
_K = fmpq_poly([0, 1])


@dataclass(frozen=True)
class Tail:
    """The ratio of a term that is not 0 at k = 0. Neither p nor q has a root k >= 0."""

    p: Any  # fmpq_poly, as is q
    q: Any

    @property
    def _rate(self) -> Any:
        is_level = self.p.degree() == self.q.degree()
        return self.p.leading_coefficient() / self.q.leading_coefficient() if is_level else fmpq(0)

    def divergence(self) -> str | None:
        """Why the sum has no value, if it has none."""
        d = self.q.degree()
        if self.p.degree() > d or abs(self._rate) > 1:
            return "its terms grow without bound"
        if abs(self._rate) < 1:
            return None
        s = self.p[d - 1] / self.p[d] - self.q[d - 1] / self.q[d] if d else fmpq(0)
        if s >= 0:
            return "its terms do not tend to 0"
        if self._rate == 1 and s >= -1:
            return f"its terms have one sign, and fall only like k^({s})"
        return None

    def total(self, order: int) -> Any:
        """A ball that holds the sum over t(0). It has about 2*order good digits."""
        p, q = (self.p, self.q) if self.q.leading_coefficient() > 0 else (-self.p, -self.q)
        gap = 1 - self._rate if self._rate != 1 else fmpq(1)
        count = min(int((order * order // 2 + 20) / min(gap, fmpq(1))), MAX_TERMS)
        while any(c < 0 for f in (q - p, q + p) for c in f(_K + count).coeffs()):
            count *= 2
            if count > 2 * MAX_TERMS:
                raise OutOfReach("the terms of a series grow for too long")
        top, power = self._antidifference(order), _K**order
        below = q * power * power(_K + 1)
        eps = p * top(_K + 1) * power - q * top * power(_K + 1) - below
        with ctx.workprec(PRECISION):
            t, head = arb(1), arb(0)
            for k in range(count):
                head, t = head + t, t * arb(p(k) / q(k))
            error = arb(_largest_quotient(eps * _K**2, below, count) / (count - 1))
            return head + t * (arb(-top(count) / power(count)) + error * arb(0, 1))

    def _antidifference(self, order: int) -> Any:
        """k^order*R(k). With u = 1/k, the term k^(1 - j) of R has the image u^(j - 1)*(r_j - 1)."""
        size, d = order + 3, self.q.degree()
        p, q = ([f[d - i] if i <= d else fmpq(0) for i in range(size)] for f in (self.p, self.q))
        r: list[Any] = []
        for i in range(size):
            r.append((p[i] - sum((r[j] * q[i - j] for j in range(i)), fmpq(0))) / q[0])
        r = [a + b for a, b in zip(r, [0, *r], strict=False)]  # times 1 + u
        wanted, found, lead = [fmpq(i == 1) for i in range(2 * size)], [], int(self._rate == 1)
        for j in range(order + 2):
            image = [r[0] - 1, *r[1:]]
            found.append(wanted[j + lead] / image[lead])
            for i, c in enumerate(image):
                wanted[j + i] -= found[-1] * c
            for i in range(1, size):  # over 1 + u
                r[i] -= r[i - 1]
        return fmpq_poly(found[::-1])


def _largest_quotient(top: Any, bottom: Any, start: int) -> Any:
    """A bound on |top/bottom| from `start` on, coefficient by coefficient."""
    above, below = top(_K + start).coeffs(), bottom(_K + start).coeffs()
    if len(above) > len(below) or any(c <= 0 for c in below):
        raise OutOfReach("the tail of a series has no bound")
    return max((abs(a) / b for a, b in zip(above, below, strict=False)), default=fmpq(0))
