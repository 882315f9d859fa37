"""Chapter F for a fully braced member: yielding and local buckling.

Methods that a later edition replaces are those of 2010.
"""

from rules_aisc.measuring import (
    CLOSED,
    Measuring,
    compression_flange,
    flange_sizes,
    moduli,
    worst_flange,
)
from rules_core.authoring import (
    LENGTH,
    MODULUS,
    MOMENT,
    STRESS,
    Capacity,
    Citation,
    Classification,
    EffectiveSection,
    Element,
    Shape,
    Symbols,
    Value,
    buckled,
    clamp,
    clear_depth,
    flag,
    let,
    minimum,
    not_defined,
    piecewise,
    recalled,
    single_source,
    sqrt,
    where,
)

PHI = 0.90


def between(at_p: Value, at_r: Value, ratio: Value, λp: Value, λr: Value) -> Value:
    """The straight line from the compact limit to the noncompact one."""
    return at_p - (at_p - at_r) * (ratio - λp) / (λr - λp)


def by_class(plate: Element, compact: Value, noncompact: Value, slender: Value) -> Value:
    k = plate.section_class
    return piecewise((k <= 2, compact), (k == 3, noncompact), otherwise=slender)


def Rpg(m: Symbols, aw: Value, ratio: Value) -> Value:
    aw = let("aw", minimum(aw, 10))
    factor = let("Rpg", minimum(1 - aw / (1200 + 300 * aw) * (ratio - 5.7 * sqrt(m.E / m.Fy)), 1))
    in_range = flag("within F13", (ratio <= 260) & (factor > 0))
    return where(in_range, factor, not_defined("the web is too slender for Section F13.2"))


