"""The surface of a fused solid: its creases, its cuts, and where straight lines run through its material."""

from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, cross2, ranges
from calc_core.base.graphs import components
from calc_core.model.solids import Solid
from calc_core.sections.outline import Outline, OutlineError, loops, make_outline, moments, ring_area
from calc_core.sections.triangulation import edge_keys, sides

_SAME_POINT = 1e-7
_CREASE = 0.003  # the angle between two triangles, below which they are one face
_SAME_STATION = 5  # decimals of a metre
# Lines and planes are moved by so odd an amount that none passes exactly through an edge or a vertex.
_ASIDE = np.array([1.31e-8, 0.73e-8])


class Rings(NamedTuple):
    """Several parallel cuts, as segments p → q with the material on their left."""

    p: Array
    q: Array
    triangle: Array  # that each segment lies in
    cut: Array  # the number of its station
    ring: Array  # the number of the closed ring that it is part of

    def outline(self, ring: int) -> tuple[Outline, Array] | None:
        """Return the region inside one ring, and which segments bound it. A hole's ring gives None."""
        is_own = self.ring == ring
        try:
            outer = [self.p[is_own][order] for order in loops(self.p[is_own], self.q[is_own])]
            if len(outer) != 1 or ring_area(outer[0]) <= 0:
                return None
            holes = []
            in_cut = np.flatnonzero((self.cut == self.cut[is_own][0]) & ~is_own)
            others, firsts = np.unique(self.ring[in_cut], return_index=True)
            for other in others[Outline((outer[0],)).contains(self.p[in_cut[firsts]])]:
                is_hole = self.ring == other
                holes += [self.p[is_hole][order] for order in loops(self.p[is_hole], self.q[is_hole])]
                is_own = is_own | is_hole
            return make_outline(outer[0], [hole for hole in holes if ring_area(hole) < 0]), is_own
        except OutlineError:
            return None

    def centroid(self, ring: int) -> Array:
        """Return the centre of all that lies inside a ring."""
        return moments(self.p[self.ring == ring], self.q[self.ring == ring]).centroid


