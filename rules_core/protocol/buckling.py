"""Elastic buckling stresses by finite strips, as values that a formula can use."""

import math
from functools import lru_cache, partial

from rules_core.errors import RuleError
from rules_core.formula.expression import Value
from rules_core.formula.functions import computed, where
from rules_core.model.member import Actions, AnySection, Member
from rules_core.model.section import DIFFERENT_UPSIDE_DOWN
from rules_core.model.steel import DEFAULT_E, Steel
from rules_core.protocol.symbols import Symbols

_MODES = ("local", "distortional")


@lru_cache(maxsize=4096)
def _critical_strains(section: AnySection, sign: int) -> dict[str, float]:
    """Under compression (sign 0) or a major-axis moment. They depend on the geometry alone."""
    from rules_core.mechanics.strips.signature import signature_curve

    squash = 300 * section.properties.area
    actions = Actions(moment_major=sign * squash * 10) if sign else Actions(compression=squash)
    steel = Steel(fy=300, elastic_modulus=DEFAULT_E)
    curve = signature_curve(Member(section=section, steel=steel, actions=actions))
    modes = zip(_MODES, (curve.local, curve.distortional), strict=True)
    return {name: mode.stress / DEFAULT_E if mode else math.inf for name, mode in modes}


def _critical_strain(mode: str, section: AnySection, sign: int) -> float:
    return _critical_strains(section, sign)[mode]


_STRAIN_OF = {mode: partial(_critical_strain, mode) for mode in _MODES}


def buckling_stress(m: Symbols, mode: str) -> Value:
    """The stress at the farther fibre for "local" or "distortional" buckling; infinite if none.

    It is for compression alone, or else for the major-axis moment alone.
    """
    if mode not in _MODES:
        raise RuleError(f"the mode must be one of {_MODES}, not {mode!r}")
    in_compression, sagging, hogging = (
        computed(_STRAIN_OF[mode], m.section, s) for s in (0, 1, -1)
    )
    sign_matters = m.shape in DIFFERENT_UPSIDE_DOWN or m.stiffened
    bent = where(m.sagging, sagging, hogging) if sign_matters else sagging
    return m.E * where(m.axial_only, in_compression, bent)
