"""Which solids are ground, and which walls stand on ground that is not drawn. Only what nothing bears is ground."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.framing.contacts import LONG_CONTACT
from calc_core.framing.resting.balance import overhang_of
from calc_core.framing.resting.rests import Rests
from calc_core.framing.surroundings import REACH, SAME_LEVEL, Surroundings, bottom, top
from calc_core.model.element_types import FITTINGS, SERVICES
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

STOREY = 2.0  # a slab on lower walls than this is taken to lie on the fill between them
THICKEST_PLATE = 0.081  # of steel; a thicker solid is a pad
_RISING = 0.05  # the rise per length of a member that has a foot
_DEEPEST_FOOT = 1.5  # below a slab on the ground, of a column or a wall that stands on a footing
_SHALLOW_FOOT = 0.6  # and of one that stands on nothing drawn
_ALONG_SLAB = 1.0  # a brace that rises through a slab touches it for less
_NEAR_SUPPORT = 0.3  # along a member, from a touch
_WIDEST_OPENING = 6.0  # a longer wall between two deeper ones stands on higher ground
_BALANCING = 0.25  # by which a wall's centroid may lie outside what it stands on
_HANGING = 1.0  # a wall that reaches less far below a raised floor beside it hangs on that floor

Station = tuple[int, float]  # a member's number, and a distance along it


class Ground(NamedTuple):
    """Where a model meets the ground."""

    solids: set[Solid]  # that are ground themselves
    founded: set[Solid]  # the walls that stand on ground which is not drawn
    on_fill: set[Solid]  # the slabs among the ground that columns or walls rise through, and might carry
    level_under: dict[Solid, float]  # at which each solid, or the lowest of those that it rests on, begins


def find_ground(
    surroundings: Surroundings,
    rests: Rests,
    plates: Mapping[Solid, Plate],
    supported: Sequence[Station],
    of_joints: Collection[Solid],
    hanging: Collection[Solid],
) -> Ground:
    """Judge each solid but the `hanging`, from the lowest up.

    `supported` are the places that the user supports, and `of_joints` are the connection plates.
    """
    finder = _GroundFinder(surroundings, rests, plates, supported)
    for solid in sorted(surroundings.others, key=bottom):
        if solid not in hanging:
            finder.judge(solid, is_of_joint=solid in of_joints)
    return finder.ground


class _GroundFinder:
    """Holds what is known of the ground so far."""

    def __init__(
        self, surroundings: Surroundings, rests: Rests, plates: Mapping[Solid, Plate], supported: Sequence[Station]
    ) -> None:
        self.ground = Ground(solids=set(), founded=set(), on_fill=set(), level_under={})
        self._surroundings = surroundings
        self._members = surroundings.members
        self._rests = rests
        self._plates = plates
        self._supported = supported
        self._foot_level = min(self._levels_of_feet(), default=None)

    def judge(self, solid: Solid, is_of_joint: bool) -> None:
        """Enter a solid as ground or as founded, if it is either. Those that it rests on come first."""
        ground = self.ground
        bases = [rest.base for rest in self._rests.under(solid) if rest.base]
        raised_bases = [base for base in bases if base not in ground.solids]
        levels = (ground.level_under.get(base, bottom(base)) for base in raised_bases)
        ground.level_under[solid] = min([bottom(solid), *levels])

        if is_of_joint and not self._supported and len(raised_bases) == len(bases) and not self._is_base_plate(solid):
            return  # a lug or a splice may hang lower than any member
        if self._is_wall(solid):
            is_borne = (
                self._stands_on_bases(solid)
                or self._is_on_a_beam(solid)
                or self._hangs_on_a_floor(solid)
                or self._is_spandrel(solid)
            )
            if not is_borne and (self._goes_lowest(solid) or self._is_at_ground_level(solid)):
                ground.founded.add(solid)
            return
        if self._lies_on_fill(solid):
            ground.solids.add(solid)
            ground.on_fill.add(solid)
            return
        is_raised = bottom(solid) - ground.level_under[solid] > STOREY
        if is_raised or not all(map(self._is_wall, raised_bases)):
            return
        if solid.element_type == "footing" and not bases and self._goes_lowest(solid):
            ground.solids.add(solid)
        elif not bases and self._is_in_the_air(solid):
            return
        elif self._is_at_ground_level(solid) or (not bases and self._is_terrace(solid)):
            if solid not in self._plates or not self._is_on_a_beam(solid):
                ground.solids.add(solid)
        elif bases and not raised_bases and not self._is_borne_by_members(solid) and not self._spans(solid, bases):
            ground.solids.add(solid)

    def _is_base_plate(self, plate: Solid) -> bool:
        """Tell whether a connection plate lies flat, and is not merely under beams."""
        touched = [self._members[touch.member] for touch in self._surroundings.touches(plate)]
        is_flat = top(plate) - bottom(plate) < THICKEST_PLATE
        return is_flat and (not touched or any(abs(member.direction[2]) > _RISING for member in touched))

    def _is_wall(self, solid: Solid) -> bool:
        return solid in self._plates and self._plates[solid].kind == "wall"

    def _lies_on_fill(self, slab: Solid) -> bool:
        """Tell whether a slab is a little above the feet, and all that goes lower only rises through it or past it."""
        if slab not in self._plates or slab.plate.role in ("shell", "diaphragm"):
            return False
        touches = self._surroundings.touches(slab)
        members = [self._members[touch.member] for touch in touches]
        touched = [*(member.solid for member in members), *self._surroundings.neighbours(slab)]
        lower = [solid for solid in touched if bottom(solid) < bottom(slab) - REACH and solid not in self.ground.solids]
        if not lower or any(top(solid) < top(slab) + STOREY / 2 for solid in lower):
            return False
        if any(touch.length > _ALONG_SLAB for touch, member in zip(touches, members, strict=True) if not member.steep):
            return False
        # Feet on footings are buried. Without footings, they may as well be at the ground's surface.
        bases = [base for base in self.ground.solids if top(base) < bottom(slab)]
        is_buried = bool(bases) and all(base.element_type != "slab" or base not in self._plates for base in bases)
        depth = _DEEPEST_FOOT if is_buried else _SHALLOW_FOOT
        level = min(self._surroundings.lowest, *(self.ground.level_under.get(solid, bottom(solid)) for solid in lower))
        return bottom(slab) - level < depth

    def _is_in_the_air(self, solid: Solid) -> bool:
        """Tell whether a solid that stands on nothing is above the ground, though no member may go lower.

        It is if it is a fitting under a beam, or if the walls and slabs that go a storey lower are all round it.
        """
        touches = self._surroundings.touches(solid)
        beams = [touch for touch in touches if not self._members[touch.member].steep]
        is_under_beam = any(self._members[touch.member].point(touch.middle)[2] > top(solid) for touch in beams)
        if is_under_beam and solid.element_type in (*FITTINGS, *SERVICES):
            return True
        if solid.element_type == "footing" or (solid in self._plates and not beams):
            return False
        lower = [other.vertices for other in self._plates if bottom(other) < bottom(solid) - STOREY]
        return bool(lower) and overhang_of(solid, np.vstack(lower)) < 0

    def _is_terrace(self, solid: Solid) -> bool:
        """Tell whether a slab that stands on nothing lies on ground which is a little higher than elsewhere."""
        is_low = bottom(solid) < self._surroundings.lowest + STOREY
        beside = self._surroundings.neighbours(solid)
        goes_lowest = all(bottom(other) >= bottom(solid) - REACH or other in self.ground.solids for other in beside)
        is_free = all(self._members[touch.member].steep for touch in self._surroundings.touches(solid))
        is_slab = solid in self._plates and solid.element_type == "slab"
        return is_slab and is_low and is_free and goes_lowest and self._goes_lowest(solid) and bool(beside)

    def _spans(self, solid: Solid, bases: Sequence[Solid]) -> bool:
        """Tell whether a slab lies on piers that are a storey high."""
        return solid in self._plates and any(top(base) - bottom(base) > STOREY for base in bases)

    def _hangs_on_a_floor(self, wall: Solid) -> bool:
        """Tell whether a wall begins just below a raised slab beside it, as a parapet or a spandrel does."""
        if bottom(wall) < self._surroundings.lowest + STOREY:
            return False
        slabs = (other for other in self._surroundings.neighbours(wall) if other in self._plates)
        return any(
            not self._is_wall(slab) and slab not in self.ground.solids and bottom(slab) < bottom(wall) + _HANGING
            for slab in slabs
        )

    def _stands_on_bases(self, wall: Solid) -> bool:
        """Tell whether solids are under a wall. One at the ground's level that only laps a pad has its own footing."""
        rests = self._rests.under(wall)
        if not rests or overhang_of(wall, np.vstack([points for _, points in rests])) <= _BALANCING:
            return bool(rests)
        return bottom(wall) > self._surroundings.lowest + STOREY or not all(
            base in self.ground.solids or base in self.ground.founded for base, _ in rests
        )

    def _is_spandrel(self, wall: Solid) -> bool:
        """Tell whether a wall is drawn by itself over an opening, between piers that go on down beside it."""
        lower = [other for other in self._surroundings.near(wall) if bottom(other) < bottom(wall) - STOREY]
        piers = [other for other in lower if self._is_wall(other) and self._surroundings.shared_points(wall, other)]
        if not piers or np.linalg.norm(np.ptp(wall.vertices[:, :2], axis=0)) > _WIDEST_OPENING:
            return False
        contacts = [patch for pier in piers for patch in self._surroundings.shared_points(wall, pier)]
        return overhang_of(wall, np.vstack(contacts)) < REACH

    def _is_on_a_beam(self, solid: Solid) -> bool:
        """Tell whether a beam runs along under a solid."""
        for touch in self._surroundings.touches(solid):
            member = self._members[touch.member]
            runs_along = not member.steep and touch.length > LONG_CONTACT * member.depth
            if runs_along and member.point(touch.middle)[2] < bottom(solid):
                return True
        return False

    def _is_borne_by_members(self, solid: Solid) -> bool:
        """Tell whether a member lies under a solid, or a beam runs along within its depth.

        A beam that only ends in the solid is carried by it, and so is a column that stands on it.
        """
        for touch in self._surroundings.touches(solid):
            member = self._members[touch.member]
            if member.steep:
                if solid in self._plates and bottom(member.solid) < bottom(solid) - STOREY / 2:
                    return True
                continue
            runs_along = touch.length > LONG_CONTACT * member.depth and solid.element_type != "footing"
            if member.point(touch.middle)[2] < (top(solid) if runs_along else bottom(solid)):
                return True
        return False

    def _goes_lowest(self, solid: Solid) -> bool:
        """Tell whether a solid touches no member that goes lower."""
        touched = (self._members[touch.member] for touch in self._surroundings.touches(solid))
        return all(bottom(member.solid) >= bottom(solid) - SAME_LEVEL for member in touched)

    def _levels_of_feet(self) -> list[float]:
        """List the levels of the columns' feet: the supported ones, or with no support given, the lowest ones."""
        if not self._supported:
            levels = [bottom(member.solid) for member in self._members if member.steep]
            return [level for level in levels if level <= self._surroundings.lowest + REACH]
        # Only a support makes a foot: a hanger or a railing post may reach as low.
        levels = []
        for number, station in self._supported:
            member = self._members[number]
            if member.steep and member.point(station)[2] < bottom(member.solid) + member.length / 3:
                levels.append(bottom(member.solid))
        return levels

    def _is_at_ground_level(self, solid: Solid) -> bool:
        """Tell whether a solid stands at the level of the feet, or at the lowest level if there are none."""
        level = self._surroundings.lowest if self._foot_level is None else self._foot_level
        if bottom(solid) > level + REACH:
            return False
        touches = self._surroundings.touches(solid)
        if not touches or (self._foot_level is not None and top(solid) > level - REACH):
            return True
        # With no feet the lowest level is the underside of a beam, and a floor or a hanging load may reach it.
        is_below = top(solid) < level + REACH or bottom(solid) < level - REACH
        is_at_support = any(
            number == touch.member and touch.start - _NEAR_SUPPORT <= station <= touch.end + _NEAR_SUPPORT
            for number, station in self._supported
            for touch in touches
        )
        return is_below and (is_at_support or not self._supported)
