"""A wall over the ends of joists stands on what they lie on. On their tips it would be a counterweight."""

from collections.abc import Collection, Mapping, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.framing.resting.rests import Rest, at_level, has_material, levels_at, middle_line
from calc_core.framing.resting.scene import Scene
from calc_core.framing.seats import ALONG_FACE, SPACING, Seat, points_of, seats_along
from calc_core.framing.surroundings import REACH, Touch, bottom, top
from calc_core.model.plates import Panel, Plate
from calc_core.model.solids import Solid

_FLOOR_DEPTH = 0.7  # from a wall's foot down to the underside of the joists
_PAST_FACE = 0.15  # by which a joist that ends at a wall may stop short of its face, or run past it
_ACROSS = 0.5  # the least cosine between a joist and the wall's normal
_BETWEEN_JOISTS = 1.0  # along the wall: farther from any joist's end, it stands as it is drawn
_OVER_FOOT = 0.06
_WALL_PLATE = 0.35  # the depth of a plate or a ring beam between the joists and their wall
_SOLID_DEPTHS = (0.1, 0.25, 0.5)  # under its head, at which a wall that has no opening there has material


class Footing(NamedTuple):
    """The places under a wall: on members, and on other solids."""

    seats: list[Seat]
    rests: list[Rest]


def past_joists(
    wall: Solid, drawn: Footing, scene: Scene, carriers: Mapping[Solid, Plate], standing: Collection[int]
) -> Footing:
    """Move a wall from the ends of joists, and from their boards, to the wall or the beam that is under those ends.

    `carriers` are the slabs and walls that stand, and `standing` the members that do.
    """
    bases = (carriers.get(base) for base, _ in drawn.rests if base)
    if any(base and base.kind == "slab" and base.fabric == "concrete" and base.role != "weight" for base in bases):
        return drawn
    foot = bottom(wall)
    near = [number for number in scene.surroundings.members_within(wall, _FLOOR_DEPTH) if number in standing]
    for panel in scene.rests.wall_panels(wall):
        drawn = _without_grazes(drawn, panel, scene)
        ends = _ends_under(panel, foot, near, scene)
        if not ends:
            continue
        line = middle_line(panel)
        line = line[has_material(panel, at_level(line, foot + _OVER_FOOT))]
        line = line[_is_near(line, np.array(list(ends.values())), _BETWEEN_JOISTS)]
        undersides = np.array([end[2] - scene.members[number].depth / 2 for number, end in ends.items()])
        seats = _beams_below(line, panel, undersides, near, scene)
        rests = _walls_below(line, foot, undersides.min(), carriers)
        drawn = _replaced(drawn, _direct(seats, rests, panel, scene), panel, foot, joists=ends)
    return drawn


def _without_grazes(drawn: Footing, panel: Panel, scene: Scene) -> Footing:
    """Drop the members that end beside a wall's foot, where it stands on another wall. They would lever it."""
    on_walls = [points for base, points in drawn.rests if base and scene.rests.wall_panels(base)]
    if not on_walls:
        return drawn
    points = points_of(drawn.seats)
    outside = np.abs(panel.height(points)) - panel.thickness / 2
    is_beside = (outside > 0) & (outside < _PAST_FACE) & np.array([not seat.length for seat in drawn.seats], dtype=bool)
    grazes = is_beside & _is_abreast(points, np.vstack(on_walls), panel, reach=SPACING)
    return drawn._replace(seats=list(compress(drawn.seats, ~grazes)))


def _ends_under(panel: Panel, foot: float, near: Sequence[int], scene: Scene) -> dict[int, Array]:
    """Find the joists that end under a wall, each with that end."""
    ends = {}
    for number in near:
        member = scene.members[number]
        if member.steep or member.is_tie or abs(member.direction @ panel.normal) < _ACROSS:
            continue
        for end in (member.start, member.end):
            is_at_wall = abs(panel.height(end)) < panel.thickness / 2 + _PAST_FACE
            if is_at_wall and foot - _FLOOR_DEPTH + member.depth / 2 < end[2] < foot:
                ends[number] = end
    return ends


