"""The members that a wall stands on: those under its foot, and the lintels over its openings."""

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.resting.rests import at_level, has_material
from calc_core.framing.resting.scene import Scene
from calc_core.framing.seats import ALONG_FACE, Seat, seats_along
from calc_core.framing.surroundings import REACH, Touch, bottom, top
from calc_core.model.members import Member
from calc_core.model.plates import Panel
from calc_core.model.solids import Solid

_STEP = 0.02  # along a beam, in looking for the ends of an opening
_SHORTEST = 0.375  # a beam that touches a wall for less only ends at it
_MOSTLY_OPEN = 0.5  # of a beam on a wall's face: with less of it over an opening, it is a ledger and no lintel
_BUILT_IN = 0.8  # of a beam's axis, inside a wall
_ABOVE = (0.03, 2 * REACH)  # over a beam's top, where a wall that it carries has material
_BELOW = (2 * REACH,)  # under a lintel, where there is none
_WELL_BELOW = (2 * REACH, 0.25, 0.5)  # masonry that is no deeper than this bears no beam across an opening


def members_under_wall(wall: Solid, scene: Scene) -> list[Seat]:
    """Find the seats on the members that a wall stands on: under its foot, and lintels over its openings."""
    seats = [*members_under_foot(wall, scene), *_over_openings(wall, scene, _BELOW, lowest=bottom(wall))]
    walls = [solid for solid in (wall, *scene.surroundings.near(wall)) if scene.rests.wall_panels(solid)]
    built_in = {
        number
        for number in {seat.member for seat in seats}
        if any(scene.surroundings.buried_share(number, solid) > _BUILT_IN for solid in walls)
    }
    return [seat._replace(is_built_in=seat.member in built_in) for seat in seats]


def members_under_foot(wall: Solid, scene: Scene) -> list[Seat]:
    """Find the seats on the members that are lower than all of a wall."""
    seats = []
    for touch in scene.surroundings.touches(wall):
        member = scene.members[touch.member]
        along = [] if member.is_tie else seats_along([touch], scene.members)
        if not member.steep:
            seats += [seat for seat in along if seat.point[2] < bottom(wall)]
        elif top(member.solid) < bottom(wall) + REACH:
            seats += along
    return seats


def lintels_of(wall: Solid, scene: Scene) -> set[int]:
    """Find the beams in a wall that carry it over an opening."""
    return {seat.member for seat in _over_openings(wall, scene, _BELOW, lowest=bottom(wall))}


def beams_spanning_in(wall: Solid, scene: Scene) -> set[int]:
    """Find the beams in a wall that have it over them, and little or none of it under them. Lintels are among them."""
    return {seat.member for seat in _over_openings(wall, scene, _WELL_BELOW, lowest=-np.inf)}


def half_height(member: Member) -> float:
    """Return how far a beam's section reaches above or below its axis."""
    return float(np.abs(member.section.outline.points @ member.axes[1:, 2]).max())


def _over_openings(wall: Solid, scene: Scene, depths: tuple[float, ...], lowest: float) -> list[Seat]:
    """Find the seats in a wall that lack it at one of some depths under their beam, above the level `lowest`."""
    panels = scene.rests.wall_panels(wall)
    seats = []
    for touch in scene.surroundings.touches(wall):
        member = scene.members[touch.member]
        in_plane = [panel for panel in panels if abs(member.direction @ panel.normal) < ALONG_FACE]
        if member.is_tie or member.steep or not in_plane or touch.length < _SHORTEST:
            continue
        stations = np.linspace(touch.start, touch.end, 2 + int(touch.length / _STEP))
        points = member.point(stations)
        is_high = points[:, 2] - half_height(member) - depths[0] > lowest
        is_spanning = np.any([_spans(member, points, panel, depths) for panel in in_plane], axis=0) & is_high
        is_within = np.any([np.abs(panel.height(points)) < panel.thickness / 2 for panel in in_plane], axis=0)
        if is_spanning.mean() < _MOSTLY_OPEN:
            is_spanning &= is_within
        changes = np.flatnonzero(np.diff(np.r_[False, is_spanning, False])).reshape(-1, 2)
        spans = (Touch(touch.member, float(stations[first]), float(stations[stop - 1])) for first, stop in changes)
        seats += seats_along((span for span in spans if span.length > 2 * REACH), scene.members)
    return seats


def _spans(member: Member, points: Array, panel: Panel, depths: tuple[float, ...]) -> Array:
    """Tell where on a beam's axis a wall is over or round it, and is missing at one of some depths under it."""
    half = half_height(member)
    on_face = np.abs(member.section.corners @ member.axes[1:] @ panel.normal).max() + _STEP if depths == _BELOW else 0
    spans = np.abs(panel.height(points)) < panel.thickness / 2 + on_face
    is_within = np.abs(panel.height(points)) < panel.thickness / 2
    points = points - np.outer(panel.height(points), panel.normal)
    if spans.any():
        is_in_head = is_within & _has_wall(panel, points, 0.0)  # it carries the wall round it, and what bears on that
        spans &= is_in_head | np.any([_has_wall(panel, points, half + height) for height in _ABOVE], axis=0)
    if spans.any():
        # Masonry that is shallower than the beam is no bed for it.
        is_in_wall = points[:, 2] - 3 * half > panel.in_space(panel.rings[0])[:, 2].min()
        is_shallow = is_in_wall & ~_has_wall(panel, points, -3 * half)
        spans &= is_shallow | np.any([~_has_wall(panel, points, -half - depth) for depth in depths], axis=0)
    return spans


def _has_wall(panel: Panel, points: Array, rise: float) -> Array:
    return has_material(panel, at_level(points, points[:, 2] + rise))
