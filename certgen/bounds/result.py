"""The answer for one identity, as an object, as JSON and as text."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from math import ceil

from certgen.bounds.estimate import Astronomical, Number, Quantity, logarithm

LONGEST_READABLE = 15  # digits; a longer number is shown as a power of ten
LONGEST_WRITTEN = 100  # digits; in JSON, a longer number has only its logarithm


@dataclass(frozen=True)
class Bound:
    """If the identity holds for n0 <= n <= n1, it holds for all n >= n0.

    `status` is "bounded" if n1 was found and the first values agree, and "verified" if all up to n1
    do. Only then is it true as a condition. A failure makes it "refuted" or "undefined".
    It is "unknown" if the method does not apply, and then `hypothesis`
    names what is lacking, or if a limit was reached; it is "error" if the text cannot be read.
    """

    name: str
    method: str
    status: str
    statement: str = ""
    reason: str = ""
    hypothesis: str = ""
    variable: str = "n"
    n0: int | None = None
    size: Number | None = None  # n1, which may be known only by its logarithm
    rests_on: str = ""
    quantities: dict[str, Quantity] = field(default_factory=dict)
    point: dict[str, str] = field(default_factory=dict)  # where the identity fails
    values: tuple[str, str] | None = None
    log10_seconds: float | None = None  # the estimate for a check that was out of reach

    @property
    def witness(self) -> int | None:
        """The value of the variable at which the identity fails."""
        at = self.point.get(self.variable, "")
        return int(at) if at.lstrip("-").isdigit() else None

    @property
    def n1(self) -> int | None:
        """None if there is no bound, or if it is too large to write down."""
        return self.size if isinstance(self.size, int) else None

    @property
    def log10_n1(self) -> float | None:
        return None if self.size is None else _rounded_up(logarithm(self.size))

    def to_json(self) -> dict[str, object]:
        record: dict[str, object] = {"name": self.name, "method": self.method}
        record |= {"status": self.status, "statement": self.statement, "reason": self.reason}
        if self.hypothesis:
            record["hypothesis"] = self.hypothesis
        if self.size is not None:
            record |= {"n0": self.n0, **_fields("n1", self.size)}
            if self.method == "yen":
                record["log10_n1"] = self.log10_n1
            for name, quantity in self.quantities.items():
                record |= _fields(name, quantity)
            record |= {"rests_on": self.rests_on, "verified": self.status == "verified"}
        if self.status in ("refuted", "undefined"):
            record["witness"] = dict(self.point)
        if self.values is not None:
            record["left"], record["right"] = self.values
        if self.log10_seconds is not None:
            record["log10_seconds"] = _rounded_up(self.log10_seconds)
        return record

    def report(self, paint: Callable[[str], str] = str) -> str:
        lines = [self.statement] if self.statement else []
        if self.size is not None:
            n, n1 = self.variable, _text(self.size)
            span = f"{self.n0} <= {n} <= {n1}"
            lines.append(f"n1 = {n1}, by {self.rests_on}")
            shown = [f"{name} = {_text(value)}" for name, value in self.quantities.items()]
            lines += [", ".join(shown)] if shown else []
            every = f"all {n} >= {self.n0}"
            if self.statement.partition(" for ")[2] not in ("", f"{n} >= {self.n0}"):
                every += ", where the conditions hold"
                span = f"each admitted {n} with {span}"
            if self.status == "verified":
                lines.append(f"both sides agree exactly for {span}, so for {every}")
            elif self.status in ("bounded", "unknown"):
                lines.append(f"if the identity holds for {span}, it holds for {every}")
        lines += self.reason.splitlines()
        if self.values is not None:
            lines += [f"left  = {_cut(self.values[0])}", f"right = {_cut(self.values[1])}"]
        return "\n  ".join([f"{self.name}: {paint(self.status)}", *lines])

    def __bool__(self) -> bool:
        return self.status in ("bounded", "verified")

    def __str__(self) -> str:
        return self.report()


def _rounded_up(log10: float) -> float:
    return ceil(log10 * 100) / 100


def _fields(name: str, value: Quantity) -> dict[str, object]:
    if isinstance(value, str | list):
        return {name: value}
    digits = logarithm(value)
    exact = isinstance(value, int) and digits < LONGEST_WRITTEN
    fields: dict[str, object] = {name: value} if exact else {}
    if digits >= LONGEST_READABLE or not exact:
        fields[f"log10_{name}"] = _rounded_up(digits)
    return fields


def _text(value: Quantity) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(str, value))}]"
    if isinstance(value, str):
        return _cut(value)
    digits = logarithm(value)
    if isinstance(value, Astronomical) or digits >= LONGEST_READABLE:
        return f"10^{_rounded_up(digits):.2f}" if digits < 1e4 else f"10^{ceil(digits)}"
    return str(value)


def _cut(text: str, width: int = 200) -> str:
    return text if len(text) <= width else f"{text[:width]}... ({len(text)} characters)"