class Flexure(Measuring):
    minor_axis_coefficient = 0.69
    box_width_coefficient = 0.38

    def cite(self, section: str) -> Citation:
        seen = section in ("F6", "F7", "F9")
        return (
            single_source(f"Section {section}", "Kodestruct")
            if seen
            else recalled(f"Section {section}")
        )

    def kc(self, m: Symbols, web: Element) -> Value:
        h = clear_depth(m) if m.shape is Shape.UNEQUAL_I else web.width
        return let("kc", clamp(4 / sqrt(h / m.tw), 0.35, 0.76))

    def FL(self, m: Symbols, web: Element) -> Value:
        if m.shape is not Shape.UNEQUAL_I:
            return let("FL", 0.7 * m.Fy, STRESS)
        Sxc, Sxt = moduli(m)
        slender_web = let("λw/λrw", web.ratio / web.limits[3]) > 1
        return let("FL", where(slender_web, 0.7, clamp(Sxt / Sxc, 0.5, 0.7)) * m.Fy, STRESS)

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        # Chapter F classes the section for each axis alone.
        alone = m.in_major_bending()
        classes = self.classify(alone)
        match m.shape:
            case Shape.I | Shape.UNEQUAL_I:
                Mn = self._i_section(m, classes)
            case Shape.CHANNEL:
                compact = classes.section_class <= 2
                Mn = where(compact, m.Mpx, not_defined("Section F2 covers only compact channels"))
                Mn = let("Mn", Mn, MOMENT, self.cite("F2"))
            case Shape.TEE:
                Mn = self._tee(m, classes)
            case Shape.ANGLE:
                Mn = self._angle(m, classes["vertical leg"], m.Sx)
            case Shape.CHS:
                Mn = self._round(m, classes["wall"])
            case _:
                return self._closed(m, classes["flange"], classes["web"], "x")
        return _capacity(m, classes, Mn, "x")

    def moment_minor(self, m: Symbols, classes: Classification) -> Capacity:
        classes = self.classify(m.in_minor_bending())
        if m.shape in CLOSED:
            return self._closed(m, classes["web"], classes["flange"], "y")
        if m.shape is Shape.CHS:
            return _capacity(m, classes, self._round(m, classes["wall"]), "y")
        if m.shape is Shape.ANGLE:
            return _capacity(m, classes, self._angle(m, classes["horizontal leg"], m.Sy), "y")
        λ, limits, k = worst_flange(classes), classes.elements[0].limits, classes.section_class
        Mp = let("Mp", minimum(m.Mpy, 1.6 * m.Fy_min * m.Sy), MOMENT)
        Mn = piecewise(
            (k <= 2, Mp),
            (k == 3, between(Mp, 0.7 * m.Fy_min * m.Sy, λ, limits[2], limits[3])),
            otherwise=self.minor_axis_coefficient * m.E / λ**2 * m.Sy * (m.Fy_min / m.Fy),
        )
        return _capacity(m, classes, let("Mn", Mn, MOMENT, self.cite("F6")), "y")

    def _i_section(self, m: Symbols, classes: Classification) -> Value:
        web, Fy = classes["web"], m.Fy_min
        λ, λp, λr = compression_flange(m, classes)
        Sxc, Sxt = moduli(m)
        bfc, tfc = flange_sizes(m)
        elastic = 0.9 * m.E * self.kc(m, web) * Sxc / λ**2

        def flange_buckling(compact: Value, at_λr: Value) -> Value:
            line = between(compact, at_λr, λ, λp, λr)
            reduced = minimum(where(λ <= λr, line, elastic), compact)
            return where(λ <= λp, compact, reduced)

        def plastified(S: Value) -> Value:
            """Rpc·Myc or Rpt·Myt."""
            Mp = minimum(m.Mpx, 1.6 * Fy * m.Sx)
            line = minimum(between(Mp, Fy * S, web.ratio, web.limits[2], web.limits[3]), Mp)
            moment = where(web.section_class <= 2, Mp, line)
            if m.shape is Shape.I:
                return moment
            return where(Iyc_Iy > 0.23, moment, Fy * S)

        Iyc_Iy = let("Iyc/Iy", tfc * bfc**3 / 12 / m.Iy)
        F3 = let("Mn", flange_buckling(m.Mpx, 0.7 * Fy * m.Sx), MOMENT, self.cite("F2 and F3"))
        F4 = flange_buckling(let("Rpc·Myc", plastified(Sxc), MOMENT), self.FL(m, web) * Sxc)
        F5 = Rpg(m, web.width * m.tw / (bfc * tfc), web.ratio) * flange_buckling(
            Fy * Sxc, 0.7 * Fy * Sxc
        )
        if m.shape is Shape.UNEQUAL_I:
            F4 = where(Sxt < Sxc, minimum(F4, let("Rpt·Myt", plastified(Sxt), MOMENT)), F4)
            F5 = minimum(F5, Fy * Sxt)
        F4, F5 = let("Mn", F4, MOMENT, self.cite("F4")), let("Mn", F5, MOMENT, self.cite("F5"))
        if m.shape is Shape.I:
            return by_class(web, F3, F4, F5)
        in_range = flag("within F13", (Iyc_Iy >= 0.1) & (Iyc_Iy <= 0.9))
        outside = not_defined("the flanges differ by more than Section F13.2 allows")
        return where(in_range, by_class(web, F4, F4, F5), outside)

    def stem_stress(self, m: Symbols, stem: Element) -> Value:
        x = stem.ratio * sqrt(m.Fy_min / m.E)
        return by_class(stem, m.Fy_min, (2.55 - 1.84 * x) * m.Fy_min, 0.69 * m.E / stem.ratio**2)

    def _tee(self, m: Symbols, classes: Classification) -> Value:
        flange, Sxc = classes["flange"], moduli(m)[0]
        Mp = let("Mp", minimum(m.Mpx, 1.6 * m.Fy_min * m.Sx), MOMENT)
        line = between(Mp, 0.7 * m.Fy * Sxc, flange.ratio, flange.limits[2], flange.limits[3])
        on_flange = by_class(
            flange, Mp, minimum(line, Mp), minimum(0.7 * m.E * Sxc / flange.ratio**2, Mp)
        )
        Fcr = let("Fcr", minimum(self.stem_stress(m, classes["stem"]), m.Fy_min), STRESS)
        return let("Mn", where(m.sagging, on_flange, Fcr * m.Sx), MOMENT, self.cite("F9"))

    def _angle(self, m: Symbols, leg: Element, S: Value) -> Value:
        line = minimum(2.43 - 1.72 * leg.ratio * sqrt(m.Fy / m.E), 1.5) * m.Fy * S
        Mn = by_class(leg, 1.5 * m.Fy * S, line, 0.71 * m.E / leg.ratio**2 * S)
        return let("Mn", Mn, MOMENT, self.cite("F10"))

    def _round(self, m: Symbols, wall: Element) -> Value:
        line = minimum((0.021 * m.E / wall.ratio + m.Fy) * m.Sx, m.Mpx)
        Mn = by_class(wall, m.Mpx, line, minimum(0.33 * m.E / wall.ratio * m.Sx, m.Mpx))
        return let("Mn", Mn, MOMENT, self.cite("F8"))

    def noncompact_wall(
        self, m: Symbols, Mp: Value, My: Value, wall: Element, as_web: bool
    ) -> Value:
        x = wall.ratio * sqrt(m.Fy_max / m.E)
        return minimum(Mp - (Mp - My) * (0.305 * x - 0.738 if as_web else 3.57 * x - 4.0), Mp)

    def slender_wall_as_web(self, m: Symbols, S: Value, flange: Element, web: Element) -> Value:
        return not_defined("Section F7 does not cover slender webs")

    def _closed(self, m: Symbols, flange: Element, web: Element, axis: str) -> Capacity:
        Mp, S = (m.Mpx, m.Sx) if axis == "x" else (m.Mpy, m.Sy)
        r, C = sqrt(m.E / m.Fy_max), 0.38 if m.shape is Shape.RHS else self.box_width_coefficient
        be = let(
            "be", minimum(1.92 * flange.t * r * (1 - C * r / flange.ratio), flange.width), LENGTH
        )
        be_used = where(flange.section_class == 4, be, flange.width)
        # Trimming both flanges is the commentary's shortcut, which the design examples follow.
        gaps = buckled(m, flange.key, flange.width - be_used)
        Se = let("Se", getattr(EffectiveSection(m, gaps), f"S{axis}"), MODULUS)
        My = m.Fy_min * S
        on_flange = by_class(
            flange, Mp, self.noncompact_wall(m, Mp, My, flange, False), m.Fy_min * Se
        )
        slender_web = self.slender_wall_as_web(m, S, flange, web)
        on_web = by_class(web, Mp, self.noncompact_wall(m, Mp, My, web, True), slender_web)
        limit_states = let("M_flange", on_flange, MOMENT), let("M_web", on_web, MOMENT)
        Mn = let("Mn", minimum(*limit_states), MOMENT, self.cite("F7"))
        effective = where(web.section_class == 4, Mn / m.Fy_min, Se)
        design = let(f"φMn{axis}", PHI * Mn, MOMENT)
        return Capacity(Mn, design, effective, widths={flange.key: be_used}, gaps=gaps)


def _capacity(m: Symbols, classes: Classification, Mn: Value, axis: str) -> Capacity:
    """Where a reduced stress stands in for an effective section, Se is the modulus it implies."""
    S = m.Sx if axis == "x" else m.Sy
    effective = where(classes.section_class == 4, minimum(Mn / m.Fy_min, S), S)
    return Capacity(Mn, let(f"φMn{axis}", PHI * Mn, MOMENT), effective)
