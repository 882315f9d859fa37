"""The layout of a catalog row, and arithmetic that the catalog builders share."""

from fractions import Fraction

from rules_core.catalog.tables import from_row
from rules_core.model.outline import Outline
from rules_core.model.section import PROPERTIES as SECTION_PROPERTIES

PROPERTIES = {"area": "A"} | {symbol: symbol for symbol in ("Ix", "Sx", "Zx", "Iy", "Sy", "Zy")}
SIZES = ("d", "b", "tf", "tw", "r")
COLUMNS = ("name", "aliases", "variant", "shape", *SIZES, "r2", *PROPERTIES.values())


def number(text):
    """A decimal or a mixed fraction; 0 for anything else, which is how the sources mark a gap."""
    try:
        return float(sum(Fraction(part) for part in text.split()))
    except (ValueError, ZeroDivisionError):
        return 0.0


def build(row, unit):
    return from_row({column: str(value) for column, value in row.items() if value}, unit)


def tapered_properties(family, p):
    """The properties of an IPN or UPN, whose flanges taper as EN 10365 prescribes."""
    h, b, tw, tf = p["h"], p["b"], p["tw"], p["tf"]
    if family == "ipn":
        slope, root, tip, gauge = 0.14, tw / 2, b / 2, b / 4
    else:
        slope, gauge = (0.08, b / 2) if h <= 300 else (0.05, (b + tw) / 2)
        root, tip = tw, b
    at_tip, at_root = (tf + slope * (gauge - x) for x in (tip, root))
    top = [(tip, 0, 0), (tip, at_tip, min(p["r2"], at_tip)), (root, at_root, p["r1"])]
    right = top + [(x, h - y, radius) for x, y, radius in reversed(top)]
    left = [(-x, y, radius) for x, y, radius in reversed(right)]
    outline = Outline.of(right + (left if family == "ipn" else [(0, h, 0), (0, 0, 0)]))
    return {s: float(f"{SECTION_PROPERTIES[s].of(outline):.4g}") for s in PROPERTIES.values()}
