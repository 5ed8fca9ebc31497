"""The weight of fasteners and reinforcement. They hold nothing up, and a model may have thousands of them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.base.message import Message, joined
from calc_core.framing.others import ON_MEMBERS, ON_THE_GROUND, UNSUPPORTED, Others
from calc_core.framing.proximity import Box
from calc_core.framing.refusals import Refusal
from calc_core.framing.seats import Seat, SeatLoad
from calc_core.model.members import Member
from calc_core.model.results import Skipped
from calc_core.model.solids import Solid
from calc_core.model.steels import STEEL_DENSITY
from calc_core.model.study import GRAVITY

_NEAR_MEMBER = 0.5  # as far as a gusset or an anchor reaches from its member
_NEAR_SOLID = 0.05
_LUMPS = 5  # along a member; an odd number keeps what is at mid-span together

_ON_MEMBER = Message("its weight goes to the nearest member")
_ON_SOLID = Message("its weight goes where that of the solid around it goes")
_IN_CONCRETE = Message("its weight is in that of the concrete")
_ON_GROUND = Message("its weight goes to the ground")
_LOOSE = Message("it touches nothing that is supported, so its weight is left out")
_WEIGHTLESS = Message("it has no weight")


def with_hardware(
    others: Others, hardware: Sequence[Refusal], standing: Sequence[Member], floating: Sequence[Member]
) -> Others:
    """List each fastener, reinforcing bar and marker, and put its weight on what holds it."""
    if not hardware:
        return others
    members = [*standing, *floating]
    points = np.array([_point_on(refusal.solid) for refusal in hardware])
    nearest_members, to_members = _nearest(points, [member.solid for member in members], _NEAR_MEMBER)
    nearest_solids, to_solids = _nearest(points, others.solids, _NEAR_SOLID)
    lowest = min((member.solid.vertices[:, 2].min() for member in standing), default=-np.inf)

    skipped = []
    weights = dict(others.weights)
    on_members: dict[int, list[tuple[float, float]]] = defaultdict(list)  # the stations and the weights
    on_seats = []
    for (solid, reason, cause), point, number, to_member, holder_number, to_solid in zip(
        hardware, points, nearest_members, to_members, nearest_solids, to_solids, strict=True
    ):
        weight = solid.volume * (solid.density or STEEL_DENSITY) * GRAVITY
        holder = others.solids[holder_number] if np.isfinite(to_solid) else None
        is_in_concrete = to_solid == 0 or (to_member == 0 and members[number].material.family != "steel")
        if cause == "marker" or (cause == "reinforcement" and is_in_concrete):
            fate = _WEIGHTLESS if cause == "marker" else _IN_CONCRETE
            weight = 0.0
        elif np.isfinite(to_member) and number < len(standing):
            fate = _ON_MEMBER
            on_members[number].append((float(members[number].station(point)), weight))
            weights[ON_MEMBERS] += weight
        elif holder and (seats := others.seats.get(holder)):
            fate = _ON_SOLID
            seat = min(seats, key=lambda seat: float(np.linalg.norm(seat.point - point)))
            on_seats.append(_weight_on(seat, weight))
            weights[ON_THE_GROUND] += weight
        elif (holder and holder not in others.seats) or point[2] <= lowest:
            fate = _ON_GROUND
            weights[ON_THE_GROUND] += weight
        else:
            fate = _LOOSE
            weights[UNSUPPORTED] += weight
        skipped.append(Skipped(solid.name, solid.label, joined("; ", (reason, fate)), weight=weight))

    through_solids = -float(others.path.carry(on_seats).on_frame[2])
    weights[ON_MEMBERS] += through_solids
    weights[ON_THE_GROUND] = max(weights[ON_THE_GROUND] - through_solids, 0.0)
    lumps = [load for number, own in on_members.items() for load in _lumped(number, standing[number], own)]
    return replace(others, hardware_loads=[*lumps, *on_seats], skipped=[*others.skipped, *skipped], weights=weights)


def _point_on(solid: Solid) -> Array:
    """Return the centre of a solid's surface."""
    areas = np.linalg.norm(solid.area_vectors, axis=1)
    return areas @ solid.vertices[solid.triangles].mean(axis=1) / areas.sum()


def _nearest(points: Array, solids: Sequence[Solid], reach: float) -> tuple[list[int], Array]:
    """Find the number of the solid whose box is nearest to each point, and the distance; infinite if out of reach."""
    tree = cKDTree(points)
    numbers = np.zeros(len(points), dtype=int)
    distances = np.full(len(points), np.inf)
    # Of two that are equally near, the larger is taken.
    for number in sorted(range(len(solids)), key=lambda number: -solids[number].volume):
        solid = solids[number]
        low = solid.vertices.min(axis=0) - reach
        high = solid.vertices.max(axis=0) + reach
        near = np.array(tree.query_ball_point((low + high) / 2, np.linalg.norm(high - low) / 2), dtype=int)
        near = near[((points[near] >= low) & (points[near] <= high)).all(axis=1)]
        if len(near):
            to_box = _box_of(solid).distances(points[near]).round(6)
            is_nearer = (to_box < distances[near]) & (to_box <= reach)
            numbers[near[is_nearer]] = number
            distances[near[is_nearer]] = to_box[is_nearer]
    return numbers.tolist(), distances


def _box_of(solid: Solid) -> Box:
    """The piece of a curved member has no faces, so its box is along the principal axes of its corners."""
    if len(solid.triangles):
        return Box.of_solid(solid)
    centre = solid.vertices.mean(axis=0)
    _, axes = np.linalg.eigh(np.cov(solid.vertices.T))
    return Box.around(solid, centre, axes.T)


def _lumped(number: int, member: Member, weights: Sequence[tuple[float, float]]) -> list[SeatLoad]:
    """Gather many small weights, each with its station, into a few that have the same sum and centre."""
    stations, forces = np.array(weights).T
    stations = stations.clip(0, member.length)
    lump_of = np.minimum((stations / member.length * _LUMPS).astype(int), _LUMPS - 1)
    loads = []
    for lump in np.unique(lump_of):
        station = float(np.average(stations[lump_of == lump], weights=forces[lump_of == lump]))
        loads.append(_weight_on(Seat(number, station, member.point(station)), forces[lump_of == lump].sum()))
    return loads


def _weight_on(seat: Seat, weight: float) -> SeatLoad:
    return SeatLoad(seat, force=np.array([0, 0, -weight]), moment=np.zeros(3))
