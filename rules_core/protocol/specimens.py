"""Published test results, against which `steelrules validate` runs every rule set."""

from collections.abc import Sequence
from dataclasses import dataclass

from rules_core.model.member import Member


@dataclass(frozen=True)
class Specimen:
    """One test, as far as its report allows it to be rebuilt.

    `member` is None when the dimensions are lost, and `note` then says so. `resistance` names the
    action that failed it (`compression` or `moment_major`) and `strength` its value in N and mm.
    `reached` is the best class whose demands it met, and `missed` the worst whose it did not.
    With `element`, the test speaks for that plate alone.
    """

    name: str
    member: Member | None = None
    resistance: str | None = None
    strength: float | None = None
    reached: int | None = None
    missed: int | None = None
    element: str | None = None
    note: str = ""


@dataclass(frozen=True)
class Prediction:
    """A test beside what an author's own method predicts for it, in the same `unit`."""

    specimen: str
    method: str
    test: float
    predicted: float
    unit: str = ""


@dataclass(frozen=True)
class Series:
    """The tests of one paper, with its credit and its known inconsistencies."""

    id: str
    credit: str
    specimens: Sequence[Specimen]
    predictions: Sequence[Prediction] = ()
    remarks: Sequence[str] = ()
