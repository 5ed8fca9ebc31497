"""What a bar's section tells of its material, and the constants with which one is analysed that cannot be checked."""

from dataclasses import replace
from typing import NamedTuple

from calc_core.base.message import terms
from calc_core.model.concretes import CONCRETE_DENSITY
from calc_core.model.materials import Material
from calc_core.model.members import Bar
from calc_core.model.steels import STEEL_DENSITY
from calc_core.model.substances import Substance
from calc_core.sections.family import SOLIDS, Family

_UNKNOWN = "unknown"
TERMS = terms(_UNKNOWN)

# These are mean thicknesses, 2 A / perimeter, which is half the width of a solid square or disc.
_THINNEST_TIMBER = 0.012
_THICKEST_FILLETED = 0.03  # what is thicker and has fillets may be precast
_THINNEST_JOIST = 0.028  # 38 x 140 mm
_THICKEST_STEEL = 0.0601  # a solid of 120 x 120 mm
_THICKEST_STEEL_I = 0.11  # the heaviest rolled column
_THINNEST_ROLLED = 0.004  # of the thickest plate
_OPEN = (Family.I, Family.CHANNEL, Family.ANGLE, Family.TEE)
_SMALLEST_JOIST = 0.005  # in m²
_LIGHTEST_IRON = 6000.0
_HEAVIEST_TIMBER = 1200.0
_THINNEST_OUTLINE = 0.2  # a solid of 400 x 400 mm
LIGHTEST = 100.0  # in kg/m³: insulation, or the outline of something hollow

_STEEL = Material(grade=_UNKNOWN, family="other", E=210e9, G=81e9, density=STEEL_DENSITY, assumed=True)
_ALUMINIUM = replace(_STEEL, E=70e9, G=27e9, density=2700.0)
_CONCRETE = replace(_STEEL, E=31e9, G=13e9, density=CONCRETE_DENSITY)
_TIMBER = replace(_STEEL, E=8e9, G=0.5e9, density=370.0)


class Build(NamedTuple):
    """How a section is built, as far as that tells of its material."""

    is_rolled: bool  # it is like a rolled profile, and is no pipe, which may be of anything
    is_thin: bool  # it has walls that only a metal can have
    is_stocky: bool  # it is far likelier of timber or concrete than of steel
    is_massive: bool  # hardly any steel is so thick
    may_be_timber: bool
    may_be_hollow: bool  # it is a bulky proxy, such as a wardrobe that is drawn as its outline


def build_of(bar: Bar, is_catalogued: bool) -> Build:
    """Tell how a bar's section is built."""
    section = bar.section
    thickness = section.outline.mean_thickness
    is_solid = section.family in SOLIDS
    is_open = section.family in _OPEN and section.shape.thickest >= _THINNEST_ROLLED
    looks_rolled = is_open and thickness < (_THICKEST_FILLETED if section.shape.r else _THINNEST_TIMBER)
    is_profile = looks_rolled or (is_catalogued and not is_solid)
    is_thin = is_profile or (not is_solid and thickness < _THINNEST_TIMBER)
    is_massive = not is_thin and thickness > (_THICKEST_STEEL_I if section.family is Family.I else _THICKEST_STEEL)
    is_joist = section.family is Family.RECTANGLE and thickness > _THINNEST_JOIST and section.A > _SMALLEST_JOIST
    return Build(
        is_rolled=is_profile and section.family is not Family.PIPE,
        is_thin=is_thin,
        is_stocky=is_massive or is_joist,
        is_massive=is_massive,
        may_be_timber=not is_thin and thickness > _THINNEST_TIMBER,
        may_be_hollow=bar.solid.element_type == "building element proxy" and thickness > _THINNEST_OUTLINE,
    )


def stand_in(name: str | None, build: Build, density: float | None = None) -> Material:
    """Make the stand-in for a material that nobody knows: the stiffest that the bar may be of, with the softest."""
    grade = name or _UNKNOWN
    if density:
        like = _STEEL if density > _LIGHTEST_IRON else _ALUMINIUM if build.is_thin else _CONCRETE
        return replace(_TIMBER if density < _HEAVIEST_TIMBER else like, grade=grade, density=density)
    if build.is_rolled:
        return replace(_STEEL, grade=grade)
    stiffest = _CONCRETE if build.is_massive else _STEEL
    softest = _TIMBER if build.may_be_timber else _ALUMINIUM
    if build.may_be_hollow:
        softest = replace(softest, density=LIGHTEST)
    return replace(stiffest, grade=grade, alternative=replace(softest, grade=grade))


def of_substance(substance: Substance, build: Build) -> Material:
    """Make the material of a bar of another metal or of masonry. A finish only clads a bar of something unknown."""
    if not substance.E:
        return stand_in(substance.name, build)
    return Material(grade=substance.name, family="other", E=substance.E, G=substance.E / 2.6, density=substance.density)
