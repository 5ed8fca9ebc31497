"""Timber grades: EN 338 and EN 14080 classes, and the grades of SP 64.13330 for pine and spruce."""

import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Values
from calc_core.base.message import terms


class StrengthClass(NamedTuple):
    """The characteristic strengths and the moduli of a class, in MPa, and its density in kg/m³."""

    fm: float
    ft0: float
    fc0: float
    fc90: float
    fv: float
    E: float
    E05: float
    G: float
    density: float  # mean


def _glulam(fm: float, ft0: float, fc0: float, E: float, E05: float, density: float) -> StrengthClass:
    """Complete a class of EN 14080 with the values that all of them share."""
    return StrengthClass(fm=fm, ft0=ft0, fc0=fc0, fc90=2.5, fv=3.5, E=E, E05=E05, G=650, density=density)


CLASSES = {
    "C14": StrengthClass(14, 7.2, 16, 2.0, 3.0, 7000, 4700, 440, 350),
    "C16": StrengthClass(16, 8.5, 17, 2.2, 3.2, 8000, 5400, 500, 370),
    "C18": StrengthClass(18, 10, 18, 2.2, 3.4, 9000, 6000, 560, 380),
    "C20": StrengthClass(20, 11.5, 19, 2.3, 3.6, 9500, 6400, 590, 400),
    "C22": StrengthClass(22, 13, 20, 2.4, 3.8, 10000, 6700, 630, 410),
    "C24": StrengthClass(24, 14.5, 21, 2.5, 4.0, 11000, 7400, 690, 420),
    "C27": StrengthClass(27, 16.5, 22, 2.5, 4.0, 11500, 7700, 720, 430),
    "C30": StrengthClass(30, 19, 24, 2.7, 4.0, 12000, 8000, 750, 460),
    "C35": StrengthClass(35, 22.5, 25, 2.7, 4.0, 13000, 8700, 810, 470),
    "C40": StrengthClass(40, 26, 27, 2.8, 4.0, 14000, 9400, 880, 480),
    "D18": StrengthClass(18, 11, 18, 4.8, 3.5, 9500, 8000, 590, 570),
    "D24": StrengthClass(24, 14, 21, 4.9, 3.7, 10000, 8400, 630, 580),
    "D30": StrengthClass(30, 18, 24, 5.3, 3.9, 11000, 9200, 690, 640),
    "D35": StrengthClass(35, 21, 25, 5.4, 4.1, 12000, 10100, 750, 650),
    "D40": StrengthClass(40, 24, 27, 5.5, 4.2, 13000, 10900, 810, 660),
    "D50": StrengthClass(50, 30, 30, 6.2, 4.5, 14000, 11800, 880, 740),
    "D60": StrengthClass(60, 36, 33, 10.5, 4.8, 17000, 14300, 1060, 840),
    "D70": StrengthClass(70, 42, 36, 12.0, 5.0, 20000, 16800, 1250, 960),
    "GL24h": _glulam(24, 19.2, 24, 11500, 9600, 420),
    "GL26h": _glulam(26, 20.8, 26, 12100, 10100, 445),
    "GL28h": _glulam(28, 22.3, 28, 12600, 10500, 460),
    "GL30h": _glulam(30, 24, 30, 13600, 11300, 480),
    "GL32h": _glulam(32, 25.6, 32, 14200, 11800, 490),
    "GL24c": _glulam(24, 17, 21.5, 11000, 9100, 400),
    "GL26c": _glulam(26, 19, 23.5, 12000, 10000, 420),
    "GL28c": _glulam(28, 19.5, 24, 12500, 10400, 420),
    "GL30c": _glulam(30, 19.5, 24.5, 13000, 10800, 430),
    "GL32c": _glulam(32, 19.5, 24.5, 13500, 11200, 440),
}
SP_GRADES = tuple(f"{kind} grade {number}" for kind in ("Pine", "Glulam") for number in (1, 2, 3))
SP_MODULI = (10000.0, 500.0)  # E and G, in MPa
SP_DENSITY = 500.0
PLYWOOD_DENSITY = 700.0
VENEER_DENSITY = 510.0  # of laminated veneer lumber
_WEAKEST_HARDWOOD = "D18"
# The classes that could as well be concrete need a word for timber, so they are offered with one.
_LIKE_CONCRETE = ("C20", "C30", "C35", "C40")
TIMBERS = (*(f"Timber {name}" if name in _LIKE_CONCRETE else name for name in CLASSES), *SP_GRADES)
TERMS = terms(*TIMBERS)
SERVICE_CLASSES = ("1", "2", "3", "4a", "4b")

