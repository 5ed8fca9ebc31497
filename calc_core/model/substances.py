"""Materials that we can weigh but not check as members: other metals, masonry and finishes."""

from typing import Literal, NamedTuple

from calc_core.base.message import terms
from calc_core.model.material_words import kinds_in, subject_of


class Substance(NamedTuple):
    """A material without grades, with its usual constants."""

    name: str
    group: Literal["metal", "masonry", "finish"]
    density: float
    E: float = 0.0  # a finish has none


# A name with words for several is the first of them.
_TABLE = (
    Substance("stainless steel", "metal", 7900.0, 200e9),
    Substance("reinforcing steel", "metal", 7850.0, 200e9),
    Substance("cast iron", "metal", 7250.0, 100e9),
    Substance("sandwich panel", "finish", 200.0),
    Substance("stud wall", "finish", 100.0),
    Substance("aluminium", "metal", 2700.0, 70e9),
    Substance("copper", "metal", 8900.0, 120e9),
    Substance("titanium", "metal", 4500.0, 110e9),
    Substance("iron", "metal", 7700.0, 190e9),
    Substance("zinc", "metal", 7200.0, 90e9),
    Substance("lead", "metal", 11400.0, 16e9),
    Substance("aerated concrete", "masonry", 800.0, 2e9),
    Substance("masonry", "masonry", 2000.0, 4e9),
    Substance("fibre cement", "finish", 1800.0),
    Substance("plasterboard", "finish", 900.0),
    Substance("wood-based board", "finish", 700.0),
    Substance("screed", "finish", 2200.0),
    Substance("tiles", "finish", 2200.0),
    Substance("plaster", "finish", 1800.0),
    Substance("foam", "finish", 50.0),
    Substance("insulation", "finish", 150.0),
    Substance("glass", "finish", 2500.0),
    Substance("stone", "masonry", 2600.0, 4e9),
    Substance("asphalt", "finish", 2400.0),
    Substance("earth", "finish", 2000.0),
    Substance("membrane", "finish", 1400.0),
    Substance("plastic", "finish", 1400.0),
    Substance("carpet", "finish", 400.0),
    Substance("air", "finish", 1.2),
)
SUBSTANCES = {substance.name: substance for substance in _TABLE}
TERMS = terms(*SUBSTANCES)

NEVER_STEEL = {"stainless steel", "reinforcing steel", "cast iron", "aluminium", "copper", "titanium"}
OTHER_METALS = NEVER_STEEL - {"reinforcing steel"}  # "reinforcing" is said of plates and ribs too
_HOLLOW = {"sandwich panel", "stud wall"}
# What a name means although it has a word for a family too. Any other word, as in "Steel, zinc coated", only describes.
_STRONGER_THAN = {
    "concrete": {"aerated concrete", "masonry"},
    "timber": {*NEVER_STEEL, *_HOLLOW, "wood-based board"},
    "steel": {*NEVER_STEEL, *_HOLLOW},
    "sheet steel": {*NEVER_STEEL, *_HOLLOW},
    "metal": {*_HOLLOW, *(substance.name for substance in _TABLE if substance.group == "metal")},
}


def substance_of(name: str) -> Substance | None:
    """Return the substance that a name means; None if it means steel, concrete or timber, or nothing that we know."""
    kinds = kinds_in(name)
    family = next((family for family in _STRONGER_THAN if family in kinds), None)
    if family:
        kinds &= _STRONGER_THAN[family]
    elif of_subject := kinds & kinds_in(subject_of(name)):
        kinds = of_subject  # as in "Gravel on insulation"
    return next((substance for substance in _TABLE if substance.name in kinds), None)
