"""The resistance factor, which every limit-states edition shares."""

from rules_core.authoring import FORCE, MOMENT, Basis, RuleSet, Symbols, Value, let
from rules_csa.resistances import Resistances

PHI = 0.9


class LimitStates(Resistances):
    basis = Basis.LIMIT_STATES
    labels = RuleSet.labels
    plastic_interaction_up_to_class = 2

    def design_force(self, symbol: str, nominal: Value) -> Value:
        return let(f"{symbol}r", PHI * nominal, FORCE)

    def design_moment(
        self, m: Symbols, axis: str, nominal: Value, S: Value, section_class: Value
    ) -> Value:
        return let(f"Mr{axis}", PHI * nominal, MOMENT)


def m(n: Value) -> Value:
    """Cf/(φ·Cy), which replaces Cf/Cy in the web limits from 2001."""
    return let("m", n / PHI)
