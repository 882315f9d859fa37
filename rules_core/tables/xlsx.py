"""What must be read from a workbook's XML, because the workbook reader does not tell of it."""

import io
import re
from collections.abc import Iterator
from zipfile import ZipFile

_SPAN = re.compile(rb'<(?:\w+:)?dimension ref="\w+:([A-Z]+)(\d+)"')
_ERROR = re.compile(rb"""\bt=["']e["']""")
_UNCALCULATED = re.compile(
    rb"<c ([^<>]*)(?<!/)>\s*<f\b[^<>]*(?:/>|>[^<]*</f>)\s*(?:<v\s*/>|<v></v>)?\s*</c>"
)


def spans(archive: ZipFile) -> Iterator[tuple[int, int]]:
    """The rows and columns that each sheet declares."""
    for part in archive.namelist():
        with archive.open(part) as file:
            corner = _SPAN.search(file.read(4000))
        if corner:
            letters = corner[1][::-1]
            yield int(corner[2]), sum((letter - 64) * 26**i for i, letter in enumerate(letters))


def with_faults_as_text(archive: ZipFile) -> bytes | None:
    """A copy in which #DIV/0! and formulas with no saved value are text; None if there are none.

    The reader gives both as blank cells, and a blank force is taken as zero.
    """
    mended = {}
    for part in archive.namelist():
        xml = archive.read(part) if "worksheets/" in part else b""
        as_text = _UNCALCULATED.sub(_as_text, _ERROR.sub(b't="str"', xml))
        if as_text != xml:
            mended[part] = as_text
    if not mended:
        return None
    with ZipFile(copy := io.BytesIO(), "w") as target:
        for part in archive.namelist():
            target.writestr(part, mended.get(part) or archive.read(part))
    return copy.getvalue()


def _as_text(cell: re.Match[bytes]) -> bytes:
    if b't="str"' in cell[1]:  # a formula whose value is the empty text
        return cell[0]
    attributes = re.sub(rb' t="\w+"', b"", b" " + cell[1])
    return b'<c%s t="str"><v>#UNCALCULATED</v></c>' % attributes
