"""Lays a deck on the members beneath it: narrow strips, each with its supports and their bearings."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.deck_supports import ASIDE, Crossing, DeckSupports
from calc_core.framing.seats import Seat
from calc_core.framing.structure import Structure
from calc_core.model.decks import Deck
from calc_core.model.solids import Solid

_STRIP_WIDTH = 0.25  # unless that gives too many
_MOST_STRIPS = 120
_CELLS = 8  # in each span of a strip
_SHORTEST_DIVIDED = 0.3  # a shorter span or overhang is one cell
_AS_ONE = 0.25  # supports that are nearer to each other than this are one bearing
_PAST_THE_END = 0.05  # a support that lies this far beyond a strip's end still carries it
_FLAT = np.cos(np.radians(1))
_MOST_PLANES = 40
_MOST_DIRECTIONS = 4  # that are tried for the span, of each kind
_LOOSE = 0.02  # of the area; a direction that leaves less than this off two beams fits


class Bearing(NamedTuple):
    """A support of a strip."""

    place: float  # along the span
    width: float  # of the beams under the sheet
    seats: tuple[Seat, ...]


@dataclass(frozen=True, eq=False)
class Strip:
    """A narrow part of a deck that runs along the span, as a beam on its bearings."""

    middle: float  # across the span
    width: float
    start: float  # along the span
    end: float
    bearings: tuple[Bearing, ...]
    cuts: tuple[float, ...] = ()  # further edges of cells, at narrow loads

    @cached_property
    def places(self) -> Array:
        """The places of its bearings along the span."""
        return np.array([bearing.place for bearing in self.bearings])

    @cached_property
    def edges(self) -> Array:
        """The edges of its cells along the span. Each span has the same number of cells, but for its cuts."""
        bounds = np.unique(np.r_[self.start, self.places, self.end].round(5))
        starts_of_cells = []
        for start, end in pairwise(bounds):
            count = _CELLS if end - start > _SHORTEST_DIVIDED else 1
            starts_of_cells.append(np.linspace(start, end, count, endpoint=False))
        return np.sort(np.concatenate([*starts_of_cells, bounds[-1:], self.cuts]))

    @property
    def overhang(self) -> float:
        """The longer overhang past the edge of a beam. A strip that is not on two beams is all overhang."""
        if len(self.bearings) < 2:
            return np.inf
        first = self.bearings[0]
        last = self.bearings[-1]
        return max(first.place - first.width / 2 - self.start, self.end - last.place - last.width / 2, 0)


@dataclass(frozen=True, eq=False)
class Sheeting:
    """One flat part of a deck."""

    holder: Solid  # the solid or the face that it is drawn as
    origin: Array
    axes: Array  # rows: along the span, across it, and the upward normal
    strips: tuple[Strip, ...]
    seats: Sequence[Seat]  # of the holder

    @cached_property
    def first(self) -> Array:
        """The first cell of each strip, and then the count: strip n has those from entry n up to entry n + 1."""
        return np.cumsum([0] + [len(strip.edges) - 1 for strip in self.strips])

    @cached_property
    def areas(self) -> Array:
        """The area of each cell."""
        return np.concatenate([np.diff(strip.edges) * strip.width for strip in self.strips])

    @cached_property
    def centres(self) -> Array:
        """The global centre of each cell."""
        flat = [((start + end) / 2, strip.middle) for strip in self.strips for start, end in pairwise(strip.edges)]
        return self.origin + np.array(flat) @ self.axes[:2]

    def heights(self, points: Array) -> Array:
        """Return the height of each point above the deck's plane, measured upright."""
        return (points - self.origin) @ self.axes[2] / self.axes[2, 2]

    def places_of(self, points: Array, upright: bool = False) -> Array:
        """Return the place [point, (along, across)] under each point, square to the deck or straight below."""
        if upright:
            points = points - np.outer(self.heights(points), [0, 0, 1])
        return (points - self.origin) @ self.axes[:2].T

    def cells_at(self, points: Array, upright: bool = False) -> Array:
        """Find the cell under each point, square to the deck or straight below; -1 if there is none."""
        along, across = self.places_of(points, upright).T
        order = np.argsort(across)
        sorted_across = across[order]
        cells = np.full(len(points), -1)
        for first_cell, strip in zip(self.first[:-1], self.strips, strict=True):
            low, high = np.searchsorted(sorted_across, strip.middle + np.array([-0.5, 0.5]) * strip.width)
            in_line = order[low:high]
            on_strip = in_line[(strip.start <= along[in_line]) & (along[in_line] <= strip.end)]
            cells[on_strip] = first_cell + np.searchsorted(strip.edges[1:-1], along[on_strip])
        return cells


class _Plane(NamedTuple):
    """A flat part of the top of a solid or a face."""

    holder: Solid
    normal: Array  # upwards
    corners: Array  # [triangle, corner, xyz]

    @property
    def origin(self) -> Array:
        return self.corners[0, 0]


