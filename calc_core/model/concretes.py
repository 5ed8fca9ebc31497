"""Concrete: the classes B of SP 63.13330 and the classes C of EN 1992-1-1."""

import re
from typing import NamedTuple

from calc_core.model.steel_names import TOKEN_START, is_covered, stresses_MPa
from calc_core.model.steels import MPA

CONCRETE_DENSITY = 2500.0
CRUSHING_STRAIN = 0.0035
BAR_MODULUS = 200e9


class Concrete(NamedTuple):
    """The properties of one class."""

    design: float  # Rb, or 0.85 fck / 1.5
    cylinder: float  # fck
    prism: float | None  # Rbn, the normative strength of a prism; only a class B has one
    modulus: float


def _class_b(cube_MPa: float, Rb_MPa: float, Rbn_MPa: float, modulus_GPa: float) -> Concrete:
    """A class B is named by its cube strength, of which a cylinder has 0.8."""
    return Concrete(design=Rb_MPa * 1e6, cylinder=cube_MPa * 0.8 * 1e6, prism=Rbn_MPa * 1e6, modulus=modulus_GPa * 1e9)


def _class_c(fck_MPa: float, modulus_GPa: float) -> Concrete:
    """The design strength is αcc fck / γc, with αcc = 0.85 and γc = 1.5."""
    return Concrete(design=0.85 * fck_MPa / 1.5 * 1e6, cylinder=fck_MPa * 1e6, prism=None, modulus=modulus_GPa * 1e9)


CONCRETES = {
    "B3.5": _class_b(cube_MPa=3.5, Rb_MPa=2.1, Rbn_MPa=2.7, modulus_GPa=9.5),
    "B5": _class_b(cube_MPa=5, Rb_MPa=2.8, Rbn_MPa=3.5, modulus_GPa=13),
    "B7.5": _class_b(cube_MPa=7.5, Rb_MPa=4.5, Rbn_MPa=5.5, modulus_GPa=16),
    "B10": _class_b(cube_MPa=10, Rb_MPa=6.0, Rbn_MPa=7.5, modulus_GPa=19),
    "B12.5": _class_b(cube_MPa=12.5, Rb_MPa=7.5, Rbn_MPa=9.5, modulus_GPa=21.5),
    "B15": _class_b(cube_MPa=15, Rb_MPa=8.5, Rbn_MPa=11.0, modulus_GPa=24),
    "B20": _class_b(cube_MPa=20, Rb_MPa=11.5, Rbn_MPa=15.0, modulus_GPa=27.5),
    "B25": _class_b(cube_MPa=25, Rb_MPa=14.5, Rbn_MPa=18.5, modulus_GPa=30),
    "B30": _class_b(cube_MPa=30, Rb_MPa=17.0, Rbn_MPa=22.0, modulus_GPa=32.5),
    "B35": _class_b(cube_MPa=35, Rb_MPa=19.5, Rbn_MPa=25.5, modulus_GPa=34.5),
    "B40": _class_b(cube_MPa=40, Rb_MPa=22.0, Rbn_MPa=29.0, modulus_GPa=36),
    "B45": _class_b(cube_MPa=45, Rb_MPa=25.0, Rbn_MPa=32.0, modulus_GPa=37),
    "B50": _class_b(cube_MPa=50, Rb_MPa=27.5, Rbn_MPa=36.0, modulus_GPa=38),
    "B55": _class_b(cube_MPa=55, Rb_MPa=30.0, Rbn_MPa=39.5, modulus_GPa=39),
    "B60": _class_b(cube_MPa=60, Rb_MPa=33.0, Rbn_MPa=43.0, modulus_GPa=39.5),
    "B70": _class_b(cube_MPa=70, Rb_MPa=37.0, Rbn_MPa=50.0, modulus_GPa=41),
    "B80": _class_b(cube_MPa=80, Rb_MPa=41.0, Rbn_MPa=57.0, modulus_GPa=42),
    "B90": _class_b(cube_MPa=90, Rb_MPa=44.0, Rbn_MPa=64.0, modulus_GPa=42.5),
    "B100": _class_b(cube_MPa=100, Rb_MPa=47.5, Rbn_MPa=71.0, modulus_GPa=43),
    "C8/10": _class_c(fck_MPa=8, modulus_GPa=25),
    "C12/15": _class_c(fck_MPa=12, modulus_GPa=27),
    "C16/20": _class_c(fck_MPa=16, modulus_GPa=29),
    "C20/25": _class_c(fck_MPa=20, modulus_GPa=30),
    "C25/30": _class_c(fck_MPa=25, modulus_GPa=31),
    "C28/35": _class_c(fck_MPa=28, modulus_GPa=32),
    "C30/37": _class_c(fck_MPa=30, modulus_GPa=33),
    "C32/40": _class_c(fck_MPa=32, modulus_GPa=33),
    "C35/45": _class_c(fck_MPa=35, modulus_GPa=34),
    "C40/50": _class_c(fck_MPa=40, modulus_GPa=35),
    "C45/55": _class_c(fck_MPa=45, modulus_GPa=36),
    "C50/60": _class_c(fck_MPa=50, modulus_GPa=37),
    "C55/67": _class_c(fck_MPa=55, modulus_GPa=38),
    "C60/75": _class_c(fck_MPa=60, modulus_GPa=39),
    "C70/85": _class_c(fck_MPa=70, modulus_GPa=41),
    "C80/95": _class_c(fck_MPa=80, modulus_GPa=42),
    "C90/105": _class_c(fck_MPa=90, modulus_GPa=44),
}
# The rules for composite slabs and for hinges hold for these. Stronger concrete crushes at a smaller strain.
ORDINARY_CONCRETES = tuple(name for name, concrete in CONCRETES.items() if 12e6 <= concrete.cylinder <= 50e6)

