"""Why the kernel says no, and the sizes past which it refuses to work."""

MAX_FILE_BYTES = 64_000_000
MAX_NESTING = 400  # of a statement
MAX_TERM_DEPTH = 3_000
MAX_TERM_SIZE = 5_000_000  # nodes, counting each use of a shared one
MAX_DEGREE = 30_000
MAX_NUMBER_BITS = 4_000_000
MAX_PRODUCT_WORK = 50_000_000  # pairs of monomials in one product
MAX_CONSTRAINTS = 2_000
MAX_MODULUS = 1_000
RECURSION_LIMIT = 12_000


class Rejected(Exception):
    """The certificate does not prove its statement."""


class Unsupported(Rejected):
    """The statement has a part that the kernel gives no meaning to."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)
