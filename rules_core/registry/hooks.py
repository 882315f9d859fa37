"""The hooks that a plugin may implement. Their order never matters."""

from collections.abc import Iterable

import pluggy

from rules_core.protocol.methods import Method
from rules_core.protocol.rule_set import RuleSet
from rules_core.protocol.specimens import Series

PROJECT = "steelrules"
hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


@hookspec
def steelrules_rule_sets() -> Iterable[type[RuleSet]]:  # type: ignore[empty-body]
    """The plugin's rule sets."""


@hookspec
def steelrules_methods() -> Iterable[Method]:  # type: ignore[empty-body]
    """Calculations for `steelrules method`. Called only when they are needed."""


@hookspec
def steelrules_test_series() -> Iterable[Series]:  # type: ignore[empty-body]
    """Test results for `steelrules validate`. Called only when they are needed."""


HOOKS = ("steelrules_rule_sets", "steelrules_methods", "steelrules_test_series")
