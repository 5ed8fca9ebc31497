"""The bends between the straight runs of a bent tube."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from calc_core.base.arrays import Array, cross2, ranges, unit
from calc_core.framing.weldments.lumps import Lump
from calc_core.framing.weldments.prism import Prism
from calc_core.framing.weldments.runs import Run
from calc_core.framing.weldments.skin import Skin
from calc_core.model.prisms import prism_mesh
from calc_core.sections.outline import Outline

_SAME_AREA = 0.03
_OFF_LINE = 0.05  # in depths: how far the middle of a cut may lie from where an arc would put it
_CHORD = np.radians(6)
_FACET_SAG = 0.003  # of the radius
_CHECKED = (0.1, 0.25, 0.4, 0.6, 0.75, 0.9)  # shares of a bend at which its section is looked at
_FARTHEST_CORNER = 0.9  # in depths, from the arc that it stands for
_FARTHEST_START = 3  # in depths, from where a run last stands free to its bend
_WIDE = 5.5  # radius over depth
_LONG = 4.5  # length over depth
_FACET = np.radians(2)
_FEWEST_FACETS = 12
_SHARPEST_CORNER = np.radians(125)


class Side(NamedTuple):
    """One end of a run."""

    run: int
    sign: int  # -1 at its start, and 1 at its end


class Bend(NamedTuple):
    """An arc that leaves one run and joins another. Its stations count outwards from each."""

    sides: tuple[Side, Side]
    tangents: tuple[float, float]  # the stations at which it leaves them
    section: Prism  # at the first tangent, with its axis towards the bend
    inwards: Array  # from there to the centre
    radius: float
    angle: float

    def at(self, angle: float) -> Prism:
        """Return the section after part of the turn."""
        section = self.section
        turn = Rotation.from_rotvec(angle * np.cross(section.direction, self.inwards)).as_matrix()
        origin = section.origin + self.radius * (self.inwards - turn @ self.inwards)
        return Prism(origin, section.axes @ turn.T, section.outline)

    @property
    def chords(self) -> list[Prism]:
        """Short prisms that cover the bend between them."""
        angles = np.linspace(0, self.angle, int(np.ceil(self.angle / _CHORD)) + 1)
        half = (self.radius + self.section.radius) * np.tan(angles[1] / 2)
        # They are a little stouter, since the arc and the facets of its mesh stray from them.
        stray = half * np.tan(angles[1] / 4) + min(_FACET_SAG * self.radius, _OFF_LINE * self.section.depth)
        outline = Outline(tuple(ring * (1 + 2 * stray / self.section.width) for ring in self.section.outline.rings))
        middles = (self.at((first + second) / 2) for first, second in pairwise(angles))
        return [Prism(middle.origin, middle.axes, outline, -half, half) for middle in middles]

    @property
    def length(self) -> float:
        return self.radius * self.angle

    @property
    def is_wide(self) -> bool:
        """Whether it is a curved bar of its own, and no mere corner."""
        return self.radius > _WIDE * self.section.depth and self.length > _LONG * self.section.depth

    def mesh(self) -> tuple[Array, Array]:
        """Return the vertices and the triangles of the bend."""
        sections = [self.at(angle) for angle in np.linspace(0, self.angle, int(self.angle / _FACET) + _FEWEST_FACETS)]
        # A curve is followed from the longest edge of a cut along it, which must not be one across an end.
        step = self.length / len(sections) / 3
        outline = Outline(tuple(_divided(ring, step) for ring in self.section.outline.rings))
        count = len(outline.points)
        _, triangles = prism_mesh([np.c_[np.zeros(len(ring)), ring] for ring in outline.rings], np.eye(3)[0])
        at_end = (triangles >= count).sum(axis=1)
        sides = [triangles[at_end % 3 > 0] + count * number for number in range(len(sections) - 1)]
        caps = triangles[at_end == 0], triangles[at_end == 3] + count * (len(sections) - 2)
        vertices = np.vstack([section.origin + outline.points @ section.axes[1:] for section in sections])
        return vertices, np.vstack([*sides, *caps])

    @property
    def corners(self) -> int:
        """The count of corners in the chain of tangents that stands for a bend which is not wide."""
        sharpest = 2 * np.arccos(self.radius / (self.radius + _FARTHEST_CORNER * self.section.depth))
        return int(np.ceil(self.angle / min(sharpest, _SHARPEST_CORNER)))

    @property
    def leg(self) -> float:
        """The length from a tangent point to the next of those corners."""
        return float(self.radius * np.tan(self.angle / self.corners / 2))

    @property
    def links(self) -> list[Prism]:
        """The straight bars between those corners."""
        return [self.at(self.angle * n / self.corners).between(-self.leg, self.leg) for n in range(1, self.corners)]


def _divided(ring: Array, step: float) -> Array:
    """Divide the edges of a ring into parts that are no longer than a step."""
    edges = np.roll(ring, -1, axis=0) - ring
    counts = np.ceil(np.linalg.norm(edges, axis=1) / step).astype(int)
    edge, part = ranges(0 * counts, counts)
    return ring[edge] + edges[edge] * (part / counts[edge])[:, None]


def find_bends(skin: Skin, runs: Sequence[Run], lumps: Sequence[Lump]) -> list[Bend]:
    """Find the arcs of one section that some lumps are made of, between the nearest ends of runs first."""
    # What lies just past each end.
    onwards = {
        Side(number, sign): _outwards(run.prism, sign).between(0, _FARTHEST_START * run.prism.depth)
        for number, run in enumerate(runs)
        for sign in (-1, 1)
    }
    distances = {
        (one, other): float(np.linalg.norm(onwards[one].origin - onwards[other].origin))
        for lump in lumps
        for one, other in combinations([side for side, prism in onwards.items() if lump.touches(prism)], 2)
        if one.run != other.run
    }
    bends: list[Bend] = []
    bent: set[Side] = set()
    for sides in sorted(distances, key=distances.__getitem__):
        if bent.isdisjoint(sides) and (bend := _bend_between(skin, runs, sides)):
            bends.append(bend)
            bent.update(sides)
    return bends


def _outwards(prism: Prism, sign: int) -> Prism:
    """Return the section at one end, with its axis pointing away from the bar."""
    mirror = np.diag([sign, 1.0])
    origin = prism.point(prism.end if sign > 0 else prism.start)
    return Prism(origin, prism.axes * [[sign], [sign], [1]], prism.outline.in_axes(mirror))


def _bend_between(skin: Skin, runs: Sequence[Run], sides: tuple[Side, Side]) -> Bend | None:
    """Cut in the plane between two ends, and see whether an arc through that cut is there."""
    if not runs[sides[0].run].prism.has_section_of(runs[sides[1].run].prism):
        return None
    one, other = (_outwards(runs[side.run].prism, side.sign) for side in sides)
    offset = other.origin - one.origin
    aside = offset - (offset @ one.direction) * one.direction
    slack = _OFF_LINE * one.depth
    angle = float(np.arccos(np.clip(-one.direction @ other.direction, -1, 1)))
    if stations := one.crossing(other):
        middle = one.point(stations[0])
        if min(stations) < 0 or np.linalg.norm(middle - other.point(stations[1])) > slack:
            return None
        inwards = unit(-other.direction - np.cos(angle) * one.direction)
    elif angle > np.pi / 2 and np.linalg.norm(aside) > one.width:
        middle = one.origin + aside / 2
        inwards = unit(aside)
    else:
        return None

    across = np.cos(angle / 2) * one.direction + np.sin(angle / 2) * inwards
    normal = np.cross(one.direction, inwards)
    for centre in _centres(skin, middle, np.array([across, np.cross(normal, across), normal]), one.area):
        radius = float((centre - one.origin) @ inwards / (1 - np.cos(angle / 2)))
        tangents = [float(end.local(centre)[0] - radius * np.sin(angle / 2)) for end in (one, other)]
        # A bend leaves the surface of its run so slowly that the run seems to go on into it.
        overrun = one.depth / 4 + 3 * np.sqrt(max(radius, 0) * one.tolerance)
        if radius < one.width / 2 - slack or min(tangents) < -overrun or max(tangents) > _FARTHEST_START * one.depth:
            continue
        free = [
            side.sign * (runs[side.run].prism.end if side.sign > 0 else runs[side.run].prism.start) for side in sides
        ]
        bend = Bend(
            sides=sides,
            tangents=(free[0] + tangents[0], free[1] + tangents[1]),
            section=Prism(one.point(tangents[0]), one.axes, one.outline),
            inwards=inwards,
            radius=radius,
            angle=angle,
        )
        if _is_there(skin, bend):
            return bend
    return None


def _centres(skin: Skin, origin: Array, axes: Array, area: float) -> list[Array]:
    """List the centroids of a cut's regions that have an area, and lie on its y axis."""
    rings = skin.cuts(origin, axes, np.zeros(1))
    centres = []
    for ring in np.flatnonzero(np.bincount(rings.ring, cross2(rings.p, rings.q)) > area):
        region = rings.outline(ring) if abs(rings.centroid(ring)[1]) < np.sqrt(area) / 2 else None
        if region and abs(region[0].moments.area / area - 1) < _SAME_AREA:
            centres.append(origin + region[0].moments.centroid @ axes[1:])
    return centres


def _is_there(skin: Skin, bend: Bend) -> bool:
    """Tell whether the section is whole all along a bend. A cut may be larger, where something is welded on."""
    for share in _CHECKED:
        section = bend.at(share * bend.angle)
        rings = skin.cuts(section.origin, section.axes, np.zeros(1))
        if _area_within(rings.p, rings.q, *(corner[1:] * 1.05 for corner in section.box)) < 0.95 * section.area:
            return False
    return True


def _area_within(p: Array, q: Array, low: Array, high: Array) -> float:
    """Return the area, inside a rectangle, of the region to the left of the segments p → q."""
    steps = q - p
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = np.nan_to_num(np.c_[(low - p) / steps, (high - p) / steps]).clip(0, 1)
    shares = np.sort(np.c_[np.zeros(len(p)), shares, np.ones(len(p))], axis=1)
    # What lies outside is pressed onto the rectangle's sides, where it encloses nothing.
    points = (p[:, None] + shares[..., None] * steps[:, None]).clip(low, high)
    return float(cross2(points[:, :-1], points[:, 1:]).sum() / 2)