_WORD_START = r"(?<![A-ZА-Я0-9])"
_WORD_END = r"(?![\dA-Z/])"
# The grades of DIN 4074, with the weakest class that EN 1912 gives them for spruce, pine, fir and larch.
_VISUAL_GRADES = {"S ?7": "C16", "S ?10": "C24", "S ?13": "C30"}
# Grades that we have no values for: tension classes, those of other countries, and the lowest of North America.
_OTHER_MARKS = _WORD_START + r"((T|TR|LS|MS|ST|MGP|F)-?\d\d(?!\d)|(NO\.?|#) ?[34](?!\d)|UTILITY|ECONOMY)"
# "grade 2", "сорт II" or "2-го сорта", but not the 2 of "grade 2x8".
_SP_GRADE = r"(?:grade|сорт\w*) ?([123]|i{1,3})\b(?! ?[xх×])|\b([123]|i{1,3})(?:-?(?:го|й))? ?сорт"
_NUMBERS = {"1": 1, "2": 2, "3": 3, "i": 1, "ii": 2, "iii": 3}


def is_glued(grade: str) -> bool:
    """Tell whether a grade is one of glued laminated timber."""
    return grade.startswith(("GL", "Glulam"))


def is_hardwood(grade: str) -> bool:
    """Tell whether a grade is a class of hardwood."""
    return grade.startswith("D") and grade in CLASSES


def timber_grade(
    lower: str, latin: str, *, kinds: Collection[str], usual_sawn: str, usual_glulam: str
) -> tuple[str, bool] | None:
    """Find a timber's grade in a name, given in lower case and in Latin capitals. Also tell whether it is assumed.

    `kinds` are those that the name has words for.
    """
    says_timber = "timber" in kinds
    if classes := _named_classes(latin, says_timber):
        return (min(classes, key=lambda grade: CLASSES[grade].fm), False) if set(classes) <= CLASSES.keys() else None
    # "D30" may be a diameter, so it needs a word for hardwood, or must be all that is said.
    hard = re.search(_WORD_START + r"D(\d\d)" + _WORD_END, latin)
    if hard and hard[0] in CLASSES and ("hardwood" in kinds or len(latin.split()) == 1 + says_timber):
        return hard[0], False
    if not says_timber or re.search(_OTHER_MARKS, latin):
        return None
    if "hardwood" in kinds:
        return _WEAKEST_HARDWOOD, True
    says_glued = "glulam" in kinds or "laminated veneer" in kinds
    if numbered := re.search(_SP_GRADE, lower):
        kind = "Glulam" if says_glued else "Pine"
        return f"{kind} grade {_NUMBERS[numbered[1] or numbered[2]]}", False
    return usual_glulam if says_glued else usual_sawn, True


def _named_classes(latin: str, says_timber: bool) -> list[str]:
    """List the classes of glulam, or else of softwood, that a name gives, known or not."""
    glued = re.findall(_WORD_START + r"GL[ -]?(\d\d)(?!\d) ?([HC](?![A-Z]))?", latin)
    if glued:
        return [f"GL{number}{layup.lower() or 'c'}" for number, layup in sorted(glued)]
    if not says_timber:
        sawn = [f"C{number}" for number in re.findall(_WORD_START + r"C ?(\d\d)(?![\dA-Z]|/ ?\d)", latin)]
        return [] if set(sawn) & set(_LIKE_CONCRETE) else sawn
    sawn = [f"C{number}" for number in re.findall(_WORD_START + r"C[ -]?(\d\d)(?!\d)", latin)]
    return sawn + [grade for mark, grade in _VISUAL_GRADES.items() if re.search(_WORD_START + mark + _WORD_END, latin)]


def as_strength_class(grade: str) -> str:
    """Return the EN class that a grade is checked as. An SP grade gets a class that is no stronger."""
    if grade in CLASSES:
        return grade
    number = as_sp_grade(grade)
    if is_glued(grade) and number != 3:
        return "GL24c"
    return {1: "C24", 2: "C20", 3: "C14"}[number]


def as_sp_grade(grade: str) -> int:
    """Return the number of the SP grade that a grade is checked as. An EN class gets one that is no stronger."""
    if grade not in CLASSES:
        return int(grade[-1])
    if CLASSES[grade].fm >= 28:
        return 1
    return 2 if CLASSES[grade].fm >= 22 else 3


def across_the_panel(on_panel: Values, on_plan: Values, slope: Values) -> Values:
    """Return the pressure square to a sloping roof panel. Along its slope the panel is far stiffer."""
    return (on_panel + on_plan * np.cos(slope)) * np.cos(slope)
