"""How forces go down through one solid to its seats, and where a place on a solid is held in the end."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from calc_core.base.arrays import Array
from calc_core.framing.resting.balance import centroid_of
from calc_core.framing.seats import (
    GROUND,
    SPACING,
    Seat,
    SeatFinder,
    SeatLoad,
    as_couple,
    points_of,
    seats_to_sample,
    surface_samples,
    to_seats,
)
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

_STOREY_OF_SEATS = 0.5  # a wall's seats are told apart by their levels in steps of this
_NARROWEST = 0.1  # seats that spread less than this one way lie in a line
_NUDGE = (1e-5, 0.6e-5)
_COARSER = 8  # times fewer samples serve a wall or a fitting that is on no member
_LARGE_FACE = 0.2  # of the largest triangle of a roof; its edges have smaller ones
_HALF_A_LINTEL = 0.2
_LEAST_SHARE = 0.01
_NEARLY_SQUARE = 1.1  # the ratio of the sides of a bay, up to which it carries a wall or a post both ways
_DOWN = np.array([0.0, 0.0, -1.0])


class Foothold(NamedTuple):
    """One of the places that hold up a point in the end: on a member, on a shell, or on the ground."""

    seat: Seat
    share: float
    through: tuple[Solid, ...]  # the solids on the way there


class Descent:
    """The solids that are no part of the frame, with their seats. A solid comes after those that it sits on."""

    def __init__(
        self,
        seats: Mapping[Solid, list[Seat]],
        plates: Mapping[Solid, Plate],
        spans: Mapping[Solid, Array] | None = None,
        floors: Mapping[Solid, Solid] | None = None,
    ) -> None:
        """`spans` are the ways of planks. `floors` gives the first pour for each solid that shares a floor's seats."""
        self.seats = seats
        self.spans = spans or {}
        self.floors = floors or {}
        self._plates = plates
        self._points_of_floor = cache(lambda solid: points_of(seats[solid]))
        self._triangles = cache(self._triangulate)
        self._areas: dict[Solid, float] = defaultdict(float)  # of each floor's pours and layers
        for solid, floor in self.floors.items():
            self._areas[floor] += _plan_area(solid)

    def is_wall(self, solid: Solid) -> bool:
        return solid in self._plates and self._plates[solid].kind == "wall"

    def floor_of(self, solid: Solid) -> Solid:
        """Return the first of the solids that share their seats with a solid as one floor; else that solid."""
        return self.floors.get(solid, solid)

    def seats_sampled(self, solid: Solid) -> int:
        """Return for how many seats a solid's surface is sampled. A pour takes its part of its floor's."""
        count = len(self.seats[solid])
        is_slab = solid in self._plates and not self.is_wall(solid)
        if not is_slab and all(seat.member == GROUND for seat in self.seats[solid]):
            count //= _COARSER
        if solid not in self.floors:
            return count
        return seats_to_sample(count, share=_plan_area(solid) / self._areas[self.floors[solid]])

    def weights_on_seats(self, weights: Mapping[Solid, float]) -> dict[Solid, list[SeatLoad]]:
        """Share the own weight of each solid among its seats."""
        together = defaultdict(list)
        for solid in self.seats:
            together[self.floor_of(solid)].append(solid)
        loads: dict[Solid, list[SeatLoad]] = {}
        for solids in together.values():
            loads |= self._weights_of_floor(solids, weights)
        return {solid: loads[solid] for solid in self.seats}

    def _weights_of_floor(self, solids: Sequence[Solid], weights: Mapping[Solid, float]) -> dict[Solid, list[SeatLoad]]:
        """Share the weight of one solid, or of the pours of one floor, which balance only together."""
        first = solids[0]
        seats = self.seats[first]
        samples = [self.weight_samples(solid) for solid in solids]
        points = np.vstack([own for own, _ in samples])
        pieces = np.concatenate([weights[solid] * shares for solid, (_, shares) in zip(solids, samples, strict=True)])
        to_centroid = None
        if first in self._plates:
            levers = [centroid_of(solid) - shares @ own for solid, (own, shares) in zip(solids, samples, strict=True)]
            to_centroid = np.cross(np.array([weights[solid] for solid in solids]) @ levers, _DOWN)
        if self.is_wall(first):
            nearest = self._nearest_below(first, points)
        else:
            nearest = SeatFinder(seats, self.spans.get(first)).nearest(points)
        loads = to_seats(points, np.outer(pieces, _DOWN), nearest, seats, exact_moment=to_centroid)
        if len(solids) == 1:
            return {first: _twist_on_piers(loads)}

        # Each seat's load is put down to the pours that brought it, or else to the first.
        brought = np.zeros((len(seats), len(solids)))
        np.add.at(brought, (nearest, np.repeat(np.arange(len(solids)), [len(own) for own, _ in samples])), pieces)
        brought[~brought.any(axis=1), 0] = 1
        parts = dict(zip(map(id, seats), brought / brought.sum(axis=1, keepdims=True), strict=True))
        by_solid: dict[Solid, list[SeatLoad]] = {solid: [] for solid in solids}
        for seat, force, moment in loads:
            part = parts[id(seat)]
            for number in np.flatnonzero(part):
                by_solid[solids[number]].append(SeatLoad(seat, part[number] * force, part[number] * moment))
        return by_solid

    def weight_samples(self, solid: Solid) -> tuple[Array, Array]:
        """Return points on a solid, and the share of its weight at each. A plate's or a roof's edges take none."""
        surface = solid
        if len(normals := self._normals(solid)):
            vectors = solid.area_vectors
            facing = np.abs(vectors @ normals.T).max(axis=1)
            surface = replace(solid, triangles=solid.triangles[facing > 0.9 * np.linalg.norm(vectors, axis=1)])
        points, areas, _ = surface_samples(surface, self.seats_sampled(solid))
        return points, areas / areas.sum()

    def _normals(self, solid: Solid) -> Array:
        """Return the normals of a plate's panels, or of a roof's large faces. Any other solid has none."""
        if solid in self._plates:
            return np.array([panel.normal for panel in self._plates[solid].panels])
        if solid.element_type != "roof":
            return np.zeros((0, 3))
        areas = np.linalg.norm(solid.area_vectors, axis=1)
        is_large = areas > _LARGE_FACE * areas.max()
        return np.unique((solid.area_vectors[is_large] / areas[is_large, None]).round(2), axis=0)

    def down(self, solid: Solid, points: Array, forces: Array, moment: Array) -> list[SeatLoad]:
        """Pass forces [point, xyz] and a moment to a solid's seats: down a wall, and over a slab by the lever rule."""
        seats = self.seats[solid]
        if self.is_wall(solid):
            nearest = self._nearest_below(solid, points)
            return _twist_on_piers(to_seats(points, forces, nearest, seats, exact_moment=moment))
        if solid not in self._plates:
            _, nearest = cKDTree(self._points(solid)).query(points)
            return to_seats(points, forces, nearest, seats, exact_moment=moment)
        numbers, shares, is_between = self._lever_rule(solid, points)
        seat_points = self._points(solid)
        on_seats = np.zeros((len(seats), 3))
        np.add.at(on_seats, numbers, shares[..., None] * forces[:, None])
        nearest = numbers[~is_between, 0]
        overturning = np.cross(points[~is_between] - seat_points[nearest], forces[~is_between] * np.abs(_DOWN))
        for number in np.unique(nearest):
            on_seats += _levering(seat_points, overturning[nearest == number].sum(axis=0), at=seat_points[number])
        centre = points.mean(axis=0)
        lost = np.cross(points - centre, forces).sum(axis=0) - np.cross(seat_points - centre, on_seats).sum(axis=0)
        return to_seats(seat_points, on_seats, np.arange(len(seats)), seats, exact_moment=moment + lost)

    def footholds(self, solid: Solid, point: Array) -> list[Foothold]:
        """Follow a point of a solid down to the members, the shells and the ground that hold it up."""
        if solid not in self.seats:
            return [Foothold(Seat(GROUND, 0.0, point, on=solid), share=1.0, through=())]
        if self.is_wall(solid):
            numbers, shares = self._nearest_below(solid, point[None])[:, None], np.ones((1, 1))
        else:
            numbers, shares, _ = self._lever_rule(solid, point[None])
        by_support: dict[tuple[int, Solid | None], list[tuple[Seat, float]]] = defaultdict(list)
        for number, share in zip(numbers[0], shares[0], strict=True):
            if share >= _LEAST_SHARE:
                seat = self.seats[solid][number]
                by_support[seat.member, seat.on].append((seat, share / shares[shares >= _LEAST_SHARE].sum()))

        footholds = []
        for on_one in by_support.values():
            seat, share = _resultant(on_one)
            further = self.footholds(seat.on, seat.point) if seat.on else [Foothold(seat, share=1.0, through=())]
            footholds += [Foothold(end, share * part, (solid, *through)) for end, part, through in further]
        return footholds

    def members_under(self, seats: Sequence[Seat]) -> set[int]:
        """Find the members that some seats are on, directly or through other solids."""
        members = {seat.member for seat in seats} - {GROUND}
        for solid in {seat.on for seat in seats}:
            if solid and solid in self.seats:
                members |= self.members_under(self.seats[solid])
        return members

    def _points(self, solid: Solid) -> Array:
        return self._points_of_floor(self.floor_of(solid))

    def _nearest_below(self, wall: Solid, points: Array) -> Array:
        """Find the seat that is most nearly under each point of a wall. Of two over each other it is the upper one."""
        seat_points = self._points(wall)
        # A beam that bears in a wall beside a lintel's web frames into that lintel.
        levels = seat_points[:, 2] - _HALF_A_LINTEL * np.array([seat.is_built_in for seat in self.seats[wall]])
        storeys = np.floor((seat_points[:, 2] - seat_points[:, 2].min()) / _STOREY_OF_SEATS + 1e-6)
        # Seats that are equally near, as on two lintels side by side, take the points in turn.
        plan = points[:, :2] + np.outer((-1) ** np.arange(len(points)), _NUDGE)
        best = np.full(len(points), np.inf)
        nearest = np.zeros(len(points), dtype=int)
        for storey in np.unique(storeys):
            numbers = np.flatnonzero(storeys == storey)
            distances, found = cKDTree(seat_points[numbers, :2]).query(plan)
            is_below = (levels[numbers[found]] <= points[:, 2]) | (storey == 0)
            is_better = is_below & (distances < best + SPACING / 2)
            best[is_better] = distances[is_better]
            nearest[is_better] = numbers[found[is_better]]
        return nearest

    def _triangulate(self, solid: Solid) -> list[tuple[Array, Delaunay]]:
        """Join a solid's seats into triangles on plan, unless they lie in one line.

        In a square bay, chance would decide which two beams get a load near the middle. So it is done twice, on a plan
        that is stretched a little along the beams and then across them. Each comes with the matrix of its stretch.
        """
        plan = self._points(solid)[:, :2]
        from_centre = plan - plan.mean(axis=0)
        if len(plan) < 3 or np.linalg.eigvalsh(from_centre.T @ from_centre / len(plan))[0] < _NARROWEST**2:
            return []
        steps = np.diff(plan, axis=0) @ [1, 1j]
        in_rows = steps[np.abs(steps) < 2 * SPACING]
        angle = np.angle((in_rows**4).sum()) / 4  # the fourth power makes rows that are square to each other agree
        axes = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
        stretches = (axes * [_NEARLY_SQUARE, 1], axes * [1, _NEARLY_SQUARE])
        return [(stretch, Delaunay((plan - plan[0]) @ stretch)) for stretch in stretches]

    def _lever_rule(self, solid: Solid, points: Array) -> tuple[Array, Array, Array]:
        """Find two triangles of seats [point, 6] round each point with their shares, and whether there are such.

        A point outside all seats has the nearest one alone.
        """
        seat_points = self._points(solid)
        _, nearest = cKDTree(seat_points[:, :2]).query(points[:, :2])
        numbers = np.tile(nearest[:, None, None], (1, 2, 3))
        shares = np.tile([1.0, 0.0, 0.0], (len(points), 2, 1))
        meshes = self._triangles(self.floor_of(solid))
        plans = [(points[:, :2] - seat_points[0, :2]) @ stretch for stretch, _ in meshes]
        found = [mesh.find_simplex(plan, tol=1e-6) for (_, mesh), plan in zip(meshes, plans, strict=True)]
        is_between = (np.reshape(found, (-1, len(points))) >= 0).all(axis=0)
        for turn, (_, mesh) in enumerate(meshes):
            triangles = found[turn][is_between]
            transforms = mesh.transform[triangles]
            first_two = np.einsum("pij,pj->pi", transforms[:, :2], plans[turn][is_between] - transforms[:, 2])
            numbers[is_between, turn] = mesh.simplices[triangles]
            shares[is_between, turn] = np.c_[first_two, 1 - first_two.sum(axis=1)]
        return numbers.reshape(-1, 6), shares.reshape(-1, 6) / 2, is_between