_OLD_MARKS = {"100": "B7.5", "150": "B10", "200": "B15", "250": "B20", "300": "B20", "350": "B25", "400": "B30"}
_LIKE_NO_MARK = ("B15", "B20", "B25", "B30", "B35", "B40")  # these count in a name without a word for concrete too
_STRENGTHS_MPA = (5, 120)


def concrete_class(latin: str, says_concrete: bool) -> str | None:
    """Find the class that a name in Latin capitals gives. A stated strength comes first if it is lower."""
    named = _named_class(latin, says_concrete)
    least, most = _STRENGTHS_MPA
    stated = [stress for stress in stresses_MPa(latin) if least <= stress <= most]
    if says_concrete:
        # Spain's "HA-25" is a strength of cylinders, and so is the first number of a class that we lack.
        stated += map(float, re.findall(TOKEN_START + r"(?:H[AMP]-|FCK ?=? ?|L?C ?(?=\d\d/))(\d\d)(?!\d)", latin))
    if not stated or not (named or says_concrete):
        return named
    if named and is_covered(CONCRETES[named].cylinder / MPA, min(stated)):
        return named
    return _strongest_class(min(stated))


def _named_class(latin: str, says_concrete: bool) -> str | None:
    for cylinder, cube in re.findall(TOKEN_START + r"C ?(\d\d?) ?[/_-] ?(\d{2,3})(?!\d)", latin):
        if f"C{cylinder}/{cube}" in CONCRETES:
            return f"C{cylinder}/{cube}"
    for found in re.finditer(TOKEN_START + r"B ?(\d{1,3}(?:[.,]5)?)(?!\d)", latin):
        name = "B" + found[1].replace(",", ".")
        if name in CONCRETES and (says_concrete or name in _LIKE_NO_MARK or found[0] == latin):
            return name
        if says_concrete and 10 < float(name[1:]) < 100:
            return _strongest_class(0.8 * float(name[1:]), series="B")
    if mark := re.search(TOKEN_START + r"M ?(\d{3})(?!\d)", latin):
        return _OLD_MARKS.get(mark[1])
    if says_concrete and (single := re.search(TOKEN_START + r"C(\d\d)(?![\d/])", latin)):
        # In Britain and in China that is the strength of cubes, which is the weaker reading.
        covered = [name for name in CONCRETES if "/" in name and int(name.partition("/")[2]) <= int(single[1])]
        return covered[-1] if covered else None
    return None


def _strongest_class(cylinder_MPa: float, series: str = "C") -> str:
    """Return the strongest class of a series that a strength of cylinders covers, or else the weakest of all."""
    names = [name for name in CONCRETES if name.startswith(series)]
    covered = [name for name in names if is_covered(CONCRETES[name].cylinder / MPA, cylinder_MPa)]
    return covered[-1] if covered else next(iter(CONCRETES))
