"""The beams that are drawn a little clear of a slab, as over packings, battens or hangers that were left out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array, unit
from calc_core.framing.resting.rests import Rests, levels_at
from calc_core.framing.seats import SPACING, Seat, points_of
from calc_core.framing.surroundings import REACH, Surroundings, Touch
from calc_core.model.members import Member
from calc_core.model.solids import Solid

WIDEST_GAP = 0.2  # between a slab and a beam that may be meant to carry it
_MOSTLY = 0.5  # of a beam's length
_ONLY_AN_END = 0.3  # of a beam that touches a slab for no longer
_BY_A_WALL = 0.5  # on plan: a slab that rests on a solid this near to a beam does not need that beam
_BY_A_JOIST = 0.2  # on plan, from a girder to the seats on a joist that it carries
_END_ZONE = 0.15  # of a beam's length, in which it meets those that carry it


class NearBeam(NamedTuple):
    """The stretch of a beam that runs along a slab without touching it."""

    touch: Touch
    is_under: bool  # and not beside the slab's edge


def find_near_beams(slab: Solid, seats: Sequence[Seat], surroundings: Surroundings, rests: Rests) -> list[NearBeam]:
    """Find the beams that just miss a slab, with nothing between. `seats` are on the members that it does touch."""
    on_solids = np.vstack([np.zeros((0, 3)), *(rest.points for rest in rests.under(slab))])
    others = (other for other in surroundings.near(slab) if not rests.wall_panels(other))
    touches = (touch for solid in (slab, *others) for touch in surroundings.touches(solid))
    in_use = {touch.member for touch in touches if touch.length > _ONLY_AN_END}  # by the slab, or by what is between
    near_beams = []
    for number in surroundings.members_within(slab, WIDEST_GAP):
        member = surroundings.members[number]
        if member.steep or member.is_tie or number in in_use:
            continue
        stations = np.linspace(0, member.length, 2 + int(member.length / SPACING))
        points = member.point(stations)
        is_under, is_beside = _misses(member, points, slab)
        is_near = (is_under | is_beside) & ~_is_within(_BY_A_WALL, points, on_solids)
        in_span = np.abs(stations / member.length - 0.5) < 0.5 - _END_ZONE
        on_others = points_of(seat for seat in seats if seat.member != number)
        if is_near.mean() > _MOSTLY and not _is_within(_BY_A_JOIST, points[in_span], on_others).any():
            stretches = _stretches(number, stations, is_near)
            near_beams += [NearBeam(touch, is_under=bool(is_under.mean() > _MOSTLY)) for touch in stretches]
    return near_beams


def _misses(member: Member, points: Array, slab: Solid) -> tuple[Array, Array]:
    """Tell at which points of its axis a beam is just under a slab, and at which it is just beside its edge."""
    across = unit(np.cross([0, 0, 1], member.direction))
    corners = member.section.corners @ member.axes[1:]
    tops = points[:, 2] + corners[:, 2].max() / (1 - member.direction[2] ** 2)
    half_width = np.abs(corners @ across).max()

    def levels(offset: float) -> Array:
        return np.array([levels_at(slab, points + side * offset * across) for side in (1, -1)]).swapaxes(0, 1)

    undersides, _ = levels(half_width / 2)
    is_under = ((undersides > tops) & (undersides <= tops + WIDEST_GAP + 1e-6)).any(axis=0)
    is_clear = np.isnan(undersides).all(axis=0)
    undersides, surfaces = levels(half_width + WIDEST_GAP)
    return is_under, is_clear & ((undersides < tops + REACH) & (points[:, 2] < surfaces)).any(axis=0)


def _is_within(reach: float, points: Array, others: Array) -> Array:
    """Tell which points have one of some others within a reach on plan."""
    return cKDTree(others[:, :2]).query(points[:, :2])[0] < reach


def _stretches(number: int, stations: Array, is_near: Array) -> Iterator[Touch]:
    for first, stop in np.flatnonzero(np.diff(np.r_[False, is_near, False])).reshape(-1, 2):
        if stop - first > 1:
            yield Touch(number, float(stations[first]), float(stations[stop - 1]))
