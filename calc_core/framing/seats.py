"""Where a solid that is no member sits, and how much of its weight goes to each seat."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.arrays import Array, ranges
from calc_core.framing.surroundings import Surroundings, bottom, top
from calc_core.model.solids import Solid

GROUND = -1
_SPACING = 0.25


class Seat(NamedTuple):
    member: int  # or GROUND
    station: float
    point: Array


def find_seats(around: Surroundings, ground: set[Solid], supported: set[int]) -> dict[Solid, list[Seat]]:
    """Seats on supported members and on the ground. A solid that has none borrows those of the solids it touches."""
    seats = {solid: _own_seats(solid, around, ground, supported) for solid in around.others if solid not in ground}
    while borrowed := {
        solid: lent
        for solid in seats
        if not seats[solid] and (lent := [seat for other in around.neighbours(solid) for seat in seats.get(other, [])])
    }:
        seats.update({solid: list({id(seat): seat for seat in lent}.values()) for solid, lent in borrowed.items()})
    return seats


def _own_seats(solid: Solid, around: Surroundings, ground: set[Solid], supported: set[int]) -> list[Seat]:
    seats = []
    for touch in around.touches(solid):
        if touch.member in supported:
            count = max(1, round((touch.end - touch.start) / _SPACING))
            stations = touch.start + (np.arange(count) + 0.5) / count * (touch.end - touch.start)
            seats += [Seat(touch.member, float(s), around.members[touch.member].point(s)) for s in stations]
    for base in around.neighbours(solid) if ground else []:
        if base in ground and around.stands_on(solid, base):
            seats += [Seat(GROUND, 0.0, point) for point in _along_edges(around.shared_points(solid, base))]
    low, high = bottom(solid), top(solid)
    at_base = [seat for seat in seats if seat.point[2] < low + 0.1] if solid.element_type == "wall" else []
    return at_base or [seat for seat in seats if seat.point[2] <= high] or seats


def _along_edges(patches: list[Array]) -> Array:
    """Points over the patches, no farther apart than about the spacing of seats."""
    points = []
    for patch in patches:
        for corner in patch:
            steps = 2 + int(np.linalg.norm(corner - patch[0]) / _SPACING)
            points.append(np.linspace(patch[0], corner, steps))
    every = np.vstack(points)
    return every[np.unique(np.floor(every / (_SPACING / 2)), axis=0, return_index=True)[1]]


def shares(solid: Solid, seats: list[Seat]) -> tuple[Array, float]:
    """Each seat's share of the weight, and how far in plan this moves the weight, over the solid's size."""
    points, weights = surface_samples(solid, np.ones(len(solid.triangles)), len(seats))
    places = np.array([seat.point for seat in seats])
    share = np.bincount(cKDTree(places).query(points)[1], weights, len(seats)) / weights.sum()
    shift = np.linalg.norm((share @ places - weights @ points / weights.sum())[:2])
    return share, float(shift / np.linalg.norm(np.ptp(solid.vertices, axis=0)))


def surface_samples(solid: Solid, factors: Array, seats: int) -> tuple[Array, Array]:
    """Points spread evenly over the surface, each with the area that it stands for times its triangle's factor."""
    areas = np.linalg.norm(solid.area_vectors, axis=1) * factors
    counts = np.ceil(areas / areas.sum() * np.clip(300 * seats, 4000, 200_000)).astype(int)
    triangle, index = ranges(np.zeros_like(counts), counts)
    # A golden-ratio lattice on the square, folded onto the triangle so that equal steps cover equal areas.
    reach, across = np.sqrt((index + 0.5) / counts[triangle])[:, None], ((index * 0.6180339887 + 0.5) % 1)[:, None]
    a, b, c = solid.vertices[solid.triangles[triangle]].transpose(1, 0, 2)
    return a + reach * (b - a + across * (c - b)), areas[triangle] / counts[triangle]