def _twist_on_piers(loads: list[SeatLoad]) -> list[SeatLoad]:
    """Take a wall's eccentricity off the beams that are built in. It carries that to where it stands itself."""
    on_piers = sum(abs(load.force[2]) for load in loads if load.seat.member == GROUND)
    twists = [load.moment for load in loads if load.seat.is_built_in]
    if not twists or not on_piers:
        return loads
    per_force = np.sum(twists, axis=0) / on_piers
    return [
        load._replace(moment=load.moment + abs(load.force[2]) * per_force)
        if load.seat.member == GROUND
        else load._replace(moment=load.moment * (not load.seat.is_built_in))
        for load in loads
    ]


def _plan_area(solid: Solid) -> float:
    return float(np.abs(solid.area_vectors[:, 2]).sum() / 2)


def _levering(seat_points: Array, moment: Array, at: Array) -> Array:
    """Return the couple [seat, xyz] by which the seats near a point hold the moment of a load on an overhang."""
    nearness = 1 / (1 + ((seat_points - at)[:, :2] ** 2).sum(axis=1)) ** 2
    couple, _ = as_couple(moment, seat_points, nearness / nearness.sum(), _DOWN)
    return np.outer(couple, _DOWN)


def _resultant(on_one: list[tuple[Seat, float]]) -> tuple[Seat, float]:
    """Merge some seats on one member or solid, with their shares, into one."""
    shares = np.array([share for _, share in on_one])
    weights = shares / shares.sum()
    seats = [seat for seat, _ in on_one]
    station = float(weights @ [seat.station for seat in seats])
    return seats[0]._replace(station=station, point=weights @ points_of(seats)), float(shares.sum())