class Skin:
    """A mesh whose triangles share their vertices. It is seen from an origin, in axes (station, y, z) given as rows."""

    def __init__(self, solid: Solid) -> None:
        self.vertices, numbers = merged(solid.vertices, _SAME_POINT)
        triangles = numbers[solid.triangles]
        self.triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
        first, second, third = self.vertices[self.triangles].transpose(1, 0, 2)
        vectors = np.cross(second - first, third - first) / 2
        self.areas = np.linalg.norm(vectors, axis=1)
        self.normals = vectors / np.maximum(self.areas, 1e-30)[:, None]
        _, edges = np.unique(edge_keys(sides(self.triangles)), return_inverse=True)
        self._edges = edges.reshape(-1, 3)

    def creases(self, shortest: float) -> tuple[Array, Array]:
        """Return the edges at which the surface folds, the longest first: their ends, and a triangle beside each."""
        order = np.argsort(self._edges.ravel(), kind="stable")
        is_pair = np.diff(self._edges.ravel()[order]) == 0
        one = order[:-1][is_pair]
        other = order[1:][is_pair]
        folds = np.linalg.norm(self.normals[one // 3] - self.normals[other // 3], axis=1) > _CREASE
        ends = self.vertices[sides(self.triangles)[one]]
        lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
        chosen = np.flatnonzero(folds & (lengths >= shortest))
        chosen = chosen[np.argsort(-lengths[chosen].round(6), kind="stable")]
        return ends[chosen], one[chosen] // 3

    def _near(self, origin: Array, axes: Array, low: Array, high: Array) -> tuple[Array, Array]:
        """Return the numbers and the local corners of the triangles that may reach into a box."""
        local = (self.vertices - origin) @ axes.T
        sides_passed = np.packbits(np.c_[local < low, local > high], axis=1)[:, 0][self.triangles]
        numbers = np.flatnonzero(sides_passed[:, 0] & sides_passed[:, 1] & sides_passed[:, 2] == 0)
        return numbers, local[self.triangles[numbers]]

    def cuts(self, origin: Array, axes: Array, stations: Array, reach: float = np.inf) -> Rings:
        """Cut at stations in rising order. A ring that goes farther from the axis than `reach` may be left open."""
        stations = stations + _ASIDE[0]
        low = np.array([stations[0], -reach, -reach])
        high = np.array([stations[-1], reach, reach])
        numbers, corners = self._near(origin, axes, low, high)
        first = np.searchsorted(stations, corners[..., 0].min(axis=1))
        stop = np.searchsorted(stations, corners[..., 0].max(axis=1))
        crossed, cut = ranges(first, stop - first)
        corners = corners[crossed]
        heights = corners[..., 0] - stations[cut, None]
        is_beyond = heights > 0
        next_is_beyond = np.roll(is_beyond, -1, axis=1)
        next_corners = np.roll(corners, -1, axis=1)

        def crossings(edges: Array) -> tuple[Array, Array]:
            steps = next_corners[edges] - corners[edges]
            points = corners[edges] - steps * (heights[edges] / steps[:, 0])[:, None]
            return points[:, 1:], self._edges[numbers[crossed]][edges] * len(stations) + cut

        p, entered = crossings(is_beyond & ~next_is_beyond)
        q, left = crossings(~is_beyond & next_is_beyond)
        nodes, links = np.unique(np.r_[entered, left], return_inverse=True)
        links = links.reshape(2, -1).T
        ring = np.array(components(len(nodes), links), dtype=int)[links[:, 0]] if len(nodes) else cut
        return Rings(p=p, q=q, triangle=numbers[crossed], cut=cut, ring=ring)

    def along(self, origin: Array, axes: Array, points: Array) -> tuple[Array, Array]:
        """Follow lines along the axis through some points (y, z).

        Return the stations that divide them into steps, and whether each is in the material, as [line, step].
        The first and the last step lie outside the solid.
        """
        line, stations, enters = self._piercings(origin, axes, points + _ASIDE)
        bounds, step = np.unique(stations.round(_SAME_STATION), return_inverse=True)
        if not len(bounds):
            return np.array([0.0, 1.0]), np.zeros((len(points), 1), dtype=bool)
        changes = np.zeros((len(points), len(bounds) + 1), dtype=np.int8)
        np.add.at(changes, (line, step + 1), np.where(enters, 1, -1))
        depths = changes.cumsum(axis=1, dtype=np.int8)
        # A line that slipped through a crack in the mesh is trusted for nothing.
        return np.r_[bounds[0] - 1, bounds, bounds[-1] + 1], (depths > 0) & (depths[:, -1:] == 0)

    def _piercings(self, origin: Array, axes: Array, points: Array) -> tuple[Array, Array, Array]:
        """Return each place where a line passes the surface: the line's number, the station, and whether it enters."""
        _, corners = self._near(origin, axes, np.r_[-np.inf, points.min(axis=0)], np.r_[np.inf, points.max(axis=0)])
        low = corners[..., 1:].min(axis=1)
        high = corners[..., 1:].max(axis=1)
        # Each triangle is tried with the lines within its span of y, or of z if those are fewer.
        orders = np.argsort(points, axis=0).T
        firsts, stops = (
            np.array([np.searchsorted(points[orders[n], n], ends[:, n]) for n in (0, 1)]) for ends in (low, high)
        )
        axis = (stops - firsts).argmin(axis=0)
        triangle, place = ranges(np.choose(axis, firsts), np.choose(axis, stops - firsts))
        line = orders[axis[triangle], place]
        is_near = ((points[line] >= low[triangle]) & (points[line] <= high[triangle])).all(axis=1)
        corners = corners[triangle[is_near]]
        line = line[is_near]

        offsets = corners[..., 1:] - points[line, None]
        weights = cross2(offsets[:, [1, 2, 0]], offsets[:, [2, 0, 1]])
        is_hit = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
        weights = weights[is_hit]
        stations = (weights * corners[is_hit, :, 0]).sum(axis=1) / weights.sum(axis=1)
        return line[is_hit], stations, weights[:, 0] < 0


def merged(points: Array, within: float) -> tuple[Array, Array]:
    """Make one of the points that coincide. Return the distinct points, and the new number of each old one."""
    cells = np.rint((points - points[0]) / within + 0.137).astype(np.int64)
    order = np.lexsort(cells.T)
    is_new = np.r_[True, np.diff(cells[order], axis=0).any(axis=1)]
    numbers = np.empty(len(points), dtype=int)
    numbers[order] = np.cumsum(is_new) - 1
    return points[order[is_new]], numbers


def stretches(is_true: Array) -> Array:
    """Return the first and the stop of each stretch of true values, as [stretch, 2]."""
    return np.flatnonzero(np.diff(np.r_[0, is_true, 0])).reshape(-1, 2)
