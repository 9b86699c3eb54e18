"""A script of tactics that uses the lemmas of earlier steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from certgen.emit.coq.series.places import Instance, Region
from certgen.kernel.limits import Unsupported
from certgen.kernel.series.passages import Premise
from certgen.kernel.statement import Expr

Regions = Callable[[tuple[Expr, ...]], Region]


class SeriesScript:
    """A method that returns a proof may first add the tactics that it rests on."""

    def __init__(self, regions: Regions) -> None:
        self.regions, self.lines = regions, list[str]()

    def text(self) -> str:
        return "\n".join(self.lines)

    def instance(self, premise: Premise, region: Region) -> Instance:
        return Instance(premise, self.regions(premise.conclusion.conditions), region)

    def have(self, statement: str, tactic: str) -> str:
        if tactic.startswith("exact "):
            return tactic.removeprefix("exact ")
        name = f"fact'{len(self.lines)}"
        self.lines.append(f"assert ({name} : {statement}) by ({tactic}).")
        return name

    def relation(self, premise: Premise, region: Region, index: str = "") -> str:
        return self.have(*self.instance(premise, region).relation(index))

    def convergence(self, series: Expr, sources: Iterable[Instance]) -> str:
        for source in sources:
            if series in source.convergent():
                return self.have(*source.convergence(series))
        raise Unsupported(f"it does not see which step makes {series} converge")

    @contextmanager
    def goal(self, outer: Region, *indices: str) -> Iterator[Region]:
        """The block proves the next goal, which is about all natural values of the indices."""
        self.lines.append("{")
        start, region = len(self.lines), outer
        for index in indices:
            region = region.with_index(index)
            self.lines.append(f"intros {region.printer.names[index]} {region.names()[-1]}.")
        yield region
        self.lines[start:] = [*[f"  {line}" for line in self.lines[start:]], "}"]

    def by_premise(self, premise: Premise, outer: Region, *indices: str) -> None:
        with self.goal(outer, *indices) as region:
            self.lines.append(f"Same.instance_of {self.relation(premise, region)}.")
