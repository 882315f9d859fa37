"""Resistances of cross-sections and their interaction. The standard's y axis is the major one."""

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
    Expr,
    Option,
    Shape,
    Symbols,
    Value,
    absolute,
    clamp,
    flag,
    let,
    maximum,
    minimum,
    not_defined,
    recalled,
    share,
    sqrt,
    wall_thicknesses,
    where,
)
from rules_eurocode import effective
from rules_eurocode.measuring import Measuring

_SHELL = "it refers a Class 4 round tube to EN 1993-1-6"


class Resistances(Measuring):
    interaction_clause: ClassVar[Citation]

    gamma_M0 = Option(1.0, "partial factor for the resistance of cross-sections", within=(1, 2))

    def _design(self, symbol: str, characteristic: Expr) -> Value:
        return let(symbol, characteristic / let("γM0", self.gamma_M0), characteristic.detail.kind)

    def tension(self, m: Symbols) -> Capacity:
        NRk = let("N_t,Rk", m.Py, FORCE, note="yield of the gross section")
        return Capacity(NRk, self._design("N_t,Rd", NRk))

    def compression(self, m: Symbols, classes: Classification) -> Capacity:
        slender = classes.section_class == 4
        if m.shape is Shape.CHS:
            reduction = effective.Reduction(m, slender, undefined=not_defined(_SHELL))
        else:
            reduction = effective.in_compression(m, classes)
        Aeff = let("A_eff", reduction.section.A + reduction.undefined, AREA)
        NRk = let("N_c,Rk", where(slender, Aeff * m.Fy_min, m.Py), FORCE)
        return Capacity(
            NRk,
            self._design("N_c,Rd", NRk),
            where(slender, Aeff, m.A),
            widths=reduction.widths,
            gaps=reduction.gaps,
        )

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        return self._bending(m, classes, "y")

    def moment_minor(self, m: Symbols, classes: Classification) -> Capacity:
        return self._bending(m, classes, "z")

    def _bending(self, m: Symbols, classes: Classification, axis: str) -> Capacity:
        k, major = classes.section_class, axis == "y"
        if m.shape is Shape.CHS:
            reduction = effective.Reduction(m, k == 4, undefined=not_defined(_SHELL))
        else:
            reduce = effective.in_major_bending if major else effective.in_minor_bending
            reduction = reduce(m, classes)
        Mpl, Wel = (m.Mpx, m.Sx) if major else (m.Mpy, m.Sy)
        Weff = reduction.section.Sx if major else reduction.section.Sy
        # Losing metal on the stronger side can raise the least modulus; that is not credited.
        Weff = let(f"W_eff,{axis}", minimum(Weff, Wel) + reduction.undefined, MODULUS)
        W = where(k == 4, Weff, Wel)
        MRk = let(f"M_{axis},Rk", where(k <= 2, Mpl, W * m.Fy_min), MOMENT)
        design = self._design(f"M_{axis},Rd", MRk)
        return Capacity(MRk, design, W, widths=reduction.widths, gaps=reduction.gaps)

    def utilisation(self, m: Symbols, classes: Classification, R: DesignValues) -> Value:
        n = let("N/N_Rd", share(m.P, R.compression) + share(m.T, R.tension))
        my, mz = share(m.Mx, R.moment_major), share(m.My, R.moment_minor)
        if m.shape is Shape.CHS:
            my, mz = sqrt(my**2 + mz**2), 0
        U: Value = n + my + mz + self._eccentricity(m)
        if (plastic := _plastic_interaction(m, n, my, mz)) is not None:
            U = where((classes.section_class <= 2) & (n < 1), plastic, U)
        return let("U", U, cite=self.interaction_clause)

    def _eccentricity(self, m: Symbols) -> Value:
        """The share that N·eN takes, where buckling moves the centroid of a slender strut."""
        if m.shape not in (Shape.UNEQUAL_I, Shape.TEE, Shape.CHANNEL, Shape.ANGLE):
            return 0
        strut = m.in_compression_alone()
        reduction = effective.in_compression(strut, self.classify(strut))
        section = reduction.section
        eNy, eNz = (
            let("e_Ny", absolute(section.y_shift), LENGTH),
            let("e_Nz", absolute(section.x_shift), LENGTH),
        )
        Wy, Wz = let("W_N,y", section.Sx, MODULUS), let("W_N,z", section.Sy, MODULUS)
        stress = m.P * (eNy / Wy + eNz / Wz)
        return where(
            flag("shifts", reduction.slender & (m.P > 0)), stress * self.gamma_M0 / m.Fy_min, 0
        )


def _plastic_interaction(m: Symbols, n: Value, my: Value, mz: Value) -> Value | None:
    """Clause 6.2.9.1, for the shapes that it gives reduced plastic moments for."""

    def reduced(symbol: str, flanges_area: Value) -> tuple[Value, Value]:
        a = let(symbol, clamp((m.A - flanges_area) / m.A, 0, 0.5))
        return a, minimum((1 - n) / (1 - 0.5 * a), 1)

    if m.hybrid:
        return None
    if m.shape is Shape.CHS:
        return maximum(n, my / let("M_N/M_pl", 1 - n**1.7, cite=recalled("M_N of a round tube")))
    if m.shape is Shape.I:
        a, about_y = reduced("a", 2 * m.bf * m.tf)
        about_z = where(n <= a, 1, 1 - ((n - a) / (1 - a)) ** 2)
        α: Value = 2
        β = maximum(5 * n, 1)
    elif m.shape in (Shape.RHS, Shape.BOX):
        tf, tw = wall_thicknesses(m)
        about_y, about_z = reduced("a_w", 2 * m.b * tf)[1], reduced("a_f", 2 * m.d * tw)[1]
        α = β = 1.66 / maximum(1 - 1.13 * n**2, 1.66 / 6) if m.shape is Shape.RHS else 1
    else:
        return None
    y, z = let("My/M_N,y", my / about_y), let("Mz/M_N,z", mz / about_z)
    biaxial = where(flag("biaxial", m.major & m.minor), y**α + z**β, 0)
    return maximum(n, y, z, biaxial)
