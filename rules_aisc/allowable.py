"""Allowable stresses of the 1989 Specification, for a member that cannot buckle as a whole."""

from rules_aisc.measuring import (
    CLOSED,
    Measuring,
    compression_flange,
    flange_sizes,
    is_stiffened,
    worst_flange,
)
from rules_core.authoring import (
    AREA,
    FORCE,
    LENGTH,
    MODULUS,
    MOMENT,
    STRESS,
    Basis,
    Capacity,
    Classification,
    DesignValues,
    EffectiveSection,
    Element,
    Shape,
    Symbols,
    Value,
    buckled,
    clamp,
    let,
    minimum,
    not_defined,
    piecewise,
    recalled,
    single_source,
    sqrt,
    where,
)

AXIAL = recalled("Sections D1 and E2")
BENDING = recalled("Sections F1 to F3")
NONCOMPACT_FLANGE = single_source("Eq. F1-3 and F2-3", "the STAAD.Pro manual")
SLENDER = recalled("Appendix B5")
GIRDER = recalled("Eq. G2-1")
_UNKNOWN = "its rule for this slender element is not known"


def reduction_of_outstand(m: Symbols, name: str, ratio: Value, kc: Value) -> Value:
    """Qs. Each row: the end of the straight line, its two constants, and the elastic constant."""
    end, a, b, elastic = {
        "leg": (155, 1.340, 0.00447, 15_500),
        "stem": (176, 1.908, 0.00715, 20_000),
        "flange": (195, 1.293, 0.00309, 26_200),
    }[name]
    x = ratio * sqrt(m.Fy_max / kc)
    return let("Qs", minimum(where(x < end, a - b * x, elastic / x**2), 1), cite=SLENDER, note=name)


def effective_width(m: Symbols, plate: Element, f: Value) -> Value:
    constant = 50.3 if m.shape in CLOSED else 44.3
    be = 253 / sqrt(f) * (1 - constant / (plate.ratio * sqrt(f))) * plate.t
    be = let("be", minimum(be, plate.width), LENGTH, SLENDER, plate.key)
    return where(plate.section_class == 4, be, plate.width)


