"""Finds plugins, and holds the rule sets that this process can use."""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from threading import RLock

from rules_core.errors import PluginWarning
from rules_core.protocol.rule_set import RuleSet
from rules_core.registry.registry import Registry, RuleSetLike

ENVIRONMENT_VARIABLE = "STEELRULES_PLUGINS"
_lock = RLock()
_current: Registry | None = None


def current() -> Registry:
    """The registry in use, which loads the installed plugins when it is first needed."""
    if _current is None:
        with _lock:
            if _current is None:
                load_plugins()
    assert _current is not None
    return _current


def load_plugins(only: Iterable[str] | None = None, files: Iterable[str | Path] = ()) -> None:
    """Start afresh with the installed plugins, or `only` those named, and any plugin `files`.

    Plugins that are left out are never imported. Each fault is issued as a `PluginWarning`.
    """
    global _current
    if only is None and ENVIRONMENT_VARIABLE in os.environ:
        only = os.environ[ENVIRONMENT_VARIABLE].replace(",", " ").split()
    with _lock:
        _current = Registry.load([only] if isinstance(only, str) else only, map(Path, files))
    for problem in _current.problems:
        warnings.warn(problem, PluginWarning, stacklevel=2)


def plugin_problems() -> tuple[str, ...]:
    """A message for each plugin or rule set that could not be loaded."""
    return tuple(current().problems)


def register(rule_set: type[RuleSet]) -> type[RuleSet]:
    """Add a rule set to this process. Works as a class decorator."""
    with _lock:
        current().add(rule_set, "this program")
    return rule_set


def unregister(rule_set_id: str) -> None:
    with _lock:
        current().remove(rule_set_id)


def rule_set(which: RuleSetLike, **options: object) -> RuleSet:
    """The rule set with this id or alias, with any options set."""
    found = current().get(which)
    return found.with_options(**options) if options else found


def rule_sets(rules: RuleSetLike | Iterable[RuleSetLike] | None = None) -> list[RuleSet]:
    """The rule sets that match ids or patterns with `*`; all, by family and date, by default."""
    return current().select(rules)
