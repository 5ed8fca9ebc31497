"""Polygons with holes, and the integrals that need only their edges.

A ring is an array [point, (x, y)] whose last point is joined to its first. Loose edges are given as two such arrays:
`p` holds their starts and `q` their ends.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array, cross2
from calc_core.base.message import Message, joined

MOST_POINTS = 4000
_SHORTEST_EDGE = 1e-10  # m
_WIDEST_GAP = 1e-5  # m, between the end of one edge and the start of the next
_LEAST_DOUBLE_AREA = 1e-12  # m², of a ring


class OutlineError(ValueError):
    """The rings do not bound one plane region."""

    @property
    def message(self) -> Message:
        """The reason with its parts, which `str(error)` would lose."""
        return joined(" ", self.args)


class Moments(NamedTuple):
    """The area of a plane region, its centroid and its second moments."""

    area: float
    centroid: Array
    second: Array  # [[∫xx, ∫xy], [∫xy, ∫yy]] about the centroid


def moments(p: Array, q: Array) -> Moments:
    """Integrate over the region that lies to the left of the edges p → q, which may come in any order."""
    # Each edge makes a triangle with the origin, and the integrals are sums over those triangles.
    double_areas = cross2(p, q)
    area = float(double_areas.sum() / 2)
    if area <= 0:
        return Moments(area=0.0, centroid=np.zeros(2), second=np.zeros((2, 2)))
    centroid = double_areas @ (p + q) / (6 * area)

    p = p - centroid
    q = q - centroid
    weights = cross2(p, q)[:, None]
    by_starts, by_ends, by_sums = ((weights * points).T @ points for points in (p, q, p + q))
    second = (by_starts + by_ends + by_sums) / 24
    return Moments(area=area, centroid=centroid, second=second)


def widths_at(p: Array, q: Array, axis: int, levels: Array) -> Array:
    """Return the width of the region to the left of the edges p → q along each line `coordinate[axis] = level`."""
    start_heights = p[:, axis] - levels[:, None]  # [level, edge]
    end_heights = q[:, axis] - levels[:, None]
    crosses = (start_heights > 0) != (end_heights > 0)
    drops = np.where(crosses, start_heights - end_heights, 1.0)
    crossings = p[:, 1 - axis] + (q - p)[:, 1 - axis] * start_heights / drops
    return np.abs((crosses * np.sign(end_heights - start_heights) * crossings).sum(axis=1))


def ring_area(ring: Array) -> float:
    """Return the area inside a ring, which is positive if the ring runs anticlockwise."""
    return float(cross2(ring - ring[0], np.roll(ring, -1, axis=0) - ring[0]).sum() / 2)


def loops(p: Array, q: Array) -> list[Array]:
    """Chain the edges p → q into rings. Each ring is given by the numbers of its edges."""
    real_edges = np.flatnonzero(np.linalg.norm(q - p, axis=1) > _SHORTEST_EDGE)
    if not len(real_edges):
        return []
    p = p[real_edges]
    q = q[real_edges]
    gaps, following = cKDTree(p).query(q)
    if gaps.max() > _WIDEST_GAP or len(np.unique(following)) < len(p):
        raise OutlineError(Message("its section does not close"))

    rings = []
    unused = set(range(len(p)))
    while unused:
        ring = [min(unused)]
        while following[ring[-1]] != ring[0]:
            ring.append(int(following[ring[-1]]))
        unused.difference_update(ring)
        if abs(cross2(p[ring], q[ring]).sum()) > _LEAST_DOUBLE_AREA:
            rings.append(real_edges[ring])
    return rings


@dataclass(frozen=True, eq=False)
class Outline:
    """The boundary of a cross-section: an outer ring, and then one ring for each hole.

    The outer ring runs anticlockwise and the holes clockwise, so that material is always to the left.
    """

    rings: tuple[Array, ...]

    @cached_property
    def points(self) -> Array:
        """The points of all the rings. Edge n starts at point n."""
        return np.vstack(self.rings)

    @cached_property
    def next_points(self) -> Array:
        """The point at which each edge ends."""
        return np.vstack([np.roll(ring, -1, axis=0) for ring in self.rings])

    @cached_property
    def moments(self) -> Moments:
        """The area, the centroid and the second moments."""
        return moments(self.points, self.next_points)

    @property
    def edges(self) -> Array:
        """The vector from the start of each edge to its end."""
        return self.next_points - self.points

    @property
    def edge_lengths(self) -> Array:
        """The length of each edge."""
        return np.linalg.norm(self.edges, axis=1)

    @property
    def mean_thickness(self) -> float:
        """The thickness of a thin wall that has the same area and perimeter."""
        return 2 * self.moments.area / float(self.edge_lengths.sum())

    def in_axes(self, axes: Array, origin: ArrayLike = (0.0, 0.0)) -> "Outline":
        """Return the same outline seen in other axes, which are the rows of `axes` and may be mirrored."""
        # Mirroring would put the material on the right, so the rings are then run backwards.
        step = 1 if np.linalg.det(axes) > 0 else -1
        moved = ((ring - np.asarray(origin)) @ axes.T for ring in self.rings)
        return Outline(tuple(ring[::step] for ring in moved))

    def centred(self) -> "Outline":
        """Return the same outline with its centroid at the origin."""
        return self.in_axes(np.eye(2), self.moments.centroid)

    def contains(self, points: Array) -> Array:
        """Tell which points lie in the material: a ray from such a point crosses an odd number of edges."""
        start_x, start_y = self.points.T
        end_x, end_y = self.next_points.T
        x = points[:, :1]
        y = points[:, 1:]
        straddles = (start_y > y) != (end_y > y)  # [point, edge]
        rise = np.where(end_y == start_y, 1.0, end_y - start_y)
        crossing_x = start_x + (y - start_y) * (end_x - start_x) / rise
        return (straddles & (x < crossing_x)).sum(axis=1) % 2 == 1

    def cut(self, axis: int, level: float) -> Array:
        """Find where the line `coordinate[axis] = level` is in the material, as rows of (from, to)."""
        crosses = (self.points[:, axis] > level) != (self.next_points[:, axis] > level)
        p = self.points[crosses]
        q = self.next_points[crosses]
        share = (level - p[:, axis]) / (q[:, axis] - p[:, axis])
        crossings = p + share[:, None] * (q - p)
        return np.sort(crossings[:, 1 - axis]).reshape(-1, 2)

    def part_beyond(self, axis: int, level: float) -> tuple[float, float]:
        """Return the area of the part where `coordinate[axis] > level`, and its first moment about that level."""
        start_heights = self.points[:, axis] - level
        end_heights = self.next_points[:, axis] - level
        crosses = (start_heights > 0) != (end_heights > 0)
        rises = np.where(crosses, np.abs(start_heights - end_heights), 1.0)

        # What lies of each edge beyond the level bounds a trapezium, whose parallel sides are a and b.
        a = np.maximum(start_heights, 0)
        b = np.maximum(end_heights, 0)
        share_beyond = np.where(crosses, (a + b) / rises, 1.0)
        sign = 1 if axis == 0 else -1
        widths = self.edges[:, 1 - axis] * share_beyond * sign
        area = widths @ (a + b) / 2
        first_moment = widths @ (a**2 + a * b + b**2) / 6
        return float(area), float(first_moment)

    def plastic_modulus(self, axis: int) -> float:
        """Return the plastic modulus for a stress that changes sign along the given coordinate."""
        area, centroid, _ = self.moments

        def excess_over_half(level: float) -> float:
            return self.part_beyond(axis, level)[0] - area / 2

        levels = self.points[:, axis]
        neutral_level = brentq(excess_over_half, levels.min(), levels.max(), xtol=1e-10)
        _, first_moment = self.part_beyond(axis, neutral_level)
        return float(2 * first_moment - area * (centroid[axis] - neutral_level))


def make_outline(outer: ArrayLike, holes: Iterable[ArrayLike] = ()) -> Outline:
    """Make an outline from rings that run either way. Repeated and collinear points are dropped."""
    rings = [np.asarray(ring, dtype=float) for ring in (outer, *holes)]
    if not all(np.isfinite(ring).all() and len(ring) >= 3 for ring in rings):
        raise OutlineError(Message("a ring needs three finite points"))
    tolerance = 1e-6 * float(np.ptp(rings[0], axis=0).max())
    rings = [_simplified(ring, tolerance) for ring in rings]
    outline = Outline(tuple(_running(ring, anticlockwise=number == 0) for number, ring in enumerate(rings)))
    if len(outline.points) > MOST_POINTS:
        raise OutlineError(Message("its outline has more than {count} points", count=MOST_POINTS))
    _refuse_crossings(outline, tolerance)
    _refuse_stray_holes(outline)
    return outline


def _running(ring: Array, anticlockwise: bool) -> Array:
    is_anticlockwise = ring_area(ring) > 0
    return ring if is_anticlockwise == anticlockwise else ring[::-1]


def _simplified(ring: Array, tolerance: float) -> Array:
    """Drop the points that repeat the one before, or that lie on the line between their neighbours."""
    ring = ring[np.linalg.norm(ring - np.roll(ring, 1, axis=0), axis=1) > tolerance]
    while len(ring) >= 3:
        before = np.roll(ring, 1, axis=0)
        chord = np.roll(ring, -1, axis=0) - before
        in_line = np.abs(cross2(ring - before, chord)) <= tolerance * np.linalg.norm(chord, axis=1)
        if not in_line.any():
            return ring
        # Never two neighbours at once: each may look in line only because the other is close.
        every_other = np.arange(len(ring)) % 2 == 1
        dropped = every_other if in_line.all() else in_line & ~np.roll(in_line, 1)
        ring = ring[~dropped]
    raise OutlineError(Message("a ring of its outline has no area"))


def _refuse_crossings(outline: Outline, tolerance: float) -> None:
    """Raise an error if an edge crosses another, or if any point but its two ends lies on it."""
    near = tolerance / 10
    low = np.minimum(outline.points, outline.next_points) - tolerance
    high = np.maximum(outline.points, outline.next_points) + tolerance
    overlaps = (low[:, None, 0] <= high[:, 0]) & (low[:, None, 1] <= high[:, 1])
    these, others = np.nonzero(overlaps & overlaps.T)  # the pairs of edges whose boxes meet
    edges = outline.edges
    lengths = outline.edge_lengths
    edge, length, other_edge = edges[these], lengths[these], edges[others]
    offsets = outline.points[others] - outline.points[these]

    # Two edges cross if the ends of each lie on both sides of the other.
    start_offsets = cross2(edge, offsets) / length
    end_offsets = cross2(edge, offsets + other_edge) / length
    straddle_this = start_offsets * end_offsets < -(tolerance**2)
    side_products = cross2(other_edge, -offsets) * cross2(other_edge, edge - offsets)
    straddled_by_this = side_products < -(tolerance**2) * lengths[others] ** 2

    along = (offsets * edge).sum(axis=1) / length
    on_edge = (np.abs(start_offsets) < near) & (along > -near) & (along < length + near)
    if (straddle_this & straddled_by_this).any() or (np.bincount(these, on_edge) > 2).any():
        raise OutlineError(Message("its outline crosses or touches itself"))


def _refuse_stray_holes(outline: Outline) -> None:
    first_points = np.array([ring[0] for ring in outline.rings])
    is_inside = Outline(outline.rings[:1]).contains(first_points)
    if not is_inside[1:].all():
        raise OutlineError(Message("a hole lies outside its outline"))
