"""How the Specification measures each plate, and which row of limits the plate takes.

A member that is bent is classed by the rows for flexure, even if it is also in compression: the
Specification classes it separately for each, and the engine reports both.
"""

from collections.abc import Iterator

from rules_core.authoring import (
    KIP_IN,
    LENGTH,
    MODULUS,
    Caution,
    Classification,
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
    not_,
    wall_thicknesses,
    where,
)

CLOSED = (Shape.RHS, Shape.BOX)


class Measuring(RuleSet):
    family = "AISC"
    units = KIP_IN
    E = 29_000
    labels = {2: "compact", 3: "noncompact", 4: "slender"}
    compression_labels = {3: "nonslender"}
    shapes = (Shape.I, Shape.UNEQUAL_I, Shape.CHANNEL, Shape.TEE, Shape.ANGLE, *CLOSED, Shape.CHS)
    loads = tuple(Load)
    covers_hybrid = True

    def i_web(self, m: Symbols) -> Element:
        """The web of an I section or a channel."""
        raise NotImplementedError

    def built_up_flange(self, m: Symbols, web: Element) -> Limits:
        raise NotImplementedError

    def wall_as_web(self, m: Symbols, clear: Value, overall: Value) -> Limits:
        raise NotImplementedError

    def scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        yield NotCovered(
            m.welded and m.shape in (Shape.TEE, Shape.CHANNEL),
            "its limits for tees and channels are for rolled ones",
        )
        if m.shape is Shape.TEE:
            yield NotCovered(m.minor, "it does not cover a tee bent about its minor axis")
        if m.shape is Shape.ANGLE:
            heel_compressed = (m.major & not_(m.sagging)) | (m.minor & not_(m.right_compressed))
            yield NotCovered(heel_compressed, "it covers an angle bent with a toe in compression")
            yield NotCovered(m.major & m.minor, "it does not cover an angle bent about both axes")
            yield Caution(
                not_(m.axial_only), "The angle is taken as held to bend about a leg's axis."
            )

    def elements(self, m: Symbols) -> Iterator[Element]:
        match m.shape:
            case Shape.I | Shape.UNEQUAL_I | Shape.CHANNEL:
                web = self.i_web(m)
                yield from self._flanges(m, self.built_up_flange(m, web) if m.welded else None)
                yield web
            case Shape.TEE:
                yield from self._flanges(m)
                compressed = m.axial_only | not_(m.sagging)
                yield Element("stem", m.d, m.tw, self.row("stem", m, m.Fy_max), "d/tw", compressed)
            case Shape.ANGLE:
                limits = self.row("leg", m, m.Fy)
                yield Element("leg", m.d, m.t, limits, "b/t", not_(m.minor), "vertical")
                yield Element("leg", m.b, m.t, limits, "b/t", not_(m.major), "horizontal")
            case Shape.RHS | Shape.BOX:
                yield from self._walls(m)
            case Shape.CHS:
                yield Element("wall", m.d, m.t, self.row("round", m, m.Fy), "D/t")

    def row(self, row: str, m: Symbols, Fy: Value) -> Limits:
        return self.limits(row, m, Fy=Fy).unless(
            m.axial_only, self.limits(f"{row}_axial", m, Fy=Fy)
        )

    def _flanges(self, m: Symbols, built_up: Limits | None = None) -> Iterator[Element]:
        for flange in flanges(m):
            b = flange.bf if m.shape is Shape.CHANNEL else let("b", flange.bf / 2, LENGTH)
            compressed = flange.compressed | m.minor | m.axial_only
            limits = built_up or self.row("flange", m, m.Fy)
            yield Element("flange", b, flange.tf, limits, "b/t", compressed, flange.part)

    def _walls(self, m: Symbols) -> Iterator[Element]:
        tf, tw = wall_thicknesses(m)
        row = "hss" if m.shape is Shape.RHS else "box"
        if m.shape is Shape.BOX:
            b, h = m.b - 2 * tw, clear_depth(m)
        else:
            corners = 2 * m.R if m.radius_given else 3 * m.t
            b, h = maximum(m.b - corners, 0), maximum(m.d - corners, 0)
        b, h = let("b", b, LENGTH), let("h", h, LENGTH)
        as_flange = self.row(f"{row}_flange", m, m.Fy_max)
        flange = as_flange.unless(m.minor & not_(m.major), self.wall_as_web(m, b, m.b))
        web = as_flange.unless(m.major & not_(m.minor), self.wall_as_web(m, h, m.d))
        yield Element("flange", b, tf, flange)
        yield Element("web", h, tw, web, "h/t")


def is_stiffened(m: Symbols, plate: Element) -> bool:
    return plate.name == "web" or m.shape in CLOSED


def compression_flange(m: Symbols, classes: Classification) -> tuple[Value, Value, Value]:
    """The ratio of the flange that a major-axis moment compresses, and its two limits."""
    if m.shape is not Shape.UNEQUAL_I:
        flange = classes["flange"]
        return flange.ratio, flange.limits[2], flange.limits[3]
    top, bottom = classes["top flange"], classes["bottom flange"]
    return where(m.sagging, top.ratio, bottom.ratio), top.limits[2], top.limits[3]


def worst_flange(classes: Classification) -> Value:
    return maximum(*(element.ratio for element in classes if element.name == "flange"))


def moduli(m: Symbols) -> tuple[Value, Value]:
    """The elastic moduli to the compression and the tension fibre."""
    if m.shape not in (Shape.UNEQUAL_I, Shape.TEE, Shape.ANGLE):
        return m.Sx, m.Sx
    c = from_compressed_face(m, m.yc)
    farther = maximum(m.yc, m.d - m.yc)
    return let("Sxc", m.Sx * farther / c, MODULUS), let("Sxt", m.Sx * farther / (m.d - c), MODULUS)


def flange_sizes(m: Symbols) -> tuple[Value, Value]:
    """The width and thickness of the compression flange."""
    if m.shape is not Shape.UNEQUAL_I:
        return m.bf, m.tf
    return where(m.sagging, m.bf, m.bf_bottom), where(m.sagging, m.tf, m.tf_bottom)
