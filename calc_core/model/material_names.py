"""How a name from somebody's drawing is read: as a grade, as a substance, as no material at all, or not at all."""

import re
import string
from functools import lru_cache
from typing import Literal, NamedTuple

from calc_core.model.concretes import CONCRETES
from calc_core.model.material_words import has_strange_words, is_placeholder, kinds_in, plain, subject_of
from calc_core.model.materials import Material, MaterialRules, match_material
from calc_core.model.ropes import rope_of
from calc_core.model.steels import STEEL_DENSITY, steel_strength
from calc_core.model.substances import SUBSTANCES, Substance, substance_of
from calc_core.model.timbers import CLASSES, as_strength_class, is_glued, is_hardwood

Certainty = Literal["graded", "assumed", "weight only", "none named", "unknown"]

# In a label these words as often mean something else: "Block", "Lead screw", "Void", "Ground beam".
_VAGUE_IN_LABELS = r"\b(block|блок|lead|iron|zinc|chrome|air|void|cavity|metal|металл|glued|earth|rebar)\w*"
# A label holds marks such as "C24" too, so a grade counts only if it follows its family or cannot be a mark.
_GRADES_IN_LABELS = (
    r"(?<![^\W_])(GL ?\d\d[hc]|C\d\d/\d\d|S\d{3} ?(?:J[R02]|GD))|([^\W\d_]{4,}[ _][CSDBСВ]\d{2,3})(?![\dx/])"
)
_BARE_GRADES = r"(?<![^\W_])(?:S ?\d{3}|[CС]\d{2,3}|A\d{2,3}|St ?\d\d|Ст ?3)(?!\d|[xX×х/.-]\d)"
_SIZE = re.compile(r"\d ?[xX×х/*] ?\d|(?<![A-Z])(IPE|HE[ABM]?|UPN|UNP|UPE|UB|UC|[RSC]HS) ?\d|\d[БШКПУ]")
_COLUMN = re.compile(r"\bcol|post|pil+ar|stütze|kolom|poteau|колонн|стойк", re.IGNORECASE)


class Reading(NamedTuple):
    """What a name is taken to mean."""

    certainty: Certainty  # "assumed" is a family without a grade, and "weight only" a substance
    family: str = ""  # that of the material, or the group of the substance; empty if nothing is known
    material: Material | None = None  # with which a member can be checked
    substance: Substance | None = None
    density: float | None = None

    @property
    def meaning(self) -> str:
        """The grade or the substance, such as "S235" or "insulation"; empty if neither is known."""
        if self.material:
            return self.material.grade
        return self.substance.name if self.substance else ""


@lru_cache(maxsize=4096)
def read_name(name: str | None, rules: MaterialRules, default: Material | None = None) -> Reading:
    """Read the name of a material. One that gives only a family takes the study's default, if that is of its kind."""
    if not name or is_placeholder(name):
        return Reading("none named")
    if material := match_material(name, rules):
        if not material.assumed:
            return Reading("graded", material.family, material, density=material.density)
        usual = Reading("assumed", material.family, material, density=material.density)
        by_default = _with_default(usual, name, default)
        # A word that we do not know may name a poorer kind, so it never gets more than the usual grade.
        is_in_doubt = material.family in ("steel", "timber") and has_strange_words(name)
        return min(by_default, usual, key=strength_rank) if is_in_doubt else by_default
    if substance := SUBSTANCES.get(name) or substance_of(name):
        return Reading("weight only", substance.group, substance=substance, density=substance.density)
    kinds = kinds_in(name)
    if kinds & {"steel", "sheet steel"} and not kinds & {"timber", "concrete"}:
        return Reading("unknown", "steel", density=STEEL_DENSITY)
    if kinds == {"metal"}:
        return Reading("unknown", "metal", density=STEEL_DENSITY)
    return Reading("unknown")


def strength_rank(reading: Reading) -> float:
    """Return a number by which the grades of one family are ranked by their strength."""
    if reading.family == "timber":
        return CLASSES[as_strength_class(reading.meaning)].fm
    if reading.family == "concrete":
        return CONCRETES[reading.meaning].cylinder
    if reading.family == "rope":
        return rope_of(reading.meaning)[1]
    return steel_strength(reading.meaning, thickness=0.0, plate=False).nominal


def _with_default(reading: Reading, name: str, default: Material | None) -> Reading:
    """Give a name without a grade the study's default, if that fits it."""
    if (
        reading.certainty == "assumed"
        and reading.material
        and default
        and _may_stand_for(default, reading.material, name)
    ):
        return reading._replace(material=default, density=default.density)
    return reading


def _may_stand_for(default: Material, material: Material, name: str) -> bool:
    """Tell whether the study's default fits a name that gives no grade. Oak is no C24, and glulam is not sawn."""
    if default.family != material.family or "laminated veneer" in kinds_in(name):
        return False
    if is_hardwood(material.grade):
        return is_hardwood(default.grade)
    return is_glued(default.grade) or not is_glued(material.grade)


@lru_cache(maxsize=4096)
def read_label(label: str, rules: MaterialRules, default: Material | None = None) -> Reading:
    """Read what an object's label says of its material, such as "Concrete beam" or "80/160, Timber C24"."""
    subject = subject_of(label)
    for found in re.finditer(_GRADES_IN_LABELS, label):
        is_clear = found[1] or kinds_in(found[0].rstrip(string.digits)) & {"steel", "timber", "concrete"}
        reading = read_name(found[0], rules)
        is_of_subject = plain(found[0]) in subject and not substance_of(subject)
        if is_clear and is_of_subject and reading.certainty == "graded":
            return reading
    # A number in a label is a mark or a size, and a rope needs more than a word.
    words = re.sub(rf"\d+|{_VAGUE_IN_LABELS}", " ", subject)
    reading = _with_default(read_name(words, rules), words, default) if kinds_in(words) else Reading("none named")
    return reading if reading.family and reading.family != "rope" else Reading("none named")


class Hint(NamedTuple):
    """A grade that stands in a label without a word for its family, and so may be the member's mark."""

    reading: Reading
    is_sure: bool  # it follows a size, as in "IPE200 S235", and the label names no column


@lru_cache(maxsize=4096)
def hints_in(label: str, rules: MaterialRules) -> tuple[Hint, ...]:
    """List the grades of steel and of timber that a label may give, the weakest first."""
    hints = []
    for found in re.finditer(_BARE_GRADES, label):
        reading = read_name(found[0], rules)
        if not reading.family:
            reading = read_name(f"Timber {found[0]}", rules)
        if reading.certainty == "graded" and reading.family != "concrete" and plain(found[0]) in subject_of(label):
            may_be_column = reading.family == "timber" and bool(_COLUMN.search(label))
            hints.append(Hint(reading, is_sure=bool(_SIZE.search(label[: found.start()])) and not may_be_column))
    return tuple(sorted(hints, key=lambda hint: strength_rank(hint.reading)))
