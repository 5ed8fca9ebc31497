"""What the user corrects in our reading of a drawing: what its material names mean, and what to leave out."""

import re
from dataclasses import dataclass
from fnmatch import fnmatchcase

from calc_core.base.message import Message, term, terms
from calc_core.model.solids import Solid

IGNORE = "ignore"
WEIGHT = "weight"
OMISSION_ROLES = (WEIGHT, IGNORE)
TRAITS = ("type", "material", "storey", "name")  # by which solids can be left out
TERMS = terms(*TRAITS)
NO_MATERIAL = ""  # the name under which a map knows the solids that name none

_DENSITY = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:kg/m|кг/м)(?:3|³|\^3)", re.IGNORECASE)
_PART_NUMBER = re.compile(r" #\d+$")


@dataclass(frozen=True)
class Omission:
    """A rule that takes some solids out of the structure."""

    by: str  # one of `TRAITS`
    pattern: str  # in any case; * stands for any text, and ? for one character
    role: str = WEIGHT  # "weight" keeps their weight, and "ignore" drops that too

    def matches(self, value: str) -> bool:
        """Tell whether the rule means a solid that has this type, material, storey or name."""
        if self.by == "type":
            return _fits(_bare_type(value), _bare_type(self.pattern))
        return _fits(value, self.pattern)

    def is_about(self, other: "Omission") -> bool:
        """Tell whether two rules are the same but for their roles."""
        return self.by == other.by and self.matches(other.pattern) and other.matches(self.pattern)

    @property
    def title(self) -> Message:
        """The rule in words, without its role."""
        return Message("{trait} «{pattern}»", trait=term(self.by), pattern=self.pattern)


def trait_of(solid: Solid, by: str) -> str:
    """Return the text that a rule compares with its pattern. A name is that of the drawn object."""
    material = solid.settings.material or solid.material or NO_MATERIAL
    return {
        "type": solid.element_type,
        "material": material if solid.mapped_from is None else solid.mapped_from,
        "storey": solid.storey,
        "name": solid.label if solid.name == solid.owner else _PART_NUMBER.sub("", solid.label),
    }[by]


def density_in(meaning: str) -> float | None:
    """Read a density that a name is mapped to. It needs its unit, or a mistyped grade would pass for one.

    >>> density_in("1200 kg/m3"), density_in("355")
    (1200.0, None)
    """
    match = _DENSITY.fullmatch(meaning.strip())
    return float(match[1].replace(",", ".")) if match and not is_ambiguous_density(meaning) else None


def is_ambiguous_density(meaning: str) -> bool:
    """Tell whether the comma or the point in a density may as well part its thousands, as in "1,400 kg/m3"."""
    match = _DENSITY.fullmatch(meaning.strip())
    return bool(match and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", match[1]))


def shown_name(name: str) -> Message:
    """Write a material's name for a sentence. Straight quotes would make it the label of an object."""
    return Message("«{name}»", name=name) if name else Message("no material")


def _bare_type(text: str) -> str:
    """Make one text of "IfcWallStandardCase" and "wall", and of "IfcStairFlight" and "stair flight"."""
    return "".join(text.lower().split()).removeprefix("ifc").removesuffix("standardcase")


def _fits(text: str, pattern: str) -> bool:
    """Brackets stand for themselves, since many exporters put them into names."""
    return fnmatchcase(text.strip().lower(), pattern.strip().lower().replace("[", "[[]"))
