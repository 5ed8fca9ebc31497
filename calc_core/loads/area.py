"""Pressure on an area, shared among members by tributary area."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.errors import CheckError
from calc_core.base.message import Message, term
from calc_core.codes.kinds import SNOW_KINDS
from calc_core.framing.seats import ALONG_SPAN, GROUND, SeatFinder, SeatLoad, to_seats
from calc_core.loads.paths import DOWN
from calc_core.loads.site import Placed, Site, from_seats
from calc_core.loads.surfaces import Surface, loaded_surfaces
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.study import AreaLoad

PressureFactor = Callable[[Array, Array], Array]  # given points [point, xyz], and the slope at each


class _Shared(NamedTuple):
    """What became of the pressure on one surface."""

    seat_loads: list[SeatLoad]
    kept: list[SeatLoad]  # on pours; they come with the rest of their case
    area: float
    is_through_deck: bool
    is_on_mesh: bool
    is_on_planks: bool


def place_area_load(load: AreaLoad, site: Site) -> Noted[Placed]:
    """Put a uniform pressure on the members that carry its surfaces."""
    shared = share_area_load(load, site)
    return Noted(from_seats(shared.value, site.case_number), shared.remarks)


def share_area_load(load: AreaLoad, site: Site, factor: PressureFactor | None = None) -> Noted[list[SeatLoad]]:
    """Find the force that each seat gets. What lies on a deck goes through it, and `site.pours` keeps its own.

    `factor` varies the pressure over the surface.
    """
    log = Log()
    pressure = site.inputs.code.pressure_of(load)
    direction = _direction_of(load, site.case.kind)
    parts = [
        _share_surface(surface, load, site, pressure=pressure, direction=direction, factor=factor)
        for surface in log.take(loaded_surfaces(load, direction, site.structure))
    ]

    seat_loads = [seat_load for part in parts for seat_load in part.seat_loads]
    supported = (one for one in seat_loads if one.seat.member < len(site.structure.members))
    carried = site.structure.others.path.carry([*supported, *(kept for part in parts for kept in part.kept)])
    total = carried.on_frame
    log.assume(_describe(load, site, parts, on_members=total, on_ground=carried.on_ground))
    if total[2] > 1e-3 * np.abs(total).max() and site.case.kind != "wind":
        log.warn(Message("Area loads that act UPWARDS. A positive pressure acts downwards."), load.label)
    return log.noted(seat_loads)


def _direction_of(load: AreaLoad, kind: str) -> Array | None:
    """Return the direction of a pressure; None if it acts square onto each face, as wind does."""
    if load.direction:
        return unit(np.array(load.direction))
    if kind != "wind":
        return DOWN
    if load.targets:
        raise CheckError(
            Message(
                "'{load}' is wind with no direction. Put it on a face, or give the pressure as (x, y, z).",
                load=load.label,
            )
        )
    return None


def _share_surface(
    surface: Surface,
    load: AreaLoad,
    site: Site,
    *,
    pressure: float,
    direction: Array | None,
    factor: PressureFactor | None,
) -> _Shared:
    """Sample the pressure at many points, and give each point's force to a deck or else to the nearest seat."""
    area_vectors = surface.mesh.area_vectors
    triangle_areas = np.maximum(np.linalg.norm(area_vectors, axis=1), 1e-30)
    points, areas, triangles = site.decks.samples(surface.mesh, surface.seats_sampled)
    normals = (area_vectors / triangle_areas[:, None])[triangles]
    cosines = np.abs(normals[:, 2])  # of the slope
    if site.case.kind in SNOW_KINDS:
        areas = areas * cosines
    if factor:
        areas = areas * factor(points, np.arccos(cosines.clip(0, 1)))
    forces = pressure * areas[:, None] * (-normals if direction is None else direction)
    if surface.is_loose:
        whole = SeatLoad(surface.seats[0], force=forces.sum(axis=0), moment=np.zeros(3))
        return _Shared([whole], kept=[], area=areas.sum(), is_through_deck=False, is_on_mesh=False, is_on_planks=False)

    off_decks, seat_loads = site.decks.take(
        site.case_number, points=points, normals=normals, forces=forces, seats=surface.seats
    )
    make_finder = partial(_seat_finder, points, surface, load, site.structure.every_member)
    points, forces = points[off_decks], forces[off_decks]
    kept = []
    if len(points) and surface.floor:
        alike = (surface.floor, load.span, load.direction, pressure > 0)
        kept = site.pours.keep(alike, make_finder, points, forces)
    elif len(points):
        finder = make_finder()
        seat_loads += to_seats(points, forces, finder.nearest(points), finder.seats)
    return _Shared(
        seat_loads=seat_loads,
        kept=kept,
        area=areas.sum(),
        is_through_deck=not off_decks.all(),
        is_on_mesh=all(seat.is_on_mesh for seat in surface.seats),
        is_on_planks=surface.is_on_planks,
    )


