"""AISI S100-16 by the effective width method.

The Specification has no classes. A section is given Class 3 if it is fully effective at first
yield, and each limit is the w/t up to which its flat is. Like the Specification, the rule set
treats compression and bending apart, so a member that is bent is classed for its bending.
"""

from collections.abc import Collection, Iterator
from math import radians
from typing import ClassVar

from rules_aisi import widths
from rules_aisi.flats import OPEN_SHAPES, flats
from rules_aisi.strength import Strength
from rules_aisi.stressing import Stressed, Stresses, stressed
from rules_core.authoring import (
    KIP_IN,
    Caution,
    Condition,
    Element,
    Limit,
    Limits,
    Load,
    NotCovered,
    Shape,
    Step,
    Symbols,
    flag,
    not_,
    recalled,
    single_source,
    where,
)

ROUND_BENDING = single_source(
    "Section F2.3", "seen in AS/NZS 4600; it reproduces Manual example II-8"
)
ROUND_AXIAL = recalled("Section E3.1.1.1")
_AS_WEB = (
    "A lipped flange bent in its plane is taken as a web, which the Specification leaves open."
)


class S100_16(Strength):
    id = "aisi-s100-16"
    title = "AISI S100-16, North American Specification for Cold-Formed Steel: effective widths"
    year = 2016
    family = "AISI"
    units = KIP_IN
    E = 29_500
    labels = {3: "fully effective", 4: "partly effective"}
    shapes: ClassVar[Collection[Shape]] = (*OPEN_SHAPES, Shape.RHS, Shape.CHS)
    loads = tuple(Load)

    stiffened_class_3: Limit | None = Limit(
        lambda E, f: widths.ratio_at(0.673, 4, E, f), widths.UNIFORM
    )
    unstiffened_class_3: Limit | None = Limit(
        lambda E, f: widths.ratio_at(0.673, 0.43, E, f), widths.UNIFORM
    )
    web_class_3: Limit | None = Limit(
        widths.web_limit,
        widths.WEB,
        steps=[
            Step("ho/bo", 4, (-0.95, 0), "a web with a narrow flange loses width sooner"),
            Step("ψ", 0.236, -0.2914, "b2 becomes be/2"),
        ],
    )
    unstiffened_gradient_class_3: Limit | None = Limit(widths.outstand_limit, widths.OUTSTAND)
    edge_stiffened_class_3: Limit | None = Limit(widths.lipped_limit, widths.LIP)
    round_class_3: Limit | None = Limit(lambda E, Fy: 0.328 * E / Fy, ROUND_BENDING)
    round_axial_class_3: Limit | None = Limit(lambda E, Fy: 0.037 * E / (0.333 * Fy), ROUND_AXIAL)

    def scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        yield NotCovered(not m.cold_formed, "it does not cover hot-finished tubes")
        if m.shape is Shape.CHS:
            yield NotCovered(m.d / m.t > 0.441 * m.E / m.Fy, "D/t exceeds 0.441 E/Fy")
            return
        if m.shape is Shape.COLD_FORMED_Z:
            yield NotCovered(m.minor, "it does not cover a Z bent about the axis along its web")
            yield Caution(m.major, "The Z is taken as held to bend about the axis across its web.")
        yield from self.method_scope(m)
        for exceeded, what in self.outside_limits(m):
            yield Caution(
                exceeded,
                f"Outside the limits of applicability (Table B4.1-1): {what}. The design values "
                "use φ = 0.80 and Ω = 2.00 (Section B4.2).",
            )

    def method_scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        for flat in flats(m):
            yield NotCovered(flat.w / m.t > 500, "a flat's w/t exceeds 500")
            if flat.lip and flat.part == "top":
                yield NotCovered(
                    m.lip / flat.w > 0.8, "Table 1.3-1 ends at a lip of 0.8 of the flat"
                )
                yield NotCovered(m.theta < radians(40) - 1e-9, "the lip's angle is less than 40°")
        if m.lipped:
            yield Caution(m.minor, _AS_WEB)
        if m.lipped or m.shape is Shape.COLD_FORMED_HAT:
            yield Caution(True, "Distortional buckling may govern; aisi-s100-16-dsm includes it.")

    def outside_limits(self, m: Symbols) -> list[tuple[Condition, str]]:
        """Seen for S100-24, and recalled to be the same here."""
        if m.shape is Shape.CHS:
            return []
        radius = m.R - m.t if m.shape is Shape.RHS else m.r
        found = [(radius / m.t > 10, "R/t exceeds 10"), (m.Fy > 80.06, "Fy exceeds 80 ksi")]
        for plate in stressed(Stresses(m, m.Fy)):
            flat, ratio = plate.flat, plate.ratio
            if flat.name == "web":
                found.append((m.major & (ratio > 200), "the web's h/t exceeds 200"))
            elif flat.free:
                found.append((ratio > 60, f"the {flat.name}'s w/t exceeds 60"))
            elif flat.lip:
                beyond = ratio > where(plate.RI < 1, 60, 90)
                found.append((beyond, "the flange's w/t exceeds 60, or 90 with a stiff lip"))
                found.append((m.lip / m.bf > 0.7, "the lip exceeds 0.7 of the flange"))
        return found

    def elements(self, m: Symbols) -> Iterator[Element]:
        if m.shape is Shape.CHS:
            limits = self.limits("round", m).unless(m.axial_only, self.limits("round_axial", m))
            yield Element("wall", m.d, m.t, limits, "D/t")
            return
        cases = Stresses(m, m.Fy), Stresses(m, m.Fy, "x", m.yc), Stresses(m, m.Fy, "y", m.xc)
        for axial, major, minor in zip(*map(stressed, cases), strict=True):
            on_major, on_minor = m.major & _may_buckle(major), m.minor & _may_buckle(minor)
            by_major, by_minor = self._limits_for(major), self._limits_for(minor)
            stricter = flag("stricter", by_minor[3] < by_major[3])
            limits = by_major.unless(on_minor & (not_(on_major) | stricter), by_minor)
            limits = limits.unless(m.axial_only, self._limits_for(axial))
            flat, applies = axial.flat, m.axial_only | on_major | on_minor
            symbol = "h/t" if flat.name == "web" else "w/t"
            yield Element(flat.name, flat.w, m.t, limits, symbol, applies, flat.part)

    def _limits_for(self, plate: Stressed) -> Limits:
        row, values = plate.row
        return self.limits(row, plate.stresses.m, **values)


def _may_buckle(plate: Stressed) -> Condition:
    if plate.uniform or not plate.flat.free:
        return plate.compressed
    mostly_in_tension = not_(plate.peak_at_end) & (plate.gradient["ψ"] >= 1 + 1e-9)
    return plate.compressed & flag("may buckle", not_(mostly_in_tension))
