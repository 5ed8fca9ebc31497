"""The setting of a solid: what it touches, and where along it. It is worked out only for those that are in doubt."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.accessories.forms import is_rod
from calc_core.framing.contacts import CONTACT, LOOSE_REACH
from calc_core.framing.hulls import Hull, contact_patch, hull_of
from calc_core.framing.proximity import Box, near_pairs
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import InUse

Body = Bar | Solid

_FULL = 0.7  # a solid that fills this share of its box is taken for that box
_CORNERS = np.array(list(product((0, 1), repeat=3)))
_EDGES = np.array([(one, one | bit) for one in range(8) for bit in (1, 2, 4) if not one & bit])


class Stretch(NamedTuple):
    """The part of a body that another one touches, by distances from the body's lower limit along its axis."""

    start: float
    end: float
    other: Body


class Span(NamedTuple):
    """A free length of a body between two others."""

    length: float
    ends: tuple[Body, Body]


def solid_of(body: Body) -> Solid:
    return body.solid if isinstance(body, Bar) else body


def free_spans(stretches: Iterable[Stretch]) -> list[Span]:
    """List the lengths that nothing touches between some stretches. Each stretch was found with a reach."""
    merged: list[Stretch] = []
    for stretch in sorted(stretches, key=lambda stretch: stretch[:2]):
        if not merged or stretch.end > merged[-1].end:
            merged.append(stretch)
    return [
        Span(length=after.start - before.end + 2 * CONTACT, ends=(before.other, after.other))
        for before, after in pairwise(merged)
        if after.start > before.end
    ]


def covered_length(stretches: Iterable[Stretch]) -> float:
    """Return the length that at least one of some stretches covers."""
    covered = 0.0
    reached = -np.inf
    for start, end, _ in sorted(stretches, key=lambda stretch: stretch[:2]):
        covered += max(0.0, end - max(start, reached))
        reached = max(reached, end)
    return covered


