"""The resistance that each class implies, for a member too short or too well braced to buckle."""

from typing import ClassVar

from rules_core.authoring import (
    AREA,
    FORCE,
    LENGTH,
    MODULUS,
    MOMENT,
    Capacity,
    Citation,
    Classification,
    DesignValues,
    EffectiveSection,
    Element,
    Gap,
    Shape,
    Symbols,
    Value,
    buckled,
    let,
    maximum,
    not_defined,
    piecewise,
    recalled,
    share,
    where,
)
from rules_csa.measuring import Measuring

_TO_S136 = "it refers a Class 4 section of this kind to CSA S136"
_DEEP_WEB = recalled("Clause 14, moment of a girder with a slender web")
_ROUND = recalled("Clause 13.3, effective yield stress of a round tube")


class Resistances(Measuring):
    # An edition with no clause here sends Class 4 sections to the cold-formed standard.
    effective_area_clause: ClassVar[Citation | None] = None
    effective_flange_clause: ClassVar[Citation | None] = None
    effective_wall_clause: ClassVar[Citation | None] = None
    interaction_clause: ClassVar[Citation]
    plastic_interaction_up_to_class: ClassVar[int] = 0

    def design_force(self, symbol: str, nominal: Value) -> Value:
        raise NotImplementedError

    def design_moment(
        self, m: Symbols, axis: str, nominal: Value, S: Value, section_class: Value
    ) -> Value:
        raise NotImplementedError

    def tension(self, m: Symbols) -> Capacity:
        Tn = let("Tn", m.Py, FORCE, note="yield of the gross section")
        return Capacity(Tn, self.design_force("T", Tn))

    def compression(self, m: Symbols, classes: Classification) -> Capacity:
        slender = classes.section_class == 4
        widths: dict[str, Value] = {}
        gaps: list[Gap] = []
        if self.effective_area_clause is None:
            Ae: Value = not_defined(_TO_S136)
        elif m.shape is Shape.CHS:
            wall = classes["wall"]
            Ae = let("Ae", m.A * wall.limits[3] / wall.ratio, AREA, _ROUND)
        else:
            for plate in classes:
                widths[plate.key] = _cut_to_limit(plate)
                gaps += buckled(m, plate.key, plate.width - widths[plate.key])
            Ae = let("Ae", EffectiveSection(m, gaps).A, AREA, self.effective_area_clause)
        Cn = let("Cn", where(slender, Ae * m.Fy_min, m.Py), FORCE)
        Ae = where(slender, Ae, m.A)
        return Capacity(Cn, self.design_force("C", Cn), Ae, widths=widths, gaps=gaps)

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        return self._bending(m, classes, "x")

    def moment_minor(self, m: Symbols, classes: Classification) -> Capacity:
        return self._bending(m, classes, "y")

    def _bending(self, m: Symbols, classes: Classification, axis: str) -> Capacity:
        Mp, S = (m.Mpx, m.Sx) if axis == "x" else (m.Mpy, m.Sy)
        k = classes.section_class
        Se, widths, gaps = self._slender_modulus(m, classes, axis)
        Mn = piecewise((k <= 2, Mp), (k == 3, S * m.Fy_min), otherwise=Se * m.Fy_min)
        Mn = let(f"Mn{axis}", Mn, MOMENT)
        design = self.design_moment(m, axis, Mn, S, k)
        return Capacity(Mn, design, where(k == 4, Se, S), widths=widths, gaps=gaps)

    def _slender_modulus(
        self, m: Symbols, classes: Classification, axis: str
    ) -> tuple[Value, dict[str, Value], list[Gap]]:
        """Class 4 in the flanges or in the web, but not in both. Both flanges are trimmed."""
        closed = m.shape in (Shape.RHS, Shape.BOX)
        clause = self.effective_wall_clause if closed else self.effective_flange_clause
        if clause is None or m.shape not in (Shape.I, Shape.RHS, Shape.BOX):
            return not_defined(_TO_S136), {}, []
        flange, web = classes["flange"], classes["web"]
        if closed and axis == "y":
            flange, web = web, flange
        be = _cut_to_limit(flange)
        gaps = buckled(m, flange.key, flange.width - be)
        trimmed = EffectiveSection(m, gaps)
        Se: Value = let("Se", trimmed.Sx if axis == "x" else trimmed.Sy, MODULUS, clause)
        otherwise: Value = not_defined(_TO_S136)
        if not closed:
            Se = where(flange.ratio <= 60, Se, not_defined("the flange's b/t exceeds 60"))
        if not closed and axis == "x":
            otherwise = where(flange.section_class == 4, otherwise, _with_slender_web(m, web))
        return where(web.section_class == 4, otherwise, Se), {flange.key: be}, gaps

    def utilisation(self, m: Symbols, classes: Classification, R: DesignValues) -> Value:
        axial = share(m.P, R.compression) + share(m.T, R.tension)
        x, y = share(m.Mx, R.moment_major), share(m.My, R.moment_minor)
        plastic = maximum(axial + 0.85 * x + 0.6 * y, x + y)
        stocky = classes.section_class <= self.plastic_interaction_up_to_class
        applies = stocky & (m.P > 0) & (m.shape is Shape.I)
        return let("U", where(applies, plastic, axial + x + y), cite=self.interaction_clause)


def _cut_to_limit(plate: Element) -> Value:
    cut = let("be", plate.limits[3] * plate.t, LENGTH, note=plate.key)
    return where(plate.section_class == 4, cut, plate.width)


def _with_slender_web(m: Symbols, web: Element) -> Value:
    Aw_Af = let("Aw/Af", web.width * m.tw / (m.bf * m.tf))
    reduction = 1 - 0.0005 * Aw_Af * (web.ratio - web.limits[3])
    Se = let("Se", m.Sx * reduction, MODULUS, _DEEP_WEB)
    in_range = (web.ratio <= 83000 / m.Fy) & (reduction > 0)
    return where(in_range, Se, not_defined("the web is too slender for Clause 14"))
