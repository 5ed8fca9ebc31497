"""Thin uprights that lie flat on a wall, such as corner boards and cover strips. They hang on it, and are no posts."""

from collections.abc import Sequence

import numpy as np

from calc_core.base.message import Message
from calc_core.framing.plates.panels import find_panels
from calc_core.framing.proximity import near_pairs
from calc_core.framing.refusals import Refusal
from calc_core.framing.seats import lattice
from calc_core.model.members import STEEP, Bar
from calc_core.model.plates import Panel
from calc_core.model.solids import Solid

_THICKEST = 0.035  # by which it stands out; the thinnest stud is 38 mm
_THICKEST_BOARD = 0.06  # with the part that is drawn into its wall
_UNEVEN = 0.1  # of a panel's thickness, which is a mean
_THINNEST_WALL = 0.09  # a thinner one may be the sheathing on a stud
_SLIP = 0.005  # of the drawing
_POINTS = 200
_NEARLY_ALL = 0.9  # of a board's surface
_A_FACE = 0.2  # likewise

_TRIM = Message("a trim: it lies flat on a wall, and stands out by only about 35 mm")


def without_trims(bars: Sequence[Bar], refusals: Sequence[Refusal]) -> tuple[list[Bar], list[Refusal]]:
    """Move the trims from the bars to the solids that are only weight. A bar with a role stays."""
    walls = [refusal.solid for refusal in refusals if refusal.solid.element_type == "wall"]
    thin = [bar.solid for bar in bars if walls and _may_be_a_trim(bar)]
    near: dict[Solid, list[Solid]] = {solid: [] for solid in thin}
    for one, other in near_pairs([*thin, *walls], _THICKEST) if thin else ():
        if one < len(thin) <= other:
            near[thin[one]].append(walls[other - len(thin)])
    trims = [solid for solid in thin if _lies_on(solid, [panel for wall in near[solid] for panel in find_panels(wall)])]
    kept = [bar for bar in bars if bar.solid not in trims]
    return kept, [*refusals, *(Refusal(solid, _TRIM, "fitting") for solid in trims)]


def _may_be_a_trim(bar: Bar) -> bool:
    solid = bar.solid
    is_thin = 2 * solid.volume < _THICKEST_BOARD * np.linalg.norm(solid.area_vectors, axis=1).sum()
    return bool(abs(bar.direction[2]) > STEEP and is_thin and not solid.settings.role and not solid.load_bearing)


def _lies_on(solid: Solid, panels: Sequence[Panel]) -> bool:
    """Tell whether a solid stands out of some walls a little, and nowhere reaches their middle, as a post would."""
    points, areas, _ = lattice(solid.vertices[solid.triangles], _POINTS)
    is_near = np.zeros(len(points), dtype=bool)
    stands_out = np.zeros(len(points), dtype=bool)
    for panel in (panel for panel in panels if panel.thickness >= _THINNEST_WALL):
        half = panel.thickness / 2
        heights, depths = np.abs(panel.height(points)), panel.depth_inside(panel.flat(points))
        if ((heights < half / 3) & (depths > -_SLIP)).any():
            return False
        reach = half + max(_THICKEST, _UNEVEN * panel.thickness)
        is_by_panel = (heights < reach) & (depths > -reach)  # a leg of a wall ends at the next one's middle
        is_near |= is_by_panel
        stands_out |= is_by_panel & (heights > half + _SLIP)
    return bool(areas[is_near].sum() > _NEARLY_ALL * areas.sum() and areas[stands_out].sum() > _A_FACE * areas.sum())
