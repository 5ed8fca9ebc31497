"""Which things are near each other, and where a solid's real surface comes near a box."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, cross2
from calc_core.framing.slicing import main_axes
from calc_core.model.members import Bar
from calc_core.model.solids import Solid

# Each of a triangle's three edges may enter and leave a box, and each of the box's twelve edges may pierce it.
_PATCH_POINTS = 3 * 2 + 12
# For each edge of a box: the axis along it, the two across it, and whether it is on the high side of each of those.
_ALONG_EDGES = np.repeat(np.arange(3), 4)
_ACROSS_EDGES = (_ALONG_EDGES[:, None] + [1, 2]) % 3
_SIDES_OF_EDGES = np.array(3 * list(product((0, 1), repeat=2)))
_ASIDE = np.array([0.0, 1.37e-7, 0.83e-7])  # by which an axis is moved, so that it passes through no edge of a mesh


def near_pairs(solids: Sequence[Solid], reach: float) -> list[tuple[int, int]]:
    """Find the pairs (i < j) whose bounding boxes come within reach, by a sweep along the model's longest side."""
    if not solids:
        return []
    # Reach is measured along a solid's own axes, which may be turned.
    low = np.array([solid.vertices.min(axis=0) for solid in solids]) - 2 * reach
    high = np.array([solid.vertices.max(axis=0) for solid in solids])
    axis = np.ptp(low, axis=0).argmax()
    order = np.argsort(low[:, axis], kind="stable")
    low = low[order]
    high = high[order]

    pairs = []
    stops = np.searchsorted(low[:, axis], high[:, axis], side="right")
    for position, (one, stop) in enumerate(zip(order.tolist(), stops, strict=True)):
        later = slice(position + 1, stop)  # the boxes that begin, along the sweep, within this one
        overlaps = ((low[later] <= high[position]) & (high[later] >= low[position])).all(axis=1)
        pairs += [(min(one, other), max(one, other)) for other in order[later][overlaps].tolist()]
    return sorted(pairs)


def stretches_inside(bar: Bar, solid: Solid) -> Array:
    """Return the stations [stretch, 2] between which a bar's axis runs inside a solid. An open mesh has no inside."""
    corners = ((solid.vertices - bar.start) @ bar.axes.T - _ASIDE)[solid.triangles]
    weights = cross2(corners[:, [1, 2, 0], 1:], corners[:, [2, 0, 1], 1:])
    is_pierced = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
    weights = weights[is_pierced]
    stations = (weights * corners[is_pierced, :, 0]).sum(axis=1) / weights.sum(axis=1)
    order = stations.argsort()
    is_inside = np.cumsum(np.sign(weights[order, 0])) != 0
    if not len(stations) or is_inside[-1]:
        return np.zeros((0, 2))
    stations = stations[order].clip(0, bar.length)
    stretches = np.c_[stations[:-1], stations[1:]][is_inside[:-1]]
    return stretches[stretches[:, 1] > stretches[:, 0]]


class Box(NamedTuple):
    """A solid's bounding box in its own axes."""

    origin: Array
    axes: Array  # as rows
    low: Array  # the least coordinates, in those axes
    high: Array

    @classmethod
    def around(cls, solid: Solid, origin: Array, axes: Array) -> "Box":
        """Return the box around a solid in the given axes."""
        local = (solid.vertices - origin) @ axes.T
        return cls(origin=origin, axes=axes, low=local.min(axis=0), high=local.max(axis=0))

    @classmethod
    def of_bar(cls, bar: Bar) -> "Box":
        """Return the box around a bar, square to the walls of its section. Its first coordinate is the station."""
        axes = np.vstack([bar.direction, bar.section.shape.axes @ bar.axes[1:]])
        return cls.around(bar.solid, bar.start, axes)

    @classmethod
    def of_solid(cls, solid: Solid) -> "Box":
        """Return the box around any solid, along its main axis and square to its largest side."""
        along, across, _ = main_axes(solid)
        sides = np.cross(along, solid.area_vectors)
        side_areas = np.linalg.norm(sides, axis=1)
        if side_areas.max() > 0:
            across = sides[side_areas.argmax()] / side_areas.max()
        return cls.around(solid, solid.vertices[0], np.array([along, across, np.cross(along, across)]))

    @property
    def sizes(self) -> Array:
        return self.high - self.low

    def distances(self, points: Array) -> Array:
        """Return the distance to each of some global points, which is zero inside the box."""
        local = (points - self.origin) @ self.axes.T
        return np.linalg.norm(local - local.clip(self.low, self.high), axis=-1)

    def touched_by(self, solid: Solid, reach: float) -> Array:
        """Return the corners of each triangle's part that is within reach, as [triangle, point, axis].

        They are in the box's axes, and padded with NaN. Triangles that are out of reach are left out.
        """
        low = self.low - reach
        high = self.high + reach
        corners = ((solid.vertices - self.origin) @ self.axes.T)[solid.triangles]
        may_touch = ((corners.min(axis=1) <= high) & (corners.max(axis=1) >= low)).all(axis=1)
        corners = corners[may_touch]
        if not len(corners):
            return np.empty((0, _PATCH_POINTS, 3))
        points = np.concatenate([_edges_inside(corners, low, high), _piercings(corners, low, high)], axis=1)
        touches = ~np.isnan(points[..., 0]).all(axis=1)
        return points[touches]

    def to_global(self, points: Array) -> Array:
        """Turn points in the box's axes into global ones."""
        return self.origin + points @ self.axes


def _edges_inside(corners: Array, low: Array, high: Array) -> Array:
    """Find where the edges of triangles [triangle, corner, axis] enter and leave a box. NaN marks those that miss."""
    edges = np.roll(corners, -1, axis=1) - corners
    divisors = np.where(np.abs(edges) < 1e-12, 1e-12, edges)
    # The shares of each edge at which it crosses the box's planes, enters the box, and leaves it.
    at_low = (low - corners) / divisors
    at_high = (high - corners) / divisors
    enters = np.maximum(np.minimum(at_low, at_high).max(axis=2, keepdims=True), 0)
    leaves = np.minimum(np.maximum(at_low, at_high).min(axis=2, keepdims=True), 1)
    is_inside = enters <= leaves
    return np.concatenate([np.where(is_inside, corners + share * edges, np.nan) for share in (enters, leaves)], axis=1)


def _piercings(corners: Array, low: Array, high: Array) -> Array:
    """Find where a box's twelve edges pass through triangles [triangle, corner, axis]. NaN marks those that miss."""
    bounds = np.array([low, high])
    box_edges = bounds[_SIDES_OF_EDGES, _ACROSS_EDGES]  # [box edge, 2]
    offsets = corners[..., _ACROSS_EDGES].transpose(0, 2, 1, 3) - box_edges[:, None]  # [triangle, box edge, corner, 2]

    # The weights of a triangle's corners, whose mean is the point on the box's edge.
    weights = cross2(offsets[:, :, [1, 2, 0]], offsets[:, :, [2, 0, 1]])
    total = weights.sum(axis=2, keepdims=True)
    weights = weights / np.where(np.abs(total) < 1e-14, np.nan, total)
    points = weights @ corners

    is_in_triangle = (weights >= -1e-9).all(axis=2)
    along = points[:, np.arange(12), _ALONG_EDGES]
    is_on_edge = (along >= low[_ALONG_EDGES]) & (along <= high[_ALONG_EDGES])
    return np.where((is_in_triangle & is_on_edge)[..., None], points, np.nan)