class _Misfit(NamedTuple):
    """How badly a direction of the span suits a deck. The least is best, and the first field counts first."""

    looseness: float  # grows with the share of the area that is not on two beams
    longest_span: float


def lay_deck(deck: Deck, structure: Structure) -> list[Sheeting]:
    """Lay a deck on each flat part of the faces and slabs that it names."""
    sheetings = []
    for holder, corners in _surfaces(deck, structure):
        planes = list(_planes(holder, corners)) if len(corners) else []
        if not 0 < len(planes) <= _MOST_PLANES:
            raise CheckError(
                Message(
                    "'{deck}' is on '{holder}', which has no flat top that slopes by under 60°. Draw the deck "
                    "as a plain slab or face, without its ribs.",
                    deck=deck.label,
                    holder=holder.label,
                )
            )
        sheetings += [_best_sheeting(deck, plane, structure) for plane in planes]
    return sheetings


def top_triangles(solid: Solid, is_face: bool) -> Array:
    """Return the triangles [triangle, corner, xyz] that slope by under 60°: a slab's top, or either side of a face."""
    vectors = solid.area_vectors
    areas = np.linalg.norm(vectors, axis=1)
    areas_in_plan = np.abs(vectors[:, 2]) if is_face else vectors[:, 2]
    is_top = (areas_in_plan > 0.5 * areas) & (areas > 1e-9)
    return solid.vertices[solid.triangles[is_top]]


def _surfaces(deck: Deck, structure: Structure) -> list[tuple[Solid, Array]]:
    """List the solids and faces that a deck is drawn as, each with the triangles of its top."""
    surfaces = [(structure.holder_of(face), top_triangles(face, is_face=True)) for face in deck.faces]
    named: set[Solid] = set()  # a slab and its duplicate may both be targets
    for name in deck.targets:
        members, slabs = structure.named(name, deck.label)
        if members:
            raise CheckError(
                Message(
                    "'{deck}' is on '{member}', which is a member. Clear its role, or choose a slab.",
                    deck=deck.label,
                    member=structure.members[members[0]].label,
                )
            )
        surfaces += [(slab, top_triangles(slab, is_face=False)) for slab in slabs if slab not in named]
        named.update(slabs)
    return surfaces


def _planes(holder: Solid, corners: Array) -> Iterator[_Plane]:
    """Sort triangles into planes, the largest first. Slivers, such as a chamfer, are left out."""
    vectors = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    areas = np.linalg.norm(vectors, axis=1)
    normals = unit(vectors) * np.sign(vectors[:, 2:])
    is_left = np.ones(len(corners), dtype=bool)
    while areas[is_left].sum() > 0.002 * areas.sum():
        largest = (areas * is_left).argmax()
        normal = normals[largest]
        distances = np.abs((corners - corners[largest, 0]) @ normal).max(axis=1)
        in_plane = is_left & (normals @ normal > _FLAT) & (distances < 0.02)
        in_plane[largest] = True
        is_left &= ~in_plane
        yield _Plane(holder=holder, normal=normal, corners=corners[in_plane])


def _best_sheeting(deck: Deck, plane: _Plane, structure: Structure) -> Sheeting:
    """Lay a deck on one plane, spanning as the user says, or else in the direction that suits the beams best."""
    supports = DeckSupports(plane.holder, plane.origin, plane.normal, structure)
    directions = [np.array(deck.span)] if deck.span else _first_distinct(supports.square_directions(), cosine=0.98)
    tried = [_lay(plane, supports, direction) for direction in directions if abs(unit(direction) @ plane.normal) < 0.9]
    if tried and not deck.span and min(map(_misfit, tried)).looseness > _LOOSE:
        # Over skew beams, the ribs follow an edge of the deck.
        tried += [_lay(plane, supports, direction) for direction in _first_distinct(_longest_edges(plane), _FLAT)]

    spanning = [sheeting for sheeting in tried if any(len(strip.bearings) > 1 for strip in sheeting.strips)]
    if not spanning:
        raise CheckError(_too_few_beams(deck, plane.holder))
    return min(spanning, key=_misfit)


def _too_few_beams(deck: Deck, holder: Solid) -> Message:
    """Say that a deck does not lie on two beams."""
    if deck.span:
        return Message(
            "'{deck}' has fewer than two beams across its span under '{holder}'. "
            "Draw it within 50 mm of supported beams, or turn its span.",
            deck=deck.label,
            holder=holder.label,
        )
    return Message(
        "'{deck}' has no two beams under '{holder}'. Draw it within 50 mm of supported beams.",
        deck=deck.label,
        holder=holder.label,
    )


def _first_distinct(directions: Iterable[Array], cosine: float) -> list[Array]:
    """Keep the first few directions, without those that are within an angle of an earlier one."""
    distinct: list[Array] = []
    for direction in directions:
        if all(abs(direction @ earlier) < cosine for earlier in distinct):
            distinct.append(direction)
    return distinct[:_MOST_DIRECTIONS]


