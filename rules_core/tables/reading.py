"""Reads a file of member forces, recognising its layout."""

from pathlib import Path

import polars as pl

from rules_core.errors import InputError
from rules_core.model.base import require
from rules_core.tables import assignments, exports, plain_layout
from rules_core.tables.forces import ACTIONS, Settings
from rules_core.tables.sheets import Sheet, read_sheets
from rules_core.tables.table import Table, heading

_UNKNOWN_LAYOUT = (
    "no header was recognised. Use columns such as member, section, fy (MPa), compression (kN) and "
    "moment_major (kN*m), or name your own with --column compression=HEADING and --axial-sign"
)


def _sheets(path: Path, settings: Settings) -> list[Sheet]:
    known = {*plain_layout.keys_of(settings).values(), *exports.KEYS, *assignments.KEYS}
    return read_sheets(
        path, lambda cell: heading(cell).key in known, settings.encoding, settings.notes
    )


def read_forces(path: Path, settings: Settings, sections: Path | None = None) -> pl.DataFrame:
    sheets, source = _sheets(path, settings), str(path)
    frame, used = _exported(sheets, source, settings) or _plain(sheets, source, settings)
    require(frame.height > 0, source, "has a header but no rows of forces")
    tables = [assignments.assignments([s for s in sheets if s not in used], source, settings)]
    if sections:
        tables.insert(
            0, assignments.assignments(_sheets(sections, settings), str(sections), settings)
        )
        require(tables[0].height > 0, str(sections), "needs the columns member and section")
    # A data frame's export writes member 12 as 12.0.
    whole = pl.col("member").str.replace(r"^(\d+)\.0$", "$1")
    tables += [table.with_columns(whole) for table in tables]
    assigned = pl.concat(tables).unique("member", keep="first", maintain_order=True)
    if assigned.is_empty():
        return frame
    joined = frame.join(assigned, "member", "left", maintain_order="left")
    has_steel = pl.col("fy").is_not_null() | pl.col("grade").is_not_null()
    return joined.with_columns(
        *(pl.coalesce(name, f"{name}_right") for name in ("section", "problem")),
        *(
            pl.when(has_steel).then(name).otherwise(f"{name}_right").alias(name)
            for name in ("fy", "grade")
        ),
    ).select(frame.columns)


def _exported(
    sheets: list[Sheet], source: str, settings: Settings
) -> tuple[pl.DataFrame, list[Sheet]] | None:
    for is_header, read in (
        (exports.is_csi_header, exports.read_csi),
        (exports.is_staad_header, exports.read_staad),
    ):
        tables = Table.find_all(sheets, source, is_header)
        if tables and not settings.columns:
            require(
                not settings.axial_sign,
                "axial-sign",
                "this export's own sign is known; leave it out",
            )
            frame = pl.concat([_with_own_columns(read(t, settings), t) for t in tables])
            if read is exports.read_csi:
                frame = exports.without_modes_or_envelopes(frame, settings)
            return frame, [table.sheet for table in tables]
    return None


def _with_own_columns(frame: pl.DataFrame, table: Table) -> pl.DataFrame:
    """An engineer may have added a section or a grade beside the forces."""
    return frame.with_columns(section=table.text("section"), grade=table.text("grade"))


def _plain(
    sheets: list[Sheet], source: str, settings: Settings
) -> tuple[pl.DataFrame, list[Sheet]]:
    tables = Table.find_all(sheets, source, lambda keys: plain_layout.is_header(keys, settings))
    if not tables:
        missing = f"no row holds all the headings {', '.join(map(repr, settings.columns.values()))}"
        raise InputError(missing if settings.columns else _UNKNOWN_LAYOUT, source)
    actions = {plain_layout.keys_of(settings)[role] for role in ACTIONS}
    tables = [table for table in tables if table.keys & actions] or tables
    return pl.concat([plain_layout.read(t, settings) for t in tables]), [t.sheet for t in tables]
