"""A drawing with all that is known of its contacts, before anything is said of who carries what."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.resting.ceilings import Ceiling
from calc_core.framing.resting.ground import Ground
from calc_core.framing.resting.near_beams import NearBeam, find_near_beams
from calc_core.framing.resting.rests import Rests, levels_at
from calc_core.framing.seats import ALONG_FACE, Seat, bearing_touches, lattice, seats_along
from calc_core.framing.surroundings import REACH, Surroundings, Touch, bottom, top
from calc_core.model.members import Member
from calc_core.model.plates import Panel, Plate
from calc_core.model.solids import Solid

_SHORTEST_LINE = 0.3  # a beam that touches a slab for less only ends at it
_THICKEST = 0.6  # a slab that is higher than this slopes
_SOFFIT_POINTS = 60
_SMALLEST_FLOOR = 2.0  # m²


@dataclass(frozen=True, eq=False)
class Scene:
    """The members and the other solids, with their contacts and the ground."""

    surroundings: Surroundings
    rests: Rests
    ground: Ground
    loose_beams: frozenset[int]  # that are joined to no column and to no support
    doubted: frozenset[Solid] = frozenset()  # the walls that are marked as not bearing, but must
    ceilings: Mapping[Solid, Ceiling] = field(default_factory=dict)

    @property
    def members(self) -> Sequence[Member]:
        return self.surroundings.members

    def beams_of(self, plate: Plate) -> list[Touch]:
        """Find the stretches of members that run along a plate: under a slab or in its depth, or in a wall's plane."""
        beams = []
        for touch in bearing_touches(plate.solid, self.surroundings):
            member = self.members[touch.member]
            if member.is_tie or touch.length < min(_SHORTEST_LINE, 0.9 * member.length):
                continue
            if plate.panels:
                is_along = any(_runs_along(member, touch, panel, plate) for panel in plate.panels)
            else:
                is_along = not member.steep and _reaches_under(member, member.point(touch.middle), plate.solid)
            if is_along:
                beams.append(touch)
        return beams

    def members_under(self, slab: Solid) -> list[Seat]:
        """Find the seats of a slab on the members under it or in it, with the beams that just miss it if none touch."""
        seats = self._touching_under(slab)
        if all(self.members[seat.member].steep for seat in seats):
            return [*seats, *seats_along((near.touch for near in self.near_beams(slab)), self.members)]
        return list(seats)

    @cached_property
    def near_beams(self) -> Callable[[Solid], list[NearBeam]]:
        """Finds the beams that just miss a slab or a roof."""
        return cache(self._find_near_beams)

    def _find_near_beams(self, solid: Solid) -> list[NearBeam]:
        is_sheet = _is_flat(solid, None) and not self.rests.wall_panels(solid) and solid.element_type in ("", "plate")
        if not (self.rests.is_slab(solid) or solid.element_type == "roof" or is_sheet):
            return []
        if np.abs(solid.area_vectors[:, 2]).sum() / 2 < _SMALLEST_FLOOR:
            return []
        return find_near_beams(solid, self._touching_under(solid), self.surroundings, self.rests)

    @cached_property
    def _touching_under(self) -> Callable[[Solid], list[Seat]]:
        return cache(self._find_touching_under)

    def _find_touching_under(self, slab: Solid) -> list[Seat]:
        """Find the seats of a slab on the members that it touches. A column that only stands on it is none."""
        touches = bearing_touches(slab, self.surroundings)
        level = max(bottom(slab), top(slab) - _THICKEST) - REACH
        from_below = (
            touch
            for touch in touches
            if bottom(self.members[touch.member].solid) < level or not self.members[touch.member].steep
        )
        seats = seats_along(from_below, self.members)
        return [seat for seat in seats if _reaches_under(self.members[seat.member], seat.point, slab)]

    def layer_bases(self, solid: Solid, plates: Mapping[Solid, Plate]) -> list[Solid]:
        """Return the slabs that a solid lies on like a screed, with at least half of its underside; else none."""
        bases = [rest.base for rest in self.rests.under(solid) if rest.base]
        slabs = tuple(base for base in bases if base in self.ground.solids or _is_flat(base, plates.get(base)))
        return list(slabs) if slabs and _covered_share(solid, slabs) >= 0.5 else []


def _runs_along(member: Member, touch: Touch, panel: Panel, plate: Plate) -> bool:
    if abs(member.direction @ panel.normal) > ALONG_FACE:
        return False
    middle = member.point(touch.middle)
    height = float(panel.height(middle))
    if abs(height) > panel.thickness / 2 + member.depth + REACH:
        # It may touch a rib that is no panel.
        is_below = plate.kind == "slab" and panel.normal[2] > 0.5 and height < 0
        return bool(is_below and middle[2] < levels_at(plate.solid, middle[None])[0][0])
    return plate.kind == "wall" or height < max(panel.thickness / 2, _reach(member, towards=-panel.normal))


def _reaches_under(member: Member, on_axis: Array, slab: Solid) -> bool:
    """Tell whether a member's axis is below a slab's top, or the slab lies on its bottom flange."""
    if on_axis[2] <= top(slab):
        return True
    underside = on_axis[2] - _reach(member, towards=np.array([0.0, 0.0, -1.0]))
    return not member.steep and underside < (bottom(slab) + top(slab)) / 2


def _reach(member: Member, towards: Array) -> float:
    """Return how far a member's section reaches from its axis in a direction."""
    return float((member.section.corners @ member.axes[1:] @ towards).max())


def _is_flat(solid: Solid, plate: Plate | None) -> bool:
    if plate:
        return plate.kind == "slab"
    narrowest = np.ptp(solid.vertices[:, :2], axis=0).min()
    plan = np.abs(solid.area_vectors[:, 2]).sum() / 2
    is_sloping_sheet = solid.element_type == "roof" and solid.volume < 0.2 * narrowest * plan
    return bool(is_sloping_sheet or top(solid) - bottom(solid) < 0.2 * narrowest)


def _covered_share(solid: Solid, bases: tuple[Solid, ...]) -> float:
    """Return the share of a solid's underside that lies on some bases."""
    corners = solid.vertices[solid.triangles[solid.area_vectors[:, 2] < -1e-9]]
    points, areas, _ = lattice(corners, _SOFFIT_POINTS)
    is_covered = np.any([points[:, 2] <= levels_at(base, points)[1] + REACH for base in bases], axis=0)
    return float(areas[is_covered].sum() / areas.sum())
