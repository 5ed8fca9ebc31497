"""Which walls and other solids hold up a slab or a beam.

They have ranks. One of a lower rank bears only where those above it leave the slab or the beam without support, so
infill props nothing, and a wall under a free end does.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum
from itertools import product

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.framing.bars import is_structural
from calc_core.framing.contacts import Contact
from calc_core.framing.resting.balance import distance_outside, overhang_of_all
from calc_core.framing.resting.bearings import (
    Bearing,
    through_ceilings,
    under_beams,
    without_lifting_ends,
    without_second_leaves,
)
from calc_core.framing.resting.ground import Station
from calc_core.framing.resting.rests import Rest, levels_at
from calc_core.framing.resting.scene import Scene
from calc_core.framing.surroundings import REACH, SAME_LEVEL, bottom, top
from calc_core.model.labels import says_partition
from calc_core.model.members import Member
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

_THINNEST_WALL = 0.09  # a thinner one is a partition
_HALF_BRICK = 0.13
_LOW = 1.0  # ground that is no higher than this is a footing, and not a pier

_NEEDY_SHARE = 0.3  # of a wall's length

_LEAST_SPAN = 0.4  # of a beam's length, between the places where it is carried
_STEEPER = 0.1  # in rise per length, of a rafter than its tie
_SAME_PLACE = 0.3  # beyond a member's depth: a support this near is "there"


class Rank(IntEnum):
    """How readily a solid bears."""

    FIRM = 0  # a shell, a footing, or what is marked as bearing
    WALL = 1
    DOUBTFUL = 2  # a thin wall, or any wall that is only beside a beam
    PARTITION = 3
    NOTHING = 4


_BEARING_RANKS = (Rank.FIRM, Rank.WALL, Rank.DOUBTFUL, Rank.PARTITION)
# How far a slab goes without needing a wall of each rank: past its other supports, and from the nearest of them.
_SLAB_REACHES = {Rank.WALL: (1.0, 6.0), Rank.DOUBTFUL: (2.5, 8.0)}


def is_partition(plate: Plate) -> bool:
    """Tell whether a wall is light, thin, or named as something that is no structure."""
    is_thin = any(panel.thickness < _THINNEST_WALL for panel in plate.panels)
    return plate.fabric == "light" or is_thin or says_partition(plate.label)


def is_said_to_bear(solid: Solid) -> bool:
    """Tell whether the user or the drawing says that a wall bears."""
    settings = solid.plate
    return bool(settings.role == "shell" or settings.masonry_strength or settings.takes_thrust or solid.load_bearing)


class Props:
    """Decides what holds up the slabs and the members."""

    def __init__(self, scene: Scene, plates: Mapping[Solid, Plate]) -> None:
        self._scene = scene
        self._members = scene.members
        self._plates = plates

    def rank(self, solid: Solid) -> Rank:
        """Rank a solid that is no member."""
        plate = self._plates.get(solid)
        is_wall = plate is not None and plate.kind == "wall"
        if not (is_structural(solid) or solid in self._scene.doubted) or (is_wall and solid.plate.role == "weight"):
            return Rank.NOTHING
        if solid in self._scene.ceilings:
            return Rank.NOTHING
        if plate and is_wall:
            if plate.role == "shell" or is_said_to_bear(solid):
                return Rank.FIRM
            if is_partition(plate):
                return Rank.PARTITION
            is_thin = all(panel.thickness < _HALF_BRICK for panel in plate.panels)
            return Rank.DOUBTFUL if plate.panels and is_thin else Rank.WALL
        if not plate and solid not in self._scene.ground.solids and _is_sheet(solid):
            return Rank.PARTITION
        is_footing = solid.element_type == "footing" or top(solid) - bottom(solid) < _LOW
        return Rank.FIRM if solid in self._scene.ground.solids and is_footing else Rank.WALL

    def of_slab(self, slab: Solid) -> list[Rest]:
        """Choose the solids that bear a slab, among those under it."""
        return self.of_floor([slab])[slab]

    def of_floor(self, pours: Sequence[Solid]) -> dict[Solid, list[Rest]]:
        """Choose the solids that bear each pour of a floor, as if that were one slab."""
        under = {pour: [] if pour in self._scene.ceilings else self._scene.rests.under(pour) for pour in pours}
        on_bases = defaultdict(list)
        for base, on_base in (rest for own in under.values() for rest in own if rest.base not in under):
            on_bases[base].append(on_base)
        rests = [Rest(base, np.vstack(on_base)) for base, on_base in on_bases.items()]
        points = [seat.point[None] for pour in pours for seat in self._scene.members_under(pour)]
        chosen: list[Rest] = []
        for rank in _BEARING_RANKS:
            of_rank = [rest for rest in rests if rest.base and self.rank(rest.base) == rank]
            so_far = np.vstack([np.zeros((0, 3)), *points, *(rest.points for rest in chosen)])
            overhang = overhang_of_all(pours, so_far)
            with_them = np.vstack([so_far, *(rest.points for rest in of_rank)])
            is_no_help = rank == Rank.PARTITION and overhang_of_all(pours, with_them) > overhang - REACH
            if rank == Rank.FIRM or (overhang > 0 and not is_no_help):
                chosen += of_rank
            elif rank < Rank.PARTITION:
                chosen += [rest for rest in of_rank if _is_needed(rest.points, so_far, *_SLAB_REACHES[rank])]
        places = {rest.base: place for place, rest in enumerate(chosen)}
        return {
            pour: sorted((rest for rest in own if rest.base in places), key=lambda rest: places[rest.base])
            for pour, own in under.items()
        }

    def of_beams(
        self, contacts: Sequence[Contact], supported: Sequence[Station], gripped: set[tuple[int, Solid]]
    ) -> list[Bearing]:
        """Find where beams bear on walls and slabs. `supported` are the places where they are held already.

        A member and a shell that are `gripped` together have no bearing.
        """
        joints = defaultdict(list)
        for contact in contacts:
            for number, station in zip(contact.members, contact.stations, strict=True):
                joints[number].append(station)
        under = (under_beams(solid, self._plates.get(solid), self._scene, joints) for solid in self._possible_props())
        candidates = [bearing for some in under for bearing in some if (bearing.member, bearing.solid) not in gripped]
        candidates += through_ceilings(self._scene)
        candidates = self._without_rafters_on_ties(candidates, contacts)
        chosen: list[Bearing] = []
        # Wall plates come first, since what rests on them needs no bearing of its own there.
        for rank, is_long in product(_BEARING_RANKS, (True, False)):
            group = [one for one in candidates if self._rank_at(one) == rank and one.is_one_of_many == is_long]
            if not group:
                continue
            of_higher_rank = [bearing for bearing in chosen if self._rank_at(bearing) < rank]
            spanning = self._carriers(contacts if rank != Rank.FIRM else (), supported, of_higher_rank)
            plates = {bearing.member for bearing in chosen if bearing.is_one_of_many}
            on_plates = self._carriers([one for one in contacts if plates.intersection(one.members)], (), chosen)
            chosen += [
                bearing
                for bearing in group
                if self._needs(bearing, spanning[bearing.member], rank)
                and not self._is_there(bearing, on_plates[bearing.member])
            ]
        return without_lifting_ends(without_second_leaves(chosen, self._members))

    def _without_rafters_on_ties(self, bearings: Sequence[Bearing], contacts: Sequence[Contact]) -> list[Bearing]:
        """Drop the bearing of a sloping member that is joined there to a level one on the same solid.

        Two bearings so close together would clamp the joint, and pry it off the wall.
        """
        of_member = defaultdict(list)
        for bearing in bearings:
            if not bearing.is_one_of_many:
                of_member[bearing.member].append(bearing)
        dropped = set()
        for contact in contacts:
            for (rafter, tie), (on_rafter, on_tie), _ in contact.seen_from_each():
                rise, rise_of_tie = (abs(self._members[number].direction[2]) for number in (rafter, tie))
                if rise > rise_of_tie + _STEEPER:
                    under_tie = {one.solid for one in of_member[tie] if self._is_there(one, [on_tie])}
                    near = (one for one in of_member[rafter] if self._is_there(one, [on_rafter]))
                    dropped |= {id(bearing) for bearing in near if bearing.solid in under_tie}
        return [bearing for bearing in bearings if id(bearing) not in dropped]

    def _carriers(
        self, contacts: Sequence[Contact], supported: Sequence[Station], bearings: Sequence[Bearing]
    ) -> dict[int, list[float]]:
        held = [*supported, *((bearing.member, bearing.station) for bearing in bearings)]
        return _carriers(self._members, contacts, held)

    def _is_there(self, bearing: Bearing, carriers: list[float]) -> bool:
        """Tell whether a beam is carried at a bearing already."""
        reach = self._members[bearing.member].depth + _SAME_PLACE
        return any(abs(station - bearing.station) < reach for station in carriers)

    def of_columns(self, held_feet: set[int]) -> list[Bearing]:
        """Find the feet of columns that stand on walls and slabs. Those of the members `held_feet` are held already."""
        feet: dict[int, Bearing] = {}
        # A slab comes last, and so wins over a wall beside it.
        for solid in sorted(self._possible_props(), key=lambda solid: not self._scene.rests.wall_panels(solid)):
            for touch in self._scene.surroundings.touches(solid):
                member = self._members[touch.member]
                station = 0.0 if member.direction[2] > 0 else member.length
                is_at_foot = touch.start - member.depth <= station <= touch.end + member.depth
                if not member.steep or member.is_tie or touch.member in held_feet or not is_at_foot:
                    continue
                foot = member.point(station)
                underside, surface = levels_at(solid, foot[None])
                is_under = underside[0] < foot[2] - SAME_LEVEL and surface[0] > foot[2] - REACH - member.depth / 2
                if is_under and self.rank(solid) < Rank.NOTHING:
                    feet[touch.member] = Bearing(touch.member, station, solid, point=foot, length=member.depth)
        return list(feet.values())

    def _rank_at(self, bearing: Bearing) -> Rank:
        if bearing.on_beam:
            return Rank.FIRM
        rank = self.rank(bearing.solid)
        if bearing.is_beside:
            return max(rank, Rank.DOUBTFUL)
        return max(rank, Rank.WALL) if bearing.is_clear else rank

    def _needs(self, bearing: Bearing, carriers: list[float], rank: Rank) -> bool:
        """Tell whether a beam, which is carried at some stations, has no support at a bearing."""
        member = self._members[bearing.member]
        offsets = np.array(carriers) - bearing.station
        if self._is_there(bearing, carriers):
            return False
        if rank == Rank.FIRM:
            return True
        spans_over = (offsets < 0).any() and (offsets > 0).any()
        spans_over |= bearing.is_beside and _is_carried_twice(member, carriers)
        is_cantilever = bool(carriers) and not any(member.pinned)
        return not spans_over and not (rank == Rank.PARTITION and is_cantilever)

    def _possible_props(self) -> Iterator[Solid]:
        """Yield the slabs and the walls, and what stands right on them, such as a padstone."""
        for solid in self._scene.surroundings.others:
            if solid in self._scene.ground.solids or solid in self._scene.ceilings:
                continue
            if solid in self._plates or any(rest.base in self._plates for rest in self._scene.rests.under(solid)):
                yield solid


def _is_sheet(solid: Solid) -> bool:
    """Tell whether a solid is a light roof, a board or a flashing, which a slab more likely grazes than rests on."""
    mean_thickness = 2 * solid.volume / max(np.linalg.norm(solid.area_vectors, axis=1).sum(), 1e-12)
    return bool(
        solid.element_type == "roof" or (mean_thickness < REACH and np.ptp(solid.vertices, axis=0).max() > _LOW)
    )


def _is_needed(wall_points: Array, support_points: Array, cantilever: float, reach: float) -> bool:
    """Tell whether much of a wall lies under a part of a slab that its other supports do not reach."""
    distances, _ = cKDTree(support_points[:, :2]).query(wall_points[:, :2])
    is_beyond = (distance_outside(wall_points, support_points) > cantilever) | (distances > reach)
    return bool(is_beyond.mean() > _NEEDY_SHARE)


def _is_carried_twice(member: Member, stations: list[float]) -> bool:
    return bool(stations) and max(stations) - min(stations) > _LEAST_SPAN * member.length


def _carriers(
    members: Sequence[Member], contacts: Sequence[Contact], held: Sequence[Station]
) -> dict[int, list[float]]:
    """Find where each member is carried: by a support, a column that is carried, or a beam that is carried twice."""
    carriers: dict[int, list[float]] = defaultdict(list)
    for number, station in held:
        carriers[number].append(station)
    waiting = [seen for contact in contacts for seen in contact.seen_from_each()]
    while True:
        left = []
        for contact in waiting:
            (number, other_number), (station, on_other), _ = contact
            member, other = members[number], members[other_number]
            level = member.point(station)[2]
            stations = carriers[other_number]
            if other.steep:
                carries = not other.is_tie and any(other.point(held)[2] < level + other.depth for held in stations)
            else:
                carries = _is_carried_twice(other, stations) and other.point(on_other)[2] < level + member.depth / 2
            if carries:
                carriers[number].append(station)
            else:
                left.append(contact)
        if len(left) == len(waiting):
            return carriers
        waiting = left
