"""The strength of a beam whose web has buckled in bending.

J. T. DeWolf and C. J. Gladding, Web Buckling in Beams, Fourth International Specialty Conference
on Cold-Formed Steel Structures, 1978. Its figure of the stresses is lost from the scan, and is
reconstructed: compression falls linearly to zero over the depth a, and tension is linear.
"""

from collections.abc import Iterator
from typing import NamedTuple

from rules_core.authoring import (
    AREA,
    KIP_IN,
    LENGTH,
    MODULUS,
    MOMENT,
    STRESS,
    Argument,
    Capacity,
    Caution,
    Citation,
    Classification,
    Element,
    Expr,
    Gap,
    Limit,
    Load,
    NotCovered,
    Option,
    RuleSet,
    Shape,
    Symbols,
    Value,
    flag,
    flanges,
    from_compressed_face,
    let,
    maximum,
    method,
    minimum,
    not_,
    not_defined,
    primary,
    recalled,
    sqrt,
    where,
)
from rules_core.mechanics import plates
from rules_research import winter

METHOD = primary("DeWolf and Gladding 1978, proposed analytical method")
OUTSTAND = recalled(
    "AISC 1969, clause 1.9.1.2", "the paper gives no limit for an I section's flange"
)


def equation(number: int) -> Citation:
    return primary(f"DeWolf and Gladding 1978, Eq. {number}")


class Girder(NamedTuple):
    """Webs of clear depth h and total thickness tw; flanges by area and half their thickness."""

    h: Value
    tw: Value
    Ac: Value
    ec: Value
    At: Value
    et: Value

    @property
    def compressed_depth(self) -> Value:
        h, tw, Ac, ec, At, et = self
        return (tw * h**2 / 2 + At * (h + et) - Ac * ec) / (tw * h + Ac + At)


def ultimate(girder: Girder, do: Value, σcr: Value, σy: Value) -> dict[str, Expr]:
    """`girder` has the effective compression flange, and `do` is from the gross section."""
    h, tw, Ac, ec, At, et = girder
    a = let("a", minimum(0.7 * do * sqrt(σcr / σy), do), LENGTH, equation(1))
    # The first moments of area about the neutral axis balance: a quadratic in the tension depth.
    linear = let("B", Ac + At + tw * a, AREA)
    constant = let("Q", Ac * (h + ec) + tw * a * (h - a / 2) - At * et, MODULUS)
    dt = let(
        "dt", (sqrt(linear**2 + 2 * tw * constant) - linear) / tw, LENGTH, METHOD, "in tension"
    )
    σt = let("σt", σy * (Ac + tw * a / 2) / (At + tw * dt / 2), STRESS, METHOD)
    M = σt * (At * (h + et) + tw * dt / 2 * (h - dt / 3)) + σy * (Ac * ec - tw * a**2 / 6)
    return {
        "effective_depth": a,
        "neutral_axis": let("d′", h - dt, LENGTH),
        "tensile_stress": σt,
        # No test yielded in tension first; where that happens the stresses are scaled back.
        "moment": let("M", M * minimum(σy / σt, 1), MOMENT, METHOD),
    }


@method(
    "dewolf-gladding-moment",
    KIP_IN,
    h=Argument("clear depth of the web", LENGTH),
    t=Argument("thickness of one web", LENGTH),
    Ac=Argument("area of the compression flange", AREA),
    At=Argument("area of the tension flange", AREA),
    Fy=Argument("yield stress", STRESS),
    webs=Argument("number of webs", within=(1, 100)),
    effectiveness=Argument("effective share of the compression flange", within=(0.01, 1)),
    critical_stress=Argument("measured; computed for hinged edges if left out", STRESS),
    k=Argument("plate coefficient; computed from the neutral axis if left out"),
)
def moment(
    h: Value,
    t: Value,
    Ac: Value,
    At: Value,
    Fy: Value,
    webs: Value = 2,
    effectiveness: Value = 1,
    critical_stress: Value | None = None,
    k: Value | None = None,
) -> dict[str, Expr]:
    """The effective web, neutral axis and ultimate moment of a thin-walled beam."""
    gross = Girder(h, webs * t, Ac, t / 2, At, t / 2)
    do = let("do", gross.compressed_depth, LENGTH)
    if critical_stress is None:
        k = let("k", plates.bending_coefficient(1 - h / do)) if k is None else k
        critical_stress = plates.elastic_stress(k, 29_500, h / t)
    σcr = let("σcr", critical_stress, STRESS, equation(2))
    return {"critical_stress": σcr, **ultimate(gross._replace(Ac=effectiveness * Ac), do, σcr, Fy)}


