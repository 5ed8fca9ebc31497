"""The places where a solid that is no member sits, and how forces on it are shared among them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array, ranges, unit
from calc_core.framing.contacts import CONTACT
from calc_core.framing.surroundings import Surroundings, Touch, bottom, top
from calc_core.model.members import Member
from calc_core.model.solids import Solid

GROUND = -1  # in place of a member's number, for a seat on the ground or on another solid
SPACING = 0.125  # of the seats along a long contact
UPRIGHT = 0.94  # the rise per length from which a member is no brace
ALONG_FACE = 0.1  # the sine of the angle within which a member runs along a face
ALONG_SPAN = 0.94  # the cosine of 20°; a beam that is nearer than that to the way of a span carries nothing
_STRIP = 25  # one way, a step across the span counts this many times as far as one along it
_ALONG_BATTEN = 0.94  # the cosine of the angle within which a member runs along a batten
_NARROWEST = 0.05  # spread of seats that can take a moment as a couple
_TALL = 0.25  # spread of seats in height that can take a moment as a level couple
_OWN_FIXING = 0.15  # a smaller offset from a line of seats is taken up by the fixing of a sheet or a fitting
_BACK_SPAN = 6.0  # within which the seats behind an overhang hold it down
_ROUNDING = 0.002  # of an offset that is otherwise kept

_SAMPLES_PER_SEAT = 300
_FEWEST_SAMPLES = 4000
_MOST_SAMPLES = 200_000
_GOLDEN_RATIO = 0.6180339887


class Seat(NamedTuple):
    """A place on a member's axis, on another solid or on the ground, that takes load from a solid."""

    member: int  # or GROUND
    station: float
    point: Array
    length: float = 0.0  # of the member that it stands for; 0 for a point
    on: Solid | None = None  # the solid that it is on, if that is neither a member nor ground
    of: Solid | None = None  # the solid that sits there, if it is on no member
    width: float = 0.0  # of the wall that it is on
    is_built_in: bool = False  # its member lies within a wall, which keeps it from twisting

    @property
    def is_on_mesh(self) -> bool:
        """Whether it is a place on a shell or a diaphragm, which takes a load itself."""
        return self.on is not None and self.of is None


class SeatLoad(NamedTuple):
    """The force and the moment that one seat takes, in global axes."""

    seat: Seat
    force: Array
    moment: Array


def points_of(seats: Iterable[Seat]) -> Array:
    return np.array([seat.point for seat in seats]).reshape(-1, 3)


class SeatFinder:
    """Finds the nearest of some seats to points: all round, or along a span in the plane that has some normal."""

    def __init__(self, seats: list[Seat], span: Array | None = None, normal: Array | None = None) -> None:
        self.seats = seats
        self._metric = np.eye(3)
        if span is not None:
            normal = np.array([0.0, 0.0, 1.0]) if normal is None else normal
            # Distances in the surface's plane only, or a deeper beam's axis would seem farther away.
            self._metric = np.array([span, _STRIP * np.cross(normal, span), 0.01 * normal])
        self._tree = cKDTree(points_of(seats) @ self._metric.T)

    def nearest(self, points: Array) -> Array:
        """Return the index of a seat for each point."""
        return self._tree.query(points @ self._metric.T)[1]


def seats_along(touches: Iterable[Touch], members: Sequence[Member]) -> list[Seat]:
    """Make the seats of some touches. A short one is one point, and a long one is a row of seats."""
    seats = []
    for touch in touches:
        is_long = touch.length > 3 * SPACING
        count = round(touch.length / SPACING) if is_long else 1
        step = touch.length / count
        length = step if is_long else 0.0
        stations = touch.start + (np.arange(count) + 0.5) * step
        member = members[touch.member]
        seats += [Seat(touch.member, float(station), member.point(station), length) for station in stations]
    return seats


def bearing_touches(solid: Solid, surroundings: Surroundings) -> list[Touch]:
    """Find the touches that bear a solid.

    A tie or a brace that passes by does not, nor does a girder that is near only because thin battens lie on it.
    """
    members = surroundings.members
    all_touches = surroundings.touches(solid)
    touches = [touch for touch in all_touches if not passes_by(touch, members[touch.member], solid)] or all_touches
    closely_touched = (members[touch.member] for touch in surroundings.touches(solid, CONTACT))
    in_contact = [member for member in closely_touched if not member.is_tie]
    battens = [member for member in in_contact if not member.steep and bottom(member.solid) < bottom(solid)]
    if not battens:
        return list(touches)

    def is_under_battens(member: Member) -> bool:
        if member in in_contact or member.steep or top(member.solid) >= top(solid):
            return False
        return all(abs(member.direction @ batten.direction) < _ALONG_BATTEN for batten in battens)

    return [touch for touch in touches if not is_under_battens(members[touch.member])]


def passes_by(touch: Touch, member: Member, solid: Solid) -> bool:
    """Tell whether a member is a tie, or a brace that neither lies along a solid nor ends under it."""
    if member.is_tie:
        return True
    rise = member.direction[2]
    ends_there = touch.end > member.length - member.depth if rise > 0 else touch.start < member.depth
    if not ALONG_FACE < abs(rise) < UPRIGHT or ends_there or member.curve:
        return False
    area_vectors = solid.area_vectors
    areas = np.linalg.norm(area_vectors, axis=1)
    is_soffit = area_vectors[:, 2] < -0.3 * areas
    return not (is_soffit & (np.abs(area_vectors @ member.direction) < ALONG_FACE * areas)).any()