class Setting:
    """The bars and other solids that may hold each other, and what the study does with them."""

    def __init__(self, bodies: Sequence[Body], in_use: InUse) -> None:
        self._bodies = bodies
        self._names = in_use.names
        self._supports = np.array(in_use.supports, dtype=float).reshape(-1, 3)
        self._loads = np.array(in_use.loads, dtype=float).reshape(-1, 3)
        self._points = np.array([*in_use.supports, *in_use.loads], dtype=float).reshape(-1, 3)
        self.box = cache(self._box)
        self.stretches = cache(self._stretches)
        self.are_joined = cache(self._are_joined)
        self._hull = cache(self._find_hull)
        self._hull_of_bar = cache(hull_of)

    @cached_property
    def _near(self) -> dict[Body, list[Body]]:
        near = defaultdict(list)
        for i, j in near_pairs([solid_of(body) for body in self._bodies], CONTACT):
            near[self._bodies[i]].append(self._bodies[j])
            near[self._bodies[j]].append(self._bodies[i])
        return near

    @cached_property
    def _bounds(self) -> Array:
        """The bounding boxes of the bodies, as [(low, high), body, xyz]."""
        meshes = [solid_of(body).vertices for body in self._bodies]
        bounds = np.array([(vertices.min(axis=0), vertices.max(axis=0)) for vertices in meshes])
        return bounds.reshape(-1, 2, 3).transpose(1, 0, 2)

    def near(self, body: Body) -> list[Body]:
        """List the bodies whose bounding boxes come near that of one of them, or of any other solid."""
        if body in self._near:
            return self._near[body]
        vertices = solid_of(body).vertices
        return [other for other in self._within(vertices.min(axis=0), vertices.max(axis=0)) if other is not body]

    def _within(self, low: Array, high: Array) -> list[Body]:
        lows, highs = self._bounds
        overlaps = ((lows <= high + 2 * CONTACT) & (highs >= low - 2 * CONTACT)).all(axis=1)
        return [self._bodies[number] for number in np.flatnonzero(overlaps)]

    def length(self, body: Body) -> float:
        """Return the overall size of a body along its axis."""
        return float(self.box(body).sizes[0])

    def touched(self, body: Body) -> list[Body]:
        """List the bodies that one touches."""
        return [stretch.other for stretch in self.stretches(body)]

    def is_named(self, body: Body) -> bool:
        """Tell whether a load or a connection names a body itself, and not just an object that holds many."""
        solid = body.row if isinstance(body, Bar) else body
        return any(part.name in self._names for part in (solid, *solid.parts, *solid.copies))

    def points_on(self, body: Body) -> Array:
        """Return the places of the loads and supports that are on a body, and on no other bar."""
        if not len(self._points):
            return self._points
        points = self._points[self.box(body).distances(self._points) <= CONTACT]
        for other in self.near(body) if len(points) else ():
            if isinstance(other, Bar) and other.length > self.length(body):
                points = points[self.box(other).distances(points) > CONTACT]
        return points

    def loads_on(self, body: Body) -> Array:
        """Return the places of the point loads and masses that are on a body."""
        return self._loads[self.box(body).distances(self._loads) <= CONTACT]

    def supports_on(self, body: Body) -> Array:
        """Return the places of the user's supports that are on a body."""
        return self._supports[self.box(body).distances(self._supports) <= LOOSE_REACH]

    def is_in_use(self, body: Body) -> bool:
        """Tell whether the study loads, supports or joins a body."""
        return self.is_named(body) or len(self.points_on(body)) > 0

    def _stretches(self, body: Body) -> list[Stretch]:
        """Find the stretch that each other body touches."""
        box = self.box(body)
        own_hull = self._hull(body) or _hull_of_box(box)
        stretches = []
        for other in self.near(body):
            if hull := self._hull(other):
                stations = (contact_patch(own_hull, hull, CONTACT) - box.origin) @ box.axes[0]
            else:
                stations = box.touched_by(solid_of(other), CONTACT)[..., 0]
                stations = stations[~np.isnan(stations)]
            if len(stations):
                start, end = (np.array([stations.min(), stations.max()]) - box.low[0]).clip(0, box.sizes[0])
                stretches.append(Stretch(start=float(start), end=float(end), other=other))
        return stretches

    def _are_joined(self, one: Bar, other: Bar) -> bool:
        """Tell whether two bars are joined without any third: they touch, or one ends just short of the other."""
        hulls = self._hull_of_bar(one), self._hull_of_bar(other)
        if len(contact_patch(hulls[0], hulls[1], CONTACT)):
            return True
        patch = contact_patch(hulls[0], hulls[1], LOOSE_REACH)
        if not len(patch):
            return False
        stations = ((bar, bar.station(patch)) for bar in (one, other))
        return any(along.min() <= CONTACT or along.max() >= bar.length - CONTACT for bar, along in stations)

    @staticmethod
    def _box(body: Body) -> Box:
        return Box.of_bar(body) if isinstance(body, Bar) else Box.of_solid(body)

    def _find_hull(self, body: Body) -> Hull | None:
        """Return the envelope of a body; None for an irregular solid, whose envelope holds much that it misses."""
        if isinstance(body, Bar):
            # A box has fewer faces, and there may be thousands of rods.
            return _hull_of_box(self.box(body)) if is_rod(body) else self._hull_of_bar(body)
        box = self.box(body)
        return _hull_of_box(box) if body.volume >= _FULL * box.sizes.prod() else None


def _hull_of_box(box: Box) -> Hull:
    normals = np.vstack([box.axes, -box.axes])
    return Hull(
        normals=normals,
        offsets=np.r_[-box.high, box.low] - normals @ box.origin,
        growth=np.ones(6),
        edges=box.to_global(box.low + _CORNERS * box.sizes)[_EDGES],
    )
