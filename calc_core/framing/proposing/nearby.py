"""What is drawn near an end that nothing holds: a plate or a pad under it, or something that it only just misses."""

from collections import defaultdict
from collections.abc import Collection, Mapping

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.bars import is_structural
from calc_core.framing.contacts import CONTACT, PARALLEL, spread
from calc_core.framing.proposing.layout import Layout, foot_of, is_level
from calc_core.framing.resting.ground import THICKEST_PLATE
from calc_core.framing.resting.rests import levels_at
from calc_core.framing.resting.scene import Scene
from calc_core.framing.surroundings import REACH, Touch, bottom, top
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

_NEAR_MISS = 0.2  # a member that comes this near another was meant to meet it, or does so through a cleat
_FLOOR_DEPTH = 0.6  # a foot that is this far above something stands on it, through a floor that is not drawn
_SLIGHT = 0.1  # of a member's stiffness: a slighter one cannot be what was meant to carry it
_LARGEST_FOOTING = 3.0
_LARGEST_PADSTONE = 0.8
_THINNEST_PADSTONE = 0.045
_EXTENDED = 1.2  # in depths: a higher end plate has room for the anchors of a cantilever


class Nearby:
    """Answers for the neighbourhood of members. `plates` are the slabs and the walls that are no ground."""

    def __init__(self, layout: Layout, scene: Scene, plates: Mapping[Solid, Plate]) -> None:
        self._layout = layout
        self._members = members = layout.members
        self._touches: dict[int, list[tuple[Solid, Touch]]] = defaultdict(list)  # by member, of pads
        self._linked_groups: set[int] = set()  # that a gusset or a cleat joins to another
        self._pads: set[Solid] = set()  # small solids that lie on nothing, and touch a single group
        for solid in filter(is_structural, scene.surroundings.others):
            is_wall = solid in plates and plates[solid].kind == "wall"
            if is_wall or _size(solid) > _LARGEST_FOOTING:
                continue
            touches = scene.surroundings.touches(solid)
            groups = {layout.group_of[touch.member] for touch in touches}
            if len(groups) > 1 and solid not in scene.ground.solids:
                self._linked_groups |= groups
            elif touches and not _is_on_structure(solid, scene, plates):
                self._add_pad(solid, touches, is_plate=solid in plates)

        self._on_ground = {touch.member for solid in scene.ground.solids for touch in scene.surroundings.touches(solid)}
        self._plates = [solid for solid in plates if solid not in self._pads]
        self.has_walls = any(plates[solid].kind == "wall" and is_structural(solid) for solid in self._plates)
        self._starts = np.array([member.start for member in members])
        self._directions = np.array([member.direction for member in members])
        self._lengths = np.array([member.length for member in members])
        self._depths = np.array([member.depth for member in members])
        self._stiffnesses = np.array([member.EI for member in members])

    def _add_pad(self, solid: Solid, touches: Collection[Touch], is_plate: bool) -> None:
        """Enter a solid as a pad, unless it lies on a member, as a landing or the plate of a railing post does."""
        for touch in touches:
            member = self._members[touch.member]
            level = bottom(member.solid) if member.steep else member.point(touch.middle)[2]
            if level < bottom(solid) - CONTACT or (is_plate and not member.steep):
                return
        self._pads.add(solid)
        for touch in touches:
            self._touches[touch.member].append((solid, touch))

    def is_at_pad(self, number: int, station: float) -> bool:
        """Tell whether a place is on a pad, which holds nothing up since nothing that is drawn is under it."""
        depth = self._members[number].depth
        return any(touch.start - depth <= station <= touch.end + depth for _, touch in self._touches[number])

    def is_on_ground(self, number: int) -> bool:
        """Tell whether a member touches ground that is drawn."""
        return number in self._on_ground

    def has_base_plate(self, number: int) -> bool:
        """Tell whether a plate or a pad lies under a column's foot, and is no mere cap of it."""
        member = self._members[number]
        foot = member.point(foot_of(member))
        for solid, _ in self._touches[number]:
            underside, surface = levels_at(solid, foot[None])
            if _size(solid) > member.depth - CONTACT and underside[0] < foot[2] < surface[0] + REACH + member.depth:
                return True
        return False

    def padstone_at(self, number: int, end: float, only_thick: bool = False) -> float | None:
        """Return the station of a bearing plate or a padstone under a beam's end, if there is one."""
        member = self._members[number]
        reach = min(_LARGEST_PADSTONE, member.length / 4)
        stations = []
        for solid, touch in self._touches[number]:
            on_axis = member.point(touch.middle)
            is_under = levels_at(solid, on_axis[None])[1][0] < on_axis[2]
            is_flat = top(solid) - bottom(solid) <= _size(solid) <= _LARGEST_PADSTONE
            is_too_thin = only_thick and top(solid) - bottom(solid) < _THINNEST_PADSTONE
            if is_under and is_flat and not is_too_thin and abs(touch.middle - end) < reach:
                stations.append(touch.middle)
        return float(np.mean(stations)) if stations else None

    def has_wall_plate(self, number: int, end: float) -> bool:
        """Tell whether a level beam ends on a thin, upright plate that is higher than itself."""
        member = self._members[number]
        for solid, touch in self._touches[number]:
            is_across = np.ptp(solid.vertices @ member.direction) < THICKEST_PLATE
            is_high = top(solid) - bottom(solid) > _EXTENDED * member.depth
            if is_level(member) and is_across and is_high and abs(touch.middle - end) < member.depth / 2:
                return True
        return False

    def is_over_something(self, number: int) -> bool:
        """Tell whether a column's foot is a little above or beside a member or a plate, which is to get its load."""
        member = self._members[number]
        foot = member.point(foot_of(member))
        for solid in self._plates:
            underside, surface = levels_at(solid, foot[None])
            if underside[0] < foot[2] < surface[0] + _FLOOR_DEPTH:
                return True
        offsets = self._offsets(foot)
        reaches = (self._depths + member.depth) / 2
        is_under = (offsets[:, 2] < -CONTACT) & (offsets[:, 2] > -_FLOOR_DEPTH - self._depths / 2)
        is_under &= np.linalg.norm(offsets[:, :2], axis=1) < reaches
        return bool((is_under & self._strangers_to(number)).any()) or self.nearly_meets(number, foot_of(member))

    def nearly_meets(self, number: int, end: float, only_in_span: bool = False) -> bool:
        """Tell whether an end stops just short of a member that could carry it, or else of such a member's span."""
        if self._layout.joints_near(number, end):
            return False
        is_missed = self._missed(number, end) & self._strangers_to(number)
        if only_in_span:
            stations = ((self._members[number].point(end) - self._starts) * self._directions).sum(axis=1)
            is_missed &= np.minimum(stations, self._lengths - stations) > self._depths + _NEAR_MISS
        return bool(is_missed.any())

    def is_apart(self, group: int) -> bool:
        """Tell whether a group keeps clear of the other members, and so has not merely come loose from them."""
        if group in self._linked_groups:
            return False
        is_outside = np.array(self._layout.group_of) != group
        for number in self._layout.groups[group]:
            stations = spread(0.0, self._members[number].length, _NEAR_MISS)
            if any((self._missed(number, station) & is_outside).any() for station in stations):
                return False
        return True

    def _offsets(self, point: Array) -> Array:
        """Return the way [member, xyz] from a point to the nearest place on each member's axis."""
        stations = ((point - self._starts) * self._directions).sum(axis=1).clip(0, self._lengths)
        return self._starts + stations[:, None] * self._directions - point

    def _strangers_to(self, number: int) -> Array:
        """Tell for each member whether it is another one, and is not joined to this."""
        is_stranger = np.ones(len(self._members), dtype=bool)
        is_stranger[[number, *(joint.other for joint in self._layout.joints[number])]] = False
        return is_stranger

    def _missed(self, number: int, station: float) -> Array:
        """Tell for each member whether it passes near a place. One that lies over it or runs beside it does not."""
        member = self._members[number]
        offsets = self._offsets(member.point(station))
        reaches = (self._depths + member.depth) / 2
        is_near = np.linalg.norm(offsets, axis=1) < reaches + _NEAR_MISS
        is_across = (self._directions @ member.direction) ** 2 < 1 - PARALLEL**2
        return is_near & is_across & (offsets[:, 2] < reaches) & (self._stiffnesses > _SLIGHT * member.EI)


def _is_on_structure(solid: Solid, scene: Scene, plates: Mapping[Solid, Plate]) -> bool:
    """Tell whether a solid lies on a slab or a wall, or is one and touches another."""
    if solid in plates:
        return any(other in plates or other in scene.ground.solids for other in scene.surroundings.neighbours(solid))
    return any(rest.base in plates for rest in scene.rests.under(solid))


def _size(solid: Solid) -> float:
    """Return a solid's greatest width on plan, however it is turned."""
    plan = solid.vertices[:, :2]
    farthest = plan[np.linalg.norm(plan - plan.mean(axis=0), axis=1).argmax()]
    return float(np.linalg.norm(plan - farthest, axis=1).max())
