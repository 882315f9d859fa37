"""AISI S100-16 by the Direct Strength Method, for a fully braced member.

The elastic buckling stresses come from finite strips. Inelastic reserve is not taken.
"""

from collections.abc import Iterator
from dataclasses import replace

from rules_aisi.flats import OPEN_SHAPES, flats
from rules_aisi.s100_16 import S100_16
from rules_core.authoring import (
    FORCE,
    MOMENT,
    STRESS,
    Capacity,
    Caution,
    Citation,
    Classification,
    Condition,
    Element,
    Kind,
    Limit,
    Load,
    NotCovered,
    Shape,
    Symbols,
    Value,
    buckling_stress,
    corroborated,
    let,
    minimum,
    sqrt,
    where,
)

_SEEN = "AISIS100.jl and cufsmAi"
LOCAL = corroborated("Sections E3.2 and F3.2", _SEEN)
COLUMN = corroborated("Section E4", _SEEN)
BEAM = corroborated("Section F4", _SEEN)


class DirectStrength(S100_16):
    id = "aisi-s100-16-dsm"
    title = "AISI S100-16, North American Specification for Cold-Formed Steel: direct strength"
    year = 2016
    labels = {3: "reaches yield", 4: "buckles before yield"}
    shapes = (*OPEN_SHAPES, Shape.RHS)
    loads = (Load.COMPRESSION, Load.MAJOR)

    local_class_3 = Limit(lambda: 0.776, LOCAL)
    distortional_axial_class_3 = Limit(lambda: 0.561, COLUMN)
    distortional_class_3 = Limit(lambda: 0.673, BEAM)
    # The method uses no effective widths.
    stiffened_class_3 = unstiffened_class_3 = edge_stiffened_class_3 = None
    web_class_3 = unstiffened_gradient_class_3 = round_class_3 = round_axial_class_3 = None

    def method_scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        for flat in flats(m):
            yield NotCovered(flat.w / m.t > 500, "a flat's w/t exceeds 500")

    def outside_limits(self, m: Symbols) -> list[tuple[Condition, str]]:
        radius = m.R - m.t if m.shape is Shape.RHS else m.r
        found = [(radius / m.t > 20, "R/t exceeds 20"), (m.Fy > 95, "Fy exceeds 95 ksi")]
        for flat in flats(m):
            ratio = flat.w / m.t
            if flat.name == "web":
                found.append((m.major & (ratio > 300), "the web's h/t exceeds 300"))
            elif flat.free:
                found.append((ratio > 60, f"the {flat.name}'s w/t exceeds 60"))
            elif flat.lip:
                found.append((ratio > 160, "the flange's w/t exceeds 160"))
                found.append((m.lip / m.bf > 0.7, "the lip exceeds 0.7 of the flange"))
        return found

    def elements(self, m: Symbols) -> Iterator[Element]:
        yield Element("local", _slenderness(m, "local"), None, self.limits("local", m), "λl")
        if m.lipped or m.shape is Shape.COLD_FORMED_HAT:
            axial = self.limits("distortional_axial", m)
            limits = self.limits("distortional", m).unless(m.axial_only, axial)
            yield Element("distortional", _slenderness(m, "distortional"), None, limits, "λd")

    def compression(self, m: Symbols, classes: Classification) -> Capacity:
        shares = _shares(classes, COLUMN, coefficient=0.25, exponent=0.6)
        return _with_modes(
            self.column(m, minimum(*shares.values()) * m.A), shares, "Pn", m.Py, FORCE
        )

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        shares = _shares(classes, BEAM, coefficient=0.22, exponent=0.5)
        capacity = self.beam(m, minimum(*shares.values()) * m.Sx, "x")
        return _with_modes(capacity, shares, "Mn", m.Sx * m.Fy, MOMENT)


def _slenderness(m: Symbols, mode: str) -> Value:
    note = f"{mode} buckling by finite strips, at the farther fibre"
    return sqrt(m.Fy / let(f"Fcr{mode[0]}", buckling_stress(m, mode), STRESS, note=note))


def _shares(
    classes: Classification, distortional: Citation, coefficient: float, exponent: float
) -> dict[str, Value]:
    """Each mode's strength as a share of the yield value."""
    curves = {"local": (0.15, 0.4, LOCAL), "distortional": (coefficient, exponent, distortional)}
    shares: dict[str, Value] = {}
    for mode in classes:
        a, power, citation = curves[mode.name]
        x = (1 / mode.ratio**2) ** power
        share = where(mode.section_class <= 3, 1, minimum((1 - a * x) * x, 1))
        shares[mode.name] = let(f"ρ_{mode.name[0]}", share, cite=citation, note=mode.name)
    return shares


def _with_modes(
    capacity: Capacity, shares: dict[str, Value], symbol: str, at_yield: Value, kind: Kind
) -> Capacity:
    names = {mode: f"{symbol}{mode[0]}" for mode in shares}
    by_mode = {
        names[mode]: let(names[mode], share * at_yield, kind) for mode, share in shares.items()
    }
    return replace(capacity, details={**by_mode, **capacity.details})
