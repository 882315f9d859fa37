"""Any supported file as sheets of cells, with the line that each row came from."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from pathlib import Path
from zipfile import ZipFile

import polars as pl

from rules_core.errors import InputError
from rules_core.model.base import require
from rules_core.tables import xlsx
from rules_core.tables.text import decoded, encoding_of, read_bytes

MAX_TEXT_BYTES = 1_000_000_000
MAX_WORKBOOK_BYTES = 100_000_000
MAX_ROWS = 10_000_000
MAX_COLUMNS = 500
MAX_CELLS = 200_000_000
TOP = 50  # the header must be within this many rows
LINE = "line"
_DELIMITERS = ",;\t|"
_TITLE = r"(?i)^\s*TABLE:"
_WORKBOOKS = (".xlsx", ".xlsm", ".xls")
Recognise = Callable[[str], bool]


@dataclass(frozen=True, eq=False)
class Sheet:
    """`cells` has a column for each position, and `LINE`. `widths` counts top lines' cells."""

    name: str
    cells: pl.DataFrame
    delimiter: str = ""
    widths: tuple[int, ...] = ()
    title: str = ""
    hides_errors: bool = False  # a cell that holds #DIV/0! reads as blank


def read_sheets(
    path: Path, recognise: Recognise, encoding: str | None, notes: list[str]
) -> list[Sheet]:
    """`recognise` says whether a cell is a known heading, which settles a text file's delimiter."""
    suffix, place = path.suffix.lower(), str(path)
    data = read_bytes(path, MAX_WORKBOOK_BYTES if suffix in _WORKBOOKS else MAX_TEXT_BYTES)
    require(bool(data) and not data.isspace(), place, "is empty")
    if data.startswith(b"PAR1"):
        sheets = [_parquet(data, place)]
    elif data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        sheets = _workbook(data, place)
    else:
        require(suffix not in (".xlsx", ".xlsm", ".parquet"), place, f"is not a real {suffix} file")
        sheets = _text(data, place, recognise, encoding, notes)
    return [table for sheet in sheets for table in _split_at_titles(sheet)]


def _check_size(rows: int, columns: int, place: str) -> None:
    require(rows <= MAX_ROWS + TOP, place, f"has {rows:,} rows, over the limit of {MAX_ROWS:,}")
    require(
        columns <= MAX_COLUMNS, place, f"has {columns:,} columns, over the limit of {MAX_COLUMNS}"
    )
    require(rows * columns <= MAX_CELLS, place, f"has over {MAX_CELLS:,} cells, which is the limit")


def _numbered(frame: pl.DataFrame, first: int = 1) -> pl.DataFrame:
    frame.columns = [str(position) for position in range(frame.width)]
    return frame.with_row_index(LINE, first).select(pl.exclude(LINE), LINE)


def _from_rows(rows: list[tuple[int, list[str]]], place: str) -> pl.DataFrame:
    width = max((len(cells) for _, cells in rows), default=1)
    _check_size(len(rows), width, place)
    padded = [[*cells, *[None] * (width - len(cells)), line] for line, cells in rows]
    schema = {**dict.fromkeys(map(str, range(width)), pl.String), LINE: pl.UInt32}
    return pl.DataFrame(padded, schema, orient="row")


@contextmanager
def _refusing_damage(place: str, kind: str) -> Iterator[None]:
    """A damaged file can make a reader raise anything, even a Rust panic, which is no Exception."""
    try:
        yield
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:
        cause = str(error).partition("\n")[0] or type(error).__name__
        raise InputError(f"is not a readable {kind}: {cause}", place) from None


def _parquet(data: bytes, place: str) -> Sheet:
    with _refusing_damage(place, "Parquet file"):
        scan = pl.scan_parquet(io.BytesIO(data))
        schema = scan.collect_schema()
        _check_size(scan.select(pl.len()).collect().item(), len(schema), place)
        flat = [
            name
            for name, kind in schema.items()
            if not (kind.is_nested() or kind in (pl.Binary, pl.Duration))
        ]
        frame = scan.select(
            pl.nth(schema.names().index(name)).cast(pl.String) for name in flat
        ).collect()
    headings = pl.DataFrame({name: [name] for name in flat})
    return Sheet("", _numbered(pl.concat([headings, frame]), first=0))


def _workbook(data: bytes, place: str) -> list[Sheet]:
    import fastexcel

    sheets, is_xls = [], not data.startswith(b"PK")
    with _refusing_damage(place, "workbook"):
        book = fastexcel.read_excel(data if is_xls else _checked_xlsx(data, place))
        for name in book.sheet_names:
            frame = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string").to_polars()
            _check_size(frame.height, frame.width, place)
            sheets += [Sheet(name, _numbered(frame), hides_errors=is_xls)] if frame.width else []
    return sheets


