"""Makes one name of all that a drawing states of a material, such as "Steel, S355JR" or "Steel, fy = 275 MPa".

The name is what the user sees and can correct, so it holds whatever changes the reading, and nothing else.
"""

import re
from typing import NamedTuple

from calc_core.model.material_names import Reading, hints_in, read_label, read_name, strength_rank
from calc_core.model.material_words import has_strange_words
from calc_core.model.materials import EN_MATERIALS
from calc_core.model.steel_names import MPA_PER_KSI, nominal_MPa, stresses_MPa
from calc_core.model.steels import FOREIGN_STEELS, MPA, STEELS
from calc_core.model.substances import OTHER_METALS

YIELD_STRENGTHS = (100e6, 1400e6)  # a stated strength outside these is a slip, or a program's zero
CONCRETE_STRENGTHS = (5e6, 120e6)
DENSITIES = (1.0, 25000.0)
_SLIP_OF_UNITS = 10  # a density in pounds or per cubic foot is off by more than this factor
# In free text only these are sure to be meant as grades of steel.
_DESIGNATION = re.compile(r"(?<![^\W_])([SEС] ?\d{3}|D[XCD] ?\d\d|St ?\d\d)(?!\d)")
_QUALITY = re.compile(r"\b([JK][0-2R]\w*|Z\d+)\b")  # of toughness or of a coating, which is no grade
_MPA_PER_OTHER_UNIT = (MPA_PER_KSI, MPA_PER_KSI / 1000, 10.0, 0.0981)  # ksi, psi, kN/cm² and kgf/cm²
_NEAR_A_GRADE = 0.015


class Stated(NamedTuple):
    """The name of a material with all that is stated of it, and a statement that does not agree with that."""

    name: str
    rival: str | None = None


def _read(name: str | None) -> Reading:
    """What a name says is the same under every code."""
    return read_name(name, EN_MATERIALS)


def names_none(name: str | None) -> bool:
    """Tell whether a name is missing or a mere placeholder."""
    return _read(name).certainty == "none named"


def with_statement(name: str, statement: str, is_grade: bool = False) -> Stated:
    """Add to a name what a description or a property states, if that says more. Of two grades the weaker holds.

    `is_grade` says that the statement is meant as a material or a grade, so that it counts even if we do not know it.
    """
    own, stated = _read(name), _read(statement)
    both = f"{name}, {statement}"
    if stated.certainty == "none named" or re.search(rf"(?<!\w){re.escape(statement)}(?!\d)", name):
        return Stated(name)
    if own.certainty == "none named":
        return Stated(statement if stated.family or is_grade or _DESIGNATION.search(statement) else name)
    if own.certainty == "unknown":
        # A steel that we do not know is not made a plain one by a word.
        says_more = stated.certainty == "graded" or (stated.family and not own.family)
        return Stated(both if says_more and _read(both).family else name)
    if own.certainty == "weight only":
        return Stated(name)

    statement_in_full = _in_context(statement, own, is_grade)
    stated = _read(statement_in_full)
    if contradicts(name, statement_in_full):
        if not _is_meant(statement, own, is_grade):
            return Stated(name)
        return Stated(both) if own.certainty == "assumed" and _read(both).substance else Stated(name, statement)
    if stated.certainty == "graded":
        if own.certainty == "assumed":
            return Stated(both if _read(both).meaning == stated.meaning else statement_in_full)
        is_comparable = (own.family == "rope") == (stated.family == "rope")
        return Stated(statement_in_full if is_comparable and strength_rank(stated) < strength_rank(own) else name)
    if stated.certainty == "unknown" and statement_in_full != statement:  # a grade that we do not know
        return Stated(both) if own.certainty == "assumed" and not _read(both).material else Stated(name, statement)
    return Stated(name)


def _in_context(statement: str, own: Reading, is_grade: bool) -> str:
    """Put the word for a family before a statement that may be one of its grades, such as "C20" or "304"."""
    if _read(statement).certainty != "unknown":
        return statement
    if own.family == "timber":
        return f"Timber {statement}" if re.search(r"\d", statement) else statement
    if own.family == "concrete":
        return f"Concrete {statement}" if is_grade else statement
    return f"Steel {_QUALITY.sub('', statement)}" if is_grade or _DESIGNATION.search(statement) else statement