def _walls_below(line: Array, foot: float, underside: float, carriers: Mapping[Solid, Plate]) -> list[Rest]:
    """Find the heads of the bearing walls under the points of a line. `underside` is the level of the joists'."""
    rests = []
    for lower, plate in carriers.items():
        if plate.kind == "wall" and plate.bears and bottom(lower) < underside - REACH < top(lower) + _FLOOR_DEPTH:
            _, heads = levels_at(lower, line)
            is_over = (heads > underside - _WALL_PLATE) & (heads < foot + REACH)
            rests.append(Rest(lower, at_level(line, heads)[is_over]))
    return [rest for rest in rests if len(rest.points)]


def _beams_below(line: Array, panel: Panel, undersides: Array, near: Sequence[int], scene: Scene) -> list[Seat]:
    """Find the seats on the plates and beams that run along under a wall, and have the joists on them."""
    seats = []
    for number in near:
        member = scene.members[number]
        is_along = not member.steep and not member.is_tie and abs(member.direction @ panel.normal) < ALONG_FACE
        if is_along and np.abs(top(member.solid) - undersides).min() < REACH:
            own = seats_along([Touch(number, 0.0, member.length)], scene.members)
            is_under = _is_near(points_of(own), line, panel.thickness / 2 + REACH)
            seats += [seat._replace(is_built_in=True) for seat in compress(own, is_under)]
    return seats


def _direct(seats: Sequence[Seat], rests: Sequence[Rest], panel: Panel, scene: Scene) -> Footing:
    """Choose between a beam and the wall under it. The beam takes the load only where it spans an opening."""
    on_beams = points_of(seats)
    on_walls = []
    for lower, points in rests:
        assert lower is not None
        deeper = (at_level(points, points[:, 2] - depth) for depth in _SOLID_DEPTHS)
        panels = scene.rests.wall_panels(lower)
        is_solid = np.all([np.any([has_material(one, down) for one in panels], axis=0) for down in deeper], axis=0)
        on_walls.append(Rest(lower, points[is_solid | ~_is_abreast(points, on_beams, panel)]))
    places = np.vstack([np.zeros((0, 3)), *(points for _, points in on_walls)])
    spanning = compress(seats, ~_is_abreast(on_beams, places, panel))
    return Footing(list(spanning), [rest for rest in on_walls if len(rest.points)])


def _replaced(drawn: Footing, below: Footing, panel: Panel, foot: float, joists: Collection[int]) -> Footing:
    """Put the places below in the stead of those on the joists and on the floor over them."""
    places = np.vstack([points_of(below.seats), *(points for _, points in below.rests)])

    def is_passed(points: Array) -> Array:
        in_wall = np.abs(panel.height(points)) < panel.thickness / 2 + _PAST_FACE
        return in_wall & (points[:, 2] < foot + REACH) & _is_abreast(points, places, panel, reach=2 * SPACING)

    left = {*joists, *(seat.member for seat in below.seats)}
    passed = is_passed(points_of(drawn.seats))
    seats = [seat for seat, gone in zip(drawn.seats, passed, strict=True) if not (gone and seat.member in left)]
    rests = [Rest(base, points[~is_passed(points)]) for base, points in drawn.rests]
    return Footing([*seats, *below.seats], [*(rest for rest in rests if len(rest.points)), *below.rests])


def _is_near(points: Array, others: Array, reach: float) -> Array:
    """Tell which points have one of some others within a reach on plan."""
    return cKDTree(others[:, :2]).query(points[:, :2])[0] < reach


def _is_abreast(points: Array, others: Array, panel: Panel, reach: float = 0.75 * SPACING) -> Array:
    """Tell which points have one of some others at the same place along a wall."""
    points, others = (some - np.outer(panel.height(some), panel.normal) for some in (points, others))
    return _is_near(points, others, reach)
