"""The force tables of ETABS, SAP2000 and STAAD, as those programs export them."""

from typing import Any

import polars as pl

from rules_core.tables.figures import Numbers
from rules_core.tables.forces import ACTIONS, Settings, forces, where_so
from rules_core.tables.sheets import LINE
from rules_core.tables.table import Table

CSI_MEMBERS = ("uniquename", "frame")
_CSI_LABELS = ("beam", "column", "brace", "label")
_CSI_CASES = ("outputcase", "loadcasecombo", "load")
_CSI_STATIONS = ("station", "loc")
_CSI_ACTIONS = ("p", "m3", "m2")
_STAAD_ACTIONS = ("fx", "mz", "my")
KEYS = {*CSI_MEMBERS, *_CSI_LABELS, *_CSI_CASES, *_CSI_ACTIONS, *_STAAD_ACTIONS, "lc", "node"}
_MINOR = "A section whose strength depends on the minor-axis moment's sign is checked for both."


def is_csi_header(keys: set[str]) -> bool:
    members = keys & {*CSI_MEMBERS, *_CSI_LABELS}
    # Piers, spandrels and links have tables of the same form, and are not steel members.
    is_frame = not keys & {"pier", "spandrel", "link"}
    return keys >= {*_CSI_ACTIONS} and bool(members and keys & {*_CSI_CASES}) and is_frame


def is_staad_header(keys: set[str]) -> bool:
    return keys >= {"beam", "lc", "node", *_STAAD_ACTIONS}


def _actions(
    table: Table, keys: tuple[str, ...], settings: Settings
) -> tuple[dict[str, Any], list[pl.Series]]:
    numbers = Numbers(table, keys, settings.units, settings.decimal, settings.notes)
    columns: dict[str, Any] = {"sheet": table.sheet.name or None, "line": table.rows[LINE]}
    problems = [where_so(table.overflowing(), "it has more cells than the header")]
    for (role, kind), key in zip(ACTIONS.items(), keys, strict=True):
        columns[role], problem = numbers.read([key], kind)
        problems += [problem, where_so(table.text(key).is_null(), f"{key.upper()} is blank")]
    return columns, problems


def read_csi(table: Table, settings: Settings) -> pl.DataFrame:
    settings.notes.append(
        "Read as an ETABS or SAP2000 export: P is tension-positive, M3 is the major axis and "
        f"compresses the top when positive, and M2 is the minor axis. {_MINOR}"
    )
    columns, problems = _actions(table, _CSI_ACTIONS, settings)
    member = table.text(*CSI_MEMBERS)
    if not table.keys & {*CSI_MEMBERS}:
        member = storey_and_label(table)
    columns |= {
        "member": member,
        "case": table.text(*_CSI_CASES),
        "station": _stations(table),
    }
    columns["compression"] = 0 - columns["compression"]
    kind = table.text("casetype").fill_null("").str.to_lowercase()
    step = table.text("steptype").fill_null("").str.to_lowercase()
    frame = forces(columns, problems).with_columns(
        step=step,
        spectrum=kind.str.contains("respspec"),
        element=table.text("element", "frameelem"),
        or_moment_minor=-pl.col("moment_minor"),
    )
    is_mode = (step == "mode") | kind.str.contains(
        "^(?:linmodal|linmodeigen|linmodritz|linbuckl|modal|buckl)"
    )
    return frame.with_columns(modal=is_mode)


def _stations(table: Table) -> pl.Series:
    position, stations = table.position(_CSI_STATIONS), table.text(*_CSI_STATIONS)
    unit = "" if position is None else table.headings[position].unit
    return stations + f" {unit}" if unit else stations


def storey_and_label(table: Table) -> pl.Series:
    parts = (pl.lit(table.text("story")), pl.lit(table.text(*_CSI_LABELS)))
    return pl.select(pl.concat_str(parts, separator=" ", ignore_nulls=True)).to_series()


def without_modes_or_envelopes(frame: pl.DataFrame, settings: Settings) -> pl.DataFrame:
    """Skip mode shapes, and pair each envelope row's axial force with its worst moments."""
    if modal := frame["modal"].sum():
        settings.notes.append(f"Skipped {modal:,} modal rows, which are mode shapes and not loads.")
    frame = frame.filter(~pl.col("modal"))
    # Older versions put the step at the end of the case's name.
    suffix = pl.col("case").str.extract(r"(?i) (max|min)$").str.to_lowercase()
    frame = frame.with_columns(
        step=pl.coalesce(suffix, "step"), case=pl.col("case").str.replace(r"(?i) (?:max|min)$", "")
    )
    envelope = pl.col("step").str.contains("^(?:max|min)$") | pl.col("spectrum")
    if count := frame.select(envelope.sum()).item():
        settings.notes.append(
            f"The extremes in {count:,} Max and Min rows need not act together, so each axial "
            "force is paired with the greatest moments of its station. A response spectrum acts "
            "either way."
        )
        frame = _worst_pairings(frame, envelope)
    return frame.drop("step", "spectrum", "element", "modal")


def _worst_pairings(frame: pl.DataFrame, envelope: pl.Expr) -> pl.DataFrame:
    together = ("member", "case", "station", "element")
    changes = {}
    for name in ("moment_major", "moment_minor"):
        high, low = pl.col(name).max().over(together), pl.col(name).min().over(together)
        greater = pl.when(high >= -low).then(high).otherwise(low)
        other = (
            pl.when(pl.col("spectrum") | (name == "moment_minor"))
            .then(-greater)
            .otherwise(high + low - greater)
        )
        changes[name] = pl.when(envelope).then(greater).otherwise(name)
        changes[f"or_{name}"] = pl.when(envelope).then(other).otherwise(f"or_{name}")
    compression = pl.col("compression")
    labelled = pl.format("{} ({})", "case", pl.col("step").str.to_titlecase())
    return frame.with_columns(
        **changes,
        compression=pl.when("spectrum").then(compression.abs()).otherwise(compression),
        case=pl.when(envelope & (pl.col("step") != "")).then(labelled).otherwise("case"),
    )


def read_staad(table: Table, settings: Settings) -> pl.DataFrame:
    settings.notes.append(
        "Read as STAAD end forces: Fx is compression-positive at the start node and "
        "tension-positive at the end node, Mz is the major axis and sags the member when positive "
        f"at the end node, and My is the minor axis. {_MINOR}"
    )
    columns, problems = _actions(table, _STAAD_ACTIONS, settings)
    columns |= {
        "member": table.text("beam").forward_fill(),
        "case": table.text("lc").forward_fill(),
    }
    columns["station"] = "node " + table.text("node")
    frame = forces(columns, problems)
    run = pl.struct("member", "case").rle_id()
    frame = frame.with_columns(run=run).with_columns(
        sign=1 - 2 * (pl.int_range(pl.len()).over("run") % 2), paired=pl.len().over("run") == 2
    )
    unpaired = "a member needs one row for each end under a load case, to tell the sign of Fx"
    return frame.with_columns(
        compression=pl.col("compression") * pl.col("sign"),
        moment_major=-pl.col("moment_major") * pl.col("sign"),
        or_moment_minor=-pl.col("moment_minor"),
        problem=pl.coalesce("problem", pl.when(~pl.col("paired")).then(pl.lit(unpaired))),
    ).drop("run", "sign", "paired")