def _seat_finder(points: Array, surface: Surface, load: AreaLoad, members: Sequence[Member]) -> SeatFinder:
    """Make the finder of the seats that can carry a load at some points of a surface."""
    seats = surface.seats
    if not load.span or all(seat.is_on_mesh for seat in seats):
        return SeatFinder(seats, surface.span)
    span = unit(np.array(load.span))
    across = [
        seat for seat in seats if seat.member == GROUND or abs(members[seat.member].direction @ span) < ALONG_SPAN
    ]
    # The columns at the ends of the beams must not take it all in their place.
    is_on_columns = all(seat.member != GROUND and members[seat.member].steep for seat in across)
    has_beams = any(seat.member != GROUND and not members[seat.member].steep for seat in seats)
    if not across or (is_on_columns and has_beams):
        raise CheckError(
            Message("'{load}' spans along its beams, so none can carry it. Turn its span direction.", load=load.label)
        )
    _, principal_axes = np.linalg.eigh(np.cov(points.T))
    return SeatFinder(across, span, normal=principal_axes[:, 0])


def _describe(load: AreaLoad, site: Site, parts: Sequence[_Shared], on_members: Array, on_ground: Array) -> Message:
    """Say how large an area load is and where it went, so that its total can be checked by hand."""
    kPa = site.inputs.code.pressure_of(load) / 1000
    pressure = Message("{pressure:g} kPa", pressure=kPa)
    if load.use:
        pressure = Message("{pressure:g} kPa ({use})", pressure=kPa, use=term(load.use))

    m2 = sum(part.area for part in parts)
    area = Message("{area:.2f} m²", area=m2)
    if site.case.kind in SNOW_KINDS:
        area = Message("{area:.2f} m² of plan", area=m2)

    way = Message("two ways")
    if load.span or (parts and all(part.is_on_planks for part in parts)):
        way = Message("one way")
    elif any(part.is_on_planks for part in parts):
        way = Message("one way on planks, and two ways elsewhere")
    if any(part.is_through_deck for part in parts):
        way = Message("through a deck")

    if parts and all(part.is_on_mesh for part in parts):
        way = Message("by the slab or the wall itself")
    force = ", ".join(f"{round(component / 1000, 2) + 0.0:g}" for component in on_members)  # adding 0 makes -0 plain
    if not on_ground.any():
        return Message(
            "'{load}' is {pressure} on {area}, shared {way}: ({force}) kN on members.",
            load=load.label,
            pressure=pressure,
            area=area,
            way=way,
            force=force,
        )
    return Message(
        "'{load}' is {pressure} on {area}, shared {way}: ({force}) kN on members, and {rest:.2f} kN straight to walls "
        "or the ground.",
        load=load.label,
        pressure=pressure,
        area=area,
        way=way,
        force=force,
        rest=np.linalg.norm(on_ground) / 1000,
    )
