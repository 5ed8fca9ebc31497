"""Where a solid that is no member sits, and how much of its weight goes to each seat."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.arrays import Array, ranges
from calc_core.framing.surroundings import Surroundings, Touch, bottom, top
from calc_core.model.members import Member
from calc_core.model.solids import Solid

GROUND = -1
_SPACING = 0.125


class Seat(NamedTuple):
    member: int  # or GROUND
    station: float
    point: Array
    length: float = 0.0  # of the member that it stands for; 0 for a point


def seats_along(touches: Iterable[Touch], members: Sequence[Member]) -> list[Seat]:
    """A short contact is one point; a long one is a row of seats."""
    seats = []
    for member, start, end in touches:
        count = round((end - start) / _SPACING) if end - start > 3 * _SPACING else 1
        step = (end - start) / count
        stations = start + (np.arange(count) + 0.5) * step
        seats += [Seat(member, float(s), members[member].point(s), step * (count > 1)) for s in stations]
    return seats


def find_seats(around: Surroundings, ground: set[Solid], number: dict[int, int]) -> dict[Solid, list[Seat]]:
    """Seats on the ground and on supported members, which take their new `number`.

    A solid that has none borrows those of the solids it touches.
    """
    seats = {solid: _own_seats(solid, around, ground, number) for solid in around.others if solid not in ground}
    while borrowed := {
        solid: lent
        for solid in seats
        if not seats[solid] and (lent := [seat for other in around.neighbours(solid) for seat in seats.get(other, [])])
    }:
        seats.update({solid: list({id(seat): seat for seat in lent}.values()) for solid, lent in borrowed.items()})
    return seats


def _own_seats(solid: Solid, around: Surroundings, ground: set[Solid], number: dict[int, int]) -> list[Seat]:
    touches = (touch for touch in around.touches(solid) if touch.member in number)
    seats = [seat._replace(member=number[seat.member]) for seat in seats_along(touches, around.members)]
    low, high = bottom(solid), top(solid)
    for base in around.neighbours(solid) if ground else []:
        # A wall beside a slab takes nothing from the slab's beams.
        if base in ground and (around.stands_on(solid, base) or (not seats and bottom(base) < low)):
            seats += [Seat(GROUND, 0.0, point) for point in _over_patches(around.shared_points(solid, base))]
    at_base = [seat for seat in seats if seat.point[2] < low + 0.1] if solid.element_type == "wall" else []
    return at_base or [seat for seat in seats if seat.point[2] <= high] or seats


def _over_patches(patches: list[Array]) -> Array:
    """Points along lines between the corners of each patch."""
    lines = ((patch[0], corner) for patch in patches for corner in patch)
    return np.unique(
        np.vstack([np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / _SPACING / 2)) for a, b in lines]), axis=0
    )


def shares(solid: Solid, seats: list[Seat]) -> tuple[Array, float]:
    """Each seat's share of the weight, and how far in plan this moves the weight, over the solid's size."""
    points, weights, _ = surface_samples(solid, len(seats))
    places = np.array([seat.point for seat in seats])
    share = np.bincount(cKDTree(places).query(points)[1], weights, len(seats)) / weights.sum()
    shift = np.linalg.norm((share @ places - weights @ points / weights.sum())[:2])
    return share, float(shift / np.linalg.norm(np.ptp(solid.vertices, axis=0)))


def surface_samples(solid: Solid, seats: int) -> tuple[Array, Array, Array]:
    """Points spread evenly over the surface, with the area that each stands for, and its triangle."""
    areas = np.linalg.norm(solid.area_vectors, axis=1)
    counts = np.ceil(areas / areas.sum() * np.clip(300 * seats, 4000, 200_000)).astype(int)
    triangle, index = ranges(np.zeros_like(counts), counts)
    # A golden-ratio lattice on the square, folded onto the triangle so that equal steps cover equal areas.
    reach, across = np.sqrt((index + 0.5) / counts[triangle])[:, None], ((index * 0.6180339887 + 0.5) % 1)[:, None]
    a, b, c = solid.vertices[solid.triangles[triangle]].transpose(1, 0, 2)
    return a + reach * (b - a + across * (c - b)), areas[triangle] / counts[triangle], triangle
