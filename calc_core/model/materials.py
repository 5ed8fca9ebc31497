"""Materials: their constants, and how a name as people write it is matched to a grade."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Literal, get_args

from calc_core.base.message import Message, terms
from calc_core.model.concretes import CONCRETE_DENSITY, CONCRETES
from calc_core.model.ropes import ROPES, rope_grade, rope_of
from calc_core.model.steels import MPA, SHEET_STEELS, STEEL_DENSITY, STEELS, SteelStrength
from calc_core.model.timbers import CLASSES, SP_DENSITY, SP_MODULI, TIMBERS, timber_grade

MaterialFamily = Literal["steel", "sheet steel", "rope", "concrete", "timber", "other"]
TERMS = terms(*get_args(MaterialFamily))
GRADES = (*STEELS, *SHEET_STEELS, *TIMBERS, *ROPES)
# Per kelvin. Of the other materials aluminium expands most.
EXPANSION = {"steel": 12e-6, "sheet steel": 12e-6, "rope": 12e-6, "concrete": 10e-6, "timber": 5e-6, "other": 23e-6}

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХ–—‑−", "ABEKMHOPCTX----")
_WORDS: dict[MaterialFamily, str] = {
    "concrete": r"concrete|beton|béton|бетон|ж/б",
    "timber": r"wood|timber|lumber|pine|spruce|holz|glulam|glued|\bfir\b|kvh|bsh|"
    r"сосна|\bель|древесин|дерев|брус|доска|кдк|сорт",
    "sheet steel": r"оцинк|14918|dx ?51|08пс",
    "steel": r"steel|stahl|сталь|металл|metal",
}
_OLD_STEELS = {r"CT ?3(?!\d)": "C235", r"09Г2C": "C345", r"ST ?37|FE ?360": "S235", r"ST ?52|FE ?510": "S355"}
_OLD_CONCRETES = {"M200": "B15", "M300": "B20", "M350": "B25", "M400": "B30"}
_TOKEN_START = r"(?<![A-ZА-Я0-9])"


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


def match_material(name: str, rules: MaterialRules) -> Material | None:
    """Match a name such as "с 245", "Steel-S355J2" or "2x8 treated wood". Return None if it is unknown or ambiguous."""
    lower = " ".join(name.lower().split())
    latin = lower.upper().translate(_LOOK_ALIKES)
    family = next((family for family, words in _WORDS.items() if re.search(words, lower)), None)

    rope = rope_grade(lower)
    if rope and not _find_steel(latin, rules, says_steel=False):
        return rope_material(*rope)
    if coated := re.search(_TOKEN_START + r"S ?(\d{3}) ?GD", latin):
        return _sheet_steel(f"S{coated[1]}GD")
    if family == "sheet steel":
        return _find_galvanised(lower, latin, rules)
    if family == "steel":
        return _find_steel(latin, rules, says_steel=True)
    if family == "concrete":
        return _find_concrete(latin, rules, says_concrete=True)
    if family == "timber":
        return _find_timber(lower, latin, rules, says_timber=True)
    return (
        _find_steel(latin, rules, says_steel=False)
        or _find_concrete(latin, rules, says_concrete=False)
        or _find_timber(lower, latin, rules, says_timber=False)
    )


def rope_material(grade: str, assumed: bool, fill: float | None = None, modulus: float | None = None) -> Material:
    """Make a rope's material, whose constants hold for the drawn circle and not for the metal in it."""
    rope, _ = rope_of(grade)
    fill = fill or rope.fill
    E = (modulus or rope.E) * fill
    return Material(grade=grade, family="rope", E=E, G=E / 2.6, density=rope.density * fill, assumed=assumed)


def unknown_material(name: str, may_be_metal: bool) -> Material:
    """Make the stand-in for a material that nobody knows, with which its member can be analysed but not checked."""
    timber = Material(grade=name, family="other", E=8e9, G=0.5e9, density=370.0, assumed=True)
    if may_be_metal:
        return replace(timber, E=210e9, G=81e9, density=STEEL_DENSITY, alternative=timber)
    return replace(timber, E=31e9, G=13e9, density=CONCRETE_DENSITY, alternative=timber)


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
    marked = re.search(_TOKEN_START + r"[CS]?(220|250|280|320|350|390|420|450)(?![\dA-ZА-Я])", latin)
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
    """Look for one grade of today, else for one of an older standard, else for a stated yield strength."""
    grades = {series + number for series, number in re.findall(_TOKEN_START + r"([CS])[ -]?(\d{3})(?!\d)", latin)}
    if not grades:
        grades = {grade for old, grade in _OLD_STEELS.items() if re.search(_TOKEN_START + f"B?({old})", latin)}
    stated = re.search(r"(\d{3}) ?(MPA|MПA|N/MM)", latin)
    if says_steel and stated and not grades:
        # The strongest grade that the stated yield strength covers, of the study's code if there is a choice.
        covered = [grade for grade in STEELS if int(grade[1:]) <= int(stated[1])]
        covered.sort(key=lambda grade: (grade[1:], grade[0] == rules.steel_series))
        grades = set(covered[-1:])
    if len(grades) == 1 and grades <= STEELS.keys():
        return _steel(grades.pop(), rules, assumed=False)
    # A number that we do not know is some other steel, not a plain one. FreeCAD numbers its copies: Steel001.
    without_copy_number = re.sub(r"0\d\d$", "", latin)
    if says_steel and not re.search(r"\d|STAINLESS|HEPЖ", without_copy_number):
        return _steel(rules.usual_steel, rules, assumed=True)
    return None


def _find_concrete(latin: str, rules: MaterialRules, says_concrete: bool) -> Material | None:
    """Look for a class C or B, or for an old mark M."""
    named = re.search(_TOKEN_START + r"(C ?\d\d[/_]\d\d|B ?\d\d|M ?\d{3})(?!\d)", latin)
    grade = named[1].replace(" ", "").replace("_", "/") if named else ""
    grade = _OLD_CONCRETES.get(grade, grade)
    assumed = grade not in CONCRETES
    if assumed and not says_concrete:
        return None
    if assumed:
        grade = rules.usual_concrete
    E = CONCRETES[grade].modulus
    return Material(grade=grade, family="concrete", E=E, G=E / 2.4, density=CONCRETE_DENSITY, assumed=assumed)


def _find_timber(lower: str, latin: str, rules: MaterialRules, says_timber: bool) -> Material | None:
    named = timber_grade(
        lower, latin, says_timber=says_timber, usual_sawn=rules.usual_timber, usual_glulam=rules.usual_glulam
    )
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
    return Material(grade=grade, family="timber", E=E_MPa * MPA, G=G_MPa * MPA, density=density, assumed=assumed)
