"""Text as people's programs save it, and text made safe for where it is going."""

import codecs
import re
from pathlib import Path

from rules_core.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
# What a spreadsheet would run as a formula. A plain signed number is harmless.
FORMULA_START = r"^\s*[=+@-]|^[\t\r]"
PLAIN_NUMBER = r"^[+-]\d+(\.\d+)?$"


def read_bytes(path: Path, most: int) -> bytes:
    try:
        if not path.is_file():
            raise InputError("no such file", str(path))
        if (size := path.stat().st_size) > most:
            raise InputError(
                f"is {size / 1e6:,.1f} MB, over the limit of {most / 1e6:,g} MB", str(path)
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", str(path)) from None


def encoding_of(data: bytes) -> str:
    """By its mark or its zero bytes; failing those, UTF-8 if it is valid and else Windows-1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:400]
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if sample[offset::2].count(0) > len(sample) / 4:
            return encoding
    try:
        if not data.isascii():
            data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decoded(data: bytes, encoding: str, place: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeError:
        raise InputError(f"is not text in {encoding}; save it as UTF-8", place) from None
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}", "encoding") from None


def for_terminal(text: str) -> str:
    """With control characters spelled out, so that a name cannot command the terminal."""
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], text)


def for_spreadsheet(text: str) -> str:
    is_formula = re.search(FORMULA_START, text) and not re.match(PLAIN_NUMBER, text)
    return f"'{text}" if is_formula else text
