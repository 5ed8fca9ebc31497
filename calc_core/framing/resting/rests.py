"""The points at which one solid that is no member rests on another, or touches it from the side."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, cross2, ranges
from calc_core.framing.seats import SPACING, lattice
from calc_core.framing.surroundings import REACH, SAME_LEVEL, Surroundings, bottom, top
from calc_core.model.plates import Panel, Plate
from calc_core.model.solids import Solid

_INTO_WALL = REACH + 0.01  # a wall has material this far past the surface that it bears on, or that bears on it
_NEAR_FACE = 0.45  # of a wall's thickness, from its middle plane
_FACING = 0.3  # the least rise of the normal of a face that looks up or down
_LEAST_RISE = 1.0  # of a slab that slopes
_LEAST_SLOPE = 1.0  # m²
_POINTS_PER_M2 = 50
_FEWEST_POINTS = 12
_MOST_POINTS = 400
_AT_ONCE = 500_000  # points times triangles


class Rest(NamedTuple):
    """The points [point, xyz] at which a solid is in contact with another, or with the ground if that is None."""

    base: Solid | None
    points: Array


def levels_at(solid: Solid, points: Array) -> tuple[Array, Array]:
    """Return the level of a solid's underside and of its top, over or under each point. Both are NaN beside it."""
    corners = solid.vertices[solid.triangles[np.abs(solid.area_vectors[:, 2]) > 1e-9]]
    lowest = np.full(len(points), np.nan)
    highest = np.full(len(points), np.nan)
    low, high = solid.vertices[:, :2].min(axis=0), solid.vertices[:, :2].max(axis=0)
    near = np.flatnonzero(((points[:, :2] >= low - 1e-6) & (points[:, :2] <= high + 1e-6)).all(axis=1))
    if not len(corners) or not len(near):
        return lowest, highest
    for batch in np.array_split(near, 1 + len(near) * len(corners) // _AT_ONCE):
        to_corners = corners[:, :, :2] - points[batch, None, None, :2]  # [point, triangle, corner, 2]
        shares = cross2(np.roll(to_corners, -1, axis=2), np.roll(to_corners, -2, axis=2))
        shares /= shares.sum(axis=2, keepdims=True)
        levels = np.where((shares > -1e-7).all(axis=2), (shares * corners[..., 2]).sum(axis=2), np.nan)
        lowest[batch] = np.fmin.reduce(levels, axis=1)
        highest[batch] = np.fmax.reduce(levels, axis=1)
    return lowest, highest


def has_material(panel: Panel, points: Array, margin: float = 0.0) -> Array:
    """Tell whether each point, seen square to a panel, lies on it or within a margin of it. A NaN does not."""
    is_known = np.isfinite(points).all(axis=1)
    on_panel = np.zeros(len(points), dtype=bool)
    on_panel[is_known] = panel.depth_inside(panel.flat(points[is_known])) > -margin
    return on_panel


def at_level(points: Array, levels: Array | float) -> Array:
    """Move points up or down to some levels."""
    return np.c_[points[:, :2], np.broadcast_to(levels, len(points))]


class Rests:
    """Finds the contacts between the solids that are no members, each when it is first asked for."""

    def __init__(self, surroundings: Surroundings, plates: Mapping[Solid, Plate]) -> None:
        self._surroundings = surroundings
        self._plates = plates
        self.under = cache(self._find_under)
        self.beside = cache(self._find_beside)

    def is_slab(self, solid: Solid) -> bool:
        return solid in self._plates and self._plates[solid].kind == "slab"

    def wall_panels(self, solid: Solid) -> tuple[Panel, ...]:
        """Return the upright panels of a wall; none for any other solid."""
        plate = self._plates.get(solid)
        if plate is None or plate.kind != "wall":
            return ()
        return tuple(panel for panel in plate.panels if abs(panel.normal[2]) < _FACING)

    def on_own_foundation(self, solid: Solid) -> Rest:
        """Return the points along the foot of a wall that stands on ground which is not drawn."""
        foot = bottom(solid)
        lines = []
        for panel in self.wall_panels(solid):
            line = middle_line(panel)
            lines.append(at_level(line, foot)[has_material(panel, at_level(line, foot + _INTO_WALL))])
        if not sum(map(len, lines)):
            lines = [solid.vertices[solid.vertices[:, 2] < foot + REACH]]
        return Rest(None, np.vstack(lines))

    def _find_under(self, solid: Solid) -> list[Rest]:
        """Find what a solid stands on. A slab also rests on the walls that rise past its edge."""
        surroundings = self._surroundings
        is_slab = self.is_slab(solid)
        rests = []
        for other in surroundings.near(solid):
            is_on_wall = self.wall_panels(other) and (is_slab or solid not in self._plates)
            is_under = is_on_wall or surroundings.stands_on(solid, other) or self._slopes_with(solid, other)
            is_under = is_under or (is_slab and _lands_in(solid, other))
            if not is_under or not surroundings.shared_points(solid, other):
                continue
            if is_on_wall:
                points = [_on_wall(solid, panel, may_be_beside=is_slab) for panel in self.wall_panels(other)]
                if not is_slab and not sum(map(len, points)) and surroundings.stands_on(solid, other):
                    points = [_block_on_base(solid, other)]
            elif self.wall_panels(solid):
                points = [_wall_on_base(panel, other) for panel in self.wall_panels(solid)]
            else:
                points = [_block_on_base(solid, other)]
            if sum(map(len, points)):
                rests.append(Rest(other, np.vstack(points)))
        return rests

    def _slopes_with(self, solid: Solid, base: Solid) -> bool:
        """Tell whether most of a sloping solid lies on another, as a roof's layers do. Their levels cannot tell."""
        if self.wall_panels(solid) or self.wall_panels(base) or top(solid) - bottom(solid) < 2 * REACH:
            return False
        soffit = _facing(solid, sign=-1)
        if not len(soffit) or np.ptp(soffit[..., 2]) < REACH or _area(soffit) < _LEAST_SLOPE:
            return False
        points, areas, _ = lattice(soffit, _POINTS_PER_M2)
        undersides, tops = levels_at(base, points)
        is_on_base = (undersides < points[:, 2] - SAME_LEVEL) & (np.abs(points[:, 2] - tops) < REACH)
        return bool(areas[is_on_base].sum() > min(areas.sum(), _area(_facing(base, sign=1))) / 2)

    def _find_beside(self, solid: Solid) -> list[Rest]:
        """Find the solids that a solid touches without standing on them."""
        bases = {rest.base for rest in self.under(solid)}
        others = (other for other in self._surroundings.neighbours(solid) if other not in bases)
        return [Rest(other, _over_patches(self._surroundings.shared_points(solid, other))) for other in others]


def _lands_in(slab: Solid, base: Solid) -> bool:
    """Tell whether the foot of a sloping slab is let into a low solid, right down to that solid's underside."""
    rise = top(slab) - bottom(slab)
    return rise > _LEAST_RISE and bottom(base) < bottom(slab) + REACH and top(base) < bottom(slab) + rise / 4


def middle_line(panel: Panel) -> Array:
    """Space points evenly along a wall, on its middle plane. Their level means nothing."""
    along = panel.rings[0][:, 0]
    count = max(round(np.ptp(along) / SPACING), 1)
    places = along.min() + (np.arange(count) + 0.5) * np.ptp(along) / count
    return panel.in_space(np.c_[places, np.full(count, panel.rings[0][:, 1].mean())])


def _on_wall(solid: Solid, wall: Panel, may_be_beside: bool) -> Array:
    """Find the points of a wall's middle plane, at a solid's underside, where the wall is under it or beside it."""
    line = middle_line(wall)
    undersides = np.full(len(line), np.nan)
    reach = wall.thickness / 2 + REACH if may_be_beside else _NEAR_FACE * wall.thickness
    for offset in (0, reach, -reach):
        underside, _ = levels_at(solid, line + offset * wall.normal)
        undersides = np.where(np.isnan(undersides), underside, undersides)
    return at_level(line, undersides)[has_material(wall, at_level(line, undersides - _INTO_WALL))]


def _wall_on_base(wall: Panel, base: Solid) -> Array:
    """Find the points under a wall where it stands on a base: on its middle plane, or else near a face."""
    line = middle_line(wall)
    points = np.full(line.shape, np.nan)
    for offset in (0, _NEAR_FACE, -_NEAR_FACE):
        shifted = line + offset * wall.thickness * wall.normal
        _, tops = levels_at(base, shifted)
        is_new = np.isnan(points[:, 2]) & has_material(wall, at_level(shifted, tops + _INTO_WALL))
        points[is_new] = at_level(shifted, tops)[is_new]
    return points[~np.isnan(points[:, 2])]


def _block_on_base(solid: Solid, base: Solid) -> Array:
    """Find the points where any solid stands on a base. They are taken from the smaller of the two faces."""
    soffit = _facing(solid, sign=-1)
    for corners in sorted((soffit, _facing(base, sign=1)), key=_area):
        if not len(corners):
            continue
        count = np.clip(_POINTS_PER_M2 * _area(corners), _FEWEST_POINTS, _MOST_POINTS)
        points, _, _ = lattice(corners, count)
        undersides, _ = levels_at(solid, points)
        _, tops = levels_at(base, points)
        is_in_contact = undersides <= tops + REACH + 1e-6
        if is_in_contact.any():
            return at_level(points, undersides)[is_in_contact]
    return np.zeros((0, 3))


def _facing(solid: Solid, sign: int) -> Array:
    """Return the corners [triangle, corner, xyz] of the triangles that look up (1) or down (-1)."""
    vectors = solid.area_vectors
    return solid.vertices[solid.triangles[sign * vectors[:, 2] > _FACING * np.linalg.norm(vectors, axis=1)]]


def _area(corners: Array) -> float:
    return float(
        np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1).sum() / 2
    )


def _over_patches(patches: list[Array]) -> Array:
    """Spread points along the lines from the first corner of each patch to its others."""
    starts = np.repeat([patch[0] for patch in patches], [len(patch) for patch in patches], axis=0)
    runs = np.vstack(patches) - starts
    counts = 2 + (np.linalg.norm(runs, axis=1) / SPACING / 2).astype(int)
    line, step = ranges(np.zeros_like(counts), counts)
    points = starts[line] + runs[line] * (step / (counts[line] - 1))[:, None]
    return np.unique(points.round(6), axis=0)
