"""A straight length of one section, as the geometry that the parts of a fused frame are measured against."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc_core.base.arrays import Array, cross2, left_of, unit
from calc_core.sections.outline import Outline

PARALLEL = 0.02  # the sine of the angle within which two axes have no useful crossing
_SAME_SECTION = 0.02
_DIRECTIONS = 24  # in half a turn, in which a gap is looked for
_MOST_EDGES = 24  # of an outline, that are tried as a side of the rectangle around it


@dataclass(frozen=True, eq=False)
class Prism:
    """A section between two stations. The axis runs through its centroid, and y and z are square to its walls."""

    origin: Array
    axes: Array  # rows: along, y and z
    outline: Outline
    start: float = 0.0
    end: float = 0.0

    @classmethod
    def of_cut(cls, origin: Array, axes: Array, outline: Outline) -> "Prism":
        """Make a prism of no length from an outline that is given in any axes."""
        directions = unit(outline.edges[np.argsort(-outline.edge_lengths)[:_MOST_EDGES]])
        widths = np.ptp(outline.points @ directions.T, axis=0)
        heights = np.ptp(outline.points @ left_of(directions).T, axis=0)
        y = directions[(widths * heights).argmin()]
        turn = np.array([y, left_of(y)])
        centroid = outline.moments.centroid
        return cls(origin + centroid @ axes[1:], np.vstack([axes[0], turn @ axes[1:]]), outline.in_axes(turn, centroid))

    def between(self, start: float, end: float) -> "Prism":
        """Return the same prism between other stations."""
        return replace(self, start=start, end=end)

    @property
    def direction(self) -> Array:
        return self.axes[0]

    @property
    def area(self) -> float:
        return self.outline.moments.area

    @cached_property
    def depth(self) -> float:
        return float(np.ptp(self.outline.points, axis=0).max())

    @cached_property
    def width(self) -> float:
        return float(np.ptp(self.outline.points, axis=0).min())

    @cached_property
    def radius(self) -> float:
        """How far the section reaches from the axis."""
        return float(np.linalg.norm(self.outline.points, axis=1).max())

    @cached_property
    def tolerance(self) -> float:
        """How far a mesh may stray from the true surface; what is shallower is no notch."""
        return min(0.15 * self.outline.mean_thickness, 0.004 * self.depth)

    @property
    def is_solid(self) -> bool:
        """Whether the section fills most of the rectangle around it."""
        return len(self.outline.rings) == 1 and self.area > 0.75 * self.depth * self.width

    @property
    def is_rod(self) -> bool:
        """Whether the section is solid and round."""
        return self.is_solid and self.radius < 0.52 * self.width

    @cached_property
    def box(self) -> tuple[Array, Array]:
        """The least and the greatest local coordinates."""
        points = self.outline.points
        return np.r_[self.start, points.min(axis=0)], np.r_[self.end, points.max(axis=0)]

    @cached_property
    def corners(self) -> Array:
        """The global points of the outer ring, at the start and at the end."""
        ring = self.outline.rings[0] @ self.axes[1:]
        return np.vstack([self.point(self.start) + ring, self.point(self.end) + ring])

    def has_section_of(self, other: "Prism") -> bool:
        """Tell whether two prisms are of one profile."""
        ratios = np.array([self.area / other.area, self.depth / other.depth, self.width / other.width])
        return bool(np.abs(ratios - 1).max() < _SAME_SECTION)

    def point(self, station: float) -> Array:
        """Return the point of the axis at a station."""
        return self.origin + station * self.direction

    def local(self, points: Array) -> Array:
        """Turn global points into (station, y, z)."""
        return (points - self.origin) @ self.axes.T

    def boxes(self, points: Array, margin: float | Array = 0.0) -> Array:
        """Tell which points lie in the box around the prism, once that has grown by a margin."""
        low, high = self.box
        local = self.local(points)
        return ((local >= low - margin) & (local <= high + margin)).all(axis=-1)

    def encloses(self, points: Array) -> Array:
        """Tell which points lie in the material or in a bore."""
        is_inside = self.boxes(points)
        is_inside[is_inside] = Outline(self.outline.rings[:1]).contains(self.local(points[is_inside])[:, 1:])
        return is_inside

    def crossing(self, other: "Prism") -> tuple[float, float] | None:
        """Return the stations, on this and on the other, at which two axes pass; None if they are parallel."""
        cosine = float(self.direction @ other.direction)
        if 1 - cosine**2 < PARALLEL**2:
            return None
        offset = other.origin - self.origin
        on_this = float(offset @ self.direction)
        on_other = -float(offset @ other.direction)
        return (on_this + cosine * on_other) / (1 - cosine**2), (on_other + cosine * on_this) / (1 - cosine**2)

    def entries(self, points: Array, direction: Array) -> Array:
        """Find how far rays from some points go before they enter a side of the material. It is infinite for a miss."""
        local = self.local(points)
        step = self.axes @ direction
        edges = self.outline.edges
        facing = cross2(edges, step[1:])
        is_faced = facing > 1e-9 * self.outline.edge_lengths
        offsets = self.outline.points[is_faced] - local[:, None, 1:]  # [ray, edge, 2]
        distances = cross2(edges[is_faced], offsets) / facing[is_faced]
        shares = cross2(step[1:], offsets) / facing[is_faced]
        stations = local[:, :1] + distances * step[0]
        is_hit = (shares >= 0) & (shares <= 1) & (distances >= 0) & (stations >= self.start) & (stations <= self.end)
        return np.where(is_hit, distances, np.inf).min(axis=1, initial=np.inf)

    def clearance(self, points: Array) -> Array:
        """Return how far points (y, z) lie inside the section's material. It is negative outside."""
        edges = self.outline.edges
        offsets = points[:, None] - self.outline.points
        shares = ((offsets * edges).sum(axis=2) / self.outline.edge_lengths**2).clip(0, 1)
        distances = np.linalg.norm(offsets - shares[..., None] * edges, axis=2).min(axis=1)
        return np.where(self.outline.contains(points), distances, -distances)


