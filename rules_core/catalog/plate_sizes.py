"""A short spelling for a section by its plates, such as `I:450x150x10.8x7.6,r=10`."""

import re
from typing import Any

from rules_core.errors import InputError
from rules_core.model.member import SECTION_TYPES
from rules_core.model.section import Section
from rules_core.units import LENGTH, UnitSystem, to_base

_FLANGED = ("depth", "flange_width", "flange_thickness", "web_thickness")
_SHEET = ("depth", "flange_width", "thickness", "inner_radius")
SPELLINGS = {
    "I": ("i", _FLANGED),
    "U": ("channel", _FLANGED),
    "T": ("tee", _FLANGED),
    "L": ("angle", ("depth", "width", "thickness")),
    "BOX": ("box", ("depth", "width", "flange_thickness", "web_thickness")),
    "RHS": ("rhs", ("depth", "width", "thickness")),
    "CHS": ("chs", ("diameter", "thickness")),
    "C": ("cold-formed-channel", _SHEET),
    "Z": ("cold-formed-z", _SHEET),
    "HAT": ("cold-formed-hat", (*_SHEET, "brim_width")),
}
_NOT_LENGTHS = ("lip_angle", "standard", "welded", "hot_finished")
_UNIT = re.compile(r'(?<=[\d\s])(mm|cm|in|")$')


def _sizes(lead: str, listed: str, names: tuple[str, ...]) -> dict[str, Any]:
    sizes = [size.strip() for size in re.split("[xX×]", listed)]
    if len(sizes) != len(names):
        raise InputError(f"{lead} takes {len(names)} sizes, {' x '.join(names)}")
    return dict(zip(names, sizes, strict=True))


def from_plate_sizes(text: str, units: UnitSystem) -> Section:
    """A unit after the last size applies to all that have none."""
    prefix, _, rest = text.partition(":")
    prefix = prefix.strip().upper()
    if prefix not in SPELLINGS:
        raise InputError(f"plate sizes start with one of {', '.join(SPELLINGS)} and a colon")
    shape, names = SPELLINGS[prefix]
    listed, *extras = rest.split(",")
    fields = _sizes(f"{prefix}:", listed, names)
    for extra in extras:
        name, equals, value = (part.strip() for part in extra.partition("="))
        if name == "r":
            name = "outer_radius" if shape == "rhs" else "fillet_radius"
        fields[name] = value if equals else True
    unit = _UNIT.search(listed.strip())
    model = SECTION_TYPES[shape]

    def length(name: str, value: object) -> float:
        typed = f"{value} {unit[1]}" if unit and str(value)[-1:].isdigit() else value
        return to_base(typed, LENGTH, units, name)

    for name, value in fields.items():
        if name == "stiffener":
            bar = _sizes("stiffener=", str(value), ("position", "width", "thickness"))
            fields[name] = {part: length(f"{name}.{part}", size) for part, size in bar.items()}
        elif name in model.model_fields and name not in _NOT_LENGTHS:
            fields[name] = length(name, value)
    return model(**{**fields, "name": text.strip()})
