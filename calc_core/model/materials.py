"""Materials: their constants, and how a name as people write it is matched to a grade."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter
from typing import Literal, get_args

from calc_core.base.message import Message, terms
from calc_core.model.concretes import CONCRETE_DENSITY, CONCRETES, concrete_class
from calc_core.model.material_words import has_strange_words, kinds_in
from calc_core.model.ropes import ROPES, rope_grade, rope_of
from calc_core.model.steel_names import (
    TOKEN_START,
    has_a_mark,
    is_covered,
    named_steels,
    nominal_MPa,
    stated_yield_MPa,
    strongest_covered,
)
from calc_core.model.steels import FOREIGN_STEELS, MPA, SHEET_STEELS, STEEL_DENSITY, STEELS, SteelStrength
from calc_core.model.substances import NEVER_STEEL, substance_of
from calc_core.model.timbers import CLASSES, SP_DENSITY, SP_MODULI, TIMBERS, VENEER_DENSITY, timber_grade

MaterialFamily = Literal["steel", "sheet steel", "rope", "concrete", "timber", "other"]
TERMS = terms(*get_args(MaterialFamily))
GRADES = (*STEELS, *SHEET_STEELS, *TIMBERS, *ROPES)
# Per kelvin. Of the other materials aluminium expands most.
EXPANSION = {"steel": 12e-6, "sheet steel": 12e-6, "rope": 12e-6, "concrete": 10e-6, "timber": 5e-6, "other": 23e-6}

_STRENGTH_WORDS = r"\bf[yu]k?\b|mpa|мпа|n/mm|[kp]si"
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХ–—‑−", "ABEKMHOPCTX----")


@dataclass(frozen=True)
class Material:
    """A grade, with the constants that the analysis needs."""

    grade: str
    family: MaterialFamily
    E: float
    G: float
    density: float
    assumed: bool = False  # the name gave the family but no grade
    # Where the constants are a guess at the stiff and heavy end: the other end. A verdict must hold for both.
    alternative: "Material | None" = None
    gap: Message | None = None  # why a member of the family "other" is not checked, and the remedy


@dataclass(frozen=True, kw_only=True)
class MaterialRules:
    """A code's constants for steel, and the grades that it assumes for a name that gives only the family."""

    steel_E: float
    steel_G: float
    yield_strength: Callable[[SteelStrength], float]  # picks the one that its clauses work with
    steel_series: str  # the first letter of its own grades
    common_steels: tuple[str, ...]  # those that a new study offers first
    usual_steel: str
    usual_concrete: str
    usual_timber: str
    usual_glulam: str


SP_MATERIALS = MaterialRules(
    steel_E=206e9,
    steel_G=79e9,
    yield_strength=attrgetter("design"),
    steel_series="C",
    common_steels=("C245", "C255", "C345"),
    usual_steel="C245",
    usual_concrete="B25",
    usual_timber="Pine grade 2",
    usual_glulam="Glulam grade 2",
)
EN_MATERIALS = MaterialRules(
    steel_E=210e9,
    steel_G=81e9,
    yield_strength=attrgetter("nominal"),
    steel_series="S",
    common_steels=("S235", "S275", "S355"),
    usual_steel="S235",
    usual_concrete="C25/30",
    usual_timber="C16",
    usual_glulam="GL24c",
)
_RULES_BY_RELEASED_NAME = {"SP": SP_MATERIALS, "EN": EN_MATERIALS}


def find_material(name: str, code: str) -> Material | None:
    """Match a name under the code "SP" or "EN". This is the released form of `match_material`, for scripts."""
    return match_material(name, _RULES_BY_RELEASED_NAME[code])


def material_family(name: str) -> MaterialFamily | None:
    """Return the family of the material that a name means, which is the same under every code; None if unknown."""
    material = match_material(name, SP_MATERIALS)
    return material.family if material else None


@lru_cache(maxsize=4096)
def match_material(name: str, rules: MaterialRules) -> Material | None:
    """Match a name such as "с 245", "Steel-S355J2" or "2x8 treated wood". Return None if it is unknown or ambiguous."""
    lower = " ".join(name.lower().split())
    latin = lower.upper().translate(_LOOK_ALIKES)
    kinds = kinds_in(name)
    substance = substance_of(name)
    if coated := re.search(TOKEN_START + r"S ?(\d{3}) ?GD", latin):
        return _sheet_steel(f"S{coated[1]}GD")
    rope = rope_grade(lower)
    if rope and not named_steels(latin, says_steel=False) and not kinds & NEVER_STEEL:
        return rope_material(*rope)
    if substance and substance.group != "finish":
        return None  # the marks of bricks and of alloys look like grades

    # "Metal" is steel only if nothing beside it may name another one.
    beside_strengths = re.sub(_STRENGTH_WORDS, " ", lower)
    says_steel = "steel" in kinds or ("metal" in kinds and not has_strange_words(beside_strengths))
    found = {
        "concrete": _find_concrete(latin, rules, says_concrete="concrete" in kinds),
        "timber": _find_timber(lower, latin, rules, kinds),
        "steel": _find_galvanised(lower, latin, rules)
        if "sheet steel" in kinds
        else _find_steel(latin, rules, says_steel),
    }
    said = [family for family in found if family in kinds or (family == "steel" and kinds & {"metal", "sheet steel"})]
    if "concrete" in said:
        said = ["concrete"]  # a word for steel or timber then tells of its bars or its formwork
    if len(said) > 1:
        return None
    if said and not substance:
        return found[said[0]]
    graded = (found[family] for family in said or ("steel", "concrete", "timber"))
    material = next((material for material in graded if material and not material.assumed), None)
    # "Screed C25/30" is concrete, but "Mortar M200" and "EPS S200" are not what their marks look like.
    return material if said or not substance or (material and "/" in material.grade) else None