def neighbours(prisms: list[Prism], margin: float = 0.0) -> list[list[int]]:
    """List, for each prism, the numbers of those whose axes come so near that the two may touch."""
    starts = np.array([prism.point(prism.start) for prism in prisms])
    steps = np.array([prism.point(prism.end) for prism in prisms]) - starts
    squares = np.maximum((steps**2).sum(axis=1), 1e-18)
    radii = np.array([prism.radius for prism in prisms])
    near = []
    for number, (start, step, square) in enumerate(zip(starts, steps, squares, strict=True)):
        # The nearest points of two segments (Ericson, Real-Time Collision Detection, 5.1.9).
        offsets = start - starts
        mixed = steps @ step
        on_others = (steps * offsets).sum(axis=1)
        on_own = offsets @ step
        own = ((mixed * on_others - on_own * squares) / np.maximum(square * squares - mixed**2, 1e-18)).clip(0, 1)
        others = ((mixed * own + on_others) / squares).clip(0, 1)
        own = ((mixed * others - on_own) / square).clip(0, 1)
        distances = np.linalg.norm(offsets + own[:, None] * step - others[:, None] * steps, axis=1)
        near.append([other for other in np.flatnonzero(distances <= radii + radii[number] + margin) if other != number])
    return [[int(other) for other in others] for others in near]


def distance_between(one: Prism, other: Prism) -> float:
    """Return the gap between two prisms' convex hulls, as the widest in many directions. An overlap is negative."""
    angles = np.linspace(0, np.pi, _DIRECTIONS, endpoint=False)
    around = np.c_[np.cos(angles), np.sin(angles)]
    square_to_both = np.cross(one.direction, other.direction)
    directions = np.vstack(
        [
            [square_to_both, np.cross(square_to_both, one.direction), np.cross(square_to_both, other.direction)],
            [one.direction, other.direction],
            around @ one.axes[1:],
            around @ other.axes[1:],
        ]
    )
    directions = unit(directions[np.linalg.norm(directions, axis=1) > 1e-6])
    own, others = (prism.corners @ directions.T for prism in (one, other))
    return float(np.maximum(own.min(axis=0) - others.max(axis=0), others.min(axis=0) - own.max(axis=0)).max())
