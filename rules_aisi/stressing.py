"""One pass of the effective width method: stresses on the flats, and what each flat then loses."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from rules_aisi import widths
from rules_aisi.flats import Flat, flats
from rules_core.authoring import (
    INERTIA,
    LENGTH,
    STRESS,
    Condition,
    EffectiveSection,
    Expr,
    Gap,
    Shape,
    Symbols,
    Value,
    flag,
    let,
    maximum,
    solve,
    where,
)


@dataclass(frozen=True, eq=False)
class Stresses:
    """A stress f that is uniform, or is reached at the farther fibre in bending about `axis`."""

    m: Symbols
    f: Value
    axis: str = ""
    neutral: Value = 0

    def at(self, x: Value, y: Value) -> Value:
        m, na = self.m, self.neutral
        if self.axis == "x":
            return self.f * where(m.sagging, na - y, y - na) / maximum(na, m.d - na)
        if self.axis == "y":
            reach = maximum(na - m.x_min, m.x_max - na)
            return self.f * where(m.right_compressed, x - na, na - x) / reach
        return self.f

    @property
    def bo(self) -> Value:
        """The outside width of the plate at a web's compressed end."""
        m = self.m
        if self.axis == "y":
            return where(m.right_compressed, m.lip, m.d) if m.lipped else m.d
        if m.shape is Shape.COLD_FORMED_HAT:
            return where(m.sagging, m.bf, m.brim)
        return m.b if m.shape is Shape.RHS else m.bf


@dataclass(frozen=True, eq=False)
class Stressed:
    """A flat under stress. `f` is its greater compression, and ψ the size of the other over it."""

    flat: Flat
    stresses: Stresses

    @property
    def uniform(self) -> bool:
        return not self.stresses.axis or self.flat.parallel_to(self.stresses.axis)

    @cached_property
    def _ends(self) -> list[Value]:
        note = f"position on the {self.flat.name}"
        ends = (
            (let("x", x, LENGTH, note=note), let("y", y, LENGTH, note=note))
            for x, y in self.flat.ends
        )
        return [self.stresses.at(*end) for end in ends]

    @cached_property
    def peak_at_end(self) -> Condition:
        return flag("peak at the far end", self._ends[1] > self._ends[0])

    @cached_property
    def f(self) -> Value:
        if not self.stresses.axis:
            return self.stresses.f
        peak = self._ends[0] if self.uniform else where(self.peak_at_end, *self._ends[::-1])
        return let("f" if self.uniform else "f1", peak, STRESS, note=self.flat.name)

    @cached_property
    def compressed(self) -> Condition:
        return flag("compressed", self.f > 1e-9 * self.stresses.f) if self.stresses.axis else True

    @cached_property
    def gradient(self) -> dict[str, Value]:
        f2 = let("f2", where(self.peak_at_end, *self._ends), STRESS, note=self.flat.name)
        ψ = let("ψ", abs(f2 / self.f), note=self.flat.name)
        if self.flat.free:
            return {"ψ": ψ, "in_tension": f2 < 0, "peak_at_tip": self.peak_at_end}
        return {
            "ψ": ψ,
            "in_tension": f2 < 0,
            "ho_bo": let("ho/bo", self.flat.outside / self.stresses.bo),
        }

    @cached_property
    def lip(self) -> dict[str, Value]:
        lip, t = self.flat.lip, self.stresses.m.t
        assert lip is not None
        Is = let("Is", lip.w**3 * t * lip.sin**2 / 12, INERTIA)
        return {"Is": Is, "t": t, "D_w": let("D/w", lip.outside / self.flat.w)}

    @property
    def row(self) -> tuple[str, dict[str, Value]]:
        """The row of limits that the flat takes, and the values that the row needs."""
        if not self.uniform:
            return "unstiffened_gradient" if self.flat.free else "web", {
                "f": self.f,
                **self.gradient,
            }
        if self.flat.lip:
            return "edge_stiffened", {"f": self.f, **self.lip}
        return "unstiffened" if self.flat.free else "stiffened", {"f": self.f}

    @cached_property
    def ratio(self) -> Value:
        return let("w/t", self.flat.w / self.stresses.m.t, note=self.flat.name)

    def _slenderness(self, k: Value) -> Value:
        return widths.slenderness(self.ratio, k, self.stresses.m.E, self.f, self.flat.name)

    @cached_property
    def RI(self) -> Value:
        m = self.stresses.m
        RI = widths.lip_adequacy(self.ratio, widths.S(m.E, self.f), self.lip["Is"], m.t)
        return where(self.compressed, RI, 1)

    def loss(self, RI: Value = 1) -> tuple[Value, Value]:
        """Where the ineffective part starts, and its width. A lip is given its flange's RI."""
        if self.flat.free:
            b = self._outstand() * self.flat.w
            start: Value = let("b", RI * b, LENGTH, note=self.flat.name)
            lost = self.flat.w - start
        else:
            start, lost = self._supported() if self.uniform else self._web()
        lost = let(f"lost_{self.flat.name}", lost, LENGTH)
        return where(self.compressed, start, 0), where(self.compressed, lost, 0)

    def _outstand(self) -> Value:
        if self.uniform:
            return widths.rho(self._slenderness(0.43), self.flat.name)
        ψ, in_tension, _ = self._gradient()
        λ = self._slenderness(widths.k_outstand(ψ, in_tension, self.peak_at_end))
        return widths.rho_outstand(λ, ψ, in_tension, self.peak_at_end, self.flat.name)

    def _gradient(self) -> tuple[Value, Condition, Value]:
        ψ, in_tension, third = self.gradient.values()
        assert isinstance(in_tension, Expr)
        return ψ, in_tension, third

    def _supported(self) -> tuple[Value, Value]:
        w, name = self.flat.w, self.flat.name
        if self.flat.lip is None:
            b = let("b", widths.rho(self._slenderness(4), name) * w, LENGTH, note=name)
            return b / 2, w - b
        S = widths.S(self.stresses.m.E, self.f)
        n = let("n_lip", maximum(0.582 - self.ratio / (4 * S), 1 / 3))
        reduced = widths.rho(self._slenderness(widths.k_lipped(self.lip["D_w"], self.RI**n)), name)
        b = let("b", where(self.ratio <= 0.328 * S, w, reduced * w), LENGTH, note=name)
        return b - self.RI * b / 2, w - b  # b1 = RI·b/2 is placed beside the lip

    def _web(self) -> tuple[Value, Value]:
        w, name = self.flat.w, self.flat.name
        ψ, in_tension, ho_bo = self._gradient()
        ρ = widths.rho(self._slenderness(widths.k_web(ψ, in_tension)), name)
        parts = widths.web_parts(let("be", ρ * w, LENGTH, note=name), ψ, in_tension, ho_bo)
        b1, b2 = let("b1", parts[0], LENGTH), let("b2", parts[1], LENGTH)
        lost = where(
            flag("buckled", ρ < 1), maximum(where(in_tension, w / (1 + ψ), w) - b1 - b2, 0), 0
        )
        return where(self.peak_at_end, w - b1 - lost, b1), lost


