"""What a checker says of one theorem."""

from typing import NamedTuple


class Ruling(NamedTuple):
    result: str  # "accepted", "rejected" or "not-run"
    reason: str = ""


ACCEPTED = Ruling("accepted")
