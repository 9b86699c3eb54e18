"""The sums that are timed, and their summands as each peer spells them."""

from __future__ import annotations

from dataclasses import dataclass, replace

from certgen.kernel.statement import Expr
from certgen.syntax.reader import parse_expression


@dataclass(frozen=True)
class Case:
    """A sum over `indices`, outermost first. Each index runs from 0 to the one before, or to n."""

    name: str
    summand: str
    indices: str = "k"
    limits: str = "0, n"  # of the outermost index
    is_q: bool = False

    @property
    def sum(self) -> str:
        text = self.summand
        for outer, inner in reversed(list(zip(self.indices, self.indices[1:], strict=False))):
            text = f"sum({text}, {inner}, 0, {outer})"
        return f"sum({text}, {self.indices[0]}, {self.limits})"

    def for_maxima(self) -> str | None:
        """Its zeilberger package has no q-sums or multiple sums, and does not read pochhammer."""
        if self.is_q or len(self.indices) > 1:
            return None
        return str(_with_factorials(parse_expression(self.summand), ("pochhammer",)))

    def for_alkahest(self) -> str:
        e = _with_factorials(parse_expression(self.summand), ("pochhammer", "binomial"))
        return str(_with_gammas(e))


def _with_factorials(e: Expr, functions: tuple[str, ...]) -> Expr:
    e = replace(e, args=tuple(_with_factorials(arg, functions) for arg in e.args))
    if e.op not in functions:
        return e
    x, m = e.args
    if e.op == "pochhammer":
        return parse_expression(f"factorial({x} + {m} - 1)/factorial({x} - 1)")
    return parse_expression(f"factorial({x})/(factorial({m})*factorial({x} - ({m})))")


def _with_gammas(e: Expr) -> Expr:
    args = tuple(map(_with_gammas, e.args))
    if e.op == "factorial":
        return Expr("outside", (Expr("add", (args[0], Expr("num", value=1))),), "gamma")
    return replace(e, args=args)


def _series(upper: str, lower: str) -> str:
    """The term of a hypergeometric series at 1."""
    top, bottom = ("*".join(f"pochhammer({x},k)" for x in row.split()) for row in (upper, lower))
    return f"{top}/(factorial(k)*{bottom})"


CASES = [
    *(Case(f"power{p}", f"binomial(n,k)^{p}") for p in range(2, 13)),
    Case("apery", "binomial(n,k)^2*binomial(n+k,k)^2"),
    Case("apery_cubes", "binomial(n,k)^3*binomial(n+k,k)^3"),
    Case("central", "binomial(n,k)^2*binomial(2*k,k)*binomial(2*k,n-k)"),
    Case("dixon", "(-1)^k*binomial(n+b,n+k)*binomial(b+c,b+k)*binomial(c+n,c+k)", limits="-n, n"),
    Case("wilson", _series("-n n+a+b+c+d-1 a+x a-x", "a+b a+c a+d")),
    Case(
        "dougall",
        _series("-n a 1+a/2 b c d 1+2*a-b-c-d+n", "a/2 1+a-b 1+a-c 1+a-d b+c+d-a-n 1+a+n"),
    ),
    Case("q_squares", "q^(k^2)*qbinomial(n,k,q)^2", is_q=True),
    Case("double", "binomial(n,k)*binomial(n+k,k)*binomial(k,j)^3", "kj"),
]
