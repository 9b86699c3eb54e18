"""The hypotheses that a method can find wanting."""

from __future__ import annotations

from certgen.runtime.errors import CertgenError

ONE_VARIABLE = "one natural variable"
SHAPE = "a supported shape"
PLAIN = "hypergeometric terms alone"
PROPER = "a proper term"
HYPERGEOMETRIC = "a hypergeometric right side"
DEFINED = "a value at every point"
FINITE_SUPPORT = "finite support"
NATURAL_BOUNDARIES = "natural boundaries"
NO_PARAMETERS = "no parameters"
STEP_FOUR = "the test of step 4"
RECURRENCE = "a recurrence"


class Refused(CertgenError):
    """The theorem behind a bound does not apply."""

    def __init__(self, hypothesis: str, detail: str) -> None:
        super().__init__(hypothesis, detail)
        self.hypothesis, self.detail = hypothesis, detail

    def __str__(self) -> str:
        return f"the method needs {self.hypothesis}: {self.detail}"


class Periodic(Refused):
    """The obstacle would go if n were confined to one residue class modulo `period`."""

    period = 2
