"""The papers' printed values, or recomputed ones where a paper disagrees with itself."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from rules_core import (
    Bilinear,
    InputError,
    MeasuredCurve,
    NotCoveredError,
    RambergOsgood,
    Steel,
    check,
    rule_set,
    section,
)
from rules_core.authoring import evaluate
from rules_core.mechanics import plates as mechanics
from rules_core.mechanics.moment_curvature import moments
from rules_research import (
    bijlaard,
    dewolf_gladding,
    dubas,
    haaijer,
    hudoba,
    hudoba_beams,
    nash_kulak,
    winter,
)
from rules_research.series import all_series, hat_arguments, table
from tests.support import INCH, KIP, KIP_IN, KSI, beam_column, checked, member, plates

SERIES = {series.id: series for series in all_series()}


def test_every_test_is_shipped():
    assert [len(series.specimens) for series in SERIES.values()] == [8, 8, 12, 31, 18, 15]


class TestNashAndKulak:
    @pytest.mark.parametrize(
        ("rules", "admitted"), [("csa-s16.1-1974", []), ("nash-kulak-1976", ["4", "6"])]
    )
    def test_the_six_webs(self, rules, admitted):
        webs = {
            s.name: check(s.member, rules).elements["web"]
            for s in SERIES["nash-kulak-1976"].specimens[:6]
        }
        printed = [row["slenderness"] for row in table("nash-kulak-1976")[:6]]
        assert [web.ratio * sqrt(44.33) for web in webs.values()] == approx(printed, abs=0.06)
        assert [name for name, web in webs.items() if web.section_class <= 3] == admitted

    @pytest.mark.parametrize(
        ("rules", "k", "n", "expected"),
        [
            ("nash-kulak-1976", 3, 0.1499999, 515.09),
            ("nash-kulak-1976", 3, 0.1500001, 512.53),
            ("nash-kulak-1976", 3, 0.05, 631.7),
            ("nash-kulak-1976-curve", 3, 0.05, 597.5),
            ("nash-kulak-1976-curve", 3, 1, 690 - 293.25),
            ("perlynn-kulak-1974", 2, 1, 520 * sqrt(0.305)),
        ],
    )
    def test_limits(self, rules, k, n, expected):
        assert beam_column(rules, "W460x52", "36 ksi", n).elements["web"].limits[k] * 6 == approx(
            expected, abs=0.06
        )

    @pytest.mark.parametrize("n", [0, 0.15, 0.3, 0.7])
    def test_both_methods_give_equation_6_1(self, n):
        found = [
            method(n=n)["slenderness"] for method in (nash_kulak.method_one, nash_kulak.method_two)
        ]
        assert found == approx([690 * (1 - 0.425 * n**0.385)] * 2, rel=2e-3)

    @pytest.mark.parametrize("row", table("nash-kulak-1976"), ids=lambda row: row["specimen"])
    def test_table_5_1(self, row):
        found = nash_kulak.k_prime(slenderness=row["slenderness"], alpha=row["alpha"])
        assert found["k_prime"] == approx(row["k_prime"], rel=1e-3)

    def test_the_general_limit_falls_by_280(self):
        assert nash_kulak.general_limit(C=690, n=1)["slenderness"] == approx(410)


class TestHudoba:
    def test_limits_and_flats(self):
        specimens = {s.name: s.member for s in SERIES["hudoba-1971"].specimens}
        ratios = [
            check(specimens[n], "hudoba-1971").elements["flange"].ratio for n in ("20", "27", "25")
        ]
        assert ratios == approx([22.7, 20.0, 33.2], abs=0.05)
        for rules, expected in (
            ("hudoba-1971", [150, 210, 245]),
            ("csa-s16-1969", [200, 200, 250]),
        ):
            limits = checked(rules, "HSS6x6x1/4", "49 ksi").elements["flange"].limits
            assert [7 * limit for limit in limits.values()] == approx(expected)

    def test_table_2_1(self):
        printed = "6.97 6.80 6.54 6.28 6.04 5.79 5.56 5.37 5.12 4.93 4.71 4.45 4.17 4.00".split()
        found = [hudoba.flange_coefficient(aspect=min(i / 5, 2.5))["k"] for i in range(14)]
        apart = {i / 5: round(k - float(printed[i]), 2) for i, k in enumerate(found)}
        # The table was read off two charts. The validation page records the one row beyond 0.1.
        assert [aspect for aspect, gap in apart.items() if abs(gap) > 0.1] == [0.4]
        assert apart[0.4] < 0.02 * 6.54
        assert found[5] == approx(5.80, abs=0.005)

    @pytest.mark.parametrize(
        ("stress", "τ", "elastic"),
        [
            (48, 1, 48),
            (49, 0.875, 52.5),
            (50, 0.745, 58),
            (51, 0.607, 65.4),
            (52, 0.464, 76.5),
            (53, 0.315, 94.5),
            (54, 0.160, 135),
            (54.8, 0.0326, 303),
        ],
    )
    def test_table_2_2(self, stress, τ, elastic):
        found = hudoba.critical_stress(ratio=sqrt(5.8 * pi**2 * 29600 / 10.92 / elastic))
        assert (found["stress"] / KSI, found["tau"]) == approx((stress, τ), rel=6e-3)

    def test_the_limits_that_follow(self):
        stated = [
            hudoba.flange_limit(elastic_stress=f"{stress} ksi")["ratio"] for stress in (200, 350)
        ]
        assert stated == approx([27.9, 21.1], abs=0.05)
        assert hudoba.flange_limit(tau=0.1)["elastic_stress"] / KSI == approx(172, abs=0.5)
        found = hudoba.strain_hardening()
        assert (found["stress"] / KSI, found["constant"] / KSI, found["ratio"]) == approx(
            (60.9, 37540, 24.8), rel=2e-3
        )

    def test_average_yield_stress_of_test_20(self):
        found = hudoba.average_yield(
            B="10 in", t="0.375 in", R="0.75 in", Fyf="56.5 ksi", Fyc="66.5 ksi"
        )
        assert found["yield_stress"] / KSI == approx(58.2, abs=0.05)

    def test_three_span_beam(self):
        found = hudoba_beams.three_span()
        assert (
            found["simple_deflection"] / INCH**2,
            found["ultimate_deflection"] / INCH**2,
        ) == approx((2162, 1727), abs=0.5)
        assert (found["hinge_angle"] / INCH, found["curvature_demand"]) == approx(
            (14.5, 1.27), abs=0.005
        )

    @pytest.mark.parametrize(("name", "width"), [("RHS:150x100x6", {"B": 100}), ("CHS:150x6", {})])
    def test_moment_curvature_agrees_with_layers(self, name, width):
        ratios = np.array([0.5, 1.04, 1.5, 3, 8])
        steel = Steel(fy=350, elastic_modulus=204_085, curve=Bilinear(hardening_modulus=2400))
        found = [
            hudoba_beams.moment_curvature(curvature=r, D=150, T=6, Fy=350, Est=2400, **width)
            for r in ratios
        ]
        assert [point["moment"] for point in found] == approx(
            moments(member(name, steel), ratios), rel=3e-3
        )
        elastic, inertia = found[0], section(name).properties.inertia_major
        assert elastic["load"] == approx(2 * elastic["moment"] / (30 * INCH))
        assert elastic["deflection"] == approx(
            2162 * INCH**2 * elastic["moment"] / (204_085 * inertia)
        )


class TestHaaijerAndThurlimann:
    def test_the_constants_of_equation_8_come_from_equation_6(self):
        w = np.polynomial.Polynomial([0, 0, 1, -1.0076, 0.5076, -0.1023])
        η = np.polynomial.Polynomial([0, 1])
        integrands = (
            2 * η * w,
            w**2,
            w.deriv(2) ** 2,
            η * w.deriv(2),
            w * w.deriv(2),
            2 * w.deriv(),
            w.deriv() ** 2,
        )
        C1, C2, C3, C4, C5, C6, C7 = (p.integ()(1) for p in integrands)
        assert approx((0.23693, 0.04286, 0.56709, 0.0984, 0.02169, 0.7954, 0.17561), abs=1e-5) == (
            C1,
            C2,
            C3,
            C4,
            C5,
            C6,
            C7,
        )
        work = 1 / 3 + 2 * C1 + 4 * C2
        expected = (
            2 * sqrt((4 + 4 * C3) / work) + (4 * (1 + 2 * C6 + 4 * C7) - 2 * C4 - 4 * C5) / work
        ) / 12
        assert evaluate(mechanics.outstand_stress(mechanics.Stiffness(1, 1, 1, 1), 1, 2)) == approx(
            expected, rel=1e-4
        )

    @pytest.mark.parametrize(
        ("stress", "scale", "expected"),
        [
            (mechanics.outstand_stress, 12, (7.275, -0.506, 12 * 1.366)),
            (mechanics.supported_stress, 12 / pi**2, (4.554, 1.237, 4.943)),
        ],
    )
    def test_fixed_edges(self, stress, scale, expected):
        parts = [(1, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)]
        assert [scale * evaluate(stress(mechanics.Stiffness(*p), 1, 1e9)) for p in parts] == approx(
            expected, rel=5e-3
        )

    @pytest.mark.parametrize(
        ("stress", "ratio", "length", "nu_y", "Gt"),
        [
            (35, 8.8, 2.74, 0.5, 2579),
            (35, 8.8, 2.74, 1, 2513),
            (45, 8.7, 2.65, 0.5, 3266),
            (45, 8.7, 2.65, 1, 3195),
        ],
    )
    def test_the_angle_tests(self, stress, ratio, length, nu_y, Gt):
        found = haaijer.shear_modulus(stress=f"{stress} ksi", ratio=ratio, length=length, nu_y=nu_y)
        assert found["Gt"] / KSI == approx(Gt, abs=0.6)

    def test_a_hinged_flange_reaches_strain_hardening_at_17(self):
        moduli = {"Etx": "900 ksi", "Ety": "30000 ksi", "Gt": "2500 ksi", "nu_x": 0.5, "nu_y": 0.5}
        assert haaijer.plate_stress(plate="flange", ratio=16.9, **moduli)["stress"] / KSI == approx(
            35, abs=0.02
        )
        with pytest.raises(NotCoveredError, match="less than 1"):
            haaijer.plate_stress(plate="web", ratio=30, **moduli | {"nu_y": 3})

    @pytest.mark.parametrize(
        ("theory", "given", "printed", "tolerance"),
        [
            ("bleich", {"nu": 0.5}, (30000, 1730, 0.09, 2.89), 0.005),
            ("bleich", {}, (30000, 2000, 0.05, 1.73), 0.005),
            ("kaufmann", {"nu": 0.5}, (30000, 580, 0.5, 0.5), 0.005),
            ("kaufmann", {}, (30000, 670, 0.3, 0.3), 0.005),
            ("deformation", {}, (1760, 860, 0.5, 0.98), 0.045),
            ("deformation", {"Esec": f"{45 / 0.013} ksi"}, (2000, 1110, 0.5, 1.10), 0.045),
            ("flow", {}, (3300, 11500, 0.49, 1.82), 0.005),
        ],
    )
    def test_table_2(self, theory, given, printed, tolerance):
        found = haaijer.plastic_moduli(theory=theory, **given)
        values = found["Ety"] / KSI, found["Gt"] / KSI, found["nu_x"], found["nu_y"]
        assert values == approx(printed, rel=tolerance, abs=0.005)

    def test_the_transition_curve_joins_both_ends_smoothly(self):
        def share(alpha):
            return haaijer.transition(alpha=alpha)["stress_ratio"]

        assert [share(0.58), share(sqrt(2) - 1e-4), share(2)] == approx(
            [1, 1 / (sqrt(2) - 1e-4) ** 2, 0.25], abs=1e-7
        )
        assert haaijer.alpha_at(stress_ratio=share(1))["alpha"] == approx(1)

    def test_the_rule_set(self):
        def strut(tw, fy="36 ksi", tf=12):
            return checked("haaijer-thurlimann-1954", plates(340, 204, tf, tw), fy, compression=1e5)

        assert [strut(tw).section_class for tw in (10, 9.9, 340 / 43, 7.9)] == [1, 3, 3, 4]
        assert "beyond its last limit" in strut(10, tf=11.9).reason
        assert "do not scale" in strut(10, fy="44 ksi").reason


class TestDeWolfAndGladding:
    PRINTED = {  # Table 3's a; Table 4's d', σt and M; Table 5's two moments; Table 6's σcr and M
        "A1": (3.1, 6.5, 26.0, 201, 194.3, 208.1, 19.7, 198),
        "A2": (3.5, 8.9, 23.7, 280, 269.4, 290.0, 11.1, 265),
        "A3": (3.6, 11.4, 21.4, 355, 340.9, 367.9, 7.0, 332),
        "A4": (3.8, 13.9, 20.1, 440, 421.8, 456.9, 4.9, 400),
        "B1": (3.3, 5.7, 18.4, 161, 155.1, 166.0, 23.7, 155),
        "B2": (3.4, 9.3, 15.2, 258, 248.5, 267.8, 9.7, 245),
        "B3": (3.8, 12.9, 13.5, 372, 356.8, 387.0, 5.2, 335),
        "B4": (4.0, 16.9, 11.7, 481, 460.5, 501.1, 3.3, 426),
    }

    @pytest.mark.parametrize("row", table("dewolf-gladding-1978"), ids=lambda row: row["specimen"])
    def test_tables_3_to_6(self, row):
        a, axis, tension, M, lower, higher, σcr, simplified = self.PRINTED[row["specimen"]]
        hat = hat_arguments(row)
        measured = [
            dewolf_gladding.moment(**hat, critical_stress=row["critical_stress"] * KSI * f**2)
            for f in (1, 0.9, 1.1)
        ]
        computed = dewolf_gladding.moment(**hat, k=23.9 if row["specimen"][0] == "A" else 15.7)
        assert [m["moment"] / KIP_IN for m in (*measured, computed)] == approx(
            [M, lower, higher, simplified], rel=0.03
        )
        found = (
            measured[0]["effective_depth"] / INCH,
            measured[0]["neutral_axis"] / INCH,
            measured[0]["tensile_stress"] / KSI,
        )
        assert found == approx((a, axis, tension), rel=0.04)
        assert computed["critical_stress"] / KSI == approx(σcr, rel=0.03)

    @pytest.mark.parametrize("row", table("dewolf-gladding-1978"), ids=lambda row: row["specimen"])
    def test_the_inferred_section_gives_the_printed_yield_moments(self, row):
        hat = hat_arguments(row)
        t = hat["t"]
        web = hat["h"] + 1.5 * t  # between the flanges' mid-planes, where the method works
        areas, depths = (
            np.array([hat["Ac"], 2 * t * web, hat["At"]]),
            np.array([0, web / 2, web]),
        )
        axis = areas @ depths / areas.sum()
        inertia = areas @ (depths - axis) ** 2 + t * web**3 / 6
        to_flange = abs(depths - axis).max()
        assert hat["Fy"] * inertia / to_flange / KIP_IN == approx(row["My"], rel=0.011)

    def test_the_rule_set_is_the_method(self):
        girder = member(plates(1220, 200, 10, 4), 250)
        for options in ({}, {"critical_stress": 60}):
            expected = dewolf_gladding.moment(
                h=1200, t=4, Ac=2000, At=2000, Fy=250, webs=1, **options
            )
            result = check(girder, rule_set("dewolf-gladding-1978", **options))
            assert result.resistance.moment_major == approx(expected["moment"], rel=6e-3)
        limit = check(girder, "dewolf-gladding-1978").elements["web"].limits[3]
        assert limit == approx(114.3 * sqrt(23.9 / (250 / KSI)))


class TestBijlaard:
    @pytest.mark.parametrize("row", table("bijlaard-1948"), ids=lambda row: row["specimen"])
    def test_slenderness_and_the_elastic_plates(self, row):
        λ = evaluate(bijlaard.slenderness(row["edges"], row["b"] / row["h"]))
        assert λ == approx(row["slenderness"], rel=3e-3)  # printed to three figures
        if row["slenderness"] >= 73:
            assert 0.935 <= row["stress"] / (pi**2 * 715 / λ**2) <= 1.025

    def test_incompressible_deformation_theory_is_haaijers(self):
        ours = mechanics.Stiffness.by_deformation_theory(30000, 2692, 900, ν=0.5)
        Ey, νy = 900 / (0.25 + 0.75 * 900 / 2692), 1 / (0.5 + 1.5 * 900 / 2692)
        assert [evaluate(v) for v in (ours.Dx, ours.Dy, ours.G)] == approx(
            [900 / (1 - νy / 2), Ey / (1 - νy / 2), 2692 / 3]
        )

    @pytest.mark.parametrize(("edges", "k"), bijlaard.ELASTIC_K.items())
    def test_a_slender_plate_is_elastic(self, edges, k):
        found = bijlaard.plate(ratio=150, curve=RambergOsgood(exponent=20), Fy=350, edges=edges)
        assert (found["stress"], found["buckling_modulus"]) == approx(
            (k * pi**2 * 200e3 / 10.92 / 150**2, 200e3)
        )

    def test_an_inelastic_plate_by_hand(self):
        σ, E = 330, 200e3
        plastic = 0.002 / 350 * (σ / 350) ** 9
        xx, yy, xy = 1 / E + 10 * plastic, 1 / E + 3.25 * plastic, -0.3 / E - 5 * plastic
        stiffness = np.linalg.inv([[xx, xy], [xy, yy]])
        total = (
            sqrt(stiffness[0, 0] * stiffness[1, 1]) + stiffness[0, 1] + 2 / (2.6 / E + 3 * plastic)
        )
        ratio = sqrt(pi**2 * total / (6 * σ))
        assert bijlaard.plate(ratio=ratio, curve="ramberg-osgood:10", Fy=350)["stress"] == approx(
            σ, rel=1e-6
        )

    def test_a_measured_curve_is_not_extrapolated(self):
        curve = MeasuredCurve(points=[(0.0015, 300), (0.02, 374)])
        straight = Bilinear(hardening_modulus=4000)
        found = [bijlaard.plate(ratio=22, curve=c, Fy=300)["stress"] for c in (curve, straight)]
        assert 300 < found[0] == approx(found[1])
        assert bijlaard.plate(ratio=3, curve=curve, Fy=300)["stress"] == approx(374)

    def test_the_rule_set_is_the_method(self):
        steel = Steel(fy=350, curve=RambergOsgood(exponent=10))
        result = checked("bijlaard-1948", "BOX:210x210x5x5", steel, compression=1e5)
        stress = bijlaard.plate(ratio=40, curve=steel.curve, Fy=350)["stress"]
        assert (result.section_class, result.resistance.compression) == (4, approx(4100 * stress))


class TestDubas:
    @pytest.mark.parametrize(
        ("given", "k"),
        [
            ({"position": 0.2}, 128.5),
            ({"position": 0.25}, 96.3),
            ({"position": 0.2, "gamma": 0}, 23.9),
        ],
    )
    def test_coefficients(self, given, k):
        assert dubas.coefficient(**given)["k"] == approx(k, rel=3e-3)

    def test_the_best_position_is_the_upper_fifth(self):
        found = dubas.best_position()
        assert round(found["position"], 2) == 0.2
        assert found["k"] >= dubas.coefficient(position=0.2)["k"]

    def test_the_least_rigidity_makes_a_node_and_grows_with_area(self):
        light, heavy = (dubas.least_rigidity(delta=delta, aspect=1)["gamma"] for delta in (0, 0.1))
        rigid = dubas.coefficient(position=0.2, aspect=1)["k"]
        shares = [
            dubas.coefficient(position=0.2, gamma=f * light, aspect=1)["k"] / rigid
            for f in (0.8, 1)
        ]
        assert shares[0] < 0.97 < 0.99 < shares[1]
        assert heavy > 1.2 * light

    def test_a_stiffened_girder(self):
        girder = section("I:2040x400x20x7,welded,stiffener=400x200x20")
        sagging, hogging = (
            checked("dubas-1948", girder, 235, moment_major=sign * 1e8) for sign in (1, -1)
        )
        assert sagging.details["k"] == approx(129, rel=0.01)
        assert sagging.details["critical_stress"] == approx(
            129 * pi**2 * 210e3 / 10.92 * (7 / 2000) ** 2, rel=0.01
        )
        assert (sagging.section_class, hogging.section_class) == (3, 4)
        assert "stiffener is ignored" in " ".join(checked("csa-s16-19", girder).warnings)


class TestWinter:
    def test_equation_5_meets_the_full_width_at_equation_6(self):
        limit = 0.95 * sqrt(29500 / 30)
        for ratio in (limit * 0.9, limit * (1 + 1e-7)):
            assert winter.widths(b=ratio, t=1, s="30 ksi")["effective_width"] == approx(ratio)

    def test_widths_and_curling_by_hand(self):
        flange = {"b": "8 in", "t": "0.05 in", "s": "29.5 ksi"}
        be = 1.9 * 0.05 * sqrt(1000) * (1 - 0.475 * sqrt(1000) / 160)
        found = winter.widths(**flange)
        assert (found["effective_width"] / INCH, found["von_karman_width"] / INCH) == approx(
            (be, 1.9 * 0.05 * sqrt(1000)), rel=1e-3
        )
        y = 5 / 32 * 1e-6 * 8**4 * 0.91 / (0.05**2 * 1.5)
        assert winter.flange_curling(**flange, c="1.5 in", flange="tension")[
            "curling"
        ] / INCH == approx(y)
        assert winter.flange_curling(**flange, c="1.5 in")["curling"] / INCH == approx(
            y * (be / 8) ** 2
        )

    def test_deflection_inertia_at_any_stress(self):
        tube = member("RHS:3x8x0.05in,r=0", "30 ksi")
        gross = tube.section.properties
        lost = (8 - 1.9 * 0.05 * sqrt(2950) * (1 - 0.475 * sqrt(2950) / 160)) * 0.05
        area, inertia = gross.area / INCH**2, gross.inertia_major / INCH**4
        expected = inertia - lost * 1.475**2 * area / (area - lost) - lost * 0.05**2 / 12
        low, service = (
            check(tube, rule_set("winter-1948", service_stress=f"{s} ksi")) for s in (1, 10)
        )
        assert (low.service_inertia / INCH**4, service.service_inertia / INCH**4) == approx(
            (inertia, expected)
        )
        assert service.resistance.compression / KIP < 0.6 * area * 30


def test_a_method_refuses_bad_arguments():
    with pytest.raises(InputError, match="n: must be from 0"):
        nash_kulak.method_one(n=0.9)
    with pytest.raises(InputError, match="did you mean aspect"):
        hudoba.flange_coefficient(aspct=1)
    with pytest.raises(InputError, match="t: is required"):
        winter.widths(b=100, s=200)
