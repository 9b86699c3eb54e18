"""The exceptions whose message is meant for the user as it stands."""

from certgen.runtime.display import printable, printable_lines


class CertgenError(Exception):
    """A request that cannot be carried out. The message names the cause."""


class ForeignFile(CertgenError):
    """Writing would replace something that certgen did not write."""


class NoAnswer(CertgenError):
    """A computation ran out of time or memory, or crashed."""


def describe(error: BaseException) -> str:
    """A message for any exception, without a traceback."""
    if isinstance(error, OSError) and error.strerror:
        place = f"{printable(error.filename)}: " if error.filename else ""
        return place + error.strerror
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, RecursionError):
        return "the input is nested too deeply"
    if isinstance(error, CertgenError) or type(error).__module__.startswith("certgen."):
        return printable_lines(str(error))
    return f"internal error ({type(error).__name__}: {error}); CERTGEN_DEBUG=1 shows where"


class Stuck(Exception):
    """This way of proving the goal fails. The message names the part responsible."""
