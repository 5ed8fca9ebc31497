"""Places the loads that act straight on the frame: its own weight, forces, line loads, temperature and slips."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from calc_core.base.errors import CheckError, in_mm
from calc_core.base.message import Message
from calc_core.framing.locating import Locator
from calc_core.framing.seats import GROUND, Seat, SeatLoad
from calc_core.framing.slicing import main_axes
from calc_core.framing.structure import Structure
from calc_core.loads.brackets import Entry, entry_through_bracket
from calc_core.loads.paths import DOWN
from calc_core.loads.site import Placed, Site
from calc_core.model.cables import AnchorSlip
from calc_core.model.loads import Concentrated, Distributed, PlateStrain, Slip, Strain
from calc_core.model.materials import EXPANSION
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.study import LineLoad, PointLoad, TemperatureLoad, Vector

_SLIP_REACH = 1.0  # from a slip's point to its support
_ON_PLATE = 0.15  # a point this near a slab or a wall is on it
_PAST_THE_END = 1e-3  # by which a line load may overrun its member


def weight_of_members(members: Sequence[Member], case_number: int) -> Placed:
    """Put each member's own weight on it."""
    placed: Placed = []
    for number, member in enumerate(members):
        if member.is_tie and not member.angle and not member.is_cable:
            # It hangs by its tension, which a linear analysis would take for bending.
            for station in (0.0, member.length):
                half = member.weight / 2 * DOWN
                placed.append(Concentrated(case=case_number, member=number, station=station, force=half))
            continue
        mean = member.weight / member.length * DOWN
        start_to_mean = 1.0
        if member.taper:
            start_to_mean = 2 * member.taper.start.A / sum(section.A for section in member.taper)
        placed.append(
            Distributed(
                case=case_number,
                member=number,
                start=0.0,
                end=member.length,
                at_start=mean * start_to_mean,
                at_end=mean * (2 - start_to_mean),
            )
        )
    return placed


def weight_of_loose(structure: Structure, case_number: int) -> Placed:
    """Put the weight of each member and solid that reaches no support on that part itself."""
    weights = {skipped.name: skipped.weight for skipped in structure.others.skipped}
    placed: Placed = []
    for number, part in enumerate(structure.loose, len(structure.members)):
        if isinstance(part, Member):
            mean = part.weight / part.length * DOWN
            placed.append(Distributed(case_number, number, start=0.0, end=part.length, at_start=mean, at_end=mean))
        else:
            placed.append(Concentrated(case_number, number, station=0.0, force=weights[part.name] * DOWN))
    return placed


def place_point_load(load: PointLoad, site: Site) -> Noted[Placed]:
    """Put a force and a moment on the nearest member, or else on a slab or a wall, if that is in the selection."""
    log = Log()
    force = np.array(load.force, dtype=float)
    moment = np.array(load.moment, dtype=float)
    entry = log.take(find_entry(load.point, load.label, site.structure, site.locator))
    if entry is None:
        return log.noted([])
    if isinstance(entry, Seat):
        return log.noted([SeatLoad(entry, force=force, moment=moment)])
    on_member = Concentrated(
        case=site.case_number,
        member=entry.member,
        station=entry.station,
        force=force,
        moment=moment + np.cross(entry.arm, force),
    )
    return log.noted([on_member])


def find_entry(point: Vector, label: str, structure: Structure, locator: Locator) -> Noted[Entry | Seat | None]:
    """Find where a force at a point acts: on a member, or on a slab or a wall. It is None outside the selection."""
    log = Log()
    within = locator.within_section(point)
    if not within and (entry := log.take(entry_through_bracket(point, structure))):
        return log.noted(entry)
    if not locator.is_near(point) and (seat := _seat_on_plate(point, structure)):
        return log.noted(seat)
    place = log.take(locator.nearest(point, label, among=within))
    return log.noted(Entry(*place, arm=np.zeros(3)) if place else None)


def _seat_on_plate(point: Vector, structure: Structure) -> Seat | None:
    """Find the shell or the diaphragm that a point is on. A deck takes no force at a point."""
    points = np.array([point], dtype=float)
    clearances = {
        plate.solid: abs(float(panel.height(points)[0])) - panel.thickness / 2
        for plate in structure.plates
        if plate.role != "weight" and not plate.is_decked
        for panel in plate.panels
        if panel.depth_inside(panel.flat(points))[0] > -_ON_PLATE
    }
    solid = min(clearances, key=clearances.__getitem__, default=None)
    return Seat(GROUND, 0.0, points[0], on=solid) if solid and clearances[solid] <= _ON_PLATE else None


def place_line_load(load: LineLoad, site: Site) -> Noted[Placed]:
    """Put a line load on each member of its object. On a curved member it runs through all the pieces."""
    members = site.structure.every_member
    numbers = _members_of(load.target, load.label, site.structure)
    placed: Placed = []
    for _, pieces in groupby(numbers, key=lambda number: members[number].row):
        by_number = {number: members[number] for number in pieces}
        for own in _from_copies(load, list(by_number.values())):
            placed += _along_pieces(own, by_number, site.case_number)
    return Noted(placed)


