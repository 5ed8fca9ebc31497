"""Boards and finishes that hang from what is over them, and so hold up nothing."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.framing.resting.ground import STOREY
from calc_core.framing.resting.near_beams import WIDEST_GAP
from calc_core.framing.resting.rests import Rests, levels_at
from calc_core.framing.seats import Seat, bearing_touches, lattice, points_of, seats_along
from calc_core.framing.surroundings import REACH, Surroundings, Touch, bottom, top
from calc_core.model.element_types import FITTINGS
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

DEEPEST_VOID = 1.5  # over a suspended ceiling
_BATTENS = 0.1  # the depth of those between a board and its joists
_BOARD = 0.0499  # a thinner solid is no slab, whatever it is of
_SMALLEST = 1.0  # m² of plan
_SMALLEST_TILE = 0.25
_THIN_CONCRETE = 0.095
_STEEPEST = 0.3  # the least rise of the normal of a lining
_LEAST_FACE = 0.35  # of a sheet's surface, that looks up, and that looks down
_BOARD_MODULUS = 10e9  # of what has no known stiffness
_CLOSE_JOISTS = 0.35  # the mean distance from a board to joists that are 1.4 m apart
_CLEAR_OF_GROUND = 0.3
_SAMPLES = 200
_MOSTLY = 0.5
_LEAST_COVER = 0.05  # of a ceiling, by a floor that it hangs from
_NEVER = ("footing", "deck", "wall", "stair", "stair flight", "ramp", "railing", "curtain wall")


class Ceiling(NamedTuple):
    """What a ceiling hangs from: some beams, or else floors and roofs."""

    seats: Sequence[Seat] = ()
    floors: Sequence[Solid] = ()
    is_suspended: bool = False  # there is a void over it
    beams_under: Sequence[Seat] = ()  # where it passes over a girder, or ends at one


def find_ceilings(surroundings: Surroundings, rests: Rests, plates: Mapping[Solid, Plate]) -> dict[Solid, Ceiling]:
    """Find the solids that hang from beams, a floor or a roof."""
    finder = _CeilingFinder(surroundings, rests, plates)
    sheets = [solid for solid in surroundings.others if _may_hang(solid, plates.get(solid))]
    linings = {solid: lining for solid in sheets if (lining := finder.as_lining(solid))}
    loose = [solid for solid in sheets if solid not in linings and finder.is_loose(solid)]
    hanging = {*linings, *loose}
    floors = [solid for solid in surroundings.others if rests.is_slab(solid) or solid.element_type == "roof"]
    floors = [floor for floor in floors if floor not in hanging]
    return linings | {solid: ceiling for solid in loose if (ceiling := _suspended(solid, floors, surroundings))}


class _CeilingFinder:
    """Tells whether a sheet is carried from below."""

    def __init__(self, surroundings: Surroundings, rests: Rests, plates: Mapping[Solid, Plate]) -> None:
        self._surroundings = surroundings
        self._rests = rests
        self._plates = plates
        self._lowest = min([surroundings.lowest, *map(bottom, surroundings.others)])
        self._loose: dict[Solid, bool] = {}

    def as_lining(self, solid: Solid) -> Ceiling | None:
        """Find the beams whose underside a sheet lies against, if it is in no state to carry them."""
        plate = self._plates.get(solid)
        is_concrete = plate is not None and plate.fabric == "concrete"
        height = bottom(solid) - self._lowest
        if not _is_board(solid, plate) and height < (STOREY if is_concrete else _CLEAR_OF_GROUND):
            return None  # it may be a slab on the ground, a bed of gravel or the terrain
        over, under = _over_and_under(solid, self._surroundings)
        runs_under = any(seat.length for seat in over) or len({seat.member for seat in over}) > 1
        if not runs_under or self._lies_on_something(solid, over, under):
            return None
        members = self._surroundings.members
        joists = _beams_over(solid, _BATTENS, self._surroundings)
        is_softer = _stiffness(solid, plate) * _plan_area(solid) < sum(
            members[one.member].EI * one.length for one in joists
        )
        is_unborne = not (is_concrete or under or self._rests.under(solid))
        return Ceiling(seats=over, beams_under=under) if is_softer or is_unborne else None

    def is_loose(self, solid: Solid) -> bool:
        """Tell whether a solid is a board above the ground, with nothing but walls under it."""
        if solid not in self._loose:
            self._loose[solid] = False  # two that overlap may each seem to lie on the other
            plate = self._plates.get(solid)
            self._loose[solid] = (
                solid.element_type not in ("roof", "plate")
                and bottom(solid) > self._lowest + _CLEAR_OF_GROUND
                and _may_hang(solid, plate)
                and _is_board(solid, plate)
                and not self._lies_on_something(solid, [], under=_over_and_under(solid, self._surroundings)[1])
                and not _is_just_over_beams(solid, self._surroundings)
            )
        return self._loose[solid]

    def _lies_on_something(self, solid: Solid, over: Sequence[Seat], under: Sequence[Seat]) -> bool:
        """Tell whether most of a sheet lies on other solids, or on beams that are close or the nearest."""
        points = _spread(solid, sign=-1)
        to_under, to_over = (cKDTree(points_of(some)[:, :2]).query(points[:, :2])[0].mean() for some in (under, over))
        if to_under < max(_CLOSE_JOISTS, to_over):
            return True
        is_bedded = np.zeros(len(points), dtype=bool)
        for base, _ in self._rests.under(solid):
            if base and not self._rests.wall_panels(base) and not self.is_loose(base):
                is_bedded |= levels_at(base, points)[1] > points[:, 2] - REACH
        return bool(is_bedded.mean() > _MOSTLY)


def _suspended(solid: Solid, floors: Sequence[Solid], surroundings: Surroundings) -> Ceiling | None:
    """Hang a loose board from the floor over it, or else from the beams; None if neither is near."""
    if over := _floors_over(solid, floors):
        return Ceiling(floors=over, is_suspended=True)
    seats = _lowest_layer(_beams_over(solid, DEEPEST_VOID, surroundings), solid)
    return Ceiling(seats=seats, is_suspended=True) if seats else None


def _may_hang(solid: Solid, plate: Plate | None) -> bool:
    """Tell whether a solid is a sheet that is not upright, and no proper slab of concrete."""
    smallest = _SMALLEST_TILE if solid.element_type in ("slab", "covering") else _SMALLEST
    if solid.element_type in _NEVER or solid.plate.role == "shell" or _plan_area(solid) < smallest:
        return False
    if plate and (plate.kind == "wall" or (plate.fabric == "concrete" and _thickness(solid) > _THIN_CONCRETE)):
        return False
    areas = np.linalg.norm(solid.area_vectors, axis=1)
    return bool(min(areas[_rises(solid, sign)].sum() for sign in (1, -1)) > _LEAST_FACE * areas.sum())


def _is_board(solid: Solid, plate: Plate | None) -> bool:
    return _is_finish(solid, plate) or _thickness(solid) < _BOARD


def _is_finish(solid: Solid, plate: Plate | None) -> bool:
    return solid.element_type in FITTINGS or (plate is not None and plate.fabric == "light")


def _stiffness(solid: Solid, plate: Plate | None) -> float:
    """Return a sheet's EI for each metre of its width."""
    if _is_finish(solid, plate):
        return 0.0
    return ((plate and plate.E) or _BOARD_MODULUS) * _thickness(solid) ** 3 / 12


