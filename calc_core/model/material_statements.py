"""Makes one name of all that a drawing states of a material, such as "Steel, S355JR" or "Steel, fy = 275 MPa".

The name is what the user sees and can correct, so it holds whatever changes the reading, and nothing else.
"""

from calc_core.model.material_names import Reading, read_label, read_name, strength_rank
from calc_core.model.materials import EN_MATERIALS
from calc_core.model.steel_names import has_a_mark

YIELD_STRENGTHS = (100e6, 1400e6)  # a stated strength outside these is a slip, or a program's zero
CONCRETE_STRENGTHS = (5e6, 120e6)
DENSITIES = (1.0, 25000.0)
_SLIP_OF_UNITS = 10  # a density in pounds or per cubic foot is off by more than this factor


def _read(name: str | None) -> Reading:
    """What a name says is the same under every code."""
    return read_name(name, EN_MATERIALS)


def names_none(name: str | None) -> bool:
    """Tell whether a name is missing or a mere placeholder."""
    return _read(name).certainty == "none named"


def completed(name: str, statement: str, is_grade: bool = False) -> str:
    """Add to a name what a description or a property states, if that says more. Of two grades the weaker holds.

    `is_grade` says that the statement is meant as a material or a grade, so that it counts even if we do not know it.
    """
    own, stated = _read(name), _read(statement)
    if stated.certainty == "none named" or statement in name:
        return name
    if own.certainty == "none named":
        return statement if stated.family or is_grade else name
    both = f"{name}, {statement}"
    if own.certainty == "graded":
        is_rival = own.material and stated.material and stated.certainty == "graded" and stated.family == own.family
        return statement if is_rival and strength_rank(stated) < strength_rank(own) else name
    if own.certainty == "unknown":
        # A steel that we do not know is not made a plain one by a word.
        says_more = stated.certainty == "graded" or (stated.family and not own.family)
        return both if says_more and _read(both).family else name
    if own.certainty == "weight only":
        return name
    if _read(both).certainty == "graded" and (is_grade or stated.certainty == "graded"):
        return both
    is_another_steel = stated.family == "metal" or (is_grade and has_a_mark(statement.upper()))
    return both if own.family == "steel" and is_another_steel else name


def with_title(name: str, title: str) -> str:
    """Add to a name what the title of a type or of a profile says, such as "Concrete-Rectangular 300x600"."""
    said = read_label(title, EN_MATERIALS)
    if said.certainty == "graded" and _read(name).certainty in ("none named", "assumed"):
        graded = completed(name, f"Timber {said.meaning}" if said.family == "timber" else said.meaning)
        return graded if not contradicts(name, said.meaning) else name
    if names_none(name) and said.family in ("concrete", "timber", "metal"):
        return said.meaning if said.substance else said.family
    return name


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