def _from_copies(load: LineLoad, pieces: Sequence[Member]) -> list[LineLoad]:
    """Restate a load on the duplicates of a straight member in that one's stations. Any other load stays as it is."""
    member = pieces[0]
    row = member.row
    copies = [copy for copy in row.copies if copy.is_named(load.target)]
    if not copies or replace(row, copies=()).is_named(load.target) or len(pieces) > 1 or row.cut_from:
        return [load]
    loads = {}
    for copy in copies:
        stations = member.station(copy.vertices).clip(0, member.length)
        low, high = float(stations.min()), float(stations.max())
        end = high - low if load.end is None else load.end
        if load.start >= end or end > high - low + _PAST_THE_END:
            return [load]
        if main_axes(copy)[0] @ member.direction > 0:
            moved = replace(load, start=low + load.start, end=low + end)
        else:
            moved = replace(load, start=high - end, end=high - load.start, at_start=load.at_end, at_end=load.at_start)
        loads[round(low, 2), round(high, 2)] = moved  # copies of each other are loaded once
    return list(loads.values())


def _along_pieces(load: LineLoad, pieces: dict[int, Member], case_number: int) -> Placed:
    """Share a line load among the straight pieces of one drawn member, which are given by their numbers."""
    length = sum(piece.length for piece in pieces.values())
    load_end = length if load.end is None else load.end
    if load.start >= length or load_end > length + _PAST_THE_END:
        raise CheckError(
            Message(
                "'{load}' runs from {start:g} to {end:g} m, but '{member}' is {length:.3f} m long. "
                "Give a stretch within the member, in metres from its start.",
                load=load.label,
                start=load.start,
                end=load_end,
                member=next(iter(pieces.values())).row.label,
                length=length,
            )
        )
    at_start = np.array(load.at_start)
    gradient = (np.array(load.at_end) - at_start) / (load_end - load.start)
    placed: Placed = []
    for number, piece in pieces.items():
        start = max(load.start, piece.offset)
        end = min(load_end, piece.offset + piece.length)
        if end > start:
            share = np.hypot(*piece.direction[:2]) if load.on_plan else 1.0
            placed.append(
                Distributed(
                    case=case_number,
                    member=number,
                    start=start - piece.offset,
                    end=end - piece.offset,
                    at_start=(at_start + gradient * (start - load.start)) * share,
                    at_end=(at_start + gradient * (end - load.start)) * share,
                )
            )
    return placed


def place_temperature(load: TemperatureLoad, site: Site) -> Noted[Placed]:
    """Give the members and the shells that a change of temperature names, or else all of them, their free strain."""
    shells = {
        number: plate
        for number, plate in enumerate(site.structure.plates)
        if plate.role == "shell" and (not load.targets or any(map(plate.solid.is_named, load.targets)))
    }
    of_members = [name for name in load.targets if not any(plate.solid.is_named(name) for plate in shells.values())]
    members = site.structure.every_member
    named = [number for name in of_members for number in _members_of(name, load.label, site.structure)]
    heated = dict.fromkeys(named) if load.targets else range(len(site.structure.members))
    placed: Placed = []
    for number in heated:
        member = members[number]
        strain = EXPANSION[member.material.family] * load.change
        placed.append(Strain(case=site.case_number, member=number, start=0.0, end=member.length, strain=strain))
    for number, plate in shells.items():
        strain = EXPANSION.get(plate.fabric, EXPANSION["concrete"]) * load.change
        placed.append(PlateStrain(case=site.case_number, plate=number, strain=strain))
    return Noted(placed)


def place_slip(load: AnchorSlip, site: Site) -> Noted[Placed]:
    """Impose a movement on the nearest support, which must hold the structure in that direction."""
    frame = site.structure.frame
    supported = list(site.structure.supports)
    distances = np.linalg.norm(frame.nodes[supported] - load.point, axis=1)
    if distances.min() > _SLIP_REACH:
        raise CheckError(
            Message("'{label}' at {point} is at no support. Move it to one.", label=load.label, point=in_mm(load.point))
        )
    node = supported[int(distances.argmin())]
    movement = np.array(load.movement)
    held_directions = frame.bases[node, :3][:, frame.held[node]]  # [xyz, held freedom]
    not_held = held_directions @ (movement @ held_directions) - movement
    if np.linalg.norm(not_held) > 0.01 * np.linalg.norm(movement):
        raise CheckError(
            Message(
                "'{load}' moves its support in a way that it does not hold. Correct one of the two.", load=load.label
            )
        )
    return Noted([Slip(case=site.case_number, node=node, movement=movement)])


def _members_of(name: str, load_label: str, structure: Structure) -> list[int]:
    """Return the numbers of a drawn object's members. Refuse an object that has only other solids."""
    members, others = structure.loaded(name, load_label)
    if others and not members:
        solid = others[0]
        raise CheckError(
            Message(
                "'{load}' acts on '{solid}', which is no member ({reason}). "
                "Put the load on a member, use an area load, or give that solid the role 'beam'.",
                load=load_label,
                solid=solid.label,
                reason=next(skipped.reason for skipped in structure.skipped if skipped.name == solid.name),
            )
        )
    return members
