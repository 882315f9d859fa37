"""ANSI/AISC 360-16: effective areas replace Q, boxes part from tubes, and tee stems gain."""

from rules_aisc.flexure import Rpg, by_class
from rules_aisc.measuring import is_stiffened
from rules_aisc.spec_2010 import AISC_360_10, case
from rules_core.authoring import (
    STRESS,
    Citation,
    Classification,
    Element,
    Shape,
    Symbols,
    Value,
    Wall,
    corroborated,
    let,
    minimum,
    recalled,
    sqrt,
)


class AISC_360_16(AISC_360_10):
    id = "aisc-360-16"
    title = "ANSI/AISC 360-16, Specification for Structural Steel Buildings"
    year = 2016
    walls = {**AISC_360_10.walls, "A1085": Wall(1, corroborated("Section B4.2"))}
    box_width_coefficient = 0.34

    box_flange_axial_class_3 = case(8, lambda E, Fy: 1.49 * sqrt(E / Fy))
    stem_class_3 = case(14, lambda E, Fy: 1.52 * sqrt(E / Fy))
    box_flange_class_2 = case(21, lambda E, Fy: 1.12 * sqrt(E / Fy))
    box_flange_class_3 = case(21, lambda E, Fy: 1.49 * sqrt(E / Fy))

    def cite(self, section: str) -> Citation:
        if section == "F7":
            return corroborated("Section F7", "STAAD.Pro's verification examples and Kodestruct")
        return recalled(f"Section {section}", "taken to be as in 360-22")

    def cite_slender_columns(self) -> Citation:
        return recalled("Section E7", "the method is seen, and its constants for 360-22")

    def effective_width(self, m: Symbols, plate: Element) -> Value:
        c1, c2 = (0.18, 1.31) if is_stiffened(m, plate) else (0.22, 1.49)  # Table E7.1
        if m.shape is Shape.RHS:
            c1, c2 = 0.20, 1.38
        q = let("√(Fel/Fy)", c2 * plate.limits[3] / plate.ratio, note=plate.key)
        return plate.width * (1 - c1 * q) * q

    def outstand_factor(self, m: Symbols, classes: Classification) -> Value:
        return 1

    def stem_stress(self, m: Symbols, stem: Element) -> Value:
        x = stem.ratio * sqrt(m.Fy_min / m.E)
        return by_class(stem, m.Fy_min, (1.43 - 0.515 * x) * m.Fy_min, 1.52 * m.E / stem.ratio**2)

    def slender_wall_as_web(self, m: Symbols, S: Value, flange: Element, web: Element) -> Value:
        Fcr = let("Fcr", 0.9 * m.E * 4.0 / flange.ratio**2, STRESS, recalled("Eq. F7-9"))
        return self.wall_Rpg(m, flange, web) * minimum(m.Fy_min, Fcr) * S

    def wall_Rpg(self, m: Symbols, flange: Element, web: Element) -> Value:
        return Rpg(m, 2 * web.width * web.t / (flange.width * flange.t), web.ratio)
