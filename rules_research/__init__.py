"""Research proposals and methods, with the tests that their authors reported."""

from rules_core.authoring import Method, RuleSet, Series, hookimpl
from rules_research import (
    bijlaard,
    dewolf_gladding,
    dubas,
    haaijer,
    hudoba,
    hudoba_beams,
    nash_kulak,
    winter,
)


@hookimpl
def steelrules_rule_sets() -> list[type[RuleSet]]:
    return [
        bijlaard.Bijlaard,
        dubas.Dubas,
        winter.Winter,
        haaijer.HaaijerThurlimann,
        hudoba.Hudoba,
        nash_kulak.PerlynnKulak,
        nash_kulak.NashKulak,
        nash_kulak.NashKulakCurve,
        dewolf_gladding.DeWolfGladding,
    ]


@hookimpl
def steelrules_methods() -> list[Method]:
    modules = (bijlaard, dewolf_gladding, dubas, haaijer, hudoba, hudoba_beams, nash_kulak, winter)
    return [
        value for module in modules for value in vars(module).values() if isinstance(value, Method)
    ]


@hookimpl
def steelrules_test_series() -> list[Series]:
    from rules_research.series import all_series

    return all_series()
