"""Chapters D, E and H for a member of zero length, by LRFD. The Q method is that of 2010."""

from rules_aisc.flexure import PHI, Flexure
from rules_aisc.measuring import CLOSED, is_stiffened
from rules_core.authoring import (
    AREA,
    FORCE,
    LENGTH,
    Basis,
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
    corroborated,
    let,
    maximum,
    minimum,
    recalled,
    share,
    single_source,
    sqrt,
    where,
)

Q_METHOD = single_source("Section E7", "Kodestruct, libdenavit and the 360-22 commentary")
# For each outstand: the end of the straight line, its two constants, and the elastic constant.
_OUTSTANDS = {
    "flange": (1.03, 1.415, 0.74, 0.69),
    "built-up flange": (1.17, 1.415, 0.65, 0.90),
    "leg": (0.91, 1.34, 0.76, 0.53),
    "stem": (1.03, 1.908, 1.22, 0.69),
}


class Strength(Flexure):
    basis = Basis.LIMIT_STATES

    def tension(self, m: Symbols) -> Capacity:
        return Capacity(m.Py, let("φTn", PHI * m.Py, FORCE, note="yield of the gross section"))

    def compression(self, m: Symbols, classes: Classification) -> Capacity:
        widths: dict[str, Value] = {}
        gaps: list[Gap] = []
        if m.shape is Shape.CHS:
            share = minimum(0.038 * m.E / (m.Fy * classes["wall"].ratio) + 2 / 3, 1)
            Ae: Value = let("Ae", share * m.A, AREA, self.cite_slender_columns())
        else:
            for plate in classes:
                if (be := self.effective_width(m, plate)) is not None:
                    be = let("be", minimum(be, plate.width), LENGTH, note=plate.key)
                    widths[plate.key] = where(plate.section_class == 4, be, plate.width)
                    gaps += buckled(m, plate.key, plate.width - widths[plate.key])
            Ae = self.outstand_factor(m, classes) * EffectiveSection(m, gaps).A
            Ae = let("Ae", Ae, AREA, self.cite_slender_columns())
        slender = classes.section_class == 4
        Pn = let("Pn", where(slender, Ae * m.Fy_min, m.Py), FORCE)
        design = let("φPn", PHI * Pn, FORCE)
        return Capacity(Pn, design, where(slender, Ae, m.A), widths=widths, gaps=gaps)

    def cite_slender_columns(self) -> Citation:
        return Q_METHOD

    def effective_width(self, m: Symbols, plate: Element) -> Value | None:
        if not is_stiffened(m, plate):
            return None
        r, C = sqrt(m.E / m.Fy_max), 0.38 if m.shape in CLOSED else 0.34
        return 1.92 * plate.t * r * (1 - C * r / plate.ratio)

    def outstand_factor(self, m: Symbols, classes: Classification) -> Value:
        factors: list[Value] = []
        for plate in classes:
            if not is_stiffened(m, plate):
                end, a, b, elastic = _OUTSTANDS["built-up flange" if m.welded else plate.name]
                kc = self.kc(m, classes["web"]) if m.welded else 1
                x = plate.ratio * sqrt(m.Fy_max / (kc * m.E))
                Qs = let(
                    "Qs", minimum(where(x <= end, a - b * x, elastic / x**2), 1), note=plate.key
                )
                factors.append(where(plate.section_class == 4, Qs, 1))
        return minimum(*factors) if factors else 1

    def utilisation(self, m: Symbols, classes: Classification, R: DesignValues) -> Value:
        if m.shape is Shape.ANGLE:
            return let("U", R.linear(m), cite=recalled("Section H2"))
        axial = let("Pr/Pc", share(m.P, R.compression) + share(m.T, R.tension))
        bending = share(m.Mx, R.moment_major) + share(m.My, R.moment_minor)
        # Eq. H1-1b halves the axial ratio, which is still a limit of its own.
        U = where(axial >= 0.2, axial + 8 * bending / 9, maximum(axial / 2 + bending, axial))
        return let("U", U, cite=corroborated("Eq. H1-1a and H1-1b", "XC and other public programs"))