def _is_meant(statement: str, own: Reading, is_grade: bool) -> bool:
    """Tell whether a statement of another family is one of the body, and not of its bars, its coat or its use."""
    stated = _read(statement)
    if own.family == "concrete":
        return stated.family == "timber" and stated.certainty == "graded"
    if is_grade or stated.certainty == "graded":
        return True
    if stated.substance:
        return read_label(statement, EN_MATERIALS).meaning in OTHER_METALS
    return not has_strange_words(statement)


def with_title(name: str, title: str) -> Stated:
    """Add to a name what the title of a type or of a profile says, such as "Concrete-Rectangular 300x600"."""
    own, said = _read(name), read_label(title, EN_MATERIALS)
    if said.certainty == "graded" and not contradicts(name, _name_of(said)):
        return with_statement(name, _name_of(said))
    if said.meaning in OTHER_METALS:
        return with_statement(name, said.meaning)
    if names_none(name) and said.family in ("concrete", "timber", "metal"):
        name = said.meaning if said.substance else said.family
        own = _read(name)
    for hint in hints_in(title, EN_MATERIALS):
        is_of_family = hint.reading.family == own.family
        if hint.is_sure or hint.reading.family == "steel":
            if is_of_family or names_none(name):
                return with_statement(name, _name_of(hint.reading))
        elif is_of_family:
            # It may be a mark, so it can lower a grade but cannot give one.
            is_weaker = strength_rank(hint.reading) <= strength_rank(own)
            if is_weaker or own.certainty == "assumed":
                return with_statement(name, _name_of(hint.reading)) if is_weaker else Stated(name, title)
    return Stated(name)


def _name_of(reading: Reading) -> str:
    return f"Timber {reading.meaning}" if reading.family == "timber" else reading.meaning


def yield_in_other_units(stated: object) -> float | None:
    """Read a yield strength that is a text with its unit, or a number that is a grade's in some usual unit."""
    text = str(stated).upper().strip()
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return min((stress * MPA for stress in stresses_MPa(text)), default=None)
    nominals = [nominal_MPa(grade) for grade in (*STEELS, *FOREIGN_STEELS)]
    readings = (number * factor for factor in (1.0, *_MPA_PER_OTHER_UNIT))
    likely = (one for one in readings if any(abs(one / nominal - 1) < _NEAR_A_GRADE for nominal in nominals))
    return min((one * MPA for one in likely), default=None)


def is_vague_steel(name: str) -> bool:
    """Tell whether a name would take a default grade of steel."""
    reading = _read(name)
    return reading.family == "steel" and reading.certainty == "assumed"


def is_graded(name: str) -> bool:
    """Tell whether a name gives a grade that we know."""
    return _read(name).certainty == "graded"


def contradicts(name: str, statement: str) -> bool:
    """Tell whether two names mean materials of different families."""
    families = {_read(text).family for text in (name, statement)}
    steels = {"steel" if family in ("sheet steel", "rope") else family for family in families}
    return len(steels) == 2 and not steels & {"", "finish"}


def with_strength(name: str, yield_strength: float | None = None, compressive_strength: float | None = None) -> str:
    """Add to the name of a steel or a concrete its stated strength, if that gives it a grade or a lower one."""
    own = _read(name)
    if own.family == "steel" and yield_strength and YIELD_STRENGTHS[0] <= yield_strength <= YIELD_STRENGTHS[1]:
        both = f"{name}, fy = {yield_strength / 1e6:.0f} MPa"
    elif own.family == "concrete" and CONCRETE_STRENGTHS[0] <= (compressive_strength or 0) <= CONCRETE_STRENGTHS[1]:
        both = f"{name}, {(compressive_strength or 0) / 1e6:.3g} MPa"
    else:
        return name
    return name if _read(both) == own else both


def likely_density(name: str, density: float | None) -> float | None:
    """Return a stated density, unless it is absurd, or so far below that of what is named that its unit is wrong."""
    if not density or not DENSITIES[0] < density < DENSITIES[1]:
        return None
    reading = _read(name)
    is_slip = reading.family != "finish" and density * _SLIP_OF_UNITS < (reading.density or 0.0)
    return None if is_slip else density
