"""Profiled decks and composite slabs that the user has put on drawn slabs or faces."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calc_core.model.solids import Solid

PATTERNS = ("auto", "always", "never")
WELDINGS = ("through the sheet", "in holes")
_TO_SI = {"mm": 1e-3, "MPa": 1e6, "kPa": 1e3, "mm2": 1e-6}


class Number(NamedTuple):
    """Its keyword ends in its unit. A value of 0 was not given."""

    keyword: str
    meaning: str
    low: float
    high: float

    @property
    def to_si(self) -> float:
        return next((_TO_SI[word] for word in self.keyword.split("_") if word in _TO_SI), 1.0)


DECK_NUMBERS = (
    Number("strength_MPa", "Design strength Ry of the sheet; 0 for 230", 150, 550),
    Number("gamma_c", "Working-conditions factor in bending; 0 for 0.8", 0.5, 1.1),
    Number("spans_per_sheet", "From the first beam on; 0 for one sheet over all", 1, 20),
    Number("deflection_limit", "Deflection may be the span over this; 0 for 200, or 250 in a slab", 50, 1000),
)
SLAB_NUMBERS = (
    Number("topping_mm", "Concrete above the sheet", 20, 400),
    Number("construction_kPa", "Characteristic load on the wet concrete; 0 for 0.5 (SP) or 1.5 (EN)", 0.1, 10),
    Number("m_MPa", "The deck maker's m, for the bond", 10, 600),
    Number("k_MPa", "The deck maker's k, for the bond", -1, 1),
    Number("bar_mm", "Diameter of one bar in each rib", 4, 32),
    Number("bar_level_mm", "Of its axis above the soffit; 0 for 25", 10, 150),
    Number("top_bar_mm", "Diameter of one compressed bar over each rib", 4, 32),
    Number("top_bar_depth_mm", "Of the top and the support bars' axes; 0 for 18", 10, 100),
    Number("support_bars_mm2_per_m", "Top bars over the beams, which make the slab continuous", 30, 10000),
    Number("bar_strength_MPa", "Design strength Rs; 0 for 355 (SP) or 435 (EN)", 200, 600),
    Number("mesh_mm2_per_m", "Of the top mesh, each way", 10, 10000),
    Number("stud_mm", "Diameter of the studs that anchor the sheet's ends", 16, 25),
    Number("stud_height_mm", "0 for the slab's depth less 20", 48, 400),
    Number("studs_per_rib", "0 for one", 1, 2),
    Number("stud_strength_MPa", "Tensile strength fu; 0 for 420", 420, 800),
)
_BY_KEYWORD = {number.keyword: number for number in DECK_NUMBERS + SLAB_NUMBERS}


@dataclass(frozen=True)
class Deck:
    name: str
    label: str
    targets: tuple[str, ...]  # slabs
    faces: tuple[Solid, ...]
    profile: str
    numbers: Mapping[str, float]  # by keyword, in its unit
    top_flange: str = "wide"
    span: tuple[float, float, float] | None = None
    pattern: str = "auto"
    doubled: bool = False  # by a nested piece over each inner support
    concrete: str | None = None  # makes it a composite slab
    embossed: bool = True
    screed: bool = False
    welding: str = WELDINGS[0]

    def given(self, keyword: str) -> float:
        """In SI units."""
        return self.numbers.get(keyword, 0.0) * _BY_KEYWORD[keyword].to_si