def _checked_xlsx(data: bytes, place: str) -> bytes:
    """A small workbook can unpack to gigabytes, or span billions of empty cells."""
    archive = ZipFile(io.BytesIO(data))
    unpacked = sum(part.file_size for part in archive.infolist())
    too_large = f"unpacks to over {MAX_TEXT_BYTES / 1e6:,g} MB, the limit"
    require(unpacked <= MAX_TEXT_BYTES, place, too_large)
    for rows, columns in xlsx.spans(archive):
        _check_size(rows, columns, place)
    return xlsx.with_faults_as_text(archive) or data


def _text(
    data: bytes, place: str, recognise: Recognise, encoding: str | None, notes: list[str]
) -> list[Sheet]:
    found = encoding or encoding_of(data)
    if found == "cp1252" and not encoding:
        notes.append(
            f"{place} is not UTF-8, and was read as Windows-1252; --encoding sets another."
        )
    if found != "utf-8" or encoding:
        data = decoded(data, found, place).encode()
    require(b"\0" not in data[:4096], place, "is not a text file, a workbook or a Parquet file")
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    data = data.rstrip(b"\x1a\n") + b"\n"
    line_count = data.count(b"\n")
    _check_size(line_count, 1, place)
    top = data[:200_000].decode(errors="ignore").split("\n")[:TOP]
    try:
        delimiter = max(_DELIMITERS, key=lambda d: _likeness_to_a_header(top, d, recognise))
        widths = tuple(len(_cells(line, delimiter)) for line in top)
        if _is_printed(top, delimiter, recognise):
            return [Sheet("", _from_rows(list(_fixed_width(data.decode().split("\n"))), place))]
        _check_size(line_count, max(widths), place)
        return [Sheet("", _delimited(data, delimiter, max(widths) + 2, place), delimiter, widths)]
    except csv.Error as error:
        raise InputError(f"is not a readable table: {error}", place) from None


def _cells(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _likeness_to_a_header(
    top: Iterable[str], delimiter: str, recognise: Recognise
) -> tuple[int, int]:
    rows = [_cells(line, delimiter)[:MAX_COLUMNS] for line in top]
    return max((sum(map(recognise, cells)) if len(cells) > 1 else 0, len(cells)) for cells in rows)


def _is_printed(top: list[str], delimiter: str, recognise: Recognise) -> bool:
    titled = any(re.match(_TITLE, line) for line in top)
    return titled and _likeness_to_a_header(top, delimiter, recognise)[0] < 2


def _delimited(data: bytes, delimiter: str, width: int, place: str) -> pl.DataFrame:
    header = delimiter.join(map(str, range(width))).encode() + b"\n"
    # Polars is quick, but the csv module copes with stray quotes and counts lines within cells.
    if b'"' not in data or len(data) > 5_000_000:
        try:
            frame = pl.read_csv(
                header + data, separator=delimiter, infer_schema=False, truncate_ragged_lines=True
            )
        except pl.exceptions.PolarsError:
            frame = pl.DataFrame()
        if frame.height == data.count(b"\n"):
            return _numbered(frame)
    reader = csv.reader(io.StringIO(data.decode()), delimiter=delimiter, skipinitialspace=True)
    rows: list[tuple[int, list[str]]] = []
    line = 1
    for cells in reader:
        # An unclosed quote would swallow the rows after it without a trace.
        swallowed = any(
            cell.count("\n") and cell.count(delimiter) >= width - 3 > 0 for cell in cells
        )
        require(not swallowed, f"{place}, line {line}", "a quotation mark is not closed")
        rows.append((line, cells))
        line = reader.line_num + 1
    return _from_rows(rows, place)


def _fixed_width(lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    """Printed tables, whose cells end where their headings do."""
    ends: list[int | None] = []
    for number, line in enumerate(lines, 1):
        if re.match(_TITLE, line):
            ends = []
            yield number, [line]
        elif line.strip() and not re.match(r"\f?SAP2000 v", line):
            ends = ends or [0, *(word.end() for word in re.finditer(r"\S+(?=\s+\S)", line)), None]
            yield number, [line[start:end].strip() for start, end in pairwise(ends)]


def _split_at_titles(sheet: Sheet) -> Iterator[Sheet]:
    """One sheet for each table of an export that holds several."""
    first = sheet.cells.to_series(0)
    if not first.head(TOP).str.contains(_TITLE).any():
        yield sheet
        return
    starts = first.str.contains(_TITLE).arg_true().to_list()
    for start, end in islice(pairwise([*starts, len(first)]), 1000):
        yield replace(
            sheet, cells=sheet.cells[start + 1 : end], title=first[start].split(":", 1)[1].strip()
        )