def _over_and_under(solid: Solid, surroundings: Surroundings) -> tuple[list[Seat], list[Seat]]:
    """Part the seats on the beams that touch a sheet into those over it, and those under it, in it or at its edge."""
    touches = bearing_touches(solid, surroundings)
    seats = seats_along(
        (touch for touch in touches if not surroundings.members[touch.member].steep), surroundings.members
    )
    points = points_of(seats)
    _, surfaces = levels_at(solid, points)
    heights = points[:, 2] - np.where(np.isnan(surfaces), top(solid), surfaces)
    over = [seat for seat, height in zip(seats, heights, strict=True) if height > 0]
    hanging = {seat.member for seat in over if seat.length}
    return over, [
        seat for seat, height in zip(seats, heights, strict=True) if height <= 0 and seat.member not in hanging
    ]


def _is_just_over_beams(solid: Solid, surroundings: Surroundings) -> bool:
    """Tell whether a board is a floor or a roof on battens that are not drawn."""
    return any(_clearances(solid, surroundings, WIDEST_GAP, sign=-1))


def _beams_over(solid: Solid, reach: float, surroundings: Surroundings) -> list[Seat]:
    return [seat for seats in _clearances(solid, surroundings, reach, sign=1) for seat in seats]


def _clearances(solid: Solid, surroundings: Surroundings, reach: float, sign: int) -> Iterator[list[Seat]]:
    """Yield for each beam its seats that are clear of a sheet by no more than a reach, over it (1) or under it (-1)."""
    for number in surroundings.members_within(solid, reach):
        member = surroundings.members[number]
        if member.steep or member.is_tie:
            continue
        seats = seats_along([Touch(number, 0.0, member.length)], surroundings.members)
        points = points_of(seats)
        heights = sign * (points[:, 2] - levels_at(solid, points)[sign > 0])
        is_near = (heights > 0) & (heights < reach + member.depth / 2)
        yield [seat for seat, near in zip(seats, is_near, strict=True) if near]


def _lowest_layer(seats: Sequence[Seat], solid: Solid) -> list[Seat]:
    """Drop the seats that are well above others, as rafters are above their ties."""
    if not seats:
        return []
    points = points_of(seats)
    heights = points[:, 2] - levels_at(solid, points)[1]
    around = cKDTree(points[:, :2]).query_ball_point(points[:, :2], _CLOSE_JOISTS)
    return [
        seat
        for seat, height, near in zip(seats, heights, around, strict=True)
        if height < heights[near].min() + _BATTENS
    ]


def _floors_over(solid: Solid, floors: Sequence[Solid]) -> list[Solid]:
    """Find the floors and roofs that are next over a ceiling, within a void's depth; none unless they cover most."""
    points = _spread(solid, sign=1)
    near = (floor for floor in floors if bottom(floor) < top(solid) + DEEPEST_VOID and top(floor) > top(solid))
    is_open = np.ones(len(points), dtype=bool)
    found = []
    for floor in sorted(near, key=bottom):
        voids = levels_at(floor, points)[0] - points[:, 2]
        is_over = is_open & (voids > -REACH) & (voids < DEEPEST_VOID)
        if is_over.mean() > _LEAST_COVER:
            found.append(floor)
            is_open &= ~is_over
    return found if is_open.mean() < _MOSTLY else []


def _rises(solid: Solid, sign: int) -> Array:
    """Tell which triangles look up (1) or down (-1)."""
    return sign * solid.area_vectors[:, 2] > _STEEPEST * np.linalg.norm(solid.area_vectors, axis=1)


def _spread(solid: Solid, sign: int) -> Array:
    return lattice(solid.vertices[solid.triangles[_rises(solid, sign)]], _SAMPLES)[0]


def _plan_area(solid: Solid) -> float:
    return float(np.abs(solid.area_vectors[:, 2]).sum() / 2)


def _thickness(solid: Solid) -> float:
    return solid.volume / max(float(np.linalg.norm(solid.area_vectors[_rises(solid, -1)], axis=1).sum()), 1e-12)
