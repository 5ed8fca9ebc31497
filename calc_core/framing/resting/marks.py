"""Whether to believe a drawing which says that its walls bear nothing. Architects' programs say so by default."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from calc_core.framing.bars import is_structural
from calc_core.framing.resting.balance import overhang_of
from calc_core.framing.resting.scene import Scene
from calc_core.framing.seats import points_of
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

_FEWEST_BEAMS = 3  # that say anything of the drawing as a whole


def doubted_walls(scene: Scene, plates: Mapping[Solid, Plate]) -> frozenset[Solid]:
    """Return the walls that are marked as not bearing, if most floors or most beams have nothing else to stand on."""
    walls = (solid for solid, plate in plates.items() if plate.kind == "wall" and not is_structural(solid))
    marked = frozenset(
        wall for wall in walls if not wall.plate.role and is_structural(replace(wall, load_bearing=None))
    )
    if marked and (_hold_most_floors(marked, scene, plates) or _hold_most_beams(marked, scene)):
        return marked
    return frozenset()


def _hold_most_floors(walls: frozenset[Solid], scene: Scene, plates: Mapping[Solid, Plate]) -> bool:
    balance = 0.0  # the area of the floors that need the walls, less that of the others
    for slab, plate in plates.items():
        if plate.kind != "slab" or scene.layer_bases(slab, plates):
            continue
        rests = scene.rests.under(slab)
        on_walls = [points for base, points in rests if base in walls]
        others = [points for base, points in rests if base and is_structural(base)]
        others.append(points_of(seat for seat in scene.members_under(slab) if seat.member not in scene.loose_beams))
        is_in_need = overhang_of(slab, np.vstack(others)) > 0 >= overhang_of(slab, np.vstack([*others, *on_walls]))
        balance += (1 if is_in_need else -1) * np.abs(slab.area_vectors[:, 2]).sum() / 2
    return bool(balance > 0)


def _hold_most_beams(walls: frozenset[Solid], scene: Scene) -> bool:
    """Tell whether most members have no column and no support, and no wall that may bear touches any of those."""
    if len(scene.loose_beams) < max(_FEWEST_BEAMS, len(scene.members) / 2):
        return False
    holders = {
        solid
        for solid in scene.surroundings.others
        if scene.rests.wall_panels(solid) or solid in scene.ground.solids
        if any(touch.member in scene.loose_beams for touch in scene.surroundings.touches(solid))
    }
    return not walls.isdisjoint(holders) and not any(map(is_structural, holders))
