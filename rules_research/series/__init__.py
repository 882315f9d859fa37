"""The papers' test results, from the credited tables beside this file."""

import csv
import math
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rules_core import Actions, CircularHollow, ISection, Member, RectangularHollow, Steel
from rules_core.authoring import FORCE, KIP_IN, LENGTH, MOMENT, STRESS, Prediction, Series, Specimen
from rules_core.mechanics.plates import elastic_stress
from rules_research import bijlaard, dewolf_gladding

_HERE = Path(__file__).parent
INCH, KIP, KSI = (KIP_IN.size(kind) for kind in (LENGTH, FORCE, STRESS))
Row = dict[str, Any]
Found = Iterator[Specimen | Prediction]


def table(series: str) -> list[Row]:
    """A series' rows, with numbers as floats and blanks as None."""

    def cell(name: str, text: str) -> Any:
        is_text = name in ("specimen", "shape", "edges", "failure", "outcome")
        return text if is_text else float(text) if text else None

    lines = (_HERE / f"{series}.csv").read_text("utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return [{name: cell(name, text) for name, text in row.items()} for row in rows]


def _nash_kulak(row: Row) -> Found:
    fy, tf, tw = 44.33, 5 / 16, 0.25
    h = row["h"] or row["slenderness"] * tw / math.sqrt(fy)
    section = ISection(
        depth=(h + 2 * tf) * INCH,
        flange_width=9.5 * INCH,
        flange_thickness=tf * INCH,
        web_thickness=tw * INCH,
        welded=True,
    )
    gross, n = section.properties, row["n"]
    actions = Actions(
        compression=n * gross.area * fy * KSI, moment_major=(1 - n) * gross.modulus_major * fy * KSI
    )
    held = row["Mu_My"] >= 1
    yield Specimen(
        row["specimen"],
        Member(section=section, steel=Steel(fy=fy * KSI), actions=actions),
        reached=3 if held else None,
        missed=None if held else 3,
        element="web",
        note=f"Mu/My = {row['Mu_My']:.2f}",
    )


def hat_arguments(row: Row) -> dict[str, object]:
    """The inferred section of one of DeWolf and Gladding's beams, for their method."""
    t, crown = row["t"], 2.77
    return {
        "h": (row["d"] - 3 * t) * INCH,
        "t": t * INCH,
        "Ac": 2 * crown * t * INCH**2,
        "At": ((row["b"] - crown) * t + row["b"] * row["ta"]) * INCH**2,
        "Fy": 37.8 * KSI,
        "effectiveness": 0.82,
    }


def _dewolf_gladding(row: Row) -> Found:
    name = row["specimen"]
    yield Specimen(name, note="no section type has this shape")
    for source, given in (
        ("measured", {"critical_stress": row["critical_stress"] * KSI}),
        ("computed", {}),
    ):
        moment = dewolf_gladding.moment(**hat_arguments(row), **given)["moment"] / KIP_IN.size(
            MOMENT
        )
        yield Prediction(
            name, f"dewolf-gladding-1978, {source} σcr", row["moment"], moment, "kip·in"
        )


def _haaijer(row: Row) -> Found:
    b, t, d, w = (row[size] * INCH for size in "btdw")
    fillets = row["A"] * INCH**2 - 2 * b * t - (d - 2 * t) * w
    section = ISection(
        depth=d,
        flange_width=b,
        flange_thickness=t,
        web_thickness=w,
        fillet_radius=math.sqrt(max(fillets, 0) / (4 - math.pi)),
    )
    column = row["web_strain"] is not None
    strain = min(row["flange_strain"], row["web_strain"] or math.inf)
    load = max(row["flange_stress"], row["web_stress"]) * row["A"] * KIP if column else None
    actions = Actions(compression=section.properties.area * row["Fy"] * KSI if column else 0)
    yield Specimen(
        row["specimen"],
        Member(section=section, steel=Steel(fy=row["Fy"] * KSI), actions=actions),
        resistance="compression" if column else None,
        strength=load,
        reached=1 if strain >= 13 else 3 if column else 2,
        missed=1 if strain < 12.5 else None,
        note=f"buckled at a strain of {strain / 1000:g}",
    )


def _hudoba(row: Row) -> Found:
    D, t = row["D"] * INCH, row["t"] * INCH
    # Tubes up to 16 in round were hot-formed.
    hot = (2 * (row["D"] + row["B"]) if row["B"] else math.pi * row["D"]) <= 16
    section: CircularHollow | RectangularHollow = CircularHollow(
        diameter=D, thickness=t, hot_finished=hot
    )
    if row["B"]:
        section = RectangularHollow(
            depth=D,
            width=row["B"] * INCH,
            thickness=t,
            outer_radius=row["R"] * INCH,
            hot_finished=hot,
        )
    notes = {
        "unbuckled": "did not buckle",
        "bearing": "buckled at a bearing",
        "lost": "its outcome is lost",
    }
    yield Specimen(
        row["specimen"],
        Member(section=section, steel=Steel(fy=row["Fy"] * KSI)),
        reached=1 if row["outcome"] == "unbuckled" else None,
        note=notes[row["outcome"]],
    )


def _bijlaard(row: Row) -> Found:
    name, elastic = row["specimen"], row["slenderness"] >= 73
    yield Specimen(
        name, note="a single plate" if elastic else "inelastic, and the alloy's curve is lost"
    )
    if elastic:
        stress = elastic_stress(bijlaard.ELASTIC_K[row["edges"]], 715, row["b"] / row["h"])
        yield Prediction(
            name, "bijlaard-1948, elastic range", row["stress"], float(stress), "t/cm²"
        )


def _winter(row: Row) -> Found:
    name = row["specimen"]
    yield Specimen(name, note="its dimensions are not listed")
    yield Prediction(
        name, "Winter's yield load, as printed", row["load"], row["computed_load"], "lb"
    )
    stiffnesses = (row["service_load"] / row[d] for d in ("deflection", "computed_deflection"))
    yield Prediction(
        name, "Winter's stiffness, as printed", next(stiffnesses), next(stiffnesses), "lb/in"
    )


def all_series() -> list[Series]:
    readers = {
        "nash-kulak-1976": _nash_kulak,
        "dewolf-gladding-1978": _dewolf_gladding,
        "haaijer-thurlimann-1954": _haaijer,
        "hudoba-1971": _hudoba,
        "bijlaard-1948": _bijlaard,
        "winter-1948": _winter,
    }
    about = tomllib.loads((_HERE / "remarks.toml").read_text("utf-8"))
    series = []
    for name, read in readers.items():
        found = [item for row in table(name) for item in read(row)]
        specimens = [item for item in found if isinstance(item, Specimen)]
        predictions = [item for item in found if isinstance(item, Prediction)]
        series.append(Series(name, specimens=specimens, predictions=predictions, **about[name]))
    return series
