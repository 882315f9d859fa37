"""Choices that a code leaves to its user."""

from dataclasses import dataclass
from typing import Any, Generic, Self, TypeVar, cast, overload

from rules_core.errors import InputError
from rules_core.units import N_MM, NUMBER, Kind, UnitSystem, to_base

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Option(Generic[T]):
    """A word from `choices`, or a quantity `within` a range in N and mm.

    Read on a rule set, it gives the chosen value, in the rule set's units.
    """

    default: T
    meaning: str
    choices: tuple[str, ...] = ()
    within: tuple[float, float] = (0, float("inf"))
    kind: Kind = NUMBER
    name: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        object.__setattr__(self, "name", name)

    @overload
    def __get__(self, rule_set: None, owner: type) -> Self: ...
    @overload
    def __get__(self, rule_set: object, owner: type) -> T: ...
    def __get__(self, rule_set: Any, owner: type) -> "Self | T":
        if rule_set is None:
            return self
        value = rule_set.chosen.get(self.name, self.default)
        return cast(
            T, value / rule_set.units.size(self.kind) if isinstance(value, float) else value
        )

    def parse(self, value: object, bare: UnitSystem = N_MM) -> str | float:
        if self.choices:
            if (word := str(value).lower()) not in self.choices:
                raise InputError(f"must be {' or '.join(self.choices)}, not {value!r}", self.name)
            return word
        number = to_base(value, self.kind, bare, self.name)
        low, high = self.within
        if not low <= number <= high:
            span = f"{low:g} to {N_MM.show(high, self.kind)}"
            raise InputError(f"{number:g} is outside {span}", self.name)
        return number
