"""A rule set's resistances and utilisation, left undefined wherever it does not cover the case."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TypeVar

from rules_core.engine.case import Case
from rules_core.errors import RuleError
from rules_core.formula.expression import Expr, Value
from rules_core.formula.functions import flag, not_, not_defined, piecewise, where
from rules_core.protocol.limits import SLENDER
from rules_core.protocol.rule_set import RuleSet
from rules_core.protocol.statements import Basis, Capacity, DesignValues
from rules_core.protocol.symbols import Symbols
from rules_core.registry.plugins import describe

ACTIONS = ("compression", "tension", "moment_major", "moment_minor")
_GROSS = {"compression": "A", "tension": "A", "moment_major": "Sx", "moment_minor": "Sy"}
T = TypeVar("T")


@lru_cache(maxsize=4096)
def _view(m: Symbols, action: str) -> Symbols:
    if action == "compression":
        return m.in_compression_alone()
    if action == "moment_major":
        return m.in_major_bending(alone=not_(m.major))
    return m.in_minor_bending(alone=not_(m.minor))


class Capacities:
    """`of(action)` always gives a complete `Capacity`; what is missing is `not_defined`."""

    def __init__(self, rule_set: RuleSet, acting: Case, service: bool) -> None:
        self._rule_set = rule_set
        self._acting = acting
        self._service = service
        self._cases: dict[str, Case] = {"tension": acting}
        self._capacities: dict[str, Capacity] = {}

    def case(self, action: str) -> Case:
        """A moment that acts keeps the actions that go with it; anything else is taken alone."""
        if action not in self._cases:
            self._cases[action] = Case(self._rule_set, _view(self._acting.m, action))
        return self._cases[action]

    def of(self, action: str) -> Capacity:
        if action not in self._capacities:
            self._capacities[action] = self._complete(action)
        return self._capacities[action]

    def _attempt(self, method: str, call: Callable[[], object], kind: type[T]) -> T | Expr:
        """What the method states, or a `not_defined` that says why it states nothing."""
        try:
            outcome = call()
            if outcome is None or isinstance(outcome, kind):
                return not_defined("it defines none") if outcome is None else outcome
            raise RuleError(f"it returned {type(outcome).__name__}, not {kind.__name__}")
        except Exception as error:  # a plugin's fault must not stop the other rule sets
            return not_defined(f"{self._rule_set.id} failed in {method}(): {describe(error)}")

    def _complete(self, action: str) -> Capacity:
        case = self.case(action)
        method = getattr(self._rule_set, action)
        stated: Capacity | Expr = not_defined("it defines none")
        gross: Value = getattr(case.m, _GROSS[action])
        if case.classes:
            args = (case.m,) if action == "tension" else (case.m, case.classes)
            stated = self._attempt(action, lambda: method(*args), Capacity)
            if action != "tension":
                no_method = not_defined("it gives no effective section for slender plates")
                gross = where(case.classes.section_class < SLENDER, gross, no_method)
        capacity = stated if isinstance(stated, Capacity) else Capacity(stated)
        refusals = [] if action == "tension" else case.refusals

        def covered(value: Value | None, otherwise: Value) -> Value:
            refused = [(flag("refused", r.when), not_defined(r.reason)) for r in refusals]
            return piecewise(*refused, otherwise=otherwise if value is None else value)

        return replace(
            capacity,
            nominal=covered(capacity.nominal, 0),
            design=covered(capacity.design, not_defined("it defines no design value")),
            effective=covered(capacity.effective, gross),
            service_inertia=covered(capacity.service_inertia, not_defined("it defines none")),
        )

    @cached_property
    def utilisation(self) -> Value:
        rule_set, m, classes = self._rule_set, self._acting.m, self._acting.classes
        designs = [self.of(action).design for action in ACTIONS]
        R = DesignValues(*(design for design in designs if design is not None))
        if classes is None:
            return not_defined("it does not cover the member")
        stated = self._attempt("utilisation", lambda: rule_set.utilisation(m, classes, R), Expr)
        if stated.operation == "not_defined":
            return stated
        if rule_set.basis is Basis.WORKING_STRESS and not self._service:
            return not_defined("allowable values apply only to actions declared as service loads")
        if rule_set.basis is Basis.LIMIT_STATES and self._service:
            return not_defined("factored resistances do not apply to service loads")
        return stated
