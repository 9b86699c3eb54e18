"""Why the kernel says no, and the sizes past which it refuses to work."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock

MAX_FILE_BYTES = 64_000_000
MAX_NESTING = 400  # of a statement
MAX_TERM_DEPTH = 3_000
MAX_TERM_SIZE = 5_000_000  # nodes, counting each use of a shared one
MAX_DEGREE = 30_000
MAX_NUMBER_BITS = 4_000_000
MAX_NUMBER_DIGITS = 1_204_120  # of a number with that many bits
MAX_PRODUCT_WORK = 50_000_000  # pairs of monomials in one product
MAX_CONSTRAINTS = 2_000
MAX_MODULUS = 1_000
MAX_TESTS = 8  # on parameters, in one case
RECURSION_LIMIT = 12_000


class Rejected(Exception):
    """The certificate does not prove its statement."""


class Unsupported(Rejected):
    """The statement has a part that the kernel gives no meaning to."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


_changing_limits = RLock()
_earlier_limits: list[tuple[int, int]] = []  # the first pair, once for each open `large_data`


@contextmanager
def large_data() -> Iterator[None]:
    """Raises Python's own limits to the kernel's, until the last thread leaves such a block."""
    with _changing_limits:
        depth, digits = sys.getrecursionlimit(), sys.get_int_max_str_digits()
        _earlier_limits.append(_earlier_limits[0] if _earlier_limits else (depth, digits))
        sys.setrecursionlimit(max(depth, RECURSION_LIMIT))
        sys.set_int_max_str_digits(digits and max(digits, MAX_NUMBER_DIGITS))
    try:
        yield
    finally:
        with _changing_limits:
            depth, digits = _earlier_limits.pop()
            if not _earlier_limits:
                sys.setrecursionlimit(depth)
                sys.set_int_max_str_digits(digits)