def to_seats(
    points: Array, forces: Array, nearest: Array, seats: list[Seat], exact_moment: Array | None = None
) -> list[SeatLoad]:
    """Move forces [point, xyz] from their points to the seats whose numbers `nearest` gives.

    The moment that this loses, as on an overhang, is put back. It becomes a couple among the seats, as under a stiff
    plate; where they lie in one line, it becomes moments on them. With an `exact_moment`, which acts beside the
    forces, no eccentricity is let go, however small.
    """
    seat_forces = np.zeros((len(seats), 3))
    np.add.at(seat_forces, nearest, forces)
    magnitudes = np.linalg.norm(seat_forces, axis=1)
    if not magnitudes.any():
        return []

    shares = magnitudes / magnitudes.sum()
    seat_points = np.array([seat.point for seat in seats])
    centre = shares @ seat_points
    resultant = seat_forces.sum(axis=0)
    direction = resultant / max(np.linalg.norm(resultant), 1e-30)
    true_moment = np.cross(points - centre, forces).sum(axis=0)
    lost_moment = true_moment - np.cross(seat_points - centre, seat_forces).sum(axis=0)
    if exact_moment is not None:
        lost_moment = lost_moment + exact_moment
    couple, remainder = as_couple(lost_moment, seat_points, shares, direction)

    # A wall beside one beam of a floor leans on the next one too.
    negligible_moment = (_OWN_FIXING if exact_moment is None else _ROUNDING) * magnitudes.sum()
    members = np.array([seat.member for seat in seats])
    on_idle_members = np.flatnonzero(~np.isin(members, members[magnitudes > 0]))
    if np.linalg.norm(remainder) > negligible_moment and len(on_idle_members):
        _, nearest_idle = cKDTree(seat_points[on_idle_members]).query(points)
        idle_shares = np.bincount(on_idle_members[nearest_idle], minlength=len(seats)) / len(points)
        couple, remainder = as_couple(lost_moment, seat_points, (shares + idle_shares) / 2, direction)

    # A load that is only on a balcony is held by the span behind it, and not by the few seats that it reaches.
    def strain(forces: Array, left: Array) -> float:
        return float(np.abs(forces).sum() + max(np.linalg.norm(left) - negligible_moment, 0.0) / _OWN_FIXING)

    if strain(couple, remainder) > magnitudes.sum():
        nearness = 1 / (1 + ((seat_points - centre) ** 2).sum(axis=1) / _BACK_SPAN**2) ** 2
        wider = as_couple(lost_moment, seat_points, (shares + nearness / nearness.sum()) / 2, direction)
        if strain(*wider) < strain(couple, remainder) / 2:
            couple, remainder = wider

    seat_forces += np.outer(couple, direction)
    if np.linalg.norm(remainder) <= negligible_moment:
        remainder = np.zeros(3)
    elif exact_moment is not None and remainder[:2].any() and shares @ (seat_points[:, 2] - centre[2]) ** 2 > _TALL**2:
        # Cladding beside its rails pulls on the upper ones, and presses on the lower ones.
        outwards = unit(np.cross(remainder, [0, 0, 1]))
        couple, remainder = as_couple(remainder, seat_points, shares, outwards)
        seat_forces += np.outer(couple, outwards)
    loads = zip(seats, seat_forces, np.outer(shares, remainder), strict=True)
    return [SeatLoad(seat, force, moment) for seat, force, moment in loads if force.any()]


def as_couple(moment: Array, points: Array, shares: Array, direction: Array) -> tuple[Array, Array]:
    """Find forces along one direction, at some points, that sum to zero and give as much of a moment as they can.

    The points take part by their shares. Return the force at each, and the rest of the moment.
    """
    unit_moments = np.cross(points - shares @ points, direction)  # [point, xyz]: of a unit force, about the centre
    squared_spreads, axes = np.linalg.eigh((shares * unit_moments.T) @ unit_moments)
    is_wide = squared_spreads > _NARROWEST**2
    wide_axes = axes[:, is_wide]
    forces = shares * (unit_moments @ wide_axes @ (moment @ wide_axes / squared_spreads[is_wide]))
    return forces, moment - forces @ unit_moments


def surface_samples(solid: Solid, seats: int) -> tuple[Array, Array, Array]:
    """Spread points evenly over a surface, enough of them for that many seats.

    Return the points, the area that each stands for, and the number of its triangle.
    """
    wanted = np.clip(_SAMPLES_PER_SEAT * seats, _FEWEST_SAMPLES, _MOST_SAMPLES)
    return lattice(solid.vertices[solid.triangles], wanted)


def seats_to_sample(seats: int, share: float) -> int:
    """Return the seats to sample a share of a surface for, so that it gets that share of the points of the whole."""
    return round(share * min(seats, _MOST_SAMPLES / _SAMPLES_PER_SEAT))


def lattice(corners: Array, wanted: float) -> tuple[Array, Array, Array]:
    """Spread about so many points evenly over triangles [triangle, corner, xyz], as `surface_samples` does."""
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2, axis=1)
    counts = np.ceil(areas / areas.sum() * wanted).astype(int)
    triangle, index = ranges(np.zeros_like(counts), counts)

    # A golden-ratio lattice on the square, folded onto the triangle so that equal steps cover equal areas.
    outwards = np.sqrt((index + 0.5) / counts[triangle])[:, None]
    sideways = ((index * _GOLDEN_RATIO + 0.5) % 1)[:, None]
    a, b, c = corners[triangle].transpose(1, 0, 2)
    points = a + outwards * (b - a + sideways * (c - b))
    return points, areas[triangle] / counts[triangle], triangle
