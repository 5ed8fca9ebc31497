"""Finds the grade of steel, and the strength, that a name states. Names come in Latin capitals."""

import re

from calc_core.model.steels import FOREIGN_STEELS, STEELS

TOKEN_START = r"(?<![A-ZА-Я0-9])"
MPA_PER_KSI = 6.894757

_OLD_STEELS = {
    r"CT ?3(?!\d)|CTAЛЬ 3(?!\d)": "C235",
    r"09Г2C": "C345",
    r"ST[ -]?37|FE ?360|1\.003[78]": "S235",
    r"ST[ -]?44|FE ?430|1\.0044": "S275",
    r"ST[ -]?52|FE ?510|1\.0045|1\.057[07]": "S355",
}
# These are too short to mean a grade without a word for steel.
_SHORT_MARKS = {r"E ?24": "S235", r"E ?28|GR(ADE)?\.? ?43": "S275", r"E ?36": "S355", r"GR(ADE)?\.? ?50": "A572-50"}
_ASTM = TOKEN_START + r"A[ -]?(36|53|50[01]|529|572|588|709|913|992|1085)M?(?!\d)"
_ASTM_GRADE = r"[ ,_-]*(?:GR(?:ADE)?[ ._-]*)?(\d\d(?!\d)|[A-D](?![A-Z]))"
# The grade of a standard whose name stands alone: the weakest in use.
_USUAL_ASTM_GRADES = {"A53": "B", "A500": "A", "A529": "50", "A572": "42", "A709": "36", "A913": "50"}
_OTHER_MARKS = TOKEN_START + r"(Q(?:235|345|355)|3[05]0 ?W|300 ?PLUS|SS400|SM490)(?!\d)"

_NUMBER = r"(?<![\d.,])(\d{1,6}(?:[.,]\d+)?)"
_UNIT = r"(MPA|MПA|N/MM|H/MM|KSI|PSI)"
_MPA_PER_UNIT = {"KSI": MPA_PER_KSI, "PSI": MPA_PER_KSI / 1000}
_OTHER_STRENGTHS = TOKEN_START + rf"(FU|RM|E) ?= ?[\d.,]+ ?{_UNIT}?"
_MOST_KSI = 120  # a yield strength without a unit is in MPa above this
_YIELD_STRENGTHS_MPA = (100, 1400)
_ROUNDING = 0.99  # 36 ksi are 248 MPa, and count as 250

# Numbers that are no grades: a leading code, a colour, a size, a profile, a standard, an identifier, a copy's number.
_IDLE_NUMBERS = (
    r"^[\d\W_]+|RAL ?\d{4}|[\d.,]+ ?(MM|CM|%)|\d+([X×*/][\d.,]+)+|(IPE|HE[ABM]?|UPN|UNP|UPE|UB|UC|[RSC]HS) ?\d+|"
    r"(EN|DIN|ISO|ГOCT) ?[\d-]+|\d{5,}|\(\d+\)|0\d\d$|(?<![A-ZА-Я\d.])\d$"
)


def named_steels(latin: str, says_steel: bool) -> set[str]:
    """Collect the grades that a name gives, known or not: those of today, else those of other or older standards."""
    if grades := {series + number for series, number in re.findall(TOKEN_START + r"([CS])[ -]?(\d{3})(?!\d)", latin)}:
        return grades
    grades = {_astm_grade(found, latin) for found in re.finditer(_ASTM, latin)}
    grades |= {f"Steel {mark.replace(' ', '')}" for mark in re.findall(_OTHER_MARKS, latin)}
    if grades:
        # Steel that is certified to two standards is ordered as either.
        return {min(grades, key=nominal_MPa)} if grades <= FOREIGN_STEELS.keys() else grades
    grades = {grade for old, grade in _OLD_STEELS.items() if re.search(TOKEN_START + f"B?({old})", latin)}
    if grades or not says_steel:
        return grades
    return {grade for mark, grade in _SHORT_MARKS.items() if re.search(TOKEN_START + rf"({mark})(?!\d)", latin)}


def _astm_grade(standard: re.Match[str], latin: str) -> str:
    name = f"A{standard[1]}"
    if name in FOREIGN_STEELS:
        return name
    follows = re.match(_ASTM_GRADE, latin[standard.end() :])
    grade = f"{name}-{follows[1] if follows else _USUAL_ASTM_GRADES[name]}"
    return as_round_tube(grade) if re.search(r"ROUND|PIPE", latin) else grade


def as_round_tube(grade: str) -> str:
    """Return the grade that a round tube has. ASTM A500 promises less for it than for a rectangular one."""
    return f"{grade} round" if f"{grade} round" in FOREIGN_STEELS else grade


def nominal_MPa(grade: str) -> float:
    """Return the yield strength of a grade's thinnest plates."""
    return (STEELS | FOREIGN_STEELS)[grade][0].nominal


def stresses_MPa(latin: str) -> list[float]:
    """List the stresses that a name states with a unit."""
    found = re.findall(rf"{_NUMBER} ?{_UNIT}", re.sub(_OTHER_STRENGTHS, "", latin))
    return [float(number.replace(",", ".")) * _MPA_PER_UNIT.get(unit, 1.0) for number, unit in found]


def stated_yield_MPa(latin: str) -> float | None:
    """Find the least yield strength in a name: "345 MPa", "fy=50", "50 ksi", or the 275 of "Steel 43-275"."""
    least, most = _YIELD_STRENGTHS_MPA
    stated = [stress for stress in stresses_MPa(latin) if least <= stress <= most]
    for number in re.findall(TOKEN_START + rf"FYK? ?[=:]? ?{_NUMBER}(?![\d.,]| ?{_UNIT})", latin):
        strength = float(number[0].replace(",", "."))
        stated.append(strength * MPA_PER_KSI if strength <= _MOST_KSI else strength)
    stated += map(float, re.findall(r"[ ,](?:[45]\d-(?=\d{3}$)|(?=(?:235|275|345|355)$))(\d{3})$", latin))
    return min(stated, default=None)


def is_covered(nominal: float, stated: float) -> bool:
    """Tell whether a stated strength reaches a grade's."""
    return stated >= _ROUNDING * nominal


def strongest_covered(stated_MPa: float, series: str) -> str | None:
    """Return the strongest grade that a stated yield strength covers, of the study's series if there is a choice."""
    covered = [grade for grade in STEELS if int(grade[1:]) <= round(stated_MPa)]
    return max(covered, key=lambda grade: (grade[1:], grade[0] == series), default=None)


def has_a_mark(latin: str) -> bool:
    """Tell whether a name holds a number that may be a grade, which makes it some other steel than a plain one."""
    return bool(re.search(r"\d", re.sub(_IDLE_NUMBERS, "", latin)))
