"""The points at which statements are tried."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, product


def small_tuples(length: int) -> Iterator[tuple[int, ...]]:
    """All tuples of natural numbers, in order of their largest entry."""
    if not length:
        yield ()
        return
    for largest in count():
        shell = (t for t in product(range(largest + 1), repeat=length) if largest in t)
        yield from sorted(shell, key=sum)