class AllowableStresses(Measuring):
    basis = Basis.WORKING_STRESS

    def kc(self, m: Symbols, web: Element) -> Value:
        if not m.welded:
            return 1
        kc = where(web.ratio > 70, 4.05 / web.ratio**0.46, 1)
        return let("kc", kc, cite=single_source("Table B5.1, note", "beamy"))

    def _kc(self, m: Symbols, classes: Classification) -> Value:
        return self.kc(m, classes["web"]) if m.shape in (Shape.I, Shape.UNEQUAL_I) else 1

    def _outstands(self, m: Symbols, classes: Classification) -> Value:
        """The least Qs of the slender outstands."""
        if m.shape in (*CLOSED, Shape.CHS):
            return 1
        kc = self._kc(m, classes)
        reductions = [
            where(e.section_class == 4, reduction_of_outstand(m, e.name, e.ratio, kc), 1)
            for e in classes
            if e.name != "web"
        ]
        return minimum(*reductions)

    def _slender_round(self, m: Symbols, wall: Element) -> Value:
        """The allowable stress as a share of 0.60 Fy."""
        Q = let("Q", minimum((662 / wall.ratio + 0.40 * m.Fy) / (0.60 * m.Fy), 1), cite=SLENDER)
        return where(wall.ratio <= 13_000 / m.Fy, Q, not_defined("D/t exceeds 13,000/Fy"))

    def tension(self, m: Symbols) -> Capacity:
        return Capacity(m.Py, let("Ta", 0.60 * m.Py, FORCE, AXIAL))

    def compression(self, m: Symbols, classes: Classification) -> Capacity:
        Qs = self._outstands(m, classes)
        stiffened = [e for e in classes if is_stiffened(m, e)]
        widths = {e.key: effective_width(m, e, 0.60 * Qs * m.Fy_max) for e in stiffened}
        gaps = [gap for e in stiffened for gap in buckled(m, e.key, e.width - widths[e.key])]
        Q = Qs * EffectiveSection(m, gaps).A / m.A
        if m.shape is Shape.CHS:
            Q = self._slender_round(m, classes["wall"])
        slender = classes.section_class == 4
        Ae = where(slender, let("Ae", Q * m.A, AREA), m.A)
        Pn = let("Pn", where(slender, Ae * m.Fy_min, m.Py), FORCE)
        return Capacity(Pn, let("Pa", 0.60 * Pn, FORCE, AXIAL), Ae, widths=widths, gaps=gaps)

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        compact: Value = 0.66 if m.shape in (Shape.I, Shape.UNEQUAL_I, *CLOSED, Shape.CHS) else 0.60
        noncompact: Value = 0.60
        if m.shape in (Shape.I, Shape.UNEQUAL_I):
            x = compression_flange(m, classes)[0] * sqrt(m.Fy / self._kc(m, classes))
            tapered = let("Fb/Fy", clamp(0.79 - 0.002 * x, 0.60, 0.66), cite=NONCOMPACT_FLANGE)
            noncompact = where(classes["web"].section_class <= 2, tapered, 0.60)
        return self._bending(m, classes, "x", compact, noncompact)

    def moment_minor(self, m: Symbols, classes: Classification) -> Capacity:
        if m.shape is not Shape.I:
            return self._bending(
                m, classes, "y", 0.66 if m.shape in (*CLOSED, Shape.CHS) else 0.60, 0.60
            )
        x = worst_flange(classes) * sqrt(m.Fy)
        tapered = let("Fb/Fy", clamp(1.075 - 0.005 * x, 0.60, 0.75), cite=NONCOMPACT_FLANGE)
        return self._bending(m, classes, "y", 0.75, tapered)

    def _bending(
        self, m: Symbols, classes: Classification, axis: str, compact: Value, noncompact: Value
    ) -> Capacity:
        Mp, S = (m.Mpx, m.Sx) if axis == "x" else (m.Mpy, m.Sy)
        k = classes.section_class
        slender = self._slender_bending(m, classes, axis, S)
        Se = where(k == 4, let("Se", slender.nominal, MODULUS), S)
        Mn = let(f"Mn{axis}", where(k <= 2, Mp, Se * m.Fy_min), MOMENT)
        Fb = piecewise((k <= 2, compact), (k == 3, noncompact), otherwise=0.60) * m.Fy_min
        Ma = let(f"Ma{axis}", let("Fb", Fb, STRESS, BENDING) * Se, MOMENT)
        return Capacity(Mn, Ma, Se, widths=slender.widths, gaps=slender.gaps)

    def _slender_bending(
        self, m: Symbols, classes: Classification, axis: str, S: Value
    ) -> Capacity:
        """The modulus that stands in for S, as `nominal`."""
        if m.shape is Shape.CHS:
            return Capacity(self._slender_round(m, classes["wall"]) * S)
        if m.shape in CLOSED:
            flange, web = (
                classes[name] for name in (("flange", "web") if axis == "x" else ("web", "flange"))
            )
            be = effective_width(m, flange, 0.60 * m.Fy_max)
            gaps = buckled(m, flange.key, flange.width - be)
            trimmed = EffectiveSection(m, gaps)
            Se = where(web.section_class == 4, not_defined(_UNKNOWN), getattr(trimmed, f"S{axis}"))
            return Capacity(Se, widths={flange.key: be}, gaps=gaps)
        Se = self._outstands(m, classes) * S
        if m.shape in (Shape.TEE, Shape.ANGLE):
            return Capacity(Se)
        web, (bf, tf) = classes["web"], flange_sizes(m)
        Rpg = 1 - 0.0005 * web.width * m.tw / (bf * tf) * (web.ratio - web.limits[3])
        in_range = (web.ratio <= 14_000 / sqrt(m.Fy * (m.Fy + 16.5))) & (Rpg > 0)
        Rpg = where(in_range, let("Rpg", Rpg, cite=GIRDER), not_defined("the web is too slender"))
        return Capacity(where(web.section_class == 4, Rpg * Se, Se))

    def utilisation(self, m: Symbols, classes: Classification, R: DesignValues) -> Value:
        return let("U", R.linear(m), cite=recalled("Eq. H1-2 and H2-1"))
