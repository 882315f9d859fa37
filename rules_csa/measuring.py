"""How S16 measures each plate, and which row of limits the plate takes."""

from collections.abc import Collection, Iterator

from rules_core.authoring import (
    LENGTH,
    Basis,
    Caution,
    Element,
    Limits,
    Load,
    NotCovered,
    RuleSet,
    Shape,
    Symbols,
    Value,
    clear_depth,
    flanges,
    from_compressed_face,
    let,
    maximum,
    minimum,
    not_,
    recalled,
    single_source,
    wall_thicknesses,
    where,
)

SHAPES: Collection[Shape] = (
    Shape.I,
    Shape.CHANNEL,
    Shape.TEE,
    Shape.ANGLE,
    Shape.BOX,
    Shape.RHS,
    Shape.CHS,
)
_WEB_OF_S6 = single_source("CSA S6, web of a monosymmetric section", "the CISC's FAQ")
_CHANNEL_FLANGE = recalled("Clause 11.3, width of a channel flange")


class Measuring(RuleSet):
    family = "CSA"
    shapes = SHAPES
    loads = tuple(Load)
    covers_hybrid = True

    def scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        if m.shape is Shape.ANGLE:
            yield NotCovered(not_(m.axial_only), "its limit for angles is for compression alone")
        if m.shape is Shape.TEE:
            yield NotCovered(m.minor, "it does not cover a tee bent about its minor axis")
        if m.shape is Shape.CHS and not self.has_row("round"):
            yield NotCovered(
                not_(m.axial_only), "its limits for round tubes in bending are unknown"
            )
        if self.basis is Basis.WORKING_STRESS and m.shape not in (Shape.CHS, Shape.TEE):
            yield Caution(
                m.major & (m.P == 0),
                "The known web limit is for beam-columns; for a beam it is taken at P/Py = 0.",
            )
        if m.shape is Shape.I and not self.has_row("web_minor"):
            yield Caution(
                m.minor & not_(m.major) & (m.P > 0),
                "No limit is known for a web in minor-axis bending; it is taken at P/Py = 1.",
            )

    def elements(self, m: Symbols) -> Iterator[Element]:
        match m.shape:
            case Shape.I | Shape.UNEQUAL_I:
                yield from self._flanges(m)
                yield self._i_web(m)
            case Shape.TEE:
                yield from self._flanges(m)
                compressed = not_(m.sagging) | (m.P > 0)
                yield Element("stem", m.d, m.tw, self._row("stem", m), "d/w", compressed)
            case Shape.CHANNEL:
                yield from self._channel(m)
            case Shape.ANGLE:
                for part, width in (("vertical", m.d), ("horizontal", m.b)):
                    yield Element("leg", width, m.t, self.limits("leg", m), part=part)
            case Shape.RHS | Shape.BOX:
                yield from self._walls(m)
            case Shape.CHS:
                limits = self.limits("round_axial", m)
                if self.has_row("round"):
                    limits = self.limits("round", m).unless(m.axial_only, limits)
                yield Element("wall", m.d, m.t, limits, "D/t")

    def flat_width(self, m: Symbols, symbol: str, outside: Value) -> Value:
        return let(symbol, outside - 2 * m.R, LENGTH, note="flat width")

    def _row(self, row: str, m: Symbols) -> Limits:
        """Compression alone has one limit, which early editions take from the bending row."""
        bending = self.limits(row, m, Fy=m.Fy if row == "flange" else m.Fy_max)
        if self.has_row(f"{row}_axial"):
            return bending.unless(m.axial_only, self.limits(f"{row}_axial", m, Fy=m.Fy_max))
        return bending.unless(m.axial_only, bending.only(3))

    def _flanges(self, m: Symbols) -> Iterator[Element]:
        limits = self._row("flange", m)
        if self.has_row("flange_minor"):
            limits = limits.unless(m.minor & not_(m.major), self.limits("flange_minor", m))
        for flange in flanges(m):
            b = let("b", flange.bf / 2, LENGTH)
            compressed = flange.compressed | m.minor | (m.P > 0)
            yield Element("flange", b, flange.tf, limits, "b/t", compressed, flange.part)

    def _i_web(self, m: Symbols) -> Element:
        h: Value = let("h", clear_depth(m), LENGTH)
        if m.shape is Shape.UNEQUAL_I:
            tf = where(m.sagging, m.tf, m.tf_bottom)
            deeper_axis = maximum(from_compressed_face(m, m.yc), from_compressed_face(m, m.yp))
            dc = let("dc", minimum(deeper_axis - tf, h), LENGTH, note="depth in compression")
            h = where(m.major, let("h_eq", maximum(h, 2 * dc), LENGTH, _WEB_OF_S6), h)
        limits, minor_alone = self._row("web", m), m.minor & not_(m.major)
        if not self.has_row("web_minor"):
            limits = limits.unless(minor_alone, self.limits("web", m, Fy=m.Fy_max, n=1))
            return Element("web", h, m.tw, limits, "h/w", applies=m.major | (m.P > 0))
        mostly_minor = m.minor & (let("fy_fx", m.My / m.Sy / (m.Mx / m.Sx)) > 0.9)
        limits = limits.unless(mostly_minor, self.limits("web_biaxial", m, Fy=m.Fy_max))
        limits = limits.unless(minor_alone, self.limits("web_minor", m, Fy=m.Fy_max))
        return Element("web", h, m.tw, limits, "h/w")

    def _channel(self, m: Symbols) -> Iterator[Element]:
        # No source gives a channel the Class 1 or 2 limits of an I section.
        b = let("b", m.bf, LENGTH, _CHANNEL_FLANGE)
        yield Element("flange", b, m.tf, self._row("flange", m).only(3))
        uniform = self.limits("web_axial", m, Fy=m.Fy_max)
        limits = self._row("web", m).only(3).unless(m.minor, uniform)
        compressed = m.major | (m.P > 0) | not_(m.right_compressed)
        yield Element("web", let("h", clear_depth(m), LENGTH), m.tw, limits, "h/w", compressed)

    def _walls(self, m: Symbols) -> Iterator[Element]:
        tf, tw = wall_thicknesses(m)
        if m.shape is Shape.RHS:
            b, h = self.flat_width(m, "b", m.b), self.flat_width(m, "h", m.d)
        else:
            b, h = let("b", m.b - 2 * tw, LENGTH), let("h", clear_depth(m), LENGTH)
        row = "hss_flange" if m.shape is Shape.RHS else "box_flange"
        as_flange, as_web = self.limits(row, m, Fy=m.Fy_max), self._row("web", m)
        yield Element("flange", b, tf, as_web.unless(m.major, as_flange))
        yield Element("web", h, tw, as_web.unless(m.minor, as_flange), "h/w")
