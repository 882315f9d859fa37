"""S100-16 Chapters D, E, F and H, for a member that cannot buckle as a whole."""

import operator
from dataclasses import replace
from functools import reduce

from rules_aisi.stressing import Stresses, effective_section, in_bending, losses
from rules_core.authoring import (
    AREA,
    FORCE,
    INERTIA,
    MODULUS,
    MOMENT,
    STRESS,
    Capacity,
    Classification,
    Condition,
    DesignValues,
    RuleSet,
    Shape,
    Symbols,
    Value,
    corroborated,
    flag,
    let,
    minimum,
    piecewise,
    recalled,
    single_source,
    solve,
    where,
)

_FACTORS = corroborated("Sections E3, F3 and B4.2", "AISIS100.jl and another program")


class Strength(RuleSet):
    def outside_limits(self, m: Symbols) -> list[tuple[Condition, str]]:
        raise NotImplementedError

    def factors(self, m: Symbols, φ: float, Ω: float) -> tuple[Value, Value]:
        outside = flag(
            "outside", reduce(operator.or_, (c for c, _ in self.outside_limits(m)), False)
        )
        return let("φ", where(outside, 0.80, φ), cite=_FACTORS), let("Ω", where(outside, 2.00, Ω))

    def column(self, m: Symbols, Ae: Value) -> Capacity:
        Pn = let("Pn", Ae * m.Fy, FORCE)
        φ, Ω = self.factors(m, 0.85, 1.80)
        allowable = {"allowable_compression": let("Pa", Pn / Ω, FORCE)}
        return Capacity(Pn, let("φPn", φ * Pn, FORCE), Ae, details=allowable)

    def beam(self, m: Symbols, Se: Value, axis: str) -> Capacity:
        Mn = let(f"Mn{axis}", Se * m.Fy, MOMENT)
        φ, Ω = self.factors(m, 0.95 if m.shape is Shape.CHS else 0.90, 1.67)
        name = "allowable_moment_major" if axis == "x" else "allowable_moment_minor"
        allowable = {name: let(f"Ma{axis}", Mn / Ω, MOMENT)}
        effective = minimum(Se, m.Sx) if m.shape is Shape.CHS else Se
        return Capacity(Mn, let(f"φMn{axis}", φ * Mn, MOMENT), effective, details=allowable)

    def tension(self, m: Symbols) -> Capacity:
        return Capacity(m.Py, let("φTn", 0.90 * m.Py, FORCE, recalled("Section D2")))

    def compression(self, m: Symbols, classes: Classification) -> Capacity:
        if m.shape is Shape.CHS:
            share = minimum(0.037 * m.E / (classes["wall"].ratio * m.Fy) + 0.667, 1)
            return self.column(m, let("Ae", share * m.A, AREA, recalled("Section E3.1.1.1")))
        stresses = Stresses(m, m.Fy)
        return _with_losses(
            self.column(m, let("Ae", effective_section(stresses).A, AREA)), stresses
        )

    def moment_major(self, m: Symbols, classes: Classification) -> Capacity:
        if m.shape is Shape.CHS:
            return self.beam(m, _round_modulus(m, classes["wall"].ratio), "x")
        stresses = in_bending(m, m.Fy, "x")
        capacity = self.beam(m, _modulus(stresses), "x")
        inertia = _service_inertia(m, capacity.nominal / 1.67)
        return replace(_with_losses(capacity, stresses), service_inertia=inertia)

    def moment_minor(self, m: Symbols, classes: Classification) -> Capacity:
        if m.shape is Shape.CHS:
            return self.beam(m, _round_modulus(m, classes["wall"].ratio), "y")
        stresses = in_bending(m, m.Fy, "y")
        return _with_losses(self.beam(m, _modulus(stresses), "y"), stresses)

    def utilisation(self, m: Symbols, classes: Classification, R: DesignValues) -> Value:
        return let("U", R.linear(m), cite=recalled("Section H1"))


def _with_losses(capacity: Capacity, stresses: Stresses) -> Capacity:
    lost = list(losses(stresses))
    remaining = {flat.key: flat.w - gap.length for flat, gap in lost}
    return replace(capacity, widths=remaining, gaps=[gap for _, gap in lost])


def _modulus(stresses: Stresses) -> Value:
    section = effective_section(stresses)
    return let("Se", section.Sx if stresses.axis == "x" else section.Sy, MODULUS)


def _service_inertia(m: Symbols, Ma: Value) -> Value:
    """Procedure I, at the stress that the service moment Ma causes in the effective section."""

    def excess(f: Value) -> Value:
        return f * effective_section(in_bending(m, f, "x")).Sx - Ma

    fd = let("fd", solve(excess, 0.01 * m.Fy, m.Fy), STRESS, note="service stress, by iteration")
    return let("Ie", effective_section(in_bending(m, fd, "x")).Ix, INERTIA, note="for deflection")


def _round_modulus(m: Symbols, ratio: Value) -> Value:
    factor = piecewise(
        (ratio <= 0.0714 * m.E / m.Fy, 1.25),
        (ratio <= 0.318 * m.E / m.Fy, minimum(0.970 + 0.020 * (m.E / m.Fy) / ratio, 1.25)),
        otherwise=0.328 * m.E / (ratio * m.Fy),
    )
    return let("Fn/Fy", factor, cite=single_source("Section F2.3", "seen in AS/NZS 4600")) * m.Sx