def stressed(stresses: Stresses) -> list[Stressed]:
    return [Stressed(flat, stresses) for flat in flats(stresses.m)]


def losses(stresses: Stresses) -> Iterator[tuple[Flat, Gap]]:
    RI: Value = 1
    for plate in stressed(stresses):
        flat = plate.flat
        # Each lip follows its flange. Bent across the flange, a lip is a plain outstand.
        yield flat, flat.gap(*plate.loss(RI if flat.name == "lip" else 1), stresses.m.t)
        RI = plate.RI if flat.lip and plate.uniform else 1


def effective_section(stresses: Stresses) -> EffectiveSection:
    return EffectiveSection(stresses.m, [gap for _, gap in losses(stresses)])


def in_bending(m: Symbols, f: Value, axis: str) -> Stresses:
    """The stresses whose neutral axis is the centroid of the section that they leave effective."""

    def imbalance(neutral: Value) -> Value:
        section = effective_section(Stresses(m, f, axis, neutral))
        return (m.yc + section.y_shift if axis == "x" else m.xc + section.x_shift) - neutral

    # Buckling moves the axis from the gross centroid toward the tension fibre.
    if axis == "x":
        neutral = solve(imbalance, m.yc, where(m.sagging, m.d, 0))
    else:
        neutral = solve(imbalance, m.xc, where(m.right_compressed, m.x_min, m.x_max))
    name = "y_na" if axis == "x" else "x_na"
    return Stresses(m, f, axis, let(name, neutral, LENGTH, note="neutral axis, by iteration"))
