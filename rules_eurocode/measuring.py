"""Flat widths, the stresses across them, and the row of the table that each plate takes.

Tension is ignored, so it never relaxes a limit. Where a mix of actions has no row of its own,
the plate is taken as uniformly compressed.
"""

from collections.abc import Iterator

from rules_core.authoring import (
    LENGTH,
    STRESS,
    Caution,
    Element,
    Limits,
    Load,
    NotCovered,
    Option,
    RuleSet,
    Shape,
    Symbols,
    Value,
    clamp,
    clear_depth,
    flag,
    flanges,
    from_compressed_face,
    let,
    maximum,
    minimum,
    not_,
    recalled,
    sqrt,
    wall_thicknesses,
    where,
)
from rules_eurocode.plates import epsilon, k_peak_at_root, k_peak_at_tip

_WELDED = recalled("width of a welded part, from the toe of the weld")
_TO_YIELD = recalled("ψ with the moment raised to first yield")
# The least share of a plate that is taken as compressed, which keeps its limits finite.
LEAST_ALPHA = 0.05


def stress_ratio(greater: Value, lesser: Value) -> Value:
    """ψ, within the −3 at which the tables end."""
    return let("ψ", where(flag("in range", 3 * greater > -lesser), lesser / greater, -3))


def web_ends(m: Symbols, c: Value) -> tuple[Value, Value]:
    """The distances from the centroid to the compressed end of a web's flat, and to the other."""
    if m.shape is not Shape.UNEQUAL_I:
        return c / 2, c / 2
    z1 = from_compressed_face(m, m.yc) - where(m.sagging, m.tf, m.tf_bottom) - m.r
    return let("z1", z1, LENGTH), let("z2", c - z1, LENGTH)


def flange_gradient(m: Symbols, c: Value) -> tuple[Value, Value]:
    """The distances to the right of the centroid of a flange's root and its tip."""
    if m.shape is Shape.CHANNEL:
        return m.bf - c - m.xc, m.bf - m.xc
    return m.tw / 2 + m.r, m.tw / 2 + m.r + c


def stem_gradient(m: Symbols) -> tuple[Value, Value]:
    """The depths below the centroid of a stem's root and its tip."""
    return m.tf + m.r - m.yc, m.d - m.yc


