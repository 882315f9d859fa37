"""AS 4100, the Australian steel structures standard."""

from rules_as4100.as4100_2020 import AS4100_2020
from rules_core.authoring import RuleSet, hookimpl


@hookimpl
def steelrules_rule_sets() -> list[type[RuleSet]]:
    return [AS4100_2020]
