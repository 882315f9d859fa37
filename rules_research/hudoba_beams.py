"""Hollow sections as beams, after Hudoba 1971. Local buckling and residual stress are left out."""

from rules_core import CircularHollow, RectangularHollow
from rules_core.authoring import (
    AREA,
    FORCE,
    KIP_IN,
    LENGTH,
    MODULUS,
    MOMENT,
    STRESS,
    Argument,
    Expr,
    Value,
    asin,
    computed,
    let,
    method,
    minimum,
    not_defined,
    piecewise,
    primary,
    sqrt,
    where,
)

PROGRAM = primary("Hudoba 1971, section 4.11")
BEAMS = primary("Hudoba 1971, section 2.12")
_SPANS = {
    "a": Argument("from a support to the nearer load", LENGTH),
    "b": Argument("from a load to midspan", LENGTH),
}


def _property(plastic: int, D: float, B: float, T: float, R: float) -> float:
    """The elastic or plastic modulus from exact geometry. A width of 0 is a round tube."""
    tube = (
        RectangularHollow(depth=D, width=B, thickness=T, outer_radius=R)
        if B
        else CircularHollow(diameter=D, thickness=T)
    )
    return tube.properties.plastic_modulus_major if plastic else tube.properties.modulus_major


def _rectangular(WR: Value, D: Value, B: Value, T: Value, S: Value, F: Value, ER: Value) -> Value:
    flanges_yielding = WR * (1 - B * D**2 / (6 * S)) + B * D**2 / (4 * S) * (1 - 1 / (3 * WR**2))
    webs_yielding = (F - T * D**2 / (6 * S * WR**2)) * (ER - 1) / ER + WR / ER
    return piecewise(
        (WR <= 1, WR), (WR <= D / (D - 2 * T), flanges_yielding), otherwise=webs_yielding
    )


def _round(WR: Value, D: Value, T: Value, S: Value, ER: Value) -> Value:
    """The scan has lost the author's approximation, so the ring is integrated exactly."""
    y = let("y", D / (2 * WR), LENGTH, note="half the depth of the elastic core")

    def solid(R: Value) -> Value:
        core = minimum(y, R)
        half_chord = sqrt(R**2 - core**2)
        inertia = (core * (2 * core**2 - R**2) * half_chord + R**4 * asin(core / R)) / 2
        return inertia / y + 4 * half_chord**3 / 3

    outer, inner = let("Z_outer", solid(D / 2), MODULUS), let("Z_hole", solid(D / 2 - T), MODULUS)
    return where(WR <= 1, WR, (outer - inner) / S * (ER - 1) / ER + WR / ER)


@method(
    "hudoba-moment-curvature",
    curvature=Argument("K/Ky", within=(0, 1000)),
    D=Argument("outside depth or diameter", LENGTH),
    T=Argument("wall thickness", LENGTH),
    Fy=Argument("idealised yield stress", STRESS),
    B=Argument("outside width; leave it out for a round tube", LENGTH),
    R=Argument("outside corner radius; 2T if left out", LENGTH),
    Est=Argument("strain-hardening modulus; none if left out", STRESS),
    E=Argument("elastic modulus", STRESS),
    **_SPANS,
)
def moment_curvature(
    curvature: Value,
    D: Value,
    T: Value,
    Fy: Value,
    B: Value | None = None,
    R: Value | None = None,
    Est: Value | None = None,
    E: Value = 204_085,
    a: Value = 762,
    b: Value = 965.2,
) -> dict[str, Expr]:
    """A tube's moment at a curvature, and the load and deflection of a beam with two point loads.

    The defaults are the author's: E = 29,600 ksi, a = 30 in and b = 38 in.
    """
    sizes = (D, 0 if B is None else B, T, 2 * T if R is None else R)
    S, Z = (let(name, computed(_property, i, *sizes), MODULUS) for i, name in enumerate("SZ"))
    ER = 1e12 if Est is None else let("ER", E / Est)
    MR = (
        _round(curvature, D, T, S, ER)
        if B is None
        else _rectangular(curvature, D, B, T, S, let("F", Z / S), ER)
    )
    MR = let("M/My", MR, cite=PROGRAM)
    M = let("M", MR * Fy * S, MOMENT)
    deflection = curvature * 2 * Fy / (E * D) * (a**2 / 3 + a * b + b**2 / 2)
    return {
        "moment_ratio": MR,
        "moment": M,
        "load": let("P", 2 * M / a, FORCE, PROGRAM, "both loads together"),
        "deflection": let("δ", deflection, LENGTH, BEAMS),
    }


@method("hudoba-three-span", KIP_IN, **_SPANS, c=Argument("each unloaded end span", LENGTH))
def three_span(a: Value = 30, b: Value = 38, c: Value = 42) -> dict[str, Expr]:
    """What a three-span beam, with two loads on its middle span, demands of its support hinges.

    Deflections and the hinge angle are multiples of Mp/EI.
    """
    l = let("l", a + b, LENGTH)
    simple = let("δ_simple", a**2 / 3 + a * b + b**2 / 2, AREA, BEAMS)
    ultimate = l**2 / 6 + l / (6 * a) * (2.5 * b * l + b**3 / (2 * l) - 3 * b**2)
    turn = 3 * b / 4 - c / 3
    H = let(
        "H", where(turn >= 0, turn, not_defined("the first hinge forms in the span")), LENGTH, BEAMS
    )
    length = let("ΔL", 0.2 * c + 0.1 * a, LENGTH, note="hinge length, for a shape factor of 1.25")
    return {
        "simple_deflection": simple,
        "ultimate_deflection": let("δu", ultimate, AREA, BEAMS),
        "hinge_angle": H,
        "hinge_length": length,
        "curvature_demand": let("KA/Kp", H / length, cite=BEAMS),
    }
