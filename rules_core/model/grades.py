"""Steel grades and their specified minimum yield stresses.

The figures are recalled from the product standards, except where a comment names a source.
"""

import math
import re
from dataclasses import dataclass

from rules_core.errors import InputError, did_you_mean
from rules_core.model.hollow_sections import ProductStandard
from rules_core.model.section import Section, Shape
from rules_core.units import STRESS, US

_KSI = US.size(STRESS)
_ANY = math.inf
# (greatest thickness in mm, yield stress in MPa), thinnest first
_Bands = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Grade:
    name: str
    bands: _Bands
    aliases: tuple[str, ...] = ()
    by_shape: tuple[tuple[Shape, _Bands], ...] = ()
    welded: _Bands = ()
    standard: ProductStandard | None = None

    def yield_stress(self, section: Section) -> float:
        form, thickness = section.form, section.thickest_plate
        bands = dict(self.by_shape).get(form.shape, self.bands)
        if form.welded and self.welded:
            bands = self.welded
        if not bands or (self.standard and form.shape not in (Shape.RHS, Shape.CHS)):
            cause = f"{self.name} is not a grade for {form.shape.with_article}"
            raise InputError(cause, "steel.grade")
        for greatest, fy in bands:
            if thickness <= greatest * (1 + 1e-9):
                return fy
        cause = f"{self.name} has no yield stress here above {bands[-1][0]:g} mm; give fy"
        raise InputError(cause, "steel.grade")


def _ksi(fy: float, up_to: float = _ANY) -> _Bands:
    return ((up_to, fy * _KSI),)


def _tube(name: str, standard: ProductStandard, rectangular: float, round_: float) -> Grade:
    aliases = (name.replace(" ", " Gr "),)
    return Grade(name, _ksi(rectangular), aliases, ((Shape.CHS, _ksi(round_)),), standard=standard)


def _european(name: str, *yield_stresses: float) -> Grade:
    suffixes = ("JR", "J0", "J2", "K2", "J0H", "J2H", "JRH")
    bands = tuple(zip((16, 40, 63, 80, 100, 150), yield_stresses, strict=False))
    return Grade(name, bands, tuple(name + suffix for suffix in suffixes))


_BELOW_11 = 11 - 1e-6
GRADES = (
    # G40.21, as Portland Bolt's technical pages list it; the metric steps are converted.
    Grade("300W", ((65, 300), (100, 280)), ("G40.21 300W",)),
    Grade("350W", ((65, 350), (100, 320)), ("G40.21 350W",)),
    Grade("44W", _ksi(44, 63.5) + _ksi(40, 101.6), ("G40.21 44W",)),
    Grade("50W", _ksi(50, 63.5) + _ksi(46, 101.6), ("G40.21 50W",)),
    Grade("A7", _ksi(33)),
    Grade("A36", _ksi(36, 203.2) + _ksi(32)),
    Grade("A572 50", _ksi(50), ("A572 Gr 50",), welded=_ksi(50, 101.6)),
    Grade("A992", _ksi(50), ("A992Fy50",)),
    _tube("A500 B", "A500", 46, 42),
    # Round Grade C rose to 50 ksi in 2021; the older figure holds for tubes of any date.
    _tube("A500 C", "A500", 50, 46),
    _tube("A1085", "A1085", 50, 50),
    Grade("A53 B", (), ("A53", "A53 Gr B"), ((Shape.CHS, _ksi(35)),), standard="A53"),
    # EN 10025-2. The steps at 16, 40, 63 and 80 mm reproduce the SCI Blue Book's classes.
    _european("S235", 235, 225, 215, 215, 215, 195),
    _european("S275", 275, 265, 255, 245, 235, 225),
    _european("S355", 355, 345, 335, 325, 315, 295),
    _european("S460", 460, 440, 430, 410, 400, 380),
    # AS/NZS 3679.1 sections, AS/NZS 3678 plate and AS/NZS 1163 tubes, as steelas gives them.
    Grade(
        "300PLUS",
        ((_BELOW_11, 320), (17, 300), (_ANY, 280)),
        ("GR300",),
        welded=((8, 320), (12, 310), (20, 300), (50, 280), (80, 270), (150, 260)),
    ),
    Grade("C350", ((_ANY, 350),), ("C350L0",), standard="AS1163"),
    Grade("C450", ((_ANY, 450),), ("C450L0", "C450PLUS"), standard="AS1163"),
)


def _key(name: str) -> str:
    return re.sub(r"^(ASTM|CSA)|[\s._-]", "", name.strip().upper()).replace("GRADE", "GR")


_BY_KEY = {_key(name): grade for grade in GRADES for name in (grade.name, *grade.aliases)}


def grade_named(name: str) -> Grade:
    try:
        return _BY_KEY[_key(name)]
    except KeyError:
        names = [grade.name for grade in GRADES]
        hint = did_you_mean(name.upper(), names) or f"; the grades are {', '.join(names)}"
        raise InputError(f"unknown grade {name[:80]!r}{hint}") from None