def rope_material(grade: str, assumed: bool, fill: float | None = None, modulus: float | None = None) -> Material:
    """Make a rope's material, whose constants hold for the drawn circle and not for the metal in it."""
    rope, _ = rope_of(grade)
    fill = fill or rope.fill
    E = (modulus or rope.E) * fill
    return Material(grade=grade, family="rope", E=E, G=E / 2.6, density=rope.density * fill, assumed=assumed)


def unknown_grade(name: str) -> Message:
    """Write the end of a message about a name that matches no material."""
    return Message(
        "the grade '{name}' is unknown. Use one of {steels}; a sheet grade such as S350GD; timber such as C24, "
        "'Timber C30', GL24h or 'Pine grade 2'; or a rope such as 'Spiral strand 1770'.",
        name=name,
        steels=", ".join(STEELS),
    )


def _sheet_steel(grade: str, assumed: bool = False) -> Material | None:
    """The coated grades are those of EN 10346, so they have EN's moduli under every code."""
    if grade not in SHEET_STEELS:
        return None
    return Material(
        grade=grade,
        family="sheet steel",
        E=EN_MATERIALS.steel_E,
        G=EN_MATERIALS.steel_G,
        density=STEEL_DENSITY,
        assumed=assumed,
    )


def _find_galvanised(lower: str, latin: str, rules: MaterialRules) -> Material | None:
    # GOST 14918 names its grades by the yield strength alone.
    marked = re.search(TOKEN_START + r"[CS]?(220|250|280|320|350|390|420|450)(?![\dA-ZА-Я])", latin)
    named = _sheet_steel(f"S{marked[1]}GD") if marked else _find_steel(latin, rules, says_steel=False)
    if named:
        return named
    # DX51D and 08пс have no guaranteed yield strength.
    return None if re.search(r"dx ?51|08пс", lower) else _sheet_steel("S220GD", assumed=True)


def _steel(grade: str, rules: MaterialRules, assumed: bool) -> Material:
    return Material(
        grade=grade, family="steel", E=rules.steel_E, G=rules.steel_G, density=STEEL_DENSITY, assumed=assumed
    )


def _find_steel(latin: str, rules: MaterialRules, says_steel: bool) -> Material | None:
    """Look for one grade, else for a stated yield strength. A strength that is stated lower comes before the grade."""
    grades = named_steels(latin, says_steel)
    if len(grades) > 1 or not grades <= STEELS.keys() | FOREIGN_STEELS.keys() or not (grades or says_steel):
        return None
    grade = next(iter(grades), None)
    stated = stated_yield_MPa(latin)
    if stated is not None and not (grade and is_covered(nominal_MPa(grade), stated)):
        grade = strongest_covered(stated, rules.steel_series)
    elif grade is None and not has_a_mark(latin):
        return _steel(rules.usual_steel, rules, assumed=True)
    return _steel(grade, rules, assumed=False) if grade else None


def _find_concrete(latin: str, rules: MaterialRules, says_concrete: bool) -> Material | None:
    named = concrete_class(latin, says_concrete)
    if not named and not says_concrete:
        return None
    grade = named or rules.usual_concrete
    E = CONCRETES[grade].modulus
    return Material(grade=grade, family="concrete", E=E, G=E / 2.4, density=CONCRETE_DENSITY, assumed=not named)


def _find_timber(lower: str, latin: str, rules: MaterialRules, kinds: frozenset[str]) -> Material | None:
    named = timber_grade(lower, latin, kinds=kinds, usual_sawn=rules.usual_timber, usual_glulam=rules.usual_glulam)
    if named is None:
        return None
    grade, assumed = named
    if grade in CLASSES:
        E_MPa = CLASSES[grade].E
        G_MPa = CLASSES[grade].G
        density = CLASSES[grade].density
    else:
        E_MPa, G_MPa = SP_MODULI
        density = SP_DENSITY
    if "laminated veneer" in kinds:
        density = VENEER_DENSITY
    return Material(grade=grade, family="timber", E=E_MPa * MPA, G=G_MPa * MPA, density=density, assumed=assumed)