class Measuring(RuleSet):
    family = "Eurocode"
    E = 210_000
    shapes = (
        Shape.I,
        Shape.UNEQUAL_I,
        Shape.CHANNEL,
        Shape.TEE,
        Shape.ANGLE,
        Shape.BOX,
        Shape.RHS,
        Shape.CHS,
    )
    loads = tuple(Load)
    covers_hybrid = True

    psi = Option(
        "actual",
        "ψ of a web: from the actual stresses N/A ± M/W, or with M raised to first yield",
        choices=("actual", "yield"),
    )

    def scope(self, m: Symbols) -> Iterator[NotCovered | Caution]:
        if m.shape is Shape.ANGLE:
            yield NotCovered(not_(m.axial_only), "angles are covered in compression alone")
        yield Caution(m.Fy_max > 700, "The standard covers steels up to S700.")

    def elements(self, m: Symbols) -> Iterator[Element]:
        match m.shape:
            case Shape.I | Shape.UNEQUAL_I | Shape.CHANNEL:
                yield from self._flanges(m)
                yield self._web(m)
            case Shape.TEE:
                yield from self._flanges(m)
                yield self._stem(m)
            case Shape.RHS | Shape.BOX:
                yield from self._walls(m)
            case Shape.ANGLE:
                longer, mean = (self._row(f"{leg}_leg", m, m.Fy) for leg in ("longer", "mean"))
                yield Element("leg", maximum(m.d, m.b), m.t, longer, "h/t", part="longer")
                yield Element("leg", (m.d + m.b) / 2, m.t, mean, "(b+h)/2t", part="mean")
            case Shape.CHS:
                uniform, bending = m.P / m.A, sqrt(m.Mx**2 + m.My**2) / m.Sx
                if self.psi == "yield":
                    bending = where(m.axial_only, 0, (1 - m.n) * m.Fy)
                ψ = let("ψ", where(m.P > 0, (uniform - bending) / (uniform + bending), -1))
                yield Element("wall", m.d, m.t, self._row("tube", m, m.Fy, ψ=ψ), "d/t")

    def _row(self, row: str, m: Symbols, fy: Value, **stresses: Value) -> Limits:
        return self.limits(row, m, ε=epsilon(fy), **stresses)

    def _flat(self, m: Symbols, width: Value) -> Value:
        if not m.welded or m.shape is Shape.BOX:
            return let("c", width, LENGTH)
        return where(
            flag("weld", m.r > 0), let("c", width, LENGTH, _WELDED), let("c", width, LENGTH)
        )

    def _internal(
        self, m: Symbols, c: Value, t: Value, gradient: Value, unbalanced: Value = 0
    ) -> Limits:
        """Plates of total thickness t, bent in their plane with this stress per unit distance.

        `unbalanced` is the force by which the tension flange outweighs the compression one.
        """
        compressed = flag("compressed", m.P > 0)
        α = 0.5 * (1 + (m.P + unbalanced) / (c * t * m.Fy_web))
        α = let("α", clamp(α, LEAST_ALPHA, 1) if m.shape is Shape.UNEQUAL_I else minimum(α, 1))
        z1, z2 = web_ends(m, c)
        uniform = m.P / m.A
        if self.psi == "yield":
            uniform = m.n * m.Fy_min
            to_yield = let("σ_M", m.Fy_min - uniform, STRESS, _TO_YIELD)
            gradient = to_yield / maximum(z1, 1e-6 * c)
        σ1 = let("σ1", uniform + gradient * z1, STRESS)
        σ2 = let("σ2", uniform - gradient * z2, STRESS)
        bending_alone = stress_ratio(z1, -z2) if m.shape is Shape.UNEQUAL_I else let("ψ", -1)
        ψ = where(compressed, stress_ratio(σ1, σ2), bending_alone)
        return self._row("internal", m, m.Fy_max, α=α, ψ=ψ)

    def _web(self, m: Symbols) -> Element:
        c = self._flat(m, clear_depth(m) - 2 * m.r)
        unbalanced: Value = 0
        if m.shape is Shape.UNEQUAL_I:
            excess = (m.bf_bottom * m.tf_bottom - m.bf * m.tf) * m.Fy
            unbalanced = where(m.sagging, excess, -excess)
        back = m.minor & not_(m.right_compressed) if m.shape is Shape.CHANNEL else False
        limits = self._internal(m, c, m.tw, m.Mx / m.Ix, unbalanced).unless(
            not_(m.major) | back, self._row("internal_compression", m, m.Fy_max)
        )
        return Element("web", c, m.tw, limits, "c/t", m.major | back | (m.P > 0))

    def _walls(self, m: Symbols) -> Iterator[Element]:
        tf, tw = wall_thicknesses(m)
        b, h = (
            (m.b - 3 * m.t, m.d - 3 * m.t)
            if m.shape is Shape.RHS
            else (m.b - 2 * tw, clear_depth(m))
        )
        uniform = self._row("internal_compression", m, m.Fy_max)
        for name, flat, t, gradient, bent in (
            ("flange", b, tf, m.My / m.Iy, m.minor & not_(m.major)),
            ("web", h, tw, m.Mx / m.Ix, m.major & not_(m.minor)),
        ):
            c = (
                let("c", maximum(flat, 1e-6 * t), LENGTH, note=name)
                if m.shape is Shape.RHS
                else let("c", flat, LENGTH, note=name)
            )
            yield Element(
                name, c, t, uniform.unless(bent, self._internal(m, c, 2 * t, gradient)), "c/t"
            )

    def _flanges(self, m: Symbols) -> Iterator[Element]:
        channel = m.shape is Shape.CHANNEL
        for flange in flanges(m):
            c = self._flat(
                m, flange.bf - m.tw - m.r if channel else (flange.bf - m.tw - 2 * m.r) / 2
            )
            root, tip = flange_gradient(m, c)
            alone = flag("minor alone", not_(m.major | (m.P > 0)))
            uniform, gradient = m.P / m.A + m.Mx / m.Sx, where(alone, 1, m.My / m.Iy)
            ψ = where(
                alone,
                stress_ratio(tip, root),
                stress_ratio(uniform + gradient * tip, uniform + gradient * root),
            )
            α = where(alone, _alpha(m.bf - m.xp, c), 1) if channel else 1
            limits = self._row("outstand_compression", m, m.Fy)
            on_tip = self._row("tip_in_compression", m, m.Fy, α=α, kσ=k_peak_at_tip(ψ))
            limits = limits.unless(m.minor & m.right_compressed if channel else m.minor, on_tip)
            if channel:
                α, kσ = _alpha(m.xp - m.tw - m.r, c), k_peak_at_root(stress_ratio(-root, -tip))
                on_root = self._row("tip_in_tension", m, m.Fy, α=α, kσ=kσ)
                limits = limits.unless(alone & not_(m.right_compressed), on_root)
            compressed = flange.compressed | m.minor | (m.P > 0)
            yield Element("flange", c, flange.tf, limits, "c/t", compressed, flange.part)

    def _stem(self, m: Symbols) -> Element:
        c = self._flat(m, m.d - m.tf - m.r)
        root, tip = stem_gradient(m)
        compressed = flag("compressed", m.P > 0)
        uniform, gradient = m.P / m.A, m.Mx / m.Ix
        ψ = stress_ratio(uniform + gradient * tip, uniform + gradient * root)
        ψ = where(compressed, ψ, stress_ratio(tip, root))
        α = _alpha(m.d - m.yp + m.P / (2 * m.tw * m.Fy_web), c)
        on_tip = self._row("tip_in_compression", m, m.Fy_max, α=α, kσ=k_peak_at_tip(ψ))
        α, kσ = _alpha(m.yp - m.tf - m.r, c), k_peak_at_root(stress_ratio(-root, -tip))
        on_root = self._row("tip_in_tension", m, m.Fy_max, α=α, kσ=kσ)
        limits = on_root.unless(compressed, self._row("outstand_compression", m, m.Fy_max))
        limits = limits.unless(m.major & not_(m.sagging), on_tip)
        return Element("stem", c, m.tw, limits, "c/t", m.major | compressed)


def _alpha(compressed_width: Value, c: Value) -> Value:
    return let("α", clamp(compressed_width / c, LEAST_ALPHA, 1))
