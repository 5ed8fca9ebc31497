"""How the solids that are no members touch the members and each other."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.proximity import Box, near_pairs, stretches_inside
from calc_core.model.members import Member
from calc_core.model.solids import Solid

REACH = 0.050  # within which a solid that is no member touches something
HANGER = 0.3  # the reach of a cleat, a hanger or a packing that is not drawn
SAME_LEVEL = 1e-3
# The rises per length between which a member slopes.
_LEVEL = 0.05
_PLUMB = 0.99

_LEAST_BREAK = 0.4  # along a member, that parts two touches by one solid
_LEAST_OVERLAP = 0.02  # by which one solid runs up into another


class Touch(NamedTuple):
    """A stretch of a member, between two stations, that a solid comes near."""

    member: int
    start: float
    end: float

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def length(self) -> float:
        return self.end - self.start


def bottom(solid: Solid) -> float:
    """Return the level of a solid's lowest point."""
    return float(solid.vertices[:, 2].min())


def top(solid: Solid) -> float:
    """Return the level of a solid's highest point."""
    return float(solid.vertices[:, 2].max())


def _foot_level(member: Member) -> float:
    """Return how low a member reaches. A brace counts by its axis, since its corner pokes below its work point."""
    if _LEVEL < abs(member.direction[2]) < _PLUMB:
        return float(min(member.start[2], member.end[2]))
    return bottom(member.solid)


class Surroundings:
    """The members and the other solids of a model, with what touches what."""

    def __init__(self, members: Sequence[Member], others: Sequence[Solid]) -> None:
        """Find what is near what. Whether it truly touches is worked out when it is first asked."""
        self.members = members
        self.others = others
        self.lowest = min([_foot_level(member) for member in members] or map(bottom, others))
        self.touches = cache(self._find_touches)
        self.shared_points = cache(self._find_shared_points)
        self._member_box = cache(Box.of_bar)
        self._box = cache(Box.of_solid)
        self._buried = cache(lambda number, solid: stretches_inside(members[number], solid))

        # What is near each of the other solids, by their bounding boxes.
        self._near_members: dict[Solid, list[int]] = defaultdict(list)
        self._near_solids: dict[Solid, list[Solid]] = defaultdict(list)
        if not others:
            return
        solids = [*(member.solid for member in members), *others]
        for i, j in near_pairs(solids, REACH):
            if i >= len(members):
                self._near_solids[solids[i]].append(solids[j])
                self._near_solids[solids[j]].append(solids[i])
            elif j >= len(members):
                self._near_members[solids[j]].append(i)

    def _find_touches(self, solid: Solid, reach: float = REACH) -> list[Touch]:
        """Find the stretches of members that a solid comes near, or that are buried in it.

        They are split wherever the solid leaves the member, or a wall at each end would hold the whole span.
        """
        touches = []
        for number in self._near_members[solid]:
            member = self.members[number]
            patches = self._member_box(member).touched_by(solid, reach + 1e-6)
            stations = patches[..., 0].clip(0, member.length)  # [triangle, point]
            spans = np.c_[np.fmin.reduce(stations, axis=1), np.fmax.reduce(stations, axis=1)]
            spans = np.vstack([spans, self._buried(number, solid)])
            if not len(spans):
                continue
            starts, ends = spans[spans[:, 0].argsort()].T
            ends = np.maximum.accumulate(ends)
            is_break = starts[1:] - ends[:-1] > max(member.depth, _LEAST_BREAK)
            stretches = zip(starts[np.r_[True, is_break]], ends[np.r_[is_break, True]], strict=True)
            touches += [Touch(number, float(start), float(end)) for start, end in stretches]
        return touches

    def _find_shared_points(self, solid: Solid, other: Solid) -> list[Array]:
        """Find the patches [point, xyz] of the other's surface near the solid; none unless each is near the other."""
        if not len(self._box(other).touched_by(solid, REACH)):
            return []
        box = self._box(solid)
        return [box.to_global(patch[~np.isnan(patch[:, 0])]) for patch in box.touched_by(other, REACH)]

    def buried_share(self, number: int, solid: Solid) -> float:
        """Return the share of a member's axis that runs inside a solid."""
        return float(np.diff(self._buried(number, solid)).sum() / self.members[number].length)

    def members_within(self, solid: Solid, reach: float) -> list[int]:
        """List the members whose bounding boxes come within a reach of a solid's."""
        low, high = self._bounds_of_members
        is_near = (low <= solid.vertices.max(axis=0) + reach) & (high >= solid.vertices.min(axis=0) - reach)
        return np.flatnonzero(is_near.all(axis=1)).tolist()

    @cached_property
    def _bounds_of_members(self) -> Array:
        bounds = [(member.solid.vertices.min(axis=0), member.solid.vertices.max(axis=0)) for member in self.members]
        return np.reshape(bounds, (-1, 2, 3)).swapaxes(0, 1)

    def near(self, solid: Solid) -> list[Solid]:
        """List the other solids whose bounding boxes come near a solid's."""
        return self._near_solids[solid]

    def neighbours(self, solid: Solid) -> list[Solid]:
        """List the other solids that a solid touches."""
        return [other for other in self._near_solids[solid] if self.shared_points(solid, other)]

    def stands_on(self, solid: Solid, other: Solid) -> bool:
        """Tell whether the other, if it touches the solid, is under it or runs up into it, and not merely beside it."""
        underside = bottom(solid)
        if bottom(other) >= underside - SAME_LEVEL:
            return False
        half_height = (top(solid) - underside) / 2
        if top(other) < underside + max(REACH, half_height):
            return True
        return len(self._box(solid).touched_by(other, -_LEAST_OVERLAP)) > 0
