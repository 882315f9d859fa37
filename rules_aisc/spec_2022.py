"""ANSI/AISC 360-22: no limit changes, and the formulas of Section F7 are restated."""

from rules_aisc.flexure import between
from rules_aisc.spec_2016 import AISC_360_16
from rules_core.authoring import Citation, Element, Symbols, Value, corroborated, not_defined, where

_SEEN = "the Specification's text and steelsnakes"


class AISC_360_22(AISC_360_16):
    id = "aisc-360-22"
    title = "ANSI/AISC 360-22, Specification for Structural Steel Buildings"
    year = 2022
    minor_axis_coefficient = 0.70

    def cite(self, section: str) -> Citation:
        return corroborated(f"Section {section}", _SEEN)

    def cite_slender_columns(self) -> Citation:
        return corroborated("Section E7", _SEEN)

    def noncompact_wall(
        self, m: Symbols, Mp: Value, My: Value, wall: Element, as_web: bool
    ) -> Value:
        return between(Mp, My, wall.ratio, wall.limits[2], wall.limits[3])

    def slender_wall_as_web(self, m: Symbols, S: Value, flange: Element, web: Element) -> Value:
        both = not_defined("Section F7 does not cover slender webs with slender flanges")
        return where(flange.section_class == 4, both, self.wall_Rpg(m, flange, web) * m.Fy_min * S)
