"""The material."""

from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from rules_core.errors import InputError
from rules_core.model.base import Model, require
from rules_core.model.curves import Curve
from rules_core.model.grades import grade_named
from rules_core.units import STRESS, US, to_base

LOWEST_FY, HIGHEST_FY = 130.0, 1400.0
LOWEST_E, HIGHEST_E = 150e3, 250e3
DEFAULT_E = 200e3
COLD_FORMED_E = 29_500 * US.size(STRESS)  # as is customary for sheet
POISSON_RATIO = 0.3


def yield_stress(quantity: object) -> float:
    return _within(quantity, LOWEST_FY, HIGHEST_FY)


def _within(quantity: object, low: float, high: float) -> float:
    value = to_base(quantity, STRESS)
    if low <= value <= high:
        return value
    ksi = US.size(STRESS)
    hint = "; a bare number is not read as ksi unless you say so"
    if low <= value * ksi <= high:
        hint = f'; if you meant ksi, write "{value:g} ksi"'
    elif low <= value / ksi <= high:
        hint = f'; if you meant MPa and not ksi, write "{value / ksi:g} MPa"'
    raise InputError(f"{value:g} MPa is outside {low:,.0f} to {high:,.0f} MPa{hint}")


_YieldStress = Annotated[float, BeforeValidator(yield_stress)]
_Modulus = Annotated[float, BeforeValidator(lambda E: _within(E, LOWEST_E, HIGHEST_E))]


class Steel(Model):
    """A yield stress or a grade; with both, `fy` governs. Each code has its own default modulus."""

    fy: _YieldStress | None = None
    grade: Annotated[str, AfterValidator(lambda name: grade_named(name).name)] | None = None
    fy_web: _YieldStress | None = None
    elastic_modulus: _Modulus | None = None
    curve: Curve | None = Field(default=None, discriminator="kind")

    @model_validator(mode="after")
    def _validate(self) -> Self:
        require(bool(self.fy or self.grade), "fy", "give a yield stress or a grade")
        return self