class DeWolfGladding(RuleSet):
    id = "dewolf-gladding-1978"
    title = "DeWolf and Gladding 1978: effective depth of a slender web in bending"
    year = 1978
    units = KIP_IN
    E = 29_500
    labels = {3: "fully effective", 4: "partly effective"}
    shapes = (Shape.COLD_FORMED_HAT, Shape.RHS, Shape.BOX, Shape.I, Shape.UNEQUAL_I)
    loads = (Load.MAJOR,)

    critical_stress = Option[float | None](
        None,
        "the web's measured buckling stress; computed if not set",
        within=(0.1, 1e5),
        kind=STRESS,
    )

    web_class_3 = Limit(lambda k, Fy: 114.3 * sqrt(k / Fy), equation(4))
    # The authors measured their flanges' effective areas. Winter's width stands in for that.
    stiffened_class_3 = Limit(lambda E, Fy: winter.full_width_limit(E, Fy), winter.equation("6"))
    outstand_class_3 = Limit(lambda Fy: 95 / sqrt(Fy), OUTSTAND)

    def scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        if m.shape is Shape.COLD_FORMED_HAT:
            yield NotCovered(not_(m.sagging), "it does not cover a hat's brims in compression")
        girder = _girder(m)
        share = girder.compressed_depth / girder.h
        yield NotCovered(
            (share < 0.2) | (share > 0.8), "the neutral axis is too far from mid-depth"
        )
        yield Caution(
            girder.h / _web_thickness(m) > 364, "The most slender web tested had h/t = 364."
        )

    def _k(self, m: Symbols) -> Value:
        girder = _girder(m)
        if self.critical_stress:
            measured = let("σcr", self.critical_stress, STRESS, note="measured")
            return let("k", measured / plates.elastic_stress(1, m.E, girder.h / _web_thickness(m)))
        do = let("do", girder.compressed_depth, LENGTH)
        return let("k", plates.bending_coefficient(let("ψ", 1 - girder.h / do)))

    def elements(self, m: Symbols) -> Iterator[Element]:
        if m.shape in (Shape.I, Shape.UNEQUAL_I):
            for f in flanges(m):
                yield Element(
                    "flange",
                    f.bf / 2,
                    f.tf,
                    self.limits("outstand", m),
                    "b/t",
                    f.compressed,
                    f.part,
                )
        elif m.shape is Shape.BOX:
            yield Element("flange", m.b - 2 * m.tw, m.tf, self.limits("stiffened", m))
        else:
            yield Element("flange", winter.flange_width(m), m.t, self.limits("stiffened", m))
        limits = self.limits("web", m, k=self._k(m))
        yield Element("web", _girder(m).h, _web_thickness(m), limits, "h/t")

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        girder, web = _girder(m), classes["web"]
        widths: dict[str, Value] = {}
        gaps: list[Gap] = []
        Ac: Value = girder.Ac
        if m.shape in (Shape.I, Shape.UNEQUAL_I):
            worst = maximum(*(e.section_class for e in classes if e.name == "flange"))
            Ac = where(flag("slender", worst == 4), not_defined("the flange is slender too"), Ac)
        else:
            flange = classes["flange"]
            widths["flange"] = winter.effective_width(flange.width, flange.t, m.E, m.Fy)
            gaps.append(winter.flange_gap(m, flange.width - widths["flange"], flange.t))
            Ac = let("Ac_eff", Ac - gaps[0].area, AREA)
        do = let("do", girder.compressed_depth, LENGTH)
        σcr = let("σcr", plates.elastic_stress(self._k(m), m.E, web.ratio), STRESS, equation(2))
        found = ultimate(girder._replace(Ac=Ac), do, σcr, m.Fy)
        lost = where(
            web.section_class == 4, maximum(found["neutral_axis"] - found["effective_depth"], 0), 0
        )
        centre = from_compressed_face(m, 2 * girder.ec + found["effective_depth"] + lost / 2)
        webs = (
            [m.xc] if m.shape in (Shape.I, Shape.UNEQUAL_I) else [web.t / 2, 2 * m.xc - web.t / 2]
        )
        gaps += [Gap.vertical(x, centre, lost, web.t) for x in webs]
        Se = where(classes.section_class == 4, minimum(found.pop("moment") / m.Fy, m.Sx), m.Sx)
        Se = let("Se", Se, MODULUS)
        widths["web"] = web.width - lost
        return Capacity(
            let("Mn", Se * m.Fy, MOMENT), effective=Se, widths=widths, gaps=gaps, details=found
        )


def _web_thickness(m: Symbols) -> Value:
    return m.t if m.cold_formed or m.shape is Shape.RHS else m.tw


def _girder(m: Symbols) -> Girder:
    """The flanges take all the area that is not web, so as to keep the section's centroid."""
    top = bottom = m.t if m.shape in (Shape.RHS, Shape.COLD_FORMED_HAT) else m.tf
    if m.shape is Shape.UNEQUAL_I:
        bottom = m.tf_bottom
    h = let("h", m.d - top - bottom, LENGTH)
    tw = m.tw if m.shape in (Shape.I, Shape.UNEQUAL_I) else 2 * _web_thickness(m)
    flanges_area = m.A - h * tw
    on_top: Value = flanges_area / 2
    if m.shape in (Shape.UNEQUAL_I, Shape.COLD_FORMED_HAT):
        about_bottom = m.A * (m.d - bottom / 2 - m.yc) - h * tw * (h + bottom) / 2
        on_top = about_bottom / (h + (top + bottom) / 2)
        on_top = where(m.sagging, on_top, flanges_area - on_top)
    Ac = let("Ac", on_top, AREA)
    At = let("At", flanges_area - Ac, AREA)
    return Girder(
        h, tw, Ac, where(m.sagging, top, bottom) / 2, At, where(m.sagging, bottom, top) / 2
    )