def _longest_edges(plane: _Plane) -> Array:
    """Return the directions of the eight longest edges of a plane, the longest first."""
    sides = np.stack([plane.corners, np.roll(plane.corners, -1, axis=1)], axis=2).reshape(-1, 2, 3)
    # A side that two triangles share is no edge.
    _, first, counts = np.unique(sides.sum(axis=1).round(5), axis=0, return_index=True, return_counts=True)
    edges = np.diff(sides[first[counts == 1]], axis=1)[:, 0]
    longest = np.argsort(-np.linalg.norm(edges, axis=1))[:8]
    return unit(edges[longest])


def _misfit(sheeting: Sheeting) -> _Misfit:
    strips = sheeting.strips
    areas = np.array([(strip.end - strip.start) * strip.width for strip in strips])
    loose_share = areas @ [strip.overhang > ASIDE for strip in strips] / areas.sum()
    looseness = round(loose_share, 1)
    if loose_share > _LOOSE:
        looseness += 1
    longest_span = max(np.diff(strip.places).max(initial=0) for strip in strips)
    return _Misfit(looseness=looseness, longest_span=longest_span)


def _lay(plane: _Plane, supports: DeckSupports, direction: Array) -> Sheeting:
    """Divide a plane into strips that span in a direction, and find the bearings of each."""
    along = unit(direction - direction @ plane.normal * plane.normal)
    along = along * np.sign(along @ [1, 1e-3, 1e-6])  # towards +x, or failing that +y or +z
    axes = np.array([along, np.cross(plane.normal, along), plane.normal])
    flat_corners = (plane.corners - plane.origin) @ axes[:2].T  # [triangle, corner, (along, across)]

    strips = []
    for middle, width in _lanes(flat_corners):
        crossings = supports.crossings(axes, middle, width)
        for start, end in _stretches(flat_corners, middle):
            bearings = tuple(_bearings(crossings, start, end))
            strips.append(Strip(middle=middle, width=width, start=start, end=end, bearings=bearings))
    return Sheeting(holder=plane.holder, origin=plane.origin, axes=axes, strips=tuple(strips), seats=supports.seats)


def _lanes(flat_corners: Array) -> Iterator[tuple[float, float]]:
    """Give the middle and the width of each line of strips. They part at the deck's corners, unless it has too many."""
    bounds = np.unique(flat_corners[..., 1].round(4))
    widest = max(_STRIP_WIDTH, np.ptp(bounds) / _MOST_STRIPS)
    if len(bounds) >= _MOST_STRIPS:
        bounds = bounds[[0, -1]]
    for low, high in pairwise(bounds):
        count = int(np.ceil((high - low) / widest - 1e-6))
        width = float(high - low) / count
        for middle in (low + (np.arange(count) + 0.5) * width).tolist():
            yield middle, width


def _stretches(flat_corners: Array, across: float) -> list[tuple[float, float]]:
    """Find each (start, end) between which a line along the span lies in the triangles."""
    next_corners = np.roll(flat_corners, -1, axis=1)
    is_crossed = (flat_corners[..., 1] > across) != (next_corners[..., 1] > across)
    starts = flat_corners[is_crossed]
    sides = next_corners[is_crossed] - starts
    places = starts[:, 0] + sides[:, 0] * (across - starts[:, 1]) / sides[:, 1]
    in_triangles = np.sort(places.reshape(-1, 2))  # the line crosses two sides of each

    stretches: list[tuple[float, float]] = []
    for start, end in sorted(in_triangles.tolist()):
        if stretches and start < stretches[-1][1] + 1e-4:
            start, earlier_end = stretches.pop()
            end = max(earlier_end, end)
        stretches.append((start, end))
    return [(start, end) for start, end in stretches if end - start > 1e-3]


def _bearings(crossings: list[Crossing], start: float, end: float) -> Iterator[Bearing]:
    """Make the bearings of a strip between two places. Of crossings close together, those least aside carry it."""
    groups: list[list[Crossing]] = []
    for crossing in sorted(crossings, key=lambda crossing: crossing.place):
        half_width = crossing.width / 2
        if not start - half_width - _PAST_THE_END < crossing.place < end + half_width + _PAST_THE_END:
            continue
        if groups and crossing.place - groups[-1][0].place < _AS_ONE:
            groups[-1].append(crossing)
        else:
            groups.append([crossing])

    def width_under_strip(crossing: Crossing) -> float:
        return min(crossing.place + crossing.width / 2, end) - max(crossing.place - crossing.width / 2, start)

    for group in groups:
        least_aside = min(crossing.aside for crossing in group)
        carrying = [crossing for crossing in group if crossing.aside <= least_aside + 1e-6]
        place = float(np.mean([crossing.place for crossing in carrying]))
        widest = max(map(width_under_strip, carrying))
        yield Bearing(
            place=float(np.clip(place, start, end)),
            width=max(widest, 0.0),
            seats=tuple(crossing.seat for crossing in carrying),
        )
